// From the sources' loss maps to the values of a layer.

#include "core/base/large_arrays.h"
#include "core/coverage/layer.h"

namespace visada {
namespace {

/// What has reached one cell so far.
struct Arrivals {
    float field = -HUGE_VALF; ///< The strongest.
    float power = -HUGE_VALF;
    float loss = HUGE_VALF;
    float interference = 0; ///< In (µV/m)².
    int server = -1;
    int servers = 0;
    bool visible = false;
    bool gap = false;
};

/// Calls take(column, cell, field) for each cell of a layer's row that lies within a map's radius.
template <class Take>
void forCellsOf(const Source& source, const LossMap& map, const Grid& grid, int row, const Take& take)
{
    const Grid& own = map.ground.grid;
    const auto ownRow = static_cast<int>(std::floor(own.rowOf(grid.latAt(row)) + 0.5));
    if (ownRow < 0 || ownRow >= own.rows) {
        return;
    }
    const std::vector<PolarFrame::Offset> offsets =
        source.isDirective() ? map.ground.frame.row(ownRow) : std::vector<PolarFrame::Offset>();
    const auto constant = static_cast<float>(source.losslessField());
    const double start = own.columnOf(grid.lonAt(0)) + 0.5;
    const double step = grid.lattice.lonStep / own.lattice.lonStep;
    for (int column = 0; column < grid.columns; ++column) {
        const double at = start + column * step;
        const std::size_t cell = at >= 0 && at < own.columns ? own.index(static_cast<int>(at), ownRow) : 0;
        if (map.sight[cell] == Sight::Beyond) { // As the corner cell 0 always is.
            continue;
        }
        float field = constant - map.lossDb[cell];
        if (source.isDirective() && map.sight[cell] != Sight::NoTerrain) {
            const Bearing towards{toDegrees(offsets[static_cast<std::size_t>(at)].azimuth()),
                                  source.pattern ? toDegrees(std::atan(map.departure[cell])) : 0};
            field += static_cast<float>(source.relativeGain(towards).value);
        }
        take(static_cast<std::size_t>(column), cell, field);
    }
}

std::vector<Arrivals> gatherRow(const Layer& layer, int row)
{
    std::vector<Arrivals> cells(static_cast<std::size_t>(layer.grid.columns));
    const auto threshold = static_cast<float>(layer.settings.thresholdDbuVm);
    for (std::size_t s = 0; s < layer.sources.size(); ++s) {
        const Source& source = layer.sources[s];
        const LossMap& map = *source.loss;
        const auto toPower =
            static_cast<float>(layer.settings.rxGainDbi + source.transmitter.eirp().value - source.losslessField());
        forCellsOf(source, map, layer.grid, row, [&](std::size_t column, std::size_t cell, float field) {
            Arrivals& here = cells[column];
            here.gap = here.gap || !std::isfinite(field);
            here.server = field > here.field ? static_cast<int>(s) : here.server;
            here.field = std::max(here.field, field);
            here.power = std::max(here.power, field + toPower);
            here.loss = std::min(here.loss, map.lossDb[cell]);
            here.servers += field >= threshold ? 1 : 0;
            here.visible = here.visible || map.sight[cell] == Sight::Visible;
        });
    }
    for (const Source& source : layer.sources) {
        if (!source.asInterferer) {
            continue;
        }
        forCellsOf(source, *source.asInterferer, layer.grid, row, [&](std::size_t column, std::size_t, float field) {
            Arrivals& here = cells[column];
            if (here.server >= 0 && shareChannel(layer.settings, source.transmitter,
                                                 layer.sources[static_cast<std::size_t>(here.server)].transmitter)) {
                here.gap = here.gap || !std::isfinite(field);
                here.interference += std::pow(10.0F, field / 10);
            }
        });
    }
    return cells;
}

/// A computed cell's value, and whether it is covered.
std::pair<float, bool> valueOf(const Coverage& settings, const Arrivals& here)
{
    const bool served = here.servers > 0;
    switch (settings.shows) {
    case Shows::Power:
        return {here.power, served};
    case Shows::Loss:
        return {here.loss, served};
    case Shows::LineOfSight:
        return {here.visible ? 1.0F : 0.0F, here.visible};
    case Shows::BestServer:
        return {served ? static_cast<float>(here.server + 1) : 0.0F, served};
    case Shows::Overlap:
        return {static_cast<float>(here.servers), served};
    case Shows::CarrierToInterference: {
        const float ratio = here.interference > 0 ? here.field - 10 * std::log10(here.interference) : NAN;
        return {ratio, served && (std::isnan(ratio) || ratio >= settings.protectionDb)};
    }
    default:
        return {here.field, served};
    }
}

void composeRow(Layer& layer, int row)
{
    std::size_t cell = layer.grid.index(0, row);
    for (const Arrivals& here : gatherRow(layer, row)) {
        // Where one transmitter's signal is unknown, so is the best of them.
        if (here.gap) {
            layer.service[cell] = Service::NotComputed;
        } else if (here.server >= 0) {
            const auto [value, covered] = valueOf(layer.settings, here);
            layer.values[cell] = value;
            layer.service[cell] = covered ? Service::Covered : Service::Uncovered;
        }
        ++cell;
    }
}

/// A cell of a difference counts as covered where the first layer is the higher.
void subtractRow(Layer& layer, int row)
{
    const Layer& first = *layer.operands.front();
    const Layer& second = *layer.operands.back();
    for (int column = 0; column < layer.grid.columns; ++column) {
        const std::size_t cell = layer.grid.index(column, row);
        const auto other = first.service[cell] == Service::Beyond
                               ? std::nullopt
                               : second.grid.indexOf(layer.grid.placeAt(column, row));
        if (other && second.service[*other] != Service::Beyond) {
            const float difference = first.values[cell] - second.values[*other];
            const Service known = difference > 0 ? Service::Covered : Service::Uncovered;
            layer.values[cell] = difference;
            // A C/I has no value where nothing interferes, which is no gap.
            const bool gap = std::min(first.service[cell], second.service[*other]) == Service::NotComputed;
            layer.service[cell] = gap ? Service::NotComputed : known;
        }
    }
}

} // namespace

std::vector<float> fieldsOn(const Grid& grid, const Source& source, Progress& progress)
{
    std::vector<float> fields = largeArray(grid.size(), -HUGE_VALF);
    parallelFor(static_cast<std::size_t>(grid.rows), progress, [&](std::size_t row) {
        float* cells = &fields[grid.index(0, static_cast<int>(row))];
        forCellsOf(source, *source.loss, grid, static_cast<int>(row),
                   [&](std::size_t column, std::size_t, float field) { cells[column] = field; });
    });
    return fields;
}

void compose(Layer& layer, Progress& progress)
{
    layer.grid = layer.operands.empty() ? layer.sources.front().loss->ground.grid : layer.operands.front()->grid;
    for (const Source& source : layer.sources) {
        layer.grid = Grid::joined(layer.grid, source.loss->ground.grid);
    }
    layer.values = largeArray<float>(layer.grid.size(), NAN);
    layer.service = largeArray(layer.grid.size(), Service::Beyond);
    parallelFor(static_cast<std::size_t>(layer.grid.rows), progress, [&](std::size_t row) {
        (layer.operands.empty() ? composeRow : subtractRow)(layer, static_cast<int>(row));
    });
}

} // namespace visada
