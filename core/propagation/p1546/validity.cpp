// Where ITU-R P.1546-6 is used beyond its range.

#include "core/propagation/p1546/prediction.h"

#include "core/base/error.h"
#include "core/propagation/p1546/formulas.h"

namespace visada::p1546 {

std::vector<Text> settingWarnings(const Input& input)
{
    std::vector<Text> warnings;
    warnOutside(warnings, edition, Text::tr("the frequency"), input.frequency.mhz(), 30, 4000, "MHz");
    warnOutside(warnings, edition, Text::tr("the path length"), input.distance.km(), 0, 1000, "km");
    warnOutside(warnings, edition, Text::tr("the time percentage"), input.timePercent, 1, 50, "%");
    warnOutside(warnings, edition, Text::tr("the location percentage"), input.locationPercent, 1, 99, "%");
    warnOutside(warnings, edition, Text::tr("the receiver's height"), input.rxHeight.metres, 1, 3000, "m");
    return warnings;
}

std::vector<Text> climateWarnings(const Curves& curves)
{
    if (curves.isTemperate()) {
        return {};
    }
    return {Text::tr("%1: the adjustment to another climate (Annex 7) has no published case to be checked against.",
                     edition)};
}

unsigned groundDoubts(const Curves& curves, const Input& input)
{
    const double h1 = transmitterHeight(input);
    unsigned doubts = h1 > highestH1M ? TooHigh : 0U;
    if (input.seaShare > 0 && !curves.hasSea()) {
        doubts |= SeaUnderLandCurves;
    } else if (input.seaShare > 0 && h1 < 3) {
        doubts |= TooLowOverSea;
    }
    if (input.rxArea == Cover::Water && input.rxHeight.metres < 3) {
        doubts |= RxTooLowAtSea;
    }
    return doubts;
}

std::vector<Text> doubtTexts()
{
    return {Text::tr("%1: with no table of sea curves, the land curves were used over the sea, where the field can be "
                     "much stronger.",
                     edition),
            Text::tr("%1: an effective height above 3000 m was taken as 3000 m.", edition),
            Text::tr("%1: the sea curves are unreliable for an effective height below 3 m; at least 1 m was used, or "
                     "3 m on a mixed path.",
                     edition),
            Text::tr("%1: the method does not hold for a receiver below 3 m next to the sea.", edition)};
}

std::vector<Text> rangeWarnings(const Curves& curves, const Input& input)
{
    std::vector<Text> warnings = settingWarnings(input);
    std::ranges::copy(climateWarnings(curves), std::back_inserter(warnings));
    const unsigned doubts = groundDoubts(curves, input);
    const std::vector<Text> texts = doubtTexts();
    for (std::size_t i = 0; i < texts.size(); ++i) {
        if ((doubts >> i & 1U) != 0) {
            warnings.push_back(texts[i]);
        }
    }
    return warnings;
}

} // namespace visada::p1546
