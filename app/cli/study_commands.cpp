// The commands for TV and FM stations, and the studies of `run`.

#include "app/cli/commands.h"
#include "app/cli/offscreen_application.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/broadcast/new_stations.h"
#include "core/broadcast/station_result.h"
#include "core/exchange/basic_plan.h"
#include "core/exchange/result_text.h"
#include "core/exchange/shapes_kml.h"
#include "core/exchange/table_files.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/project/open_terrain.h"
#include "core/project/project_file.h"
#include "ui/report/study_report.h"

#include <algorithm>

namespace visada::cli {
namespace {

/// One station, from the flags that name its fields.
std::pair<Project, ItemRef> contourProject(const Options& options)
{
    Project project;
    const ItemRef ref{Kind::BroadcastStation, addBroadcastStation(project, placeFrom("--site", options.site))};
    for (const FieldFlag& given : options.fields) {
        setFlagField(project, given.kind == Kind::BroadcastStation ? ref : ItemRef{given.kind, {}}, given);
    }
    const bool named = std::ranges::count(options.fields, "service", &FieldFlag::key) > 0;
    project.change<BroadcastStation>(ref.id, [&](BroadcastStation& station) {
        station.service = !named && station.channel > 69 ? BroadcastService::Fm : station.service;
        station.name = Text::tr("Channel %1", station.channel).str();
    });
    const Id rules = "anatel-" + options.rules;
    importItem(project, catalogue(), {Kind::BroadcastRules, rules});
    project.change<Broadcasting>({}, [&](Broadcasting& settings) {
        settings.rules = rules;
        settings.clearanceAngle = options.clearanceAngle;
        settings.shortPathHeights = options.shortPathHeights;
    });
    return {project, ref};
}

std::vector<std::string> shownDetails(const Study& study, const Options& options)
{
    if (study.events && !options.shownEvents.empty()) {
        return options.shownEvents;
    }
    return options.explain ? study.highlights : std::vector<std::string>();
}

Json studyJson(const ItemRef& ref, const Study& study, const Terrain& terrain, const Options& options)
{
    Json json{{"name", study.result.title.str()},
              {"kind", study.kind},
              {"id", ref.id},
              {"verdict", verdictKey(study.result.verdict)},
              {"conclusion", study.conclusion.str()},
              {"reasons", Json::array()}};
    for (const auto& [key, word] : study.keys) {
        json[key] = word;
    }
    for (const Text& reason : study.reasons) {
        json["reasons"].push_back(reason.str());
    }
    json.update(resultJson(study.result, options.explain));
    for (const std::string& detail : shownDetails(study, options)) {
        json[study.events ? "explained_events" : "worst_points"].push_back(
            resultJson(study.open(detail, terrain), true));
    }
    addNotices(json, study.result.notices);
    return json;
}

std::string studyText(const Study& study, const Terrain& terrain, const Options& options)
{
    std::string text = resultText(study.result, options.explain);
    for (const std::string& detail : shownDetails(study, options)) {
        text += resultText(study.open(detail, terrain), true);
    }
    Notices notices = study.result.notices;
    std::erase_if(notices, [&](const Notice& notice) { return std::ranges::count(study.reasons, notice.text) > 0; });
    text += noticesText(notices, Severity::Note) + '\n' + study.conclusion.str() + '\n';
    for (const Text& reason : study.reasons) {
        text += "- " + reason.str() + '\n';
    }
    return text + '\n';
}

} // namespace

void setFlagField(Project& project, const ItemRef& ref, const FieldFlag& given)
{
    const Field& field = schemaOf(given.kind).field(given.key);
    try {
        field.validate(given.value);
    } catch (const Error& error) {
        throw Error(Text::format("%1: %2", given.flag, error.text()));
    }
    setField(project, ref, field, given.value);
}

std::string fileStem(Id id)
{
    // An id may hold anything that a project file says, and must not lead out of the folder.
    std::ranges::replace_if(id, [](char c) { return c == '/' || c == '\\' || c == ':'; }, '-');
    return id;
}

int runContour(const Options& options)
{
    const auto [project, ref] = contourProject(options);
    if (options.hnmtM) {
        requireRange("--hnmt-m", *options.hnmtM, -9000, 9000);
    }
    TerrainSettings settings;
    settings.download = options.source;
    const std::shared_ptr<const Terrain> terrain = openTerrain(settings, options.terrain);
    const BroadcastPlan plan(project, *terrain);
    const BroadcastStation& station = *project.find<BroadcastStation>(ref.id);
    const EmissionPtr emission = options.hnmtM ? plan.describe(station, options.hnmtM) : plan.describeFully(station);
    Study study{explainEmission(plan, *emission), "contour", Text::tr("Contours"),
                Text::tr("Class %1", emission->className())};
    NoticeLog log(study.result.notices, "broadcast_stations", ref.id);
    if (const Text why = whyReserved(plan.rules(), station.service, station.channel); !why.empty()) {
        log.warn(why);
    }
    if (options.hnmtM && (options.clearanceAngle || options.shortPathHeights)) {
        log.warn(Text::tr("With a typed HNMT no terrain is read, so the corrections that need it are left out."));
    }
    if (!options.out.empty()) {
        writeShapesKml(study.result, options.out);
    }
    if (!options.pdf.empty()) {
        const OffscreenApplication application;
        Progress progress;
        writePdf(layOutStudy(project, ref, study, {}, *terrain, progress), options.pdf);
    }
    Json json{{"class", emission->className()}, {"rules", plan.rules().name}};
    json.update(resultJson(study.result, options.explain));
    printOutcome(options, json, resultText(study.result, options.explain), study.result.notices);
    return 0;
}

int runImportPlan(const Options& options)
{
    Project project = options.project.empty() ? newProject() : loadProject(options.project);
    adoptBroadcastRules(project);
    Progress progress;
    Notices notices;
    std::size_t count = 0;
    for (const std::string& path : options.files) {
        const ImportedPlan plan = readBasicPlan(path, progress);
        addPlanStations(project, plan.stations);
        count += plan.stations.size();
        notices.insert(notices.end(), plan.notices.begin(), plan.notices.end());
    }
    if (!options.out.empty()) {
        saveProject(project, options.out);
    }
    printOutcome(options, {{"imported", count}, {"stations", project.items(Kind::BroadcastStation).size()}},
                 Text::tr("Stations imported: %1. Remarks: %2.", count, notices.size()).str() + '\n', notices);
    return 0;
}

std::vector<ItemRef> chosenStudies(const Project& project, const std::string& name)
{
    if (name.empty()) {
        return reportedStudies(project);
    }
    std::vector<ItemRef> refs;
    const std::string wanted = folded(name);
    for (const Schema& schema : allSchemas()) {
        for (const ItemPtr& item : hasStudy(schema.kind) ? project.items(schema.kind) : std::vector<ItemPtr>()) {
            if (item->id == name || folded(item->name) == wanted) {
                refs.push_back({schema.kind, item->id});
            }
        }
    }
    return refs;
}

void addStudy(const Project& project, const ItemRef& ref, LossCache& cache, const Options& options, StudyOutput& output,
              const Notices& remarks)
{
    Progress progress;
    Study study = runStudy(project, ref, cache, progress);
    study.result.notices.insert(study.result.notices.begin(), remarks.begin(), remarks.end());
    const std::string stem = study.kind + '-' + fileStem(ref.id);
    writePlots(study.result, stem, options);
    if (!options.out.empty()) {
        makeFolder(options.out);
        for (const std::string& ending : options.files.empty() ? std::vector<std::string>{"xlsx"} : options.files) {
            writeResultFile(study.result, (options.out + '/').append(stem).append(".").append(ending));
        }
    }
    if (!options.out.empty() && !study.result.shapes.empty()) {
        writeShapesKml(study.result, options.out + '/' + stem + ".kml");
    }
    if (!options.out.empty() && study.events) {
        writeFileInPieces(options.out + "/events-" + fileStem(ref.id) + ".csv",
                          [&](const auto& write) { study.events(write, progress); });
    }
    if (!options.pdf.empty()) {
        output.pages.append(layOutStudy(project, ref, study, {}, cache.terrain(), progress));
    }
    output.studies.push_back(studyJson(ref, study, cache.terrain(), options));
    output.text += studyText(study, cache.terrain(), options);
}

} // namespace visada::cli
