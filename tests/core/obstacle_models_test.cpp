#include "core/coverage/models.h"
#include "core/propagation/line_of_sight.h"
#include "core/propagation/n002.h"
#include "core/propagation/p526.h"
#include "core/terrain/raster_terrain.h"
#include "tests/support/arithmetic.h"
#include "tests/support/files.h"

#include <numeric>
#include <random>
#include <set>

namespace visada::test::obstacle_tests {
namespace {

using testing::HasSubstr;

constexpr Place campinas{-22.9155, -47.0629};
constexpr Frequency channel14 = Frequency::fromMHz(473);
constexpr std::array keys{"assis", "n002"};
constexpr double flatEarth = 1e9;

Profile shaped(double km, double stepKm, const std::function<double(double)>& heightAt)
{
    Profile profile;
    for (int i = 0; i <= std::lround(km / stepKm); ++i) {
        profile.push_back({i * stepKm, heightAt(i * stepKm)});
    }
    return profile;
}

Profile plain(double km)
{
    return shaped(km, 0.05, [](double) { return 0.0; });
}

/// Blades with no width on a plain, each by its distance and height.
Profile blades(double km, const std::vector<std::pair<double, double>>& edges)
{
    Profile profile{{0, 0}};
    for (const auto& [at, height] : edges) {
        profile.insert(profile.end(), {{at - 1e-7, 0}, {at, height}, {at + 1e-7, 0}});
    }
    profile.push_back({km, 0});
    return profile;
}

Profile hill(double km, double atKm, double heightM, double radiusM, double stepKm = 0.01)
{
    return shaped(km, stepKm,
                  [&](double x) { return std::max(0.0, heightM - square(1000 * (x - atKm)) / (2 * radiusM)); });
}

double edgeLoss(double d1Km, double d2Km, double heightM)
{
    return p526::knifeEdgeLoss(std::numbers::sqrt2 * heightM / fresnelRadiusM(channel14, d1Km, d2Km)).value;
}

PathLoss pathOf(const char* key, const Profile& profile, double txM = 30, double rxM = 10)
{
    return makeModel(key, {campinas, channel14, {txM}, {rxM}})->path(LandProfile::inland(profile), 0);
}

const Figure& figureOf(const PathLoss& loss, const char* key)
{
    const Section::Row* row = loss.working.find(key);
    if (row == nullptr) {
        throw std::out_of_range(key);
    }
    return row->figures.at(0);
}

double additionalOf(const PathLoss& loss)
{
    return figureOf(loss, "additional_loss_db").value;
}

std::string caseOf(const PathLoss& loss)
{
    return figureOf(loss, "terrain_case").words.str(Language::English);
}

std::string wordsOf(const std::vector<Text>& texts)
{
    return Text::join(texts, "\n").str(Language::English);
}

const Terrain& srtm()
{
    static const RasterTerrain terrain({{sharedPath("data/terrain/srtm3")}});
    return terrain;
}

Profile sampled(Place a, Place b, int steps)
{
    const double km = geodesic(a, b).length.km();
    Profile profile;
    for (const GroundSample& sample : srtm().sample(placesAlong(a, b, steps))) {
        profile.push_back({km * static_cast<double>(profile.size()) / steps, sample.metres});
    }
    return profile;
}

/// Rolling ground, as floats, so that a radial holds the very same heights.
std::vector<float> rolling(unsigned seed, double reliefM)
{
    std::mt19937 random(seed);
    std::vector<float> ground(300);
    double height = 0;
    double slope = 0;
    for (float& metres : ground) {
        slope = 0.8 * slope + 0.2 * reliefM * (static_cast<double>(random()) / std::mt19937::max() - 0.5);
        height = 0.98 * height + slope;
        metres = static_cast<float>(500 + height);
    }
    return ground;
}

void expectFormulasHold(const PathLoss& loss)
{
    EXPECT_EQ(loss.working.rows.back().figures.at(0).value, loss.basicLoss.value);
    for (const Section::Row& row : loss.working.rows) {
        const Figure& figure = row.figures.at(0);
        EXPECT_FALSE(figure.formula.empty() && figure.note.empty()) << row.quantity.key;
        if (const std::string formula = figure.formula.substituted(Language::English); !figure.formula.empty()) {
            EXPECT_NEAR(evaluate(formula.substr(formula.find('=') + 1)), figure.value, 0.001) << formula;
        }
    }
}

} // namespace

TEST(RoundedObstacle, GivesTheWorkedExample)
{
    // H/R = 0.75 and α = 0.24, where α = λ^(2/3)·r^(1/3)/R.
    const double fresnel = fresnelRadiusM(channel14, 6.4, 9.8);
    const double radius = std::pow(0.24 * fresnel, 3) / square(channel14.wavelengthM());
    const auto obstacle = p526::roundedObstacle(channel14, 6400, 9800, 0.75 * fresnel, radius);
    EXPECT_NEAR(obstacle.m, 0.0393, 0.0001);
    EXPECT_NEAR(obstacle.mn / obstacle.m, 6.70, 0.01);
    EXPECT_NEAR(obstacle.loss().value, 19.0, 0.05);
}

TEST(RoundedObstacle, IsNeverLessThanAKnifeEdgeAndGrowsWithHeight)
{
    for (const double radius : {0.0, 1e-9, 10.0, 1e4, 8.5e6}) {
        for (const double d2 : {100.0, 5000.0}) {
            double before = 0;
            for (int h = -400; h < 3000; ++h) {
                const double loss = p526::roundedObstacle(channel14, 5000, d2, h / 10.0, radius).loss().value;
                const double edge = edgeLoss(5, d2 / 1000, h / 10.0);
                ASSERT_GE(loss, std::max(edge - 1e-9, before - 0.05));
                ASSERT_TRUE(radius > 1e-9 || loss < edge + 0.1);
                before = loss;
            }
        }
    }
}

TEST(Assis, IsDeygoutOverKnifeEdges)
{
    const auto loss = [](const Profile& p) {
        return assis::additionalLoss(p, {200}, {200}, channel14, flatEarth).value;
    };
    for (const double h : {-40.0, -10.0, 0.0, 25.0, 300.0}) {
        EXPECT_NEAR(loss(blades(20, {{8, 200 + h}})), edgeLoss(8, 12, h), 0.01) << h;
    }
    // The second edge touches the string, or only enters the zone of the sub-path.
    for (const double h : {20.0, 0.01, -0.01, -15.0}) {
        EXPECT_NEAR(loss(blades(20, {{8, 300}, {14, 250 + h}})), edgeLoss(8, 12, 100) + edgeLoss(6, 6, h), 0.01) << h;
    }
}

TEST(Assis, JoinsTouchingPointsWithin250Metres)
{
    EXPECT_EQ(pathOf("assis", blades(20, {{8, 300}, {8.24, 300}}), 200, 200).hills.size(), 1);
    EXPECT_EQ(pathOf("assis", blades(20, {{8, 300}, {8.5, 300}}), 200, 200).hills.size(), 2);
    double before = NAN;
    for (int gap = 200; gap < 500; gap += 5) {
        const double loss = additionalOf(pathOf("assis", blades(20, {{8, 300}, {8 + gap / 1000.0, 300}}), 200, 200));
        EXPECT_FALSE(std::abs(loss - before) > 1) << gap;
        before = loss;
    }
}

TEST(Assis, DoesNotJumpAsAHillEntersTheZone)
{
    // The lower edge is clear of the whole path's zone, but not of the zone of a sub-path that ends on the other.
    double before = 0;
    for (int cm = 17'500; cm < 19'000; cm += 5) {
        const Profile edges = blades(20, {{8, cm / 100.0 - 15}, {9, cm / 100.0 - 17}});
        const double loss = assis::additionalLoss(edges, {200}, {200}, channel14, flatEarth).value;
        ASSERT_NEAR(loss, before, 0.1) << cm;
        before = loss;
    }
    EXPECT_GT(before, 0.5);
}

TEST(Assis, CountsAParabolaOnceAndFindsItsRadiusAndVertex)
{
    for (const double stepKm : {0.09, 0.045, 0.01}) {
        const SeenGround relief(hill(18, 9, 400, 5000, stepKm), {200}, flatEarth);
        assis::Solver solver(channel14, {200});
        const assis::Construction& found = solver.solve(relief, relief.last());
        ASSERT_EQ(found.hills.size(), 1);
        // A tangent of slope s stands r·s²/2 above the top.
        const double slope = (9000 - std::sqrt(square(9000) - 2 * 5000 * 200)) / 5000;
        EXPECT_NEAR(found.hills[0].radiusM, 5000, 50);
        EXPECT_NEAR(found.hills[0].heightM, 9000 * slope, 0.2);
        EXPECT_NEAR(found.loss.value, p526::roundedObstacle(channel14, 9000, 9000, 9000 * slope, 5000).loss().value,
                    0.1);
    }
}

TEST(Assis, TakesTheSmoothEarthAsOneObstacleHoweverSparseTheProfile)
{
    const p526::Radio radio{channel14, Polarization::Horizontal, ModelSettings{}.k() * earthRadiusKm};
    for (const double km : {30.0, 45.0, 60.0, 100.0}) {
        const PathLoss loss = pathOf("assis", plain(km), 60, 30);
        EXPECT_EQ(loss.hills.size(), 1);
        EXPECT_THAT(wordsOf(loss.warnings), HasSubstr("too flat"));
        EXPECT_NEAR(additionalOf(loss), p526::sphericalEarthLoss(radio, km, 60, 30).value, 2) << km;
        EXPECT_NEAR(additionalOf(pathOf("assis", {{0, 0}, {km, 0}}, 60, 30)), additionalOf(loss), 0.2) << km;
    }
}

TEST(N002, HasTheNormsFieldAndNoLossWithSixTenthsClear)
{
    const ModelPtr model = makeModel("n002", {campinas, channel14, {300}, {100}});
    const PathLoss loss = model->path(LandProfile::inland(plain(20)), 0);
    EXPECT_EQ(caseOf(loss), "clear path");
    EXPECT_NEAR(model->fieldConstant() + 20 * std::log10(473) - loss.basicLoss.value, 106.8 - 20 * std::log10(20),
                1e-9);
    EXPECT_THAT(loss.warnings, testing::IsEmpty());
}

TEST(N002, TakesSmoothTerrainThroughItsCases)
{
    const PathLoss near = pathOf("n002", plain(5), 30, 5);
    EXPECT_THAT(caseOf(near), HasSubstr("equivalent plane earth"));
    // Over the plane that touches the earth at the reflection point, the antennas stand 28.9 and 4.97 m high.
    EXPECT_NEAR(additionalOf(near), 87.6 + 20 * std::log10(5 / (28.9 * 4.97 * 473)), 0.05);

    const double bulge = earthBulgeM(10, 10, standardK);
    for (const auto& [clearance, db] :
         {std::pair{0.001, 25}, {0.05, 23}, {0.1, 21}, {0.15, 18}, {0.199, 18}, {0.201, 18}}) {
        const double mast = bulge + clearance * fresnelRadiusM(channel14, 10, 10);
        EXPECT_NEAR(additionalOf(pathOf("n002", plain(20), mast, mast)), db, 0.1) << clearance;
    }

    const PathLoss far = pathOf("n002", plain(80), 100, 10);
    EXPECT_THAT(caseOf(far), HasSubstr("curvature"));
    EXPECT_NEAR(additionalOf(far), 44.43 - 18.64 + 9.80, 0.02);
}

TEST(N002, TakesRoughTerrainAsObstacles)
{
    const Profile middle = hill(30, 15, 300, 2000);
    const PathLoss loss = pathOf("n002", middle, 100, 100);
    EXPECT_EQ(caseOf(loss), "rough: diffraction by obstacles");
    EXPECT_NEAR(figureOf(loss, "roughness_m").value, 240, 1e-6);
    EXPECT_EQ(additionalOf(loss), assis::additionalLoss(middle, {100}, {100}, channel14).value);
    EXPECT_EQ(additionalOf(loss), n002::additionalLoss(middle, {100}, {100}, channel14).value);

    const Profile nearEnd = hill(30, 28, 150, 2000);
    const PathLoss both = pathOf("n002", nearEnd);
    EXPECT_THAT(caseOf(both), HasSubstr("near an end"));
    EXPECT_NEAR(
        additionalOf(both),
        figureOf(both, "plane_earth_db").value + assis::additionalLoss(nearEnd, {30}, {10}, channel14).value - 6, 1e-9);
}

TEST(N002, SeesAMountainOutsideTheStretchOfItsRoughness)
{
    for (const auto& [km, at] : {std::pair{8, 4}, {30, 5}, {80, 60}}) {
        EXPECT_THAT(caseOf(pathOf("n002", hill(km, at, 400, 2000))), HasSubstr("rough")) << km;
    }
}

TEST(ObstacleModels, DrawTheirHillsOnTheFiguresGround)
{
    for (const char* key : keys) {
        const PathLoss loss = pathOf(key, blades(30, {{12, 300}, {21, 250}}), 100, 100);
        ASSERT_EQ(loss.hills.size(), 2);
        EXPECT_NEAR(loss.hills[0].vertex.metres, 300 + earthBulgeM(12, 18, ModelSettings{}.k()), 0.01);
        EXPECT_NEAR(loss.hills[1].start.metres, loss.hills[0].vertex.metres, 0.01);
        EXPECT_NEAR(loss.hills[1].end.metres, 100, 1e-6);
        EXPECT_NEAR(figureOf(loss, "hill_1_db").value + figureOf(loss, "hill_2_db").value, additionalOf(loss), 1e-9);
    }
}

TEST(ObstacleModels, CountOneHillOnceOnRealTerrain)
{
    REQUIRE_SHARED_DATA();
    for (const char* key : keys) {
        for (const int steps : {330, 660, 1320}) {
            EXPECT_NEAR(additionalOf(pathOf(key, sampled(campinas, {-23.1725, -47.1410}, steps))), 4, 2);
        }
    }
}

TEST(ObstacleModels, BarelyMoveWhenTheStepIsHalved)
{
    REQUIRE_SHARED_DATA();
    std::mt19937 random(1);
    const auto draw = [&](double least, double most) {
        return std::lerp(least, most, static_cast<double>(random()) / std::mt19937::max());
    };
    std::vector<double> changes;
    for (int i = 0; i < 300; ++i) {
        const Place a{draw(-23.3, -22.5), draw(-47.4, -46.5)};
        const double km = draw(3, 55);
        const Place b = destination(a, draw(0, 360), Distance::fromKm(km));
        const AboveGround mast{draw(20, 150)};
        const Profile coarse = sampleProfile(srtm(), a, b, assis::settledStep).points;
        const Profile fine = sampled(a, b, 2 * static_cast<int>(coarse.size() - 1));
        const auto byAssis = [&](const Profile& p) { return assis::additionalLoss(p, mast, {10}, channel14).value; };
        const auto byNorm = [&](const Profile& p) { return n002::additionalLoss(p, mast, {10}, channel14).value; };
        changes.push_back(std::abs(byAssis(coarse) - byAssis(fine)));
        changes.push_back(std::abs(byNorm(coarse) - byNorm(fine)));
    }
    std::ranges::sort(changes);
    EXPECT_LT(changes[changes.size() / 2], 0.1);
    EXPECT_LT(changes[changes.size() * 99 / 100], 1.5);
    EXPECT_LT(changes.back(), 3);
}

TEST(ObstacleModels, SweepAsTheirPathsAndExplainEveryStep)
{
    std::set<std::string> cases;
    for (const char* key : keys) {
        const ModelPtr model = makeModel(key, {campinas, channel14, {40}, {10}, Polarization::Vertical, 50, 90});
        const auto sweeper = model->sweeper();
        for (const auto& [stepKm, reliefM] : {std::pair{0.045, 30.0}, {0.2, 0.5}, {0.3, 150.0}}) {
            const std::vector<float> ground = rolling(7, reliefM);
            const std::vector<float> clutter(ground.size());
            const std::vector cover(ground.size(), Cover::Open);
            const std::vector zones(ground.size(), Zone::Inland);
            const Radial radial{0, stepKm, ground, clutter, cover, zones};
            std::vector<int> wanted;
            for (int sample = 1; sample < 300; sample += 3) {
                wanted.push_back(sample);
            }
            std::vector<float> losses(wanted.size());
            sweeper->sweep(radial, wanted, losses);
            for (std::size_t i = 0; i < wanted.size(); ++i) {
                const PathLoss loss = model->path(radial.upTo(static_cast<std::size_t>(wanted[i])), 0);
                ASSERT_NEAR(losses[i], loss.basicLoss.value, 0.001) << key << ", sample " << wanted[i];
                expectFormulasHold(loss);
                if (loss.working.find("terrain_case") != nullptr) {
                    cases.insert(caseOf(loss));
                }
            }
        }
    }
    EXPECT_EQ(cases.size(), 6);
}

TEST(ObstacleModels, AreFiniteOnAnyProfile)
{
    std::mt19937 random(3);
    const auto share = [&] { return static_cast<double>(random()) / std::mt19937::max(); };
    for (int i = 0; i < 400; ++i) {
        Profile profile{{0, 0}};
        for (int point = 0; point <= i % 12; ++point) {
            profile.push_back({profile.back().km + std::pow(10, 7 * share() - 6), std::pow(10, 5 * share() - 2)});
        }
        for (const char* key : keys) {
            const PathLoss loss = pathOf(key, profile, i % 2 == 0 ? 0.01 : 30, i % 3 == 0 ? 0.01 : 10);
            ASSERT_TRUE(std::isfinite(loss.basicLoss.value) && additionalOf(loss) >= 0) << key << ' ' << i;
        }
    }
}

TEST(ObstacleModels, WarnAndRefuse)
{
    for (const char* key : keys) {
        const ModelPtr odd = makeModel(key, {campinas, Frequency::fromMHz(10), {30}, {0.5}, {}, 10});
        EXPECT_THAT(wordsOf(odd->warnings(Distance::fromKm(300))),
                    testing::AllOf(HasSubstr("frequency"), HasSubstr("path length"), HasSubstr("receiver's height"),
                                   HasSubstr("time variability")));
        Profile wooded = plain(5);
        wooded[50].clutterM = 20;
        EXPECT_THAT(wordsOf(pathOf(key, wooded).warnings), HasSubstr("bare ground"));
        EXPECT_THAT(errorOf([&] { pathOf(key, plain(5), -1); }), HasSubstr("tx_height_m"));
        EXPECT_NE(errorOf([&] { pathOf(key, {{0, 0}}); }), "no error");
    }
    EXPECT_THAT(wordsOf(pathOf("assis", plain(10), 10, 1).warnings), HasSubstr("too flat"));
    EXPECT_THAT(wordsOf(pathOf("n002", plain(300), 2900).warnings), HasSubstr("too high"));
}

} // namespace visada::test::obstacle_tests
