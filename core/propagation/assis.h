#pragma once

#include "core/propagation/rounded_obstacle.h"
#include "core/propagation/seen_ground.h"

/// Assis's method (1971): Deygout's construction over the rounded obstacles of ITU-R P.526-15 §4.2, on bare ground.
/// docs/models/assis-n002.md says how the hills are found.
namespace visada::assis {

/// A profile step that finds the crests of interpolated terrain so closely that a finer one hardly moves the loss.
inline constexpr Distance settledStep = Distance::fromMetres(10);

/// In the coordinates of a SeenGround.
struct Point {
    double x = 0;
    double y = 0;
};

struct Hill {
    Point start; ///< The ends of the sub-path that it is measured against.
    Point end;
    Point vertex;
    double fromM = 0; ///< Its crest, where the sub-paths on either side of it end.
    double toM = 0;
    double heightM = 0; ///< Of the vertex above the sub-path.
    double radiusM = 0;
    double share = 1; ///< Less than 1 where it is barely apart from a hill, or beside one that barely counts.
    p526::RoundedObstacle obstacle;

    Db loss() const { return {share * obstacle.loss().value}; }
};

struct Construction {
    Db loss;
    std::vector<Hill> hills;     ///< The main one first. Others that round to 0.00 dB are in the loss only.
    double clearance = HUGE_VAL; ///< The least of the whole path, in Fresnel radii; infinite between two bare ends.
    double criticalM = 0;        ///< Where that is.

    /// True where a hill is more like the smooth earth, over which the formula of T errs by up to about 10 dB.
    bool tooFlat() const;
};

/// One thread's working memory.
class Solver {
public:
    Solver(Frequency frequency, AboveGround rxHeight) : m_frequency(frequency), m_rxHeight(rxHeight) {}

    /// To a receiver over the point `end`. The result lasts until the next call.
    const Construction& solve(const SeenGround& relief, std::size_t end);

private:
    /// A point that lies no deeper under the string than its neighbours. Depths are in the whole path's Fresnel radii.
    struct Summit {
        std::size_t point = 0;
        double depth = 0;
        double dipBefore = 0; ///< The greatest depth since the summit before.
        double dipAhead = 0;  ///< The greatest depth up to the end of the sub-path in hand.
    };
    struct End {
        Point at;
        double depth = 0;
        bool onHill = false;
    };
    struct SubPath {
        End start;
        End end;
        std::size_t first = 0; ///< Its summits are those from `first` up to, but without, `beyond`.
        std::size_t beyond = 0;
        double weight = 1; ///< Less than 1 where it ends on a hill that barely counts.
    };
    struct Choice {
        std::size_t summit = 0;
        double share = 0;
        double nu = -HUGE_VAL;
    };

    Point knot(std::size_t index) const;
    double stringAt(double x) const;
    void soundDepths();
    void findSummits();
    Choice mainSummit(const SubPath& path);
    void count(const SubPath& path, const Choice& choice);
    Point vertexOf(const SubPath& path, const Summit& summit) const;
    double radiusOf(const SubPath& path, const Summit& summit) const;

    Frequency m_frequency;
    AboveGround m_rxHeight;
    const SeenGround* m_relief = nullptr;
    std::vector<std::size_t> m_knots;
    std::vector<double> m_depths2; ///< Of each point, squared.
    std::vector<Summit> m_summits; ///< One more stands for the receiver.
    std::vector<SubPath> m_pending;
    Construction m_result;
};

/// The loss beyond free space, with no working. Throws an Error on impossible input.
Db additionalLoss(const Profile& profile, AboveGround txHeight, AboveGround rxHeight, Frequency frequency,
                  double k = standardK);

} // namespace visada::assis
