#include "core/broadcast/plan.h"

#include "core/base/error.h"
#include "core/link/feeder_run.h"
#include "core/project/library.h"

#include <algorithm>

namespace visada {
namespace {

/// Stands in for the HNMT of a radial without terrain, unless the mast is higher: the classes' reference height.
constexpr double assumedHnmtM = 150;

double dbk(double kw)
{
    return Db::fromRatio(kw).value;
}

void findClassErp(StationEmission& emission, const BroadcastRules::Class& own, const ContourCurves& curves)
{
    emission.classErpDbk.clear();
    for (const double hnmtM : emission.hnmtM) {
        emission.classErpDbk.push_back(emission.level.protectedDbuVm - curves.field(own.km, hnmtM));
    }
}

} // namespace

const BroadcastRules& broadcastRulesOf(const Project& project)
{
    const auto* own = project.find<BroadcastRules>(project.find<Broadcasting>({})->rules);
    return own != nullptr ? *own : *catalogue().find<BroadcastRules>(catalogue().find<Broadcasting>({})->rules);
}

Cut horizontalPattern(const Antenna& antenna, Frequency frequency, double azimuthDeg)
{
    const Pattern pattern = antenna.pattern(frequency);
    std::vector<Cut::Point> points;
    points.reserve(360);
    for (int angle = -180; angle < 180; ++angle) {
        points.push_back({azimuthDeg + angle, -pattern.gain({static_cast<double>(angle), 0}).value});
    }
    const auto [least, most] = std::ranges::minmax(points, {}, &Cut::Point::lossDb);
    for (Cut::Point& point : points) {
        point.lossDb -= least.lossDb;
    }
    return most.lossDb - least.lossDb < 1e-9 ? Cut() : Cut(std::move(points));
}

BroadcastPlan::BroadcastPlan(Project project, const Terrain& terrain)
    : m_project(std::move(project)), m_terrain(&terrain),
      m_curves(settings().p1546Table.empty() ? p1546::Curves::fromEquations()
                                             : p1546::Curves::read(settings().p1546Table))
{}

std::shared_ptr<const MeanTerrain> BroadcastPlan::terrainAround(Place site, std::size_t radials) const
{
    const std::tuple key{site.lat, site.lon, radials};
    {
        const std::scoped_lock lock(m_mutex);
        if (const auto found = m_sites.find(key); found != m_sites.end()) {
            return found->second;
        }
    }
    auto made = std::make_shared<const MeanTerrain>(meanTerrain(*m_terrain, site, radials));
    const std::scoped_lock lock(m_mutex);
    return m_sites[key] = std::move(made);
}

std::size_t BroadcastPlan::radialsOf(const BroadcastStation& station) const
{
    const auto* antenna = m_project.find<Antenna>(station.antenna);
    const bool shaped = station.erpFrom != ErpSource::Class &&
                        (antenna != nullptr ? antenna->shape != AntennaShape::Omni || !antenna->horizontalCut.empty()
                                            : station.erpFrom == ErpSource::Typed && !station.pattern.empty());
    return static_cast<std::size_t>(shaped || !station.limits.empty() ? rules().directionalRadials : rules().radials);
}

void BroadcastPlan::findHeights(StationEmission& emission, std::size_t radials) const
{
    const std::shared_ptr<const MeanTerrain> around = terrainAround(emission.station.place(), radials);
    emission.groundM = emission.station.groundM.value_or(around->groundM);
    for (const double meanM : around->meanM) {
        const double hnmtM = emission.groundM + emission.heightM - meanM;
        emission.hnmtM.push_back(std::isnan(hnmtM) ? std::max(emission.heightM, assumedHnmtM) : hnmtM);
        emission.lacking = std::isnan(hnmtM) ? around->fault : emission.lacking;
    }
    if (around->doubtful) {
        NoticeLog(emission.notices, "broadcast_stations", emission.station.id)
            .warn(Text::tr("Some of the terrain under the radials of \"%1\" is filled in or taken as sea.",
                           emission.station.name));
    }
}

void BroadcastPlan::findPower(StationEmission& emission, NoticeLog& log) const
{
    const BroadcastStation& station = emission.station;
    if (emission.byClass()) {
        if (!emission.named) {
            throw Error(Text::tr("The rules \"%1\" have no class \"%2\" on channel %3.", rules().name,
                                 station.stationClass, station.channel));
        }
        findClassErp(emission, *emission.named, curves(emission.frequency, protectedPercent(station.service)));
        emission.peakDbk = std::ranges::max(emission.classErpDbk);
        return;
    }
    const auto* antenna = m_project.find<Antenna>(station.antenna);
    if (antenna != nullptr) {
        emission.pattern = horizontalPattern(*antenna, emission.frequency, station.azimuthDeg);
        if (!antenna->covers(emission.frequency)) {
            log.warn(Text::tr("%1: the antenna \"%2\" is not made for %3 MHz.", station.name, antenna->name,
                              emission.frequency.mhz()),
                     "antenna");
        }
    } else if (station.erpFrom == ErpSource::Typed) {
        emission.pattern = Cut(station.pattern);
    }
    emission.peakDbk = dbk(station.erpKw);
    if (station.erpFrom == ErpSource::Transmitter) {
        const FeederRun run = feederRun(m_project.find<Feeder>(station.feeder),
                                        {.heightM = station.heightM, .feederLengthM = station.feederLengthM},
                                        emission.frequency, "feeder", log);
        const StationEmission::Chain chain{antenna != nullptr ? antenna->gainDbi - 2.15 : 0, run.lengthM,
                                           run.dbPer100M};
        emission.chain = chain;
        emission.peakDbk = dbk(station.transmitterKw) + chain.gainDbd - chain.lineDb() - station.otherLossDb;
    }
}

void BroadcastPlan::findClass(StationEmission& emission, bool onTerrain, NoticeLog& log) const
{
    const BroadcastStation& station = emission.station;
    const Outline& contour = emission.contour;
    std::vector<Place> ends;
    for (std::size_t i = 0; onTerrain && i < contour.km.size(); ++i) {
        ends.push_back(contour.placeAt(contour.azimuthDeg(i)));
    }
    const std::vector<GroundSample> ground = m_terrain->sample(ends);
    for (std::size_t i = 0; i < contour.km.size(); ++i) {
        const bool atSea = onTerrain && (ground[i].source == Ground::Sea ||
                                         (m_project.land().seaAtZero && std::abs(ground[i].metres) < 0.5));
        const bool abroad =
            std::ranges::any_of(station.abroad, [&](const Arc& arc) { return arc.holds(contour.azimuthDeg(i)); });
        emission.classKm = atSea || abroad ? emission.classKm : std::max(emission.classKm, contour.km[i]);
    }
    emission.classKm = emission.classKm > 0 ? emission.classKm : contour.longestKm();
    if (emission.classKm < contour.longestKm()) {
        log.note(Text::tr("The longest radial of \"%1\" ends over the sea or abroad, and does not count for its class.",
                          station.name));
    }

    const ContourCurves own = curves(emission.frequency, protectedPercent(station.service));
    double classLimitKm = HUGE_VAL;
    for (const BroadcastRules::Class& each : classesOf(rules(), station)) {
        // The tabled distances are rounded, and a station with the class's own ERP and height is of that class.
        classLimitKm = std::max(each.km, own.reachKm(emission.level.protectedDbuVm - dbk(each.erpKw), each.hnmtM));
        emission.found = each;
        if (emission.classKm <= classLimitKm + 1e-6) {
            break;
        }
    }
    emission.aboveAllClasses = emission.classKm > classLimitKm + 1e-6;
    emission.protectedArea = contour;
    for (double& km : emission.protectedArea.km) {
        km = emission.aboveAllClasses && station.service != BroadcastService::Fm ? std::min(km, classLimitKm) : km;
    }
    if (const auto allowed = emission.named ? emission.named : emission.found) {
        findClassErp(emission, *allowed, own);
    }
}

EmissionPtr BroadcastPlan::describe(const BroadcastStation& station, std::optional<double> hnmtM) const
{
    try {
        StationEmission emission{station, station.frequency(), levelOf(rules(), station)};
        NoticeLog log(emission.notices, "broadcast_stations", station.id);
        emission.named = namedClass(rules(), station);
        emission.heightM = emission.byClass() ? std::max(station.heightM, rules().leastHeightM) : station.heightM;
        const std::size_t radials = radialsOf(station);
        const std::size_t dense = radials * ((71 + radials) / radials);
        if (hnmtM) {
            emission.hnmtM.assign(dense, *hnmtM);
        } else {
            findHeights(emission, dense);
        }
        findPower(emission, log);
        emission.contour = contour(emission, emission.level.protectedDbuVm, protectedPercent(station.service));
        findClass(emission, !hnmtM, log);
        return std::make_shared<const StationEmission>(std::move(emission));
    } catch (const Error& error) {
        throw Error(Text::format("%1: %2", schemaOf(Kind::BroadcastStation).title(station), error.text()));
    }
}

EmissionPtr BroadcastPlan::describeFully(const BroadcastStation& station) const
{
    EmissionPtr emission = describe(station);
    if (!emission->lacking.empty()) {
        throw Error(Text::format("%1: %2", schemaOf(Kind::BroadcastStation).title(station), emission->lacking));
    }
    return emission;
}

EmissionPtr BroadcastPlan::emission(const Id& station) const
{
    {
        const std::scoped_lock lock(m_mutex);
        if (const auto found = m_emissions.find(station); found != m_emissions.end()) {
            return found->second;
        }
    }
    EmissionPtr made =
        describe(static_cast<const BroadcastStation&>(m_project.existing({Kind::BroadcastStation, station})));
    const std::scoped_lock lock(m_mutex);
    return m_emissions[station] = std::move(made);
}

Outline BroadcastPlan::contour(const StationEmission& emission, double level, double percent) const
{
    const ContourCurves own = curves(emission.frequency, percent);
    const Broadcasting& options = settings();
    const bool detailed = (options.clearanceAngle || options.shortPathHeights) && !std::isnan(emission.groundM);
    double classKm = HUGE_VAL;
    if (emission.byClass() && emission.named) {
        const bool protects =
            level == emission.level.protectedDbuVm && percent == protectedPercent(emission.station.service);
        classKm = protects ? emission.named->km : own.reachKm(level - emission.nominalDbk(), emission.named->hnmtM);
    }
    Outline outline{emission.station.place(), std::vector<double>(radialsOf(emission.station), classKm)};
    for (std::size_t i = 0; i < outline.km.size(); ++i) {
        const double azimuth = outline.azimuthDeg(i);
        const double perKw = level - emission.erpDbk(azimuth);
        double& km = outline.km[i];
        if (!emission.byClass() || emission.erpDbk(azimuth) >= emission.limitDbk(azimuth)) {
            km = std::min(km, own.reachKm(perKw, emission.hnmtAt(azimuth)));
        }
        try {
            if (detailed && !emission.byClass()) {
                km = farthestCrossingKm(*m_terrain, own,
                                        {outline.centre, azimuth, emission.groundM + emission.heightM,
                                         emission.hnmtAt(azimuth), emission.frequency, options.shortPathHeights,
                                         options.clearanceAngle},
                                        perKw);
            }
        } catch (const Error&) {
            outline.uncorrected = true;
        }
        outline.unreached = outline.unreached || km > p1546::nominalKm.back();
        km = std::min(km, p1546::nominalKm.back());
    }
    return outline;
}

} // namespace visada
