#pragma once

#include "core/coexistence/masks.h"
#include "core/coexistence/random.h"
#include "core/project/distribution.h"

namespace visada::coexistence {

/// A mask with distributions in its table. Each cell is drawn by itself, for each station in each event.
class RandomMask {
public:
    struct Point {
        Distribution offsetMHz, level, referenceKHz;
        std::optional<Distribution> floorDbm;
    };

    /// It is symmetrical in every event where no offset's mean is negative.
    explicit RandomMask(std::vector<Point> points);

    Spectrum emission(Random& random) const;
    MaskCurve blocking(Random& random) const;

private:
    std::vector<Mask::Point> draw(Random& random) const;

    std::vector<Point> m_points;
    bool m_mirrored;
};

} // namespace visada::coexistence
