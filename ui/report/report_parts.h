#pragma once

// Parts that several reports share.

#include "core/project/project.h"
#include "ui/report/page_flow.h"

namespace visada {

using Facts = std::vector<std::pair<Text, Text>>;

/// Labels and values, two pairs to a row.
void addFacts(PageFlow& flow, const Facts& facts, double labelShare, int fontSize = 10);
/// Today's date as the flow's language writes it.
Text todayText(const PageFlow& flow);
/// Each value of a section with its working.
void addWorking(PageFlow& flow, const Section& section, bool withSymbols = false);
/// The charts of a group side by side, and the others one under another.
void addCharts(PageFlow& flow, const std::vector<Chart>& charts, double height);
/// A single path: its profile, warnings, tables and working.
void addPathResult(PageFlow& flow, const Result& path, double height, bool withSymbols = false);
void addSignature(PageFlow& flow, const Text& lines);

} // namespace visada
