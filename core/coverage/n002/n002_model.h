#pragma once

#include "core/coverage/model.h"

namespace visada {

/// Norm N002/91, always at k = 4/3: E = 106.8 + ERP − 20·log(d) − Am. n002::additionalLoss() gives Am alone. Throws an
/// Error on impossible settings.
ModelPtr makeN002Model(const ModelSettings& settings);

} // namespace visada
