#include "core/coverage/study.h"

#include "core/base/error.h"
#include "core/coverage/figures.h"
#include "core/geo/coordinates.h"

#include <algorithm>

namespace visada {
namespace {

std::vector<const Transmitter*> transmittersOf(const Project& project, const Coverage& settings)
{
    std::vector<const Transmitter*> chosen = project.all<Transmitter>();
    std::erase_if(chosen, [&](const Transmitter* each) {
        return !settings.transmitters.empty() &&
               std::ranges::count(settings.transmitters, each->id, &Coverage::Member::transmitter) == 0;
    });
    return chosen;
}

template <class Work>
auto naming(const Transmitter& transmitter, const Work& work)
{
    try {
        return work();
    } catch (const Error& error) {
        throw Error(Text::format("%1: %2", schemaOf(Kind::Transmitter).title(transmitter), error.text()));
    }
}

/// One loss map that a layer needs.
struct Need {
    std::size_t source = 0;
    bool interferes = false;
    LossRequest request;
};

std::vector<Need> needsOf(const Project& project, const Layer& layer, const Terrain& terrain)
{
    std::vector<Need> needs;
    for (std::size_t i = 0; i < layer.sources.size(); ++i) {
        const Transmitter& t = layer.sources[i].transmitter;
        needs.push_back({i, false, naming(t, [&] { return requestFor(project, layer.settings, t, terrain); })});
    }
    for (std::size_t i = 0; layer.settings.shows == Shows::CarrierToInterference && i < layer.sources.size(); ++i) {
        // An interferer does not stop at its own radius: it is followed over the whole area of its victims.
        LossRequest request = needs[i].request;
        double km = 0;
        for (std::size_t j = 0; j < layer.sources.size(); ++j) {
            if (shareChannel(layer.settings, layer.sources[i].transmitter, layer.sources[j].transmitter)) {
                const LossRequest& victim = needs[j].request;
                km = std::max(km,
                              geodesic(request.settings.site, victim.settings.site).length.km() + victim.radius.km());
            }
        }
        if (km > 0) {
            request.radius = Distance::fromKm(std::ceil(km + 1));
            request.settings.timePercent = layer.settings.interfererTimePercent;
            request.settings.locationPercent = 50;
            needs.push_back({i, true, request});
        }
    }
    std::optional<Grid> whole;
    for (const Need& need : needs) {
        const LossRequest& r = need.request;
        const Grid grid = naming(layer.sources[need.source].transmitter,
                                 [&] { return Grid::around(r.lattice, r.settings.site, r.radius); });
        if (!need.interferes) {
            whole = whole ? Grid::joined(*whole, grid) : grid;
        }
    }
    return needs;
}

/// Coarsens the requests to about a hundred cells along the longest radius. Returns whether that changes any.
bool coarsen(std::vector<Need>& needs)
{
    double km = 0;
    for (const Need& need : needs) {
        km = std::max(km, need.request.radius.km());
    }
    bool changed = false;
    for (Need& need : needs) {
        Lattice& lattice = need.request.lattice;
        const double factor = std::ceil(km / 100 / (lattice.latStep * 111));
        lattice.latStep *= factor;
        lattice.lonStep *= factor;
        changed = changed || factor > 1;
    }
    return changed;
}

void propagate(const Project& project, Layer& layer, LossCache& cache, Detail detail, Progress& progress)
{
    for (const Transmitter* transmitter : transmittersOf(project, layer.settings)) {
        const auto* antenna = project.find<Antenna>(transmitter->antenna);
        const Frequency frequency = Frequency::fromMHz(transmitter->frequencyMHz);
        layer.sources.push_back(sourceOf(project, *transmitter));
        if (antenna != nullptr && !antenna->covers(frequency)) {
            NoticeLog(layer.result.notices, "transmitters", transmitter->id)
                .warn(Text::tr("%1: the antenna \"%2\" is not made for %3 MHz.", transmitter->name, antenna->name,
                               frequency.mhz()),
                      "antenna");
        }
    }
    if (layer.sources.empty()) {
        throw Error(Text::tr("The project has no transmitter."));
    }
    std::vector<Need> needs = needsOf(project, layer, cache.terrain());
    layer.preview = detail == Detail::Quick &&
                    !std::ranges::all_of(needs, [&](const Need& n) { return cache.has(n.request, project.land()); }) &&
                    coarsen(needs);
    for (std::size_t i = 0; i < needs.size(); ++i) {
        const auto count = static_cast<double>(needs.size());
        Progress part(progress, static_cast<double>(i) / count, static_cast<double>(i + 1) / count);
        Source& source = layer.sources[needs[i].source];
        (needs[i].interferes ? source.asInterferer : source.loss) =
            naming(source.transmitter, [&] { return cache.get(needs[i].request, project.land(), part); });
    }
}

void takeOperands(const Project& project, Layer& layer, LossCache& cache, Detail detail, Progress& progress)
{
    const auto* first = project.find<Coverage>(layer.settings.first);
    const auto* second = project.find<Coverage>(layer.settings.second);
    if (first == nullptr || second == nullptr || first->shows != second->shows ||
        (first->shows > Shows::Loss && first->shows != Shows::CarrierToInterference)) {
        throw Error(
            Text::tr("A difference needs two layers that both show field strength, received power, loss or C/I."));
    }
    for (const Coverage* operand : {first, second}) {
        const double start = layer.operands.empty() ? 0 : 0.5;
        Progress half(progress, start, start + 0.5);
        layer.operands.push_back(studyLayer(project, operand->id, cache, detail, half));
        layer.preview = layer.preview || layer.operands.back()->preview;
    }
}

/// Adds each notice that is not there yet.
void addNew(Notices& into, const Notices& notices)
{
    for (const Notice& notice : notices) {
        if (std::ranges::count(into, notice.text, &Notice::text) == 0) {
            into.push_back(notice);
        }
    }
}

void gatherNotices(Layer& layer, NoticeLog& log)
{
    if (layer.illustrative) {
        log.warn(Text::tr("Made on illustrative terrain: not for construction or filing."));
    }
    if (const Coverage& c = layer.settings; c.shows < Shows::Difference && c.shows != Shows::LineOfSight &&
                                            c.calibratedModel != "none" && c.calibratedModel != c.model) {
        log.warn(Text::tr("The calibration was made for another model, and is not applied."), "calibrated_model");
    }
    for (const std::shared_ptr<const Layer>& operand : layer.operands) {
        for (Notice notice : operand->result.notices) {
            const bool shared = std::ranges::all_of(layer.operands, [&](const std::shared_ptr<const Layer>& each) {
                return std::ranges::count(each->result.notices, notice.text, &Notice::text) > 0;
            });
            notice.text = shared ? notice.text : Text::format("%1: %2", operand->settings.name, notice.text);
            addNew(layer.result.notices, {notice});
        }
    }
    DoubtfulTiles tiles; // The sources' lists overlap, so they are reported as one.
    for (const Source& source : layer.sources) {
        for (const LossMap* map : {source.loss.get(), source.asInterferer.get()}) {
            if (map != nullptr) {
                addTiles(tiles, map->ground.tiles);
                Notices others = map->ground.notices;
                std::erase_if(others, [](const Notice& notice) { return notice.topic == tilesTopic; });
                addNew(layer.result.notices, others);
                log.addAll(Severity::Warning, map->warnings);
            }
        }
        if (layer.settings.shows == Shows::CarrierToInterference && !source.asInterferer) {
            log.note(Text::tr("No other transmitter shares the channel of \"%1\", so its area has no C/I.",
                              source.transmitter.name));
        }
    }
    // A study's sources reach beyond its map, where a gap does no harm.
    if (layer.meaning && std::ranges::find(layer.service, Service::NotComputed) == layer.service.end()) {
        tiles.erase(Ground::Missing);
        tiles.erase(Ground::Void);
    }
    warnOfTiles(tiles, layer.result.notices);
}

/// Warns where the edge of the computed area, and not the signal, ends the coverage or a contour.
void checkRim(const Layer& layer, NoticeLog& log)
{
    const Grid& grid = layer.grid;
    const auto stride = static_cast<std::size_t>(grid.columns);
    const double sign = layer.settings.shows == Shows::Loss ? -1 : 1;
    double rim = 0;
    double covered = 0;
    double strongest = -HUGE_VAL;
    for (std::size_t cell = stride; cell + stride < grid.size(); ++cell) {
        const Service* at = &layer.service[cell];
        if (*at >= Service::Uncovered && std::min({at[-1], at[1], *(at - stride), at[stride]}) == Service::Beyond) {
            rim += 1;
            covered += *at == Service::Covered ? 1 : 0;
            strongest = std::max(strongest, sign * layer.values[cell]);
        }
    }
    if (covered > 0 && layer.operands.empty() && layer.settings.shows != Shows::Caused) {
        log.warn(Text::tr("%1 % of the map's rim is still covered, so the coverage goes on beyond the radius and is "
                          "counted only within it.",
                          Num{100 * covered / rim, -2}));
    }
    for (const Coverage::Level& contour : layer.settings.contours) {
        if (layer.settings.shows <= Shows::Loss && strongest >= sign * contour.level) {
            log.warn(Text::tr("The contour of %1 %2 is not reached within the radius in some directions.",
                              contour.level, layer.unit()),
                     "contours");
        }
    }
}

Table transmitterTable(const Project& project, const Layer& layer)
{
    Table table{"transmitters",
                Text::tr("Transmitters"),
                {{"name", Text::tr("Name")},
                 {"place", Text::tr("Place")},
                 {"height_m", Text::tr("Antenna above ground"), "m", 1},
                 {"altitude_m", Text::tr("Antenna above sea"), "m", 1},
                 {"frequency_mhz", Text::tr("Frequency"), "MHz", -7},
                 {"polarization", Text::tr("Pol.")},
                 {"erp_kw", Text::tr("ERP"), "kW", -4},
                 {"eirp_dbm", Text::tr("EIRP"), "dBm", 2},
                 {"radius_km", Text::tr("Radius"), "km", -4},
                 {"antenna", Text::tr("Antenna")}}};
    for (const Source& source : layer.sources) {
        const Transmitter& t = source.transmitter;
        const auto* antenna = project.find<Antenna>(t.antenna);
        const Text bare = source.isDirective() ? Text::tr("ERP by radial") : Text::tr("no pattern");
        table.rows.push_back(
            {Figure::named(t.name),
             Figure::named(placeText(source.loss->request.settings.site)),
             {t.heightM},
             {source.loss->siteGroundM + t.heightM},
             {t.frequencyMHz},
             Figure::named(std::string(letter(t.polarization))),
             {t.erpKw},
             {t.eirp().value, {"EIRP = 10·log(P) + 62.15", {{"P", t.erpKw, "kW"}}}},
             {t.radiusKm},
             Figure::named(antenna == nullptr
                               ? bare
                               : Text::tr("%1 at %2°, tilt %3° electrical, %4° mechanical", antenna->name, t.azimuthDeg,
                                          t.electricalTiltDeg, t.mechanicalTiltDeg))});
    }
    return table;
}

} // namespace

Source sourceOf(const Project& project, const Transmitter& transmitter)
{
    const auto* antenna = project.find<Antenna>(transmitter.antenna);
    const Frequency frequency = Frequency::fromMHz(transmitter.frequencyMHz);
    return {transmitter, antenna != nullptr ? std::optional(antenna->pattern(frequency)) : std::nullopt};
}

LossRequest requestFor(const Project& project, const Coverage& c, const Transmitter& t, const Terrain& terrain)
{
    const auto* station = project.find<Station>(t.station);
    if (station == nullptr) {
        throw Error(Text::tr("it has no station."));
    }
    ModelSettings settings{
        station->place(), Frequency::fromMHz(t.frequencyMHz), {t.heightM}, {c.rxHeightM}, t.polarization};
    settings.deltaN = c.deltaN;
    if (c.shows != Shows::LineOfSight) {
        settings.timePercent = c.timePercent;
        settings.locationPercent = c.locationPercent;
        settings.locationDeviationDb = c.locationDeviationDb;
        settings.n0 = c.n0;
        if (c.model.find("hata") != std::string::npos) {
            const bool unknown = c.surroundings == Surroundings::FromCover && project.land().coverFiles.empty();
            settings.surroundings = unknown ? Surroundings::Urban : c.surroundings;
        }
        settings.itmClimate = c.itmClimate;
        settings.permittivity = c.permittivity;
        settings.conductivitySm = c.conductivitySm;
        settings.situationPercent = c.situationPercent;
        settings.p1546Table = c.model == "p1546" ? c.p1546Table : "";
        settings.warmSea = c.warmSea;
        settings.negativeHeightByAngle = c.negativeHeightByAngle;
        settings.p1546Gradients = {c.gradient1, c.gradient10, c.gradient50};
        if (c.calibratedModel == c.model) {
            Calibration& calibration = settings.calibration.emplace(Calibration{c.offsetDb, c.slopeDb});
            for (const Coverage::ClutterLoss& row : c.clutterLosses) {
                calibration.clutterDb.at(static_cast<std::size_t>(row.cover)) += row.lossDb;
            }
        }
    }
    return {c.shows == Shows::LineOfSight ? "free-space" : c.model, settings, station->groundM,
            Distance::fromKm(t.radiusKm), terrain.lattice(station->place())};
}

void addInputs(Row& inputs, Kind kind, const Item* item)
{
    for (const Field& field : schemaOf(kind).fields) {
        const bool look = field.key == "visible" || field.key == "opacity_percent" || field.key == "colours";
        inputs.push_back(item == nullptr || look ? Value{} : field.get(item));
    }
}

std::shared_ptr<const Layer> studyLayer(const Project& project, const Id& id, LossCache& cache, Detail detail,
                                        Progress& progress)
{
    auto made = std::make_shared<Layer>(Layer{static_cast<const Coverage&>(project.existing({Kind::Coverage, id}))});
    Layer& layer = *made;
    layer.illustrative = cache.terrain().isIllustrative();
    layer.result.title = layer.settings.name;
    Progress propagating(progress, 0, 0.9);
    (layer.settings.shows == Shows::Difference ? takeOperands : propagate)(project, layer, cache, detail, propagating);
    Progress composing(progress, 0.9, 1);
    compose(layer, composing);
    const auto census = [&](NoticeLog& log) {
        const bool peopled = layer.operands.empty() && !project.land().populationFiles.empty();
        return std::make_shared<const Census>(peopled ? readCensus(project.land(), layer.grid, log, progress)
                                                      : Census());
    };
    finishLayer(project, layer, census, progress);
    return made;
}

void finishLayer(const Project& project, Layer& layer,
                 const std::function<std::shared_ptr<const Census>(NoticeLog&)>& census, Progress& progress)
{
    layer.contours = traceContours(layer, progress);
    if (layer.preview) {
        return;
    }
    NoticeLog log(layer.result.notices, "coverages", layer.settings.id);
    gatherNotices(layer, log);
    Notices ofLand;
    NoticeLog landLog(ofLand, "land", {});
    Progress counting(progress, 1, 1);
    parallelFor(2, counting, [&](std::size_t task) {
        if (task == 0) {
            checkRim(layer, log);
        } else {
            addFigures(layer, *census(landLog), landLog);
        }
    });
    addNew(layer.result.notices, ofLand);
    if (!layer.sources.empty()) {
        layer.result.tables.insert(layer.result.tables.begin(), transmitterTable(project, layer));
    }
}

Row layerInputs(const Project& project, const Id& id)
{
    Row inputs;
    addInputs(inputs, Kind::Land, &project.land());
    std::vector<const Coverage*> layers{project.find<Coverage>(id)};
    if (const Coverage* own = layers.front(); own != nullptr && own->shows == Shows::Difference) {
        layers.insert(layers.end(), {project.find<Coverage>(own->first), project.find<Coverage>(own->second)});
    }
    for (const Coverage* layer : layers) {
        addInputs(inputs, Kind::Coverage, layer);
        for (const Transmitter* t :
             layer != nullptr ? transmittersOf(project, *layer) : std::vector<const Transmitter*>()) {
            addInputs(inputs, Kind::Transmitter, t);
            addInputs(inputs, Kind::Station, project.find<Station>(t->station));
            addInputs(inputs, Kind::Antenna, project.find<Antenna>(t->antenna));
        }
    }
    return inputs;
}

} // namespace visada
