#pragma once

#include "core/coverage/loss_cache.h"
#include "core/design/proposal.h"
#include "core/result/study.h"

namespace visada {

/// Each model's errors against a drive test, and a calibration of one with its gain on points held out of the fit.
/// A detail of the study is a point's number. Throws an Error that names the cause.
Study studyDriveTest(const Project& project, const Id& id, LossCache& cache, Progress& progress);

/// Proposes a layer of the transmitter with that calibration.
Advice adviseCalibration(const Project& project, const Id& id, LossCache& cache, Progress& progress);

} // namespace visada
