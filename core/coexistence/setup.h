#pragma once

#include "core/base/notice.h"
#include "core/coexistence/random_mask.h"
#include "core/project/project.h"

// A scenario with its references looked up and its distributions read.

namespace visada::coexistence {

inline constexpr const char* handbook = "ECC Report 252";

using Optional = std::optional<Distribution>;

struct System {
    RadioSystem item;
    Distribution heightM, gainDbi, azimuthDeg, elevationDeg;
    std::optional<Pattern> pattern;

    Distribution powerDbm, controlStepDb, controlThresholdDbm, controlRangeDb;
    Spectrum spectrum{1};

    Distribution bandwidthMHz, noiseFigureDb;
    Optional noiseFloorDbm, sensitivityDbm, mostInputDbm;
    MaskCurve blocking;
    MaskType blockingType = MaskType::Attenuation;

    Distribution channelMHz{1};
    /// Where its mask has distributions. `spectrum` or `blocking` is then at their means.
    std::optional<RandomMask> randomMask;

    /// What it sends in one event, unless that is always `spectrum`.
    std::optional<Spectrum> drawSpectrum(Random& random) const;
};

struct Path {
    RandomPath item;
    Distribution timePercent;
    Optional deviationDb;
};

struct Position {
    Spread spread = Spread::AtDistance;
    Distribution distanceKm, innerKm, outerKm, perKm2, bearingDeg;
};

struct Buildings {
    Distribution wallLossDb, wallDeviationDb, roomM, innerWallDb, storeyM, floorLossDb;
};

struct Rival {
    struct EirpLimit {
        Distribution channels, eirpDbm;
    };

    InterferingLink item;
    System transmitter;
    std::optional<System> receiver;
    Distribution frequencyMHz, count, activityPercent, indoorPercent, receiverIndoorPercent;
    Position position, receiverPosition;
    Path path, ownPath, sensingPath;
    Distribution detectionDbm, sensingKHz, failurePercent;
    std::vector<double> channelsMHz; ///< Those that it senses, ascending, at its mean width.
    std::optional<double> offsetMHz; ///< Where set, it keeps this far from the victim's frequency, at mean widths.
    std::vector<EirpLimit> eirpLimits;
};

struct VictimGround;

struct Setup {
    /// This is the check before a run. It throws one Error with every fault, and leaves its doubts in the notices.
    Setup(const Project& project, const Id& scenario);

    Scenario item;
    System transmitter, receiver;
    Distribution frequencyMHz, transmitterIndoorPercent, indoorPercent, terrainDeviationDb;
    Position position;
    Path path;
    Buildings buildings;
    std::optional<RadioSystem::Modulation> modulation;
    Optional neededCnDb; ///< The modulation's, where C/(N+I) is typed and not the same draw.
    Optional cToIDb;
    Distribution cToAllDb, noiseRiseDb, iToNDb;
    double meanLimitDb(Criterion criterion) const;
    std::vector<Rival> rivals;
    std::optional<BandPlan> bandPlan;
    std::vector<Mask> masks; ///< Those in use.
    Notices notices;
    std::shared_ptr<const VictimGround> ground; ///< For victims on the terrain; see placeVictims().

    bool onTerrain() const { return item.wanted != Scenario::Wanted::System; }
    bool senses() const;
    bool varies(const Rival& rival) const
    {
        return item.variedInterferer.empty() || item.variedInterferer == rival.item.id;
    }
    /// 1 where a rival lies above the victim's frequency, and −1 below.
    double sideOf(const Rival& rival) const { return rival.frequencyMHz.mean() < frequencyMHz.mean() ? -1 : 1; }
    /// With the quantity that the scenario varies at a value.
    Setup at(double value) const;
};

/// Step 1 of sensing: the victim's frequencies, and for a range a device's own channels across it.
std::vector<double> candidatesOf(const Distribution& victimMHz, double channelMHz);

/// kTB at 290 K.
inline Dbm thermalNoise(double bandwidthMHz)
{
    return Dbm::fromMilliwatts(1.380649e-23 * 290 * 1e9 * bandwidthMHz);
}

/// Adds the faults and doubts of a setup whose parts could all be read.
void checkSetup(const Setup& setup, NoticeLog& log, std::vector<Text>& faults);

} // namespace visada::coexistence
