// EDX, and the lists of voltages that share its ending .pat.

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/geo/geodesy.h"
#include "core/patterns/pattern_lines.h"

#include <algorithm>
#include <functional>

namespace visada::patterns {
namespace {

/// The gain and the kind in a line such as "'name', 16.65, 1".
std::vector<double> edxHeader(const Line& line)
{
    const std::size_t quote = line.text.rfind('\'');
    if (!line.text.starts_with('\'') || quote == 0) {
        return {};
    }
    return Line{line.number, line.text.substr(quote + 1)}.numbers();
}

void takeSlices(WrittenPattern& pattern, Lines lines)
{
    const std::vector<double> counts = lines.empty() ? std::vector<double>{0, 0} : lines.front().numbers();
    if (counts.size() != 2 || counts[0] < 0 || counts[1] < 0 || counts[0] != std::floor(counts[0]) ||
        counts[1] != std::floor(counts[1]) ||
        (!lines.empty() && counts[0] * (counts[1] + 1) + 1 != static_cast<double>(lines.size()))) {
        lines.front().fail(Text::tr("\"%1\" is followed by %2 points. The file may be cut short or damaged.",
                                    abridged(lines.front().text), lines.size() - 1));
    }
    const double peakDeg = std::ranges::max(pattern.horizontal, {}, &Cut::Point::lossDb).angleDeg;
    const auto points = static_cast<std::size_t>(counts[1]);
    double taken = NAN;
    for (std::size_t at = 1; at < lines.size(); at += points + 1) {
        const std::optional<double> azimuth = parseNumber(lines[at].text);
        if (!azimuth) {
            lines[at].fail(Text::tr("\"%1\" is not a number.", abridged(lines[at].text)));
        }
        if (std::isnan(taken) ||
            std::abs(wrapLongitude(*azimuth - peakDeg)) < std::abs(wrapLongitude(taken - peakDeg))) {
            taken = *azimuth;
            pattern.vertical.clear();
            std::ranges::transform(lines.subspan(at + 1, points), std::back_inserter(pattern.vertical), &Line::point);
        }
    }
    if (counts[0] > 1) {
        pattern.warnings.push_back(Text::tr("Of its %1 vertical slices, the one at %2°, nearest to the main beam, "
                                            "serves for every azimuth.",
                                            counts[0], taken));
    }
}

} // namespace

std::vector<WrittenPattern> readEdx(Lines lines)
{
    const auto top = std::ranges::find_if(lines, [](const Line& line) { return edxHeader(line).size() == 2; });
    if (top == lines.end()) {
        return {};
    }
    const std::vector<double> header = edxHeader(*top);
    if (header[1] != 1 && header[1] != 2) {
        top->fail(Text::tr("\"%1\" is not one of: %2.", header[1], "1, 2"));
    }
    WrittenPattern pattern{.name = std::string(top->text.substr(1, top->text.rfind('\'') - 1)),
                           .gainDbi = header[0],
                           .scale = header[1] == 1 ? PatternScale::Field : PatternScale::RelativeDb};
    if (header[0] == 0) {
        pattern.warnings.push_back(Text::tr("The file gives a gain of 0 dBi, which may stand for none given."));
    }
    const auto end =
        std::find_if(top, lines.end(), [](const Line& line) { return parseNumber(line.keyword()) == 999; });
    if (end == lines.end() || end == top + 1) {
        top->fail(Text::tr("no 999 ends its azimuths. The file may be cut short or damaged."));
    }
    std::transform(top + 1, end, std::back_inserter(pattern.horizontal), std::mem_fn(&Line::point));
    takeSlices(pattern, {end + 1, lines.end()});
    return {pattern};
}

std::vector<WrittenPattern> readVoltages(Lines lines)
{
    const auto top = std::ranges::find(lines, "voltage", [](const Line& line) { return lowered(line.text); });
    if (top == lines.end()) {
        return {};
    }
    WrittenPattern::Points points;
    for (const Line& line : Lines(top + 1, lines.end())) {
        const std::vector<double> values = line.numbers();
        points.push_back(values.size() == 3 && std::abs(values[0]) <= 360 ? Cut::Point{values[0], values[1]}
                                                                          : line.point());
    }
    const bool vertical = std::ranges::all_of(points, [](const Cut::Point& p) { return std::abs(p.angleDeg) <= 90; });
    WrittenPattern pattern{.scale = PatternScale::Field};
    (vertical ? pattern.vertical : pattern.horizontal) = points;
    pattern.warnings.push_back(
        vertical
            ? Text::tr("This is not EDX, but one cut of voltages that does not name its plane. By its angles it is "
                       "taken as vertical, up positive; check that.")
            : Text::tr("This is not EDX, but one cut of voltages that does not name its plane. By its angles it is "
                       "taken as horizontal, clockwise; check that."));
    return {pattern};
}

} // namespace visada::patterns
