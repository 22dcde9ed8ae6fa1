#pragma once

#include "core/project/coexistence.h"
#include "core/units/units.h"

namespace visada {

/// Decibels against an offset in MHz: straight between its points, and level beyond them.
class MaskCurve {
public:
    struct Point {
        double mhz = 0;
        double db = 0; ///< −∞ leaves out the stretches on both sides of it.
    };

    MaskCurve() = default;
    /// In ascending order. With no negative offset they are mirrored.
    explicit MaskCurve(std::vector<Point> points);
    MaskCurve(std::vector<Point> points, bool mirrored);

    bool empty() const { return m_points.empty(); }
    const std::vector<Point>& points() const { return m_points; }
    double at(double mhz) const;
    /// Of 10^(dB/10), exactly.
    double integral(double fromMHz, double toMHz) const;

private:
    void mirror();

    std::vector<Point> m_points;
};

/// What a transmitter sends at each offset from its carrier.
struct Spectrum {
    /// Throws an Error naming the mask where it is of another type or has fewer than two offsets.
    explicit Spectrum(const Mask& mask);
    /// Of a mask's points, in any order.
    Spectrum(const std::vector<Mask::Point>& points, bool mirrored);
    /// Even across a band, with nothing outside it.
    explicit Spectrum(double widthMHz);

    MaskCurve relative; ///< In dBc per MHz.
    MaskCurve floor;    ///< In dBm per MHz; empty for none.

    /// The width with so much of the mask's power inside it, and equal parts on either side (ITU-R SM.328).
    double occupiedMHz(double share) const;
};

/// True where a cell of its table is drawn. Outside an event, such a mask stands at its means.
bool hasDistributions(const Mask& mask);

/// Throws an Error naming the mask where it is one of emission, or has no point.
MaskCurve blockingCurve(const Mask& mask);
MaskCurve blockingCurve(const std::vector<Mask::Point>& points, bool mirrored);

} // namespace visada
