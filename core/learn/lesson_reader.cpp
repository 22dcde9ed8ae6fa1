#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/learn/calculator.h"
#include "core/learn/sections.h"

#include <QDir>

#include <algorithm>
#include <span>

namespace visada {
namespace {

using learn::Entry;
using learn::FileSection;

constexpr std::size_t largestLessonBytes = 256 << 10;
constexpr std::size_t mostSections = 200;

bool isOn(const Entry& flag)
{
    const std::string word = folded(flag.value);
    return !word.empty() && word != "no" && word != "nao" && word != "false" && word != "0";
}

class LessonReader {
public:
    LessonReader(std::string source, Language language) : m_lesson{std::move(source)}, m_language(language) {}

    Lesson read(const std::vector<FileSection>& sections)
    {
        if (sections.empty() || sections.front().kind != "lesson" || sections.size() > mostSections) {
            throw Error(Text::tr("a lesson begins with [lesson], and has at most %1 sections.", mostSections));
        }
        readText(sections.front());
        for (const FileSection& section : std::span(sections).subspan(1)) {
            if (section.kind == "control" || section.kind == "value") {
                readVariable(section);
            } else if (section.kind == "exercise") {
                readExercise(section);
            } else {
                readPlot(section);
            }
        }
        return m_lesson;
    }

private:
    /// Names the entry's line in whatever the work throws.
    template <class Work>
    static void at(const Entry& entry, const Work& work)
    {
        try {
            work();
        } catch (const Error& error) {
            entry.fail(error.text());
        }
    }

    /// A formula may use only what stands above it, so none can lead back to itself.
    std::string formulaOf(const Entry& entry, const std::string& formula) const
    {
        at(entry, [&] { learn::requireFormula(m_lesson, formula); });
        return formula;
    }

    std::string nameOf(const Entry& entry, std::string_view name, bool control = false) const
    {
        at(entry, [&] {
            if (!m_lesson.variable(trimmed(name)).isControl() && control) {
                throw Error(Text::tr("\"%1\" is not a control.", trimmed(name)));
            }
        });
        return std::string(trimmed(name));
    }

    void readText(const FileSection& section)
    {
        section.allowOnly("title text try");
        m_lesson.title = section.required("title", m_language).value;
        std::ranges::transform(section.all("text", m_language), std::back_inserter(m_lesson.paragraphs), &Entry::value);
        std::ranges::transform(section.all("try", m_language), std::back_inserter(m_lesson.trials), &Entry::value);
    }

    void readControl(const FileSection& section, Lesson::Variable& control) const
    {
        section.allowOnly("label unit hidden from to start step scale choice");
        for (const Entry& choice : section.all("choice", m_language)) {
            const std::size_t colon = std::min(choice.value.find(':'), choice.value.size());
            const double value = Entry{choice.line, {}, choice.value.substr(0, colon)}.number();
            control.choices.emplace_back(
                value, trimmed(colon < choice.value.size() ? choice.value.substr(colon + 1) : choice.value));
        }
        if (control.choices.empty()) {
            control.from = section.required("from").number();
            control.to = section.required("to").number();
        } else {
            control.from = std::ranges::min(control.choices).first;
            control.to = std::ranges::max(control.choices).first;
        }
        control.start = section.one("start").line > 0 ? section.one("start").number() : control.from;
        control.step = section.one("step").line > 0 ? section.one("step").number() : 0;
        control.logarithmic = lowered(section.one("scale").value) == "log";
        if (control.from >= control.to || control.start < control.from || control.start > control.to ||
            control.step < 0 || (control.logarithmic && control.from <= 0) ||
            (!control.choices.empty() &&
             std::ranges::count(control.choices, control.start, &std::pair<double, std::string>::first) == 0)) {
            Entry{section.line}.fail(Text::tr("a control runs from a lower value to a higher one, above 0 on a log "
                                              "scale, and starts at one that it can have."));
        }
    }

    void readValue(const FileSection& section, Lesson::Variable& value) const
    {
        section.allowOnly("label unit hidden formula by-hand note decimals");
        value.formula = formulaOf(section.required("formula"), section.required("formula").value);
        if (const Entry byHand = section.one("by-hand"); byHand.line > 0) {
            value.byHand = formulaOf(byHand, byHand.value);
        }
        value.equation =
            value.name + " = " +
            replaceAll(replaceAll(value.byHand.empty() ? value.formula : value.byHand, "*", "·"), "-", "−");
        value.note = section.one("note", m_language).value;
        if (const Entry decimals = section.one("decimals"); decimals.line > 0) {
            at(decimals, [&] { requireRange("decimals", parseNumber(decimals.value).value_or(NAN), -10, 10); });
            value.decimals = static_cast<int>(decimals.number());
        }
    }

    void readVariable(const FileSection& section)
    {
        if (!learn::isFreeName(section.name) ||
            std::ranges::count(m_lesson.variables, section.name, &Lesson::Variable::name) > 0) {
            Entry{section.line}.fail(
                Text::tr("\"%1\" cannot be a name: it must be a word that is not taken.", abridged(section.name)));
        }
        Lesson::Variable variable{section.name, section.required("label", m_language).value, section.one("unit").value,
                                  isOn(section.one("hidden"))};
        section.kind == "control" ? readControl(section, variable) : readValue(section, variable);
        m_lesson.variables.push_back(std::move(variable));
    }

    /// "L", or "L with f = 2*f, d = 10: Twice the frequency".
    Lesson::Curve curveOf(const Entry& entry) const
    {
        const std::size_t colon = std::min(entry.value.rfind(": "), entry.value.size());
        const std::string body = entry.value.substr(0, colon);
        const std::size_t with = std::min(body.find(" with "), body.size());
        Lesson::Curve curve{nameOf(entry, body.substr(0, with))};
        curve.label = colon < entry.value.size() ? entry.value.substr(colon + 2) : m_lesson.variable(curve.value).label;
        for (const std::string& setting :
             with < body.size() ? split(body.substr(with + 6), ',') : std::vector<std::string>()) {
            const std::size_t equals = std::min(setting.find('='), setting.size());
            curve.with.emplace_back(nameOf(entry, setting.substr(0, equals), true),
                                    formulaOf(entry, setting.substr(std::min(equals + 1, setting.size()))));
        }
        return curve;
    }

    void readPlot(const FileSection& section)
    {
        static const std::map<std::string, std::pair<Lesson::Plot::Type, std::string>> types{
            {"plot", {Lesson::Plot::Type::Curves, ""}},
            {"polar", {Lesson::Plot::Type::Polar, ""}},
            {"path", {Lesson::Plot::Type::Path, "distance frequency height-a height-b k hill-at hill-height"}},
            {"levels", {Lesson::Plot::Type::Levels, "threshold threshold-1e3 noise"}}};
        if (!types.contains(section.kind)) {
            Entry{section.line}.fail(Text::tr("\"%1\" is not one of: %2.", abridged(section.kind),
                                              "control, value, plot, polar, path, levels, exercise"));
        }
        const auto& [type, keys] = types.at(section.kind);
        Lesson::Plot plot{type, section.one("title", m_language).value};
        if (keys.empty()) {
            section.allowOnly("title x curve scale points");
            plot.x = nameOf(section.required("x"), section.required("x").value, true);
            plot.logY = lowered(section.one("scale").value) == "log";
            if (const Entry points = section.one("points"); points.line > 0) {
                at(points, [&] { requireRange("points", parseNumber(points.value).value_or(NAN), 2, 2000); });
                plot.points = static_cast<int>(points.number());
            }
            std::ranges::transform(section.all("curve", m_language), std::back_inserter(plot.curves),
                                   [&](const Entry& e) { return curveOf(e); });
        } else {
            section.allowOnly(keys + (type == Lesson::Plot::Type::Levels ? " title step" : ""));
            for (const std::string& key : split(keys, ' ')) {
                plot.formulas[key] = formulaOf(section.required(key), section.required(key).value);
            }
            for (const Entry& step : section.all("step")) {
                const bool loss = step.value.starts_with('-');
                plot.steps.push_back((loss ? "-" : "") + nameOf(step, step.value.substr(loss ? 1 : 0)));
            }
        }
        if (const std::size_t parts = plot.curves.size() + plot.steps.size();
            type != Lesson::Plot::Type::Path && (parts == 0 || parts > 12)) {
            Entry{section.line}.fail(Text::tr("a figure needs from 1 to 12 curves or steps."));
        }
        m_lesson.plots.push_back(std::move(plot));
    }

    /// "d: 5 to 40 by 1".
    Lesson::Exercise::Draw drawOf(const Entry& entry) const
    {
        std::vector<std::string> words = split(replaceAll(entry.value, ":", " "), ' ');
        std::erase(words, "");
        if (words.size() != 6 || words[2] != "to" || words[4] != "by") {
            entry.fail(Text::tr("write a draw as \"d: 5 to 40 by 1\"."));
        }
        const auto number = [&](std::size_t word) { return Entry{entry.line, {}, words[word]}.number(); };
        Lesson::Exercise::Draw draw{nameOf(entry, words[0], true), number(1), number(3), number(5)};
        const Lesson::Variable& control = m_lesson.variable(draw.control);
        at(entry, [&] {
            requireRange(draw.control, draw.from, control.from, control.to);
            requireRange(draw.control, draw.to, draw.from, control.to);
            requireRange("by", draw.step, std::max(1e-9, (draw.to - draw.from) / 1e6), 1e12);
        });
        return draw;
    }

    void readExercise(const FileSection& section)
    {
        section.allowOnly("question draw given answer tolerance");
        Lesson::Exercise exercise{section.required("question", m_language).value};
        std::ranges::transform(section.all("draw"), std::back_inserter(exercise.draws),
                               [&](const Entry& e) { return drawOf(e); });
        std::ranges::transform(section.all("given"), std::back_inserter(exercise.given),
                               [&](const Entry& e) { return nameOf(e, e.value); });
        exercise.answer = nameOf(section.required("answer"), section.required("answer").value);
        Entry tolerance = section.required("tolerance");
        exercise.relative = tolerance.value.ends_with('%');
        tolerance.value.resize(tolerance.value.size() - (exercise.relative ? 1 : 0));
        exercise.tolerance = std::abs(tolerance.number());
        m_lesson.exercises.push_back(std::move(exercise));
    }

    Lesson m_lesson;
    Language m_language;
};

} // namespace

const Lesson::Variable& Lesson::variable(std::string_view name) const
{
    const auto found = std::ranges::find(variables, name, &Variable::name);
    if (found == variables.end()) {
        throw Error(Text::tr("no control or value above is named \"%1\".", abridged(name)));
    }
    return *found;
}

Lesson parseLesson(std::string_view text, const std::string& source, Language language)
{
    try {
        if (text.size() > largestLessonBytes) {
            throw Error(Text::tr("it is larger than a lesson's limit of %1 kB.", largestLessonBytes >> 10U));
        }
        return LessonReader(source, language).read(learn::sectionsOf(text));
    } catch (const Error& error) {
        throw error.about(source);
    }
}

Lesson loadLesson(const std::string& path, Language language)
{
    return parseLesson(readTextFile(path), path, language);
}

std::vector<std::string> builtInLessons()
{
    std::vector<std::string> paths;
    for (const QFileInfo& file : QDir(":/resources/lessons").entryInfoList({"*.lesson"}, QDir::Files, QDir::Name)) {
        paths.push_back(file.filePath().toStdString());
    }
    return paths;
}

std::string lessonKey(const std::string& path)
{
    const std::string stem = stemOf(path);
    return stem.substr(std::min(stem.find_first_not_of("0123456789-"), stem.size()));
}

} // namespace visada
