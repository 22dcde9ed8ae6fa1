#pragma once

#include "core/studies/studies.h"
#include "ui/document/layer_engine.h"

namespace visada {

struct Scenario;

/// Keeps the study of one item, the last one selected that has one, in step with the document.
class StudyEngine : public QObject {
    Q_OBJECT

public:
    StudyEngine(Document& document, LayerEngine& layers);

    /// Starts again, as on a new terrain.
    void recompute();
    /// Stops until the next change.
    void stop();

    const std::optional<ItemRef>& current() const { return m_current; }
    /// True while the user works on it, and not on links or layers.
    bool hasFocus() const { return m_focus; }
    /// The scenario that the user works on; null for none.
    const Scenario* focusedScenario() const;
    /// True while that is a scenario on level ground, which uses no terrain.
    bool isOnLevelGround() const;
    /// Null until it is worked out, and where that fails. While isBusy() it may be that of a moment before, or a part
    /// of the run.
    const std::shared_ptr<const Study>& study() const { return m_study; }
    /// Why there is none.
    Text whyNone() const;
    Notices notices() const;

    /// Works out more about a row or a shape, now and after every change.
    void open(const std::string& detail);
    const std::string& detailKey() const { return m_detailKey; }
    /// Null until it is worked out. Where that fails it holds only the cause, as a notice.
    const std::shared_ptr<const Result>& detail() const { return m_detail; }

    bool isBusy() const { return m_job.isRunning() || m_detailJob.isRunning(); }
    double fraction() const { return m_job.fraction(); }

Q_SIGNALS:
    void changed();
    void detailChanged();
    void focusChanged();

private:
    void follow();
    void onChanged(const Project& before);
    void start();
    void finish(std::shared_ptr<const Study> study, const Text& fault);
    void startDetail();
    void takePartial();
    /// The study to show for a selection, if it calls for one.
    std::optional<ItemRef> subjectOf(const Selection& selection) const;

    Document* m_document;
    LayerEngine* m_layers;
    std::optional<ItemRef> m_current;
    bool m_focus = false;
    bool m_outdated = false; ///< The project has changed since the last run began.
    std::shared_ptr<const Study> m_study;
    Text m_fault;
    std::string m_detailKey;
    std::shared_ptr<const Result> m_detail;
    Job m_job;
    Job m_detailJob;
    QTimer m_patience;
    struct Mailbox;
    std::shared_ptr<Mailbox> m_mailbox; ///< Where the running study leaves its figures so far.
    QTimer m_poll;
};

} // namespace visada
