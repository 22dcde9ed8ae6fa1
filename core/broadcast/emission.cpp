#include "core/broadcast/emission.h"

#include <algorithm>

namespace visada {

double StationEmission::limitDbk(double azimuthDeg) const
{
    double least = HUGE_VAL;
    for (const BroadcastStation::Limit& limit : station.limits) {
        least = limit.holds(azimuthDeg) ? std::min(least, limit.erpKw) : least;
    }
    return Db::fromRatio(least).value;
}

double StationEmission::erpDbk(double azimuthDeg) const
{
    const double free =
        byClass() ? valueAround(classErpDbk, azimuthDeg) : peakDbk - (pattern.empty() ? 0 : pattern.lossAt(azimuthDeg));
    return keepsLimits() ? std::min(free, limitDbk(azimuthDeg)) : free;
}

std::pair<double, double> StationEmission::worstOverLimit() const
{
    std::pair worst{-HUGE_VAL, 0.0};
    const auto look = [&](double azimuth) { worst = std::max(worst, {erpDbk(azimuth) - limitDbk(azimuth), azimuth}); };
    for (const BroadcastStation::Limit& limit : station.limits) {
        look(limit.fromDeg);
        look(limit.toDeg);
    }
    for (int azimuth = 0; !station.limits.empty() && azimuth < 360; ++azimuth) {
        look(azimuth);
    }
    return worst;
}

} // namespace visada
