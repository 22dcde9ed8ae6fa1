// Point-to-point and point-to-multipoint systems.

#include "core/base/error.h"
#include "core/coexistence/masks.h"
#include "core/efficiency/denied_area.h"
#include "core/link/link_study.h"

namespace visada::efficiency {
namespace {

struct FixedMode {
    Text name;
    double rateFactor = 1;
    double thresholdDb = 0; ///< Over that of the link's own mode.
    double criticalDb = 0;
};

struct FixedLink {
    std::vector<Way> ways;
    double km = 0;
    double rateMbps = 0;
    double channelMHz = 0;
    std::vector<FixedMode> modes;
    int channels = 1; ///< Of that width, for each direction.
};

Pattern dishOf(Frequency frequency, double gainDbi)
{
    return Pattern({.frequency = frequency, .gainDbi = gainDbi});
}

FixedLink typedLink(const SpectrumUse& use)
{
    const TypedHop& hop = use.hop;
    const Frequency frequency = Frequency::fromMHz(use.frequencyMHz);
    FixedStation station{"A",         {},        NAN, 0, hop.heightM, dishOf(frequency, hop.gainDbi), hop.idealBeamDeg,
                         hop.gainDbi, hop.lossDb};
    FixedLink link{
        {{station, station, frequency, hop.powerDbm, hop.sensitivityDbm, use.denial.criticalDb, hop.marginDb}},
        hop.lengthKm,
        use.rateMbps,
        use.bandwidthMHz};
    link.ways.front().to.name = "B";
    // Square QAM needs a signal that grows as the number of its points, less one.
    for (const int bits : {2, 4, 6, 8, 10}) {
        const double db = Db::fromRatio((std::exp2(bits) - 1) / (std::exp2(hop.bitsPerSymbol) - 1)).value;
        link.modes.push_back(
            {Text::format("%1-QAM", std::exp2(bits)), static_cast<double>(bits) / hop.bitsPerSymbol, db, db});
    }
    return link;
}

FixedStation stationOf(const Aperture& aperture)
{
    return {aperture.station->name,
            aperture.station->place(),
            aperture.ground.metres,
            aperture.boresight.azimuthDeg,
            aperture.height.metres,
            aperture.pattern,
            {},
            aperture.pattern.peakGain().value,
            aperture.loss.value};
}

FixedLink projectLink(const Context& context, const Link& item)
{
    const Environment environment(std::shared_ptr<const Terrain>(std::shared_ptr<void>(), &context.cache->terrain()));
    const HopPtr hop = computeHop(*context.project, item, environment);
    if (!hop->computed()) {
        throw Error(Text::format("%1: %2", schemaOf(Kind::Link).title(item), hop->error));
    }
    if (hop->stations.size() > 2) {
        context.log().warn(Text::tr("The area that the passive repeater of \"%1\" denies is not counted.", item.name));
    }
    const double typed = context.use->denial.criticalDb;
    const double critical = hop->mode->carrierToInterferenceDb.value_or(typed);
    if (critical != typed) {
        context.log().note(
            Text::tr("The critical C/I is the %1 dB of %2, not the typed one.", critical, hop->mode->name));
    }
    FixedLink link{{}, hop->km(), rateMbps(*hop, *hop->mode), hop->channel->bandwidthMHz};
    for (const Direction& direction : hop->directions) {
        const ModePerformance p = modePerformance(*hop, direction, *hop->mode, {});
        link.ways.push_back({stationOf(direction.emitters.front()), stationOf(direction.receptors.front()),
                             direction.frequency, p.power.value, p.threshold.value, critical, p.fadeMargin.value});
    }
    for (const RadioMode& mode : hop->radio->modes) {
        const double db =
            modePerformance(*hop, hop->directions[0], mode, {}).threshold.value - link.ways[0].sensitivityDbm;
        link.modes.push_back({mode.name, mode.rateMbps / hop->mode->rateMbps, db,
                              mode.carrierToInterferenceDb.value_or(critical + db) - critical});
    }
    if (hop->link.protection == Protection::FrequencyDiversity) {
        link.channels = 2;
        context.log().note(Text::tr("With frequency diversity, \"%1\" takes two channels.", item.name));
    }
    return link;
}

void regain(FixedStation& station, Frequency frequency, double db)
{
    station.gainDbi += db;
    station.pattern = dishOf(frequency, station.gainDbi);
    if (station.idealBeamDeg) {
        station.idealBeamDeg = std::min(360.0, *station.idealBeamDeg * Db{-db / 2}.ratio());
    }
}

/// Another modulation keeps the fade margin, by more or less power. A hub, which is end A, keeps its antenna.
FixedLink changed(FixedLink link, const Change& change, bool hasHub)
{
    const FixedMode mode = change.mode ? link.modes.at(*change.mode) : FixedMode();
    link.rateMbps *= mode.rateFactor;
    for (std::size_t i = 0; i < link.ways.size(); ++i) {
        Way& way = link.ways[i];
        way.powerDbm += change.powerDb + mode.thresholdDb;
        way.sensitivityDbm += mode.thresholdDb;
        way.criticalDb += mode.criticalDb;
        way.marginDb += change.powerDb;
        for (FixedStation* station : {&way.from, &way.to}) {
            if (change.gainDb && (!hasHub || station != (i == 0 ? &way.from : &way.to))) {
                regain(*station, way.frequency, *change.gainDb);
                way.marginDb += *change.gainDb;
            }
        }
    }
    return link;
}

/// Adds M, B and T to a section, and returns the first two.
std::pair<double, double> addCarried(const Context& context, const FixedLink& link, double rateFactor, Usage& usage,
                                     Section& s)
{
    const SpectrumUse& use = *context.use;
    const Text source = use.fromProject ? Text::tr("From the project") : Text::tr("As typed.");
    Figure carried = given(link.rateMbps, source);
    if (use.carried == SpectrumUse::Carried::VoiceChannels) {
        carried = given(use.voiceChannels * rateFactor);
    } else if (use.carried == SpectrumUse::Carried::GrossRate) {
        carried = {link.rateMbps * use.overheadFactor,
                   {"M = R·o", {{"R", link.rateMbps, "Mbit/s"}, {"o", use.overheadFactor}}}};
    }
    const bool voice = use.carried == SpectrumUse::Carried::VoiceChannels;
    (voice ? usage.users : usage.mbps) = carried.value;
    usage.counted = Text::tr("The whole capacity of one direction.");
    s.add({"information", Text::tr("Information"), voice ? "" : "Mbit/s", digits}, carried);

    Figure bandwidth = given(link.channelMHz, source);
    if (const auto* mask = context.project->find<Mask>(use.mask)) {
        bandwidth = given(Spectrum(*mask).occupiedMHz(0.995),
                          Text::tr("It holds 99.5 % of the power of the mask \"%1\".", mask->name));
        if (hasDistributions(*mask)) {
            context.log().note(Text::tr("The mask \"%1\" has distributions, which count at their means.", mask->name));
        }
        if (!mask->confirmed) {
            context.log().warn(Text::tr("These masks could not be checked against their standards: %1.", mask->name));
        }
    }
    if (link.channels > 1) {
        bandwidth.formula = {"B = n·W", {{"n", static_cast<double>(link.channels)}, {"W", bandwidth.value, "MHz"}}};
        bandwidth.value *= link.channels;
    }
    s.add({"bandwidth_mhz", Text::tr("Bandwidth"), "MHz", digits}, bandwidth);
    return {carried.value, bandwidth.value};
}

void addSectors(Result& result, const std::vector<DeniedArea>& areas)
{
    Chart chart{"sectors", Text::tr("Denied radius"), Text::format("%1 (°)", Text::tr("From the boresight")),
                Text("km")};
    Table table{"sectors",
                Text::tr("Sectors"),
                {{"station", Text::tr("Denied by")},
                 {"from_deg", Text::tr("From"), "°", 1},
                 {"to_deg", Text::tr("To"), "°", 1},
                 {"radius_km", Text::tr("Radius"), "km", digits},
                 {"area_km2", Text::tr("Denied area"), "km²", digits}},
                {},
                Text::tr("Of the first direction, from the boresight. Neighbouring sectors are gathered, with the "
                         "longest radius. An area is less than the outline on the map, as it counts only where the "
                         "other station's beam points this way.")};
    for (const DeniedArea& area : std::span(areas).first(2)) {
        const Text name = area.byReceiver ? Text::tr("Receiver") : Text::tr("Transmitter");
        Chart::Series& series = chart.series.emplace_back(name, std::vector<Chart::Point>(),
                                                          area.byReceiver ? Chart::Style::Dashed : Chart::Style::Line);
        const std::size_t gathered = (area.sectors.size() + 11) / 12;
        for (std::size_t i = 0; i < area.sectors.size(); ++i) {
            const DeniedArea::Sector& sector = area.sectors[i];
            const double from = sector.offDeg - area.widthDeg / 2;
            series.points.insert(series.points.end(), {{from, sector.km}, {from + area.widthDeg, sector.km}});
            if (i % gathered == 0) {
                table.rows.push_back({Figure::named(name), {from}, {from}, {0}, {0}});
            }
            std::vector<Figure>& row = table.rows.back();
            row[2].value += area.widthDeg;
            row[3].value = std::max(row[3].value, sector.km);
            row[4].value += pi * area.otherBeamDeg / 129600 * area.widthDeg * square(sector.km);
        }
    }
    result.charts.push_back(std::move(chart));
    result.tables.push_back(std::move(table));
}

void addSites(Result& result, const FixedLink& link)
{
    const Way& way = link.ways.front();
    for (const FixedStation* station : {&way.from, &way.to}) {
        if (station->place && std::ranges::count(result.shapes, Text(station->name), &MapShape::label) == 0) {
            result.shapes.push_back({MapShape::Role::Site, {*station->place}, station->name, true});
        }
    }
}

std::vector<Lever> fixedLevers(const FixedLink& link)
{
    Lever modes{"modulation", Text::tr("Modulation, at the same fade margin")};
    for (std::size_t i = 0; i < link.modes.size(); ++i) {
        modes.steps.emplace_back(i, Change{.mode = i});
        modes.names.push_back(link.modes[i].name);
    }
    return {gainLever(Text::tr("Antenna, by ITU-R F.699")), powerLever(), modes};
}

/// A typed terminal and its base, with the base as end A.
FixedLink typedStar(const SpectrumUse& use)
{
    FixedLink link = typedLink(use);
    const CellBudget& budget = use.budget;
    Way down = link.ways.front();
    down.to.name = Text::tr("each terminal").str();
    down.from = {.heightM = budget.baseHeightM,
                 .idealBeamDeg = use.baseBeamDeg,
                 .gainDbi = budget.baseGainDbi,
                 .lossDb = budget.baseLossDb};
    Way up = down;
    std::swap(up.from, up.to);
    up.sensitivityDbm = budget.baseSensitivityDbm;
    down.powerDbm = budget.baseEirpDbm - budget.baseGainDbi + budget.baseLossDb;
    link.ways = {down, up};
    return link;
}

/// The base's cell, as far as the first terminal's equipment would reach.
double baseAreaKm2(const Context& context, const FixedLink& link, bool explained, Result& result)
{
    const Way& down = link.ways[0];
    const Way& up = link.ways[1];
    const FixedStation& base = down.from;
    const double terminalDbi = down.to.gainDbi - down.to.lossDb;
    const CellBudget budget{context.use->budget.environment,
                            base.heightM,
                            down.to.heightM,
                            down.powerDbm + base.gainDbi - base.lossDb,
                            up.sensitivityDbm,
                            base.gainDbi,
                            base.lossDb,
                            up.powerDbm + terminalDbi,
                            down.sensitivityDbm,
                            terminalDbi,
                            context.use->budget.marginDb};
    const double km = cellRadiusKm(context, budget, down.frequency.mhz(), explained, result);
    const double km2 = 1.5 * std::numbers::sqrt3 * square(km) * base.beamDeg() / 360;
    result.sections.back().add({"area_km2", Text::tr("Denied by the base"), "km²", digits},
                               Figure{km2, {"S = 3·√(3)/2·R^2·θ/360", {{"R", km, "km"}, {"θ", base.beamDeg(), "°"}}}});
    if (base.place) {
        MapShape wedge{MapShape::Role::Service, {*base.place}, Text::tr("Denied by the base"), true};
        wedge.legend = wedge.label;
        for (int i = -30; i <= 30; ++i) {
            wedge.places.push_back(
                destination(*base.place, base.azimuthDeg + base.beamDeg() * i / 60, Distance::fromKm(km)));
        }
        wedge.places.push_back(*base.place);
        result.shapes.push_back(std::move(wedge));
    }
    return km2;
}

std::vector<FixedLink> starOf(const Context& context)
{
    if (!context.use->fromProject) {
        return {typedStar(*context.use)};
    }
    const Item& sector = context.chosen("sector");
    std::vector<FixedLink> links;
    for (const Link* link : context.project->all<Link>()) {
        if (link->sector == sector.id) {
            links.push_back(projectLink(context, *link));
        }
    }
    if (links.empty()) {
        throw Error(Text::tr("the sector \"%1\" has no terminal.", sector.name));
    }
    return links;
}

Usage measureStar(const Context& context, const std::vector<FixedLink>& star, AreaFinder& find, const Change& change)
{
    const SpectrumUse& use = *context.use;
    Usage usage{.unit = use.carried == SpectrumUse::Carried::VoiceChannels ? "/(MHz·km²)" : "Mbit/s/(MHz·km²)"};
    Result& result = usage.result;
    FixedLink mean = changed(star.front(), change, true);
    const double base = baseAreaKm2(context, mean, change.explained, result);
    double terminals = 0;
    double before = 0;
    mean.rateMbps = 0;
    for (const FixedLink& own : star) {
        const FixedLink link = changed(own, change, true);
        mean.rateMbps += link.rateMbps / static_cast<double>(star.size());
        before += own.rateMbps / static_cast<double>(star.size());
        const std::vector areas{find(link.ways[1], false), find(link.ways[0], true)};
        terminals += (areas[0].km2().value + areas[1].km2().value) * (use.fromProject ? 1 : use.terminals);
        if (change.explained) {
            const std::string number = std::to_string(&own - star.data() + 1);
            find.explain(link.ways[1], areas[0], "transmitter_" + number, result);
            find.explain(link.ways[0], areas[1], "receiver_" + number, result);
            addSites(result, link);
        }
        if (change.explained && result.tables.empty()) {
            addSectors(result, areas);
        }
    }
    Section s{"measure", Text::tr("Point to multipoint")};
    const auto [carried, mhz] = addCarried(context, mean, mean.rateMbps / before, usage, s);
    s.add({"denied_km2", Text::tr("Denied area"), "km²", digits},
          Figure{base + terminals,
                 {"S = Sb + St", {{"Sb", base, "km²"}, {"St", terminals, "km²"}}},
                 Text::tr("The base's, and the sum of the terminals', with no allowance for overlap.")});
    result.sections.insert(result.sections.begin(), std::move(s));
    usage.mhzKm2 = mhz * (base + terminals) * use.activity;
    usage.efficiency = {
        carried / usage.mhzKm2,
        {"EUE = M/(B·S·T)", {{"M", carried}, {"B", mhz, "MHz"}, {"S", base + terminals, "km²"}, {"T", use.activity}}}};
    return usage;
}

} // namespace

Measurable pointToPoint(const Context& context)
{
    const SpectrumUse& use = *context.use;
    const FixedLink own =
        use.fromProject ? projectLink(context, static_cast<const Link&>(context.chosen("link"))) : typedLink(use);
    const auto measure = [context, own, &use, finder = std::make_shared<AreaFinder>(context)](const Change& change) {
        const FixedLink link = changed(own, change, false);
        Usage usage{.unit =
                        use.carried == SpectrumUse::Carried::VoiceChannels ? "km/(MHz·km²)" : "Mbit/s·km/(MHz·km²)"};
        Result& result = usage.result;
        Section s{"measure", Text::tr("Point to point")};
        const auto [carried, mhz] = addCarried(context, link, link.rateMbps / own.rateMbps, usage, s);
        std::vector<DeniedArea> areas;
        std::array<double, 2> sums{};
        for (std::size_t i = 0; i < 2 * link.ways.size(); ++i) {
            const DeniedArea& area = areas.emplace_back((*finder)(link.ways[i / 2], i % 2 == 1));
            sums.at(i % 2) += area.km2().value / static_cast<double>(link.ways.size());
            if (change.explained) {
                finder->explain(link.ways[i / 2], area,
                                (i % 2 == 0 ? "transmitter_" : "receiver_") + std::to_string(i / 2 + 1), result);
            }
        }
        const double km2 = sums[0] + sums[1];
        s.add({"length_km", Text::tr("Path length"), "km", digits},
              given(link.km, use.fromProject ? Text::tr("From the project") : Text::tr("As typed.")));
        s.add({"denied_km2", Text::tr("Denied area"), "km²", digits},
              Figure{km2,
                     {"S = St + Sr", {{"St", sums[0], "km²"}, {"Sr", sums[1], "km²"}}},
                     link.ways.size() > 1 ? Text::tr("Each is the mean of the two directions.") : Text()});
        result.sections.insert(result.sections.begin(), std::move(s));
        if (change.explained) {
            addSectors(result, areas);
            addSites(result, link);
        }
        usage.mhzKm2 = mhz * km2 * use.activity;
        usage.efficiency = {
            carried * link.km / usage.mhzKm2,
            {"EUE = M·D/(B·S·T)",
             {{"M", carried}, {"D", link.km, "km"}, {"B", mhz, "MHz"}, {"S", km2, "km²"}, {"T", use.activity}}}};
        return usage;
    };
    return {measure, fixedLevers(own), use.fromProject};
}

Measurable multipoint(const Context& context)
{
    const std::vector<FixedLink> star = starOf(context);
    return {[context, star, finder = std::make_shared<AreaFinder>(context)](const Change& change) {
                return measureStar(context, star, *finder, change);
            },
            fixedLevers(star.front()), context.use->fromProject};
}

} // namespace visada::efficiency
