#pragma once

#include "core/base/lru_cache.h"
#include "core/terrain/raster.h"
#include "core/terrain/terrain_files.h"

#include <deque>
#include <unordered_set>

namespace visada {

/// A terrain's files, an index of them by 1° square, and the caches of open files and of blocks. Once the files are
/// added it is thread-safe.
class RasterStore {
public:
    explicit RasterStore(std::size_t cacheBytes);

    /// Returns whether the file can be used, as far as is known yet.
    bool add(const TerrainFile& file);
    void addSea(const std::string& tile);

    std::size_t sourceCount() const { return m_sources.size(); }
    bool isSea(Place place) const;
    /// The sources that touch the square of a place, the earliest first.
    std::span<const std::size_t> sourcesNear(Place place) const;
    const Bounds& bounds(std::size_t source) const { return m_sources[source].bounds; }

    /// Null where the file is unusable; faults() then says why.
    const Raster* raster(std::size_t source);
    /// The same, if the place may lie on it.
    const Raster* rasterAt(std::size_t source, Place place);
    /// The key must be this block's alone.
    std::shared_ptr<const HeightBlock> block(std::uint64_t key, std::size_t source, int column, int row);

    std::vector<Text> faults();
    std::size_t cachedBytes();

private:
    struct Source {
        std::string path;
        Bounds bounds;
        std::once_flag opened;
        std::mutex reading;
        std::unique_ptr<Raster> raster;
    };

    std::shared_ptr<const Dataset> dataset(std::size_t source);
    std::shared_ptr<const HeightBlock> findBlock(std::uint64_t key);

    std::deque<Source> m_sources;
    std::unordered_map<int, std::vector<std::size_t>> m_squares;
    std::unordered_set<int> m_sea;
    std::mutex m_datasetMutex;
    LruCache<std::size_t, std::shared_ptr<const Dataset>> m_datasets{32};
    std::mutex m_blockMutex;
    LruCache<std::uint64_t, std::shared_ptr<const HeightBlock>> m_blocks;
    std::vector<Text> m_faults;
};

} // namespace visada
