// A pattern as a table: an angle, and a column for each cut.

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/base/text_table.h"
#include "core/patterns/pattern_lines.h"

#include <algorithm>
#include <cmath>

namespace visada::patterns {
namespace {

bool mentions(std::string_view heading, std::initializer_list<std::string_view> starts)
{
    return std::ranges::any_of(wordsOf(heading), [&](const std::string& word) {
        return std::ranges::any_of(
            starts, [&](std::string_view start) { return start.size() < 3 ? word == start : word.starts_with(start); });
    });
}

bool namesAngle(std::string_view heading)
{
    return mentions(heading, {"angle", "angulo", "azimut", "az", "eleva", "el", "deg", "grau", "theta", "phi"}) &&
           !mentions(heading, {"db", "dbi", "dbd", "gain", "ganho", "loss", "perda", "field", "campo"});
}

bool isPatternHeader(const Cells& cells)
{
    return std::ssize(cells) - std::ranges::count(cells, "") >= 2 && namesAngle(cells.front());
}

std::optional<PatternScale> scaleNamedIn(std::string_view headings)
{
    if (mentions(headings, {"dbi", "dbd"})) {
        return PatternScale::GainDbi;
    }
    if (mentions(headings, {"loss", "perda", "atenua", "attenua"})) {
        return PatternScale::LossDb;
    }
    if (mentions(headings, {"db", "dbr"})) {
        return std::nullopt;
    }
    if (mentions(headings, {"field", "campo", "emax", "volt", "tensao"})) {
        return PatternScale::Field;
    }
    return mentions(headings, {"power", "potencia"}) ? std::optional(PatternScale::Power) : std::nullopt;
}

void guessScale(WrittenPattern& pattern, std::string_view headings)
{
    double least = HUGE_VAL;
    double most = -HUGE_VAL;
    for (const WrittenPattern::Points* cut : {&pattern.horizontal, &pattern.vertical}) {
        for (const Cut::Point& point : *cut) {
            least = std::min(least, point.lossDb);
            most = std::max(most, point.lossDb);
        }
    }
    const bool gains = mentions(headings, {"gain", "ganho"});
    if (most <= 0) {
        pattern.scale = PatternScale::RelativeDb;
    } else if (least >= 0 && most <= 1 && most > 0.9 && !mentions(headings, {"db"})) {
        pattern.scale = PatternScale::Field;
        pattern.warnings.push_back(
            Text::tr("The table names no unit. Its values are taken as relative field, E/Emax."));
    } else if (least >= 0 && least < 1 && !gains) {
        pattern.scale = PatternScale::LossDb;
    } else {
        pattern.scale = PatternScale::GainDbi;
        pattern.warnings.push_back(Text::tr("The table names no unit. Its values are taken as gains in dBi."));
    }
}

/// The cut that a column of values belongs to, by its heading or else by its place.
WrittenPattern::Points& cutOfColumn(WrittenPattern& pattern, const std::string& angle, const std::string& heading)
{
    if (mentions(heading, {"cross", "cruzad", "xpol", "x", "hv", "vh"})) {
        return pattern.crossPolar;
    }
    if (mentions(angle, {"eleva", "el"}) || mentions(heading, {"vert", "v", "eleva", "vrp"})) {
        return pattern.vertical;
    }
    return pattern.horizontal;
}

WrittenPattern::Points pointsIn(const TextTable& table, std::size_t angles, std::size_t values)
{
    WrittenPattern::Points points;
    for (const TextTable::Row& row : table.rows()) {
        try {
            table.requireWhole(row);
        } catch (const Error& error) {
            Line{row.line}.fail(error.text());
        }
        if (!TextTable::cell(row, values).empty()) {
            const std::string pair =
                replaceAll(std::string(TextTable::cell(row, angles)), "°", "") + ';' + row.cells[values];
            points.push_back(Line{row.line, pair}.point());
        }
    }
    return points;
}

void takeColumns(WrittenPattern& pattern, const TextTable& table)
{
    const Cells& header = table.header();
    std::size_t angles = 0;
    for (std::size_t c = 1; c < header.size(); ++c) {
        if (namesAngle(header[c])) {
            angles = c;
            continue;
        }
        WrittenPattern::Points points = pointsIn(table, angles, c);
        WrittenPattern::Points& cut = cutOfColumn(pattern, header[angles], header[c]);
        if (!cut.empty() || points.empty()) {
            pattern.warnings.push_back(Text::tr("The column \"%1\" is left out.", abridged(header[c])));
            continue;
        }
        if (mentions(header[c], {"dbd"})) {
            std::ranges::for_each(points, [](Cut::Point& point) { point.lossDb += 2.15; });
        }
        if (&cut == &pattern.vertical && !mentions(header[angles], {"eleva", "el"})) {
            const bool round = std::ranges::max(points, {}, &Cut::Point::angleDeg).angleDeg > 180;
            points = round ? flipped(points) : points;
            pattern.warnings.push_back(
                round ? Text::tr("Vertical angles are taken downwards from the horizon, as in MSI files.")
                      : Text::tr("Vertical angles are taken upwards from the horizon."));
        }
        cut = std::move(points);
    }
}

} // namespace

std::vector<WrittenPattern> readPatternTable(std::string_view text, const std::string& source)
{
    // Columns parted by blanks alone become a table like any other.
    std::string spaced;
    const std::vector<Line> lines = linesOf(text);
    if (std::ranges::all_of(lines, [](const Line& line) { return line.numbers().size() >= 2; })) {
        spaced =
            lines.empty() || lines.front().numbers().size() == 2 ? "angle;horizontal\n" : "angle;horizontal;vertical\n";
        for (const Line& line : lines) {
            std::ranges::for_each(line.numbers(), [&](double value) { spaced += exactNumber(value) + ';'; });
            spaced += '\n';
        }
    }
    const TextTable table = TextTable::find(spaced.empty() ? text : spaced, source, isPatternHeader);
    if (!table.isRecognised() || table.rows().empty()) {
        return {};
    }
    WrittenPattern pattern;
    takeColumns(pattern, table);
    if (!spaced.empty()) {
        pattern.warnings.push_back(
            Text::tr("The table has no header. Its first column is taken as the azimuth, clockwise."));
    }
    const std::string headings = joinCells(table.header(), ' ');
    if (const auto scale = scaleNamedIn(headings)) {
        pattern.scale = *scale;
    } else {
        guessScale(pattern, headings);
    }
    return {pattern};
}

} // namespace visada::patterns
