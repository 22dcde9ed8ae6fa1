#include "core/terrain/raster_terrain.h"

#include "core/base/error.h"
#include "core/terrain/raster_store.h"

#include <algorithm>
#include <utility>

namespace visada {

/// One thread's walk over the terrain. It holds on to the last block and square, which the next place usually shares.
class RasterTerrain::Reader {
public:
    explicit Reader(RasterStore& store) : m_store(&store) {}

    GroundSample at(Place place)
    {
        GroundSample best;
        if (!(std::abs(place.lat) <= 90) || !std::isfinite(place.lon)) {
            return best;
        }
        if (place.lat < m_square.south || place.lat >= m_square.north || place.lon < m_square.west ||
            place.lon >= m_square.east) {
            enterSquare(place);
        }
        for (Candidate& candidate : m_candidates) {
            if (!candidate.bounds.contains(place)) {
                continue;
            }
            candidate.raster = candidate.raster != nullptr ? candidate.raster : m_store->raster(candidate.source);
            if (const auto position = candidate.raster != nullptr ? candidate.raster->locate(place) : std::nullopt) {
                const GroundSample found = interpolate(candidate.source, *candidate.raster, *position);
                if (found.source == Ground::Measured) {
                    return found;
                }
                best = found.source < best.source ? found : best;
            }
        }
        return best.source == Ground::Missing && m_store->isSea(place) ? GroundSample{0, Ground::Sea} : best;
    }

    /// Copies the cells east of a place that at() has just read, for as long as they are a raster's own and no earlier
    /// source could cover them. Returns how many that is.
    std::size_t copyRun(Place place, double lonStep, std::span<GroundSample> into)
    {
        double east = m_square.east;
        for (const Candidate& candidate : m_candidates) {
            const Bounds& bounds = candidate.bounds;
            if (!bounds.contains(place)) {
                const double ahead = bounds.west - bounds.unwrap(place.lon);
                east = ahead > 0 && place.lat >= bounds.south && place.lat <= bounds.north
                           ? std::min(east, place.lon + ahead)
                           : east;
                continue;
            }
            const Raster* raster = candidate.raster;
            const auto position =
                raster != nullptr && raster->runsEastBy(lonStep) ? raster->locate(place) : std::nullopt;
            if (!position) {
                return 0;
            }
            const auto column = static_cast<int>(std::lround(position->column));
            const auto row = static_cast<int>(std::lround(position->row));
            if (std::abs(position->column - column) + std::abs(position->row - row) > 1e-6) {
                return 0;
            }
            const int room = std::min({HeightBlock::side - column % HeightBlock::side, raster->columns() - 1 - column,
                                       static_cast<int>((east - place.lon) / lonStep - 0.01)});
            const std::size_t first = fetch(candidate.source, column, row) + 1;
            std::size_t done = 0;
            for (;
                 std::cmp_less(done, room) && done < into.size() && m_block->sources[first + done] == Ground::Measured;
                 ++done) {
                into[done] = {m_block->metres[first + done], Ground::Measured};
            }
            return done;
        }
        return 0;
    }

private:
    struct Candidate {
        std::size_t source;
        Bounds bounds;
        const Raster* raster = nullptr;
    };

    void enterSquare(Place place)
    {
        m_square = {std::floor(place.lat), std::floor(place.lon), std::floor(place.lat) + 1, std::floor(place.lon) + 1};
        m_candidates.clear();
        for (const std::size_t source : m_store->sourcesNear(place)) {
            m_candidates.push_back({source, m_store->bounds(source)});
        }
    }

    /// The index of a cell in m_block, which becomes the block that holds it.
    std::size_t fetch(std::size_t source, int column, int row)
    {
        const int blockColumn = column / HeightBlock::side;
        const int blockRow = row / HeightBlock::side;
        const std::uint64_t key = (std::uint64_t{source} << 44U) | (static_cast<std::uint64_t>(blockColumn) << 22U) |
                                  static_cast<std::uint64_t>(blockRow);
        if (!m_block || key != m_key) {
            m_block = m_store->block(key, source, blockColumn, blockRow);
            m_key = key;
        }
        return static_cast<std::size_t>(row % HeightBlock::side) * HeightBlock::stride +
               static_cast<std::size_t>(column % HeightBlock::side);
    }

    GroundSample cell(std::size_t source, const Raster& raster, int column, int row)
    {
        const std::size_t at =
            fetch(source, std::clamp(column, 0, raster.columns() - 1), std::clamp(row, 0, raster.rows() - 1));
        return {m_block->metres[at], m_block->sources[at]};
    }

    /// A cell that may lie just beyond the raster's edge. There it comes from the neighbouring file, so that tiles
    /// which do not repeat their edge join with no step; with no neighbour, the edge cell stands in.
    GroundSample cellOrNeighbour(std::size_t source, const Raster& raster, int column, int row)
    {
        if (column < 0 || row < 0 || column >= raster.columns() || row >= raster.rows()) {
            const Place place = raster.placeOf({static_cast<double>(column), static_cast<double>(row)});
            for (const std::size_t other : m_store->sourcesNear(place)) {
                const Raster* neighbour = other == source ? nullptr : m_store->rasterAt(other, place);
                if (const auto position = neighbour != nullptr ? neighbour->locate(place) : std::nullopt) {
                    const GroundSample found = cell(other, *neighbour, static_cast<int>(std::lround(position->column)),
                                                    static_cast<int>(std::lround(position->row)));
                    if (found.known()) {
                        return found;
                    }
                }
            }
        }
        return cell(source, raster, column, row);
    }

    GroundSample interpolate(std::size_t source, const Raster& raster, CellPosition position)
    {
        const int column = static_cast<int>(position.column + 1) - 1; // The floor, as positions are above −1.
        const int row = static_cast<int>(position.row + 1) - 1;
        const double u = position.column - column;
        const double v = position.row - row;
        const bool inside = column >= 0 && row >= 0 && column + 1 < raster.columns() && row + 1 < raster.rows();
        const std::size_t first = inside ? fetch(source, column, row) : 0;
        if (inside && m_block->allMeasured) {
            const auto along = [&](std::size_t at) {
                return m_block->metres[at] * (1 - u) + m_block->metres[at + 1] * u;
            };
            return {along(first) * (1 - v) + along(first + HeightBlock::stride) * v, Ground::Measured};
        }

        GroundSample sum{0, Ground::Measured};
        for (int corner = 0; corner < 4; ++corner) {
            const int dx = corner % 2;
            const int dy = corner / 2;
            const double weight = (dx == 1 ? u : 1 - u) * (dy == 1 ? v : 1 - v);
            if (weight < 1e-12) {
                continue;
            }
            const std::size_t at = first + static_cast<std::size_t>(dy * HeightBlock::stride + dx);
            const GroundSample part = inside ? GroundSample{m_block->metres[at], m_block->sources[at]}
                                             : cellOrNeighbour(source, raster, column + dx, row + dy);
            sum.metres += weight * part.metres;
            sum.source = std::max(sum.source, part.source);
        }
        return sum;
    }

    RasterStore* m_store;
    Bounds m_square;
    std::vector<Candidate> m_candidates;
    std::uint64_t m_key = 0;
    std::shared_ptr<const HeightBlock> m_block;
};

RasterTerrain::RasterTerrain(const Options& options) : m_store(std::make_unique<RasterStore>(options.cacheBytes))
{
    std::vector<Text> names;
    for (const std::string& path : options.paths) {
        const TerrainListing listing = listTerrain(path);
        bool usable = !listing.seaTiles.empty();
        for (const TerrainFile& file : listing.files) {
            usable = m_store->add(file) || usable;
        }
        if (listing.files.size() == 1 && listing.seaTiles.empty()) {
            usable = m_store->raster(m_store->sourceCount() - 1) != nullptr;
        }
        if (!usable) {
            throw Error(listing.files.empty() ? Text::tr("%1: it holds no terrain raster.", path)
                                              : m_store->faults().back());
        }
        for (const std::string& name : listing.seaTiles) {
            m_store->addSea(name);
        }
        const std::string stem = path.substr(0, path.find_last_not_of("/\\") + 1);
        const std::string name = stem.substr(stem.find_last_of("/\\") + 1);
        names.push_back(listing.files.size() == 1 ? Text(name) : Text::tr("%1 (%2 files)", name, listing.files.size()));
    }
    for (const std::string& name : options.seaTiles) {
        m_store->addSea(name);
    }
    m_description = names.empty() ? Text::tr("no terrain") : Text::join(names, ", ");
}

RasterTerrain::~RasterTerrain() = default;

std::vector<GroundSample> RasterTerrain::sample(std::span<const Place> places) const
{
    Reader reader(*m_store);
    std::vector<GroundSample> samples(places.size());
    std::ranges::transform(places, samples.begin(), [&](Place place) { return reader.at(place); });
    return samples;
}

std::vector<GroundSample> RasterTerrain::sampleRow(const Grid& grid, int row, int firstColumn, int count) const
{
    Reader reader(*m_store);
    std::vector<GroundSample> samples(static_cast<std::size_t>(count));
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Place place = grid.placeAt(firstColumn + static_cast<int>(i), row);
        samples[i] = reader.at(place);
        i += reader.copyRun(place, grid.lattice.lonStep, std::span(samples).subspan(i + 1));
    }
    return samples;
}

double RasterTerrain::cellMetres(std::span<const Place> places) const
{
    double finest = INFINITY;
    for (const Place place : places) {
        for (const std::size_t source : m_store->sourcesNear(place)) {
            if (const Raster* raster = m_store->rasterAt(source, place)) {
                finest = std::min(finest, raster->cellMetres(place.lat));
            }
        }
    }
    return std::isfinite(finest) ? finest : 90;
}

Lattice RasterTerrain::lattice(Place place) const
{
    for (const std::size_t source : m_store->sourcesNear(place)) {
        if (const Raster* raster = m_store->rasterAt(source, place); raster != nullptr && raster->locate(place)) {
            return raster->lattice();
        }
    }
    return {};
}

Text RasterTerrain::description() const
{
    return m_description;
}

std::optional<Place> RasterTerrain::somePlace() const
{
    const Bounds middle = m_store->sourceCount() > 0 ? m_store->bounds(m_store->sourceCount() / 2) : Bounds();
    return middle.north > middle.south
               ? std::optional(Place{(middle.south + middle.north) / 2, wrapLongitude((middle.west + middle.east) / 2)})
               : std::nullopt;
}

std::vector<Text> RasterTerrain::faults() const
{
    return m_store->faults();
}

std::size_t RasterTerrain::cachedBytes() const
{
    return m_store->cachedBytes();
}

} // namespace visada
