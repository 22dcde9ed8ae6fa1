#pragma once

#include "core/coverage/loss_cache.h"
#include "core/project/coexistence.h"
#include "core/project/project.h"
#include "core/result/study.h"

namespace visada {

/// Checks a scenario, runs it and its sweep, and explains them. A detail of the study is an event's number.
/// Throws an Error with every fault of the scenario. A shard does its share of the events and returns no figures.
Study studyScenario(const Project& project, const Id& scenario, LossCache& cache, Progress& progress,
                    const OnPartial& onPartial = {});

/// A femtocell beside a TV receiver, with the catalogue's systems.
Id addScenario(Project& project);
/// A femtocell, which joins the scenario if there is one of that id.
Id addInterferingLink(Project& project, const Id& scenario);

} // namespace visada
