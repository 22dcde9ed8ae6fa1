#pragma once

// Least squares for a calibration, and its test on points that it has not seen.

#include "core/coverage/model.h"

namespace visada::drive {

struct Residual {
    double km = 0;
    Cover cover = Cover::Open;
    double errorDb = 0; ///< The prediction less the measurement: the loss that the model lacks.
    std::size_t fold = 0;
};

inline constexpr std::size_t foldCount = 5;
inline constexpr std::size_t fewestPoints = 10; ///< For a calibration, and for a clutter loss of their own.

struct ErrorStatistics {
    double count = 0;
    double meanDb = NAN;
    double deviationDb = NAN; ///< About the mean, over n.
    double rmseDb = NAN;
};
ErrorStatistics statisticsOf(std::span<const double> errors);

struct Terms {
    bool slope = true;
    bool clutter = true;
};

/// Minimises the squared error. The commonest surroundings have no clutter loss, nor have those with too few points.
/// A slope is fitted only where the logarithms of the distances deviate by 0.05 or more.
Calibration fitCalibration(std::span<const Residual> residuals, Terms terms);

/// Each point's error under the calibration fitted to the other folds; NaN where those are empty.
std::vector<double> heldOutErrors(std::span<const Residual> residuals, Terms terms);

} // namespace visada::drive
