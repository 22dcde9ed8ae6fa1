#include "core/propagation/optics/physical_optics.h"

#include "core/base/error.h"
#include "core/propagation/optics/rays.h"

#include <algorithm>

namespace visada::optics {
namespace {

// The wide band takes twice the cells. It serves steep rays, and wherever a column is small anyway.
constexpr double narrowBand = 0.4;
constexpr double wideBand = 0.8;

} // namespace

std::vector<Prediction> Solver::solve(const SeenGround& relief, std::span<const std::size_t> ends)
{
    const std::span x = relief.x();
    const std::span ground = relief.ground();
    std::vector<Prediction> out;
    std::map<Column, std::vector<std::size_t>> receivers;
    double longestStep = 0;
    std::size_t point = 0;
    for (const std::size_t end : ends) {
        for (; point < end; ++point) {
            longestStep = std::max(longestStep, x[point + 1] - x[point]);
        }
        out.push_back(plan(relief, end, longestStep));
        if (out.back().method == Method::March) {
            receivers[out.back().column].push_back(out.size() - 1);
        }
    }
    for (const auto& [column, indices] : receivers) {
        March& march = m_marches.try_emplace(column, m_radio, column).first->second;
        march.start(relief.txHeight(), relief.earthRadiusM());
        point = 0;
        for (const std::size_t index : indices) {
            for (; point < ends[index]; ++point) {
                march.advance(x[point + 1] - x[point], ground[point + 1] - ground[point]);
            }
            out[index].loss = march.lossAt(m_rxHeight, out[index].rangeM);
        }
    }
    return out;
}

/// Chooses the method, and gives the loss unless that needs a march.
Prediction Solver::plan(const SeenGround& relief, std::size_t end, double longestStepM)
{
    const std::span x = relief.x();
    const std::span y = relief.y();
    const double d = x[end];
    const double rxY = y[end] + m_rxHeight.metres;
    relief.stretchString(end, m_rxHeight, m_knots);
    const bool inSight = m_knots.size() == 2;

    // The string bends one way only, so it is steepest at an end.
    const std::size_t first = m_knots[1];
    const std::size_t last = m_knots[m_knots.size() - 2];
    const double leaving = ((inSight ? rxY : y[first]) - relief.txY()) / x[first];
    const double arriving = (rxY - (inSight ? relief.txY() : y[last])) / (d - x[last]) + d / relief.earthRadiusM();
    Prediction out{.rangeM = std::hypot(d, rxY - relief.txY()),
                   .steepest = std::max(std::abs(leaving), std::abs(arriving))};

    const double limit = Column::rayShare * wideBand;
    const double reflected = inSight ? (relief.txHeight().metres + m_rxHeight.metres) / d : 0;
    const bool marches = out.steepest <= limit && d >= 30 * m_radio.frequency.wavelengthM();
    if (!marches || reflected > limit) {
        const assis::Construction& obstacles = m_obstacles.solve(relief, end);
        // Five Fresnel radii below the ray, an edge changes the field by less than 0.3 dB.
        if (!marches || obstacles.clearance > 5) {
            out.method = inSight ? Method::Rays : Method::Obstacles;
            out.loss = inSight ? twoRayLoss(m_radio, relief, end, m_rxHeight, obstacles.clearance) : obstacles.loss;
            return out;
        }
    }
    const bool narrow = std::max(out.steepest, reflected) <= Column::rayShare * narrowBand &&
                        m_radio.frequency.mhz() > 150 && d > 1000 * m_radio.frequency.wavelengthM();
    out.column = columnFor(m_radio.frequency, narrow ? narrowBand : wideBand, d, longestStepM, rayHeightM(relief));
    return out;
}

/// The greatest height of the string above the lower end of any step that it spans.
double Solver::rayHeightM(const SeenGround& relief) const
{
    const std::span x = relief.x();
    const std::span y = relief.y();
    double height = 0;
    double fromY = relief.txY();
    for (std::size_t span = 1; span < m_knots.size(); ++span) {
        const std::size_t from = m_knots[span - 1];
        const std::size_t to = m_knots[span];
        const double toY = y[to] + (span + 1 == m_knots.size() ? m_rxHeight.metres : 0);
        const double slope = (toY - fromY) / (x[to] - x[from]);
        for (std::size_t i = from; i < to; ++i) {
            const double ray = fromY + slope * (x[slope > 0 ? i + 1 : i] - x[from]);
            height = std::max(height, ray - std::min(y[i], y[i + 1]));
        }
        fromY = toY;
    }
    return height;
}

void requireValid(const Radio& radio)
{
    requireRange("frequency_mhz", radio.frequency.mhz(), 10, 10'000);
    requireRange("permittivity", radio.surface.permittivity, 1, 100);
    requireRange("conductivity_sm", radio.surface.conductivitySm, 1e-5, 100);
}

Prediction predict(const Profile& profile, AboveGround txHeight, AboveGround rxHeight, const Radio& radio, double k)
{
    requireValid(radio);
    requireAntennas(radio.frequency, txHeight, rxHeight);
    const SeenGround relief(profile, txHeight, k);
    const std::size_t end = relief.last();
    return Solver(radio, rxHeight).solve(relief, {&end, 1}).front();
}

} // namespace visada::optics
