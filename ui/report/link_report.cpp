#include "ui/report/link_report.h"

#include "core/explain/checklist.h"
#include "core/explain/link_result.h"
#include "core/explain/network_result.h"
#include "core/explain/spectrum_result.h"
#include "core/rules/channel_plan.h"
#include "ui/common/qt_text.h"
#include "ui/report/illustrations.h"
#include "ui/report/report_parts.h"

#include <algorithm>
#include <set>

namespace visada {
namespace {

void addTitleBlock(PageFlow& flow, const NetworkOutcome& network, const Text& title)
{
    const Info& info = network.project.info();
    const Theme& theme = Theme::light();
    flow.paragraph(Text::tr("Radio link design report"), 12, theme.muted);
    flow.heading(title, 1);
    const Facts facts{{Text::tr("Client"), info.client},
                      {Text::tr("Reference"), info.reference},
                      {Text::tr("Engineer"), Text::join({info.engineer, info.engineerRegistration}, ", ")},
                      {Text::tr("Date"), todayText(flow)},
                      {Text::tr("Terrain"), network.terrain},
                      {Text::tr("Rule set"), network.project.rules() != nullptr ? network.project.rules()->name : ""}};
    addFacts(flow, facts, 0.15, 11);
    flow.paragraph(info.notes);
}

void addSummary(PageFlow& flow, const NetworkOutcome& network, const Terrain& terrain, Progress& progress)
{
    const auto count = [&](Verdict verdict) {
        return std::ranges::count(network.links, verdict, &LinkOutcome::verdict);
    };
    const Verdict overall = networkVerdict(network);
    flow.heading(Text::tr("Summary"), 2, verdictText(overall), Theme::light().of(overall));
    flow.paragraph(
        Text::tr("Links: %1. Passing: %2. Passing with warnings to check: %3. Failing: %4. Not computed: %5.",
                 network.links.size(), count(Verdict::Pass), count(Verdict::Warning), count(Verdict::Fail),
                 count(Verdict::None)));
    addMap(flow, network, terrain, progress);
    flow.table(linkTable(network));
    flow.table(routeTable(network));
    flow.table(sectorTable(network));

    Notices notices = network.allNotices();
    std::erase_if(notices, [](const Notice& n) { return n.severity == Severity::Note && n.itemKind == "links"; });
    std::ranges::stable_sort(notices, std::greater(), &Notice::severity);
    flow.heading(Text::tr("Warnings"), 2);
    flow.paragraph(notices.empty() ? Text::tr("There are no warnings. Each link's notes are on its own pages.")
                                   : Text());
    flow.notices(notices);
    Table assumptions = assumptionTable(network);
    flow.heading(std::exchange(assumptions.title, {}), 2);
    flow.table(assumptions);
}

void addNetwork(PageFlow& flow, const NetworkOutcome& network)
{
    flow.keepTogether(520);
    flow.heading(Text::tr("Network diagram and route polygon"), 2);
    addNetworkDiagram(flow, network.project);
    addRoutePolygon(flow, network);
    flow.table(polygonTable(network));
    std::set<const ChannelPlan*> drawn;
    for (const LinkOutcome& link : network.links) {
        const ChannelPlan* plan = link.hop->channel != nullptr ? planOf(network.project, *link.hop->channel) : nullptr;
        if (plan != nullptr && drawn.insert(plan).second) {
            flow.figures(140, {spectrumIllustration(planSpectrum(network.project, *plan))});
        }
    }
    flow.table(interferenceMatrix(network, 20));
}

void addSection(PageFlow& flow, const Section& section)
{
    const Theme& theme = Theme::light();
    PageFlow::Grid grid{{{flow.text(section.title), Qt::AlignLeft, {}, true}}, {}, {0.54, 0.23, 0.23}, 9};
    for (const Section::Column& column : section.columns) {
        grid.heading.push_back({flow.text(column.label), Qt::AlignRight, {}, true});
    }
    for (const Section::Row& row : section.rows) {
        PageFlow::Cells& cells = grid.rows.emplace_back(1, PageFlow::Cell{flow.text(row.quantity.heading())});
        const bool single = row.figures.size() == 1;
        for (const Figure& figure : row.figures) {
            const bool judged = figure.verdict != Verdict::None;
            cells.push_back({flow.text(figure.shown(row.quantity.decimals)), single ? Qt::AlignHCenter : Qt::AlignRight,
                             judged ? theme.of(figure.verdict) : QColor(), judged, single ? 2 : 1});
        }
    }
    flow.grid(grid);
}

void addLink(PageFlow& flow, const LinkOutcome& link, const Result& result, bool illustrative)
{
    flow.newPage();
    flow.setRunningTitle(result.title);
    flow.heading(result.title, 2, verdictText(result.verdict), Theme::light().of(result.verdict));
    if (result.profile) {
        flow.heading(Text::tr("Profile"), 3);
        flow.figures(290, {profileIllustration(*result.profile, flow.language())});
    }
    if (!result.levels.empty()) {
        flow.heading(Text::tr("Level diagram"), 3);
    }
    for (const LevelDiagram& diagram : result.levels) {
        flow.figures(190, {levelIllustration(diagram, flow.language())});
    }
    Notices notices = result.notices;
    for (const ChecklistStep& step : checklist(link, illustrative)) {
        if (link.computed && step.state == StepState::Missing && step.where.kind != Kind::Terrain) {
            notices.push_back({Severity::Note, Text::format("%1: %2", step.title, step.detail)});
        }
    }
    std::ranges::stable_sort(notices, std::greater(), &Notice::severity);
    flow.notices(notices);
    flow.setColumns(2);
    Text phase;
    int number = 0;
    for (const Section& section : result.sections) {
        if (std::exchange(phase, section.phase) != section.phase) {
            flow.heading(Text::format("%1. %2", ++number, phase), 3);
        }
        addSection(flow, section);
    }
    flow.setColumns(1);
    addCharts(flow, result.charts, 185);
    for (const Table& table : result.tables) {
        flow.table(table);
    }
    flow.setRunningTitle({});
}

/// Each formula that the report's numbers come from, once, with its Recommendation.
class FormulaList {
public:
    void collect(const Result& result, const PageFlow& flow)
    {
        for (const Section& section : std::span(result.sections).subspan(result.sections.empty() ? 0 : 1)) {
            for (const Section::Row& row : section.rows) {
                for (const Figure& figure : row.figures) {
                    if (const std::string formula = figure.formula.symbolic(flow.language());
                        !formula.empty() && m_seen.insert(formula).second) {
                        m_grid.rows.push_back({{flow.text(row.quantity.heading())},
                                               {qs(formula)},
                                               {row.quantity.reference, Qt::AlignLeft, Theme::light().muted}});
                    }
                }
            }
        }
    }

    void addTo(PageFlow& flow) const
    {
        if (!m_grid.rows.empty()) {
            flow.heading(Text::tr("Formulas"), 2);
            flow.paragraph(Text::tr("Distances are in km, heights in m and frequencies in GHz; log is to base 10. "
                                    "Selecting a number in Visada shows its formula with the values put in."),
                           10);
            flow.grid(m_grid);
        }
    }

private:
    std::set<std::string> m_seen;
    PageFlow::Grid m_grid{.widths = {0.27, 0.53, 0.2}, .fontSize = 9};
};

void addPatterns(PageFlow& flow, const std::vector<const LinkOutcome*>& links)
{
    std::set<Id> drawn;
    std::vector<PageFlow::Illustration> patterns;
    for (const LinkOutcome* link : links) {
        for (const End& end : link->hop->ends) {
            if (link->computed && drawn.insert(end.antenna->id).second) {
                patterns.push_back(patternIllustration(*end.antenna, link->hop->channel->middle()));
            }
        }
    }
    flow.keepTogether(300);
    if (!patterns.empty()) {
        flow.heading(Text::tr("Antenna patterns"), 2);
    }
    for (auto first = patterns.begin(); first != patterns.end();) {
        const auto last = first + std::min<std::ptrdiff_t>(2, patterns.end() - first);
        flow.figures(225, {std::exchange(first, last), last});
    }
}

} // namespace

Pages layOutLinkReport(const NetworkOutcome& network, const Terrain& terrain, const std::vector<Id>& links,
                       Progress& progress)
{
    const std::string& name = network.project.info().name;
    const Text title = name.empty() ? Text::tr("Untitled") : Text(name);
    PageFlow flow({currentLanguage(), false, qs(title), qs(terrainCaution(network.illustrative))});
    addTitleBlock(flow, network, title);
    addSummary(flow, network, terrain, progress);
    if (network.links.size() > 1) {
        addNetwork(flow, network);
    }
    FormulaList formulas;
    std::vector<const LinkOutcome*> detailed;
    for (const LinkOutcome& link : network.links) {
        if (links.empty() ? !link.hop->link.thirdParty : std::ranges::count(links, link.hop->link.id) > 0) {
            progress.report(static_cast<double>(detailed.size()) / static_cast<double>(network.links.size()));
            const Result result = explainLink(link, network.illustrative);
            addLink(flow, link, result, network.illustrative);
            formulas.collect(result, flow);
            detailed.push_back(&link);
        }
    }
    if (std::ranges::any_of(detailed, &LinkOutcome::computed)) {
        addPatterns(flow, detailed);
    }
    formulas.addTo(flow);
    return flow.take();
}

Pages layOutResult(const Result& result, bool illustrativeTerrain)
{
    PageFlow flow({currentLanguage(), false, qs(result.title), qs(terrainCaution(illustrativeTerrain))});
    flow.heading(result.title, 1);
    flow.notices(result.notices);
    for (const Section& section : result.sections) {
        addWorking(flow, section);
    }
    for (const Table& table : result.tables) {
        flow.table(table);
    }
    addCharts(flow, result.charts, 280);
    return flow.take();
}

} // namespace visada
