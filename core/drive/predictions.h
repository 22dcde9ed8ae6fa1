#pragma once

// A drive test's readings, averaged, beside what each model predicts for them.

#include "core/coverage/loss_cache.h"
#include "core/drive/calibration_fit.h"
#include "core/project/drive_test.h"
#include "core/project/project.h"

namespace visada::drive {

struct Sample {
    Place place;
    double level = 0; ///< In the drive test's unit.
    std::size_t readings = 1;
    double km = 0;
    Cover cover = Cover::Open;
    std::size_t fold = 0;
};

struct ModelLevels {
    std::string key;
    Text name;
    std::vector<double> levels; ///< For each sample; NaN where the model has none.
    std::vector<Text> warnings;
};

struct Predictions {
    std::vector<Sample> samples;
    std::vector<ModelLevels> models;
    Notices notices;
    double blockKm = 0;
    /// The ground, the transmitter and its pattern, from which any path can be worked out again. Its map has no cells.
    std::shared_ptr<const LossMap> site;

    const ModelLevels& of(const std::string& model) const;
    std::vector<Residual> residualsOf(const ModelLevels& model) const;
};

inline constexpr std::size_t mostSamples = 50'000;
/// Physical optics marches every path, so beyond this it is compared only where it is the model to calibrate.
inline constexpr std::size_t mostMarched = 200;

/// The layer that a drive test predicts with: that of the usual settings, at its receiver's height.
Coverage layerOf(const DriveTest& test);

/// Throws an Error that names the cause where nothing can be compared. It is kept in the cache, so that a change to
/// the calibration alone repeats no path.
std::shared_ptr<const Predictions> predict(const Project& project, const DriveTest& test, LossCache& cache,
                                           Progress& progress);

} // namespace visada::drive
