#pragma once

#include "core/studies/studies.h"
#include "ui/report/pages.h"

namespace visada {

/// The report of one study, to be signed, with a sheet for each of the layers given. For a worker thread.
Pages layOutStudy(const Project& project, const ItemRef& ref, const Study& study,
                  const std::vector<std::shared_ptr<const Layer>>& layers, const Terrain& terrain, Progress& progress);

} // namespace visada
