#pragma once

// Delimited text, row by row, with spreadsheets' quoting.

#include <string>
#include <string_view>
#include <vector>

namespace visada {

using Cells = std::vector<std::string>;

struct TableRow {
    std::size_t line = 0;
    Cells cells;
    bool openQuote = false; ///< A quotation mark is never closed, so the cells cannot be trusted.
};

inline constexpr std::size_t mostTableColumns = 16'384; ///< As in a spreadsheet.
inline constexpr std::size_t longestTableLine = 1 << 20;

/// Cuts rows of trimmed cells off the front of a text. A stray quotation mark spoils its own line only.
class RowSplitter {
public:
    /// The number of columns, where it is known, tells a cell of several lines from a quotation mark left open.
    explicit RowSplitter(char delimiter, std::size_t columns = 0, std::size_t line = 1)
        : m_delimiter(delimiter), m_columns(columns), m_line(line)
    {}

    /// Throws an Error for a row with too many cells.
    void next(std::string_view& text, TableRow& row);
    std::size_t line() const { return m_line; }

private:
    bool takeQuoted(std::string_view& text, std::string& cell);

    char m_delimiter;
    std::size_t m_columns;
    std::size_t m_line;
};

/// All the rows of a text. Blank lines are kept, as empty cells. Throws an Error for a quote that never closes.
std::vector<Cells> splitRows(std::string_view text, char delimiter, std::vector<std::size_t>* lineNumbers = nullptr);
bool isBlankRow(const Cells& cells);

/// One line of delimited text, quoted where it must be.
std::string joinCells(const Cells& cells, char delimiter);

/// Words that a spreadsheet would run as a formula get an apostrophe in front; unguarded() takes it off again.
std::string guardedText(std::string_view words);
std::string_view unguarded(std::string_view cell);

} // namespace visada
