#pragma once

#include <QBoxLayout>
#include <QScrollArea>

namespace visada {

class FileActions;
class Workspace;

/// What a first start shows: ways to begin, recent files and the examples.
class WelcomePage : public QScrollArea {
public:
    WelcomePage(Workspace& workspace, FileActions& files);

protected:
    /// The recent files may have changed.
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* beginnings();
    QLayout* examples();

    Workspace* m_workspace;
    FileActions* m_files;
};

} // namespace visada
