#include "core/base/text_table.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/progress.h"
#include "core/base/strings.h"

#include <algorithm>

namespace visada {
namespace {

constexpr std::size_t deepestHeader = 50; ///< In rows that are not blank.

std::string headingKey(std::string_view heading)
{
    std::string key = folded(heading);
    std::erase_if(key, [](char c) { return c == '(' || c == ')' || c == '[' || c == ']'; });
    std::ranges::replace_if(key, [](char c) { return c == ' ' || c == '-'; }, '_');
    return key;
}

/// The mark in a number such as 1.234 or 12,500, which may as well group thousands; otherwise 0.
char doubtfulMark(std::string_view number)
{
    number.remove_prefix(std::min(number.find_first_not_of("+-"), number.size()));
    const std::size_t mark = number.find_first_not_of("0123456789");
    const bool grouped = mark >= 1 && mark <= 3 && number.size() == mark + 4 && number.front() != '0' &&
                         number.find_last_not_of("0123456789") == mark;
    return grouped ? number[mark] : '\0';
}

std::vector<TableRow> topRows(std::string_view text, char delimiter)
{
    std::vector<TableRow> rows;
    RowSplitter splitter(delimiter);
    try {
        for (TableRow row; !text.empty() && rows.size() < deepestHeader;) {
            splitter.next(text, row);
            if (!isBlankRow(row.cells)) {
                rows.push_back(row);
            }
        }
    } catch (const Error&) {
        return rows; // Not this delimiter, or the reading proper will say so.
    }
    return rows;
}

bool isNumber(const std::string& cell)
{
    return parseNumber(cell).has_value();
}

std::size_t usualWidth(const std::vector<TableRow>& rows)
{
    return rows.empty() ? 0 : rows[rows.size() / 2].cells.size();
}

/// The delimiter under which a row passes the test, or else the likeliest.
char delimiterOf(std::string_view text, const TextTable::HeaderTest& isHeader)
{
    char likeliest = ',';
    for (const char delimiter : {',', ';', '\t', '|'}) {
        const std::vector<TableRow> rows = topRows(text, delimiter);
        if (std::ranges::any_of(rows, isHeader, &TableRow::cells)) {
            return delimiter;
        }
        likeliest = usualWidth(rows) > 1 ? delimiter : likeliest; // A comma may be a decimal mark.
    }
    return likeliest;
}

template <class Work>
void namingSource(const std::string& source, const Work& work)
{
    try {
        work();
    } catch (const Error& error) {
        throw Error(Text::format("%1: %2", source, error.text()));
    }
}

} // namespace

std::size_t TextTable::takeHeader(const std::vector<Row>& top, const HeaderTest& isHeader)
{
    const auto end = top.begin() + std::min<std::ptrdiff_t>(deepestHeader, std::ssize(top));
    auto found = std::ranges::find_if(top.begin(), end, isHeader, &Row::cells);
    m_recognised = found != end;
    if (!m_recognised) {
        found = std::ranges::find_if(top, [&](const Row& row) {
            return 2 * std::ranges::count(row.cells, "") <= std::ssize(row.cells) &&
                   row.cells.size() >= usualWidth(top);
        });
        found = found == top.end() ? top.begin() : found;
    }
    if (found == top.end()) {
        return 0;
    }
    for (auto above = top.begin(); above != found; ++above) {
        m_title += joinCells(above->cells, ' ');
        m_dataAbove = std::ranges::count_if(above->cells, isNumber) >= 2 ? above->line : m_dataAbove;
    }
    m_header = found->cells;
    const bool numbered = !m_recognised && std::ranges::any_of(m_header, isNumber);
    for (std::size_t c = 0; numbered && c < m_header.size(); ++c) {
        m_header[c] = std::to_string(c + 1);
    }
    while (m_header.size() > 1 && m_header.back().empty()) {
        m_header.pop_back();
    }
    std::ranges::transform(m_header, std::back_inserter(m_keys), headingKey);
    return static_cast<std::size_t>(found - top.begin()) + (numbered ? 0 : 1);
}

void TextTable::parse(std::string_view text, const HeaderTest& isHeader)
{
    m_delimiter = delimiterOf(text, isHeader);
    std::size_t above = takeHeader(topRows(text, m_delimiter), isHeader);
    namingSource(m_source, [&] {
        RowSplitter splitter(m_delimiter);
        Row row;
        for (; above > 0; above -= isBlankRow(row.cells) ? 0 : 1) {
            splitter.next(text, row);
        }
        splitter = RowSplitter(m_delimiter, m_header.size(), splitter.line());
        if (static_cast<std::size_t>(
                std::ranges::count(text, text.find('\n') != std::string_view::npos ? '\n' : '\r')) > mostRows) {
            throw Error(Text::tr("it has more than %1 rows.", mostRows));
        }
        while (!text.empty()) {
            splitter.next(text, row);
            if (!isBlankRow(row.cells)) {
                m_rows.push_back(row);
            }
        }
    });
}

TextTable::TextTable(std::string_view text, std::string source, const std::vector<std::string>& required)
    : m_source(std::move(source))
{
    std::vector<Text> missing(required.begin(), required.end());
    parse(text, [&](const Cells& cells) {
        Cells keys(cells.size());
        std::ranges::transform(cells, keys.begin(), headingKey);
        std::vector<Text> absent;
        std::ranges::copy_if(required, std::back_inserter(absent),
                             [&](const std::string& key) { return std::ranges::count(keys, headingKey(key)) == 0; });
        missing = absent.size() < missing.size() ? absent : missing;
        return absent.empty();
    });
    if (!m_recognised) {
        throw Error(Text::format("%1: %2", m_source,
                                 Text::tr("the header lacks these columns: %1.", Text::join(missing, ", "))));
    }
    for (const std::string& heading : required) {
        noteDecimalMarks(column(heading).value_or(0));
    }
}

TextTable TextTable::read(const std::string& path, const std::vector<std::string>& required)
{
    return {readTextFile(path), path, required};
}

TextTable TextTable::find(std::string_view text, std::string source, const HeaderTest& isHeader)
{
    TextTable table(std::move(source));
    table.parse(text, isHeader);
    for (std::size_t c = 0; c < table.m_header.size(); ++c) {
        table.noteDecimalMarks(c);
    }
    return table;
}

TextTable TextTable::ofCells(std::vector<Row> rows, std::string source, const HeaderTest& isHeader)
{
    TextTable table(std::move(source));
    table.m_delimiter = '\0';
    std::erase_if(rows, [](const Row& row) { return isBlankRow(row.cells); });
    rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(table.takeHeader(rows, isHeader)));
    table.m_rows = std::move(rows);
    return table;
}

TextTable TextTable::headOf(const std::string& path, const HeaderTest& isHeader)
{
    std::string head;
    readTextInPieces(path, [&](std::string_view piece, double /*share*/) {
        head = piece.substr(0, piece.find_first_of("\r\n", 1 << 17));
        return false;
    });
    return find(head, path, isHeader);
}

void TextTable::stream(Progress& progress, const std::function<void(const Row&)>& take) const
{
    RowSplitter splitter(m_delimiter, m_header.size());
    Row row;
    std::string pending;
    // The last rows of a piece wait for the next, in case a quoted cell runs on into it.
    const auto drain = [&](std::size_t kept) {
        std::string_view text = pending;
        while (text.size() > kept) {
            namingSource(m_source, [&] { splitter.next(text, row); });
            if (!m_rows.empty() && row.line >= m_rows.front().line && !isBlankRow(row.cells)) {
                take(row);
            }
        }
        pending.erase(0, pending.size() - text.size());
    };
    readTextInPieces(m_source, [&](std::string_view piece, double share) {
        pending += piece;
        drain(longestTableLine);
        progress.report(share);
        return true;
    });
    drain(0);
}

TextTable TextTable::firstRows(std::size_t count) const
{
    TextTable head(m_source);
    head.m_title = m_title;
    head.m_dataAbove = m_dataAbove;
    head.m_header = m_header;
    head.m_keys = m_keys;
    head.m_rows.assign(m_rows.begin(), m_rows.begin() + static_cast<std::ptrdiff_t>(std::min(count, m_rows.size())));
    head.m_recognised = m_recognised;
    head.m_pointSeen = m_pointSeen;
    head.m_commaSeen = m_commaSeen;
    head.m_delimiter = m_delimiter;
    return head;
}

void TextTable::noteDecimalMarks(std::size_t column)
{
    for (const Row& row : m_rows) {
        const std::string_view text = cell(row, column);
        const std::size_t mark = text.find_last_of(".,");
        if (mark != std::string_view::npos) {
            bool& seen = text[mark] == '.' ? m_pointSeen : m_commaSeen;
            seen = seen || (doubtfulMark(text) == 0 && parseNumber(text));
        }
    }
}

std::optional<std::size_t> TextTable::column(std::string_view heading) const
{
    const std::string key = headingKey(heading);
    if (std::ranges::count(m_keys, key) > 1) {
        throw Error(Text::tr("%1: the header has the column %2 twice.", m_source, heading));
    }
    const auto found = std::ranges::find(m_keys, key);
    return found == m_keys.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - m_keys.begin()));
}

void TextTable::requireWhole(const Row& row) const
{
    if (row.openQuote) {
        throw Error(Text::tr("the quotation mark on line %1 is never closed.", row.line));
    }
    if (m_delimiter != '\0' && row.cells.size() > m_header.size() &&
        !isBlankRow(Cells(row.cells.begin() + std::ssize(m_header), row.cells.end()))) {
        throw Error(
            Text::tr("it has %1 cells under %2 headings. With decimal commas, separate the cells by semicolons.",
                     row.cells.size(), m_header.size()));
    }
}

std::string_view TextTable::cell(const Row& row, std::size_t column)
{
    return column < row.cells.size() ? std::string_view(row.cells[column]) : std::string_view();
}

void TextTable::requirePlainMark(std::string_view number, std::string_view heading) const
{
    const char mark = m_delimiter != '\0' ? doubtfulMark(number) : '\0';
    if ((mark == '.' && (m_commaSeen || (m_delimiter == ';' && !m_pointSeen))) ||
        (mark == ',' && (m_pointSeen || (m_delimiter == ',' && !m_commaSeen)))) {
        throw Error(Text::tr("%1: in \"%2\" the mark may stand for decimals or thousands. Write numbers with no "
                             "thousands mark and one kind of decimal mark.",
                             heading, number));
    }
}

std::optional<double> TextTable::optionalNumber(const Row& row, std::string_view heading) const
{
    requireWhole(row);
    const auto index = column(heading);
    const std::string_view text = index ? cell(row, *index) : std::string_view();
    if (text.empty()) {
        return std::nullopt;
    }
    const auto value = parseNumber(text);
    if (!value) {
        throw Error(Text::format("%1: %2", heading, Text::tr("\"%1\" is not a number.", text)));
    }
    requirePlainMark(text, heading);
    return value;
}

double TextTable::number(const Row& row, std::string_view heading) const
{
    if (const auto value = optionalNumber(row, heading)) {
        return *value;
    }
    throw Error(Text::format("%1: %2", heading, Text::tr("it is missing.")));
}

Text TextTable::at(const Row& row, const Text& cause) const
{
    return Text::tr("%1, line %2: %3", m_source, row.line, cause);
}

} // namespace visada
