#pragma once

#include "core/project/coverage.h"
#include "core/project/equipment.h"
#include "core/project/network.h"
#include "core/project/settings.h"
#include "core/project/spectrum.h"

#include <array>
#include <set>
#include <unordered_map>

namespace visada {

/// Names one item of a project. A single item has an empty id.
struct ItemRef {
    Kind kind = Kind::Info;
    Id id;
    auto operator<=>(const ItemRef&) const = default;
};

/// Everything that the user has entered. A copy is cheap and shares its items, so a copy serves as the snapshot that
/// a study works on and as the state that undo goes back to.
class Project {
public:
    Project();

    const std::vector<ItemPtr>& items(Kind kind) const { return collection(kind).items; }
    /// Null where there is none.
    ItemPtr item(const ItemRef& ref) const;
    /// Throws an Error where there is none.
    const Item& existing(const ItemRef& ref) const;
    std::optional<std::size_t> indexOf(const ItemRef& ref) const;

    template <class T>
    const T* find(const Id& id) const
    {
        const auto index = indexOf({T::kind, id});
        return index ? static_cast<const T*>(items(T::kind)[*index].get()) : nullptr;
    }

    template <class T>
    std::vector<const T*> all() const
    {
        std::vector<const T*> typed;
        typed.reserve(items(T::kind).size());
        for (const ItemPtr& each : items(T::kind)) {
            typed.push_back(static_cast<const T*>(each.get()));
        }
        return typed;
    }

    const Info& info() const { return *find<Info>({}); }
    const Criteria& criteria() const { return *find<Criteria>({}); }
    const Climate& climate() const { return *find<Climate>({}); }
    const TerrainSettings& terrain() const { return *find<TerrainSettings>({}); }
    const Land& land() const { return *find<Land>({}); }
    /// The rule set in force, or null.
    const RuleSet* rules() const { return find<RuleSet>(criteria().ruleSet); }
    /// The site rules in force: those of the rule set, or the usual ones without it.
    const RuleSet& siteRules() const;

    /// Replaces the item of that id, or appends it.
    void put(Kind kind, ItemPtr item);
    template <class T>
    void put(T item)
    {
        put(T::kind, std::make_shared<const T>(std::move(item)));
    }

    /// Appends the item under an unused id made from its name, and returns that.
    Id add(Kind kind, const std::shared_ptr<Item>& item);
    template <class T>
    Id add(T item)
    {
        return add(T::kind, std::make_shared<T>(std::move(item)));
    }

    /// Replaces an item by a copy that the function has changed. Throws an Error where there is no such item.
    template <class T, class Change>
    void change(const Id& id, const Change& edit)
    {
        T copy = static_cast<const T&>(existing({T::kind, id}));
        edit(copy);
        put(std::move(copy));
    }

    /// Removes the item and leaves references to it dangling; removeItems() in edits.h does not.
    void erase(const ItemRef& ref) { erase(std::set{ref}); }
    void erase(const std::set<ItemRef>& refs);

    /// True when no item of the kind has been touched since one project was copied from the other.
    bool sharesAll(const Project& other, Kind kind) const
    {
        return &collection(kind) == &other.collection(kind) || items(kind) == other.items(kind);
    }

private:
    using Index = std::unordered_map<Id, std::size_t>;
    struct Collection {
        std::vector<ItemPtr> items;
        std::shared_ptr<Index> index = std::make_shared<Index>();
    };

    const Collection& collection(Kind kind) const { return *m_collections.at(static_cast<std::size_t>(kind)); }
    Collection& detach(Kind kind);

    std::array<std::shared_ptr<Collection>, kindCount> m_collections;
};

/// The link as it is computed: where it is a sector's terminal, with the sector's end A, channel and radio.
Link effectiveLink(const Project& project, const Link& link);

/// The stations that a link passes, in order: A, a passive repeater if it has one, and B. Empty unless A and B exist.
std::vector<const Station*> stationsOf(const Project& project, const Link& link);

} // namespace visada
