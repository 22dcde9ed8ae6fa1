#include "core/propagation/p530_rain.h"

#include "core/base/error.h"

#include <algorithm>

namespace visada::p530 {

RainLaw rainLaw(const RainInput& input)
{
    requirePositive("distance_km", input.distance.km());
    requireRange("r001_mmh", input.r001MmH, 0, 2000);
    RainLaw law;
    // P.838's fit rises again below its range, where real rain fades away; its lowest frequency bounds that.
    const Frequency fitted =
        input.frequency.ghz() > 0 ? std::max(input.frequency, Frequency::fromGHz(1)) : input.frequency;
    law.specific = p838::specificAttenuation({fitted, input.r001MmH, input.tiltDeg, input.elevationDeg});

    const double f = input.frequency.ghz();
    const double d = input.distance.km();
    // Eq. (32). The factor is at most 2.5, also where the denominator turns negative.
    const double denominator =
        0.477 * std::pow(d, 0.633) * std::pow(input.r001MmH, 0.073 * law.specific.alpha) * std::pow(f, 0.123) -
        10.579 * (1 - std::exp(-0.024 * d));
    law.distanceFactor = 1 / std::max(denominator, 0.4);
    law.a001 = {law.specific.gammaDbPerKm * law.distanceFactor * d}; // eq. (33)

    const double c0 = 0.12 + (f >= 10 ? 0.4 * std::pow(std::log10(f / 10), 0.8) : 0); // eq. (36)
    law.c1 = std::pow(0.07, c0) * std::pow(0.12, 1 - c0);                             // eq. (35a) to (35c)
    law.c2 = 0.855 * c0 + 0.546 * (1 - c0);
    law.c3 = 0.139 * c0 + 0.043 * (1 - c0);
    return law;
}

Db RainLaw::attenuation(double percent) const
{
    requirePositive("time_percent", percent);
    requireRange("time_percent", percent, 0, 100);
    return {a001.value * c1 * std::pow(percent, -(c2 + c3 * std::log10(percent)))};
}

double RainLaw::turningPercent() const
{
    return std::pow(10.0, -c2 / (2 * c3));
}

double RainLaw::percentExceeding(Db fade) const
{
    if (fade.value <= 0) {
        return 100;
    }
    if (a001.value <= 0) {
        return 0;
    }
    // With x = log p the law is the quadratic c3·x² + c2·x + log(A/(A0.01·c1)) = 0.
    const double discriminant = square(c2) - 4 * c3 * std::log10(fade.value / (a001.value * c1));
    return std::min(100.0, std::pow(10.0, (std::sqrt(std::max(0.0, discriminant)) - c2) / (2 * c3)));
}

std::vector<Text> rangeWarnings(const RainInput& input)
{
    std::vector<Text> warnings;
    const char* model = "ITU-R P.530-17 §2.4.1";
    warnOutside(warnings, model, Text::tr("the frequency"), input.frequency.ghz(), 1, 100, "GHz");
    if (input.frequency.ghz() < 1) {
        warnings.push_back(Text::tr("Rain is given the coefficients of 1 GHz, which overstate it."));
    }
    warnOutside(warnings, model, Text::tr("the path length"), input.distance.km(), 0, 60, "km");
    return warnings;
}

double rainWorstMonthPercent(double annualPercent)
{
    if (annualPercent <= 0) {
        return 0;
    }
    const double q = 2.85 * std::pow(std::min(annualPercent, 3.0), -0.13);
    // Above 30 % the factor falls to 1 at 100 %.
    const double factor =
        annualPercent <= 30 ? std::min(q, 12.0) : q * std::pow(annualPercent / 30, std::log(q) / std::log(0.3));
    return std::min(100.0, annualPercent * factor);
}

} // namespace visada::p530
