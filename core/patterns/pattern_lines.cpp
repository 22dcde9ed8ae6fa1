#include "core/patterns/pattern_lines.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"

#include <algorithm>

namespace visada::patterns {
namespace {

constexpr std::string_view blanks = " \t;|\"";
constexpr std::string_view separators = " \t;|\",:=";

std::string_view stripped(std::string_view text, std::string_view characters)
{
    text = trimmed(text);
    text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
    return text.substr(0, text.find_last_not_of(characters) + 1);
}

std::vector<std::string_view> tokensOf(std::string_view text, std::string_view between)
{
    std::vector<std::string_view> tokens;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(between), text.size());
        if (const std::string_view token = stripped(text.substr(0, end), ","); !token.empty()) {
            tokens.push_back(token);
        }
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return tokens;
}

} // namespace

std::vector<double> Line::numbers() const
{
    std::vector<std::string_view> tokens = tokensOf(text, blanks);
    if (tokens.size() == 1) {
        tokens = tokensOf(tokens.front(), ",");
    }
    std::vector<double> values;
    for (const std::string_view token : tokens) {
        const auto parsed = parseNumber(token);
        if (!parsed || std::abs(*parsed) > 1e9) {
            return {};
        }
        values.push_back(*parsed);
    }
    return values;
}

Cut::Point Line::point() const
{
    const std::vector<double> values = numbers();
    if (values.size() != 2 || std::abs(values[0]) > 360) {
        fail(Text::tr("\"%1\" is not an angle and a value.", abridged(text)));
    }
    return {values[0], values[1]};
}

std::string Line::keyword() const
{
    const std::string_view start = stripped(text, "\"");
    return lowered(start.substr(0, start.find_first_of(separators)));
}

std::string_view Line::rest() const
{
    return stripped(stripped(text, "\"").substr(keyword().size()), separators);
}

std::optional<double> Line::value() const
{
    const std::string_view start = rest();
    return parseNumber(stripped(start.substr(0, start.find_first_not_of("+-0123456789.,")), ","));
}

void Line::fail(const Text& cause) const
{
    throw Error(Text::tr("line %1: %2", number, cause));
}

std::vector<Line> linesOf(std::string_view text)
{
    std::vector<Line> lines;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        std::string_view line = trimmed(text.substr(0, end));
        line = line.substr(0, line.find_last_not_of(" \t;|,\x1A") + 1);
        if (!line.empty()) {
            lines.push_back({number, line});
        }
        text.remove_prefix(std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size()));
    }
    return lines;
}

WrittenPattern::Points takeBlock(Lines& lines, const Line& heading, std::optional<double> count)
{
    WrittenPattern::Points points;
    const auto numeric = [](const Line& line) {
        return std::string_view("+-.0123456789\xE2").find(stripped(line.text, "\"").substr(0, 1)) !=
               std::string_view::npos;
    };
    for (; !lines.empty() && numeric(lines.front()); lines = lines.subspan(1)) {
        points.push_back(lines.front().point());
    }
    if (points.empty() || (count && *count != static_cast<double>(points.size()))) {
        heading.fail(Text::tr("\"%1\" is followed by %2 points. The file may be cut short or damaged.",
                              abridged(heading.text), points.size()));
    }
    return points;
}

WrittenPattern::Points flipped(WrittenPattern::Points points)
{
    for (Cut::Point& point : points) {
        point.angleDeg = -point.angleDeg;
    }
    std::ranges::reverse(points); // So that two points at one angle, a step, keep their meaning.
    return points;
}

} // namespace visada::patterns
