#pragma once

#include "core/broadcast/viability.h"
#include "core/result/study.h"

namespace visada {

/// A station's class, power, heights and contours by radial, with their charts and shapes.
Result explainEmission(const BroadcastPlan& plan, const StationEmission& emission);

/// That, with the verdict, the neighbours and the test points.
Study explainViability(const BroadcastPlan& plan, Viability viability);

/// The worst excess that each neighbour gets and gives, in two studies of a station.
Table comparisonTable(const Viability& before, const Viability& after);

} // namespace visada
