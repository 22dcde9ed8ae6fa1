#include "ui/window/exchange_actions.h"

#include "core/base/files.h"
#include "core/drive/drive_study.h"
#include "core/exchange/table_files.h"
#include "core/project/edits.h"
#include "core/sites/network_files.h"
#include "core/studies/studies.h"
#include "ui/common/file_dialogs.h"
#include "ui/importing/pattern_dialog.h"
#include "ui/report/map_sheet.h"
#include "ui/studies/notice_list.h"

#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>

namespace visada {

void announceImport(Workspace& workspace, const Text& summary, const Notices& remarks)
{
    const auto list = [&workspace, summary, remarks] {
        auto* dialog = new QDialog(&workspace);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setWindowTitle(qtr("Remarks"));
        auto* notices = new NoticeList(workspace.document());
        notices->setNotices(remarks, {});
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
        QBoxLayout* layout =
            stack(dialog, QBoxLayout::TopToBottom, {makeLabel(qs(summary), "title", true), notices, buttons});
        layout->setContentsMargins(10, 10, 10, 10);
        layout->setSpacing(8);
        dialog->resize(720, 400);
        dialog->show();
    };
    workspace.messages().showMessage(
        verdictOf(remarks) == Verdict::Pass ? Severity::Note : Severity::Warning, qs(summary),
        remarks.empty() ? std::vector<InfoBar::Button>() : std::vector<InfoBar::Button>{{qtr("Remarks"), list}});
}

ExchangeActions::ExchangeActions(Workspace& workspace, QMenu& menu)
    : QObject(&workspace), m_workspace(&workspace), m_document(&workspace.document()),
      m_studies(&workspace.engine().studies())
{
    menu.addSeparator();
    QMenu* in = menu.addMenu(qtr("&Import"));
    in->setObjectName("importMenu");
    in->addActions(
        {makeAction(
             this, "importSites", qtr("&Sites, links or ANATEL's licences…"), [this] { openSheets(false); },
             QKeySequence("Ctrl+I"), "station"),
         makeAction(
             this, "importPattern", qtr("An &antenna pattern…"), [this] { importPattern(); }, {}, "antenna"),
         makeAction(
             this, "pastePattern", qtr("An antenna pattern from the &clipboard…"), [this] { pastePattern(); }, {},
             "paste"),
         makeAction(this, "add-drive_tests", qtr("A &drive test…"), [this] { openSheets(true); }, {}, "drive")});
    QMenu* out = menu.addMenu(qtr("E&xport"));
    out->setObjectName("exportMenu");
    out->addActions(
        {makeAction(
             this, "exportNetwork", qtr("&Sites, links and their results…"), [this] { exportNetwork(); },
             QKeySequence("Ctrl+E"), "link"),
         makeAction(
             this, "exportResults", qtr("This study's &results…"), [this] { exportResults(); }, {}, "save"),
         makeAction(
             this, "exportPattern", qtr("The selected antenna as &MSI…"), [this] { exportPattern(); }, {}, "antenna")});
    findChild<QAction*>("exportResults")->setIconText(qtr("Export the results…"));
    makeAction(this, "calibrate", qtr("Make a calibrated layer…"), [this] { calibrate(); }, {}, "design");
    connect(m_studies, &StudyEngine::changed, this, &ExchangeActions::enable);
    connect(m_document, &Document::selectionChanged, this, &ExchangeActions::enable);
    connect(m_document, &Document::changed, this, &ExchangeActions::enable);
    enable();
}

void ExchangeActions::enable()
{
    const Selection& selection = m_document->selection();
    findChild<QAction*>("exportNetwork")->setEnabled(!m_document->project().items(Kind::Station).empty());
    findChild<QAction*>("exportResults")->setEnabled(m_studies->study() != nullptr);
    findChild<QAction*>("exportPattern")->setEnabled(selection.kind == Kind::Antenna && selection.ids.size() == 1);
    findChild<QAction*>("calibrate")
        ->setEnabled(m_studies->study() && m_studies->current().value_or(ItemRef()).kind == Kind::DriveTest);
}

void ExchangeActions::importPattern()
{
    const QString path = askToOpen(m_workspace, qtr("Import an antenna pattern"),
                                   qtr("Antenna patterns") +
                                       " (*.msi *.pln *.prn *.adf *.dat *.nsma *.ant *.pat *.az *.el *.csv *.txt)");
    if (!path.isEmpty()) {
        m_workspace->attempt(
            [&] { (new PatternDialog(*m_document, readPatternFile(path.toStdString()), m_workspace))->show(); });
    }
}

void ExchangeActions::pastePattern()
{
    m_workspace->attempt([&] {
        (new PatternDialog(*m_document,
                           parsePattern(QApplication::clipboard()->text().toStdString(), Text::tr("Clipboard").str()),
                           m_workspace))
            ->show();
    });
}

void ExchangeActions::openSheets(bool readings)
{
    const QString title = readings ? qtr("Import a drive test") : qtr("Import sites and links");
    const QString path =
        askToOpen(m_workspace, title,
                  qtr("Tables and GIS files") + " (*.csv *.tsv *.txt *.xlsx *.ods *.kml *.kmz *.gpx *.gpkg *.shp *.zip "
                                                "*.geojson *.nmea *.log *.qth *.lrp)");
    if (path.isEmpty()) {
        return;
    }
    m_workspace->tasks().run(
        title, [file = path.toStdString()](Progress& progress) { return readSiteFile(file, progress); },
        [this, readings](SiteFile file) {
            const auto accepted = [this, readings](const SheetDialog::Request& request) {
                readings ? importReadings(request) : importSites(request);
            };
            (new SheetDialog(*m_document, std::move(file), readings, m_workspace->map().viewport().centre, accepted,
                             m_workspace))
                ->show();
        });
}

void ExchangeActions::importSites(const SheetDialog::Request& request)
{
    m_workspace->tasks().study(
        qtr("Import sites and links"),
        [request](const Project& project, const Environment&, Progress& progress) {
            return visada::importSites(project, *request.file, request.options, progress);
        },
        [this](const Imported& imported) {
            m_document->edit(qtr("Import sites and links"), [&](Project& project) { project = imported.project; });
            m_workspace->map().fitToStations();
            announceImport(*m_workspace,
                           Text::tr("Sites: %1. Links: %2. Rows left out: %3.", imported.stations.size(),
                                    imported.links.size(), imported.badRows),
                           imported.notices);
        });
}

void ExchangeActions::importReadings(const SheetDialog::Request& request)
{
    m_workspace->tasks().run(
        qtr("Import a drive test"),
        [request](Progress& progress) {
            return importDriveTest(request.file->sheets.at(request.sheet), request.options.referencing, request.unit,
                                   progress);
        },
        [this, transmitter = request.transmitter](ImportedDrive imported) {
            Id added;
            m_document->edit(qtr("Import a drive test"), [&](Project& project) {
                imported.test.transmitter = project.find<Transmitter>(transmitter) != nullptr ? transmitter : Id();
                imported.test.name = unusedName(project, Kind::DriveTest, imported.test.name);
                added = project.add(imported.test);
            });
            m_document->select(ItemRef{Kind::DriveTest, added});
            announceImport(
                *m_workspace,
                Text::tr("Readings imported: %1. Check the receiver's height and gain.", imported.test.readings.size()),
                imported.notices);
        });
}

void ExchangeActions::exportNetwork()
{
    Workspace::commitTyping();
    const ChosenFile chosen = askToSave(m_workspace, qtr("Export sites, links and results"), m_document->displayName(),
                                        {{qtr("Workbook"), "xlsx"},
                                         {"Google Earth", "kmz"},
                                         {"GeoPackage", "gpkg"},
                                         {qtr("Sites only"), "csv"},
                                         {qtr("Links with their results"), "csv"}});
    if (chosen.path.isEmpty()) {
        return;
    }
    m_workspace->tasks().study(
        qtr("Export sites, links and results"),
        [path = chosen.path.toStdString(), table = chosen.type == 4 ? CsvTable::Links : CsvTable::Sites](
            const Project& project, const Environment& environment, Progress& progress) {
            writeNetworkFile(studyNetwork(project, environment, progress), path, table);
            return true;
        },
        [this, path = chosen.path](bool) { announceWritten(m_workspace->messages(), path); });
}

void ExchangeActions::exportResults()
{
    Workspace::commitTyping();
    const ItemRef ref = m_studies->current().value_or(ItemRef());
    const QString path = askToSave(m_workspace, qtr("Export the results"), qs(m_document->project().existing(ref).name),
                                   {{qtr("Workbook"), "xlsx"},
                                    {"CSV", "csv"},
                                    {"GeoPackage", "gpkg"},
                                    {"Google Earth", "kmz"},
                                    {"KML", "kml"}})
                             .path;
    if (path.isEmpty()) {
        return;
    }
    m_workspace->tasks().study(
        qtr("Export the results"),
        [ref, file = path.toStdString(), cache = m_workspace->engine().layers().cache()](
            const Project& project, const Environment& environment, Progress& progress) {
            writeResultFile(runStudy(project, ref, *cacheFor(environment.sharedTerrain(), cache), progress).result,
                            file);
            return true;
        },
        [this, path](bool) { announceWritten(m_workspace->messages(), path); });
}

void ExchangeActions::exportPattern()
{
    Workspace::commitTyping();
    const Antenna antenna = *m_document->project().find<Antenna>(m_document->selection().ids.front());
    const QString path =
        askToSave(m_workspace, qtr("Export the pattern"), qs(antenna.name), {{"MSI Planet", "msi"}}).path;
    if (path.isEmpty() || !m_workspace->attempt([&] { writeFile(path.toStdString(), msiText(antenna)); })) {
        return;
    }
    announceWritten(m_workspace->messages(), path);
    if (const std::vector<Text> lost = lostInMsi(antenna); !lost.empty()) {
        m_workspace->messages().showMessage(Severity::Warning,
                                            m_workspace->messages().text() + ". " + qs(Text::join(lost, " ")));
    }
}

void ExchangeActions::calibrate()
{
    m_workspace->advise(
        qtr("Make a calibrated layer…"),
        [id = m_studies->current().value_or(ItemRef()).id, cache = m_workspace->engine().layers().cache()](
            const Project& project, const Environment& environment, Progress& progress) {
            return adviseCalibration(project, id, *cacheFor(environment.sharedTerrain(), cache), progress);
        });
}

} // namespace visada
