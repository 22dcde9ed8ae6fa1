#include "ui/learn/classwork_dialog.h"

#include "core/base/error.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace visada {

void openClassworkDialog(const std::vector<std::pair<QString, QString>>& lessons, int ticked, QWidget* parent,
                         const std::function<void(const Classwork&, const QString& folder)>& onAccept)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(qtr("Worksheets for a class"));
    auto* title = new QLineEdit;
    title->setPlaceholderText(qtr("Worksheet"));
    auto* students = new QSpinBox;
    students->setObjectName("students");
    students->setRange(1, 500);
    students->setValue(30);
    auto* first = new QSpinBox;
    first->setRange(1, 999'000);
    auto* list = new QListWidget;
    for (const auto& [name, path] : lessons) {
        list->addItem(name);
    }
    for (int row = 0; row < list->count(); ++row) {
        list->item(row)->setCheckState(row == ticked ? Qt::Checked : Qt::Unchecked);
    }
    auto* fault = new InfoBar(false, dialog);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(qtr("Write the PDFs…"), QDialogButtonBox::AcceptRole)->setObjectName("accept");
    auto* form = new QFormLayout(dialog);
    form->addRow(
        makeLabel(qtr("Each student gets a sheet with other numbers, and you get the answer key."), "muted", true));
    form->addRow(qtr("Title"), title);
    form->addRow(qtr("Students"), students);
    form->addRow(qtr("First sheet's number"), first);
    form->addRow(qtr("Lessons"), list);
    form->addRow(fault);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=] {
        try {
            Classwork work{
                {}, students->value(), static_cast<unsigned>(first->value()), title->text().trimmed().toStdString()};
            for (int row = 0; row < list->count(); ++row) {
                if (list->item(row)->checkState() == Qt::Checked) {
                    work.lessons.push_back(std::make_shared<const Lesson>(
                        loadLesson(lessons[static_cast<std::size_t>(row)].second.toStdString())));
                }
            }
            if (work.lessons.empty()) {
                throw Error(Text::tr("Tick at least one lesson."));
            }
            if (const QString folder = askForFolderToFill(dialog, dialog->windowTitle(), "answer-key.pdf");
                !folder.isEmpty()) {
                onAccept(work, folder);
                dialog->accept();
            }
        } catch (const Error& error) {
            fault->showMessage(Severity::Failure, qs(error.text()));
        }
    });
    dialog->resize(520, 440);
    dialog->show();
}

} // namespace visada
