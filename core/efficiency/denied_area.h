#pragma once

#include "core/efficiency/usage.h"

#include <map>

// The area that a fixed station denies to others like the one at its link's far end.

namespace visada::efficiency {

struct FixedStation {
    std::string name;
    std::optional<Place> place;
    double groundM = NAN;
    double azimuthDeg = 0;
    double heightM = 0;
    Pattern pattern;
    std::optional<double> idealBeamDeg;
    double gainDbi = 0;
    double lossDb = 0;

    double beamDeg() const { return idealBeamDeg ? *idealBeamDeg : pattern.beamwidthDeg(); }
};

/// One direction of a link.
struct Way {
    FixedStation from;
    FixedStation to;
    Frequency frequency;
    double powerDbm = 0;
    double sensitivityDbm = 0;
    double criticalDb = 0;
    double marginDb = 0;
};

struct DeniedArea {
    struct Sector {
        double offDeg = 0; ///< Of its centre, from the boresight.
        double gainDbi = 0;
        double lossDb = 0; ///< At which the interference falls to its limit.
        double km = 0;
    };

    bool byReceiver = false;
    Figure limitDbm;
    double widthDeg = 0;
    double otherBeamDeg = 0;
    std::vector<Sector> sectors;
    int cutShort = 0; ///< Sectors that are still denied where the terrain, or the search, ends.

    Figure km2() const;
    /// The sector that reaches farthest.
    const Sector& longest() const;
};

/// Works the areas out, and keeps the terrain's losses from one call to the next.
class AreaFinder {
public:
    explicit AreaFinder(const Context& context) : m_context(context) {}

    /// Throws an Error where the margins allow no degradation, or the terrain is needed and lacking.
    DeniedArea operator()(const Way& way, bool byReceiver);
    /// Adds its working, its shape on the map and its warnings.
    void explain(const Way& way, const DeniedArea& area, const std::string& key, Result& result) const;

private:
    double overTerrain(const Way& way, double lossDb, double offDeg, DeniedArea& area);

    Context m_context;
    std::map<std::array<double, 6>, std::vector<float>> m_radials;
};

/// Ad of ITU-R P.530 §2.2.1 over a smooth earth of k = 4/3: 10 − 20·h/F1 at the worst point, and never negative.
double bulgeLossDb(Frequency frequency, double km, double h1M, double h2M);

} // namespace visada::efficiency
