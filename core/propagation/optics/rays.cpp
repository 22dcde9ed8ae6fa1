#include "core/propagation/optics/rays.h"

#include "core/propagation/p526.h"

namespace visada::optics {

Db twoRayLoss(const Radio& radio, const SeenGround& relief, std::size_t end, AboveGround rxHeight, double clearance)
{
    const std::span x = relief.x();
    const std::span y = relief.y();
    const double rxY = y[end] + rxHeight.metres;
    double shortest = HUGE_VAL;
    double grazing = 0;
    for (std::size_t i = 0; i < end; ++i) {
        // Each antenna's place along the face and above it.
        const double length = std::sqrt(square(x[i + 1] - x[i]) + square(y[i + 1] - y[i]));
        const Complex along = Complex(x[i + 1] - x[i], y[i] - y[i + 1]) / length;
        const Complex tx = Complex(-x[i], relief.txY() - y[i]) * along;
        const Complex rx = Complex(x[end] - x[i], rxY - y[i]) * along;
        if (tx.imag() <= 0 || rx.imag() <= 0) {
            continue;
        }
        // The margin closes the gap that the earth's curvature leaves between two faces of level ground.
        const double at = std::lerp(tx.real(), rx.real(), tx.imag() / (tx.imag() + rx.imag()));
        if (const Complex ray = rx - std::conj(tx);
            std::abs(at - length / 2) < 0.55 * length && std::abs(ray) < shortest) {
            shortest = std::abs(ray);
            grazing = std::asin(ray.imag() / shortest);
        }
    }
    if (shortest == HUGE_VAL) {
        return p526::knifeEdgeLoss(-std::numbers::sqrt2 * clearance);
    }
    const double direct = std::hypot(x[end], rxY - relief.txY());
    const Complex coefficient = fresnelCoefficient(radio.surface, radio.frequency, radio.polarization, grazing);
    return -twoRayLevel(coefficient * direct / shortest, shortest - direct, radio.frequency);
}

} // namespace visada::optics
