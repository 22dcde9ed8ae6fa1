#pragma once

#include "core/broadcast/duty.h"
#include "core/broadcast/exposure.h"

namespace visada {

/// From best to worst.
enum class Outcome { Viable, Secondary, Undecided, NotViable };
void warnIfAlone(const Project& project, NoticeLog& log);

Text outcomeText(Outcome outcome);
/// "viable", "viable-as-secondary", "undecided" or "not-viable".
const char* outcomeKey(Outcome outcome);
Verdict outcomeVerdict(Outcome outcome);

/// The stations whose channels interfere with a station's, either way, and that are not surely too far; the nearest
/// first. Its predecessor and the other transmitters of its network are not among them.
std::vector<const BroadcastStation*> neighboursOf(const Project& project, const BroadcastStation& station);

struct Neighbour {
    EmissionPtr emission;
    std::optional<Exposure> caused; ///< By the study's station.
    std::optional<Exposure> suffered;
    double causedBeforeDb = NAN; ///< The worst excess over the rules' own limit, with the station that is replaced.
    double sufferedBeforeDb = NAN;
    double othersDb = NAN; ///< The excess that third stations give at the worst of the points that the station reaches.
};

struct Viability {
    EmissionPtr subject;
    EmissionPtr predecessor; ///< Null for a new station.
    std::vector<Neighbour> neighbours;
    std::optional<Duty> duty;
    Outcome outcome = Outcome::Viable;
    std::vector<Text> reasons;
    Notices notices;
};

/// The station that another replaces; null for none.
EmissionPtr predecessorOf(const BroadcastPlan& plan, const BroadcastStation& station);
/// The worst excess that a predecessor suffers from an interferer on its channel; NaN where it has none to compare.
double excessBefore(const BroadcastPlan& plan, const EmissionPtr& interferer, const EmissionPtr& predecessor);
/// The predecessor where its fields can be compared with the station's point by point; otherwise null.
const StationEmission* ifOnSameChannel(const EmissionPtr& predecessor, const BroadcastStation& station);
/// The Exposure::toleratedDb that the whole study gives to what a station causes or suffers.
double toleratedExcess(const BroadcastPlan& plan, const Exposure& exposure, const EmissionPtr& predecessor,
                       bool caused);

/// The whole study of any station against the plan. The coverage duty needs a map, and is left out without a cache.
/// Throws an Error where the station itself cannot be described.
Viability studyViability(const BroadcastPlan& plan, const BroadcastStation& station, LossCache* cache,
                         Progress& progress);

} // namespace visada
