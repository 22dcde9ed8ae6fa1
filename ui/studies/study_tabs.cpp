#include "ui/studies/study_tabs.h"

#include "ui/plots/chart_plot.h"
#include "ui/studies/profile_page.h"
#include "ui/studies/result_table.h"
#include "ui/studies/sfn_editors.h"
#include "ui/studies/study_panel.h"

#include <QAction>
#include <QSpinBox>
#include <QTextBrowser>
#include <QToolButton>

#include <algorithm>

namespace visada {
namespace {

/// The names of the window's actions that a study leads on to.
std::vector<const char*> nextSteps(Kind kind)
{
    switch (kind) {
    case Kind::BroadcastStation:
        return {"rankChannels", "erpLimits", "chooseAntenna", "map-suffered", "map-caused", "studyReport"};
    case Kind::Sfn:
        return {"map-sfn-service", "map-sfn-probability", "optimiseDelays", "studyReport"};
    case Kind::Regrouping:
        return {"regroup", "studyReport"};
    case Kind::Scenario:
        return {"add-interferers", "studyEvents", "studyReport"};
    case Kind::DriveTest:
        return {"calibrate", "exportResults", "studyReport"};
    default:
        return {"exportResults", "studyReport"};
    }
}

QString conclusionHtml(const Study& study, bool outdated)
{
    const Theme& theme = Theme::current();
    const QColor colour = study.result.verdict == Verdict::None ? theme.ink : theme.of(study.result.verdict);
    QString html = QString("<p style='font-size:17px; font-weight:bold; margin:0; color:%1'>%2</p><ul "
                           "style='margin-left:-22px; margin-top:6px'>")
                       .arg((outdated ? theme.muted : colour).name(), qs(study.conclusion).toHtmlEscaped());
    for (const Text& reason : study.reasons) {
        html += "<li style='margin-bottom:3px'>" + qs(reason).toHtmlEscaped() + "</li>";
    }
    return html + "</ul>";
}

/// A tab has room for less than a table's title.
QString tabTitleOf(const std::string& key, const Text& title)
{
    if (key == "caused") {
        return qtr("Caused");
    }
    if (key == "suffered") {
        return qtr("Suffered");
    }
    return key == "curves" ? qtr("Curves") : qs(title);
}

} // namespace

StudyTabs::StudyTabs(StudyEngine& studies, Document& document, ExplanationPane& explanation, QWidget* parent)
    : QWidget(parent), m_studies(&studies), m_document(&document), m_explanation(&explanation)
{
    stack(this, QBoxLayout::TopToBottom, {});
    connect(&studies, &StudyEngine::changed, this, &StudyTabs::refresh);
    connect(&studies, &StudyEngine::detailChanged, this, &StudyTabs::refresh);
    QTimer::singleShot(0, this, &StudyTabs::refresh); // Once the window has its actions.
}

std::string StudyTabs::layoutKey() const
{
    const std::optional<ItemRef>& current = m_studies->current();
    std::string key = current ? schemaOf(current->kind).key + ':' : "none:";
    if (!m_studies->study()) {
        // The tabs stay while the next study of the same kind is on its way.
        return m_layout.starts_with(key) ? m_layout : key;
    }
    for (const Table& table : m_studies->study()->result.tables) {
        key += table.key + ' ';
    }
    for (const Chart& chart : m_studies->study()->result.charts) {
        key += chart.key + ' ';
    }
    return key;
}

void StudyTabs::refresh()
{
    if (const std::string key = layoutKey(); std::exchange(m_layout, key) != key) {
        rebuild();
    }
    m_tabs->refreshCurrent();
}

void StudyTabs::showDetail()
{
    if (m_profile != nullptr) {
        m_tabs->setCurrentWidget(m_profile);
    }
}

void StudyTabs::rebuild()
{
    if (m_tabs != nullptr) {
        m_tabs->hide();
        m_tabs->deleteLater();
    }
    m_tabs = new LiveTabs;
    m_tabs->setObjectName("studyTabs");
    m_profile = nullptr;
    layout()->addWidget(m_tabs);
    const Kind kind = m_studies->current().value_or(ItemRef()).kind;
    addConclusion(kind);
    if (kind == Kind::Sfn) {
        auto* system = new IsdbtEditor(*m_studies, *m_document);
        auto* delays = new DelayEditor(*m_studies, *m_document);
        m_tabs->addPage(system, "ISDB-T", [system] { return system->refresh(); });
        m_tabs->addPage(delays, qtr("Delays"), [delays] { return delays->refresh(); });
    }
    const std::shared_ptr<const Study> study = m_studies->study();
    if (!study) {
        return;
    }
    for (const Table& table : study->result.tables) {
        addTable(table);
        if (table.key == "test_points") {
            addProfile();
        }
    }
    std::vector<std::string> keys;
    const std::vector<Chart>& charts = study->result.charts;
    for (std::size_t i = 0; i < charts.size(); ++i) {
        const Chart& chart = charts[i];
        if (study->result.table(chart.key) != nullptr) {
            continue; // It stands beside that table.
        }
        keys.push_back(chart.key);
        if (chart.group.empty() || i + 1 == charts.size() || charts[i + 1].group != chart.group) {
            addCharts(chart.group.empty() ? tabTitleOf(chart.key, chart.title) : qs(chart.group),
                      std::exchange(keys, {}));
        }
    }
}

void StudyTabs::addConclusion(Kind kind)
{
    auto* text = new QTextBrowser;
    text->setObjectName("conclusion");
    text->setFrameShape(QFrame::NoFrame);
    text->document()->setDocumentMargin(10);
    auto* steps = new QWidget;
    QBoxLayout* column = stack(steps, QBoxLayout::TopToBottom, {});
    column->setContentsMargins(8, 8, 8, 4);
    column->setSpacing(4);
    for (const char* name : nextSteps(kind)) {
        if (auto* action = window()->findChild<QAction*>(name)) {
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
            button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
            column->addWidget(button);
        }
    }
    column->addStretch();
    auto* page = new QWidget;
    stack(page, QBoxLayout::LeftToRight, {text, steps})->setStretch(0, 1);
    m_tabs->addPage(page, qtr("Conclusion"), [this, text, shown = QString()]() mutable {
        const std::shared_ptr<const Study>& study = m_studies->study();
        const QString html =
            study ? conclusionHtml(*study, m_studies->isBusy() && !m_studies->detail()) : hint().toHtmlEscaped();
        if (std::exchange(shown, html) != html) {
            text->setHtml(html);
        }
        return QString();
    });
}

QWidget* StudyTabs::eventChooser(QLabel* note)
{
    auto* number = new QSpinBox;
    number->setObjectName("eventNumber");
    number->setAccessibleName(qtr("Event"));
    number->setRange(1, 1'000'000'000);
    number->setKeyboardTracking(false);
    connect(number, &QSpinBox::textChanged, this, [this, number] { m_studies->open(std::to_string(number->value())); });
    connect(m_studies, &StudyEngine::detailChanged, number, [this, number] {
        if (const int open = qs(m_studies->detailKey()).toInt(); open > 0 && !number->hasFocus()) {
            const QSignalBlocker quiet(number);
            number->setValue(open);
        }
    });
    auto* row = new QWidget;
    QBoxLayout* layout = stack(row, QBoxLayout::LeftToRight, {note, makeLabel(qtr("Any event")), number});
    layout->setStretch(0, 1);
    layout->setSpacing(6);
    layout->setContentsMargins(0, 2, 4, 2);
    return row;
}

void StudyTabs::addTable(const Table& table)
{
    auto* view = new ResultTable;
    view->setObjectName(qs("study-" + table.key));
    QLabel* note = makeLabel({}, "muted", true);
    note->setMargin(4);
    auto* page = new QWidget;
    ChartPlot* plot = nullptr;
    if (m_studies->study()->result.chart(table.key) != nullptr) {
        plot = new ChartPlot(Theme::current(), currentLanguage());
        plot->setObjectName(qs("chart-" + table.key));
    }
    stack(page, QBoxLayout::TopToBottom,
          {plot != nullptr ? sideBySide({plot, view}) : view, table.key == "events" ? eventChooser(note) : note})
        ->setStretch(0, 1);
    connect(view, &ResultTable::cellChosen, this, [this, view](std::size_t row, std::size_t column) {
        const std::vector<Figure>& cells = view->table().rows[row];
        cells.front().detail.empty()
            ? m_explanation->explain(view->table().columns[column], cells[column],
                                     cells.front().shown(view->table().columns.front().decimals))
            : m_studies->open(cells.front().detail);
    });
    connect(view, &QTableView::clicked, this, [this, view](const QModelIndex& index) {
        if (!view->table().rows.at(static_cast<std::size_t>(index.row())).front().detail.empty()) {
            showDetail();
        }
    });
    connect(view, &QTableView::doubleClicked, this, [this, view](const QModelIndex& index) {
        if (const Id id = view->table().rows.at(static_cast<std::size_t>(index.row())).front().itemId; !id.empty()) {
            m_document->select(ItemRef{Kind::BroadcastStation, id});
        }
    });
    m_tabs->addPage(page, tabTitleOf(table.key, table.title),
                    [this, view, note, plot, key = table.key, shown = std::weak_ptr<const Study>()]() mutable {
                        const std::shared_ptr<const Study>& study = m_studies->study();
                        if (const Table* now = study ? study->result.table(key) : nullptr;
                            now == nullptr || shown.lock() != study) {
                            view->setTable(now != nullptr ? *now : Table(),
                                           now != nullptr ? qtr("There are none.") : QString());
                            note->setText(qs(view->table().note));
                            note->setVisible(!view->table().note.empty());
                            shown = study;
                        }
                        if (const Chart* chart = plot != nullptr && study ? study->result.chart(key) : nullptr) {
                            plot->setChart(*chart);
                        }
                        return hint();
                    });
}

void StudyTabs::addCharts(const QString& title, const std::vector<std::string>& keys)
{
    auto* page = new QWidget;
    QBoxLayout* row = stack(page, QBoxLayout::LeftToRight, {});
    std::vector<ChartPlot*> plots;
    for (const std::string& key : keys) {
        row->addWidget(plots.emplace_back(new ChartPlot(Theme::current(), currentLanguage())), 1);
        plots.back()->setObjectName(qs("chart-" + key));
    }
    m_tabs->addPage(page, title, [this, plots, keys] {
        for (std::size_t i = 0; i < keys.size(); ++i) {
            const Chart* chart = m_studies->study() ? m_studies->study()->result.chart(keys[i]) : nullptr;
            plots[i]->setVisible(chart != nullptr);
            if (chart != nullptr) {
                plots[i]->setChart(*chart);
            }
        }
        return hint();
    });
}

void StudyTabs::addProfile()
{
    auto* page = new ProfilePage("studyProfile");
    m_profile = page;
    m_tabs->addPage(page, qtr("Profile"), [this, page] {
        page->showPath(m_studies->detail().get());
        return whyNoDetail(*m_studies);
    });
}

} // namespace visada
