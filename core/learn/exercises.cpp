#include "core/learn/exercises.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/learn/calculator.h"
#include "core/units/quantity_text.h"

#include <algorithm>
#include <random>
#include <set>

namespace visada {
namespace {

/// The variables that lead to one, as far back as those that are given.
void collectSteps(const Lesson& lesson, const Lesson::Exercise& exercise, const std::string& name,
                  std::set<std::string>& steps)
{
    const Lesson::Variable& variable = lesson.variable(name);
    if (!steps.insert(name).second || std::ranges::count(exercise.given, name) > 0) {
        return;
    }
    for (const std::string& input : learn::namesIn(variable.byHand.empty() ? variable.formula : variable.byHand)) {
        if (learn::isFreeName(input)) {
            collectSteps(lesson, exercise, input, steps);
        }
    }
}

Text withUnit(const Text& number, const Quantity& quantity)
{
    return Text::join({number, std::string(quantity.unit)}, std::string_view(quantity.unit) == "°" ? "" : "\u00A0");
}

} // namespace

Text Problem::givenText() const
{
    std::vector<Text> parts;
    for (const auto& [quantity, figures] : given.rows) {
        const Figure& figure = figures.front();
        const Text number = withUnit(Num{figure.value, quantity.decimals}, quantity);
        parts.push_back(Text::format("%1\u00A0=\u00A0%2", withSymbol(quantity.label, quantity.key),
                                     figure.words.empty() ? number : Text::format("%1 (%2)", number, figure.words)));
    }
    return Text::join(parts, "; ");
}

Text Problem::answerText() const
{
    const auto& [quantity, figures] = answer();
    return withUnit(Text::format("%1 ± %2", figures.front().shown(quantity.decimals), Num{tolerance, -2}), quantity);
}

Problem drawProblem(const Lesson& lesson, std::size_t exercise, unsigned seed)
{
    const Lesson::Exercise& written = lesson.exercises.at(exercise);
    // The engine's own output is the same everywhere, which the standard's distributions are not.
    std::seed_seq seeds{seed, static_cast<unsigned>(exercise), static_cast<unsigned>(lesson.variables.size())};
    std::mt19937 engine(seeds);
    LessonSettings settings;
    for (const Lesson::Exercise::Draw& draw : written.draws) {
        const auto count = static_cast<unsigned>((draw.to - draw.from) / draw.step + 1e-9) + 1;
        settings[draw.control] = roundTo(draw.from + draw.step * static_cast<double>(engine() % count), 9);
    }
    learn::Calculator calculator(lesson, settings);
    std::set<std::string> steps;
    collectSteps(lesson, written, written.answer, steps);
    Problem problem{written.question, {"given", Text::tr("Given")}, {"solution", Text::tr("Worked solution")}};
    for (const Lesson::Variable& variable : lesson.variables) {
        if (steps.contains(variable.name)) {
            const bool stated = variable.name != written.answer &&
                                (variable.isControl() || std::ranges::count(written.given, variable.name) > 0);
            (stated ? problem.given : problem.solution).rows.push_back(learn::rowOf(lesson, variable, calculator));
        }
    }
    const double answer = problem.answer().figures.front().value;
    if (!std::isfinite(answer)) {
        throw Error(Text::tr("%1: exercise %2 has no answer with these numbers: %3", lesson.source, exercise + 1,
                             problem.givenText()));
    }
    problem.tolerance = written.relative ? written.tolerance / 100 * std::abs(answer) : written.tolerance;
    // The answer is printed finely enough to be marked right itself.
    int& decimals = problem.solution.rows.back().quantity.decimals;
    while (std::abs(decimals) < 10 &&
           std::abs(parseNumber(formatNumber(answer, decimals, Language::English)).value_or(answer) - answer) >
               problem.tolerance / 5) {
        decimals += decimals < 0 ? -1 : 1;
    }
    return problem;
}

Marking mark(const Problem& problem, std::string_view typed)
{
    const std::string unit = problem.answer().quantity.unit;
    const std::optional<double> value = parseQuantity(trimmed(typed), unit);
    if (!value) {
        throw Error(unit.empty() ? Text::tr("\"%1\" is not a number.", abridged(typed))
                                 : Text::tr("\"%1\" is not a number in %2.", abridged(typed), unit));
    }
    const double answer = problem.answer().figures.front().value;
    const auto near = [&](double other) { return std::abs(other - answer) <= problem.tolerance * (1 + 1e-9); };
    if (near(*value)) {
        return {true, Text::tr("Right: %1.", problem.answerText())};
    }
    if (near(-*value)) {
        return {false, Text::tr("Not yet: check the sign.")};
    }
    const bool slipped = unit.starts_with("dB")
                             ? near(*value + 30) || near(*value - 30) || near(*value + 60) || near(*value - 60)
                             : near(*value * 1000) || near(*value / 1000);
    if (slipped) {
        return {false, Text::tr("Not yet: a unit is out by a factor of 1000.")};
    }
    return {false, *value > answer ? Text::tr("Not yet: that is too high.") : Text::tr("Not yet: that is too low.")};
}

} // namespace visada
