#include "core/project/project.h"

#include "core/base/error.h"
#include "core/base/strings.h"

namespace visada {
namespace {

Id slugOf(std::string_view name)
{
    Id slug;
    for (const char c : folded(name)) {
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
            slug += c;
        } else if (!slug.empty() && slug.back() != '-') {
            slug += '-';
        }
    }
    slug = slug.substr(0, 40);
    slug.erase(slug.find_last_not_of('-') + 1);
    return slug.empty() ? "item" : slug;
}

} // namespace

Project::Project()
{
    for (const Schema& schema : allSchemas()) {
        m_collections.at(static_cast<std::size_t>(schema.kind)) = std::make_shared<Collection>();
        if (schema.isSingle()) {
            put(schema.kind, schema.create());
        }
    }
}

std::optional<std::size_t> Project::indexOf(const ItemRef& ref) const
{
    const Index& index = *collection(ref.kind).index;
    const auto found = index.find(ref.id);
    return found == index.end() ? std::nullopt : std::optional(found->second);
}

ItemPtr Project::item(const ItemRef& ref) const
{
    const auto index = indexOf(ref);
    return index ? items(ref.kind)[*index] : nullptr;
}

const Item& Project::existing(const ItemRef& ref) const
{
    const auto index = indexOf(ref);
    if (!index) {
        throw Error(Text::tr("%1: the project has no \"%2\".", schemaOf(ref.kind).plural, ref.id));
    }
    return *items(ref.kind)[*index];
}

const RuleSet& Project::siteRules() const
{
    static const RuleSet usual;
    return rules() != nullptr ? *rules() : usual;
}

Project::Collection& Project::detach(Kind kind)
{
    std::shared_ptr<Collection>& shared = m_collections.at(static_cast<std::size_t>(kind));
    if (shared.use_count() > 1) {
        shared = std::make_shared<Collection>(*shared);
    }
    return *shared;
}

void Project::put(Kind kind, ItemPtr item)
{
    const auto index = indexOf({kind, item->id});
    Collection& own = detach(kind);
    if (index) {
        own.items[*index] = std::move(item);
        return;
    }
    if (own.index.use_count() > 1) {
        own.index = std::make_shared<Index>(*own.index);
    }
    own.index->emplace(item->id, own.items.size());
    own.items.push_back(std::move(item));
}

Id Project::add(Kind kind, const std::shared_ptr<Item>& item)
{
    const Id slug = slugOf(item->name);
    item->id = slug;
    // Past the first few it leaps to the count, so that thousands of items of one name stay quick to add.
    for (std::size_t suffix = 2; indexOf({kind, item->id});
         suffix = std::max(suffix + 1, suffix < 20 ? 0 : items(kind).size())) {
        item->id = slug + '-' + std::to_string(suffix);
    }
    put(kind, item);
    return item->id;
}

void Project::erase(const std::set<ItemRef>& refs)
{
    std::set<Kind> kinds;
    for (const ItemRef& ref : refs) {
        if (indexOf(ref)) {
            kinds.insert(ref.kind);
        }
    }
    for (const Kind kind : kinds) {
        Collection& own = detach(kind);
        std::erase_if(own.items, [&](const ItemPtr& each) { return refs.contains({kind, each->id}); });
        own.index = std::make_shared<Index>();
        for (std::size_t i = 0; i < own.items.size(); ++i) {
            own.index->emplace(own.items[i]->id, i);
        }
    }
}

Link effectiveLink(const Project& project, const Link& link)
{
    Link effective = link;
    if (const auto* sector = project.find<Sector>(link.sector)) {
        effective.a = sector->hub;
        effective.radio = sector->radio;
        effective.channel = sector->channel;
        effective.polarization = sector->polarization;
        effective.highEnd = sector->sendsHigh ? Side::A : Side::B;
    }
    return effective;
}

std::vector<const Station*> stationsOf(const Project& project, const Link& link)
{
    const auto* sector = project.find<Sector>(link.sector);
    const auto* a = project.find<Station>(sector != nullptr ? sector->hub.station : link.a.station);
    const auto* b = project.find<Station>(link.b.station);
    if (a == nullptr || b == nullptr) {
        return {};
    }
    const auto* passive = project.find<Station>(link.passiveStation);
    return passive != nullptr ? std::vector{a, passive, b} : std::vector{a, b};
}

} // namespace visada
