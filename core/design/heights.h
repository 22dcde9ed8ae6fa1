#pragma once

#include "core/design/proposal.h"

namespace visada {

/// The antenna heights that clear a path in every case. Each profile point asks for wA·hA + wB·hB ≥ need.
class FeasibleHeights {
public:
    FeasibleHeights() = default;
    /// Adds a leg's demands. An end that is not free keeps the height that it has in the leg.
    void addLeg(const Leg& leg, bool fromIsFree, bool toIsFree);

    /// The least height at B, not below 0, with A at that height; infinite where none will do.
    double leastB(double heightA) const;
    double leastA(double heightB) const;

private:
    struct Demand {
        double weightA;
        double weightB;
        double need;
    };
    std::vector<Demand> m_demands;
};

/// What one end may be, and what it costs.
struct MastOptions {
    double lowestM = 0;
    double highestM = 0;
    double builtM = 0; ///< An antenna up to here needs no more tower than there is, or than other links need.
    double towerPrice = 1;
    double feederPrice = 0;

    double cost(double heightM) const { return towerPrice * std::fmax(0, heightM - builtM) + feederPrice * heightM; }
};

inline constexpr double heightStepM = 0.5;

/// The cheapest feasible pair in steps of 0.5 m; of pairs that cost the same, the lowest and then the most even.
std::optional<std::array<double, 2>> cheapestHeights(const FeasibleHeights& feasible, const MastOptions& a,
                                                     const MastOptions& b);

/// The tallest tower that is both preferred and allowed.
inline double usualTowerLimitM(const RuleSet& rules)
{
    return std::fmin(rules.preferredTowerM, rules.towerLimitM);
}

/// What the site rules and the project's prices allow at one end of a link, for towers up to a height.
MastOptions mastOptions(const Project& project, const Link& link, Side side, double tallestTowerM);

/// Moves an end's antenna, and its diversity antenna and a typed feeder length with it.
void moveAntenna(Terminal& terminal, double heightM);

/// The curve of feasible pairs and the cheapest one: within the preferred tower height, or failing that the limit.
Advice adviseHeights(const Project& project, const Id& link, const Environment& environment);

} // namespace visada
