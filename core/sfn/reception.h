#pragma once

// What a receiver makes of a network's signals, at many places at once. Powers are relative to the receiver's noise.

#include "core/sfn/network.h"

namespace visada::sfn {

/// Arrays of places are padded to a multiple of this.
inline constexpr std::size_t placeBlock = 64;

constexpr std::size_t paddedPlaces(std::size_t places)
{
    return (places + placeBlock - 1) / placeBlock * placeBlock;
}

/// One transmitter at each place.
struct Signal {
    std::vector<float> levelDb; ///< Over the noise. That of an outsider is weighted as if it were on the same channel.
    std::vector<float> azimuthDeg;
    std::vector<float> travelUs; ///< Empty for an outsider.
};

/// All that is independent of the network's own settings.
struct Signals {
    std::size_t places = 0;
    std::vector<Signal> members;
    std::vector<Signal> outsiders;

    /// Those at some of the places.
    Signals at(std::span<const std::size_t> chosen) const;
};

/// Why a place is served or not, as a class of the map.
enum class Fate : std::uint8_t { Served = 1, OwnEchoes, Outsiders, Noise };

/// The signals through the antenna, which is independent of delays and guard.
struct Received {
    std::vector<std::vector<float>> powers; ///< Of each member.
    std::vector<float> rest;                ///< The noise and the outsiders, added in power.
    std::vector<float> restMean;            ///< The mean and the variance of the logarithm of that.
    std::vector<float> restVariance;
    std::vector<float> fate; ///< The Fate of a place that is not served.
};

enum class Measure { Fate, LevelDb, RatioDb, Percent, GainDb, SpreadUs, Server, Echo, WindowStartUs, RequiredDb };

/// The constants of a network's receiver.
struct Receiver {
    explicit Receiver(const CheckedSfn& sfn);

    Broadcasting antenna;
    std::vector<float> delaysUs;
    std::vector<float> trimsDb;
    double usefulUs;
    double guardUs;
    GuardModel guardModel;
    Window window;
    double firstShare; ///< Of the strongest power.
    double requiredDb;
    double echoRiseDb;
    double quantile;
    double variance; ///< Of the logarithm of one signal's power.
};

/// Makes room for receive().
Received roomFor(const Signals& arrivals);

// These work on the places from `first`, a multiple of placeBlock, up to `end`.
void receive(const Signals& arrivals, const Receiver& receiver, std::size_t first, std::size_t end, Received& received);
/// Writes, from the start of each array and up to a whole block, the measure and the number of deviations by which the
/// location probability passes its target. A place is served where that is not negative.
void measure(const Signals& arrivals, const Received& received, const Receiver& receiver, Measure what,
             std::size_t first, std::size_t end, float* values, float* margins);

/// The share of a signal that adds to C when it comes so long after the window's start.
double usefulShare(const Receiver& receiver, double afterUs);

} // namespace visada::sfn
