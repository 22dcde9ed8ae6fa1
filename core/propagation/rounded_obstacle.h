#pragma once

#include "core/units/units.h"

namespace visada::p526 {

/// ITU-R P.526-15 §4.2: one rounded obstacle. Its height and distances run to the vertex where the rays over it meet.
struct RoundedObstacle {
    /// The polynomial of T rises up to about this m and then falls without bound, so a greater m counts as this.
    static constexpr double greatestM = 10;

    double nu = 0;
    double m = 0;  ///< As computed, even beyond greatestM.
    double mn = 0; ///< The product, which stays finite as the radius goes to 0.
    Db knifeEdge;  ///< J(ν)
    Db curvature;  ///< T(m, n); 0 where the fit is negative, and where the obstacle is too low for J.

    Db loss() const { return knifeEdge + curvature; }
};

/// The height is that above the ray, and the radius may be 0. All lengths are in metres.
RoundedObstacle roundedObstacle(Frequency frequency, double d1M, double d2M, double heightM, double radiusM);

} // namespace visada::p526
