#pragma once

#include "core/coverage/layer.h"

namespace visada {

/// The lowest level that a step can have, which stands for "everything below the next".
inline constexpr double floorLevel = -1000;

std::vector<Coverage::Step> stepsFrom(double first, double step, const std::vector<const char*>& colours);
// Viridis, the Okabe-Ito set and a red-to-blue scale, all of which colour-blind readers can follow.
std::vector<const char*> risingColours();
std::vector<Coverage::Step> namedSteps(std::size_t count);
std::vector<Coverage::Step> ratioSteps(double needed);

/// How a layer's values are coloured. It changes no value.
class ColourScale {
public:
    struct Band {
        float from = 0;
        std::uint32_t argb = 0;
        Text label;
    };
    /// For cells that are not computed.
    static constexpr std::uint32_t gapArgb = 0xFF8C8C8C;

    /// With no steps, the usual ones for what the layer shows.
    ColourScale(const Layer& layer, std::vector<Coverage::Step> steps);
    static std::vector<Coverage::Step> usualSteps(const Layer& layer);

    /// Ascending.
    const std::vector<Band>& bands() const { return m_bands; }
    /// 0, which is clear, below the lowest band and for NaN.
    std::uint32_t argbOf(float value) const
    {
        std::uint32_t argb = 0;
        for (const Band& band : m_bands) {
            argb = value >= band.from ? band.argb : argb;
        }
        return argb;
    }

private:
    std::vector<Band> m_bands;
};

} // namespace visada
