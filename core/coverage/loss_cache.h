#pragma once

#include "core/coverage/loss_map.h"

#include <list>
#include <mutex>

namespace visada {

/// The loss maps last computed over one terrain, so that a change of power, antenna or layer repeats no propagation.
/// Thread-safe.
class LossCache {
public:
    explicit LossCache(std::shared_ptr<const Terrain> terrain) : m_terrain(std::move(terrain)) {}

    const Terrain& terrain() const { return *m_terrain; }
    const std::shared_ptr<const Terrain>& sharedTerrain() const { return m_terrain; }
    /// Long runs then go through the share, which must outlive the cache; null for none.
    void setShare(WorkShare* share) { m_share = share; }
    WorkShare* share() const { return m_share; }
    bool has(const LossRequest& request, const Land& land);
    std::shared_ptr<const LossMap> get(const LossRequest& request, const Land& land, Progress& progress);
    /// How many maps it has computed.
    int runs() const { return m_runs; }

    /// The last few things that a study has derived from the maps, each under all its inputs. Null where it is not
    /// kept.
    std::shared_ptr<const void> recall(const Row& key);
    void remember(Row key, std::shared_ptr<const void> derived);
    void forgetDerived();

private:
    std::shared_ptr<const LossMap> find(const Row& key);

    std::shared_ptr<const Terrain> m_terrain;
    WorkShare* m_share = nullptr;
    std::mutex m_mutex;
    std::list<std::pair<Row, std::shared_ptr<const LossMap>>> m_maps; ///< The last used first.
    std::list<std::pair<Row, std::shared_ptr<const void>>> m_derived;
    std::atomic<int> m_runs = 0;
};

} // namespace visada
