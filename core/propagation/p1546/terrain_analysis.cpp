#include "core/propagation/p1546/terrain_analysis.h"

#include "core/base/error.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace visada::p1546 {
namespace {

/// The elevation, on a flat earth, that clears the ground within reach of an antenna at the first of the points. The
/// second point always counts.
template <class Iterator>
double clearanceDeg(const Iterator& first, const Iterator& end, AboveGround height, double reachKm)
{
    const ProfilePoint& foot = *first;
    double steepest = -HUGE_VAL;
    for (auto point = std::next(first); point != end; ++point) {
        const double km = std::abs(point->km - foot.km);
        if (km > reachKm + reachSlackKm && std::isfinite(steepest)) {
            break;
        }
        steepest = std::max(steepest, (point->groundM - foot.groundM - height.metres) / (1000 * km));
    }
    return toDegrees(std::atan(steepest));
}

/// Each point stands for the path up to half way to its neighbours.
double seaShareOf(const LandProfile& profile)
{
    double sea = 0;
    double land = 0;
    for (std::size_t i = 1; i < profile.points.size(); ++i) {
        const double km = profile.points[i].km - profile.points[i - 1].km;
        for (const Zone zone : {profile.zones.at(i - 1), profile.zones.at(i)}) {
            (zone == Zone::Inland ? land : sea) += km;
        }
    }
    return sea / (sea + land);
}

} // namespace

double meanGroundM(const Profile& profile)
{
    const double to = std::min(profile.back().km, txReachKm);
    const double from = 0.2 * to;
    double area = 0;
    double length = 0;
    for (std::size_t i = 1; i < profile.size() && profile[i].km <= to + reachSlackKm; ++i) {
        if (profile[i - 1].km >= from - reachSlackKm) {
            const double km = profile[i].km - profile[i - 1].km;
            area += km * std::midpoint(profile[i - 1].groundM, profile[i].groundM);
            length += km;
        }
    }
    return length > 0 ? area / length : groundAt(profile, std::midpoint(from, to));
}

Input withTerrain(Input input, const LandProfile& profile)
{
    const Profile& points = profile.points;
    visada::requireValid(points);
    if (!input.txHeight) {
        throw Error(Text::format("%1: %2", "tx_height_m", Text::tr("it is missing.")));
    }
    const AboveGround mast = *input.txHeight;
    const std::size_t last = points.size() - 1;
    input.distance = Distance::fromKm(points[last].km);
    input.seaShare = seaShareOf(profile);
    input.txGround = {points[0].groundM};
    input.rxGround = {points[last].groundM};
    input.effectiveHeightM = (input.txGround + mast).metres - meanGroundM(points);
    input.hbM = input.effectiveHeightM;
    input.rxArea = receiverArea(profile.cover.at(last), profile.zones.at(last));
    input.txClutterM = points[0].clutterM;
    input.rxClutterM = points[last].clutterM;
    input.txClearanceDeg = clearanceDeg(points.begin(), points.end(), mast, txReachKm);
    input.rxClearanceDeg = clearanceDeg(points.rbegin(), points.rend(), input.rxHeight, rxReachKm);
    return input;
}

Input withTerrainFromBase(Input input, const LandProfile& profile)
{
    const Input forward = withTerrain(input, profile);
    LandProfile reversed = profile;
    std::ranges::reverse(reversed.points);
    std::ranges::reverse(reversed.cover);
    std::ranges::reverse(reversed.zones);
    for (ProfilePoint& point : reversed.points) {
        point.km = profile.points.back().km - point.km;
    }
    input.txHeight = std::exchange(input.rxHeight, input.txHeight.value_or(AboveGround{}));
    const Input backward = withTerrain(input, reversed);
    const auto standing = [](const Input& from) {
        return std::pair(from.txHeight.value_or(AboveGround{}).metres > from.txClutterM.value_or(0),
                         from.effectiveHeightM);
    };
    return standing(backward) > standing(forward) ? backward : forward;
}

} // namespace visada::p1546
