#pragma once

#include "ui/window/workspace.h"

#include <QMenu>

namespace visada {

/// The report, the forms, and profiles as CSV.
class ExportActions : public QObject {
public:
    ExportActions(Workspace& workspace, QMenu& menu);

private:
    void exportReport(bool selectedOnly);
    void exportStudy();
    void showForms();
    void importProfile();
    void exportProfile();
    void editProfile();
    /// The current link's profile, or empty with a message where it has none.
    Profile shownProfile() const;

    Workspace* m_workspace;
    Document* m_document;
};

} // namespace visada
