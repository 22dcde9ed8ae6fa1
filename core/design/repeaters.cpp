#include "core/design/repeaters.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/design/channels.h"
#include "core/design/heights.h"
#include "core/design/sizing.h"
#include "core/geo/coordinates.h"
#include "core/link/link_checks.h"
#include "core/project/edits.h"
#include "core/project/library.h"

#include <algorithm>

namespace visada {
namespace {

struct Ends {
    MastOptions a;
    MastOptions repeater;
    MastOptions b;
};

Ends endsOf(const Project& project, const Hop& hop)
{
    const RuleSet& rules = project.siteRules();
    const double tallest = usualTowerLimitM(rules);
    const Link& link = *project.find<Link>(hop.link.id);
    return {mastOptions(project, link, Side::A, tallest),
            {rules.leastAntennaHeightM, tallest - rules.belowTowerTopM, -rules.belowTowerTopM,
             project.info().towerPricePerM.value_or(1)},
            mastOptions(project, link, Side::B, tallest)};
}

/// The demands of the leg from a station (as end A) to a place (as end B).
std::pair<FeasibleHeights, double> demandsTowards(const Hop& hop, const Station& station, Place place,
                                                  const Terrain& terrain)
{
    Leg leg{.line = geodesic(station.place(), place),
            .profile = sampleProfile(terrain, station.place(), place).points,
            .frequency = Frequency::fromMHz(hop.channel->lowMHz)};
    leg.profile.front().groundM = station.groundM.value_or(leg.profile.front().groundM);
    for (const ClearanceRule& rule : clearanceRules(hop.project.criteria(), leg.frequency, leg.line.length)) {
        leg.clearances.push_back({rule});
    }
    FeasibleHeights feasible;
    feasible.addLeg(leg, true, true);
    return {feasible, leg.km()};
}

std::optional<RepeaterSite> siteWithin(const Ends& ends, const Hop& hop, const Summit& summit, const Terrain& terrain)
{
    const auto lowest = [](const FeasibleHeights& leg, const MastOptions& end, double atRepeater) {
        const double least = leg.leastA(atRepeater);
        return least <= end.lowestM ? end.lowestM : std::ceil(least / heightStepM) * heightStepM;
    };
    std::optional<RepeaterSite> best;
    try {
        const auto [toA, kmA] = demandsTowards(hop, *hop.stations.front(), summit.place, terrain);
        if (lowest(toA, ends.a, ends.repeater.highestM) > ends.a.highestM) {
            return best;
        }
        const auto [toB, kmB] = demandsTowards(hop, *hop.stations.back(), summit.place, terrain);
        for (int step = 0; ends.repeater.lowestM + step * heightStepM <= ends.repeater.highestM; ++step) {
            const double middle = ends.repeater.lowestM + step * heightStepM;
            const double a = lowest(toA, ends.a, middle);
            const double b = lowest(toB, ends.b, middle);
            const double cost = roundTo(ends.a.cost(a) + ends.repeater.cost(middle) + ends.b.cost(b), 6);
            if (a <= ends.a.highestM && b <= ends.b.highestM && (!best || cost < best->cost)) {
                best = {summit, {a, middle, b}, {kmA, kmB}, cost};
            }
        }
    } catch (const Error&) {
        return std::nullopt; // A site whose legs cross missing terrain cannot be vouched for.
    }
    return best;
}

/// The link with the heights of a site, and nothing that belonged to its old path.
Link rerouted(const Project& project, const Id& id, const RepeaterSite& site)
{
    Link link = *project.find<Link>(id);
    moveAntenna(link.a, link.sector.empty() ? site.heightsM[0] : link.a.heightM);
    moveAntenna(link.b, site.heightsM[2]);
    link.obstacles.clear();
    link.profile.clear();
    link.reflectionFromKm.reset();
    link.reflectionToKm.reset();
    link.passiveStation.clear();
    return link;
}

Id addRepeaterStation(Project& project, const RepeaterSite& site)
{
    Station station;
    station.name = unusedName(project, Kind::Station, Text::tr("Repeater").str());
    station.moveTo(site.summit.place);
    return project.add(station);
}

std::vector<Id> insertActive(Project& project, const Hop& hop, const RepeaterSite& site)
{
    const Id station = addRepeaterStation(project, site);
    const std::string name = project.find<Station>(station)->name;
    Link first = rerouted(project, hop.link.id, site);
    Link second = effectiveLink(project, first);
    Terminal middle = first.b;
    middle.station = station;
    middle.diversityHeightM.reset();
    moveAntenna(middle, site.heightsM[1]);
    first.name = unusedName(project, Kind::Link, hop.stations.front()->name + " – " + name);
    first.b = middle;
    second.name = unusedName(project, Kind::Link, name + " – " + hop.stations.back()->name);
    second.sector.clear();
    second.a = middle;
    second.highEnd = second.highEnd == Side::A ? Side::B : Side::A; // The repeater sends in one half of the band.
    project.put(first);
    const Id added = project.add(second);

    for (const Route* route : project.all<Route>()) {
        Route changed = *route;
        const auto old = std::ranges::find(changed.hops, first.id, &Route::Hop::link);
        if (old == changed.hops.end()) {
            continue;
        }
        // The new hop goes on the side of the old one that touches B.
        const auto touchesB = [&](const Route::Hop& other) {
            const auto* link = project.find<Link>(other.link);
            return link != nullptr &&
                   std::ranges::count(stationsOf(project, *link), second.b.station, &Station::id) > 0;
        };
        const bool backwards =
            old != changed.hops.begin() ? touchesB(*(old - 1)) : changed.hops.size() > 1 && !touchesB(*(old + 1));
        changed.hops.insert(backwards ? old : old + 1, {added});
        project.put(changed);
    }
    Route route;
    route.name = unusedName(project, Kind::Route, hop.link.name);
    route.hops = {{first.id}, {added}};
    route.objectivePercent = hop.link.objectivePercent;
    project.add(route);
    return {first.id, added};
}

void insertPassive(Project& project, const Hop& hop, const RepeaterSite& site)
{
    Link link = rerouted(project, hop.link.id, site);
    link.passiveStation = addRepeaterStation(project, site);
    link.passiveHeightM = site.heightsM[1];
    const Place place = site.summit.place;
    const double turn = std::abs(wrapLongitude(geodesic(place, hop.stations.front()->place()).azimuthAbDeg -
                                               geodesic(place, hop.stations.back()->place()).azimuthAbDeg));
    link.passiveType = turn < 120 ? PassiveType::Reflector : PassiveType::BackToBack;
    const std::vector<const Antenna*> antennas = antennasFor(project, *hop.channel);
    if (link.passiveType == PassiveType::BackToBack && !antennas.empty()) {
        link.passiveAntenna = antennas.back()->id;
        importItem(project, catalogue(), {Kind::Antenna, link.passiveAntenna});
    }
    project.put(link);
}

/// Where a link falls short of an objective, or of the project's with none, gives it antennas and powers that meet it.
void sizeWhereShort(Project& project, const Id& link, std::optional<double> objective, const Environment& environment,
                    Progress& progress)
{
    Project aimed = project;
    aimed.change<Link>(link, [&](Link& changed) { changed.objectivePercent = objective; });
    if (const LinkOutcome now = studyLink(aimed, link, environment, progress);
        !now.computed || meetsObjective(now, {10})) {
        return;
    }
    if (const Advice sized = adviseSizing(aimed, link, environment, progress); !sized.proposals.empty()) {
        const std::optional<double> own = project.find<Link>(link)->objectivePercent;
        project = sized.proposals.front().project;
        project.change<Link>(link, [&](Link& changed) { changed.objectivePercent = own; });
    }
}

/// How the links that take a path through its repeater, all from A towards B, fare together.
struct Tandem {
    Verdict verdict = Verdict::None; ///< The worst of theirs; Fail where the path misses its objective.
    double worseHopPercent = NAN;
    double objectivePercent = 0;
    bool fallsShort = false;
};

Tandem tandemOf(const Project& project, const std::vector<Id>& links, const Environment& environment,
                Progress& progress)
{
    Tandem tandem;
    std::array<double, 2> outagePercent{};
    double km = 0;
    for (const Id& link : links) {
        const LinkOutcome outcome = studyLink(project, link, environment, progress);
        if (!outcome.computed) {
            return {};
        }
        tandem.verdict = std::max(tandem.verdict, outcome.verdict);
        tandem.worseHopPercent = std::fmin(tandem.worseHopPercent, outcome.availabilityPercent());
        km += outcome.hop->km();
        for (std::size_t i = 0; i < 2; ++i) {
            outagePercent.at(i) += 100 - outcome.directions.at(i).availabilityPercent;
        }
    }
    tandem.objectivePercent =
        objectivePercent(project.criteria(), km, project.find<Link>(links.front())->objectivePercent);
    tandem.fallsShort = links.size() > 1 && 100 - std::ranges::max(outagePercent) < tandem.objectivePercent;
    tandem.verdict = tandem.fallsShort ? Verdict::Fail : tandem.verdict;
    return tandem;
}

/// Inserts the repeater, and finds its links channels and, where they or their route fall short, antennas.
Tandem buildRepeater(Project& project, const Hop& hop, const RepeaterSite& site, RepeaterType type,
                     const Environment& environment, Progress& progress)
{
    std::vector<Id> links{hop.link.id};
    if (type == RepeaterType::Active) {
        links = insertActive(project, hop, site);
        project = assignChannels(project, {links.back()}, environment, progress).project;
    } else {
        insertPassive(project, hop, site);
    }
    for (const Id& link : links) {
        keepWithinLimits(project, link, environment);
        sizeWhereShort(project, link, hop.link.objectivePercent, environment, progress);
    }
    const Tandem tandem = tandemOf(project, links, environment, progress);
    if (!tandem.fallsShort) {
        return tandem;
    }
    for (const Id& link : links) { // Each hop gets half of the outage that the route may have.
        sizeWhereShort(project, link, (100 + tandem.objectivePercent) / 2, environment, progress);
    }
    return tandemOf(project, links, environment, progress);
}

} // namespace

std::optional<RepeaterSite> trySite(const Project& project, const Hop& hop, const Summit& summit,
                                    const Terrain& terrain)
{
    return siteWithin(endsOf(project, hop), hop, summit, terrain);
}

std::vector<Summit> repeaterCandidates(const Terrain& terrain, Place a, Place b)
{
    constexpr int columns = 60;
    constexpr int rows = 40;
    constexpr int fine = 6; // Samples along each side of a cell.
    const Geodesic line = geodesic(a, b);
    const double cellKm = (line.length.km() + 2 * std::max(1.0, 0.1 * line.length.km())) / columns;
    const double startKm = line.length.km() / 2 - cellKm * columns / 2;
    std::vector<Summit> cells(std::size_t{columns} * rows, {{}, -HUGE_VAL});
    for (int x = 0; x < columns * fine; ++x) {
        const Place onPath = destination(a, line.azimuthAbDeg, Distance::fromKm(startKm + (x + 0.5) * cellKm / fine));
        const Distance half = Distance::fromKm(cellKm * rows / 2);
        std::vector<Place> across = placesAlong(destination(onPath, line.azimuthAbDeg - 90, half),
                                                destination(onPath, line.azimuthAbDeg + 90, half), rows * fine - 1);
        for (Place& place : across) {
            place = {roundTo(place.lat, 6), roundTo(place.lon, 6)};
        }
        const std::vector<GroundSample> samples = terrain.sample(across);
        for (std::size_t y = 0; y < samples.size(); ++y) {
            Summit& cell = cells[static_cast<std::size_t>(x / fine) * rows + y / fine];
            if (samples[y].source == Ground::Measured && samples[y].metres > cell.groundM) {
                cell = {across[y], samples[y].metres};
            }
        }
    }
    std::erase_if(cells, [&](const Summit& s) {
        return s.groundM <= 0 || std::min(geodesic(a, s.place).length, geodesic(b, s.place).length).km() < 0.3;
    });
    return cells;
}

std::vector<RepeaterSite> findRepeaterSites(const Project& project, const Id& link, RepeaterType type,
                                            const Environment& environment, Progress& progress)
{
    const HopPtr hop = laidOutHop(project, link, environment);
    const Ends ends = endsOf(project, *hop);
    const std::vector<Summit> candidates =
        repeaterCandidates(environment.terrain(), hop->stations.front()->place(), hop->stations.back()->place());
    std::vector<std::optional<RepeaterSite>> tried(candidates.size());
    parallelFor(candidates.size(), progress,
                [&](std::size_t i) { tried[i] = siteWithin(ends, *hop, candidates[i], environment.terrain()); });

    std::vector<RepeaterSite> feasible;
    for (const auto& site : tried) {
        if (site) {
            feasible.push_back(*site);
        }
    }
    std::ranges::stable_sort(feasible, {}, [&](const RepeaterSite& s) {
        return type == RepeaterType::Active ? std::pair(s.cost, s.legKm[0] + s.legKm[1])
                                            : std::pair(s.legKm[0] * s.legKm[1], s.cost);
    });
    std::vector<RepeaterSite> best;
    for (const RepeaterSite& site : feasible) {
        if (best.size() < 6 && std::ranges::none_of(best, [&](const RepeaterSite& kept) {
                return geodesic(kept.summit.place, site.summit.place).length.km() < 1;
            })) {
            best.push_back(site);
        }
    }
    return best;
}

Advice adviseRepeater(const Project& project, const Id& link, RepeaterType type, const Environment& environment,
                      Progress& progress)
{
    const HopPtr hop = laidOutHop(project, link, environment);
    Advice advice{{.title = Text::tr("Repeater sites for %1", hop->link.name)}};
    const auto antennaAt = [](const Text& where) { return Text::format("%1 %2", Text::tr("Antenna"), where); };
    Table table{"sites",
                Text::tr("Sites, best first"),
                {{"rank", Text("#"), "", 0},
                 {"lat_deg", Text::tr("Latitude"), "°", 6},
                 {"lon_deg", Text::tr("Longitude"), "°", 6},
                 {"ground_m", Text::tr("Ground"), "m", 0},
                 {"leg_a_km", Text::tr("To A"), "km"},
                 {"leg_b_km", Text::tr("To B"), "km"},
                 {"height_a_m", antennaAt(Text("A")), "m", 1},
                 {"height_m", Text::tr("Repeater"), "m", 1},
                 {"height_b_m", antennaAt(Text("B")), "m", 1},
                 {"availability_percent", Text::tr("Availability, worse hop"), "%", availabilityDecimals},
                 {"verdict", Text::tr("Verdict")}},
                {},
                Text::tr("On bare terrain: trees, buildings and access are for a survey to tell.")};
    const Environment trial(environment.sharedTerrain());
    for (const RepeaterSite& site : findRepeaterSites(project, link, type, environment, progress)) {
        const auto rank = static_cast<double>(advice.proposals.size() + 1);
        Proposal& proposal = advice.proposals.emplace_back(Proposal{
            Text::format("%1. %2, %3 m", rank, placeText(site.summit.place), Num{site.summit.groundM, 0}), project});
        const Tandem tandem = buildRepeater(proposal.project, *hop, site, type, trial, progress);
        table.rows.push_back({{rank},
                              {site.summit.place.lat},
                              {site.summit.place.lon},
                              {site.summit.groundM},
                              {site.legKm[0]},
                              {site.legKm[1]},
                              {site.heightsM[0]},
                              {site.heightsM[1]},
                              {site.heightsM[2]},
                              {tandem.worseHopPercent},
                              Figure::named(verdictText(tandem.verdict), tandem.verdict)});
    }
    if (table.rows.empty()) {
        NoticeLog(advice.result.notices, "links", link)
            .fail(Text::tr("No hilltop near the path sees both ends from towers of up to %1 m. The path needs two "
                           "repeaters, or more terrain around it.",
                           usualTowerLimitM(project.siteRules())));
    } else {
        advice.result.tables.push_back(std::move(table));
    }
    return advice;
}

} // namespace visada
