#include "ui/window/file_actions.h"

#include "core/project/library.h"

#include <QMessageBox>
#include <QSettings>

namespace visada {

std::vector<ExampleEntry> exampleEntries()
{
    return {{"curitiba", "link", qtr("A network in Curitiba"),
             qtr("Microwave links in three bands, with channels, interference and ANATEL-style forms.")},
            {"campinas-links", "route", qtr("Links around Campinas"),
             qtr("Clear and blocked paths, antenna heights and a search for repeaters.")},
            {"campinas-coverage", "layers", qtr("Coverage maps"),
             qtr("Transmitters that you can drag, with field strength and interference.")},
            {"campinas-tv", "broadcast", qtr("A TV channel's viability"),
             qtr("Contours, test points and a verdict among twelve stations.")},
            {"campinas-sfn", "sfn", qtr("Single-frequency networks"),
             qtr("ISDB-T guards and delays, and regrouping a region's channels.")},
            {"femtocell", "scenario", qtr("LTE beside digital TV"),
             qtr("Monte Carlo coexistence, with and without spectrum sensing.")},
            {"efficiency", "efficiency", qtr("Spectrum efficiency"),
             qtr("One system of each class, measured and compared.")}};
}

FileActions::FileActions(Workspace& workspace, Autosave& autosave, QMenu& menu)
    : QObject(&workspace), m_workspace(&workspace), m_document(&workspace.document()), m_autosave(&autosave)
{
    menu.addAction(makeAction(
        this, "new", qtr("&New project"),
        [this] {
            if (mayDiscard()) {
                m_document->reset(newProject(), {});
            }
        },
        QKeySequence::New, "new"));
    menu.addAction(makeAction(
        this, "open", qtr("&Open…"),
        [this] { open(askToOpen(m_workspace, qtr("Open a project"), qtr("Visada projects") + " (*.visada)")); },
        QKeySequence::Open, "open"));
    QMenu* recent = menu.addMenu(qtr("Open &recent"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : QSettings().value("recent").toStringList()) {
            recent->addAction(QString(path).replace('&', "&&"), this, [this, path] { open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* examples = menu.addMenu(qtr("Open an &example"));
    for (const ExampleEntry& example : exampleEntries()) {
        examples->addAction(iconNamed(example.icon), example.title, this,
                            [this, name = example.name] { openExample(name); });
    }
    menu.addSeparator();
    menu.addAction(makeAction(this, "save", qtr("&Save"), [this] { save(false); }, QKeySequence::Save, "save"));
    menu.addAction(makeAction(this, "saveAs", qtr("Save &as…"), [this] { save(true); }, QKeySequence("Ctrl+Shift+S")));
    connect(&autosave, &Autosave::failed, &workspace, &Workspace::showError);
    offerRecovery();
}

void FileActions::open(const QString& path)
{
    if (!path.isEmpty() && mayDiscard() && m_workspace->attempt([&] { m_document->open(path); })) {
        remember();
    }
}

void FileActions::openExample(const std::string& name)
{
    if (mayDiscard()) {
        m_workspace->attempt([&] { m_document->reset(loadExample(name), {}); });
    }
}

bool FileActions::save(bool askName)
{
    Workspace::commitTyping();
    const QString path = askName || m_document->path().isEmpty()
                             ? askToSave(m_workspace, qtr("Save the project"), m_document->displayName(),
                                         {{qtr("Visada projects"), "visada"}})
                                   .path
                             : m_document->path();
    const bool saved = !path.isEmpty() && m_workspace->attempt([&] { m_document->saveAs(path); });
    if (saved) {
        remember();
    }
    return saved;
}

bool FileActions::mayDiscard()
{
    Workspace::commitTyping();
    if (!m_document->isModified()) {
        return true;
    }
    QMessageBox question(QMessageBox::Question, "Visada",
                         qtr("Save the changes to \"%1\"?", verbatim(m_document->displayName())),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_workspace);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false));
}

void FileActions::remember()
{
    QStringList recent = QSettings().value("recent").toStringList();
    recent.removeAll(m_document->path());
    recent.prepend(m_document->path());
    QSettings().setValue("recent", recent.mid(0, 8));
}

void FileActions::offerRecovery()
{
    InfoBar& bar = m_workspace->recoveryBar();
    const std::vector<Recovery> found = m_autosave->abandoned();
    if (found.empty()) {
        bar.hide();
        return;
    }
    const Recovery& newest = found.front();
    const QString name = newest.originalPath.isEmpty() ? qtr("Untitled") : QFileInfo(newest.originalPath).fileName();
    const auto recover = [this, newest] {
        if (mayDiscard() && m_workspace->attempt([&] { m_autosave->recover(newest); })) {
            offerRecovery();
        }
    };
    const auto discard = [this, newest] {
        Autosave::discard(newest);
        offerRecovery();
    };
    bar.showMessage(Severity::Warning,
                    qtr("Visada stopped with unsaved work on \"%1\", last kept at %2.", verbatim(name),
                        verbatim(newest.savedAt.toString("yyyy-MM-dd HH:mm"))),
                    {{qtr("Recover"), recover}, {qtr("Discard"), discard}});
}

} // namespace visada
