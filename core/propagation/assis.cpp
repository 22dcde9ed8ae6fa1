#include "core/propagation/assis.h"

#include <algorithm>

namespace visada::assis {
namespace {

// Hills part gradually, so that no sample more or less makes a whole obstacle appear.
constexpr double joinedM = 250;
constexpr double apartM = 400;
constexpr double joinedDip = 0.05; ///< In Fresnel radii.
constexpr double apartDip = 0.25;
constexpr double harmlessNu = -0.78; ///< ITU-R P.526-15 eq. (31)

double apartByDistance(double metres)
{
    return std::clamp((metres - joinedM) / (apartM - joinedM), 0.0, 1.0);
}

double apartByDip(double dip)
{
    return std::clamp((dip - joinedDip) / (apartDip - joinedDip), 0.0, 1.0);
}

double heightAbove(Point start, Point end, Point point)
{
    return point.y - start.y - (end.y - start.y) * (point.x - start.x) / (end.x - start.x);
}

/// How far a hill reaches from its top towards `limit`, as the mean over all depths from 0 to `full` of the distance
/// at which the ground first lies that deep. Unlike the distance at any one depth, this is continuous in the heights.
template <class DepthAt>
double meanReach(std::span<const double> x, std::size_t top, double limit, double full, DepthAt depthAt)
{
    const double room = std::abs(limit - x[top]);
    double reach = 0;
    double walked = 0;
    double depth = 0;
    double deepest = 0;
    for (std::size_t i = top; walked < room && deepest < full;) {
        i = limit > x[top] ? i + 1 : i - 1;
        const double distance = std::abs(x[i] - x[top]);
        const double step = std::min(distance, room) - walked;
        const double next = depth + (depthAt(i) - depth) * step / (distance - walked);
        reach += step * (full - deepest);
        if (next > deepest) {
            const double bottom = std::min(next, full);
            reach -= step * (bottom - deepest) * (next - (bottom + deepest) / 2) / (next - depth);
            deepest = bottom;
        }
        depth = next;
        walked = std::min(distance, room);
    }
    return reach / full;
}

/// The half-width at full depth of the parabola whose two mean reaches add up to `reach`, with that room on each side.
double halfWidth(double reach, double lessRoom, double moreRoom)
{
    if (0.75 * reach <= lessRoom) {
        return 0.75 * reach;
    }
    const double cube = lessRoom * square(lessRoom) / 3;
    const auto excess = [&](double w) { return 2 * w / 3 + lessRoom - cube / square(w) - reach; };
    if (excess(moreRoom) <= 0) {
        const double shortfall = lessRoom + moreRoom - reach;
        return shortfall > 0 ? std::sqrt((cube + moreRoom * square(moreRoom) / 3) / shortfall) : HUGE_VAL;
    }
    double w = 0.75 * reach;
    for (int i = 0; i < 5; ++i) {
        w -= excess(w) / (2.0 / 3 + 2 * cube / (w * square(w)));
    }
    return w;
}

} // namespace

bool Construction::tooFlat() const
{
    return std::ranges::any_of(hills, [](const Hill& hill) { return hill.obstacle.m > 3 || hill.radiusM > 2e6; });
}

const Construction& Solver::solve(const SeenGround& relief, std::size_t end)
{
    m_relief = &relief;
    relief.stretchString(end, m_rxHeight, m_knots);
    soundDepths();
    findSummits();

    m_result.loss = {};
    m_result.hills.clear();
    m_pending.assign(1, {{knot(0)}, {knot(m_knots.size() - 1)}, 0, m_summits.size() - 1});
    for (std::size_t i = 0; i < m_pending.size(); ++i) {
        const SubPath path = m_pending[i];
        const Choice choice = mainSummit(path);
        if (i == 0) {
            m_result.clearance = -choice.nu / std::numbers::sqrt2;
            m_result.criticalM = relief.x()[m_summits[choice.summit].point];
        }
        if (choice.nu > harmlessNu) {
            count(path, choice);
        }
    }
    return m_result;
}

Point Solver::knot(std::size_t index) const
{
    if (index == 0) {
        return {0, m_relief->txY()};
    }
    const std::size_t point = m_knots[index];
    return {m_relief->x()[point], m_relief->y()[point] + (index + 1 == m_knots.size() ? m_rxHeight.metres : 0)};
}

double Solver::stringAt(double x) const
{
    const auto after = std::ranges::lower_bound(m_knots.begin() + 1, m_knots.end() - 1, x, {},
                                                [&](std::size_t point) { return m_relief->x()[point]; });
    const auto index = static_cast<std::size_t>(after - m_knots.begin());
    return -heightAbove(knot(index - 1), knot(index), {x, 0});
}

/// Between touching points that are joined, the ground counts as level with the string.
void Solver::soundDepths()
{
    const std::span x = m_relief->x();
    const std::span y = m_relief->y();
    const std::size_t end = m_knots.back();
    const double d = x[end];
    m_depths2.resize(end + 1);
    for (std::size_t span = 1; span < m_knots.size(); ++span) {
        const Point from = knot(span - 1);
        const Point to = knot(span);
        const bool betweenHills = span > 1 && span + 1 < m_knots.size();
        const double scale = square(betweenHills ? apartByDistance(to.x - from.x) : 1) * d / m_frequency.wavelengthM();
        const double slope = (to.y - from.y) / (to.x - from.x);
        const std::size_t stop = m_knots[span];
        for (std::size_t i = m_knots[span - 1] + 1; i < stop; ++i) {
            m_depths2[i] = scale * square(from.y + slope * (x[i] - from.x) - y[i]) / (x[i] * (d - x[i]));
        }
        m_depths2[stop] = 0;
    }
    m_depths2.front() = m_depths2.back() = 1e30; // The zone has no width at an antenna.
}

void Solver::findSummits()
{
    m_summits.clear();
    const std::size_t end = m_knots.back();
    double deepest = m_depths2[0];
    for (std::size_t i = 1; i < end; ++i) {
        const double here = m_depths2[i];
        deepest = std::max(deepest, here);
        if (here <= std::min(m_depths2[i - 1], m_depths2[i + 1])) {
            m_summits.push_back({i, std::sqrt(here), std::sqrt(deepest)});
            deepest = 0;
        }
    }
    m_summits.push_back({end, 0, HUGE_VAL});
}

/// The summit of greatest ν. One that counts only in part competes with that part of its intrusion.
Solver::Choice Solver::mainSummit(const SubPath& path)
{
    double dip = 0;
    for (std::size_t i = path.beyond; i > path.first; --i) {
        dip = std::max(dip, m_summits[i].dipBefore);
        m_summits[i - 1].dipAhead = dip;
    }
    const Point start = path.start.at;
    const Point end = path.end.at;
    const double slope = (end.y - start.y) / (end.x - start.x);
    const double scale = 2 * (end.x - start.x) / m_frequency.wavelengthM();
    Choice best;
    double bestScore = -HUGE_VAL;
    dip = 0;
    for (std::size_t i = path.first; i < path.beyond; ++i) {
        const Summit& summit = m_summits[i];
        dip = std::max(dip, summit.dipBefore);
        const double d1 = m_relief->x()[summit.point] - start.x;
        const double d2 = end.x - m_relief->x()[summit.point];
        const double height = m_relief->y()[summit.point] - start.y - slope * d1;
        const bool clear = height < 0 && scale * square(height) > square(harmlessNu) * d1 * d2;
        if (clear && (path.start.onHill || path.end.onHill)) {
            continue;
        }
        const auto apartFrom = [&](const End& other, double between, double metres) {
            return other.onHill ? apartByDip(between - std::max(other.depth, summit.depth)) * apartByDistance(metres)
                                : 1;
        };
        const double share = std::min(apartFrom(path.start, dip, d1), apartFrom(path.end, summit.dipAhead, d2));
        if (share > 0) {
            const double nu = height * std::sqrt(scale / (d1 * d2));
            if (const double score = share * (nu - harmlessNu); score > bestScore) {
                bestScore = score;
                best = {i, share, nu};
            }
        }
    }
    return best;
}

void Solver::count(const SubPath& path, const Choice& choice)
{
    const Summit& summit = m_summits[choice.summit];
    const std::span x = m_relief->x();
    const double top = x[summit.point];
    const auto depthAt = [&](std::size_t i) { return std::sqrt(m_depths2[i]) - summit.depth; };
    Hill hill{path.start.at, path.end.at, vertexOf(path, summit)};
    hill.fromM = top - meanReach(x, summit.point, hill.start.x, joinedDip, depthAt);
    hill.toM = top + meanReach(x, summit.point, hill.end.x, joinedDip, depthAt);
    hill.heightM = heightAbove(hill.start, hill.end, hill.vertex);
    hill.radiusM = radiusOf(path, summit);
    hill.share = path.weight * choice.share;
    hill.obstacle = p526::roundedObstacle(m_frequency, hill.vertex.x - hill.start.x, hill.end.x - hill.vertex.x,
                                          hill.heightM, hill.radiusM);
    m_result.loss = m_result.loss + hill.loss();
    if (m_result.hills.empty() || hill.loss().value >= 0.005) {
        m_result.hills.push_back(hill);
    }

    // A hill that just enters the zone adds nothing itself, so the sub-paths that it makes must not count at once.
    const double weight = path.weight * std::min(1.0, choice.share * (1 - choice.nu / harmlessNu));
    const double underString = stringAt(top) - m_relief->y()[summit.point];
    const auto endAt = [&](double at) { return End{{at, stringAt(at) - underString}, summit.depth, true}; };
    if (hill.fromM > hill.start.x) {
        m_pending.push_back({path.start, endAt(hill.fromM), path.first, choice.summit, weight});
    }
    if (hill.toM < hill.end.x) {
        m_pending.push_back({endAt(hill.toM), path.end, choice.summit + 1, path.beyond, weight});
    }
}

/// ITU-R P.526-15 §4.2: where the rays from the sub-path's ends over the hill meet. Under the ray it is the summit.
Point Solver::vertexOf(const SubPath& path, const Summit& summit) const
{
    const std::span x = m_relief->x();
    const std::span y = m_relief->y();
    const Point start = path.start.at;
    const Point end = path.end.at;
    const Point top{x[summit.point], y[summit.point]};
    const double height = heightAbove(start, end, top);
    if (height <= 0) {
        return top;
    }
    const double slope = (end.y - start.y) / (end.x - start.x);
    const auto angleFrom = [&](const End& from) {
        const Point eye = from.at;
        const bool ahead = eye.x > top.x;
        const double toTop = height / std::abs(top.x - eye.x);
        double angle = toTop;
        double own = 1;
        for (std::size_t i = summit.point; own > 0;) {
            i = ahead ? i + 1 : i - 1;
            const double distance = ahead ? eye.x - x[i] : x[i] - eye.x;
            if (distance <= 0) {
                break;
            }
            own = std::min(own, 1 - apartByDip(std::sqrt(m_depths2[i]) - summit.depth));
            own = std::min(own, from.onHill ? apartByDistance(distance) : 1);
            angle = std::max(angle, toTop + own * ((y[i] - start.y - slope * (x[i] - start.x)) / distance - toTop));
        }
        return angle;
    };
    const double fromStart = angleFrom(path.start);
    const double fromEnd = angleFrom(path.end);
    const double d1 = (end.x - start.x) * fromEnd / (fromStart + fromEnd);
    return {start.x + d1, start.y + (slope + fromStart) * d1};
}

/// ITU-R P.526-15 §4.2: r = x²/2y of the parabola that has the hill's cross-section down to one Fresnel radius below
/// its top. No hill is flatter than the earth.
double Solver::radiusOf(const SubPath& path, const Summit& summit) const
{
    const std::span x = m_relief->x();
    const std::span y = m_relief->y();
    const Point start = path.start.at;
    const Point end = path.end.at;
    const Point top{x[summit.point], y[summit.point]};
    const double d1 = top.x - start.x;
    const double d2 = end.x - top.x;
    const double fresnel = std::sqrt(m_frequency.wavelengthM() * d1 * d2 / (d1 + d2));
    const double tangent = ((top.y - start.y) / d1 + (end.y - top.y) / d2) / 2;
    const auto depthAt = [&](std::size_t i) { return top.y + tangent * (x[i] - top.x) - y[i]; };
    const double reach =
        meanReach(x, summit.point, start.x, fresnel, depthAt) + meanReach(x, summit.point, end.x, fresnel, depthAt);
    const double width = halfWidth(reach, std::min(d1, d2), std::max(d1, d2));
    return std::min(square(width) / (2 * fresnel), m_relief->earthRadiusM());
}

Db additionalLoss(const Profile& profile, AboveGround txHeight, AboveGround rxHeight, Frequency frequency, double k)
{
    requireAntennas(frequency, txHeight, rxHeight);
    const SeenGround relief(profile, txHeight, k);
    return Solver(frequency, rxHeight).solve(relief, relief.last()).loss;
}

} // namespace visada::assis
