#include "ui/window/broadcast_actions.h"

#include "core/broadcast/design.h"
#include "core/broadcast/new_stations.h"
#include "core/coverage/new_layers.h"
#include "core/exchange/basic_plan.h"
#include "core/project/edits.h"
#include "core/project/sfn.h"
#include "core/sfn/design.h"
#include "ui/report/map_sheet.h"
#include "ui/studies/curves_dialog.h"
#include "ui/window/exchange_actions.h"

namespace visada {

BroadcastActions::BroadcastActions(Workspace& workspace, QMenu& menu)
    : QObject(&workspace), m_workspace(&workspace), m_document(&workspace.document()),
      m_studies(&workspace.engine().studies())
{
    using P = const Project&;
    menu.addAction(workspace.findChild<QAction*>("broadcastTool"));
    menu.addAction(
        makeAction(this, "importPlan", qtr("&Import the basic plan…"), [this] { importPlan(); }, {}, "open"));
    menu.addAction(makeAction(this, "curves", qtr("The curves of ITU-R P.1546") + "…", [this] {
        m_workspace->attempt([&] { openCurves(m_document->project(), m_workspace); });
    }));
    menu.addSeparator();
    addStep(menu, "rankChannels", qtr("Rank the &channels…"), Kind::BroadcastStation,
            [](P p, const Id& id, LossCache& c, Progress& g) { return adviseBroadcastChannel(p, id, c.terrain(), g); });
    addStep(menu, "erpLimits", qtr("ERP &limits by azimuth…"), Kind::BroadcastStation,
            [](P p, const Id& id, LossCache& c, Progress& g) { return adviseErpLimits(p, id, c.terrain(), g); });
    addStep(menu, "chooseAntenna", qtr("Choose the &antenna and power…"), Kind::BroadcastStation,
            adviseBroadcastAntenna);
    addMap(menu, Shows::Suffered, qtr("Map the interference suffered"));
    addMap(menu, Shows::Caused, qtr("Map the interference caused"));
    menu.addSeparator();
    menu.addAction(makeAction(
        this, "joinNetwork", qtr("&Join the selected stations in a network"), [this] { joinSelected(); }, {}, "sfn"));
    QMenu* maps = menu.addMenu(iconNamed("layers"), qtr("Map the network"));
    const std::vector<Choice>& choices = schemaOf(Kind::Coverage).field("shows").choices;
    for (auto i = static_cast<std::size_t>(Shows::SfnService); i < choices.size(); ++i) {
        addMap(*maps, static_cast<Shows>(i), qs(choices[i].label));
    }
    addStep(menu, "optimiseDelays", qtr("Best &delays and powers…"), Kind::Sfn, adviseDelays);
    menu.addAction(makeAction(this, "regroup", qtr("&Regroup by microregion…"), [this] { regroup(); }, {}, "regroup"));
    connect(m_studies, &StudyEngine::changed, this, &BroadcastActions::enable);
    connect(m_document, &Document::selectionChanged, this, &BroadcastActions::enable);
    connect(m_document, &Document::changed, this, &BroadcastActions::enable);
    enable();
}

void BroadcastActions::enable()
{
    for (const auto& [action, kind] : m_offered) {
        action->setEnabled(m_studies->current().value_or(ItemRef()).kind == kind);
    }
    findChild<QAction*>("joinNetwork")
        ->setEnabled(m_document->selection().kind == Kind::BroadcastStation && m_document->selection().ids.size() > 1);
    findChild<QAction*>("regroup")->setEnabled(!m_document->project().items(Kind::BroadcastStation).empty());
}

QAction* BroadcastActions::offer(QMenu& menu, Kind subject, QAction* action)
{
    menu.addAction(action);
    return m_offered.emplace_back(action, subject).first;
}

void BroadcastActions::advise(const QString& title, const Step& step)
{
    m_workspace->advise(
        title, [step, ref = m_studies->current().value_or(ItemRef()), cache = m_workspace->engine().layers().cache()](
                   const Project& project, const Environment& environment, Progress& progress) {
            return step(project, project.existing(ref).id, *cacheFor(environment.sharedTerrain(), cache), progress);
        });
}

void BroadcastActions::addStep(QMenu& menu, const char* name, const QString& text, Kind subject, const Step& step)
{
    offer(menu, subject,
          makeAction(this, name, text, [this, text, step] { advise(QString(text).remove('&'), step); }, {}, "design"));
}

void BroadcastActions::addMap(QMenu& menu, Shows shows, const QString& text)
{
    const std::string name =
        "map-" + schemaOf(Kind::Coverage).field("shows").choices.at(static_cast<std::size_t>(shows)).key;
    // The study keeps the selection, so that its editors stay beside the map.
    const auto show = [this, shows](Project& project) {
        const ItemRef subject = m_studies->current().value_or(ItemRef());
        const Project before = project;
        const std::vector<const Coverage*> own = layersOf(before, subject);
        const auto known = std::ranges::find(own, shows, &Coverage::shows);
        const Id id = known != own.end() ? (*known)->id : addLayerOf(project, shows, subject);
        for (const Coverage* layer : before.all<Coverage>()) {
            project.change<Coverage>(layer->id, [&](Coverage& c) { c.visible = c.id == id; });
        }
    };
    offer(menu, shows < Shows::SfnService ? Kind::BroadcastStation : Kind::Sfn,
          makeAction(
              this, name.c_str(), text, [this, show] { m_document->edit(qtr("Add a layer"), show); }, {}, "layers"));
}

void BroadcastActions::importPlan()
{
    const QString path = askToOpen(m_workspace, qtr("Import the basic plan"), "XML, CSV (*.xml *.csv *.txt *.tsv)");
    if (path.isEmpty()) {
        return;
    }
    m_workspace->tasks().run(
        qtr("Import the basic plan"),
        [file = path.toStdString()](Progress& progress) { return readBasicPlan(file, progress); },
        [this](const ImportedPlan& plan) {
            const bool first = m_document->project().items(Kind::BroadcastStation).empty() &&
                               m_document->project().items(Kind::Station).empty();
            m_document->edit(qtr("Import the basic plan"), [&](Project& project) {
                adoptBroadcastRules(project);
                addPlanStations(project, plan.stations);
            });
            if (first) {
                m_workspace->map().fitToStations();
            }
            announceImport(*m_workspace,
                           Text::tr("Stations imported: %1. Remarks: %2.", plan.stations.size(), plan.notices.size()),
                           plan.notices);
        });
}

void BroadcastActions::joinSelected()
{
    Id added;
    if (m_document->edit(qtr("Add %1", schemaOf(Kind::Sfn).singular),
                         [&](Project& project) { added = addSfn(project, m_document->selection().ids); })) {
        m_document->select(ItemRef{Kind::Sfn, added});
    }
}

void BroadcastActions::regroup()
{
    if (const ItemRef current = m_studies->current().value_or(ItemRef()); current.kind != Kind::Regrouping) {
        const auto* station =
            current.kind == Kind::BroadcastStation ? m_document->project().find<BroadcastStation>(current.id) : nullptr;
        const std::string region = station != nullptr ? station->microregion : "";
        ItemRef subject;
        m_document->edit(qtr("Add %1", schemaOf(Kind::Regrouping).singular), [&](Project& project) {
            const std::vector<const Regrouping*> all = project.all<Regrouping>();
            const auto known = std::ranges::find_if(
                all, [&](const Regrouping* r) { return region.empty() || r->microregion == region; });
            subject = known != all.end() ? ItemRef{Kind::Regrouping, (*known)->id} : addItem(project, Kind::Regrouping);
            if (known == all.end()) {
                project.change<Regrouping>(subject.id, [&](Regrouping& r) { r.microregion = region; });
            }
        });
        m_document->select(subject);
    }
    advise(qtr("Regrouping"), [](const Project& p, const Id& id, LossCache& c, Progress& g) {
        return adviseRegrouping(p, id, c.terrain(), g);
    });
}

} // namespace visada
