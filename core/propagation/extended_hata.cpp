#include "core/propagation/extended_hata.h"

#include "core/base/error.h"

#include <algorithm>

namespace visada::hata {
namespace {

constexpr double clearKm = 0.04; ///< Free space holds up to here, and Hata's law from hataKm on.
constexpr double hataKm = 0.1;

/// By the natural logarithm, which is the faster.
double decades(double x)
{
    return std::log(x) * std::numbers::log10e;
}

double bandTerm(double f, double logF)
{
    if (f <= 150) {
        return 69.6 + 26.2 * std::log10(150) - 20 * (std::log10(150) - logF);
    }
    if (f <= 1500) {
        return 69.6 + 26.2 * logF;
    }
    return 46.3 + 33.9 * std::min(logF, std::log10(2000)) + 10 * std::max(0.0, logF - std::log10(2000));
}

} // namespace

ExtendedLaw::ExtendedLaw(const Input& input, Variant variant)
{
    const double f = input.frequency.mhz();
    const double hb = std::max({1.0, input.txHeight.metres, input.rxHeight.metres});
    const double hm = std::max(1.0, std::min(input.txHeight.metres, input.rxHeight.metres));
    const double logF = decades(f);
    const double logHb = decades(hb);
    const auto a = [logF](double metres) {
        return (1.1 * logF - 0.7) * std::min(10.0, metres) - (1.56 * logF - 0.8) +
               (metres > 10 ? 20 * decades(metres / 10) : 0);
    };
    const double b = variant == Variant::ShortRange ? a(hb) : std::min(0.0, 20 * (logHb - std::log10(30)));
    const double logH = std::max(std::log10(30), logHb);
    m_freeSpaceAt1Km = 32.4 + 20 * logF;
    m_riseKm2 = square((hb - hm) / 1000);
    m_at1Km = bandTerm(f, logF) - 13.82 * logH - a(hm) - b;
    m_perDecade = 44.9 - 6.55 * logH;
    m_bend = 0.14 + 1.87e-4 * f + 1.07e-3 * hb;
    m_environmentGain = environmentGain(input.environment, std::clamp(f, 150.0, 2000.0)).value;
}

double ExtendedLaw::freeSpace(double km) const
{
    return m_freeSpaceAt1Km + 10 * decades(square(km) + m_riseKm2);
}

Loss ExtendedLaw::operator()(Distance distance) const
{
    const double km = distance.km();
    Loss loss{.freeSpace = {freeSpace(km)}};
    if (km >= hataKm) {
        const double logD =
            km <= 20 ? decades(km) : std::pow(decades(km), 1 + m_bend * std::pow(decades(km / 20), 0.8));
        loss.urban = {m_at1Km + m_perDecade * logD};
        loss.environmentGain = {m_environmentGain};
    } else if (km > clearKm) {
        const double share = std::log(km / clearKm) / std::log(hataKm / clearKm);
        loss.urban = {std::lerp(freeSpace(clearKm), m_at1Km + m_perDecade * std::log10(hataKm), share)};
        loss.environmentGain = {share * m_environmentGain};
    } else {
        loss.urban = loss.freeSpace;
    }
    loss.median = std::max(loss.urban - loss.environmentGain, loss.freeSpace);
    return loss;
}

Loss extendedHata(const Input& input, Variant variant)
{
    requireValid(input);
    return ExtendedLaw(input, variant)(input.distance);
}

std::vector<Text> rangeWarnings(const Input& input, Variant variant)
{
    std::vector<Text> warnings;
    const char* model = modelName(variant);
    const bool extended = variant == Variant::Extended;
    const auto [low, high] = std::minmax(input.txHeight.metres, input.rxHeight.metres);
    warnOutside(warnings, model, Text::tr("the frequency"), input.frequency.mhz(), 30, 3000, "MHz");
    warnOutside(warnings, model, Text::tr("the path length"), input.distance.km(), 0, extended ? 100 : 0.3, "km");
    warnOutside(warnings, model, Text::tr("the higher antenna's height"), high, extended ? 30 : 1, extended ? 200 : 10,
                "m");
    warnOutside(warnings, model, Text::tr("the lower antenna's height"), low, 1, 10, "m");
    return warnings;
}

Db deviation(Distance distance, Roofs roofs)
{
    const double km = distance.km();
    const double peak = roofs == Roofs::Above ? 12 : 17;
    if (km <= hataKm) {
        return {std::lerp(3.5, peak, std::max(0.0, km - clearKm) / (hataKm - clearKm))};
    }
    return {std::lerp(peak, 9.0, std::clamp((km - 0.2) / 0.4, 0.0, 1.0))};
}

} // namespace visada::hata
