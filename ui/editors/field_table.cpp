#include "ui/editors/field_table.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/project/field_text.h"
#include "ui/common/qt_text.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QStyledItemDelegate>

#include <algorithm>
#include <set>

namespace visada {
namespace {

class FieldDelegate : public QStyledItemDelegate {
public:
    explicit FieldDelegate(FieldTable* table) : QStyledItemDelegate(table), m_table(table) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override
    {
        FieldEditor* editor =
            FieldEditor::create(m_table->fieldModel().fields().at(static_cast<std::size_t>(index.column())), parent);
        editor->setAutoFillBackground(true);
        // The control inside has the focus, so the view would not learn by itself that the edit is over.
        connect(
            editor, &FieldEditor::entered, editor,
            [delegate = m_table->itemDelegate(), editor, closed = std::make_shared<bool>()] {
                // Closing takes the focus away, which reports the entry once more.
                if (!editor->isHidden() && !std::exchange(*closed, true)) {
                    Q_EMIT delegate->commitData(editor);
                    Q_EMIT delegate->closeEditor(editor);
                }
            },
            Qt::QueuedConnection);
        return editor;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        const FieldModel& model = m_table->fieldModel();
        const int row = m_table->modelRow(index);
        qobject_cast<FieldEditor*>(editor)->showValue(model.document().project(), model.itemAt(row),
                                                      model.valueAt(row, index.column()));
        if (auto* line = editor->findChild<QLineEdit*>(); line != nullptr && !line->isModified()) {
            line->selectAll();
        }
    }

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const override
    {
        auto* field = qobject_cast<FieldEditor*>(editor);
        if (const FieldEditor::Entry entry = field->takeEntry()) {
            const std::vector<int> selected = m_table->selectedModelRows();
            const int row = m_table->modelRow(index);
            m_table->fieldModel().setCells(std::ranges::count(selected, row) > 0 ? selected : std::vector{row},
                                           index.column(), entry);
            field->discardEntry();
        }
    }

protected:
    /// Qt would answer Return with a queued commit of its own, which comes after the editor has closed.
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        auto* editor = qobject_cast<FieldEditor*>(watched);
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (editor != nullptr && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
            Q_EMIT editor->entered();
            return true;
        }
        return QStyledItemDelegate::eventFilter(watched, event);
    }

private:
    FieldTable* m_table;
};

} // namespace

FieldTable::FieldTable(QWidget* parent) : QTableView(parent)
{
    m_sorted.setSortRole(FieldModel::sortRole);
    m_sorted.setSortLocaleAware(true);
    setModel(&m_sorted);
    setItemDelegate(new FieldDelegate(this));
    setFrameShape(QFrame::NoFrame);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setSortingEnabled(true);
    horizontalHeader()->setSortIndicatorClearable(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(30);
    verticalHeader()->setDefaultSectionSize(24);
}

void FieldTable::setFieldModel(FieldModel* model)
{
    model->setParent(this);
    sortByColumn(-1, Qt::AscendingOrder);
    const FieldModel* old = std::exchange(m_model, model);
    m_sorted.setSourceModel(model);
    delete old;
    resizeColumnsToContents();
    connect(model, &QAbstractItemModel::modelReset, this, &QTableView::resizeColumnsToContents);
    connect(model, &QAbstractItemModel::dataChanged, this, [this] {
        for (int column = 0; m_model->rowCount({}) <= 200 && column < m_model->columnCount({}); ++column) {
            if (sizeHintForColumn(column) > columnWidth(column)) {
                resizeColumnToContents(column);
            }
        }
    });
}

std::vector<int> FieldTable::selectedModelRows() const
{
    std::set<int> shown;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            shown.insert(row);
        }
    }
    std::vector<int> rows;
    rows.reserve(shown.size());
    for (const int row : shown) {
        rows.push_back(modelRow(m_sorted.index(row, 0)));
    }
    return rows;
}

void FieldTable::selectModelRows(const std::vector<int>& rows)
{
    if (std::ranges::is_permutation(rows, selectedModelRows())) {
        return;
    }
    QItemSelection wanted;
    for (const int row : rows) {
        const QModelIndex first = m_sorted.mapFromSource(m_model->index(row, 0));
        wanted.select(first, first.siblingAtColumn(m_sorted.columnCount() - 1));
    }
    selectionModel()->select(wanted, QItemSelectionModel::ClearAndSelect);
    if (!wanted.isEmpty()) {
        selectionModel()->setCurrentIndex(m_sorted.index(wanted.front().top(), std::max(0, currentIndex().column())),
                                          QItemSelectionModel::NoUpdate);
    }
}

void FieldTable::copy()
{
    std::set<int> columns;
    for (const QModelIndex& index : selectedIndexes()) {
        columns.insert(index.column());
    }
    const auto line = [&](const auto& cellOf) {
        Cells cells;
        for (const int column : columns) {
            const std::string cell = cellOf(column).toString().toStdString();
            cells.push_back(parseNumber(cell) ? cell : guardedText(cell));
        }
        return joinCells(cells, '\t');
    };
    std::string text = std::ssize(columns) == m_model->columnCount()
                           ? line([&](int c) { return m_model->headerData(c, Qt::Horizontal, Qt::DisplayRole); })
                           : "";
    for (const int row : selectedModelRows()) {
        text += line([&](int c) { return m_model->index(row, c).data(FieldModel::copyRole); });
    }
    QApplication::clipboard()->setText(qs(text));
}

void FieldTable::paste()
{
    const QModelIndexList cells = selectedIndexes();
    const int firstColumn = cells.isEmpty() ? 0 : std::ranges::min(cells, {}, &QModelIndex::column).column();
    std::vector<std::size_t> columns;
    for (int column = firstColumn; column < m_model->columnCount(); ++column) {
        columns.push_back(static_cast<std::size_t>(column));
    }
    try {
        const PastedBlock block =
            readPasted(QApplication::clipboard()->text().toStdString(), m_model->fields(), columns);
        std::vector<int> rows = block.hadHeader ? std::vector<int>() : selectedModelRows();
        if (!rows.empty() && block.rows.size() > 1) {
            rows.clear();
            for (int row = std::ranges::min(cells, {}, &QModelIndex::row).row(); row < m_sorted.rowCount(); ++row) {
                rows.push_back(modelRow(m_sorted.index(row, 0)));
            }
        }
        m_model->paste(rows, block);
    } catch (const Error& error) {
        Q_EMIT m_model->document().refused(qs(error.text()));
    }
}

bool FieldTable::event(QEvent* event)
{
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        key != nullptr && event->type() == QEvent::ShortcutOverride && key->matches(QKeySequence::Delete)) {
        event->accept();
        return true;
    }
    return QTableView::event(event);
}

void FieldTable::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (event->matches(QKeySequence::Paste)) {
        paste();
    } else if (event->matches(QKeySequence::Delete) && !selectionModel()->selectedRows().isEmpty()) {
        m_model->erase(selectedModelRows());
    } else if (event->matches(QKeySequence::Delete) && currentIndex().isValid()) {
        const Field& field = m_model->fields().at(static_cast<std::size_t>(currentIndex().column()));
        m_model->setCells(selectedModelRows(), currentIndex().column(),
                          [&](Project& project) { return parseValue(project, field, ""); });
    } else if (event->key() == Qt::Key_Escape && selectionModel()->hasSelection()) {
        clearSelection();
    } else {
        QTableView::keyPressEvent(event);
    }
}

bool FieldTable::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event)
{
    if (!index.isValid() || m_model->fields().at(static_cast<std::size_t>(index.column())).type != FieldType::Table) {
        return QTableView::edit(index, trigger, event);
    }
    if (trigger == DoubleClicked || trigger == EditKeyPressed) {
        Q_EMIT tableFieldRequested(modelRow(index), index.column());
    }
    return false;
}

} // namespace visada
