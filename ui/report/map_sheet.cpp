#include "ui/report/map_sheet.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/exchange/layer_files.h"
#include "core/project/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/map/map_furniture.h"
#include "ui/map/map_scene.h"
#include "ui/report/illustrations.h"
#include "ui/report/report_parts.h"

#include <QBuffer>
#include <qcustomplot.h>

namespace visada {
namespace {

using Picture = std::function<void(QPainter&)>;

ShownLayer shownOf(const Project& project, const std::shared_ptr<const Layer>& layer)
{
    return {layer, std::static_pointer_cast<const Coverage>(project.item({Kind::Coverage, layer->settings.id}))};
}

/// Fits the layer into the map beside its legend.
Viewport viewportOf(const Layer& layer, QSizeF size)
{
    const double legend = layer.meaning ? 216 : 184;
    const Grid& grid = layer.grid;
    Viewport viewport{grid.placeAt(grid.columns / 2, grid.rows / 2), 2048, size};
    const QRectF box(viewport.toPixel(grid.placeAt(0, 0)), viewport.toPixel(grid.placeAt(grid.columns, grid.rows)));
    viewport.centre = viewport.toPlace(box.center());
    viewport.worldPixels *= std::min((size.width() - legend - 16) / box.width(), (size.height() - 16) / box.height());
    viewport.pan({-legend / 2, 0});
    return viewport;
}

Picture mapPicture(const Project& project, const ShownLayer& shown, const Terrain& terrain, QSizeF size, double density,
                   Progress& progress)
{
    const Language language = currentLanguage();
    const Viewport view = viewportOf(*shown.layer, size);
    return [shown, view, language, scene = MapScene(project, view, {.shapes = shown.layer->result.shapes}),
            relief = renderRelief(terrain, view, std::min(density, 2.0), false, progress),
            overlay = renderLayers({shown}, view, density, language, false, progress)](QPainter& painter) {
        const Theme& theme = Theme::light();
        painter.setClipRect(view.rect());
        painter.fillRect(view.rect(), theme.window);
        relief.paint(painter, view);
        painter.setRenderHint(QPainter::LosslessImageRendering);
        overlay.paint(painter, view);
        painter.setRenderHint(QPainter::Antialiasing);
        scene.paint(painter, theme, language);
        paintScale(painter, view, theme, language);
        const auto warnings = std::ranges::count(shown.layer->result.notices, Severity::Warning, &Notice::severity);
        const Text caution = warnings > 0 ? Text::tr("Warnings: %1, listed in the PDF", warnings) : Text();
        paintLayerLegend(painter, {view.size.width() - 6, 6}, view.size.height() - 6, shown,
                         shown.layer->illustrative ? terrainCaution(true) : caution, theme, language);
    };
}

void addSettings(PageFlow& flow, const Project& project, const Layer& layer, const Terrain& terrain)
{
    Facts facts{{Text::tr("Terrain"), terrain.description()}};
    const auto addFiles = [&](const Text& label, const std::vector<Land::File>& files) {
        std::vector<Text> names;
        names.reserve(files.size());
        for (const Land::File& file : files) {
            names.emplace_back(file.path.substr(file.path.find_last_of("/\\") + 1));
        }
        facts.emplace_back(label, Text::join(names, ", "));
    };
    addFiles(Text::tr("Land cover"), project.land().coverFiles);
    addFiles(Text::tr("Population"), project.land().populationFiles);
    const Item* item = &layer.settings;
    for (const Field& field : schemaOf(Kind::Coverage).fields) {
        if (field.applies && field.applies(item) && field.type != FieldType::Table) {
            facts.emplace_back(field.heading(), valueText(project, field, field.get(item)));
        }
    }
    flow.heading(Text::tr("Settings"), 3);
    addFacts(flow, facts, 0.23);
}

void addSheet(PageFlow& flow, const Project& project, const ShownLayer& shown, const Terrain& terrain,
              Progress& progress)
{
    const Layer& layer = *shown.layer;
    const Info& info = project.info();
    flow.setRunningTitle(layer.result.title);
    flow.paragraph(
        Text::join({Text::tr("Coverage map"), info.name, info.client, info.engineer, todayText(flow)}, " · "), 12,
        Theme::light().muted);
    flow.heading(layer.result.title, 1);
    // A study's layer has more tables to follow.
    const auto rows = static_cast<double>(layer.sources.size() + layer.result.notices.size());
    const double height = layer.meaning ? std::max(340.0, 480 - 20 * rows) : 510;
    flow.figures(height, {[picture = mapPicture(project, shown, terrain, {flow.width(), height}, 3, progress)](
                              QCPPainter& painter, const QRectF& area) {
                     painter.translate(area.topLeft());
                     picture(painter);
                 }});
    flow.notices(layer.result.notices);
    for (const Section& section : layer.result.sections) {
        addWorking(flow, section);
    }
    addSettings(flow, project, layer, terrain);
    for (const std::shared_ptr<const Layer>& operand : layer.operands) {
        Table table = operand->result.tables.front();
        table.title = operand->settings.name;
        flow.table(table);
    }
    for (const Table& table : layer.result.tables) {
        flow.table(table);
    }
}

void writePng(const Project& project, const ShownLayer& shown, const Terrain& terrain, const std::string& path,
              Progress& progress)
{
    constexpr double density = 2;
    const QSizeF size(1000, 800);
    QImage image((size * density).toSize(), QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(density, density);
    mapPicture(project, shown, terrain, size, density, progress)(painter);
    painter.end();
    QBuffer buffer;
    image.save(&buffer, "PNG");
    writeFile(path, buffer.data().toStdString());
}

} // namespace

std::shared_ptr<LossCache> cacheFor(const std::shared_ptr<const Terrain>& terrain,
                                    const std::shared_ptr<LossCache>& cache)
{
    return cache && &cache->terrain() == terrain.get() ? cache : std::make_shared<LossCache>(terrain);
}

Pages layOutMapSheets(const Project& project, const std::vector<std::shared_ptr<const Layer>>& layers,
                      const Terrain& terrain, const std::vector<Result>& probes, Progress& progress)
{
    PageFlow flow({currentLanguage(), false, qs(Text::join({project.info().name, Text::tr("Coverage map")}, " · ")),
                   qs(terrainCaution(terrain.isIllustrative()))});
    for (std::size_t i = 0; i < layers.size(); ++i) {
        if (i > 0) {
            flow.setRunningTitle({});
            flow.newPage();
        }
        addSheet(flow, project, shownOf(project, layers[i]), terrain, progress);
    }
    for (const Result& paths : probes) {
        flow.setRunningTitle({});
        flow.newPage();
        flow.setRunningTitle(Text::tr("Path to %1", paths.title));
        flow.heading(Text::tr("Path to %1", paths.title), 2);
        addPathResult(flow, paths, 260);
    }
    return flow.take();
}

void writeLayer(const Project& project, const std::shared_ptr<const Layer>& layer, const Terrain& terrain,
                const std::string& path, Progress& progress)
{
    const std::string name = lowered(path);
    if (name.ends_with(".kmz")) {
        writeKmz(*layer, *shownOf(project, layer).look, path);
    } else if (name.ends_with(".gpkg") || name.ends_with(".geojson")) {
        writeContours(*layer, path);
    } else if (name.ends_with(".png")) {
        writePng(project, shownOf(project, layer), terrain, path, progress);
    } else if (const std::string ending = endingOf(path); ending.empty() || ending.find("tif") != std::string::npos) {
        writeGeoTiff(*layer, path);
    } else {
        throw Error(Text::format("%1: %2", path,
                                 Text::tr("\"%1\" is not one of: %2.", ending, ".tif, .kmz, .gpkg, .geojson, .png")));
    }
}

} // namespace visada
