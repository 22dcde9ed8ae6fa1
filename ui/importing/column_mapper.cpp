#include "ui/importing/column_mapper.h"

#include "core/base/strings.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QHeaderView>

namespace visada {

ColumnMapper::ColumnMapper(QWidget* parent) : QTableWidget(parent)
{
    setObjectName("columnMapper");
    setAccessibleName(qtr("The file's columns"));
    setFont(fontOf(12));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setDefaultSectionSize(150);
    verticalHeader()->setMinimumSectionSize(18);
    verticalHeader()->setDefaultSectionSize(20);
}

void ColumnMapper::showSheet(SiteSheet& sheet)
{
    const std::vector<TableRow>& rows = sheet.table.rows();
    const std::vector<Choice> roles = rolesOf(sheet.holds);
    clear();
    setColumnCount(static_cast<int>(std::min<std::size_t>(sheet.roles.size(), 150)));
    setRowCount(static_cast<int>(std::min<std::size_t>(rows.size(), 30)) + 1);
    setVerticalHeaderItem(0, new QTableWidgetItem(qtr("Role")));
    setRowHeight(0, 26);
    for (int column = 0; column < columnCount(); ++column) {
        const auto c = static_cast<std::size_t>(column);
        setHorizontalHeaderItem(column, new QTableWidgetItem(qs(abridged(sheet.table.header()[c], 24))));
        auto* chooser = new QComboBox;
        chooser->setObjectName(QString("role%1").arg(column));
        chooser->setAccessibleName(qs(sheet.table.header()[c]));
        chooser->addItem(qtr("left out"), QString());
        for (const Choice& role : roles) {
            chooser->addItem(qs(role.label), qs(role.key));
        }
        chooser->view()->setMinimumWidth(230);
        setCellWidget(0, column, chooser);
        connect(chooser, &QComboBox::activated, this, [this, &sheet, chooser, c] {
            const std::string role = chooser->currentData().toString().toStdString();
            std::ranges::replace(sheet.roles, role, std::string());
            sheet.roles[c] = role;
            showRoles(sheet);
            Q_EMIT rolesChanged();
        });
        for (int row = 1; row < rowCount(); ++row) {
            const TableRow& cells = rows[static_cast<std::size_t>(row) - 1];
            setVerticalHeaderItem(row, new QTableWidgetItem(QString::number(cells.line)));
            setItem(row, column, new QTableWidgetItem(qs(abridged(TextTable::cell(cells, c)))));
        }
    }
    showRoles(sheet);
}

void ColumnMapper::showRoles(const SiteSheet& sheet)
{
    for (int column = 0; column < columnCount(); ++column) {
        const std::string& role = sheet.roles[static_cast<std::size_t>(column)];
        auto* chooser = static_cast<QComboBox*>(cellWidget(0, column));
        chooser->setCurrentIndex(std::max(0, chooser->findData(qs(role))));
        chooser->setFont(fontOf(12, !role.empty()));
        for (int row = 1; row < rowCount(); ++row) {
            item(row, column)
                ->setForeground(role.empty() ? translucent(Theme::current().muted, 170) : Theme::current().ink);
        }
    }
}

} // namespace visada
