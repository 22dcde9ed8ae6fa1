#pragma once

// A lesson as its file gives it, in one language. docs/teaching.md describes the file.

#include "core/base/text.h"

#include <map>

namespace visada {

struct Lesson {
    /// A control, which has a range, or a value, which has a formula.
    struct Variable {
        std::string name;
        std::string label;
        std::string unit;
        bool hidden = false;
        double from = 0;
        double to = 0;
        double start = 0;
        double step = 0;
        bool logarithmic = false;
        std::vector<std::pair<double, std::string>> choices;
        std::string formula;
        std::string byHand;   ///< The same with no function of the engine.
        std::string equation; ///< As it is shown.
        std::string note;
        int decimals = 2;

        bool isControl() const { return formula.empty(); }
    };

    struct Curve {
        std::string value;
        std::string label;
        std::vector<std::pair<std::string, std::string>> with; ///< Controls, each with a formula in its place.
    };

    struct Plot {
        enum class Type { Curves, Polar, Path, Levels };
        Type type = Type::Curves;
        std::string title;
        std::string x;
        bool logY = false;
        int points = 200;
        std::vector<Curve> curves;
        std::map<std::string, std::string> formulas; ///< Of a path or a level diagram, by key.
        std::vector<std::string> steps;              ///< Of a level diagram: names, a loss with a minus in front.
    };

    struct Exercise {
        struct Draw {
            std::string control;
            double from = 0;
            double to = 0;
            double step = 1;
        };
        std::string question;
        std::vector<Draw> draws;
        std::vector<std::string> given; ///< Values that the question states.
        std::string answer;
        double tolerance = 0;
        bool relative = false; ///< The tolerance is a percentage of the answer.
    };

    std::string source;
    std::string title;
    std::vector<std::string> paragraphs;
    std::vector<std::string> trials; ///< Things to try with the controls.
    std::vector<Variable> variables;
    std::vector<Plot> plots;
    std::vector<Exercise> exercises;

    /// Throws an Error where there is none.
    const Variable& variable(std::string_view name) const;
};

/// The controls' values by their names. One that is absent has its start.
using LessonSettings = std::map<std::string, double>;

/// Throws an Error naming the file, the line and the cause.
Lesson parseLesson(std::string_view text, const std::string& source, Language language = currentLanguage());
Lesson loadLesson(const std::string& path, Language language = currentLanguage());

/// The paths of the built-in lessons, in the order of a course.
std::vector<std::string> builtInLessons();
/// "free-space" for the path of a lesson called 02-free-space.lesson.
std::string lessonKey(const std::string& path);

} // namespace visada
