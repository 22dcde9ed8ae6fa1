#pragma once

// The interference of one station into another.

#include "core/broadcast/plan.h"
#include "core/result/result.h"

namespace visada {

/// A place at which an interfering field is worked out point to point. Fields are in dBµV/m.
struct TestPoint {
    Place place;
    bool inTown = false;
    double azimuthDeg = 0; ///< This and the distance are from the interferer.
    double km = 0;
    double erpDbk = 0;
    double wanted = 0;
    double limit = 0;
    double freeSpace = 0;
    double lossDb = NAN;       ///< Am; NaN until it is worked out, and where it cannot be.
    double before = -HUGE_VAL; ///< The field of the station that the interferer replaces.
    Text fault;

    double field() const { return freeSpace - lossDb; }
    /// Interference that exists already may stay.
    double allowed() const { return std::max(limit, before + 0.005); }
    double excess() const { return field() - allowed(); }
    bool undecided() const { return std::isnan(lossDb) && freeSpace > allowed(); }
    Verdict verdict() const;
};

struct Exposure {
    EmissionPtr from;
    EmissionPtr to;
    ChannelRatio protection;
    Geodesic line;       ///< From the interferer to its victim.
    Outline interfering; ///< On E(50,10), at the victim's protected level less the ratio.
    bool overlaps = false;
    bool inside = false; ///< The interferer stands within the protected contour.
    /// Where the two are co-located: by how much the ratio of their ERPs misses the rules'.
    std::optional<double> colocatedExcessDb;
    Text breach; ///< A rule that the pair breaks, whatever the fields.
    std::vector<TestPoint> points;
    /// The worst excess that the victim's predecessor had from the same interferer, which may stay.
    double toleratedDb = 0;
    bool failsBetweenPoints = false; ///< It passes the rules' own points, but not the contour between them.

    /// False where a secondary station is the victim of a primary one, or would have to give way to it.
    bool counts() const { return from->station.secondary == to->station.secondary || !to->station.secondary; }
    /// Null where none has been worked out.
    const TestPoint* worst() const;
    /// −∞ with nothing to test.
    double excess() const;
    bool conflicts() const { return !breach.empty() || excess() > toleratedDb; }
    bool undecided() const;
};

/// The geometry and the test points, whose losses are not yet worked out. Empty where the channels do not interfere.
std::optional<Exposure> exposureOf(const BroadcastPlan& plan, const EmissionPtr& from, const EmissionPtr& to);

/// The most that an interferer's field can pass its limit anywhere on the victim's contour; quicker than exposureOf().
double mostExcess(const BroadcastPlan& plan, const StationEmission& from, const StationEmission& to,
                  const ChannelRatio& protection);
/// How far above free space the plan's model can come.
double mostGainDb(const BroadcastPlan& plan);

/// A point on the victim's protected contour.
TestPoint pointOnContour(const BroadcastPlan& plan, const Exposure& exposure, double azimuthDeg);
/// Gives a point its loss, or the cause for which it has none, and the field of the interferer's predecessor if any.
void workOut(const BroadcastPlan& plan, const StationEmission& from, const StationEmission* predecessor,
             TestPoint& point);
/// The field of any station at a place; NaN where it cannot be worked out.
double fieldAt(const BroadcastPlan& plan, const StationEmission& from, Place place);

/// The profile to a point, and the working of its field. Throws an Error where terrain is missing.
Result explainPoint(const std::string& model, const Terrain& terrain, const Exposure& exposure, const TestPoint& point);

} // namespace visada
