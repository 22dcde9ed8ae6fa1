#include "core/sfn/network_map.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/coverage/class_counts.h"
#include "core/coverage/colour_scale.h"
#include "core/coverage/probe.h"
#include "core/geo/coordinates.h"
#include "core/sfn/scene.h"

#include <algorithm>
#include <numeric>

namespace visada {
namespace {

using namespace sfn; // NOLINT(google-build-using-namespace): this file is its face to the map.

/// One cell of a scene.
struct Spot {
    Spot(const Scene& scene, const Receiver& of, std::size_t cell)
        : arrivals(scene.arrivals.at({&cell, 1})), received(roomFor(arrivals)), receiver(&of)
    {
        receive(arrivals, of, 0, 1, received);
    }

    double operator()(Measure what) const
    {
        std::array<float, placeBlock> values{};
        std::array<float, placeBlock> margins{};
        measure(arrivals, received, *receiver, what, 0, 1, values.data(), margins.data());
        return values.front();
    }

    Signals arrivals;
    Received received;
    const Receiver* receiver;
};

Section receptionSection(const Spot& spot, const CheckedSfn& network)
{
    const double noise = network.fieldFor(0).value;
    const double percent = spot(Measure::Percent);
    Section s{"reception", Text::tr("Reception of %1", network.network.name)};
    s.add({"location_percent", Text::tr("Location probability"), "%", 1},
          Figure{.value = percent,
                 .note =
                     Text::tr("From Schwartz and Yeh's sums of the log-normal signals, each with a deviation of %1 dB.",
                              network.receiver.locationDeviationDb),
                 .verdict = percent >= network.network.locationPercent ? Verdict::Pass : Verdict::Fail});
    s.add({"combined_dbuvm", Text::tr("Combined field"), "dBµV/m", 1},
          Figure{.value = noise + spot(Measure::LevelDb),
                 .note = Text::tr("The power sum of the useful share of each signal, through the antenna.")});
    s.add({"ratio_db", Text("C/(N+I)"), "dB", 1},
          Figure{.value = spot(Measure::RatioDb),
                 .note = Text::tr("That against the noise, the echoes outside the guard, and the other stations.")});
    s.add({"required_db", Text::tr("Required C/N"), "dB", 1},
          Figure{.value = spot(Measure::RequiredDb),
                 .note = Text::tr("The layer's, and the rise for the echoes' power over the main signal's.")});
    s.add({"noise_dbuvm", Text::tr("Noise, as a field"), "dBµV/m", 1}, network.fieldFor(0));
    s.add({"gain_db", Text::tr("Network gain"), "dB", 1},
          Figure{.value = spot(Measure::GainDb),
                 .note = Text::tr("Of the sum over the strongest signal, at %1 % of locations.",
                                  network.network.locationPercent)});
    s.add({"spread_us", Text::tr("Delay spread"), "µs", 1},
          Figure{.value = spot(Measure::SpreadUs),
                 .note = Text::tr("The deviation of the arrival times, weighted by power.")});
    return s;
}

void addEchoes(Result& result, const Spot& spot, const CheckedSfn& network)
{
    const double noise = network.fieldFor(0).value;
    const double start = spot(Measure::WindowStartUs);
    Table table{"echoes",
                Text::tr("Echoes"),
                {{"name", Text::tr("Transmitter")},
                 {"useful_percent", Text::tr("Useful share"), "%", 1},
                 {"time_us", Text::tr("After the window's start"), "µs", 1},
                 {"field_dbuvm", Text::tr("Field"), "dBµV/m", 1},
                 {"received_dbuvm", Text::tr("Through the antenna"), "dBµV/m", 1}}};
    Chart chart{"echoes", Text::tr("Echoes"), Text::format("%1 (µs)", Text::tr("After the window's start")),
                Text::format("%1 (dBµV/m)", Text::tr("Through the antenna"))};
    chart.series.push_back({Text::tr("Guard interval"), {{0, NAN}, {spot.receiver->guardUs, NAN}}, Chart::Style::Band});
    double earliest = 0;
    double latest = spot.receiver->guardUs;
    for (std::size_t i = 0; i < network.stations.size(); ++i) {
        const double us = spot.arrivals.members[i].travelUs.front() + spot.receiver->delaysUs[i] - start;
        const double level = noise + 10 * std::log10(spot.received.powers[i].front());
        table.rows.push_back({Figure::named(network.stations[i].name),
                              {100 * usefulShare(*spot.receiver, us)},
                              {us},
                              {noise + spot.arrivals.members[i].levelDb.front() + spot.receiver->trimsDb[i]},
                              {level}});
        chart.series.push_back({network.stations[i].name, {{us, level}}, Chart::Style::Stems});
        earliest = std::min(earliest, us);
        latest = std::max(latest, us);
    }
    const double rest = noise + 10 * std::log10(spot.received.rest.front());
    const double margin = 0.08 * (latest - earliest);
    chart.series.push_back({Text::tr("Noise and other stations"),
                            {{earliest - margin, rest}, {latest + margin, rest}},
                            Chart::Style::Dashed});
    result.tables.push_back(std::move(table));
    result.charts.push_back(std::move(chart));
}

Result explainEchoes(const Scene& scene, const CheckedSfn& network, const Layer& layer, const Terrain& terrain,
                     Place place)
{
    const auto cell = scene.grid.indexOf(place);
    if (!cell || scene.known[*cell] == Service::Beyond) {
        throw Error(Text::tr("%1 lies beyond the radius of the layer.", placeText(place)));
    }
    const Receiver receiver(network);
    const Spot spot(scene, receiver, *cell);
    Result result{.sections = {receptionSection(spot, network)}};
    addEchoes(result, spot, network);
    std::vector<std::size_t> order(scene.sources.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(std::span(order).first(network.stations.size()), std::greater(),
                             [&](std::size_t i) { return spot.received.powers[i].front(); });
    for (const std::size_t i : order) {
        addSourcePath(result, layer, layer.sources.at(i), terrain, place, "path_" + std::to_string(i + 1));
    }
    return result;
}

/// Every layer of a network says who is served and who is lost, and why; then come its own classes, if it has any.
Table fateTable(const Layer& layer, const Scene& scene, const Received& received, const std::vector<Text>& ownNames)
{
    ClassCounts counts(4, !scene.people.empty());
    for (int row = 0; row < layer.grid.rows; ++row) {
        const double area = layer.grid.cellAreaKm2(row);
        for (std::size_t cell = layer.grid.index(0, row); cell < layer.grid.index(0, row + 1); ++cell) {
            if (layer.service[cell] >= Service::Uncovered) {
                counts.add(layer.service[cell] == Service::Covered ? static_cast<float>(Fate::Served)
                                                                   : received.fate[cell],
                           area, scene.people.empty() ? 0 : scene.people[cell]);
            }
        }
    }
    Table table = classTableOf(fateNames(), counts);
    if (!ownNames.empty()) {
        const Table own = classTableOf(ownNames, countClasses(layer.grid, layer.values, ownNames.size(), scene.people));
        table.rows.insert(table.rows.end(), own.rows.begin(), own.rows.end());
    }
    return table;
}

/// The measure that a layer shows, and how.
std::pair<Measure, LayerMeaning> meaningOf(Shows shows, const CheckedSfn& network, const Receiver& receiver)
{
    LayerMeaning m;
    switch (shows) {
    case Shows::SfnField:
        return {Measure::LevelDb,
                {.unit = "dBµV/m",
                 .steps = stepsFrom(std::round(network.fieldFor(receiver.requiredDb).value), 10, risingColours())}};
    case Shows::SfnRatio:
        return {Measure::RatioDb, {.unit = "dB", .steps = ratioSteps(roundTo(receiver.requiredDb, 1))}};
    case Shows::SfnProbability:
        return {Measure::Percent,
                {.unit = "%",
                 .steps = {{10, "#482878"},
                           {50, "#3B528B"},
                           {70, "#26828E"},
                           {90, "#35B779"},
                           {95, "#90D743"},
                           {99, "#FDE725"}}}};
    case Shows::SfnGain:
        return {
            Measure::GainDb,
            {.unit = "dB",
             .steps = {
                 {0.5, "#482878"}, {1, "#3B528B"}, {2, "#26828E"}, {3, "#35B779"}, {4, "#90D743"}, {6, "#FDE725"}}}};
    case Shows::SfnSpread:
        return {
            Measure::SpreadUs,
            {.unit = "µs",
             .steps = {
                 {0, "#482878"}, {2, "#3B528B"}, {5, "#26828E"}, {10, "#35B779"}, {20, "#90D743"}, {50, "#FDE725"}}}};
    case Shows::SfnServer:
        std::ranges::transform(network.stations, std::back_inserter(m.names), &Item::name);
        m.steps = namedSteps(m.names.size());
        return {Measure::Server, m};
    case Shows::SfnEchoes:
        return {Measure::Echo,
                {.names = {Text::tr("Within 3 dB, inside the guard"), Text::tr("Within 3 dB, outside the guard")},
                 .steps = {{1, "#E69F00"}, {2, "#882255"}}}};
    default:
        return {Measure::Fate,
                {.names = fateNames(), .steps = {{1, "#0072B2"}, {2, "#D55E00"}, {3, "#CC79A7"}, {4, "#D9D9D9"}}}};
    }
}

} // namespace

std::shared_ptr<const Layer> studyNetworkLayer(const Project& project, const Coverage& settings, LossCache& cache,
                                               Detail detail, Progress& progress)
{
    if (project.find<Sfn>(settings.network) == nullptr) {
        throw Error(Text::tr("Choose the layer's single-frequency network."));
    }
    const CheckedSfn network(project, settings.network);
    const Receiver receiver(network);
    Progress propagating(progress, 0, 0.95);
    const std::shared_ptr<const Scene> scene = sceneOf(project, network, cache, detail, propagating);
    Progress rest(progress, 0.95, 1);
    const std::shared_ptr<const Received> received = receivedIn(*scene, receiver, cache, rest);
    auto made = std::make_shared<Layer>(Layer{.settings = settings,
                                              .sources = scene->sources,
                                              .grid = scene->grid,
                                              .preview = scene->preview,
                                              .illustrative = cache.terrain().isIllustrative(),
                                              .result = {.title = settings.name, .notices = scene->notices}});
    Layer& layer = *made;
    for (std::size_t i = 0; i < network.stations.size(); ++i) {
        layer.sources[i].transmitter.erpKw *= Db{network.network.members[i].trimDb}.ratio();
        layer.result.shapes.push_back(
            {MapShape::Role::Site, {network.stations[i].place()}, network.stations[i].name, true});
    }
    auto [what, meaning] = meaningOf(settings.shows, network, receiver);
    measureCells(*scene, *received, receiver, what, layer.values, layer.service, rest);
    if (what == Measure::LevelDb) {
        const auto noise = static_cast<float>(network.fieldFor(0).value);
        std::ranges::transform(layer.values, layer.values.begin(), [noise](float level) { return level + noise; });
    }
    meaning.method = Text::tr("%1; guard %2 µs", mapMethod(network.receiver, layer.sources.front()), receiver.guardUs);
    meaning.criterion =
        Text::tr("The cells where C/(N+I) reaches %1 dB, and more near a 0 dB echo, at %2 % of locations.",
                 Num{receiver.requiredDb, 1}, network.network.locationPercent);
    meaning.explain = [scene, network](const Layer& shown, const Terrain& terrain, Place place) {
        return explainEchoes(*scene, network, shown, terrain, place);
    };
    layer.meaning = meaning;
    Table table;
    const std::vector<Text> ownNames = what == Measure::Fate ? std::vector<Text>() : meaning.names;
    parallelFor(layer.preview ? 1 : 2, rest, [&](std::size_t task) {
        if (task == 0) {
            finishLayer(project, layer, [&](NoticeLog&) { return scene->census; }, rest);
        } else {
            table = fateTable(layer, *scene, *received, ownNames);
        }
    });
    if (!layer.preview) {
        Table& transmitters = layer.result.tables.front();
        transmitters.note =
            Text::tr("The map reaches %1 km from the network's centre. Each radius spans that disc.", scene->radiusKm);
        for (std::vector<Figure>& row : std::span(transmitters.rows).subspan(network.stations.size())) {
            row.front().words = Text::tr("%1 (interferer)", row.front().words);
        }
        layer.result.tables.insert(layer.result.tables.begin() + 1, std::move(table));
    }
    return made;
}

} // namespace visada
