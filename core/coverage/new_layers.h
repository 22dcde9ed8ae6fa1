#pragma once

#include "core/project/project.h"

namespace visada {

/// Adds the layer under an unused name, as the only visible one.
Id addOnTop(Project& project, Coverage layer, const Text& name);

/// Adds a transmitter at a station, and a layer of field strength where the project has no layer yet.
Id addTransmitter(Project& project, const Id& station);

/// Adds a layer with the propagation settings of another, if one is given, and hides the layers under it.
Id addLayer(Project& project, Shows shows, const Id& like);

/// Adds a copy of a layer under another model, and the difference between the two, which it returns.
Id addComparison(Project& project, const Id& layer, const std::string& model);

/// A layer of a broadcast station or of a single-frequency network.
Id addLayerOf(Project& project, Shows shows, const ItemRef& subject);

} // namespace visada
