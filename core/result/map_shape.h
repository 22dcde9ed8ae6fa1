#pragma once

#include "core/base/text.h"
#include "core/geo/geodesy.h"

namespace visada {

/// Ordered from best to worst.
enum class Verdict { None, Pass, Warning, Fail };

/// Figure data on a map, with no word on how it is drawn.
struct MapShape {
    /// The first three are closed outlines. Readings are many dots of one colour.
    enum class Role { Protected, Interfering, Service, Line, Point, Site, Readings };

    Role role = Role::Line;
    std::vector<Place> places;
    Text label;
    bool own = false; ///< Of the study's subject, and not of a neighbour.
    Verdict verdict = Verdict::None;
    std::string detail; ///< What a click on it opens, as Figure::detail.
    Text legend;        ///< For its role, in place of the usual word.
    unsigned rgb = 0;   ///< Of readings.
};

} // namespace visada
