#pragma once

// The inputs of ITU-R P.1546-6 that come from a profile.

#include "core/propagation/p1546/prediction.h"

namespace visada::p1546 {

/// A point this near the end of a stretch is inside it, so that rounding does not decide.
inline constexpr double reachSlackKm = 1e-9;
inline constexpr double txReachKm = 15; ///< Of the mean ground (§3) and of the transmitter's clearance angle (§4.3 a).
inline constexpr double rxReachKm = 16; ///< Of the receiver's clearance angle (§11).

/// §3: the mean ground from 3 to 15 km, or from 0.2·d to d on a shorter path. As in the ITU's validation cases, it runs
/// from the first point inside that stretch to the last; with fewer than two, it is the ground at the stretch's middle.
double meanGroundM(const Profile& profile);

/// Inland water is open country, not sea.
constexpr Cover receiverArea(Cover cover, Zone zone)
{
    return cover == Cover::Water && zone == Zone::Inland ? Cover::Open : cover;
}

/// The input with its distance, sea share, effective heights, ground, clutter, area and clearance angles taken from the
/// profile, for its antenna heights. Throws an Error for an invalid profile or an absent txHeight.
Input withTerrain(Input input, const LandProfile& profile);

/// Annex 5 §1.1, for a path on which neither end is the base station by nature: the same, seen from the end that stands
/// above its clutter, or from the one with the greater effective height where both or neither do.
Input withTerrainFromBase(Input input, const LandProfile& profile);

} // namespace visada::p1546
