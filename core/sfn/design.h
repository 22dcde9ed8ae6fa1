#pragma once

#include "core/coverage/loss_cache.h"
#include "core/design/proposal.h"
#include "core/result/study.h"

namespace visada {

/// The delays and power trims that serve the most people, or area, with the figures before and after.
Advice adviseDelays(const Project& project, const Id& network, LossCache& cache, Progress& progress);

struct Regrouped {
    Study study;
    Project project; ///< With the new channels and their networks.
};

/// One channel for each broadcaster of a microregion: with the fewest new conflicts, then the fewest channels, then the
/// fewest stations changed. Throws an Error where the region has no stations, or more broadcasters than channels.
Regrouped regroup(const Project& project, const Id& regrouping, const Terrain& terrain, Progress& progress);
Advice adviseRegrouping(const Project& project, const Id& regrouping, const Terrain& terrain, Progress& progress);

} // namespace visada
