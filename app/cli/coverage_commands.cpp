// The commands that make maps.

#include "app/cli/commands.h"
#include "app/cli/offscreen_application.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/coverage/probe.h"
#include "core/exchange/result_json.h"
#include "core/exchange/result_text.h"
#include "core/project/edits.h"
#include "core/project/open_terrain.h"
#include "core/studies/studies.h"
#include "ui/report/map_sheet.h"

#include <algorithm>

namespace visada::cli {
namespace {

/// One station, one transmitter and one layer, from the flags that name their fields.
Project projectOf(const Options& options)
{
    Project project;
    Transmitter transmitter;
    transmitter.name = Text::tr("Transmitter").str();
    transmitter.station = addStation(project, placeFrom("--site", options.site));
    project.change<Station>(transmitter.station, [&](Station& station) { station.name = transmitter.name; });
    const ItemRef source{Kind::Transmitter, project.add(transmitter)};
    const ItemRef layer = addItem(project, Kind::Coverage);
    for (const FieldFlag& given : options.fields) {
        setFlagField(project, given.kind == Kind::Transmitter ? source : layer, given);
    }
    Rows levels;
    for (const double level : options.contours) {
        levels.push_back({{level}});
    }
    setFlagField(project, layer, {"--contour", Kind::Coverage, "contours", {levels}});
    project.change<Coverage>(layer.id, [](Coverage& c) { c.name = choiceLabel(Kind::Coverage, c, "shows").str(); });
    addLandFiles(project, options);
    return project;
}

std::vector<Result> probesOf(const Layer& layer, const Terrain& terrain, const Options& options)
{
    std::vector<Result> probes;
    probes.reserve(options.at.size());
    for (const std::string& place : options.at) {
        probes.push_back(probe(layer, terrain, placeFrom("--at", place)));
    }
    return probes;
}

Notices noticesOf(const Layer& layer, const std::vector<Result>& probes)
{
    Notices notices = layer.result.notices;
    for (const Result& paths : probes) {
        for (Notice notice : paths.notices) {
            notice.text = Text::format("%1: %2", paths.title, notice.text);
            notices.push_back(notice);
        }
    }
    return notices;
}

Json layerJson(const Layer& layer, const std::vector<Result>& probes, const Options& options)
{
    Json json{{"name", layer.settings.name},
              {"kind", "coverage"},
              {"shows", schemaOf(Kind::Coverage).field("shows").get(static_cast<const Item*>(&layer.settings)).text()},
              {"unit", layer.unit()},
              {"method", layer.method().str()},
              {"columns", layer.grid.columns},
              {"rows", layer.grid.rows}};
    json.update(resultJson(layer.result, options.explain));
    for (const Result& paths : probes) {
        json["places"].push_back(resultJson(paths, options.explain));
    }
    addNotices(json, noticesOf(layer, probes));
    return json;
}

std::string layerText(const Layer& layer, const std::vector<Result>& probes, const Options& options)
{
    std::string text = layer.method().str() + '\n' + resultText(layer.result, options.explain);
    for (const Result& paths : probes) {
        text += resultText(paths, options.explain);
    }
    return text + noticesText(noticesOf(layer, probes), Severity::Note);
}

void writeAll(const Project& project, const std::shared_ptr<const Layer>& layer, const Terrain& terrain,
              const std::string& folder, Progress& progress)
{
    makeFolder(folder);
    const std::string stem = fileStem(layer->settings.id);
    for (const std::string ending : {".tif", ".kmz", ".png", ".gpkg"}) {
        if (ending != ".gpkg" || !layer->settings.contours.empty()) {
            writeLayer(project, layer, terrain, (folder + '/').append(stem).append(ending), progress);
        }
    }
}

} // namespace

void addLandFiles(Project& project, const Options& options)
{
    project.change<Land>({}, [&](Land& land) {
        for (const std::string& path : options.population) {
            land.populationFiles.push_back({path});
        }
        for (const std::string& path : options.landCover) {
            land.coverFiles.push_back({path});
        }
    });
}

int runCoverage(const Options& options)
{
    const Project project = projectOf(options);
    TerrainSettings settings;
    settings.download = options.source;
    LossCache cache(openTerrain(settings, options.terrain));
    Progress progress;
    const auto layer = studyLayer(project, project.items(Kind::Coverage).front()->id, cache, Detail::Full, progress);
    const std::vector<Result> probes = probesOf(*layer, cache.terrain(), options);

    std::vector<std::string> files = options.files;
    if (!options.pdf.empty()) {
        files.push_back(options.pdf);
    }
    std::optional<OffscreenApplication> application;
    for (const std::string& path : files) {
        const bool sheet = path == options.pdf || lowered(path).ends_with(".pdf");
        if (!application && (sheet || lowered(path).ends_with(".png"))) {
            application.emplace();
        }
        if (sheet) {
            writePdf(layOutMapSheets(project, {layer}, cache.terrain(), probes, progress), path);
        } else {
            writeLayer(project, layer, cache.terrain(), path, progress);
        }
    }
    Json json = layerJson(*layer, probes, options);
    json["files"] = files;
    std::cout << (options.json ? jsonText(json) : layerText(*layer, probes, options));
    return 0;
}

void addLayer(const Project& project, const Id& id, LossCache& cache, const Options& options, StudyOutput& output)
{
    Progress progress;
    const auto layer = computeLayer(project, id, cache, Detail::Full, progress);
    const std::vector<Result> probes = probesOf(*layer, cache.terrain(), options);
    if (!options.out.empty()) {
        writeAll(project, layer, cache.terrain(), options.out, progress);
    }
    writePlots(layer->result, fileStem(id), options);
    output.layers.push_back(layer);
    output.probes.insert(output.probes.end(), probes.begin(), probes.end());
    output.studies.push_back(layerJson(*layer, probes, options));
    output.text += layerText(*layer, probes, options) + '\n';
}

} // namespace visada::cli
