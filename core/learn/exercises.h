#pragma once

#include "core/learn/lesson_view.h"

namespace visada {

/// An exercise with its numbers drawn. It points into the lesson, which must outlive it.
struct Problem {
    Text question;
    Section given;
    Section solution; ///< Step by step; its last row is the answer.
    double tolerance = 0;

    const Section::Row& answer() const { return solution.rows.back(); }
    /// "f = 7500 MHz; d = 12 km", with their labels.
    Text givenText() const;
    /// The answer with its unit and tolerance.
    Text answerText() const;
};

/// One seed gives the same numbers on any machine and in either language. Throws an Error where the engine refuses
/// them.
Problem drawProblem(const Lesson& lesson, std::size_t exercise, unsigned seed);

struct Marking {
    bool right = false;
    Text remark; ///< Where a usual slip explains a wrong answer, it says which.
};

/// Takes either decimal mark, and a unit. Throws an Error for text that is no number.
Marking mark(const Problem& problem, std::string_view typed);

} // namespace visada
