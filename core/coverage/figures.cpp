#include "core/coverage/figures.h"

#include <algorithm>
#include <map>

namespace visada {
namespace {

/// Square kilometres or people, by Service.
struct Tally {
    std::array<double, 4> sums{};

    void add(Service service, double amount) { sums[static_cast<std::size_t>(service)] += amount; }
    double of(Service service) const { return sums[static_cast<std::size_t>(service)]; }
    double computed() const { return of(Service::Covered) + of(Service::Uncovered); }
    double all() const { return computed() + of(Service::Beyond) + of(Service::NotComputed); }
};

struct Count {
    Tally area;
    Tally people;
};

/// Calls visit(cell, km²) for every cell.
template <class Visit>
void forEachCell(const Grid& grid, const Visit& visit)
{
    for (int row = 0; row < grid.rows; ++row) {
        const double area = grid.cellAreaKm2(row);
        for (std::size_t cell = grid.index(0, row); cell < grid.index(0, row + 1); ++cell) {
            visit(cell, area);
        }
    }
}

/// What a region's cells are a share of. Where all are on the grid it is their own sum, so that shares reach 100 %.
double wholeAreaKm2(const Region& region, double cellsKm2)
{
    const double held = cellsKm2 + region.hiddenKm2;
    return region.onGrid ? held : std::max(held, region.areaKm2);
}

/// The cell that stands for a region too small to have any.
std::optional<std::size_t> cellOfSmall(const Region& region, double cellsKm2, const Grid& grid)
{
    const bool tiny = cellsKm2 + region.hiddenKm2 == 0 && region.areaKm2 < 20 * grid.cellAreaKm2(0);
    return region.onGrid && tiny ? grid.indexOf(region.inside) : std::nullopt;
}

/// Counts a layer's cells. People come from the raster, or else spread evenly over their polygon.
class Counter {
public:
    Counter(const Layer& layer, const Census& census)
        : m_layer(&layer), m_census(&census), m_regions(census.regions.size()), m_density(census.regions.size())
    {
        if (!census.regionOf.empty()) {
            measureRegions();
        }
        const bool classed = layer.settings.shows == Shows::BestServer || layer.settings.shows == Shows::Overlap;
        forEachCell(layer.grid, [&](std::size_t cell, double area) {
            const Service service = layer.service[cell];
            const auto region = regionOf(cell);
            double people = region ? area * m_density[*region] : NAN;
            people = census.people.empty() ? people : census.people[cell];
            total.area.add(service, area);
            if (!std::isnan(people)) {
                total.people.add(service, people);
            } else if (service == Service::Covered) {
                unpeopledKm2 += area;
            }
            if (region && !std::isnan(people)) {
                m_regions[*region].people.add(service, people);
            }
            if (classed && service == Service::Covered) {
                Count& count = byValue[static_cast<int>(layer.values[cell])];
                count.area.add(service, area);
                count.people.add(service, std::isnan(people) ? 0 : people);
            }
        });
        addSmallRegions();
    }

    bool hasPeople() const
    {
        return !m_census->people.empty() ||
               std::ranges::any_of(m_census->regions, [](const Region& r) { return r.population.has_value(); });
    }

    Table regionTable() const
    {
        Table table{"regions",
                    Text::tr("By region"),
                    {{"name", Text::tr("Name")},
                     {"code", Text::tr("Code")},
                     {"area_km2", Text::tr("Area"), "km²", 1},
                     {"computed_percent", Text::tr("Computed"), "%", 1},
                     {"covered_km2", Text::tr("Covered"), "km²", 1},
                     {"covered_percent", Text::tr("Covered"), "%", 1},
                     {"population", Text::tr("Population"), "", 0},
                     {"covered_population", Text::tr("People covered"), "", 0}}};
        for (std::size_t i = 0; i < m_regions.size(); ++i) {
            const Region& region = m_census->regions[i];
            const Count& count = m_regions[i];
            if (count.area.all() == count.area.of(Service::Beyond)) {
                continue;
            }
            const double share = count.area.of(Service::Covered) / wholeKm2(i);
            const bool raster = !m_census->people.empty();
            const double whole = region.onGrid ? count.people.all() : NAN;
            table.rows.push_back({Figure::named(region.name),
                                  Figure::named(region.code),
                                  {region.areaKm2},
                                  {100 * count.area.computed() / wholeKm2(i)},
                                  {share * region.areaKm2},
                                  {100 * share},
                                  {raster ? whole : region.population.value_or(NAN)},
                                  {raster || region.population ? count.people.of(Service::Covered) : NAN}});
        }
        std::ranges::stable_sort(table.rows, std::greater(), [](const std::vector<Figure>& row) {
            return std::pair(std::isnan(row[7].value) ? 0 : row[7].value, row[4].value);
        });
        return table;
    }

    Count total;
    std::map<int, Count> byValue;
    double unpeopledKm2 = 0; ///< Covered, with no figure for its people.

private:
    std::optional<std::size_t> regionOf(std::size_t cell) const
    {
        return m_census->regionOf.empty() || std::isnan(m_census->regionOf[cell])
                   ? std::nullopt
                   : std::optional(static_cast<std::size_t>(m_census->regionOf[cell]));
    }

    double wholeKm2(std::size_t i) const { return wholeAreaKm2(m_census->regions[i], m_regions[i].area.all()); }

    void measureRegions()
    {
        forEachCell(m_layer->grid, [&](std::size_t cell, double area) {
            if (const auto region = regionOf(cell)) {
                m_regions[*region].area.add(m_layer->service[cell], area);
            }
        });
        for (std::size_t i = 0; i < m_regions.size(); ++i) {
            m_density[i] = m_census->regions[i].population.value_or(NAN) / wholeKm2(i);
        }
    }

    void addSmallRegions()
    {
        for (std::size_t i = 0; i < m_regions.size(); ++i) {
            const Region& region = m_census->regions[i];
            if (const auto cell = cellOfSmall(region, m_regions[i].area.all(), m_layer->grid)) {
                const double people = m_census->people.empty() ? region.population.value_or(0) : 0;
                m_regions[i].area.add(m_layer->service[*cell], region.areaKm2);
                m_regions[i].people.add(m_layer->service[*cell], people);
                total.people.add(m_layer->service[*cell], people);
            }
        }
    }

    const Layer* m_layer;
    const Census* m_census;
    std::vector<Count> m_regions;
    std::vector<double> m_density;
};

Text criterionOf(const Coverage& settings)
{
    if (settings.shows == Shows::LineOfSight) {
        return Text::tr("The cells in sight of a transmitter, with their areas on the ellipsoid.");
    }
    if (settings.shows == Shows::CarrierToInterference) {
        return Text::tr("The cells with at least %1 dBµV/m and a C/I of at least %2 dB.", settings.thresholdDbuVm,
                        settings.protectionDb);
    }
    return Text::tr("The cells with at least %1 dBµV/m, with their areas on the ellipsoid.", settings.thresholdDbuVm);
}

Table classTable(const Layer& layer, const Counter& counter)
{
    const bool servers = layer.settings.shows == Shows::BestServer;
    Table table{"classes",
                layer.quantity(),
                {{"name", layer.quantity()},
                 {"covered_km2", Text::tr("Covered"), "km²", 1},
                 {"covered_population", Text::tr("People covered"), "", 0}}};
    for (const auto& [value, count] : counter.byValue) {
        table.rows.push_back(
            {Figure::named(servers ? Text(layer.sources.at(static_cast<std::size_t>(value) - 1).transmitter.name)
                                   : Text::tr("servers: %1", value)),
             {count.area.of(Service::Covered)},
             {counter.hasPeople() ? count.people.of(Service::Covered) : NAN}});
    }
    return table;
}

void addSpread(const Layer& layer, Section& section)
{
    std::vector<float> values;
    std::ranges::copy_if(layer.values, std::back_inserter(values), [](float value) { return !std::isnan(value); });
    const auto add = [&](const char* key, Text label, double share) {
        const auto at = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
        std::ranges::nth_element(values, at);
        section.add({key, std::move(label), "dB", 1},
                    Figure{.value = *at, .note = Text::tr("Over the cells that both layers have.")});
    };
    if (!values.empty()) {
        add("median_db", Text::tr("Median difference"), 0.5);
        add("percentile_5_db", Text::tr("5 % of cells are below"), 0.05);
        add("percentile_95_db", Text::tr("95 % of cells are below"), 0.95);
    }
}

} // namespace

std::vector<float> peoplePerCell(const Grid& grid, const Census& census)
{
    if (!census.people.empty()) {
        std::vector<float> people = census.people;
        std::ranges::replace_if(people, [](float count) { return std::isnan(count); }, 0.0F);
        return people;
    }
    if (std::ranges::none_of(census.regions, [](const Region& r) { return r.population.has_value(); })) {
        return {};
    }
    std::vector<double> areas(census.regions.size());
    forEachCell(grid, [&](std::size_t cell, double area) {
        if (!std::isnan(census.regionOf[cell])) {
            areas[static_cast<std::size_t>(census.regionOf[cell])] += area;
        }
    });
    std::vector<float> people(grid.size());
    forEachCell(grid, [&](std::size_t cell, double area) {
        if (!std::isnan(census.regionOf[cell])) {
            const auto i = static_cast<std::size_t>(census.regionOf[cell]);
            people[cell] = static_cast<float>(census.regions[i].population.value_or(0) * area /
                                              wholeAreaKm2(census.regions[i], areas[i]));
        }
    });
    for (std::size_t i = 0; i < areas.size(); ++i) {
        if (const auto cell = cellOfSmall(census.regions[i], areas[i], grid)) {
            people[*cell] += static_cast<float>(census.regions[i].population.value_or(0));
        }
    }
    return people;
}

void addFigures(Layer& layer, const Census& census, NoticeLog& log)
{
    const Counter counter(layer, census);
    const Tally& area = counter.total.area;
    const double cellM = 1000 * layer.grid.lattice.cellKm(layer.grid.latAt(layer.grid.rows / 2.0));
    Section section{"summary", Text::tr("Summary")};
    section.add({"cell_m", Text::tr("Cell size"), "m", 0},
                Figure{.value = cellM, .note = Text::tr("The shorter side of a cell, as in the terrain.")});
    section.add({"computed_km2", Text::tr("Area computed"), "km²", 1},
                Figure{.value = area.computed(), .note = Text::tr("All that is mapped, less the gaps.")});
    section.add({"not_computed_km2", Text::tr("Area not computed"), "km²", 1},
                Figure{.value = area.of(Service::NotComputed),
                       .note = Text::tr("Where terrain is missing, and behind it."),
                       .verdict = area.of(Service::NotComputed) > 0 ? Verdict::Warning : Verdict::None});
    if (!layer.operands.empty()) {
        addSpread(layer, section);
        layer.result.sections.push_back(std::move(section));
        return;
    }
    section.add({"covered_km2", Text::tr("Area covered"), "km²", 1},
                Figure{.value = area.of(Service::Covered),
                       .note = layer.meaning ? layer.meaning->criterion : criterionOf(layer.settings)});
    const Text spread = census.people.empty() ? Text::tr("People are taken as spread evenly over each polygon.")
                                              : Text::tr("People are counted from the population raster.");
    if (counter.hasPeople()) {
        section.add({"computed_population", Text::tr("People in the area computed"), "", 0},
                    Figure{.value = counter.total.people.computed(), .note = spread});
        section.add({"covered_population", Text::tr("People covered"), "", 0},
                    Figure{.value = counter.total.people.of(Service::Covered), .note = spread});
        if (counter.unpeopledKm2 > 0.001 * area.of(Service::Covered)) {
            log.warn(Text::tr("%1 km² of the covered area has no population figure, and adds no people.",
                              Num{counter.unpeopledKm2, 1}));
        }
    } else {
        log.add(census.regions.empty() ? Severity::Note : Severity::Warning,
                Text::tr("There are no population figures for this area, so the results are areas only."));
    }
    layer.result.sections.push_back(std::move(section));
    if (!counter.byValue.empty()) {
        layer.result.tables.push_back(classTable(layer, counter));
    }
    if (!census.regions.empty()) {
        layer.result.tables.push_back(counter.regionTable());
        layer.result.tables.back().note = counter.hasPeople() ? spread : Text();
    }
}

} // namespace visada
