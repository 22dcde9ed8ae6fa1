#include "ui/editors/field_models.h"

#include "core/base/numbers.h"
#include "core/project/edits.h"
#include "core/project/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/theme.h"
#include "ui/editors/field_help.h"

#include <algorithm>
#include <set>

namespace visada {

FieldModel::FieldModel(Document& document, const std::vector<Field>& fields, QObject* parent)
    : QAbstractTableModel(parent), m_document(&document), m_fields(&fields)
{}

int FieldModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(fields().size());
}

QVariant FieldModel::data(const QModelIndex& index, int role) const
{
    const Field& field = fields().at(static_cast<std::size_t>(index.column()));
    if (role == Qt::TextAlignmentRole) {
        return (Qt::AlignVCenter | (field.isNumeric() ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    }
    if (role == Qt::DecorationRole && field.colour) {
        return QColor(qs(valueAt(index.row(), index.column()).text()));
    }
    if (role != Qt::DisplayRole && role != Qt::ForegroundRole && role != sortRole && role != copyRole) {
        return {};
    }
    const Value value = valueAt(index.row(), index.column());
    const bool applies = flags(index).testFlag(Qt::ItemIsEditable);
    const Text text = valueText(m_document->project(), field, value);
    if (role == Qt::ForegroundRole) {
        return text.empty() || !applies ? QVariant(Theme::current().muted) : QVariant();
    }
    if (role == Qt::DisplayRole) {
        return applies ? qs(text.empty() ? field.placeholder : text) : QString();
    }
    const bool isNumber = field.isNumeric() && !value.isEmpty() && !value.isText();
    if (field.isNumeric() && role == sortRole) {
        return isNumber ? value.number() : -1e300;
    }
    if (isNumber) {
        return qs(exactNumber(value.number())).replace('.', currentLanguage() == Language::Portuguese ? ',' : '.');
    }
    return qs(text);
}

QVariant FieldModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && (role == Qt::DisplayRole || role == Qt::ToolTipRole)) {
        const Field& field = fields().at(static_cast<std::size_t>(section));
        return role == Qt::DisplayRole ? qs(field.heading()) : asToolTip(qs(field.help));
    }
    if (orientation == Qt::Horizontal && role == Qt::WhatsThisRole) {
        return fieldHelp(fields().at(static_cast<std::size_t>(section)));
    }
    return QAbstractTableModel::headerData(section, orientation, role);
}

Qt::ItemFlags FieldModel::flags(const QModelIndex& index) const
{
    if (!index.isValid()) {
        return {};
    }
    const Field& field = fields().at(static_cast<std::size_t>(index.column()));
    const Item* item = itemAt(index.row());
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     item == nullptr || !field.applies || field.applies(item));
}

void FieldModel::reportFaults(const std::vector<Text>& faults) const
{
    constexpr std::size_t mostShown = 8;
    std::vector<Text> shown(faults.begin(),
                            faults.begin() + static_cast<std::ptrdiff_t>(std::min(faults.size(), mostShown)));
    if (faults.size() > mostShown) {
        shown.push_back(Text::tr("And %1 more.", faults.size() - mostShown));
    }
    if (!shown.empty()) {
        Q_EMIT m_document->refused(qs(Text::join(shown, "\n")));
    }
}

ItemsModel::ItemsModel(Document& document, Kind kind, QObject* parent)
    : FieldModel(document, schemaOf(kind).fields, parent), m_kind(kind), m_items(document.project().items(kind))
{
    connect(&document, &Document::changed, this, [this] { follow(); });
}

void ItemsModel::follow()
{
    const std::vector<ItemPtr>& items = document().project().items(m_kind);
    if (std::ranges::equal(items, m_items, {}, &Item::id, &Item::id)) {
        m_items = items;
        if (!items.empty()) { // Even unchanged items may show the new name of one that they refer to.
            Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        }
        return;
    }
    beginResetModel();
    m_items = items;
    endResetModel();
}

int ItemsModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_items.size());
}

Value ItemsModel::valueAt(int row, int column) const
{
    return fields().at(static_cast<std::size_t>(column)).get(itemAt(row));
}

Selection ItemsModel::selectionOf(const std::vector<int>& rows) const
{
    Selection selection{m_kind};
    for (const int row : rows) {
        selection.ids.push_back(itemAt(row)->id);
    }
    return selection;
}

void ItemsModel::setCells(const std::vector<int>& rows, int column, const FieldEditor::Entry& entry)
{
    const Field& field = fields().at(static_cast<std::size_t>(column));
    document().edit(qtr("Change %1", field.fullLabel()),
                    [&](Project& project) { setFields(project, selectionOf(rows).refs(), field, entry); });
}

void ItemsModel::paste(const std::vector<int>& rows, const PastedBlock& block)
{
    std::vector<Text> faults;
    document().edit(qtr("Paste"),
                    [&](Project& project) { faults = pasteItems(project, m_kind, selectionOf(rows).ids, block); });
    reportFaults(faults);
}

void ItemsModel::appendRow()
{
    ItemRef added;
    if (document().edit(qtr("Add %1", schemaOf(m_kind).singular),
                        [&](Project& project) { added = addItem(project, m_kind); })) {
        document().select(added);
    }
}

void ItemsModel::erase(const std::vector<int>& rows)
{
    document().edit(qtr("Delete"), [&](Project& project) { removeItems(project, selectionOf(rows).refs()); });
}

RowsModel::RowsModel(Document& document, ItemRef ref, const Field& table, QObject* parent)
    : FieldModel(document, table.columns, parent), m_ref(std::move(ref)), m_table(&table)
{
    connect(&document, &Document::changed, this, [this] { follow(); });
    follow();
}

void RowsModel::follow()
{
    const ItemPtr item = document().project().item(m_ref);
    Rows rows = item ? m_table->get(item.get()).rows() : Rows();
    if (rows.size() != m_rows.size()) {
        beginResetModel();
        m_rows = std::move(rows);
        endResetModel();
    } else if (rows != m_rows) {
        m_rows = std::move(rows);
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

int RowsModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

Value RowsModel::valueAt(int row, int column) const
{
    return m_rows.at(static_cast<std::size_t>(row)).at(static_cast<std::size_t>(column));
}

void RowsModel::change(const std::function<void(Project&, Rows&)>& edit)
{
    document().edit(qtr("Change %1", m_table->label), [&](Project& project) {
        setFields(project, {m_ref}, *m_table, [&](Project& changing) {
            Rows rows = m_rows;
            edit(changing, rows);
            return Value{std::move(rows)};
        });
    });
}

void RowsModel::setCells(const std::vector<int>& rows, int column, const FieldEditor::Entry& entry)
{
    change([&](Project& project, Rows& table) {
        const Value value = entry(project);
        for (const int row : rows) {
            table.at(static_cast<std::size_t>(row)).at(static_cast<std::size_t>(column)) = value;
        }
    });
}

void RowsModel::paste(const std::vector<int>& rows, const PastedBlock& block)
{
    std::vector<Text> faults;
    change([&](Project& project, Rows& table) {
        faults = pasteRows(project, *m_table, table, {rows.begin(), rows.end()}, block);
    });
    reportFaults(faults);
}

void RowsModel::appendRow()
{
    change([&](Project&, Rows& table) { table.push_back(table.empty() ? m_table->initialRow() : table.back()); });
}

void RowsModel::erase(const std::vector<int>& rows)
{
    change([&](Project&, Rows& table) {
        for (const int row : std::set<int, std::greater<>>(rows.begin(), rows.end())) {
            table.erase(table.begin() + row);
        }
    });
}

} // namespace visada
