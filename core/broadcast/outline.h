#pragma once

#include "core/geo/geodesy.h"

#include <span>

namespace visada {

/// Linear between values at evenly spaced azimuths from north.
double valueAround(std::span<const double> values, double azimuthDeg);

/// A contour, by its distance on evenly spaced radials from north.
struct Outline {
    Place centre;
    std::vector<double> km;
    bool unreached = false;   ///< The field is still above its level where the curves end.
    bool uncorrected = false; ///< Terrain that a correction needs is missing.

    double azimuthDeg(std::size_t radial) const
    {
        return 360.0 * static_cast<double>(radial) / static_cast<double>(km.size());
    }
    double kmAt(double azimuth) const { return valueAround(km, azimuth); }
    Place placeAt(double azimuth) const { return destination(centre, azimuth, Distance::fromKm(kmAt(azimuth))); }
    double longestKm() const;
    double areaKm2() const;
    bool holds(Place place) const;
    /// At every so many degrees, closed.
    std::vector<Place> ring(int stepDeg = 1) const;
};

} // namespace visada
