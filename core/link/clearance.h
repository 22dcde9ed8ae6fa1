#pragma once

#include "core/base/notice.h"
#include "core/geo/profile.h"
#include "core/project/project.h"

namespace visada {

/// What must be kept clear under one atmosphere: the bulge at k, a share of the first Fresnel radius, and a margin.
struct ClearanceRule {
    double k = standardK;
    double share = 1;
    double marginM = 0;
};

/// The three cases of a design, in this order: median k, minimum k and the user's k.
using ClearanceRules = std::array<ClearanceRule, 3>;
ClearanceRules clearanceRules(const Criteria& criteria, Frequency frequency, Distance distance);

/// One profile point against the ray. All lengths but km are in metres.
struct ClearancePoint {
    double km = 0;
    double topM = 0; ///< Ground and clutter, above sea level.
    double bulgeM = 0;
    double rayM = 0; ///< Above sea level, before the bulge is taken off.
    double fresnelM = 0;
    double requiredM = 0; ///< The share of the Fresnel radius, and the margin.

    double clearanceM() const { return rayM - topM - bulgeM; }
    double inFresnelRadii() const { return clearanceM() / fresnelM; }
    double spareM() const { return clearanceM() - requiredM; }
};

struct Clearance {
    ClearanceRule rule;
    ClearancePoint narrowest; ///< With the least clearance in Fresnel radii.
    ClearancePoint critical;  ///< The one that needs the most height.
    ClearancePoint governsA;  ///< The one that sets the least height at A while B stays as it is.
    ClearancePoint governsB;
    AboveGround leastA; ///< Never below 0.
    AboveGround leastB;

    bool met() const { return critical.spareM() >= -1e-6; }
    bool blocked() const { return narrowest.clearanceM() < 0; }
};

/// For a profile of three points or more. Its two ends are no obstacles.
Clearance analyseClearance(const Profile& profile, AboveGround a, AboveGround b, Frequency frequency,
                           const ClearanceRule& rule);

/// The profile with the obstacles standing on it, and points added at their edges so that none falls between samples.
/// Where an obstacle and the profile's own clutter overlap, the taller counts.
Profile withObstacles(Profile profile, const std::vector<Obstacle>& obstacles);

/// A user's profile stretched to the distance between its stations. Warns beyond 0.1 %, and throws an Error beyond 2 %.
Profile fittedProfile(Profile profile, double km, NoticeLog& log);

/// The profile with points interpolated so that no step is longer than 100 m or an eighth of the path: the earth
/// bulges between the points of a sparse profile too.
Profile densified(const Profile& profile);

} // namespace visada
