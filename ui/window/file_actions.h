#pragma once

#include "ui/document/autosave.h"
#include "ui/window/workspace.h"

#include <QMenu>

namespace visada {

struct ExampleEntry {
    const char* name;
    const char* icon;
    QString title;
    QString summary;
};
std::vector<ExampleEntry> exampleEntries();

/// New, open, save, examples, recent files and recovery.
class FileActions : public QObject {
public:
    FileActions(Workspace& workspace, Autosave& autosave, QMenu& menu);

    void open(const QString& path);
    void openExample(const std::string& name);
    /// Offers to save unsaved work. False where the user cancels, or saving fails.
    bool mayDiscard();

private:
    bool save(bool askName);
    void remember();
    void offerRecovery();

    Workspace* m_workspace;
    Document* m_document;
    Autosave* m_autosave;
};

} // namespace visada
