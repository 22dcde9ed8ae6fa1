#include "core/link/ground_reflection.h"

#include "core/base/error.h"
#include "core/propagation/line_of_sight.h"
#include "core/propagation/p526.h"

#include <algorithm>

namespace visada {
namespace {

/// Customary constants, which ITU-R P.527 gives up to about 1 GHz. At the grazing angles of a link the coefficient
/// hardly depends on them.
Surface constantsOf(SurfaceType type)
{
    constexpr std::array<Surface, 5> surfaces{{{15, 0.005}, {4, 0.001}, {30, 0.02}, {80, 0.01}, {80, 5}}};
    return surfaces.at(static_cast<std::size_t>(type));
}

double amplitude(Db ratio)
{
    return std::sqrt(ratio.ratio());
}

} // namespace

GroundReflection::GroundReflection(const Leg& leg, const Link& link, Pattern atA, Pattern atB)
    : m_distance(leg.line.length), m_frequency(leg.frequency), m_polarization(link.polarization),
      m_patterns{std::move(atA), std::move(atB)}, m_groundM{leg.profile.front().groundM, leg.profile.back().groundM},
      m_heights{leg.fromHeight, leg.toHeight}, m_k(leg.clearances.front().rule.k), m_surface(constantsOf(link.surface))
{
    const ClearancePoint& touch = leg.clearances.front().narrowest;
    const double d = leg.km();
    const double grazing = std::abs(touch.clearanceM()) / 2000 * (1 / touch.km + 1 / (d - touch.km));
    const double reach =
        std::max(touch.fresnelM / 1000 / grazing, 2.5 * d / static_cast<double>(leg.profile.size() - 1));
    m_fromKm = link.reflectionFromKm.value_or(std::max(touch.km - reach, 0.2 * touch.km));
    m_toKm = link.reflectionToKm.value_or(std::min(touch.km + reach, d - 0.2 * (d - touch.km)));
    if (m_fromKm >= m_toKm) { // One typed edge beyond the automatic other one: the stretch runs on to the path's end.
        m_fromKm = link.reflectionFromKm.value_or(0);
        m_toKm = link.reflectionToKm.value_or(d);
    }
    if (m_fromKm >= std::min(m_toKm, d)) {
        throw Error(Text::tr("The reflecting stretch from %1 to %2 km does not lie on the path of %3 km.",
                             Num{m_fromKm, 2}, Num{m_toKm, 2}, Num{d, 2}));
    }
    m_toKm = std::min(m_toKm, d);
    fitPlane(leg.profile);
    m_surface.roughnessM = link.surfaceRoughnessM.value_or(m_surface.roughnessM);
    if (const auto geometry = geometryAt(leg.fromHeight, leg.toHeight, m_k)) {
        m_shielding = shieldingOf(leg, *geometry);
    }
}

void GroundReflection::fitPlane(const Profile& profile)
{
    Profile stretch(std::ranges::lower_bound(profile, m_fromKm, {}, &ProfilePoint::km),
                    std::ranges::upper_bound(profile, m_toKm, {}, &ProfilePoint::km));
    if (stretch.size() < 2) {
        stretch = {{m_fromKm, groundAt(profile, m_fromKm)}, {m_toKm, groundAt(profile, m_toKm)}};
    }
    const auto mean = [&](const auto& term) {
        double sum = 0;
        for (const ProfilePoint& point : stretch) {
            sum += term(point);
        }
        return sum / static_cast<double>(stretch.size());
    };
    const double x = mean([](const ProfilePoint& p) { return p.km; });
    const double y = mean([](const ProfilePoint& p) { return p.topM(); });
    m_planeSlope = mean([&](const ProfilePoint& p) { return (p.km - x) * (p.topM() - y); }) /
                   mean([&](const ProfilePoint& p) { return square(p.km - x); });
    m_planeStartM = y - m_planeSlope * x;
    m_surface.roughnessM = std::sqrt(mean([&](const ProfilePoint& p) { return square(p.topM() - planeAt(p.km)); }));
}

double GroundReflection::shieldingOf(const Leg& leg, const ReflectionGeometry& geometry) const
{
    // On each side, the knife-edge loss of whatever stands outside the stretch and above the reflected ray.
    std::array<double, 2> nu{0, 0};
    for (std::size_t i = 1; i + 1 < leg.profile.size(); ++i) {
        const ProfilePoint& point = leg.profile[i];
        const bool before = point.km < geometry.d1Km;
        const double toAntenna = before ? point.km : leg.km() - point.km;
        const double toMirror = std::abs(point.km - geometry.d1Km);
        if ((point.km >= m_fromKm && point.km <= m_toKm) || toMirror == 0) {
            continue;
        }
        const double antenna = (before ? leg.fromAltitude() : leg.toAltitude()).metres;
        const double ray = std::lerp(antenna, planeAt(geometry.d1Km), toAntenna / (toAntenna + toMirror));
        const double above = point.topM() + earthBulgeM(toAntenna, toMirror, m_k) - ray;
        if (above > 0) {
            double& side = nu.at(before ? 0 : 1);
            side = std::max(side, std::numbers::sqrt2 * above / fresnelRadiusM(m_frequency, toAntenna, toMirror));
        }
    }
    const auto loss = [](double v) { return v > 0 ? p526::knifeEdgeLoss(v) : Db{}; };
    return amplitude(-loss(nu[0]) - loss(nu[1]));
}

std::optional<ReflectionGeometry> GroundReflection::geometryAt(AboveGround a, AboveGround b, double k) const
{
    return reflectionGeometry(m_distance, m_groundM[0] + a.metres - planeAt(0),
                              m_groundM[1] + b.metres - planeAt(m_distance.km()), k);
}

std::optional<ReflectedRay> GroundReflection::ray(AboveGround a, AboveGround b, double k) const
{
    const auto geometry = geometryAt(a, b, k);
    if (!geometry || geometry->d1Km < m_fromKm || geometry->d1Km > m_toKm) {
        return std::nullopt;
    }
    ReflectedRay out{*geometry, fresnelCoefficient(m_surface, m_frequency, m_polarization, geometry->grazingRad),
                     roughnessFactor(m_surface, m_frequency, geometry->grazingRad)};
    // The reflected ray leaves each antenna below the direct one, by the grazing angle plus the direct ray's slope.
    const double rise = std::atan((geometry->h2M - geometry->h1M) / m_distance.metres());
    const auto discrimination = [](const Pattern& pattern, double below) {
        return pattern.gain({0, -toDegrees(below)}) - pattern.gain({});
    };
    out.antennas = amplitude(std::min(Db{}, discrimination(m_patterns[0], geometry->grazingRad + rise) +
                                                discrimination(m_patterns[1], geometry->grazingRad - rise)));
    out.shielding = m_shielding;
    out.level = twoRayLevel(std::polar(out.strength(), std::arg(out.fresnel)), geometry->pathDifferenceM, m_frequency);
    return out;
}

std::optional<double> GroundReflection::halfPeriodM(Side side) const
{
    constexpr double step = 0.01;
    const auto here = geometryAt(m_heights[0], m_heights[1], m_k);
    const auto lower = geometryAt({m_heights[0].metres - (side == Side::A ? step : 0)},
                                  {m_heights[1].metres - (side == Side::B ? step : 0)}, m_k);
    if (!here || !lower) {
        return std::nullopt;
    }
    return m_frequency.wavelengthM() / 2 * step / (here->pathDifferenceM - lower->pathDifferenceM);
}

std::optional<double> GroundReflection::bestSpacingM(Side side) const
{
    const auto half = halfPeriodM(side);
    return half ? std::optional(*half * (2 * std::max(0.0, std::ceil((3 / *half - 1) / 2)) + 1)) : std::nullopt;
}

} // namespace visada
