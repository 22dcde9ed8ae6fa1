#pragma once

// What a lesson's formulas can ask of the models that the studies use.

#include "core/base/text.h"

#include <span>

namespace visada::learn {

struct EngineFunction {
    const char* name;
    int arguments;
    const char* reference;
    /// Throws an Error for impossible input, and adds a warning for input outside the model's range.
    double (*call)(std::span<const double> a, std::vector<Text>& warnings);
};

std::span<const EngineFunction> engineFunctions();

} // namespace visada::learn
