#pragma once

// Any file of sites, links or readings, as tables whose columns have roles. site_import.h puts them in a project.

#include "core/base/notice.h"
#include "core/base/text_table.h"
#include "core/geo/datum.h"
#include "core/sites/column_roles.h"

namespace visada {

struct SiteSheet {
    enum class Origin {
        Text,
        Stream, ///< Text too large to hold: the table has only its first rows.
        Workbook,
        Geometry ///< Its first columns are places on WGS 84, from a GIS or a GPS.
    };

    std::string name;
    TextTable table;
    Origin origin = Origin::Text;
    Holds holds = Holds::Sites;
    Roles roles;

    /// With the roles that the header suggests.
    static SiteSheet of(std::string name, TextTable table, Origin origin);
    void setHolds(Holds what);
    /// By a column's heading or its number from 1. Throws an Error where there is no such role or column.
    void assign(const std::string& role, const std::string& column);
};

struct SiteFile {
    std::string path;
    std::string format;            ///< Such as "csv", "xlsx", "kmz" or "splat".
    std::vector<SiteSheet> sheets; ///< Never empty.
    Notices notices;
};

inline constexpr std::size_t largestUnpackedMb = 1024;

/// Tells the format by the content. Throws an Error naming the file and the cause.
SiteFile readSiteFile(const std::string& path, Progress& progress);
/// The same for the text formats, from memory.
SiteFile parseSiteText(std::string_view text, const std::string& path, Progress& progress);

} // namespace visada
