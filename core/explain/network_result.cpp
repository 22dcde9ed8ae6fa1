#include "core/explain/network_result.h"

#include "core/explain/link_phases.h"
#include "core/link/link_checks.h"
#include "core/rules/rule_checks.h"

#include <algorithm>
#include <map>

namespace visada {
namespace {

Figure itemFigure(const Item& item)
{
    Figure figure = Figure::named(item.name);
    figure.itemId = item.id;
    return figure;
}

Figure verdictFigure(Verdict verdict)
{
    return Figure::named(verdictText(verdict), verdict);
}

std::vector<Figure> linkRow(const LinkOutcome& link)
{
    const Hop& hop = *link.hop;
    std::vector<Figure> row(11);
    row[0] = itemFigure(hop.link);
    row[10] = verdictFigure(link.verdict);
    if (!hop.legs.empty()) {
        row[2].value = hop.km();
        row[3].value = hop.tightestLeg().clearances.front().narrowest.inFresnelRadii();
    }
    if (link.computed) {
        const Direction& direction = hop.directions.at(link.worse());
        const ModePerformance& design = link.directions.at(link.worse()).design;
        row[1].value = direction.frequency.mhz();
        row[4].value = direction.freeSpace().value;
        row[5].value = direction.eirp(design.power).value;
        row[6].value = design.received.value;
        row[7].value = design.fadeMargin.value;
        row[8].value = design.margin.value;
        row[9].value = link.availabilityPercent();
    }
    return row;
}

} // namespace

Table linkTable(const NetworkOutcome& network)
{
    Table table{"links",
                Text::tr("Links"),
                {{"name", Text::tr("Link")},
                 {"frequency_mhz", Text::tr("Frequency"), "MHz", -9},
                 {"distance_km", Text::tr("Distance"), "km", 3},
                 {"min_clearance_f1", Text::tr("Clearance"), "F1"},
                 {"free_space_db", Text::tr("Free space"), "dB"},
                 {"eirp_dbm", Text::tr("EIRP"), "dBm"},
                 {"received_dbm", Text::tr("Received"), "dBm"},
                 {"fade_margin_db", Text::tr("Fade margin"), "dB"},
                 {"margin_with_interference_db", Text::tr("With interf."), "dB"},
                 {"availability_percent", Text::tr("Availability"), "%", availabilityDecimals},
                 {"verdict", Text::tr("Verdict")}},
                {},
                Text::tr("Each link's figures are those of its worse direction.")};
    for (const LinkOutcome& link : network.links) {
        table.rows.push_back(linkRow(link));
    }
    return table;
}

Table routeTable(const NetworkOutcome& network)
{
    Table table{"routes",
                Text::tr("Routes"),
                {{"name", Text::tr("Route")},
                 {"distance_km", Text::tr("Distance"), "km", 3},
                 {"rate_mbps", Text::tr("Rate"), "Mbit/s", 1},
                 {"availability_percent", Text::tr("Availability"), "%", availabilityDecimals},
                 {"objective_percent", Text::tr("Objective"), "%", availabilityDecimals},
                 {"verdict", Text::tr("Verdict")},
                 {"stations", Text::tr("Stations")}},
                {},
                Text::tr("End to end, in the worse direction: the outages of the hops add.")};
    for (const RouteOutcome& route : network.routes) {
        if (!route.computed) {
            table.rows.push_back({itemFigure(*route.route), {}, {}, {}, {}, verdictFigure(route.verdict), {}});
            continue;
        }
        std::vector<Text> names;
        names.reserve(route.stations.size());
        for (const Station* station : route.stations) {
            names.emplace_back(station->name);
        }
        table.rows.push_back({itemFigure(*route.route),
                              {.value = route.km, .note = Text::tr("The sum of its hops.")},
                              {.value = route.rateMbps, .note = Text::tr("That of its slowest hop.")},
                              {route.availabilityPercent,
                               {"A = max(0; 100 − max(Uf; Ub))",
                                {{"Uf", route.outagePercent[0], "%"}, {"Ub", route.outagePercent[1], "%"}}},
                               Text::tr("Uf and Ub are the hops' outages summed forward and back.")},
                              objectiveFigure(network.project.criteria(), route.km, route.route->objectivePercent),
                              verdictFigure(route.verdict),
                              Figure::named(Text::join(names, " – "))});
    }
    return table;
}

Table sectorTable(const NetworkOutcome& network)
{
    Table table{"sectors",
                Text::tr("Sectors"),
                {{"name", Text::tr("Sector")},
                 {"azimuth_deg", Text::tr("Azimuth"), "°", 1},
                 {"terminals", Text::tr("Terminals"), "", 0},
                 {"passing", Text::tr("Not failing"), "", 0},
                 {"least_margin_db", Text::tr("Least margin"), "dB"},
                 {"least_availability_percent", Text::tr("Least availability"), "%", availabilityDecimals},
                 {"rate_each_mbps", Text::tr("Downlink rate each"), "Mbit/s", 2}},
                {},
                Text::tr("The terminals share the sector's time so that all get the same rate.")};
    for (const Sector* sector : network.project.all<Sector>()) {
        std::vector<Figure> row{itemFigure(*sector), {sector->azimuthDeg}, {0}, {0}, {}, {}, {}};
        double airtime = 0;
        for (const LinkOutcome& link : network.links) {
            if (link.hop->link.sector != sector->id) {
                continue;
            }
            row[2].value += 1;
            if (link.computed) {
                row[3].value += link.verdict == Verdict::Fail ? 0 : 1;
                row[4].value = std::fmin(
                    row[4].value, std::min(link.directions[0].design.margin, link.directions[1].design.margin).value);
                row[5].value = std::fmin(row[5].value, link.availabilityPercent());
                airtime += link.directions[0].meanRateMbps > 0 ? 1 / link.directions[0].meanRateMbps : 0;
            }
        }
        if (airtime > 0) {
            row[6] = {.value = 1 / airtime,
                      .note = Text::tr("1/Σ(1/R) over the mean throughputs R of the terminals that work.")};
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

std::vector<Spoke> spokesOf(const NetworkOutcome& network, const Station& station)
{
    std::vector<Spoke> spokes;
    for (const LinkOutcome& link : network.links) {
        const std::vector<const Station*>& stations = link.hop->stations;
        for (std::size_t i = 0; i + 1 < stations.size(); ++i) {
            const bool starts = stations[i]->id == station.id;
            if (starts || stations[i + 1]->id == station.id) {
                const Station* other = stations[starts ? i + 1 : i];
                const Geodesic line = geodesic(station.place(), other->place());
                spokes.push_back({other, line.azimuthAbDeg, line.length.km()});
            }
        }
    }
    std::ranges::stable_sort(spokes, {}, &Spoke::azimuthDeg);
    const auto repeats = std::ranges::unique(spokes, {}, [](const Spoke& s) { return s.towards->id; });
    spokes.erase(repeats.begin(), repeats.end());
    return spokes;
}

Table polygonTable(const NetworkOutcome& network)
{
    Table table{"polygon",
                Text::tr("Route polygon"),
                {{"station", Text::tr("Station")},
                 {"towards", Text::tr("Towards")},
                 {"distance_km", Text::tr("Distance"), "km", 3},
                 {"azimuth_deg", Text::tr("Azimuth (true)"), "°"},
                 {"angle_to_next_deg", Text::tr("Angle to the next"), "°"}}};
    for (const Station* station : network.project.all<Station>()) {
        const std::vector<Spoke> spokes = spokesOf(network, *station);
        for (std::size_t i = 0; i < spokes.size(); ++i) {
            const double angle = wrapAzimuth(spokes[(i + 1) % spokes.size()].azimuthDeg - spokes[i].azimuthDeg);
            table.rows.push_back({Figure::named(station->name),
                                  Figure::named(spokes[i].towards->name),
                                  {spokes[i].km},
                                  {spokes[i].azimuthDeg},
                                  {spokes.size() > 1 ? angle : NAN}});
        }
    }
    return table;
}

Table interferenceMatrix(const NetworkOutcome& network, std::size_t mostLinks)
{
    const auto indexOf = [&](const Hop& hop) { return network.project.indexOf({Kind::Link, hop.link.id}).value_or(0); };
    std::map<std::pair<std::size_t, std::size_t>, double> cells; // I/N as a ratio, by victim and source.
    std::vector<std::pair<double, std::size_t>> involvement(network.links.size());
    for (std::size_t victim = 0; victim < network.links.size(); ++victim) {
        involvement[victim].second = victim;
        for (const DirectionPerformance& receiver : network.links[victim].directions) {
            std::map<std::size_t, double> sums;
            for (const Interferer& source : receiver.interference.strongest) {
                sums[indexOf(*source.hop)] += (source.level() - receiver.noise).ratio();
            }
            for (const auto& [source, ratio] : sums) {
                for (double* most :
                     {&cells[{victim, source}], &involvement[victim].first, &involvement[source].first}) {
                    *most = std::max(*most, ratio);
                }
            }
        }
    }
    std::erase_if(involvement, [](const auto& link) { return link.first == 0; });
    Table table{"interference_matrix",
                Text::tr("Interference matrix"),
                {{"victim", Text::tr("Victim \\ source")}},
                {},
                Text::tr("I/N in dB at the worse receiver of each row's link, from each column's link. Empty where "
                         "their spectra do not meet, or the source is not among a receiver's 24 strongest.")};
    if (involvement.size() > mostLinks) {
        table.note =
            Text::format("%1 %2", table.note,
                         Text::tr("These are the %1 links most involved, of %2.", mostLinks, involvement.size()));
        std::ranges::stable_sort(involvement, std::greater(), [](const auto& link) { return link.first; });
        involvement.resize(mostLinks);
        std::ranges::sort(involvement, {}, [](const auto& link) { return link.second; });
    }
    const double tolerated = Db{network.project.criteria().toleratedDegradationDb}.ratio() - 1;
    for (const auto& [ignored, victim] : involvement) {
        const Link& link = network.links[victim].hop->link;
        table.columns.push_back({link.id, Text(static_cast<double>(table.columns.size())), "", 0});
        std::vector<Figure>& row = table.rows.emplace_back(1, itemFigure(link));
        row.front().words = Text::format("%1. %2", table.rows.size(), link.name);
        for (const auto& [unused, source] : involvement) {
            const auto cell = cells.find({victim, source});
            row.push_back(cell == cells.end()
                              ? Figure()
                              : Figure{.value = Db::fromRatio(cell->second).value,
                                       .note = Text::tr("I/N at \"%1\" from \"%2\".", link.name,
                                                        network.links[source].hop->link.name),
                                       .verdict = cell->second > tolerated ? Verdict::Warning : Verdict::None});
        }
    }
    return table;
}

Verdict networkVerdict(const NetworkOutcome& network)
{
    return network.links.empty() ? Verdict::None : verdictOf(network.allNotices());
}

double stationTowerM(const Project& project, const Station& station)
{
    double highest = -1;
    const auto mount = [&](const Terminal& terminal) {
        if (terminal.station == station.id) {
            highest = std::max({highest, terminal.heightM, terminal.diversityHeightM.value_or(0)});
        }
    };
    for (const Link* link : project.all<Link>()) {
        if (link->sector.empty()) {
            mount(link->a);
        }
        mount(link->b);
        mount({.station = link->passiveStation, .heightM = link->passiveHeightM});
    }
    for (const Sector* sector : project.all<Sector>()) {
        mount(sector->hub);
    }
    return highest < 0 ? station.towerM.value_or(0) : towerHeightM(project.siteRules(), station, highest);
}

} // namespace visada
