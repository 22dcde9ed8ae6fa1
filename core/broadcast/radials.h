#pragma once

// The terrain along a station's radials.

#include "core/broadcast/contour_curves.h"
#include "core/terrain/terrain.h"

namespace visada {

/// The ground at a site, and its mean from 3 to 15 km on evenly spaced radials from north.
struct MeanTerrain {
    double groundM = NAN;
    std::vector<double> meanM; ///< NaN on a radial that lacks terrain.
    Text fault;                ///< What is lacking.
    bool doubtful = false;     ///< Some of it is filled in, or taken as sea.
};

/// From 121 points on each radial.
MeanTerrain meanTerrain(const Terrain& terrain, Place site, std::size_t radials);

/// One radial whose contour depends on more of the terrain than its HNMT.
struct DetailedRadial {
    Place site;
    double azimuthDeg = 0;
    double antennaM = 0; ///< Above sea level.
    double hnmtM = 0;
    Frequency frequency;
    bool shortPathHeights = false;
    bool clearanceAngle = false;
};

/// The farthest place, to 100 m, at which the field of 1 kW is still at the level. Throws an Error where terrain is
/// missing.
double farthestCrossingKm(const Terrain& terrain, const ContourCurves& curves, const DetailedRadial& radial,
                          double level);

} // namespace visada
