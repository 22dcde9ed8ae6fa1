#include "core/propagation/p368.h"

#include "core/base/error.h"

#include <cerf.h>
#undef I // Of C's complex numbers.

#include <array>

namespace visada::p368 {
namespace {

using Phasor = std::complex<double>;
constexpr Phasor imaginary{0, 1};
constexpr double impedanceOhms = 376.730313;
constexpr double monopoleDbi = 4.77;

/// The magnitude of the n-th zero of Ai′ (Abramowitz and Stegun 10.4.95).
double airySlopeZero(int n)
{
    if (n <= 2) {
        return n == 1 ? 1.018792972 : 3.248197582;
    }
    const double z = 3 * pi * (4 * n - 3) / 8;
    return std::cbrt(z * z) * (1 - 7 / (48 * z * z) + 35 / (288 * square(z * z)));
}

/// The n-th root of w′(t) = q·w(t). As w″ = t·w, it obeys dt/dq = 1/(t − q²), along which it is carried from q = 0.
Phasor modeRoot(int n, Phasor q)
{
    Phasor t = std::polar(airySlopeZero(n), -pi / 3);
    const Phasor direction = std::polar(1.0, std::arg(q));
    const auto slope = [&](double along, Phasor at) {
        return direction / (at - along * along * direction * direction);
    };
    for (double along = 0; along < std::abs(q);) {
        const double step = std::min(0.04 * (0.5 + along), std::abs(q) - along + 1e-12);
        const Phasor k1 = slope(along, t);
        const Phasor k2 = slope(along + step / 2, t + step / 2 * k1);
        const Phasor k3 = slope(along + step / 2, t + step / 2 * k2);
        t += step / 6 * (k1 + 2.0 * (k2 + k3) + slope(along + step, t + step * k3));
        along += step;
    }
    return t;
}

/// Eq. (22), w(t − y)/w(t), as the power series of f″ = (t − y)·f with f(0) = 1 and f′(0) = −q.
Phasor modeHeightGain(Phasor t, Phasor q, double y)
{
    std::array<Phasor, 3> terms{0, 1, -q * y};
    Phasor sum = terms[1] + terms[2];
    for (int n = 0; n < 30; ++n) {
        terms = {terms[1], terms[2], y * y * (t * terms[1] - y * terms[0]) / ((n + 1.0) * (n + 2))};
        sum += terms[2];
    }
    return sum;
}

} // namespace

GroundWave::GroundWave(const Input& input) : m_mhz(input.frequency.mhz())
{
    requireRange("frequency_mhz", m_mhz, 0.01, 30);
    requireRange("permittivity", input.permittivity, 1, 1000);
    requirePositive("conductivity_sm", input.conductivitySm);
    requireRange("n0", input.surfaceRefractivity, 250, 400);
    requireRange("tx_height_m", input.txHeight.metres, 0, 50);
    requireRange("rx_height_m", input.rxHeight.metres, 0, 50);

    const double radiusM = 6370e3 / (1 - 0.04665 * std::exp(0.005577 * input.surfaceRefractivity));
    const double k = 2 * pi / input.frequency.wavelengthM();
    const double nu = std::cbrt(k * radiusM / 2);
    const Phasor ground{input.permittivity, -input.conductivitySm * impedanceOhms / k}; // eq. (17)
    const Phasor surface =
        std::sqrt(ground - 1.0) / (input.polarization == Polarization::Vertical ? ground : 1.0); // eq. (15)
    m_q = -imaginary * nu * surface;
    m_xPerKm = 1000 * nu / radiusM;
    const double y1 = k * input.txHeight.metres / nu;
    const double y2 = k * input.rxHeight.metres / nu;
    m_nearHeightGain = std::abs((1.0 - m_q * y1) * (1.0 - m_q * y2)); // eq. (36)
    for (int n = 1; n <= 80; ++n) {
        const Phasor t = modeRoot(n, m_q);
        m_modes.push_back({t, modeHeightGain(t, m_q, y1) * modeHeightGain(t, m_q, y2) / (t - m_q * m_q)});
    }
}

GroundWave::Complex GroundWave::nearFactor(double x) const
{
    const Phasor root = std::polar(std::sqrt(x), pi / 4) * m_q; // Of the numerical distance p.
    const Phasor p = root * root;
    const Phasor edge = imaginary * std::sqrt(pi) * root;
    const Phasor u = 1.0 / (m_q * m_q * m_q);
    if (std::abs(m_q) <= 0.1) { // eq. (28) and (30), as even and odd powers
        const Phasor even =
            1.0 +
            p * (-2.0 + p * (4.0 / 3 * (1.0 + u / 2.0) + p * (-8.0 / 15 * (1.0 + u + 7.0 / 32 * u * u) +
                                                              p * 16.0 / 105.0 * (1.0 + 1.5 * u + 27.0 / 32 * u * u))));
        const Phasor odd =
            -1.0 +
            p * (1.0 + u / 4.0 +
                 p * (-(1.0 + 0.75 * u) / 2.0 + p * ((1.0 + 1.25 * u + 27.0 / 64 * u * u) / 6.0 -
                                                     p * (1.0 + u * (1.75 + u * (1.25 + 21.0 / 64 * u))) / 24.0)));
        return even + edge * odd;
    }
    const Phasor flat =
        1.0 - edge * Phasor(re_w_of_z(-root.real(), -root.imag()), im_w_of_z(-root.real(), -root.imag())); // eq. (32)
    return flat + u / 4.0 * (1.0 - edge - (1.0 + 2.0 * p) * flat) +
           u * u / 4.0 * (1.0 - edge * (1.0 - p) - 2.0 * p + 5.0 / 6 * p * p + (p * p / 2.0 - 1.0) * flat); // eq. (31)
}

double GroundWave::attenuationDb(double km) const
{
    requireRange("distance_km", km, 0.001, farthestKm);
    const double x = m_xPerKm * km;
    if (km < 80 / std::cbrt(m_mhz)) {
        return 20 * std::log10(m_nearHeightGain * std::abs(nearFactor(x)));
    }
    // Eq. (26), with the first mode's decay taken out so that nothing underflows.
    const Phasor first = m_modes.front().root;
    Phasor sum;
    for (const Mode& mode : m_modes) {
        sum += mode.weight * std::exp(-imaginary * x * (mode.root - first));
    }
    return 10 * std::log10(pi * x * std::norm(sum)) + 20 * std::numbers::log10e * x * first.imag();
}

double GroundWave::field(Distance distance) const
{
    return 60 + 10 * std::log10(1000 * impedanceOhms / (4 * pi)) + monopoleDbi + attenuationDb(distance.km()) -
           20 * std::log10(distance.km());
}

Db GroundWave::basicLoss(Distance distance) const
{
    return {20 * std::log10(4 * pi * distance.metres() / Frequency::fromMHz(m_mhz).wavelengthM()) -
            attenuationDb(distance.km())};
}

double GroundWave::reachKm(double level) const
{
    double inside = 0.001;
    double outside = farthestKm;
    if (field(Distance::fromKm(outside)) > level) {
        return HUGE_VAL;
    }
    for (int i = 0; i < 40; ++i) {
        const double middle = std::sqrt(inside * outside);
        (field(Distance::fromKm(middle)) > level ? inside : outside) = middle;
    }
    return inside;
}

} // namespace visada::p368
