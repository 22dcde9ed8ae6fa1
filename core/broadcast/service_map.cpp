#include "core/broadcast/service_map.h"

#include "core/base/error.h"
#include "core/broadcast/viability.h"
#include "core/coverage/class_counts.h"
#include "core/coverage/figures.h"
#include "core/coverage/probe.h"
#include "core/geo/coordinates.h"

#include <algorithm>

namespace visada {
namespace {

/// A cell's value in the layer.
enum class Served : std::uint8_t { Covered = 1, Interfered, Noisy };

double leastWanted(const Broadcasting& settings, const StationEmission& emission)
{
    const bool byReceiver =
        settings.threshold == Threshold::Receiver && emission.station.service == BroadcastService::Dtv;
    const double least = byReceiver ? leastField(emission.frequency, settings.requiredCnDb, settings.noiseFigureDb,
                                                 settings.rxGainDbi, settings.rxLossDb)
                                          .value
                                    : emission.level.protectedDbuVm;
    return least + locationQuantile(settings.locationPercent) * settings.locationDeviationDb;
}

/// Takes the wanted source and its interferers in turn from what has been propagated.
ServiceField combine(const Broadcasting& settings, const FieldWish& wish, const std::vector<Nuisance>& nuisances,
                     std::span<const std::optional<Source>> sources, const Lattice& lattice, Progress& progress)
{
    ServiceField s{.grid = Grid::around(lattice, wish.disc.centre, Distance::fromKm(wish.disc.km)), .disc = wish.disc};
    s.bearings = bearingsOn(s.grid, wish.disc.centre, progress);
    s.againstNoise = static_cast<float>(leastWanted(settings, *wish.emission));
    s.needed.assign(s.grid.size(), s.againstNoise);
    std::vector<float> sum(s.grid.size());
    for (std::size_t i = 0; i < sources.size(); ++i) {
        const std::optional<Source>& source = sources[i];
        if (!source) {
            continue;
        }
        s.sources.push_back(*source);
        std::vector<float> fields = fieldsOn(s.grid, *source, progress);
        if (i == 0) {
            s.wanted = std::move(fields);
            continue;
        }
        const ChannelRatio& protection = nuisances[i - 1].protection;
        s.ratiosDb.push_back(protection.ratioDb);
        const Bearings from = bearingsOn(s.grid, source->loss->request.settings.site, progress);
        // An antenna that follows the strongest signal stays on the wanted one only while that is the stronger.
        const bool lures = settings.aim == Aim::Strongest && protection.channels == 0;
        for (std::size_t cell = 0; cell < sum.size(); ++cell) {
            const float off = discriminationDb(settings, s.bearings.azimuthDeg[cell], from.azimuthDeg[cell]);
            sum[cell] += std::exp(std::numbers::ln10_v<float> / 10 *
                                  (fields[cell] - off + static_cast<float>(protection.ratioDb)));
            s.needed[cell] = lures ? std::max(s.needed[cell], fields[cell]) : s.needed[cell];
        }
    }
    // Both signals vary from place to place.
    const auto margin = static_cast<float>(locationQuantile(settings.locationPercent) * settings.locationDeviationDb *
                                           std::numbers::sqrt2);
    for (std::size_t cell = 0; cell < sum.size(); ++cell) {
        s.needed[cell] = std::isnan(sum[cell]) ? NAN : std::max(s.needed[cell], 10 * std::log10(sum[cell]) + margin);
    }
    return s;
}

/// NaN where it is not known.
float classOf(const ServiceField& s, std::size_t cell)
{
    if (s.wanted[cell] < s.againstNoise) {
        return static_cast<float>(Served::Noisy);
    }
    if (std::isnan(s.wanted[cell] - s.needed[cell])) {
        return NAN;
    }
    return static_cast<float>(s.wanted[cell] >= s.needed[cell] ? Served::Covered : Served::Interfered);
}

/// A victim, or the station itself, with the cells that are its own.
struct Part {
    EmissionPtr emission;
    ServiceField field;
    std::optional<ServiceField> before; ///< With the station that is replaced.
    bool wholeDisc = false;

    bool protects(std::size_t cell) const
    {
        return field.bearings.km[cell] <= emission->protectedArea.kmAt(field.bearings.azimuthDeg[cell]);
    }
    bool holds(std::size_t cell) const { return wholeDisc ? field.bearings.km[cell] <= field.disc.km : protects(cell); }
};

/// Where victims overlap, interference shows before coverage, and coverage before noise.
void paint(Layer& layer, const Part& part)
{
    const Grid& grid = part.field.grid;
    const auto weight = [](float value) { return value == static_cast<float>(Served::Interfered) ? 0 : value; };
    for (int row = 0; row < grid.rows; ++row) {
        const std::size_t start = layer.grid.indexOf(grid.placeAt(0, row)).value_or(0);
        for (int column = 0; column < grid.columns; ++column) {
            const std::size_t cell = start + static_cast<std::size_t>(column);
            if (!part.holds(grid.index(column, row))) {
                continue;
            }
            const float value = classOf(part.field, grid.index(column, row));
            if (std::isnan(layer.values[cell]) || weight(value) < weight(layer.values[cell])) {
                layer.values[cell] = value;
                const Service known =
                    value == static_cast<float>(Served::Covered) ? Service::Covered : Service::Uncovered;
                layer.service[cell] = std::isnan(value) ? Service::NotComputed : known;
            }
        }
    }
}

ClassCounts countProtected(const Layer& layer, const Part& part, const ServiceField& field,
                           const std::vector<float>& people)
{
    ClassCounts counts(3, !people.empty());
    const Grid& grid = field.grid;
    for (int row = 0; row < grid.rows; ++row) {
        const std::size_t start = layer.grid.indexOf(grid.placeAt(0, row)).value_or(0);
        const double area = grid.cellAreaKm2(row);
        for (int column = 0; column < grid.columns; ++column) {
            if (const std::size_t cell = grid.index(column, row); part.protects(cell)) {
                counts.add(classOf(field, cell), area,
                           people.empty() ? 0 : people[start + static_cast<std::size_t>(column)]);
            }
        }
    }
    return counts;
}

Table protectedTable(const Layer& layer, const std::vector<Part>& parts, const std::vector<float>& people)
{
    Table table{"protected",
                Text::tr("Inside the protected contours"),
                {{"name", Text::tr("Station")},
                 {"covered_km2", Text::tr("Covered"), "km²", 1},
                 {"interference_km2", Text::tr("Limited by interference"), "km²", 1},
                 {"noise_km2", Text::tr("Limited by noise"), "km²", 1},
                 {"covered_population", Text::tr("People covered"), "", 0},
                 {"interference_population", Text::tr("People lost to interference"), "", 0},
                 {"noise_population", Text::tr("People lost to noise"), "", 0}}};
    const auto add = [&](const Text& name, const ClassCounts& c) {
        table.rows.push_back(
            {Figure::named(name), {c.km2[0]}, {c.km2[1]}, {c.km2[2]}, {c.people[0]}, {c.people[1]}, {c.people[2]}});
    };
    for (const Part& part : parts) {
        if (part.before) {
            add(Text::tr("%1, before", part.emission->station.name), countProtected(layer, part, *part.before, people));
        }
        add(part.emission->station.name, countProtected(layer, part, part.field, people));
    }
    return table;
}

/// What a click needs of a part, without its rasters of bearings.
struct PartProbe {
    EmissionPtr emission;
    bool wholeDisc = false;
    Grid grid;
    std::vector<float> needed;
    float againstNoise = 0;
    std::vector<Source> sources;
};

Result explainPlace(const std::vector<PartProbe>& parts, const Layer& layer, const Terrain& terrain, Place place)
{
    Result result;
    for (const PartProbe& part : parts) {
        const auto cell = part.grid.indexOf(place);
        if (!cell || !(part.wholeDisc || part.emission->protectedArea.holds(place))) {
            continue;
        }
        const std::string key = "path_" + std::to_string(result.sections.size());
        Section needs{key + "_needs", Text::tr("Reception of %1", part.emission->station.name)};
        needs.add({"against_noise_dbuvm", Text::tr("Field needed against noise"), "dBµV/m", 1},
                  Figure{.value = part.againstNoise,
                         .note = Text::tr("The threshold of the broadcast criteria, with the margin for locations.")});
        needs.add({"needed_dbuvm", Text::tr("Field needed with interference"), "dBµV/m", 1},
                  Figure{.value = part.needed[*cell],
                         .note = Text::tr("The power sum of the interferers, each raised by its protection ratio and "
                                          "lowered by the antenna's discrimination.")});
        result.sections.push_back(std::move(needs));
        for (std::size_t i = 0; i < part.sources.size(); ++i) {
            addSourcePath(result, layer, part.sources[i], terrain, place, key + '_' + std::to_string(i));
        }
    }
    if (result.sections.empty()) {
        throw Error(Text::tr("%1 lies beyond the radius of the layer.", placeText(place)));
    }
    return result;
}

std::vector<Part> victimsOf(const BroadcastPlan& plan, const EmissionPtr& subject, Layer& layer, LossCache& cache,
                            Detail detail, Progress& progress)
{
    const EmissionPtr predecessor = predecessorOf(plan, subject->station);
    Progress studying(progress, 0, 0.1);
    std::vector<FieldWish> wishes;
    std::vector<std::pair<Nuisance, std::optional<Nuisance>>> causes;
    for (const Neighbour& neighbour : studyViability(plan, subject->station, nullptr, studying).neighbours) {
        if (const std::optional<Exposure>& caused = neighbour.caused;
            caused && (caused->overlaps || caused->excess() > -10)) {
            const Disc disc{neighbour.emission->station.place(), neighbour.emission->protectedArea.longestKm()};
            const auto before = predecessor
                                    ? protectionOf(plan.rules(), neighbour.emission->station, predecessor->station)
                                    : std::nullopt;
            causes.emplace_back(Nuisance{subject, caused->protection},
                                before ? std::optional(Nuisance{predecessor, *before}) : std::nullopt);
            wishes.insert(
                wishes.end(),
                {{neighbour.emission, disc}, {subject, disc, true}, {before ? predecessor : subject, disc, true}});
        }
    }
    if (wishes.empty()) {
        throw Error(Text::tr("\"%1\" comes near no station's limit, so there is no interference to map.",
                             subject->station.name));
    }
    Progress propagating(progress, 0.1, 0.9);
    const Propagated made = propagateOver(plan, plan.settings(), wishes, cache, detail, propagating);
    layer.preview = made.preview;
    layer.result.notices = made.notices;
    Progress combining(progress, 0.9, 0.9);
    std::vector<Part> parts;
    for (std::size_t i = 0; i < causes.size(); ++i) {
        const auto& [now, before] = causes[i];
        const auto with = [&](const Nuisance& nuisance, std::size_t source) {
            return combine(plan.settings(), wishes[3 * i], {nuisance},
                           std::array{made.sources[3 * i], made.sources[source]}, made.lattice, combining);
        };
        parts.push_back({wishes[3 * i].emission, with(now, 3 * i + 1),
                         before ? std::optional(with(*before, 3 * i + 2)) : std::nullopt});
    }
    return parts;
}

/// Of the maps that one station has for several victims, that of the greatest radius stands for it.
void keepWidest(std::vector<Source>& sources, const Source& source)
{
    const auto known =
        std::ranges::find(sources, source.transmitter.id, [](const Source& s) { return s.transmitter.id; });
    if (known == sources.end()) {
        sources.push_back(source);
    } else if (source.transmitter.radiusKm > known->transmitter.radiusKm) {
        *known = source;
    }
}

} // namespace

ServiceField serviceFieldOf(const BroadcastPlan& plan, const EmissionPtr& emission, LossCache& cache, Detail detail,
                            Progress& progress)
{
    const Broadcasting& settings = plan.settings();
    const Disc disc{emission->station.place(),
                    settings.mapRadiusKm.value_or(std::ceil(1.5 * emission->protectedArea.longestKm()))};
    Notices notices;
    NoticeLog log(notices, "broadcast_stations", emission->station.id);
    const std::vector<Nuisance> nuisances = nuisancesOf(plan, *emission, disc, log);
    std::vector<FieldWish> wishes{{emission, disc}};
    for (const Nuisance& nuisance : nuisances) {
        wishes.push_back({nuisance.emission, disc, true});
    }
    Progress propagating(progress, 0, 0.9);
    const Propagated made = propagateOver(plan, settings, wishes, cache, detail, propagating);
    Progress combining(progress, 0.9, 0.9);
    ServiceField field = combine(settings, wishes.front(), nuisances, made.sources, made.lattice, combining);
    field.preview = made.preview;
    field.notices = notices;
    field.notices.insert(field.notices.end(), made.notices.begin(), made.notices.end());
    return field;
}

std::shared_ptr<const Layer> studyStationLayer(const Project& project, const Coverage& settings, LossCache& cache,
                                               Detail detail, Progress& progress)
{
    const auto* station = project.find<BroadcastStation>(settings.broadcastStation);
    if (station == nullptr) {
        throw Error(Text::tr("Choose the layer's TV or FM station."));
    }
    const BroadcastPlan plan(project, cache.terrain());
    const EmissionPtr subject = plan.describeFully(*station);
    auto made = std::make_shared<Layer>(
        Layer{.settings = settings, .illustrative = cache.terrain().isIllustrative(), .result = {settings.name}});
    Layer& layer = *made;
    std::vector<Part> parts;
    if (settings.shows == Shows::Suffered) {
        parts.push_back({subject, serviceFieldOf(plan, subject, cache, detail, progress), {}, true});
        layer.preview = parts.front().field.preview;
        layer.result.notices = parts.front().field.notices;
    } else {
        parts = victimsOf(plan, subject, layer, cache, detail, progress);
    }
    layer.grid = parts.front().field.grid;
    auto probes = std::make_shared<std::vector<PartProbe>>();
    for (const Part& part : parts) {
        layer.grid = Grid::joined(layer.grid, part.field.grid);
        layer.result.shapes.push_back({MapShape::Role::Protected, part.emission->protectedArea.ring(), {}, true});
        probes->push_back({part.emission, part.wholeDisc, part.field.grid, part.field.needed, part.field.againstNoise,
                           part.field.sources});
        for (const Source& source : part.field.sources) {
            keepWidest(layer.sources, source);
        }
    }
    for (const Source& source : layer.sources) {
        layer.result.shapes.push_back({MapShape::Role::Site,
                                       {source.loss->request.settings.site},
                                       source.transmitter.name,
                                       source.transmitter.id == station->id});
    }
    layer.values.assign(layer.grid.size(), NAN);
    layer.service.assign(layer.grid.size(), Service::Beyond);
    for (const Part& part : parts) {
        paint(layer, part);
    }
    const Broadcasting& criteria = plan.settings();
    layer.meaning = {
        "",
        mapMethod(criteria, layer.sources.front()),
        Text::tr(
            "The cells where the wanted field reaches %1 dBµV/m and the protection ratios hold, at %2 % of locations.",
            Num{parts.front().field.againstNoise, 1}, criteria.locationPercent),
        {Text::tr("Covered"), Text::tr("Limited by interference"), Text::tr("Limited by noise")},
        {{1, "#0072B2"}, {2, "#D55E00"}, {3, "#D9D9D9"}},
        [probes](const Layer& shown, const Terrain& terrain, Place place) {
            return explainPlace(*probes, shown, terrain, place);
        }};
    std::vector<float> people;
    Progress counting(progress, 1, 1);
    const auto census = [&](NoticeLog& log) {
        auto read = censusOn(project, layer.grid, log, counting);
        people = peoplePerCell(layer.grid, *read);
        return read;
    };
    finishLayer(project, layer, census, counting);
    if (!layer.preview) {
        layer.result.tables.insert(
            layer.result.tables.begin() + 1,
            {classTableOf(layer.meaning->names, countClasses(layer.grid, layer.values, 3, people)),
             protectedTable(layer, parts, people)});
    }
    return made;
}

} // namespace visada
