#pragma once

#include "core/link/climate.h"
#include "core/link/feeder_run.h"
#include "core/link/ground_reflection.h"
#include "core/propagation/p526.h"
#include "core/propagation/p530_multipath.h"
#include "core/propagation/p530_rain.h"
#include "core/propagation/p676.h"

namespace visada {

/// An antenna in its place, as a source or a victim of interference.
struct Aperture {
    const Station* station = nullptr;
    AboveSea ground;
    AboveGround height;
    Bearing boresight;
    Pattern pattern;
    Db loss; ///< Between the radio's port and this antenna's; for a passive repeater that includes a whole leg.
};

/// One end of a link with its references looked up.
struct End {
    const Station* station = nullptr;
    const Antenna* antenna = nullptr;
    const Antenna* diversityAntenna = nullptr; ///< Null without space diversity.
    const Feeder* feeder = nullptr;
    AboveSea ground;
    Bearing path;      ///< In which the path leaves.
    Bearing boresight; ///< The same, except for a sector.
};

/// What a leg does to one carrier.
struct LegLoss {
    Db freeSpace; ///< Over the geodesic distance.
    Db slant;     ///< What the slant range adds to that.
    Db gases;
    p526::DeltaBullington diffraction; ///< At the median k.
    p530::MultipathPath path;
    p530::Occurrence18 occurrence; ///< Under P.530-17 only its percentage is set.

    Db total() const { return freeSpace + slant + gases + diffraction.loss; }
};

/// One direction of a link in clear air.
struct Direction {
    Side from = Side::A;
    Frequency frequency;
    std::optional<Frequency> secondFrequency; ///< With frequency diversity.
    std::optional<Dbm> setPower;
    Db branching; ///< At each end.
    FeederRun txFeeder;
    FeederRun rxFeeder;
    Db txGain; ///< Along the path.
    Db rxGain;
    p676::Result gas;
    std::vector<LegLoss> legs; ///< In the order A to B for both directions.
    Db passiveGain;
    bool passiveGainCapped = false; ///< At that of a boundless mirror.
    double p0 = 0;                  ///< The multipath occurrence factor of all legs, in percent.
    Db yearConversion;
    p530::RainLaw rain;
    std::vector<Aperture> emitters;
    std::vector<Aperture> receptors;

    Side to() const { return from == Side::A ? Side::B : Side::A; }
    Db sumOverLegs(Db (*part)(const LegLoss&)) const;
    Db freeSpace() const
    {
        return sumOverLegs([](const LegLoss& l) { return l.freeSpace; });
    }
    Db diffraction() const
    {
        return sumOverLegs([](const LegLoss& l) { return l.diffraction.loss; });
    }
    /// Between isotropic antennas, ITU-R P.341.
    Db basicLoss() const
    {
        return sumOverLegs([](const LegLoss& l) { return l.total(); }) - passiveGain;
    }
    Db transmissionLoss() const { return basicLoss() - txGain - rxGain; }
    /// From the transmitter's output to the receiver's input.
    Db netLoss() const { return transmissionLoss() + txFeeder.total() + rxFeeder.total() + branching + branching; }

    Dbm power(const RadioMode& mode) const
    {
        return std::min(setPower.value_or(Dbm{mode.powerDbm}), Dbm{mode.powerDbm});
    }
    /// On the antenna's boresight.
    Dbm eirp(Dbm transmitted) const
    {
        return transmitted - emitters.front().loss + emitters.front().pattern.peakGain();
    }
};

/// All that follows from one link alone: its path, clearance and losses. It keeps the items that it points to alive.
struct Hop {
    Project project;
    Link link;  ///< See effectiveLink().
    Text error; ///< Why there are no losses; `legs` may be there all the same.
    Notices notices;

    std::vector<const Station*> stations;
    std::vector<Leg> legs;
    const Channel* channel = nullptr;
    const Radio* radio = nullptr;
    const RadioMode* mode = nullptr; ///< The one that must meet the objective.
    std::array<End, 2> ends;
    std::array<Direction, 2> directions; ///< A to B, then B to A.
    double turnAngleDeg = 0;             ///< Between the legs at a passive repeater.
    PathClimate climate;
    std::optional<GroundReflection> reflection;

    bool computed() const { return error.empty(); }
    const End& end(Side side) const { return ends.at(side == Side::A ? 0 : 1); }
    double km() const;
    const Leg& longestLeg() const;
    /// The one with the least clearance in Fresnel radii at the median k.
    const Leg& tightestLeg() const;
    bool dualPolarized() const { return link.protection == Protection::DualPolarization; }
    /// The modes that the radio uses: all of them where the link is adaptive.
    std::span<const RadioMode> modesInUse() const
    {
        return link.adaptive ? std::span(radio->modes) : std::span(mode, 1);
    }
    /// The most that a direction ever sends, which rules and interference count.
    Dbm peakPower(const Direction& direction) const;
};

using HopPtr = std::shared_ptr<const Hop>;

/// Never throws for bad input: that goes into the hop's error.
HopPtr computeHop(const Project& project, const Link& link, const Environment& environment);
/// The environment's last hop of a link if none of its inputs has changed since, and otherwise null.
HopPtr currentHop(const Project& project, const Id& link, const Environment& environment);
/// That, or else a new one, which the environment then remembers. The link must be the project's own.
HopPtr hopOf(const Project& project, const Link& link, const Environment& environment);

/// The diffraction loss of one of the hop's legs in any atmosphere.
p526::DeltaBullington diffractionOf(const Hop& hop, const Leg& leg, Frequency frequency, double k);

/// "a_height_m" for end A and "height_m".
std::string endField(Side side, const char* key);

} // namespace visada
