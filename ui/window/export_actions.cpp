#include "ui/window/export_actions.h"

#include "core/base/error.h"
#include "core/exchange/profile_csv.h"
#include "core/explain/link_result.h"
#include "ui/report/link_report.h"
#include "ui/report/map_sheet.h"
#include "ui/report/study_report.h"
#include "ui/window/forms_dialog.h"

namespace visada {

ExportActions::ExportActions(Workspace& workspace, QMenu& menu)
    : QObject(&workspace), m_workspace(&workspace), m_document(&workspace.document())
{
    QAction* report = makeAction(
        this, "report", qtr("Export the report as &PDF…"), [this] { exportReport(false); }, QKeySequence::Print,
        "report");
    QAction* partial =
        makeAction(this, "linkReport", qtr("Export it with the selected links only…"), [this] { exportReport(true); });
    QAction* forms = makeAction(this, "forms", qtr("&Forms and site documents…"), [this] { showForms(); }, {}, "forms");
    report->setIconText(qtr("Report"));
    forms->setIconText(qtr("Forms"));
    const QList<QAction*> profile{
        makeAction(this, "importProfile", qtr("Import a profile from CSV…"), [this] { importProfile(); }),
        makeAction(this, "exportProfile", qtr("Export the profile as CSV…"), [this] { exportProfile(); }),
        makeAction(this, "editProfile", qtr("Edit the profile's points…"), [this] { editProfile(); }),
        makeAction(this, "clearProfile", qtr("Go back to the terrain's profile"), [this] {
            m_document->edit(qtr("Go back to the terrain's profile"), [&](Project& project) {
                project.change<Link>(m_document->currentLink(), [](Link& link) {
                    link.profile.clear();
                    link.profileMadeUp = false;
                });
            });
        })};
    menu.addSeparator();
    QAction* ofStudy =
        makeAction(this, "studyReport", qtr("Export this study as PDF…"), [this] { exportStudy(); }, {}, "report");
    menu.addActions({report, partial, ofStudy, forms});
    menu.addMenu(qtr("The &link's profile"))->addActions(profile);
    connect(&workspace.linkTabs().profile(), &ProfileView::menuOpening, this, [profile](QMenu* context) {
        context->addSeparator();
        context->addActions(profile);
    });
    const auto enable = [this, all = QList{report, partial, forms} + profile] {
        const auto* link = m_document->project().find<Link>(m_document->currentLink());
        for (QAction* action : all) {
            action->setEnabled(link != nullptr && (action != all.back() || !link->profile.empty()));
        }
        const Project& project = m_document->project();
        const std::vector<ItemRef> studies = reportedStudies(project);
        all[0]->setEnabled(link != nullptr || !project.items(Kind::Coverage).empty() || !studies.empty());
        all[2]->setEnabled(link != nullptr || std::ranges::count(studies, Kind::BroadcastStation, &ItemRef::kind) > 0);
    };
    const auto enableStudy = [this, ofStudy] {
        ofStudy->setEnabled(m_workspace->engine().studies().study() != nullptr);
    };
    connect(&workspace.engine().studies(), &StudyEngine::changed, this, enableStudy);
    enableStudy();
    connect(m_document, &Document::changed, this, enable);
    connect(m_document, &Document::currentLinkChanged, this, enable);
    enable();
}

void ExportActions::exportReport(bool selectedOnly)
{
    Workspace::commitTyping();
    std::vector<Id> links;
    if (selectedOnly) {
        const Selection& selection = m_document->selection();
        links = selection.kind == Kind::Link && !selection.ids.empty() ? selection.ids
                                                                       : std::vector{m_document->currentLink()};
    }
    const QString path =
        askToSave(m_workspace, qtr("Export the report"), m_document->displayName(), {{"PDF", "pdf"}}).path;
    if (path.isEmpty()) {
        return;
    }
    m_workspace->tasks().study(
        qtr("Laying out the report…"),
        [links, name = m_document->displayName().toStdString(), cache = m_workspace->engine().layers().cache()](
            Project project, const Environment& environment, Progress& progress) {
            project.change<Info>({}, [&](Info& info) { info.name = info.name.empty() ? name : info.name; });
            const Terrain& terrain = environment.terrain();
            Pages pages;
            if (!project.items(Kind::Link).empty()) {
                pages = layOutLinkReport(studyNetwork(project, environment, progress), terrain, links, progress);
            }
            const std::shared_ptr<LossCache> losses = cacheFor(environment.sharedTerrain(), cache);
            for (const ItemRef& ref : links.empty() ? reportedStudies(project) : std::vector<ItemRef>()) {
                pages.append(
                    layOutStudy(project, ref, runStudy(project, ref, *losses, progress), {}, terrain, progress));
            }
            // The whole report also has a sheet for each visible layer, or for every layer where it would be empty.
            const std::vector<const Coverage*> all = project.all<Coverage>();
            const bool bare = pages.drawings.empty() && std::ranges::none_of(all, &Coverage::visible);
            std::vector<std::shared_ptr<const Layer>> layers;
            for (const Coverage* layer : all) {
                if (links.empty() && (layer->visible || bare)) {
                    layers.push_back(computeLayer(project, layer->id, *losses, Detail::Full, progress));
                }
            }
            if (!layers.empty()) {
                pages.append(layOutMapSheets(project, layers, terrain, {}, progress));
            }
            return pages;
        },
        [this, path](const Pages& pages) { m_workspace->writeReport(pages, path); });
}

void ExportActions::exportStudy()
{
    Workspace::commitTyping();
    const ItemRef ref = m_workspace->engine().studies().current().value_or(ItemRef());
    const QString path =
        askToSave(m_workspace, qtr("Export the report"), qs(m_document->project().existing(ref).name), {{"PDF", "pdf"}})
            .path;
    if (path.isEmpty()) {
        return;
    }
    m_workspace->tasks().study(
        qtr("Laying out the report…"),
        [ref, cache = m_workspace->engine().layers().cache()](const Project& project, const Environment& environment,
                                                              Progress& progress) {
            const std::shared_ptr<LossCache> losses = cacheFor(environment.sharedTerrain(), cache);
            Study study = runStudy(project, ref, *losses, progress);
            std::vector<std::shared_ptr<const Layer>> layers;
            for (const Coverage* layer : layersOf(project, ref)) {
                try {
                    layers.push_back(computeLayer(project, layer->id, *losses, Detail::Full, progress));
                } catch (const Error& error) {
                    study.result.notices.push_back(
                        {Severity::Warning, Text::format("%1: %2", layer->name, error.text())});
                }
            }
            return layOutStudy(project, ref, study, layers, environment.terrain(), progress);
        },
        [this, path](const Pages& pages) { m_workspace->writeReport(pages, path); });
}

void ExportActions::showForms()
{
    Workspace::commitTyping();
    (new FormsDialog(*m_workspace))->show();
}

Profile ExportActions::shownProfile() const
{
    const Engine& engine = m_workspace->engine();
    const std::shared_ptr<const LinkView> view = engine.isLinkCurrent() ? engine.link() : nullptr;
    if (!view || view->outcome.hop->legs.empty()) {
        m_workspace->showError(view ? qs(view->outcome.hop->error) : qtr("Calculating…"));
        return {};
    }
    return wholeProfile(*view->outcome.hop);
}

void ExportActions::importProfile()
{
    const QString path = askToOpen(m_workspace, qtr("Import a profile"), "CSV (*.csv *.txt *.tsv)");
    if (!path.isEmpty()) {
        m_document->edit(qtr("Import a profile"), [&](Project& project) {
            project.change<Link>(m_document->currentLink(), [&](Link& link) {
                link.profile = readProfileCsv(path.toStdString());
                link.profileMadeUp = false;
            });
        });
    }
}

void ExportActions::exportProfile()
{
    const Profile profile = shownProfile();
    const QString path =
        profile.empty() ? QString()
                        : askToSave(m_workspace, qtr("Export the profile"),
                                    qs(m_document->project().existing({Kind::Link, m_document->currentLink()}).name),
                                    {{"CSV", "csv"}})
                              .path;
    if (!path.isEmpty() && m_workspace->attempt([&] { writeProfileCsv(profile, path.toStdString()); })) {
        announceWritten(m_workspace->messages(), path);
    }
}

void ExportActions::editProfile()
{
    const ItemRef ref{Kind::Link, m_document->currentLink()};
    if (m_document->project().find<Link>(ref.id)->profile.empty()) {
        // The link keeps its obstacles, so the copy is of the bare ground.
        Profile bare = shownProfile();
        for (ProfilePoint& point : bare) {
            point.clutterM = 0;
        }
        if (bare.empty() || !m_document->edit(qtr("Copy the terrain's profile"), [&](Project& project) {
                project.change<Link>(ref.id, [&](Link& link) {
                    link.profile = bare;
                    link.profileMadeUp = m_workspace->engine().environment()->terrain().isIllustrative();
                });
            })) {
            return;
        }
    }
    openRowsWindow(*m_document, ref, schemaOf(Kind::Link).field("profile"), m_workspace);
}

} // namespace visada
