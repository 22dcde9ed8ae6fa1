// ITU-R P.1546-6 Annex 7: the curves in a climate other than the temperate one.

#include "core/base/error.h"
#include "core/propagation/p1546/formulas.h"
#include "core/propagation/p1546/interpolation.h"

#include <algorithm>

namespace visada::p1546 {
namespace {

double climateByDistance(double km)
{
    return (1 - std::exp(-km / 50)) * std::exp(-km / 6000);
}

double maximumRiseAt(double gradient, double km)
{
    return 0.007 * std::max(0.0, temperateGradients.front() - gradient) * climateByDistance(km);
}

void adjustFamily(Family& family, std::size_t time, double gradient, bool sea)
{
    const double deltaN = temperateGradients.at(time) - gradient;
    const double k = deltaN > 0 ? 14.94 - 6.693e-6 * square(1494 - deltaN) : 0.08 * deltaN;
    for (std::size_t d = 0; d < nominalKm.size(); ++d) {
        const double maximum = maximumField(nominalKm[d], nominalPercents.at(time), sea ? 1 : 0);
        const double raised = maximum + maximumRiseAt(gradient, nominalKm[d]);
        const double lowest = family[d].front();
        double moved = std::min(lowest + k * climateByDistance(nominalKm[d]), raised);
        if (deltaN > 0) {
            moved = std::max(moved, raised - std::max(0.0, maximum - lowest));
        }
        // Each height keeps its place between the 10 m curve and the maximum.
        const double scale = maximum - lowest > 1e-3 ? (raised - moved) / (maximum - lowest) : 1;
        for (double& field : family[d]) {
            field = moved + (field - lowest) * scale;
        }
    }
}

} // namespace

Curves Curves::forClimate(const Gradients& gradients) const
{
    for (const double gradient : gradients) {
        requireRange("gradient_per_km", gradient, -1500, 100);
    }
    Curves adjusted = *this;
    adjusted.m_gradients = gradients;
    for (std::size_t i = 0; i < m_families.size(); ++i) {
        const std::size_t time = i % nominalPercents.size();
        adjustFamily(adjusted.m_families[i], time, gradients.at(time), i >= familiesPerSurface);
    }
    return adjusted;
}

double Curves::maximumRise(double km, double percent) const
{
    if (!raisesMaximum()) {
        return 0;
    }
    const Bracket time = timeBracket(percent);
    return std::lerp(maximumRiseAt(m_gradients.at(time.lower), km), maximumRiseAt(m_gradients.at(time.lower + 1), km),
                     time.share);
}

} // namespace visada::p1546
