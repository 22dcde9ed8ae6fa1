#pragma once

#include "ui/window/workspace.h"

#include <QMenu>

namespace visada {

/// Coexistence scenarios and efficiency studies: adding them, and exporting a run's events.
class SpectrumActions : public QObject {
public:
    SpectrumActions(Workspace& workspace, QMenu& menu);

private:
    void add(Kind kind, const std::function<Id(Project&)>& make);
    void exportEvents();
    void enable();

    Workspace* m_workspace;
    Document* m_document;
    StudyEngine* m_studies;
};

} // namespace visada
