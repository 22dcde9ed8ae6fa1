#pragma once

#include "core/base/progress.h"
#include "core/coverage/polar_frame.h"
#include "core/project/coverage.h"
#include "core/terrain/terrain.h"

namespace visada {

/// The ground around a site, in memory: heights, what stands on them, and land and sea.
struct GroundGrid {
    struct Top {
        float clutterM = 0;
        Cover cover = Cover::Open;
        Zone zone = Zone::Inland;
    };

    Grid grid;
    PolarFrame frame;
    std::vector<float> metres; ///< NaN where there is no height.
    std::vector<Top> tops;     ///< Empty where all is bare and inland.
    Notices notices;

    Top topAt(Place place) const;
};

/// Reads the cells of a lattice within a radius of a site. Throws an Error where they are too many, or where the land
/// cover cannot be read.
GroundGrid readGround(const Terrain& terrain, const Land& land, const Lattice& lattice, Place site, Distance radius,
                      Progress& progress, Wedge wedge = {});

} // namespace visada
