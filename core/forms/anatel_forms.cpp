#include "core/forms/paper_writer.h"

#include "core/explain/network_result.h"
#include "core/geo/coordinates.h"
#include "core/link/link_checks.h"
#include "core/rules/channel_plan.h"

#include <algorithm>
#include <map>

namespace visada {
namespace {

using Links = std::vector<const LinkOutcome*>;

PaperWriter startForm(const NetworkOutcome& network, const char* key, Text title, bool landscape = false)
{
    PaperWriter form(network, {key, std::move(title), Text::tr("ANATEL-style document. It is not an official form."),
                               true, landscape});
    form.fields(Text::tr("Licensee"));
    for (const char* field : {"licensee", "tax_id", "fistel", "service_code"}) {
        form.field(Kind::Info, network.project.info(), field);
    }
    return form;
}

std::vector<const Station*> stationsInUse(const Project& project, const Links& links)
{
    std::set<Id> used;
    for (const LinkOutcome* link : links) {
        for (const Station* station : link->hop->stations) {
            used.insert(station->id);
        }
    }
    std::vector<const Station*> stations = project.all<Station>();
    std::erase_if(stations, [&](const Station* s) { return !used.contains(s->id); });
    return stations;
}

std::string designatorOf(const Hop& hop)
{
    return emissionDesignator(hop.radio->bandwidthMHz, hop.radio->emissionClass);
}

Paper serviceRequest(const NetworkOutcome& network)
{
    PaperWriter form =
        startForm(network, "formulario-011", Text::tr("Form 011: request for a telecommunication service"));
    const Info& info = network.project.info();
    form.field(Kind::Info, info, "address");
    form.fields(Text::tr("Request"));
    for (const char* field : {"title", "service_name", "act_number", "network_number"}) {
        form.field(Kind::Info, info, field);
    }
    const Links links = form.links();
    const std::vector<const Station*> stations = stationsInUse(network.project, links);
    form.field(Text::tr("Stations"), {static_cast<double>(stations.size())});
    form.field(Text::tr("Links"), {static_cast<double>(links.size())});

    Table places{
        "places",
        Text::tr("Where the service is given"),
        {{"station", Text::tr("Station")}, {"municipality", Text::tr("Municipality")}, {"state", Text::tr("State")}}};
    for (const Station* s : stations) {
        places.rows.push_back({Figure::named(s->name), form.value(Kind::Station, *s, "municipality"),
                               form.value(Kind::Station, *s, "state")});
    }
    form.table(places);
    std::map<std::pair<double, std::string>, double> carriers;
    for (const LinkSender& t : transmittersOf(links)) {
        carriers[{t.frequency.mhz(), designatorOf(*t.hop)}] += 1;
    }
    Table asked{"carriers",
                Text::tr("Frequencies asked for"),
                {{"frequency_mhz", Text::tr("Frequency"), "MHz", -9},
                 {"emission", Text::tr("Emission designator")},
                 {"transmitters", Text::tr("Transmitters"), "", 0}}};
    for (const auto& [carrier, count] : carriers) {
        asked.rows.push_back({{carrier.first}, Figure::named(carrier.second), {count}});
    }
    form.table(asked);
    form.signature();
    return form.take();
}

Paper networkDiagramForm(const NetworkOutcome& network)
{
    PaperWriter form = startForm(network, "formulario-027", Text::tr("Form 027: network diagram"));
    form.drawing(Paper::Part::Type::NetworkDiagram);
    Table table{"links",
                Text::tr("Links"),
                {{"link", Text::tr("Link")},
                 {"a", Text::format("%1 A", Text::tr("Station"))},
                 {"b", Text::format("%1 B", Text::tr("Station"))},
                 {"distance_km", Text::tr("Distance"), "km", 3},
                 {"a_to_b_mhz", Text("A → B"), "MHz", -9},
                 {"b_to_a_mhz", Text("B → A"), "MHz", -9},
                 {"polarization", Text::tr("Pol.")}}};
    for (const LinkOutcome* link : form.links()) {
        const Hop& hop = *link->hop;
        table.rows.push_back({Figure::named(hop.link.name),
                              Figure::named(hop.stations.front()->name),
                              Figure::named(hop.stations.back()->name),
                              {hop.km()},
                              {hop.directions[0].frequency.mhz()},
                              {hop.directions[1].frequency.mhz()},
                              Figure::named(Text(hop.dualPolarized() ? "H + V" : letter(hop.link.polarization)))});
    }
    form.table(table);
    form.signature();
    return form.take();
}

/// A row of form 104. A passive reflector has no antenna.
std::vector<Figure> antennaRow(PaperWriter& form, const Aperture& aperture, const Antenna* antenna, double heightM,
                               const Text& use)
{
    std::vector<Figure> row{Figure::named(use),
                            Figure::named(Text::tr("Plane reflector")),
                            {},
                            {},
                            {aperture.pattern.peakGain().value},
                            {},
                            {},
                            {heightM},
                            {aperture.boresight.azimuthDeg},
                            {aperture.boresight.elevationDeg}};
    if (antenna != nullptr) {
        const auto of = [&](const char* key) { return form.value(Kind::Antenna, *antenna, key); };
        std::ranges::copy(std::array{of("name"), of("type_code"), of("approval"), of("gain_dbi")}, row.begin() + 1);
        if (antenna->shape != AntennaShape::Omni) {
            std::ranges::copy(std::array{of("front_to_back_db"), of("beamwidth_deg")}, row.begin() + 5);
        }
    }
    return row;
}

/// Adds the antennas that a hop has at a station, and returns the ground there where it has any.
std::optional<double> addAntennas(PaperWriter& form, Table& table, const Hop& hop, const Station& station,
                                  std::set<Id>& hubs)
{
    std::optional<double> ground;
    const auto add = [&](const Aperture& aperture, const Antenna* antenna, double heightM, const Text& use) {
        ground = aperture.ground.metres;
        table.rows.push_back(antennaRow(form, aperture, antenna, heightM, use));
    };
    for (const Direction& direction : hop.directions) {
        const End& end = hop.end(direction.from);
        const Terminal& terminal = hop.link.end(direction.from);
        const Sector* sector = direction.from == Side::A ? form.project().find<Sector>(hop.link.sector) : nullptr;
        if (end.station->id == station.id && (sector == nullptr || hubs.insert(sector->id).second)) {
            const Text use = sector != nullptr ? sector->name : hop.link.name;
            add(direction.emitters.front(), end.antenna, terminal.heightM, use);
            if (terminal.diversityHeightM) {
                add(direction.emitters.front(), end.diversityAntenna, *terminal.diversityHeightM,
                    Text::tr("%1, diversity", use));
            }
        }
        if (hop.legs.size() > 1 && hop.stations[1]->id == station.id) {
            add(direction.emitters.back(),
                hop.link.passiveType == PassiveType::BackToBack ? hop.project.find<Antenna>(hop.link.passiveAntenna)
                                                                : nullptr,
                hop.link.passiveHeightM, Text::tr("%1, passive", hop.link.name));
        }
    }
    return ground;
}

Paper stationsForm(const NetworkOutcome& network)
{
    PaperWriter form = startForm(network, "formulario-104", Text::tr("Form 104: stations"), true);
    const Links links = form.links();
    for (const Station* station : stationsInUse(network.project, links)) {
        Table antennas{"antennas",
                       Text::tr("Antennas at %1", station->name),
                       {{"link", Text::tr("Link")},
                        {"antenna", Text::tr("Antenna")},
                        {"type_code", Text::tr("Antenna type code")},
                        {"approval", Text::tr("Approval code")},
                        {"gain_dbi", Text::tr("Gain"), "dBi", 1},
                        {"front_to_back_db", Text::tr("Front-to-back ratio"), "dB", 1},
                        {"beamwidth_deg", Text::tr("Beamwidth"), "°"},
                        {"height_m", Text::tr("Height"), "m", 1},
                        {"azimuth_deg", Text::tr("Azimuth"), "°"},
                        {"elevation_deg", Text::tr("Elevation"), "°"}}};
        double ground = NAN;
        std::set<Id> hubs;
        for (const LinkOutcome* link : links) {
            ground = addAntennas(form, antennas, *link->hop, *station, hubs).value_or(ground);
        }
        form.fields(schemaOf(Kind::Station).title(*station));
        for (const char* field : {"number", "station_class", "address", "municipality", "municipality_code", "state",
                                  "infrastructure", "sharing"}) {
            form.field(Kind::Station, *station, field);
        }
        form.field(Text::tr("Latitude"), Figure::named(dmsText(station->lat, Axis::Latitude)));
        form.field(Text::tr("Longitude"), Figure::named(dmsText(station->lon, Axis::Longitude)));
        form.field(Text::format("%1 (m)", Text::tr("Ground above sea")), Figure::named(Num{ground, 1}));
        form.field(Text::format("%1 (m)", Text::tr("Tower height")),
                   Figure::named(Num{stationTowerM(network.project, *station), 1}));
        form.table(antennas);
    }
    form.table(polygonTable(network));
    form.signature();
    return form.take();
}

Paper frequenciesForm(const NetworkOutcome& network)
{
    PaperWriter form = startForm(network, "formulario-105", Text::tr("Form 105: frequencies"), true);
    Table table{"emissions",
                Text::tr("Emissions"),
                {{"station", Text::tr("Station")},
                 {"class", Text::tr("Station class")},
                 {"towards", Text::tr("Towards")},
                 {"tx_mhz", Text::tr("Sends"), "MHz", -9},
                 {"rx_mhz", Text::tr("Receives"), "MHz", -9},
                 {"emission", Text::tr("Emission designator")},
                 {"polarization", Text::tr("Pol.")},
                 {"power_w", Text::tr("Transmit power"), "W", -4},
                 {"eirp_dbm", Text::tr("EIRP"), "dBm"},
                 {"azimuth_deg", Text::tr("Azimuth"), "°"},
                 {"height_m", Text::tr("Height"), "m", 1},
                 {"approval", Text::tr("Approval code")}}};
    for (const LinkSender& t : transmittersOf(form.links())) {
        const Hop& hop = *t.hop;
        const End& end = hop.end(t.sends->from);
        const Sector* sector = t.sends->from == Side::A ? network.project.find<Sector>(hop.link.sector) : nullptr;
        const Dbm power = hop.peakPower(*t.sends);
        table.rows.push_back({Figure::named(end.station->name),
                              form.value(Kind::Station, *end.station, "station_class"),
                              Figure::named(sector != nullptr ? sector->name : hop.end(t.sends->to()).station->name),
                              {t.frequency.mhz()},
                              {t.receives.mhz()},
                              Figure::named(designatorOf(hop)),
                              Figure::named(Text(letter(t.polarization))),
                              {power.watts()},
                              {t.sends->eirp(power).value},
                              {end.boresight.azimuthDeg},
                              {hop.link.end(t.sends->from).heightM},
                              form.value(Kind::Radio, *hop.radio, "approval")});
    }
    form.table(table);
    form.signature();
    return form.take();
}

Paper systemForm(const NetworkOutcome& network)
{
    PaperWriter form = startForm(network, "formulario-165", Text::tr("Form 165: description of the system"), true);
    Table table{"system",
                Text::tr("System"),
                {{"link", Text::tr("Link")},
                 {"topology", Text::tr("Topology")},
                 {"radio", Text::tr("Radio")},
                 {"configuration", Text::tr("Configuration")},
                 {"modulation", Text::tr("Modulation")},
                 {"rate_mbps", Text::tr("Rate"), "Mbit/s", 1},
                 {"bandwidth_mhz", Text::tr("Bandwidth"), "MHz", -6},
                 {"plan", Text::tr("Channel plan")},
                 {"threshold_dbm", Text::tr("Threshold"), "dBm", 1},
                 {"net_loss_db", Text::tr("Net loss"), "dB"}}};
    for (const LinkOutcome* link : form.links()) {
        const Hop& hop = *link->hop;
        const ChannelPlan* plan = planOf(network.project, *hop.channel);
        const Text topology = hop.link.sector.empty() ? Text::tr("point to point") : Text::tr("point to multipoint");
        table.rows.push_back(
            {Figure::named(hop.link.name),
             Figure::named(hop.legs.size() > 1 ? Text::tr("%1, passive", topology) : topology),
             Figure::named(hop.radio->name),
             Figure::named(choiceLabel(Kind::Link, hop.link, "protection")),
             Figure::named(hop.link.adaptive ? Text::tr("%1, adaptive", hop.mode->name) : Text(hop.mode->name)),
             {rateMbps(hop, *hop.mode)},
             {hop.radio->bandwidthMHz},
             plan != nullptr ? Figure::named(plan->name) : form.value(Kind::Channel, *hop.channel, "plan"),
             {link->directions[0].design.threshold.value},
             {hop.directions.at(link->worse()).netLoss().value}});
    }
    form.table(table);
    for (const Table& more : {linkTable(network), routeTable(network), sectorTable(network)}) {
        if (!more.rows.empty()) {
            form.table(more);
        }
    }
    form.signature();
    return form.take();
}

Text conclusionOf(const NetworkOutcome& network)
{
    const auto failing = std::ranges::count_if(
        network.links, [](const LinkOutcome& l) { return !l.computed || l.verdict == Verdict::Fail; });
    if (network.links.empty()) {
        return Text::tr("The project has no links, so nothing can be concluded.");
    }
    if (failing > 0) {
        return Text::tr("Links in the project: %1. Failing a criterion or not computed: %2. As it stands, the design "
                        "does NOT meet its objectives.",
                        network.links.size(), failing);
    }
    if (networkVerdict(network) == Verdict::Fail) {
        return Text::tr("Each link meets its criteria, but a route does not. As it stands, the design does NOT meet "
                        "its objectives.");
    }
    return Text::tr("All the project's links (%1) meet the criteria of clearance, margin and availability and break "
                    "none of the rules checked, under the assumptions and with any remarks below.",
                    network.links.size());
}

Paper conclusiveStatement(const NetworkOutcome& network)
{
    PaperWriter form = startForm(network, "laudo-conclusivo", Text::tr("Conclusive statement"));
    form.field(Kind::Info, network.project.info(), "title");
    form.links();
    form.paragraph(conclusionOf(network));
    if (network.illustrative) {
        form.paragraph(
            Text::tr("The study stands on illustrative terrain, which is made up, and cannot support a filing."));
    }
    Table results = linkTable(network);
    for (const std::ptrdiff_t column : {7, 6, 4}) { // Keep it to a portrait page.
        results.columns.erase(results.columns.begin() + column);
        for (std::vector<Figure>& row : results.rows) {
            row.erase(row.begin() + column);
        }
    }
    std::ranges::find(results.columns, "margin_with_interference_db", &Quantity::key)->label =
        Text::tr("Margin with interference");
    form.table(results);
    // Notes are left to the report, except that a band was not checked at all.
    Table remarks{"remarks", Text::tr("Remarks"), {{"remark", Text::tr("Remark")}}};
    for (const Notice& notice : network.allNotices()) {
        if (notice.severity != Severity::Note || notice.topic == "channel") {
            remarks.rows.push_back({Figure::named(notice.text)});
        }
    }
    if (!remarks.rows.empty()) {
        form.table(remarks);
    }
    form.table(assumptionTable(network));
    form.signature();
    return form.take();
}

} // namespace

std::vector<Paper> anatelForms(const NetworkOutcome& network)
{
    return {serviceRequest(network),  networkDiagramForm(network), stationsForm(network),
            frequenciesForm(network), systemForm(network),         conclusiveStatement(network)};
}

} // namespace visada
