#pragma once

#include "core/base/progress.h"
#include "core/coverage/polar_frame.h"
#include "core/project/coverage.h"
#include "core/terrain/terrain.h"

#include <map>
#include <set>

namespace visada {

/// The names of the tiles that have heights other than measured ones, by what those are.
using DoubtfulTiles = std::map<Ground, std::set<std::string>>;
void addTiles(DoubtfulTiles& into, const DoubtfulTiles& more);
/// Adds a warning for each kind, under this topic.
void warnOfTiles(const DoubtfulTiles& tiles, Notices& notices);
inline constexpr std::string_view tilesTopic = "tiles";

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
    DoubtfulTiles tiles;
    Notices notices;

    Top topAt(Place place) const;
};

/// Reads the cells of a lattice within a radius of a site. Throws an Error where they are too many, or where the land
/// cover cannot be read.
GroundGrid readGround(const Terrain& terrain, const Land& land, const Lattice& lattice, Place site, Distance radius,
                      Progress& progress, Wedge wedge = {});

} // namespace visada
