#include "core/sites/site_file.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/sites/site_sources.h"
#include "core/sites/splat_files.h"

#include <algorithm>

namespace visada {
namespace {

bool placesRow(std::string_view role)
{
    role.remove_prefix(role.starts_with("a_") || role.starts_with("b_") ? 2 : 0);
    return role.starts_with("lat_") || role.starts_with("lon_") || role == "place" || role == "easting" ||
           role == "northing" || role == "zone" || role == "datum";
}

void readText(SiteFile& file, std::string_view text, Progress& progress)
{
    if (trimmed(text).empty()) {
        throw Error(Text::tr("the file is empty."));
    }
    if (text.find('\0') != std::string_view::npos) {
        throw Error(Text::tr("it is not a table, a workbook, a GIS file, a GPS's log or a SPLAT! site."));
    }
    if (trimmed(text).starts_with('<')) {
        sites::readXmlPlaces(file, text, progress);
    } else if (sites::isNmea(text)) {
        sites::readNmea(file, text, progress);
    } else if (TextTable table = TextTable::find(text, file.path, locatesRows);
               table.isRecognised() || !sites::readSplatSite(file, text)) {
        // The header decides first: to SPLAT! a semicolon begins a comment, so numbered rows would pass for its lines.
        file.format = "csv";
        file.sheets.push_back(SiteSheet::of({}, std::move(table), SiteSheet::Origin::Text));
    }
}

void readByContent(SiteFile& file, Progress& progress)
{
    using namespace std::string_view_literals;
    const std::string start = readFileStart(file.path, 4096);
    // The first character, whatever the encoding.
    const std::size_t first = start.find_first_not_of("\0\t\r\n \xEF\xBB\xBF\xFE\xFF"sv);
    const char opening = first == std::string::npos ? '<' : start[first];
    const std::string local = absolutePath(file.path);
    if (start.starts_with("PK") && start.size() > 2 && start[2] < ' ') {
        sites::readArchive(file, progress);
    } else if (start.starts_with("SQLite format 3")) {
        file.format = "gpkg";
        sites::readVectors(file, local, "GPKG", progress);
    } else if (start.starts_with("\0\0\x27\x0A"sv)) {
        file.format = "shapefile";
        sites::readVectors(file, local, "ESRI Shapefile", progress);
    } else if (start.starts_with("\xD0\xCF\x11\xE0")) {
        throw Error(Text::tr("it is an old Excel file, or one with a password. Save it as XLSX or CSV."));
    } else if (opening == '{') {
        file.format = "geojson";
        sites::readVectors(file, "GeoJSON:" + local, "GeoJSON", progress);
    } else if (std::optional head =
                   opening == '<' ? std::nullopt : std::optional(TextTable::headOf(file.path, locatesRows));
               head && guessHolds(head->header()) == Holds::Licences) {
        file.format = "anatel";
        file.sheets.push_back(SiteSheet::of({}, std::move(*head), SiteSheet::Origin::Stream));
    } else {
        readText(file, readTextFile(file.path), progress);
    }
}

SiteFile finished(const std::string& path, const std::function<void(SiteFile&)>& read)
{
    SiteFile file{path};
    try {
        read(file);
        if (file.sheets.empty()) {
            std::vector<Text> why{Text::tr("it has no site.")};
            std::ranges::transform(file.notices, std::back_inserter(why), &Notice::text);
            throw Error(Text::join(why, " "));
        }
    } catch (const Error& error) {
        throw error.about(path);
    }
    // Of a workbook, the sheets that hold places; the sites come first, as links name them.
    const auto unplaced = [](const SiteSheet& sheet) { return !sheet.table.isRecognised(); };
    if (!std::ranges::all_of(file.sheets, unplaced)) {
        for (const SiteSheet& sheet : file.sheets) {
            if (unplaced(sheet)) {
                file.notices.push_back(
                    {Severity::Note, Text::tr("The sheet \"%1\" has no coordinates, and is left out.", sheet.name)});
            }
        }
        std::erase_if(file.sheets, unplaced);
    }
    std::ranges::stable_sort(file.sheets, {}, &SiteSheet::holds);
    return file;
}

} // namespace

SiteSheet SiteSheet::of(std::string name, TextTable table, Origin origin)
{
    SiteSheet sheet{std::move(name), std::move(table), origin};
    sheet.setHolds(guessHolds(sheet.table.header()));
    return sheet;
}

void SiteSheet::setHolds(Holds what)
{
    holds = what;
    roles = guessRoles(table.header(), holds);
    for (std::size_t c = holds == Holds::Links ? 4 : 2; origin == Origin::Geometry && c < roles.size(); ++c) {
        roles[c] = placesRow(roles[c]) ? "" : roles[c];
    }
}

void SiteSheet::assign(const std::string& role, const std::string& column)
{
    const std::vector<Choice> known = rolesOf(holds);
    if (!role.empty() && std::ranges::count(known, role, &Choice::key) == 0) {
        std::vector<Text> keys;
        std::ranges::transform(known, std::back_inserter(keys), &Choice::key);
        throw Error(Text::tr("\"%1\" is not one of: %2.", role, Text::join(keys, ", ")));
    }
    const double number = parseNumber(column).value_or(0);
    std::optional<std::size_t> index = table.column(column);
    if (!index && number >= 1 && number <= static_cast<double>(roles.size())) {
        index = static_cast<std::size_t>(number) - 1;
    }
    if (!index) {
        throw Error(Text::format("%1: %2", table.source(), Text::tr("the header lacks these columns: %1.", column)));
    }
    std::ranges::replace(roles, role, std::string());
    roles.at(*index) = role;
}

SiteFile readSiteFile(const std::string& path, Progress& progress)
{
    return finished(path, [&](SiteFile& file) { readByContent(file, progress); });
}

SiteFile parseSiteText(std::string_view text, const std::string& path, Progress& progress)
{
    return finished(path, [&](SiteFile& file) { readText(file, text, progress); });
}

} // namespace visada
