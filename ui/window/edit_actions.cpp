#include "ui/window/edit_actions.h"

#include "core/design/new_link.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "ui/editors/catalogue_dialog.h"

namespace visada {

EditActions::EditActions(Workspace& workspace, QMenu& menu)
    : QObject(&workspace), m_workspace(&workspace), m_document(&workspace.document()), m_band(new QComboBox)
{
    QAction* undo = m_document->undoStack().createUndoAction(this, qtr("Undo"));
    QAction* redo = m_document->undoStack().createRedoAction(this, qtr("Redo"));
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    undo->setIcon(iconNamed("undo"));
    redo->setIcon(iconNamed("redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    menu.addActions({undo, redo});
    menu.addSeparator();
    QMenu* adding = menu.addMenu(iconNamed("add"), qtr("Add"));
    using enum Kind;
    for (const Kind kind :
         {Station, Link, Route, Sector, Transmitter, Coverage, BroadcastStation, Sfn, Regrouping, Antenna, Feeder,
          Radio, Channel, ChannelPlan, RuleSet, BroadcastRules, RadioSystem, Mask, BandPlan}) {
        adding->addAction(iconOf(kind), qs(schemaOf(kind).singular), this, [this, kind] { add(kind); })
            ->setObjectName(qs("add-" + schemaOf(kind).key));
    }
    menu.addAction(makeAction(this, "catalogue", qtr("Add from the &catalogue…"),
                              [this] { openCatalogue(*m_document, m_workspace); }));
    m_onSelection = {makeAction(
                         this, "duplicate", qtr("Duplicate"), [this] { duplicate(); }, QKeySequence("Ctrl+D"), "copy"),
                     makeAction(
                         this, "delete", qtr("Delete"), [this] { remove(); }, QKeySequence::Delete, "delete"),
                     makeAction(this, "hide", qtr("Hide or show on the map"), [this] { toggleHidden(); })};
    menu.addSeparator();
    menu.addActions(m_onSelection);

    m_band->setObjectName("band");
    m_band->setToolTip(qtr("The band of new links"));
    m_band->setAccessibleName(m_band->toolTip());
    m_band->addItem(qtr("Band by distance"), QString());
    for (const ItemPtr& plan : catalogue().items(Kind::ChannelPlan)) {
        m_band->addItem(qs(plan->name), qs(plan->id));
    }
    const auto enable = [this] {
        for (QAction* action : m_onSelection) {
            action->setEnabled(!m_document->selection().ids.empty() &&
                               (action != m_onSelection.back() || m_document->selection().kind == Kind::Station ||
                                m_document->selection().kind == Kind::Coverage));
        }
    };
    connect(m_document, &Document::selectionChanged, this, enable);
    connect(&workspace.map(), &MapView::linkDrawn, this,
            [this](const LinkEndpoint& from, const LinkEndpoint& to) { drawLink(from, to); });
    connect(&workspace.views().table(), &TablePage::addRequested, this, [this](Kind kind) { add(kind); });
    enable();
}

std::vector<Id> EditActions::selected(Kind kind) const
{
    return m_document->selection().kind == kind ? m_document->selection().ids : std::vector<Id>();
}

void EditActions::addSelectionActions(QMenu& menu) const
{
    const auto offer = [&](const char* name, const QString& text) {
        menu.addAction(text, m_workspace->window()->findChild<QAction*>(name), &QAction::trigger);
    };
    if (selected(Kind::Station).size() == 2) {
        offer("add-links", qtr("Link these two stations"));
    } else if (selected(Kind::Station).size() == 1) {
        offer("add-sectors", qtr("Add a sector here"));
        offer("add-transmitters", qtr("Add a transmitter here"));
    } else if (selected(Kind::BroadcastStation).size() > 1) {
        offer("joinNetwork", qtr("Join these stations in a network"));
    } else if (selected(Kind::Link).size() > 1) {
        offer("add-routes", qtr("Join these links in a route"));
    }
    for (QAction* action : m_onSelection) {
        if (action->isEnabled()) {
            menu.addAction(action);
        }
    }
}

void EditActions::add(Kind kind)
{
    if (kind == Kind::Station) {
        m_workspace->map().addStationAt(m_workspace->map().viewport().centre);
    } else if (kind == Kind::Link) {
        addLinkBetweenSelected();
    } else if (kind == Kind::Transmitter) {
        const std::vector<Id> stations = selected(Kind::Station);
        m_workspace->map().addTransmitterAt(
            {stations.empty() ? std::nullopt : std::optional(ItemRef{Kind::Station, stations.front()}),
             m_workspace->map().viewport().centre});
    } else if (kind == Kind::BroadcastStation) {
        m_workspace->map().addBroadcastStationAt(m_workspace->map().viewport().centre);
    } else if (kind == Kind::Route) {
        addRoute();
    } else if (kind >= Kind::InterferingLink) {
        m_workspace->window()->findChild<QAction*>(qs("add-" + schemaOf(kind).key))->trigger();
    } else {
        ItemRef added;
        const std::vector<Id> stations = selected(Kind::Station);
        m_document->edit(qtr("Add %1", schemaOf(kind).singular), [&](Project& project) {
            added = kind == Kind::Sector ? ItemRef{kind, addSector(project, stations.empty() ? Id() : stations.front())}
                                         : addItem(project, kind);
        });
        m_document->reveal(added, "name");
    }
}

void EditActions::addLinkBetweenSelected()
{
    const std::vector<Id> stations = selected(Kind::Station);
    if (stations.size() == 2) {
        drawLink({ItemRef{Kind::Station, stations[0]}}, {ItemRef{Kind::Station, stations[1]}});
    } else {
        m_workspace->views().setCurrentWidget(&m_workspace->map());
        m_workspace->map().setTool(MapTool::Link);
    }
}

void EditActions::addRoute()
{
    ItemRef added;
    m_document->edit(qtr("Add %1", schemaOf(Kind::Route).singular),
                     [&](Project& project) { added = {Kind::Route, visada::addRoute(project, selected(Kind::Link))}; });
    m_document->reveal(added, "name");
}

void EditActions::drawLink(const LinkEndpoint& from, const LinkEndpoint& to)
{
    m_workspace->tasks().study(
        qtr("Designing the link…"),
        [from, to, plan = m_band->currentData().toString().toStdString()](
            Project project, const Environment& environment, Progress& progress) {
            const Id a = from.item ? from.item->id : addStation(project, from.place);
            const Id b = to.item ? to.item->id : addStation(project, to.place);
            return from.item && from.item->kind == Kind::Sector
                       ? designTerminal(project, a, b, environment, progress)
                       : designLink(project, a, b, plan, environment, progress);
        },
        [this](const NewLink& designed) {
            m_document->edit(qtr("Add %1", schemaOf(Kind::Link).singular),
                             [&](Project& project) { project = designed.project; });
            m_document->select(ItemRef{Kind::Link, designed.link});
        });
}

void EditActions::duplicate()
{
    Selection copies{m_document->selection().kind};
    m_document->edit(qtr("Duplicate"), [&](Project& project) {
        for (const ItemRef& ref : m_document->selection().refs()) {
            copies.ids.push_back(duplicateItem(project, ref).id);
        }
    });
    m_document->select(copies);
}

void EditActions::remove()
{
    const Project before = m_document->project();
    const std::vector<ItemRef> refs = m_document->selection().refs();
    if (m_document->edit(qtr("Delete"), [&](Project& project) { removeItems(project, refs); })) {
        const auto removed = static_cast<std::size_t>(
            std::ranges::count_if(differences(before, m_document->project()),
                                  [this](const Difference& each) { return !m_document->project().indexOf(each.ref); }));
        if (removed > refs.size()) {
            m_workspace->messages().showMessage(Severity::Note,
                                                qtr("Items built on it went too: %1.", removed - refs.size()),
                                                {{qtr("Undo"), [this] { m_document->undoStack().undo(); }}});
        }
    }
}

void EditActions::toggleHidden()
{
    m_document->edit(qtr("Hide or show on the map"), [&](Project& project) {
        for (const Id& id : selected(Kind::Station)) {
            project.change<Station>(id, [](Station& station) { station.hidden = !station.hidden; });
        }
        for (const Id& id : selected(Kind::Coverage)) {
            project.change<Coverage>(id, [](Coverage& layer) { layer.visible = !layer.visible; });
        }
    });
}

} // namespace visada
