#pragma once

#include "core/design/proposal.h"

namespace visada {

/// The catalogue's plan that suits a path of that length.
const ChannelPlan& usualPlan(Distance distance);

/// Puts a link on the first channel of one of the catalogue's plans, with that band's typical radio, the antennas
/// nearest in diameter to those it has, and a feeder where it had one or the band needs one. Copies them into the
/// project.
void equipForBand(Project& project, Link& link, const ChannelPlan& plan);
/// The same for the channel that it has. What the catalogue lacks for that is left empty.
void equipForChannel(Project& project, Link& link);

/// Gives a link of the project the cheapest heights, the quietest channel and the smallest antennas with a good margin,
/// as far as each can be found.
void completeLink(Project& project, const Id& link, const Environment& environment, Progress& progress);

struct NewLink {
    Project project;
    Id link;
};

/// Joins two stations by a complete link. With no plan named, the band follows from the distance.
NewLink designLink(Project project, const Id& stationA, const Id& stationB, const Id& plan,
                   const Environment& environment, Progress& progress);
/// The same for a terminal of a sector.
NewLink designTerminal(Project project, const Id& sector, const Id& station, const Environment& environment,
                       Progress& progress);

/// Adds a route over links, put in the order in which they follow one another as far as they do.
Id addRoute(Project& project, std::vector<Id> links);

/// Adds a sector with typical equipment at a station.
Id addSector(Project& project, const Id& station);

} // namespace visada
