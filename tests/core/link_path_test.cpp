// A link's path: clearance, its own profile and the ground's reflection. Its budget is in link_test.cpp.

#include "core/exchange/profile_csv.h"
#include "core/explain/link_result.h"
#include "tests/support/bench.h"

namespace visada::test {
using testing::HasSubstr;
using testing::Not;

TEST(PathClearance, OnASmoothEarthIsBulgeAndFresnelRadius)
{
    Bench bench;
    bench.change<Criteria>({}, [](Criteria& c) {
        c.treeGrowthM = 3;
        c.surveyMarginM = 2;
    });
    const Leg leg = bench.study(bench.link(30)).hop->legs.at(0);
    const double f1 = std::sqrt(0.299792458 / 8 * 7500);
    EXPECT_NEAR(leg.clearances[0].critical.spareM(), 80 - 225e6 / (2 * 6371e3 * 4 / 3) - f1 - 5, 0.01);
    EXPECT_NEAR(leg.clearances[1].critical.spareM(), 80 - 225e6 / (2 * 6371e3 * 2 / 3) - 0.6 * f1 - 5, 0.01);
    EXPECT_EQ(&leg.worstCase(), &leg.clearances[1]);
    EXPECT_NEAR(leg.elevationFromDeg(), -toDegrees(30 / (2 * 6371.0 * 4 / 3)), 1e-9);
    EXPECT_EQ(clearanceRules({}, Frequency::fromMHz(900), {})[1].share, 0.1);
    EXPECT_EQ(clearanceRules({}, Frequency::fromMHz(3000), {})[0].share, 0.6);
}

TEST(PathClearance, LeastHeightsAreExactlyEnough)
{
    Draw draw(8);
    for (int i = 0; i < 100; ++i) {
        Profile profile;
        for (int n = 0; n <= 60; ++n) {
            profile.push_back({n * 0.4, n % 60 == 0 ? 0 : draw(0, 60)});
        }
        const ClearanceRule rule{draw(0.5, 2), draw(0, 1), draw(0, 5)};
        const Frequency f = Frequency::fromGHz(draw(0.4, 30));
        const Clearance found = analyseClearance(profile, {40}, {40}, f, rule);
        EXPECT_NEAR(analyseClearance(profile, {40}, found.leastB, f, rule).critical.spareM(), 0, 1e-6);
        EXPECT_NEAR(analyseClearance(profile, found.leastA, {40}, f, rule).critical.spareM(), 0, 1e-6);
    }
}

TEST(PathClearance, ANarrowBuildingBlocksAndEveryViewAgrees)
{
    Bench bench;
    const Id id = bench.link(10, 50);
    bench.change<Link>(id, [](Link& link) { link.obstacles = {{ObstacleType::Building, 3.333, 2, 70}}; });
    const LinkOutcome link = bench.study(id);
    const Result result = explainLink(link, false);
    EXPECT_EQ(result.verdict, Verdict::Fail);
    EXPECT_THAT(said(result.notices), HasSubstr("blocked 3.33 km"));
    EXPECT_FALSE(result.profile.value_or(ProfileFigure{.clear = true}).clear);
    EXPECT_LT(result.section("summary")->find("min_clearance_f1")->figures[0].value, 0);
    EXPECT_GT(link.hop->directions[0].diffraction().value, 20);
}

TEST(OwnProfile, ExportedAndImportedGivesTheSameLoss)
{
    const Scratch scratch;
    Bench bench([](Place p) { return 100 + 90 * std::sin(p.lat * 150); });
    const Id id = bench.link(25, 30);
    bench.change<Link>(id, [](Link& link) { link.obstacles = {{ObstacleType::Trees, 12, 300, 25}}; });
    const LinkOutcome before = bench.study(id);
    ASSERT_GT(before.hop->directions[0].diffraction().value, 5);
    writeProfileCsv(wholeProfile(*before.hop), scratch.path("p.csv"));
    bench.change<Link>(id, [&](Link& link) { link.profile = readProfileCsv(scratch.path("p.csv")); });
    EXPECT_NEAR(bench.study(id).hop->directions[0].netLoss().value, before.hop->directions[0].netLoss().value, 1e-9);
    bench.change<Station>(before.hop->link.b.station, [](Station& s) { s.lat += 0.05; });
    EXPECT_THAT(bench.study(id).hop->error.str(), HasSubstr("The profile is 25.000 km long"));
}

TEST(OwnProfile, OfTwoPointsStillMeetsTheEarthsBulge)
{
    Bench bench([](Place) { return NAN; });
    const Id id = bench.link(60, 30);
    EXPECT_THAT(said(bench.study(id).notices), HasSubstr("Terrain is missing in tile S23W047"));
    bench.change<Link>(id, [](Link& link) { link.profile = {{0, 0}, {60, 0}}; });
    EXPECT_TRUE(bench.study(id).hop->legs.at(0).clearances[0].blocked());
}

TEST(OwnProfile, KeepsClutterThatReachesAnEnd)
{
    Bench bench;
    const Id id = bench.link(10, 30);
    bench.change<Link>(id, [](Link& link) { link.profile = {{0, 0, 40}, {10, 0, 40}}; });
    const ClearancePoint lowest = bench.study(id).hop->legs.at(0).clearances.at(0).critical;
    EXPECT_NEAR(lowest.clearanceM(), 30 - 40 - 25e6 / (2 * 6371e3 * 4 / 3), 0.01);
}

TEST(GroundBounce, OverAFlatSeaGivesTheTwoRayPattern)
{
    Bench bench;
    bench.change<Criteria>({}, [](Criteria& c) { c.medianK = 100; });
    bench.change<Antenna>("dish", [](Antenna& antenna) { antenna.gainDbi = 10; });
    const Id id = bench.link(10, 30);
    bench.change<Link>(id, [](Link& link) {
        link.surface = SurfaceType::Sea;
        link.polarization = Polarization::Horizontal;
        link.b.heightM = 20;
    });
    const LinkOutcome link = bench.study(id);
    const Pattern wide = link.hop->directions[0].emitters[0].pattern;
    const GroundReflection reflection(link.hop->legs[0], link.hop->link, wide, wide);
    const double lambda = 0.299792458 / 8;
    EXPECT_NEAR(reflection.ray({30}, {20}, 1e9).value_or(ReflectedRay()).geometry.d1Km, 6, 1e-3);
    for (const double height : {17.0, 20.0, 22.0}) {
        EXPECT_NEAR(reflection.ray({30}, {height}, 1e9).value_or(ReflectedRay()).level.value,
                    20 * std::log10(2 * std::abs(std::sin(2 * pi * 30 * height / (lambda * 1e4)))), 0.05);
    }
    EXPECT_NEAR(reflection.bestSpacingM(Side::B).value_or(0), lambda * 1e4 / (4 * 30), 0.01);
    EXPECT_NEAR(reflection.bestSpacingM(Side::A).value_or(0), lambda * 1e4 / (4 * 20), 0.01);
    EXPECT_THAT(said(link.notices), HasSubstr("A ground reflection 6.00 km"));
    bench.change<Link>(id, [](Link& changed) { changed.surfaceRoughnessM = 5; });
    EXPECT_THAT(said(bench.study(id).notices), Not(HasSubstr("ground reflection")));
}

TEST(GroundBounce, AStretchWithOneEdgeTypedRunsOnToTheEndOfThePath)
{
    Bench bench;
    const Id id = bench.link(10, 30);
    const auto stretch = [&](std::optional<double> from, std::optional<double> to) {
        bench.change<Link>(id, [&](Link& link) {
            link.reflectionFromKm = from;
            link.reflectionToKm = to;
        });
        const HopPtr hop = bench.study(id).hop;
        return hop->reflection ? hop->reflection->toKm() - hop->reflection->fromKm() : -1;
    };
    EXPECT_NEAR(stretch(9, std::nullopt), 1, 1e-6);
    EXPECT_NEAR(stretch(std::nullopt, 2), 2, 1e-6);
    EXPECT_EQ(stretch(9, 2), -1);
    EXPECT_THAT(bench.study(id).hop->error.str(), HasSubstr("does not lie on the path"));
}

} // namespace visada::test
