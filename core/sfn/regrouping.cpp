#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/coverage/population_table.h"
#include "core/project/edits.h"
#include "core/project/efficiency.h"
#include "core/sfn/design.h"
#include "core/sfn/isdbt.h"
#include "core/sfn/region_plan.h"

#include <algorithm>

namespace visada {
namespace {

using sfn::Group;

/// The microregion of each IBGE code, from those tables of the project that have such a column.
std::map<std::string, std::string> microregionsByCode(const Land& land)
{
    std::map<std::string, std::string> regions;
    for (const Land::File& file : land.populationFiles) {
        if (!lowered(file.path).ends_with(".csv")) {
            continue;
        }
        try {
            const TextTable table = TextTable::read(file.path, {"microrregiao"});
            const std::size_t name = table.column("microrregiao").value_or(0);
            const std::size_t code =
                findColumn(table.header(), {}, {"codigo_ibge", "cd_mun", "cod_mun", "cod"}).value_or(0);
            for (const TextTable::Row& row : table.rows()) {
                if (std::max(name, code) < row.cells.size()) {
                    regions[plainCode(row.cells[code])] = row.cells[name];
                }
            }
        } catch (const Error&) {
            continue; // A table of populations need not name microregions.
        }
    }
    return regions;
}

/// The ids of each microregion's digital stations.
std::map<std::string, std::vector<Id>> stationsByRegion(const Project& project, const std::string& only)
{
    const std::map<std::string, std::string> byCode = microregionsByCode(project.land());
    std::map<std::string, std::vector<Id>> regions;
    std::map<std::string, std::string> spellings;
    for (const BroadcastStation* station : project.all<BroadcastStation>()) {
        const auto listed = byCode.find(station->municipalityCode);
        const std::string& name =
            station->microregion.empty() && listed != byCode.end() ? listed->second : station->microregion;
        if (station->service == BroadcastService::Dtv && !name.empty() &&
            (only.empty() || folded(name) == folded(only))) {
            regions[spellings.try_emplace(folded(name), name).first->second].push_back(station->id);
        }
    }
    return regions;
}

/// Removes a network whose transmitters have all gone to another, which takes over its layers and its studies.
void dissolve(Project& project, const Id& network, const Id& into)
{
    const Project before = project;
    for (const Coverage* layer : before.all<Coverage>()) {
        if (layer->network == network) {
            project.change<Coverage>(layer->id, [&](Coverage& c) { c.network = into; });
        }
    }
    for (const SpectrumUse* use : before.all<SpectrumUse>()) {
        if (use->network == network) {
            project.change<SpectrumUse>(use->id, [&](SpectrumUse& u) { u.network = into; });
        }
    }
    removeItems(project, {{Kind::Sfn, network}});
}

/// Puts a group on its channel, and in a network of its own whose guard spans it.
void applyGroup(Project& project, const Group& group, int mode)
{
    std::set<Id> ids;
    for (const BroadcastStation* station : group.stations) {
        ids.insert(station->id);
        if (station->channel != group.channel) {
            project.change<BroadcastStation>(station->id, [&](BroadcastStation& s) { s.channel = group.channel; });
        }
    }
    std::optional<Sfn> own;
    for (const Project before = project; const Sfn* network : before.all<Sfn>()) {
        Sfn changed = *network;
        const auto isOurs = [&](const Sfn::Member& member) { return ids.contains(member.station); };
        const auto strays = [&](const Sfn::Member& member) {
            const auto* station = before.find<BroadcastStation>(member.station);
            return station == nullptr || station->channel != group.channel;
        };
        if (!own && std::ranges::any_of(changed.members, isOurs) && std::ranges::none_of(changed.members, strays)) {
            own = changed;
        } else if (own && !changed.members.empty() && std::ranges::all_of(changed.members, isOurs)) {
            dissolve(project, changed.id, own->id);
        } else if (std::erase_if(changed.members, isOurs) > 0) {
            project.put(changed);
        }
    }
    if (ids.size() < 2) {
        return;
    }
    Sfn network = own.value_or(Sfn{.mode = mode, .guard = Guard::ThirtySecond});
    for (const BroadcastStation* station : group.stations) {
        if (std::ranges::count(network.members, station->id, &Sfn::Member::station) == 0) {
            network.members.push_back({station->id});
        }
    }
    const auto [earliest, latest] = std::ranges::minmax(network.members, {}, &Sfn::Member::delayUs);
    if (own && own->members.size() == network.members.size() && latest.delayUs > earliest.delayUs) {
        return; // It is as its planner tuned it.
    }
    if (const double needed = group.spanKm / isdbt::kmPerUs + latest.delayUs - earliest.delayUs;
        isdbt::guardUs(network.mode, network.guard) < needed) {
        network.mode = mode;
        network.guard = isdbt::shortestGuard(mode, needed).value_or(Guard::Quarter);
    }
    network.name = own ? network.name : unusedName(project, Kind::Sfn, group.stations.front()->licensee);
    own ? project.put(network) : static_cast<void>(project.add(network));
}

/// Gathers the regions' plans into tables.
class RegroupingReport {
public:
    RegroupingReport(const Regrouping& settings, Result& result)
        : m_settings(&settings), m_result(&result), m_log(result.notices, "regroupings", settings.id)
    {}

    void add(const std::string& region, const sfn::RegionPlan& plan)
    {
        std::set<int> before;
        std::set<int> after;
        std::set<std::string> names;
        for (const Group& group : plan.groups) {
            const std::string& licensee = group.stations.front()->licensee;
            if (!names.insert(licensee.empty() ? '\n' + group.stations.front()->id : folded(licensee)).second) {
                m_log.warn(Text::tr(
                    "The stations of \"%1\" in %2 are too far apart for one guard, and form more than one group.",
                    licensee, region));
            }
            after.insert(group.channel);
            for (const BroadcastStation* station : group.stations) {
                before.insert(station->channel);
                addStation(region, *station, group.channel);
            }
            addNetwork(group);
        }
        for (const sfn::AddedConflict& c : plan.conflicts) {
            m_conflicts.rows.push_back({Figure::named(c.first->name),
                                        {static_cast<double>(c.firstChannel)},
                                        Figure::named(c.second->name),
                                        {static_cast<double>(c.secondChannel)},
                                        {geodesic(c.first->place(), c.second->place()).length.km()}});
            m_log.warn(Text::tr("\"%1\" on channel %2 cannot avoid a conflict with \"%3\" on channel %4.",
                                c.first->name, c.firstChannel, c.second->name, c.secondChannel));
        }
        if (!plan.proven) {
            m_log.warn(Text::tr("The search in %1 was cut short, so a better plan may exist.", region));
        }
        std::vector<Text> freed;
        freed.reserve(before.size());
        for (const int channel : before) {
            freed.push_back(after.contains(channel) ? Text() : Text(static_cast<double>(channel)));
        }
        m_regions.rows.push_back({Figure::named(region),
                                  {static_cast<double>(names.size())},
                                  {static_cast<double>(before.size())},
                                  {static_cast<double>(after.size())},
                                  Figure::named(Text::join(freed, ", "))});
    }

    void finish(Study& study, const BroadcastRules& rules)
    {
        const auto sum = [&](std::size_t column) {
            double total = 0;
            for (const std::vector<Figure>& row : m_regions.rows) {
                total += row[column].value;
            }
            return total;
        };
        const Text counted = Text::tr("Counted in each microregion.");
        Section s{"summary", Text::tr("Regrouping")};
        const auto add = [&](const char* key, Text label, double value, const Text& note) {
            s.add({key, std::move(label), "", 0}, Figure{.value = value, .note = note});
        };
        add("assignments", Text::tr("Stations"), static_cast<double>(m_stations.rows.size()), counted);
        add("broadcasters", Text::tr("Broadcasters"), sum(1), counted);
        add("channels_before", Text::tr("Channels before"), sum(2), counted);
        add("channels_after", Text::tr("Channels after"), sum(3), counted);
        add("stations_changed", Text::tr("Stations that change channel"), m_changed,
            Text::tr("The fewest for that number of channels."));
        add("conflicts_added", Text::tr("Conflicts added"), static_cast<double>(m_conflicts.rows.size()),
            rules.test == InterferenceTest::WhereContoursOverlap
                ? Text::tr("Under \"%1\", counting any overlap of contours.", rules.name)
                : Text::tr("Under \"%1\", point to point on the protected contours.", rules.name));
        m_result->sections = {s};
        m_result->tables = {m_networks, m_stations, m_regions, m_conflicts};
        m_result->verdict = verdictOf(m_result->notices);
        study.conclusion = Text::tr("From %1 channels to %2", sum(2), sum(3));
        study.reasons = {Text::tr("%1 of the %2 stations change channel, and %3 conflicts are added.", m_changed,
                                  m_stations.rows.size(), m_conflicts.rows.size())};
    }

private:
    void addStation(const std::string& region, const BroadcastStation& station, int channel)
    {
        const bool moves = channel != station.channel;
        m_changed += moves ? 1 : 0;
        m_stations.rows.push_back(
            {Figure::named(station.name),
             {static_cast<double>(station.channel)},
             {.value = static_cast<double>(channel), .verdict = moves ? Verdict::Warning : Verdict::None},
             Figure::named(station.licensee),
             Figure::named(station.municipality),
             Figure::named(region)});
        if (moves && station.erpFrom != ErpSource::Class && bandOf(channel) != bandOf(station.channel)) {
            m_log.warn(
                Text::tr("\"%1\" moves to another band with the same ERP. Check its power and antenna.", station.name));
        }
        if (std::ranges::none_of(m_result->shapes, [&](const MapShape& shape) {
                return shape.role == MapShape::Role::Site && shape.places.front() == station.place();
            })) {
            m_result->shapes.push_back({MapShape::Role::Site, {station.place()}, station.municipality, true});
        }
    }

    void addNetwork(const Group& group)
    {
        if (group.stations.size() < 2) {
            return;
        }
        const std::string& licensee = group.stations.front()->licensee;
        const auto published = std::ranges::find(m_settings->published, folded(licensee),
                                                 [](const auto& row) { return folded(row.licensee); });
        const double us = group.spanKm / isdbt::kmPerUs;
        std::vector<Text> towns;
        for (const BroadcastStation* station : group.stations) {
            towns.emplace_back(station->municipality.empty() ? station->name : station->municipality);
            m_result->shapes.push_back(
                {MapShape::Role::Line,
                 {group.stations[towns.size() % group.stations.size()]->place(), station->place()},
                 {},
                 true,
                 Verdict::Pass});
        }
        m_networks.rows.push_back(
            {Figure::named(licensee),
             {static_cast<double>(group.channel)},
             {group.spanKm},
             {us, {"t = d/0.299792458", {{"d", group.spanKm, "km"}}}},
             {published == m_settings->published.end() ? NAN : published->guardUs},
             Figure::named(isdbt::guardText(isdbt::shortestGuard(m_settings->mode, us).value_or(Guard::Quarter))),
             Figure::named(Text::join(towns, ", "))});
    }

    const Regrouping* m_settings;
    Result* m_result;
    NoticeLog m_log;
    double m_changed = 0;
    Table m_networks{"networks",
                     Text::tr("Networks"),
                     {{"licensee", Text::tr("Broadcaster")},
                      {"channel", Text::tr("Channel"), "", 0},
                      {"span_km", Text::tr("Greatest distance"), "km", 1},
                      {"needed_guard_us", Text::tr("Guard needed"), "µs", 0},
                      {"published_guard_us", Text::tr("In the other study"), "µs", 0},
                      {"shortest_guard", Text::tr("Shortest guard that serves")},
                      {"municipalities", Text::tr("Municipalities")}}};
    Table m_stations{"assignments",
                     Text::tr("Stations"),
                     {{"name", Text::tr("Station")},
                      {"channel_before", Text::tr("Before"), "", 0},
                      {"channel_after", Text::tr("After"), "", 0},
                      {"licensee", Text::tr("Broadcaster")},
                      {"municipality", Text::tr("Municipality")},
                      {"microregion", Text::tr("Microregion")}}};
    Table m_regions{"regions",
                    Text::tr("Microregions"),
                    {{"name", Text::tr("Microregion")},
                     {"broadcasters", Text::tr("Broadcasters"), "", 0},
                     {"channels_before", Text::tr("Channels before"), "", 0},
                     {"channels_after", Text::tr("Channels after"), "", 0},
                     {"freed", Text::tr("Channels freed")}}};
    Table m_conflicts{"conflicts",
                      Text::tr("Conflicts added"),
                      {{"first", Text::tr("Station")},
                       {"first_channel", Text::tr("Channel"), "", 0},
                       {"second", Text::tr("Station")},
                       {"second_channel", Text::tr("Channel"), "", 0},
                       {"distance_km", Text::tr("Distance"), "km", 1}}};
};

} // namespace

Regrouped regroup(const Project& project, const Id& regrouping, const Terrain& terrain, Progress& progress)
{
    const auto& settings = static_cast<const Regrouping&>(project.existing({Kind::Regrouping, regrouping}));
    const auto regions = stationsByRegion(project, settings.microregion);
    if (regions.empty() && settings.microregion.empty()) {
        throw Error(Text::tr(
            "%1: no digital TV station has a microregion. Type one for each station, or add a table of municipalities.",
            schemaOf(Kind::Regrouping).title(settings)));
    }
    if (regions.empty()) {
        throw Error(Text::tr("%1: no digital TV station has that microregion. Type it for each station, or add a table "
                             "of municipalities that has it.",
                             schemaOf(Kind::Regrouping).title(settings)));
    }
    Regrouped made{{.result = {settings.name},
                    .kind = "regrouping",
                    .document = Text::tr("Regrouping into single-frequency networks")},
                   project};
    RegroupingReport report(settings, made.study.result);
    double done = 0;
    for (const auto& [name, ids] : regions) {
        // Each region is planned among the channels that those before it have been given.
        const BroadcastPlan plan(made.project, terrain);
        std::vector<const BroadcastStation*> stations;
        std::ranges::transform(ids, std::back_inserter(stations),
                               [&](const Id& id) { return plan.project().find<BroadcastStation>(id); });
        try {
            const sfn::RegionPlan found =
                sfn::planRegion(plan, stations, isdbt::guardUs(settings.mode, settings.guard), progress);
            report.add(name, found);
            for (const Group& group : found.groups) {
                applyGroup(made.project, group, settings.mode);
            }
        } catch (const Error& error) {
            throw Error(Text::format("%1: %2", name, error.text()));
        }
        for (const Id& id : ids) {
            if (const EmissionPtr emission = plan.emission(id); !emission->lacking.empty()) {
                NoticeLog(made.study.result.notices, "terrain", {}).warn(emission->lacking);
            }
        }
        progress.report(++done / static_cast<double>(regions.size()));
    }
    report.finish(made.study, broadcastRulesOf(project));
    return made;
}

Advice adviseRegrouping(const Project& project, const Id& regrouping, const Terrain& terrain, Progress& progress)
{
    Regrouped made = regroup(project, regrouping, terrain, progress);
    return {std::move(made.study.result), {{made.study.conclusion, std::move(made.project)}}};
}

} // namespace visada
