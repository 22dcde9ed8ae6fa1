#include "core/project/edits.h"

#include "core/base/error.h"
#include "core/project/coexistence.h"
#include "core/project/coverage.h"

#include <algorithm>
#include <array>
#include <set>

namespace visada {
namespace {

/// Numbers that were in the unit of an earlier choice mean nothing under the new one.
void followUnit(Project& project, const ItemRef& ref, const Field& chosen)
{
    if (ref.kind == Kind::Coverage && chosen.key == "shows") {
        project.change<Coverage>(ref.id, [](Coverage& layer) { layer.colours.clear(); });
    } else if (ref.kind == Kind::Scenario && chosen.key == "varied") {
        project.change<Scenario>(ref.id, [](Scenario& s) {
            const std::array<std::pair<double, double>, 4> ends{{{s.from, s.to}, {0.005, 0.095}, {0, 30}, {0, 10}}};
            std::tie(s.from, s.to) = ends.at(static_cast<std::size_t>(s.varied));
        });
    }
}

void collectReferences(const Field& field, const Value& value, std::vector<ItemRef>& refs)
{
    if (field.type == FieldType::Reference && !value.text().empty()) {
        refs.push_back({field.target, value.text()});
    } else if (field.type == FieldType::Table) {
        for (const Row& row : value.rows()) {
            for (std::size_t c = 0; c < row.size(); ++c) {
                collectReferences(field.columns[c], row[c], refs);
            }
        }
    }
}

bool canRefer(const Field& field)
{
    return field.type == FieldType::Reference || std::ranges::any_of(field.columns, canRefer);
}

/// Clears an item's references to removed items where they are weak, or in a meaningless field such as a diversity
/// antenna with no height.
void dropIdleReferences(Project& project, const ItemRef& ref, const std::set<ItemRef>& removed)
{
    for (const Field& field : schemaOf(ref.kind).fields) {
        if (!canRefer(field)) {
            continue;
        }
        const ItemPtr item = project.item(ref);
        const auto weak = std::ranges::find_if(field.columns, &Field::weak);
        if (weak != field.columns.end()) {
            Rows rows = field.get(item.get()).rows();
            const auto column = static_cast<std::size_t>(weak - field.columns.begin());
            std::erase_if(rows, [&](const Row& row) { return removed.contains({weak->target, row[column].text()}); });
            setField(project, ref, field, {rows});
        } else if (field.type == FieldType::Reference &&
                   (field.weak || (field.applies && !field.applies(item.get()))) &&
                   removed.contains({field.target, field.get(item.get()).text()})) {
            setField(project, ref, field, {std::string()});
        }
    }
}

} // namespace

void setField(Project& project, const ItemRef& ref, const Field& field, const Value& value)
{
    const Schema& schema = schemaOf(ref.kind);
    const Item* item = &project.existing(ref);
    try {
        field.validate(value);
        std::vector<ItemRef> targets;
        collectReferences(field, value, targets);
        for (const ItemRef& target : targets) {
            if (!project.indexOf(target)) {
                throw Error(Text::tr("the project has no \"%1\".", target.id));
            }
        }
    } catch (const Error& error) {
        throw Error(Text::format("%1, %2: %3", schema.title(*item), field.fullLabel(), error.text()));
    }
    if (field.get(item) != value) {
        const std::shared_ptr<Item> copy = schema.clone(*item);
        field.set(copy.get(), value);
        project.put(ref.kind, copy);
    }
}

void setFields(Project& project, const std::vector<ItemRef>& refs, const Field& field,
               const std::function<Value(Project&)>& make)
{
    Value value;
    try {
        value = make(project);
    } catch (const Error& error) {
        throw Error(Text::format("%1: %2", field.fullLabel(), error.text()));
    }
    for (const ItemRef& ref : refs) {
        const bool differs = field.get(&project.existing(ref)) != value;
        setField(project, ref, field, value);
        if (differs) {
            followUnit(project, ref, field);
        }
    }
}

std::vector<ItemRef> referencesOf(Kind kind, const Item& item)
{
    std::vector<ItemRef> refs;
    for (const Field& field : schemaOf(kind).fields) {
        if (canRefer(field)) {
            collectReferences(field, field.get(&item), refs);
        }
    }
    return refs;
}

std::vector<ItemRef> reachedFrom(const Project& project, const ItemRef& ref)
{
    std::vector<ItemRef> found(project.indexOf(ref) ? 1 : 0, ref);
    for (std::size_t i = 0; i < found.size(); ++i) {
        for (const ItemRef& next : referencesOf(found[i].kind, project.existing(found[i]))) {
            if (project.indexOf(next) && std::ranges::count(found, next) == 0) {
                found.push_back(next);
            }
        }
    }
    return found;
}

void removeItems(Project& project, const std::vector<ItemRef>& refs)
{
    std::set<ItemRef> removed(refs.begin(), refs.end());
    std::erase_if(removed, [](const ItemRef& ref) { return schemaOf(ref.kind).isSingle(); });
    Project next = project;
    // Stations, sectors, links and routes come in that order, so one pass finds everything that is built on them.
    for (const Schema& schema : allSchemas()) {
        for (const ItemPtr& item : project.items(schema.kind)) {
            const ItemRef ref{schema.kind, item->id};
            dropIdleReferences(next, ref, removed);
            const std::vector<ItemRef> used = referencesOf(schema.kind, *next.item(ref));
            if (std::ranges::any_of(used,
                                    [&](const ItemRef& r) { return r.kind >= Kind::Station && removed.contains(r); })) {
                removed.insert(ref);
            }
            const auto needed = std::ranges::find_if(used, [&](const ItemRef& r) { return removed.contains(r); });
            if (needed != used.end() && !removed.contains(ref)) {
                throw Error(Text::tr("%1 cannot be deleted: %2 uses it.",
                                     schemaOf(needed->kind).title(*project.item(*needed)), schema.title(*item)));
            }
        }
    }
    next.erase(removed);
    // A difference may come before the layers that it compares.
    for (const Coverage* layer : project.all<Coverage>()) {
        const ItemRef ref{Kind::Coverage, layer->id};
        if (!removed.contains(ref) &&
            (removed.contains({Kind::Coverage, layer->first}) || removed.contains({Kind::Coverage, layer->second}))) {
            dropIdleReferences(next, ref, removed);
            if (layer->shows == Shows::Difference) {
                removeItems(next, {ref});
            }
        }
    }
    project = next;
}

std::string unusedName(const Project& project, Kind kind, const std::string& name)
{
    std::set<std::string_view> taken;
    for (const ItemPtr& item : project.items(kind)) {
        taken.insert(item->name);
    }
    std::string candidate = name;
    for (int number = 2; taken.contains(candidate); ++number) {
        candidate = name + ' ' + std::to_string(number);
    }
    return candidate;
}

std::string nextName(const Project& project, Kind kind)
{
    for (std::size_t number = project.items(kind).size() + 1;; ++number) {
        std::string name = Text::format("%1 %2", schemaOf(kind).singular, number).str();
        if (unusedName(project, kind, name) == name) {
            return name;
        }
    }
}

ItemRef addItem(Project& project, Kind kind)
{
    const std::shared_ptr<Item> item = schemaOf(kind).create();
    item->name = nextName(project, kind);
    return {kind, project.add(kind, item)};
}

Id addStation(Project& project, Place place)
{
    Station station;
    station.name = nextName(project, Kind::Station);
    station.moveTo(place);
    return project.add(station);
}

ItemRef duplicateItem(Project& project, const ItemRef& ref)
{
    const std::shared_ptr<Item> copy = schemaOf(ref.kind).clone(*project.item(ref));
    copy->name = unusedName(project, ref.kind, copy->name);
    return {ref.kind, project.add(ref.kind, copy)};
}

void importItem(Project& project, const Project& from, const ItemRef& ref)
{
    const ItemPtr item = from.item(ref);
    if (!item || project.indexOf(ref)) {
        return;
    }
    project.put(ref.kind, item);
    for (const ItemRef& needed : referencesOf(ref.kind, *item)) {
        importItem(project, from, needed);
    }
}

std::vector<Difference> differences(const Project& before, const Project& after)
{
    std::vector<Difference> found;
    for (const Schema& schema : allSchemas()) {
        if (before.sharesAll(after, schema.kind)) {
            continue;
        }
        // Most items of a large plan stand untouched where they stood.
        const auto [oldFrom, newFrom] = std::ranges::mismatch(before.items(schema.kind), after.items(schema.kind));
        const auto [oldTo, newTo] =
            std::mismatch(before.items(schema.kind).rbegin(), std::make_reverse_iterator(oldFrom),
                          after.items(schema.kind).rbegin(), std::make_reverse_iterator(newFrom));
        for (const ItemPtr& item : std::span(newFrom, newTo.base())) {
            const ItemRef ref{schema.kind, item->id};
            const ItemPtr old = before.item(ref);
            if (!old) {
                found.push_back({ref});
                continue;
            }
            for (const Field& field : schema.fields) {
                if (old != item && field.get(old.get()) != field.get(item.get())) {
                    found.push_back({ref, &field});
                }
            }
        }
        for (const ItemPtr& item : std::span(oldFrom, oldTo.base())) {
            if (!after.indexOf({schema.kind, item->id})) {
                found.push_back({{schema.kind, item->id}});
            }
        }
    }
    return found;
}

} // namespace visada
