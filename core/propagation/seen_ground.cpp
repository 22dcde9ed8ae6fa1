#include "core/propagation/seen_ground.h"

#include "core/base/error.h"

#include <algorithm>

namespace visada {

SeenGround::SeenGround(const Profile& profile, AboveGround txHeight, double k)
{
    requireValid(profile);
    requireRange("distance_km", profile.back().km, 0, 20'000);
    requirePositive("k", k);
    for (std::vector<double>* column : {&m_x, &m_ground, &m_y, &m_areas, &m_moments}) {
        column->reserve(profile.size());
    }
    m_horizons.reserve(profile.size());
    start(profile.front().groundM, txHeight, k);
    for (const ProfilePoint& point : std::span(profile).subspan(1)) {
        extend(point.km, point.groundM);
    }
}

void SeenGround::start(double groundM, AboveGround txHeight, double k)
{
    m_txHeight = txHeight;
    m_radiusM = 1000 * k * earthRadiusKm;
    m_x.assign(1, 0);
    m_ground.assign(1, groundM);
    m_y.assign(1, groundM);
    m_horizons.assign(1, 0);
    m_areas.assign(1, 0);
    m_moments.assign(1, 0);
}

std::size_t SeenGround::extend(double km, double groundM)
{
    const double fromX = m_x.back();
    const double fromGround = m_ground.back();
    // Two distances that differ in kilometres may round to one in metres.
    const double x = std::max(1000 * km, fromX + 1e-6);
    const auto parts = static_cast<int>((x - fromX) / longestStepM - 1e-6) + 1;
    for (int part = 1; part < parts; ++part) {
        const double share = static_cast<double>(part) / parts;
        append(std::lerp(fromX, x, share), std::lerp(fromGround, groundM, share));
    }
    append(x, groundM);
    return last();
}

void SeenGround::append(double x, double groundM)
{
    const double fromX = m_x.back();
    const double fromGround = m_ground.back();
    const double y = groundM - square(x) / (2 * m_radiusM);
    m_horizons.push_back(horizonOf(m_x.size(), x, y));
    m_areas.push_back(m_areas.back() + (x - fromX) * (groundM + fromGround));
    m_moments.push_back(m_moments.back() + (x - fromX) * (groundM * (2 * x + fromX) + fromGround * (x + 2 * fromX)));
    m_x.push_back(x);
    m_ground.push_back(groundM);
    m_y.push_back(y);
}

std::size_t SeenGround::horizonOf(std::size_t end, double x, double y) const
{
    std::size_t point = end - 1;
    while (point > 0) {
        const std::size_t before = m_horizons[point];
        const double beforeY = before == 0 ? txY() : m_y[before];
        if ((m_y[point] - beforeY) * (x - m_x[before]) > (y - beforeY) * (m_x[point] - m_x[before])) {
            break;
        }
        point = before;
    }
    return point;
}

void SeenGround::stretchString(std::size_t end, AboveGround rxHeight, std::vector<std::size_t>& knots) const
{
    knots.assign({end, horizonOf(end, m_x[end], m_y[end] + rxHeight.metres)});
    while (knots.back() > 0) {
        knots.push_back(m_horizons[knots.back()]);
    }
    std::ranges::reverse(knots);
}

std::pair<double, double> SeenGround::fittedLine(std::size_t end) const
{
    const double d = m_x[end];
    return {(2 * m_areas[end] * d - m_moments[end]) / square(d), (m_moments[end] - m_areas[end] * d) / square(d)};
}

void requireAntennas(Frequency frequency, AboveGround txHeight, AboveGround rxHeight)
{
    requirePositive("frequency_mhz", frequency.mhz());
    requireRange("tx_height_m", txHeight.metres, 0.01, 30'000);
    requireRange("rx_height_m", rxHeight.metres, 0.01, 30'000);
}

} // namespace visada
