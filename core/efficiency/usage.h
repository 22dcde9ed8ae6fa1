#pragma once

#include "core/coverage/loss_cache.h"
#include "core/project/efficiency.h"
#include "core/project/project.h"
#include "core/result/result.h"

// What the classes of system have in common: ITU-R SM.1046's information over the spectrum denied to others.

namespace visada::efficiency {

inline constexpr const char* sm1046 = "ITU-R SM.1046";
inline constexpr int digits = -4;

/// A departure from the system as it is, for a chart.
struct Change {
    double powerDb = 0;
    std::optional<double> gainDb;
    double heightFactor = 1;
    std::optional<std::size_t> mode;
    double requiredDb = 0; ///< Added to the ratio that the receiver needs.
    bool explained = false;
};

struct Usage {
    Figure efficiency;
    const char* unit = "";
    double mhzKm2 = 0;  ///< B·S.
    double users = NAN; ///< At one time, for an analogue system.
    double mbps = NAN;  ///< Delivered, for a digital one.
    Text counted;       ///< What those are.
    Result result;      ///< The working, where the change is explained.
};

/// One chart of the efficiency.
struct Lever {
    const char* key;
    Text title;
    Text axis;
    std::vector<std::pair<double, Change>> steps;
    std::vector<Text> names; ///< Of the steps, where they are not numbers.
};

struct Measurable {
    /// Throws an Error where the system cannot be measured so.
    std::function<Usage(const Change&)> measure;
    std::vector<Lever> levers;
    bool usesTerrain = false;
};

/// What a class's functions work in. All of it must outlive them.
struct Context {
    const Project* project;
    const SpectrumUse* use;
    LossCache* cache;
    Progress* progress;
    Notices* notices;

    NoticeLog log() const { return {*notices, "spectrum_uses", use->id}; }
    /// The item that a field names. Throws an Error where it names none.
    const Item& chosen(const char* key) const;
};

Lever powerLever();
Lever gainLever(Text title);
Lever heightLever();
inline Figure given(double value, const Text& note = Text::tr("As typed."))
{
    return {.value = value, .note = note};
}

Measurable pointToPoint(const Context& context);
Measurable multipoint(const Context& context);
Measurable cellular(const Context& context);
Measurable trunked(const Context& context);
Measurable broadcast(const Context& context);
Measurable mediumWave(const Context& context);

/// By Okumura-Hata, or COST 231 above 1500 MHz. It adds its working, and where it is explained its warnings.
double cellRadiusKm(const Context& context, const CellBudget& budget, double mhz, bool explained, Result& result);

} // namespace visada::efficiency
