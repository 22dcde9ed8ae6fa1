#include "core/drive/drive_study.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/coverage/new_layers.h"
#include "core/coverage/probe.h"
#include "core/coverage/study.h"
#include "core/drive/drive_figures.h"
#include "core/geo/coordinates.h"
#include "core/link/link_checks.h"

#include <algorithm>
#include <numeric>

namespace visada {
namespace drive {
namespace {

constexpr std::size_t listedPoints = 40;

/// One model against the readings.
struct Score {
    const ModelLevels* model = nullptr;
    std::vector<Residual> residuals;
    ErrorStatistics plain;
    std::optional<Calibration> calibration;
    std::vector<double> calibrated;
    ErrorStatistics heldOut;
};

Score scoreOf(const Predictions& predictions, const ModelLevels& model, const DriveTest& test)
{
    Score score{&model, predictions.residualsOf(model)};
    std::vector<double> errors;
    std::ranges::transform(score.residuals, std::back_inserter(errors), &Residual::errorDb);
    score.plain = statisticsOf(errors);
    if (errors.size() < fewestPoints || score.plain.count < static_cast<double>(errors.size())) {
        return score;
    }
    const Terms terms{test.fitsSlope, test.fitsClutter};
    const Calibration& fitted = score.calibration.emplace(fitCalibration(score.residuals, terms));
    for (const Residual& point : score.residuals) {
        score.calibrated.push_back(point.errorDb - fitted.lossDb(point.km, point.cover));
    }
    score.heldOut = statisticsOf(heldOutErrors(score.residuals, terms));
    return score;
}

Figure rmseFigure(const ErrorStatistics& errors)
{
    return errors.count > 0
               ? Figure{errors.rmseDb,
                        {"RMSE = √(m^2 + s^2)", {{"m", errors.meanDb, "dB"}, {"s", errors.deviationDb, "dB"}}}}
               : Figure();
}

Table modelTable(const std::vector<Score>& scores)
{
    Table table{"models",
                Text::tr("Models"),
                {{"name", Text::tr("Model")},
                 {"mean_error_db", Text::tr("Mean error"), "dB"},
                 {"deviation_db", Text::tr("Deviation"), "dB"},
                 {"rmse_db", Text("RMSE"), "dB"},
                 {"held_out_rmse_db", Text::tr("Calibrated, held out"), "dB"},
                 {"in_range", Text::tr("In its range")},
                 {"key", Text::tr("Key")}},
                {},
                Text::tr("The error is the prediction less the measurement, so a positive mean promises too much.")};
    for (const Score& score : scores) {
        Figure range = Figure::flag(score.model->warnings.empty());
        range.note = Text::join(score.model->warnings, " ");
        table.rows.push_back({Figure::named(score.model->name),
                              {score.plain.meanDb},
                              {score.plain.deviationDb},
                              rmseFigure(score.plain),
                              rmseFigure(score.heldOut),
                              range,
                              Figure::named(score.model->key)});
    }
    return table;
}

Section summaryOf(const DriveTest& test, const Predictions& predictions, const Score& score)
{
    Section section{"summary", score.model->name};
    section.add({"readings", Text::tr("Readings"), "", 0},
                Figure{.value = static_cast<double>(test.readings.size()), .note = Text::tr("As imported.")});
    section.add({"points", Text::tr("Points compared"), "", 0},
                Figure{.value = static_cast<double>(predictions.samples.size()),
                       .note = Text::tr("One for each square of %1 m that has readings.", test.squareM)});
    section.add(
        {"mean_error_db", Text::tr("Mean error"), "dB"},
        Figure{.value = score.plain.meanDb, .note = Text::tr("The error is the prediction less the measurement.")});
    section.add(
        {"deviation_db", Text::tr("Deviation"), "dB"},
        Figure{.value = score.plain.deviationDb, .note = Text::tr("The errors' standard deviation about their mean.")});
    section.add({"rmse_db", Text("RMSE"), "dB"}, rmseFigure(score.plain));
    return section;
}

Section calibrationOf(const Predictions& predictions, const Score& score, const Calibration& fitted)
{
    Section section{"calibration", Text::tr("Calibration")};
    const Text how = Text::tr("By least squares over all the points, in ΔL = a + b·log(d) + c.");
    section.add({"offset_db", Text::tr("Constant offset"), "dB"}, Figure{.value = fitted.offsetDb, .note = how});
    section.add({"slope_db", Text::tr("Slope, for each decade"), "dB"}, Figure{.value = fitted.slopeDb, .note = how});
    const std::vector<Choice> covers = coverChoices();
    for (std::size_t i = 0; i < covers.size(); ++i) {
        if (fitted.clutterDb.at(i) != 0) {
            section.add({"clutter_" + replaceAll(covers[i].key, "-", "_") + "_db",
                         Text::tr("Clutter loss: %1", covers[i].label), "dB"},
                        Figure{.value = fitted.clutterDb.at(i), .note = how});
        }
    }
    section.add({"fitted_rmse_db", Text::tr("RMSE on the fitted points"), "dB"},
                rmseFigure(statisticsOf(score.calibrated)));
    if (score.heldOut.count > 0) {
        Figure heldOut = rmseFigure(score.heldOut);
        heldOut.note = Text::tr("The points are dealt into %1 groups, in blocks of %2 km. Each group is predicted by a "
                                "calibration fitted to the others.",
                                foldCount, predictions.blockKm);
        section.add({"held_out_rmse_db", Text::tr("RMSE on held-out points"), "dB"}, heldOut);
        section.add({"gain_db", Text::tr("Gain on held-out points"), "dB"},
                    Figure{score.plain.rmseDb - score.heldOut.rmseDb,
                           {"G = R0 − R1", {{"R0", score.plain.rmseDb, "dB"}, {"R1", score.heldOut.rmseDb, "dB"}}}});
    }
    return section;
}

Table worstPoints(const DriveTest& test, const Predictions& predictions, const Score& score)
{
    Table table{"test_points",
                Text::tr("Largest errors"),
                {{"place", Text::tr("Place")},
                 {"distance_km", Text::tr("Distance"), "km"},
                 {"readings", Text::tr("Readings"), "", 0},
                 {"measured", Text::tr("Measured"), unitOf(test), 1},
                 {"predicted", Text::tr("Predicted"), unitOf(test), 1},
                 {"error_db", Text::tr("Error"), "dB", 1},
                 {"calibrated_error_db", Text::tr("Calibrated"), "dB", 1}}};
    std::vector<std::size_t> order(predictions.samples.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](std::size_t i) { return std::abs(score.residuals[i].errorDb); });
    order.resize(std::min(order.size(), listedPoints));
    for (const std::size_t i : order) {
        const Sample& sample = predictions.samples[i];
        table.rows.push_back({{.words = placeText(sample.place), .detail = std::to_string(i)},
                              {sample.km},
                              {static_cast<double>(sample.readings)},
                              {sample.level},
                              {score.model->levels[i]},
                              {score.residuals[i].errorDb},
                              {score.calibration ? score.calibrated[i] : NAN}});
    }
    return table;
}

void conclude(Study& study, const std::vector<Score>& scores, const Score& own, NoticeLog& log)
{
    study.conclusion = Text::tr("%1: RMSE %2 dB", own.model->name, Num{own.plain.rmseDb, 1});
    study.reasons = {Text::tr("Its mean error is %1 dB and its deviation %2 dB, over %3 points.",
                              Num{own.plain.meanDb, 1}, Num{own.plain.deviationDb, 1}, own.plain.count),
                     Text::tr("As they stand, %1 is nearest, with an RMSE of %2 dB.", scores.front().model->name,
                              Num{scores.front().plain.rmseDb, 1})};
    log.addAll(Severity::Warning, own.model->warnings);
    if (std::abs(own.plain.meanDb) > 25) {
        log.warn(Text::tr("A mean error this large points to a wrong unit, power, antenna or transmitter."), "unit");
    }
    if (own.heldOut.count == 0) {
        log.warn(Text::tr("A calibration needs %1 points or more, in several places.", fewestPoints));
        return;
    }
    study.conclusion = Text::tr("%1, and %2 dB once calibrated", study.conclusion, Num{own.heldOut.rmseDb, 1});
    study.reasons.push_back(Text::tr("The calibration gains %1 dB on points that were not used to fit it.",
                                     Num{own.plain.rmseDb - own.heldOut.rmseDb, 1}));
    if (own.heldOut.rmseDb >= own.plain.rmseDb) {
        log.warn(Text::tr("The calibration gains nothing on held-out points; use the model as it is."));
    }
}

const DriveTest& testOf(const Project& project, const Id& id)
{
    return static_cast<const DriveTest&>(project.existing({Kind::DriveTest, id}));
}

} // namespace
} // namespace drive

Study studyDriveTest(const Project& project, const Id& id, LossCache& cache, Progress& progress)
{
    const DriveTest& test = drive::testOf(project, id);
    const auto predictions = drive::predict(project, test, cache, progress);
    std::vector<drive::Score> scores;
    for (const drive::ModelLevels& model : predictions->models) {
        scores.push_back(drive::scoreOf(*predictions, model, test));
    }
    std::ranges::stable_sort(scores, {},
                             [](const drive::Score& s) { return s.plain.count > 0 ? s.plain.rmseDb : HUGE_VAL; });
    const drive::Score& own = *std::ranges::find(scores, &predictions->of(test.model), &drive::Score::model);

    Study study{{.title = test.name, .notices = predictions->notices}, "drive-test", Text::tr("Drive test")};
    Result& result = study.result;
    NoticeLog log(result.notices, "drive_tests", id);
    result.sections = {drive::summaryOf(test, *predictions, own)};
    if (own.calibration) {
        result.sections.push_back(drive::calibrationOf(*predictions, own, *own.calibration));
        if (test.fitsSlope && own.calibration->slopeDb == 0) {
            log.note(Text::tr("The distances span too little for a slope, so none is fitted."), "fits_slope");
        }
        if (test.fitsClutter && project.land().coverFiles.empty()) {
            log.note(Text::tr("The project has no land cover, so no clutter losses are fitted."), "fits_clutter");
        }
    }
    result.tables = {drive::modelTable(scores), drive::worstPoints(test, *predictions, own)};
    result.charts = drive::chartsOf(test, *predictions, own.calibrated);
    result.shapes = drive::dotsOf(test, *predictions, own.calibrated);
    Source source = sourceOf(project, *project.find<Transmitter>(test.transmitter));
    source.loss = predictions->site;
    result.shapes.push_back(
        {MapShape::Role::Site, {predictions->site->request.settings.site}, source.transmitter.name, true});
    drive::conclude(study, scores, own, log);
    noteIllustrative(result.notices, cache.terrain());
    study.keys = {{"model", test.model}, {"best_model", scores.front().model->key}};
    study.highlights = {result.tables.back().rows.front().front().detail};
    study.open = [predictions, source, layer = drive::layerOf(test)](const std::string& detail,
                                                                     const Terrain& terrain) {
        const auto index = static_cast<std::size_t>(std::max(0.0, parseNumber(detail).value_or(0)));
        const Place place = predictions->samples.at(std::min(index, predictions->samples.size() - 1)).place;
        Result path{placeText(place)};
        addSourcePath(path, {.settings = layer, .illustrative = terrain.isIllustrative()}, source, terrain, place,
                      "path");
        return path;
    };
    return study;
}

Advice adviseCalibration(const Project& project, const Id& id, LossCache& cache, Progress& progress)
{
    const DriveTest& test = drive::testOf(project, id);
    const Study study = studyDriveTest(project, id, cache, progress);
    Advice advice{{.title = Text::tr("A calibrated layer"),
                   .tables = {study.result.tables.front()},
                   .notices = study.result.notices}};
    const auto predictions = drive::predict(project, test, cache, progress);
    const drive::Score score = drive::scoreOf(*predictions, predictions->of(test.model), test);
    if (!score.calibration || score.heldOut.count == 0) {
        return advice;
    }
    Coverage layer = drive::layerOf(test);
    layer.calibratedModel = test.model;
    layer.offsetDb = roundTo(score.calibration->offsetDb, 2);
    layer.slopeDb = roundTo(score.calibration->slopeDb, 2);
    for (std::size_t i = 0; i < score.calibration->clutterDb.size(); ++i) {
        if (const double loss = roundTo(score.calibration->clutterDb.at(i), 2); loss != 0) {
            requireRange("loss_db", loss, -200, 200);
            layer.clutterLosses.push_back({static_cast<Cover>(i), loss});
        }
    }
    requireRange("offset_db", layer.offsetDb, -200, 200);
    requireRange("slope_db", layer.slopeDb, -200, 200);
    Project calibrated = project;
    addOnTop(calibrated, layer, Text::tr("%1, calibrated", test.name));
    advice.proposals.push_back({study.conclusion, calibrated});
    return advice;
}

} // namespace visada
