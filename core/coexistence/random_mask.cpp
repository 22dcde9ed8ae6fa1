#include "core/coexistence/random_mask.h"

namespace visada::coexistence {

RandomMask::RandomMask(std::vector<Point> points)
    : m_points(std::move(points)),
      m_mirrored(std::ranges::none_of(m_points, [](const Point& point) { return point.offsetMHz.mean() < 0; }))
{}

std::vector<Mask::Point> RandomMask::draw(Random& random) const
{
    std::vector<Mask::Point> drawn;
    drawn.reserve(m_points.size());
    for (const Point& point : m_points) {
        const double mhz = point.offsetMHz(random);
        drawn.push_back({m_mirrored ? std::abs(mhz) : mhz, point.level(random), point.referenceKHz(random),
                         point.floorDbm ? std::optional((*point.floorDbm)(random)) : std::nullopt});
    }
    return drawn;
}

Spectrum RandomMask::emission(Random& random) const
{
    return {draw(random), m_mirrored};
}

MaskCurve RandomMask::blocking(Random& random) const
{
    return blockingCurve(draw(random), m_mirrored);
}

} // namespace visada::coexistence
