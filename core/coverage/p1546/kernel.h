#pragma once

// ITU-R P.1546-6 for many receivers at once, in single precision, with the vector instructions of the processor at
// hand. It mirrors predict(), against which it is tested, for the paths that Kernel::covers().

#include "core/coverage/p1546/setup.h"

#include <cstdint>

namespace visada::p1546 {

/// One entry for each receiver. The lengths are rounded up to whole vectors, whose spare lanes are ignored.
struct Receivers {
    void resize(std::size_t count);

    std::vector<float> km;
    std::vector<std::int32_t> row; ///< Where the lower nominal distance starts in a family.
    std::vector<float> rowShare;
    std::vector<float> h1M;
    std::vector<float> txSlope; ///< The tangents of the clearance angles.
    std::vector<float> rxSlope;
    std::vector<float> dropKm; ///< From the transmitting antenna down to the receiving one.
    std::vector<float> seaShare;
    std::vector<float> seaEnhancement; ///< The sea's share times seaEnhancementByDistance().
    std::vector<float> clutterM;       ///< R2 in a built-up area; negative elsewhere.
    std::vector<float> knownDb;        ///< The corrections of §10 and §12, and that of §9 outside built-up areas.
    std::vector<float> lossDb;         ///< The result.
};

/// What follows from the settings alone.
struct Kernel {
    /// The figures of one nominal time, at the two nominal frequencies.
    struct NominalTime {
        float weight = 0;
        std::array<std::vector<float>, 2> families;
    };
    struct Term {
        float weight = 0;
        float seaFactor = 0;
        float scatterConstant = 0;
        std::vector<NominalTime> land;
        std::vector<NominalTime> sea; ///< Empty without sea curves.
    };

    explicit Kernel(const Setup& setup);
    /// False below 1 km, where eq. (11) or (15) applies over the sea, for §4.3 a), and where a climate raises Emax.
    bool covers(const Input& input) const;
    void run(Receivers& receivers, std::size_t count) const;

    std::vector<Term> terms;
    float frequencyShare = 0;
    bool limitExtrapolation = false;
    bool raisedMaximum = false;
    std::array<float, 2> kNu{};
    std::array<float, 2> minusTenDb{}; ///< Ch1 for h1 = −10 m.
    float clearanceFactor = 0;         ///< ν for each degree.
    float clearanceOffsetDb = 0;
    float clutterFactor = 0;
    float heightGain = 0;
    float rxHeightM = 0;
    float lossAtZeroField = 0;
};

} // namespace visada::p1546
