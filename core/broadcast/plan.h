#pragma once

#include "core/broadcast/channels.h"
#include "core/broadcast/emission.h"
#include "core/broadcast/radials.h"
#include "core/project/project.h"

#include <map>
#include <mutex>

namespace visada {

/// The rules in force: the project's, or else the catalogue's latest.
const BroadcastRules& broadcastRulesOf(const Project& project);

/// A project's broadcast stations under its rules, on a terrain that must outlive it. It works out each station's
/// terrain and contour once. Thread-safe.
class BroadcastPlan {
public:
    /// Throws an Error where the table of curves cannot be read.
    BroadcastPlan(Project project, const Terrain& terrain);

    const Project& project() const { return m_project; }
    const Terrain& terrain() const { return *m_terrain; }
    const Broadcasting& settings() const { return *m_project.find<Broadcasting>({}); }
    const BroadcastRules& rules() const { return broadcastRulesOf(m_project); }
    /// The key of the point-to-point model.
    std::string pathModel() const { return settings().pathModel == "rules" ? rules().model : settings().pathModel; }
    ContourCurves curves(Frequency frequency, double percent) const { return {m_curves, frequency, percent}; }

    /// Of any station, in the project or not, and with an HNMT for every radial if one is given. Throws an Error that
    /// names the station where its channel, class or equipment cannot be used.
    EmissionPtr describe(const BroadcastStation& station, std::optional<double> hnmtM = {}) const;
    /// The same, but it also throws where terrain is lacking.
    EmissionPtr describeFully(const BroadcastStation& station) const;
    /// describe() for a station of the project, kept for the next call.
    EmissionPtr emission(const Id& station) const;

    /// Where a station's field on the curves for a percentage of time falls to a level.
    Outline contour(const StationEmission& emission, double level, double percent) const;

private:
    std::shared_ptr<const MeanTerrain> terrainAround(Place site, std::size_t radials) const;
    void findHeights(StationEmission& emission, std::size_t radials) const;
    void findPower(StationEmission& emission, NoticeLog& log) const;
    void findClass(StationEmission& emission, bool onTerrain, NoticeLog& log) const;
    std::size_t radialsOf(const BroadcastStation& station) const;

    Project m_project;
    const Terrain* m_terrain;
    p1546::Curves m_curves;
    mutable std::mutex m_mutex;
    mutable std::map<std::tuple<double, double, std::size_t>, std::shared_ptr<const MeanTerrain>> m_sites;
    mutable std::map<Id, EmissionPtr> m_emissions;
};

/// An antenna's horizontal pattern below its own peak, turned to an azimuth.
Cut horizontalPattern(const Antenna& antenna, Frequency frequency, double azimuthDeg);

} // namespace visada
