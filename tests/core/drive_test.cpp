#include "core/base/numbers.h"
#include "core/coverage/new_layers.h"
#include "core/coverage/probe.h"
#include "core/drive/calibration_fit.h"
#include "core/drive/drive_import.h"
#include "core/drive/drive_study.h"
#include "core/project/edits.h"
#include "core/studies/studies.h"
#include "tests/support/bench.h"
#include "tests/support/results.h"
#include "tests/support/saved_forms.h"

namespace visada::test::drive_tests {

using testing::HasSubstr;

/// 1 kW at 473 MHz on a plateau, with readings that fall short of free space by a known loss.
struct Drive {
    Drive(int count, const std::function<double(double km, Place)>& lossDb)
        : cache(std::make_shared<FunctionTerrain>([](Place) { return 500.0; }))
    {
        test.name = "Drive";
        test.transmitter = addTransmitter(project, addStation(project, Bench::origin));
        test.model = "free-space";
        test.squareM = 0;
        Draw draw(4);
        for (int i = 0; i < count; ++i) {
            const double km = std::pow(10.0, draw(0.3, 1.2));
            const Place place = destination(Bench::origin, draw(0, 360), Distance::fromKm(km));
            test.readings.push_back(
                {place.lat, place.lon, 106.92 - 20 * std::log10(km) - lossDb(km, place)}); // ITU-R P.525.
        }
        test.id = project.add(test);
    }

    Study study()
    {
        project.put(test);
        return runStudy(project, {Kind::DriveTest, test.id}, cache, progress);
    }

    Project project;
    DriveTest test;
    LossCache cache;
    Progress progress;
};

TEST(DriveTests, RecoverAKnownOffsetSlopeAndClutterLoss)
{
    const Scratch scratch;
    writeGeoTiff(scratch.path("cover.tif"), {-22.7, -47.3}, 0.002, 300,
                 [](Place p) { return p.lon > -46.96 ? 50 : 30; });
    Draw noise(1);
    Drive drive(250, [&](double km, Place p) {
        return 12 + 15 * std::log10(km) + (p.lon > -46.959 ? 8 : 0) + 2 * noise.normal();
    });
    drive.project.change<Land>({}, [&](Land& land) { land.coverFiles = {{scratch.path("cover.tif")}}; });
    const Result result = drive.study().result;
    EXPECT_NEAR(figureIn(result, "calibration", "offset_db"), 12, 1.2);
    EXPECT_NEAR(figureIn(result, "calibration", "slope_db"), 15, 1.5);
    EXPECT_NEAR(figureIn(result, "calibration", "clutter_suburban_db"), 8, 1);
    EXPECT_NEAR(figureIn(result, "calibration", "held_out_rmse_db"), 2, 0.35);
    EXPECT_GT(figureIn(result, "calibration", "held_out_rmse_db"), figureIn(result, "calibration", "fitted_rmse_db"));
    EXPECT_EQ(result.table("models")->rows.size(), modelChoices().size() - 1);
    EXPECT_GT(expectExplained(result), 20);

    // The calibrated layer gives what was measured, on the map and on a single path.
    const Project calibrated =
        adviseCalibration(drive.project, drive.test.id, drive.cache, drive.progress).proposals.at(0).project;
    const auto layer = computeLayer(calibrated, calibrated.items(Kind::Coverage).back()->id, drive.cache, Detail::Full,
                                    drive.progress);
    const Place east = destination(Bench::origin, 90, Distance::fromKm(10));
    const Result path = probe(*layer, drive.cache.terrain(), east);
    EXPECT_NEAR(figureIn(path, "path", "field_dbuvm"), 106.92 - 20 - 35, 0.8);
    EXPECT_NEAR(layer->values[layer->grid.indexOf(east).value_or(0)], figureIn(path, "path", "field_dbuvm"), 0.1);
    EXPECT_THAT(layer->method().str(), HasSubstr("calibrated"));
    Project other = calibrated;
    other.change<Coverage>(layer->settings.id, [](Coverage& c) { c.model = "hata"; });
    EXPECT_THAT(
        said(computeLayer(other, layer->settings.id, drive.cache, Detail::Full, drive.progress)->result.notices),
        HasSubstr("is not applied"));
}

TEST(DriveTests, GiveTheMeanDeviationAndRmseInEitherUnit)
{
    int turn = 0;
    Drive drive(20, [&](double, Place) { return ++turn % 2 == 0 ? 7 : -1; });
    for (int pass = 0; pass < 2; ++pass) {
        const Study study = drive.study();
        EXPECT_NEAR(figureIn(study.result, "summary", "mean_error_db"), 3, 0.01);
        EXPECT_NEAR(figureIn(study.result, "summary", "deviation_db"), 4, 0.01);
        EXPECT_NEAR(figureIn(study.result, "summary", "rmse_db"), 5, 0.01);
        EXPECT_EQ(study.result.table("models")->rows.size(), modelChoices().size());
        EXPECT_TRUE(study.open(study.highlights.front(), drive.cache.terrain()).profile);
        drive.test.unit = DriveTest::Unit::Dbm;
        drive.test.rxGainDbi = 2;
        std::ranges::for_each(drive.test.readings,
                              [](DriveTest::Reading& r) { r.level += 2 - 77.22 - 20 * std::log10(473); });
    }
}

TEST(DriveTests, AStopCountsOnceAndWhatIsLeftOutIsSaid)
{
    Drive drive(12, [](double, Place) { return 0; });
    drive.test.squareM = 50;
    drive.test.floor = 10;
    DriveTest::Reading stop = drive.test.readings.front();
    stop.level -= 12;
    drive.test.readings.insert(drive.test.readings.end(), 500, stop);
    drive.test.readings.insert(drive.test.readings.end(), {{-23.1, -47, 5}, {-25, -47, 40}});
    const Result result = drive.study().result;
    EXPECT_EQ(figureIn(result, "summary", "points"), 12);
    EXPECT_NEAR(figureIn(result, "summary", "mean_error_db"), 1, 0.01);
    EXPECT_THAT(said(result.notices),
                testing::AllOf(HasSubstr("floor are left out (1)"), HasSubstr("30 km are left out: 1")));
    drive.test.floor = 150;
    EXPECT_THAT(errorOf([&] { drive.study(); }), HasSubstr("No reading can be compared"));
}

TEST(DriveTests, AHugeErrorIsQueriedHoweverFewThePoints)
{
    Drive drive(3, [](double, Place) { return 60; });
    EXPECT_THAT(said(drive.study().result.notices), HasSubstr("points to a wrong unit"));
}

TEST(DriveTests, APointNeverHelpsToPredictItself)
{
    // Each fold has an error of its own, so that the others' mean misses it by a known amount.
    std::vector<drive::Residual> residuals;
    residuals.reserve(50);
    for (std::size_t i = 0; i < 50; ++i) {
        residuals.push_back({2, Cover::Open, i % 5 == 0 ? 20.0 : 0.0, i % 5});
    }
    const std::vector<double> errors = drive::heldOutErrors(residuals, {});
    EXPECT_NEAR(errors[0], 20, 1e-9);
    EXPECT_NEAR(errors[1], -5, 1e-9);
    EXPECT_EQ(drive::fitCalibration(residuals, {}).slopeDb, 0);
}

TEST(DriveTests, AreReadHoweverTheyWereSaved)
{
    const auto read = [](const std::string& saved) {
        Progress progress;
        SiteSheet sheet = parseSiteText(decodeText(saved), "rota.csv", progress).sheets.front();
        sheet.setHolds(Holds::Readings);
        return importDriveTest(sheet, {}, {}, progress);
    };
    for (const std::string& saved :
         savedTables("Hora,Nível (dBuV/m),Latitude,Longitude\n10:00,61.5,-23.01,-47.5\n10:01,n/a,-23.02,-47.5\n")) {
        const ImportedDrive imported = read(saved);
        ASSERT_EQ(imported.test.readings.size(), 1U);
        EXPECT_EQ(imported.test.readings.front().level, 61.5);
        EXPECT_EQ(imported.test.unit, DriveTest::Unit::DbuVm);
        EXPECT_EQ(imported.notices.size(), 1U) << said(imported.notices);
    }
    EXPECT_EQ(said(read("lat,lon,campo (dB\xB5V/m)\n-23.5,-47,40\n").notices), "");
    EXPECT_THAT(said(read("lat,lon,rssi\n-23.5,-47,-80\n").notices), HasSubstr("taken as dBm"));
    EXPECT_THAT(errorOf([&] { read("lat,lon,level (dBµV)\n-23.5,-47,40\n"); }), HasSubstr("Convert them"));
}

} // namespace visada::test::drive_tests
