#pragma once

// The readers behind readSiteFile(). Each adds its sheets and notices, or throws an Error without the file's name.

#include "core/sites/site_file.h"

#include <map>

namespace visada::sites {

/// Gathers points and two-ended lines, with their attributes, into a sheet of sites and one of links.
class FeatureCollector {
public:
    using Attributes = std::vector<std::pair<std::string, std::string>>;

    explicit FeatureCollector(SiteFile& file) : m_file(&file) {}

    /// The coordinates are longitude and latitude in turn, as text: one pair, or the first and last of a line.
    void add(std::size_t line, const Cells& coordinates, const Attributes& attributes);
    /// A polygon, a track or the like.
    void skip() { ++m_skipped; }
    /// Without a coordinate system, the coordinates may be UTM.
    void finish(const std::string& name, bool referenced = true);

private:
    struct Gathered {
        Cells header;
        std::map<std::string, std::size_t> columns;
        std::vector<TableRow> rows;
    };

    SiteFile* m_file;
    Gathered m_points;
    Gathered m_lines;
    std::size_t m_skipped = 0;
};

/// KML, GPX, or the rows of ANATEL's basic plan.
void readXmlPlaces(SiteFile& file, std::string_view text, Progress& progress);

bool isNmea(std::string_view text);
void readNmea(SiteFile& file, std::string_view text, Progress& progress);

/// XLSX, ODS, KMZ, or a zipped Shapefile.
void readArchive(SiteFile& file, Progress& progress);
/// Through one of GDAL's drivers.
void readVectors(SiteFile& file, const std::string& name, const char* driver, Progress& progress);

} // namespace visada::sites
