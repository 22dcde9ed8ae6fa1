#pragma once

#include "core/learn/exercises.h"
#include "ui/report/pages.h"

namespace visada {

/// A handout: the text, the settings, the values with their working, and the figures.
Pages layOutLesson(const Lesson& lesson, const LessonSettings& settings, Progress& progress);

struct Classwork {
    std::vector<std::shared_ptr<const Lesson>> lessons;
    int students = 30;
    unsigned firstSheet = 1; ///< A sheet's number is the seed of its exercises.
    std::string title;
};

struct ClassPages {
    Pages worksheets; ///< Each student's begins on a new page.
    Pages key;        ///< Every sheet's answers, and the first sheet's worked solutions.
};

/// Throws an Error where the lessons have no exercise.
ClassPages layOutClasswork(const Classwork& work, Progress& progress);
/// Writes worksheets.pdf and answer-key.pdf, and returns their paths.
std::vector<std::string> writeClasswork(const ClassPages& pages, const std::string& folder,
                                        const std::function<void(double)>& onPage = {});

} // namespace visada
