// P.1546 as an area model: its paths and its sweeps.

#include "core/base/numbers.h"
#include "core/coverage/p1546/p1546_model.h"
#include "core/terrain/raster_terrain.h"
#include "tests/support/arithmetic.h"
#include "tests/support/files.h"

#include <random>

namespace visada::test::p1546_model_tests {
namespace {

using testing::HasSubstr;

std::string english(std::vector<Text> texts)
{
    return Text::join(std::move(texts), "\n").str(Language::English);
}

ModelSettings television()
{
    return {.frequency = Frequency::fromMHz(473), .txHeight = {60}};
}

/// The storage behind a Radial.
struct Strip {
    Strip(double step, std::size_t count, float metres = 0)
        : stepKm(step), ground(count, metres), clutter(count), cover(count, Cover::Open), zones(count, Zone::Inland)
    {}
    Radial radial() const { return {0, stepKm, ground, clutter, cover, zones}; }

    double stepKm;
    std::vector<float> ground;
    std::vector<float> clutter;
    std::vector<Cover> cover;
    std::vector<Zone> zones;
};

/// Hills in stretches of every cover, with lakes, coast and sea.
Strip randomStrip(unsigned seed, double stepKm, std::size_t count)
{
    std::mt19937 random(seed);
    const auto uniform = [&] { return static_cast<float>(random() % 2001) / 1000 - 1; };
    Strip strip(stepKm, count);
    float height = 600 + 500 * uniform();
    float slope = 0;
    std::size_t kind = seed % 7;
    for (std::size_t i = 0; i < count; ++i) {
        kind = random() % 30 == 0 ? random() % 7 : kind;
        slope = 0.9F * slope + 5 * uniform();
        height = std::abs(height + slope);
        strip.ground[i] = kind == 6 ? 0 : height;
        strip.cover[i] = kind < 5 ? static_cast<Cover>(kind) : Cover::Water;
        strip.clutter[i] = strip.cover[i] > Cover::Open ? 15 + 15 * uniform() : 0;
        strip.zones[i] = kind < 5 ? Zone::Inland : static_cast<Zone>(6 - kind);
    }
    return strip;
}

std::vector<float> sweepEvery(int stride, Model::Sweeper& sweeper, const Strip& strip)
{
    std::vector<int> wanted;
    for (int i = stride; i < std::ssize(strip.ground); i += stride) {
        wanted.push_back(i);
    }
    std::vector<float> loss(wanted.size());
    sweeper.sweep(strip.radial(), wanted, loss);
    return loss;
}

/// Returns the greatest difference.
double expectSweepEqualsPath(const Model& model, Model::Sweeper& sweeper, const Strip& strip)
{
    const std::vector<float> loss = sweepEvery(1, sweeper, strip);
    double worst = 0;
    for (std::size_t i = 1; i < strip.ground.size() && !testing::Test::HasFailure(); ++i) {
        const double single = model.path(strip.radial().upTo(i), 0).basicLoss.value;
        EXPECT_NEAR(loss[i - 1], single, 0.1) << "sample " << i << " at steps of " << strip.stepKm << " km";
        worst = std::max(worst, std::abs(loss[i - 1] - single));
    }
    return worst;
}

double expectSweepsEqualPaths(const std::string& table)
{
    struct Radio {
        double mhz, txM, rxM, time, locations;
    };
    double worst = 0;
    unsigned seed = 0;
    for (const Radio& radio : {Radio{473, 60, 10, 50, 50}, Radio{40, 5, 1.5, 1, 95}, Radio{98, 300, 5, 90, 50},
                               Radio{600, 15, 30, 20, 10}, Radio{3500, 2900, 3, 97, 70}}) {
        const ModelPtr model = makeP1546Model({.frequency = Frequency::fromMHz(radio.mhz),
                                               .txHeight = {radio.txM},
                                               .rxHeight = {radio.rxM},
                                               .timePercent = radio.time,
                                               .locationPercent = radio.locations,
                                               .p1546Table = table});
        const auto sweeper = model->sweeper();
        for (const auto& [stepKm, count] :
             {std::pair{0.1, 520U}, {0.005, 300U}, {0.43, 400U}, {1.0, 80U}, {9.0, 130U}, {20.0, 8U}}) {
            SCOPED_TRACE(++seed);
            worst = std::max(worst, expectSweepEqualsPath(*model, *sweeper, randomStrip(seed, stepKm, count)));
        }
    }
    return worst;
}

} // namespace

TEST(P1546, FallsSmoothlyOnAPlateau)
{
    const ModelPtr model = makeP1546Model(television());
    const Strip plateau(0.05, 321, 700);
    const Strip lowland(0.05, 321, 0);
    double before = model->path(plateau.radial().upTo(39), 0).basicLoss.value;
    for (std::size_t i = 40; i <= 320; ++i) {
        const double loss = model->path(plateau.radial().upTo(i), 0).basicLoss.value;
        EXPECT_NEAR(loss, model->path(lowland.radial().upTo(i), 0).basicLoss.value, 1e-6);
        EXPECT_GT(loss, before);
        EXPECT_LT(loss - before, 50 * std::log10(1 + 1.0 / static_cast<double>(i)));
        before = loss;
    }
}

TEST(P1546, ShortestPathsAreFreeSpace)
{
    const ModelPtr model = makeP1546Model(television());
    for (const double km : {1e-6, 0.001, 0.015, 0.04}) {
        LandProfile profile = LandProfile::inland({{0, 500}, {km, 500, 20}});
        profile.cover.back() = Cover::Urban;
        EXPECT_NEAR(model->path(profile, 0).basicLoss.value, 32.4 + 20 * std::log10(473 * std::hypot(km, 0.05)), 1e-6);
    }
}

TEST(P1546, PercentagesOfTimeAndLocations)
{
    const LandProfile profile = Strip(1, 61).radial().upTo(60);
    const auto at = [&](double time, double locations) {
        ModelSettings settings = television();
        settings.timePercent = time;
        settings.locationPercent = locations;
        return makeP1546Model(settings)->path(profile, 0);
    };
    const double median = at(50, 50).basicLoss.value;
    EXPECT_LT(at(10, 50).basicLoss.value, median - 1);
    EXPECT_NEAR(at(90, 50).basicLoss.value, 2 * median - at(10, 50).basicLoss.value, 1e-9);
    EXPECT_NEAR(at(50, 95).basicLoss.value, median + 1.645 * 5.5, 0.01);
    EXPECT_THAT(english(at(90, 50).warnings), HasSubstr("2·E(50,50) − E(50,10)"));
    EXPECT_EQ(english(at(50, 50).warnings), "");
}

TEST(P1546, FormulasGiveTheirFigures)
{
    ModelSettings settings = television();
    settings.timePercent = 90;
    settings.locationPercent = 70;
    const Strip strip = randomStrip(3, 0.1, 400);
    for (const std::size_t sample : {5U, 399U}) {
        const PathLoss loss = makeP1546Model(settings)->path(strip.radial().upTo(sample), 0);
        EXPECT_EQ(loss.working.rows.back().figures.at(0).value, loss.basicLoss.value);
        for (const Section::Row& row : loss.working.rows) {
            if (const Figure& figure = row.figures.at(0); !figure.formula.empty()) {
                const std::string text = figure.formula.substituted(Language::English);
                EXPECT_NEAR(evaluate(text.substr(text.find('=') + 1)), figure.value, 0.01) << text;
            }
        }
    }
}

TEST(P1546, SeaUnderLandCurvesIsFlagged)
{
    const ModelPtr model = makeP1546Model(television());
    Strip strip(0.1, 100);
    std::fill(strip.zones.begin() + 50, strip.zones.end(), Zone::Sea);
    std::array<float, 1> loss{};
    EXPECT_EQ(model->sweeper()->sweep(strip.radial(), std::array{40}, loss), 0U);
    EXPECT_EQ(model->sweeper()->sweep(strip.radial(), std::array{60}, loss), 1U);
    EXPECT_THAT(english({model->cautions().at(0)}), HasSubstr("sea curves"));
    EXPECT_THAT(english(model->path(strip.radial().upTo(60), 0).warnings), HasSubstr("sea curves"));
}

TEST(P1546, SweepEqualsPathOnSyntheticTerrain)
{
    RecordProperty("worst_db", testing::PrintToString(expectSweepsEqualPaths({})));
}

TEST(P1546, SweepEqualsPathUnderTheSeaCurves)
{
    REQUIRE_SHARED_DATA();
    RecordProperty("worst_db",
                   testing::PrintToString(expectSweepsEqualPaths(sharedPath("reference/p1546/curves.csv"))));
}

TEST(P1546, SweepEqualsPathOnRealTerrain)
{
    REQUIRE_SHARED_DATA();
    const RasterTerrain terrain({{sharedPath("data/terrain/srtm3")}});
    const Place site{-22.9155, -47.0629};
    const ModelPtr model = makeP1546Model(television());
    const auto sweeper = model->sweeper();
    double worst = 0;
    for (int azimuth = 0; azimuth < 360; azimuth += 30) {
        Strip strip(0.043, 1163);
        const Place rim = destination(site, azimuth, Distance::fromKm(0.043 * 1162));
        std::ranges::transform(terrain.sample(placesAlong(site, rim, 1162)), strip.ground.begin(),
                               [](const GroundSample& sample) { return static_cast<float>(sample.metres); });
        worst = std::max(worst, expectSweepEqualsPath(*model, *sweeper, strip));
    }
    RecordProperty("worst_db", testing::PrintToString(worst));
}

TEST(P1546, SweepIgnoresOtherSamplesAndEarlierRadials)
{
    const ModelPtr model = makeP1546Model(television());
    const Strip strip = randomStrip(1, 0.09, 900);
    const std::vector<float> all = sweepEvery(1, *model->sweeper(), strip);
    const auto used = model->sweeper();
    for (const int stride : {7, 177, 400, 1000}) {
        sweepEvery(1, *used, randomStrip(2, stride == 7 ? 0.2 : 0.09, 1200));
        const std::vector<float> some = sweepEvery(stride, *used, strip);
        for (std::size_t w = 0; w < some.size(); ++w) {
            EXPECT_EQ(some[w], all[(w + 1) * static_cast<std::size_t>(stride) - 1]);
        }
    }
}

TEST(P1546, BadSettingsAreRefusedAndDoubtfulOnesFlagged)
{
    const auto with = [](const std::function<void(ModelSettings&)>& change) {
        ModelSettings settings = television();
        change(settings);
        return errorOf([&] { makeP1546Model(settings); });
    };
    EXPECT_THAT(with([](auto& s) { s.frequency = {}; }), HasSubstr("frequency_mhz"));
    EXPECT_THAT(with([](auto& s) { s.txHeight = {-1}; }), HasSubstr("tx_height_m"));
    EXPECT_THAT(with([](auto& s) { s.rxHeight = {0}; }), HasSubstr("rx_height_m"));
    EXPECT_THAT(with([](auto& s) { s.timePercent = 100; }), HasSubstr("time_percent"));
    EXPECT_THAT(with([](auto& s) { s.locationPercent = NAN; }), HasSubstr("location_percent"));
    EXPECT_THAT(with([](auto& s) { s.p1546Table = "absent.csv"; }), HasSubstr("absent.csv"));
    EXPECT_THAT(errorOf([] { makeP1546Model(television())->path(LandProfile::inland({{0, 0}}), 0); }),
                HasSubstr("two points"));
    const ModelPtr microwave = makeP1546Model({.frequency = Frequency::fromGHz(6), .txHeight = {30}});
    EXPECT_THAT(english(microwave->warnings(Distance::fromKm(1500))),
                testing::AllOf(HasSubstr("6000 MHz"), HasSubstr("1500 km")));
}

} // namespace visada::test::p1546_model_tests
