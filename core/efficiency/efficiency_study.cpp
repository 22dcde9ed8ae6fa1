#include "core/efficiency/efficiency_study.h"

#include "core/base/error.h"
#include "core/efficiency/usage.h"
#include "core/link/link_checks.h"

namespace visada {
namespace efficiency {
namespace {

Lever decibelLever(const char* key, Text title, Text axis, Change (*changeOf)(double))
{
    Lever lever{key, std::move(title), std::move(axis)};
    for (int db = -10; db <= 10; db += 2) {
        lever.steps.emplace_back(db, changeOf(db));
    }
    return lever;
}

Chart chartOf(const Lever& lever, const Measurable& system, const char* unit, Progress& progress)
{
    Chart chart{.key = lever.key,
                .title = lever.title,
                .xLabel = lever.axis,
                .yLabel = (*unit == '/' ? "1" : "") + std::string(unit),
                .categories = lever.names,
                .series = {{Text("EUE"), {}, lever.names.empty() ? Chart::Style::Line : Chart::Style::Bars}},
                .group = Text::tr("What moves it")};
    for (const auto& [x, change] : lever.steps) {
        progress.check();
        try {
            chart.series.front().points.push_back({x, system.measure(change).efficiency.value});
        } catch (const Error&) {
            // A system that cannot work so has no efficiency.
            chart.series.front().points.push_back({x, lever.names.empty() ? NAN : 0});
        }
    }
    return chart;
}

Quantity commonQuantity(bool digital)
{
    return digital ? Quantity{"common_mbps_per_mhz_km2", Text::tr("Common measure"), "Mbit/s/(MHz·km²)", digits, sm1046}
                   : Quantity{"common_users_per_mhz_km2", Text::tr("Common measure, in users"), "/(MHz·km²)", digits,
                              sm1046};
}

Figure commonFigure(const Usage& usage)
{
    const double delivered = std::isnan(usage.mbps) ? usage.users : usage.mbps;
    return {delivered / usage.mhzKm2,
            {"EUE = M/BS", {{"M", delivered, std::isnan(usage.mbps) ? "" : "Mbit/s"}, {"BS", usage.mhzKm2, "MHz·km²"}}},
            usage.counted};
}

/// With its notices in its result, and its charts if asked for.
std::pair<Usage, bool> usageOf(const Project& project, const SpectrumUse& use, LossCache& cache, bool charted,
                               Progress& progress)
{
    Notices notices;
    try {
        const auto describe = std::array{pointToPoint, cellular, trunked, multipoint, broadcast, mediumWave}.at(
            static_cast<std::size_t>(use.useClass));
        const Measurable system = describe({&project, &use, &cache, &progress, &notices});
        Usage usage = system.measure({.explained = true});
        if (!std::isfinite(usage.efficiency.value)) {
            throw Error(Text::tr("it denies no area, so it has no efficiency."));
        }
        if (system.usesTerrain) {
            noteIllustrative(notices, cache.terrain());
        }
        usage.result.notices = notices;
        for (const Lever& lever : charted ? system.levers : std::vector<Lever>()) {
            usage.result.charts.push_back(chartOf(lever, system, usage.unit, progress));
        }
        return {usage, system.usesTerrain};
    } catch (const Error& error) {
        throw Error(Text::format("%1: %2", schemaOf(Kind::SpectrumUse).title(use), error.text()));
    }
}

struct Compared {
    const SpectrumUse* use;
    bool isReference;
    Usage usage;

    /// Medium wave has the measure of TV and FM.
    std::pair<UseClass, std::string_view> peers() const
    {
        return {std::min(use->useClass, UseClass::Broadcast), usage.unit};
    }
};

Table withinClasses(const std::vector<Compared>& all)
{
    Table table{"classes",
                Text::tr("Within each class"),
                {{"name", Text::tr("System")},
                 {"class", Text::tr("Class")},
                 {"efficiency", Text::tr("Efficiency"), "", digits, sm1046},
                 {"unit", Text::tr("Unit")},
                 {"relative", Text::tr("Relative"), "×", -3},
                 {"reference", Text::tr("Reference system")}},
                {},
                Text::tr("A system is compared only with those of its class and unit.")};
    for (const Compared& each : all) {
        const auto isPeer = [&](const Compared& other) { return other.peers() == each.peers(); };
        const auto marked =
            std::ranges::find_if(all, [&](const Compared& other) { return other.isReference && isPeer(other); });
        const Compared& reference = marked != all.end() ? *marked : *std::ranges::find_if(all, isPeer);
        const double own = each.usage.efficiency.value;
        const double theirs = reference.usage.efficiency.value;
        table.rows.push_back({Figure::named(each.use->name),
                              Figure::named(choiceLabel(Kind::SpectrumUse, *each.use, "class")),
                              each.usage.efficiency,
                              Figure::named(std::string(each.usage.unit)),
                              {own / theirs, {"r = E/Eref", {{"E", own}, {"Eref", theirs}}}},
                              Figure::named(reference.use->name)});
    }
    return table;
}

Table acrossClasses(const std::vector<Compared>& all, bool digital)
{
    Table table{digital ? "digital" : "analogue",
                digital ? Text::tr("Digital systems") : Text::tr("Analogue systems"),
                {{"name", Text::tr("System")}, {"class", Text::tr("Class")}, commonQuantity(digital)},
                {},
                Text::tr("The common measure is the only one that holds across classes, and it is the rougher.")};
    for (const Compared& each : all) {
        if (std::isnan(each.usage.mbps) != digital) {
            table.rows.push_back({Figure::named(each.use->name),
                                  Figure::named(choiceLabel(Kind::SpectrumUse, *each.use, "class")),
                                  commonFigure(each.usage)});
        }
    }
    std::ranges::stable_sort(table.rows, std::greater(),
                             [](const std::vector<Figure>& row) { return row.back().value; });
    return table;
}

} // namespace

const Item& Context::chosen(const char* key) const
{
    const Field& field = schemaOf(Kind::SpectrumUse).field(key);
    if (const ItemPtr item = project->item({field.target, field.get(static_cast<const Item*>(use)).text()})) {
        return *item;
    }
    throw Error(Text::format("%1: %2", field.label, Text::tr("choose one.")));
}

Lever powerLever()
{
    return decibelLever("power", Text::tr("Power"), Text::tr("Change (dB)"),
                        [](double db) { return Change{.powerDb = db}; });
}

Lever gainLever(Text title)
{
    return decibelLever("antenna", std::move(title), Text::tr("Change of gain (dB)"),
                        [](double db) { return Change{.gainDb = db}; });
}

Lever heightLever()
{
    Lever lever{"antenna", Text::tr("Antenna"), Text::format("%1 (×)", Text::tr("Antenna height"))};
    for (const double factor : {0.5, 0.75, 1.0, 1.25, 1.5, 2.0}) {
        lever.steps.emplace_back(factor, Change{.heightFactor = factor});
    }
    return lever;
}

} // namespace efficiency

Study studySpectrumUse(const Project& project, const Id& system, LossCache& cache, Progress& progress)
{
    using namespace efficiency; // NOLINT(google-build-using-namespace): this is its face to the rest.
    const auto& use = static_cast<const SpectrumUse&>(project.existing({Kind::SpectrumUse, system}));
    auto [usage, usesTerrain] = usageOf(project, use, cache, true, progress);
    const Quantity common = commonQuantity(!std::isnan(usage.mbps));
    Section summary{"summary", Text::tr("Spectrum efficiency")};
    summary.add({"efficiency", Text::tr("Efficiency"), usage.unit, digits, sm1046}, usage.efficiency);
    summary.add(common, commonFigure(usage));
    Study study{usage.result,
                "efficiency",
                Text::tr("Spectrum efficiency"),
                Text::format("EUE = %1 %2", usage.efficiency.shown(digits), usage.unit),
                {Text::tr("%1. It denies others %2 MHz·km².", choiceLabel(Kind::SpectrumUse, use, "class"),
                          Num{usage.mhzKm2, digits}),
                 Text::format("%1: %2 %3.", common.label, commonFigure(usage).shown(digits), common.unit)},
                {{"class", schemaOf(Kind::SpectrumUse).field("class").get(static_cast<const Item*>(&use)).text()},
                 {"unit", usage.unit}}};
    if (!usage.efficiency.note.empty()) {
        study.reasons.insert(study.reasons.begin() + 1, usage.efficiency.note);
    }
    study.result.title = use.name;
    study.result.sections.insert(study.result.sections.begin(), std::move(summary));
    study.usesTerrain = usesTerrain;
    return study;
}

Study compareSpectrumUses(const Project& project, const Id& comparison, LossCache& cache, Progress& progress)
{
    using namespace efficiency; // NOLINT(google-build-using-namespace): this is its face to the rest.
    UseComparison item = static_cast<const UseComparison&>(project.existing({Kind::UseComparison, comparison}));
    for (const SpectrumUse* use :
         item.members.empty() ? project.all<SpectrumUse>() : std::vector<const SpectrumUse*>()) {
        item.members.push_back({use->id});
    }
    Study study{.result = {item.name},
                .kind = "efficiency-comparison",
                .document = Text::tr("Efficiency comparison"),
                .usesTerrain = false};
    NoticeLog log(study.result.notices, "use_comparisons", comparison);
    std::vector<Compared> all;
    for (const UseComparison::Member& member : item.members) {
        try {
            const auto& use = static_cast<const SpectrumUse&>(project.existing({Kind::SpectrumUse, member.system}));
            const auto [usage, usesTerrain] = usageOf(project, use, cache, false, progress);
            study.usesTerrain = study.usesTerrain || usesTerrain;
            for (const Notice& notice : usage.result.notices) {
                log.add(notice.severity,
                        notice.itemKind == "terrain" ? notice.text : Text::format("%1: %2", use.name, notice.text));
            }
            all.push_back({&use, member.isReference, usage});
        } catch (const Error& error) {
            log.fail(error.text());
            study.reasons.push_back(error.text());
        }
    }
    if (all.empty()) {
        throw Error(study.reasons.empty() ? Text::tr("%1: there is no efficiency study to compare.",
                                                     schemaOf(Kind::UseComparison).title(item))
                                          : Text::join(study.reasons, " "));
    }
    std::ranges::stable_sort(all, {}, &Compared::peers);
    study.result.tables = {withinClasses(all), acrossClasses(all, true), acrossClasses(all, false)};
    Section summary{"summary", Text::tr("Efficiency comparison")};
    summary.add({"systems", Text::tr("Systems"), "", 0},
                given(static_cast<double>(all.size()), Text::tr("Those that could be measured.")));
    for (const Table& table : std::span(study.result.tables).subspan(1)) {
        if (!table.rows.empty()) {
            const Figure& best = table.rows.front().front();
            summary.add({"best_" + table.key, Text::tr("%1: the best", table.title)},
                        Figure{.note = Text::tr("The best by the common measure."), .words = best.words});
            study.reasons.push_back(Text::tr("%1: \"%2\" leads by the common measure.", table.title, best.words));
        }
    }
    study.result.sections = {summary};
    study.conclusion = Text::tr("Systems compared: %1", all.size());
    return study;
}

} // namespace visada
