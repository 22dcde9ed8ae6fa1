#pragma once

// For the models that give one median loss for all times, and spread it over locations by a log-normal law.

#include "core/coverage/model.h"

namespace visada {

/// Throws an Error for a percentage, a deviation or a refractivity gradient that is impossible.
void requireMedianSettings(const ModelSettings& settings);
/// What the percentage of locations adds: ITU-R P.1812-8 §4.7.
Db lossForLocations(const ModelSettings& settings);
/// Warns that any percentage of time gives the median.
void warnOfTime(std::vector<Text>& warnings, std::string_view model, const ModelSettings& settings);

} // namespace visada
