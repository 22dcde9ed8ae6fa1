#pragma once

#include "core/coverage/model.h"

namespace visada {

/// Free space over the slant range plus Deygout's construction over rounded obstacles. assis::additionalLoss() gives
/// that second part alone. Throws an Error on impossible settings.
ModelPtr makeAssisModel(const ModelSettings& settings);

} // namespace visada
