#pragma once

#include "core/propagation/p1546/curves.h"
#include "core/result/chart.h"
#include "core/units/units.h"

namespace visada {

/// The rules take a lower HNMT as this.
inline constexpr double leastHnmtM = 10;

/// The land curves of ITU-R P.1546 as the broadcast rules read them: for 1 kW ERP and 50 % of locations, to a receiver
/// at 10 m with no correction. Above 50 % of the time, E(50,T) = 2·E(50,50) − E(50,100−T).
class ContourCurves {
public:
    /// The curves must outlive it.
    ContourCurves(const p1546::Curves& curves, Frequency frequency, double percent)
        : m_curves(&curves), m_mhz(frequency.mhz()), m_percent(percent)
    {}

    double field(double km, double hnmtM) const;
    /// Where the field falls to a level. Infinite where it has not by 1000 km, at which the curves end.
    double reachKm(double level, double hnmtM) const;
    /// "E(50,90)".
    Text name() const { return Text::format("E(50,%1)", m_percent); }
    /// The field of that ERP against distance, for each nominal height and for one more.
    Chart chart(double erpDbk, double hnmtM) const;

private:
    const p1546::Curves* m_curves;
    double m_mhz;
    double m_percent;
};

/// The terrain clearance angle correction of ITU-R P.1546-1 Annex 5 §11, which the 2005 rules cite, for θtca.
double clearanceAngleGainDb(Frequency frequency, double angleDeg);

} // namespace visada
