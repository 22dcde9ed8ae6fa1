#include "core/propagation/p530_multipath.h"

#include "core/base/error.h"

#include <algorithm>

namespace visada::p530 {
namespace {

constexpr const char* multipathMethod = "ITU-R P.530 §2.3";

void requirePossible(const MultipathPath& path)
{
    requirePositive("frequency_ghz", path.frequency.ghz());
    requirePositive("distance_km", path.distance.km());
    requireRange("tx_height_asl_m", path.txHeight.metres, -500, 30'000);
    requireRange("rx_height_asl_m", path.rxHeight.metres, -500, 30'000);
}

} // namespace

double geoclimaticFactor(double dn1, double saM)
{
    requireRange("dn1_per_km", dn1, -3000, 500);
    requireRange("sa_m", saM, 0, 5000);
    return std::pow(10.0, -4.4 - 0.0027 * dn1) * std::pow(10 + saM, -0.46);
}

double occurrencePercent(const MultipathPath& path, double geoclimatic)
{
    requirePossible(path);
    return geoclimatic * std::pow(path.distance.km(), 3.4) * std::pow(1 + path.inclinationMrad(), -1.03) *
           std::pow(path.frequency.ghz(), 0.8) * std::pow(10.0, -0.00076 * path.lowerHeightM());
}

Occurrence18 occurrence18(const MultipathPath& path, double geoclimatic, double dn75, AboveSea meanTerrain)
{
    requirePossible(path);
    requireRange("dn75_per_km", dn75, 0, 1000);
    const double d = path.distance.km();
    const double f = path.frequency.ghz();
    const double hc = (path.txHeight.metres + path.rxHeight.metres) / 2 - square(d) / 102 - meanTerrain.metres;
    const double vsr = std::fmin(std::pow(dn75 / 50, 1.8) * std::exp(-hc / (2.5 * std::sqrt(d))),
                                 dn75 * std::pow(d, 1.5) * std::sqrt(f) / 24730);
    const double exponent = -0.376 * std::tanh((hc - 147) / 125) - 0.334 * std::pow(path.inclinationMrad(), 0.39) -
                            0.00027 * path.lowerHeightM() + 17.85 * vsr;
    return {hc, vsr, geoclimatic * std::pow(d, 3.51) * std::pow(square(f) + 13, 0.447) * std::pow(10.0, exponent)};
}

Db transitionDepth(double p0)
{
    return {25 + 1.2 * std::log10(p0)};
}

double fadePercent(double p0, Db depth, Db conversion)
{
    requireRange("fade_depth_db", depth.value, 0, 1000);
    const auto deep = [&](Db a) { return p0 / (a + conversion).ratio(); }; // eq. (13) and (25)
    const Db transition = transitionDepth(p0);
    if (deep(std::max(depth, transition)) >= 100) {
        throw Error(Text::tr("%1: the multipath occurrence factor of %2 % is too large for the method to give a value.",
                             multipathMethod, Num{p0, -4}));
    }
    if (depth >= transition) {
        return deep(depth);
    }
    // Eq. (14) to (18): a shape factor q that joins the deep-fade law at At.
    const auto u = [](double a) { return (1 + 0.3 * std::pow(10.0, -a / 20)) * std::pow(10.0, -0.016 * a); };
    const auto w = [](double a) { return 4.3 * (std::pow(10.0, -a / 20) + a / 800); };
    const double at = transition.value;
    const double qAtTransition = -20 * std::log10(-std::log1p(-deep(transition) / 100)) / at;
    const double qt = (qAtTransition - 2) / u(at) - w(at);
    const double qa = 2 + u(depth.value) * (qt + w(depth.value));
    return -100 * std::expm1(-std::pow(10.0, -qa * depth.value / 20));
}

Db worstMonthToYear(const MultipathPath& path, double latitudeDeg)
{
    const double swing = std::pow(std::abs(std::cos(toRadians(2 * latitudeDeg))), 0.7);
    const double deltaG = 10.5 - 5.6 * std::log10(std::abs(latitudeDeg) <= 45 ? 1.1 + swing : 1.1 - swing) -
                          2.7 * std::log10(path.distance.km()) + 1.7 * std::log10(1 + path.inclinationMrad());
    return {std::min(deltaG, 10.8)};
}

std::vector<Text> rangeWarnings(const MultipathPath& path, double p0)
{
    std::vector<Text> warnings;
    // The Recommendation lets multipath be neglected below 5 km, so there the frequency range is no concern.
    if (path.distance.km() >= 5) {
        warnOutside(warnings, multipathMethod, Text::tr("the frequency"), path.frequency.ghz(), 15 / path.distance.km(),
                    45, "GHz");
    }
    warnOutside(warnings, multipathMethod, Text::tr("the path length"), path.distance.km(), 0, 185, "km");
    warnOutside(warnings, multipathMethod, Text::tr("the occurrence factor"), p0, 0, 2000, "%");
    return warnings;
}

std::vector<Text> fitWarnings(const MultipathPath& path, double dn1, double saM)
{
    std::vector<Text> warnings;
    warnOutside(warnings, multipathMethod, Text::tr("the path length"), std::min(path.distance.km(), 185.0), 7.5, 185,
                "km");
    warnOutside(warnings, multipathMethod, Text::tr("the path inclination"), path.inclinationMrad(), 0, 37, "mrad");
    warnOutside(warnings, multipathMethod, Text::tr("the lower antenna's altitude"), path.lowerHeightM(), 17, 2300,
                "m");
    warnOutside(warnings, multipathMethod, Text("dN1"), dn1, -860, -150, "N/km");
    warnOutside(warnings, multipathMethod, Text::tr("the terrain roughness"), saM, 6, 850, "m");
    return warnings;
}

} // namespace visada::p530
