#include "core/studies/studies.h"

#include "core/broadcast/service_map.h"
#include "core/broadcast/station_result.h"
#include "core/coexistence/scenario_study.h"
#include "core/drive/drive_study.h"
#include "core/efficiency/efficiency_study.h"
#include "core/link/link_checks.h"
#include "core/sfn/design.h"
#include "core/sfn/network.h"
#include "core/sfn/network_map.h"

#include <algorithm>

namespace visada {
namespace {

Study studyBroadcastStation(const Project& project, const Id& id, LossCache& cache, Progress& progress)
{
    const BroadcastPlan plan(project, cache.terrain());
    const auto& station = static_cast<const BroadcastStation&>(project.existing({Kind::BroadcastStation, id}));
    return explainViability(plan, studyViability(plan, station, &cache, progress));
}

Study studyRegrouping(const Project& project, const Id& id, LossCache& cache, Progress& progress)
{
    Study study = regroup(project, id, cache.terrain(), progress).study;
    noteIllustrative(study.result.notices, cache.terrain());
    return study;
}

struct StudyType {
    Kind kind;
    const char* key;
    Study (*run)(const Project&, const Id&, LossCache&, Progress&); ///< Null for the one that shows partial results.
    std::vector<Kind> inputs;                                       ///< Besides its own kind and the terrain.
};

const std::vector<StudyType>& studyTypes()
{
    using enum Kind;
    static const std::vector broadcast{Land, Broadcasting, BroadcastRules, Antenna, Feeder, BroadcastStation, Sfn};
    static const std::vector measured{Criteria, Climate,          Land,  Broadcasting, BroadcastRules, Channel,
                                      Antenna,  Feeder,           Radio, Mask,         Station,        Sector,
                                      Link,     BroadcastStation, Sfn,   Transmitter,  Coverage,       SpectrumUse};
    static const std::vector<StudyType> types{
        {BroadcastStation, "broadcast", studyBroadcastStation, broadcast},
        {Sfn, "sfn", [](const Project& project, const Id& id, LossCache&, Progress&) { return studySfn(project, id); },
         broadcast},
        {Regrouping, "regrouping", studyRegrouping, broadcast},
        {Scenario,
         "coexistence",
         nullptr,
         {Land, Broadcasting, BroadcastRules, Antenna, Feeder, Mask, BandPlan, RadioSystem, Station, BroadcastStation,
          Transmitter, InterferingLink}},
        {SpectrumUse, "efficiency", studySpectrumUse, measured},
        {UseComparison, "efficiency-comparison", compareSpectrumUses, measured},
        {DriveTest, "drive-test", studyDriveTest, {Land, Antenna, Station, Transmitter}}};
    return types;
}

const StudyType& studyTypeOf(Kind kind)
{
    return studyTypes().at(
        static_cast<std::size_t>(std::ranges::find(studyTypes(), kind, &StudyType::kind) - studyTypes().begin()));
}

} // namespace

bool hasStudy(Kind kind)
{
    return std::ranges::count(studyTypes(), kind, &StudyType::kind) > 0;
}

const char* studyKind(Kind kind)
{
    return studyTypeOf(kind).key;
}

std::vector<ItemRef> reportedStudies(const Project& project)
{
    std::vector<ItemRef> refs;
    for (const StudyType& type : studyTypes()) {
        for (const ItemPtr& item : project.items(type.kind)) {
            if (type.kind != Kind::BroadcastStation || static_cast<const BroadcastStation&>(*item).proposed) {
                refs.push_back({type.kind, item->id});
            }
        }
    }
    return refs;
}

Study runStudy(const Project& project, const ItemRef& ref, LossCache& cache, Progress& progress,
               const OnPartial& onPartial)
{
    return ref.kind == Kind::Scenario ? studyScenario(project, ref.id, cache, progress, onPartial)
                                      : studyTypeOf(ref.kind).run(project, ref.id, cache, progress);
}

bool studyMayDiffer(Kind kind, const Project& before, const Project& after)
{
    const auto differs = [&](Kind input) { return !before.sharesAll(after, input); };
    return differs(kind) || std::ranges::any_of(studyTypeOf(kind).inputs, differs);
}

std::shared_ptr<const Layer> computeLayer(const Project& project, const Id& id, LossCache& cache, Detail detail,
                                          Progress& progress)
{
    const auto& settings = static_cast<const Coverage&>(project.existing({Kind::Coverage, id}));
    if (settings.shows < Shows::Suffered) {
        return studyLayer(project, id, cache, detail, progress);
    }
    return (settings.shows < Shows::SfnService ? studyStationLayer : studyNetworkLayer)(project, settings, cache,
                                                                                        detail, progress);
}

Row inputsOfLayer(const Project& project, const Id& id)
{
    const auto* settings = project.find<Coverage>(id);
    if (settings == nullptr || settings->shows < Shows::Suffered) {
        return layerInputs(project, id);
    }
    const auto* network = settings->shows < Shows::SfnService ? nullptr : project.find<Sfn>(settings->network);
    std::vector stations{project.find<BroadcastStation>(settings->broadcastStation)};
    for (const Sfn::Member& member : network != nullptr ? network->members : std::vector<Sfn::Member>()) {
        stations.push_back(project.find<BroadcastStation>(member.station));
    }
    Row inputs = broadcastInputs(project, stations);
    addInputs(inputs, Kind::Coverage, settings);
    addInputs(inputs, Kind::Sfn, network);
    return inputs;
}

std::vector<const Coverage*> layersOf(const Project& project, const ItemRef& ref)
{
    std::vector<const Coverage*> layers = project.all<Coverage>();
    std::erase_if(layers, [&](const Coverage* c) {
        return c->shows < Shows::Suffered ||
               ref != (c->shows < Shows::SfnService ? ItemRef{Kind::BroadcastStation, c->broadcastStation}
                                                    : ItemRef{Kind::Sfn, c->network});
    });
    return layers;
}

} // namespace visada
