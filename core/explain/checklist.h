#pragma once

#include "core/link/link_study.h"

namespace visada {

enum class StepState { Done, Doubtful, Failing, Missing };
Text stepStateText(StepState state);

struct ChecklistStep {
    Text phase;
    Text title;
    StepState state = StepState::Missing;
    Text detail;   ///< What was found, or what to do.
    ItemRef where; ///< What to open to work on it.
    std::string field;
};

/// The steps of the five phases for one link, each done, doubtful, failing or still missing. Another licensee's
/// link is not judged, and has the step of interference alone.
std::vector<ChecklistStep> checklist(const LinkOutcome& outcome, bool illustrativeTerrain);

Table checklistTable(const std::vector<ChecklistStep>& steps);

} // namespace visada
