#pragma once

#include "ui/document/document.h"
#include "ui/editors/field_editor.h"

#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>

namespace visada {

/// The form of one kind of item. It edits every selected item at once, and shows the two ends of a link side by side.
class ItemForm : public QScrollArea {
    Q_OBJECT

public:
    ItemForm(Document& document, Kind kind, QWidget* parent = nullptr);

    /// Shows these items, first committing what was being typed for the ones before.
    void setItems(std::vector<ItemRef> refs);
    void refresh();
    void focusField(const std::string& key);

private:
    struct Cell {
        const Field* field;
        FieldEditor* editor;
        std::size_t line;
    };
    struct Line {
        QLabel* label;
        QLabel* error;
    };

    void addLine(QGridLayout* grid, const std::vector<const Field*>& fields);
    void commit(const Cell& cell);

    Document* m_document;
    std::vector<ItemRef> m_refs;
    std::vector<Cell> m_cells;
    std::vector<Line> m_lines;
    std::vector<std::pair<QLabel*, std::size_t>> m_headings; ///< Each with its first line.
};

} // namespace visada
