#pragma once

#include "core/coexistence/paths.h"

// One event of a scenario, by the signal definitions of ECC Report 252. Levels are in dBm, and −∞ for nothing.

namespace visada::coexistence {

/// One interfering transmitter that is switched on.
struct Emitter {
    std::size_t rival = 0;
    Node node;
    Node receiver;
    double mhz = 0;
    double powerDbm = 0;

    bool senses = false;
    Coupling sensing;
    double sensedDbm = -HUGE_VAL; ///< On the strongest channel.
    double detectionDbm = 0;
    int takenChannels = 0;  ///< As it judges them.
    int missedChannels = 0; ///< Taken, but judged free.
    bool silent = false;
    double limitDb = 0; ///< What its EIRP limit adds to the power.

    Coupling own;
    double controlDb = 0;

    Coupling path;
    double maskDbc = 0; ///< Its emission in the victim's band.
    double floorDbm = -HUGE_VAL;
    double blockingMask = 0;
    double attenuationDb = HUGE_VAL;
    double channelMHz = 0;

    double sentDbm() const { return powerDbm + limitDb + controlDb; }
    double emittedDbm() const { return std::max(sentDbm() + maskDbc, floorDbm); }
    double unwantedDbm() const { return silent ? -HUGE_VAL : emittedDbm() + path.netDb(); }
    double blockingDbm() const { return silent ? -HUGE_VAL : sentDbm() + path.netDb() - attenuationDb; }
};

struct Event {
    std::uint32_t number = 0; ///< From 1.
    Node transmitter;
    Node victim;
    std::size_t cell = 0;  ///< On the terrain.
    double fieldDbuVm = 0; ///< Likewise.
    double mhz = 0;
    double powerDbm = 0; ///< On the terrain, what an isotropic antenna takes from the field.
    Coupling path;
    double wantedDbm = 0;
    double bandwidthMHz = 0;
    double noiseFigureDb = 0;
    double noiseDbm = 0;
    double sensitivityDbm = 0;
    std::array<double, 4> limitsDb{};    ///< By Criterion.
    std::array<double, 4> toleratedMw{}; ///< The interference at which each is just met.
    std::vector<Emitter> emitters;
    double wantedMw = 0;
    double noiseMw = 0;
    double unwantedMw = 0;
    double blockingMw = 0;
    bool overloaded = false;
    double channelMHz = 0; ///< The victim's.

    bool valid() const { return wantedDbm > sensitivityDbm; }
    double interferenceMw(Mechanism counted) const
    {
        return (counted == Mechanism::Blocking ? 0 : unwantedMw) + (counted == Mechanism::Unwanted ? 0 : blockingMw);
    }
    bool fails(Criterion criterion, Mechanism counted) const
    {
        return interferenceMw(counted) > toleratedMw[static_cast<std::size_t>(criterion)];
    }
    double ratioDb(Criterion criterion, Mechanism counted) const;
};

inline double decibels(double ratio)
{
    return 10 * std::numbers::log10e * std::log(ratio);
}

inline double ratioOf(double db)
{
    return std::exp(std::numbers::ln10 / 10 * db);
}

/// Makes events, each from the seed and its number alone. Each thread has its own.
class Simulator {
public:
    /// The setup must outlive it.
    explicit Simulator(const Setup& setup);

    /// The event lasts until the next call.
    const Event& operator()(std::uint32_t number);
    /// That of the wanted path, then for each rival those to the victim, of its own link and of sensing.
    const std::vector<PathSampler>& samplers() const { return m_samplers; }

private:
    /// The last answer of a function whose arguments seldom change.
    struct Memo {
        std::array<double, 2> key{NAN, NAN};
        std::array<double, 2> value{};
        template <class Make>
        const std::array<double, 2>& operator()(double a, double b, const Make& make)
        {
            if (a != key[0] || b != key[1]) {
                key = {a, b};
                value = make();
            }
            return value;
        }
    };

    void drawVictimLink(Random& random);
    void drawReceiver(Random& random);
    void drawRival(std::size_t index);
    void sense(const Rival& rival, Emitter& emitter, Random& random);
    void chooseChannel(const Rival& rival, const std::vector<double>& channelsMHz, Emitter& emitter, Random& random);
    void interfere(const Rival& rival, Emitter& emitter, Random& random);
    Coupling throughField(const Node& to, Random& random) const;

    const Setup* m_setup;
    Event m_event;
    std::vector<PathSampler> m_samplers;
    std::array<Memo, 6> m_ratios;
    std::vector<Memo> m_emissions;
    std::vector<double> m_takenMHz;
    std::vector<std::pair<long, double>> m_eirpLimits; ///< Of the device in hand: channels away, and dBm.
    /// This event's, where they vary.
    std::optional<Spectrum> m_wantedSpectrum;
    std::optional<MaskCurve> m_blocking;
    double m_inputMw = 0;
};

} // namespace visada::coexistence
