#pragma once

// Tables and results as CSV, XLSX and GeoPackage. Files are written atomically, or an Error names the cause.

#include "core/exchange/workbook.h"

namespace visada {

/// With a decimal point and a mark that tells spreadsheets that it is UTF-8. Words never begin a formula. Several
/// tables follow one another under their titles.
void writeCsv(const std::vector<Sheet>& sheets, const std::string& path);

/// A sheet whose rows may each have a place, or a line through several.
struct MapSheet {
    Sheet sheet;
    std::vector<std::vector<Place>> places; ///< Empty for a table with no geometry.
};
/// A layer for each sheet, with the keys of its columns.
void writeGeoPackage(const std::vector<MapSheet>& sheets, const std::string& path);

/// A figure as a file holds it: a number with a decimal point, or words.
std::string cellText(const Figure& figure, const Quantity& column);
/// The warnings and failures, as a table.
Sheet noticeSheet(const Notices& notices);

/// A result's figures, tables, warnings and shapes, by the path's ending: .csv, .xlsx, .gpkg, .kmz or .kml.
void writeResultFile(const Result& result, const std::string& path);

} // namespace visada
