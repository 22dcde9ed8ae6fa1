#include "core/coverage/probe.h"

#include "core/base/error.h"
#include "core/coverage/models.h"
#include "core/coverage/path_figure.h"
#include "core/geo/coordinates.h"

#include <algorithm>

namespace visada {
namespace {

struct ProbedPath {
    const Source* source = nullptr;
    double field = 0;
    Section levels;
    PathLoss loss;
    ProfileFigure figure;
    std::array<Place, 2> ends;
};

ProbedPath follow(const Layer& layer, const Source& source, const LossMap& map, const Terrain& terrain, Place place)
{
    const ModelSettings& settings = map.request.settings;
    const Geodesic line = geodesic(settings.site, place);
    const LandProfile profile = profileTo(map, terrain, place, longestStepFor(map.request.model));
    const auto [elevation, hidden] = departureOf(settings, profile.points);
    const double gain = source.relativeGain({line.azimuthAbDeg, elevation}).value;
    const double eirp = source.transmitter.eirp().value;

    ProbedPath path{&source, 0, {}, map.model->path(profile, line.azimuthAbDeg)};
    path.figure = pathFigure(source.transmitter.name, settings, profile.points, path.loss);
    path.ends = {settings.site, place};
    const double loss = path.loss.basicLoss.value;
    path.field = source.losslessField() + gain - loss;
    Section& s = path.levels;
    s.title = Text::tr("From %1", source.transmitter.name);
    s.add({"field_dbuvm", Text::tr("Field strength"), "dBµV/m"}, Figure{path.field,
                                                                        {"E = C + 10·log(P) + G − Lb + 20·log(f)",
                                                                         {{"C", map.model->fieldConstant(), "dB"},
                                                                          {"P", source.transmitter.erpKw, "kW"},
                                                                          {"G", gain, "dB"},
                                                                          {"Lb", loss, "dB"},
                                                                          {"f", settings.frequency.mhz(), "MHz"}}}});
    const double rxGain = layer.settings.shows == Shows::Power ? layer.settings.rxGainDbi : 0;
    s.add({"received_dbm", Text::tr("Received power"), "dBm"},
          Figure{eirp + gain - loss + rxGain,
                 {"Pr = EIRP + G − Lb + Gr",
                  {{"EIRP", eirp, "dBm"}, {"G", gain, "dB"}, {"Lb", loss, "dB"}, {"Gr", rxGain, "dBi"}}}});
    s.add({"basic_loss_db", Text::tr("Basic loss"), "dB"}, Figure{.value = loss, .note = map.model->name()});
    s.add({"eirp_dbm", Text::tr("EIRP"), "dBm"},
          Figure{eirp, {"EIRP = 10·log(P) + 62.15", {{"P", source.transmitter.erpKw, "kW"}}}});
    s.add({"pattern_db", Text::tr("Pattern, below its peak"), "dB"},
          Figure{.value = gain, .note = Text::tr("At the azimuth and the angle of departure.")});
    s.add({"distance_km", Text::tr("Distance"), "km", 3}, Figure{.value = line.length.km(), .note = placeText(place)});
    s.add({"azimuth_deg", Text::tr("Azimuth (true)"), "°"},
          Figure{.value = line.azimuthAbDeg, .note = placeText(place)});
    s.add(
        {"departure_deg", Text::tr("Angle of departure"), "°", 3},
        Figure{.value = elevation, .note = Text::tr("To the receiver, or to the horizon that hides it; up positive.")});
    s.add({"line_of_sight", Text::tr("Line of sight")},
          Figure::named(hidden ? Text::tr("out of sight") : Text::tr("in sight")));
    return path;
}

void addPath(Result& result, ProbedPath path, const std::string& key, const Layer& layer)
{
    path.levels.key = key;
    path.loss.working.key = key + "_working";
    result.sections.push_back(std::move(path.levels));
    result.sections.push_back(std::move(path.loss.working));
    NoticeLog(result.notices, "coverages", layer.settings.id).addAll(Severity::Warning, path.loss.warnings);
    if (!result.profile) {
        path.figure.illustrative = layer.illustrative;
        result.profile = std::move(path.figure);
        result.shapes.push_back({MapShape::Role::Line, placesAlong(path.ends[0], path.ends[1], 16)});
    }
}

void addPaths(Result& result, const Layer& layer, const Terrain& terrain, Place place, const std::string& key)
{
    std::vector<ProbedPath> paths;
    for (const Source& source : layer.sources) {
        const auto cell = source.loss->ground.grid.indexOf(place);
        if (cell && source.loss->sight[*cell] != Sight::Beyond) {
            paths.push_back(follow(layer, source, *source.loss, terrain, place));
        }
    }
    if (paths.empty()) {
        throw Error(Text::tr("%1 lies beyond the radius of the layer.", placeText(place)));
    }
    const auto best = std::ranges::max_element(paths, {}, [&](const ProbedPath& path) {
        return layer.settings.shows == Shows::Loss ? -path.loss.basicLoss.value : path.field;
    });
    addPath(result, *best, key, layer);
    double interference = 0;
    int count = 0;
    for (const Source& source : layer.sources) {
        if (source.asInterferer && shareChannel(layer.settings, source.transmitter, best->source->transmitter)) {
            ProbedPath path = follow(layer, source, *source.asInterferer, terrain, place);
            path.levels.title = Text::tr("Interference from %1", source.transmitter.name);
            interference += Db{path.field}.ratio();
            addPath(result, std::move(path), key + "_interferer_" + std::to_string(++count), layer);
        }
    }
    if (count > 0) {
        const double sum = Db::fromRatio(interference).value;
        result.sections.front().add({key + "_c_to_i_db", std::string("C/I"), "dB"},
                                    Figure{best->field - sum,
                                           {"C/I = C − I", {{"C", best->field, "dBµV/m"}, {"I", sum, "dBµV/m"}}},
                                           Text::tr("The interferers add in power.")});
    }
}

} // namespace

Departure departureOf(const ModelSettings& settings, const Profile& profile)
{
    const double antenna = profile.front().groundM + settings.txHeight.metres;
    const auto slopeTo = [&](double km, double metres) {
        return (metres - antenna) / (1000 * km) - km / (2 * settings.k() * earthRadiusKm);
    };
    const double direct = slopeTo(profile.back().km, profile.back().groundM + settings.rxHeight.metres);
    double steepest = direct;
    for (const ProfilePoint& point : std::span(profile).subspan(1, profile.size() - 2)) {
        steepest = std::max(steepest, slopeTo(point.km, point.topM()));
    }
    return {toDegrees(std::atan(steepest)), steepest > direct};
}

LandProfile profileTo(const LossMap& map, const Terrain& terrain, Place place, Distance longestStep)
{
    const Place site = map.request.settings.site;
    LandProfile profile = LandProfile::inland(sampleProfile(terrain, site, place, longestStep).points);
    profile.points.front().groundM = map.siteGroundM;
    const std::vector<Place> places = placesAlong(site, place, static_cast<int>(profile.points.size()) - 1);
    for (std::size_t i = 0; i < places.size(); ++i) {
        const GroundGrid::Top top = map.ground.topAt(places[i]);
        profile.points[i].clutterM = top.clutterM;
        profile.cover[i] = top.cover;
        profile.zones[i] = top.zone;
    }
    return profile;
}

void addSourcePath(Result& result, const Layer& layer, const Source& source, const Terrain& terrain, Place place,
                   const std::string& key)
{
    addPath(result, follow(layer, source, *source.loss, terrain, place), key, layer);
}

Result probe(const Layer& layer, const Terrain& terrain, Place place)
{
    Result result{Text::format("%1 (%2)", placeText(place), layer.settings.name)};
    Section here{"place", placeText(place)};
    Figure shown = Figure::named(layer.valueAt(place));
    shown.note = Text::tr("The map holds one value for each cell, from the nearest radial. The paths below run to the "
                          "very place, so they can differ from it.");
    here.add({"map_value", Text::tr("On the map")}, shown);
    result.sections.push_back(std::move(here));
    if (layer.meaning) {
        const Result more = layer.meaning->explain(layer, terrain, place);
        result.sections.insert(result.sections.end(), more.sections.begin(), more.sections.end());
        return {result.title, more.verdict, result.sections, more.tables, more.charts,
                more.profile, {},           more.notices,    more.shapes};
    }
    if (layer.operands.empty()) {
        addPaths(result, layer, terrain, place, "path");
    } else {
        addPaths(result, *layer.operands.front(), terrain, place, "first");
        addPaths(result, *layer.operands.back(), terrain, place, "second");
    }
    return result;
}

} // namespace visada
