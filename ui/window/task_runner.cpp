#include "ui/window/task_runner.h"

#include "core/project/edits.h"
#include "ui/common/widgets.h"

#include <QProgressDialog>

namespace visada {

TaskRunner::TaskRunner(Engine& engine, QWidget* parent)
    : QWidget(parent), m_engine(&engine), m_label(makeLabel()), m_bar(new QProgressBar), m_cancel(new QToolButton)
{
    m_bar->setFixedSize(120, 10);
    m_bar->setTextVisible(false);
    m_cancel->setObjectName("cancelTask");
    m_cancel->setText(qtr("Cancel"));
    m_cancel->setMaximumHeight(20);
    stack(this, QBoxLayout::LeftToRight, {m_label, m_bar, m_cancel})->setSpacing(6);
    connect(m_cancel, &QToolButton::clicked, this, [this] {
        if (isRunning()) {
            stop(std::prev(m_tasks.end()));
            return;
        }
        m_engine->layers().stop();
        if (m_engine->studies().isBusy()) {
            m_engine->studies().stop();
        }
    });
    connect(&engine.document(), &Document::replaced, this, &TaskRunner::stopAll);
    auto* poll = new QTimer(this);
    connect(poll, &QTimer::timeout, this, &TaskRunner::showProgress);
    connect(&engine, &Engine::linkChanged, this, [this] { m_busyTicks = 0; });
    poll->start(100);
    showProgress();
}

bool TaskRunner::isCurrent(const Project& project) const
{
    return differences(project, m_engine->document().project()).empty();
}

void TaskRunner::stop(std::list<Task>::iterator task)
{
    const std::function<void()> stopped = std::move(task->stopped);
    m_tasks.erase(task);
    if (stopped) {
        stopped();
    }
}

void TaskRunner::stopAll()
{
    disconnect(m_engine, &Engine::terrainChanged, this, nullptr); // Those that wait for the terrain.
    while (isRunning()) {
        stop(m_tasks.begin());
    }
}

void TaskRunner::showProgress()
{
    // The engine's work shows only once it has lasted long enough to be noticed.
    m_busyTicks = m_engine->isBusy() ? m_busyTicks + 1 : 0;
    const bool shown = isRunning() || m_busyTicks > 2;
    m_label->setText(isRunning() ? m_tasks.back().title : qtr("Calculating…"));
    m_bar->setValue(qRound(100 * (isRunning() ? m_tasks.back().job.fraction() : m_engine->fraction())));
    m_label->setVisible(shown);
    m_bar->setVisible(shown);
    m_cancel->setVisible(isRunning() || (shown && (m_engine->layers().isComputing() || m_engine->studies().isBusy())));
}

bool runWithProgress(QWidget* parent, const QString& title,
                     const std::function<void(const std::function<void(double)>&)>& write)
{
    QProgressDialog dialog(title, qtr("Cancel"), 0, 1001, parent);
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setMinimumDuration(0);
    dialog.setValue(0);
    try {
        write([&](double share) {
            dialog.setValue(qRound(1000 * share));
            if (dialog.wasCanceled()) {
                throw Cancelled();
            }
        });
    } catch (const Cancelled&) {
        return false;
    }
    return true;
}

} // namespace visada
