// `run`: a project's links, studies and layers, in one process or merged from several.

#include "app/cli/commands.h"
#include "app/cli/offscreen_application.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/base/work_share.h"
#include "core/project/open_terrain.h"
#include "core/project/project_file.h"
#include "core/studies/studies.h"
#include "ui/report/map_sheet.h"

#include <algorithm>

namespace visada::cli {
namespace {

/// Null without --merge.
std::unique_ptr<WorkShare> mergedShare(const Project& project, const Options& options)
{
    if (!options.merge) {
        return nullptr;
    }
    const auto [folder, run] = shardedRun(project, options);
    return WorkShare::merging(folder, run);
}

} // namespace

std::vector<const Coverage*> chosenLayers(const Project& project, const std::vector<ItemRef>& studies,
                                          const std::string& name)
{
    std::vector<const Coverage*> layers = project.all<Coverage>();
    std::erase_if(layers,
                  [&](const Coverage* c) { return !name.empty() && c->id != name && folded(c->name) != folded(name); });
    for (const ItemRef& ref : studies) {
        std::ranges::copy_if(layersOf(project, ref), std::back_inserter(layers), [&](const Coverage* layer) {
            return layer->visible && std::ranges::count(layers, layer) == 0;
        });
    }
    return layers;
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
    const std::vector<ItemRef> studies = chosenStudies(project, options.study);
    const std::vector<const Coverage*> chosen = chosenLayers(project, studies, options.study);
    if (chosen.empty() && studies.empty() && !options.study.empty() && options.study != "links") {
        throw Error(Text::format("--study: %1", Text::tr("the project has no \"%1\".", options.study)));
    }
    if (!options.shard.empty()) {
        return runShard(project, options);
    }
    const OffscreenApplication application;
    const std::unique_ptr<WorkShare> share = mergedShare(project, options);
    LossCache cache(openTerrain(project.terrain(), options.terrain));
    cache.setShare(share.get());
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
    for (const Coverage* settings : chosen) {
        attempt(settings->name, "coverage", [&] { addLayer(project, settings->id, cache, options, output); });
    }
    if (!options.pdf.empty() && !output.layers.empty()) {
        output.pages.append(layOutMapSheets(project, output.layers, cache.terrain(), output.probes, progress));
    }
    if (!options.pdf.empty() && !output.pages.drawings.empty()) {
        writePdf(output.pages, options.pdf);
    }
    if (output.studies.empty()) {
        throw Error(Text::tr("%1: the project has no link, layer, proposed station or other study.", options.project));
    }
    if (share) {
        std::cerr << Text::tr("Pieces taken from the shards: %1. Computed here: %2.", share->reused(),
                              share->computed())
                         .str()
                  << '\n';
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
