#pragma once

#include "core/coverage/layer.h"

namespace visada {

/// How a ray leaves the transmitter: for the receiver, or for the horizon that hides it.
struct Departure {
    double elevationDeg = 0;
    bool hidden = false;
};
Departure departureOf(const ModelSettings& settings, const Profile& profile);

/// The ground of a loss map from its site to a place, as the single-path models take it. Throws an Error where terrain
/// is missing.
LandProfile profileTo(const LossMap& map, const Terrain& terrain, Place place,
                      Distance longestStep = Distance::fromKm(INFINITY));

/// Adds the sections of one source's path to a place, and its profile unless the result has one.
void addSourcePath(Result& result, const Layer& layer, const Source& source, const Terrain& terrain, Place place,
                   const std::string& key);

/// The single paths behind a layer's value at a place, each with its working; the profile is that of the first. They
/// are those of the strongest transmitter and, for C/I, of its interferers; for a difference, those of both layers.
/// Throws an Error beyond the layer and where terrain is missing.
Result probe(const Layer& layer, const Terrain& terrain, Place place);

} // namespace visada
