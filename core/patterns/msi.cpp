// MSI Planet: keyword lines, then blocks of losses. Vertical angles count downwards from the front horizon.

#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/patterns/pattern_lines.h"

#include <algorithm>

namespace visada::patterns {
namespace {

bool startsMsiBlock(const Line& line)
{
    const std::string keyword = line.keyword();
    return (keyword == "horizontal" || keyword == "vertical") && parseNumber(line.rest());
}

void takeMsiGain(WrittenPattern& pattern, const Line& line)
{
    const std::string unit = lowered(line.rest());
    pattern.gainDbi = line.value();
    if (pattern.gainDbi && unit.find("dbi") == std::string::npos) {
        *pattern.gainDbi += 2.15;
        if (unit.find("dbd") == std::string::npos) {
            pattern.warnings.push_back(Text::tr("The gain names no unit, so it is in dBd, as the format has it."));
        }
    }
}

void takeMsiFrequency(WrittenPattern& pattern, const Line& line)
{
    const double scale = lowered(line.rest()).find("ghz") != std::string::npos ? 1000 : 1;
    if (const auto first = line.value()) {
        pattern.lowestMHz = *first * scale;
    }
    if (const std::size_t dash = line.rest().find('-', 1); dash != std::string_view::npos) {
        const std::string second = "to " + std::string(line.rest().substr(dash + 1));
        if (const auto last = Line{line.number, second}.value()) {
            pattern.highestMHz = *last * scale;
        }
    }
}

} // namespace

std::vector<WrittenPattern> readMsi(Lines lines)
{
    if (std::ranges::none_of(lines, startsMsiBlock)) {
        return {};
    }
    WrittenPattern pattern;
    while (!lines.empty()) {
        const Line& line = lines.front();
        lines = lines.subspan(1);
        const std::string keyword = line.keyword();
        if (startsMsiBlock(line)) {
            WrittenPattern::Points& cut = keyword == "horizontal" ? pattern.horizontal : pattern.vertical;
            if (!cut.empty()) {
                line.fail(Text::tr("the file has this cut twice."));
            }
            cut = takeBlock(lines, line, line.value());
        } else if (keyword == "name") {
            pattern.name = line.rest();
        } else if (keyword == "gain") {
            takeMsiGain(pattern, line);
        } else if (keyword == "frequency") {
            takeMsiFrequency(pattern, line);
        }
    }
    pattern.vertical = flipped(pattern.vertical);
    return {pattern};
}

} // namespace visada::patterns
