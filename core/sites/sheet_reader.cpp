#include "core/sites/sheet_reader.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/geo/coordinates.h"
#include "core/units/quantity_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace visada {
namespace {

std::string zoneNamedIn(const std::string& text)
{
    static const QRegularExpression zone(
        R"((?:fuso|zone|zona|utm)[\s:_]*(\d{1,2}\s?(?:sul|south|norte|north|[c-x])?)(?![a-z0-9]))");
    return zone.match(QString::fromStdString(folded(text))).captured(1).toStdString();
}

/// "Latitude (S)" names a side. "Latitude (G M S)" and "Longitude (+E/-W)" do not.
std::string sideNamedIn(const std::string& heading)
{
    const auto isOneOf = [](std::string_view word, std::initializer_list<std::string_view> list) {
        return std::ranges::find(list, word) != list.end();
    };
    std::string before;
    for (const std::string& word : wordsOf(heading)) {
        if (isOneOf(word, {"s", "sul", "south"}) && !isOneOf(before, {"m", "min", "n", "norte", "north"})) {
            return "S";
        }
        if (isOneOf(word, {"w", "o", "oeste", "west"}) && !isOneOf(before, {"e", "l", "leste", "east"})) {
            return "W";
        }
        before = word;
    }
    return {};
}

/// Metres of UTM are often grouped in thousands, which their size gives away.
double gridMetres(std::string_view cell)
{
    std::string digits = replaceAll(lowered(cell), " ", "");
    digits.erase(std::min(digits.find('m'), digits.size()));
    std::optional<double> value = parseNumber(digits);
    const std::size_t mark = digits.find_last_of(".,");
    if ((!value || *value < 1000) && mark != std::string::npos && mark + 4 == digits.size()) {
        std::erase(digits, digits[mark]);
        value = parseNumber(digits);
    }
    if (!value) {
        throw Error(Text::tr("\"%1\" is not a number.", abridged(cell)));
    }
    return *value;
}

} // namespace

SheetReader::SheetReader(const SiteSheet& sheet, Referencing referencing, NoticeLog& log)
    : m_sheet(&sheet), m_given(std::move(referencing)), m_log(&log)
{
    std::string stated = sheet.table.title();
    for (std::size_t c = 0; c < sheet.roles.size(); ++c) {
        const std::string& role = sheet.roles[c];
        const std::string& heading = sheet.table.header().at(c);
        if (!role.empty()) {
            m_columns.try_emplace(role, Column{c, heading, unitIn(heading)});
        }
        if (role.ends_with("lat_deg") || role.ends_with("lon_deg") || role.ends_with("ing") ||
            role.ends_with("place")) {
            stated += ' ' + heading;
            m_statedSides[role] = sideNamedIn(heading);
        }
    }
    if (sheet.origin == SiteSheet::Origin::Geometry) {
        m_given = {Datum::Sirgas2000};
    }
    m_statedDatum = m_given.datum ? std::nullopt : datumNamedIn(stated);
    m_statedZone = zoneNamedIn(stated);
    if (!m_given.zone.empty()) {
        parseUtmZone(m_given.zone);
    }
}

std::string_view SheetReader::text(const TableRow& row, std::string_view role) const
{
    const auto found = m_columns.find(role);
    const std::string_view cell =
        found == m_columns.end() ? std::string_view() : TextTable::cell(row, found->second.index);
    return m_sheet->origin == SiteSheet::Origin::Text ? unguarded(cell) : cell;
}

std::string SheetReader::withUnit(const TableRow& row, std::string_view role) const
{
    const std::string_view cell = text(row, role);
    if (cell.empty()) {
        return {};
    }
    const Column& column = m_columns.find(role)->second;
    if (m_sheet->holds != Holds::Licences) { // ANATEL mixes the two decimal marks, and never groups thousands.
        m_sheet->table.requirePlainMark(trimmed(cell.substr(0, cell.find_first_not_of("+-0123456789.,"))),
                                        column.heading);
    }
    return std::string(cell) + (column.unit.empty() || !parseNumber(cell) ? "" : ' ' + column.unit);
}

std::optional<double> SheetReader::quantity(const TableRow& row, std::string_view role, const char* unit) const
{
    const std::string cell = withUnit(row, role);
    const auto value = parseQuantity(cell, unit);
    if (!value && !cell.empty()) {
        throw Error(Text::format("%1: %2", m_columns.find(role)->second.heading,
                                 Text::tr("\"%1\" is not a number in %2.", abridged(cell), unit)));
    }
    return value;
}

bool SheetReader::locates(const std::string& end) const
{
    return (has(end + "lat_deg") && has(end + "lon_deg")) || (has(end + "easting") && has(end + "northing")) ||
           has(end + "place");
}

void SheetReader::requireLocated() const
{
    if (!locates()) {
        const Cells& header = m_sheet->table.header();
        throw Error(
            Text::tr("no columns are known to hold the latitude and longitude, or UTM. Give them such headings, or "
                     "choose their roles. The columns are: %1.",
                     abridged(trimmed(joinCells(header, '|')), 200)));
    }
}

std::string_view SheetReader::shared(const TableRow& row, const std::string& end, const char* role) const
{
    return text(row, has(end + role) ? end + role : role);
}

double SheetReader::angle(const TableRow& row, const std::string& prefix, bool latitude)
{
    const std::string role = prefix + "_deg";
    std::string spelled(text(row, role));
    if (spelled.empty()) {
        throw Error(Text::format("%1: %2", m_columns.at(role).heading, Text::tr("it is missing.")));
    }
    for (const char* part : {"_minutes", "_seconds"}) {
        if (has(prefix + part)) {
            const std::string_view cell = text(row, prefix + part);
            spelled += ' ' + std::string(cell.empty() ? "0" : cell);
        }
    }
    const std::string_view own = text(row, prefix + "_hemisphere");
    const bool lettered = spelled.find_first_of("NSEWLOnsewlo") != std::string::npos;
    const std::string side = own.empty() ? m_statedSides[role] : std::string(own.substr(0, 1));
    if (!lettered && !side.empty()) {
        spelled += ' ' + side;
    }
    const auto plain = !lettered || spelled.find("e-") != std::string::npos || spelled.find("E-") != std::string::npos
                           ? parseNumber(spelled)
                           : std::nullopt;
    if (plain && std::abs(*plain) <= (latitude ? 90 : 180)) {
        return *plain;
    }
    return parseCoordinate(abridged(spelled), latitude ? Axis::Latitude : Axis::Longitude);
}

Place SheetReader::fromGrid(const TableRow& row, const std::string& end, Datum datum)
{
    const std::string_view x = text(row, end + "easting");
    const std::string_view y = text(row, end + "northing");
    std::string zone(m_given.zone.empty() ? shared(row, end, "zone") : m_given.zone);
    zone = zone.empty() ? m_statedZone : zone;
    const Place plain{parseNumber(y).value_or(1e9), parseNumber(x).value_or(1e9)};
    if (std::abs(plain.lat) <= 90 && std::abs(plain.lon) <= 180) {
        return toWgs84(plain, datum);
    }
    const double easting = gridMetres(x);
    const double northing = gridMetres(y);
    if (zone.empty()) {
        throw Error(Text::tr("UTM coordinates need a zone, such as 23S, in a column, in the title or as an option."));
    }
    UtmZone parsed = parseUtmZone(zone);
    if (const std::string_view side = text(row, end + "lat_hemisphere"); !parsed.south && !side.empty()) {
        parsed = parseUtmZone(zone + std::string(side));
    }
    if (!parsed.south && parsed.number >= 18 && parsed.number <= 25 && (northing > 6e6 || northing < 6e5)) {
        parsed.south = northing > 6e6;
        m_zoneGuessed = true;
    }
    if (!parsed.south) {
        throw Error(Text::tr("the UTM zone %1 needs its hemisphere: %1S or %1N.", parsed.number));
    }
    return fromUtm(easting, northing, parsed.number, *parsed.south, datum);
}

std::optional<Place> SheetReader::place(const TableRow& row, const std::string& end)
{
    const auto given = [&](const char* one, const char* other) {
        return has(end + one) && has(end + other) && !(text(row, end + one).empty() && text(row, end + other).empty());
    };
    std::optional<Datum> named = m_given.datum;
    if (const std::string_view cell = shared(row, end, "datum"); !named && !cell.empty()) {
        named = datumNamedIn(cell);
        if (!named) {
            throw Error(Text::tr("\"%1\" is not one of: %2.", abridged(cell), "SIRGAS 2000, SAD69, WGS 84"));
        }
    }
    const Datum datum = named.value_or(m_statedDatum.value_or(Datum::Sirgas2000));
    Place found;
    if (given("lat_deg", "lon_deg") || given("place", "place")) {
        found = given("lat_deg", "lon_deg") ? Place{angle(row, end + "lat", true), angle(row, end + "lon", false)}
                                            : parsePlace(text(row, end + "place"));
        m_whole += found.lat == std::round(found.lat) && found.lon == std::round(found.lon) ? 1 : 0;
        found = toWgs84(found, datum);
    } else if (given("easting", "northing")) {
        found = fromGrid(row, end, datum);
        m_undated = m_undated || (!named && !m_statedDatum);
    } else {
        return std::nullopt;
    }
    ++m_places;
    m_shifted += datum == Datum::Sad69 ? 1 : 0;
    m_mirrored += std::abs(found.lat) < 34 && found.lon > 34 && found.lon < 74 ? 1 : 0;
    if (found == Place()) {
        m_log->warn(Text::tr("Some rows lie at 0°, 0°, which often stands for no position."));
    }
    return found;
}

Place SheetReader::requiredPlace(const TableRow& row)
{
    if (const auto found = place(row)) {
        return *found;
    }
    throw Error(Text::tr("it has no coordinates."));
}

void SheetReader::finish()
{
    if (const std::size_t line = m_sheet->table.dataAboveHeader(); line > 0) {
        m_log->warn(Text::tr("The rows up to line %1 lie above the header, and are left out.", line));
    }
    if (m_places > 0 && m_whole == m_places && m_sheet->origin != SiteSheet::Origin::Geometry) {
        m_log->warn(Text::tr("All the coordinates are whole degrees. If other columns hold their minutes and seconds, "
                             "give those their roles."));
    }
    if (m_mirrored > 0 && m_sheet->origin != SiteSheet::Origin::Geometry) {
        m_log->warn(Text::tr(
            "Places in the east (%1) lie where Brazil would if their coordinates had lost their signs.", m_mirrored));
    }
    if (m_shifted > 0) {
        m_log->note(Text::tr("Places moved from SAD69 to SIRGAS 2000, by IBGE's three shifts: %1.", m_shifted));
    }
    if (m_undated) {
        m_log->note(
            Text::tr("No datum is named, so it is taken as SIRGAS 2000 or WGS 84. SAD69 would lie about 65 m away."));
    }
    if (m_zoneGuessed) {
        m_log->warn(Text::tr("The UTM zone names no hemisphere; the one that puts the places in Brazil is taken."));
    }
}

} // namespace visada
