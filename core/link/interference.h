#pragma once

#include "core/link/hop.h"

namespace visada {

/// How much of an interferer's power a receiver rejects for their frequency offset. The interferer is flat over its
/// bandwidth, and then lower by the receiver's two net filter discriminations over one bandwidth each.
/// Empty where they are too far apart to couple.
std::optional<Db> offsetRejection(Frequency interferer, double interfererWidthMHz, Frequency wanted,
                                  const Radio& receiver);

/// How one antenna couples into another, before polarisation and frequency offset.
struct Coupling {
    const Aperture* from = nullptr;
    const Aperture* to = nullptr;
    double km = 0;
    bool sameSite = false; ///< Less than 50 m apart: the criteria's isolation stands in for gains and path.
    double fromOffAxisDeg = 0;
    double toOffAxisDeg = 0;
    Db coPolarGains;               ///< Of both antennas.
    Db crossPolarGains;            ///< When one is turned to the other polarisation.
    Db freeSpace;                  ///< With gases; the isolation on one site.
    std::optional<Db> diffraction; ///< Empty until the terrain is read, and where it is missing.

    /// From the interfering radio's port to the victim's, for those gains.
    Db loss(Db gains) const { return from->loss + freeSpace + diffraction.value_or(Db{}) + to->loss - gains; }
};

/// Without the terrain between.
Coupling couple(const Aperture& from, const Aperture& to, const Direction& interferer, const Criteria& criteria);
/// Adds the terrain's diffraction loss at the median k, where the terrain is there.
void addTerrain(Coupling& coupling, Frequency frequency, const Environment& environment, const Criteria& criteria);

struct Interferer {
    const Hop* hop = nullptr;
    const Direction* direction = nullptr;
    Frequency frequency;
    Coupling coupling;
    Db rejection;
    double coPolarGain = 0; ///< As power ratios: 0 for a polarisation that it does not send to the victim.
    double crossPolarGain = 0;

    Db gains() const { return Db::fromRatio(coPolarGain + crossPolarGain); }
    Dbm level() const { return hop->peakPower(*direction) - coupling.loss(gains()) - rejection; }
};

struct Interference {
    std::vector<Interferer> strongest; ///< Strongest first; the sums below hold the rest too.
    std::size_t count = 0;
    std::size_t withoutTerrain = 0; ///< Strong enough to matter, on paths where terrain is missing.
    double coPolarMw = 0;
    double crossPolarMw = 0;

    Dbm total() const { return Dbm::fromMilliwatts(coPolarMw + crossPolarMw); }
    /// By how much it raises the threshold of a receiver with that noise.
    Db degradation(Dbm noise) const { return powerSum(noise, total()) - noise; }
};

/// Every carrier that a set of hops sends, by frequency. The hops must outlive it and what it returns.
class Airwaves {
public:
    explicit Airwaves(const std::vector<HopPtr>& hops);

    /// What reaches one receiver from every other link; with frequency diversity, on the worse of its two channels.
    /// The terrain is read for the strongest interferers, until all the others together, taken in free space, could
    /// add no more than 0.05 dB to the degradation.
    Interference into(const Hop& victim, const Direction& wanted, Dbm noise, const Environment& environment) const;
    /// The same, leaving out the links of other licensees.
    Interference fromOwnLinks(const Hop& victim, const Direction& wanted, Dbm noise,
                              const Environment& environment) const;

private:
    enum class Sources { All, Own };
    struct Carrier {
        Frequency frequency;
        const Hop* hop;
        const Direction* direction;
    };
    std::vector<Interferer> candidates(const Hop& victim, const Direction& wanted, Frequency tuned,
                                       Sources sources) const;
    Interference onWorseChannel(const Hop& victim, const Direction& wanted, Dbm noise, const Environment& environment,
                                Sources sources) const;

    std::vector<Carrier> m_carriers;
    double m_widestMHz = 0;
};

} // namespace visada
