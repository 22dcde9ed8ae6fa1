#pragma once

#include "core/propagation/p526.h"

#include <array>

namespace visada::p526 {

/// Receivers go to the vector code this many at a time: a multiple of every vector's length.
inline constexpr std::size_t batchSize = 64;
using Column = std::array<float, batchSize>;

/// What delta-Bullington needs of each path, whatever the earth's radius.
struct PathBatch {
    Column steps{};
    Column riseM{};     ///< Of the receiving antenna over the transmitting one.
    Column txSmoothM{}; ///< Each antenna's height above the smooth surface.
    Column rxSmoothM{};
    Column seaFraction{};
};

/// What the paths of a sweep have in common, at one effective radius.
struct Sphere {
    Sphere(Frequency frequency, Polarization polarization, double effectiveRadiusKm)
        : radiusKm(effectiveRadiusKm), wavelengthM(frequency.wavelengthM()), cbrtGhz(std::cbrt(frequency.ghz())),
          landAdmittance(surfaceAdmittance({frequency, polarization}, landGround, 1)),
          seaAdmittance(surfaceAdmittance({frequency, polarization}, seaGround, 1))
    {}

    /// The size of SightBatch::edge at ν = −0.78, below which an edge costs nothing, times the path's steps.
    double harmlessEdge(double stepKm) const { return square(0.78) * 500 * wavelengthM * stepKm; }

    double radiusKm;
    double wavelengthM;
    double cbrtGhz;
    double landAdmittance; ///< K for a radius of 1 km.
    double seaAdmittance;
};

} // namespace visada::p526
