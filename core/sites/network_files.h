#pragma once

#include "core/link/link_study.h"

namespace visada {

/// A CSV file holds one table; the other formats hold both.
enum class CsvTable { Sites, Links };

/// Writes a project's sites, and its links with their results, by the path's ending: .csv, .xlsx, .gpkg, .kmz or .kml.
/// In KML each link is its ray and first Fresnel ellipsoid, in three dimensions. Every one imports again unchanged.
void writeNetworkFile(const NetworkOutcome& network, const std::string& path, CsvTable table = CsvTable::Sites);

} // namespace visada
