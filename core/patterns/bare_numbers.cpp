// The formats that hold nothing but numbers: Radio Mobile's and SPLAT!'s.

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/patterns/pattern_lines.h"

#include <algorithm>

namespace visada::patterns {
namespace {

/// Without a title that someone has put above them.
Lines fromFirstNumber(Lines lines)
{
    return {std::ranges::find_if(lines, [](const Line& line) { return !line.numbers().empty(); }), lines.end()};
}

} // namespace

std::vector<WrittenPattern> readRadioMobile(Lines lines)
{
    lines = fromFirstNumber(lines);
    std::vector<double> values;
    for (const Line& line : lines) {
        if (const auto value = parseNumber(line.text)) {
            values.push_back(*value);
        }
    }
    // Rising numbers such as 10,3 are a table's angles and values.
    if (values.size() < 20 || 10 * values.size() < 9 * lines.size() ||
        std::ranges::adjacent_find(values, std::greater_equal()) == values.end()) {
        return {};
    }
    for (const Line& line : lines) {
        if (!parseNumber(line.text)) {
            line.fail(Text::tr("\"%1\" is not a number.", abridged(line.text)));
        }
    }
    if (values.size() != 720 && values.size() != 360) {
        throw Error(Text::tr("it has %1 values, and a pattern of Radio Mobile has 720, or 360 with no vertical cut.",
                             values.size()));
    }
    WrittenPattern pattern{.scale = PatternScale::RelativeDb};
    for (std::size_t i = 0; i < values.size(); ++i) {
        const auto degrees = static_cast<double>(i % 360);
        i < 360 ? pattern.horizontal.push_back({degrees, values[i]})
                : pattern.vertical.push_back({90 - degrees, values[i]});
    }
    return {pattern};
}

std::vector<WrittenPattern> readSplat(Lines lines)
{
    lines = fromFirstNumber(lines);
    if (lines.size() < 3 || lines[1].numbers().size() != 2) {
        return {};
    }
    const std::vector<double> top = lines[0].numbers();
    const double firstAngle = lines[1].numbers().front();
    // A rotation with a decimal comma reads as two numbers, but a table's second angle is never 0.
    const bool azimuths = top.size() == 1 || (firstAngle == 0 && top[0] >= 0 && parseNumber(lines[0].text));
    if (!azimuths && (top.size() != 2 || firstAngle != -10 || top[0] <= -10)) {
        return {};
    }
    WrittenPattern::Points points;
    std::ranges::transform(lines.subspan(1), std::back_inserter(points), &Line::point);
    WrittenPattern pattern{.scale = PatternScale::Field};
    if (azimuths) {
        const double rotation = top.size() == 1 ? top[0] : parseNumber(lines[0].text).value_or(0);
        requireRange("rotation", rotation, -360, 360);
        std::ranges::for_each(points, [&](Cut::Point& point) { point.angleDeg += rotation; });
        pattern.horizontal = points;
        if (rotation != 0) {
            pattern.warnings.push_back(Text::tr("The pattern is turned clockwise by %1°, as the file asks.", rotation));
        }
    } else {
        pattern.vertical = flipped(points);
        pattern.tiltDeg = top[0];
        pattern.tiltAzimuthDeg = top[1];
    }
    return {pattern};
}

} // namespace visada::patterns
