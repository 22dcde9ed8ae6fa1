#include "ui/report/report_parts.h"

#include "ui/common/qt_text.h"
#include "ui/report/illustrations.h"

#include <QDate>
#include <qcustomplot.h>

namespace visada {

void addFacts(PageFlow& flow, const Facts& facts, double labelShare, int fontSize)
{
    PageFlow::Grid block{.widths = {labelShare, 0.5 - labelShare, labelShare, 0.5 - labelShare}, .fontSize = fontSize};
    for (std::size_t i = 0; i < facts.size(); ++i) {
        PageFlow::Cells& row = i % 2 == 0 ? block.rows.emplace_back() : block.rows.back();
        row.push_back({flow.text(facts[i].first), Qt::AlignLeft, Theme::light().muted});
        row.push_back({facts[i].second.empty() ? "—" : flow.text(facts[i].second)});
    }
    flow.grid(block);
}

Text todayText(const PageFlow& flow)
{
    return verbatim(
        QDate::currentDate().toString(flow.language() == Language::Portuguese ? "dd/MM/yyyy" : "yyyy-MM-dd"));
}

void addWorking(PageFlow& flow, const Section& section, bool withSymbols)
{
    flow.heading(section.title, 3);
    PageFlow::Grid grid{.widths = {0.3, 0.14, 0.56}};
    for (const Section::Row& row : section.rows) {
        const Figure& figure = row.figures.front();
        const Text formula = figure.formula.empty() ? std::string() : figure.formula.substituted(flow.language());
        const Text symbols = withSymbols ? figure.formula.symbolic(flow.language()) : std::string();
        const Text words = Text::join({figure.note, std::string(row.quantity.reference)}, "  ");
        grid.rows.push_back(
            {{flow.text(row.quantity.heading())},
             {flow.text(figure.shown(row.quantity.decimals)), Qt::AlignRight, {}, true},
             {flow.text(Text::join({symbols, Text::join({formula, words}, figure.note.empty() ? "  " : "\n")}, "\n")),
              Qt::AlignLeft, Theme::light().muted}});
    }
    flow.grid(grid);
}

void addCharts(PageFlow& flow, const std::vector<Chart>& charts, double height)
{
    std::vector<PageFlow::Illustration> row;
    for (std::size_t i = 0; i < charts.size(); ++i) {
        const Chart& chart = charts[i];
        row.push_back(chartIllustration(chart, flow.language()));
        if (chart.group.empty() || i + 1 == charts.size() || charts[i + 1].group != chart.group) {
            flow.figures(height, std::exchange(row, {}));
        }
    }
}

void addPathResult(PageFlow& flow, const Result& path, double height, bool withSymbols)
{
    addCharts(flow, path.charts, height);
    for (const Table& table : path.tables) {
        flow.table(table);
    }
    if (path.profile) {
        flow.figures(height, {profileIllustration(*path.profile, flow.language())});
    }
    flow.notices(path.notices);
    for (const Section& section : path.sections) {
        addWorking(flow, section, withSymbols);
    }
}

void addSignature(PageFlow& flow, const Text& lines)
{
    flow.keepWithLastPart(112);
    flow.figures(112, {[who = flow.text(lines), where = flow.text(Text::tr("Place and date"))](QCPPainter& painter,
                                                                                               const QRectF& area) {
                     const QRectF left(area.left(), area.top() + 52, area.width() * 0.36, 60);
                     const QRectF right(area.center().x(), left.top(), area.width() / 2, 60);
                     painter.setFont(fontOf(10));
                     painter.setPen(QPen(Theme::light().ink, 0.7));
                     for (const auto& [box, words] : {std::pair(left, where), {right, who}}) {
                         painter.drawLine(box.topLeft(), box.topRight());
                         painter.drawText(box.adjusted(0, 3, 0, 0), Qt::TextWordWrap, words);
                     }
                 }});
}

} // namespace visada
