#pragma once

// What a lesson shows. The results point into the lesson, which must outlive them.

#include "core/base/progress.h"
#include "core/learn/lesson.h"
#include "core/result/result.h"

namespace visada {

namespace learn {
class Calculator;
/// A control's setting, or a value with its working.
Section::Row rowOf(const Lesson& lesson, const Lesson::Variable& variable, Calculator& calculator);
} // namespace learn

/// Every control that has a slider or a list, as it is set.
Section controlSection(const Lesson& lesson, const LessonSettings& settings);

/// The section "values", and the figures. Throws an Error for a setting beyond its control's range; what the engine
/// refuses is a failure among the notices.
Result viewLesson(const Lesson& lesson, const LessonSettings& settings, Progress& progress);

/// "Path length, d"; a label that holds its symbol already stays as it is.
Text withSymbol(const Text& label, const std::string& symbol);

} // namespace visada
