#include "core/sfn/scene.h"

#include "core/base/error.h"
#include "core/base/large_arrays.h"
#include "core/coverage/figures.h"
#include "core/sfn/isdbt.h"

#include <algorithm>

namespace visada::sfn {
namespace {

/// Places to a task; a multiple of placeBlock.
constexpr std::size_t chunk = 8192;
/// The most cells times signals, each of which takes up to 16 bytes.
constexpr double mostSignalCells = 150e6;

std::size_t chunksOf(std::size_t places)
{
    return (places + chunk - 1) / chunk;
}

Disc discOf(const Sfn& network, const std::vector<EmissionPtr>& members)
{
    const Place first = members.front()->station.place();
    double south = first.lat;
    double north = first.lat;
    double west = 0;
    double east = 0;
    for (const EmissionPtr& member : members) {
        const double lon = wrapLongitude(member->station.lon - first.lon);
        south = std::min(south, member->station.lat);
        north = std::max(north, member->station.lat);
        west = std::min(west, lon);
        east = std::max(east, lon);
    }
    Disc disc{{(south + north) / 2, wrapLongitude(first.lon + (west + east) / 2)}};
    for (const EmissionPtr& member : members) {
        disc.km = std::max(disc.km, geodesic(disc.centre, member->station.place()).length.km() +
                                        member->protectedArea.longestKm());
    }
    disc.km = network.radiusKm.value_or(std::ceil(disc.km));
    return disc;
}

Signal signalOf(Scene& scene, const Source& source, double offsetDb, bool member, Progress& progress)
{
    Bearings bearings = bearingsOn(scene.grid, source.loss->request.settings.site, progress);
    Signal signal{fieldsOn(scene.grid, source, progress), std::move(bearings.azimuthDeg)};
    for (std::size_t cell = 0; cell < scene.known.size(); ++cell) {
        float& level = signal.levelDb[cell];
        scene.known[cell] = std::isnan(level) ? std::min(scene.known[cell], Service::NotComputed) : scene.known[cell];
        level = std::isfinite(level) ? level + static_cast<float>(offsetDb) : -200;
        bearings.km[cell] /= static_cast<float>(isdbt::kmPerUs);
    }
    if (member) {
        signal.travelUs = std::move(bearings.km);
    }
    for (std::vector<float>* values : {&signal.levelDb, &signal.azimuthDeg, &signal.travelUs}) {
        values->resize(paddedPlaces(values->size()));
    }
    return signal;
}

/// A station that a member replaces, or another proposal for that one, is not on the air with the network.
bool isSuperseded(const BroadcastStation& other, const CheckedSfn& sfn)
{
    return std::ranges::any_of(sfn.stations, [&](const BroadcastStation& member) {
        return member.proposed && !member.replaces.empty() &&
               (other.id == member.replaces || (other.proposed && other.replaces == member.replaces));
    });
}

Scene makeScene(const Project& project, const CheckedSfn& sfn, LossCache& cache, Detail detail, Progress& progress)
{
    const BroadcastPlan plan(project, cache.terrain());
    std::vector<EmissionPtr> members;
    std::ranges::transform(sfn.stations, std::back_inserter(members),
                           [&](const BroadcastStation& s) { return plan.describeFully(s); });
    const Disc disc = discOf(sfn.network, members);
    Scene scene;
    NoticeLog log(scene.notices, "sfn_networks", sfn.network.id);
    std::vector<Nuisance> nuisances = nuisancesOf(plan, *members.front(), disc, log);
    std::erase_if(nuisances, [&](const Nuisance& n) { return isSuperseded(n.emission->station, sfn); });
    std::vector<FieldWish> wishes;
    std::ranges::transform(members, std::back_inserter(wishes),
                           [&](const EmissionPtr& member) { return FieldWish{member, disc}; });
    std::ranges::transform(nuisances, std::back_inserter(wishes),
                           [&](const Nuisance& n) { return FieldWish{n.emission, disc, true}; });
    const auto cells = static_cast<double>(
        Grid::around(plan.terrain().lattice(disc.centre), disc.centre, Distance::fromKm(disc.km)).size());
    if (cells * static_cast<double>(wishes.size()) > mostSignalCells) {
        throw Error(Text::tr("The map needs %1 signals in %2 million cells; their product may be %3 million at the "
                             "most. Use a smaller radius.",
                             wishes.size(), Num{cells / 1e6, 1}, mostSignalCells / 1e6));
    }
    Progress propagating(progress, 0, 0.9);
    const Propagated made = propagateOver(plan, sfn.receiver, wishes, cache, detail, propagating);
    scene.notices.insert(scene.notices.end(), made.notices.begin(), made.notices.end());
    scene.preview = made.preview;
    scene.radiusKm = disc.km;
    scene.grid = Grid::around(made.lattice, disc.centre, Distance::fromKm(disc.km));
    scene.arrivals.places = scene.grid.size();

    Progress laying(progress, 0.9, 0.9);
    for (const float km : bearingsOn(scene.grid, disc.centre, laying).km) {
        scene.known.push_back(km <= disc.km ? Service::Uncovered : Service::Beyond);
    }
    const double noise = sfn.fieldFor(0).value;
    const auto own = protectionOf(plan.rules(), sfn.stations.front(), sfn.stations.front());
    for (std::size_t i = 0; i < wishes.size(); ++i) {
        const std::optional<Source>& source = made.sources[i];
        if (source && i < members.size()) {
            scene.arrivals.members.push_back(signalOf(scene, *source, -noise, true, laying));
        } else if (source) {
            const double weight = nuisances[i - members.size()].protection.ratioDb -
                                  (own ? own->ratioDb : sfn.requiredCn(sfn.plannedTier).value);
            scene.arrivals.outsiders.push_back(signalOf(scene, *source, weight - noise, false, laying));
        }
        if (source) {
            scene.sources.push_back(*source);
        }
    }
    NoticeLog landLog(scene.notices, "land", {});
    scene.census = scene.preview ? std::make_shared<const Census>() : censusOn(project, scene.grid, landLog, laying);
    scene.people = peoplePerCell(scene.grid, *scene.census);
    return scene;
}

} // namespace

std::shared_ptr<const Scene> sceneOf(const Project& project, const CheckedSfn& sfn, LossCache& cache, Detail detail,
                                     Progress& progress)
{
    std::vector<const BroadcastStation*> stations;
    std::ranges::transform(sfn.stations, std::back_inserter(stations),
                           [&](const BroadcastStation& s) { return project.find<BroadcastStation>(s.id); });
    Row key = broadcastInputs(project, stations);
    key.push_back({"scene of " + sfn.network.id});
    for (const double number : {sfn.receiver.rxHeightM, sfn.fieldFor(0).value, sfn.network.radiusKm.value_or(0),
                                static_cast<double>(stations.size())}) {
        key.push_back({number});
    }
    if (const std::shared_ptr<const void> known = cache.recall(key)) {
        return std::static_pointer_cast<const Scene>(known);
    }
    auto scene = std::make_shared<Scene>(makeScene(project, sfn, cache, detail, progress));
    if (!scene->preview) {
        scene->key = key;
        cache.remember(std::move(key), scene);
    }
    return scene;
}

std::shared_ptr<const Received> receivedIn(const Scene& scene, const Receiver& receiver, LossCache& cache,
                                           Progress& progress)
{
    Row key = scene.key;
    for (const double number :
         {receiver.requiredDb, receiver.echoRiseDb, receiver.quantile, receiver.antenna.discriminationDb}) {
        key.push_back({number});
    }
    for (const float trim : receiver.trimsDb) {
        key.push_back({static_cast<double>(trim)});
    }
    if (const std::shared_ptr<const void> known = scene.preview ? nullptr : cache.recall(key)) {
        return std::static_pointer_cast<const Received>(known);
    }
    auto received = std::make_shared<Received>(roomFor(scene.arrivals));
    parallelFor(chunksOf(scene.arrivals.places), progress, [&](std::size_t i) {
        receive(scene.arrivals, receiver, i * chunk, std::min(scene.arrivals.places, (i + 1) * chunk), *received);
    });
    if (!scene.preview) {
        cache.remember(std::move(key), received);
    }
    return received;
}

void measureCells(const Scene& scene, const Received& received, const Receiver& receiver, Measure what,
                  std::vector<float>& values, std::vector<Service>& service, Progress& progress)
{
    values = largeArray<float>(scene.arrivals.places, NAN);
    service = scene.known;
    parallelFor(chunksOf(values.size()), progress, [&](std::size_t i) {
        std::array<float, placeBlock> found{};
        std::array<float, placeBlock> margins{};
        for (std::size_t first = i * chunk; first < std::min(values.size(), (i + 1) * chunk); first += placeBlock) {
            const std::span cells = std::span(service).subspan(first, std::min(placeBlock, values.size() - first));
            if (std::ranges::find(cells, Service::Uncovered) == cells.end()) {
                continue;
            }
            measure(scene.arrivals, received, receiver, what, first, first + cells.size(), found.data(),
                    margins.data());
            for (std::size_t k = 0; k < cells.size(); ++k) {
                const bool known = cells[k] == Service::Uncovered;
                values[first + k] = known ? found[k] : NAN;
                cells[k] = known && margins[k] >= 0 ? Service::Covered : cells[k];
            }
        }
    });
}

std::vector<Text> fateNames()
{
    return {Text::tr("Served"), Text::tr("Lost to its own echoes"), Text::tr("Lost to other stations"),
            Text::tr("Limited by noise")};
}

} // namespace visada::sfn
