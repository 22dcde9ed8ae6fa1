#include "core/units/quantity_text.h"

#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/units/units.h"

#include <algorithm>
#include <array>

namespace visada {
namespace {

struct LinearUnit {
    std::string_view name;
    char dimension;
    double size;
};

const LinearUnit* findUnit(std::string_view name)
{
    static constexpr auto units = std::to_array<LinearUnit>({{"hz", 'f', 1},
                                                             {"khz", 'f', 1e3},
                                                             {"mhz", 'f', 1e6},
                                                             {"ghz", 'f', 1e9},
                                                             {"mm", 'l', 1},
                                                             {"cm", 'l', 10},
                                                             {"m", 'l', 1e3},
                                                             {"km", 'l', 1e6},
                                                             {"ft", 'l', 304.8},
                                                             {"mw", 'p', 1},
                                                             {"w", 'p', 1e3},
                                                             {"kw", 'p', 1e6}});
    const auto* found = std::ranges::find(units, name, &LinearUnit::name);
    return found == units.end() ? nullptr : found;
}

std::optional<double> convert(double value, const std::string& from, const std::string& to)
{
    if (from.empty() || from == to) {
        return value;
    }
    const LinearUnit* source = findUnit(from);
    const LinearUnit* target = findUnit(to);
    if (source != nullptr && target != nullptr && source->dimension == target->dimension) {
        return roundTo(value * source->size / target->size, 9);
    }
    if (to == "dbm" && source != nullptr && source->dimension == 'p' && value > 0) {
        return Dbm::fromMilliwatts(value * source->size).value;
    }
    if (to == "dbm" && from == "dbw") {
        return value + 30;
    }
    if (to == "dbi" && from == "dbd") {
        return value + 2.15;
    }
    return std::nullopt;
}

} // namespace

std::optional<double> parseQuantity(std::string_view text, std::string_view unit)
{
    // The number is the longest beginning that reads as one; the rest is its unit.
    for (std::size_t length = std::min<std::size_t>(text.size(), 64); length > 0; --length) {
        if (const auto value = parseNumber(text.substr(0, length))) {
            const std::string_view own = trimmed(text.substr(length));
            // Letter case counts here alone: beside kilowatts, MW are no milliwatts typed in capitals.
            return own == "MW" && unit == "kW" ? 1000 * *value : convert(*value, lowered(own), lowered(unit));
        }
    }
    return std::nullopt;
}

} // namespace visada
