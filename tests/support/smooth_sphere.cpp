#include "tests/support/smooth_sphere.h"

#include <complex>

namespace visada::test {
namespace {

using Phasor = std::complex<double>;

/// A solution of Airy's equation w″ = t·w at one place.
struct AiryState {
    Phasor value;
    Phasor slope;
};

/// Carries it along a straight line, by Taylor's series over short steps.
AiryState carried(AiryState w, Phasor from, Phasor to)
{
    const int steps = 1 + static_cast<int>(4 * std::abs(to - from));
    const Phasor h = (to - from) / static_cast<double>(steps);
    for (int step = 0; step < steps; ++step) {
        const Phasor t = from + h * static_cast<double>(step);
        std::array<Phasor, 3> terms{0.0, w.value, w.slope * h};
        w.value += terms[2];
        for (int n = 2; n < 24; ++n) {
            terms = {terms[1], terms[2], h * h * (t * terms[1] + h * terms[0]) / (n * (n - 1.0))};
            w.value += terms[2];
            w.slope += terms[2] * static_cast<double>(n) / h;
        }
    }
    return w;
}

/// The root of w′ − q·w for w = Bi + i·Ai: followed from q = 0 by dt/dq = 1/(t − q²), then polished by Newton's rule.
Phasor modeRoot(int mode, Phasor q)
{
    Phasor t = std::polar(std::pow(3 * pi / 8 * (4 * mode + 1), 2.0 / 3), pi / 3);
    const auto polish = [&](Phasor at) {
        for (int i = 0; i < 4; ++i) {
            const AiryState w = carried({{0.614926627446, 0.355028053888}, {0.448288357354, -0.258819403793}}, 0, t);
            t -= (w.slope - at * w.value) / (t * w.value - at * w.slope);
        }
    };
    polish(0);
    Phasor reached;
    for (int step = 400; step >= 0; --step) {
        const Phasor next = q * std::pow(0.97, step);
        t += (next - reached) / (t - next * reached);
        reached = next;
    }
    polish(q);
    return t;
}

} // namespace

double residueSeriesLossDb(const ModelSettings& settings, double km)
{
    const double wavenumber = 2 * pi / settings.frequency.wavelengthM();
    const double radiusM = 1000 * settings.k() * earthRadiusKm;
    const double m = std::cbrt(wavenumber * radiusM / 2);
    const Phasor epsilon(settings.permittivity, 60 * settings.frequency.wavelengthM() * settings.conductivitySm);
    const Phasor q =
        Phasor(0, m) * std::sqrt(epsilon - 1.0) / (settings.polarization == Polarization::Vertical ? epsilon : 1.0);
    const double x = m * 1000 * km / radiusM;
    Phasor sum;
    for (int mode = 0; mode < 60; ++mode) {
        const Phasor t = modeRoot(mode, q);
        const auto gain = [&](AboveGround height) {
            return carried({1.0, q}, t, t - wavenumber * height.metres / m).value;
        };
        const Phasor term =
            std::exp(Phasor(0, x) * t) / (t - q * q) * gain(settings.txHeight) * gain(settings.rxHeight);
        sum += term;
        if (std::abs(term) < 1e-4 * std::abs(sum)) {
            break;
        }
    }
    return -Db::fromRatio(4 * pi * x * std::norm(sum)).value;
}

} // namespace visada::test
