#include "core/sites/network_files.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/explain/network_result.h"
#include "core/project/edits.h"
#include "core/sites/link_cargo.h"
#include "core/sites/network_kml.h"

#include <algorithm>

namespace visada {
namespace {

constexpr int everyDigit = -17;

/// Headed by its key, which is the same in every language.
Quantity keyed(const std::string& key, int decimals = everyDigit)
{
    return {key, key, "", decimals};
}

Figure figureOf(const Project& project, const Field& field, const Item& item)
{
    const Value value = field.get(&item);
    if (field.isNumeric()) {
        return value.isEmpty() ? Figure() : Figure{value.number()};
    }
    if (field.type == FieldType::Flag) {
        return Figure::named(std::string(value.flag() ? "yes" : "no"));
    }
    const ItemPtr target = field.type == FieldType::Reference ? project.item({field.target, value.text()}) : nullptr;
    // A station is told from its namesakes by its place, and anything else by its id.
    const bool named = target && (field.target == Kind::Station ||
                                  std::ranges::count_if(project.items(field.target), [&](const ItemPtr& other) {
                                      return other->name == target->name;
                                  }) == 1);
    return Figure::named(named ? target->name : value.text());
}

Table fieldTable(const Project& project, Kind kind)
{
    Table table{schemaOf(kind).key, schemaOf(kind).plural};
    table.rows.resize(project.items(kind).size());
    for (const Field& field : schemaOf(kind).fields) {
        if (field.type != FieldType::Table) {
            table.columns.push_back(keyed(field.key));
            for (std::size_t row = 0; row < table.rows.size(); ++row) {
                table.rows[row].push_back(figureOf(project, field, *project.items(kind)[row]));
            }
        }
    }
    return table;
}

MapSheet stationSheet(const Project& project)
{
    MapSheet sheet{{"sites", fieldTable(project, Kind::Station)}};
    for (const Station* station : project.all<Station>()) {
        sheet.places.push_back({station->place()});
    }
    return sheet;
}

/// The places, carriers and gains behind a link's names.
void addFacts(std::vector<Figure>& row, const Project& project, const Link& own)
{
    const Link link = effectiveLink(project, own);
    const auto* channel = project.find<Channel>(link.channel);
    for (const Id& id : {link.a.station, link.b.station, link.passiveStation}) {
        const auto* station = project.find<Station>(id);
        row.insert(row.end(), {{station != nullptr ? station->lat : NAN}, {station != nullptr ? station->lon : NAN}});
    }
    for (const Side side : {Side::A, Side::B}) {
        const auto* antenna = project.find<Antenna>(link.end(side).antenna);
        const auto carrier = side == link.highEnd ? &Channel::highMHz : &Channel::lowMHz;
        row.insert(row.end(),
                   {{channel != nullptr ? channel->*carrier : NAN}, {antenna != nullptr ? antenna->gainDbi : NAN}});
    }
    row.push_back({channel != nullptr ? channel->bandwidthMHz : NAN});
}

/// What the link uses and no earlier row has carried; empty for nothing.
std::string cargoOf(const Project& project, const Link& link, bool withStations, std::set<ItemRef>& carried)
{
    Project cargo;
    bool loaded = !link.obstacles.empty() || !link.profile.empty();
    if (loaded) {
        Link bare;
        bare.id = bare.name = "link";
        bare.obstacles = link.obstacles;
        bare.profile = link.profile;
        bare.profileMadeUp = link.profileMadeUp;
        cargo.put(bare);
    }
    for (const ItemRef& ref : referencesOf(Kind::Link, link)) {
        if ((withStations || ref.kind != Kind::Station) && carried.insert(ref).second) {
            importItem(cargo, project, ref);
            loaded = true;
        }
    }
    return loaded ? sites::packCargo(cargo) : std::string();
}

void addCargo(Table& table, const Project& project, bool withStations)
{
    std::set<ItemRef> carried;
    std::vector<std::string> cargoes;
    std::size_t longest = 1;
    for (const Link* link : project.all<Link>()) {
        longest = std::max(longest, cargoes.emplace_back(cargoOf(project, *link, withStations, carried)).size());
    }
    for (std::size_t from = 0; from < longest; from += sites::longestCargoCell) {
        table.columns.push_back(keyed(std::string(sites::cargoHeading) +
                                      (from == 0 ? "" : '_' + std::to_string(from / sites::longestCargoCell + 1))));
        for (std::size_t row = 0; row < cargoes.size(); ++row) {
            table.rows[row].push_back(
                Figure::named(cargoes[row].substr(std::min(from, cargoes[row].size()), sites::longestCargoCell)));
        }
    }
}

MapSheet linkSheet(const NetworkOutcome& network, bool withStations)
{
    const Project& project = network.project;
    MapSheet sheet{{"links", fieldTable(project, Kind::Link)}};
    Table& table = sheet.sheet.table;
    for (const char* key : {"a_lat_deg", "a_lon_deg", "b_lat_deg", "b_lon_deg", "passive_lat_deg", "passive_lon_deg",
                            "a_frequency_mhz", "a_gain_dbi", "b_frequency_mhz", "b_gain_dbi", "bandwidth_mhz"}) {
        table.columns.push_back(keyed(key));
    }
    const Table results = linkTable(network);
    for (const Quantity& column : std::span(results.columns).subspan(1)) {
        table.columns.push_back(keyed("result_" + column.key, column.decimals));
    }
    table.columns.push_back(keyed("result_warnings"));
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const auto& link = static_cast<const Link&>(*project.items(Kind::Link)[row]);
        addFacts(table.rows[row], project, link);
        table.rows[row].insert(table.rows[row].end(), results.rows[row].begin() + 1, results.rows[row].end());
        std::vector<Text> warnings{network.illustrative ? Text::tr("illustrative terrain") : Text()};
        for (const Notice& notice : network.links[row].notices) {
            warnings.push_back(notice.severity == Severity::Note ? Text() : notice.text);
        }
        table.rows[row].push_back(Figure::named(Text::join(warnings, " | ")));
        std::vector<Place>& places = sheet.places.emplace_back();
        std::ranges::transform(stationsOf(project, link), std::back_inserter(places), &Station::place);
    }
    addCargo(table, project, withStations);
    return sheet;
}

} // namespace

void writeNetworkFile(const NetworkOutcome& network, const std::string& path, CsvTable table)
{
    const std::string ending = endingOf(path);
    if (ending == ".csv") {
        writeCsv({table == CsvTable::Sites ? stationSheet(network.project).sheet : linkSheet(network, true).sheet},
                 path);
        return;
    }
    std::vector<MapSheet> layers{stationSheet(network.project), linkSheet(network, false)};
    if (ending == ".kmz" || ending == ".kml") {
        sites::writeNetworkKml(network, layers[0], layers[1], path);
        return;
    }
    layers.insert(
        layers.end(),
        {{{"results", linkTable(network)}}, {{"routes", routeTable(network)}}, {noticeSheet(network.allNotices())}});
    std::erase_if(layers,
                  [](const MapSheet& layer) { return layer.sheet.table.rows.empty() && layer.sheet.name != "sites"; });
    if (ending == ".gpkg") {
        writeGeoPackage(layers, path);
    } else if (ending == ".xlsx") {
        std::vector<Sheet> sheets;
        std::ranges::transform(layers, std::back_inserter(sheets),
                               [](MapSheet& layer) { return std::move(layer.sheet); });
        writeWorkbook(sheets, currentLanguage(), path);
    } else {
        throw Error(Text::format("%1: %2", path,
                                 Text::tr("\"%1\" is not one of: %2.", ending, ".csv, .xlsx, .gpkg, .kmz, .kml")));
    }
}

} // namespace visada
