#include "core/learn/lesson_view.h"

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/coverage/path_figure.h"
#include "core/learn/calculator.h"
#include "core/learn/engine_functions.h"

#include <algorithm>

namespace visada {
namespace {

using learn::Calculator;

Quantity quantityOf(const Lesson::Variable& variable)
{
    return {variable.name, variable.label, variable.unit.c_str(), variable.isControl() ? -7 : variable.decimals};
}

/// NaN where the engine refuses, or the scale cannot show it.
double plotted(Calculator& calculator, const Lesson::Curve& curve, bool logarithmic)
{
    try {
        const double y = calculator.valueOf(curve.value);
        return std::isfinite(y) && std::abs(y) < 1e100 && (!logarithmic || y > 1e-100) ? y : NAN;
    } catch (const Error&) {
        return NAN;
    }
}

Chart chartOf(const Lesson& lesson, const Lesson::Plot& plot, const LessonSettings& settings, Progress& progress)
{
    const Lesson::Variable& x = lesson.variable(plot.x);
    const Lesson::Variable& y = lesson.variable(plot.curves.front().value);
    Chart chart{"plot_" + std::to_string(&plot - lesson.plots.data() + 1), plot.title, quantityOf(x).heading(),
                plot.curves.size() > 1 && !y.unit.empty() ? Text(y.unit) : quantityOf(y).heading(), plot.logY};
    chart.logX = x.logarithmic;
    chart.polar = plot.type == Lesson::Plot::Type::Polar;
    Calculator present(lesson, settings);
    for (const Lesson::Curve& curve : plot.curves) {
        Calculator calculator(lesson, settings);
        for (const auto& [control, formula] : curve.with) {
            calculator.set(control, present.evaluate(formula));
        }
        Chart::Series series{curve.label, {}, curve.with.empty() ? Chart::Style::Line : Chart::Style::Dashed};
        for (int i = 0; i < plot.points; ++i) {
            progress.check();
            const double share = i / (plot.points - 1.0);
            const double at = x.logarithmic ? x.from * std::pow(x.to / x.from, share) : std::lerp(x.from, x.to, share);
            calculator.set(plot.x, at);
            series.points.push_back({at, plotted(calculator, curve, plot.logY)});
        }
        if (std::ranges::any_of(series.points, [](const Chart::Point& point) { return std::isfinite(point.y); })) {
            chart.series.push_back(std::move(series));
        }
    }
    if (const double now = plotted(present, plot.curves.front(), plot.logY);
        !x.hidden && !chart.polar && std::isfinite(now)) {
        chart.series.push_back({Text::tr("As set"), {{present.valueOf(plot.x), now}}, Chart::Style::Markers});
    }
    return chart;
}

/// Level ground with one smooth hill.
ProfileFigure pathOf(const Lesson::Plot& plot, Calculator& calculator)
{
    const auto get = [&](const char* key, double least, double most) {
        const double value = calculator.evaluate(plot.formulas.at(key));
        requireRange(key, value, least, most);
        return value;
    };
    const double km = get("distance", 0.01, 2000);
    const double hillKm = get("hill-at", 0, km);
    const double hillM = get("hill-height", 0, 9000);
    ModelSettings settings{
        {}, Frequency::fromMHz(get("frequency", 1, 1e6)), {get("height-a", 0, 9000)}, {get("height-b", 0, 9000)}};
    settings.deltaN = 157 * (1 - 1 / get("k", 0.1, 1e6));
    Profile profile;
    for (int i = 0; i <= 400; ++i) {
        const double at = km * i / 400;
        profile.push_back({at, hillM * std::exp(-square((at - hillKm) / (0.02 * km)))});
    }
    ProfileFigure figure = pathFigure("A", settings, profile, {});
    figure.masts.back().name = std::string("B");
    return figure;
}

LevelDiagram levelsOf(const Lesson& lesson, const Lesson::Plot& plot, Calculator& calculator)
{
    const auto level = [&](const std::string& formula) {
        const double dbm = calculator.evaluate(formula);
        requireRange(formula, dbm, -1000, 1000);
        return dbm;
    };
    LevelDiagram diagram{plot.title,
                         {},
                         level(plot.formulas.at("threshold-1e3")),
                         level(plot.formulas.at("threshold")),
                         level(plot.formulas.at("threshold")),
                         level(plot.formulas.at("noise"))};
    for (const std::string& step : plot.steps) {
        const double change = level(step);
        const bool first = diagram.steps.empty();
        diagram.steps.push_back({lesson.variable(step.substr(step.starts_with('-') ? 1 : 0)).label, first ? 0 : change,
                                 change + (first ? 0 : diagram.steps.back().levelDbm)});
    }
    return diagram;
}

} // namespace

Section::Row learn::rowOf(const Lesson& lesson, const Lesson::Variable& variable, Calculator& calculator)
{
    Section::Row row{quantityOf(variable), {{.value = calculator.valueOf(variable.name), .note = variable.note}}};
    Figure& figure = row.figures.front();
    for (const auto& [value, words] : variable.choices) {
        figure.words = value == figure.value ? Text(words) : figure.words;
    }
    if (variable.isControl()) {
        return row;
    }
    std::vector<Formula::Variable> inputs;
    for (const std::string& name : namesIn(variable.byHand.empty() ? variable.formula : variable.byHand)) {
        if (isFreeName(name)) {
            const Lesson::Variable& input = lesson.variable(name);
            inputs.push_back({input.name.c_str(), calculator.valueOf(name), input.unit.c_str()});
        }
    }
    figure.formula = {variable.equation.c_str(), inputs};
    for (const std::string& name : namesIn(variable.formula)) {
        if (const auto used = std::ranges::find(engineFunctions(), name, &EngineFunction::name);
            used != engineFunctions().end()) {
            row.quantity.reference = used->reference;
        }
    }
    if (!variable.byHand.empty()) {
        const double byHand = calculator.evaluate(variable.byHand);
        if (!(std::abs(byHand - figure.value) <= 0.002 * std::abs(figure.value) + 0.011)) {
            throw Error(
                Text::tr("The formula by hand gives %1, and the engine %2.", Num{byHand, -5}, Num{figure.value, -5}));
        }
    }
    return row;
}

Section controlSection(const Lesson& lesson, const LessonSettings& settings)
{
    Calculator calculator(lesson, settings);
    Section section{"controls", Text::tr("Controls")};
    for (const Lesson::Variable& variable : lesson.variables) {
        if (variable.isControl() && !variable.hidden) {
            section.rows.push_back(learn::rowOf(lesson, variable, calculator));
        }
    }
    return section;
}

Result viewLesson(const Lesson& lesson, const LessonSettings& settings, Progress& progress)
{
    Calculator calculator(lesson, settings);
    for (const auto& [name, value] : settings) {
        requireRange(name, value, lesson.variable(name).from, lesson.variable(name).to);
    }
    Result result{.title = lesson.title, .sections = {{"values", Text::tr("Results")}}};
    NoticeLog log(result.notices, {}, {});
    const auto attempt = [&](const std::string& label, const std::function<void()>& work) {
        try {
            work();
        } catch (const Error& error) {
            log.fail(Text::join({label, error.text()}, ": "));
        }
    };
    for (const Lesson::Variable& variable : lesson.variables) {
        if (!variable.isControl() && !variable.hidden) {
            std::vector<Section::Row>& rows = result.sections.front().rows;
            rows.push_back({quantityOf(variable), {{}}});
            attempt(variable.label, [&] { rows.back() = learn::rowOf(lesson, variable, calculator); });
        }
    }
    log.addAll(Severity::Warning, calculator.warnings());
    for (const Lesson::Plot& plot : lesson.plots) {
        attempt(plot.title, [&] {
            if (plot.type == Lesson::Plot::Type::Path) {
                result.profile = pathOf(plot, calculator);
            } else if (plot.type == Lesson::Plot::Type::Levels) {
                result.levels.push_back(levelsOf(lesson, plot, calculator));
            } else if (Chart chart = chartOf(lesson, plot, settings, progress); !chart.series.empty()) {
                result.charts.push_back(std::move(chart));
            }
        });
    }
    return result;
}

Text withSymbol(const Text& label, const std::string& symbol)
{
    const bool named = symbol.size() > 2 && std::ranges::count(wordsOf(label.str()), lowered(symbol)) > 0;
    return named ? label : Text::format("%1, %2", label, symbol);
}

} // namespace visada
