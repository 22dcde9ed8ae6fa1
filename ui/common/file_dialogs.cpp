#include "ui/common/file_dialogs.h"

#include "ui/common/qt_text.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace visada {
namespace {

QString choose(QFileDialog& dialog)
{
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) {
        return {};
    }
    QSettings().setValue("folder", QFileInfo(dialog.selectedFiles().front()).absolutePath());
    return dialog.selectedFiles().front();
}

QString lastFolder()
{
    return QSettings().value("folder", QDir::homePath()).toString();
}

} // namespace

QString askToOpen(QWidget* parent, const QString& title, const QString& filter)
{
    QFileDialog dialog(parent, title, lastFolder(), filter + ";;" + qtr("All files") + " (*)");
    dialog.setFileMode(QFileDialog::ExistingFile);
    return choose(dialog);
}

ChosenFile askToSave(QWidget* parent, const QString& title, const QString& name, const std::vector<FileType>& types)
{
    QStringList filters;
    for (const FileType& type : types) {
        filters << type.name + " (*." + type.suffix + ')';
    }
    QFileDialog dialog(parent, title, lastFolder(), filters.join(";;"));
    const auto chosen = [&] {
        return static_cast<std::size_t>(std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter())));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&] { dialog.setDefaultSuffix(types[chosen()].suffix); });
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(types.front().suffix);
    dialog.selectFile(QString(name).replace(QRegularExpression(R"([\\/:*?"<>|])"), "-") + '.' + types.front().suffix);
    QString path = choose(dialog);
    // The dialog takes whatever follows a point for an ending, as in "Link 7.5 GHz", and then adds none.
    while (!path.isEmpty() && !path.contains(QRegularExpression(R"(\.[A-Za-z]+$)"))) {
        path += '.' + types[chosen()].suffix;
        if (QFileInfo::exists(path)) { // The dialog asks before it is replaced.
            dialog.selectFile(path);
            path = choose(dialog);
        }
    }
    return {path, chosen()};
}

QString askForFolder(QWidget* parent, const QString& title)
{
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    return choose(dialog);
}

void showErrorBox(QWidget* parent, const QString& message)
{
    QMessageBox box(QMessageBox::Warning, "Visada", message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace visada
