#include "core/propagation/n002.h"

#include <algorithm>

namespace visada::n002 {
namespace {

constexpr double freeClearance = 0.6;
constexpr double stretchFromM = 10'000;
constexpr double stretchToM = 50'000;

/// The mean of eq. (23) between two distances.
double meanFresnelRadiusM(Frequency frequency, double d, double from, double to)
{
    const auto integral = [&](double x) {
        const double u = std::clamp(2 * x / d - 1, -1.0, 1.0);
        return u * std::sqrt(1 - square(u)) + std::asin(u);
    };
    return std::sqrt(frequency.wavelengthM() * d) * d / 8 * std::max(0.0, integral(to) - integral(from)) / (to - from);
}

std::size_t firstBeyond(const SeenGround& relief, std::size_t end, double metres)
{
    const std::span x = relief.x().first(end);
    return static_cast<std::size_t>(std::ranges::upper_bound(x, metres) - x.begin());
}

Roughness roughnessOf(const SeenGround& relief, std::size_t end, Frequency frequency, double from, double to)
{
    const std::span x = relief.x();
    const std::span ground = relief.ground();
    const std::size_t first = firstBeyond(relief, end, from);
    const std::size_t beyond = firstBeyond(relief, end, to);
    const auto groundBefore = [&](std::size_t i, double at) {
        return std::lerp(ground[i - 1], ground[i], (at - x[i - 1]) / (x[i] - x[i - 1]));
    };
    double highest = std::max(groundBefore(first, from), groundBefore(beyond, to));
    double lowest = std::min(groundBefore(first, from), groundBefore(beyond, to));
    for (const double height : ground.subspan(first, beyond - first)) {
        highest = std::max(highest, height);
        lowest = std::min(lowest, height);
    }
    return {from / 1000, to / 1000, highest, lowest, meanFresnelRadiusM(frequency, x[end], from, to)};
}

/// Eq. (25), which gives no gain.
SmoothLoss planeEarth(Frequency frequency, double km, double h1, double h2)
{
    return {.h1M = h1, .h2M = h2, .loss = {std::max(0.0, 87.6 + 20 * std::log10(km / (h1 * h2 * frequency.mhz())))}};
}

/// Table 6, interpolated. Its last value holds up to a clearance of 0.2, where eq. (25) gives the same.
Db grazingLoss(double clearance)
{
    return {std::max(18.0, std::min(25 - 40 * clearance, 27 - 60 * clearance))};
}

/// Eq. (27) to (31). An obstructed path loses no less than Table 6 gives a grazing one.
SmoothLoss curvedEarth(Frequency frequency, double km, double h1, double h2)
{
    const double root = std::cbrt(frequency.mhz());
    const auto gain = [](double x) { return Db{38 * std::log10(x) + 0.4 * square(x) + 5.4 * x - 7}; };
    SmoothLoss out{h1, h2, 0.0272 * std::sqrt(h1) * root, 0.0272 * std::sqrt(h2) * root};
    out.gain1 = gain(out.x1);
    out.gain2 = gain(out.x2);
    out.distanceLoss = {0.0867 * km * root - 9.615};
    out.loss = std::max(out.distanceLoss - out.gain1 - out.gain2, grazingLoss(0));
    return out;
}

} // namespace

const Prediction& Solver::solve(const SeenGround& relief, std::size_t end)
{
    const double d = relief.x()[end];
    const assis::Construction& construction = m_obstacles.solve(relief, end);
    m_result.terrainCase = Case::Clear;
    m_result.loss = {};
    m_result.clearance = construction.clearance;
    m_result.roughness =
        roughnessOf(relief, end, m_frequency, d > stretchFromM + 1 ? stretchFromM : 0, std::min(d, stretchToM));
    m_result.roughElsewhere.reset();
    m_result.smooth = {};
    m_result.obstacles.hills.clear();
    m_result.obstacles.loss = {};
    m_result.nearShare = 0;
    if (construction.clearance >= freeClearance) {
        return m_result;
    }
    if (!m_result.roughness.rough()) {
        m_result.roughElsewhere = roughElsewhere(relief, end);
    }
    if (m_result.roughness.rough() || m_result.roughElsewhere) {
        m_result.obstacles = construction;
        solveRough(relief, end);
    } else {
        solveSmooth(relief, end, construction.criticalM);
    }
    return m_result;
}

/// Without this, a mountain at 5 km from the transmitter would leave a path over a plain smooth.
std::optional<Roughness> Solver::roughElsewhere(const SeenGround& relief, std::size_t end) const
{
    const std::span x = relief.x();
    const double d = x[end];
    const double slope = (relief.y()[end] + m_rxHeight.metres - relief.txY()) / d;
    const auto intrudes = [&](std::size_t i) {
        const double fresnel = std::sqrt(m_frequency.wavelengthM() * x[i] * (d - x[i]) / d);
        return relief.txY() + slope * x[i] - relief.y()[i] < freeClearance * fresnel;
    };
    for (const auto& [from, to] : {std::pair{0.0, 1000 * m_result.roughness.fromKm}, std::pair{stretchToM, d}}) {
        if (to <= from + 1) {
            continue;
        }
        const Roughness part = roughnessOf(relief, end, m_frequency, from, to);
        for (std::size_t i = firstBeyond(relief, end, from); part.rough() && i < end && x[i] <= to; ++i) {
            if (intrudes(i)) {
                return part;
            }
        }
    }
    return std::nullopt;
}

/// Each antenna above the least-squares line through the ground, or above its own ground where that is lower.
std::pair<double, double> Solver::effectiveHeights(const SeenGround& relief, std::size_t end) const
{
    const auto [atStart, atEnd] = relief.fittedLine(end);
    return {relief.txHeight().metres + std::max(0.0, relief.ground()[0] - atStart),
            m_rxHeight.metres + std::max(0.0, relief.ground()[end] - atEnd)};
}

void Solver::solveSmooth(const SeenGround& relief, std::size_t end, double criticalM)
{
    const double d = relief.x()[end];
    if (m_result.clearance > 0.2) {
        // Eq. (26): the plane touches the point of least clearance, and the heights are as the distances to it.
        const double d1 = criticalM;
        const double d2 = d - d1;
        const double gap = m_result.clearance * std::sqrt(m_frequency.wavelengthM() * d1 * d2 / d);
        m_result.terrainCase = Case::PlaneEarth;
        m_result.smooth = planeEarth(m_frequency, d / 1000, gap * d / (2 * d2), gap * d / (2 * d1));
    } else if (m_result.clearance >= 0) {
        m_result.terrainCase = Case::Grazing;
        m_result.smooth.loss = grazingLoss(m_result.clearance);
    } else {
        const auto [h1, h2] = effectiveHeights(relief, end);
        m_result.terrainCase = Case::Curvature;
        m_result.smooth = curvedEarth(m_frequency, d / 1000, h1, h2);
    }
    m_result.loss = m_result.smooth.loss;
}

/// Eq. (34) sets in gradually: as a near hill's loss grows to the 6 dB of grazing, and from 0.12·d in to 0.1·d.
void Solver::solveRough(const SeenGround& relief, std::size_t end)
{
    const double d = relief.x()[end];
    double nearStart = 0;
    double nearEnd = 0;
    for (const assis::Hill& hill : m_result.obstacles.hills) {
        const auto shareAt = [&](double metres) {
            return std::clamp((0.12 - metres / d) / 0.02, 0.0, 1.0) * std::min(1.0, hill.loss().value / 6);
        };
        nearStart = std::max(nearStart, shareAt(hill.vertex.x));
        nearEnd = std::max(nearEnd, shareAt(d - hill.vertex.x));
    }
    const double share = std::max(nearStart, nearEnd);
    m_result.terrainCase = share > 0 ? Case::NearEnd : Case::Obstacles;
    m_result.nearShare = share;
    m_result.loss = m_result.obstacles.loss;
    if (share > 0) {
        // The equivalent plane passes through the foot of an antenna that has an obstacle near it.
        const auto [h1, h2] = effectiveHeights(relief, end);
        const auto towards = [&](double effective, double mast, double near) {
            return effective * std::pow(mast / effective, near / share);
        };
        m_result.smooth = planeEarth(m_frequency, d / 1000, towards(h1, relief.txHeight().metres, nearStart),
                                     towards(h2, m_rxHeight.metres, nearEnd));
        m_result.loss = {std::max(0.0, m_result.loss.value + share * (m_result.smooth.loss.value - 6))};
    }
}

Db freeSpaceLoss(Frequency frequency, Distance distance)
{
    return {32.5 + 20 * std::log10(frequency.mhz() * distance.km())};
}

Db additionalLoss(const Profile& profile, AboveGround txHeight, AboveGround rxHeight, Frequency frequency)
{
    requireAntennas(frequency, txHeight, rxHeight);
    const SeenGround relief(profile, txHeight, standardK);
    return Solver(frequency, rxHeight).solve(relief, relief.last()).loss;
}

} // namespace visada::n002
