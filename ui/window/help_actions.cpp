#include "ui/window/help_actions.h"

#include "ui/learn/learn_window.h"
#include "ui/learn/manual_window.h"

#include <QApplication>
#include <QMessageBox>
#include <QTableView>
#include <QWhatsThis>

namespace visada {

HelpActions::HelpActions(Workspace& workspace, QMenu& menu) : QObject(&workspace), m_workspace(&workspace)
{
    QAction* explain =
        makeAction(this, "fieldHelp", qtr("Explain this &field"), [this] { explainFocus(); }, Qt::Key_F1);
    explain->setShortcutContext(Qt::ApplicationShortcut);
    menu.addActions({makeAction(this, "welcome", qtr("&Welcome page"), [this] { m_workspace->showWelcome(true); }),
                     makeAction(
                         this, "learn", qtr("&Learn"), [this] { learn(); }, QKeySequence("Ctrl+L"), "learn"),
                     makeAction(this, "glossary", qtr("&Glossary"), [this] { learn().showGlossary(); }),
                     makeAction(this, "manual", qtr("&Manual"), [this] { openManual(m_workspace); }), explain});
    menu.addAction(qtr("&Point at a field to explain"), QKeySequence::WhatsThis, this,
                   [] { QWhatsThis::enterWhatsThisMode(); });
    menu.addSeparator();
    menu.addAction(qtr("&About Visada"), this, [this] {
        QMessageBox::about(m_workspace, "Visada",
                           qtr("Visada %1, a workstation for radio planning.\nFree software under the GNU GPL, version "
                               "3, with no warranty.",
                               VISADA_VERSION));
    });
}

LearnWindow& HelpActions::learn()
{
    if (m_learn == nullptr) {
        m_learn = new LearnWindow(m_workspace);
    }
    m_learn->show();
    m_learn->raise();
    m_learn->activateWindow();
    return *m_learn;
}

void HelpActions::explainFocus()
{
    for (QWidget* widget = QApplication::focusWidget(); widget != nullptr; widget = widget->parentWidget()) {
        QString help = widget->whatsThis();
        QPoint at = widget->rect().center();
        if (const auto* table = qobject_cast<QTableView*>(widget);
            table != nullptr && table->currentIndex().isValid()) {
            help = table->model()
                       ->headerData(table->currentIndex().column(), Qt::Horizontal, Qt::WhatsThisRole)
                       .toString();
            at = table->viewport()->mapToParent(table->visualRect(table->currentIndex()).center());
        }
        if (!help.isEmpty()) {
            QWhatsThis::showText(widget->mapToGlobal(at + QPoint(0, 10)), help);
            return;
        }
    }
    learn().showGlossary();
}

} // namespace visada
