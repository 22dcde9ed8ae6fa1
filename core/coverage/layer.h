#pragma once

#include "core/coverage/source.h"

namespace visada {

struct Contour {
    double level = 0;
    std::vector<Place> points; ///< Longitudes run on as the grid's do.
};

/// What a cell counts as in a layer's figures. From Uncovered on it is computed.
enum class Service : std::uint8_t { Beyond, NotComputed, Uncovered, Covered };

struct Layer;

/// What the values of a layer mean, where another study makes it.
struct LayerMeaning {
    const char* unit = "";
    Text method;
    Text criterion;          ///< Which cells count as covered.
    std::vector<Text> names; ///< For a map of classes, whose values count from 1.
    std::vector<Coverage::Step> steps;
    std::function<Result(const Layer&, const Terrain&, Place)> explain;
};

/// A computed layer of the map.
struct Layer {
    Coverage settings;
    std::vector<Source> sources;
    Grid grid;
    /// In the layer's unit; a best server's number from 1, or 0 for none. NaN where there is no value.
    std::vector<float> values;
    std::vector<Service> service;
    std::vector<Contour> contours;
    /// The two layers of a difference.
    std::vector<std::shared_ptr<const Layer>> operands;
    bool preview = false; ///< Coarser than the terrain, and with no figures.
    bool illustrative = false;
    Result result;
    std::optional<LayerMeaning> meaning;

    /// That of its values, also for a difference; empty for a count or a name.
    const char* unit() const;
    /// What it shows, with the unit.
    Text quantity() const;
    /// The model with its edition, and the percentages.
    Text method() const;
    /// The value at a place in words; empty beyond the layer.
    Text valueAt(Place place) const;
};

/// Fills in a layer's grid, values and service from its sources or its operands.
void compose(Layer& layer, Progress& progress);

/// A source's field in dBµV/m in each cell of any grid: NaN where terrain is missing, and −∞ beyond its map.
std::vector<float> fieldsOn(const Grid& grid, const Source& source, Progress& progress);

/// True for two transmitters that interfere with each other in a layer.
bool shareChannel(const Coverage& settings, const Transmitter& a, const Transmitter& b);

/// The lines at the layer's levels. They end where the computed area does.
std::vector<Contour> traceContours(const Layer& layer, Progress& progress);

} // namespace visada
