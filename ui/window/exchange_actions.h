#pragma once

#include "ui/importing/sheet_dialog.h"
#include "ui/window/workspace.h"

#include <QMenu>

namespace visada {

/// Other programs' files: patterns, sites, links, licences and drive tests in; sites, links, results and patterns out.
class ExchangeActions : public QObject {
public:
    ExchangeActions(Workspace& workspace, QMenu& menu);

private:
    void importPattern();
    void pastePattern();
    void openSheets(bool readings);
    void importSites(const SheetDialog::Request& request);
    void importReadings(const SheetDialog::Request& request);
    void exportNetwork();
    void exportResults();
    void exportPattern();
    void calibrate();
    void enable();

    Workspace* m_workspace;
    Document* m_document;
    StudyEngine* m_studies;
};

/// Says what an import did, with a button that lists its remarks.
void announceImport(Workspace& workspace, const Text& summary, const Notices& remarks);

} // namespace visada
