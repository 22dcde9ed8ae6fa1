#include "ui/report/paper_pages.h"

#include "core/base/files.h"
#include "ui/common/qt_text.h"
#include "ui/report/illustrations.h"
#include "ui/report/report_parts.h"

#include <qcustomplot.h>

namespace visada {
namespace {

/// Labels and values in boxes, two pairs to a row.
void addFields(PageFlow& flow, const Table& fields)
{
    const Theme& theme = Theme::light();
    PageFlow::Grid grid{.widths = {0.19, 0.31, 0.19, 0.31}, .boxed = true};
    for (std::size_t i = 0; i < fields.rows.size(); ++i) {
        const Figure& value = fields.rows[i][1];
        const bool missing = value.verdict == Verdict::Warning;
        PageFlow::Cells& row = i % 2 == 0 ? grid.rows.emplace_back() : grid.rows.back();
        row.push_back({flow.text(fields.rows[i][0].words), Qt::AlignLeft, theme.muted});
        row.push_back({flow.text(value.words), Qt::AlignLeft, missing ? theme.warning : theme.ink, true,
                       i % 2 == 0 && i + 1 == fields.rows.size() ? 3 : 1});
    }
    flow.keepTogether(40 + 24 * static_cast<double>(grid.rows.size()));
    flow.heading(fields.title, 3);
    flow.grid(grid);
}

Pages layOutPaper(const Paper& paper, const NetworkOutcome& network)
{
    const Language language = paper.language();
    PageFlow flow({language, paper.landscape,
                   qs(Text::join({paper.title, network.project.info().name}, " · "), language),
                   qs(Text::join({paper.disclaimer, terrainCaution(network.illustrative)}, " "), language)});
    flow.heading(paper.title, 1);
    for (const Paper::Part& part : paper.parts) {
        switch (part.type) {
        case Paper::Part::Type::Paragraph:
            flow.paragraph(part.text);
            break;
        case Paper::Part::Type::Fields:
            addFields(flow, part.table);
            break;
        case Paper::Part::Type::Table:
            flow.table(part.table, true);
            break;
        case Paper::Part::Type::NetworkDiagram:
            addNetworkDiagram(flow, network.project);
            break;
        case Paper::Part::Type::RoutePolygon:
            addRoutePolygon(flow, network);
            break;
        case Paper::Part::Type::Signature:
            addSignature(flow, part.text);
            break;
        }
    }
    if (!paper.missing.empty()) {
        std::vector<Text> lines;
        lines.reserve(paper.missing.size());
        for (const Notice& notice : paper.missing) {
            lines.push_back(notice.text);
        }
        flow.heading(Text::tr("Missing fields"), 3);
        flow.paragraph(Text::join(lines, "; "), 9, Theme::light().warning);
    }
    return flow.take();
}

} // namespace

PaperSet layOutPapers(const NetworkOutcome& whole, const Terrain& terrain, Progress& progress)
{
    const NetworkOutcome network = ownLinksOf(whole);
    PaperSet set{stationForms(network, terrain)};
    if (set.papers.empty() || !network.links.empty()) {
        const std::vector<Paper> ofLinks = allPapers(network);
        set.papers.insert(set.papers.begin(), ofLinks.begin(), ofLinks.end());
    }
    for (const Paper& paper : set.papers) {
        progress.report(static_cast<double>(set.pages.size()) / static_cast<double>(set.papers.size()));
        set.pages.push_back(layOutPaper(paper, network));
    }
    set.sheets = paperSheets(network, set.papers);
    return set;
}

std::vector<std::string> writePapers(const PaperSet& set, const std::string& folder,
                                     const std::function<void(double)>& onPage)
{
    makeFolder(folder);
    std::vector<std::string> written;
    for (std::size_t i = 0; i < set.papers.size(); ++i) {
        written.push_back(folder + '/' + set.papers[i].key + ".pdf");
        writePdf(set.pages[i], written.back(), [&](double share) {
            if (onPage) {
                onPage((static_cast<double>(i) + share) / static_cast<double>(set.papers.size()));
            }
        });
    }
    written.push_back(folder + "/formularios.xlsx");
    writeWorkbook(set.sheets, Language::Portuguese, written.back());
    return written;
}

} // namespace visada
