#include "core/broadcast/exposure.h"

#include "core/base/error.h"
#include "core/coverage/models.h"
#include "core/coverage/path_figure.h"
#include "core/geo/coordinates.h"
#include "core/propagation/line_of_sight.h"
#include "core/propagation/n002.h"

#include <algorithm>

namespace visada {
namespace {

constexpr AboveGround testHeight{10};
constexpr double fanDeg = 15;

/// The field of 1 kW ERP at 1 km in free space: the norm's eq. (22), or ITU-R P.525-4 §2.1.
double fieldAtOneKm(const std::string& model)
{
    return model == "n002" ? 106.8 : 106.92;
}

TestPoint pointAt(const BroadcastPlan& plan, const StationEmission& from, Place place)
{
    const Geodesic line = geodesic(from.station.place(), place);
    TestPoint point{.place = place,
                    .azimuthDeg = line.azimuthAbDeg,
                    .km = std::max(line.length.km(), 0.001),
                    .erpDbk = from.erpDbk(line.azimuthAbDeg)};
    point.freeSpace = fieldAtOneKm(plan.pathModel()) + point.erpDbk - 20 * std::log10(point.km);
    return point;
}

/// A vertex of the protected contour as the interferer sees it.
struct RimVertex {
    double offsetDeg = 0; ///< From the main radial.
    double km = 0;
    bool reached = false; ///< By the interfering contour.
};

std::vector<RimVertex> rimOf(const Exposure& exposure)
{
    std::vector<RimVertex> rim;
    for (const Place place : exposure.to->protectedArea.ring()) {
        const Geodesic line = geodesic(exposure.interfering.centre, place);
        rim.push_back({std::remainder(line.azimuthAbDeg - exposure.line.azimuthAbDeg, 360), line.length.km(),
                       line.length.km() <= exposure.interfering.kmAt(line.azimuthAbDeg)});
    }
    return rim;
}

/// The victim's azimuth of the place where a radial of the interferer first meets the contour, if it does.
std::optional<double> crossingOf(const std::vector<RimVertex>& rim, double offsetDeg, bool onlyReached)
{
    std::optional<double> azimuth;
    const RimVertex* nearest = nullptr;
    for (std::size_t i = 0; i + 1 < rim.size(); ++i) {
        const double a = std::remainder(rim[i].offsetDeg - offsetDeg, 360);
        const double b = std::remainder(rim[i + 1].offsetDeg - offsetDeg, 360);
        if (a * b <= 0 && a != b && std::abs(a - b) < 180 && (nearest == nullptr || rim[i].km < nearest->km)) {
            nearest = &rim[i];
            azimuth = static_cast<double>(i) + a / (a - b);
        }
    }
    return nearest != nullptr && (nearest->reached || !onlyReached) ? azimuth : std::nullopt;
}

/// Resolution 284/2001: the main radial and those every 15° across the overlap, or its two edges where that is narrow.
std::vector<double> azimuthsAcrossOverlap(const std::vector<RimVertex>& rim)
{
    const bool enclosed = std::ranges::none_of(rim, &RimVertex::reached);
    std::vector<double> azimuths;
    for (int turn = 0; turn < (enclosed ? 3 : 24); ++turn) {
        const int step = turn % 2 == 0 ? turn / 2 : -(turn + 1) / 2;
        if (const auto azimuth = crossingOf(rim, fanDeg * step, !enclosed && turn > 0)) {
            azimuths.push_back(*azimuth);
        }
    }
    for (const double side : {-1.0, 1.0}) {
        const auto edge = std::ranges::max_element(
            rim, {}, [&](const RimVertex& v) { return std::pair(v.reached, side * v.offsetDeg); });
        if (azimuths.size() < 3 || (side * edge->offsetDeg < fanDeg && !enclosed)) {
            azimuths.push_back(static_cast<double>(edge - rim.begin()));
        }
    }
    return azimuths;
}

void addTownPoints(const BroadcastPlan& plan, Exposure& exposure)
{
    const StationEmission& victim = *exposure.to;
    std::vector<Place> places = victim.station.townPoints;
    for (int i = 0; victim.station.townPoints.empty() && i < 3; ++i) {
        const double azimuth = exposure.line.azimuthBaDeg + 120 * i;
        places.push_back(destination(victim.station.place(), azimuth,
                                     Distance::fromKm(std::min(2.0, victim.protectedArea.kmAt(azimuth) / 2))));
    }
    const ContourCurves curves = plan.curves(victim.frequency, protectedPercent(victim.station.service));
    for (const Place place : places) {
        // Protection ends at the contour.
        if (victim.protectedArea.holds(place)) {
            const Geodesic line = geodesic(victim.station.place(), place);
            TestPoint& point = exposure.points.emplace_back(pointAt(plan, *exposure.from, place));
            point.inTown = true;
            point.wanted = victim.erpDbk(line.azimuthAbDeg) +
                           curves.field(std::max(line.length.km(), 0.001), victim.hnmtAt(line.azimuthAbDeg));
            point.limit = point.wanted - exposure.protection.ratioDb;
        }
    }
}

Text breachOf(const BroadcastRules& rules, const Exposure& exposure)
{
    const BroadcastStation& from = exposure.from->station;
    const BroadcastStation& to = exposure.to->station;
    if (exposure.inside && exposure.protection.channels == 0) {
        return Text::tr("\"%1\" stands inside the protected contour of \"%2\", on the same channel.", from.name,
                        to.name);
    }
    if (rules.adjacentsShareSite && !exposure.colocatedExcessDb && std::abs(exposure.protection.channels) == 1 &&
        from.service == BroadcastService::Dtv && to.service == BroadcastService::Dtv && sameMunicipality(from, to)) {
        return Text::tr("\"%1\" and \"%2\" are adjacent in one municipality, but more than %3 km apart.", from.name,
                        to.name, rules.colocatedKm);
    }
    return {};
}

SampledProfile groundTo(const std::string& model, const Terrain& terrain, const StationEmission& from, Place place)
{
    SampledProfile profile = sampleProfile(terrain, from.station.place(), place, longestStepFor(model));
    profile.points.front().groundM = from.station.groundM.value_or(profile.points.front().groundM);
    return profile;
}

ModelSettings pathSettings(const StationEmission& from)
{
    ModelSettings settings{from.station.place(), from.frequency, {from.heightM}, testHeight, from.station.polarization};
    settings.deltaN = 157 * (1 - 1 / standardK);
    return settings;
}

double additionalLossDb(const std::string& model, const StationEmission& from, const Profile& profile,
                        double azimuthDeg)
{
    if (model == "n002") {
        return n002::additionalLoss(profile, {from.heightM}, testHeight, from.frequency).value;
    }
    if (model == "assis") {
        return assis::additionalLoss(profile, {from.heightM}, testHeight, from.frequency).value;
    }
    const Db loss = makeModel(model, pathSettings(from))->path(LandProfile::inland(profile), azimuthDeg).basicLoss;
    return (loss - freeSpaceLoss(from.frequency, Distance::fromKm(profile.back().km))).value;
}

Section pointSection(const std::string& model, const Exposure& exposure, const TestPoint& point)
{
    const char* unit = "dBµV/m";
    const StationEmission& from = *exposure.from;
    Section s{"test_point", placeText(point.place)};
    s.add({"excess_db", Text::tr("Above the limit"), "dB", 1},
          Figure{point.excess(),
                 {"X = E − Emax", {{"E", point.field(), unit}, {"Emax", point.allowed(), unit}}},
                 point.allowed() > point.limit
                     ? Text::tr("The limit is the field that the replaced station gives here.")
                     : Text(),
                 {},
                 point.verdict()});
    s.add({"field_dbuvm", Text::tr("Interfering field"), unit, 1}, Figure{point.field(),
                                                                          {"E = C + ERP − 20·log(d) − Am",
                                                                           {{"C", fieldAtOneKm(model), "dB"},
                                                                            {"ERP", point.erpDbk, "dBk"},
                                                                            {"d", point.km, "km"},
                                                                            {"Am", point.lossDb, "dB"}}}});
    s.add({"limit_dbuvm", Text::tr("Limit"), unit, 1},
          Figure{point.limit,
                 {"Emax = Ew − PR", {{"Ew", point.wanted, unit}, {"PR", exposure.protection.ratioDb, "dB"}}},
                 point.inTown ? Text::tr("In town the wanted field is read from the curves.")
                              : Text::tr("On the contour the wanted field is the protected level.")});
    s.add({"erp_dbk", Text::tr("ERP on this azimuth"), "dBk", 2},
          Figure{.value = point.erpDbk,
                 .note = from.byClass() ? Text::tr("The ERP that reaches the class's distance at an HNMT of %1 m.",
                                                   Num{from.hnmtAt(point.azimuthDeg), 1})
                                        : Text::tr("The peak ERP less the pattern, within any limit.")});
    s.add({"distance_km", Text::tr("Distance"), "km", 2},
          Figure{.value = point.km, .note = Text::tr("From %1", from.station.name)});
    s.add({"azimuth_deg", Text::tr("Azimuth (true)"), "°", 1},
          Figure{.value = point.azimuthDeg, .note = Text::tr("From %1", from.station.name)});
    return s;
}

} // namespace

Verdict TestPoint::verdict() const
{
    if (undecided()) {
        return Verdict::Warning;
    }
    return excess() > 0 ? Verdict::Fail : Verdict::Pass;
}

const TestPoint* Exposure::worst() const
{
    const TestPoint* found = nullptr;
    for (const TestPoint& point : points) {
        found = !std::isnan(point.lossDb) && (found == nullptr || point.excess() > found->excess()) ? &point : found;
    }
    return found;
}

double Exposure::excess() const
{
    return colocatedExcessDb.value_or(worst() != nullptr ? worst()->excess() : -HUGE_VAL);
}

bool Exposure::undecided() const
{
    return !conflicts() && std::ranges::any_of(points, &TestPoint::undecided);
}

double mostGainDb(const BroadcastPlan& plan)
{
    return plan.pathModel() == "physical-optics" ? 10 : 0;
}

double mostExcess(const BroadcastPlan& plan, const StationEmission& from, const StationEmission& to,
                  const ChannelRatio& protection)
{
    const double km = geodesic(from.station.place(), to.station.place()).length.km();
    if (km <= std::max(to.protectedArea.longestKm(), plan.rules().colocatedKm) ||
        sameMunicipality(from.station, to.station)) {
        return HUGE_VAL;
    }
    return fieldAtOneKm(plan.pathModel()) + mostGainDb(plan) + from.peakDbk -
           20 * std::log10(km - to.protectedArea.longestKm()) - (to.level.protectedDbuVm - protection.ratioDb);
}

TestPoint pointOnContour(const BroadcastPlan& plan, const Exposure& exposure, double azimuthDeg)
{
    TestPoint point = pointAt(plan, *exposure.from, exposure.to->protectedArea.placeAt(azimuthDeg));
    point.wanted = exposure.to->level.protectedDbuVm;
    point.limit = point.wanted - exposure.protection.ratioDb;
    return point;
}

std::optional<Exposure> exposureOf(const BroadcastPlan& plan, const EmissionPtr& from, const EmissionPtr& to)
{
    const BroadcastRules& rules = plan.rules();
    const auto protection = protectionOf(rules, to->station, from->station);
    if (!protection) {
        return std::nullopt;
    }
    const Outline& area = to->protectedArea;
    Exposure exposure{from, to, *protection, geodesic(from->station.place(), area.centre),
                      plan.contour(*from, to->level.protectedDbuVm - protection->ratioDb, 10)};
    const double km = exposure.line.length.km();
    exposure.inside = km <= area.kmAt(exposure.line.azimuthBaDeg);
    const bool near = km <= exposure.interfering.longestKm() + area.longestKm();
    const std::vector<RimVertex> rim = near ? rimOf(exposure) : std::vector<RimVertex>();
    exposure.overlaps = exposure.inside || std::ranges::any_of(rim, &RimVertex::reached);
    if (km <= rules.colocatedKm && protection->colocatedDb) {
        exposure.colocatedExcessDb = *protection->colocatedDb - (to->nominalDbk() - from->nominalDbk());
    }
    exposure.breach = breachOf(rules, exposure);
    if (exposure.colocatedExcessDb) {
        return exposure;
    }
    if (rules.test == InterferenceTest::WhereContoursOverlap && exposure.overlaps) {
        for (const double azimuth : azimuthsAcrossOverlap(rim)) {
            exposure.points.push_back(pointOnContour(plan, exposure, azimuth));
        }
        addTownPoints(plan, exposure);
    } else if (rules.test == InterferenceTest::OnProtectedContour &&
               (exposure.overlaps || km - area.longestKm() <= plan.settings().searchKm) &&
               mostExcess(plan, *from, *to, *protection) > 0) {
        for (std::size_t radial = 0; radial < area.km.size(); ++radial) {
            exposure.points.push_back(pointOnContour(plan, exposure, area.azimuthDeg(radial)));
        }
    }
    return exposure;
}

void workOut(const BroadcastPlan& plan, const StationEmission& from, const StationEmission* predecessor,
             TestPoint& point)
{
    try {
        // A station known by its class has no ERP without its HNMT.
        if (from.byClass() && !from.lacking.empty()) {
            throw Error(from.lacking);
        }
        const SampledProfile profile = groundTo(plan.pathModel(), plan.terrain(), from, point.place);
        point.lossDb = additionalLossDb(plan.pathModel(), from, profile.points, point.azimuthDeg);
    } catch (const Error& error) {
        point.fault = error.text();
    }
    if (const double before = predecessor != nullptr ? fieldAt(plan, *predecessor, point.place) : NAN;
        !std::isnan(before)) {
        point.before = before;
    }
}

double fieldAt(const BroadcastPlan& plan, const StationEmission& from, Place place)
{
    TestPoint point = pointAt(plan, from, place);
    workOut(plan, from, nullptr, point);
    return point.field();
}

Result explainPoint(const std::string& model, const Terrain& terrain, const Exposure& exposure, const TestPoint& point)
{
    if (!point.fault.empty()) {
        throw Error(point.fault);
    }
    const StationEmission& from = *exposure.from;
    const SampledProfile profile = groundTo(model, terrain, from, point.place);
    const ModelSettings settings = pathSettings(from);
    PathLoss loss = makeModel(model, settings)->path(LandProfile::inland(profile.points), point.azimuthDeg);
    Result result{Text::tr("%1 into %2", from.station.name, exposure.to->station.name), point.verdict()};
    result.profile = pathFigure(from.station.name, settings, profile.points, loss);
    result.profile->illustrative = terrain.isIllustrative();
    result.sections = {pointSection(model, exposure, point), std::move(loss.working)};
    result.notices = profile.notices;
    NoticeLog(result.notices, "broadcast_stations", from.station.id).addAll(Severity::Warning, loss.warnings);
    result.shapes.push_back({MapShape::Role::Line, placesAlong(from.station.place(), point.place, 16)});
    return result;
}

} // namespace visada
