#include "ui/editors/item_form.h"

#include "core/project/edits.h"
#include "ui/common/widgets.h"
#include "ui/editors/field_help.h"
#include "ui/editors/table_page.h"

#include <algorithm>

#include <ranges>

namespace visada {

ItemForm::ItemForm(Document& document, Kind kind, QWidget* parent) : QScrollArea(parent), m_document(&document)
{
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(8, 2, 8, 6);
    grid->setHorizontalSpacing(5);
    grid->setVerticalSpacing(3);
    const std::vector<Field>& fields = schemaOf(kind).fields;
    Text group;
    for (const Field& field : fields) {
        if (field.end == Text("B")) {
            continue;
        }
        std::vector line{&field};
        if (!field.end.empty()) {
            line.push_back(&*std::ranges::find_if(
                fields, [&](const Field& other) { return other.label == field.label && other.end == Text("B"); }));
        }
        if (std::exchange(group, field.group) != field.group) {
            const int row = grid->rowCount();
            QLabel* heading = makeLabel(line.size() > 1 ? qtr("Ends") : qs(group), "heading");
            m_headings.emplace_back(heading, m_lines.size());
            grid->addWidget(heading, row, 0, 1, line.size() > 1 ? 1 : 3);
            for (std::size_t i = 0; line.size() > 1 && i < line.size(); ++i) {
                grid->addWidget(makeLabel(qs(line[i]->end), "heading"), row, static_cast<int>(i) + 1, Qt::AlignHCenter);
            }
        }
        addLine(grid, line);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    grid->setColumnStretch(1, 1);
    grid->setColumnStretch(2, 1);
    setWidget(page);
}

void ItemForm::addLine(QGridLayout* grid, const std::vector<const Field*>& fields)
{
    const int row = grid->rowCount();
    const Field& first = *fields.front();
    const Line line{makeLabel(qs(Quantity{{}, first.label, first.unit}.heading()), "", true),
                    makeLabel({}, "error", true)};
    line.label->setFixedWidth(142);
    line.label->setToolTip(asToolTip(qs(first.help)));
    grid->addWidget(line.label, row, 0);
    grid->addWidget(line.error, row + 1, 0, 1, 3);
    line.error->hide();
    int column = 1;
    for (const Field* field : fields) {
        const Cell cell{field, FieldEditor::create(*field), m_lines.size()};
        cell.editor->setToolTip(line.label->toolTip());
        cell.editor->setWhatsThis(fieldHelp(*field));
        grid->addWidget(cell.editor, row, column++, 1, fields.size() > 1 ? 1 : 2, Qt::AlignVCenter);
        connect(cell.editor, &FieldEditor::entered, this, [this, cell] { commit(cell); });
        connect(cell.editor, &FieldEditor::tableRequested, this,
                [this, field] { openRowsWindow(*m_document, m_refs.front(), *field, window()); });
        m_cells.push_back(cell);
    }
    m_lines.push_back(line);
}

void ItemForm::commit(const Cell& cell)
{
    Text fault;
    if (const FieldEditor::Entry entry = cell.editor->takeEntry(); entry && !m_refs.empty()) {
        fault = m_document->tryEdit(qtr("Change %1", cell.field->fullLabel()), [&](Project& project) {
            if (const auto place = cell.editor->enteredPlace()) {
                const Schema& schema = schemaOf(m_refs.front().kind);
                setFields(project, m_refs, schema.field("lat_deg"), [&](Project&) { return Value{place->lat}; });
                setFields(project, m_refs, schema.field("lon_deg"), [&](Project&) { return Value{place->lon}; });
            } else {
                setFields(project, m_refs, *cell.field, entry);
            }
        });
    }
    m_lines[cell.line].error->setText(qs(fault));
    m_lines[cell.line].error->setVisible(!fault.empty());
    if (fault.empty()) {
        cell.editor->discardEntry();
    }
}

void ItemForm::setItems(std::vector<ItemRef> refs)
{
    std::erase_if(m_refs, [&](const ItemRef& ref) { return !m_document->project().indexOf(ref); });
    for (const Cell& cell : m_cells) {
        if (m_lines[cell.line].error->isHidden()) {
            commit(cell);
        }
    }
    m_refs = std::move(refs);
    refresh();
}

void ItemForm::refresh()
{
    const Project& project = m_document->project();
    std::vector<ItemPtr> items;
    for (const ItemRef& ref : m_refs) {
        if (ItemPtr item = project.item(ref)) {
            items.push_back(std::move(item));
        }
    }
    if (items.empty()) {
        return;
    }
    std::vector<bool> lineApplies(m_lines.size());
    for (const Cell& cell : m_cells) {
        const Field& field = *cell.field;
        const Value value = field.get(items.front().get());
        const bool alike = std::all_of(items.begin() + 1, items.end(),
                                       [&](const ItemPtr& item) { return field.get(item.get()) == value; });
        const bool applies = !field.applies ||
                             std::ranges::any_of(items, [&](const ItemPtr& item) { return field.applies(item.get()); });
        if (!m_lines[cell.line].error->isHidden()) {
            cell.editor->discardEntry();
        }
        cell.editor->showValue(project, items.front().get(), alike ? std::optional(value) : std::nullopt);
        cell.editor->setEnabled(applies && (field.type != FieldType::Table || items.size() == 1));
        lineApplies[cell.line] = lineApplies[cell.line] || applies;
    }
    for (const Cell& cell : m_cells) {
        cell.editor->setVisible(lineApplies[cell.line]);
        m_lines[cell.line].label->setVisible(lineApplies[cell.line]);
        m_lines[cell.line].error->hide();
    }
    auto end = lineApplies.end();
    for (const auto& [heading, firstLine] : m_headings | std::views::reverse) {
        const auto first = lineApplies.begin() + static_cast<std::ptrdiff_t>(firstLine);
        heading->setVisible(std::count(first, std::exchange(end, first), true) > 0);
    }
}

void ItemForm::focusField(const std::string& key)
{
    const auto cell = std::ranges::find(m_cells, key, [](const Cell& c) { return c.field->key; });
    if (cell != m_cells.end()) {
        widget()->layout()->activate();
        ensureWidgetVisible(cell->editor);
        cell->editor->setFocus(Qt::TabFocusReason);
    }
}

} // namespace visada
