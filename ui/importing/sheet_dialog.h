#pragma once

#include "core/drive/drive_import.h"
#include "core/sites/site_import.h"
#include "ui/document/document.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>

namespace visada {

class ColumnMapper;
class NoticeList;
class ResultTable;

/// Shows how a file of sites, links, licences or readings would be read, and lets the user say otherwise.
class SheetDialog : public QDialog {
public:
    /// What the user has settled on.
    struct Request {
        std::shared_ptr<const SiteFile> file;
        ImportOptions options;
        std::size_t sheet = 0; ///< This and the next two are of readings.
        std::optional<DriveTest::Unit> unit;
        Id transmitter;
    };

    /// With `readings`, the file is a drive test. The area of licences starts around `centre`.
    SheetDialog(Document& document, SiteFile file, bool readings, Place centre,
                std::function<void(const Request&)> onAccept, QWidget* parent);

private:
    QWidget* optionRow(bool readings);
    QWidget* filterRow(Place centre);
    SiteSheet& sheet() const { return m_file->sheets.at(static_cast<std::size_t>(m_sheets->currentIndex())); }
    /// In any sheet, since all are imported whichever is in view.
    bool holdsLicences() const;
    void showSheet();
    /// Throws an Error naming the option that cannot be read.
    Request request() const;
    void preview();
    Notices previewSites(const SiteFile& head, const Request& asked);
    Notices previewReadings(const SiteSheet& head, const Request& asked);

    Document* m_document;
    std::shared_ptr<SiteFile> m_file;
    QComboBox* m_sheets;
    QComboBox* m_holds;
    QComboBox* m_datum;
    QLineEdit* m_zone;
    QComboBox* m_unit;
    QComboBox* m_transmitter;
    QWidget* m_filter = nullptr;
    std::array<QLineEdit*, 4> m_limits{}; ///< Centre, radius, lowest and highest frequency.
    ColumnMapper* m_mapper;
    ResultTable* m_outcome;
    NoticeList* m_notices;
    QPushButton* m_accept = nullptr;
};

} // namespace visada
