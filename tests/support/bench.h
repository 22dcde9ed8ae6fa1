#pragma once

#include "core/link/link_study.h"
#include "tests/support/files.h"

#include <random>

namespace visada::test {

class FunctionTerrain final : public Terrain {
public:
    explicit FunctionTerrain(HeightFunction height) : m_height(std::move(height)) {}
    std::vector<GroundSample> sample(std::span<const Place> places) const override;
    double cellMetres(std::span<const Place> /*places*/) const override { return 90; }
    Text description() const override { return {"a function"}; }

private:
    HeightFunction m_height;
};

/// A project with round figures on ground of a known shape, for closed forms: a 35 dBi dish, a lossless 30 dBm radio
/// of 7 MHz with thresholds of −85 and −82 dBm, one channel at 8000 and 8200 MHz, typed climate, and no rule set.
class Bench {
public:
    static constexpr Place origin{-23, -47};

    explicit Bench(HeightFunction ground = [](Place) { return 0.0; });

    /// A station at a distance and azimuth from the origin.
    Id station(double azimuthDeg, double km);
    Id link(const Id& a, const Id& b, double heightM = 80);
    /// From the origin, northwards.
    Id link(double km, double heightM = 80);

    template <class T, class Change>
    void change(const Id& id, const Change& edit)
    {
        project.change<T>(id, edit);
    }
    LinkOutcome study(const Id& id) { return studyLink(project, id, environment, progress); }
    NetworkOutcome network() { return studyNetwork(project, environment, progress); }

    Project project;
    Environment environment;
    Progress progress;
};

/// The notices of at least a severity, in English, one to a line.
std::string said(const Notices& notices, Severity least = Severity::Warning);

/// Seeded draws for property tests.
class Draw {
public:
    explicit Draw(unsigned seed) : m_engine(seed) {}
    double operator()(double least, double most) { return std::uniform_real_distribution(least, most)(m_engine); }
    double normal() { return std::normal_distribution()(m_engine); }
    std::size_t below(std::size_t count) { return m_engine() % count; }

private:
    std::mt19937 m_engine;
};

/// So many links of 3 to 30 km at 8.5 GHz between sites in the 3° block around Campinas, on twelve channels.
Project largeNetwork(std::size_t links);

} // namespace visada::test
