#pragma once

#include "core/coverage/p526/skyline.h"
#include "core/propagation/p1812/zones.h"

namespace visada::p526 {

/// Walks out along a radial with the running sums of the least-squares line and of the zones.
class RadialPaths {
public:
    /// The path to one sample.
    struct Path {
        double rxAboveSeaM = 0;
        Line fit;
        p1812::ZoneLengths zones;
    };

    RadialPaths(AboveGround txHeight, AboveGround rxHeight) : m_txHeight(txHeight), m_rxHeight(rxHeight) {}

    /// Starts on a radial, which must outlive the walk, for receivers up to the sample `last`.
    void start(const Radial& radial, int last);
    /// Moves out through the next samples, a batch at the most, and writes their paths into its rows.
    void advance(std::span<const int> samples, PathBatch& batch);
    /// The path in a row of the last batch.
    const Path& path(std::size_t row) const { return m_paths[row]; }

    double txAboveSeaM() const { return m_radial->groundM[0] + m_txHeight.metres; }

private:
    struct Sums {
        double heights = 0; ///< From sample 1 on.
        double moment = 0;  ///< The same, each times its index.
    };

    Path pathTo(int n);
    void findBorder();

    AboveGround m_txHeight;
    AboveGround m_rxHeight;
    const Radial* m_radial = nullptr;
    Skyline m_flat;
    SightBatch m_sights;
    std::vector<Sums> m_sums;
    p1812::ZoneWalk m_zones{Zone::Inland};
    int m_border = 0; ///< The next sample in another zone.
    std::array<Path, batchSize> m_paths;
};

} // namespace visada::p526
