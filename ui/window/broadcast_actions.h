#pragma once

#include "core/design/proposal.h"
#include "ui/window/workspace.h"

#include <QMenu>

namespace visada {

/// TV and FM stations and their networks: adding, importing, designing and mapping them.
class BroadcastActions : public QObject {
public:
    BroadcastActions(Workspace& workspace, QMenu& menu);

private:
    using Step = std::function<Advice(const Project&, const Id&, LossCache&, Progress&)>;

    /// The action is enabled while the current study is of that kind.
    QAction* offer(QMenu& menu, Kind subject, QAction* action);
    void addStep(QMenu& menu, const char* name, const QString& text, Kind subject, const Step& step);
    void advise(const QString& title, const Step& step);
    void addMap(QMenu& menu, Shows shows, const QString& text);
    void importPlan();
    void joinSelected();
    void regroup();
    void enable();

    Workspace* m_workspace;
    Document* m_document;
    StudyEngine* m_studies;
    std::vector<std::pair<QAction*, Kind>> m_offered;
};

} // namespace visada
