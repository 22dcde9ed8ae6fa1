#pragma once

#include "core/coverage/model.h"

namespace visada {

/// The model with a calibration's loss added to every path.
ModelPtr calibrated(ModelPtr model, const Calibration& calibration);

} // namespace visada
