#include "core/coexistence/scenario_study.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/coexistence/parts.h"
#include "core/coexistence/victim_ground.h"

#include <chrono>

namespace visada {
namespace coexistence {
namespace {

constexpr int percentDigits = -3;

Figure shareFigure(const Proportion& p)
{
    if (p.of == 0) {
        return {.note = Text::tr("No valid events")};
    }
    return {p.percent(),
            {"p = 100·k/n", {{"k", p.count}, {"n", p.of}}},
            Text::tr("From %1 to %2 % with 95 % confidence.", Num{p.lowPercent(), percentDigits},
                     Num{p.highPercent(), percentDigits})};
}

/// The estimate is judged with its interval: a target inside that is neither met nor missed.
Verdict verdictOn(const Proportion& p, const std::optional<double>& target)
{
    if (p.of == 0) {
        return Verdict::Warning;
    }
    if (!target) {
        return Verdict::None;
    }
    if (p.lowPercent() > *target) {
        return Verdict::Fail;
    }
    return p.highPercent() <= *target ? Verdict::Pass : Verdict::Warning;
}

Section summarySection(const Setup& setup, const Tally& tally)
{
    const Proportion p = tally.interfered(setup.item.criterion, setup.item.mechanism);
    Section s{"summary", Text::tr("Interference by %1", criterionName(setup.item.criterion))};
    Figure probability = shareFigure(p);
    probability.verdict = verdictOn(p, setup.item.targetPercent);
    s.add({"probability_percent", Text::tr("Probability of interference"), "%", percentDigits, handbook}, probability);
    const std::vector<Formula::Variable> counts{{"k", p.count}, {"n", p.of}, {"z", 1.96}};
    const Text wilson = Text::tr("Wilson's interval, at 95 % confidence.");
    s.add({"low_percent", Text::tr("At least"), "%", percentDigits},
          p.of == 0
              ? probability
              : Figure{p.lowPercent(), {"p = 100·(k + z^2/2 − z·√(k·(n − k)/n + z^2/4))/(n + z^2)", counts}, wilson});
    s.add({"high_percent", Text::tr("At most"), "%", percentDigits},
          p.of == 0
              ? probability
              : Figure{p.highPercent(), {"p = 100·(k + z^2/2 + z·√(k·(n − k)/n + z^2/4))/(n + z^2)", counts}, wilson});
    s.add({"events", Text::tr("Events"), "", 0},
          Figure{.value = tally.events,
                 .note = tally.precise ? Text::tr("It stopped at the precision asked for.")
                                       : Text::tr("From seed %1.", setup.item.seed)});
    s.add({"valid_events", Text::tr("Valid events"), "", 0},
          Figure{.value = tally.valid, .note = Text::tr("Those whose wanted signal is above the sensitivity.")});
    s.add({"interfered_events", Text::tr("Interfered events"), "", 0},
          Figure{.value = p.count, .note = Text::tr("Among the valid ones.")});
    if (setup.receiver.mostInputDbm) {
        s.add({"overloaded_percent", Text::tr("Above the greatest input"), "%", percentDigits},
              shareFigure({tally.overloaded, tally.valid}));
    }
    if (setup.ground && setup.ground->byPeople) {
        const double people = setup.ground->upTo.back();
        s.add({"interfered_population", Text::tr("People interfered"), "", 0},
              Figure{people * p.count / tally.events,
                     {"N = P·k/n", {{"P", people}, {"k", p.count}, {"n", tally.events}}},
                     Text::tr("If every one of them has these interferers around.")});
    }
    return s;
}

Section sensingSection(const Tally& tally)
{
    Section s{"sensing", Text::tr("Cognitive radio")};
    s.add({"silent_percent", Text::tr("Devices that stay silent"), "%", percentDigits},
          shareFigure({tally.silent, tally.devices}));
    s.add({"mistaken_percent", Text::tr("Devices whose sensing fails"), "%", percentDigits},
          shareFigure({tally.mistaken, tally.devices}));
    s.add({"limited_percent", Text::tr("Devices at an EIRP limit"), "%", percentDigits},
          shareFigure({tally.limited, tally.devices}));
    return s;
}

Table criteriaTable(const Setup& setup, const Tally& tally)
{
    Table table{"criteria",
                Text::tr("Criteria"),
                {{"criterion", Text::tr("Criterion")},
                 {"both_percent", Text::tr("Unwanted and blocking"), "%", percentDigits},
                 {"unwanted_percent", Text::tr("Unwanted emissions"), "%", percentDigits},
                 {"blocking_percent", Text::tr("Blocking"), "%", percentDigits},
                 {"limit_db", Text::tr("Limit"), "dB", 2}},
                {},
                Text::tr("The probability of interference by each. A limit that is drawn is given at its mean.")};
    for (std::size_t index = 0; index < tally.failures.size(); ++index) {
        const auto criterion = static_cast<Criterion>(index);
        std::vector<Figure>& row = table.rows.emplace_back(1, Figure::named(criterionName(criterion)));
        for (const Mechanism counted : {Mechanism::Both, Mechanism::Unwanted, Mechanism::Blocking}) {
            row.push_back(shareFigure(tally.interfered(criterion, counted)));
        }
        row.push_back({setup.meanLimitDb(criterion)});
    }
    return table;
}

Table levelsTable(const Setup& setup, const Tally& tally)
{
    Table table{"signals",
                Text::tr("Levels"),
                {{"signal", Text::tr("Signal")},
                 {"mean", Text::tr("Mean"), "", 2},
                 {"deviation_db", Text::tr("Deviation"), "dB", 2},
                 {"low", Text("5 %"), "", 1},
                 {"median", Text("50 %"), "", 1},
                 {"high", Text("95 %"), "", 1},
                 {"samples", Text::tr("Samples"), "", 0}},
                {},
                Text::tr("In dBm, and the ratio in dB. The wanted signal is of all events, and the others of the valid "
                         "events that have them.")};
    for (const Signal signal : {Signal::Wanted, Signal::Unwanted, Signal::Blocking, Signal::Sensed, Signal::Ratio}) {
        if (const Histogram& h = tally.of(signal); h.finite > 0) {
            table.rows.push_back({Figure::named(signalName(signal, setup.item.criterion)),
                                  {h.mean()},
                                  {h.deviation()},
                                  {h.quantile(0.05)},
                                  {h.quantile(0.5)},
                                  {h.quantile(0.95)},
                                  {h.finite}});
        }
    }
    return table;
}

Text blocksAt(const BandPlan& plan, const Distribution& mhz, double channelMHz)
{
    std::vector<Text> names;
    for (const BandPlan::Block& block : plan.blocks) {
        const auto meets = [&](double shift) {
            return mhz.high() + channelMHz / 2 > block.fromMHz + shift + 1e-9 &&
                   mhz.low() - channelMHz / 2 < block.fromMHz + shift + block.widthMHz - 1e-9;
        };
        if (meets(0) || meets(block.duplexMHz)) {
            const char* way = meets(0) ? " ↑" : " ↓";
            names.emplace_back(block.name + (block.duplexMHz == 0 ? "" : way));
        }
    }
    return names.empty() ? Text::tr("outside") : Text::join(names, ", ");
}

/// The receiver's figures by modulation, and where each link lies.
void addSystems(Result& result, const Setup& setup)
{
    const System& receiver = setup.receiver;
    const double bandwidth = receiver.bandwidthMHz.mean();
    const double thermal = thermalNoise(bandwidth).value;
    const double floor =
        receiver.noiseFloorDbm ? receiver.noiseFloorDbm->mean() : thermal + receiver.noiseFigureDb.mean();
    Section s{"receiver", receiver.item.name};
    s.add({"thermal_noise_dbm", Text::tr("Thermal noise"), "dBm"},
          Figure{thermal, {"Nt = −113.975 + 10·log(B)", {{"B", bandwidth, "MHz"}}}});
    s.add({"noise_floor_dbm", Text::tr("Noise floor"), "dBm"},
          Figure{floor, {"N = Nt + F", {{"Nt", thermal, "dBm"}, {"F", floor - thermal, "dB"}}}});
    Table modes{"modulations",
                Text::tr("Sensitivity"),
                {{"name", Text::tr("Modulation")},
                 {"cn_db", Text::tr("Required C/N"), "dB"},
                 {"sensitivity_dbm", Text::tr("Sensitivity"), "dBm"},
                 {"dynamic_range_db", Text::tr("Dynamic range"), "dB", 1}}};
    for (const RadioSystem::Modulation& mode : receiver.item.modulations) {
        const Figure sensitivity{floor + mode.cnDb, {"S = N + CN", {{"N", floor, "dBm"}, {"CN", mode.cnDb, "dB"}}}};
        const double most = receiver.mostInputDbm ? receiver.mostInputDbm->mean() : NAN;
        modes.rows.push_back(
            {Figure::named(mode.name),
             {mode.cnDb},
             sensitivity,
             {most - sensitivity.value, {"R = Pmax − S", {{"Pmax", most, "dBm"}, {"S", sensitivity.value, "dBm"}}}}});
        if (setup.modulation && setup.modulation->name == mode.name && !receiver.sensitivityDbm && s.rows.size() == 2) {
            s.add({"sensitivity_dbm", Text::format("%1, %2", Text::tr("Sensitivity"), mode.name), "dBm"}, sensitivity);
        }
    }
    result.sections.push_back(std::move(s));
    result.tables.push_back(std::move(modes));
    if (const std::optional<BandPlan>& plan = setup.bandPlan) {
        Section blocks{"blocks", plan->name};
        blocks.add({"victim", Text::tr("Victim link")},
                   Figure::named(blocksAt(*plan, setup.frequencyMHz, receiver.channelMHz.high())));
        for (const Rival& rival : setup.rivals) {
            blocks.add({"interferer_" + std::to_string(blocks.rows.size()), rival.item.name},
                       Figure::named(blocksAt(*plan, rival.frequencyMHz, rival.transmitter.channelMHz.high())));
        }
        result.sections.push_back(std::move(blocks));
    }
}

Quantity variedQuantity(Varied varied)
{
    return std::array<Quantity, 4>{{{},
                                    {"separation_km", Text::tr("Separation"), "km", -3},
                                    {"power_dbm", Text::tr("Power"), "dBm", 2},
                                    {"guard_band_mhz", Text::tr("Guard band"), "MHz", 3}}}
        .at(static_cast<std::size_t>(varied));
}

void addSweep(Study& study, const Scenario& item, const Sweep& sweep, bool finished)
{
    const Quantity varied = variedQuantity(item.varied);
    const Quantity probability{"probability_percent", Text::tr("Probability of interference"), "%", percentDigits};
    Table table{"sweep",
                Text::tr("Sweep"),
                {varied,
                 {probability.key, Text::tr("Probability"), "%", percentDigits},
                 {"low_percent", Text::tr("At least"), "%", percentDigits},
                 {"high_percent", Text::tr("At most"), "%", percentDigits}}};
    Chart chart{"sweep", Text::tr("Sweep"), varied.heading(), probability.heading()};
    Chart::Series curve{criterionName(item.criterion)};
    Chart::Series bounds{Text::tr("95 % interval"), {{item.from, NAN}}, Chart::Style::Dashed};
    for (const auto& [value, p] : sweep.points) {
        table.rows.push_back(
            {{value}, shareFigure(p), {p.of > 0 ? p.lowPercent() : NAN}, {p.of > 0 ? p.highPercent() : NAN}});
        curve.points.push_back({value, p.percent()});
        bounds.points.insert(bounds.points.begin(), {value, table.rows.back()[2].value});
        bounds.points.push_back({value, table.rows.back()[3].value});
    }
    chart.series = {curve, bounds};
    if (item.targetPercent) {
        const double target = *item.targetPercent;
        chart.series.push_back(
            {Text::tr("Target probability"), {{item.from, target}, {item.to, target}}, Chart::Style::Dashed});
        Figure solved{.note = sweep.metThroughout
                                  ? Text::tr("The target of %1 % is met over the whole sweep.", target)
                                  : Text::tr("The target of %1 % is not met at the safe end of the sweep.", target)};
        if (const std::optional<SweepPoint>& found = sweep.solution) {
            solved = {.value = found->value,
                      .note = Text::join({Text::tr("By halving, on the same events. The probability there:"),
                                          shareFigure(found->interfered).note},
                                         " ")};
            chart.series.push_back(
                {Text::tr("Solution"), {{found->value, found->interfered.percent()}}, Chart::Style::Markers});
        }
        if (finished) {
            study.reasons.push_back(sweep.solution ? Text::tr("%1 for a probability of %2 %: %3 %4.", varied.label,
                                                              target, solved.shown(varied.decimals), varied.unit)
                                                   : solved.note);
            study.result.sections
                .insert(study.result.sections.begin() + 1,
                        Section{"solution", Text::tr("For a probability of %1 %", target)})
                ->add(varied, solved);
        }
    }
    study.result.tables.insert(study.result.tables.begin() + 1, std::move(table));
    study.result.charts.push_back(std::move(chart));
}

void addRangeWarnings(const Setup& setup, const Tally& tally, NoticeLog& log)
{
    std::size_t sampler = 0;
    const auto check = [&](const Text& name, const Path& path, const System& from, const System& to,
                           const Distribution& mhz) {
        const double km = sampler < tally.longestKm.size() ? tally.longestKm[sampler] : NAN;
        ++sampler;
        for (const Text& warning : pathWarnings(path, from, to, mhz, km)) {
            log.warn(Text::format("%1: %2", name, warning));
        }
    };
    check(Text::tr("Victim link"), setup.path, setup.transmitter, setup.receiver, setup.frequencyMHz);
    for (const Rival& rival : setup.rivals) {
        const auto part = [&](const Text& words) { return Text::join({rival.item.name, words}, ", "); };
        check(rival.item.name, rival.path, rival.transmitter, setup.receiver, rival.frequencyMHz);
        check(part(Text::tr("own link")), rival.ownPath, rival.transmitter,
              rival.receiver ? *rival.receiver : rival.transmitter, rival.frequencyMHz);
        check(part(Text::tr("sensing")), rival.sensingPath, setup.transmitter, rival.transmitter, setup.frequencyMHz);
    }
    if (tally.touched) {
        log.warn(Text::tr("In some events two antennas all but touch, and the median loss is taken as 0 dB. Give them "
                          "a least distance."));
    }
}

void conclude(Study& study, const Setup& setup, const Tally& tally, NoticeLog& log)
{
    const Scenario& item = setup.item;
    const Proportion p = tally.interfered(item.criterion, item.mechanism);
    study.result.verdict = verdictOn(p, item.targetPercent);
    if (p.of == 0) {
        study.conclusion = Text::tr("No valid events");
        study.reasons = {Text::tr(
            "The wanted signal is below the sensitivity in all %1 events, so there is no probability.", tally.events)};
        log.warn(study.reasons.front());
        return;
    }
    study.conclusion = Text::tr("Interference in %1 % of valid events", Num{p.percent(), percentDigits});
    study.reasons = {shareFigure(p).note, Text::tr("%1 fails in %2 of the %3 valid events, out of %4.",
                                                   criterionName(item.criterion), p.count, p.of, tally.events)};
    if (item.targetPercent) {
        study.reasons.push_back(std::array{
            Text::tr("That meets the target of %1 %.", *item.targetPercent),
            Text::tr("The target of %1 % lies inside that interval; more events would decide.", *item.targetPercent),
            Text::tr("That misses the target of %1 %.", *item.targetPercent)}
                                    .at(static_cast<std::size_t>(study.result.verdict) - 1));
    }
    if (tally.valid < tally.events / 2) {
        log.warn(Text::tr("In %1 % of the events the wanted signal is below the sensitivity, and they do not count.",
                          Num{100 * (1 - tally.valid / tally.events), -2}));
    }
    if (tally.overloaded > 0.001 * tally.valid) {
        log.warn(Text::tr(
            "In %1 % of the valid events the receiver's greatest input is passed. They are judged like the others.",
            Num{100 * tally.overloaded / tally.valid, -2}));
    }
}

/// `fixed` holds what does not change as the run goes on.
Study studyOf(const std::shared_ptr<const Setup>& setup, const Result& fixed, const Tally& tally, const Sweep& sweep,
              bool finished)
{
    const Scenario& item = setup->item;
    Study study{{.title = item.name,
                 .sections = {summarySection(*setup, tally)},
                 .tables = {criteriaTable(*setup, tally), levelsTable(*setup, tally), fixed.tables.front()},
                 .charts = signalCharts(*setup, tally),
                 .notices = setup->notices,
                 .shapes = fixed.shapes},
                "coexistence",
                Text::tr("Coexistence study")};
    Result& result = study.result;
    result.charts.insert(result.charts.end(), fixed.charts.begin(), fixed.charts.end());
    if (setup->senses()) {
        result.sections.push_back(sensingSection(tally));
    }
    addSystems(result, *setup);
    NoticeLog log(result.notices, "scenarios", item.id);
    conclude(study, *setup, tally, log);
    if (item.varied != Varied::Nothing) {
        addSweep(study, item, sweep, finished);
    }
    Tally reach = tally;
    if (!sweep.reach.longestKm.empty()) {
        reach.merge(sweep.reach);
    }
    addRangeWarnings(*setup, reach, log);
    if (finished && item.precisionPercent && !tally.precise) {
        log.warn(Text::tr("%1 events did not reach the precision asked for.", tally.events), "events");
    }

    const auto count = static_cast<std::uint32_t>(tally.events);
    study.usesTerrain = setup->onTerrain();
    study.open = [setup, count](const std::string& detail, const Terrain&) {
        const double number = parseNumber(detail).value_or(0);
        if (number < 1 || number > count || number != std::floor(number)) {
            throw Error(Text::tr("The run has no event \"%1\": they go from 1 to %2.", detail, count));
        }
        return explainEvent(*setup, static_cast<std::uint32_t>(number));
    };
    study.events = [setup, count](const auto& write, Progress& progress) {
        writeEvents(*setup, count, write, progress);
    };
    const auto& rows = fixed.tables.front().rows;
    const auto failing = std::ranges::find(rows, Verdict::Fail, [](const auto& row) { return row[1].verdict; });
    study.highlights = {(failing == rows.end() ? rows.front() : *failing).front().detail};
    return study;
}

} // namespace
} // namespace coexistence

Study studyScenario(const Project& project, const Id& scenario, LossCache& cache, Progress& progress,
                    const OnPartial& onPartial)
{
    using namespace coexistence; // NOLINT(google-build-using-namespace): this is its face to the rest.
    const auto setup = std::make_shared<Setup>(project, scenario);
    const Scenario& item = setup->item;
    const double start = setup->onTerrain() ? 0.3 : 0;
    if (setup->onTerrain()) {
        Progress placing(progress, 0, start);
        // Every shard needs the whole map to place its victims.
        LossCache own(cache.sharedTerrain());
        placeVictims(*setup, project, cache.share() != nullptr ? own : cache, placing);
    }
    Result fixed = sampleEvents(*setup);
    std::ranges::move(maskCharts(*setup), std::back_inserter(fixed.charts));

    auto shownAt = std::chrono::steady_clock::time_point();
    const auto show = [&](const Tally& tally, const Sweep& sweep) {
        if (const auto now = std::chrono::steady_clock::now();
            onPartial && now - shownAt > std::chrono::milliseconds(100)) {
            shownAt = now;
            onPartial(studyOf(setup, fixed, tally, sweep, false));
        }
    };
    const double middle = std::lerp(start, 1.0, item.varied == Varied::Nothing ? 1 : 1.0 / (1 + item.points));
    Progress running(progress, start, middle);
    const Tally tally = runEvents(*setup, running, [&](const Tally& soFar) { show(soFar, {}); }, cache.share());
    Progress sweeping(progress, middle, 1);
    const Sweep sweep =
        item.varied == Varied::Nothing
            ? Sweep()
            : runSweep(*setup, sweeping, [&](const Sweep& soFar) { show(tally, soFar); }, cache.share());
    if (cache.share() != nullptr && cache.share()->isShard()) {
        return {};
    }
    return studyOf(setup, fixed, tally, sweep, true);
}

} // namespace visada
