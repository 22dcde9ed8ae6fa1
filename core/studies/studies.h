#pragma once

// The one way in to every study and layer of a project, for the window, the report and the command line.

#include "core/coverage/study.h"
#include "core/result/study.h"

namespace visada {

/// True for the kinds of item that have a Study.
bool hasStudy(Kind kind);
/// Those that a report or a run holds: the proposed broadcast stations, and every other item with a study.
std::vector<ItemRef> reportedStudies(const Project& project);
/// The word that Study::kind has for it.
const char* studyKind(Kind kind);

/// Throws an Error that names the item and the cause.
Study runStudy(const Project& project, const ItemRef& ref, LossCache& cache, Progress& progress,
               const OnPartial& onPartial = {});
/// False where the study of that kind cannot differ between two states of a project.
bool studyMayDiffer(Kind kind, const Project& before, const Project& after);

/// studyLayer() and layerInputs(), for a layer of any kind.
std::shared_ptr<const Layer> computeLayer(const Project& project, const Id& id, LossCache& cache, Detail detail,
                                          Progress& progress);
Row inputsOfLayer(const Project& project, const Id& id);
/// The layers that are of a study's item.
std::vector<const Coverage*> layersOf(const Project& project, const ItemRef& ref);

} // namespace visada
