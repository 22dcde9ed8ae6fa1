#include "core/terrain/raster_store.h"

#include "core/base/error.h"

#include <algorithm>

namespace visada {
namespace {

constexpr std::size_t bytesPerBlock = (sizeof(float) + sizeof(Ground)) * HeightBlock::stride * HeightBlock::stride;

int squareOf(double lat, double lon)
{
    return static_cast<int>(std::floor(lat) + 90) * 360 + static_cast<int>(std::floor(wrapLongitude(lon)) + 180);
}

} // namespace

RasterStore::RasterStore(std::size_t cacheBytes) : m_blocks(cacheBytes / bytesPerBlock) {}

bool RasterStore::add(const TerrainFile& file)
{
    const std::size_t index = m_sources.size();
    m_sources.emplace_back().path = file.gdalPath;
    Bounds area;
    if (file.tile) {
        constexpr double halfCell = 1.5 / 3600;
        area = {file.tile->lat - halfCell, file.tile->lon - halfCell, file.tile->lat + 1 + halfCell,
                file.tile->lon + 1 + halfCell};
    } else if (const Raster* opened = raster(index)) {
        area = opened->bounds();
    } else {
        return false;
    }
    m_sources.back().bounds = area;
    const int west = static_cast<int>(std::floor(std::clamp(area.west, -720.0, 720.0)));
    for (int lat = static_cast<int>(std::floor(std::max(area.south, -90.0))); lat <= std::min(area.north, 90.0);
         ++lat) {
        for (int lon = west; lon <= area.east && lon < west + 360; ++lon) {
            m_squares[squareOf(lat, lon)].push_back(index);
        }
    }
    return true;
}

void RasterStore::addSea(const std::string& tile)
{
    const auto corner = tileCorner(tile);
    if (!corner) {
        throw Error(Text::tr("\"%1\" is not a tile name such as S24W045.", tile));
    }
    m_sea.insert(squareOf(corner->lat, corner->lon));
}

bool RasterStore::isSea(Place place) const
{
    return m_sea.contains(squareOf(place.lat, place.lon));
}

std::span<const std::size_t> RasterStore::sourcesNear(Place place) const
{
    const auto found = m_squares.find(squareOf(place.lat, place.lon));
    return found == m_squares.end() ? std::span<const std::size_t>() : found->second;
}

const Raster* RasterStore::raster(std::size_t source)
{
    Source& file = m_sources[source];
    std::call_once(file.opened, [&] {
        try {
            file.raster = std::make_unique<Raster>(file.path);
        } catch (const Error& error) {
            const std::scoped_lock lock(m_blockMutex);
            m_faults.push_back(error.text());
        }
    });
    return file.raster.get();
}

const Raster* RasterStore::rasterAt(std::size_t source, Place place)
{
    return bounds(source).contains(place) ? raster(source) : nullptr;
}

std::shared_ptr<const HeightBlock> RasterStore::block(std::uint64_t key, std::size_t source, int column, int row)
{
    if (auto cached = findBlock(key)) {
        return cached;
    }
    // Threads that find their blocks in the cache, or in another file, go on while this one reads.
    const std::scoped_lock reading(m_sources[source].reading);
    if (auto cached = findBlock(key)) {
        return cached;
    }
    auto read = std::make_shared<const HeightBlock>(m_sources[source].raster->readBlock(*dataset(source), column, row));
    const std::scoped_lock lock(m_blockMutex);
    return m_blocks.insert(key, std::move(read));
}

std::vector<Text> RasterStore::faults()
{
    const std::scoped_lock lock(m_blockMutex);
    return m_faults;
}

std::size_t RasterStore::cachedBytes()
{
    const std::scoped_lock lock(m_blockMutex);
    return m_blocks.size() * bytesPerBlock;
}

std::shared_ptr<const Dataset> RasterStore::dataset(std::size_t source)
{
    const std::scoped_lock lock(m_datasetMutex);
    const auto* open = m_datasets.find(source);
    return open != nullptr
               ? *open
               : m_datasets.insert(source, std::make_shared<const Dataset>(m_sources[source].raster->open()));
}

std::shared_ptr<const HeightBlock> RasterStore::findBlock(std::uint64_t key)
{
    const std::scoped_lock lock(m_blockMutex);
    const auto* cached = m_blocks.find(key);
    return cached != nullptr ? *cached : nullptr;
}

} // namespace visada
