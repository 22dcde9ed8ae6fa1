#pragma once

#include "core/learn/exercises.h"

#include <QScrollArea>
#include <QSpinBox>

namespace visada {

/// A lesson's exercises for one sheet number, each with a checked answer and its worked solution.
class ExercisePage : public QWidget {
public:
    ExercisePage(std::shared_ptr<const Lesson> lesson, int sheet, QWidget* parent = nullptr);
    int sheet() const { return m_sheet->value(); }

private:
    void showProblems();
    QWidget* card(std::size_t index);

    std::shared_ptr<const Lesson> m_lesson;
    QSpinBox* m_sheet;
    QScrollArea* m_scroll;
};

} // namespace visada
