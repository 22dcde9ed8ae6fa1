#include "core/base/text_table.h"
#include "core/broadcast/new_stations.h"
#include "core/efficiency/denied_area.h"
#include "core/efficiency/efficiency_study.h"
#include "core/efficiency/erlang.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/project/open_terrain.h"
#include "core/project/project_file.h"
#include "core/propagation/line_of_sight.h"
#include "core/propagation/p368.h"
#include "tests/support/broadcasts.h"
#include "tests/support/results.h"
#include "tests/support/scenarios.h"

namespace visada::test::efficiency_tests {
namespace {

using testing::HasSubstr;

/// One generic system in a project of its own.
struct System : Broadcasts {
    System(UseClass useClass, Coexisting::Fields fields)
        : Broadcasts("2022"), ref{Kind::SpectrumUse, addSpectrumUse(project, useClass, origin)}
    {
        set(fields);
    }
    void set(Coexisting::Fields fields) { typeInto(project, ref, fields); }
    /// Every result is also checked to explain itself.
    Result result()
    {
        Result made = study(ref).result;
        EXPECT_GT(expectExplained(made), 2);
        return made;
    }
    double operator()(const char* section, const char* key) { return figureIn(result(), section, key); }

    ItemRef ref;
};

/// 0 dBm at 10 GHz between antennas of 20 dBi and 10°, against −70 dBm, far above the ground.
System idealLink()
{
    return {UseClass::PointToPoint,
            {{"frequency_mhz", "10000"},
             {"power_dbm", "0"},
             {"gain_dbi", "20"},
             {"ideal_beam_deg", "10"},
             {"loss_db", "0"},
             {"height_m", "1000"},
             {"sensitivity_dbm", "-70"},
             {"critical_db", "20"},
             {"rate_mbps", "100"},
             {"bandwidth_mhz", "20"},
             {"length_km", "5"}}};
}

p368::GroundWave waveOf(const TextTable& table, const TextTable::Row& row)
{
    const auto cell = [&](const char* name) { return table.number(row, name); };
    return p368::GroundWave({Frequency::fromMHz(cell("f__mhz")),
                             cell("epsilon"),
                             cell("sigma"),
                             cell("N_s"),
                             {cell("h_tx__meter")},
                             {cell("h_rx__meter")},
                             cell("pol") == 1 ? Polarization::Vertical : Polarization::Horizontal});
}

} // namespace

TEST(ErlangB, GivesThePublishedTable)
{
    for (const auto& [channels, percent, erlangs, unit] : {std::tuple{1, 1.0, 0.0101, 1e-4},
                                                           {10, 2, 5.084, 1e-3},
                                                           {30, 2, 21.93, 0.01},
                                                           {5, 1, 1.361, 1e-3},
                                                           {20, 1, 12.03, 0.01},
                                                           {50, 5, 44.53, 0.01},
                                                           {100, 1, 84.06, 0.01},
                                                           {100, 2, 87.97, 0.01},
                                                           {100, 0.1, 75.24, 0.01},
                                                           {200, 1, 179.7, 0.1},
                                                           {500, 1, 474.0, 0.1},
                                                           {1000, 1, 971.2, 0.1},
                                                           {1000, 2, 991.9, 0.1}}) {
        EXPECT_NEAR(erlangOffered(channels, percent), erlangs, 0.51 * unit) << channels;
    }
    EXPECT_NEAR(erlangBlocking(2, 3), 4.5 / 8.5, 1e-15);
    Draw draw(1);
    for (int i = 0; i < 100; ++i) {
        const int channels = 1 + static_cast<int>(draw.below(3000));
        const double percent = std::pow(10, draw(-4, 1.9));
        EXPECT_NEAR(100 * erlangBlocking(channels, erlangOffered(channels, percent)) / percent, 1, 1e-8);
    }
    EXPECT_THAT(errorOf([] { erlangOffered(2.5, 2); }), HasSubstr("2.5 is not a whole number"));
    EXPECT_THAT(errorOf([] { erlangOffered(5, 100); }), HasSubstr("blocking_percent"));
}

TEST(P368, GivesEveryReferenceCase)
{
    REQUIRE_SHARED_DATA();
    const TextTable table = TextTable::read(sharedPath("reference/p368/smooth-earth.csv"), {"f__mhz"});
    ASSERT_EQ(table.rows().size(), 3575U);
    double worst = 0;
    for (const TextTable::Row& row : table.rows()) {
        const p368::GroundWave wave = waveOf(table, row);
        const Distance distance = Distance::fromKm(table.number(row, "d__km"));
        const double off = std::max(std::abs(wave.field(distance) - table.number(row, "E_dBuVm")),
                                    std::abs(wave.basicLoss(distance).value - table.number(row, "A_btl__db")));
        EXPECT_LT(off, 0.1) << "line " << row.line;
        worst = std::max(worst, off);
    }
    RecordProperty("worst_db", testing::PrintToString(worst));
}

TEST(P368, TakesRaisedAntennasAndRefusesWhatItsSourceRefuses)
{
    REQUIRE_SHARED_DATA();
    const TextTable table = TextTable::read(sharedPath("reference/p368/ntia-examples.csv"), {"f__mhz"});
    for (const TextTable::Row& row : table.rows()) {
        const auto loss = [&] {
            return waveOf(table, row).basicLoss(Distance::fromKm(table.number(row, "d__km"))).value;
        };
        if (table.number(row, "rtn") == 0) {
            EXPECT_NEAR(loss(), table.number(row, "A_btl__db"), 0.1) << "line " << row.line;
        } else if (const double pol = table.number(row, "pol");
                   table.number(row, "P_tx__watt") > 0 && (pol == 0 || pol == 1)) {
            EXPECT_NE(errorOf(loss), "no error") << "line " << row.line;
        }
    }
}

TEST(Efficiency, AnIdealSectorInFreeSpaceIsItsClosedForm)
{
    System link = idealLink();
    const double km = std::pow(10, (0 + 20 + 20 + 90 - 80 - 32.44) / 20);
    const double km2 = pi * km * km * 10 / 360 * 10 / 360;
    EXPECT_NEAR(link("transmitter_1", "radius_km"), km, 1e-9);
    EXPECT_NEAR(link("receiver_1", "area_km2"), km2, 1e-9);
    EXPECT_NEAR(link("summary", "efficiency"), 100 * 5 / (20 * 2 * km2), 1e-9);
    // In free space the area follows the power, and the gain squared over the beams squared.
    const Result result = link.result();
    const auto fall = [&](const char* key) {
        const std::vector<Chart::Point>& points = result.chart(key)->series.front().points;
        return points.front().y / points.back().y;
    };
    EXPECT_NEAR(fall("power"), 100, 1e-6);
    EXPECT_NEAR(fall("antenna"), 100, 1e-6);

    link.set({{"carried", "gross-rate"}, {"overhead_factor", "0.8"}, {"activity", "0.5"}});
    EXPECT_NEAR(link("summary", "efficiency"), 80 * 5 / (20 * 2 * km2 * 0.5), 1e-9);
    link.set({{"mask", link.project.add(Mask{{{}, "Flat"}, MaskType::Emission, {}, true, {{0, 0}, {5, 0}}})}});
    EXPECT_NEAR(link("measure", "bandwidth_mhz"), 9.95, 1e-9);
}

TEST(Efficiency, MarginsSetTheLimitAndAReceiverSharesIt)
{
    System link = idealLink();
    link.set({{"limit", "margins"}, {"margin_db", "39"}, {"denial_sectors", "2"}});
    EXPECT_NEAR(link("transmitter_1", "limit_dbm"), 10 * std::log10(std::pow(10, -8.4) - 1e-9), 1e-9);
    EXPECT_NEAR(link("receiver_1", "limit_dbm"), 10 * std::log10(std::pow(10, -8.7) - 1e-9), 1e-9);
    link.set({{"margin_db", "33"}});
    EXPECT_THAT(errorOf([&] { link.result(); }), HasSubstr("33.0 dB leaves no degradation"));
}

TEST(Efficiency, TheEarthEndsTheDeniedRadius)
{
    System link = idealLink();
    link.project.change<SpectrumUse>(link.ref.id, [](SpectrumUse& use) {
        use.hop = {
            .powerDbm = 40, .gainDbi = 20, .lossDb = 0, .heightM = 30, .idealBeamDeg = 10, .sensitivityDbm = -70};
    });
    const double km = link("transmitter_1", "radius_km");
    const double clearance =
        (30 - earthBulgeM(km / 2, km / 2, standardK)) / fresnelRadiusM(Frequency::fromMHz(10'000), km / 2, km / 2);
    EXPECT_NEAR(32.44 + 80 + 20 * std::log10(km) + 10 - 20 * clearance, 170, 0.001);
    link.set({{"over", "plane-earth"}});
    EXPECT_NEAR(40 * std::log10(1000 * link("transmitter_1", "radius_km")) - 20 * std::log10(30 * 30), 170, 1e-9);
    link.set({{"over", "terrain"}});
    EXPECT_THAT(errorOf([&] { link.result(); }), HasSubstr("has no place"));
}

TEST(Efficiency, TheEarthHidesAnAntennaOnTheGroundAtEitherEnd)
{
    const Frequency frequency = Frequency::fromMHz(8000);
    double worst = 0;
    for (int km = 1; km < 100; ++km) {
        worst = std::min(worst,
                         (0.3 * km - earthBulgeM(km, 100 - km, standardK)) / fresnelRadiusM(frequency, km, 100 - km));
    }
    EXPECT_NEAR(efficiency::bulgeLossDb(frequency, 100, 0, 30), 10 - 20 * worst, 0.05);
    EXPECT_NEAR(efficiency::bulgeLossDb(frequency, 100, 30, 0), 10 - 20 * worst, 0.05);
}

TEST(Efficiency, AProjectsLinkBringsItsFiguresAndItsTerrain)
{
    const auto ring = [](Place place) {
        const double km = geodesic(Bench::origin, place).length.km();
        return km > 20 && km < 22 ? 1500.0 : 0.0;
    };
    Bench bench(ring);
    const ItemRef ref{Kind::SpectrumUse, addSpectrumUseOf(bench.project, {Kind::Link, bench.link(10)})};
    typeInto(bench.project, ref, {{"main_beam_only", "yes"}, {"denial_sectors", "3"}, {"critical_db", "0"}});
    LossCache cache(bench.environment.sharedTerrain());
    Result result = runStudy(bench.project, ref, cache, bench.progress).result;
    EXPECT_NEAR(figureIn(result, "measure", "length_km"), 10, 1e-6);
    EXPECT_EQ(figureIn(result, "measure", "bandwidth_mhz"), 7);
    EXPECT_NEAR(figureIn(result, "transmitter_1", "loss_db") + figureIn(result, "transmitter_1", "limit_dbm"),
                30 + 35 + 35, 0.01);
    EXPECT_GT(figureIn(result, "transmitter_1", "radius_km"), 70);
    EXPECT_EQ(std::ranges::count(result.shapes, MapShape::Role::Interfering, &MapShape::role), 2);
    typeInto(bench.project, ref, {{"over", "terrain"}});
    result = runStudy(bench.project, ref, cache, bench.progress).result;
    EXPECT_NEAR(figureIn(result, "transmitter_1", "radius_km"), 21, 1.1);
    expectExplained(result);

    removeItems(bench.project, {{Kind::Link, bench.project.items(Kind::Link).front()->id}});
    EXPECT_THAT(errorOf([&] { runStudy(bench.project, ref, cache, bench.progress); }), HasSubstr("Link: choose one"));
}

TEST(Efficiency, FrequencyDiversityTakesTwoChannelsOrTwoMasks)
{
    Bench bench;
    const Id link = bench.link(10);
    Channel second = *bench.project.all<Channel>().front();
    second.id = second.name = "second";
    second.lowMHz += 56;
    second.highMHz += 56;
    bench.project.put(second);
    bench.change<Link>(link, [](Link& own) {
        own.protection = Protection::FrequencyDiversity;
        own.protectionChannel = "second";
    });
    const ItemRef ref{Kind::SpectrumUse, addSpectrumUseOf(bench.project, {Kind::Link, link})};
    LossCache cache(bench.environment.sharedTerrain());
    const auto bandwidth = [&] {
        return figureIn(runStudy(bench.project, ref, cache, bench.progress).result, "measure", "bandwidth_mhz");
    };
    EXPECT_EQ(bandwidth(), 14);
    const Id mask = bench.project.add(Mask{{{}, "Flat"}, MaskType::Emission, {}, true, {{0, 0}, {5, 0}}});
    typeInto(bench.project, ref, {{"mask", mask}});
    EXPECT_NEAR(bandwidth(), 2 * 9.95, 1e-9);
}

TEST(Efficiency, CellsFromTheoryAndFromAnOperator)
{
    System cells(UseClass::Cellular, {{"bandwidth_mhz", "3"}, {"least_sir_db", "14"}});
    // The downlink allows 157 dB and the uplink 149. Hata's large city has 126.42 dB at 1 km, and 35.22 dB a decade.
    const double km = std::pow(10, (149 - 15 - 126.42) / 35.225);
    EXPECT_NEAR(cells("cell", "radius_km"), km, 0.001);
    // A cluster of 3 gives 13.8 dB, and one of 4 gives 16.0.
    EXPECT_EQ(cells("measure", "reuse"), 4);
    EXPECT_EQ(cells("measure", "channels"), 10);
    EXPECT_NEAR(cells("summary", "efficiency"), 5.084 / (3 * 3 * std::numbers::sqrt3 * km * km / 6), 0.001);

    cells.set({{"cellular_from", "cdma"},
               {"carrier_khz", "1250"},
               {"user_kbps", "10"},
               {"eb_n0_db", "6.9897"},
               {"other_cells", "0.25"},
               {"load", "0.75"},
               {"base_stations", "10"},
               {"served_km2", "200"}});
    EXPECT_NEAR(cells("measure", "pole"), 41, 1e-4);
    EXPECT_NEAR(cells("summary", "efficiency"), 21.93 * 3 * 10 / (1.25 * 200), 0.001);

    cells.project.change<SpectrumUse>(cells.ref.id,
                                      [](SpectrumUse& use) { use.cellular.areas = {{"A", 1000, 30, 9}, {"B", 2000}}; });
    cells.set({{"cellular_from", "operator"}});
    EXPECT_NEAR(figureIn(cells.study(cells.ref).result, "summary", "efficiency"), 80.0 / 300, 1e-12);
    cells.set({{"by_data", "yes"}});
    EXPECT_NEAR(cells("summary", "efficiency"), 20.0 / 300, 1e-12);
}

TEST(Efficiency, TrunkedStationsOccupyTheCellsOfTheirCircle)
{
    System trunk(UseClass::Trunked, {{"cell_km", "0.25"}, {"service_radius_km", "40"}});
    const double km = cellIn(trunk.result(), "stations", "1", "denied_km").value;
    // A cell on the rim counts from a tenth of its area, which is about 0.4 of its side.
    const double cells = pi * square(km / 0.25 + 0.4);
    EXPECT_NEAR(trunk("measure", "occupancy"), 0.5 * cells, 0.004 * cells);
    const double alone = trunk("summary", "efficiency");
    EXPECT_NEAR(alone, 0.5 * cells / (0.25 * pi * 1600), 0.01 * alone);
    trunk.project.change<SpectrumUse>(trunk.ref.id,
                                      [](SpectrumUse& use) { use.trunked.sites.push_back(use.trunked.sites.front()); });
    EXPECT_NEAR(trunk("summary", "efficiency"), 1.5 * alone, 1e-9);
    trunk.set({{"service_dbuvm", "-20"}, {"trunked_protection_db", "100"}});
    EXPECT_THAT(errorOf([&] { trunk.result(); }), HasSubstr("not reached within the 1000 km"));
}

TEST(Efficiency, EachTerminalAddsItsAreasToTheBases)
{
    System star(UseClass::Multipoint, {});
    const Result result = star.result();
    const double km2 = 1.5 * std::numbers::sqrt3 * square(figureIn(result, "cell", "radius_km")) / 4 +
                       20 * pi * 90 * 35 / 129600 *
                           (square(figureIn(result, "transmitter_1", "radius_km")) +
                            square(figureIn(result, "receiver_1", "radius_km")));
    EXPECT_NEAR(figureIn(result, "summary", "efficiency"), 12 / (5 * km2), 1e-12);

    star.project = loadProject(sourcePath("tests/formats/version-1.visada"));
    star.cache = std::make_unique<LossCache>(openTerrain(star.project.terrain()));
    star.ref.id = addSpectrumUseOf(star.project, {Kind::Sector, star.project.items(Kind::Sector).at(0)->id});
    EXPECT_GT(star("measure", "denied_km2"), star("cell", "area_km2"));
}

TEST(Efficiency, ACircularContourIsItsClosedForm)
{
    System tv(
        UseClass::Broadcast,
        {{"channel", "35"}, {"erp_kw", "0.08"}, {"programmes", "4"}, {"hours_on_air", "18"}, {"programme_mbps", "4"}});
    EXPECT_NEAR(std::sqrt(tv("measure", "denied_km2") / pi), 43.5, 0.3);
    tv.set({{"channel", "14"}});
    const double covered = tv("measure", "covered_km2");
    EXPECT_NEAR(std::sqrt(covered / pi), 18.09, 0.15);
    EXPECT_NEAR(tv("summary", "efficiency"),
                4 * 0.95 * 0.15 * 25 * covered / (6000 * tv("measure", "denied_km2") * 24 / 18), 1e-12);

    System am(UseClass::MediumWave, {{"day_protected_km", "50"},
                                     {"day_interfering_km", "200"},
                                     {"night_protected_km", "20"},
                                     {"night_interfering_km", "1000"}});
    EXPECT_NEAR(am("summary", "efficiency"), 0.95 * 0.15 * 25 * (2500 + 400) / (10 * (4e4 + 1e6)), 1e-12);
    EXPECT_NEAR(am("day", "efficiency"), 0.95 * 0.15 * 25 / 160, 1e-12);
    am.set({{"day_protected_km", ""}, {"night_interfering_km", ""}});
    EXPECT_NEAR(p368::GroundWave({Frequency::fromMHz(1), 15, 0.003}).field(Distance::fromKm(am("day", "protected_km"))),
                56, 1e-6);
    EXPECT_THAT(said(am.result().notices), HasSubstr("sky wave"));
}

TEST(Efficiency, ANetworkDeniesTheUnionOfItsCircles)
{
    Broadcasts air("2022");
    const Id west = air.station("West", 270, 15);
    const ItemRef ref{
        Kind::SpectrumUse,
        addSpectrumUseOf(air.project, {Kind::Sfn, addSfn(air.project, {west, air.station("East", 90, 15)})})};
    EXPECT_THAT(errorOf([&] { air.study(ref); }), HasSubstr("population density"));
    const Scratch scratch;
    writeGeoTiff(scratch.path("people.tif"), {-22.2, -47.8}, 0.01, 150, [](Place) { return 100.0; });
    air.project.change<Land>({}, [&](Land& land) { land.populationFiles = {{scratch.path("people.tif")}}; });
    const Result result = air.study(ref).result;
    const double r = std::sqrt(figureIn(result, "separate", "denied_km2") / 2 / pi);
    const double lens = 2 * r * r * std::acos(15 / r) - 30 * std::sqrt(r * r - 225);
    EXPECT_NEAR(figureIn(result, "separate", "network_gain"), 2 * pi * r * r / (2 * pi * r * r - lens), 0.002);
    EXPECT_NEAR(figureIn(result, "measure", "people_per_km2"), 100 / (1.1074 * 1.0258), 0.5);
    expectExplained(result);
}

TEST(Efficiency, TheExampleHasEveryClassAndComparesOnlyLikeWithLike)
{
    Broadcasts air("2022");
    air.project = loadExample("efficiency");
    air.cache = std::make_unique<LossCache>(openTerrain(air.project.terrain()));
    std::set<UseClass> classes;
    std::map<std::string, double> own;
    for (const SpectrumUse* use : air.project.all<SpectrumUse>()) {
        const Result result = air.study({Kind::SpectrumUse, use->id}).result;
        expectExplained(result);
        classes.insert(use->useClass);
        own[use->id] = figureIn(result, "summary", "efficiency");
    }
    EXPECT_EQ(classes.size(), 6U);
    air.project.change<UseComparison>(
        "all", [](UseComparison& c) { c.members = {{"gsm"}, {"cdma", true}, {"generic-link"}, {"analogue-tv"}}; });
    const Result result = air.study({Kind::UseComparison, "all"}).result;
    expectExplained(result);
    EXPECT_EQ(cellIn(result, "classes", "GSM 900", "relative").value, own["gsm"] / own["cdma"]);
    EXPECT_EQ(cellIn(result, "classes", "A generic 8 GHz link", "relative").value, 1);
    EXPECT_EQ(result.table("digital")->rows.size(), 3U);
    EXPECT_EQ(result.table("analogue")->rows.size(), 1U);
}

} // namespace visada::test::efficiency_tests
