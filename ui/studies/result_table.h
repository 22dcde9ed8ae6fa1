#pragma once

#include "core/result/result.h"
#include "ui/common/widgets.h"

#include <QTableView>

namespace visada {

/// Shows any Table of a result. Ctrl+C copies it whole, for a spreadsheet.
class ResultTable : public QTableView {
    Q_OBJECT

public:
    explicit ResultTable(QWidget* parent = nullptr);

    /// The hint stands in for a table with no rows.
    void setTable(Table table, const QString& emptyHint = {});
    const Table& table() const;

Q_SIGNALS:
    void cellChosen(std::size_t row, std::size_t column);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    void leadWithOutcome();

    class Model;
    Model* m_model;
    EmptyHint* m_hint;
};

} // namespace visada
