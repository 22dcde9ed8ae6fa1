#pragma once

#include "core/propagation/itm/real.h"

#include <array>

namespace visada::itm {

template <class Real>
struct Terminal {
    Real effectiveHeight; ///< he
    Real horizonDistance; ///< dL
    Real horizonAngle;    ///< θe, above the horizontal.
};

/// All that the model knows of the ground and the air between the antennas.
template <class Real>
struct Path {
    Real distance;
    Real refractivity;                  ///< Ns
    Real earthRadius;                   ///< The effective one.
    Real irregularity;                  ///< Δh
    std::array<Terminal<Real>, 2> ends; ///< The transmitter, then the receiver.
};

/// Ns at a height above the sea, TN 101 eq. (4.3).
inline double surfaceRefractivity(double n0, double heightM)
{
    return n0 * exp(-heightM / 9460);
}

/// TN 101 eq. (4.4). The radius turns infinite at Ns = 549, so Ns is held at 500; Doubt::Refractivity reports it.
inline double effectiveRadius(double refractivity)
{
    return 1 / (157e-9 * (1 - 0.04665 * exp(min(refractivity, 500.0) / 179.3)));
}

/// Δh(s)/Δh: the share of the irregularity that shows over a distance, ERL 79 eq. (3).
template <class Real>
Real irregularityShare(const Real& distance)
{
    return 1 - 0.8 * exp(distance * (-1 / 50e3));
}

/// σh(s), the r.m.s. deviation of the ground within the first Fresnel zone.
template <class Real>
Real roughness(const Path<Real>& path, const Real& distance)
{
    const Real deltaH = path.irregularity * irregularityShare(distance);
    return 0.78 * deltaH * exp(-0.5 * sqrt(sqrt(deltaH)));
}

template <class Real>
Real smoothHorizon(const Path<Real>& path, const Real& effectiveHeight)
{
    return sqrt(2 * effectiveHeight * path.earthRadius);
}

/// A terminal with the median horizon of such terrain, Algorithm eq. (3.3) and (3.4).
template <class Real>
Terminal<Real> medianTerminal(const Path<Real>& path, const Real& he)
{
    const Real smooth = smoothHorizon(path, he);
    const Real shortening = exp(0.07 * sqrt(path.irregularity / max(he, 5.0)));
    return {he, smooth / shortening, (0.65 * path.irregularity * (shortening - 1) - 2 * he) / smooth};
}

/// Antennas that see each other have no horizons in the profile. They get median ones, and are raised where those
/// would fall short of each other.
template <class Real, class Condition>
void estimateHorizons(Path<Real>& path, const Condition& inSight)
{
    if (!anyOf(inSight)) {
        return;
    }
    const Real reach = medianTerminal(path, path.ends[0].effectiveHeight).horizonDistance +
                       medianTerminal(path, path.ends[1].effectiveHeight).horizonDistance;
    const Real raising = squared(max(path.distance / reach, 1.0));
    for (Terminal<Real>& end : path.ends) {
        const Terminal<Real> median = medianTerminal(path, end.effectiveHeight * raising);
        end = {choose(inSight, median.effectiveHeight, end.effectiveHeight),
               choose(inSight, median.horizonDistance, end.horizonDistance),
               choose(inSight, median.horizonAngle, end.horizonAngle)};
    }
}

/// What the two horizons of a path amount to.
template <class Real>
struct Reach {
    explicit Reach(const Path<Real>& path)
        : actual(path.ends[0].horizonDistance + path.ends[1].horizonDistance),
          smooth(smoothHorizon(path, path.ends[0].effectiveHeight) + smoothHorizon(path, path.ends[1].effectiveHeight)),
          angle(max(path.ends[0].horizonAngle + path.ends[1].horizonAngle, -actual / path.earthRadius))
    {}

    Real actual; ///< dL
    Real smooth; ///< dLs, over a smooth earth.
    Real angle;  ///< θe
};

/// Attenuation that grows evenly with distance.
template <class Real>
struct Line {
    Real intercept;
    Real slope;
    Real at(const Real& distance) const { return intercept + slope * distance; }
};

} // namespace visada::itm
