#include "ui/importing/sheet_dialog.h"

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/geo/coordinates.h"
#include "core/project/field_text.h"
#include "ui/importing/column_mapper.h"
#include "ui/studies/notice_list.h"
#include "ui/studies/result_table.h"

#include <QDialogButtonBox>
#include <QPushButton>

#include <algorithm>

namespace visada {
namespace {

constexpr std::size_t previewRows = 200;

void addLabelled(QBoxLayout* row, const QString& label, QWidget* field, const char* name, const QString& help)
{
    field->setObjectName(name);
    field->setAccessibleName(label);
    field->setToolTip(asToolTip(help));
    field->setWhatsThis(field->toolTip());
    row->addWidget(makeLabel(label));
    row->addWidget(field);
    row->addSpacing(8);
}

double limitIn(const QLineEdit* line, const char* unit, double whenEmpty)
{
    const Field field{.type = FieldType::Number, .unit = unit, .least = 0, .most = 1e6, .optional = true};
    try {
        const Value value = parseValue({}, field, line->text().toStdString());
        field.validate(value);
        return value.isEmpty() ? whenEmpty : value.number();
    } catch (const Error& error) {
        throw error.about(line->accessibleName().toStdString());
    }
}

} // namespace

SheetDialog::SheetDialog(Document& document, SiteFile file, bool readings, Place centre,
                         std::function<void(const Request&)> onAccept, QWidget* parent)
    : QDialog(parent), m_document(&document), m_file(std::make_shared<SiteFile>(std::move(file))),
      m_sheets(new QComboBox(this)), m_holds(new QComboBox(this)), m_datum(new QComboBox), m_zone(new QLineEdit),
      m_unit(new QComboBox(this)), m_transmitter(new QComboBox(this)), m_mapper(new ColumnMapper),
      m_outcome(new ResultTable), m_notices(new NoticeList(document))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setObjectName("sheetDialog");
    setWindowTitle(readings ? qtr("Import a drive test") : qtr("Import sites and links"));
    for (SiteSheet& each : m_file->sheets) {
        m_sheets->addItem(each.name.empty() ? QString::number(m_sheets->count() + 1) : qs(each.name));
        if (readings) {
            each.setHolds(Holds::Readings);
        }
    }
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeLabel(QFileInfo(qs(m_file->path)).fileName(), "title", true));
    layout->addWidget(optionRow(readings));
    layout->addWidget(m_filter = filterRow(centre));
    layout->addWidget(m_mapper, 1);
    layout->addWidget(makeLabel(qtr("The first rows, as they will be read"), "heading"));
    auto* outcome = new QHBoxLayout;
    outcome->addWidget(m_outcome, 3);
    outcome->addWidget(m_notices, 2);
    layout->addLayout(outcome, 1);
    m_outcome->setObjectName("outcome");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accept = buttons->addButton(qtr("Import"), QDialogButtonBox::AcceptRole);
    m_accept->setObjectName("accept");
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, onAccept = std::move(onAccept)] {
        onAccept(request());
        accept();
    });
    connect(&document, &Document::replaced, this, &QDialog::reject);
    connect(m_mapper, &ColumnMapper::rolesChanged, this, &SheetDialog::preview);
    resize(1040, 640);
    showSheet();
}

QWidget* SheetDialog::optionRow(bool readings)
{
    auto* page = new QWidget;
    QBoxLayout* row = stack(page, QBoxLayout::LeftToRight, {});
    row->setSpacing(5);
    m_holds->addItems({qtr("Sites"), qtr("Links"), qtr("ANATEL's licences")});
    m_datum->addItems({qtr("As the file says"), "SIRGAS 2000, WGS 84", "SAD69"});
    m_unit->addItems({qtr("As the file says"), "dBµV/m", "dBm"});
    m_zone->setPlaceholderText(qtr("such as 23S"));
    m_zone->setFixedWidth(100);
    for (const ItemPtr& item : m_document->project().items(Kind::Transmitter)) {
        m_transmitter->addItem(qs(item->name), qs(item->id));
    }
    m_transmitter->addItem(qtr("to be chosen"), QString());
    m_sheets->setVisible(m_sheets->count() > 1);
    m_holds->setVisible(!readings);
    m_unit->setVisible(readings);
    m_transmitter->setVisible(readings);
    if (m_sheets->count() > 1) {
        addLabelled(row, qtr("Tab or layer"), m_sheets, "sheet",
                    readings ? qtr("The one to import.") : qtr("The one in view. All are imported."));
    }
    if (readings) {
        addLabelled(row, qtr("Transmitter"), m_transmitter, "transmitter", qtr("The one that was measured."));
        addLabelled(row, qtr("Unit"), m_unit, "unit", qtr("Field strength, or the power at the receiver's input."));
    } else {
        addLabelled(row, qtr("Rows are"), m_holds, "holds",
                    qtr("A link's row has two ends; ANATEL's ends are paired into links."));
    }
    addLabelled(row, qtr("Datum"), m_datum, "datum", qtr("Where the file names none, it is SIRGAS 2000 or WGS 84."));
    addLabelled(row, qtr("UTM zone"), m_zone, "zone",
                qtr("For UTM coordinates, in place of the file's own. S and N are the hemispheres."));
    row->addStretch();
    connect(m_sheets, &QComboBox::activated, this, &SheetDialog::showSheet);
    connect(m_holds, &QComboBox::activated, this, [this](int index) {
        sheet().setHolds(static_cast<Holds>(index));
        showSheet();
    });
    connect(m_datum, &QComboBox::activated, this, &SheetDialog::preview);
    connect(m_unit, &QComboBox::activated, this, &SheetDialog::preview);
    connect(m_zone, &QLineEdit::textEdited, this, &SheetDialog::preview);
    return page;
}

QWidget* SheetDialog::filterRow(Place centre)
{
    auto* page = new QWidget;
    QBoxLayout* row = stack(page, QBoxLayout::LeftToRight, {});
    row->setSpacing(5);
    const std::array labels{qtr("Around"), qtr("Within (km)"), qtr("From (MHz)"), qtr("To (MHz)")};
    const std::array names{"near", "radius", "lowest", "highest"};
    for (std::size_t i = 0; i < m_limits.size(); ++i) {
        auto* line = m_limits.at(i) = new QLineEdit;
        line->setFixedWidth(i == 0 ? 240 : 80);
        line->setPlaceholderText(i == 0 ? qtr("everywhere") : qtr("any"));
        addLabelled(row, labels.at(i), line, names.at(i),
                    qtr("A link counts where either end lies in the area and either carrier in the band."));
        connect(line, &QLineEdit::textEdited, this, &SheetDialog::preview);
    }
    // An empty project says nothing of where its work will be.
    m_limits[0]->setText(m_document->project().items(Kind::Station).empty() ? QString() : qs(placeText(centre)));
    m_limits[1]->setText("50");
    row->addStretch();
    return page;
}

bool SheetDialog::holdsLicences() const
{
    return std::ranges::count(m_file->sheets, Holds::Licences, &SiteSheet::holds) > 0;
}

void SheetDialog::showSheet()
{
    m_holds->setCurrentIndex(static_cast<int>(sheet().holds));
    m_filter->setVisible(holdsLicences());
    m_datum->setEnabled(sheet().origin != SiteSheet::Origin::Geometry);
    m_zone->setEnabled(m_datum->isEnabled());
    m_mapper->showSheet(sheet());
    preview();
}

SheetDialog::Request SheetDialog::request() const
{
    Request asked{m_file,
                  {},
                  static_cast<std::size_t>(m_sheets->currentIndex()),
                  {},
                  m_transmitter->currentData().toString().toStdString()};
    if (m_datum->currentIndex() > 0) {
        asked.options.referencing.datum = static_cast<Datum>(m_datum->currentIndex() - 1);
    }
    asked.options.referencing.zone = m_zone->text().trimmed().toStdString();
    if (m_unit->currentIndex() > 0) {
        asked.unit = static_cast<DriveTest::Unit>(m_unit->currentIndex() - 1);
    }
    if (holdsLicences()) {
        const std::string around = m_limits[0]->text().trimmed().toStdString();
        asked.options.filter = {around.empty() ? std::nullopt : std::optional(parsePlace(around)),
                                limitIn(m_limits[1], "km", 20'000), limitIn(m_limits[2], "MHz", 0),
                                limitIn(m_limits[3], "MHz", HUGE_VAL)};
    }
    return asked;
}

Notices SheetDialog::previewSites(const SiteFile& head, const Request& asked)
{
    Progress progress;
    const Imported imported = importSites(m_document->project(), head, {asked.options.referencing}, progress);
    const bool links = sheet().holds == Holds::Links;
    const Schema& schema = schemaOf(links ? Kind::Link : Kind::Station);
    const std::vector<const char*> keys =
        links ? std::vector{"name", "a_station", "b_station", "channel", "a_height_m", "b_height_m"}
              : std::vector{"name", "lat_deg", "lon_deg", "ground_m", "tower_m"};
    Table table{schema.key};
    for (const char* key : keys) {
        table.columns.push_back({key, schema.field(key).heading()});
    }
    for (const Id& id : links ? imported.links : imported.stations) {
        std::vector<Figure>& row = table.rows.emplace_back();
        for (const char* key : keys) {
            const Field& field = schema.field(key);
            const Value value = field.get(&imported.project.existing({schema.kind, id}));
            const bool angle = field.type == FieldType::Latitude || field.type == FieldType::Longitude;
            const Axis axis = field.type == FieldType::Latitude ? Axis::Latitude : Axis::Longitude;
            row.push_back(
                Figure::named(angle ? dmsText(value.number(), axis) : valueText(imported.project, field, value)));
        }
    }
    m_outcome->setTable(table);
    Notices notices = imported.notices;
    if (sheet().holds == Holds::Licences) {
        notices = {{Severity::Note,
                    Text::tr("The area and band apply, and the ends are paired, when the whole file is read.")}};
    }
    return notices;
}

Notices SheetDialog::previewReadings(const SiteSheet& head, const Request& asked)
{
    Progress progress;
    const ImportedDrive imported = importDriveTest(head, asked.options.referencing, asked.unit, progress);
    Table table{"readings",
                {},
                {{"place", Text::tr("Place")},
                 {"level", Text::tr("Level"), imported.test.unit == DriveTest::Unit::Dbm ? "dBm" : "dBµV/m", 1}}};
    for (const DriveTest::Reading& reading : imported.test.readings) {
        table.rows.push_back({Figure::named(placeText({reading.lat, reading.lon})), {reading.level}});
    }
    m_outcome->setTable(table);
    return imported.notices;
}

void SheetDialog::preview()
{
    m_accept->setEnabled(false);
    try {
        const Request asked = request();
        SiteFile head{m_file->path, m_file->format, {}, m_file->notices};
        bool whole = true;
        for (const SiteSheet& each : m_file->sheets) {
            const bool named = each.holds == Holds::Sites && sheet().holds == Holds::Links; // Links name their sites.
            if (&each == &sheet() || named) {
                const auto origin = each.origin == SiteSheet::Origin::Stream ? SiteSheet::Origin::Text : each.origin;
                head.sheets.push_back({each.name, each.table.firstRows(named ? 100 * previewRows : previewRows), origin,
                                       each.holds, each.roles});
                whole = whole && head.sheets.back().table.rows().size() == each.table.rows().size();
            }
        }
        // Rows beyond the preview may load where these do not, so only a file that is wholly in it can be refused.
        m_accept->setEnabled(!whole && sheet().table.isRecognised());
        m_notices->setNotices(sheet().holds == Holds::Readings ? previewReadings(head.sheets.back(), asked)
                                                               : previewSites(head, asked),
                              qtr("Nothing to remark."));
        m_accept->setEnabled(true);
    } catch (const Error& error) {
        m_outcome->setTable({}, qtr("Nothing can be read this way."));
        m_notices->setNotices({{Severity::Failure, error.text()}}, {});
    }
}

} // namespace visada
