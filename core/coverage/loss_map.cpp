#include "core/coverage/loss_map.h"

#include "core/base/large_arrays.h"
#include "core/base/work_share.h"
#include "core/coverage/models.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace visada {
namespace {

/// The radials of a map, and the cells that each one serves.
struct Fan {
    std::size_t radials = 0;
    std::size_t samples = 0;
    double stepKm = 0;
    std::vector<std::uint32_t> starts; ///< Of each radial's run in `cells`.
    std::vector<std::uint32_t> cells;
};

/// Leaves each cell's distance, in steps, where its loss will stand.
Fan spreadFan(LossMap& map, Progress& progress)
{
    const Grid grid =
        Grid::around(map.request.lattice, map.request.settings.site, map.request.radius, map.request.wedge);
    const PolarFrame frame(grid, map.request.settings.site);
    map.sight = largeArray(grid.size(), Sight::Beyond);
    map.lossDb = largeArray<float>(grid.size(), NAN);
    map.departure = largeArray<float>(grid.size(), NAN);
    const double radiusKm = map.request.radius.km();
    const double cellKm = grid.lattice.cellKm(std::max(std::abs(grid.latAt(0)), std::abs(grid.latAt(grid.rows))));
    const double steps = std::ceil(2 * radiusKm / cellKm);
    const double radials = std::ceil(map.model->radialsPerCell() * 2 * pi * radiusKm / cellKm);
    Fan fan{static_cast<std::size_t>(std::clamp(radials, 8.0, map.model->mostRadials())),
            static_cast<std::size_t>(steps) + 1, radiusKm / steps};
    const auto count = static_cast<std::uint32_t>(fan.radials);
    const auto perRadian = static_cast<float>(count / (2 * pi));
    const auto perKm = static_cast<float>(1 / fan.stepKm);
    const Wedge& wedge = map.request.wedge;
    const auto wanted = [&](float azimuth) {
        return std::abs(std::remainder(toDegrees(azimuth) - wedge.azimuthDeg, 360)) <= wedge.halfWidthDeg;
    };
    std::vector<std::uint32_t> owners = largeArray(grid.size(), count);
    parallelFor(static_cast<std::size_t>(grid.rows), progress, [&](std::size_t row) {
        std::size_t cell = grid.index(0, static_cast<int>(row));
        for (const PolarFrame::Offset offset : frame.row(static_cast<int>(row))) {
            if (const float km = offset.km(); km <= radiusKm && (wedge.isWhole() || wanted(offset.azimuth()))) {
                const float turned = offset.azimuth() * perRadian + static_cast<float>(count) + 0.5F;
                const auto nearest = static_cast<std::uint32_t>(turned);
                owners[cell] = nearest < count ? nearest : nearest - count;
                map.lossDb[cell] = km * perKm;
            }
            ++cell;
        }
    });
    fan.starts.assign(fan.radials + 1, 0);
    for (const std::uint32_t owner : owners) {
        if (owner < count) {
            ++fan.starts[owner + 1];
        }
    }
    std::partial_sum(fan.starts.begin(), fan.starts.end(), fan.starts.begin());
    fan.cells = largeArray<std::uint32_t>(fan.starts.back(), 0);
    std::vector<std::uint32_t> next = fan.starts;
    for (std::uint32_t cell = 0; cell < owners.size(); ++cell) {
        if (owners[cell] < count) {
            fan.cells[next[owners[cell]]++] = cell;
        }
    }
    return fan;
}

/// One thread's work on radial after radial.
class RadialWalker {
public:
    RadialWalker(LossMap& map, const Fan& fan)
        : m_map(&map), m_fan(&fan), m_sweeper(map.model->sweeper()), m_cells(fan.samples), m_east(fan.samples),
          m_south(fan.samples), m_ground(fan.samples), m_clutter(fan.samples), m_cover(fan.samples, Cover::Open),
          m_zones(fan.samples, Zone::Inland), m_horizon(fan.samples), m_perMetre(fan.samples), m_dip(fan.samples),
          m_slots(fan.samples)
    {
        for (std::size_t i = 1; i < fan.samples; ++i) {
            const double km = static_cast<double>(i) * fan.stepKm;
            m_perMetre[i] = static_cast<float>(0.001 / km);
            m_dip[i] = static_cast<float>(km / (2 * map.request.settings.k() * earthRadiusKm));
        }
    }

    /// Returns the bits of the model's cautions.
    unsigned walk(std::size_t radial)
    {
        const double azimuthDeg = 360.0 * static_cast<double>(radial) / static_cast<double>(m_fan->radials);
        const std::span cells =
            std::span(m_fan->cells).subspan(m_fan->starts[radial], m_fan->starts[radial + 1] - m_fan->starts[radial]);
        if (cells.empty()) {
            return 0;
        }
        sampleGround(azimuthDeg);
        const std::size_t known = findHorizons();

        std::ranges::fill(m_slots, 0);
        for (const std::uint32_t cell : cells) {
            m_slots[sampleOf(cell)] = 1;
        }
        m_wanted.resize(known);
        std::uint32_t count = 0;
        for (std::size_t i = 1; i < known; ++i) {
            m_wanted[count] = static_cast<int>(i);
            count += std::exchange(m_slots[i], count);
        }
        m_wanted.resize(count);
        m_losses.resize(m_wanted.size());
        const Radial line{azimuthDeg,
                          m_fan->stepKm,
                          std::span(m_ground).first(known),
                          std::span(m_clutter).first(known),
                          std::span(m_cover).first(known),
                          std::span(m_zones).first(known)};
        const unsigned cautions = m_wanted.empty() ? 0 : m_sweeper->sweep(line, m_wanted, m_losses);
        for (const std::uint32_t cell : cells) {
            store(cell, known);
        }
        return cautions;
    }

private:
    float antennaM() const { return static_cast<float>(m_map->siteGroundM + m_map->request.settings.txHeight.metres); }

    std::size_t sampleOf(std::uint32_t cell) const
    {
        const float nearest = m_map->lossDb[cell] + 0.5F;
        return std::clamp<std::size_t>(static_cast<std::uint32_t>(nearest), 1, m_fan->samples - 1);
    }

    /// Follows the geodesic by parabolas through exact positions, each at most 25 km long and true to a centimetre.
    void sampleGround(double azimuthDeg)
    {
        const Grid& grid = m_map->ground.grid;
        const auto position = [&](double sample) {
            const Place place =
                destination(m_map->request.settings.site, azimuthDeg, Distance::fromKm(sample * m_fan->stepKm));
            return Position{grid.columnOf(place.lon), grid.rowOf(place.lat)};
        };
        const auto length = static_cast<std::size_t>(std::max(2.0, 25 / m_fan->stepKm));
        Position from = position(0);
        for (std::size_t first = 0; first < m_fan->samples; first += length) {
            const std::size_t count = std::min(length, m_fan->samples - first);
            const auto n = static_cast<double>(count);
            const Position middle = position(static_cast<double>(first) + n / 2);
            const Position to = position(static_cast<double>(first) + n);
            const Position bend{2 * (from.x - 2 * middle.x + to.x) / (n * n),
                                2 * (from.y - 2 * middle.y + to.y) / (n * n)};
            const Position step{(to.x - from.x) / n - bend.x * n, (to.y - from.y) / n - bend.y * n};
            locate(first, count, from, step, bend);
            from = to;
        }
        readCells();
        m_ground[0] = static_cast<float>(m_map->siteGroundM);
    }

    struct Position {
        double x = 0;
        double y = 0;
    };

    /// Sample t of a piece lies at from + step·t + bend·t². The loop is plain enough to be vectorised.
    void locate(std::size_t first, std::size_t count, Position from, Position step, Position bend)
    {
        const Grid& grid = m_map->ground.grid;
        // Counting from the piece's first cell keeps the floats small, and so exact.
        const int left = static_cast<int>(from.x);
        const int top = static_cast<int>(from.y);
        const std::array x{static_cast<float>(from.x - left), static_cast<float>(step.x), static_cast<float>(bend.x)};
        const std::array y{static_cast<float>(from.y - top), static_cast<float>(step.y), static_cast<float>(bend.y)};
        const int columns = grid.columns;
        const int origin = top * columns + left;
        int* cells = &m_cells[first];
        float* us = &m_east[first];
        float* vs = &m_south[first];
        const auto length = static_cast<int>(count);
        for (int i = 0; i < length; ++i) {
            const auto t = static_cast<float>(i);
            const float u = x[0] + t * (x[1] + t * x[2]);
            const float v = y[0] + t * (y[1] + t * y[2]);
            const int column = static_cast<int>(u) - (u < 0 ? 1 : 0);
            const int row = static_cast<int>(v) - (v < 0 ? 1 : 0);
            cells[i] = origin + row * columns + column;
            us[i] = u - static_cast<float>(column);
            vs[i] = v - static_cast<float>(row);
        }
    }

    void readCells()
    {
        const GroundGrid& ground = m_map->ground;
        const int columns = ground.grid.columns;
        for (std::size_t i = 0; i < m_cells.size(); ++i) {
            const float* above = &ground.metres[static_cast<std::size_t>(m_cells[i])];
            const float* below = above + columns;
            const float north = above[0] + (above[1] - above[0]) * m_east[i];
            m_ground[i] = north + (below[0] + (below[1] - below[0]) * m_east[i] - north) * m_south[i];
        }
        for (std::size_t i = 0; !ground.tops.empty() && i < m_cells.size(); ++i) {
            const int nearest = m_cells[i] + (m_east[i] < 0.5F ? 0 : 1) + (m_south[i] < 0.5F ? 0 : columns);
            const GroundGrid::Top top = ground.tops[static_cast<std::size_t>(nearest)];
            m_clutter[i] = top.clutterM;
            m_cover[i] = top.cover;
            m_zones[i] = top.zone;
        }
    }

    /// The steepest slope from the antenna to anything before each sample. Returns how many samples precede a gap.
    std::size_t findHorizons()
    {
        const float antenna = antennaM();
        float steepest = -HUGE_VALF;
        std::size_t i = 1;
        for (; i < m_fan->samples && !std::isnan(m_ground[i]); ++i) {
            m_horizon[i] = steepest;
            steepest = std::max(steepest, (m_ground[i] + m_clutter[i] - antenna) * m_perMetre[i] - m_dip[i]);
        }
        return i;
    }

    void store(std::uint32_t cell, std::size_t known)
    {
        const std::size_t i = sampleOf(cell);
        if (i >= known) {
            m_map->sight[cell] = Sight::NoTerrain;
            m_map->lossDb[cell] = NAN;
            return;
        }
        // The cell lies up to half a step from its sample; free-space spreading makes up that difference in distance.
        // The site's own cell may lie at no distance, so none counts as nearer than half a step.
        const float ratio = std::max(0.5F, m_map->lossDb[cell]) / static_cast<float>(i);
        const float spreading = i < 16 ? 20 * std::log10(ratio) : 17.3718F * (ratio - 1) / (ratio + 1);
        m_map->lossDb[cell] = m_losses[m_slots[i]] + spreading;
        const auto rxHeight = static_cast<float>(m_map->request.settings.rxHeight.metres);
        const float direct = (m_ground[i] + rxHeight - antennaM()) * m_perMetre[i] - m_dip[i];
        m_map->sight[cell] = direct >= m_horizon[i] ? Sight::Visible : Sight::Hidden;
        m_map->departure[cell] = std::max(direct, m_horizon[i]);
    }

    LossMap* m_map;
    const Fan* m_fan;
    std::unique_ptr<Model::Sweeper> m_sweeper;
    std::vector<int> m_cells; ///< The one north-west of each sample, which lies so far east and south of it.
    std::vector<float> m_east;
    std::vector<float> m_south;
    std::vector<float> m_ground;
    std::vector<float> m_clutter;
    std::vector<Cover> m_cover;
    std::vector<Zone> m_zones;
    std::vector<float> m_horizon;
    std::vector<float> m_perMetre;
    std::vector<float> m_dip;
    std::vector<std::uint32_t> m_slots; ///< Each wanted sample's place in m_wanted.
    std::vector<int> m_wanted;
    std::vector<float> m_losses;
};

/// Sweeps the radials of some cells, or takes them from the share. Returns the bits of the model's cautions.
unsigned sweepShared(LossMap& map, std::span<const std::uint32_t> cells, WorkShare& share, const std::string& job,
                     std::size_t index, const std::function<unsigned()>& sweep)
{
    const std::optional<std::string> piece = share.piece(job, index, [&] {
        std::string bytes;
        pack(bytes, sweep());
        for (const std::uint32_t cell : cells) {
            pack(bytes, map.sight[cell]);
            pack(bytes, map.lossDb[cell]);
            pack(bytes, map.departure[cell]);
        }
        return bytes;
    });
    std::string_view bytes = piece ? *piece : std::string_view();
    unsigned cautions = 0;
    unpack(bytes, cautions);
    for (const std::uint32_t cell : cells) {
        map.sight[cell] = Sight::NoTerrain;
        map.lossDb[cell] = NAN;
        unpack(bytes, map.sight[cell]);
        unpack(bytes, map.lossDb[cell]);
        unpack(bytes, map.departure[cell]);
    }
    return cautions;
}

std::string groundDigest(const LossMap& map)
{
    std::string bytes(reinterpret_cast<const char*>(map.ground.metres.data()),
                      map.ground.metres.size() * sizeof(float));
    pack(bytes, map.siteGroundM);
    for (const GroundGrid::Top& top : map.ground.tops) {
        pack(bytes, top.clutterM);
        pack(bytes, top.cover);
        pack(bytes, top.zone);
    }
    return digestOf(bytes);
}

} // namespace

std::size_t LossMap::bytes() const
{
    return sight.size() * (sizeof(Sight) + 3 * sizeof(float)) + ground.tops.size() * sizeof(GroundGrid::Top);
}

LossMap computeLoss(const LossRequest& request, const Terrain& terrain, const Land& land, Progress& progress,
                    WorkShare* share, const std::string& job)
{
    LossMap map{request, makeModel(request.model, request.settings)};
    map.siteGroundM = request.siteGroundM.value_or(groundHeight(terrain, request.settings.site).metres);
    // Threads wait for each other at the terrain's files, so the radials are laid out meanwhile.
    Fan fan;
    Progress preparing(progress, 0, 0);
    parallelFor(2, preparing, [&](std::size_t task) {
        if (task == 0) {
            Progress reading(progress, 0, 0.25);
            map.ground = readGround(terrain, land, request.lattice, request.settings.site, request.radius, reading,
                                    request.wedge);
        } else {
            fan = spreadFan(map, preparing);
        }
    });

    // Neighbouring radials share cache lines, so a thread takes a wedge of them.
    constexpr std::size_t wedge = 48;
    std::atomic<unsigned> met = 0;
    Progress sweeping(progress, 0.25, 1);
    const std::string sharedJob = share != nullptr ? job + groundDigest(map) : job;
    parallelFor((fan.radials + wedge - 1) / wedge, sweeping, [&](std::size_t index) {
        const std::size_t first = index * wedge;
        const std::size_t end = std::min(fan.radials, first + wedge);
        const auto sweep = [&] {
            RadialWalker walker(map, fan);
            unsigned cautions = 0;
            for (std::size_t radial = first; radial < end; ++radial) {
                sweeping.check();
                cautions |= walker.walk(radial);
            }
            return cautions;
        };
        const std::span cells = std::span(fan.cells).subspan(fan.starts[first], fan.starts[end] - fan.starts[first]);
        met |= share != nullptr ? sweepShared(map, cells, *share, sharedJob, index, sweep) : sweep();
    });
    map.warnings = map.model->warnings(request.radius);
    const std::vector<Text> cautions = map.model->cautions();
    for (std::size_t bit = 0; bit < cautions.size(); ++bit) {
        if (((met >> bit) & 1U) != 0) {
            map.warnings.push_back(cautions[bit]);
        }
    }
    return map;
}

} // namespace visada
