#include "ui/window/terrain_actions.h"

#include "core/project/broadcast.h"
#include "core/project/coverage.h"
#include "core/project/open_terrain.h"
#include "core/project/sfn.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

#include <set>

namespace visada {

TerrainActions::TerrainActions(Workspace& workspace, QMenu& menu)
    : QObject(&workspace), m_workspace(&workspace), m_document(&workspace.document())
{
    menu.addAction(makeAction(
        this, "terrainFolder", qtr("Add a &folder of tiles…"),
        [this] { addSource(askForFolder(m_workspace, qtr("Folder of terrain tiles"))); }, {}, "terrain"));
    menu.addAction(makeAction(this, "terrainFile", qtr("Add a &raster or archive…"), [this] {
        addSource(askToOpen(m_workspace, qtr("Terrain file"),
                            qtr("Terrain") + " (*.tif *.tiff *.hgt *.zip *.gz *.asc *.vrt *.img *.bil *.dem)"));
    }));
    menu.addAction(makeAction(this, "download", qtr("&Download…"), [this] { askToDownload(); }));
    menu.addSeparator();
    menu.addAction(makeAction(this, "terrainSettings", qtr("&Sources and sea tiles"),
                              [this] { m_document->reveal({Kind::Terrain}, "sources"); }));
    menu.addAction(makeAction(this, "reloadTerrain", qtr("Read the files &again"),
                              [this] { m_workspace->engine().reloadTerrain(); }));
    connect(&workspace.engine(), &Engine::terrainChanged, this, [this] { showState(); });
    // Only a change counts, so that a bar that the user has closed stays closed.
    const auto followStudy = [this] {
        if (const bool level = m_workspace->engine().studies().isOnLevelGround();
            std::exchange(m_onLevelGround, level) != level) {
            showState();
        }
    };
    connect(&workspace.engine().studies(), &StudyEngine::changed, this, followStudy);
    connect(&workspace.engine().studies(), &StudyEngine::focusChanged, this, followStudy);
    followStudy();
}

void TerrainActions::showState()
{
    const Engine& engine = m_workspace->engine();
    const std::vector<InfoBar::Button> buttons{
        {qtr("Add terrain…"), [this] { findChild<QAction*>("terrainFolder")->trigger(); }},
        {qtr("Download…"), [this] { askToDownload(); }}};
    if (!engine.environment()) {
        return;
    }
    if (!engine.terrainFault().empty()) {
        m_workspace->terrainBar().showMessage(Severity::Failure, qs(engine.terrainFault()), buttons);
    } else if (engine.environment()->terrain().isIllustrative() && !m_onLevelGround) {
        m_workspace->terrainBar().showMessage(
            Severity::Warning, qtr("These hills are illustrative terrain, not the real ground."), buttons);
    } else {
        m_workspace->terrainBar().hide();
    }
}

void TerrainActions::addSource(const QString& path)
{
    if (path.isEmpty()) {
        return;
    }
    // It is opened first, so that a bad choice leaves the project as it was.
    m_workspace->tasks().run(
        qtr("Opening the terrain…"),
        [source = path.toStdString()](Progress&) { return openTerrain({}, {source}) ? source : ""; },
        [this](const std::string& source) {
            m_document->edit(qtr("Add terrain"), [&](Project& project) {
                project.change<TerrainSettings>({}, [&](TerrainSettings& terrain) {
                    std::erase(terrain.sources, TerrainSettings::Source{source});
                    terrain.sources.push_back({source});
                });
            });
        });
}

std::vector<std::string> TerrainActions::neededTiles() const
{
    const Project& project = m_document->project();
    std::set<std::string> tiles;
    const auto cover = [&](Place a, Place b, double marginKm = 10) {
        std::ranges::copy(tilesAlong(a, b, Distance::fromKm(marginKm)), std::inserter(tiles, tiles.end()));
    };
    for (const Transmitter* transmitter : project.all<Transmitter>()) {
        if (const auto* station = project.find<Station>(transmitter->station)) {
            cover(station->place(), station->place(), transmitter->radiusKm);
        }
    }
    // A country's plan would ask for the whole country, so only the stations under study count.
    for (const BroadcastStation* station : project.all<BroadcastStation>()) {
        if (station->proposed) {
            cover(station->place(), station->place(), 100);
        }
    }
    for (const Sfn* network : project.all<Sfn>()) {
        for (const Sfn::Member& member : network->members) {
            if (const auto* station = project.find<BroadcastStation>(member.station)) {
                cover(station->place(), station->place(), 50);
            }
        }
    }
    for (const Station* station : project.all<Station>()) {
        cover(station->place(), station->place());
    }
    for (const Link* link : project.all<Link>()) {
        const std::vector<const Station*> stations = stationsOf(project, *link);
        for (std::size_t i = 1; i < stations.size(); ++i) {
            cover(stations[i - 1]->place(), stations[i]->place());
        }
    }
    if (tiles.empty()) {
        cover(m_workspace->map().viewport().centre, m_workspace->map().viewport().centre);
    }
    return {tiles.begin(), tiles.end()};
}

void TerrainActions::askToDownload()
{
    auto* dialog = new QDialog(m_workspace);
    dialog->setObjectName("downloadDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(qtr("Download terrain"));
    auto* sources = new QComboBox;
    auto* address = new QLineEdit;
    auto* tiles = new QLineEdit;
    address->setObjectName("address");
    tiles->setObjectName("tiles");
    connect(sources, &QComboBox::currentIndexChanged, address, [address](int index) {
        address->setText(qs(tileSources().at(static_cast<std::size_t>(index)).address));
        address->setCursorPosition(0);
    });
    for (const TileSource& source : tileSources()) {
        sources->addItem(qs(source.label), qs(source.key));
    }
    sources->setCurrentIndex(std::max(0, sources->findData(qs(m_document->project().terrain().download))));
    const std::vector<std::string> needed = neededTiles();
    tiles->setText(qs(Text::join({needed.begin(), needed.end()}, " ")));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(qtr("Download"), QDialogButtonBox::AcceptRole)->setObjectName("start");
    auto* form = new QFormLayout(dialog);
    form->addRow(makeLabel(
        qtr("Tiles of 1°, named by their south-west corners, go into a cache that all projects share. Those listed "
            "cover the stations and links, or else the middle of the map. The address may be that of a mirror."),
        "muted", true));
    form->addRow(qtr("Source"), sources);
    form->addRow(qtr("Web address"), address);
    form->addRow(qtr("Tiles"), tiles);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [=, this] {
        std::vector<std::string> names;
        for (const QString& name : tiles->text().split(QRegularExpression("[\\s,;]+"), Qt::SkipEmptyParts)) {
            names.push_back(name.toStdString());
        }
        download(tileSources()
                     .at(static_cast<std::size_t>(sources->currentIndex()))
                     .servedFrom(address->text().trimmed().toStdString()),
                 names);
        dialog->accept();
    });
    dialog->resize(620, 200);
    dialog->show();
}

void TerrainActions::download(const TileSource& source, const std::vector<std::string>& tiles)
{
    m_workspace->tasks().run(
        qtr("Downloading terrain…"),
        [source, tiles](Progress& progress) {
            return downloadTiles(source, tiles, tileCacheFolder(source.key), progress);
        },
        [this, key = source.key](const DownloadOutcome& outcome) {
            m_document->edit(qtr("Download terrain"), [&](Project& project) {
                project.change<TerrainSettings>({}, [&](TerrainSettings& terrain) { terrain.download = key; });
            });
            m_workspace->engine().reloadTerrain();
            const Text sea = outcome.sea.empty() ? Text()
                                                 : Text::tr("The source has no tile %1, which is taken as open sea.",
                                                            Text::join({outcome.sea.begin(), outcome.sea.end()}, ", "));
            m_workspace->messages().showMessage(
                sea.empty() ? Severity::Note : Severity::Warning,
                qs(Text::join({Text::tr("Tiles downloaded: %1.", outcome.fetched.size()), sea}, " ")));
        },
        [this] { m_workspace->engine().reloadTerrain(); });
}

} // namespace visada
