#pragma once

// A lesson's formulas, evaluated by muparser.

#include "core/learn/lesson.h"

#include <memory>

namespace visada::learn {

/// True for a word that is neither a function nor a constant.
bool isFreeName(std::string_view name);
/// The words of a formula, each once.
std::vector<std::string> namesIn(std::string_view formula);
/// Throws an Error unless the formula is well formed and uses only what the lesson has so far.
void requireFormula(const Lesson& lesson, const std::string& formula);

/// Not thread-safe. The lesson must outlive it.
class Calculator {
public:
    Calculator(const Lesson& lesson, const LessonSettings& settings);
    ~Calculator();
    Calculator(const Calculator&) = delete;
    Calculator& operator=(const Calculator&) = delete;

    void set(const std::string& control, double value);
    /// Throws an Error where the engine refuses its input.
    double evaluate(const std::string& formula);
    double valueOf(const std::string& name);
    /// The engine's warnings so far, each once.
    const std::vector<Text>& warnings() const { return m_warnings; }

private:
    struct Compiled;
    friend void requireFormula(const Lesson& lesson, const std::string& formula);
    Compiled& compile(const std::string& formula);

    const Lesson* m_lesson;
    std::vector<double> m_values; ///< By the lesson's variables.
    std::vector<bool> m_known;
    std::map<std::string, std::unique_ptr<Compiled>> m_compiled;
    std::vector<Text> m_warnings;
    bool m_checking = false; ///< The engine is not called.
};

} // namespace visada::learn
