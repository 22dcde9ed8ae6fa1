#include "core/learn/engine_functions.h"

#include "core/antenna/envelopes.h"
#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/broadcast/contour_curves.h"
#include "core/coexistence/run.h"
#include "core/efficiency/erlang.h"
#include "core/link/noise.h"
#include "core/propagation/line_of_sight.h"
#include "core/propagation/reflection.h"
#include "core/sfn/isdbt.h"

#include <algorithm>

namespace visada::learn {
namespace {

using Args = std::span<const double>;
using Warnings = std::vector<Text>;

Frequency megahertz(double value)
{
    requireRange("MHz", value, 0.001, 1e6);
    return Frequency::fromMHz(value);
}

Distance kilometres(double value)
{
    requireRange("km", value, 1e-6, 2000);
    return Distance::fromKm(value);
}

void addTo(Warnings& warnings, const Warnings& more)
{
    warnings.insert(warnings.end(), more.begin(), more.end());
}

p530::RainLaw rainOf(Args a, Warnings& warnings)
{
    const p530::RainInput input{megahertz(a[0]), kilometres(a[1]), a[2], a[3]};
    addTo(warnings, p530::rangeWarnings(input));
    return p530::rainLaw(input);
}

double rainFade(Args a, Warnings& warnings)
{
    requireRange("%", a[4], 1e-6, 100);
    warnOutside(warnings, "ITU-R P.530", Text::tr("the time"), a[4], p530::RainLaw::leastPercent,
                p530::RainLaw::mostPercent, "%");
    return rainOf(a, warnings).attenuation(a[4]).value;
}

double rainOutage(Args a, Warnings& warnings)
{
    const double percent = rainOf(a, warnings).percentExceeding({a[4]});
    warnOutside(warnings, "ITU-R P.530", Text::tr("the time"), percent, p530::RainLaw::leastPercent,
                p530::RainLaw::mostPercent, "%");
    return percent;
}

/// Of the arguments f, d, h1, h2 and k.
void requireHeightsAndK(Args a)
{
    requireRange("k", a[4], 0.1, 1e6);
    requireRange("h1", a[2], 0.01, 1e4);
    requireRange("h2", a[3], 0.01, 1e4);
}

double twoRays(Args a, Warnings& /*warnings*/)
{
    requireHeightsAndK(a);
    const auto geometry = reflectionGeometry(kilometres(a[1]), a[2], a[3], a[4]);
    if (!geometry) {
        throw Error(Text::tr("The earth hides one antenna from the other."));
    }
    return twoRayLevel(-a[5] * geometry->divergence, geometry->pathDifferenceM, megahertz(a[0])).value;
}

double smoothEarth(Args a, Warnings& /*warnings*/)
{
    requireHeightsAndK(a);
    return p526::sphericalEarthLoss({megahertz(a[0]), Polarization::Horizontal, a[4] * earthRadiusKm},
                                    kilometres(a[1]).km(), a[2], a[3])
        .value;
}

ContourCurves curvesOf(double mhz, double hnmtM, double percent)
{
    requireRange("MHz", mhz, 30, 3000);
    requireRange("HNMT", hnmtM, leastHnmtM, 3000);
    requireRange("%", percent, 1, 99);
    static const p1546::Curves land = p1546::Curves::fromEquations();
    return {land, megahertz(mhz), percent};
}

double dishGain(Args a, Warnings& /*warnings*/)
{
    requireRange("dBi", a[0], 10, 70);
    return envelope::f699({a[0], envelope::diameterFromGain(a[0]), megahertz(a[1]).ghz()},
                          std::abs(wrapLongitude(a[2])));
}

double guardOf(Args a, Warnings& /*warnings*/)
{
    if (a[0] != 1 && a[0] != 2 && a[0] != 3) {
        throw Error(Text::tr("\"%1\" is not one of: %2.", a[0], "1, 2, 3"));
    }
    const double index = std::log2(a[1]) - 2;
    if (index < 0 || index > 3 || index != std::round(index)) {
        throw Error(Text::tr("\"%1\" is not one of: %2.", a[1], "4, 8, 16, 32"));
    }
    return isdbt::guardUs(static_cast<int>(a[0]), static_cast<Guard>(index));
}

/// A real scenario in free space: the wanted level is fixed, and one interferer lies anywhere in a disc.
double monteCarlo(Args a, Warnings& /*warnings*/)
{
    requireRange("events", a[6], 100, 100'000);
    requireRange("seed", a[7], 0, 1e9);
    const std::string frequency = exactNumber(megahertz(a[0]).mhz());
    Project project;
    for (const auto& [id, dbm] :
         {std::pair{"wanted", a[1] + freeSpaceLoss(megahertz(a[0]), Distance::fromKm(0.01)).value}, {"rival", a[2]}}) {
        RadioSystem system{{id, id}, {}, 1, "10"};
        system.powerDbm = exactNumber(dbm);
        system.bandwidthMHz = "1";
        system.sensitivityDbm = "-190";
        project.put(system);
    }
    project.put(InterferingLink{{"i", "i"}, "rival", {}, frequency});
    project.change<InterferingLink>("i", [&](InterferingLink& link) {
        link.placement.outerKm = exactNumber(kilometres(a[3]).km());
        link.path = {.model = PathModel::FreeSpace, .deviationDb = exactNumber(a[5])};
    });
    Scenario scenario{{"s", "s"}, {{"i"}}};
    scenario.transmitter = scenario.receiver = "wanted";
    scenario.frequencyMHz = frequency;
    scenario.placement = {Spread::AtDistance, "0.01"};
    scenario.path = {.model = PathModel::FreeSpace, .varies = false};
    scenario.criterion = Criterion::CarrierToInterference;
    scenario.cToIDb = scenario.cToAllDb = exactNumber(a[4]);
    scenario.events = static_cast<int>(a[6]);
    scenario.seed = static_cast<int>(a[7]);
    project.put(scenario);
    Progress progress;
    return coexistence::runEvents(coexistence::Setup(project, "s"), progress)
        .interfered(scenario.criterion, scenario.mechanism)
        .percent();
}

} // namespace

std::span<const EngineFunction> engineFunctions()
{
    static const std::vector<EngineFunction> all{
        {"free_space", 2, "ITU-R P.525-4",
         [](Args a, Warnings&) { return freeSpaceLoss(megahertz(a[0]), kilometres(a[1])).value; }},
        {"fresnel", 3, p526::edition, [](Args a, Warnings&) { return fresnelRadiusM(megahertz(a[0]), a[1], a[2]); }},
        {"bulge", 3, "ITU-R P.530-17", [](Args a, Warnings&) { return earthBulgeM(a[0], a[1], a[2]); }},
        {"knife_edge", 1, p526::edition, [](Args a, Warnings&) { return p526::knifeEdgeLoss(a[0]).value; }},
        {"smooth_earth", 5, p526::edition, smoothEarth},
        {"two_rays", 6, "ITU-R P.530-17 §6.1.2", twoRays},
        {"dish", 3, "ITU-R F.699-7", dishGain},
        {"noise", 2, "", [](Args a, Warnings&) { return thermalNoise(a[0], {a[1]}).value; }},
        {"gases", 1, p676::edition,
         [](Args a, Warnings&) { return p676::specificAttenuation({megahertz(a[0])}).gammaDbPerKm(); }},
        {"rain_gamma", 3, p838::edition,
         [](Args a, Warnings& w) {
             const p838::Input input{megahertz(a[0]), a[1], a[2]};
             addTo(w, p838::rangeWarnings(input));
             return p838::specificAttenuation(input).gammaDbPerKm;
         }},
        {"rain_factor", 4, "ITU-R P.530-17 §2.4.1", [](Args a, Warnings& w) { return rainOf(a, w).distanceFactor; }},
        {"rain_fade", 5, "ITU-R P.530-17 §2.4.1", rainFade},
        {"rain_outage", 5, "ITU-R P.530-17 §2.4.1", rainOutage},
        {"p1546", 4, "ITU-R P.1546",
         [](Args a, Warnings&) {
             requireRange("km", a[1], 1, 1000);
             return curvesOf(a[0], a[2], a[3]).field(a[1], a[2]);
         }},
        {"contour", 4, "ITU-R P.1546",
         [](Args a, Warnings&) { return curvesOf(a[0], a[2], a[3]).reachKm(a[1], a[2]); }},
        {"guard", 2, isdbt::standard, guardOf},
        {"segment_rate", 2, isdbt::standard,
         [](Args a, Warnings& w) {
             guardOf(a, w);
             return isdbt::segmentKbps(Carriers::Qam64, CodeRate::ThreeQuarters,
                                       static_cast<Guard>(std::log2(a[1]) - 2));
         }},
        {"erlang_b", 2, "Erlang B",
         [](Args a, Warnings&) {
             requireRange("channels", a[0], 1, 2000);
             return erlangOffered(a[0], a[1]);
         }},
        {"monte_carlo", 8, "ITU-R SM.2028", monteCarlo}};
    return all;
}

} // namespace visada::learn
