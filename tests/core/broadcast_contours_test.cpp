#include "core/broadcast/station_result.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "tests/support/broadcasts.h"
#include "tests/support/results.h"

namespace visada::test::contour_tests {
namespace {

using enum BroadcastService;
using testing::HasSubstr;

double reachKm(BroadcastService service, int channel, double erpKw, double hnmtM)
{
    const Broadcasts air("2022");
    return air.plan().describe({.service = service, .channel = channel, .erpKw = erpKw}, hnmtM)->contour.longestKm();
}

} // namespace

TEST(BroadcastChannels, LieWhereThePlanPutsThem)
{
    for (const auto& [channel, mhz] : {std::pair{2, 57}, {4, 69}, {5, 79}, {6, 85}, {7, 177}, {14, 473}, {69, 803}}) {
        EXPECT_EQ(channelFrequency(Tv, channel).mhz(), mhz);
    }
    EXPECT_NEAR(channelFrequency(Fm, 201).mhz(), 88.1, 1e-9);
    EXPECT_NEAR(channelFrequency(Fm, 300).mhz(), 107.9, 1e-9);
    EXPECT_THAT(errorOf([] { channelFrequency(Dtv, 70); }), HasSubstr("70"));
}

TEST(BroadcastChannels, HaveTheRatiosOfEachRuleSet)
{
    const auto ratio = [](const char* year, BroadcastService wanted, int channel, BroadcastService other, int its) {
        const auto found = protectionOf(Broadcasts(year).plan().rules(), {.service = wanted, .channel = channel},
                                        {.service = other, .channel = its});
        return found ? found->ratioDb : HUGE_VAL;
    };
    EXPECT_EQ(ratio("2005", Dtv, 20, Dtv, 20), 19);
    EXPECT_EQ(ratio("2005", Dtv, 20, Dtv, 21), -24);
    EXPECT_EQ(ratio("2022", Dtv, 20, Dtv, 19), -36);
    EXPECT_EQ(ratio("2005", Tv, 20, Dtv, 35), -22);
    EXPECT_EQ(ratio("2022", Fm, 220, Fm, 221), 6);
    // No taboo lies below the wanted channel by 15, and channels across a gap in the band are not adjacent.
    EXPECT_EQ(ratio("2005", Tv, 35, Dtv, 20), HUGE_VAL);
    EXPECT_EQ(ratio("2022", Dtv, 13, Dtv, 14), HUGE_VAL);
    EXPECT_EQ(ratio("2022", Tv, 4, Tv, 5), HUGE_VAL);
}

TEST(BroadcastContours, DigitalClassesReachTheirDistances)
{
    for (const auto& [kw, km] : {std::pair{80.0, 58.02}, {8, 42.54}, {0.8, 29.15}, {0.08, 18.09}}) {
        EXPECT_NEAR(reachKm(Dtv, 14, kw, 150), km, 0.15);
    }
    for (const auto& [kw, km] : {std::pair{16.0, 65.57}, {1.6, 47.92}, {0.16, 32.32}, {0.016, 20.24}}) {
        EXPECT_NEAR(reachKm(Dtv, 7, kw, 150), km, 0.15);
    }
}

TEST(BroadcastContours, FmClassesReachTheirDistances)
{
    const Broadcasts air("2022");
    const auto classes = classesOf(air.plan().rules(), {.service = Fm, .channel = 201});
    ASSERT_EQ(classes.size(), 10U);
    EXPECT_EQ(classes.front().km, 7.5);
    EXPECT_EQ(classes.back().km, 78.5);
    for (const BroadcastRules::Class& each : classes) {
        EXPECT_NEAR(reachKm(Fm, 201, each.erpKw, each.hnmtM), each.km, 0.4) << each.name;
    }
}

TEST(BroadcastContours, InterferingOnesAndTheCorrectionForHeight)
{
    const Broadcasts air("2005");
    const BroadcastPlan plan = air.plan();
    const ContourCurves curves = plan.curves(Frequency::fromMHz(600), 10);
    const double classC = Db::fromRatio(0.08).value;
    EXPECT_NEAR(curves.reachKm(51 - 19 - classC, 150), 43.5, 0.3);
    EXPECT_NEAR(curves.reachKm(51 - 19 - classC - 20, 150), 97.2, 0.3);
    EXPECT_NEAR(curves.reachKm(51 + 24 - classC, 150), 3.84, 0.3);
    EXPECT_NEAR(
        figureIn(explainEmission(plan, *plan.describe({.stationClass = "C"}, 81.83)), "station", "corrected_erp_dbk"),
        -4.77, 0.2);
}

TEST(BroadcastContours, HeightsAtCampinasAreThePublishedOnes)
{
    REQUIRE_SHARED_DATA();
    const Broadcasts air = Broadcasts::example("campinas-tv");
    const EmissionPtr campinas = air.plan().emission("campinas-14");
    double azimuth = 0;
    for (const double published :
         {113.18, 101.28, 53.89, 35.8, -9.97, 12.42, 78.69, 105.96, 138.54, 119.11, 107.15, 120.43}) {
        EXPECT_NEAR(campinas->hnmtAt(azimuth), published, 3) << azimuth;
        // Its ERP is corrected on each radial to keep the class's distance.
        EXPECT_NEAR(campinas->contour.kmAt(azimuth), 18, 0.1) << azimuth;
        azimuth += 30;
    }
}

TEST(BroadcastContours, HeightOnASlopeIsItsClosedForm)
{
    // Rising 10 m a km northwards, the mean from 3 to 15 km is 90 m times the cosine of the azimuth.
    Broadcasts air("2022", std::make_shared<FunctionTerrain>(
                               [](Place place) { return 2000 + 10 * (place.lat - Broadcasts::origin.lat) * 110.74; }));
    air.station("A", 0, 0, [](BroadcastStation& s) { s.heightM = 60; });
    const EmissionPtr emission = air.plan().emission("A");
    ASSERT_EQ(emission->contour.km.size(), 72U);
    for (int azimuth = 0; azimuth < 360; azimuth += 5) {
        EXPECT_NEAR(emission->hnmtAt(azimuth), 60 - 90 * std::cos(toRadians(azimuth)), 0.1);
    }
    EXPECT_NEAR(emission->contour.kmAt(0), reachKm(Dtv, 14, 0.08, 10), 0.01);
    EXPECT_NEAR(emission->contour.kmAt(180), 18.09, 0.15);
}

TEST(BroadcastContours, GrowWithPowerAndHeightAndMeetTheirLevel)
{
    const Broadcasts air("2022");
    const BroadcastPlan plan = air.plan();
    Draw draw(11);
    for (int i = 0; i < 200; ++i) {
        const ContourCurves curves =
            plan.curves(Frequency::fromMHz(draw(60, 800)), std::array{10.0, 50.0, 90.0}.at(draw.below(3)));
        const double level = draw(30, 80);
        const double height = draw(10, 600);
        const double km = curves.reachKm(level, height);
        EXPECT_NEAR(curves.field(km, height), level, 0.01);
        EXPECT_GT(curves.reachKm(level - 1, height), km);
        EXPECT_GT(curves.reachKm(level, 1.5 * height), km);
    }
}

TEST(BroadcastContours, TransmitterLineAndAntennaGiveTheErpByRadial)
{
    Broadcasts air("2005");
    importItem(air.project, catalogue(), {Kind::Antenna, "bc-slot-140"});
    importItem(air.project, catalogue(), {Kind::Feeder, "bc-coax-3-1-8"});
    air.station("A", 0, 0, [](BroadcastStation& s) {
        s.channel = 19;
        s.erpFrom = ErpSource::Transmitter;
        s.transmitterKw = 0.1;
        s.antenna = "bc-slot-140";
        s.azimuthDeg = 315;
        s.feeder = "bc-coax-3-1-8";
        s.feederLengthM = 100;
    });
    const BroadcastPlan plan = air.plan();
    const EmissionPtr emission = plan.emission("A");
    EXPECT_NEAR(emission->erpDbk(315), -10 + 10.5 - 0.93 - 0.5, 0.02);
    EXPECT_NEAR(emission->erpDbk(315) - emission->erpDbk(25), 3, 0.06);
    EXPECT_NEAR(emission->erpDbk(315) - emission->erpDbk(135), 17, 0.06);
    EXPECT_EQ(emission->contour.km.size(), 24U);
    EXPECT_EQ(emission->className(), "A");
    EXPECT_GT(expectExplained(explainEmission(plan, *emission)), 24);
}

TEST(BroadcastContours, ALimitCutsItsArcAcrossNorth)
{
    Broadcasts air("2022");
    air.station("A", 0, 0, [](BroadcastStation& s) {
        s.erpKw = 8;
        s.limits = {{{350, 20}, 0.08}};
    });
    const EmissionPtr emission = air.plan().emission("A");
    EXPECT_NEAR(emission->contour.kmAt(5), 18.09, 0.15);
    EXPECT_NEAR(emission->contour.kmAt(350), 18.09, 0.15);
    EXPECT_NEAR(emission->contour.kmAt(25), 42.54, 0.15);
}

TEST(BroadcastContours, TheClearanceAngleShortensARadialBehindARidge)
{
    Broadcasts air("2005", std::make_shared<FunctionTerrain>([](Place place) {
                       const double northKm = (place.lat - Broadcasts::origin.lat) * 110.74;
                       return 500 + (northKm > 22 && northKm < 23 ? 200.0 : 0.0);
                   }));
    air.station("A", 0, 0, [](BroadcastStation& s) { s.erpKw = 0.2; });
    const Outline plain = air.plan().emission("A")->contour;
    air.criteria([](Broadcasting& settings) { settings.clearanceAngle = true; });
    const Outline corrected = air.plan().emission("A")->contour;
    EXPECT_NEAR(plain.kmAt(0), plain.kmAt(180), 0.01);
    EXPECT_NEAR(corrected.kmAt(0), 23, 0.2);
    EXPECT_GT(corrected.kmAt(180), 30);
}

TEST(BroadcastContours, ShortRadialsNeedNoTerrainBeyondThatOfTheirHnmt)
{
    Broadcasts air("2022", std::make_shared<FunctionTerrain>([](Place place) {
                       return (place.lat - Broadcasts::origin.lat) * 110.74 > 15.05 ? NAN : 500.0;
                   }));
    air.station("A", 0, 0, [](BroadcastStation& s) { s.erpKw = 0.001; });
    const BroadcastPlan plan = air.plan();
    // On a plateau the height is the same over any stretch.
    EXPECT_THAT(said(explainEmission(plan, *plan.emission("A")).notices, Severity::Note), HasSubstr("by up to 0.0 km"));
}

TEST(BroadcastContours, AboveTheHighestClassProtectionEndsForTvAlone)
{
    const Broadcasts air("2022");
    const BroadcastPlan plan = air.plan();
    const EmissionPtr tv = plan.describe({.erpKw = 800}, 150);
    EXPECT_NEAR(tv->protectedArea.longestKm(), 58, 0.1);
    EXPECT_THAT(said(explainEmission(plan, *tv).notices), HasSubstr("protection ends there"));
    const EmissionPtr fm = plan.describe({.service = Fm, .channel = 201, .erpKw = 1000}, 600);
    EXPECT_GT(fm->protectedArea.longestKm(), 80);
    EXPECT_THAT(said(explainEmission(plan, *fm).notices), HasSubstr("78.5 km of class E1, the highest."));
}

TEST(BroadcastContours, MissingTerrainAndAnUnknownClassAreNamed)
{
    REQUIRE_SHARED_DATA();
    Broadcasts air("2022", realTerrain());
    air.station("Far", 270, 300);
    EXPECT_THAT(errorOf([&] { air.viability("Far"); }), HasSubstr("Far"));
    air.station("Odd", 0, 0, [](BroadcastStation& s) {
        s.erpFrom = ErpSource::Class;
        s.stationClass = "Z";
    });
    EXPECT_THAT(errorOf([&] { air.viability("Odd"); }), HasSubstr("\"Z\""));
}

} // namespace visada::test::contour_tests
