#pragma once

#include "core/propagation/n002.h"
#include "core/result/result.h"

namespace visada::n002 {

/// The steps from free space to the additional loss, with the case of terrain that applied and why.
Section working(const Prediction& prediction, Frequency frequency, Distance length);

} // namespace visada::n002
