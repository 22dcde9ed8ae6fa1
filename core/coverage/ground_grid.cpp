#include "core/coverage/ground_grid.h"

#include "core/base/large_arrays.h"
#include "core/coverage/gdal_grid.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace visada {
namespace {

/// What was met within the radius.
struct Findings {
    DoubtfulTiles tiles;
    std::vector<int> seaColumns;
    bool atZero = false;
};

/// Fills one row of heights, out to a margin that interpolation at the rim needs.
Findings readRow(const Terrain& terrain, GroundGrid& ground, int row, float radiusKm)
{
    const Grid& grid = ground.grid;
    const std::vector<PolarFrame::Offset> offsets = ground.frame.row(row);
    const auto reach = static_cast<float>(radiusKm + 2 * 112 * std::max(grid.lattice.latStep, grid.lattice.lonStep));
    const auto near = [&](PolarFrame::Offset offset) { return offset.km() <= reach; };
    const auto first = static_cast<int>(std::ranges::find_if(offsets, near) - offsets.begin());
    const auto end =
        static_cast<int>(std::ranges::find_if(offsets | std::views::reverse, near).base() - offsets.begin());
    const std::vector<GroundSample> samples = terrain.sampleRow(grid, row, first, std::max(0, end - first));

    Findings found;
    std::pair<Ground, double> last{Ground::Measured, 0};
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const int column = first + static_cast<int>(i);
        const GroundSample& sample = samples[i];
        ground.metres[grid.index(column, row)] = sample.known() ? static_cast<float>(sample.metres) : NAN;
        found.atZero = found.atZero || std::abs(sample.metres) < 0.5;
        if (sample.source == Ground::Sea) {
            found.seaColumns.push_back(column);
        }
        if (sample.source != Ground::Measured && offsets[static_cast<std::size_t>(column)].km() <= radiusKm) {
            const Place place = grid.placeAt(column, row);
            const std::pair tile{sample.source, std::floor(place.lon)};
            if (std::exchange(last, tile) != tile) {
                found.tiles[sample.source].insert(tileName(place));
            }
        }
    }
    return found;
}

/// Sets each cell's cover from its code, which is NaN where the rasters have none, and finds the sea.
void classify(GroundGrid& ground, const Land& land, const std::vector<float>& codes, NoticeLog& log)
{
    std::map<float, const Land::CoverClass*> classes;
    for (const Land::CoverClass& each : land.classes) {
        if (!classes.emplace(static_cast<float>(each.code), &each).second) {
            log.warn(Text::tr("Land-cover class %1 is in the table twice; the first row counts.", each.code));
        }
    }
    std::set<float> strangers;
    double cells = 0;
    double bare = 0;
    for (std::size_t i = 0; i < ground.tops.size(); ++i) {
        const float code = codes.empty() ? NAN : codes[i];
        const auto found = std::isnan(code) ? classes.end() : classes.find(code);
        const bool known = found != classes.end();
        GroundGrid::Top& top = ground.tops[i];
        if (top.zone == Zone::Sea ||
            (land.seaAtZero && std::abs(ground.metres[i]) < 0.5F && (!known || found->second->cover == Cover::Water))) {
            top = {0, Cover::Water, Zone::Sea};
        } else if (known) {
            top = {static_cast<float>(found->second->heightM), found->second->cover};
        } else if (!std::isnan(ground.metres[i])) {
            bare += 1;
            if (!std::isnan(code) && strangers.size() < 8) {
                strangers.insert(code);
            }
        }
        cells += std::isnan(ground.metres[i]) ? 0 : 1;
    }
    if (!codes.empty() && bare > 0) {
        log.warn(Text::tr("%1 % of the area has no known land cover and is taken as bare open land.",
                          Num{100 * bare / cells, -2}));
    }
    for (const float code : strangers) {
        log.warn(Text::tr("The land cover has class %1, which the table of heights lacks.", code));
    }
}

/// Zone A1 of ITU-R P.1812 Table 3: land below 100 m within 50 km of the sea. The distance is a chamfer transform.
void markCoast(GroundGrid& ground)
{
    const Grid& grid = ground.grid;
    std::vector<float> km(grid.size());
    std::ranges::transform(ground.tops, km.begin(),
                           [](const GroundGrid::Top& top) { return top.zone == Zone::Sea ? 0.0F : 1e9F; });
    const auto down = static_cast<float>(grid.lattice.latStep * 111);
    const auto along =
        static_cast<float>(grid.lattice.lonStep * 111 * std::cos(toRadians(grid.latAt(grid.rows / 2.0))));
    const float across = std::hypot(down, along);
    for (const int way : {1, -1}) {
        for (int r = 1; r < grid.rows; ++r) {
            const int row = way > 0 ? r : grid.rows - 1 - r;
            for (int c = 1; c + 1 < grid.columns; ++c) {
                const int column = way > 0 ? c : grid.columns - 1 - c;
                float& own = km[grid.index(column, row)];
                own = std::min(
                    {own, km[grid.index(column - way, row)] + along, km[grid.index(column, row - way)] + down,
                     km[grid.index(column - 1, row - way)] + across, km[grid.index(column + 1, row - way)] + across});
            }
        }
    }
    for (std::size_t i = 0; i < km.size(); ++i) {
        if (km[i] > 0 && km[i] <= 50 && ground.metres[i] < 100) {
            ground.tops[i].zone = Zone::Coastal;
        }
    }
}

} // namespace

void addTiles(DoubtfulTiles& into, const DoubtfulTiles& more)
{
    for (const auto& [source, names] : more) {
        into[source].insert(names.begin(), names.end());
    }
}

void warnOfTiles(const DoubtfulTiles& tiles, Notices& notices)
{
    NoticeLog log(notices, "terrain", {});
    log.setTopic(tilesTopic);
    for (const auto& [source, names] : tiles) {
        const Text list = Text::join({names.begin(), names.end()}, ", ");
        if (source == Ground::Missing) {
            log.warn(
                Text::tr("Terrain is missing in tile %1. The gap and what lies behind it are not computed.", list));
        } else if (source == Ground::Void) {
            log.warn(Text::tr("Tile %1 has voids too large to fill. They and what lies behind them are not computed.",
                              list));
        } else if (source == Ground::Filled) {
            log.warn(Text::tr("Voids in terrain tile %1 were filled by interpolation.", list));
        } else if (source == Ground::Sea) {
            log.warn(Text::tr("Tile %1 has no terrain and is taken as open sea, at 0 m.", list));
        } else {
            log.warn(Text::tr("The terrain in tile %1 is stored in bytes and reaches their limit of 255 m; the "
                              "real ground may be higher.",
                              list));
        }
    }
}

GroundGrid::Top GroundGrid::topAt(Place place) const
{
    const auto index = tops.empty() ? std::nullopt : grid.indexOf(place);
    return index ? tops[*index] : Top();
}

GroundGrid readGround(const Terrain& terrain, const Land& land, const Lattice& lattice, Place site, Distance radius,
                      Progress& progress, Wedge wedge)
{
    GroundGrid ground{Grid::around(lattice, site, radius, wedge)};
    const Grid& grid = ground.grid;
    ground.frame = PolarFrame(grid, site);
    ground.metres = largeArray<float>(grid.size(), NAN);
    std::vector<Findings> rows(static_cast<std::size_t>(grid.rows));
    parallelFor(rows.size(), progress, [&](std::size_t turn) {
        // From both ends at once, so that threads wait for different blocks of the terrain.
        const std::size_t row = turn % 2 == 0 ? turn / 2 : rows.size() - 1 - turn / 2;
        rows[row] = readRow(terrain, ground, static_cast<int>(row), static_cast<float>(radius.km()));
    });
    for (const Findings& row : rows) {
        addTiles(ground.tiles, row.tiles);
    }
    warnOfTiles(ground.tiles, ground.notices);
    NoticeLog(ground.notices, "terrain", {}).addAll(Severity::Warning, terrain.faults());
    if (land.coverFiles.empty() && std::ranges::none_of(rows, &Findings::atZero)) {
        return ground;
    }

    ground.tops.resize(grid.size());
    for (int row = 0; row < grid.rows; ++row) {
        for (const int column : rows[static_cast<std::size_t>(row)].seaColumns) {
            ground.tops[grid.index(column, row)].zone = Zone::Sea;
        }
    }
    std::vector<std::string> paths;
    std::ranges::transform(land.coverFiles, std::back_inserter(paths), &Land::File::path);
    const GdalSession session;
    NoticeLog landLog(ground.notices, "land", {});
    classify(ground, land, paths.empty() ? std::vector<float>() : warpOnto(grid, paths, Resampling::Nearest, progress),
             landLog);
    if (std::ranges::count(ground.tops, Zone::Sea, &GroundGrid::Top::zone) > 0) {
        landLog.note(Text::tr("The map holds sea. Land below 100 m within 50 km of it is taken as coastal."));
        markCoast(ground);
    }
    return ground;
}

} // namespace visada
