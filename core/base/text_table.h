#pragma once

#include "core/base/table_rows.h"
#include "core/base/text.h"

#include <functional>

namespace visada {

class Progress;

/// A table as people save one: with commas, semicolons, tabs or bars, either decimal mark, blank rows, a title above
/// the header, and headings in any letter case. It is the one reader of all the tables that the program takes in.
class TextTable {
public:
    using Row = TableRow;
    using HeaderTest = std::function<bool(const Cells&)>;
    static constexpr std::size_t mostRows = 2'000'000;

    /// The header is the first row that has all the required headings. Throws an Error naming those that are missing.
    TextTable(std::string_view text, std::string source, const std::vector<std::string>& required);
    static TextTable read(const std::string& path, const std::vector<std::string>& required);

    /// The header is the first row that passes the test. Where none does, isRecognised() is false, and the header is
    /// the first full row if that holds only words, or else the columns' numbers.
    static TextTable find(std::string_view text, std::string source, const HeaderTest& isHeader);
    /// The same for the cells of a spreadsheet or a GIS file, whose numbers have a decimal point.
    static TextTable ofCells(std::vector<Row> rows, std::string source, const HeaderTest& isHeader);
    /// The header and the first rows of a file of any size.
    static TextTable headOf(const std::string& path, const HeaderTest& isHeader);
    /// Hands over every row of the file whose head this is, in memory that does not grow with it.
    void stream(Progress& progress, const std::function<void(const Row&)>& take) const;

    /// A copy with no more than so many rows, for a preview.
    TextTable firstRows(std::size_t count) const;

    const std::string& source() const { return m_source; }
    bool isRecognised() const { return m_recognised; }
    /// What stands above the header.
    const std::string& title() const { return m_title; }
    /// The line of the last of those rows that looks like data; 0 for none.
    std::size_t dataAboveHeader() const { return m_dataAbove; }
    const Cells& header() const { return m_header; }
    const std::vector<Row>& rows() const { return m_rows; }
    std::optional<std::size_t> column(std::string_view heading) const;

    /// Throws an Error for a row whose cells cannot be told apart.
    void requireWhole(const Row& row) const;
    /// Empty where the row is too short.
    static std::string_view cell(const Row& row, std::size_t column);
    /// Empty where the column is absent or the cell blank. Throws an Error naming the column and the value.
    std::optional<double> optionalNumber(const Row& row, std::string_view heading) const;
    double number(const Row& row, std::string_view heading) const;
    /// Throws an Error where the one mark in a number may as well stand for thousands in this table.
    void requirePlainMark(std::string_view number, std::string_view heading) const;
    /// The cause with the file and line in front.
    Text at(const Row& row, const Text& cause) const;

private:
    explicit TextTable(std::string source) : m_source(std::move(source)) {}
    void parse(std::string_view text, const HeaderTest& isHeader);
    /// Returns how many of the rows come before the data.
    std::size_t takeHeader(const std::vector<Row>& top, const HeaderTest& isHeader);
    void noteDecimalMarks(std::size_t column);

    std::string m_source;
    std::string m_title;
    std::size_t m_dataAbove = 0;
    Cells m_header;
    Cells m_keys; ///< The header as it is matched.
    std::vector<Row> m_rows;
    bool m_recognised = false;
    bool m_pointSeen = false; ///< Some number can only be read with that decimal mark.
    bool m_commaSeen = false;
    char m_delimiter = ','; ///< 0 for cells that were never text.
};

} // namespace visada
