#pragma once

#include "core/coverage/study.h"

namespace visada {

/// A layer of a single-frequency network. Throws an Error that names the cause.
std::shared_ptr<const Layer> studyNetworkLayer(const Project& project, const Coverage& settings, LossCache& cache,
                                               Detail detail, Progress& progress);

} // namespace visada
