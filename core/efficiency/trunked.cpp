#include "core/base/error.h"
#include "core/broadcast/outline.h"
#include "core/broadcast/radials.h"
#include "core/efficiency/usage.h"
#include "core/propagation/p1546/prediction.h"

#include <numeric>

namespace visada::efficiency {
namespace {

/// A cell is occupied where a station takes more than this share of it.
constexpr double occupyingShare = 0.1;
constexpr double mostCellsAcross = 600;

struct TrunkSite {
    Trunked::Site row;
    std::string name;
    double eastKm = 0;
    double northKm = 0;
};

/// A transmitter of the project brings its place, its ERP and its mean height over the terrain.
void takeTransmitter(const Context& context, TrunkSite& site)
{
    const auto& transmitter =
        static_cast<const Transmitter&>(context.project->existing({Kind::Transmitter, site.row.transmitter}));
    const auto& station = static_cast<const Station&>(context.project->existing({Kind::Station, transmitter.station}));
    const MeanTerrain around = meanTerrain(context.cache->terrain(), station.place(), 12);
    if (!around.fault.empty()) {
        throw Error(Text::format("%1: %2", transmitter.name, around.fault));
    }
    site.name = transmitter.name;
    site.row.lat = station.lat;
    site.row.lon = station.lon;
    site.row.erpKw = transmitter.erpKw;
    site.row.heightM = station.groundM.value_or(around.groundM) + transmitter.heightM -
                       std::reduce(around.meanM.begin(), around.meanM.end()) / 12;
    if (!transmitter.antenna.empty()) {
        context.log().warn(Text::tr("\"%1\" is taken to send its peak ERP all round.", transmitter.name));
    }
}

std::pair<Place, std::vector<TrunkSite>> sitesOf(const Context& context)
{
    std::vector<TrunkSite> sites;
    for (const Trunked::Site& row : context.use->trunked.sites) {
        TrunkSite& site = sites.emplace_back(TrunkSite{row, std::to_string(sites.size() + 1)});
        if (!row.transmitter.empty()) {
            takeTransmitter(context, site);
        }
    }
    if (sites.empty()) {
        throw Error(Text::tr("its table of stations is empty."));
    }
    const double firstLon = sites.front().row.lon;
    Place middle{0, firstLon};
    for (const TrunkSite& site : sites) {
        middle.lat += site.row.lat / static_cast<double>(sites.size());
        middle.lon += wrapLongitude(site.row.lon - firstLon) / static_cast<double>(sites.size());
    }
    for (TrunkSite& site : sites) {
        const Geodesic line = geodesic(middle, {site.row.lat, site.row.lon});
        site.eastKm = line.length.km() * std::sin(toRadians(line.azimuthAbDeg));
        site.northKm = line.length.km() * std::cos(toRadians(line.azimuthAbDeg));
    }
    return {middle, sites};
}

double trunkReachKm(const TrunkSite& site, p1546::Input input, double level)
{
    static const p1546::Curves curves = p1546::Curves::fromEquations();
    double inside = 0.001;
    double outside = 1000;
    input.distance = Distance::fromKm(outside);
    if (p1546::predict(curves, input).field > level) {
        throw Error(Text::tr("The contour \"%1\" is not reached within the 1000 km of the curves.", site.name));
    }
    for (int i = 0; i < 30; ++i) {
        input.distance = Distance::fromKm(std::sqrt(inside * outside));
        (p1546::predict(curves, input).field > level ? inside : outside) = input.distance.km();
    }
    return inside;
}

/// The share of a square that a circle around the origin takes, in strips.
double shareInCircle(double x, double y, double side, double radius)
{
    if (const double gap = std::sqrt(x * x + y * y) - radius; std::abs(gap) > 0.71 * side) {
        return gap < 0 ? 1 : 0;
    }
    constexpr int strips = 64;
    double sum = 0;
    for (int i = 0; i < strips; ++i) {
        const double half = std::sqrt(std::max(0.0, square(radius) - square(x + side * ((i + 0.5) / strips - 0.5))));
        sum += std::max(0.0, std::min(half, y + side / 2) - std::max(-half, y - side / 2));
    }
    return sum / strips / side;
}

/// The farther of each station's two radii.
std::vector<double> addStations(const Context& context, const std::vector<TrunkSite>& sites, const Change& change,
                                Result& result)
{
    const SpectrumUse& use = *context.use;
    Table table{"stations",
                Text::tr("Stations"),
                {{"name", Text::tr("Station")},
                 {"hnmt_m", Text("HNMT"), "m", 0},
                 {"covered_km", Text::tr("Covered"), "km", 2, p1546::edition},
                 {"denied_km", Text::tr("Denied"), "km", 2, p1546::edition},
                 {"busy_percent", Text::tr("Busy"), "%", 0}}};
    std::vector<double> radii;
    for (const TrunkSite& site : sites) {
        const double heightM = site.row.heightM * change.heightFactor;
        p1546::Input input{.frequency = Frequency::fromMHz(use.frequencyMHz),
                           .distance = Distance::fromKm(1),
                           .effectiveHeightM = heightM,
                           .txHeight = AboveGround{std::max(heightM, 10.0)},
                           .rxHeight = {use.trunked.mobileHeightM}};
        const double level = use.trunked.serviceDbuVm - Db::fromRatio(site.row.erpKw).value - change.powerDb;
        const double covered = trunkReachKm(site, input, level);
        input.timePercent = 10;
        const double denied = trunkReachKm(site, input, level - use.trunked.protectionDb);
        radii.push_back(std::max(covered, denied));
        if (!change.explained) {
            continue;
        }
        context.log().addAll(Severity::Warning, p1546::settingWarnings(input));
        table.rows.push_back(
            {Figure::named(site.name),
             {heightM},
             given(covered, Text::tr("Where %1 falls to %2 dBµV/m.", "E(50,50)", use.trunked.serviceDbuVm)),
             given(denied, Text::tr("Where %1 falls to %2 dBµV/m.", "E(50,10)",
                                    use.trunked.serviceDbuVm - use.trunked.protectionDb)),
             {site.row.busyPercent}});
        const Place place{site.row.lat, site.row.lon};
        result.shapes.insert(result.shapes.end(), {{MapShape::Role::Protected,
                                                    Outline{place, {covered}}.ring(3),
                                                    site.name,
                                                    true,
                                                    {},
                                                    {},
                                                    Text::tr("Covered")},
                                                   {MapShape::Role::Interfering,
                                                    Outline{place, {denied}}.ring(3),
                                                    site.name,
                                                    true,
                                                    {},
                                                    {},
                                                    Text::tr("Denied")},
                                                   {MapShape::Role::Site, {place}, site.name, true}});
    }
    result.tables.push_back(std::move(table));
    return radii;
}

Usage measureTrunked(const Context& context, Place middle, const std::vector<TrunkSite>& sites, const Change& change)
{
    const SpectrumUse& use = *context.use;
    const double side = use.trunked.cellKm;
    Usage usage{.unit = "/(MHz·km²)", .users = 0, .counted = Text::tr("All its channels in use.")};
    const std::vector<double> radii = addStations(context, sites, change, usage.result);
    Chart chart{.key = "occupancy",
                .title = Text::tr("Occupancy"),
                .xLabel = Text::tr("East (km)"),
                .yLabel = Text::tr("North (km)"),
                .plan = true};
    for (const char* name : {"0 %", "0–25 %", "25–50 %", "50–75 %", "75–100 %"}) {
        chart.series.push_back({std::string(name), {}, Chart::Style::Markers});
    }
    const int half = static_cast<int>(use.trunked.radiusKm / side);
    const int drawnEvery = half / 30 + 1;
    double cells = 0;
    double occupied = 0;
    double occupancy = 0;
    for (int row = -half; row <= half; ++row) {
        context.progress->check();
        const int reach = static_cast<int>(std::sqrt(std::max(0.0, square(use.trunked.radiusKm / side) - row * row)));
        for (int column = -reach; column <= reach; ++column) {
            double idle = 1;
            for (std::size_t i = 0; i < sites.size(); ++i) {
                if (shareInCircle(column * side - sites[i].eastKm, row * side - sites[i].northKm, side, radii[i]) >
                    occupyingShare) {
                    idle *= 1 - sites[i].row.busyPercent / 100;
                }
            }
            ++cells;
            occupied += static_cast<double>(idle < 1);
            occupancy += 1 - idle;
            if (change.explained && row % drawnEvery == 0 && column % drawnEvery == 0) {
                chart.series.at(static_cast<std::size_t>(std::ceil(4 * (1 - idle))))
                    .points.push_back({column * side, row * side});
            }
        }
    }
    const double km2 = cells * square(side);
    Section s{"measure", Text::tr("Trunked radio")};
    s.add({"occupancy", Text::tr("Occupancy"), "", 2, sm1046},
          given(occupancy,
                Text::tr("The sum over the cells of the share of the busy hour in which any station occupies each. "
                         "The stations are busy independently.")));
    s.add({"occupied_cells", Text::tr("Cells occupied"), "", 0},
          given(occupied, Text::tr("A station covers or denies more than 10 % of each.")));
    s.add({"denied_km2", Text::tr("Service area"), "km²", digits},
          Figure{km2, {"S = n·l^2", {{"n", cells}, {"l", side, "km"}}}});
    usage.result.sections = {s};
    usage.result.charts = {chart};
    usage.result.shapes.push_back(
        {MapShape::Role::Service, Outline{middle, {use.trunked.radiusKm}}.ring(3), Text::tr("Service area"), true});
    std::ranges::for_each(sites, [&](const TrunkSite& site) { usage.users += site.row.channels; });
    usage.mhzKm2 = use.bandwidthMHz * km2;
    usage.efficiency = {occupancy / usage.mhzKm2,
                        {"EUE = Oc/(B·S)", {{"Oc", occupancy}, {"B", use.bandwidthMHz, "MHz"}, {"S", km2, "km²"}}},
                        Text::tr("The efficiency grows as the cells shrink, so compare only systems on one grid.")};
    return usage;
}

} // namespace

Measurable trunked(const Context& context)
{
    const Trunked& system = context.use->trunked;
    if (2 * system.radiusKm / system.cellKm > mostCellsAcross) {
        throw Error(Text::tr("its grid would be %1 cells across, where %2 is the most.",
                             Num{2 * system.radiusKm / system.cellKm, 0}, mostCellsAcross));
    }
    return {[context, placed = sitesOf(context)](const Change& change) {
                return measureTrunked(context, placed.first, placed.second, change);
            },
            {heightLever(), powerLever()},
            std::ranges::any_of(system.sites, [](const Trunked::Site& site) { return !site.transmitter.empty(); })};
}

} // namespace visada::efficiency
