#pragma once

#include "core/coverage/model.h"

namespace visada {

/// The model of a key such as "p1812". Throws an Error for an unknown key, or settings that the model cannot take.
ModelPtr makeModel(std::string_view key, const ModelSettings& settings);

/// The longest step that a single path's profile may have for that model. Infinite where half a cell is enough.
Distance longestStepFor(std::string_view key);

} // namespace visada
