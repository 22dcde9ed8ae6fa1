#pragma once

// ITU-R P.1546-6 Annex 6: the whole procedure for one path.

#include "core/base/text.h"
#include "core/geo/land_profile.h"
#include "core/propagation/p1546/curves.h"

namespace visada::p1546 {

/// A step whose optional input is absent is left out.
struct Input {
    Frequency frequency;
    Distance distance;
    double timePercent = 50;
    double locationPercent = 50;
    std::optional<double> locationDeviationDb; ///< By default that of §12 for the receiver's area.
    double seaShare = 0;                       ///< Of the path's length, coastal land included.
    bool warmSea = false;

    double effectiveHeightM = 0;         ///< heff: over the mean ground from 3 to 15 km.
    std::optional<double> hbM;           ///< Over the mean ground from 0.2·d to d, on paths shorter than 15 km.
    std::optional<AboveGround> txHeight; ///< ha; by default the effective height.
    AboveGround rxHeight{10};
    AboveSea txGround;
    AboveSea rxGround;

    Cover rxArea = Cover::Open; ///< Water is "adjacent to sea".
    double rxClutterM = 10;     ///< R2, which counts in built-up areas only.
    std::optional<double> txClutterM;
    std::optional<double> txClearanceDeg;
    std::optional<double> rxClearanceDeg;
    bool negativeHeightByAngle = false; ///< §4.3 a), from txClearanceDeg, in place of b).
};

/// Fields are in dB(µV/m) for 1 kW e.r.p., and corrections in dB, in the order of their use.
struct Prediction {
    double h1M = 0;
    double maximumField = 0;
    double curveField = 0; ///< At 1 km for a shorter path, as are the troposcatter field and the slope correction.
    double clearanceCorrection = 0;
    std::optional<double> scatterField;
    double rxHeightCorrection = 0;
    double txClutterCorrection = 0;
    double slopeCorrection = 0;
    double correctedField = 0;
    std::optional<double> shortPathField;
    double locationCorrection = 0;
    double field = 0;
    Db basicLoss;
};

/// Throws an Error on impossible input.
void requireValid(const Input& input);
/// Without sea curves, the land curves serve for the sea. Throws an Error on impossible input.
Prediction predict(const Curves& curves, const Input& input);

/// h1 by §3, before any limit.
double transmitterHeight(const Input& input);

/// The warning that curves of another climate carry.
std::vector<Text> climateWarnings(const Curves& curves);
/// What is out of range among the frequency, the distance, the percentages and the receiver's height.
std::vector<Text> settingWarnings(const Input& input);

/// Doubts that depend on the ground. Bit i of groundDoubts() belongs to entry i of doubtTexts().
enum Doubt : unsigned { SeaUnderLandCurves = 1, TooHigh = 2, TooLowOverSea = 4, RxTooLowAtSea = 8 };
unsigned groundDoubts(const Curves& curves, const Input& input);
std::vector<Text> doubtTexts();

/// All of the above for one path.
std::vector<Text> rangeWarnings(const Curves& curves, const Input& input);

} // namespace visada::p1546
