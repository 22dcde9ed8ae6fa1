#pragma once

#include "core/coverage/loss_cache.h"
#include "core/project/efficiency.h"
#include "core/project/project.h"
#include "core/result/study.h"

namespace visada {

/// How efficiently one system uses the spectrum. Throws an Error that names it and the cause.
Study studySpectrumUse(const Project& project, const Id& system, LossCache& cache, Progress& progress);
/// Systems against the reference of their class, and across classes by the common measure.
Study compareSpectrumUses(const Project& project, const Id& comparison, LossCache& cache, Progress& progress);

/// A generic system of the class, with usual figures.
Id addSpectrumUse(Project& project, UseClass useClass, Place near);
/// The study of a link, a sector, a TV or FM station or a network.
Id addSpectrumUseOf(Project& project, const ItemRef& subject);

} // namespace visada
