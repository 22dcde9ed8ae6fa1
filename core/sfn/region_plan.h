#pragma once

#include "core/base/progress.h"
#include "core/broadcast/plan.h"

namespace visada::sfn {

/// Stations of one broadcaster that lie within a guard of one another.
struct Group {
    std::vector<const BroadcastStation*> stations;
    double spanKm = 0;
    int channel = 0; ///< The one that it is given.
};

struct AddedConflict {
    const BroadcastStation* first = nullptr;
    const BroadcastStation* second = nullptr;
    int firstChannel = 0;
    int secondChannel = 0;
};

struct RegionPlan {
    std::vector<Group> groups;
    std::vector<AddedConflict> conflicts;
    bool proven = false;
};

/// The stations must be the plan's own. Throws an Error where their groups need more channels than there are.
RegionPlan planRegion(const BroadcastPlan& plan, const std::vector<const BroadcastStation*>& stations, double guardUs,
                      Progress& progress);

} // namespace visada::sfn
