#pragma once

#include "ui/document/engine.h"

#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

#include <list>

namespace visada {

/// Runs the long tasks that the user asks for, side by side. The status bar shows the progress of the newest, or else
/// the engine's, and cancels it. Another project cancels them all.
class TaskRunner : public QWidget {
    Q_OBJECT

public:
    explicit TaskRunner(Engine& engine, QWidget* parent = nullptr);

    /// Runs work(project, environment, progress) on a snapshot, and again if either changes before it ends.
    template <class Work, class Done>
    void study(const QString& title, const Work& work, const Done& done)
    {
        const std::shared_ptr<const Environment> environment = m_engine->environment();
        if (!environment) {
            connect(
                m_engine, &Engine::terrainChanged, this, [=, this] { study(title, work, done); },
                Qt::SingleShotConnection);
            return;
        }
        const Project project = m_engine->document().project();
        run(
            title, [=](Progress& progress) { return work(project, *environment, progress); },
            [=, this](auto&& value) {
                if (isCurrent(project) && m_engine->environment() == environment) {
                    done(std::forward<decltype(value)>(value));
                } else {
                    study(title, work, done);
                }
            });
    }

    /// Runs work(progress), which does not depend on the project. `stopped` is called if it fails or is cancelled.
    template <class Work, class Done>
    void run(const QString& title, Work work, Done done, std::function<void()> stopped = {})
    {
        const auto task = m_tasks.emplace(m_tasks.end());
        task->title = title;
        task->stopped = std::move(stopped);
        task->job.start(
            std::move(work),
            [this, task, done = std::move(done)](auto&& value) {
                m_tasks.erase(task);
                done(std::forward<decltype(value)>(value));
            },
            [this, task](const Text& fault) {
                stop(task);
                Q_EMIT failed(QString::fromStdString(fault.str()));
            });
    }

    bool isRunning() const { return !m_tasks.empty(); }

Q_SIGNALS:
    void failed(const QString& message);

private:
    struct Task {
        QString title;
        std::function<void()> stopped;
        Job job;
    };

    bool isCurrent(const Project& project) const;
    void stop(std::list<Task>::iterator task);
    void stopAll();
    void showProgress();

    Engine* m_engine;
    std::list<Task> m_tasks;
    QLabel* m_label;
    QProgressBar* m_bar;
    QToolButton* m_cancel;
    int m_busyTicks = 0;
};

/// Runs painting that must stay on the window's thread behind a progress dialog that keeps the window alive.
/// `write` gets a function to call with the share done. Returns false if it was cancelled; an Error passes through.
bool runWithProgress(QWidget* parent, const QString& title,
                     const std::function<void(const std::function<void(double)>&)>& write);

} // namespace visada
