#include "ui/learn/lesson_page.h"

#include "ui/learn/lesson_controls.h"
#include "ui/plots/chart_plot.h"
#include "ui/plots/level_plot.h"
#include "ui/plots/profile_plot.h"
#include "ui/studies/explanation_pane.h"
#include "ui/studies/result_table.h"

#include <QHeaderView>
#include <QScrollArea>

namespace visada {

LessonPage::LessonPage(std::shared_ptr<const Lesson> lesson, QWidget* parent)
    : QWidget(parent), m_lesson(std::move(lesson)), m_controls(new LessonControls(*m_lesson)),
      m_remark(new InfoBar(false, this)), m_values(new ResultTable), m_explanation(new ExplanationPane)
{
    stack(this, QBoxLayout::LeftToRight, {textColumn(), figureColumn()})->setStretch(1, 1);
    connect(m_controls, &LessonControls::changed, this, &LessonPage::compute);
    connect(m_controls, &LessonControls::refused, this,
            [this](const QString& why) { m_remark->showMessage(Severity::Failure, why); });
    connect(m_values, &ResultTable::cellChosen, this, [this](std::size_t row) {
        m_chosen = row;
        explainChosen();
    });
    compute();
}

LessonPage::~LessonPage()
{
    m_controls->disconnect(this);
    delete m_controls; // Before the lesson that it points into.
}

const LessonSettings& LessonPage::settings() const
{
    return m_controls->settings();
}

QWidget* LessonPage::textColumn()
{
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(14, 10, 14, 10);
    column->setSpacing(7);
    QLabel* title = makeLabel(qs(m_lesson->title), "", true);
    title->setFont(fontOf(19, true));
    column->addWidget(title);
    for (const std::string& paragraph : m_lesson->paragraphs) {
        column->addWidget(makeLabel(qs(paragraph), "", true));
    }
    column->addWidget(makeLabel(qtr("Controls"), "heading"));
    column->addWidget(m_controls);
    if (!m_lesson->trials.empty()) {
        column->addWidget(makeLabel(qtr("Try this"), "heading"));
    }
    for (const std::string& trial : m_lesson->trials) {
        column->addWidget(makeLabel("• " + qs(trial), "", true));
    }
    column->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setFixedWidth(460);
    scroll->setWidget(page);
    return scroll;
}

QWidget* LessonPage::figureColumn()
{
    auto* page = new QWidget;
    QBoxLayout* column = stack(page, QBoxLayout::TopToBottom, {});
    for (const Lesson::Plot& plot : m_lesson->plots) {
        using Type = Lesson::Plot::Type;
        if (plot.type == Type::Path && m_profile == nullptr) {
            column->addWidget(m_profile = new ProfilePlot(Theme::current(), currentLanguage()), 1);
        } else if (plot.type == Type::Levels) {
            column->addWidget(m_levels.emplace_back(new LevelPlot(Theme::current(), currentLanguage())), 1);
        } else if (plot.type != Type::Path) {
            column->addWidget(m_charts.emplace_back(new ChartPlot(Theme::current(), currentLanguage())), 1);
        }
    }
    m_values->setObjectName("lessonValues");
    m_values->setAccessibleName(qtr("Results"));
    m_values->horizontalHeader()->hide();
    m_values->horizontalHeader()->setStretchLastSection(true);
    m_values->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_explanation->setObjectName("lessonExplanation");
    auto* foot = new QWidget;
    QBoxLayout* row = stack(foot, QBoxLayout::LeftToRight, {m_values, m_explanation});
    row->setStretch(0, 6);
    row->setStretch(1, 5);
    const auto shown = std::ranges::count_if(m_lesson->variables,
                                             [](const Lesson::Variable& v) { return !v.isControl() && !v.hidden; });
    foot->setFixedHeight(21 * static_cast<int>(std::clamp<std::ptrdiff_t>(shown, 8, 9)) + 2);
    column->addWidget(m_remark);
    column->addWidget(foot);
    return page;
}

void LessonPage::compute()
{
    m_outdated = m_job.isRunning(); // It is left to finish, so that figures keep coming during a drag.
    if (!m_outdated) {
        m_job.start([lesson = m_lesson,
                     settings = settings()](Progress& progress) { return viewLesson(*lesson, settings, progress); },
                    [this](Result view) {
                        showView(std::move(view));
                        if (m_outdated) {
                            compute();
                        }
                    },
                    [this](const Text& fault) {
                        m_remark->showMessage(Severity::Failure, qs(fault));
                        if (m_outdated) {
                            compute();
                        }
                    });
    }
}

void LessonPage::showView(Result view)
{
    m_view = std::move(view);
    Table values{"values", {}, {{"label"}, {"value"}}};
    for (const auto& [quantity, figures] : m_view.sections.front().rows) {
        values.rows.push_back(
            {Figure::named(withSymbol(quantity.label, quantity.key)),
             Figure::named(Text::join({figures.front().shown(quantity.decimals), std::string(quantity.unit)}, " "))});
    }
    m_values->setTable(values);
    explainChosen();
    m_remark->hide();
    if (!m_view.notices.empty()) {
        m_remark->showMessage(m_view.notices.front().severity, qs(m_view.notices.front().text));
    }
    if (m_profile != nullptr) {
        m_profile->setFigure(m_view.profile.value_or(ProfileFigure()));
    }
    for (std::size_t i = 0; i < m_levels.size(); ++i) {
        m_levels[i]->setVisible(i < m_view.levels.size());
        if (i < m_view.levels.size()) {
            m_levels[i]->setDiagram(m_view.levels[i]);
        }
    }
    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        m_charts[i]->setVisible(i < m_view.charts.size());
        if (i < m_view.charts.size()) {
            m_charts[i]->setChart(m_view.charts[i]);
        }
    }
}

void LessonPage::explainChosen()
{
    if (const std::vector<Section::Row>& rows = m_view.sections.front().rows; m_chosen < rows.size()) {
        m_explanation->explain(rows[m_chosen].quantity, rows[m_chosen].figures.front(), {});
    }
}

} // namespace visada
