#include "ui/window/main_window.h"

#include "core/geo/coordinates.h"
#include "ui/plots/pictures.h"
#include "ui/window/broadcast_actions.h"
#include "ui/window/coverage_actions.h"
#include "ui/window/design_actions.h"
#include "ui/window/edit_actions.h"
#include "ui/window/exchange_actions.h"
#include "ui/window/export_actions.h"
#include "ui/window/file_actions.h"
#include "ui/window/help_actions.h"
#include "ui/window/spectrum_actions.h"
#include "ui/window/terrain_actions.h"
#include "ui/window/view_actions.h"
#include "ui/window/welcome_page.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>

namespace visada {
namespace {

void addContextMenus(Workspace& workspace, const EditActions* edits, const DesignActions* design)
{
    const auto open = [&workspace, edits, design](const QPoint& position, bool onItem) {
        auto* menu = new QMenu(&workspace);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        if (onItem) {
            design->addSelectionActions(*menu);
            menu->addSeparator();
            edits->addSelectionActions(*menu);
        }
        QTimer::singleShot(0, menu,
                           [menu, position] { menu->isEmpty() ? menu->deleteLater() : menu->popup(position); });
        return menu;
    };
    MapView* map = &workspace.map();
    QObject::connect(map, &MapView::menuRequested, &workspace,
                     [open, map](const QPoint& position, Place place, bool onItem) {
                         if (QMenu* menu = open(position, onItem); !onItem) {
                             menu->addAction(iconNamed("station"), qtr("Add a station here"), map,
                                             [map, place] { map->addStationAt(place); });
                             menu->addAction(iconNamed("transmitter"), qtr("Add a transmitter here"), map,
                                             [map, place] { map->addTransmitterAt({std::nullopt, place}); });
                             menu->addAction(iconNamed("broadcast"), qtr("Add a TV or FM station here"), map,
                                             [map, place] { map->addBroadcastStationAt(place); });
                             menu->addSeparator();
                             addPictureActions(*menu, *map);
                         }
                     });
    ProjectTree* tree = &workspace.tree();
    tree->setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(
        tree, &QWidget::customContextMenuRequested, &workspace, [open, tree, &workspace](const QPoint& position) {
            QMenu* menu = open(tree->viewport()->mapToGlobal(position), true);
            const Selection& selection = workspace.document().selection();
            if (const Schema& schema = schemaOf(selection.kind); selection.ids.empty() && !schema.isSingle()) {
                menu->addAction(iconNamed("add"), qtr("Add %1", schema.singular),
                                workspace.window()->findChild<QAction*>(qs("add-" + schema.key)), &QAction::trigger);
            }
        });
}

} // namespace

MainWindow::MainWindow(const QString& recoveryFolder) : m_autosave(m_document, recoveryFolder)
{
    connect(&m_document, &Document::fileChanged, this, &MainWindow::showTitle);
    setContextMenuPolicy(Qt::NoContextMenu);
    resize(1366, 740);
    restoreGeometry(QSettings().value("layout/window").toByteArray());
    build();
}

MainWindow::~MainWindow()
{
    delete m_workspace; // Before the document that it shows.
}

void MainWindow::build()
{
    m_workspace = new Workspace(m_document, this);
    setCentralWidget(m_workspace);
    setMenuBar(new QMenuBar);
    QMenu* file = menuBar()->addMenu(qtr("&File"));
    m_files = new FileActions(*m_workspace, m_autosave, *file);
    new ExchangeActions(*m_workspace, *file);
    new ExportActions(*m_workspace, *file);
    file->addSeparator();
    file->addAction(qtr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
    auto* edits = new EditActions(*m_workspace, *menuBar()->addMenu(qtr("&Edit")));
    auto* view = new ViewActions(*m_workspace, *menuBar()->addMenu(qtr("&View")));
    new TerrainActions(*m_workspace, *menuBar()->addMenu(qtr("&Terrain")));
    QMenu* designMenu = menuBar()->addMenu(qtr("&Design"));
    addContextMenus(*m_workspace, edits, new DesignActions(*m_workspace, *designMenu));
    new CoverageActions(*m_workspace, *menuBar()->addMenu(qtr("&Coverage")));
    new BroadcastActions(*m_workspace, *menuBar()->addMenu(qtr("&Broadcast")));
    new SpectrumActions(*m_workspace, *menuBar()->addMenu(qtr("&Spectrum")));
    m_help = new HelpActions(*m_workspace, *menuBar()->addMenu(qtr("&Help")));
    file->findChild<QMenu*>("importMenu")->addAction(m_workspace->findChild<QAction*>("importPlan"));
    m_workspace->setWelcomePage(new WelcomePage(*m_workspace, *m_files));
    connect(view, &ViewActions::appearanceChanged, this, &MainWindow::rebuild, Qt::QueuedConnection);
    buildToolBar(edits->bandChooser(), designMenu);
    buildStatusBar();
    showTitle();
    m_workspace->map().fitToStations();
    m_workspace->map().setFocus();
}

void MainWindow::rebuild()
{
    const bool welcoming = findChild<QWidget*>("welcomePage")->isVisible();
    m_workspace->saveLayout();
    delete m_toolBar;
    delete m_workspace;
    // A language given on the command line holds until one is chosen in the menu.
    applyLanguage(QSettings().contains("language") ? savedLanguage() : currentLanguage());
    applyTheme(savedTheme());
    build();
    m_workspace->showWelcome(welcoming);
}

void MainWindow::buildToolBar(QWidget* bandChooser, QMenu* designMenu)
{
    m_toolBar = addToolBar(qtr("Tools"));
    m_toolBar->setMovable(false);
    m_toolBar->setIconSize({20, 20});
    const auto add = [this](std::initializer_list<const char*> names, bool withText) {
        for (const char* name : names) {
            auto* action = m_workspace->findChild<QAction*>(name);
            m_toolBar->addAction(action);
            qobject_cast<QToolButton*>(m_toolBar->widgetForAction(action))
                ->setToolButtonStyle(withText ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
        }
    };
    add({"new", "open", "save", "undo", "redo"}, false);
    m_toolBar->addSeparator();
    add({"selectTool", "stationTool", "linkTool"}, true);
    m_toolBar->addWidget(bandChooser);
    add({"transmitterTool", "broadcastTool", "measureTool"}, true);
    add({"fit"}, false);
    m_toolBar->addSeparator();
    auto* design = new QToolButton;
    design->setText(qtr("Automatic design"));
    design->setIcon(iconNamed("design"));
    design->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    design->setPopupMode(QToolButton::InstantPopup);
    auto* steps = new QMenu(design);
    steps->addActions(designMenu->actions());
    steps->addSeparator();
    for (const char* name : {"rankChannels", "erpLimits", "chooseAntenna"}) {
        steps->addAction(findChild<QAction*>(name));
    }
    design->setMenu(steps);
    m_toolBar->addWidget(design);
    add({"report", "forms"}, true);
}

void MainWindow::buildStatusBar()
{
    setStatusBar(new QStatusBar);
    QLabel* readout = makeLabel();
    readout->setObjectName("readout");
    readout->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    readout->setFixedHeight(20);
    statusBar()->addWidget(readout, 1);
    statusBar()->addPermanentWidget(&m_workspace->tasks());
    connect(&m_workspace->linkTabs().profile(), &ProfileView::readout, readout, &QLabel::setText);
    connect(&m_document, &Document::replaced, readout, &QLabel::clear);
    const auto pointed = std::make_shared<QGeoCoordinate>();
    const auto show = [this, readout, pointed](const QGeoCoordinate& at) {
        *pointed = at;
        const Text ground = at.type() == QGeoCoordinate::Coordinate3D ? Text::tr("ground %1 m", Num{at.altitude(), 0})
                                                                      : Text::tr("no terrain");
        const Text levels = m_workspace->map().layers().valuesAt({at.latitude(), at.longitude()});
        readout->setText(
            qs(Text::format("%1   (%2; %3)   %4", placeText({at.latitude(), at.longitude()}), Num{at.latitude(), 5},
                            Num{at.longitude(), 5}, Text::join({ground, levels}, "   "))));
    };
    connect(&m_workspace->map(), &MapView::cursorMoved, readout, show);
    connect(&m_document, &Document::replaced, readout, [pointed] { *pointed = {}; });
    connect(&m_workspace->engine().layers(), &LayerEngine::changed, readout, [show, pointed] {
        if (pointed->isValid()) {
            show(QGeoCoordinate(*pointed));
        }
    });
}

void MainWindow::showTitle()
{
    setWindowTitle(m_document.displayName() + "[*] – Visada");
    setWindowModified(m_document.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files->mayDiscard());
    if (event->isAccepted()) {
        QSettings().setValue("layout/window", saveGeometry());
        m_workspace->saveLayout();
    }
}

} // namespace visada
