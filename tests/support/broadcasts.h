#pragma once

#include "core/broadcast/viability.h"
#include "core/studies/studies.h"
#include "tests/support/bench.h"

namespace visada::test {

/// The 3″ tiles of ../shared.
std::shared_ptr<const Terrain> realTerrain();

/// A project of broadcast stations, on a plateau unless it is given another terrain.
class Broadcasts {
public:
    using Change = std::function<void(BroadcastStation&)>;
    static constexpr Place origin{-22.9155, -47.0629};

    /// With both rule sets, under those of that year.
    explicit Broadcasts(const std::string& rules, std::shared_ptr<const Terrain> terrain = {});
    /// On the real terrain, with the municipalities' population.
    static Broadcasts example(const std::string& name);

    /// A digital station of 80 W at 150 m on channel 14, whose id is its name.
    Id station(const std::string& name, double azimuthDeg, double km, const Change& change = [](BroadcastStation&) {});
    void criteria(const std::function<void(Broadcasting&)>& change) { project.change<Broadcasting>({}, change); }
    BroadcastPlan plan() const { return {project, cache->terrain()}; }
    Viability viability(const Id& id) const;
    Study study(const ItemRef& ref) const { return runStudy(project, ref, *cache, *progress); }
    std::shared_ptr<const Layer> layer(Shows shows, const ItemRef& of) const;

    Project project;
    std::unique_ptr<LossCache> cache;
    std::unique_ptr<Progress> progress = std::make_unique<Progress>();
};

/// A basic plan in ANATEL's XML: so many digital stations of all classes on the UHF channels, within a square.
std::string madeUpPlan(int rows, Place southWest, double sideDeg);

} // namespace visada::test
