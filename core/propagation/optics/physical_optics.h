#pragma once

#include "core/propagation/assis.h"
#include "core/propagation/optics/march.h"

#include <map>

/// Physical optics: the Fresnel–Kirchhoff march with the ground-reflected wave (Whitteker, 1990), on bare ground.
namespace visada::optics {

/// A loss beyond this is doubtful: little but what the march leaves out, or its own noise, reaches such a shadow.
inline constexpr Db deepestShadow{100};

enum class Method {
    March,
    Rays,      ///< In sight, but too steep to march: the direct and the reflected ray.
    Obstacles, ///< Out of sight and too steep to march: Assis's method stands in.
};

struct Prediction {
    Method method = Method::March;
    double rangeM = 0;   ///< Between the antennas.
    double steepest = 0; ///< The greatest slope of the string between them.
    Column column;       ///< Of a march.
    Db loss;             ///< Beyond free space over that range; negative where the ground adds to the field.

    bool tooDeep() const { return method == Method::March && loss > deepestShadow; }
};

/// One thread's working memory.
class Solver {
public:
    Solver(const Radio& radio, AboveGround rxHeight)
        : m_radio(radio), m_rxHeight(rxHeight), m_obstacles(radio.frequency, rxHeight)
    {}

    /// To receivers over ascending points of a relief. Each result depends on the ground up to its own point alone:
    /// that decides its column, and there is one march for each column. Throws an Error where one is too large.
    std::vector<Prediction> solve(const SeenGround& relief, std::span<const std::size_t> ends);

private:
    Prediction plan(const SeenGround& relief, std::size_t end, double longestStepM);
    double rayHeightM(const SeenGround& relief) const;

    Radio m_radio;
    AboveGround m_rxHeight;
    assis::Solver m_obstacles;
    std::vector<std::size_t> m_knots;
    std::map<Column, March> m_marches;
};

/// Throws an Error unless the march can take the frequency and the ground.
void requireValid(const Radio& radio);

/// One path. Throws an Error on impossible input.
Prediction predict(const Profile& profile, AboveGround txHeight, AboveGround rxHeight, const Radio& radio,
                   double k = standardK);

} // namespace visada::optics
