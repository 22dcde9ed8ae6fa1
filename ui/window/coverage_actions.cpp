#include "ui/window/coverage_actions.h"

#include "core/coverage/colour_scale.h"
#include "core/coverage/new_layers.h"
#include "core/coverage/probe.h"
#include "ui/editors/table_page.h"
#include "ui/report/map_sheet.h"
#include "ui/studies/layer_panel.h"

#include <QDialog>

namespace visada {

CoverageActions::CoverageActions(Workspace& workspace, QMenu& menu)
    : QObject(&workspace), m_workspace(&workspace), m_document(&workspace.document()),
      m_layers(&workspace.engine().layers())
{
    const Schema& schema = schemaOf(Kind::Coverage);
    QMenu* adding = menu.addMenu(iconNamed("layers"), qtr("Add a layer"));
    for (const Choice& choice :
         std::span(schema.field("shows").choices).first(static_cast<std::size_t>(Shows::Suffered))) {
        const auto shows = static_cast<Shows>(adding->actions().size());
        adding->addAction(makeAction(this, ("layer-" + choice.key).c_str(), qs(choice.label), [this, shows] {
            addLayerBy(qtr("Add a layer"),
                       [&](Project& project) { return addLayer(project, shows, m_layers->current()); });
        }));
    }
    QMenu* comparing = menu.addMenu(qtr("Compare with another model"));
    for (const Choice& model : schema.field("model").choices) {
        comparing->addAction(
            makeAction(this, ("compare-" + model.key).c_str(), qs(model.label), [this, key = model.key] {
                addLayerBy(qtr("Compare with another model"),
                           [&](Project& project) { return addComparison(project, m_layers->current(), key); });
            }));
    }
    const QList<QAction*> onLayer{makeAction(this, "colours", qtr("Colour scale") + "…", [this] { editColours(); }),
                                  makeAction(this, "contours", qtr("Contour lines") + "…",
                                             [this] { openRows({Kind::Coverage, m_layers->current()}, "contours"); })};
    menu.addActions(onLayer);
    menu.addAction(makeAction(
        this, "recompute", qtr("Compute again"),
        [this] {
            m_layers->recompute();
            m_workspace->engine().studies().recompute();
        },
        QKeySequence::Refresh));
    menu.addSeparator();
    const auto addFile = [this](const QString& title, std::vector<Land::File> Land::* files) {
        if (const QString path =
                askToOpen(m_workspace, title, "GIS (*.tif *.tiff *.vrt *.gpkg *.shp *.json *.geojson *.kml *.csv)");
            !path.isEmpty()) {
            m_document->edit(title, [&](Project& project) {
                project.change<Land>({}, [&](Land& land) { (land.*files).push_back({path.toStdString()}); });
            });
        }
    };
    menu.addAction(makeAction(this, "addCover", qtr("Add land cover") + "…",
                              [addFile] { addFile(qtr("Add land cover"), &Land::coverFiles); }));
    menu.addAction(makeAction(this, "addPopulation", qtr("Add regions or population") + "…",
                              [addFile] { addFile(qtr("Add regions or population"), &Land::populationFiles); }));
    menu.addSeparator();
    QMenu* exporting = menu.addMenu(iconNamed("report"), qtr("Export the layer"));
    const std::vector<std::pair<QString, QString>> formats{{qtr("PDF map sheet"), "pdf"},
                                                           {qtr("PNG picture"), "png"},
                                                           {"GeoTIFF", "tif"},
                                                           {"KMZ", "kmz"},
                                                           {qtr("Contour lines") + ", GeoPackage", "gpkg"},
                                                           {qtr("Contour lines") + ", GeoJSON", "geojson"}};
    for (const auto& format : formats) {
        exporting->addAction(makeAction(this, qPrintable("export-" + format.second), format.first + "…",
                                        [this, format] { exportLayer(format.first, format.second); }));
    }
    const auto enable = [this, onLayer, comparing, exporting] {
        const auto* layer = m_document->project().find<Coverage>(m_layers->current());
        for (QAction* action : onLayer + QList{exporting->menuAction()}) {
            action->setEnabled(layer != nullptr);
        }
        comparing->setEnabled(layer != nullptr &&
                              (layer->shows <= Shows::Loss || layer->shows == Shows::CarrierToInterference));
    };
    connect(m_layers, &LayerEngine::changed, this, enable);
    enable();
}

void CoverageActions::addLayerBy(const QString& title, const std::function<Id(Project&)>& add)
{
    Id added;
    if (m_document->edit(title, [&](Project& project) { added = add(project); })) {
        m_document->select(ItemRef{Kind::Coverage, added});
    }
}

void CoverageActions::openRows(const ItemRef& ref, const char* field)
{
    openRowsWindow(*m_document, ref, schemaOf(ref.kind).field(field), m_workspace);
}

void CoverageActions::editColours()
{
    const Id id = m_layers->current();
    const ItemRef ref{Kind::Coverage, id};
    const auto layer = m_layers->state(id).layer;
    if (!layer || !m_document->project().find<Coverage>(id)->colours.empty()) {
        openRows(ref, "colours");
        return;
    }
    const auto setSteps = [this, id](const std::vector<Coverage::Step>& steps) {
        m_document->edit(qtr("Colour scale"), [&](Project& project) {
            project.change<Coverage>(id, [&](Coverage& c) { c.colours = steps; });
        });
    };
    setSteps(ColourScale::usualSteps(*layer));
    // Steps that were only looked at go again, so that the scale still follows the threshold and the unit.
    const Field& field = schemaOf(Kind::Coverage).field("colours");
    auto* window = static_cast<QDialog*>(openRowsWindow(*m_document, ref, field, m_workspace));
    connect(window, &QDialog::finished, this,
            [this, ref, setSteps, &field, opened = m_document->undoStack().index(),
             usual = field.get(m_document->project().item(ref).get())] {
                if (const ItemPtr item = m_document->project().item(ref); item && field.get(item.get()) == usual) {
                    QUndoStack& history = m_document->undoStack();
                    history.index() == opened ? history.undo() : setSteps({});
                }
            });
}

void CoverageActions::exportLayer(const QString& format, const QString& suffix)
{
    Workspace::commitTyping();
    const Id id = m_layers->current();
    if ((suffix == "gpkg" || suffix == "geojson") && m_document->project().find<Coverage>(id)->contours.empty()) {
        m_workspace->showError(qtr("The layer has no contour lines. Add their levels first."));
        openRows({Kind::Coverage, id}, "contours");
        return;
    }
    const QString path = askToSave(m_workspace, qtr("Export the layer"),
                                   qs(m_document->project().existing({Kind::Coverage, id}).name), {{format, suffix}})
                             .path;
    if (path.isEmpty()) {
        return;
    }
    const bool sheet = suffix == "pdf";
    const std::optional<Place> place = whyNoPath(*m_layers).isEmpty() ? m_layers->probedPlace() : std::nullopt;
    // The export is of the project as it stands, at full detail, whatever the map shows at the moment.
    m_workspace->tasks().study(
        qtr("Export the layer"),
        [id, sheet, place, cache = m_layers->cache(),
         file = path.toStdString()](const Project& project, const Environment& environment, Progress& progress) {
            const Terrain& terrain = environment.terrain();
            const auto layer =
                computeLayer(project, id, *cacheFor(environment.sharedTerrain(), cache), Detail::Full, progress);
            if (!sheet) {
                writeLayer(project, layer, terrain, file, progress);
                return Pages();
            }
            return layOutMapSheets(project, {layer}, terrain,
                                   place ? std::vector{probe(*layer, terrain, *place)} : std::vector<Result>(),
                                   progress);
        },
        [this, sheet, path](const Pages& pages) {
            sheet ? m_workspace->writeReport(pages, path) : announceWritten(m_workspace->messages(), path);
        });
}

} // namespace visada
