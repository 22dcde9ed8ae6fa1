#pragma once

#include "core/learn/lesson.h"

#include <QGridLayout>
#include <QWidget>

namespace visada {

/// A slider and a box, or a list, for each of a lesson's controls.
class LessonControls : public QWidget {
    Q_OBJECT

public:
    /// The lesson must outlive it.
    explicit LessonControls(const Lesson& lesson, QWidget* parent = nullptr);
    const LessonSettings& settings() const { return m_settings; }

Q_SIGNALS:
    void changed();
    void refused(const QString& why);

private:
    void addSlider(QGridLayout& grid, int row, const Lesson::Variable& control);
    void addChoices(QGridLayout& grid, int row, const Lesson::Variable& control);

    LessonSettings m_settings;
};

} // namespace visada
