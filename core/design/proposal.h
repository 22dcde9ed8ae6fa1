#pragma once

#include "core/link/link_study.h"

namespace visada {

/// One way to change a project. Accepting it is a single edit, and so a single undo.
struct Proposal {
    Text title;
    Project project; ///< As it would be.
};

/// What an automatic design step found: its proposals, best first, and the figures behind them.
/// With no proposal, the result's notices say why.
struct Advice {
    Result result;
    std::vector<Proposal> proposals;
};

/// Item, field, value before and value after, for all that a proposal changes.
Table changeTable(const Project& before, const Project& after);

/// A link's hop with its legs, whether or not its losses are computed. Throws an Error that says why where it has none.
HopPtr laidOutHop(const Project& project, const Id& link, const Environment& environment);

/// A computed link with its neighbours. Throws an Error that says why where it is not computed.
LinkOutcome computedLink(const Project& project, const Id& link, const Environment& environment, Progress& progress);

} // namespace visada
