#pragma once

#include "core/propagation/assis.h"
#include "core/result/result.h"

namespace visada::assis {

/// A row for each hill, keyed hill_1_db and so on, the main one first.
void addHillRows(Section& section, const Construction& construction, Frequency frequency);
/// The sum of the hills' losses.
Figure sumFigure(const Construction& construction);

/// The hills as a figure draws them, over the bulge of the whole path at the figure's k.
std::vector<ProfileFigure::Hill> drawnHills(const Construction& construction, const SeenGround& relief, double figureK);

/// What Construction::tooFlat() means.
Text tooFlatCaution(std::string_view model);
/// Deygout's construction adds about 6 dB for every grazing hill, where the true loss grows ever more slowly.
inline constexpr std::size_t manyHills = 6;
/// Hills that add under 0.5 dB do not count.
bool crossesManyHills(const Construction& construction);
Text manyHillsCaution(std::string_view model);

} // namespace visada::assis
