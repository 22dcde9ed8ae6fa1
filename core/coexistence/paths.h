#pragma once

#include "core/coexistence/random.h"
#include "core/coexistence/setup.h"
#include "core/propagation/extended_hata.h"

namespace visada::coexistence {

/// A station in one event, on a plane whose origin is the wanted transmitter.
struct Node {
    double eastKm = 0;
    double northKm = 0;
    double heightM = 0;
    bool indoor = false;
    double gainDbi = 0;
    const Pattern* pattern = nullptr;
    Bearing boresight;

    Bearing bearingOf(const Node& other) const;
    double gainTowards(const Node& other) const;
};

/// One path in one event.
struct Coupling {
    double km = 0;
    double txGainDbi = 0;
    double rxGainDbi = 0;
    double medianDb = 0; ///< Outdoors, or within one building.
    double wallsDb = 0;
    double deviationDb = 0;
    double shadowDb = 0;
    bool oneBuilding = false;

    double lossDb() const { return medianDb + wallsDb + shadowDb; }
    /// From the transmitter's output to the receiver's input.
    double netDb() const { return txGainDbi + rxGainDbi - lossDb(); }
};

/// Draws one kind of path. It keeps what it last worked out, so each thread has its own.
class PathSampler {
public:
    /// Both must outlive it.
    PathSampler(const Path& path, const Buildings& buildings) : m_path(&path), m_buildings(&buildings) {}

    Coupling operator()(const Node& from, const Node& to, double mhz, Random& random);
    /// The longest that it has drawn; NaN for none.
    double longestKm() const { return m_longestKm; }
    /// Whether two antennas were ever so near that the loss was taken as 0.
    bool touched() const { return m_touched; }

private:
    void outdoors(Coupling& c, const hata::Input& input, Random& random);

    const Path* m_path;
    const Buildings* m_buildings;
    hata::ExtendedLaw m_law;
    std::array<double, 3> m_lawFor{};
    double m_longestKm = NAN;
    bool m_touched = false;
};

/// Adds the outer walls of so many ends, and draws the shadowing with theirs.
void addWallsAndShadow(Coupling& c, int indoorEnds, bool varies, const Buildings& buildings, Random& random);

Text modelName(const RandomPath& path);
/// What is outside the model's range, at the extremes of the two systems' heights and of the frequency.
std::vector<Text> pathWarnings(const Path& path, const System& from, const System& to, const Distribution& mhz,
                               double longestKm);

} // namespace visada::coexistence
