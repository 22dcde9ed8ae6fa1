#pragma once

#include "core/design/proposal.h"
#include "ui/common/file_dialogs.h"
#include "ui/editors/project_tree.h"
#include "ui/studies/link_tabs.h"
#include "ui/studies/network_tabs.h"
#include "ui/window/task_runner.h"

#include <QSplitter>
#include <QStackedLayout>

namespace visada {

struct Pages;

/// The panels of the window and their layout. The action classes work through it.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Document& document, QWidget* parent);
    ~Workspace() override;
    Workspace(const Workspace&) = delete;
    Workspace& operator=(const Workspace&) = delete;

    Document& document() const { return m_engine.document(); }
    Engine& engine() { return m_engine; }
    TaskRunner& tasks() const { return *m_tasks; }
    ProjectTree& tree() const { return *m_tree; }
    NetworkTabs& views() const { return *m_views; }
    MapView& map() const { return m_views->map(); }
    LinkTabs& linkTabs() const { return *m_linkTabs; }
    ResultsPanel& results() const { return *m_results; }
    /// For errors and confirmations.
    InfoBar& messages() const { return *m_messages; }
    InfoBar& terrainBar() const { return *m_terrainBar; }
    InfoBar& recoveryBar() const { return *m_recoveryBar; }

    void showError(const QString& message) const;
    /// Runs a function, shows any Error that it throws, and returns whether there was none.
    bool attempt(const std::function<void()>& action) const;
    /// Runs an automatic step as a task, and shows what it finds.
    void advise(const QString& title, const std::function<Advice(const Project&, const Environment&, Progress&)>& step);
    /// Writes a PDF behind a progress dialog, and says how that went.
    void writeReport(const Pages& pages, const QString& path);
    /// Enters what is being typed in a field, before the project is saved or exported.
    static void commitTyping();
    void saveLayout() const;

    /// The page that can stand in place of the panels, until the project changes or a tool is chosen.
    void setWelcomePage(QWidget* page);
    void showWelcome(bool shown) const;

private:
    QSplitter* split(Qt::Orientation orientation, const char* name, std::initializer_list<QWidget*> parts,
                     const QList<int>& sizes);

    Engine m_engine;
    TaskRunner* m_tasks;
    ProjectTree* m_tree;
    ResultsPanel* m_results;
    NetworkTabs* m_views;
    LinkTabs* m_linkTabs;
    InfoBar* m_messages;
    InfoBar* m_terrainBar;
    InfoBar* m_recoveryBar;
    QStackedLayout* m_pages = nullptr;
    std::vector<QSplitter*> m_splitters;
};

/// An action that tests and menus can find by its name.
QAction* makeAction(QObject* owner, const char* name, const QString& text, const std::function<void()>& onTrigger,
                    const QKeySequence& shortcut = {}, const char* icon = nullptr);

} // namespace visada
