#include "ui/editors/table_page.h"

#include <QDialog>
#include <QHeaderView>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QToolBar>

namespace visada {
namespace {

QToolBar* toolsFor(FieldTable* table, const std::function<void()>& add)
{
    auto* tools = new QToolBar;
    tools->setIconSize({16, 16});
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools->addAction(iconNamed("add"), qtr("Add"), table, add)->setObjectName("addRow");
    tools->addAction(iconNamed("delete"), qtr("Delete"), table,
                     [table] { table->fieldModel().erase(table->selectedModelRows()); });
    tools->addAction(iconNamed("copy"), qtr("Copy"), table, &FieldTable::copy);
    tools
        ->addAction(iconNamed("paste"), qtr("Paste as new rows"), table,
                    [table] {
                        table->clearSelection();
                        table->paste();
                    })
        ->setObjectName("pasteRows");
    return tools;
}

} // namespace

TablePage::TablePage(Document& document, QWidget* parent)
    : QWidget(parent), m_document(&document), m_kinds(new QComboBox), m_table(new FieldTable),
      m_hint(new EmptyHint(m_table->viewport()))
{
    m_table->setObjectName("itemTable");
    for (const Schema& schema : allSchemas()) {
        if (!schema.isSingle()) {
            m_kinds->insertItem(0, iconOf(schema.kind), qs(schema.plural), static_cast<int>(schema.kind));
        }
    }
    QToolBar* tools = toolsFor(m_table, [this] { Q_EMIT addRequested(m_kind.value_or(Kind::Station)); });
    tools->insertWidget(tools->actions().front(), m_kinds);
    stack(this, QBoxLayout::TopToBottom, {tools, m_table});

    connect(m_kinds, &QComboBox::activated, this,
            [this] { m_document->select(Selection{static_cast<Kind>(m_kinds->currentData().toInt())}); });
    connect(&document, &Document::selectionChanged, this, &TablePage::showSelection);
    connect(m_table->model(), &QAbstractItemModel::modelReset, this, &TablePage::showSelection, Qt::QueuedConnection);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TablePage::takeSelection);
    connect(m_table, &FieldTable::tableFieldRequested, this, [this](int row, int column) {
        const FieldModel& model = m_table->fieldModel();
        openRowsWindow(*m_document, {m_kind.value_or(Kind::Station), model.itemAt(row)->id},
                       model.fields().at(static_cast<std::size_t>(column)), window());
    });
}

void TablePage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    showSelection();
}

void TablePage::showSelection()
{
    if (m_following || !isVisible()) {
        return;
    }
    const QScopedValueRollback following(m_following, true);
    const Selection& selection = m_document->selection();
    const Kind kind = schemaOf(selection.kind).isSingle() ? m_kind.value_or(Kind::Station) : selection.kind;
    if (std::exchange(m_kind, kind) != kind) {
        m_table->setFieldModel(new ItemsModel(*m_document, kind, nullptr));
        m_kinds->setCurrentIndex(m_kinds->findData(static_cast<int>(kind)));
    }
    std::vector<int> rows;
    for (const Id& id : selection.kind == kind ? selection.ids : std::vector<Id>()) {
        rows.push_back(static_cast<int>(m_document->project().indexOf({kind, id}).value_or(0)));
    }
    m_table->selectModelRows(rows);
    m_hint->setHint(m_document->project().items(kind).empty()
                        ? qtr("Nothing here yet. Add a row, or paste rows from a spreadsheet.")
                        : QString());
}

void TablePage::takeSelection()
{
    if (m_following || !m_kind) {
        return;
    }
    const QScopedValueRollback following(m_following, true);
    Selection selection{*m_kind};
    for (const int row : m_table->selectedModelRows()) {
        selection.ids.push_back(m_table->fieldModel().itemAt(row)->id);
    }
    m_document->select(selection);
}

QWidget* openRowsWindow(Document& document, const ItemRef& ref, const Field& table, QWidget* parent)
{
    const QString subject = qs(schemaOf(ref.kind).key + '/' + ref.id + '/' + table.key);
    for (QDialog* open : parent->window()->findChildren<QDialog*>("rowsWindow")) {
        if (open->isVisible() && open->property("subject") == subject) {
            open->raise();
            open->activateWindow();
            return open;
        }
    }
    auto* window = new QDialog(parent);
    window->setObjectName("rowsWindow");
    window->setProperty("subject", subject);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setWindowTitle(
        qs(Text::format("%1: %2", schemaOf(ref.kind).title(document.project().existing(ref)), table.label)));
    auto* view = new FieldTable;
    view->setFieldModel(new RowsModel(document, ref, table, nullptr));
    view->horizontalHeader()->setStretchLastSection(true);
    auto* faults = new InfoBar(true);
    QLabel* help = makeLabel(qs(table.help), "muted", true);
    help->setMargin(6);
    auto* close = new QPushButton(qtr("Close"));
    close->setAutoDefault(false);
    QObject::connect(close, &QPushButton::clicked, window, &QDialog::reject);
    auto* foot = new QWidget;
    QBoxLayout* row = stack(foot, QBoxLayout::LeftToRight, {help, close});
    row->setStretch(0, 1);
    row->setContentsMargins(0, 3, 6, 3);
    stack(window, QBoxLayout::TopToBottom,
          {toolsFor(view,
                    [view] {
                        view->fieldModel().appendRow();
                        view->setCurrentIndex(view->model()->index(view->model()->rowCount() - 1, 0));
                        view->setFocus();
                    }),
           faults, view, foot});

    QAction* undo = document.undoStack().createUndoAction(window);
    QAction* redo = document.undoStack().createRedoAction(window);
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    window->addActions({undo, redo});
    QObject::connect(&document, &Document::refused, faults,
                     [faults](const QString& message) { faults->showMessage(Severity::Failure, message); });
    QObject::connect(&document, &Document::replaced, window, &QWidget::close);
    QObject::connect(&document, &Document::changed, window, [window, faults, &document, ref] {
        faults->hide();
        if (!document.project().indexOf(ref)) {
            window->close();
        }
    });
    window->resize(std::clamp(view->horizontalHeader()->length() + 60, 520, 1280), 340);
    window->show();
    return window;
}

} // namespace visada
