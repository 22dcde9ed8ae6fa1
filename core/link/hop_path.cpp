#include "core/base/error.h"
#include "core/link/hop_steps.h"
#include "core/propagation/line_of_sight.h"

#include <algorithm>

namespace visada {
namespace {

/// That of the point at a distance; between two points, the lower of theirs.
double clutterAtKm(const Profile& profile, double km)
{
    const auto after = std::ranges::lower_bound(profile.begin(), profile.end() - 1, km - 1e-7, {}, &ProfilePoint::km);
    return after->km > km + 1e-7 ? std::min(after->clutterM, (after - 1)->clutterM) : after->clutterM;
}

/// The part of a profile between two distances, starting at 0 again.
Profile slice(const Profile& profile, double fromKm, double toKm)
{
    Profile part{{0, groundAt(profile, fromKm), clutterAtKm(profile, fromKm)}};
    for (const ProfilePoint& point : profile) {
        if (point.km > fromKm + 1e-7 && point.km < toKm - 1e-7) {
            part.push_back({point.km - fromKm, point.groundM, point.clutterM});
        }
    }
    part.push_back({toKm - fromKm, groundAt(profile, toKm), clutterAtKm(profile, toKm)});
    return part;
}

void useSurveyedGround(const Station& station, ProfilePoint& point, NoticeLog& log)
{
    if (station.groundM && std::abs(*station.groundM - point.groundM) > 20) {
        log.warn(Text::tr("The ground typed for %1, %2 m, differs from the profile's %3 m.", station.name,
                          *station.groundM, Num{point.groundM, 1}));
    }
    point.groundM = station.groundM.value_or(point.groundM);
}

void addProfiles(const Hop& hop, std::vector<Leg>& legs, const Terrain& terrain, NoticeLog& log)
{
    const double totalKm = legs.front().km() + (legs.size() > 1 ? legs.back().km() : 0);
    Profile own;
    if (!hop.link.profile.empty()) {
        own = fittedProfile(hop.link.profile, totalKm, log);
        log.note(Text::tr("The link uses a profile of its own, not the terrain."), "profile");
        if (hop.link.profileMadeUp) {
            log.warn(Text::tr("The link's own profile was copied from illustrative terrain, which is made up."),
                     "profile_made_up");
        }
    }
    std::vector<Obstacle> obstacles = hop.link.obstacles;
    for (const Obstacle& obstacle : obstacles) {
        if (obstacle.km - obstacle.widthM / 2000 >= totalKm) {
            log.warn(Text::tr("The obstacle at %1 km lies beyond the end of the path and is not counted.", obstacle.km),
                     "obstacles");
        }
    }
    double startKm = 0;
    for (std::size_t i = 0; i < legs.size(); ++i) {
        Leg& leg = legs[i];
        if (own.empty()) {
            SampledProfile sampled = sampleProfile(terrain, leg.from, leg.to);
            for (const Notice& notice : sampled.notices) {
                log.add(notice.severity, notice.text);
            }
            leg.profile = std::move(sampled.points);
        } else {
            leg.profile = densified(slice(own, startKm, startKm + leg.km()));
        }
        useSurveyedGround(*hop.stations[i], leg.profile.front(), log);
        useSurveyedGround(*hop.stations[i + 1], leg.profile.back(), log);
        leg.profile = withObstacles(std::move(leg.profile), obstacles);
        startKm += leg.km();
        for (Obstacle& obstacle : obstacles) {
            obstacle.km -= leg.km();
        }
    }
}

} // namespace

void layOutPath(Hop& hop, const Environment& environment, NoticeLog& log)
{
    const Link& link = hop.link;
    log.setTopic("stations");
    hop.stations = stationsOf(hop.project, link);
    if (hop.stations.empty()) {
        throw Error(Text::tr("Choose a station for each end."));
    }
    std::vector<Leg> legs;
    for (std::size_t i = 0; i + 1 < hop.stations.size(); ++i) {
        const Place from = hop.stations[i]->place();
        const Place to = hop.stations[i + 1]->place();
        legs.push_back({.from = from,
                        .to = to,
                        .line = geodesic(from, to),
                        .fromHeight = {i == 0 ? link.a.heightM : link.passiveHeightM},
                        .toHeight = {i + 2 == hop.stations.size() ? link.b.heightM : link.passiveHeightM}});
        if (legs.back().line.length.metres() < 1) {
            throw Error(Text::tr("%1 and %2 are at the same place.", hop.stations[i]->name, hop.stations[i + 1]->name));
        }
    }

    log.setTopic("channel");
    hop.channel = hop.project.find<Channel>(link.channel);
    if (hop.channel == nullptr) {
        throw Error(Text::tr("Choose a channel."));
    }
    if (hop.channel->highMHz < hop.channel->lowMHz) {
        throw Error(Text::tr("Channel \"%1\": its high carrier, %2 MHz, is below its low carrier, %3 MHz.",
                             hop.channel->name, hop.channel->highMHz, hop.channel->lowMHz));
    }

    log.setTopic("terrain");
    addProfiles(hop, legs, environment.terrain(), log);

    log.setTopic("clearance");
    const Criteria& criteria = hop.project.criteria();
    for (std::size_t i = 0; i < legs.size(); ++i) {
        Leg& leg = legs[i];
        leg.frequency = Frequency::fromMHz(hop.channel->lowMHz); // The low carrier has the wider ellipsoid.
        analyseLeg(leg, clearanceRules(criteria, leg.frequency, leg.line.length));
        checkClearance(leg, hop.stations[i]->name, hop.stations[i + 1]->name, log);
        if (criteria.minimumKRule == MinimumK::ByPathLength && leg.km() < shortestPathForMinimumKKm) {
            log.note(Text::tr("P.530's curve of minimum k is used from %1 km; this shorter path takes that value.",
                              shortestPathForMinimumKKm));
        }
    }
    hop.legs = std::move(legs);
}

} // namespace visada
