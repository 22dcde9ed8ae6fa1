#pragma once

#include "core/sites/site_file.h"

#include <map>

namespace visada {

/// What a user knows of a file's coordinates; it overrides what the file says.
struct Referencing {
    std::optional<Datum> datum;
    std::string zone; ///< Such as "23S".
};

/// Reads the cells of a sheet's rows by their roles. Its methods throw an Error naming the column and the value.
class SheetReader {
public:
    /// The sheet and the log must outlive it.
    SheetReader(const SiteSheet& sheet, Referencing referencing, NoticeLog& log);

    bool has(std::string_view role) const { return m_columns.contains(role); }
    /// Empty where there is no such column.
    std::string_view text(const TableRow& row, std::string_view role) const;
    /// The text with the unit of its heading, where it has none itself.
    std::string withUnit(const TableRow& row, std::string_view role) const;
    /// In that unit. Empty for a blank cell.
    std::optional<double> quantity(const TableRow& row, std::string_view role, const char* unit) const;

    /// `end` is "a_", "b_" or "passive_" for a link, and otherwise empty.
    bool locates(const std::string& end = {}) const;
    /// Throws an Error that says what is missing, unless it does.
    void requireLocated() const;
    /// On WGS 84. Empty where the cells are blank.
    std::optional<Place> place(const TableRow& row, const std::string& end = {});
    Place requiredPlace(const TableRow& row);
    /// Warns of what the places read so far make doubtful as a whole.
    void finish();

private:
    struct Column {
        std::size_t index = 0;
        std::string heading;
        std::string unit;
    };

    double angle(const TableRow& row, const std::string& prefix, bool latitude);
    Place fromGrid(const TableRow& row, const std::string& end, Datum datum);
    /// The end's own cell, or else that of both ends.
    std::string_view shared(const TableRow& row, const std::string& end, const char* role) const;

    const SiteSheet* m_sheet;
    Referencing m_given;
    NoticeLog* m_log;
    std::map<std::string, Column, std::less<>> m_columns;
    std::optional<Datum> m_statedDatum; ///< In the title or a heading, as is the next.
    std::string m_statedZone;
    std::map<std::string, std::string> m_statedSides; ///< "S" for a column headed "Latitude (S)".
    std::size_t m_places = 0;
    std::size_t m_whole = 0;    ///< In whole degrees.
    std::size_t m_mirrored = 0; ///< Where Brazil would be without its signs.
    std::size_t m_shifted = 0;
    bool m_undated = false; ///< UTM with no datum.
    bool m_zoneGuessed = false;
};

} // namespace visada
