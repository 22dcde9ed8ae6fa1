#pragma once

// What an exported link needs and its row has no column for: its equipment, sector, obstacles and profile. It travels
// as a small project, packed, in the columns visada_data, visada_data_2 and so on.

#include "core/project/project.h"

namespace visada::sites {

inline constexpr std::string_view cargoHeading = "visada_data";
inline constexpr std::size_t longestCargoCell = 30'000; ///< A spreadsheet's cell holds 32 767 characters.

std::string packCargo(const Project& cargo);
/// Throws an Error where it is damaged.
Project unpackCargo(const std::string& packed);

} // namespace visada::sites
