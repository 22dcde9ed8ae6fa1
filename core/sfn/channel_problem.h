#pragma once

#include "core/base/progress.h"

#include <map>
#include <set>
#include <vector>

namespace visada::sfn {

/// The choice of one channel for each group, as an integer programme.
struct ChannelProblem {
    /// Two groups are in conflict where the second is so many channels above the first, in one band.
    struct Clash {
        std::size_t first = 0;
        std::size_t second = 0;
        int channels = 0;
        int band = 0;
        auto operator<=>(const Clash&) const = default;
    };

    /// For each group, the channels that it may take and what each costs.
    std::vector<std::map<int, double>> costs;
    std::map<int, double> useCosts; ///< Of each channel that any group takes.
    /// Sets of groups of which no two may share a channel. Every group is in one at least.
    std::vector<std::vector<std::size_t>> cliques;
    std::set<Clash> clashes;
    double clashCost = 0;
};

struct ChannelSolution {
    std::vector<int> channels; ///< Empty where there is no solution.
    bool proven = false;       ///< That none costs less.
};

/// By GLPK's branch and cut, which stops at the best that it has after a fixed number of nodes.
ChannelSolution solve(const ChannelProblem& problem, Progress& progress);

} // namespace visada::sfn
