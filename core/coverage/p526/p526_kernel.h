#pragma once

#include "core/coverage/p526/batch.h"

namespace visada::p526 {

struct LossBatch {
    PathBatch paths;
    Column edge{}; ///< SightBatch::edge over the clutter.
    Column lossDb{};
};

/// Fills in the first `count` losses: the loss at 1 km, the spreading from there, and the diffraction.
void computeLosses(const Sphere& sphere, double stepKm, Db atOneKm, std::size_t count, LossBatch& batch);

} // namespace visada::p526
