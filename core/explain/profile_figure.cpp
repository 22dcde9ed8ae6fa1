#include "core/explain/link_result.h"

#include "core/propagation/line_of_sight.h"
#include "core/rules/rule_checks.h"

#include <algorithm>

namespace visada {
namespace {

void addLeg(ProfileFigure& figure, const Leg& leg, double startKm)
{
    const double d = leg.profile.back().km;
    const double start = leg.fromAltitude().metres;
    const double slope = (leg.toAltitude().metres - start) / d;
    figure.cases.resize(leg.clearances.size());
    for (const ProfilePoint& point : leg.profile) {
        figure.km.push_back(startKm + point.km);
        figure.ground.push_back(point.groundM);
        figure.clutter.push_back(point.clutterM);
        figure.ray.push_back(start + slope * point.km);
        figure.fresnel.push_back(fresnelRadiusM(leg.frequency, point.km, d - point.km));
        for (std::size_t c = 0; c < leg.clearances.size(); ++c) {
            const ClearanceRule& rule = leg.clearances[c].rule;
            ProfileFigure::Case& drawn = figure.cases[c];
            drawn.k = rule.k;
            drawn.share = rule.share;
            drawn.bulge.push_back(earthBulgeM(point.km, d - point.km, rule.k));
            drawn.required.push_back(figure.ray.back() - rule.share * figure.fresnel.back() - rule.marginM);
        }
    }
}

ProfileFigure::Mast mastOf(const Hop& hop, const Station& station, double km, double groundM, double antennaM,
                           std::optional<double> diversityM)
{
    return {station.name, km,
            groundM,      towerHeightM(hop.project.siteRules(), station, std::max(antennaM, diversityM.value_or(0))),
            antennaM,     diversityM};
}

} // namespace

ProfileFigure profileFigure(const Hop& hop)
{
    ProfileFigure figure;
    double startKm = 0;
    double leastSpare = INFINITY;
    for (std::size_t i = 0; i < hop.legs.size(); ++i) {
        const Leg& leg = hop.legs[i];
        addLeg(figure, leg, startKm);
        figure.masts.push_back(mastOf(hop, *hop.stations[i], startKm, leg.profile.front().groundM,
                                      leg.fromHeight.metres, i == 0 ? hop.link.a.diversityHeightM : std::nullopt));
        if (const Clearance& worst = leg.worstCase(); worst.critical.spareM() < leastSpare) {
            const ClearancePoint& point = worst.critical;
            leastSpare = point.spareM();
            figure.clear = worst.met();
            const Num km{startKm + point.km, 2};
            const Num k{worst.rule.k, 2};
            figure.critical = {
                km.value, point.topM + point.bulgeM,
                worst.met() ? Text::tr("Critical point: %1 km, %2 m to spare at k = %3", km, Num{leastSpare, 1}, k)
                            : Text::tr("Critical point: %1 km, %2 m short at k = %3", km, Num{-leastSpare, 1}, k)};
        }
        startKm += leg.km();
    }
    const Leg& last = hop.legs.back();
    figure.masts.push_back(mastOf(hop, *hop.stations.back(), startKm, last.profile.back().groundM, last.toHeight.metres,
                                  hop.link.b.diversityHeightM));
    for (const Obstacle& o : hop.link.obstacles) {
        figure.obstacles.push_back(
            {o.type == ObstacleType::Building, o.km - o.widthM / 2000, o.km + o.widthM / 2000, o.heightM});
    }
    const double k = last.clearances.front().rule.k;
    if (const auto ray = hop.reflection ? hop.reflection->ray(last.fromHeight, last.toHeight, k) : std::nullopt) {
        const double km = ray->geometry.d1Km;
        // The fitted plane may pass over a valley or through a hill, so the mark stands on the ground itself.
        figure.reflection = {km, groundAt(last.profile, km) + earthBulgeM(km, last.km() - km, k),
                             Text::tr("Reflection, |ρ| = %1", Num{ray->strength(), 2})};
    }
    return figure;
}

Profile wholeProfile(const Hop& hop)
{
    Profile whole = hop.legs.front().profile;
    if (hop.legs.size() > 1) {
        const double startKm = whole.back().km;
        for (const ProfilePoint& point : std::span(hop.legs.back().profile).subspan(1)) {
            whole.push_back({startKm + point.km, point.groundM, point.clutterM});
        }
    }
    return whole;
}

} // namespace visada
