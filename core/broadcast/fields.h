#pragma once

// The fields of broadcast stations over an area.

#include "core/broadcast/plan.h"
#include "core/coverage/study.h"

namespace visada {

struct Disc {
    Place centre;
    double km = 0;
};

/// A station whose field is wanted over a disc.
struct FieldWish {
    EmissionPtr emission;
    Disc disc;
    bool interferes = false;
};

struct Propagated {
    /// One for each wish. An interferer whose map cannot be made has none, and a warning in its place.
    std::vector<std::optional<Source>> sources;
    Lattice lattice;
    bool preview = false;
    Notices notices;
};

/// The maps are of the model and the receiver's height in `settings`, and only of the azimuths that each disc needs.
Propagated propagateOver(const BroadcastPlan& plan, const Broadcasting& settings, const std::vector<FieldWish>& wishes,
                         LossCache& cache, Detail detail, Progress& progress);

/// Each cell's distance in km and azimuth in degrees from a site.
struct Bearings {
    std::vector<float> km;
    std::vector<float> azimuthDeg;
};
Bearings bearingsOn(const Grid& grid, Place site, Progress& progress);

/// A station that can spoil another's reception.
struct Nuisance {
    EmissionPtr emission;
    ChannelRatio protection;
};

/// The neighbours whose field on E(50,10) comes within 10 dB of their limit somewhere on the disc, the worst first.
/// Beyond the 16 worst, they are left out with a warning.
std::vector<Nuisance> nuisancesOf(const BroadcastPlan& plan, const StationEmission& wanted, Disc disc, NoticeLog& log);

/// What a fixed antenna takes off a signal from one azimuth while it points at another.
inline float discriminationDb(const Broadcasting& settings, float aimDeg, float azimuthDeg)
{
    const float off = 180 - std::abs(180 - std::abs(aimDeg - azimuthDeg));
    const auto from = static_cast<float>(settings.discriminationFromDeg);
    const float width = std::max(static_cast<float>(settings.discriminationToDeg) - from, 1e-3F);
    return static_cast<float>(settings.discriminationDb) * std::min(std::max((off - from) / width, 0.0F), 1.0F);
}

/// The field in dBµV/m that gives an ISDB-T receiver a C/N, with its formula.
Figure leastField(Frequency frequency, double cnDb, double noiseFigureDb, double gainDbi, double lossDb);
/// How many deviations above the median a share of locations lies.
double locationQuantile(double percent);

/// The model, the time and the receiver's height, for a legend.
Text mapMethod(const Broadcasting& settings, const Source& source);
/// The project's population on a grid; it has nothing where the project has no files.
std::shared_ptr<const Census> censusOn(const Project& project, const Grid& grid, NoticeLog& log, Progress& progress);
/// Every value on which the maps of some stations depend, their neighbours' included.
Row broadcastInputs(const Project& project, const std::vector<const BroadcastStation*>& stations);

} // namespace visada
