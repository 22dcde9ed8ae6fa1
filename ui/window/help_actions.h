#pragma once

#include "ui/window/workspace.h"

#include <QMenu>

namespace visada {

class LearnWindow;

/// F1, the lessons, the glossary, the manual and the welcome page.
class HelpActions : public QObject {
public:
    HelpActions(Workspace& workspace, QMenu& menu);
    /// Opens it, or brings it forward.
    LearnWindow& learn();

private:
    void explainFocus();

    Workspace* m_workspace;
    LearnWindow* m_learn = nullptr;
};

} // namespace visada
