#pragma once

#include "core/coverage/layer.h"
#include "core/coverage/regions.h"

namespace visada {

/// Adds to a layer's result its areas and people: in all, by transmitter or number of servers, and by region.
void addFigures(Layer& layer, const Census& census, NoticeLog& log);

/// The people in each cell, spread as in those figures. Empty where the census has no population.
std::vector<float> peoplePerCell(const Grid& grid, const Census& census);

} // namespace visada
