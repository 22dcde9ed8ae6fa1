#pragma once

#include "core/geo/profile.h"

#include <span>

namespace visada {

/// The bare ground as a transmitter sees it, built outwards point by point, so that one relief serves every receiver
/// along a radial. Nothing that it says of a point depends on the points beyond. All lengths are in metres.
class SeenGround {
public:
    /// A longer step is divided, so that the earth bulges between the points of a sparse profile.
    static constexpr double longestStepM = 125;

    SeenGround() = default;
    /// Throws an Error on an impossible profile or k.
    SeenGround(const Profile& profile, AboveGround txHeight, double k);

    void start(double groundM, AboveGround txHeight, double k);
    /// Adds a point beyond the last, and returns its index.
    std::size_t extend(double km, double groundM);

    std::size_t last() const { return m_x.size() - 1; }
    double earthRadiusM() const { return m_radiusM; }
    AboveGround txHeight() const { return m_txHeight; }
    double txY() const { return m_y[0] + m_txHeight.metres; }
    /// Distances from the transmitter.
    std::span<const double> x() const { return m_x; }
    /// Heights above sea level.
    std::span<const double> ground() const { return m_ground; }
    /// The same less the earth's drop x²/2a, so that rays are straight.
    std::span<const double> y() const { return m_y; }

    /// The points that a string from the transmitting antenna to one over the point `end` touches, after 0 and before
    /// `end`, which stand for the antennas.
    void stretchString(std::size_t end, AboveGround rxHeight, std::vector<std::size_t>& knots) const;

    /// The least-squares line through the ground up to a point, by its heights above sea level at the two ends.
    std::pair<double, double> fittedLine(std::size_t end) const;

private:
    void append(double x, double groundM);
    /// The last point before `end` that the string to (x, y) touches.
    std::size_t horizonOf(std::size_t end, double x, double y) const;

    AboveGround m_txHeight;
    double m_radiusM = 0;
    std::vector<double> m_x;
    std::vector<double> m_ground;
    std::vector<double> m_y;
    std::vector<std::size_t> m_horizons; ///< Of the ground at each point: the links of every upper convex hull.
    std::vector<double> m_areas;         ///< v1 and v2 of ITU-R P.526-15 §4.5.2, up to each point.
    std::vector<double> m_moments;
};

/// Throws an Error unless the frequency and the antennas' heights are possible.
void requireAntennas(Frequency frequency, AboveGround txHeight, AboveGround rxHeight);

} // namespace visada
