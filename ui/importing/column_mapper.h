#pragma once

#include "core/sites/site_file.h"

#include <QTableWidget>

namespace visada {

/// The first rows of a sheet, under a chooser for each column's role.
class ColumnMapper : public QTableWidget {
    Q_OBJECT

public:
    explicit ColumnMapper(QWidget* parent = nullptr);
    /// The sheet's roles are changed in place, so it must outlive the next call.
    void showSheet(SiteSheet& sheet);

Q_SIGNALS:
    void rolesChanged();

private:
    void showRoles(const SiteSheet& sheet);
};

} // namespace visada
