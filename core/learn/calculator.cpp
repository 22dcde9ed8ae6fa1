#include "core/learn/calculator.h"

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/learn/engine_functions.h"
#include "core/units/units.h"

#include <muParser.h>

#include <algorithm>
#include <functional>

namespace visada::learn {
namespace {

constexpr std::size_t longestFormula = 500;

using Plain = double (*)(double);

/// Angles are in degrees, as in every formula that Visada shows.
const std::map<std::string, Plain, std::less<>>& plainFunctions()
{
    static const std::map<std::string, Plain, std::less<>> all{
        {"log", [](double x) { return std::log10(x); }},
        {"ln", [](double x) { return std::log(x); }},
        {"exp", [](double x) { return std::exp(x); }},
        {"sqrt", [](double x) { return std::sqrt(x); }},
        {"abs", [](double x) { return std::abs(x); }},
        {"round", [](double x) { return std::round(x); }},
        {"sin", [](double x) { return std::sin(toRadians(x)); }},
        {"cos", [](double x) { return std::cos(toRadians(x)); }},
        {"tan", [](double x) { return std::tan(toRadians(x)); }},
        {"atan", [](double x) { return toDegrees(std::atan(x)); }},
        {"Q", [](double x) { return std::erfc(x / std::numbers::sqrt2) / 2; }}};
    return all;
}

/// The length of the word that starts the text: Latin or Greek letters, then digits and underscores too.
std::size_t wordLength(std::string_view text)
{
    std::size_t length = 0;
    while (length < text.size()) {
        const auto c = static_cast<unsigned char>(text[length]);
        if ((c == 0xCE || c == 0xCF) && length + 1 < text.size()) {
            length += 2;
        } else if (c < 0x80 && (std::isalpha(c) != 0 || (length > 0 && (std::isdigit(c) != 0 || c == '_')))) {
            ++length;
        } else {
            break;
        }
    }
    return length;
}

/// The formula with each word replaced.
std::string respelled(std::string_view formula, const std::function<std::string(std::string_view)>& spell)
{
    std::string out;
    while (!formula.empty()) {
        // The e of 1e-6 belongs to its number.
        const bool exponent =
            !out.empty() && std::isdigit(static_cast<unsigned char>(out.back())) != 0 && formula.starts_with('e');
        const std::size_t length = exponent ? 0 : wordLength(formula);
        out += length > 0 ? spell(formula.substr(0, length)) : std::string(1, formula.front());
        formula.remove_prefix(std::max<std::size_t>(1, length));
    }
    return out;
}

const EngineFunction* engineFunction(std::string_view name)
{
    const auto found = std::ranges::find(engineFunctions(), name, &EngineFunction::name);
    return found == engineFunctions().end() ? nullptr : &*found;
}

} // namespace

struct Calculator::Compiled {
    struct Call {
        const EngineFunction* function;
        Calculator* owner;
    };

    static double call(void* data, const double* arguments, int count)
    {
        const auto [function, owner] = *static_cast<Call*>(data);
        const std::span given(arguments, static_cast<std::size_t>(count));
        if (count != function->arguments) {
            throw Error(Text::tr("%1 takes %2 arguments, parted by semicolons.", function->name, function->arguments));
        }
        if (owner->m_checking || !std::ranges::all_of(given, [](double x) { return std::isfinite(x); })) {
            return NAN;
        }
        std::vector<Text> warnings;
        const double value = function->call(given, warnings);
        std::ranges::copy_if(warnings, std::back_inserter(owner->m_warnings),
                             [known = &owner->m_warnings](const Text& w) {
                                 return known->size() < 10 && std::ranges::count(*known, w) == 0;
                             });
        return value;
    }

    mu::Parser parser;
    std::vector<std::string> inputs;
    std::map<std::string, Call> calls;
};

bool isFreeName(std::string_view name)
{
    return !name.empty() && wordLength(name) == name.size() && name != "pi" && name != "π" && name != "min" &&
           name != "max" && !plainFunctions().contains(name) && engineFunction(name) == nullptr;
}

std::vector<std::string> namesIn(std::string_view formula)
{
    std::vector<std::string> names;
    respelled(formula, [&](std::string_view word) {
        if (std::ranges::count(names, word) == 0) {
            names.emplace_back(word);
        }
        return " ";
    });
    return names;
}

void requireFormula(const Lesson& lesson, const std::string& formula)
{
    Calculator calculator(lesson, {});
    calculator.m_checking = true;
    calculator.m_known.assign(calculator.m_known.size(), true);
    calculator.evaluate(formula);
}

Calculator::Calculator(const Lesson& lesson, const LessonSettings& settings) : m_lesson(&lesson)
{
    for (const Lesson::Variable& variable : lesson.variables) {
        m_values.push_back(variable.start);
        m_known.push_back(variable.isControl());
    }
    for (const auto& [name, value] : settings) {
        set(name, value);
    }
}

Calculator::~Calculator() = default;

void Calculator::set(const std::string& control, double value)
{
    const Lesson::Variable& variable = m_lesson->variable(control);
    if (!variable.isControl()) {
        throw Error(Text::tr("\"%1\" is not a control.", control));
    }
    m_values[static_cast<std::size_t>(&variable - m_lesson->variables.data())] = value;
    for (std::size_t i = 0; i < m_known.size(); ++i) {
        m_known[i] = m_lesson->variables[i].isControl();
    }
}

Calculator::Compiled& Calculator::compile(const std::string& formula)
{
    if (const auto known = m_compiled.find(formula); known != m_compiled.end()) {
        return *known->second;
    }
    if (formula.size() > longestFormula || formula.find_first_of("=\",") != std::string::npos) {
        throw Error(
            Text::tr("a formula has at most %1 characters, decimal points, semicolons between arguments, and no =.",
                     longestFormula));
    }
    auto compiled = std::make_unique<Compiled>();
    mu::Parser& parser = compiled->parser;
    parser.ClearFun();
    parser.ClearConst();
    parser.SetArgSep(';');
    parser.DefineConst("pi", pi);
    parser.DefineFun("min", +[](double a, double b) { return std::isnan(b) ? b : std::min(a, b); });
    parser.DefineFun("max", +[](double a, double b) { return std::isnan(b) ? b : std::max(a, b); });
    const std::string plain = replaceAll(replaceAll(replaceAll(formula, "·", "*"), "−", "-"), "√", " sqrt");
    parser.SetExpr(respelled(plain, [&](std::string_view view) {
        std::string word(view == "π" ? "pi" : view);
        if (const EngineFunction* function = engineFunction(word)) {
            parser.DefineFunUserData(word, Compiled::call,
                                     &compiled->calls.try_emplace(word, Compiled::Call{function, this}).first->second,
                                     false);
        } else if (plainFunctions().contains(word)) {
            parser.DefineFun(word, plainFunctions().at(word));
        } else if (isFreeName(word)) {
            const auto index = static_cast<std::size_t>(&m_lesson->variable(word) - m_lesson->variables.data());
            compiled->inputs.push_back(word);
            word = "v_" + std::to_string(index) + '_';
            parser.DefineVar(word, &m_values[index]);
        }
        return word;
    }));
    return *(m_compiled[formula] = std::move(compiled));
}

double Calculator::evaluate(const std::string& formula)
{
    try {
        const Compiled& compiled = compile(formula);
        for (const std::string& input : compiled.inputs) {
            valueOf(input);
        }
        const double value = compiled.parser.Eval();
        if (compiled.parser.GetNumResults() == 1) {
            return value;
        }
    } catch (const mu::ParserError&) {
        m_compiled.erase(formula);
    }
    throw Error(Text::tr("\"%1\" is not a formula: check its brackets and operators.", abridged(trimmed(formula))));
}

double Calculator::valueOf(const std::string& name)
{
    const Lesson::Variable& variable = m_lesson->variable(name);
    const auto index = static_cast<std::size_t>(&variable - m_lesson->variables.data());
    if (!m_known[index]) {
        m_values[index] = evaluate(variable.formula);
        m_known[index] = true;
    }
    return m_values[index];
}

} // namespace visada::learn
