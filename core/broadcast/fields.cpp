#include "core/broadcast/fields.h"

#include "core/base/error.h"
#include "core/base/large_arrays.h"
#include "core/broadcast/viability.h"
#include "core/propagation/p1546/formulas.h"

#include <algorithm>

namespace visada {
namespace {

constexpr std::size_t mostNuisances = 16;

LossRequest requestOf(const Broadcasting& settings, const FieldWish& wish, const Lattice& lattice)
{
    const StationEmission& emission = *wish.emission;
    const BroadcastStation& station = emission.station;
    ModelSettings model{
        station.place(), emission.frequency, {emission.heightM}, {settings.rxHeightM}, station.polarization};
    model.deltaN = 157 * (1 - 1 / standardK);
    if (variesWithTime(settings.mapModel)) {
        model.timePercent = wish.interferes ? settings.interfererTimePercent : settings.wantedTimePercent;
    }
    model.surroundings = settings.mapModel.find("hata") != std::string::npos ? Surroundings::Urban : model.surroundings;
    model.p1546Table = settings.mapModel == "p1546" ? settings.p1546Table : "";
    const Geodesic line = geodesic(station.place(), wish.disc.centre);
    // A margin of some cells keeps the disc's rim inside the map.
    const double reach = wish.disc.km + 3 * 111 * lattice.latStep;
    const double km = line.length.km();
    return {settings.mapModel,
            model,
            station.groundM,
            Distance::fromKm(km + reach),
            lattice,
            km > 1.05 * reach ? Wedge{line.azimuthAbDeg, toDegrees(std::asin(reach / km)) + 0.2} : Wedge()};
}

Source sourceOf(const StationEmission& emission, std::shared_ptr<const LossMap> loss)
{
    const BroadcastStation& station = emission.station;
    Source source{.loss = std::move(loss)};
    std::vector<double> around(720);
    for (std::size_t i = 0; i < around.size(); ++i) {
        around[i] = emission.erpDbk(static_cast<double>(i) / 2);
    }
    const auto [least, peak] = std::ranges::minmax(around);
    for (std::size_t i = 0; peak > least && i < around.size(); ++i) {
        source.aroundDb.push_back(static_cast<float>(around[i] - peak));
    }
    source.transmitter = {{station.id, station.name},
                          {},
                          emission.heightM,
                          emission.frequency.mhz(),
                          Db{peak}.ratio(),
                          station.polarization,
                          source.loss->request.radius.km()};
    return source;
}

/// On E(50,10) at the distance of the disc's nearest point. The line runs from the station to the disc's centre.
double strongestOnDisc(const BroadcastPlan& plan, const StationEmission& emission, const Geodesic& line, Disc disc)
{
    const ContourCurves curves = plan.curves(emission.frequency, 10);
    const double km = line.length.km();
    const auto perKw = [&](double azimuth) {
        return curves.field(std::max(1.0, km - disc.km), emission.hnmtAt(azimuth));
    };
    if (km < 2 * disc.km) {
        return emission.peakDbk + perKw(line.azimuthAbDeg);
    }
    double strongest = -HUGE_VAL;
    const auto halfWidthDeg = static_cast<int>(std::ceil(toDegrees(std::asin(disc.km / km))));
    for (int off = -halfWidthDeg; off <= halfWidthDeg; ++off) {
        const double azimuth = line.azimuthAbDeg + off;
        strongest = std::max(strongest, emission.erpDbk(azimuth) + perKw(azimuth));
    }
    return strongest;
}

/// On a low radial a class's distance takes an ERP that no real station has.
void warnOfClassErp(const std::vector<FieldWish>& wishes, Notices& notices)
{
    std::vector<Text> raised;
    for (const FieldWish& wish : wishes) {
        const StationEmission& emission = *wish.emission;
        if (emission.peakDbk - emission.nominalDbk() > 10 && raised.size() < 8) {
            raised.push_back(Text::format("%1 (%2 kW)", emission.station.name, Num{Db{emission.peakDbk}.ratio(), -3}));
        }
    }
    if (!raised.empty()) {
        NoticeLog(notices, "broadcast_stations", wishes.front().emission->station.id)
            .warn(Text::tr("Known only by class, these stations get far more than its ERP on low radials: %1. Type "
                           "real ERPs where you have them.",
                           Text::join(raised, "; ")));
    }
}

} // namespace

Propagated propagateOver(const BroadcastPlan& plan, const Broadcasting& settings, const std::vector<FieldWish>& wishes,
                         LossCache& cache, Detail detail, Progress& progress)
{
    const Land& land = plan.project().land();
    Propagated made{.lattice = plan.terrain().lattice(wishes.front().disc.centre)};
    const auto failing = [&](const FieldWish& wish) { return wish.interferes && std::isnan(wish.emission->groundM); };
    if (detail == Detail::Quick && !std::ranges::all_of(wishes, [&](const FieldWish& wish) {
            return failing(wish) || cache.has(requestOf(settings, wish, made.lattice), land);
        })) {
        const double km = std::ranges::max(wishes, {}, [](const FieldWish& wish) { return wish.disc.km; }).disc.km;
        const double factor = std::ceil(km / 70 / (made.lattice.latStep * 111));
        made.lattice.latStep *= factor;
        made.lattice.lonStep *= factor;
        made.preview = factor > 1;
    }
    for (const FieldWish& wish : wishes) {
        const BroadcastStation& station = wish.emission->station;
        const auto done = static_cast<double>(made.sources.size());
        Progress part(progress, done / static_cast<double>(wishes.size()),
                      (done + 1) / static_cast<double>(wishes.size()));
        std::optional<Source>& source = made.sources.emplace_back();
        try {
            source = sourceOf(*wish.emission, cache.get(requestOf(settings, wish, made.lattice), land, part));
        } catch (const Error& error) {
            if (!wish.interferes) {
                throw Error(Text::format("%1: %2", schemaOf(Kind::BroadcastStation).title(station), error.text()));
            }
            NoticeLog(made.notices, "broadcast_stations", station.id)
                .warn(Text::tr("The interference of \"%1\" is left out of the map. %2", station.name, error.text()));
        }
        if (source && !wish.emission->lacking.empty() && wish.emission->byClass()) {
            NoticeLog(made.notices, "broadcast_stations", station.id)
                .warn(Text::tr("The ERP of \"%1\" is that for an assumed HNMT. %2", station.name,
                               wish.emission->lacking));
        }
    }
    warnOfClassErp(wishes, made.notices);
    return made;
}

Bearings bearingsOn(const Grid& grid, Place site, Progress& progress)
{
    const PolarFrame frame(grid, site);
    Bearings bearings{largeArray<float>(grid.size(), 0), largeArray<float>(grid.size(), 0)};
    parallelFor(static_cast<std::size_t>(grid.rows), progress, [&](std::size_t row) {
        std::size_t cell = grid.index(0, static_cast<int>(row));
        for (const PolarFrame::Offset offset : frame.row(static_cast<int>(row))) {
            const auto degrees = static_cast<float>(toDegrees(offset.azimuth()));
            bearings.km[cell] = offset.km();
            bearings.azimuthDeg[cell++] = degrees < 0 ? degrees + 360 : degrees;
        }
    });
    return bearings;
}

std::vector<Nuisance> nuisancesOf(const BroadcastPlan& plan, const StationEmission& wanted, Disc disc, NoticeLog& log)
{
    std::vector<std::pair<double, Nuisance>> found;
    for (const BroadcastStation* other : neighboursOf(plan.project(), wanted.station)) {
        const auto protection = protectionOf(plan.rules(), wanted.station, *other);
        const Geodesic line = geodesic(other->place(), disc.centre);
        try {
            if (protection) {
                const EmissionPtr emission = plan.emission(other->id);
                const double excess =
                    strongestOnDisc(plan, *emission, line, disc) - (wanted.level.protectedDbuVm - protection->ratioDb);
                found.push_back({excess, {emission, *protection}});
            }
        } catch (const Error& error) {
            if (line.length.km() - disc.km <= plan.settings().searchKm) {
                log.warn(Text::tr("A neighbour is left out. %1", error.text()));
            }
        }
    }
    std::erase_if(found, [](const auto& each) { return each.first < -10; });
    std::ranges::stable_sort(found, std::greater(), [](const auto& each) { return each.first; });
    if (found.size() > mostNuisances) {
        log.warn(Text::tr("The map holds the %1 worst interferers, and leaves out %2 weaker ones.", mostNuisances,
                          found.size() - mostNuisances));
        found.resize(mostNuisances);
    }
    std::vector<Nuisance> nuisances;
    std::ranges::transform(found, std::back_inserter(nuisances), [](const auto& each) { return each.second; });
    return nuisances;
}

Figure leastField(Frequency frequency, double cnDb, double noiseFigureDb, double gainDbi, double lossDb)
{
    // kT0 is −113.98 dBm in 1 MHz, and an isotropic antenna in a field E takes E − 20·log(f) − 77.22 dBm.
    constexpr double bandwidthMHz = 39.0 / 7;
    return {-113.98 + 10 * std::log10(bandwidthMHz) + noiseFigureDb + cnDb + lossDb - gainDbi +
                20 * std::log10(frequency.mhz()) + 77.22,
            {"Emin = −113.98 + 10·log(B) + F + CN + L − G + 20·log(f) + 77.22",
             {{"B", bandwidthMHz, "MHz"},
              {"F", noiseFigureDb, "dB"},
              {"CN", cnDb, "dB"},
              {"L", lossDb, "dB"},
              {"G", gainDbi, "dBi"},
              {"f", frequency.mhz(), "MHz"}}},
            Text::tr("From thermal noise alone.")};
}

double locationQuantile(double percent)
{
    return -p1546::inverseNormal(percent / 100);
}

Text mapMethod(const Broadcasting& settings, const Source& source)
{
    const ModelSettings& model = source.loss->request.settings;
    return variesWithTime(settings.mapModel)
               ? Text::tr("%1, %2 % of time (%3 % for interferers), receiver at %4 m", source.loss->model->name(),
                          settings.wantedTimePercent, settings.interfererTimePercent, model.rxHeight.metres)
               : Text::tr("%1, receiver at %2 m", source.loss->model->name(), model.rxHeight.metres);
}

std::shared_ptr<const Census> censusOn(const Project& project, const Grid& grid, NoticeLog& log, Progress& progress)
{
    return std::make_shared<const Census>(
        project.land().populationFiles.empty() ? Census() : readCensus(project.land(), grid, log, progress));
}

Row broadcastInputs(const Project& project, const std::vector<const BroadcastStation*>& stations)
{
    Row inputs;
    addInputs(inputs, Kind::Land, &project.land());
    addInputs(inputs, Kind::Broadcasting, project.find<Broadcasting>({}));
    addInputs(inputs, Kind::BroadcastRules, &broadcastRulesOf(project));
    std::vector<const BroadcastStation*> all = stations;
    std::erase(all, nullptr);
    for (const BroadcastStation* station : std::vector(all)) {
        const std::vector<const BroadcastStation*> neighbours = neighboursOf(project, *station);
        all.insert(all.end(), neighbours.begin(), neighbours.end());
        all.push_back(project.find<BroadcastStation>(station->replaces));
    }
    std::set<const BroadcastStation*> seen{nullptr};
    for (const BroadcastStation* station : all) {
        if (seen.insert(station).second) {
            addInputs(inputs, Kind::BroadcastStation, station);
            if (!station->antenna.empty() || !station->feeder.empty()) {
                addInputs(inputs, Kind::Antenna, project.find<Antenna>(station->antenna));
                addInputs(inputs, Kind::Feeder, project.find<Feeder>(station->feeder));
            }
        }
    }
    return inputs;
}

} // namespace visada
