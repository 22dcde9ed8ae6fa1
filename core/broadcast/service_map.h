#pragma once

#include "core/broadcast/fields.h"

namespace visada {

/// A station's field over a disc, against the field that reception needs there. Fields are in dBµV/m.
struct ServiceField {
    Grid grid;
    Bearings bearings;
    std::vector<float> wanted; ///< NaN where terrain is missing.
    float againstNoise = 0;
    std::vector<float> needed;    ///< Against noise and interference; NaN where terrain is missing.
    std::vector<Source> sources;  ///< The wanted one first.
    std::vector<double> ratiosDb; ///< Of each interferer.
    Disc disc;
    bool preview = false;
    Notices notices;
};

/// Among all its neighbours, out to the radius of the broadcast criteria.
ServiceField serviceFieldOf(const BroadcastPlan& plan, const EmissionPtr& emission, LossCache& cache, Detail detail,
                            Progress& progress);

/// A layer of the interference that a station suffers or causes. Throws an Error that names the cause.
std::shared_ptr<const Layer> studyStationLayer(const Project& project, const Coverage& settings, LossCache& cache,
                                               Detail detail, Progress& progress);

} // namespace visada
