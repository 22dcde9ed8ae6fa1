#include "ui/studies/result_table.h"

#include "core/base/numbers.h"
#include "core/base/table_rows.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>

#include <numeric>

namespace visada {
namespace {

/// Keeps words apart from the number that ends the column before them.
class SpacedWords : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.column() > 0 && option->displayAlignment.testFlag(Qt::AlignLeft) && option->icon.isNull()) {
            option->text.prepend("\u2003");
        }
    }
};

} // namespace

class ResultTable::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    const Table& table() const { return m_table; }

    /// Returns whether its shape changed.
    bool show(Table table)
    {
        const bool reshaped = table.rows.size() != m_table.rows.size() ||
                              table.columns.size() != m_table.columns.size() || table.key != m_table.key;
        if (reshaped) {
            beginResetModel();
        }
        m_table = std::move(table);
        if (reshaped) {
            endResetModel();
        } else if (!m_table.rows.empty()) {
            Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
            Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        }
        return reshaped;
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
    }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
            return {};
        }
        const Quantity& column = m_table.columns.at(static_cast<std::size_t>(section));
        // A long heading breaks at the space nearest its middle, so that a column is hardly wider than its numbers.
        QString heading = qs(column.heading());
        const qsizetype before = heading.lastIndexOf(' ', heading.size() / 2);
        const qsizetype after = heading.indexOf(' ', heading.size() / 2);
        const qsizetype space = before < 0 || (after >= 0 && after < heading.size() - before) ? after : before;
        return space > 0 && heading.size() > 6 ? heading.replace(space, 1, '\n') : heading;
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const Figure& figure =
            m_table.rows.at(static_cast<std::size_t>(index.row())).at(static_cast<std::size_t>(index.column()));
        const auto text = [&] {
            return figure.empty()
                       ? QString()
                       : qs(figure.shown(m_table.columns[static_cast<std::size_t>(index.column())].decimals));
        };
        const bool hasUnit = *m_table.columns[static_cast<std::size_t>(index.column())].unit != 0;
        switch (role) {
        case Qt::DisplayRole:
            return text();
        case Qt::ToolTipRole:
            return asToolTip(text());
        case Qt::TextAlignmentRole:
            return (Qt::AlignVCenter | (figure.words.empty() || hasUnit ? Qt::AlignRight : Qt::AlignLeft)).toInt();
        case Qt::DecorationRole:
            return figure.verdict != Verdict::None && !figure.words.empty() ? QVariant(iconOf(figure.verdict))
                                                                            : QVariant();
        case Qt::BackgroundRole:
            return figure.verdict != Verdict::None && figure.words.empty()
                       ? QVariant(translucent(Theme::current().of(figure.verdict), 70))
                       : QVariant();
        default:
            return {};
        }
    }

private:
    Table m_table;
};

ResultTable::ResultTable(QWidget* parent) : QTableView(parent), m_model(new Model(this)), m_hint(new EmptyHint(this))
{
    setModel(m_model);
    setItemDelegate(new SpacedWords(this));
    setFont(fontOf(12));
    setFrameShape(QFrame::NoFrame);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(200);
    horizontalHeader()->setMaximumSectionSize(520);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(18);
    verticalHeader()->setDefaultSectionSize(21);
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& index) {
        Q_EMIT cellChosen(static_cast<std::size_t>(index.row()), static_cast<std::size_t>(index.column()));
    });
}

void ResultTable::setTable(Table table, const QString& emptyHint)
{
    m_hint->setHint(table.rows.empty() ? emptyHint : QString());
    const bool reshaped = m_model->show(std::move(table));
    for (int column = 0; column < m_model->columnCount({}); ++column) {
        if (reshaped || sizeHintForColumn(column) > columnWidth(column)) {
            resizeColumnToContents(column);
        }
    }
    if (reshaped) {
        leadWithOutcome();
    }
}

/// A wide table ends with its outcome, which a narrow window would hide.
void ResultTable::leadWithOutcome()
{
    const std::vector<Quantity>& columns = table().columns;
    std::vector<int> order(columns.size());
    std::iota(order.begin(), order.end(), 0);
    if (columns.size() > 8) {
        const auto isOutcome = [&](int column) {
            const std::string& key = columns[static_cast<std::size_t>(column)].key;
            return key == "verdict" || key == "availability_percent" || key == "i_n_db";
        };
        std::stable_partition(order.begin() + (table().key == "interferers" ? 2 : 1), order.end(), isOutcome);
    }
    for (std::size_t place = 0; place < order.size(); ++place) {
        horizontalHeader()->moveSection(horizontalHeader()->visualIndex(order[place]), static_cast<int>(place));
    }
}

const Table& ResultTable::table() const
{
    return m_model->table();
}

void ResultTable::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QTableView::currentChanged(current, previous);
    if (current.isValid() && previous.isValid() && QApplication::mouseButtons() == Qt::NoButton) {
        Q_EMIT cellChosen(static_cast<std::size_t>(current.row()), static_cast<std::size_t>(current.column()));
    }
}

void ResultTable::keyPressEvent(QKeyEvent* event)
{
    if (!event->matches(QKeySequence::Copy)) {
        QTableView::keyPressEvent(event);
        return;
    }
    std::string text;
    for (int row = -1; row < m_model->rowCount({}); ++row) {
        Cells cells;
        for (int column = 0; column < m_model->columnCount({}); ++column) {
            const std::string cell = row < 0 ? table().columns[static_cast<std::size_t>(column)].heading().str()
                                             : m_model->index(row, column).data().toString().toStdString();
            cells.push_back(parseNumber(cell) ? cell : guardedText(cell));
        }
        text += joinCells(cells, '\t');
    }
    QApplication::clipboard()->setText(qs(text));
}

} // namespace visada
