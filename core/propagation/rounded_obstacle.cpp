#include "core/propagation/rounded_obstacle.h"

#include "core/propagation/p526.h"

#include <algorithm>

namespace visada::p526 {

RoundedObstacle roundedObstacle(Frequency frequency, double d1M, double d2M, double heightM, double radiusM)
{
    const double wavelength = frequency.wavelengthM();
    const double nearness = 1 / d1M + 1 / d2M;
    const double size = std::cbrt(pi * radiusM / wavelength);
    RoundedObstacle out;
    out.nu = heightM * std::sqrt(2 * nearness / wavelength); // §4.1
    out.m = nearness * wavelength / pi * square(size);       // §4.2: r·(d1 + d2)/(d1·d2)/(πr/λ)^(1/3)
    out.mn = nearness * heightM * size;                      // §4.2, with n = h·(πr/λ)^(2/3)/r
    out.knifeEdge = knifeEdgeLoss(out.nu);
    if (out.knifeEdge.value > 0) {
        const double m = std::min(out.m, RoundedObstacle::greatestM);
        const double grazing = (7.2 + 3.6 * m) * std::sqrt(m) - 2 * m - 0.8 * square(m);
        const double shadow = out.mn <= 4 ? 12.5 * out.mn : 17 * out.mn - 6 - 20 * std::log10(out.mn);
        out.curvature = {std::max(0.0, grazing + shadow)};
    }
    return out;
}

} // namespace visada::p526
