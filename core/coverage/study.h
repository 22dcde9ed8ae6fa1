#pragma once

#include "core/coverage/layer.h"
#include "core/coverage/loss_cache.h"
#include "core/coverage/regions.h"
#include "core/project/project.h"

namespace visada {

/// Quick gives a coarse preview, unless the cache holds all the propagation at full detail.
enum class Detail { Quick, Full };

/// Computes one of a project's layers of transmitters. Throws an Error that names the layer or transmitter and the
/// cause; a request beyond a limit is refused before any work.
std::shared_ptr<const Layer> studyLayer(const Project& project, const Id& id, LossCache& cache, Detail detail,
                                        Progress& progress);

/// Gives a layer that has its values and sources its contours and, unless it is a preview, its notices, figures and
/// tables. `census` is called at most once, and puts what it has to say in the log.
void finishLayer(const Project& project, Layer& layer,
                 const std::function<std::shared_ptr<const Census>(NoticeLog&)>& census, Progress& progress);

/// A transmitter with its pattern, and no propagation yet.
Source sourceOf(const Project& project, const Transmitter& transmitter);
/// The propagation that a layer asks of one transmitter. Throws an Error where that has no station.
LossRequest requestFor(const Project& project, const Coverage& c, const Transmitter& t, const Terrain& terrain);

/// Adds the values of an item's fields, but for those of its look, to a list of inputs. The item may be null.
void addInputs(Row& inputs, Kind kind, const Item* item);

/// Every value that a layer's result depends on, which leaves out its colours, opacity and visibility.
Row layerInputs(const Project& project, const Id& id);

} // namespace visada
