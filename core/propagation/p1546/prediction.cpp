#include "core/propagation/p1546/prediction.h"

#include "core/base/error.h"
#include "core/propagation/p1546/formulas.h"
#include "core/propagation/p1546/interpolation.h"

#include <algorithm>

namespace visada::p1546 {
namespace {

double mastM(const Input& input)
{
    return input.txHeight ? input.txHeight->metres : input.effectiveHeightM;
}

/// §14, eq. (37a).
double slopeKm(const Input& input, double km)
{
    return std::hypot(km, (input.txGround.metres + mastM(input) - (input.rxGround + input.rxHeight).metres) / 1000);
}

/// Steps 5 to 11.
double pathField(const Curves& curves, const Input& input, const CurvePoint& point)
{
    if (input.seaShare == 0 || !curves.hasSea()) {
        return curveField(curves, Surface::Land, point);
    }
    CurvePoint overSea = point;
    overSea.h1 = std::max(point.h1, input.seaShare < 1 ? 3.0 : 1.0); // §8 and §3.3
    const double sea = curveField(curves, input.warmSea ? Surface::WarmSea : Surface::ColdSea, overSea);
    return input.seaShare < 1 ? mixedPathField(curveField(curves, Surface::Land, point), sea, input.seaShare) : sea;
}

/// Step 14, §9.
double receiverCorrection(const Input& input, double h1)
{
    const double f = input.frequency.mhz();
    const double h2 = input.rxHeight.metres;
    // Eq. (27) has a pole at 15 m, where §15 no longer uses the result.
    const double km = std::max(input.distance.km(), freeSpaceKm);
    switch (input.rxArea) {
    case Cover::Water:
        return seasideCorrection(f, km, h1, h2);
    case Cover::Open:
        return heightGain(f) * std::log10(h2 / 10);
    default:
        return builtUpCorrection(f, h2, modifiedClutterHeight(km, h1, input.rxClutterM));
    }
}

/// Step 17, §15, eq. (38).
double belowOneKm(const Input& input, double fieldAtOneKm)
{
    const double slope = slopeKm(input, input.distance.km());
    if (input.distance.km() <= freeSpaceKm) {
        return freeSpaceField(slope);
    }
    const double nearest = slopeKm(input, freeSpaceKm);
    return logInterpolate(slope, nearest, freeSpaceField(nearest), slopeKm(input, 1), fieldAtOneKm);
}

/// Step 18, §12, eq. (33).
double forLocations(const Input& input)
{
    if (input.rxArea == Cover::Water) {
        return 0;
    }
    return inverseNormal(input.locationPercent / 100) *
           input.locationDeviationDb.value_or(locationDeviation(input.rxArea));
}

} // namespace

void requireValid(const Input& input)
{
    requireRange("frequency_mhz", input.frequency.mhz(), 1, 100'000);
    requirePositive("distance_km", input.distance.km());
    requireRange("distance_km", input.distance.km(), 0, 20'000);
    requireRange("time_percent", input.timePercent, 0.001, 50);
    requireRange("location_percent", input.locationPercent, 0.001, 99.999);
    requireRange("location_deviation_db", input.locationDeviationDb.value_or(0), 0, 100);
    requireRange("sea_share", input.seaShare, 0, 1);
    requireRange("effective_height_m", input.effectiveHeightM, -10'000, 40'000);
    requireRange("hb_m", input.hbM.value_or(0), -10'000, 40'000);
    requireRange("tx_height_m", input.txHeight.value_or(AboveGround{}).metres, 0, 30'000);
    requirePositive("rx_height_m", input.rxHeight.metres);
    requireRange("rx_height_m", input.rxHeight.metres, 0, 30'000);
    requireRange("tx_ground_m", input.txGround.metres, -12'000, 12'000);
    requireRange("rx_ground_m", input.rxGround.metres, -12'000, 12'000);
    requireRange("tx_clutter_height_m", input.txClutterM.value_or(0), 0, 1000);
    requireRange("rx_clutter_height_m", input.rxClutterM, 0, 1000);
    requireRange("tx_clearance_angle_deg", input.txClearanceDeg.value_or(0), -90, 90);
    requireRange("rx_clearance_angle_deg", input.rxClearanceDeg.value_or(0), -90, 90);
}

double transmitterHeight(const Input& input)
{
    const double km = input.distance.km();
    if (km >= 15 || input.seaShare == 1) {
        return input.effectiveHeightM; // eq. (7) and §3.3
    }
    // Eq. (6), or else eq. (4) and (5).
    return input.hbM.value_or(std::lerp(mastM(input), input.effectiveHeightM, std::max(0.0, km - 3) / 12));
}

Prediction predict(const Curves& curves, const Input& input)
{
    requireValid(input);
    const double f = input.frequency.mhz();
    const double t = input.timePercent;
    const double d = input.distance.km();
    const double curveKm = std::max(d, 1.0);

    Prediction p;
    p.h1M = std::min(transmitterHeight(input), highestH1M);
    p.maximumField =
        maximumField(d, t, input.seaShare) + 20 * std::log10(d / slopeKm(input, d)) + curves.maximumRise(d, t);
    p.curveField = pathField(
        curves, input,
        {f, t, curveKm, p.h1M, p.maximumField, input.negativeHeightByAngle ? input.txClearanceDeg : std::nullopt});
    if (input.rxClearanceDeg) {
        p.clearanceCorrection = clearanceCorrection(f, *input.rxClearanceDeg);
    }
    if (input.txClearanceDeg && input.rxClearanceDeg) {
        p.scatterField = scatterField(f, curveKm, t, *input.txClearanceDeg + *input.rxClearanceDeg);
    }
    p.rxHeightCorrection = receiverCorrection(input, p.h1M);
    if (input.txClutterM) {
        p.txClutterCorrection = txClutterCorrection(f, mastM(input), *input.txClutterM);
    }
    p.slopeCorrection = 20 * std::log10(curveKm / slopeKm(input, curveKm)); // eq. (37)
    p.correctedField = std::max(p.curveField + p.clearanceCorrection, p.scatterField.value_or(-HUGE_VAL)) +
                       p.rxHeightCorrection + p.txClutterCorrection + p.slopeCorrection;
    if (d < 1) {
        p.shortPathField = belowOneKm(input, p.correctedField);
    }
    p.locationCorrection = forLocations(input);
    p.field = std::min(p.shortPathField.value_or(p.correctedField) + p.locationCorrection, p.maximumField);
    p.basicLoss = {basicLoss(f, p.field)};
    return p;
}

} // namespace visada::p1546
