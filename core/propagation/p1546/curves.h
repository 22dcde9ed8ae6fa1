#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <vector>

/// ITU-R P.1546-6: point-to-area prediction from 30 to 4000 MHz. Sections and equations are those of its Annex 5.
namespace visada::p1546 {

inline constexpr const char* edition = "ITU-R P.1546-6";

inline constexpr std::array<double, 3> nominalMHz{100, 600, 2000};
inline constexpr std::array<double, 3> nominalPercents{1, 10, 50};
inline constexpr std::array<double, 8> nominalHeightsM{10, 20, 37.5, 75, 150, 300, 600, 1200};

/// Table 1.
inline constexpr std::array<double, 78> nominalKm = [] {
    std::array<double, 78> distances{};
    double km = 0;
    for (double& distance : distances) {
        km += 1 + (km >= 20 ? 4 : 0) + (km >= 100 ? 5 : 0) + (km >= 200 ? 15 : 0);
        distance = km;
    }
    return distances;
}();

/// The refractivity gradients in the lowest 65 m, in N/km, for each of the nominal percentages.
using Gradients = std::array<double, nominalPercents.size()>;
inline constexpr Gradients temperateGradients{-301.3, -141.9, -43.3};

enum class Surface { Land, ColdSea, WarmSea };

/// One figure: dB(µV/m) for 1 kW e.r.p., by nominal distance and then by nominal height.
using Family = std::array<std::array<double, nominalHeightsM.size()>, nominalKm.size()>;

/// A land figure from its closed form, by the indices of its nominal frequency and time.
Family landFamily(std::size_t frequency, std::size_t time);

/// The figures of Annexes 2 to 4.
class Curves {
public:
    /// Land only.
    static Curves fromEquations();
    /// A table with all the land figures, and either all the sea figures or none. Throws an Error naming the fault.
    static Curves read(const std::string& path);

    /// Annex 7, applied to curves of the temperate climate.
    Curves forClimate(const Gradients& gradients) const;
    bool isTemperate() const { return m_gradients == temperateGradients; }
    bool raisesMaximum() const { return std::ranges::min(m_gradients) < temperateGradients.front(); }
    /// What the climate adds to Emax.
    double maximumRise(double km, double percent) const;

    bool hasSea() const { return m_families.size() > familiesPerSurface; }
    /// By the indices of the nominal frequency and time. Only Land, unless hasSea().
    const Family& family(Surface surface, std::size_t frequency, std::size_t time) const
    {
        return m_families.at(indexOf(surface, frequency, time));
    }

private:
    static constexpr std::size_t familiesPerSurface = nominalMHz.size() * nominalPercents.size();
    static std::size_t indexOf(Surface surface, std::size_t frequency, std::size_t time)
    {
        return static_cast<std::size_t>(surface) * familiesPerSurface + frequency * nominalPercents.size() + time;
    }

    Curves() = default;
    void requireComplete(const std::string& path) const;

    std::vector<Family> m_families;
    Gradients m_gradients = temperateGradients;
};

} // namespace visada::p1546
