#include "core/drive/predictions.h"

#include "core/base/error.h"
#include "core/coverage/models.h"
#include "core/coverage/probe.h"
#include "core/coverage/study.h"

#include <algorithm>
#include <map>

namespace visada::drive {
namespace {

using Square = std::pair<long, long>;

Square squareOf(Place site, Place place, double sideM)
{
    const double perDegree = roughMetresPerDegree / sideM;
    return {std::lround(std::floor((place.lat - site.lat) * perDegree)),
            std::lround(std::floor(wrapLongitude(place.lon - site.lon) * std::cos(toRadians(site.lat)) * perDegree))};
}

Sample averaged(std::vector<DriveTest::Reading> readings, Place site)
{
    std::ranges::sort(readings, {}, &DriveTest::Reading::level);
    const auto count = static_cast<double>(readings.size());
    Place mean{readings.front().lat, readings.front().lon};
    for (const DriveTest::Reading& reading : std::span(readings).subspan(1)) {
        mean.lat += (reading.lat - readings.front().lat) / count;
        mean.lon += wrapLongitude(reading.lon - readings.front().lon) / count;
    }
    return {mean, (readings[readings.size() / 2].level + readings[(readings.size() - 1) / 2].level) / 2,
            readings.size(), geodesic(site, mean).length.km()};
}

std::vector<Sample> samplesOf(const DriveTest& test, Place site, double radiusKm, NoticeLog& log)
{
    std::map<Square, std::vector<DriveTest::Reading>> squares;
    std::array<std::size_t, 3> leftOut{};
    for (const DriveTest::Reading& reading : test.readings) {
        const Place place{reading.lat, reading.lon};
        const double km = geodesic(site, place).length.km();
        const std::array why{test.floor && reading.level <= *test.floor, (km < test.nearestKm), (km > radiusKm)};
        if (const auto* reason = std::ranges::find(why, true); reason != why.end()) {
            ++leftOut.at(static_cast<std::size_t>(reason - why.begin()));
        } else {
            squares[test.squareM >= 1 ? squareOf(site, place, test.squareM)
                                      : Square(&reading - test.readings.data(), 0)]
                .push_back(reading);
        }
    }
    if (leftOut[0] > 0) {
        log.warn(
            Text::tr(
                "Readings at the receiver's floor are left out (%1), which makes the weak end look better than it is.",
                leftOut[0]),
            "floor");
    }
    if (leftOut[1] > 0) {
        log.note(Text::tr("Readings nearer than %1 km are left out: %2.", test.nearestKm, leftOut[1]), "nearest_km");
    }
    if (leftOut[2] > 0) {
        log.warn(Text::tr("Readings beyond the transmitter's radius of %1 km are left out: %2.", radiusKm, leftOut[2]),
                 "transmitter");
    }
    if (squares.size() > mostSamples) {
        throw Error(Text::tr("It has %1 points, and the limit is %2. Choose a larger averaging square.", squares.size(),
                             mostSamples));
    }
    std::vector<Sample> samples;
    samples.reserve(squares.size());
    for (const auto& [square, readings] : squares) {
        samples.push_back(averaged(readings, site));
    }
    return samples;
}

/// Neighbouring points share their shadows, so whole blocks are held out together: the largest, up to 1 km, that
/// give each fold four. Returns their side.
double dealFolds(std::vector<Sample>& samples, Place site)
{
    std::map<Square, std::size_t> blocks;
    double sideM = 2000;
    while (blocks.size() < std::min(4 * foldCount, samples.size()) && sideM > 10) {
        sideM /= 2;
        blocks.clear();
        std::ranges::for_each(samples, [&](const Sample& sample) { blocks[squareOf(site, sample.place, sideM)] = 0; });
    }
    std::size_t dealt = 0;
    for (auto& [square, fold] : blocks) {
        fold = dealt++ % foldCount;
    }
    std::ranges::for_each(samples, [&](Sample& sample) { sample.fold = blocks[squareOf(site, sample.place, sideM)]; });
    return sideM / 1000;
}

/// The models with their names and warnings. One that refuses the settings is left out, unless it is the test's own.
std::vector<ModelPtr> addModels(Predictions& out, const Project& project, const DriveTest& test,
                                const Transmitter& transmitter, const Terrain& terrain, NoticeLog& log)
{
    std::vector<ModelPtr> models;
    Coverage layer = layerOf(test);
    for (const Choice& choice : modelChoices()) {
        layer.model = choice.key;
        if (choice.key == "physical-optics" && choice.key != test.model && out.samples.size() > mostMarched) {
            log.note(
                Text::tr("Physical optics is slow, and beyond %1 points is compared only as the model to calibrate.",
                         mostMarched),
                "model");
            continue;
        }
        try {
            const ModelPtr model = makeModel(choice.key, requestFor(project, layer, transmitter, terrain).settings);
            out.models.push_back({choice.key, choice.label, std::vector<double>(out.samples.size(), NAN),
                                  model->warnings(out.site->request.radius)});
            models.push_back(model);
        } catch (const Error& error) {
            if (choice.key == test.model) {
                throw;
            }
            log.note(Text::tr("%1 is not compared. %2", choice.label, error.text()));
        }
    }
    return models;
}

void predictAll(Predictions& out, const std::vector<ModelPtr>& models, const Source& source, const DriveTest& test,
                const Terrain& terrain, Progress& progress)
{
    const Transmitter& transmitter = source.transmitter;
    const ModelSettings& settings = out.site->request.settings;
    parallelFor(out.samples.size(), progress, [&](std::size_t i) {
        Sample& sample = out.samples[i];
        LandProfile profile;
        try {
            profile = profileTo(*out.site, terrain, sample.place);
        } catch (const Error&) {
            return; // It has no prediction, and is counted below.
        }
        sample.cover = profile.cover.back();
        const double azimuth = geodesic(settings.site, sample.place).azimuthAbDeg;
        const double gain = source.relativeGain({azimuth, departureOf(settings, profile.points).elevationDeg}).value;
        for (std::size_t m = 0; m < models.size(); ++m) {
            const double lossless = test.unit == DriveTest::Unit::Dbm
                                        ? transmitter.eirp().value + test.rxGainDbi
                                        : models[m]->fieldConstant() + 10 * std::log10(transmitter.erpKw) +
                                              20 * std::log10(transmitter.frequencyMHz);
            out.models[m].levels[i] = lossless + gain - models[m]->path(profile, azimuth).basicLoss.value;
        }
    });
}

void dropUnpredicted(Predictions& out, const std::string& model, NoticeLog& log)
{
    const std::vector<double> own = out.of(model).levels;
    const auto keep = [&](auto& values) {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < own.size(); ++i) {
            values[kept] = values[i];
            kept += std::isfinite(own[i]) ? 1 : 0;
        }
        values.resize(kept);
    };
    keep(out.samples);
    std::ranges::for_each(out.models, keep, &ModelLevels::levels);
    if (out.samples.size() < own.size()) {
        log.warn(
            Text::tr("Points with terrain missing on their paths are left out: %1.", own.size() - out.samples.size()));
    }
}

void requireSamples(const Predictions& out)
{
    if (out.samples.empty()) {
        std::vector<Text> why{Text::tr("No reading can be compared.")};
        std::ranges::transform(out.notices, std::back_inserter(why), &Notice::text);
        throw Error(Text::join(why, " "));
    }
}

} // namespace

const ModelLevels& Predictions::of(const std::string& model) const
{
    return models.at(static_cast<std::size_t>(std::ranges::find(models, model, &ModelLevels::key) - models.begin()));
}

std::vector<Residual> Predictions::residualsOf(const ModelLevels& model) const
{
    std::vector<Residual> residuals;
    residuals.reserve(samples.size());
    for (std::size_t i = 0; i < samples.size(); ++i) {
        residuals.push_back({samples[i].km, samples[i].cover, model.levels[i] - samples[i].level, samples[i].fold});
    }
    return residuals;
}

Coverage layerOf(const DriveTest& test)
{
    Coverage layer;
    layer.name = test.name;
    layer.model = test.model;
    layer.shows = test.unit == DriveTest::Unit::Dbm ? Shows::Power : Shows::Field;
    layer.rxGainDbi = test.unit == DriveTest::Unit::Dbm ? test.rxGainDbi : 0;
    layer.rxHeightM = test.rxHeightM;
    layer.transmitters = {{test.transmitter}};
    return layer;
}

std::shared_ptr<const Predictions> predict(const Project& project, const DriveTest& test, LossCache& cache,
                                           Progress& progress)
{
    const auto* transmitter = project.find<Transmitter>(test.transmitter);
    if (transmitter == nullptr) {
        throw Error(Text::tr("Choose the transmitter that was measured."));
    }
    const auto* antenna = project.find<Antenna>(transmitter->antenna);
    DriveTest inputs = test;
    inputs.fitsSlope = inputs.fitsClutter = true;
    inputs.colours = {};
    Row key{{test.id}};
    addInputs(key, Kind::DriveTest, &inputs);
    addInputs(key, Kind::Transmitter, transmitter);
    addInputs(key, Kind::Station, project.find<Station>(transmitter->station));
    addInputs(key, Kind::Antenna, antenna);
    addInputs(key, Kind::Land, &project.land());
    if (const auto known = cache.recall(key)) {
        return std::static_pointer_cast<const Predictions>(known);
    }

    const Terrain& terrain = cache.terrain();
    auto out = std::make_shared<Predictions>();
    NoticeLog log(out->notices, "drive_tests", test.id);
    auto site = std::make_shared<LossMap>(LossMap{requestFor(project, layerOf(test), *transmitter, terrain)});
    LossRequest& request = site->request;
    out->samples = samplesOf(test, request.settings.site, transmitter->radiusKm, log);
    requireSamples(*out);
    request.radius = Distance::fromKm(std::ranges::max(out->samples, {}, &Sample::km).km);
    site->model = makeModel(test.model, request.settings);
    site->siteGroundM = request.siteGroundM.value_or(groundHeight(terrain, request.settings.site).metres);
    Progress reading(progress, 0, 0.1);
    site->ground = readGround(terrain, project.land(), request.lattice, request.settings.site, request.radius, reading);
    out->notices.insert(out->notices.end(), site->ground.notices.begin(), site->ground.notices.end());
    out->site = site;

    const std::vector<ModelPtr> models = addModels(*out, project, test, *transmitter, terrain, log);
    Progress predicting(progress, 0.1, 1);
    predictAll(*out, models, sourceOf(project, *transmitter), test, terrain, predicting);
    dropUnpredicted(*out, test.model, log);
    requireSamples(*out);
    out->blockKm = dealFolds(out->samples, request.settings.site);
    cache.remember(std::move(key), out);
    return out;
}

} // namespace visada::drive
