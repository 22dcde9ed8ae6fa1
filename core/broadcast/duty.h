#pragma once

#include "core/broadcast/plan.h"
#include "core/coverage/loss_cache.h"

namespace visada {

/// The coverage of a municipality's urban census tracts inside the protected contour.
struct Duty {
    double neededPercent = 0;
    double insideKm2 = 0;
    double coveredKm2 = 0;
    double unknownKm2 = 0; ///< For want of terrain.
    double people = 0;     ///< 0 where the tracts have no population.
    double coveredPeople = 0;
    double unknownPeople = 0;

    double areaPercent() const { return insideKm2 > 0 ? 100 * coveredKm2 / insideKm2 : 0; }
    double peoplePercent() const { return people > 0 ? 100 * coveredPeople / people : NAN; }
    bool met() const { return areaPercent() >= neededPercent || peoplePercent() >= neededPercent; }
    /// True where it is met if all that is not known is covered.
    bool couldBeMet() const
    {
        return Duty{neededPercent, insideKm2, coveredKm2 + unknownKm2, 0, people, coveredPeople + unknownPeople}.met();
    }
};

/// By the rules' model at the protected level. Empty where the rules have no such duty, and, with a warning, where the
/// project has no tracts for the station's municipality.
std::optional<Duty> coverageDuty(const BroadcastPlan& plan, const EmissionPtr& emission, LossCache& cache,
                                 NoticeLog& log, Progress& progress);

} // namespace visada
