#pragma once

// What the readers of the formats share.

#include "core/patterns/pattern_file.h"

#include <span>

namespace visada::patterns {

struct Line {
    std::size_t number = 0;
    std::string_view text; ///< Not blank, and without the separators that a spreadsheet leaves at its end.

    /// Its numbers, parted by blanks, semicolons or bars, or else by commas. Empty where it holds anything else.
    std::vector<double> numbers() const;
    /// Throws an Error unless it holds an angle and a value.
    Cut::Point point() const;
    /// Its first word in lower case, and what follows the separators after that.
    std::string keyword() const;
    std::string_view rest() const;
    /// The number that the rest begins with.
    std::optional<double> value() const;
    [[noreturn]] void fail(const Text& cause) const;
};
using Lines = std::span<const Line>;

std::vector<Line> linesOf(std::string_view text);
/// The points of a block, whose heading gives their count. Throws an Error where there are more or fewer.
WrittenPattern::Points takeBlock(Lines& lines, const Line& heading, std::optional<double> count);
/// The same points with their angles counted the other way.
WrittenPattern::Points flipped(WrittenPattern::Points points);

// Each returns nothing for another format, and throws an Error for a damaged file of its own.
std::vector<WrittenPattern> readMsi(Lines lines);
std::vector<WrittenPattern> readNsma(Lines lines);
std::vector<WrittenPattern> readNsma1989(Lines lines);
std::vector<WrittenPattern> readEdx(Lines lines);
std::vector<WrittenPattern> readVoltages(Lines lines);
std::vector<WrittenPattern> readRadioMobile(Lines lines);
std::vector<WrittenPattern> readSplat(Lines lines);
std::vector<WrittenPattern> readPatternTable(std::string_view text, const std::string& source);

} // namespace visada::patterns
