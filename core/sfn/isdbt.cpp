#include "core/sfn/isdbt.h"

#include <array>

namespace visada::isdbt {

double usefulUs(int mode)
{
    return 126.0 * (1 << mode);
}

double guardShare(Guard guard)
{
    return 1.0 / (4 << static_cast<int>(guard));
}

double guardUs(int mode, Guard guard)
{
    return usefulUs(mode) * guardShare(guard);
}

int bitsPerCarrier(Carriers carriers)
{
    return std::array{2, 2, 4, 6}.at(static_cast<std::size_t>(carriers));
}

double codeRate(CodeRate code)
{
    return std::array{1.0 / 2, 2.0 / 3, 3.0 / 4, 5.0 / 6, 7.0 / 8}.at(static_cast<std::size_t>(code));
}

double segmentKbps(Carriers carriers, CodeRate code, Guard guard)
{
    // 384 data carriers in a symbol of 1008 µs, less the Reed-Solomon parity.
    return 384 * bitsPerCarrier(carriers) * codeRate(code) * 188 / 204 / (1.008 * (1 + guardShare(guard)));
}

double gaussianCnDb(Carriers carriers, CodeRate code)
{
    // ARIB STD-B31, for a bit error ratio of 2·10⁻⁴ after the inner code.
    constexpr std::array<std::array<double, 5>, 4> table{{{6.2, 7.7, 8.7, 9.6, 10.4},
                                                          {4.9, 6.6, 7.5, 8.5, 9.1},
                                                          {11.5, 13.5, 14.6, 15.6, 16.2},
                                                          {16.5, 18.7, 20.1, 21.3, 22.0}}};
    return table.at(static_cast<std::size_t>(carriers)).at(static_cast<std::size_t>(code));
}

double fadingMarginDb(Reception reception)
{
    // Those of 64-QAM 3/4, which needs 20.7 and 22.9 dB, serve for every layer.
    return reception == Reception::Fixed ? 0.6 : 2.8;
}

std::optional<Guard> shortestGuard(int mode, double neededUs)
{
    for (const Guard guard : {Guard::ThirtySecond, Guard::Sixteenth, Guard::Eighth, Guard::Quarter}) {
        if (guardUs(mode, guard) >= neededUs) {
            return guard;
        }
    }
    return std::nullopt;
}

Text tierText(const Sfn::Tier& tier)
{
    const std::vector<Field>& columns = schemaOf(Kind::Sfn).field("layers").columns;
    return Text::format("%1 %2", columns.at(1).get(&tier).text(), columns.at(2).get(&tier).text());
}

Text guardText(Guard guard)
{
    return Text::format("1/%1", 1 / guardShare(guard));
}

} // namespace visada::isdbt
