#include "ui/report/lesson_pages.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "ui/common/qt_text.h"
#include "ui/report/illustrations.h"
#include "ui/report/report_parts.h"

#include <qcustomplot.h>

namespace visada {
namespace {

struct SetProblem {
    const Lesson* lesson;
    Problem problem;
};

std::vector<SetProblem> problemsOf(const Classwork& work, unsigned sheet)
{
    std::vector<SetProblem> problems;
    for (const std::shared_ptr<const Lesson>& lesson : work.lessons) {
        for (std::size_t i = 0; i < lesson->exercises.size(); ++i) {
            problems.push_back({lesson.get(), drawProblem(*lesson, i, sheet)});
        }
    }
    return problems;
}

/// Room, and labelled lines to write on at its foot, each between two shares of the width.
void addBlanks(PageFlow& flow, double height, const std::vector<std::tuple<Text, double, double>>& blanks)
{
    flow.figures(height, {[blanks, language = flow.language()](QCPPainter& painter, const QRectF& area) {
                     painter.setFont(fontOf(11));
                     for (const auto& [label, from, to] : blanks) {
                         const QString words = qs(label, language) + ": ";
                         const QPointF start(area.left() + from * area.width(), area.bottom() - 6);
                         painter.setPen(QPen(Theme::light().muted, 0.7));
                         painter.drawText(start, words);
                         painter.drawLine(start + QPointF(QFontMetricsF(painter.font()).horizontalAdvance(words), 2),
                                          QPointF(area.left() + to * area.width(), start.y() + 2));
                     }
                 }});
}

void addQuestions(PageFlow& flow, const std::vector<SetProblem>& problems, bool solved)
{
    const Lesson* last = nullptr;
    for (const SetProblem& each : problems) {
        const Problem& problem = each.problem;
        flow.keepTogether(last == each.lesson ? 140 : 180);
        if (std::exchange(last, each.lesson) != each.lesson) {
            flow.heading(each.lesson->title, 2);
        }
        flow.paragraph(Text::format("%1. %2", &each - problems.data() + 1, problem.question), 12);
        flow.paragraph(problem.givenText(), 11, Theme::light().muted);
        if (solved) {
            addWorking(flow, problem.solution, true);
        } else {
            addBlanks(flow, 78, {{problem.answer().quantity.heading(), 0.42, 1}});
        }
    }
}

} // namespace

Pages layOutLesson(const Lesson& lesson, const LessonSettings& settings, Progress& progress)
{
    const Result view = viewLesson(lesson, settings, progress);
    PageFlow flow({currentLanguage(), false, qs(lesson.title)});
    flow.heading(lesson.title, 1);
    for (const std::string& paragraph : lesson.paragraphs) {
        flow.paragraph(paragraph, 12);
    }
    Facts controls;
    for (const auto& [quantity, figures] : controlSection(lesson, settings).rows) {
        const Figure& figure = figures.front();
        controls.emplace_back(
            withSymbol(quantity.label, quantity.key),
            Text::join({figure.shown(quantity.decimals), std::string(figure.words.empty() ? quantity.unit : "")}, " "));
    }
    addFacts(flow, controls, 0.36);
    for (const LevelDiagram& diagram : view.levels) {
        flow.figures(250, {levelIllustration(diagram, flow.language())});
    }
    addPathResult(flow, view, 230, true);
    return flow.take();
}

ClassPages layOutClasswork(const Classwork& work, Progress& progress)
{
    const Text title = work.title.empty() ? Text::tr("Worksheet") : Text(work.title);
    const Text keyTitle = Text::format("%1: %2", title, Text::tr("Answer key"));
    PageFlow sheets({currentLanguage(), false, qs(title)});
    PageFlow key({currentLanguage(), false, qs(keyTitle)});
    key.heading(keyTitle, 1);
    key.paragraph(Text::tr(
        "Each sheet has its own numbers. In Visada's Learn window, a sheet's number brings up its exercises."));
    for (int student = 0; student < work.students; ++student) {
        progress.report(static_cast<double>(student) / work.students);
        const unsigned number = work.firstSheet + static_cast<unsigned>(student);
        const std::vector<SetProblem> problems = problemsOf(work, number);
        if (problems.empty()) {
            throw Error(Text::tr("The lessons have no exercises."));
        }
        const Text sheet = Text::tr("Sheet %1", number);
        if (student > 0) {
            sheets.setRunningTitle({});
            sheets.newPage();
        }
        sheets.heading(title, 1, sheet, Theme::light().ink);
        sheets.setRunningTitle(sheet);
        addBlanks(sheets, 34, {{Text::tr("Name"), 0, 0.68}, {Text::tr("Date"), 0.72, 1}});
        addQuestions(sheets, problems, false);

        PageFlow::Grid answers{.widths = std::vector(4, 0.25)};
        for (std::size_t i = 0; i < problems.size(); ++i) {
            (i % 4 == 0 ? answers.rows.emplace_back() : answers.rows.back())
                .push_back({key.text(Text::format("%1)  %2", i + 1, problems[i].problem.answerText()))});
        }
        answers.rows.back().resize(4);
        key.heading(sheet, 3);
        key.grid(answers);
    }
    key.newPage();
    key.heading(Text::tr("Worked solutions of sheet %1", work.firstSheet), 1);
    addQuestions(key, problemsOf(work, work.firstSheet), true);
    return {sheets.take(), key.take()};
}

std::vector<std::string> writeClasswork(const ClassPages& pages, const std::string& folder,
                                        const std::function<void(double)>& onPage)
{
    makeFolder(folder);
    std::vector files{folder + "/worksheets.pdf", folder + "/answer-key.pdf"};
    writePdf(pages.worksheets, files[0], onPage);
    writePdf(pages.key, files[1]);
    return files;
}

} // namespace visada
