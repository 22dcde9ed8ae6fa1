#include "core/propagation/p1546/interpolation.h"

#include "core/propagation/p1546/formulas.h"

#include <algorithm>
#include <span>

namespace visada::p1546 {
namespace {

std::size_t lowerNominal(std::span<const double> nominal, double value)
{
    const auto inner = nominal.subspan(1, nominal.size() - 2);
    return static_cast<std::size_t>(std::ranges::upper_bound(inner, value) - inner.begin());
}

Bracket logBracket(std::span<const double> nominal, double value)
{
    const std::size_t lower = lowerNominal(nominal, value);
    return {lower, logInterpolate(value, nominal[lower], 0, nominal[lower + 1], 1)};
}

/// Interpolates a function of the nominal index, which is called once only at a nominal value.
template <class Function>
double across(Bracket bracket, const Function& valueAt)
{
    if (bracket.share == 0 || bracket.share == 1) {
        return valueAt(bracket.lower + static_cast<std::size_t>(bracket.share));
    }
    return std::lerp(valueAt(bracket.lower), valueAt(bracket.lower + 1), bracket.share);
}

/// Eq. (8) and (13).
double fromFamily(const Family& family, double km, double h1)
{
    const Bracket height = logBracket(nominalHeightsM, h1);
    return across(distanceBracket(km),
                  [&](std::size_t d) { return across(height, [&](std::size_t h) { return family[d][h]; }); });
}

/// §4.2 and §4.3: h1 below 10 m over land.
double lowOverLand(const Family& family, std::size_t frequency, const CurvePoint& p)
{
    const double e10 = fromFamily(family, p.km, 10);
    const double e20 = fromFamily(family, p.km, 20);
    const double zero = e10 + 0.5 * (e10 - e20 + negativeHeightCorrection(frequency, -10)); // eq. (9a)
    if (p.h1 < 0 && p.obstructionDeg) {
        return zero + 6.03 - edgeLoss(kNu.at(frequency) * *p.obstructionDeg); // eq. (12)
    }
    return zero + (p.h1 >= 0 ? 0.1 * p.h1 * (e10 - zero) : negativeHeightCorrection(frequency, p.h1));
}

/// §4.2, eq. (10) and (11): h1 below 10 m over the sea.
double lowOverSea(const Family& family, std::size_t frequency, const CurvePoint& p)
{
    const double dh1 = fresnelClearanceKm(nominalMHz[frequency], p.h1, 10);
    const double d20 = fresnelClearanceKm(nominalMHz[frequency], 20, 10);
    if (p.km <= dh1) {
        return p.maximum;
    }
    if (p.km < d20) {
        return logInterpolate(p.km, dh1, maximumField(dh1, p.percent, 1), d20, fromFamily(family, d20, p.h1));
    }
    return std::lerp(fromFamily(family, p.km, p.h1), lowOverLand(family, frequency, p), (p.km - d20) / p.km);
}

/// Steps 7 to 9, by eq. (14).
double acrossFrequencies(const Curves& curves, Surface surface, std::size_t time, const CurvePoint& p)
{
    const double field = across(frequencyBracket(p.mhz), [&](std::size_t frequency) {
        const Family& family = curves.family(surface, frequency, time);
        if (p.h1 >= 10) {
            return std::min(fromFamily(family, p.km, p.h1), p.maximum);
        }
        return surface == Surface::Land ? lowOverLand(family, frequency, p) : lowOverSea(family, frequency, p);
    });
    return p.mhz > nominalMHz.back() ? std::min(field, p.maximum) : field;
}

/// §6, with eq. (15) for short sea paths below 100 MHz.
double atNominalTime(const Curves& curves, Surface surface, std::size_t time, const CurvePoint& p)
{
    const double d600 = fresnelClearanceKm(600, p.h1, 10);
    if (surface == Surface::Land || p.mhz >= nominalMHz.front() || p.km >= d600) {
        return acrossFrequencies(curves, surface, time, p);
    }
    const double df = fresnelClearanceKm(p.mhz, p.h1, 10);
    if (p.km <= df) {
        return p.maximum;
    }
    CurvePoint clear = p;
    clear.km = d600;
    return logInterpolate(p.km, df, maximumField(df, p.percent, 1), d600,
                          acrossFrequencies(curves, surface, time, clear));
}

} // namespace

Bracket distanceBracket(double km)
{
    return logBracket(nominalKm, km);
}

Bracket frequencyBracket(double mhz)
{
    return logBracket(nominalMHz, mhz);
}

Bracket timeBracket(double percent)
{
    const std::size_t lower = lowerNominal(nominalPercents, percent);
    const double qInf = inverseNormal(nominalPercents[lower] / 100);
    return {lower, (qInf - inverseNormal(percent / 100)) / (qInf - inverseNormal(nominalPercents[lower + 1] / 100))};
}

double curveField(const Curves& curves, Surface surface, const CurvePoint& point)
{
    return across(timeBracket(point.percent),
                  [&](std::size_t time) { return atNominalTime(curves, surface, time, point); });
}

} // namespace visada::p1546
