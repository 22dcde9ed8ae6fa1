#pragma once

#include "core/propagation/optics/march.h"
#include "core/propagation/seen_ground.h"

namespace visada::optics {

/// The loss beyond free space to a receiver in sight over the point `end`, at any angle: the direct ray and the
/// shortest one that a face of the ground reflects. Where no face reflects, the ground is a knife edge that leaves
/// that clearance, in Fresnel radii.
Db twoRayLoss(const Radio& radio, const SeenGround& relief, std::size_t end, AboveGround rxHeight, double clearance);

} // namespace visada::optics
