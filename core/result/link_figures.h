#pragma once

// Figure data of a radio path, with no word on how it is drawn.

#include "core/base/text.h"

namespace visada {

/// A path drawn with straight rays over an earth that bulges. Heights are in metres above sea level plus the bulge.
struct ProfileFigure {
    /// One atmosphere.
    struct Case {
        double k = 0;
        double share = 0;
        std::vector<double> bulge;
        std::vector<double> required; ///< The ray less the share of F1 and the margins: the ground must stay below it.
    };
    struct Mast {
        Text name;
        double km = 0;
        double groundM = 0;
        double towerM = 0; ///< This and the next two are above ground.
        double antennaM = 0;
        std::optional<double> diversityM;
    };
    struct Obstacle {
        bool building = false;
        double fromKm = 0;
        double toKm = 0;
        double heightM = 0;
    };
    struct Mark {
        double km = 0;
        double metres = 0;
        Text label;
    };
    /// A hill that a diffraction method counts, and the sub-path that it is measured against.
    struct Hill {
        double fromKm = 0; ///< The stretch of ground that it stands for.
        double toKm = 0;
        Mark vertex; ///< Its label gives the loss.
        Mark start;  ///< The ends of the sub-path.
        Mark end;
    };

    std::vector<double> km;
    std::vector<double> ground; ///< Without the bulge.
    std::vector<double> clutter;
    std::vector<double> ray;
    std::vector<double> fresnel; ///< The radius.
    std::vector<Case> cases;     ///< The median k first.
    std::vector<Mast> masts;
    std::vector<Obstacle> obstacles; ///< In the link's order.
    Mark critical;
    bool clear = false;
    std::optional<Mark> reflection;
    std::vector<Hill> hills; ///< The main one first.
    bool illustrative = false;
};

/// The signal's level from a transmitter's output to a receiver's input.
struct LevelDiagram {
    struct Step {
        Text label;
        double changeDb = 0;
        double levelDbm = 0; ///< After it.
    };

    Text title;
    std::vector<Step> steps; ///< The first is the transmitter, with no change.
    double threshold3Dbm = 0;
    double threshold6Dbm = 0;
    double thresholdDbm = 0; ///< The one that the fade margin is taken from.
    double noiseDbm = 0;
    std::optional<double> interferenceDbm;

    double fadeMarginDb() const { return steps.back().levelDbm - thresholdDbm; }
};

} // namespace visada
