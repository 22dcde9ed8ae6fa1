#include "core/base/error.h"
#include "core/broadcast/station_result.h"
#include "core/forms/paper_writer.h"
#include "core/geo/coordinates.h"

#include <algorithm>

namespace visada {
namespace {

void addRadiatingSystem(PaperWriter& form, const StationEmission& emission)
{
    const BroadcastStation& station = emission.station;
    const auto field = [&](const char* key) { form.field(Kind::BroadcastStation, station, key); };
    form.fields(Text::tr("Radiating system"));
    form.field(emission.byClass() ? Text::format("%1 (kW)", Text::tr("Class ERP")) : Text::tr("Greatest ERP (kW)"),
               Figure::named(Num{Db{emission.nominalDbk()}.ratio(), -4}));
    field("height_m");
    field("polarization");
    if (emission.chain) {
        field("transmitter_kw");
        field("feeder");
        form.field(Text::tr("Line length (m)"), {emission.chain->lengthM});
        form.field(Text::tr("Line attenuation (dB/100 m)"), Figure::named(Num{emission.chain->dbPer100M, 2}));
        field("other_loss_db");
    }
    if (!emission.byClass()) {
        field("antenna");
    }
    if (const auto* antenna = emission.byClass() ? nullptr : form.project().find<Antenna>(station.antenna)) {
        form.field(Text::tr("Gain (dBd)"), Figure::named(Num{antenna->gainDbi - 2.15, 2}));
        field("azimuth_deg");
        form.field(Kind::Antenna, *antenna, "approval");
    }
}

Table formRadials(const StationEmission& emission)
{
    Table table{"radials",
                Text::tr("Radials"),
                {{"azimuth_deg", Text::tr("Azimuth"), "°", -4},
                 {"mean_terrain_m", Text::tr("Mean terrain"), "m", 1},
                 {"hnmt_m", Text("HNMT"), "m", 1},
                 {"pattern_db", Text::tr("Attenuation"), "dB"},
                 {"erp_kw", Text::tr("ERP"), "kW", -4},
                 {"limit_kw", Text::tr("Limit"), "kW", -4},
                 {"protected_km", Text::tr("Protected"), "km"}}};
    const Outline& area = emission.protectedArea;
    for (std::size_t i = 0; i < area.km.size(); ++i) {
        const double azimuth = area.azimuthDeg(i);
        const double limit = emission.limitDbk(azimuth);
        table.rows.push_back({{azimuth},
                              {emission.groundM + emission.heightM - emission.hnmtAt(azimuth)},
                              {emission.hnmtAt(azimuth)},
                              {emission.pattern.empty() ? 0 : emission.pattern.lossAt(azimuth)},
                              {Db{emission.erpDbk(azimuth)}.ratio()},
                              {std::isinf(limit) ? NAN : Db{limit}.ratio()},
                              {area.km[i]}});
    }
    if (emission.byClass() && emission.named) {
        table.note = Text::tr(
            "The class's ERP is for an HNMT of %1 m. Each radial has the ERP that reaches the class's distance.",
            emission.named->hnmtM);
    }
    return table;
}

} // namespace

std::vector<Paper> stationForms(const NetworkOutcome& network, const Terrain& terrain)
{
    std::vector<Paper> papers;
    for (const BroadcastStation* station : network.project.all<BroadcastStation>()) {
        if (!station->proposed) {
            continue;
        }
        const BroadcastPlan plan(network.project, terrain);
        const EmissionPtr emission = plan.describeFully(*station);
        PaperWriter form(network, {"estacao-" + std::to_string(papers.size() + 1),
                                   Text::tr("Broadcast station form: %1", station->name),
                                   Text::tr("ANATEL-style document. It is not an official form."), true});
        const auto field = [&](const char* key) { form.field(Kind::BroadcastStation, *station, key); };
        form.fields(Text::tr("Licensee"));
        station->licensee.empty() ? form.field(Kind::Info, network.project.info(), "licensee") : field("licensee");
        for (const char* key : {"tax_id", "fistel", "address"}) {
            form.field(Kind::Info, network.project.info(), key);
        }
        form.fields(Text::tr("Station"));
        std::ranges::for_each(std::array{"service", "channel", "municipality", "municipality_code", "state"}, field);
        form.field(Text::tr("Frequency (MHz)"), {emission->frequency.mhz()});
        form.field(Text::tr("Class"), Figure::named(emission->className()));
        form.field(Text::tr("Character"),
                   Figure::named(station->secondary ? Text::tr("Secondary") : Text::tr("Primary")));
        form.field(Text::tr("Latitude"), Figure::named(dmsText(station->lat, Axis::Latitude)));
        form.field(Text::tr("Longitude"), Figure::named(dmsText(station->lon, Axis::Longitude)));
        form.field(Text::tr("Tower base (m)"), Figure::named(Num{emission->groundM, 1}));
        form.field(Text::tr("Rules"), Figure::named(plan.rules().name));
        addRadiatingSystem(form, *emission);
        form.table(formRadials(*emission));
        for (const Notice& notice : explainEmission(plan, *emission).notices) {
            form.paragraph(notice.text);
        }
        form.signature();
        papers.push_back(form.take());
    }
    return papers;
}

} // namespace visada
