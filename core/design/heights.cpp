#include "core/design/heights.h"

#include "core/base/numbers.h"
#include "core/design/sizing.h"
#include "core/explain/network_result.h"
#include "core/propagation/line_of_sight.h"

#include <algorithm>

namespace visada {
namespace {

double stepUp(double metres)
{
    return std::ceil(metres / heightStepM - 1e-9) * heightStepM;
}

Chart feasibleChart(const Hop& hop, const FeasibleHeights& feasible, const std::optional<std::array<double, 2>>& best)
{
    const double limit = hop.project.siteRules().towerLimitM - hop.project.siteRules().belowTowerTopM;
    const double even = std::min(feasible.leastA(limit), feasible.leastB(limit));
    const double top = even > limit && std::isfinite(even) ? 2 * even : limit;
    Chart chart{"heights", Text::tr("Antenna heights that clear the path: on or above the curve"),
                Text::tr("Antenna at %1 (m)", hop.stations.front()->name),
                Text::tr("Antenna at %1 (m)", hop.stations.back()->name)};
    Chart::Series curve{Text::tr("Least heights")};
    for (int i = 0; i <= 300; ++i) {
        const double a = top * i / 300;
        const double b = feasible.leastB(a);
        curve.points.push_back({a, b <= 1.5 * top ? b : NAN});
    }
    chart.series = {curve,
                    {Text::tr("Tower limit"), {{0, limit}, {limit, limit}, {limit, 0}}, Chart::Style::Dashed},
                    {Text::tr("As designed"), {{hop.link.a.heightM, hop.link.b.heightM}}, Chart::Style::Markers}};
    if (best) {
        chart.series.push_back({Text::tr("Cheapest"), {{(*best)[0], (*best)[1]}}, Chart::Style::Markers});
    }
    return chart;
}

} // namespace

void FeasibleHeights::addLeg(const Leg& leg, bool fromIsFree, bool toIsFree)
{
    const double d = leg.profile.back().km;
    const double start = fromIsFree ? leg.profile.front().groundM : leg.fromAltitude().metres;
    const double end = toIsFree ? leg.profile.back().groundM : leg.toAltitude().metres;
    for (std::size_t i = 1; i + 1 < leg.profile.size(); ++i) {
        const double d1 = leg.profile[i].km;
        const double fresnel = fresnelRadiusM(leg.frequency, d1, d - d1);
        double above = 0;
        for (const Clearance& clearance : leg.clearances) {
            above = std::max(above, earthBulgeM(d1, d - d1, clearance.rule.k) + clearance.rule.share * fresnel +
                                        clearance.rule.marginM);
        }
        const double t = d1 / d;
        if (const double need = leg.profile[i].topM() + above - (start + (end - start) * t); need > 0) {
            m_demands.push_back({fromIsFree ? 1 - t : 0, toIsFree ? t : 0, need});
        }
    }
}

double FeasibleHeights::leastB(double heightA) const
{
    double least = 0;
    for (const Demand& demand : m_demands) {
        const double lacking = demand.need - demand.weightA * heightA;
        least = lacking > least * demand.weightB ? lacking / demand.weightB : least;
    }
    return least;
}

double FeasibleHeights::leastA(double heightB) const
{
    double least = 0;
    for (const Demand& demand : m_demands) {
        const double lacking = demand.need - demand.weightB * heightB;
        least = lacking > least * demand.weightA ? lacking / demand.weightA : least;
    }
    return least;
}

std::optional<std::array<double, 2>> cheapestHeights(const FeasibleHeights& feasible, const MastOptions& a,
                                                     const MastOptions& b)
{
    std::optional<std::array<double, 2>> best;
    std::array<double, 3> bestRank{};
    const double first = a.lowestM == a.highestM ? a.lowestM : stepUp(a.lowestM);
    for (int step = 0; first + step * heightStepM <= a.highestM; ++step) {
        const double atA = first + step * heightStepM;
        const double atB = stepUp(std::max(b.lowestM, feasible.leastB(atA)));
        const std::array rank{roundTo(a.cost(atA) + b.cost(atB), 6), atA + atB, std::max(atA, atB)};
        if (atB <= b.highestM && (!best || rank < bestRank)) {
            best = {atA, atB};
            bestRank = rank;
        }
    }
    return best;
}

MastOptions mastOptions(const Project& project, const Link& link, Side side, double tallestTowerM)
{
    const Terminal terminal = effectiveLink(project, link).end(side);
    if (side == Side::A && !link.sector.empty()) {
        return {terminal.heightM, terminal.heightM, terminal.heightM};
    }
    const RuleSet& rules = project.siteRules();
    const Station& station = *project.find<Station>(terminal.station);
    Project others = project;
    others.erase({Kind::Link, link.id});
    const double offset = terminal.diversityHeightM.value_or(terminal.heightM) - terminal.heightM;
    const double room = rules.belowTowerTopM + std::max(0.0, offset);
    MastOptions options{rules.leastAntennaHeightM + std::max(0.0, -offset),
                        station.towerM.value_or(tallestTowerM) - room, stationTowerM(others, station) - room};
    // With no price for towers, a metre of tower is the unit and feeders only break ties.
    if (const auto price = project.info().towerPricePerM) {
        const auto* feeder = project.find<Feeder>(terminal.feeder);
        options.towerPrice = *price;
        options.feederPrice = feeder != nullptr ? feeder->price.value_or(0) : 0;
    }
    return options;
}

void moveAntenna(Terminal& terminal, double heightM)
{
    if (terminal.diversityHeightM) {
        terminal.diversityHeightM = std::clamp(*terminal.diversityHeightM + heightM - terminal.heightM, 0.0, 1000.0);
    }
    if (terminal.feederLengthM) {
        terminal.feederLengthM = std::min(2000.0, feederLengthM(terminal, heightM));
    }
    terminal.heightM = heightM;
}

Advice adviseHeights(const Project& project, const Id& link, const Environment& environment)
{
    const HopPtr hop = laidOutHop(project, link, environment);
    const Link& own = *project.find<Link>(link);
    FeasibleHeights feasible;
    for (const Leg& leg : hop->legs) {
        feasible.addLeg(leg, &leg == &hop->legs.front(), &leg == &hop->legs.back());
    }
    const RuleSet& rules = project.siteRules();
    const auto within = [&](double towerM) {
        return cheapestHeights(feasible, mastOptions(project, own, Side::A, towerM),
                               mastOptions(project, own, Side::B, towerM));
    };
    auto best = within(usualTowerLimitM(rules));
    best = best ? best : within(rules.towerLimitM);

    Advice advice{
        {.title = Text::tr("Antenna heights for %1", own.name), .charts = {feasibleChart(*hop, feasible, best)}}};
    NoticeLog log(advice.result.notices, "links", link);
    if (!best) {
        log.fail(Text::tr("No pair of heights clears the path on the towers there are, or on new ones of up to %1 m. "
                          "Look for a repeater.",
                          rules.towerLimitM));
        return advice;
    }
    if (!project.info().towerPricePerM) {
        log.note(Text::tr("The project has no price for towers, so the cheapest pair is the one that needs the fewest "
                          "new metres of tower."));
    }
    Proposal& proposal = advice.proposals.emplace_back(
        Proposal{Text::tr("%1 m at %2 and %3 m at %4", (*best)[0], hop->stations.front()->name, (*best)[1],
                          hop->stations.back()->name),
                 project});
    proposal.project.change<Link>(link, [&](Link& changed) {
        if (changed.sector.empty()) {
            moveAntenna(changed.a, (*best)[0]);
        }
        moveAntenna(changed.b, (*best)[1]);
    });
    keepWithinLimits(proposal.project, link, environment);
    return advice;
}

} // namespace visada
