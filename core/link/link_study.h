#pragma once

#include "core/base/progress.h"
#include "core/link/performance.h"
#include "core/result/result.h"

namespace visada {

/// One link among the others.
struct LinkOutcome {
    HopPtr hop;
    std::shared_ptr<const std::vector<HopPtr>> neighbours; ///< Keeps alive the hops that its interferers point to.
    bool computed = false;                                 ///< Otherwise the notices say why there are no figures.
    std::array<DirectionPerformance, 2> directions;
    double objectivePercent = 0;
    Notices notices;
    Verdict verdict = Verdict::None;

    /// The direction with the lower availability; the link's headline figures are its.
    std::size_t worse() const;
    double availabilityPercent() const { return directions.at(worse()).availabilityPercent; }
};

struct RouteOutcome {
    const Route* route = nullptr;
    std::vector<const Station*> stations; ///< With radios, in order.
    bool computed = false;
    double km = 0;
    std::array<double, 2> outagePercent{}; ///< Of the year, forward and back.
    double availabilityPercent = 0;
    double rateMbps = 0; ///< Of the slowest hop.
    double objectivePercent = 0;
    Notices notices;
    Verdict verdict = Verdict::None;
};

struct NetworkOutcome {
    Project project;
    Text terrain;
    bool illustrative = false;
    std::vector<LinkOutcome> links; ///< In the project's order.
    std::vector<RouteOutcome> routes;
    Notices notices; ///< Those that belong to no one link or route.

    /// Null where there is no such link.
    const LinkOutcome* link(const Id& id) const;
    /// Its own, then those of each link and route with the name in front.
    Notices allNotices() const;
};

/// Every link with the interference between them, every route, and the checks across links.
NetworkOutcome studyNetwork(const Project& project, const Environment& environment, Progress& progress);

/// Without the links of other licensees, and the stations that only those use. Their interference stays counted.
NetworkOutcome ownLinksOf(const NetworkOutcome& network);

/// One link, exactly as studyNetwork() gives it.
LinkOutcome studyLink(const Project& project, const Id& link, const Environment& environment, Progress& progress);

/// The hops of all links, in the project's order.
std::shared_ptr<const std::vector<HopPtr>> allHops(const Project& project, const Environment& environment,
                                                   Progress& progress);

/// A hop against the carriers of others, or with none as if it stood alone.
LinkOutcome assess(HopPtr hop, const Airwaves& airwaves, const Environment& environment);

} // namespace visada
