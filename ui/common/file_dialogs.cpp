#include "ui/common/file_dialogs.h"

#include "ui/common/qt_text.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace visada {
namespace {

// The user's work is kept apart from the data that it reads, so that a project is not saved among terrain tiles.
constexpr const char* workFolder = "folder";
constexpr const char* dataFolder = "dataFolder";

QString choose(QFileDialog& dialog, const char* place)
{
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) {
        return {};
    }
    QSettings().setValue(place, QFileInfo(dialog.selectedFiles().front()).absolutePath());
    return dialog.selectedFiles().front();
}

QString lastFolder(const char* place)
{
    const QSettings settings;
    return settings.value(place, settings.value(workFolder, QDir::homePath())).toString();
}

QString chooseFolder(QWidget* parent, const QString& title, const char* place)
{
    QFileDialog dialog(parent, title, lastFolder(place));
    dialog.setFileMode(QFileDialog::Directory);
    return choose(dialog, place);
}

} // namespace

QString askToOpen(QWidget* parent, const QString& title, const QString& filter)
{
    const char* place = filter.contains("*.visada") ? workFolder : dataFolder;
    QFileDialog dialog(parent, title, lastFolder(place), filter + ";;" + qtr("All files") + " (*)");
    dialog.setFileMode(QFileDialog::ExistingFile);
    return choose(dialog, place);
}

ChosenFile askToSave(QWidget* parent, const QString& title, const QString& name, const std::vector<FileType>& types)
{
    QStringList filters;
    for (const FileType& type : types) {
        filters << type.name + " (*." + type.suffix + ')';
    }
    QFileDialog dialog(parent, title, lastFolder(workFolder), filters.join(";;"));
    const auto chosen = [&] {
        return static_cast<std::size_t>(std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter())));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&] { dialog.setDefaultSuffix(types[chosen()].suffix); });
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(types.front().suffix);
    dialog.selectFile(QString(name).replace(QRegularExpression(R"([\\/:*?"<>|])"), "-") + '.' + types.front().suffix);
    QString path = choose(dialog, workFolder);
    // The dialog takes whatever follows a point for an ending, as in "Link 7.5 GHz", and then adds none.
    while (!path.isEmpty() && !path.contains(QRegularExpression(R"(\.[A-Za-z]+$)"))) {
        path += '.' + types[chosen()].suffix;
        if (QFileInfo::exists(path)) { // The dialog asks before it is replaced.
            dialog.selectFile(path);
            path = choose(dialog, workFolder);
        }
    }
    return {path, chosen()};
}

QString askForFolder(QWidget* parent, const QString& title)
{
    return chooseFolder(parent, title, dataFolder);
}

QString askForFolderToFill(QWidget* parent, const QString& title, const QString& pattern)
{
    QString folder = chooseFolder(parent, title, workFolder);
    const QStringList taken = folder.isEmpty() ? QStringList() : QDir(folder).entryList({pattern}, QDir::Files);
    if (taken.isEmpty()) {
        return folder;
    }
    QMessageBox question(
        QMessageBox::Question, title,
        qtr("This folder has %1 already. Replace it and the files that go with it?", verbatim(taken.front())),
        QMessageBox::Yes | QMessageBox::No, parent);
    question.setTextFormat(Qt::PlainText);
    return question.exec() == QMessageBox::Yes ? folder : QString();
}

void showErrorBox(QWidget* parent, const QString& message)
{
    QMessageBox box(QMessageBox::Warning, "Visada", message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace visada
