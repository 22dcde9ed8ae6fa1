#include "core/coverage/p526/radial_paths.h"

#include <algorithm>

namespace visada::p526 {

void RadialPaths::start(const Radial& radial, int last)
{
    m_radial = &radial;
    m_flat.load(radial, last, Skyline::Surface::Bare, txAboveSeaM(), INFINITY);
    m_zones = p1812::ZoneWalk(radial.zones[0]);
    m_border = 0;
    findBorder();
    m_sums.resize(static_cast<std::size_t>(last) + 1);
    Sums sums;
    for (int x = 1; x <= last; ++x) {
        const double ground = radial.groundM[x];
        sums = {sums.heights + ground, sums.moment + ground * x};
        m_sums[x] = sums;
    }
}

void RadialPaths::findBorder()
{
    const std::span<const Zone> zones = m_radial->zones;
    const Zone own = zones[m_border];
    m_border = static_cast<int>(std::find_if(zones.begin() + m_border, zones.end(), [&](Zone z) { return z != own; }) -
                                zones.begin());
}

RadialPaths::Path RadialPaths::pathTo(int n)
{
    const Radial& radial = *m_radial;
    for (; m_border <= n; findBorder()) {
        m_zones.step(radial.stepKm * (m_border - 1), radial.stepKm * m_border, radial.zones[m_border]);
    }
    // §4.5.2: v1/d and v2/d², gathered by point for equal steps.
    const double first = radial.groundM[0];
    const double last = radial.groundM[n];
    const double perStep = 1.0 / n;
    const double v1 = (first + 2 * m_sums[n].heights - last) * perStep;
    const double v2 = (first + 6 * m_sums[n].moment - (3.0 * n + 1) * last) * square(perStep);
    return {last + m_rxHeight.metres, {2 * v1 - v2, v2 - v1}, m_zones.upTo(radial.stepKm * n)};
}

void RadialPaths::advance(std::span<const int> samples, PathBatch& batch)
{
    const double hts = txAboveSeaM();
    for (std::size_t row = 0; row < samples.size(); ++row) {
        const Path& path = m_paths[row] = pathTo(samples[row]);
        batch.steps[row] = static_cast<float>(samples[row]);
        batch.riseM[row] = static_cast<float>(path.rxAboveSeaM - hts);
        batch.txSmoothM[row] = static_cast<float>(hts - path.fit.startM);
        batch.rxSmoothM[row] = static_cast<float>(path.rxAboveSeaM - path.fit.endM);
        batch.seaFraction[row] = static_cast<float>(path.zones.seaFraction);
    }
    // §4.5.2: the smooth surface is the fitted line, lowered beneath any obstruction and beneath the ground at its
    // ends.
    m_flat.obstructions(batch, samples.size(), m_sights);
    const auto txMast = static_cast<float>(m_txHeight.metres);
    const auto rxMast = static_cast<float>(m_rxHeight.metres);
    for (std::size_t row = 0; row < samples.size(); ++row) {
        const float share = m_sights.obstructionM[row] / (m_sights.txSlope[row] + m_sights.rxSlope[row] + 1e-30F);
        batch.txSmoothM[row] = std::max(txMast, batch.txSmoothM[row] + share * m_sights.txSlope[row]);
        batch.rxSmoothM[row] = std::max(rxMast, batch.rxSmoothM[row] + share * m_sights.rxSlope[row]);
    }
}

} // namespace visada::p526
