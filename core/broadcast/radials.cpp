#include "core/broadcast/radials.h"

#include "core/base/error.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace visada {
namespace {

constexpr double radialStepKm = 0.1;

std::vector<Place> placesOn(Place site, double azimuthDeg, int firstStep, int lastStep)
{
    const auto at = [&](int step) { return destination(site, azimuthDeg, Distance::fromKm(step * radialStepKm)); };
    return placesAlong(at(firstStep), at(lastStep), lastStep - firstStep);
}

Text missingIn(const std::set<std::string>& tiles)
{
    return Text::tr("Terrain is missing in tile %1. Add or download it, or mark it as sea.",
                    Text::join({tiles.begin(), tiles.end()}, ", "));
}

/// θtca of P.1546-1: the angle that clears 16 km of ground before the receiver, less that of the line to the antenna.
double clearanceAngleDeg(const std::vector<double>& ground, std::size_t at, double antennaM)
{
    const double eye = ground[at] + 10;
    double steepest = -HUGE_VAL;
    for (std::size_t back = 1; back <= std::min<std::size_t>(at, 160); ++back) {
        steepest = std::max(steepest, (ground[at - back] - eye) / static_cast<double>(back));
    }
    return toDegrees(std::atan(steepest / (1000 * radialStepKm)) -
                     std::atan((antennaM - eye) / (1000 * radialStepKm * static_cast<double>(at))));
}

} // namespace

MeanTerrain meanTerrain(const Terrain& terrain, Place site, std::size_t radials)
{
    MeanTerrain found;
    std::set<std::string> tiles;
    const auto meanOf = [&](const std::vector<Place>& places) {
        const std::vector<GroundSample> samples = terrain.sample(places);
        double sum = 0;
        for (std::size_t i = 0; i < samples.size(); ++i) {
            sum += samples[i].known() ? samples[i].metres : NAN;
            found.doubtful = found.doubtful || (samples[i].known() && samples[i].source != Ground::Measured);
            if (!samples[i].known() && (i == 0 || i + 1 == samples.size() || samples[i - 1].known())) {
                tiles.insert(tileName(places[i]));
            }
        }
        return sum / static_cast<double>(samples.size());
    };
    found.groundM = meanOf({site});
    for (std::size_t i = 0; i < radials; ++i) {
        found.meanM.push_back(
            meanOf(placesOn(site, 360.0 * static_cast<double>(i) / static_cast<double>(radials), 30, 150)));
    }
    found.fault = tiles.empty() ? Text() : missingIn(tiles);
    return found;
}

double farthestCrossingKm(const Terrain& terrain, const ContourCurves& curves, const DetailedRadial& radial,
                          double level)
{
    const double mostGain = radial.clearanceAngle ? clearanceAngleGainDb(radial.frequency, -90) : 0;
    const double bound = std::max(curves.reachKm(level - mostGain, radial.hnmtM), radial.shortPathHeights ? 15.0 : 0.0);
    if (std::isinf(bound) || (!radial.clearanceAngle && bound > 15)) {
        return bound;
    }
    const std::vector<Place> places =
        placesOn(radial.site, radial.azimuthDeg, 0, static_cast<int>(bound / radialStepKm) + 2);
    std::vector<double> ground;
    for (const GroundSample& sample : terrain.sample(places)) {
        if (!sample.known()) {
            throw Error(missingIn({tileName(places[ground.size()])}));
        }
        ground.push_back(sample.metres);
    }
    double farther = NAN;
    for (std::size_t at = ground.size() - 1; at > 0; --at) {
        const double km = radialStepKm * static_cast<double>(at);
        double heightM = radial.hnmtM;
        if (radial.shortPathHeights && km < 15) { // ITU-R P.1546-6 Annex 5 §3.1.2
            const std::span stretch = std::span(ground).first(at + 1).subspan((at + 4) / 5);
            heightM = radial.antennaM -
                      std::accumulate(stretch.begin(), stretch.end(), 0.0) / static_cast<double>(stretch.size());
        }
        const double gain = radial.clearanceAngle
                                ? clearanceAngleGainDb(radial.frequency, clearanceAngleDeg(ground, at, radial.antennaM))
                                : 0;
        const double field = std::min(curves.field(km, heightM) + gain, 106.9 - 20 * std::log10(km));
        if (field >= level) {
            return km + (std::isnan(farther) ? 0 : radialStepKm * (field - level) / (field - farther));
        }
        farther = field;
    }
    return std::min(radialStepKm, curves.reachKm(level, radial.hnmtM));
}

} // namespace visada
