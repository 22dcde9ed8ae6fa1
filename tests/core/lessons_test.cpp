#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/learn/calculator.h"
#include "core/learn/exercises.h"
#include "core/learn/glossary.h"
#include "core/learn/sections.h"
#include "core/project/schema.h"
#include "tests/support/bench.h"
#include "tests/support/results.h"
#include "tests/support/saved_forms.h"

namespace visada::test::lessons {
namespace {

using testing::HasSubstr;

Lesson builtIn(const std::string& key)
{
    const std::vector<std::string> paths = builtInLessons();
    return loadLesson(paths.at(static_cast<std::size_t>(std::ranges::find(paths, key, lessonKey) - paths.begin())));
}

double valueIn(const std::string& key, const char* name, const LessonSettings& settings)
{
    const Lesson lesson = builtIn(key);
    return learn::Calculator(lesson, settings).valueOf(name);
}

TEST(Lessons, GiveTheTextbooksFigures)
{
    EXPECT_NEAR(valueIn("decibels", "Pt", {{"P", 2}}), 33.01, 0.005);
    EXPECT_NEAR(valueIn("free-space", "L", {{"f", 1000}, {"d", 1}}), 92.45, 0.005);
    EXPECT_NEAR(valueIn("fresnel-zones", "F1", {{"f", 1000}, {"d", 4}, {"p", 50}}), 17.31, 0.01);
    EXPECT_NEAR(valueIn("curvature", "r", {{"g", -39.25}, {"h", 100}}), 41.2, 0.05);
    EXPECT_NEAR(valueIn("diffraction", "J", {{"e", 0}}), 6.02, 0.02);
    EXPECT_NEAR(valueIn("antennas", "Lp", {{"τ", 45}, {"XPD", 45}}), 3.01, 0.005);
    EXPECT_NEAR(std::log10(valueIn("noise", "BER", {{"n", 2}, {"B", 10}, {"NF", 4}, {"Pr", -99.98 + 13.54}})), -6,
                0.02);
    EXPECT_NEAR(valueIn("contours", "rp", {{"P", 8}, {"h", 150}, {"f", 569}}), 42, 1.5); // ANATEL's class A.
    EXPECT_NEAR(valueIn("guard-intervals", "Rb", {{"g", 8}}), 18.255, 0.002);
    EXPECT_THAT(errorOf([] { valueIn("guard-intervals", "Tg", {{"m", 2.5}}); }), HasSubstr("is not one of: 1, 2, 3"));
    const LessonSettings many{{"n", 10'000}};
    EXPECT_NEAR(valueIn("interference-probability", "p", many), valueIn("interference-probability", "p0", many),
                valueIn("interference-probability", "e", many));
}

TEST(Lessons, WorkAtEverySettingAndTheirFormulasByHandAreTheEngines)
{
    Draw draw(7);
    Progress progress;
    EXPECT_GE(builtInLessons().size(), 12U);
    for (const std::string& path : builtInLessons()) {
        const Lesson lesson = loadLesson(path);
        const Result start = viewLesson(lesson, {}, progress);
        EXPECT_EQ(said(start.notices), "") << path;
        EXPECT_EQ(start.charts.size() + start.levels.size() + (start.profile ? 1 : 0), lesson.plots.size()) << path;
        for (int trial = 0; trial < 12; ++trial) {
            LessonSettings settings;
            for (const Lesson::Variable& v : lesson.variables) {
                const double any = trial < 6 ? std::array{v.from, v.to}.at(draw.below(2)) : draw(v.from, v.to);
                if (v.isControl() && !v.hidden) {
                    settings[v.name] = v.choices.empty() ? any : v.choices[draw.below(v.choices.size())].first;
                }
            }
            EXPECT_EQ(said(viewLesson(lesson, settings, progress).notices, Severity::Failure), "") << path;
        }
    }
}

TEST(Lessons, HaveEveryTextInBothLanguages)
{
    std::vector<std::string> paths = builtInLessons();
    paths.emplace_back(":/resources/glossary.txt");
    for (const std::string& path : paths) {
        for (const learn::FileSection& section : learn::sectionsOf(readTextFile(path))) {
            for (const char* key : {"title", "text", "try", "label", "note", "question", "name"}) {
                const std::vector<learn::Entry> english = section.all(key);
                const std::vector<learn::Entry> portuguese = section.all(key, Language::Portuguese);
                ASSERT_EQ(english.size(), portuguese.size()) << path << ':' << section.line;
                const bool acronym = !english.empty() && english.front().value.size() <= 4;
                EXPECT_TRUE(english.empty() || acronym || portuguese.front().portuguese) << path << ':' << section.line;
            }
        }
    }
}

/// With only the numbers as they are printed, and no engine.
Lesson asAStudentHasIt(Lesson lesson, const Problem& problem)
{
    for (Lesson::Variable& v : lesson.variables) {
        if (const Section::Row* given = problem.given.find(v.name)) {
            v.start =
                parseNumber(Text(Num{given->figures.front().value, given->quantity.decimals}).str()).value_or(NAN);
            v.formula.clear();
        } else {
            v.start = NAN;
            v.formula = v.byHand.empty() ? v.formula : v.byHand;
        }
    }
    return lesson;
}

TEST(Exercises, AreSeededSolvableByHandAndMarked)
{
    for (const std::string& path : builtInLessons()) {
        const Lesson lesson = loadLesson(path);
        const Lesson other = loadLesson(path, Language::Portuguese);
        ASSERT_GE(lesson.exercises.size(), 2U) << path;
        for (std::size_t i = 0; i < lesson.exercises.size(); ++i) {
            std::set<double> answers;
            for (unsigned seed = 1; seed <= 15; ++seed) {
                SCOPED_TRACE(path + ' ' + std::to_string(i));
                const Problem problem = drawProblem(lesson, i, seed);
                const double answer = problem.answer().figures.front().value;
                answers.insert(answer);
                EXPECT_EQ(drawProblem(other, i, seed).answer().figures.front().value, answer);
                const Lesson byHand = asAStudentHasIt(lesson, problem);
                EXPECT_TRUE(
                    mark(problem, formatNumber(learn::Calculator(byHand, {}).valueOf(lesson.exercises[i].answer), -6,
                                               Language::Portuguese))
                        .right);
                EXPECT_TRUE(mark(problem, split(problem.answerText().str(), ' ').front()).right)
                    << problem.answerText().str();
                EXPECT_FALSE(mark(problem, exactNumber(answer + 1.1 * problem.tolerance)).right);
            }
            EXPECT_GE(answers.size(), 3U) << path;
        }
    }
    const Lesson decibels = builtIn("decibels");
    const Problem power = drawProblem(decibels, 0, 1);
    EXPECT_THAT(mark(power, exactNumber(power.answer().figures.front().value - 30)).remark.str(),
                HasSubstr("factor of 1000"));
    EXPECT_THAT(errorOf([&] { mark(power, "many"); }), HasSubstr("\"many\" is not a number in dBm"));
}

constexpr const char* own = "[lesson]\ntitle.pt = Só em português\n\n[control d]\nlabel = d\nfrom = 1\nto = 9,5\n"
                            "[value L]\nlabel = L\nformula = free_space(1000; d)\n  + 1e-3\n";

TEST(LessonFiles, ATeachersOwnIsReadHoweverItWasSaved)
{
    for (const std::string& saved : savedForms(own)) {
        const Lesson lesson = parseLesson(decodeText(saved), "own");
        EXPECT_EQ(lesson.title, "Só em português");
        EXPECT_NEAR(learn::Calculator(lesson, {{"d", 2}}).valueOf("L"), 98.469, 0.001);
    }
}

TEST(LessonFiles, AValueIsHiddenOnlyWhereTheFileSaysYes)
{
    for (const auto& [word, hidden] :
         {std::pair{"yes", true}, {"sim", true}, {"no", false}, {"Não", false}, {"false", false}}) {
        EXPECT_EQ(parseLesson(own + std::string("hidden = ") + word, "own").variable("L").hidden, hidden) << word;
    }
}

TEST(LessonFiles, AMistakeIsNamedWithItsLine)
{
    const auto fault = [](const char* from, const char* to) {
        return errorOf([&] { parseLesson(replaceAll(own, from, to), "own"); });
    };
    EXPECT_THAT(fault("1000; d", "1000; L"), HasSubstr("own: line 10: no control or value above is named \"L\""));
    EXPECT_THAT(fault("1000; d", "1000"), HasSubstr("free_space takes 2 arguments"));
    EXPECT_THAT(fault("d)", "d"), HasSubstr("check its brackets"));
    EXPECT_THAT(fault("from = 1", "form = 1"), HasSubstr("line 6: \"form\" is not one of"));
    EXPECT_THAT(fault("9,5", "0"), HasSubstr("line 4: a control runs from"));
    EXPECT_THAT(fault("[value L]", "[value log]"), HasSubstr("cannot be a name"));
    Progress progress;
    EXPECT_THAT(said(viewLesson(parseLesson(own + std::string("by-hand = 90 + d\n"), "own"), {}, progress).notices),
                HasSubstr("by hand gives 91"));
}

void expectHelp(const std::vector<Field>& fields)
{
    for (const Field& field : fields) {
        EXPECT_GT(field.help.str(Language::English).size(), 5U) << field.key;
        EXPECT_NE(field.help.str(Language::English), field.help.str(Language::Portuguese)) << field.key;
        expectHelp(field.columns);
    }
}

TEST(Help, EveryFieldHasItInBothLanguagesAndTheGlossaryUsesTheFieldsWords)
{
    for (const Schema& schema : allSchemas()) {
        expectHelp(schema.fields);
    }
    EXPECT_EQ(termsIn("A visada do enlace tem desvanecimento no contorno protegido.", Language::Portuguese).size(), 4U);
    EXPECT_EQ(termsIn("Its ERP, not its interpretation.", Language::English).size(), 1U);
}

} // namespace
} // namespace visada::test::lessons
