#include "core/base/error.h"
#include "core/broadcast/station_result.h"
#include "core/geo/coordinates.h"
#include "core/propagation/p1546/formulas.h"

#include <algorithm>
#include <numeric>

namespace visada {
namespace {

constexpr const char* curvesReference = p1546::edition;

double meanHnmt(const StationEmission& emission)
{
    double sum = 0;
    for (std::size_t i = 0; i < emission.contour.km.size(); ++i) {
        sum += emission.hnmtAt(emission.contour.azimuthDeg(i));
    }
    return sum / static_cast<double>(emission.contour.km.size());
}

void addPower(Section& s, const StationEmission& e)
{
    const BroadcastStation& station = e.station;
    Figure peak{.value = e.peakDbk};
    if (e.chain) {
        s.add({"line_loss_db", Text::tr("Line loss"), "dB"},
              Figure{e.chain->lineDb(),
                     {"L = l·a/100", {{"l", e.chain->lengthM, "m"}, {"a", e.chain->dbPer100M, "dB/100 m"}}}});
        const double loss = e.chain->lineDb() + station.otherLossDb;
        s.add({"line_efficiency_percent", Text::tr("Line efficiency"), "%", 1},
              Figure{100 / Db{loss}.ratio(), {"η = 100/10^(L/10)", {{"L", loss, "dB"}}}});
        peak.formula = {"ERP = 10·log(P) + G − L − Lo",
                        {{"P", station.transmitterKw, "kW"},
                         {"G", e.chain->gainDbd, "dBd"},
                         {"L", e.chain->lineDb(), "dB"},
                         {"Lo", station.otherLossDb, "dB"}}};
    } else if (e.byClass()) {
        peak.note = Text::tr("On its lowest radial. Each radial has the ERP that reaches the class's distance.");
    } else {
        peak.formula = {"ERP = 10·log(P)", {{"P", station.erpKw, "kW"}}};
    }
    s.add({"erp_dbk", Text::tr("Greatest ERP"), "dBk"}, peak);
    s.add({"erp_kw", Text::tr("Greatest ERP"), "kW", -4},
          Figure{Db{e.peakDbk}.ratio(), {"P = 10^(ERP/10)", {{"ERP", e.peakDbk, "dBk"}}}});
}

Section stationSection(const BroadcastPlan& plan, const StationEmission& e, const ContourCurves& curves)
{
    const BroadcastStation& station = e.station;
    Section s{"station", Text::tr("Station")};
    s.add({"frequency_mhz", Text::tr("Frequency"), "MHz", -5},
          Figure{.value = e.frequency.mhz(),
                 .note = Text::tr("The centre of channel %1, %2.", station.channel,
                                  choiceLabel(Kind::BroadcastStation, station, "service"))});
    s.add({"class", Text::tr("Class")},
          Figure{.note = Text::tr("The smallest whose distance holds the longest radial."), .words = e.className()});
    s.add({"longest_km", Text::tr("Longest radial"), "km", 2, curvesReference},
          Figure{.value = e.classKm,
                 .note = Text::tr("Where %1 falls to %2 dBµV/m.", curves.name(), e.level.protectedDbuVm)});
    s.add({"protected_km2", Text::tr("Protected area"), "km²", 1},
          Figure{.value = e.protectedArea.areaKm2(),
                 .note = Text::tr("From %1 radials, under \"%2\".", e.contour.km.size(), plan.rules().name)});
    addPower(s, e);
    s.add({"height_m", Text::tr("Antenna above ground"), "m", 1},
          Figure{.value = e.heightM,
                 .note = e.heightM > station.heightM ? Text::tr("The rules' least reference antenna.")
                                                     : placeText(station.place())});
    if (!std::isnan(e.groundM)) {
        s.add({"altitude_m", Text::tr("Antenna above sea"), "m", 1},
              Figure{e.groundM + e.heightM, {"H = g + h", {{"g", e.groundM, "m"}, {"h", e.heightM, "m"}}}});
    }
    const double mean = meanHnmt(e);
    s.add({"mean_hnmt_m", Text::tr("Mean HNMT"), "m", 1},
          Figure{.value = mean, .note = Text::tr("The antenna's height over the mean terrain from 3 to 15 km.")});
    if (const auto own = e.named ? e.named : e.found) {
        const double perKw = curves.field(own->km, mean);
        s.add({"corrected_erp_dbk", Text::tr("Class ERP at the mean HNMT"), "dBk", 2, curvesReference},
              Figure{e.level.protectedDbuVm - perKw,
                     {"ERP = Ep − E", {{"Ep", e.level.protectedDbuVm, "dBµV/m"}, {"E", perKw, "dBµV/m"}}},
                     Text::tr("It keeps the %1 km of class %2; E is the field of 1 kW there.", own->km, own->name)});
    }
    return s;
}

struct NamedContour {
    std::string key;
    Text label;
    Text note;
    Outline outline;
    MapShape::Role role;
};

std::vector<NamedContour> contoursOf(const BroadcastPlan& plan, const StationEmission& e)
{
    std::vector<NamedContour> contours;
    const auto add = [&](std::string key, Text label, double level, double percent, MapShape::Role role) {
        contours.push_back({std::move(key), std::move(label),
                            Text::tr("Where %1 falls to %2 dBµV/m.", plan.curves(e.frequency, percent).name(), level),
                            plan.contour(e, level, percent), role});
    };
    add("protected_km", Text::tr("Protected"), e.level.protectedDbuVm, protectedPercent(e.station.service),
        MapShape::Role::Protected);
    for (const int channels : {0, 1}) {
        BroadcastStation victim = e.station;
        victim.channel += bandOf(victim.channel + channels) == bandOf(victim.channel) ? channels : -channels;
        if (const auto protection = protectionOf(plan.rules(), victim, e.station)) {
            add(channels == 0 ? "interfering_km" : "adjacent_interfering_km",
                channels == 0 ? Text::tr("Interfering") : Text::tr("Interfering, adjacent"),
                e.level.protectedDbuVm - protection->ratioDb, 10, MapShape::Role::Interfering);
        }
    }
    int number = 0;
    for (const std::optional<double>& level : {e.level.contour1, e.level.contour2, e.level.contour3}) {
        ++number;
        if (level) {
            add("service_" + std::to_string(number) + "_km",
                Text::format("%1, %2 dBµV/m", Text::tr("Contour %1", number), *level), *level, 50,
                MapShape::Role::Service);
        }
    }
    return contours;
}

Table radialTable(const StationEmission& e, const std::vector<NamedContour>& contours)
{
    Table table{
        "radials",
        Text::tr("Radials"),
        {{"azimuth_deg", Text::tr("Azimuth"), "°", -4},
         {"hnmt_m", Text("HNMT"), "m", 1},
         {"erp_dbk", Text::tr("ERP"), "dBk"},
         {"class_erp_dbk", Text::tr("Class ERP"), "dBk", 2, curvesReference}},
        {},
        Text::tr("An HNMT below 10 m is taken as 10 m. The class ERP reaches the class's distance on that radial.")};
    for (const NamedContour& contour : contours) {
        table.columns.push_back({contour.key, contour.label, "km", 2, curvesReference});
    }
    const bool cut = e.protectedArea.km != e.contour.km;
    if (cut) {
        table.columns.push_back({"protection_ends_km", Text::tr("Protection ends"), "km"});
    }
    for (std::size_t i = 0; i < e.contour.km.size(); ++i) {
        const double azimuth = e.contour.azimuthDeg(i);
        Figure hnmt{e.hnmtAt(azimuth)};
        if (!std::isnan(e.groundM)) {
            hnmt.formula = {
                "HNMT = g + h − NMT",
                {{"g", e.groundM, "m"}, {"h", e.heightM, "m"}, {"NMT", e.groundM + e.heightM - hnmt.value, "m"}}};
        }
        std::vector<Figure>& row = table.rows.emplace_back(std::vector<Figure>{
            {azimuth}, hnmt, {e.erpDbk(azimuth)}, {e.classErpDbk.empty() ? NAN : valueAround(e.classErpDbk, azimuth)}});
        for (const NamedContour& contour : contours) {
            row.push_back({.value = contour.outline.km[i], .note = contour.note});
        }
        if (cut) {
            row.push_back({e.protectedArea.km[i]});
        }
    }
    return table;
}

std::vector<Chart> polarCharts(const StationEmission& e)
{
    const auto around = [](Text name, int count, const auto& valueAt, Chart::Style style = Chart::Style::Line) {
        Chart::Series series{std::move(name), {}, style};
        for (int i = 0; i < count; ++i) {
            series.points.push_back({360.0 * i / count, valueAt(360.0 * i / count)});
        }
        return series;
    };
    Chart heights{.key = "hnmt", .title = Text("HNMT (m)"), .polar = true};
    heights.series = {
        around(Text("HNMT"), static_cast<int>(e.hnmtM.size()), [&](double azimuth) { return e.hnmtAt(azimuth); })};
    Chart power{.key = "erp", .title = Text::format("%1 (dBk)", Text::tr("ERP")), .polar = true};
    power.series = {around(Text::tr("ERP"), 360, [&](double azimuth) { return e.erpDbk(azimuth); })};
    if (!e.classErpDbk.empty() && (!e.byClass() || !e.station.limits.empty())) {
        power.series.push_back(around(
            Text::tr("Class ERP"), 360, [&](double azimuth) { return valueAround(e.classErpDbk, azimuth); },
            Chart::Style::Dashed));
    }
    if (!e.keepsLimits() && !e.station.limits.empty()) {
        power.series.push_back(around(
            Text::tr("Limit"), 360,
            [&](double azimuth) { return std::isinf(e.limitDbk(azimuth)) ? NAN : e.limitDbk(azimuth); },
            Chart::Style::Dashed));
    }
    heights.group = power.group = Text::tr("Polar");
    return {heights, power};
}

/// The later rules read the curves below 15 km by P.1546's own heights, which the criteria can turn on.
void noteShortRadials(const BroadcastPlan& plan, const StationEmission& e, const ContourCurves& curves, NoticeLog& log)
{
    if (plan.rules().test != InterferenceTest::OnProtectedContour || plan.settings().shortPathHeights || e.byClass() ||
        std::isnan(e.groundM) || std::ranges::min(e.contour.km) >= 15) {
        return;
    }
    double change = 0;
    for (std::size_t i = 0; i < e.contour.km.size(); ++i) {
        const double azimuth = e.contour.azimuthDeg(i);
        const DetailedRadial radial{e.contour.centre, azimuth, e.groundM + e.heightM,         e.hnmtAt(azimuth),
                                    e.frequency,      true,    plan.settings().clearanceAngle};
        try {
            const double km =
                farthestCrossingKm(plan.terrain(), curves, radial, e.level.protectedDbuVm - e.erpDbk(azimuth));
            change = std::max(change, std::abs(km - e.contour.km[i]));
        } catch (const Error&) {
            continue; // The contour itself needs no more terrain than its HNMT does.
        }
    }
    log.note(Text::tr("Radials shorter than 15 km use their HNMT. P.1546's own heights, which these rules name for "
                      "them, would move the contour by up to %1 km.",
                      Num{change, 1}));
}

void addDoubts(const BroadcastPlan& plan, const StationEmission& e, const std::vector<NamedContour>& contours,
               NoticeLog& log)
{
    for (const NamedContour& contour : contours) {
        if (contour.outline.unreached) {
            log.warn(Text::tr("The contour \"%1\" is not reached within the 1000 km of the curves.", contour.label));
        }
        if (contour.outline.uncorrected) {
            log.warn(
                Text::tr("For want of terrain, some radials of the contour \"%1\" are not corrected.", contour.label));
        }
    }
    if (e.aboveAllClasses && e.found) {
        log.warn(e.station.service == BroadcastService::Fm
                     ? Text::tr("The contour passes the %1 km of class %2, the highest.", e.found->km, e.found->name)
                     : Text::tr("The contour passes the %1 km of class %2, the highest, and protection ends there.",
                                e.found->km, e.found->name));
    }
    if (std::ranges::max(e.hnmtM) > p1546::highestH1M) {
        log.warn(Text::tr("%1: an effective height above 3000 m was taken as 3000 m.", p1546::edition));
    }
    if (!e.named && !e.station.stationClass.empty()) {
        log.warn(Text::tr("The rules \"%1\" have no class \"%2\" on channel %3.", plan.rules().name,
                          e.station.stationClass, e.station.channel),
                 "class");
    }
    if (e.level.borrowed) {
        log.warn(
            Text::tr("The rules \"%1\" take this service's level or classes from other rules.", plan.rules().name));
    }
    if (plan.terrain().isIllustrative() && !std::isnan(e.groundM)) {
        log.warn(Text::tr("Made on illustrative terrain: not for construction or filing."));
    }
}

} // namespace

Result explainEmission(const BroadcastPlan& plan, const StationEmission& emission)
{
    const ContourCurves curves = plan.curves(emission.frequency, protectedPercent(emission.station.service));
    const std::vector<NamedContour> contours = contoursOf(plan, emission);
    Result result{.title = emission.station.name,
                  .sections = {stationSection(plan, emission, curves)},
                  .tables = {radialTable(emission, contours)},
                  .charts = polarCharts(emission),
                  .notices = emission.notices};
    result.charts.push_back(curves.chart(
        emission.nominalDbk(), emission.byClass() && emission.named ? emission.named->hnmtM : meanHnmt(emission)));
    for (const NamedContour& contour : contours) {
        const bool protects = contour.role == MapShape::Role::Protected;
        result.shapes.push_back({contour.role, (protects ? emission.protectedArea : contour.outline).ring(),
                                 Text::format("%1: %2", emission.station.name, contour.label), true});
    }
    result.shapes.push_back({MapShape::Role::Site, {emission.station.place()}, emission.station.name, true});
    NoticeLog log(result.notices, "broadcast_stations", emission.station.id);
    addDoubts(plan, emission, contours, log);
    if (emission.lacking.empty()) {
        noteShortRadials(plan, emission, curves, log);
    }
    return result;
}

} // namespace visada
