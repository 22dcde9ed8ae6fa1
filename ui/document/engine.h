#pragma once

#include "core/explain/checklist.h"
#include "core/link/link_study.h"
#include "ui/document/document.h"
#include "ui/document/study_engine.h"

#include <QTimer>

namespace visada {

/// The current link, ready to show.
struct LinkView {
    LinkOutcome outcome;
    Result result;
    std::vector<ChecklistStep> checklist;
};

/// The whole network, ready to show.
struct NetworkView {
    NetworkOutcome outcome;
    Notices notices;             ///< The gravest first.
    std::vector<Table> overview; ///< Of links, routes and sectors.
    Table matrix;
};

/// Keeps the results in step with the document, on worker threads. The current link is recomputed at once, and the
/// whole network a moment after the last edit.
class Engine : public QObject {
    Q_OBJECT

public:
    explicit Engine(Document& document);

    Document& document() const { return *m_document; }
    LayerEngine& layers() { return m_layers; }
    StudyEngine& studies() { return m_studies; }
    /// Each of these is null until it has been worked out.
    const std::shared_ptr<const Environment>& environment() const { return m_environment; }
    const std::shared_ptr<const LinkView>& link() const { return m_link; }
    const std::shared_ptr<const NetworkView>& network() const { return m_network; }
    /// False while link() is still that of an earlier selection or edit.
    bool isLinkCurrent() const { return m_link && !m_linkJob.isRunning(); }
    /// Why the terrain could not be opened; empty where it was.
    const Text& terrainFault() const { return m_terrainFault; }
    /// The newest verdict of a link or route.
    Verdict verdictOf(const ItemRef& ref) const;

    /// False once all results are those of the present project.
    bool isBusy() const
    {
        return m_terrainJob.isRunning() || m_linkJob.isRunning() || m_networkJob.isRunning() ||
               m_networkDelay.isActive() || m_layers.isBusy() || m_studies.isBusy();
    }
    double fraction() const
    {
        return m_layers.isComputing() ? m_layers.fraction() : std::max(m_studies.fraction(), m_networkJob.fraction());
    }

    /// Opens the terrain again, as after a download.
    void reloadTerrain();

    /// One step of a drag. While the last step's result is on its way this one waits, briefly, so that results follow
    /// the mouse however fast it reports. All steps up to finishDrag() are one undo step.
    void drag(const QString& title, Document::Change change);
    void finishDrag();

Q_SIGNALS:
    void terrainChanged();
    void linkChanged();
    void networkChanged();
    void failed(const QString& message);

private:
    void onChanged(const Project& before);
    void forgetResults();
    void recompute();
    void startLink();
    void startNetwork();
    void applyDrag();

    Document* m_document;
    LayerEngine m_layers;
    StudyEngine m_studies;
    std::shared_ptr<const Environment> m_environment;
    std::shared_ptr<const LinkView> m_link;
    std::shared_ptr<const NetworkView> m_network;
    Text m_terrainFault;
    Job m_terrainJob;
    Job m_linkJob;
    Job m_networkJob;
    QTimer m_networkDelay;
    QTimer m_dragDelay;
    bool m_dragging = false;
    QString m_dragTitle;
    Document::Change m_dragStep;
};

} // namespace visada
