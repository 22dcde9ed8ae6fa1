#pragma once

#include "core/broadcast/fields.h"
#include "core/sfn/reception.h"

namespace visada::sfn {

/// The fields of a network and of the stations that disturb it, in every cell of its map, with the people there.
struct Scene {
    Grid grid;
    double radiusKm = 0; ///< Of the disc that is mapped.
    Signals arrivals;
    std::vector<Service> known;  ///< Uncovered wherever every signal is known.
    std::vector<Source> sources; ///< The members first.
    std::shared_ptr<const Census> census;
    std::vector<float> people;
    Notices notices;
    bool preview = false;
    Row key;
};

/// From the cache where none of its inputs has changed: delays, trims and the guard are not among them.
std::shared_ptr<const Scene> sceneOf(const Project& project, const CheckedSfn& sfn, LossCache& cache, Detail detail,
                                     Progress& progress);
/// Likewise; the trims are among its inputs.
std::shared_ptr<const Received> receivedIn(const Scene& scene, const Receiver& receiver, LossCache& cache,
                                           Progress& progress);

/// Gives each cell a measure, or NaN, and its service.
void measureCells(const Scene& scene, const Received& received, const Receiver& receiver, Measure what,
                  std::vector<float>& values, std::vector<Service>& service, Progress& progress);

/// The names of the classes of Fate.
std::vector<Text> fateNames();

} // namespace visada::sfn
