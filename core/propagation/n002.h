#pragma once

#include "core/propagation/assis.h"

#include <optional>

/// Norm N002/91 (Portaria SNC 53 of 1991): the loss beyond free space at VHF and UHF, on bare ground with k = 4/3.
/// docs/models/assis-n002.md lists the equations under the numbers used here, and our reading where the norm is silent.
namespace visada::n002 {

inline constexpr const char* edition = "N002/91";

enum class Case {
    Clear,
    PlaneEarth, ///< Eq. (25)
    Grazing,    ///< Table 6
    Curvature,  ///< Eq. (27)
    Obstacles,
    NearEnd, ///< Eq. (34)
};

/// The ground of a stretch of the path against the Fresnel zone over it.
struct Roughness {
    double fromKm = 0;
    double toKm = 0;
    double highestM = 0;
    double lowestM = 0;
    double meanFresnelM = 0;

    double deltaHM() const { return 0.8 * (highestM - lowestM); }
    bool rough() const { return deltaHM() >= meanFresnelM; }
};

/// The loss by one of the methods for smooth terrain.
struct SmoothLoss {
    double h1M = 0; ///< The antennas above the equivalent plane or sphere.
    double h2M = 0;
    double x1 = 0; ///< Eq. (29); these and the next three are of the sphere alone.
    double x2 = 0;
    Db gain1; ///< Eq. (31)
    Db gain2;
    Db distanceLoss; ///< Eq. (28)
    Db loss;
};

struct Prediction {
    Case terrainCase = Case::Clear;
    Db loss;              ///< Am
    double clearance = 0; ///< The least, in Fresnel radii; infinite between two bare ends.
    Roughness roughness;  ///< From 10 to 50 km, or of the whole of a path that ends within 10 km.
    /// Where that is smooth: a rough stretch before or after it which enters the zone, and so makes the path rough.
    std::optional<Roughness> roughElsewhere;
    SmoothLoss smooth;
    assis::Construction obstacles; ///< Empty unless the terrain is rough.
    double nearShare = 0;          ///< How much of eq. (34) applies.

    /// True beyond the range of eq. (31).
    bool tooHigh() const { return smooth.x1 > 10 || smooth.x2 > 10; }
};

/// One thread's working memory.
class Solver {
public:
    Solver(Frequency frequency, AboveGround rxHeight)
        : m_frequency(frequency), m_rxHeight(rxHeight), m_obstacles(frequency, rxHeight)
    {}

    /// To a receiver over the point `end` of a relief of k = 4/3. The result lasts until the next call.
    const Prediction& solve(const SeenGround& relief, std::size_t end);

private:
    std::optional<Roughness> roughElsewhere(const SeenGround& relief, std::size_t end) const;
    std::pair<double, double> effectiveHeights(const SeenGround& relief, std::size_t end) const;
    void solveSmooth(const SeenGround& relief, std::size_t end, double criticalM);
    void solveRough(const SeenGround& relief, std::size_t end);

    Frequency m_frequency;
    AboveGround m_rxHeight;
    assis::Solver m_obstacles;
    Prediction m_result;
};

/// Eq. (21), with the norm's rounded constant.
Db freeSpaceLoss(Frequency frequency, Distance distance);

/// Am, with no working. Throws an Error on impossible input.
Db additionalLoss(const Profile& profile, AboveGround txHeight, AboveGround rxHeight, Frequency frequency);

} // namespace visada::n002
