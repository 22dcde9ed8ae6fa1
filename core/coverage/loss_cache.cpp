#include "core/coverage/loss_cache.h"

#include "core/base/files.h"
#include "core/base/work_share.h"

#include <QDateTime>
#include <QFileInfo>

#include <algorithm>

namespace visada {
namespace {

constexpr std::size_t mostBytes = std::size_t{512} << 20;
constexpr std::size_t mostMaps = 200;
constexpr std::size_t mostDerived = 4;

Row valuesOf(const LossRequest& request)
{
    const ModelSettings& s = request.settings;
    Row key{{request.model}, request.siteGroundM ? Value{*request.siteGroundM} : Value{}};
    for (const double number : {s.site.lat,
                                s.site.lon,
                                s.frequency.mhz(),
                                s.txHeight.metres,
                                s.rxHeight.metres,
                                static_cast<double>(s.polarization),
                                s.timePercent,
                                s.locationPercent,
                                s.locationDeviationDb,
                                s.deltaN,
                                s.n0,
                                static_cast<double>(s.surroundings),
                                static_cast<double>(s.itmClimate),
                                s.permittivity,
                                s.conductivitySm,
                                s.situationPercent,
                                request.radius.km(),
                                request.lattice.latStep,
                                request.lattice.lonStep,
                                request.wedge.azimuthDeg,
                                request.wedge.halfWidthDeg,
                                static_cast<double>(s.warmSea),
                                static_cast<double>(s.negativeHeightByAngle)}) {
        key.push_back({number});
    }
    for (const std::optional<double>& gradient : s.p1546Gradients) {
        key.push_back(gradient ? Value{*gradient} : Value{});
    }
    if (s.calibration) {
        key.push_back({s.calibration->offsetDb});
        key.push_back({s.calibration->slopeDb});
        for (const double loss : s.calibration->clutterDb) {
            key.push_back({loss});
        }
    }
    return key;
}

/// The same on any machine, wherever the files lie.
std::string jobOf(const LossRequest& request)
{
    std::string job =
        request.model + (request.settings.p1546Table.empty() ? "" : readFile(request.settings.p1546Table));
    for (const Value& value : valuesOf(request)) {
        pack(job, std::holds_alternative<double>(value.data) ? value.number() : HUGE_VAL);
    }
    return digestOf(job);
}

Row keyOf(const LossRequest& request, const Land& land)
{
    Row key = valuesOf(request);
    const auto addFile = [&](const std::string& path) {
        key.push_back({path});
        key.push_back(
            {static_cast<double>(QFileInfo(QString::fromStdString(path)).lastModified().toMSecsSinceEpoch())});
    };
    addFile(request.settings.p1546Table);
    for (const Land::File& file : land.coverFiles) {
        addFile(file.path);
    }
    for (const char* field : {"classes", "sea_at_zero"}) {
        key.push_back(schemaOf(Kind::Land).field(field).get(static_cast<const Item*>(&land)));
    }
    return key;
}

/// Moves the entry to the front, as the last used. Null where there is none.
template <class T>
std::shared_ptr<T> useEntry(std::list<std::pair<Row, std::shared_ptr<T>>>& entries, const Row& key)
{
    const auto found = std::ranges::find_if(entries, [&](const auto& entry) { return entry.first == key; });
    if (found == entries.end()) {
        return nullptr;
    }
    entries.splice(entries.begin(), entries, found);
    return found->second;
}

} // namespace

std::shared_ptr<const LossMap> LossCache::find(const Row& key)
{
    const std::scoped_lock lock(m_mutex);
    return useEntry(m_maps, key);
}

std::shared_ptr<const void> LossCache::recall(const Row& key)
{
    const std::scoped_lock lock(m_mutex);
    return useEntry(m_derived, key);
}

void LossCache::remember(Row key, std::shared_ptr<const void> derived)
{
    const std::scoped_lock lock(m_mutex);
    m_derived.emplace_front(std::move(key), std::move(derived));
    m_derived.resize(std::min(m_derived.size(), mostDerived));
}

void LossCache::forgetDerived()
{
    const std::scoped_lock lock(m_mutex);
    m_derived.clear();
}

bool LossCache::has(const LossRequest& request, const Land& land)
{
    return find(keyOf(request, land)) != nullptr;
}

std::shared_ptr<const LossMap> LossCache::get(const LossRequest& request, const Land& land, Progress& progress)
{
    Row key = keyOf(request, land);
    if (auto known = find(key)) {
        return known;
    }
    auto map = std::make_shared<const LossMap>(
        computeLoss(request, *m_terrain, land, progress, m_share, m_share != nullptr ? jobOf(request) : std::string()));
    ++m_runs;
    const std::scoped_lock lock(m_mutex);
    m_maps.emplace_front(std::move(key), map);
    // A map that a layer still holds costs nothing to keep.
    std::size_t bytes = 0;
    std::size_t count = 0;
    m_maps.remove_if([&](const auto& entry) {
        if (entry.second.use_count() > 1) {
            return false;
        }
        bytes += entry.second->bytes();
        return bytes > mostBytes || ++count > mostMaps;
    });
    return map;
}

} // namespace visada
