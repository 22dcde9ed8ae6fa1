#pragma once

#include "core/learn/lesson.h"
#include "ui/common/widgets.h"
#include "ui/document/job.h"

#include <QFileSystemWatcher>
#include <QListWidget>
#include <QTabWidget>

namespace visada {

class ExercisePage;
class LessonPage;

/// The lessons, their exercises and the glossary, in a window of their own.
class LearnWindow : public QWidget {
public:
    explicit LearnWindow(QWidget* parent);

    /// Adds a teacher's file to the list and shows it. It is read again whenever it is saved.
    void openLesson(const QString& path);
    void showGlossary();
    bool isBusy() const;

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* sideBar();
    void addEntry(const QString& path);
    void showLesson();
    void saveCopy();
    void printHandout();
    void printClasswork();
    void report(const std::function<void()>& write);

    QListWidget* m_list;
    QTabWidget* m_tabs;
    InfoBar* m_messages;
    std::shared_ptr<const Lesson> m_lesson;
    LessonPage* m_page = nullptr;
    ExercisePage* m_exercises = nullptr;
    QFileSystemWatcher m_watcher;
    Job m_job;
};

} // namespace visada
