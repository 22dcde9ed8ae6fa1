#pragma once

#include "core/coexistence/run.h"
#include "core/result/result.h"

// The parts of a scenario's study.

namespace visada::coexistence {

Text criterionName(Criterion criterion);
/// "Passes", "Interfered" or "Below sensitivity".
Figure outcomeOf(const Event& event, const Scenario& scenario);

/// The full working of one event.
Result explainEvent(const Setup& setup, std::uint32_t number);
/// A row for each of the first so many events.
void writeEvents(const Setup& setup, std::uint32_t count, const std::function<void(std::string_view)>& write,
                 Progress& progress);

/// What the first events show: their table, the scatters of their positions and, on the terrain, their places.
Result sampleEvents(const Setup& setup);
/// Each interferer's emission and the victim's blocking mask, against the victim's band.
std::vector<Chart> maskCharts(const Setup& setup);
/// The histograms and cumulative curves of the signals and of the criterion.
std::vector<Chart> signalCharts(const Setup& setup, const Tally& tally);
Text signalName(Signal signal, Criterion criterion);

} // namespace visada::coexistence
