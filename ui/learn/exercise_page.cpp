#include "ui/learn/exercise_page.h"

#include "core/base/error.h"
#include "ui/common/widgets.h"

#include <QLineEdit>
#include <QPushButton>

namespace visada {
namespace {

QString solutionHtml(const Problem& problem)
{
    QString html;
    for (const auto& [quantity, figures] : problem.solution.rows) {
        const Figure& figure = figures.front();
        const Text source = Text::join({figure.note, std::string(quantity.reference)}, " ");
        html +=
            QString("<p style='margin:4px 0'>%1 <span style='color:%2'>%3</span><br>%4<br>%5 = <b>%6</b></p>")
                .arg(
                    qs(quantity.label).toHtmlEscaped() + ':', Theme::current().muted.name(), qs(source).toHtmlEscaped(),
                    qs(figure.formula.symbolic(currentLanguage())).toHtmlEscaped(),
                    qs(figure.formula.substituted(currentLanguage())).toHtmlEscaped(),
                    qs(Text::join({figure.shown(quantity.decimals), std::string(quantity.unit)}, " ")).toHtmlEscaped());
    }
    return html;
}

} // namespace

ExercisePage::ExercisePage(std::shared_ptr<const Lesson> lesson, int sheet, QWidget* parent)
    : QWidget(parent), m_lesson(std::move(lesson)), m_sheet(new QSpinBox), m_scroll(new QScrollArea)
{
    m_sheet->setObjectName("sheetNumber");
    m_sheet->setAccessibleName(qtr("Sheet"));
    m_sheet->setRange(1, 999'999);
    m_sheet->setValue(sheet);
    m_sheet->setKeyboardTracking(false);
    auto* another = new QPushButton(qtr("New numbers"));
    auto* top = new QWidget;
    QBoxLayout* row = stack(top, QBoxLayout::LeftToRight,
                            {makeLabel(qtr("Sheet")), m_sheet, another,
                             makeLabel(qtr("The number on a printed worksheet brings up its exercises."), "muted")});
    row->setContentsMargins(14, 10, 14, 4);
    row->setSpacing(8);
    row->addStretch();
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setWidgetResizable(true);
    stack(this, QBoxLayout::TopToBottom, {top, m_scroll});
    connect(another, &QPushButton::clicked, m_sheet, &QSpinBox::stepUp);
    connect(m_sheet, &QSpinBox::valueChanged, this, &ExercisePage::showProblems);
    showProblems();
}

void ExercisePage::showProblems()
{
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(14, 6, 14, 14);
    column->setSpacing(10);
    for (std::size_t i = 0; i < m_lesson->exercises.size(); ++i) {
        try {
            column->addWidget(card(i));
        } catch (const Error& error) {
            column->addWidget(makeLabel(qs(error.text()), "error", true));
        }
    }
    if (m_lesson->exercises.empty()) {
        column->addWidget(makeLabel(qtr("The lessons have no exercises."), "muted"));
    }
    column->addStretch();
    m_scroll->setWidget(page);
}

QWidget* ExercisePage::card(std::size_t index)
{
    const Problem problem = drawProblem(*m_lesson, index, static_cast<unsigned>(sheet()));
    const QString number = QString::number(index + 1);
    auto* frame = new QFrame;
    frame->setObjectName("card");
    auto* answer = new QLineEdit;
    answer->setObjectName("answer" + number);
    answer->setAccessibleName(qs(problem.answer().quantity.heading()));
    answer->setFixedWidth(120);
    auto* check = new QPushButton(qtr("Check my answer"));
    auto* reveal = new QPushButton(qtr("Worked solution"));
    reveal->setObjectName("reveal" + number);
    reveal->setCheckable(true);
    auto* row = new QWidget;
    QBoxLayout* controls =
        stack(row, QBoxLayout::LeftToRight, {makeLabel(answer->accessibleName()), answer, check, reveal});
    controls->setSpacing(8);
    controls->addStretch();
    auto* remark = new InfoBar(false, frame);
    remark->setObjectName("remark" + number);
    QLabel* solution = makeLabel({}, "solution", true);
    solution->setTextFormat(Qt::RichText);
    solution->setText(solutionHtml(problem));
    QBoxLayout* column = stack(frame, QBoxLayout::TopToBottom,
                               {makeLabel(number + ". " + qs(problem.question), "title", true),
                                makeLabel(qs(problem.givenText()), "", true), row, remark, solution});
    column->setContentsMargins(12, 10, 12, 10);
    column->setSpacing(7);
    solution->hide();
    const auto judge = [problem, answer, remark] {
        try {
            const Marking marking = mark(problem, answer->text().toStdString());
            remark->showMessage(marking.right ? Severity::Note : Severity::Warning, qs(marking.remark));
        } catch (const Error& error) {
            remark->showMessage(Severity::Failure, qs(error.text()));
        }
    };
    connect(check, &QPushButton::clicked, frame, judge);
    connect(answer, &QLineEdit::returnPressed, frame, judge);
    connect(reveal, &QPushButton::toggled, solution, &QWidget::setVisible);
    return frame;
}

} // namespace visada
