#pragma once

// ITU-R P.1546-6 Annex 6, steps 2 to 10: from the figures to any height, distance, frequency and time.

#include "core/propagation/p1546/curves.h"

#include <optional>

namespace visada::p1546 {

/// A value's place between two neighbouring nominal ones. Beyond the ends the share leaves 0 to 1, and extrapolates.
struct Bracket {
    std::size_t lower = 0;
    double share = 0;
};

Bracket distanceBracket(double km);   ///< §5, eq. (13).
Bracket frequencyBracket(double mhz); ///< §6, eq. (14).
Bracket timeBracket(double percent);  ///< §7, eq. (16).

struct CurvePoint {
    double mhz = 0;
    double percent = 0;
    double km = 0;                        ///< At least 1.
    double h1 = 0;                        ///< At least 1 m over the sea.
    double maximum = 0;                   ///< Emax, for the steps that are limited by it.
    std::optional<double> obstructionDeg; ///< θeff1, for a negative h1 by §4.3 a).
};

/// In dB(µV/m) for 1 kW e.r.p., on a path all of one surface, to a receiver at the height of the clutter.
double curveField(const Curves& curves, Surface surface, const CurvePoint& point);

} // namespace visada::p1546
