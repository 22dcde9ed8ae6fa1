// The commands for teachers.

#include "app/cli/commands.h"
#include "app/cli/offscreen_application.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/exchange/result_text.h"
#include "core/learn/exercises.h"
#include "ui/report/lesson_pages.h"

#include <algorithm>

namespace visada::cli {
namespace {

/// A built-in lesson's key, or a file.
std::shared_ptr<const Lesson> lessonNamed(const std::string& name)
{
    const std::vector<std::string> paths = builtInLessons();
    const auto found = std::ranges::find(paths, name, lessonKey);
    return std::make_shared<const Lesson>(loadLesson(found != paths.end() ? *found : name));
}

int listLessons(const Options& options)
{
    Table table{"lessons",
                Text::tr("Lessons"),
                {{"key", Text::tr("Key")}, {"title", Text::tr("Name")}, {"exercises", Text::tr("Exercises"), "", 0}}};
    for (const std::string& path : builtInLessons()) {
        const Lesson lesson = loadLesson(path);
        table.rows.push_back({Figure::named(lessonKey(path)),
                              Figure::named(lesson.title),
                              {static_cast<double>(lesson.exercises.size())}});
    }
    printOutcome(options, {{"lessons", tableJson(table)}}, tableText(table), {});
    return 0;
}

LessonSettings settingsOf(const Options& options)
{
    LessonSettings settings;
    for (const std::string& given : options.columns) {
        const std::size_t equals = std::min(given.find('='), given.size());
        const auto value = parseNumber(given.substr(std::min(equals + 1, given.size())));
        if (!value) {
            throw Error(Text::tr("--set: \"%1\" is not a control's name, = and a number.", given));
        }
        settings[given.substr(0, equals)] = *value;
    }
    return settings;
}

} // namespace

int runLesson(const Options& options)
{
    if (options.input.empty()) {
        return listLessons(options);
    }
    const std::shared_ptr<const Lesson> lesson = lessonNamed(options.input);
    const LessonSettings settings = settingsOf(options);
    Progress progress;
    const Result view = viewLesson(*lesson, settings, progress);
    Json json{{"title", lesson->title},
              {"values", sectionJson(view.sections.front(), options.explain)},
              {"exercises", Json::array()}};
    std::string text = lesson->title + "\n\n";
    for (const std::string& paragraph : lesson->paragraphs) {
        text += paragraph + "\n\n";
    }
    text += sectionText(controlSection(*lesson, settings), false) + '\n' +
            sectionText(view.sections.front(), options.explain);
    for (std::size_t i = 0; i < lesson->exercises.size(); ++i) {
        const Problem problem = drawProblem(*lesson, i, options.seed);
        Json& entry = json["exercises"].emplace_back(
            Json{{"question", problem.question.str()}, {"given", sectionJson(problem.given, false)}});
        text += '\n' + Text::format("%1. %2\n%3\n", i + 1, problem.question, problem.givenText()).str();
        if (i < options.answers.size()) {
            const Marking marking = mark(problem, options.answers[i]);
            entry["right"] = marking.right;
            text += marking.remark.str() + '\n';
        }
        if (options.explain) {
            entry["solution"] = sectionJson(problem.solution, true);
            text += sectionText(problem.solution, true);
        }
    }
    if (!options.out.empty()) {
        writeFile(options.out, readFile(lesson->source));
    }
    if (!options.pdf.empty()) {
        const OffscreenApplication application;
        writePdf(layOutLesson(*lesson, settings, progress), options.pdf);
    }
    printOutcome(options, json, text, view.notices);
    return verdictOf(view.notices) == Verdict::Fail ? 1 : 0;
}

int runWorksheets(const Options& options)
{
    Classwork work{{}, options.students, options.seed, options.study};
    std::ranges::transform(options.files.empty() ? builtInLessons() : options.files, std::back_inserter(work.lessons),
                           lessonNamed);
    const OffscreenApplication application;
    Progress progress;
    const std::vector<std::string> files = writeClasswork(layOutClasswork(work, progress), options.out);
    printOutcome(options, {{"files", files}}, Text::join({files.begin(), files.end()}, "\n").str() + '\n', {});
    return 0;
}

} // namespace visada::cli
