// A table of links: Visada's own export, or a planner's list of ends, frequencies and heights.

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/design/new_link.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/sites/import_context.h"
#include "core/sites/link_cargo.h"

#include <algorithm>

namespace visada::sites {
namespace {

bool alike(Kind kind, const Item& one, const Item& other)
{
    return std::ranges::all_of(schemaOf(kind).fields,
                               [&](const Field& field) { return field.get(&one) == field.get(&other); });
}

class LinkRows {
public:
    LinkRows(const SiteSheet& sheet, ImportContext& context)
        : m_sheet(&sheet), m_context(&context), m_reader(sheet, context.options().referencing, context.log())
    {}

    void importAll()
    {
        for (const char* end : {"a_", "b_"}) {
            if (!m_reader.locates(end) && !m_reader.has(end + std::string("station"))) {
                throw Error(Text::tr("a link needs the name or the coordinates of each of its two ends."));
            }
        }
        // A row may use what an earlier row carries, and the rows may have been sorted since.
        for (const TableRow& row : m_sheet->table.rows()) {
            try {
                takeCargo(row);
            } catch (const Error&) {
                continue; // The row is named when its turn comes.
            }
        }
        m_context->forRows(*m_sheet, [&](const TableRow& row) { take(row); });
        m_reader.finish();
    }

private:
    Project& project() const { return m_context->project(); }

    /// The project's id for an item of a cargo, which is copied unless the project has its like.
    Id adopt(const ItemRef& ref)
    {
        if (const auto known = m_adopted.find(ref); known != m_adopted.end()) {
            return known->second;
        }
        const Schema& schema = schemaOf(ref.kind);
        const std::shared_ptr<Item> copy = schema.clone(m_cargo.existing(ref));
        if (ref.kind == Kind::Station) {
            const auto& station = static_cast<const Station&>(*copy);
            const Id found = m_context->findStation(station.name, station.place());
            return m_adopted[ref] = found.empty() ? m_context->addStation(station) : found;
        }
        for (const Field& field : schema.fields) {
            if (field.type == FieldType::Reference && !field.get(copy.get()).text().empty()) {
                field.set(copy.get(), {adopt({field.target, field.get(copy.get()).text()})});
            }
        }
        const std::vector<ItemPtr>& own = project().items(ref.kind);
        if (const auto like =
                std::ranges::find_if(own, [&](const ItemPtr& item) { return alike(ref.kind, *item, *copy); });
            like != own.end()) {
            return m_adopted[ref] = (*like)->id;
        }
        if (project().indexOf(ref)) {
            return m_adopted[ref] = project().add(ref.kind, copy);
        }
        project().put(ref.kind, copy);
        return m_adopted[ref] = ref.id;
    }

    std::optional<Project> cargoOf(const TableRow& row) const
    {
        std::string packed;
        for (std::size_t c = 0; c < m_sheet->table.header().size(); ++c) {
            packed += lowered(m_sheet->table.header()[c]).starts_with(cargoHeading) ? TextTable::cell(row, c) : "";
        }
        return packed.empty() ? std::nullopt : std::optional(unpackCargo(packed));
    }

    void takeCargo(const TableRow& row)
    {
        const std::optional<Project> cargo = cargoOf(row);
        for (const Kind kind : {Kind::RuleSet, Kind::ChannelPlan, Kind::Channel, Kind::Antenna, Kind::Feeder,
                                Kind::Radio, Kind::Station, Kind::Sector}) {
            for (const ItemPtr& item : cargo ? cargo->items(kind) : std::vector<ItemPtr>()) {
                m_cargo.put(kind, item);
            }
        }
    }

    /// By its name or id: among the file's own items, the project's, and the catalogue's. Empty for none.
    Id equipment(Kind kind, std::string_view name)
    {
        for (const Project* source : {static_cast<const Project*>(&m_cargo), static_cast<const Project*>(&project()),
                                      &catalogue(Language::English), &catalogue(Language::Portuguese)}) {
            const std::vector<ItemPtr>& items = source->items(kind);
            auto found =
                std::ranges::find(items, name, [](const ItemPtr& item) { return std::string_view(item->name); });
            found = found != items.end() ? found : std::ranges::find_if(items, [&](const ItemPtr& item) {
                return item->id == name || folded(item->name) == folded(name);
            });
            if (found != items.end()) {
                const ItemRef ref{kind, (*found)->id};
                importItem(project(), source == &m_cargo ? project() : *source, ref);
                return source == &m_cargo ? adopt(ref) : ref.id;
            }
        }
        m_context->log().warn(
            Text::tr("%1: neither the project nor the catalogue has \"%2\".", schemaOf(kind).plural, abridged(name)));
        return {};
    }

    Id stationAt(const TableRow& row, const std::string& end)
    {
        const std::string name(m_reader.text(row, end + "station"));
        const std::optional<Place> place = m_reader.locates(end) ? m_reader.place(row, end) : std::nullopt;
        if (name.empty() && !place) {
            return {};
        }
        for (const Station* carried : m_cargo.all<Station>()) {
            if (carried->name == name && carried->place() == place) {
                return adopt({Kind::Station, carried->id});
            }
        }
        if (Id found = m_context->findStation(name, place); !found.empty()) {
            return found;
        }
        if (!place) {
            throw Error(Text::tr("there is no site \"%1\", and the row gives no coordinates for it.", abridged(name)));
        }
        Station station;
        station.name = name;
        station.moveTo(*place);
        return m_context->addStation(station);
    }

    /// The role of a field's cell: its own, or for an end the one that both share.
    std::string roleOf(const Field& field) const
    {
        return m_reader.has(field.key) || field.end.empty() ? field.key : field.key.substr(2);
    }

    void takeFields(const TableRow& row, Link& link)
    {
        for (const Field& field : schemaOf(Kind::Link).fields) {
            const std::string role = roleOf(field);
            if (field.type != FieldType::Reference && m_reader.has(role)) {
                takeCell(project(), field, m_reader, row, role, link);
            } else if (field.type == FieldType::Reference && field.target != Kind::Station &&
                       !m_reader.text(row, role).empty()) {
                field.set(static_cast<Item*>(&link), {equipment(field.target, m_reader.text(row, role))});
            }
        }
    }

    /// Typed frequencies hold over the channel that is named.
    void takeFrequencies(const TableRow& row, Link& link)
    {
        const std::optional<double> both = m_reader.quantity(row, "frequency_mhz", "MHz");
        const std::optional<double> ofA = m_reader.quantity(row, "a_frequency_mhz", "MHz");
        const std::optional<double> ofB = m_reader.quantity(row, "b_frequency_mhz", "MHz");
        const double a = ofA.value_or(both.value_or(ofB.value_or(0)));
        const double b = ofB.value_or(both.value_or(a));
        const auto* named = project().find<Channel>(link.channel);
        const std::optional<double> width = m_reader.quantity(row, "bandwidth_mhz", "MHz");
        if (!ofA && !ofB && !both) {
            return;
        }
        if (named == nullptr || named->lowMHz != std::min(a, b) || named->highMHz != std::max(a, b) ||
            width.value_or(named->bandwidthMHz) != named->bandwidthMHz) {
            if (!width) {
                m_context->log().warn(Text::tr("Where a row gives no bandwidth, its channel is 28 MHz wide."));
            }
            link.channel = m_context->channelFor(a, b, width.value_or(28));
        }
        link.highEnd = a == b ? link.highEnd : static_cast<Side>(a < b);
    }

    void takeGains(const TableRow& row, Link& link)
    {
        for (const auto& [side, role] : {std::pair{Side::A, "a_gain_dbi"}, {Side::B, "b_gain_dbi"}}) {
            const std::optional<double> gain = m_reader.quantity(row, m_reader.has(role) ? role : "gain_dbi", "dBi");
            const auto* named = project().find<Antenna>(link.end(side).antenna);
            if (gain && (named == nullptr || named->gainDbi != *gain)) {
                link.end(side).antenna = m_context->antennaFor(*gain);
            }
        }
    }

    /// Typical equipment for whatever the row leaves open.
    void complete(Link& link)
    {
        if (!link.channel.empty() && !link.radio.empty() && !link.a.antenna.empty() && !link.b.antenna.empty()) {
            return;
        }
        Link typical;
        Project supplied = project();
        if (link.channel.empty()) {
            const std::vector<const Station*> ends = stationsOf(project(), link);
            equipForBand(supplied, typical, usualPlan(geodesic(ends.front()->place(), ends.back()->place()).length));
            m_context->log().warn(Text::tr("Where a row gives no frequency, the band follows from the distance."));
        } else {
            typical.channel = link.channel;
            equipForChannel(supplied, typical);
        }
        const auto fill = [&](Kind kind, Id& own, const Id& usual) {
            if (own.empty()) {
                importItem(project(), supplied, {kind, own = usual});
            }
        };
        fill(Kind::Channel, link.channel, typical.channel);
        fill(Kind::Radio, link.radio, typical.radio);
        fill(Kind::Antenna, link.a.antenna, typical.a.antenna);
        fill(Kind::Antenna, link.b.antenna, typical.b.antenna);
        m_context->log().warn(
            link.radio.empty() || link.a.antenna.empty() || link.b.antenna.empty()
                ? Text::tr("The catalogue has no equipment for the band of some links; choose it for them.")
                : Text::tr("Where a row names no radio or antenna, the catalogue's typical ones stand in."));
    }

    void take(const TableRow& row)
    {
        Link link;
        if (const std::optional<Project> cargo = cargoOf(row); cargo && !cargo->items(Kind::Link).empty()) {
            link.obstacles = cargo->all<Link>().front()->obstacles;
            link.profile = cargo->all<Link>().front()->profile;
            link.profileMadeUp = cargo->all<Link>().front()->profileMadeUp;
        }
        takeFields(row, link);
        if (link.sector.empty()) {
            takeFrequencies(row, link);
            takeGains(row, link);
            link.a.station = stationAt(row, "a_");
        }
        link.b.station = stationAt(row, "b_");
        link.passiveStation = stationAt(row, "passive_");
        if (stationsOf(project(), link).empty()) {
            throw Error(Text::tr("a link needs the name or the coordinates of each of its two ends."));
        }
        if (link.sector.empty()) {
            complete(link);
            if (m_reader.text(row, roleOf(schemaOf(Kind::Link).field("a_height_m"))).empty() ||
                m_reader.text(row, roleOf(schemaOf(Kind::Link).field("b_height_m"))).empty()) {
                m_context->log().warn(Text::tr("Where a row gives no antenna height, it is %1 m.", Terminal().heightM));
            }
        }
        m_context->addLink(std::move(link));
    }

    const SiteSheet* m_sheet;
    ImportContext* m_context;
    SheetReader m_reader;
    Project m_cargo;
    std::map<ItemRef, Id> m_adopted;
};

} // namespace

void importLinkRows(const SiteSheet& sheet, ImportContext& context)
{
    LinkRows(sheet, context).importAll();
}

} // namespace visada::sites
