#include "core/coexistence/masks.h"

#include "core/base/error.h"

#include <algorithm>

namespace visada {
namespace {

[[noreturn]] void refuseMask(const Mask& mask, const Text& cause)
{
    throw Error(Text::format("%1: %2", schemaOf(Kind::Mask).title(mask), cause));
}

bool isSymmetrical(const Mask& mask)
{
    return std::ranges::none_of(mask.points, [](const Mask::Point& point) { return point.offsetMHz < 0; });
}

template <class Level>
MaskCurve curveOf(const std::vector<Mask::Point>& table, bool mirrored, const Level& level)
{
    std::vector<MaskCurve::Point> points;
    points.reserve(table.size());
    for (const Mask::Point& point : table) {
        points.push_back({point.offsetMHz, level(point)});
    }
    std::ranges::stable_sort(points, {}, &MaskCurve::Point::mhz);
    return {std::move(points), mirrored};
}

double between(const MaskCurve::Point& a, const MaskCurve::Point& b, double mhz)
{
    return std::isinf(a.db + b.db) ? -HUGE_VAL : a.db + (b.db - a.db) * (mhz - a.mhz) / (b.mhz - a.mhz);
}

} // namespace

MaskCurve::MaskCurve(std::vector<Point> points) : m_points(std::move(points))
{
    if (!m_points.empty() && m_points.front().mhz >= 0) {
        mirror();
    }
}

MaskCurve::MaskCurve(std::vector<Point> points, bool mirrored) : m_points(std::move(points))
{
    if (mirrored) {
        mirror();
    }
}

void MaskCurve::mirror()
{
    std::vector<Point> mirrored(m_points.rbegin(), m_points.rend());
    std::ranges::for_each(mirrored, [](Point& point) { point.mhz = -point.mhz; });
    m_points.insert(m_points.begin(), mirrored.begin(), mirrored.end());
}

double MaskCurve::at(double mhz) const
{
    // On a step the outer value holds, on either side of the carrier.
    const auto next = mhz < 0 ? std::ranges::lower_bound(m_points, mhz, {}, &Point::mhz)
                              : std::ranges::upper_bound(m_points, mhz, {}, &Point::mhz);
    if (next == m_points.begin() || next == m_points.end()) {
        return next == m_points.end() ? m_points.back().db : next->db;
    }
    return between(*(next - 1), *next, mhz);
}

double MaskCurve::integral(double fromMHz, double toMHz) const
{
    constexpr double nepers = std::numbers::ln10 / 10;
    double sum = 0;
    for (std::size_t i = 0; !empty() && i <= m_points.size(); ++i) {
        const Point a = i == 0 ? Point{fromMHz, m_points.front().db} : m_points[i - 1];
        const Point b = i == m_points.size() ? Point{toMHz, m_points.back().db} : m_points[i];
        const double from = std::max(fromMHz, a.mhz);
        const double width = std::min(toMHz, b.mhz) - from;
        if (width > 0 && !std::isinf(a.db + b.db)) {
            const double rise = nepers * (b.db - a.db) * width / (b.mhz - a.mhz);
            sum += std::exp(nepers * between(a, b, from)) * width * (rise == 0 ? 1 : std::expm1(rise) / rise);
        }
    }
    return sum;
}

Spectrum::Spectrum(const Mask& mask) : Spectrum(mask.points, isSymmetrical(mask))
{
    if (mask.type != MaskType::Emission) {
        refuseMask(mask, Text::tr("it is a blocking mask, where one of emission is needed."));
    }
    if (relative.empty() || relative.points().front().mhz == relative.points().back().mhz) {
        refuseMask(mask, Text::tr("it needs points at two offsets or more."));
    }
}

Spectrum::Spectrum(const std::vector<Mask::Point>& points, bool mirrored)
{
    const auto perMHz = [](const Mask::Point& p) { return Db::fromRatio(1000 / p.referenceKHz).value; };
    relative = curveOf(points, mirrored, [&](const Mask::Point& p) { return p.level + perMHz(p); });
    if (std::ranges::any_of(points, [](const Mask::Point& p) { return p.floorDbm.has_value(); })) {
        floor =
            curveOf(points, mirrored, [&](const Mask::Point& p) { return p.floorDbm.value_or(-HUGE_VAL) + perMHz(p); });
    }
}

Spectrum::Spectrum(double widthMHz)
    : relative({{widthMHz / 2, -Db::fromRatio(widthMHz).value}, {widthMHz / 2, -HUGE_VAL}})
{}

double Spectrum::occupiedMHz(double share) const
{
    const double first = relative.points().front().mhz;
    const double last = relative.points().back().mhz;
    const double whole = relative.integral(first, last);
    const auto edge = [&](double below) {
        double low = first;
        double high = last;
        for (int i = 0; i < 60; ++i) {
            const double middle = (low + high) / 2;
            (relative.integral(first, middle) < below * whole ? low : high) = middle;
        }
        return low;
    };
    return edge((1 + share) / 2) - edge((1 - share) / 2);
}

bool hasDistributions(const Mask& mask)
{
    return std::ranges::any_of(mask.points, [](const Mask::Point& p) {
        return !(p.drawnOffset.empty() && p.drawnLevel.empty() && p.drawnReference.empty() && p.drawnFloor.empty());
    });
}

MaskCurve blockingCurve(const Mask& mask)
{
    if (mask.type == MaskType::Emission || mask.points.empty()) {
        refuseMask(mask, mask.points.empty() ? Text::tr("it has no point.")
                                             : Text::tr("it is an emission mask, where one of blocking is needed."));
    }
    return blockingCurve(mask.points, isSymmetrical(mask));
}

MaskCurve blockingCurve(const std::vector<Mask::Point>& points, bool mirrored)
{
    return curveOf(points, mirrored, [](const Mask::Point& p) { return p.level; });
}

} // namespace visada
