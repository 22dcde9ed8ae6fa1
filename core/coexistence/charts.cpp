#include "core/coexistence/parts.h"
#include "core/coexistence/victim_ground.h"

#include <numeric>
#include <utility>

namespace visada::coexistence {
namespace {

using Style = Chart::Style;

/// Steps of a width that gives about 60 of them, and the cumulative curve.
void addDistribution(Chart& bars, Chart& curve, const Histogram& h, const Text& name)
{
    if (h.finite == 0) {
        return;
    }
    const auto binOf = [&](double db) {
        return static_cast<std::size_t>(
            std::clamp((db - Histogram::lowestDb) / Histogram::binDb, 0.0, static_cast<double>(h.bins.size() - 1)));
    };
    const std::size_t first = binOf(h.quantile(2e-4));
    const std::size_t end = binOf(h.quantile(1 - 2e-4)) + 1;
    const std::size_t merged = (end - first) / 60 + 1;
    const double all = h.finite + h.below + h.above;
    const auto dbAt = [](std::size_t bin) { return Histogram::lowestDb + Histogram::binDb * static_cast<double>(bin); };
    const auto countIn = [&](std::size_t from, std::size_t to) {
        const std::span some = std::span(h.bins).first(std::min(to, h.bins.size())).subspan(from);
        return std::accumulate(some.begin(), some.end(), 0.0);
    };
    double before = h.below + countIn(0, first);
    Chart::Series steps{name, {{dbAt(first), 0}}};
    Chart::Series rising{name, {{dbAt(first), 100 * before / all}}};
    for (std::size_t bin = first; bin < end; bin += merged) {
        const double count = countIn(bin, bin + merged);
        const double density = 100 * count / all / (dbAt(merged) - dbAt(0));
        steps.points.insert(steps.points.end(), {{dbAt(bin), density}, {dbAt(bin + merged), density}});
        rising.points.push_back({dbAt(bin + merged), 100 * (before += count) / all});
    }
    steps.points.push_back({steps.points.back().x, 0});
    bars.series.push_back(std::move(steps));
    curve.series.push_back(std::move(rising));
}

std::array<Chart, 2> blankDistributions(const std::string& key, const Text& group, const Text& axis)
{
    return {Chart{.key = key + "_histogram",
                  .title = Text::tr("Histogram"),
                  .xLabel = axis,
                  .yLabel = Text::tr("% per dB"),
                  .group = group},
            Chart{.key = key + "_cumulative",
                  .title = Text::tr("Cumulative"),
                  .xLabel = axis,
                  .yLabel = Text::tr("% below"),
                  .group = group}};
}

Chart planChart(const char* key, Text title)
{
    return {.key = key,
            .title = std::move(title),
            .xLabel = Text::tr("East (km)"),
            .yLabel = Text::tr("North (km)"),
            .plan = true,
            .group = Text::tr("Positions")};
}

/// The passing events lie under the interfered ones, and those that do not count under both.
std::size_t layerOf(const Figure& outcome)
{
    return outcome.verdict == Verdict::None ? 0 : 1 + static_cast<std::size_t>(outcome.verdict == Verdict::Fail);
}

void addEventRow(Table& table, const Event& e, const Scenario& item)
{
    const auto level = [](double db) { return Figure{std::isinf(db) ? NAN : db}; };
    table.rows.push_back({{.value = static_cast<double>(e.number), .detail = std::to_string(e.number)},
                          outcomeOf(e, item),
                          level(e.ratioDb(item.criterion, item.mechanism)),
                          {e.wantedDbm},
                          level(decibels(e.unwantedMw)),
                          level(decibels(e.blockingMw)),
                          {e.path.km},
                          {static_cast<double>(std::ranges::count(e.emitters, false, &Emitter::silent))}});
}

} // namespace

Text signalName(Signal signal, Criterion criterion)
{
    return std::array{Text("dRSS"), Text::tr("iRSS unwanted"), Text::tr("iRSS blocking"), Text("sRSS"),
                      criterionName(criterion)}
        .at(static_cast<std::size_t>(signal));
}

std::vector<Chart> signalCharts(const Setup& setup, const Tally& tally)
{
    const Criterion criterion = setup.item.criterion;
    auto [levels, levelsBelow] = blankDistributions("signals", Text::tr("Signals"), Text("dBm"));
    for (const Signal signal : {Signal::Wanted, Signal::Unwanted, Signal::Blocking, Signal::Sensed}) {
        addDistribution(levels, levelsBelow, tally.of(signal), signalName(signal, criterion));
    }
    auto [ratios, ratiosBelow] =
        blankDistributions("ratio", criterionName(criterion), Text::format("%1 (dB)", criterionName(criterion)));
    addDistribution(ratios, ratiosBelow, tally.of(Signal::Ratio), criterionName(criterion));
    const double limit = setup.meanLimitDb(criterion);
    ratiosBelow.series.push_back({Text::tr("Limit"), {{limit, 0}, {limit, 100}}, Style::Dashed});
    return {levels, levelsBelow, ratios, ratiosBelow};
}

std::vector<Chart> maskCharts(const Setup& setup)
{
    const Text group = Text::tr("Masks");
    const bool drawn = !setup.frequencyMHz.isConstant() || std::ranges::any_of(setup.rivals, [](const Rival& rival) {
        return rival.item.senses || !rival.frequencyMHz.isConstant();
    });
    const Text axis =
        drawn ? Text::tr("MHz, with each carrier at its mean") : Text::format("%1 (MHz)", Text::tr("Frequency"));
    const double victim = setup.frequencyMHz.mean();
    const double half = setup.receiver.bandwidthMHz.mean() / 2;
    double from = victim - 3 * half;
    double to = victim + 3 * half;
    for (const Rival& rival : setup.rivals) {
        from = std::min(from, rival.frequencyMHz.mean() - 1.5 * rival.transmitter.item.channelMHz);
        to = std::max(to, rival.frequencyMHz.mean() + 1.5 * rival.transmitter.item.channelMHz);
    }
    const auto traced = [&](Text name, const auto& levelAt) {
        Chart::Series series{std::move(name)};
        for (int i = 0; i <= 900; ++i) {
            const double mhz = std::lerp(from, to, i / 900.0);
            series.points.push_back({mhz, levelAt(mhz)});
        }
        return series;
    };
    const Chart::Series band{Text::tr("The victim's band"), {{victim - half, NAN}, {victim + half, NAN}}, Style::Band};
    std::vector<Chart> charts{{.key = "emission",
                               .title = Text::tr("Emission"),
                               .xLabel = axis,
                               .yLabel = Text("dBm/MHz"),
                               .series = {band},
                               .group = group}};
    for (const Rival& rival : setup.rivals) {
        const Spectrum& spectrum = rival.transmitter.spectrum;
        const double power = rival.transmitter.powerDbm.mean();
        charts.front().series.push_back(traced(rival.item.name, [&, centre = rival.frequencyMHz.mean()](double mhz) {
            return std::max({power + spectrum.relative.at(mhz - centre),
                             spectrum.floor.empty() ? -HUGE_VAL : spectrum.floor.at(mhz - centre), power - 150});
        }));
    }
    if (const MaskCurve& blocking = setup.receiver.blocking; !blocking.empty()) {
        Chart::Series carriers{Text::tr("Interferers"), {}, Style::Stems};
        for (const Rival& rival : setup.rivals) {
            carriers.points.push_back({rival.frequencyMHz.mean(), blocking.at(rival.frequencyMHz.mean() - victim)});
        }
        charts.push_back(
            {.key = "blocking",
             .title = Text::tr("Blocking"),
             .xLabel = axis,
             .yLabel = Text(setup.receiver.blockingType == MaskType::Sensitivity ? "dBm" : "dB"),
             .series = {band, traced(setup.receiver.item.name, [&](double mhz) { return blocking.at(mhz - victim); }),
                        carriers},
             .group = group});
    }
    return charts;
}

Result sampleEvents(const Setup& setup)
{
    const Scenario& item = setup.item;
    Table table{"events",
                Text::tr("Events"),
                {{"event", Text::tr("Event"), "", 0},
                 {"outcome", Text::tr("Outcome")},
                 {"ratio_db", criterionName(item.criterion), "dB", 1},
                 {"drss_dbm", Text("dRSS"), "dBm", 1},
                 {"unwanted_dbm", Text::tr("iRSS unwanted"), "dBm", 1},
                 {"blocking_dbm", Text::tr("iRSS blocking"), "dBm", 1},
                 {"distance_km", Text::tr("Wanted path"), "km", 3},
                 {"active_interferers", Text::tr("Interferers"), "", 0}},
                {},
                Text::tr("The first 20, and after them the next 10 that are interfered.")};
    Chart victims = planChart("victims", Text::tr("Victims, from the wanted transmitter"));
    Chart rivals = planChart("interferers", Text::tr("Interferers, from the victim"));
    victims.series = {{Text::tr("Below sensitivity"), {}, Style::Markers, Verdict::Warning},
                      {verdictText(Verdict::Pass), {}, Style::Markers, Verdict::Pass},
                      {Text::tr("Interfered"), {}, Style::Markers, Verdict::Fail}};
    rivals.series = victims.series;
    rivals.series.front().name = Text::tr("Silent");
    Result result;
    Simulator simulate(setup);
    std::size_t drawn = 0;
    for (std::uint32_t number = 1;
         std::cmp_less_equal(number, std::min(item.events, 1500)) && (drawn < 4000 || number <= 20); ++number) {
        const Event& e = simulate(number);
        const Figure outcome = outcomeOf(e, item);
        if (number <= 20 || (table.rows.size() < 30 && outcome.verdict == Verdict::Fail)) {
            addEventRow(table, e, item);
        }
        victims.series[layerOf(outcome)].points.push_back({e.victim.eastKm, e.victim.northKm});
        for (const Emitter& emitter : e.valid() && drawn < 4000 ? std::span(e.emitters) : std::span<const Emitter>()) {
            rivals.series[emitter.silent ? 0 : layerOf(outcome)].points.push_back(
                {emitter.node.eastKm - e.victim.eastKm, emitter.node.northKm - e.victim.northKm});
        }
        drawn += e.emitters.size();
        if (setup.ground && e.valid() && number <= 600) {
            const auto columns = static_cast<std::size_t>(setup.ground->grid.columns);
            result.shapes.push_back(
                {MapShape::Role::Point,
                 {setup.ground->grid.placeAt(static_cast<int>(e.cell % columns), static_cast<int>(e.cell / columns))},
                 Text::tr("Event %1", number),
                 false,
                 outcome.verdict,
                 std::to_string(number)});
        }
    }
    if (setup.ground) {
        std::ranges::stable_sort(result.shapes, {}, &MapShape::verdict);
        result.shapes.push_back({MapShape::Role::Protected, setup.ground->rim, setup.ground->name, true});
        result.shapes.push_back({MapShape::Role::Site, {setup.ground->site}, setup.ground->name, true});
    }
    for (Chart* chart : {&victims, &rivals}) {
        std::erase_if(chart->series, [](const Chart::Series& series) { return series.points.empty(); });
    }
    result.tables = {table};
    result.charts = {victims, rivals};
    return result;
}

} // namespace visada::coexistence
