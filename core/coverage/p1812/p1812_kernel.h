#pragma once

#include "core/coverage/p526/batch.h"
#include "core/propagation/p1812/input.h"

namespace visada::p1812 {

using p526::Column;

/// What the paths of one radial have in common.
struct SweepConstants {
    explicit SweepConstants(const Input& input);
    void aim(double azimuthDeg, double radialStepKm);

    p526::Sphere median;
    p526::Sphere beta;
    double ghz;
    double freeSpaceDb; ///< At 1 km.
    double scatterDb;
    double ductDb;
    double lgPercent;    ///< log p
    double timeQuantile; ///< I(p/100)
    /// False at 50 % of the time, where the diffraction at the radius of β0 has no weight.
    bool needsBeta;
    double sinLat;
    double cosLat;
    double northward = 0; ///< cos(latitude)·cos(azimuth)
    double stepKm = 0;
};

/// One terminal of each path.
struct TerminalBatch {
    Column horizonKm{};
    Column slope{}; ///< SightBatch's slope to the horizon.
    Column effectiveM{};
};

struct LossBatch {
    p526::PathBatch paths;
    Column medianEdge{}; ///< SightBatch::edge over the clutter, at each radius.
    Column betaEdge{};
    TerminalBatch tx;
    TerminalBatch rx;
    Column roughnessM{};
    Column longestLandKm{};
    Column longestInlandKm{};
    Column seaCouplingDb{}; ///< Act + Acr
    Column locationDb{};
    Column lossDb{};
};

/// Fills in the first `count` losses.
void computeLosses(const SweepConstants& constants, std::size_t count, LossBatch& batch);

} // namespace visada::p1812
