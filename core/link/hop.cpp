#include "core/link/hop.h"

#include "core/base/error.h"
#include "core/link/hop_steps.h"

#include <algorithm>

namespace visada {
namespace {

bool isCurrent(const Hop& hop, const Project& project)
{
    const auto same = [&](Kind kind, const Id& id) {
        return id.empty() || hop.project.item({kind, id}) == project.item({kind, id});
    };
    const Link& link = hop.link;
    const auto sameEnd = [&](const Terminal& t) {
        return same(Kind::Station, t.station) && same(Kind::Antenna, t.antenna) &&
               same(Kind::Antenna, t.diversityAntenna) && same(Kind::Feeder, t.feeder);
    };
    return std::ranges::all_of(std::array{Kind::Criteria, Kind::Climate, Kind::RuleSet, Kind::ChannelPlan},
                               [&](Kind k) { return hop.project.sharesAll(project, k); }) &&
           same(Kind::Link, link.id) && same(Kind::Sector, link.sector) && same(Kind::Radio, link.radio) &&
           same(Kind::Channel, link.channel) && same(Kind::Channel, link.protectionChannel) &&
           same(Kind::Station, link.passiveStation) && same(Kind::Antenna, link.passiveAntenna) && sameEnd(link.a) &&
           sameEnd(link.b);
}

} // namespace

Db Direction::sumOverLegs(Db (*part)(const LegLoss&)) const
{
    Db sum;
    for (const LegLoss& leg : legs) {
        sum = sum + part(leg);
    }
    return sum;
}

double Hop::km() const
{
    double sum = 0;
    for (const Leg& leg : legs) {
        sum += leg.km();
    }
    return sum;
}

const Leg& Hop::longestLeg() const
{
    return *std::ranges::max_element(legs, {}, &Leg::km);
}

const Leg& Hop::tightestLeg() const
{
    return *std::ranges::min_element(legs, {},
                                     [](const Leg& leg) { return leg.clearances.front().narrowest.inFresnelRadii(); });
}

Dbm Hop::peakPower(const Direction& direction) const
{
    return direction.power(*std::ranges::max_element(modesInUse(), {}, &RadioMode::powerDbm));
}

HopPtr computeHop(const Project& project, const Link& link, const Environment& environment)
{
    auto hop = std::make_shared<Hop>(Hop{project, effectiveLink(project, link)});
    NoticeLog log(hop->notices, "links", link.id);
    try {
        layOutPath(*hop, environment, log);
        computeLosses(*hop, environment, log);
        checkHop(*hop, log);
    } catch (const Error& error) {
        hop->error = error.text();
        log.fail(error.text());
    }
    return hop;
}

HopPtr currentHop(const Project& project, const Id& link, const Environment& environment)
{
    const HopPtr hop = environment.lastHop(link);
    return hop && isCurrent(*hop, project) ? hop : nullptr;
}

HopPtr hopOf(const Project& project, const Link& link, const Environment& environment)
{
    HopPtr hop = currentHop(project, link.id, environment);
    if (!hop) {
        hop = computeHop(project, link, environment);
        environment.remember(link.id, hop);
    }
    return hop;
}

std::string endField(Side side, const char* key)
{
    return std::string(side == Side::A ? "a_" : "b_") + key;
}

} // namespace visada
