#include "core/base/table_rows.h"

#include "core/base/error.h"
#include "core/base/strings.h"

#include <algorithm>

namespace visada {
namespace {

bool isLineEnd(char c)
{
    return c == '\n' || c == '\r';
}

bool startsFormula(std::string_view words)
{
    const std::size_t first = words.find_first_not_of('\'');
    return first != std::string_view::npos && std::string_view("=+-@\t\r").find(words[first]) != std::string_view::npos;
}

} // namespace

bool RowSplitter::takeQuoted(std::string_view& text, std::string& cell)
{
    const std::string_view reach = text.substr(0, longestTableLine);
    std::size_t close = reach.find('"', 1);
    bool doubled = false;
    while (close != std::string_view::npos && reach.substr(close).starts_with("\"\"")) {
        doubled = true;
        close = reach.find('"', close + 2);
    }
    if (close == std::string_view::npos) {
        return false;
    }
    const std::string_view inside = text.substr(1, close - 1);
    const std::string_view rest = text.substr(close + 1);
    if (const auto* lineEnd = std::ranges::find_if(inside, isLineEnd); lineEnd != inside.end()) {
        const std::size_t after = rest.find_first_not_of(' ');
        std::string_view next(lineEnd, inside.end());
        next.remove_prefix(std::min(next.find_first_not_of("\r\n"), next.size()));
        next = next.substr(0, next.find_first_of("\r\n"));
        const bool ends = after == std::string_view::npos || rest[after] == m_delimiter || isLineEnd(rest[after]);
        const bool swallowsRow =
            m_columns > 1 && static_cast<std::size_t>(std::ranges::count(next, m_delimiter)) + 1 >= m_columns;
        if (!ends || swallowsRow) {
            return false;
        }
        m_line += static_cast<std::size_t>(std::ranges::count(inside, '\n'));
    }
    cell = inside;
    if (doubled) {
        cell = replaceAll(cell, "\"\"", "\"");
    }
    text = rest;
    return true;
}

void RowSplitter::next(std::string_view& text, TableRow& row)
{
    row.line = m_line;
    row.openQuote = false;
    std::size_t count = 0;
    for (bool more = true; more;) {
        if (count == mostTableColumns) {
            throw Error(Text::tr("line %1 has more than %2 cells.", row.line, mostTableColumns));
        }
        std::string& cell = count < row.cells.size() ? row.cells[count] : row.cells.emplace_back();
        ++count;
        cell.clear();
        text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
        if (text.starts_with('"') && !row.openQuote) {
            row.openQuote = !takeQuoted(text, cell);
        }
        const auto length = static_cast<std::size_t>(
            std::ranges::find_if(text, [this](char c) { return c == m_delimiter || isLineEnd(c); }) - text.begin());
        cell += text.substr(0, length);
        if (const std::string_view bare = trimmed(cell); bare.size() != cell.size()) {
            cell = std::string(bare);
        }
        text.remove_prefix(length);
        more = text.starts_with(m_delimiter);
        text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, text.size()));
    }
    row.cells.resize(count);
    ++m_line;
}

std::vector<Cells> splitRows(std::string_view text, char delimiter, std::vector<std::size_t>* lineNumbers)
{
    std::vector<Cells> rows;
    RowSplitter splitter(delimiter);
    for (TableRow row; !text.empty();) {
        splitter.next(text, row);
        if (row.openQuote) {
            throw Error(Text::tr("the quotation mark on line %1 is never closed.", row.line));
        }
        if (lineNumbers != nullptr) {
            lineNumbers->push_back(row.line);
        }
        rows.push_back(row.cells);
    }
    return rows;
}

bool isBlankRow(const Cells& cells)
{
    return std::ranges::all_of(cells, &std::string::empty);
}

std::string joinCells(const Cells& cells, char delimiter)
{
    std::string line;
    for (const std::string& cell : cells) {
        if (&cell != cells.data()) {
            line += delimiter;
        }
        // A spreadsheet may split at a semicolon or a tab as well, and then run what follows as a formula.
        const bool quoted = cell.find_first_of(std::string("\r\n;\t") + delimiter) != std::string::npos ||
                            cell.starts_with('"') || (delimiter != '\t' && cell.find('"') != std::string::npos);
        line += quoted ? '"' + replaceAll(cell, "\"", "\"\"") + '"' : cell;
    }
    return line + '\n';
}

std::string guardedText(std::string_view words)
{
    return (startsFormula(words) ? "'" : "") + std::string(words);
}

std::string_view unguarded(std::string_view cell)
{
    return cell.substr(cell.starts_with('\'') && startsFormula(cell) ? 1 : 0);
}

} // namespace visada
