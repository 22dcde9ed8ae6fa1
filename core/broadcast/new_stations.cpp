#include "core/broadcast/new_stations.h"

#include "core/project/broadcast.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/project/sfn.h"

namespace visada {

void adoptBroadcastRules(Project& project)
{
    if (project.find<Broadcasting>({})->rules.empty()) {
        const Id latest = catalogue().find<Broadcasting>({})->rules;
        importItem(project, catalogue(), {Kind::BroadcastRules, latest});
        project.change<Broadcasting>({}, [&](Broadcasting& settings) { settings.rules = latest; });
    }
}

Id addBroadcastStation(Project& project, Place place)
{
    adoptBroadcastRules(project);
    BroadcastStation station;
    station.name = unusedName(project, Kind::BroadcastStation, Text::tr("New station").str());
    station.proposed = true;
    station.moveTo(place);
    return project.add(station);
}

Id addSfn(Project& project, const std::vector<Id>& stations)
{
    Sfn network;
    network.name = unusedName(project, Kind::Sfn, "SFN");
    for (const Id& station : stations) {
        network.members.push_back({station});
    }
    return project.add(network);
}

} // namespace visada
