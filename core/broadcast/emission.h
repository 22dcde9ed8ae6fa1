#pragma once

#include "core/base/notice.h"
#include "core/broadcast/outline.h"
#include "core/project/broadcast.h"

namespace visada {

/// A station as the rules see it: its ERP, its height over the mean terrain and its protected contour, by radial.
struct StationEmission {
    /// From the transmitter to the ERP.
    struct Chain {
        double gainDbd = 0;
        double lengthM = 0;
        double dbPer100M = 0;

        double lineDb() const { return lengthM * dbPer100M / 100; }
    };

    BroadcastStation station;
    Frequency frequency;
    BroadcastRules::Level level;
    double heightM = 0; ///< Above ground; for a station known only by its class, at least the rules' reference.
    double groundM = NAN;
    /// At 72 or more azimuths from north, among which are the rules' radials. As found, before the floor of 10 m.
    std::vector<double> hnmtM;
    Text lacking; ///< Where not empty, the terrain for want of which some heights are assumed.

    double peakDbk = 0; ///< The greatest ERP on any azimuth, before limits.
    std::optional<Chain> chain;
    Cut pattern; ///< By true azimuth; empty for the same ERP all round.

    std::optional<BroadcastRules::Class> named; ///< The class that the station gives itself.
    std::optional<BroadcastRules::Class> found; ///< The class of its longest radial.
    double classKm = 0;                         ///< That radial.
    bool aboveAllClasses = false;
    /// The ERP that reaches its class's distance, at the same azimuths as the heights.
    std::vector<double> classErpDbk;

    Outline contour;       ///< Where the field falls to the protected level.
    Outline protectedArea; ///< That, as far as the rules protect it.
    Notices notices;

    bool byClass() const { return station.erpFrom == ErpSource::Class; }
    /// False for real equipment, which limits do not change.
    bool keepsLimits() const { return byClass() || (station.erpFrom == ErpSource::Typed && station.antenna.empty()); }
    /// Infinite where there is none.
    double limitDbk(double azimuthDeg) const;
    double erpDbk(double azimuthDeg) const;
    double hnmtAt(double azimuthDeg) const { return valueAround(hnmtM, azimuthDeg); }
    /// The ERP that the plan would list.
    double nominalDbk() const { return byClass() && named ? Db::fromRatio(named->erpKw).value : peakDbk; }
    std::string className() const { return found ? found->name : station.stationClass; }
    /// The most by which its ERP passes a limit, and on which azimuth.
    std::pair<double, double> worstOverLimit() const;
};

using EmissionPtr = std::shared_ptr<const StationEmission>;

} // namespace visada
