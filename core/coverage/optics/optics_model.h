#pragma once

#include "core/coverage/model.h"

namespace visada {

/// Free space over the slant range plus the loss of a Fresnel–Kirchhoff march over the bare ground. Throws an Error on
/// impossible settings; a path or a sweep throws one where its march would be too large.
ModelPtr makePhysicalOpticsModel(const ModelSettings& settings);

} // namespace visada
