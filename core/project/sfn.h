#pragma once

// ISDB-T single-frequency networks. sfn_fields.cpp says what each field means.

#include "core/project/schema.h"

namespace visada {

enum class Carriers { Dqpsk, Qpsk, Qam16, Qam64 };
enum class CodeRate { Half, TwoThirds, ThreeQuarters, FiveSixths, SevenEighths };
enum class Guard { Quarter, Eighth, Sixteenth, ThirtySecond };
enum class Reception { Fixed, Portable };
enum class GuardModel { CliffEdge, Gradual };
enum class Window { First, Strongest, Best };

struct Sfn : Item {
    static constexpr Kind kind = Kind::Sfn;
    struct Member {
        Id station;
        double delayUs = 0;
        double trimDb = 0;
    };
    /// One of the up to three hierarchical layers.
    struct Tier {
        int segments = 13;
        Carriers carriers = Carriers::Qam64;
        CodeRate code = CodeRate::ThreeQuarters;
    };

    std::vector<Member> members;
    int mode = 3;
    Guard guard = Guard::Eighth;
    std::vector<Tier> tiers{{}};
    std::string plannedTier = "last";
    std::optional<double> requiredCnDb;
    double echoRiseDb = 2.2;

    Reception reception = Reception::Fixed;
    double portableGainDbi = 2.15;
    double buildingLossDb = 0;
    GuardModel guardModel = GuardModel::Gradual;
    Window window = Window::Best;
    double firstWithinDb = 10;
    double locationPercent = 70;
    std::optional<double> radiusKm;
};

/// The study that gives each broadcaster of a microregion one channel.
struct Regrouping : Item {
    static constexpr Kind kind = Kind::Regrouping;
    struct Published {
        std::string licensee;
        double guardUs = 0;
    };

    std::string microregion;
    int mode = 3;
    Guard guard = Guard::Quarter;
    std::vector<Published> published;
};

} // namespace visada
