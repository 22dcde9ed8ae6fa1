#pragma once

#include "core/geo/geodesy.h"
#include "core/project/project.h"

namespace visada {

/// Gives a project that has no broadcast rules of its own a copy of the catalogue's latest.
void adoptBroadcastRules(Project& project);

/// A proposed digital TV station of class C.
Id addBroadcastStation(Project& project, Place place);

/// A network of those stations, in mode 3 with the usual guard.
Id addSfn(Project& project, const std::vector<Id>& stations);

} // namespace visada
