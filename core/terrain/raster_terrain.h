#pragma once

#include "core/terrain/terrain.h"

namespace visada {

class RasterStore;

/// Terrain from any rasters that GDAL reads, in any coordinate system, read by window into a bounded cache.
/// Where sources overlap the earlier one counts, and a later one stands in for its voids.
class RasterTerrain final : public Terrain {
public:
    struct Options {
        std::vector<std::string> paths;    ///< Files, zip archives and folders.
        std::vector<std::string> seaTiles; ///< Names of absent tiles that are open sea.
        std::size_t cacheBytes = std::size_t{192} << 20;
    };

    /// Throws an Error naming a path that does not exist or holds no usable raster.
    explicit RasterTerrain(const Options& options);
    ~RasterTerrain() override;
    RasterTerrain(const RasterTerrain&) = delete;
    RasterTerrain& operator=(const RasterTerrain&) = delete;

    std::vector<GroundSample> sample(std::span<const Place> places) const override;
    std::vector<GroundSample> sampleRow(const Grid& grid, int row, int firstColumn, int count) const override;
    double cellMetres(std::span<const Place> places) const override;
    Lattice lattice(Place place) const override;
    Text description() const override;
    std::optional<Place> somePlace() const override;
    std::vector<Text> faults() const override;

    std::size_t cachedBytes() const;

private:
    class Reader;
    std::unique_ptr<RasterStore> m_store;
    Text m_description;
};

} // namespace visada
