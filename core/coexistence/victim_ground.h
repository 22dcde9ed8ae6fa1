#pragma once

#include "core/broadcast/fields.h"
#include "core/coexistence/setup.h"

namespace visada::coexistence {

/// Where the victims of a project's station live, and its field there in dBµV/m.
struct VictimGround {
    Place site;
    std::string name;
    Text model;
    Grid grid;
    Bearings bearings;
    std::vector<float> field;
    std::vector<std::vector<float>> sensed; ///< For each rival that senses, at its own height.
    std::vector<std::uint32_t> cells;       ///< Those that hold victims.
    std::vector<double> upTo;               ///< Their people, or area, summed.
    bool byPeople = false;
    std::vector<Place> rim;
};

/// Gives a setup that is on the terrain its ground. Throws an Error where no victim can be placed.
void placeVictims(Setup& setup, const Project& project, LossCache& cache, Progress& progress);

} // namespace visada::coexistence
