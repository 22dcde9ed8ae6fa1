#pragma once

// Changes to a project that keep it valid. Each throws an Error naming the item, the field and the cause.

#include "core/project/project.h"

namespace visada {

void setField(Project& project, const ItemRef& ref, const Field& field, const Value& value);

/// Sets one value in several items. It is made once, by a function that may throw an Error or first add to the project.
void setFields(Project& project, const std::vector<ItemRef>& refs, const Field& field,
               const std::function<Value(Project&)>& make);

/// The items that an item refers to.
std::vector<ItemRef> referencesOf(Kind kind, const Item& item);

/// The item and all that it leads to, each once, the nearest first.
std::vector<ItemRef> reachedFrom(const Project& project, const ItemRef& ref);

/// Removes the items, and with a station, sector or link whatever is built on it. Refuses to remove equipment, channels
/// and rules that are in use.
void removeItems(Project& project, const std::vector<ItemRef>& refs);

/// The name, with a number after it where another item of the kind has it already.
std::string unusedName(const Project& project, Kind kind, const std::string& name);

/// An unused name such as "Station 5".
std::string nextName(const Project& project, Kind kind);

/// Adds an item with its initial values, or a copy of one.
ItemRef addItem(Project& project, Kind kind);
Id addStation(Project& project, Place place);
ItemRef duplicateItem(Project& project, const ItemRef& ref);

/// Copies an item, and what it refers to, from another project such as the catalogue. One that the project has already,
/// under that id, is left as the user has edited it.
void importItem(Project& project, const Project& from, const ItemRef& ref);

/// One field that differs between two projects, or, with no field, an item that only one of them has.
struct Difference {
    ItemRef ref;
    const Field* field = nullptr;
};
std::vector<Difference> differences(const Project& before, const Project& after);

} // namespace visada
