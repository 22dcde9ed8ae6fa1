#pragma once

#include "core/link/link_study.h"

namespace visada {

/// Margin, interference, the ranges of the outage methods, and the objective.
void checkPerformance(const LinkOutcome& outcome, NoticeLog& log);

/// Warns where interference raises a receiver's threshold by more than the criteria tolerate.
void checkDegradation(const Hop& hop, const Direction& wanted, const Interference& interference, Dbm noise,
                      NoticeLog& log);

/// What only shows across links: the terrain's state, and sites that send in both halves of a band.
void checkNetwork(NetworkOutcome& network, const Terrain& terrain);

/// Adds the warning that every result made on illustrative terrain carries, where the terrain is that.
void noteIllustrative(Notices& notices, const Terrain& terrain);

/// "CP01 → M02".
Text directionName(const Hop& hop, const Direction& direction);

/// Enough decimals to tell an availability from 100 % and from its objective.
inline constexpr int availabilityDecimals = 5;

} // namespace visada
