#pragma once

// A drive test's charts and its dots on the map.

#include "core/drive/predictions.h"

namespace visada::drive {

const char* unitOf(const DriveTest& test);

/// `calibrated` is each sample's error under the fitted calibration; empty for none.
std::vector<Chart> chartsOf(const DriveTest& test, const Predictions& predictions,
                            const std::vector<double>& calibrated);
std::vector<MapShape> dotsOf(const DriveTest& test, const Predictions& predictions,
                             const std::vector<double>& calibrated);

} // namespace visada::drive
