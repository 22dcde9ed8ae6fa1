#pragma once

// Automatic design for one broadcast station. Each throws an Error where the station cannot be studied.

#include "core/broadcast/viability.h"
#include "core/design/proposal.h"

namespace visada {

/// Ranks every open channel of the station's service at its site, and lists who occupies them nearby.
Advice adviseBroadcastChannel(const Project& project, const Id& station, const Terrain& terrain, Progress& progress);

/// The ERP limits by azimuth that clear all the interference that the station causes.
Advice adviseErpLimits(const Project& project, const Id& station, const Terrain& terrain, Progress& progress);

/// The antenna, azimuth and power that cover the most people, or area, within those limits and the station's class.
Advice adviseBroadcastAntenna(const Project& project, const Id& station, LossCache& cache, Progress& progress);

/// The limits with which a station, taken to keep them, harms no other at any test point. Its own are among them.
std::vector<BroadcastStation::Limit> clearingLimits(const BroadcastPlan& plan, const BroadcastStation& station,
                                                    Progress& progress);

/// The most by which a study's station passes a limit that counts; −∞ where it has none to pass.
double worstCaused(const Viability& study);
/// Lowers the ERP, or the transmitter's power, by at least so much, to three significant digits.
void lowerPower(BroadcastStation& station, double byDb);
/// The value in kW, rounded down to three significant digits.
double kilowattsBelow(double dbk);

} // namespace visada
