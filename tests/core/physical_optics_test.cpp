#include "core/coverage/models.h"
#include "core/propagation/line_of_sight.h"
#include "core/propagation/p526.h"
#include "core/propagation/reflection.h"
#include "core/terrain/raster_terrain.h"
#include "tests/support/arithmetic.h"
#include "tests/support/files.h"
#include "tests/support/smooth_sphere.h"

#include <future>
#include <numeric>
#include <random>

namespace visada::test::optics_tests {
namespace {

using testing::HasSubstr;
using Complex = std::complex<double>;

constexpr Place campinas{-22.9155, -47.0629};
constexpr std::array polarizations{Polarization::Horizontal, Polarization::Vertical};

ModelSettings settingsAt(double mhz, double txM, double rxM, Polarization polarization = Polarization::Horizontal)
{
    return {campinas, Frequency::fromMHz(mhz), {txM}, {rxM}, polarization};
}

/// Heights at equal steps, raised so that they undo the earth's curvature: the heights given are over a plane.
Profile overAPlane(int steps, double stepKm, const std::function<double(int)>& heightAt)
{
    Profile profile;
    for (int i = 0; i <= steps; ++i) {
        profile.push_back(
            {i * stepKm, heightAt(i) - earthBulgeM(i * stepKm, (steps - i) * stepKm, ModelSettings{}.k())});
    }
    return profile;
}

PathLoss pathOf(const ModelSettings& settings, const Profile& profile)
{
    return makeModel("physical-optics", settings)->path(LandProfile::inland(profile), 0);
}

double additionalOf(const ModelSettings& settings, const Profile& profile)
{
    return pathOf(settings, profile).working.find("additional_loss_db")->figures.at(0).value;
}

std::string wordsOf(const std::vector<Text>& texts)
{
    return Text::join(texts, "\n").str(Language::English);
}

/// By the midpoint rule, along a straight line from 0.
Complex integral(Complex to, const std::function<Complex(Complex)>& integrand)
{
    constexpr int parts = 4000;
    const Complex part = to / double{parts};
    Complex sum;
    for (int i = 0; i < parts; ++i) {
        sum += integrand((i + 0.5) * part) * part;
    }
    return sum;
}

double fresnelLoss(double nu)
{
    const Complex lit = integral(nu, [](Complex t) { return std::exp(Complex(0, pi / 2) * t * t); });
    return -Db::fromRatio(std::norm(Complex(0.5, 0.5) - lit) / 2).value;
}

/// Over a plane, with Norton's surface wave if asked. Time goes as exp(jωt).
double planeLoss(const ModelSettings& s, double metres, bool surfaceWave = false)
{
    const double heights = s.txHeight.metres + s.rxHeight.metres;
    const double direct = std::hypot(metres, s.txHeight.metres - s.rxHeight.metres);
    const double reflected = std::hypot(metres, heights);
    Complex r = fresnelCoefficient({s.permittivity, s.conductivitySm}, s.frequency, s.polarization,
                                   std::atan(heights / metres));
    if (surfaceWave) {
        const Complex j(0, 1);
        const Complex root =
            std::sqrt(-j * pi * reflected / s.frequency.wavelengthM()) * 2.0 * heights / reflected / (1.0 + r);
        const Complex erfc = 1.0 - 2 / std::sqrt(pi) * integral(j * root, [](Complex t) { return std::exp(-t * t); });
        r += (1.0 - r) * (1.0 - j * std::sqrt(pi) * root * std::exp(-root * root) * erfc);
    }
    return -twoRayLevel(r * direct / reflected, reflected - direct, s.frequency).value;
}

} // namespace

TEST(PhysicalOptics, AKnifeEdgeGivesTheFresnelIntegral)
{
    for (const double mhz : {60.0, 200.0, 473.0}) {
        for (const Polarization polarization : polarizations) {
            const ModelSettings s = settingsAt(mhz, 1500, 1500, polarization);
            for (const double nu : {-2.0, -1.0, 0.0, 1.0, 2.4, 5.0}) {
                // A ridge one sample wide, so high that the plain reflects nothing over it.
                const double top = 1500 + nu * fresnelRadiusM(s.frequency, 2.7, 2.7) / std::numbers::sqrt2;
                const Profile ridge = overAPlane(120, 0.045, [&](int i) { return i == 60 ? top : 0; });
                EXPECT_NEAR(additionalOf(s, ridge), fresnelLoss(nu), 0.2) << mhz << " MHz, ν = " << nu;
            }
        }
    }
}

TEST(PhysicalOptics, GrazingEdgesLeaveOneOverNPlusOne)
{
    for (const double mhz : {100.0, 473.0}) {
        for (const int n : {1, 2, 3, 5, 9}) {
            const int steps = 20 * (n + 1);
            const Profile edges =
                overAPlane(steps, 0.09, [&](int i) { return i % 20 == 0 && i % steps != 0 ? 800 : 0; });
            EXPECT_NEAR(additionalOf(settingsAt(mhz, 800, 800), edges), 20 * std::log10(n + 1), 0.1) << n;
        }
    }
}

TEST(PhysicalOptics, FlatGroundGivesTwoRaysFromTheFootOfTheMastOut)
{
    for (const double mhz : {100.0, 473.0, 2000.0}) {
        for (const Polarization polarization : polarizations) {
            for (const auto& [tx, rx] : {std::pair{30.0, 1.5}, {60.0, 10.0}, {300.0, 10.0}}) {
                const ModelSettings s = settingsAt(mhz, tx, rx, polarization);
                for (const int steps : {1, 3, 6, 12, 25, 60, 200}) {
                    const double loss = additionalOf(s, overAPlane(steps, 0.045, [](int) { return 0; }));
                    const double expected = planeLoss(s, 45 * steps);
                    // The floor of a null is a small difference of large fields.
                    EXPECT_NEAR(loss, expected, expected > 3 && steps < 60 ? 1 : 0.5)
                        << mhz << letter(polarization) << ", " << tx << " m, " << steps;
                }
            }
        }
    }
}

TEST(PhysicalOptics, TheSeaCarriesNortonsSurfaceWave)
{
    for (const double mhz : {40.0, 100.0}) {
        ModelSettings s = settingsAt(mhz, 10, 2, Polarization::Vertical);
        s.permittivity = 80;
        s.conductivitySm = 5;
        for (const int steps : {10, 30, 60}) {
            EXPECT_NEAR(additionalOf(s, overAPlane(steps, 0.045, [](int) { return 0; })),
                        planeLoss(s, 45 * steps, true), 0.2);
        }
    }
}

TEST(PhysicalOptics, ASmoothSphereFollowsP526)
{
    for (const double mhz : {100.0, 200.0, 473.0}) {
        for (const Polarization polarization : polarizations) {
            const ModelSettings s = settingsAt(mhz, 60, 10, polarization);
            for (const double km : {30.0, 50.0, 80.0, 120.0}) {
                const Db expected =
                    p526::sphericalEarthLoss({s.frequency, polarization, s.k() * earthRadiusKm}, km, 60, 10);
                EXPECT_NEAR(additionalOf(s, {{0, 0}, {km, 0}}), expected.value, 1.5) << mhz << " MHz, " << km;
            }
        }
    }
}

TEST(PhysicalOptics, ASmoothSphereGivesTheResidueSeriesOverLandAndSea)
{
    for (const double mhz : {30.0, 60.0, 100.0, 200.0, 473.0, 1000.0, 3000.0}) {
        for (const Polarization polarization : polarizations) {
            for (const p526::GroundConstants ground : {p526::landGround, p526::seaGround}) {
                for (const auto& [tx, rx, km] : {std::tuple{30.0, 1.5, 40.0}, {150.0, 10.0, 80.0}}) {
                    ModelSettings s = settingsAt(mhz, tx, rx, polarization);
                    s.permittivity = ground.permittivity;
                    s.conductivitySm = ground.conductivity;
                    EXPECT_NEAR(additionalOf(s, {{0, 0}, {km, 0}}), residueSeriesLossDb(s, km), 0.05)
                        << mhz << letter(polarization) << ", ε = " << s.permittivity << ", " << km << " km";
                }
            }
        }
    }
}

TEST(PhysicalOptics, SweepsAsItsPathsOnAnyThread)
{
    REQUIRE_SHARED_DATA();
    const RasterTerrain terrain({{sharedPath("data/terrain/srtm3")}});
    std::vector<float> ground;
    for (const GroundSample& sample : terrain.sample(placesAlong(campinas, {-22.8096, -46.8168}, 600))) {
        ground.push_back(static_cast<float>(sample.metres));
    }
    const std::vector<float> clutter(ground.size());
    const std::vector cover(ground.size(), Cover::Open);
    const std::vector zones(ground.size(), Zone::Inland);
    const Radial radial{0, 0.0464, ground, clutter, cover, zones};
    std::vector<int> wanted(600);
    std::iota(wanted.begin(), wanted.end(), 1);
    for (const ModelSettings& s : {settingsAt(473, 30, 10), settingsAt(98, 150, 1.5, Polarization::Vertical)}) {
        const ModelPtr model = makeModel("physical-optics", s);
        const auto sweepTwice = [&] {
            std::vector<float> losses(wanted.size());
            const auto sweeper = model->sweeper();
            sweeper->sweep(radial, std::span(wanted).first(200), losses);
            sweeper->sweep(radial, wanted, losses);
            return losses;
        };
        auto elsewhere = std::async(std::launch::async, sweepTwice);
        const std::vector<float> losses = sweepTwice();
        EXPECT_EQ(elsewhere.get(), losses);
        for (std::size_t sample = 1; sample < ground.size(); sample += 23) {
            EXPECT_NEAR(losses[sample - 1], model->path(radial.upTo(sample), 0).basicLoss.value, 0.001) << sample;
        }
    }
}

TEST(PhysicalOptics, IsFiniteAndExplainedOnAnyProfile)
{
    std::mt19937 random(5);
    const auto share = [&] { return static_cast<double>(random()) / std::mt19937::max(); };
    for (int i = 0; i < 300; ++i) {
        Profile profile{{0, 0}};
        for (int point = 0; point <= i % 12; ++point) {
            profile.push_back({profile.back().km + std::pow(10, 6.5 * share() - 6), std::pow(10, 4 * share() - 2)});
        }
        ModelSettings s = settingsAt(30 + 500 * share(), i % 5 == 0 ? 0.01 : 30, i % 3 == 0 ? 0.01 : 10,
                                     i % 2 == 0 ? Polarization::Vertical : Polarization::Horizontal);
        s.permittivity = std::pow(100, share());
        s.conductivitySm = std::pow(10, 7 * share() - 5);
        const PathLoss loss = pathOf(s, profile);
        ASSERT_TRUE(std::isfinite(loss.basicLoss.value)) << i;
        EXPECT_GT(loss.working.find("additional_loss_db")->figures.at(0).value, -12) << i;
        for (const Section::Row& row : loss.working.rows) {
            const Figure& figure = row.figures.at(0);
            if (const std::string formula = figure.formula.substituted(Language::English); !figure.formula.empty()) {
                EXPECT_NEAR(evaluate(formula.substr(formula.find('=') + 1)), figure.value, 0.001) << formula;
            }
        }
    }
}

TEST(PhysicalOptics, SaysWhereItIsBeyondItsRange)
{
    const ModelSettings s = settingsAt(473, 30, 10);
    EXPECT_THAT(pathOf(s, {{0, 0}, {50, 0}}).warnings, testing::IsEmpty());
    EXPECT_THAT(wordsOf(pathOf(s, {{0, 0}, {180, 0}}).warnings), HasSubstr("100 dB below free space"));
    EXPECT_THAT(wordsOf(pathOf(s, {{0, 0}, {5, 300}, {5.2, 0}}).warnings), HasSubstr("too steep"));

    const ModelPtr model = makeModel("physical-optics", s);
    EXPECT_THAT(model->warnings(Distance::fromKm(5)), testing::IsEmpty());
    EXPECT_THAT(wordsOf(model->warnings(Distance::fromKm(50))), HasSubstr("720 radials, which lie 436 m apart"));

    ModelSettings airy = s;
    airy.permittivity = 1;
    EXPECT_THAT(wordsOf(pathOf(airy, {{0, 0}, {5, 0}}).warnings), HasSubstr("permittivity"));
    EXPECT_THAT(errorOf([] { pathOf(settingsAt(20'000, 30, 10), {{0, 0}, {5, 0}}); }), HasSubstr("frequency_mhz"));
    EXPECT_THAT(errorOf([] { pathOf(settingsAt(9000, 5000, 10), {{0, 0}, {90, 0}}); }), HasSubstr("Use another model"));
}

} // namespace visada::test::optics_tests
