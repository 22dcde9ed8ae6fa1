#include "ui/window/view_actions.h"

#include "core/geo/coordinates.h"
#include "core/terrain/download.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QLibraryInfo>
#include <QLineEdit>
#include <QSettings>
#include <QTranslator>

namespace visada {
namespace {

WebTiles::Server savedServer()
{
    const WebTiles::Server usual;
    const QSettings settings;
    return {settings.value("webMap/address", usual.address).toString(),
            settings.value("webMap/attribution", usual.attribution).toString()};
}

/// The tree, the problems, the map, the plots under it, the form and the results, in turn.
void focusNextPanel(Workspace& workspace)
{
    workspace.showWelcome(false);
    QList<QWidget*> panels;
    for (const char* name : {"left", "middle", "right"}) {
        const auto* column = workspace.findChild<QSplitter*>(name);
        panels << column->widget(0) << column->widget(1);
    }
    const auto holds = [](const QWidget* panel, const QWidget* widget) {
        return panel == widget || panel->isAncestorOf(widget);
    };
    const auto present =
        std::ranges::find_if(panels, [&](const QWidget* panel) { return holds(panel, workspace.focusWidget()); }) -
        panels.begin();
    for (qsizetype step = 1; step <= panels.size(); ++step) {
        QWidget* panel = panels[(present == panels.size() ? step - 1 : present + step) % panels.size()];
        for (QWidget* widget : QList{panel} + panel->findChildren<QWidget*>()) {
            if (widget->isVisible() && widget->isEnabled() && (widget->focusPolicy() & Qt::TabFocus) != 0) {
                widget->setFocus(Qt::TabFocusReason);
                return;
            }
        }
    }
}

} // namespace

void applyLanguage(Language language)
{
    setCurrentLanguage(language);
    delete QCoreApplication::instance()->findChild<QTranslator*>("qt");
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName("qt");
    if (language == Language::Portuguese &&
        translator->load("qtbase_pt_BR", QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(translator);
    }
}

Language savedLanguage()
{
    return languageFromCode(QSettings().value("language").toString().toStdString()).value_or(systemLanguage());
}

ThemeChoice savedTheme()
{
    return static_cast<ThemeChoice>(std::clamp(QSettings().value("theme").toInt(), 0, 2));
}

ViewActions::ViewActions(Workspace& workspace, QMenu& menu) : QObject(&workspace), m_workspace(&workspace)
{
    addTools(menu);
    menu.addSeparator();
    menu.addAction(makeAction(
        this, "fit", qtr("&Fit the map to the stations"), [this] { m_workspace->map().fitToStations(); },
        QKeySequence("Ctrl+0"), "fit"));
    menu.addAction(makeAction(this, "goTo", qtr("&Go to a place…"), [this] { askForPlace(); }, QKeySequence("Ctrl+G")));
    menu.addAction(
        makeAction(this, "nextPanel", qtr("&Next panel"), [this] { focusNextPanel(*m_workspace); }, Qt::Key_F6));
    QAction* interferers = menu.addAction(qtr("Worst &interferers on the map"));
    interferers->setCheckable(true);
    interferers->setChecked(true);
    connect(interferers, &QAction::toggled, &workspace.map(), &MapView::setShowsInterferers);
    addWebMap(menu);
    menu.addSeparator();
    addAppearance(menu);
}

void ViewActions::addTools(QMenu& menu)
{
    auto* group = new QActionGroup(this);
    const auto add = [&](MapTool tool, const char* name, const QString& text, const char* keys, const char* icon) {
        QAction* action = makeAction(
            this, name, text,
            [this, tool] {
                m_workspace->showWelcome(false);
                m_workspace->views().setCurrentWidget(&m_workspace->map());
                m_workspace->map().setTool(tool);
                m_workspace->map().setFocus();
            },
            QKeySequence(keys), icon);
        action->setCheckable(true);
        action->setChecked(tool == MapTool::Select);
        menu.addAction(group->addAction(action));
        connect(&m_workspace->map(), &MapView::toolChanged, action,
                [this, action, tool] { action->setChecked(m_workspace->map().tool() == tool); });
    };
    add(MapTool::Select, "selectTool", qtr("Select"), "Ctrl+1", "select");
    add(MapTool::Station, "stationTool", qtr("Station"), "Ctrl+2", "station");
    add(MapTool::Link, "linkTool", qtr("Link"), "Ctrl+3", "link");
    add(MapTool::Measure, "measureTool", qtr("Measure"), "Ctrl+4", "measure");
    add(MapTool::Transmitter, "transmitterTool", qtr("Transmitter"), "Ctrl+5", "transmitter");
    add(MapTool::Broadcast, "broadcastTool", qtr("TV or FM"), "Ctrl+6", "broadcast");
}

void ViewActions::askForPlace()
{
    const QString text =
        QInputDialog::getText(m_workspace, "Visada", qtr("Latitude; longitude, such as -22.9; -47.06"));
    Viewport moved = m_workspace->map().viewport();
    if (!text.isEmpty() && m_workspace->attempt([&] { moved.centre = parsePlace(text.toStdString()); })) {
        m_workspace->views().setCurrentWidget(&m_workspace->map());
        m_workspace->map().setViewport(moved);
    }
}

void ViewActions::addWebMap(QMenu& menu)
{
    QAction* shown = menu.addAction(qtr("&Web map (uses the internet)"));
    shown->setObjectName("webMap");
    shown->setCheckable(true);
    shown->setChecked(QSettings().value("webMap/shown").toBool());
    connect(shown, &QAction::toggled, this, [this](bool on) {
        QSettings().setValue("webMap/shown", on);
        applyWebMap();
    });
    menu.addAction(qtr("Web map server…"), this, [this] { askForTileServer(); });
    applyWebMap();
}

void ViewActions::applyWebMap()
{
    std::unique_ptr<WebTiles> tiles;
    if (QSettings().value("webMap/shown").toBool()) {
        tiles = std::make_unique<WebTiles>(savedServer(), qs(cacheFolder() + "/web-map"));
        connect(tiles.get(), &WebTiles::failed, m_workspace, &Workspace::showError);
    }
    m_workspace->map().setWebTiles(std::move(tiles));
}

void ViewActions::askForTileServer()
{
    QDialog dialog(m_workspace);
    dialog.setWindowTitle(qtr("Web map server…").remove("…"));
    auto* address = new QLineEdit(savedServer().address);
    auto* attribution = new QLineEdit(savedServer().attribution);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(&dialog);
    form->addRow(makeLabel(
        qtr("Use {z}, {x} and {y} for the tile. Only tiles in view are fetched, and none goes into a report."), "muted",
        true));
    form->addRow(qtr("Web address"), address);
    form->addRow(qtr("Attribution"), attribution);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.resize(560, 150);
    if (dialog.exec() == QDialog::Accepted) {
        QSettings().setValue("webMap/address", address->text().trimmed());
        QSettings().setValue("webMap/attribution", attribution->text());
        applyWebMap();
    }
}

void ViewActions::addAppearance(QMenu& menu)
{
    const auto offer = [this](QMenu* list, const QString& text, bool chosen, const char* key, const QVariant& value) {
        QAction* action = list->addAction(text, this, [this, key, value] {
            QSettings().setValue(key, value);
            Q_EMIT appearanceChanged();
        });
        action->setObjectName(key + ('-' + value.toString()));
        action->setCheckable(true);
        action->setChecked(chosen);
    };
    QMenu* languages = menu.addMenu(qtr("&Language"));
    offer(languages, "English", currentLanguage() == Language::English, "language", "en");
    offer(languages, "Português (Brasil)", currentLanguage() == Language::Portuguese, "language", "pt_BR");
    QMenu* themes = menu.addMenu(qtr("&Theme"));
    int index = 0;
    for (const QString& name : {qtr("As the system"), qtr("Light"), qtr("Dark")}) {
        offer(themes, name, static_cast<int>(savedTheme()) == index, "theme", index);
        ++index;
    }
}

} // namespace visada
