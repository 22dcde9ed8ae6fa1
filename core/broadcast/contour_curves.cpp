#include "core/broadcast/contour_curves.h"

#include "core/propagation/p1546/formulas.h"
#include "core/propagation/p1546/interpolation.h"

#include <algorithm>
#include <span>

namespace visada {

double ContourCurves::field(double km, double hnmtM) const
{
    using namespace p1546;
    if (km < 1) { // Annex 5 §15, eq. (38)
        return km <= freeSpaceKm ? freeSpaceField(km)
                                 : logInterpolate(km, freeSpaceKm, freeSpaceField(freeSpaceKm), 1, field(1, hnmtM));
    }
    const double most = freeSpaceField(km);
    const auto at = [&](double percent) {
        return std::min(most, curveField(*m_curves, p1546::Surface::Land,
                                         {m_mhz, percent, km, std::clamp(hnmtM, leastHnmtM, highestH1M), most}));
    };
    return m_percent > 50 ? std::min(most, 2 * at(50) - at(100 - m_percent)) : at(m_percent);
}

double ContourCurves::reachKm(double level, double hnmtM) const
{
    using namespace p1546;
    const std::span distances(nominalKm);
    const auto beyond = std::ranges::partition_point(distances, [&](double km) { return field(km, hnmtM) >= level; });
    if (beyond == distances.end()) {
        return HUGE_VAL;
    }
    if (level >= freeSpaceField(freeSpaceKm)) {
        return std::pow(10, (freeSpaceField(1) - level) / 20);
    }
    // Between nominal distances the curves are straight in log d, eq. (13).
    const double near = beyond == distances.begin() ? freeSpaceKm : *(beyond - 1);
    const double strong = field(near, hnmtM);
    return near * std::pow(*beyond / near, (strong - level) / (strong - field(*beyond, hnmtM)));
}

Chart ContourCurves::chart(double erpDbk, double hnmtM) const
{
    Chart chart{.key = "curves",
                .title =
                    Text::tr("%1 of ITU-R P.1546 at %2 MHz, for %3 kW", name(), m_mhz, Num{Db{erpDbk}.ratio(), -4}),
                .xLabel = Text::tr("Distance (km)"),
                .yLabel = Text::format("%1 (dBµV/m)", Text::tr("Field strength")),
                .logX = true};
    const auto add = [&](double heightM, Text label, Chart::Style style) {
        Chart::Series& series = chart.series.emplace_back(Chart::Series{std::move(label), {}, style});
        for (const double km : p1546::nominalKm) {
            if (km <= 400) {
                series.points.push_back({km, erpDbk + field(km, heightM)});
            }
        }
    };
    add(hnmtM, Text::format("HNMT %1 m", Num{std::max(hnmtM, leastHnmtM), -4}), Chart::Style::Line);
    for (const double heightM : p1546::nominalHeightsM) {
        if (std::abs(heightM - hnmtM) > 0.05) {
            add(heightM, Text::format("%1 m", heightM), Chart::Style::Dashed);
        }
    }
    return chart;
}

double clearanceAngleGainDb(Frequency frequency, double angleDeg)
{
    const auto j = [](double nu) { return 6.9 + 20 * std::log10(std::sqrt(square(nu - 0.1) + 1) + nu - 0.1); };
    const double root = std::sqrt(frequency.mhz());
    return j(0.036 * root) - j(0.065 * std::clamp(angleDeg, -0.8, 40.0) * root);
}

} // namespace visada
