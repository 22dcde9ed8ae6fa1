#pragma once

// Each starts in the folder last used, and gives an empty path where the user cancels.

#include <QString>

#include <vector>

class QWidget;

namespace visada {

struct FileType {
    QString name;
    QString suffix;
};

struct ChosenFile {
    QString path;
    std::size_t type = 0;
};

QString askToOpen(QWidget* parent, const QString& title, const QString& filter);
ChosenFile askToSave(QWidget* parent, const QString& title, const QString& name, const std::vector<FileType>& types);
QString askForFolder(QWidget* parent, const QString& title);
/// The same, asking first where the folder has files that match the pattern and would be replaced.
QString askForFolderToFill(QWidget* parent, const QString& title, const QString& pattern);

/// For a place that has no bar of messages.
void showErrorBox(QWidget* parent, const QString& message);

} // namespace visada
