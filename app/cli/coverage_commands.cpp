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
#include "core/project/project_file.h"
#include "core/studies/studies.h"
#include "ui/report/map_sheet.h"

#include <algorithm>

namespace visada::cli {
namespace {

using Layers = std::vector<std::shared_ptr<const Layer>>;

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

/// The layers that a run is to compute.
std::vector<const Coverage*> chosenLayers(const Project& project, const std::string& study)
{
    std::vector<const Coverage*> layers = project.all<Coverage>();
    std::erase_if(layers, [&](const Coverage* c) {
        return !study.empty() && c->id != study && folded(c->name) != folded(study);
    });
    return layers;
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

int runStudies(const Options& options)
{
    Project project = loadProject(options.project);
    addLandFiles(project, options);
    for (const ItemPtr& scenario : std::vector(project.items(Kind::Scenario))) {
        for (const FieldFlag& given : options.fields) {
            setFlagField(project, {Kind::Scenario, scenario->id}, given);
        }
    }
    std::vector<const Coverage*> chosen = chosenLayers(project, options.study);
    const std::vector<ItemRef> studies = chosenStudies(project, options.study);
    for (const ItemRef& ref : studies) {
        std::ranges::copy_if(layersOf(project, ref), std::back_inserter(chosen), [&](const Coverage* layer) {
            return layer->visible && std::ranges::count(chosen, layer) == 0;
        });
    }
    if (chosen.empty() && studies.empty() && !options.study.empty() && options.study != "links") {
        throw Error(Text::format("--study: %1", Text::tr("the project has no \"%1\".", options.study)));
    }
    const OffscreenApplication application;
    LossCache cache(openTerrain(project.terrain(), options.terrain));
    Progress progress;
    StudyOutput output;
    if (options.study == "links" || (options.study.empty() && !project.items(Kind::Link).empty())) {
        output = studyLinks(options);
    }
    // One study that fails takes no other with it.
    const auto attempt = [&](const std::string& name, const char* kind, const std::function<void()>& work) {
        try {
            work();
        } catch (const Error& error) {
            std::cerr << "visada-cli: " << name << ": " << error.text().str() << '\n';
            addNotices(output.studies.emplace_back(Json{{"name", name}, {"kind", kind}}),
                       {{Severity::Failure, error.text()}});
            output.status = 1;
        }
    };
    for (const ItemRef& ref : studies) {
        attempt(project.existing(ref).name, studyKind(ref.kind),
                [&] { addStudy(project, ref, cache, options, output); });
    }
    Layers layers;
    std::vector<Result> allProbes;
    for (const Coverage* settings : chosen) {
        attempt(settings->name, "coverage", [&] {
            const auto layer = computeLayer(project, settings->id, cache, Detail::Full, progress);
            const std::vector<Result> probes = probesOf(*layer, cache.terrain(), options);
            if (!options.out.empty()) {
                writeAll(project, layer, cache.terrain(), options.out, progress);
            }
            layers.push_back(layer);
            allProbes.insert(allProbes.end(), probes.begin(), probes.end());
            output.studies.push_back(layerJson(*layer, probes, options));
            output.text += layerText(*layer, probes, options) + '\n';
        });
    }
    if (!options.pdf.empty() && !layers.empty()) {
        output.pages.append(layOutMapSheets(project, layers, cache.terrain(), allProbes, progress));
    }
    if (!options.pdf.empty() && !output.pages.drawings.empty()) {
        writePdf(output.pages, options.pdf);
    }
    if (output.studies.empty()) {
        throw Error(Text::tr("%1: the project has no link, layer, proposed station or other study.", options.project));
    }
    Json json{{"project", project.info().name}, {"studies", output.studies}, {"warnings", Json::array()}};
    for (const Json& study : output.studies) {
        for (const Json& warning : study["warnings"]) {
            json["warnings"].push_back(study["name"].get<std::string>() + ": " + warning.get<std::string>());
        }
    }
    std::cout << (options.json ? jsonText(json) : output.text);
    return output.status;
}

} // namespace visada::cli
