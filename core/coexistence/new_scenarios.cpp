#include "core/coexistence/scenario_study.h"
#include "core/project/edits.h"
#include "core/project/library.h"

namespace visada {
namespace {

Id adoptSystem(Project& project, const Id& id)
{
    importItem(project, catalogue(), {Kind::RadioSystem, id});
    return id;
}

} // namespace

Id addScenario(Project& project)
{
    Scenario scenario{.transmitter = adoptSystem(project, "isdbt-transmitter"),
                      .receiver = adoptSystem(project, "isdbt-receiver"),
                      .placement = {.innerKm = "1", .outerKm = "30"},
                      .path = {.model = PathModel::P1546}};
    scenario.name = nextName(project, Kind::Scenario);
    Id id = project.add(scenario);
    addInterferingLink(project, id);
    return id;
}

Id addInterferingLink(Project& project, const Id& scenario)
{
    const RandomPath near{.model = PathModel::HataSrd};
    InterferingLink link{.transmitter = adoptSystem(project, "femtocell-10"),
                         .placement = {.innerKm = "0.005", .outerKm = "0.1"},
                         .indoorPercent = "100",
                         .path = near,
                         .ownPath = near,
                         .sensingPath = {.model = PathModel::P1546}};
    link.name = nextName(project, Kind::InterferingLink);
    Id id = project.add(link);
    if (project.find<Scenario>(scenario) != nullptr) {
        project.change<Scenario>(scenario, [&](Scenario& s) { s.interferers.push_back({id}); });
    }
    return id;
}

} // namespace visada
