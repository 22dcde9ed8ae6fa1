#pragma once

#include "ui/document/autosave.h"

#include <QMainWindow>

namespace visada {

class FileActions;
class HelpActions;
class Workspace;

/// The window: one document, the workspace that shows it, and the menus and toolbar that act on it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const QString& recoveryFolder = Autosave::usualFolder());
    ~MainWindow() override;
    MainWindow(const MainWindow&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;

    Document& document() { return m_document; }
    Workspace& workspace() const { return *m_workspace; }
    FileActions& files() const { return *m_files; }
    HelpActions& help() const { return *m_help; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void build();
    /// Builds everything again in the chosen language and theme. The document and its history stay.
    void rebuild();
    void buildToolBar(QWidget* bandChooser, QMenu* designMenu);
    void buildStatusBar();
    void showTitle();

    Document m_document;
    Autosave m_autosave;
    Workspace* m_workspace = nullptr;
    FileActions* m_files = nullptr;
    HelpActions* m_help = nullptr;
    QToolBar* m_toolBar = nullptr;
};

} // namespace visada
