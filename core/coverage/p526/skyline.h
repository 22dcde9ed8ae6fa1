#pragma once

#include "core/coverage/model.h"
#include "core/coverage/p526/peaks.h"

namespace visada::p526 {

/// What stands between the transmitter and each receiver of a batch. Distances are in steps and heights in metres.
struct SightBatch {
    Column txHorizon{}; ///< In line of sight both are the point of greatest ν, where that was looked for.
    Column rxHorizon{};
    Column txSlope{}; ///< Of each horizon above the direct ray; 0 in line of sight.
    Column rxSlope{};
    Column edge{};         ///< h·|h|/(d1·d2) of the Bullington edge, which is proportional to ν·|ν|.
    Column obstructionM{}; ///< The greatest height above the ray, from Skyline::obstructions().
};

/// A radial as the transmitting antenna sees it: the slope up to each sample, once that is lowered by the earth's
/// curvature so that rays are straight.
class Skyline {
public:
    enum class Surface { Bare, Cluttered };
    static constexpr double noEdge = 1e30;

    /// Prepares for receivers up to the sample `last`. An infinite radius gives a flat earth.
    void load(const Radial& radial, int last, Surface surface, double txAboveSeaM, double radiusKm);

    /// The horizons and the edge. On a path of n steps, no edge below −limit/n is looked for.
    void sights(const PathBatch& paths, std::size_t count, double limit, SightBatch& sights) const;
    /// The horizons and the obstruction, of blocked paths only.
    void obstructions(const PathBatch& paths, std::size_t count, SightBatch& sights) const;

private:
    void findTxHorizons(const PathBatch& paths, std::size_t count, SightBatch& sights) const;

    Peaks m_slopes;
    std::vector<int> m_txHorizons; ///< The point before each sample that the transmitter sees highest; 0 for none.
    std::vector<float> m_inverses{0};
    double m_drop = 0; ///< Of the earth at the first step.
};

} // namespace visada::p526
