#include "core/base/strings.h"
#include "core/coverage/new_layers.h"
#include "core/exchange/result_json.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/propagation/extended_hata.h"
#include "tests/support/broadcasts.h"
#include "tests/support/results.h"
#include "tests/support/scenarios.h"

namespace visada::test::coexistence_tests {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// The distance at which the bench's interferer gives a C/I of 20 dB.
const double criticalKm = std::sqrt(0.1);

double upperTail(double deviations)
{
    return 50 * std::erfc(deviations / std::numbers::sqrt2);
}

} // namespace

TEST(Coexistence, GivesTheHandbooksWorkedExample)
{
    Coexisting bench;
    bench.set(bench.wanted, {{"gain_dbi", "9"}});
    bench.set(bench.victim, {{"gain_dbi", "9"},
                             {"bandwidth_mhz", "0.2"},
                             {"noise_floor_dbm", "-110"},
                             {"sensitivity_dbm", "-94"},
                             {"blocking_mask", bench.mask(MaskType::ProtectionRatio, {{0, 40}})}});
    bench.set(bench.rival,
              {{"power_dbm", "33"},
               {"gain_dbi", "11"},
               {"emission_mask",
                bench.mask(MaskType::Emission, {{0, 0, 200}, {0.1, 0, 200}, {0.1, -23, 200}, {2, -23, 200}})}});
    bench.set(bench.scenario, {{"distance_km", "2.8284271"}, {"events", "1"}});
    bench.set(bench.link, {{"distance_km", "5.6568542"}, {"frequency_mhz", "1000.5"}});
    Result event = bench.event();
    EXPECT_NEAR(figureIn(event, "wanted", "drss_dbm"), -53.5, 0.1);
    EXPECT_NEAR(figureIn(event, "interferer_1", "unwanted_dbm"), -77.5, 0.1);
    EXPECT_NEAR(figureIn(event, "outcome", "c_to_i_db"), 24, 0.1);
    EXPECT_NEAR(figureIn(event, "interferer_1", "attenuation_db"), 59, 1e-9);
    EXPECT_NEAR(figureIn(event, "interferer_1", "blocking_dbm"), -113.5, 0.1);
    EXPECT_GT(expectExplained(event), 10);
    for (const auto& [type, db] : {std::pair{MaskType::Sensitivity, 150}, {MaskType::Attenuation, 40}}) {
        bench.set(bench.victim, {{"blocking_mask", bench.mask(type, {{0, 40}})}});
        event = bench.event();
        EXPECT_NEAR(figureIn(event, "interferer_1", "attenuation_db"), db, 1e-9);
        expectExplained(event);
    }
}

TEST(Coexistence, MasksAreReadOnTheRightSideAndAFloorCountsWhereItIsHigher)
{
    Coexisting bench;
    bench.set(bench.rival,
              {{"emission_mask",
                bench.mask(MaskType::Emission,
                           {{-9, -50, 1000, -70}, {-1, -50, 1000, -70}, {1, -30, 1000, -70}, {9, -30, 1000, -70}})}});
    bench.set(bench.victim, {{"blocking_mask", bench.mask(MaskType::Attenuation, {{-1, 60}, {1, 80}})}});
    bench.set(bench.scenario, {{"events", "1"}});
    bench.set(bench.link, {{"frequency_mhz", "1005"}});
    EXPECT_NEAR(figureIn(bench.event(), "interferer_1", "emitted_dbm"), -50, 1e-9);
    EXPECT_EQ(figureIn(bench.event(), "interferer_1", "attenuation_db"), 80);
    bench.set(bench.rival, {{"power_dbm", "-30"}});
    EXPECT_NEAR(figureIn(bench.event(), "interferer_1", "emitted_dbm"), -70, 1e-9);
}

TEST(Coexistence, AnInterfererInADiscGivesTheRatioOfAreas)
{
    Coexisting bench;
    bench.set(bench.link, {{"placement", "ring"}, {"outer_km", "1"}});
    int covered = 0;
    for (int seed = 1; seed <= 40; ++seed) {
        bench.set(bench.scenario, {{"seed", std::to_string(seed)}});
        const Result result = bench.study().result;
        covered += static_cast<int>(figureIn(result, "summary", "low_percent") <= 10 &&
                                    figureIn(result, "summary", "high_percent") >= 10);
    }
    // A 95 % interval misses more than 6 of 40 in under 0.4 % of such trials.
    EXPECT_GE(covered, 34);
    bench.set(bench.scenario, {{"seed", "1"}, {"events", "1000000"}});
    bench.set(bench.link, {{"inner_km", "0.2"}, {"activity_percent", "50"}});
    expectInInterval(bench.study(), 50 * (0.1 - 0.04) / (1 - 0.04));
    EXPECT_GT(expectExplained(bench.study().result), 15);
}

TEST(Coexistence, TheNearestOfAFieldIsPoissons)
{
    Coexisting bench;
    bench.set(bench.link, {{"placement", "density"}, {"per_km2", "4"}, {"activity_percent", "25"}});
    expectInInterval(bench.study(), 100 * (1 - std::exp(-pi * square(criticalKm))));
}

TEST(Coexistence, ShadowingOnBothPathsIsIndependent)
{
    Coexisting bench;
    bench.set(bench.scenario, {{"deviation_db", "3"}, {"events", "100000"}});
    bench.set(bench.link, {{"deviation_db", "4"}});
    const Study study = bench.study();
    expectInInterval(study, upperTail(20 * std::log10(0.5 / criticalKm) / 5));
    EXPECT_NEAR(cellIn(study.result, "signals", "C/I", "deviation_db").value, 5, 0.04);
    EXPECT_NEAR(cellIn(study.result, "signals", "dRSS", "high").value, 30 - 92.448 + 1.645 * 3, 0.06);
}

TEST(Coexistence, InterferersAddInPowerUnderEachCriterion)
{
    Coexisting bench;
    // Each gives −86.43 dBm, against a wanted −62.45 dBm and a noise of −82 dBm.
    bench.set(bench.victim, {{"noise_floor_dbm", "-82"}});
    bench.set(bench.scenario,
              {{"events", "10"}, {"noise_rise_db", "2"}, {"i_to_n_db", "1"}, {"c_to_n_and_i_db", "15"}});
    for (const auto& [count, failing] :
         {std::pair{"1", "0000"}, {"2", "0010"}, {"3", "1010"}, {"4", "1011"}, {"6", "1111"}}) {
        bench.set(bench.link, {{"count", count}});
        std::string found;
        for (const Figure& figure : columnIn(bench.study().result, "criteria", "both_percent")) {
            found += figure.value == 100 ? '1' : '0';
        }
        EXPECT_EQ(found, failing) << count;
    }
}

TEST(Coexistence, EventsBelowTheSensitivityDoNotCount)
{
    Coexisting bench;
    bench.set(bench.victim, {{"sensitivity_dbm", "-40"}});
    const Study none = bench.study();
    EXPECT_EQ(none.conclusion.str(), "No valid events");
    EXPECT_TRUE(std::isnan(percentOf(none)));
    bench.set(bench.scenario, {{"distance_km", "list(0.01; 1)"}});
    bench.set(bench.link, {{"distance_km", "0.001"}});
    const Study half = bench.study();
    EXPECT_EQ(percentOf(half), 100);
    EXPECT_NEAR(figureIn(half.result, "summary", "valid_events"), 10'000, 250);
}

TEST(Coexistence, WallsRoomsAndFloorsFollowTheHandbook)
{
    Coexisting bench;
    bench.set(bench.scenario, {{"indoor_percent", "100"}, {"varies", "no"}});
    bench.set(bench.link, {{"model", "extended-hata"}, {"distance_km", "1"}, {"indoor_percent", "100"}});
    const double outdoors =
        hata::extendedHata({Frequency::fromMHz(1000), Distance::fromKm(1), {10}, {10}}, hata::Variant::Extended)
            .median.value;
    Result result = bench.study().result;
    EXPECT_NEAR(cellIn(result, "signals", "dRSS", "mean").value, 30 - 92.448 - 10, 0.001);
    EXPECT_NEAR(cellIn(result, "signals", "iRSS unwanted", "mean").value, -outdoors - 20, 0.3);
    EXPECT_NEAR(cellIn(result, "signals", "iRSS unwanted", "deviation_db").value, std::hypot(9, 10), 0.2);
    EXPECT_THAT(said(result.notices), HasSubstr("the higher antenna's height"));

    bench.set(bench.rival, {{"height_m", "16"}});
    bench.set(bench.link, {{"distance_km", "0.009"}, {"varies", "no"}});
    EXPECT_NEAR(figureIn(bench.event(), "interferer_1", "loss_db"),
                -27.6 + 20 * std::log10(std::hypot(9, 6)) + 60 + 2 * 5 + std::pow(2, 4.0 / 3 - 0.46) * 18.3, 1e-6);
    // At 35 m the two share a building in half the events, and its eight walls then hide the interferer.
    bench.set(bench.link, {{"distance_km", "0.035"}});
    expectInInterval(bench.study(), 50);
}

TEST(Coexistence, PowerControlStepsDownWithinItsRange)
{
    Coexisting bench;
    bench.set(bench.scenario, {{"events", "1"}});
    bench.set(bench.link, {{"receiver", "victim"},
                           {"power_control", "yes"},
                           {"own_model", "free-space"},
                           {"receiver_placement", "distance"},
                           {"receiver_distance_km", "0.1"}});
    // Its own receiver has −72.45 dBm.
    for (const auto& [threshold, sent] : {std::pair{"-70", 0}, {"-80", -6}, {"-100", -20}}) {
        bench.set(bench.rival, {{"control_step_db", "2"}, {"control_threshold_dbm", threshold}});
        EXPECT_EQ(figureIn(bench.event(), "interferer_1", "power_dbm"), sent);
    }
}

TEST(Coexistence, AnAimedAntennaTurnsAwayFromAnInterfererBehindIt)
{
    Coexisting bench;
    importItem(bench.project, catalogue(), {Kind::Antenna, "bc-slot-140"});
    bench.set(bench.victim, {{"antenna", "bc-slot-140"}, {"gain_dbi", "10"}});
    bench.set(bench.scenario, {{"bearing_deg", "60"}, {"events", "1"}});
    bench.set(bench.link, {{"bearing_deg", "60"}});
    EXPECT_NEAR(figureIn(bench.event(), "wanted", "drss_dbm"), 40 - 92.448, 0.01);
    EXPECT_NEAR(figureIn(bench.event(), "outcome", "c_to_i_db"), 30 - 6.02 + 17, 0.05);
}

TEST(CognitiveRadio, InterferesOnlyWhenItsSensingFails)
{
    Coexisting bench;
    bench.set(bench.scenario, {{"events", "100000"}});
    bench.set(bench.link, {{"placement", "ring"},
                           {"outer_km", "0.5"},
                           {"senses", "yes"},
                           {"sensing_model", "free-space"},
                           {"failure_percent", "0"}});
    EXPECT_EQ(percentOf(bench.study()), 0);
    bench.set(bench.link, {{"failure_percent", "10"}});
    const Study study = bench.study();
    expectInInterval(study, 0.1 * 40);
    EXPECT_NEAR(figureIn(study.result, "sensing", "silent_percent"), 90, 0.3);
    // A device that cannot hear the wanted transmitter is a hidden node.
    bench.set(bench.link, {{"detection_dbm", "-20"}});
    expectInInterval(bench.study(), 40);
}

TEST(CognitiveRadio, TakesTheFreeChannelThatAllowsItTheMostPower)
{
    Coexisting bench;
    bench.project.change<InterferingLink>("i", [](InterferingLink& link) { link.eirpLimits = {{1, -12}, {2, -5}}; });
    bench.set(bench.rival, {{"gain_dbi", "3"}});
    bench.set(bench.link,
              {{"senses", "yes"}, {"sensing_model", "free-space"}, {"failure_percent", "0"}, {"around", "wanted"}});
    bench.set(bench.scenario, {{"frequency_mhz", "discrete(1000; 1002; 1)"}});
    const Study study = bench.study();
    for (int number = 1; number <= 20; ++number) {
        const Result event = study.open(std::to_string(number), bench.cache.terrain());
        const double victim = figureIn(event, "wanted", "frequency_mhz");
        EXPECT_EQ(std::abs(figureIn(event, "interferer_1", "frequency_mhz") - victim), victim == 1001 ? 1 : 2);
        EXPECT_EQ(figureIn(event, "interferer_1", "power_dbm") + 3, victim == 1001 ? -12 : -5);
        EXPECT_NEAR(figureIn(event, "interferer_1", "srss_dbm"), 30 + 10 * std::log10(0.2) + 3 - 86.43, 0.03);
        expectExplained(event);
    }
}

TEST(Coexistence, SolvesForSeparationPowerAndGuardBand)
{
    Coexisting bench;
    bench.set(bench.link, {{"placement", "ring"}, {"outer_km", "1"}});
    bench.set(bench.scenario,
              {{"target_percent", "5"}, {"varied", "separation"}, {"from", "0"}, {"to", "0.5"}, {"points", "4"}});
    EXPECT_NEAR(figureIn(bench.study().result, "solution", "separation_km"), std::sqrt(0.05 / 0.95), 0.01);
    bench.set(bench.scenario, {{"varied", "power"}, {"from", "-10"}, {"to", "10"}});
    EXPECT_NEAR(figureIn(bench.study().result, "solution", "power_dbm"), -3.01, 0.3);
    // Half of the two channels then overlap.
    bench.set(bench.scenario, {{"varied", "guard-band"}, {"from", "-1"}, {"to", "1"}});
    EXPECT_NEAR(figureIn(bench.study().result, "solution", "guard_band_mhz"), -0.5, 0.035);
    bench.set(bench.scenario, {{"to", "-0.9"}});
    EXPECT_THAT(bench.study().reasons.back().str(), HasSubstr("is not met"));
}

TEST(Coexistence, StopsAtAPrecisionAndIsTheSameOnAnyThreadCount)
{
    Coexisting bench;
    bench.set(bench.link, {{"placement", "ring"}, {"count", "discrete(1; 3; 1)"}, {"deviation_db", "uniform(1; 8)"}});
    bench.set(bench.scenario, {{"events", "1000000000"}, {"precision_percent", "0.3"}});
    std::vector<std::string> texts;
    for (const unsigned threads : {1U, 3U, 0U}) {
        setThreadCount(threads);
        texts.push_back(jsonText(resultJson(bench.study().result, true)));
    }
    EXPECT_EQ(texts[0], texts[1]);
    EXPECT_EQ(texts[0], texts[2]);
    const Study study = bench.study();
    EXPECT_NEAR(figureIn(study.result, "summary", "high_percent") - percentOf(study), 0.29, 0.01);

    // The table of events holds the very events that were counted.
    double interfered = 0;
    double rows = -1;
    study.events(
        [&](std::string_view line) {
            ++rows;
            interfered += static_cast<double>(split(line, ',').at(2) == "1");
        },
        bench.progress);
    EXPECT_EQ(rows, figureIn(study.result, "summary", "events"));
    EXPECT_EQ(interfered, figureIn(study.result, "summary", "interfered_events"));
    EXPECT_THAT(errorOf([&] { study.open("999999999", bench.cache.terrain()); }), HasSubstr("no event"));
}

TEST(Coexistence, TheCheckNamesEveryFaultBeforeARun)
{
    Coexisting bench;
    bench.set(bench.link, {{"placement", "ring"}, {"inner_km", "2"}, {"senses", "yes"}});
    bench.set(bench.scenario, {{"frequency_mhz", "gaussian(1000; 2)"}, {"varied", "power"}, {"from", "5"}});
    EXPECT_THAT(errorOf([&] { bench.study(); }),
                AllOf(HasSubstr("inner radius, 2 km"), HasSubstr("to be sensed"), HasSubstr("from 5 to 1")));
    bench.set(bench.rival, {{"emission_mask", bench.mask(MaskType::Attenuation, {{0, 1}})}});
    bench.set(bench.scenario, {{"receiver", ""}});
    EXPECT_THAT(errorOf([&] { bench.study(); }),
                AllOf(HasSubstr("Receiving system: choose one"), HasSubstr("it is a blocking mask")));

    Coexisting doubtful;
    doubtful.set(doubtful.rival, {{"emission_mask", doubtful.mask(MaskType::Emission, {{0, 0, 10}, {0.5, 0, 10}})},
                                  {"height_m", "gaussian(2; 1)"}});
    doubtful.set(doubtful.link, {{"frequency_mhz", "1010"}});
    EXPECT_THAT(said(doubtful.study().result.notices),
                AllOf(HasSubstr("holds 20.0 dBc"), HasSubstr("reaches beyond"), HasSubstr("Gaussian is cut")));
}

TEST(Coexistence, TheExampleRunsAndHasTheSourcesReceivers)
{
    Coexisting bench;
    bench.project = loadExample("femtocell");
    std::map<Id, Result> results;
    for (const ItemPtr& item : std::vector(bench.project.items(Kind::Scenario))) {
        bench.scenario.id = item->id;
        bench.set(bench.scenario, {{"events", "20000"}, {"varied", "nothing"}});
        const Study study = bench.study();
        expectExplained(study.open(study.highlights.at(0), bench.cache.terrain()));
        expectExplained(results[item->id] = study.result);
    }
    ASSERT_EQ(results.size(), 9U);
    for (const Id id : {"femto-into-tv", "femto-into-terminal"}) {
        EXPECT_LT(figureIn(results[id + "-sensing"], "summary", "high_percent"),
                  figureIn(results[id], "summary", "low_percent"))
            << id;
    }
    const Result& terminal = results["tv-into-terminal"];
    EXPECT_NEAR(figureIn(terminal, "receiver", "thermal_noise_dbm"), -104.43, 0.005);
    EXPECT_NEAR(figureIn(terminal, "receiver", "noise_floor_dbm"), -95.43, 0.005);
    EXPECT_NEAR(cellIn(terminal, "modulations", "QPSK 1/8", "sensitivity_dbm").value, -101.1327, 0.001);
    EXPECT_NEAR(cellIn(terminal, "modulations", "64-QAM 4/5", "sensitivity_dbm").value, -78.4327, 0.001);
    EXPECT_NEAR(figureIn(results["femto-into-tv"], "receiver", "thermal_noise_dbm"), -106.42, 0.005);
    EXPECT_NEAR(figureIn(results["femto-into-tv"], "receiver", "sensitivity_dbm"), -77.4, 0.05);
}

TEST(Coexistence, AroundAProjectsTransmitterVictimsAreWhereThePeopleAre)
{
    Coexisting bench;
    const Id transmitter = addTransmitter(bench.project, addStation(bench.project, Bench::origin));
    bench.set({Kind::Transmitter, transmitter}, {{"radius_km", "10"}, {"frequency_mhz", "1000"}, {"erp_kw", "0.001"}});
    bench.set(bench.scenario, {{"wanted", "transmitter"},
                               {"coverage_transmitter", transmitter},
                               {"terrain_model", "free-space"},
                               {"terrain_deviation_db", "0"}});
    // With 32.15 dBm EIRP, C/I falls to 20 dB at this distance.
    const double km = 0.5 * std::pow(10, 12.15 / 20);
    const Study even = bench.study();
    EXPECT_NEAR(percentOf(even), 100 * (1 - square(km / 10)), 0.3);
    EXPECT_THAT(said(even.result.notices), HasSubstr("spread evenly"));

    const Scratch scratch;
    writeGeoTiff(scratch.path("people.tif"), {-22.85, -47.15}, 0.002, 150, [](Place place) {
        const double away = geodesic(Bench::origin, place).length.km();
        return static_cast<double>(away < 1.5) + static_cast<double>(away > 5 && away < 7) * 2.25 / 24 / 3;
    });
    bench.project.change<Land>({}, [&](Land& land) { land.populationFiles = {{scratch.path("people.tif")}}; });
    EXPECT_NEAR(percentOf(bench.study()), 25, 1);
}

TEST(Coexistence, ATvStationsVictimsStandOnRealTerrain)
{
    REQUIRE_SHARED_DATA();
    Broadcasts air = Broadcasts::example("campinas-tv");
    const ItemRef ref{Kind::Scenario, addScenario(air.project)};
    typeInto(air.project, ref, {{"wanted", "station"}, {"station", "Campinas 14"}, {"events", "20000"}});
    const ItemRef link{Kind::InterferingLink, air.project.items(Kind::InterferingLink).front()->id};
    typeInto(air.project, link, {{"frequency_mhz", "473"}});
    const Study plain = air.study(ref);
    typeInto(air.project, link, {{"senses", "yes"}, {"detection_dbm", "-150"}});
    EXPECT_NEAR(percentOf(air.study(ref)), 0.1 * percentOf(plain), 1);
    EXPECT_GT(figureIn(plain.result, "summary", "interfered_population"), 100'000);
    EXPECT_GT(expectExplained(plain.open(plain.result.shapes.front().detail, air.cache->terrain())), 10);
}

} // namespace visada::test::coexistence_tests
