#pragma once

#include "core/base/notice.h"
#include "core/base/progress.h"
#include "core/project/broadcast.h"
#include "core/project/project.h"

namespace visada {

struct ImportedPlan {
    std::vector<BroadcastStation> stations;
    Notices notices; ///< The rows that are left out, each with its line and cause, and what was assumed.
};

/// The TV and FM rows of ANATEL's basic plan, as its XML or as a table. Throws an Error naming the file where it is
/// neither, is damaged, or has no such row.
ImportedPlan readBasicPlan(const std::string& path, Progress& progress);

/// Adds the stations. One whose id in the plan the project has already is replaced by the newer row.
void addPlanStations(Project& project, const std::vector<BroadcastStation>& stations);

} // namespace visada
