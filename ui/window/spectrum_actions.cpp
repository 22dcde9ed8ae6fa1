#include "ui/window/spectrum_actions.h"

#include "core/base/files.h"
#include "core/coexistence/scenario_study.h"
#include "core/efficiency/efficiency_study.h"
#include "core/project/edits.h"
#include "core/studies/studies.h"
#include "ui/report/map_sheet.h"

namespace visada {

SpectrumActions::SpectrumActions(Workspace& workspace, QMenu& menu)
    : QObject(&workspace), m_workspace(&workspace), m_document(&workspace.document()),
      m_studies(&workspace.engine().studies())
{
    menu.addAction(makeAction(
        this, "add-scenarios", qtr("New &coexistence scenario"), [this] { add(Kind::Scenario, addScenario); }, {},
        "scenario"));
    menu.addAction(makeAction(
        this, "add-interferers", qtr("Add an &interfering link"),
        [this] {
            const ItemRef current = m_studies->current().value_or(ItemRef());
            add(Kind::InterferingLink, [&](Project& project) {
                return addInterferingLink(project, current.kind == Kind::Scenario ? current.id : Id());
            });
        },
        {}, "add"));
    menu.addAction(
        makeAction(this, "studyEvents", qtr("Export the &events as CSV…"), [this] { exportEvents(); }, {}, "save"));
    menu.addSeparator();

    menu.addAction(makeAction(
        this, "efficiencyOfSelection", qtr("Efficiency of the &selection"),
        [this] {
            add(Kind::SpectrumUse,
                [this](Project& project) { return addSpectrumUseOf(project, m_document->selection().refs().front()); });
        },
        {}, "efficiency"));
    QMenu* generic = menu.addMenu(qtr("Efficiency of a &generic system"));
    for (const Choice& choice : schemaOf(Kind::SpectrumUse).field("class").choices) {
        const auto useClass = static_cast<UseClass>(generic->actions().size());
        const std::string name = useClass == UseClass::PointToPoint ? "add-spectrum_uses" : "efficiency-" + choice.key;
        generic->addAction(makeAction(this, name.c_str(), qs(choice.label), [this, useClass] {
            add(Kind::SpectrumUse, [&](Project& project) {
                return addSpectrumUse(project, useClass, m_workspace->map().viewport().centre);
            });
        }));
    }
    menu.addAction(makeAction(this, "add-use_comparisons", qtr("Com&pare the efficiencies"), [this] {
        add(Kind::UseComparison, [](Project& project) { return addItem(project, Kind::UseComparison).id; });
    }));

    connect(m_studies, &StudyEngine::changed, this, &SpectrumActions::enable);
    connect(m_document, &Document::selectionChanged, this, &SpectrumActions::enable);
    enable();
}

void SpectrumActions::enable()
{
    const Selection& selection = m_document->selection();
    findChild<QAction*>("efficiencyOfSelection")
        ->setEnabled(selection.ids.size() == 1 &&
                     std::ranges::count(std::array{Kind::Link, Kind::Sector, Kind::BroadcastStation, Kind::Sfn},
                                        selection.kind) > 0);
    findChild<QAction*>("studyEvents")->setEnabled(m_studies->study() && m_studies->study()->events);
}

void SpectrumActions::add(Kind kind, const std::function<Id(Project&)>& make)
{
    Id added;
    if (m_document->edit(qtr("Add %1", schemaOf(kind).singular), [&](Project& project) { added = make(project); })) {
        m_document->reveal({kind, added}, "name");
    }
}

void SpectrumActions::exportEvents()
{
    Workspace::commitTyping();
    const ItemRef ref = m_studies->current().value_or(ItemRef());
    const QString path =
        askToSave(m_workspace, qtr("Export the events"), qs(m_document->project().existing(ref).name), {{"CSV", "csv"}})
            .path;
    if (path.isEmpty()) {
        return;
    }
    m_workspace->tasks().study(
        qtr("Export the events"),
        [ref, file = path.toStdString(), cache = m_workspace->engine().layers().cache()](
            const Project& project, const Environment& environment, Progress& progress) {
            const Study study = runStudy(project, ref, *cacheFor(environment.sharedTerrain(), cache), progress);
            writeFileInPieces(file, [&](const auto& write) { study.events(write, progress); });
            return true;
        },
        [this, path](bool) { announceWritten(m_workspace->messages(), path); });
}

} // namespace visada
