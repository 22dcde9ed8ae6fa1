#pragma once

#include "core/units/units.h"

namespace visada::optics {

/// The heights at which a march holds the field. From the bottom, the cells are the ground's image, the air and the
/// absorbing layer. Angles are sines, and a band is the angle that the cells could just resolve.
struct Column {
    /// As shares of the band: what passes unharmed, where the filter halves a wave, and where nothing is left.
    static constexpr double passShare = 0.55;
    static constexpr double cutShare = 0.72;
    static constexpr double stopShare = 0.9;
    /// The steepest ground that the column follows. With the pass band, it leaves this much for the rays.
    static constexpr double slopeShare = 0.2;
    static constexpr double rayShare = passShare - slopeShare;
    static constexpr double absorbingShare = 0.35; ///< Of the cells above the ground.

    double band = 0;
    double cellM = 0;
    int driftCells = 0; ///< The most that a wave moves down in one step.
    int cells = 0;

    /// So deep the image is exact: the filter spreads a wave by some 40 cells.
    int exactImageCells() const { return driftCells + 40; }
    /// The image fades out below that.
    int imageCells() const { return exactImageCells() + 24; }
    /// The cell at ground level. The empty ones at the bottom keep the image from wrapping round to the top.
    int groundCell() const { return imageCells() + driftCells; }
    double heightM() const { return (cells - groundCell()) * cellM; }

    auto operator<=>(const Column&) const = default;
};

/// For a path of that length and longest step, on which the rays rise so far above the ground. Columns come in few
/// sizes, so that the receivers along a radial share them. Throws an Error where it would be too large.
Column columnFor(Frequency frequency, double band, double lengthM, double longestStepM, double rayHeightM);

} // namespace visada::optics
