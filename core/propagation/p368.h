#pragma once

#include "core/units/units.h"

#include <complex>
#include <vector>

/// ITU-R P.368-10: the ground wave over a smooth, uniform earth, from 10 kHz to 30 MHz. The equations are Wait's, as
/// NTIA Report 99-368 gives them, and are numbered as there.
namespace visada::p368 {

inline constexpr const char* edition = "ITU-R P.368-10";

struct Input {
    Frequency frequency;
    double permittivity = 15;
    double conductivitySm = 0.005;
    double surfaceRefractivity = 315;
    AboveGround txHeight;
    AboveGround rxHeight;
    Polarization polarization = Polarization::Vertical;
};

class GroundWave {
public:
    static constexpr double farthestKm = 10'000;

    /// Throws an Error on input outside the model's range.
    explicit GroundWave(const Input& input);

    /// In dBµV/m, for 1 kW into a short monopole. Throws an Error outside 1 m to 10 000 km.
    double field(Distance distance) const;
    Db basicLoss(Distance distance) const;
    /// Where that field falls to a level; infinite where it has not by 10 000 km.
    double reachKm(double level) const;

private:
    using Complex = std::complex<double>;
    struct Mode {
        Complex root;
        Complex weight;
    };

    /// 20·log of the field over that on a perfectly conducting plane.
    double attenuationDb(double km) const;
    Complex nearFactor(double x) const;

    double m_mhz;
    double m_xPerKm = 0;
    Complex m_q;
    double m_nearHeightGain = 1;
    std::vector<Mode> m_modes;
};

} // namespace visada::p368
