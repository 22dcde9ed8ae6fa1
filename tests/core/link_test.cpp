#include "core/explain/link_result.h"
#include "core/explain/network_result.h"
#include "core/project/library.h"
#include "core/project/open_terrain.h"
#include "core/propagation/line_of_sight.h"
#include "core/rules/channel_plan.h"
#include "tests/support/bench.h"

namespace visada::test {
using testing::HasSubstr;
using testing::Not;

TEST(Curitiba, MeetsThePublishedGeometryAndFreeSpaceLosses)
{
    struct Published {
        const char* link;
        double km, out, back;
        std::array<double, 3> freeSpace;
    };
    const std::array<Published, 6> table{{{"cp01-m02", 6.3745, 299.220, 119.243, {119.418, 122.516, 127.125}},
                                          {"cp01-c03", 20.3115, 3.013, 183.009, {129.484, 132.582, 137.191}},
                                          {"cp01-slp04", 40.8372, 266.414, 86.588, {135.550, 138.648, 143.257}},
                                          {"m02-c03", 18.4076, 21.138, 201.110, {128.629, 131.727, 136.336}},
                                          {"m02-slp04", 35.6471, 260.878, 81.028, {134.370, 137.468, 142.077}},
                                          {"c03-slp04", 47.6539, 241.360, 61.538, {136.891, 139.989, 144.598}}}};
    Project project = loadExample("curitiba");
    const Environment environment(openTerrain(project.terrain()));
    for (const Published& row : table) {
        for (std::size_t band = 0; band < 3; ++band) {
            const Link& link =
                *project.find<Link>(std::string(row.link) + std::array{"-3-5-ghz", "-5-ghz", "-8-5-ghz"}.at(band));
            project.change<Channel>(link.channel,
                                    [&](Channel& c) { c.lowMHz = c.highMHz = std::array{3500, 5000, 8500}.at(band); });
            const HopPtr hop = computeHop(project, link, environment);
            EXPECT_NEAR(hop->km(), row.km, 0.001);
            EXPECT_NEAR(hop->ends[0].path.azimuthDeg, row.out, 0.01);
            EXPECT_NEAR(hop->ends[1].path.azimuthDeg, row.back, 0.01);
            EXPECT_NEAR(hop->directions[0].freeSpace().value, row.freeSpace.at(band), 0.01);
        }
    }
}

TEST(Curitiba, IsASoundDesignOnAnyThreadCount)
{
    const Project project = loadExample("curitiba");
    std::vector<NetworkOutcome> runs;
    Progress progress;
    for (const unsigned threads : {1, 5}) {
        setThreadCount(threads);
        runs.push_back(studyNetwork(project, Environment(openTerrain(project.terrain())), progress));
    }
    setThreadCount(0);
    ASSERT_EQ(runs[0].links.size(), 18U);
    for (std::size_t i = 0; i < 18; ++i) {
        EXPECT_EQ(runs[0].links[i].verdict, Verdict::Pass) << said(runs[0].links[i].notices);
        EXPECT_EQ(runs[0].links[i].availabilityPercent(), runs[1].links[i].availabilityPercent());
    }
    EXPECT_EQ(runs[0].routes.at(0).verdict, Verdict::Pass);
    EXPECT_THAT(said(runs[0].notices), testing::MatchesRegex("[^\n]*illustrative terrain[^\n]*\n"));
}

TEST(Campinas, AgreesWithAnIndependentCalculationOnRealTerrain)
{
    REQUIRE_SHARED_DATA();
    const Project project = loadExample("campinas-links");
    Progress progress;
    const NetworkOutcome network = studyNetwork(
        project, Environment(openTerrain(project.terrain(), {sharedPath("data/terrain/srtm3")})), progress);
    const auto median = [&](const char* id) { return network.link(id)->hop->legs.at(0).clearances.at(0); };
    EXPECT_NEAR(network.links[0].hop->ends[0].ground.metres, 720.1, 0.1);
    EXPECT_NEAR(network.link("campinas-jundiai")->hop->km(), 33.97, 0.005);
    EXPECT_NEAR(median("campinas-jundiai").narrowest.km, 6.6, 0.1);
    for (const auto& [id, f1, height] :
         {std::tuple("campinas-jundiai", -1.12, 190.0), {"campinas-itu", 1.38, 23.5}, {"campinas-amparo", 5.16, 6.3}}) {
        EXPECT_NEAR(median(id).narrowest.inFresnelRadii(), f1, 0.1) << id;
        EXPECT_NEAR(median(id).leastB.metres, height, 3) << id;
    }
    EXPECT_EQ(network.link("campinas-jundiai")->verdict, Verdict::Fail);
    EXPECT_FALSE(network.illustrative);
}

TEST(Budget, FollowsFriisAndTheFeeders)
{
    Bench bench;
    const Id id = bench.link(20);
    Feeder guide;
    guide.name = "guide";
    guide.type = FeederType::Waveguide;
    guide.attenuation = {{7000, 5}, {9000, 5}};
    bench.project.add(guide);
    bench.change<Link>(id, [](Link& link) {
        link.a.feeder = "guide";
        link.b.otherLossDb = 1;
        link.b.powerDbm = 20;
    });
    const LinkOutcome link = bench.study(id);
    const double friis = 20 * std::log10(4 * pi * 20e3 * 8e9 / 299'792'458);
    const double gases = 20 * p676::specificAttenuation({Frequency::fromGHz(8)}).gammaDbPerKm();
    EXPECT_NEAR(link.hop->directions[0].eirp(link.directions[0].design.power).value, 30 - 4.5 - 0.2 + 35, 1e-9);
    EXPECT_NEAR(link.directions[0].design.received.value, 30 - 4.7 + 70 - friis - gases - 1, 1e-6);
    EXPECT_NEAR(link.directions[0].design.margin.value, link.directions[0].design.received.value + 82 - 1, 1e-9);
    EXPECT_EQ(link.worse(), 1U);
    const LevelDiagram diagram = explainLink(link, false).levels.at(1);
    EXPECT_NEAR(diagram.fadeMarginDb(), link.directions[1].design.fadeMargin.value, 1e-9);
    const FeederEcho echo = feederEcho(link.hop->directions[0].txFeeder, *link.hop->ends[0].antenna, *link.hop->radio)
                                .value_or(FeederEcho());
    EXPECT_NEAR(echo.carrierToEcho.value, 20 * std::log10(21) + 20 * std::log10(11) + 9, 1e-9);
    EXPECT_NEAR(echo.delayNs, 180 / 0.88 / 0.299792458, 1e-6);
}

TEST(Budget, GradesAndNoiseMeetThePublishedFigures)
{
    for (const auto& [mhz, dbm] : {std::pair(5, -104.0), {7, -102.5}, {14, -99.5}, {40, -95.0}}) {
        EXPECT_NEAR(thermalNoise(mhz, {3}).value, dbm, 0.05);
    }
    EXPECT_NEAR(noiseTemperatureK({1}), 75, 0.5);
    EXPECT_NEAR(noiseTemperatureK({5}), 627, 0.5);
    const Db system = systemValue({30}, {3}, Criteria());
    EXPECT_NEAR(system.value, 142.73, 0.005);
    EXPECT_NEAR(VoiceBudget::Part{system - Db{70}}.pw0p(), 53.3, 0.05);
    using enum MarginGrade;
    for (const auto& [db, grade] :
         {std::pair(9.9, Unsatisfactory), {10, Fair}, {14, Good}, {22, Good}, {22.1, Excellent}}) {
        EXPECT_EQ(gradeOf({db}), grade);
    }
}

TEST(Availability, AddsItsThreeOutagesAndOnePlusOneSquaresTheEquipments)
{
    Bench bench;
    const Id id = bench.link(30);
    bench.change<Radio>("radio", [](Radio& radio) { radio.mtbfHours = 39'996; });
    const LinkOutcome plain = bench.study(id);
    const Direction& d = plain.hop->directions[0];
    const ModePerformance& m = plain.directions[0].design;
    EXPECT_NEAR(equipmentOutagePercent(*plain.hop), 0.019999, 1e-9);
    EXPECT_NEAR(m.clearAirYearPercent, d.p0 / (m.margin + d.yearConversion).ratio(), 1e-12);
    EXPECT_NEAR(d.rain.attenuation(m.rainYearPercent).value, m.margin.value, 1e-6);
    EXPECT_NEAR(plain.directions[0].availabilityPercent, 100 - m.clearAirYearPercent - m.rainYearPercent - 0.019999,
                1e-9);
    EXPECT_THAT(said(plain.notices, Severity::Failure), HasSubstr("below the objective of 99.99"));
    bench.change<Link>(id, [](Link& link) { link.protection = Protection::HotStandby; });
    EXPECT_NEAR(equipmentOutagePercent(*bench.study(id).hop), 2e-6, 1e-12);
    bench.change<Criteria>({}, [](Criteria& c) { c.objectiveRule = ObjectiveRule::ByPathLength; });
    EXPECT_NEAR(bench.study(id).objectivePercent, 99.964, 1e-9);
}

TEST(Diversity, ASecondAntennaAtBImprovesOnlyAToB)
{
    Bench bench;
    const Id id = bench.link(45, 120);
    const LinkOutcome before = bench.study(id);
    bench.change<Link>(id, [](Link& link) { link.b.diversityHeightM = 110; });
    const LinkOutcome after = bench.study(id);
    const ModePerformance& m = after.directions[0].design;
    const double improvement = (1 - std::exp(-0.04 * std::pow(10, 0.87) * std::pow(8, -0.12) * std::pow(45, 0.48) *
                                             std::pow(after.hop->directions[0].p0, -1.04))) *
                               m.margin.ratio();
    EXPECT_NEAR(m.clearAirMonthPercent * improvement / before.directions[0].design.clearAirMonthPercent, 1, 1e-6);
    EXPECT_EQ(after.directions[1].availabilityPercent, before.directions[1].availabilityPercent);
}

TEST(Diversity, ASecondChannelImprovesBothDirections)
{
    Bench bench;
    const Id id = bench.link(45, 120);
    const LinkOutcome before = bench.study(id);
    bench.change<Link>(id, [](Link& link) { link.protection = Protection::FrequencyDiversity; });
    EXPECT_THAT(bench.study(id).hop->error.str(), HasSubstr("needs a second channel"));
    const Id second = bench.project.add(Channel{{"", "second"}, 8080, 8280});
    bench.change<Link>(id, [&](Link& link) { link.protectionChannel = second; });
    const LinkOutcome after = bench.study(id);
    for (const auto& [i, ghz] : {std::pair<std::size_t, double>(0, 8.0), {1, 8.2}}) {
        const ModePerformance& m = after.directions.at(i).design;
        EXPECT_NEAR(before.directions.at(i).design.clearAirMonthPercent / m.clearAirMonthPercent,
                    80 / (ghz * 45) * 0.08 / ghz * m.margin.ratio(), 1e-3);
    }
}

TEST(AdaptiveModulation, WeightsEachRateByItsTimeAndDualPolarisationDoublesIt)
{
    Bench bench;
    const Id id = bench.link(30);
    bench.change<Radio>("radio", [](Radio& radio) {
        radio.modes = {{"fast", 40, 26, -63, -60}, {"slow", 10, 30, -85, -82}};
        radio.xpifDb = 25;
    });
    bench.change<Link>(id, [](Link& link) {
        link.modulation = "slow";
        link.adaptive = true;
    });
    const LinkOutcome link = bench.study(id);
    const DirectionPerformance& p = link.directions[0];
    ASSERT_EQ(p.modes.size(), 2U);
    EXPECT_NEAR((p.modes[0].margin - p.modes[1].margin).value, 26, 1e-9);
    const double slow = 1 - p.modes[0].propagationYearPercent() / 100;
    const double fast = 1 - p.modes[1].propagationYearPercent() / 100;
    EXPECT_NEAR(p.meanRateMbps, 40 * fast + 10 * (slow - fast), 1e-9);
    bench.change<Link>(id, [](Link& changed) { changed.protection = Protection::DualPolarization; });
    const LinkOutcome dual = bench.study(id);
    EXPECT_NEAR(dual.directions[0].meanRateMbps / p.meanRateMbps, 2, 0.02);
    EXPECT_GT(dual.directions[0].design.clearAirXpd.probability, 0);
    EXPECT_LT(dual.availabilityPercent(), link.availabilityPercent());
}

TEST(PassiveRepeater, FollowsTheRadarEquation)
{
    Bench bench;
    const Id a = bench.station(0, 2);
    const Id id = bench.link(a, bench.station(90, 10));
    const Id middle = bench.station(0, 0);
    bench.change<Link>(id, [&](Link& link) {
        link.passiveStation = middle;
        link.passiveHeightM = 80;
        link.passiveType = PassiveType::Reflector;
        link.reflectorAreaM2 = 10;
        link.reflectorEfficiency = 1;
    });
    const auto lossWithoutGases = [&] {
        const Direction d = bench.study(id).hop->directions[0];
        return d.basicLoss().value - 12 * d.gas.gammaDbPerKm();
    };
    // A plate of projected area A between two antennas loses (4π·d1·d2/A)², whatever the wavelength.
    EXPECT_NEAR(lossWithoutGases(), 20 * std::log10(4 * pi * 2e3 * 10e3 / (10 * std::sqrt(0.5))), 0.01);
    bench.change<Link>(id, [](Link& link) { link.reflectorAreaM2 = 1000; });
    EXPECT_NEAR(lossWithoutGases(), freeSpaceLoss(Frequency::fromGHz(8), Distance::fromKm(12)).value, 0.01);
    EXPECT_THAT(said(bench.study(id).notices), HasSubstr("near field"));
    bench.change<Link>(id, [](Link& link) {
        link.passiveType = PassiveType::BackToBack;
        link.passiveAntenna = "dish";
    });
    EXPECT_NEAR(lossWithoutGases(), 116.53 + 130.51 - 70 + 0.5, 0.01);
}

TEST(PassiveRepeater, DiversityBehindItIsWarnedOfWhereTheOtherLegFades)
{
    Bench bench;
    const Id a = bench.station(0, 40);
    const Id id = bench.link(a, bench.station(90, 1), 150);
    const Id middle = bench.station(0, 0);
    bench.change<Link>(id, [&](Link& link) {
        link.passiveStation = middle;
        link.passiveHeightM = 150;
        link.passiveType = PassiveType::Reflector;
        link.a.diversityHeightM = link.b.diversityHeightM = 140;
    });
    EXPECT_THAT(said(bench.study(id).notices),
                testing::AllOf(HasSubstr("at Station 2 does not help"), Not(HasSubstr("at Station 1 does not help"))));
}

TEST(Feeders, WarnAboveCutOffAndRefuseBelowIt)
{
    Bench bench;
    const Id id = bench.link(10);
    Feeder cable;
    cable.name = "cable";
    cable.type = FeederType::CableByGeometry;
    cable.innerDiameterMm = 9;
    cable.outerDiameterMm = 23;
    bench.project.add(cable);
    bench.change<Link>(id, [](Link& link) { link.a.feeder = "cable"; });
    EXPECT_THAT(said(bench.study(id).notices), HasSubstr("above its TE11 cut-off of 5251 MHz"));
    bench.change<Feeder>("cable", [](Feeder& f) {
        f.type = FeederType::Cable;
        f.attenuation = {{2000, 10}};
    });
    EXPECT_NEAR(bench.study(id).hop->directions[0].txFeeder.dbPer100M, 20, 1e-9);
    EXPECT_THAT(said(bench.study(id).notices), HasSubstr("extrapolated"));
    bench.change<Feeder>("cable", [](Feeder& f) {
        f.type = FeederType::Waveguide;
        f.cutOffMHz = 9000;
    });
    EXPECT_FALSE(bench.study(id).computed);
}

TEST(Rules, CheckPowerEirpChannelAndTowers)
{
    const Project example = loadExample("curitiba");
    const Environment environment(openTerrain(example.terrain()));
    const auto after = [&](const std::function<void(Project&, Link&)>& change) {
        Project project = example;
        Link link = *project.find<Link>("cp01-slp04-3-5-ghz");
        change(project, link);
        return said(computeHop(project, link, environment)->notices);
    };
    EXPECT_THAT(after([](Project&, Link& l) { l.a.powerDbm = 30; }), HasSubstr("above the advised 55 dBm"));
    EXPECT_THAT(after([](Project&, Link& l) { l.a.powerDbm = 36; }), HasSubstr("its radio gives only 30 dBm"));
    EXPECT_THAT(after([](Project& p, Link& l) {
                    p.change<Radio>(l.radio, [](Radio& r) { r.modes[1].powerDbm = 40; });
                    p.change<Channel>(l.channel, [](Channel& c) { c.highMHz = 3577.5; });
                    l.a.powerDbm = 34;
                }),
                HasSubstr("above the limit of 2 W"));
    EXPECT_THAT(after([](Project& p, Link& l) { p.change<Channel>(l.channel, [](Channel& c) { c.lowMHz += 1; }); }),
                HasSubstr("on no channel plan"));
    EXPECT_THAT(after([](Project&, Link& l) { l.a.heightM = 60; }), HasSubstr("above the top of its 55 m tower"));
    EXPECT_THAT(after([](Project&, Link& l) { l.b.heightM = 10; }), HasSubstr("site rules ask for 15 m"));
    EXPECT_THAT(after([](Project& p, Link&) { p.change<Station>("cp01", [](Station& s) { s.towerM = 110; }); }),
                HasSubstr("above the limit of 100 m"));
}

TEST(Rules, ArrangementsAndDesignators)
{
    const auto layout = [](Arrangement arrangement) {
        std::string text;
        for (const PlanSlot& slot : slotsOf({{}, 4430, 40, 300, 3, arrangement})) {
            text += std::to_string(std::lround(slot.highMHz)) + letter(slot.polarization) + ' ';
        }
        return text;
    };
    EXPECT_EQ(layout(Arrangement::SinglePolarization), "4730V 4770V 4810V ");
    EXPECT_EQ(layout(Arrangement::Alternating), "4730V 4770H 4810V ");
    EXPECT_EQ(layout(Arrangement::Interleaved), "4730V 4750H 4770V 4790H 4810V ");
    EXPECT_EQ(layout(Arrangement::CoChannel), "4730V 4730H 4770V 4770H 4810V 4810H ");
    for (const auto& [mhz, code] : {std::pair(56.0, "56M0D7W"),
                                    {5, "5M00D7W"},
                                    {0.025, "25K0D7W"},
                                    {250, "250MD7W"},
                                    {2000, "2G00D7W"},
                                    {9.999, "10M0D7W"}}) {
        EXPECT_EQ(emissionDesignator(mhz, "D7W"), code);
    }
}

TEST(ClimateSources, AreTakenInOrderAndNamed)
{
    const Scratch scratch;
    Bench bench([](Place p) { return 500 + 100 * std::sin(p.lat * 200); });
    const Id id = bench.link(5, 300);
    const auto climate = [&](const std::function<void(Climate&)>& change) {
        bench.change<Climate>({}, change);
        return bench.study(id).hop->climate;
    };
    const PathClimate automatic = climate([](Climate& c) { c = {}; });
    EXPECT_EQ(automatic.r001.source.str(), "preset for São Paulo");
    EXPECT_NEAR(automatic.roughness.value, 100 * std::sqrt(0.5), 1);
    EXPECT_EQ(climate([](Climate& c) { c.rainZone = "P"; }).r001.value, 145);
    climate([](Climate& c) { c.preset = "manaus"; });
    EXPECT_THAT(said(bench.study(id).notices), HasSubstr("The climate is that of Manaus"));

    const auto level = [](int rows, const std::string& value) {
        std::string line;
        std::string text;
        for (int column = 0; column < 2 * rows - 1; ++column) {
            line += value + ' ';
        }
        for (int row = 0; row < rows; ++row) {
            text += line + '\n';
        }
        return text;
    };
    scratch.write("dndz_01.txt", level(121, "-412"));
    scratch.write("LogK.csv", level(721, "-5"));
    scratch.write("dN75.csv", level(721, "30"));
    climate([](Climate& c) { c.edition = MultipathEdition::P530v18; });
    EXPECT_THAT(bench.study(id).hop->error.str(), HasSubstr("needs the map LogK.csv"));
    EXPECT_NEAR(climate([&](Climate& c) { c.mapsFolder = scratch.path(); }).geoclimatic.value, 1e-5, 1e-12);
    EXPECT_EQ(climate([](Climate& c) { c.edition = MultipathEdition::P530v17; }).dn1.value, -412);
    std::string assumed;
    for (const std::vector<Figure>& row : assumptionTable(bench.network()).rows) {
        assumed += row[1].words.str();
    }
    EXPECT_THAT(assumed, testing::AllOf(HasSubstr("ITU map dndz_01.txt"), HasSubstr("rain zone P"),
                                        HasSubstr("computed from the terrain")));
}

} // namespace visada::test
