#include "core/coverage/new_layers.h"

#include "core/project/edits.h"

namespace visada {

Id addOnTop(Project& project, Coverage layer, const Text& name)
{
    const Project before = project;
    for (const Coverage* under : before.all<Coverage>()) {
        project.change<Coverage>(under->id, [](Coverage& c) { c.visible = false; });
    }
    layer.visible = true;
    layer.name = unusedName(project, Kind::Coverage, name.str());
    return project.add(std::move(layer));
}

Id addTransmitter(Project& project, const Id& station)
{
    Transmitter transmitter;
    transmitter.name = unusedName(project, Kind::Transmitter, project.existing({Kind::Station, station}).name);
    transmitter.station = station;
    if (project.items(Kind::Coverage).empty()) {
        addLayer(project, Shows::Field, {});
    }
    return project.add(transmitter);
}

Id addLayer(Project& project, Shows shows, const Id& like)
{
    const auto* model = project.find<Coverage>(like);
    Coverage layer = model != nullptr ? *model : Coverage();
    layer.shows = shows;
    layer.first = layer.second = layer.broadcastStation = layer.network = Id();
    layer.colours.clear();
    layer.contours.clear();
    return addOnTop(project, layer, choiceLabel(Kind::Coverage, layer, "shows"));
}

Id addLayerOf(Project& project, Shows shows, const ItemRef& subject)
{
    Coverage layer;
    layer.shows = shows;
    (subject.kind == Kind::Sfn ? layer.network : layer.broadcastStation) = subject.id;
    return addOnTop(
        project, layer,
        Text::format("%1: %2", project.existing(subject).name, choiceLabel(Kind::Coverage, layer, "shows")));
}

Id addComparison(Project& project, const Id& layer, const std::string& model)
{
    const auto own = static_cast<const Coverage&>(project.existing({Kind::Coverage, layer}));
    Coverage other = own;
    other.model = model;
    const Text otherModel = choiceLabel(Kind::Coverage, other, "model");
    Coverage difference;
    difference.shows = Shows::Difference;
    difference.first = layer;
    difference.second = addOnTop(project, other, Text::format("%1, %2", own.name, otherModel));
    return addOnTop(project, difference,
                    Text::format("%1 − %2", choiceLabel(Kind::Coverage, own, "model"), otherModel));
}

} // namespace visada
