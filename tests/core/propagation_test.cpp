#include "core/base/text_table.h"
#include "core/exchange/profile_csv.h"
#include "core/propagation/line_of_sight.h"
#include "tests/support/bench.h"

namespace visada::test {
namespace {

/// Calls check(number, table, row) for each case of a reference file, where number(heading) reads a cell.
template <class Check>
void forEachCase(const std::string& file, std::size_t atLeast, const Check& check)
{
    const TextTable table = TextTable::read(sharedPath("reference/" + file), {"frequency_ghz"});
    EXPECT_GE(table.rows().size(), atLeast);
    for (const TextTable::Row& row : table.rows()) {
        SCOPED_TRACE(file + ':' + std::to_string(row.line));
        check([&](const char* heading) { return table.number(row, heading); },
              [&](const char* heading) { return row.cells.at(table.column(heading).value_or(99)); });
    }
}

void expectWithinAHundredthOfAPercent(double value, double expected)
{
    EXPECT_NEAR(value, expected, 1e-4 * expected);
}

} // namespace

TEST(Reference, P838)
{
    REQUIRE_SHARED_DATA();
    for (const char* file : {"p838/validation.csv", "p838/computed.csv"}) {
        forEachCase(file, 30, [](const auto& n, const auto&) {
            const p838::Result result = p838::specificAttenuation(
                {Frequency::fromGHz(n("frequency_ghz")), n("rain_rate_mmh"), n("tilt_deg"), n("elevation_deg")});
            expectWithinAHundredthOfAPercent(result.k, n("k"));
            expectWithinAHundredthOfAPercent(result.alpha, n("alpha"));
            expectWithinAHundredthOfAPercent(result.gammaDbPerKm, n("gamma_db_per_km"));
        });
    }
}

TEST(Reference, P676)
{
    REQUIRE_SHARED_DATA();
    forEachCase("p676/validation.csv", 350, [](const auto& n, const auto&) {
        const p676::Result result =
            p676::specificAttenuation({Frequency::fromGHz(n("frequency_ghz")), n("dry_pressure_hpa"),
                                       n("temperature_k"), n("vapour_density_gm3")});
        expectWithinAHundredthOfAPercent(result.oxygenDbPerKm, n("gamma_oxygen_db_per_km"));
        expectWithinAHundredthOfAPercent(result.waterDbPerKm, n("gamma_water_db_per_km"));
    });
}

TEST(Reference, P530Rain)
{
    REQUIRE_SHARED_DATA();
    forEachCase("p530/rain.csv", 40, [](const auto& n, const auto&) {
        const p530::RainLaw law =
            p530::rainLaw({Frequency::fromGHz(n("frequency_ghz")), Distance::fromKm(n("distance_km")), n("r001_mmh"),
                           n("tilt_deg"), n("elevation_deg")});
        expectWithinAHundredthOfAPercent(law.a001.value, n("a001_db"));
        expectWithinAHundredthOfAPercent(law.attenuation(n("time_percent")).value, n("attenuation_db"));
        expectWithinAHundredthOfAPercent(law.percentExceeding({n("attenuation_db")}), n("time_percent"));
    });
}

TEST(Reference, P530Multipath)
{
    REQUIRE_SHARED_DATA();
    forEachCase("p530/multipath.csv", 40, [](const auto& n, const auto&) {
        const p530::MultipathPath path{Frequency::fromGHz(n("frequency_ghz")),
                                       Distance::fromKm(n("distance_km")),
                                       {n("tx_height_asl_m")},
                                       {n("rx_height_asl_m")}};
        const double p0 = p530::occurrencePercent(path, p530::geoclimaticFactor(n("dn1_per_km"), n("sa_m")));
        expectWithinAHundredthOfAPercent(p0, n("p0_percent"));
        expectWithinAHundredthOfAPercent(p530::fadePercent(p0, {n("fade_depth_db")}), n("worst_month_percent"));
    });
}

TEST(Reference, DeltaBullington)
{
    REQUIRE_SHARED_DATA();
    forEachCase("p1812/delta-bullington.csv", 58, [](const auto& n, const auto& text) {
        const p526::DeltaBullington loss =
            p526::deltaBullington(readProfileCsv(sharedPath("reference/p1812/profiles/" + text("profile"))),
                                  {n("tx_height_m")}, {n("rx_height_m")},
                                  {Frequency::fromGHz(n("frequency_ghz")),
                                   text("polarization") == "H" ? Polarization::Horizontal : Polarization::Vertical,
                                   n("earth_radius_km"), n("sea_fraction")});
        EXPECT_NEAR(loss.smoothStartM, n("hstd_m"), 0.001);
        EXPECT_NEAR(loss.smoothEndM, n("hsrd_m"), 0.001);
        EXPECT_NEAR(loss.actual.value, n("bullington_actual_db"), 0.01);
        EXPECT_NEAR(loss.smooth.value, n("bullington_smooth_db"), 0.01);
        EXPECT_NEAR(loss.spherical.value, n("spherical_earth_db"), 0.01);
        EXPECT_NEAR(loss.loss.value, n("diffraction_loss_db"), 0.01);
    });
}

TEST(Diffraction, IsReciprocalAndFiniteForAnyHeights)
{
    Draw draw(4);
    for (int i = 0; i < 200; ++i) {
        Profile profile{{0, draw(0, 300)}};
        for (int n = 0; n < 2 + i % 40; ++n) {
            profile.push_back({profile.back().km + draw(0.05, 2), draw(0, 300)});
        }
        const AboveGround a{i % 5 == 0 ? 0 : draw(0, 400)};
        const AboveGround b{i % 3 == 0 ? 0 : draw(0, 400)};
        const p526::Radio radio{Frequency::fromGHz(draw(0.1, 40))};
        const double loss = p526::deltaBullington(profile, a, b, radio).loss.value;
        EXPECT_GE(loss, 0);
        EXPECT_NEAR(p526::deltaBullington(reversed(profile), b, a, radio).loss.value, loss, 1e-3);
    }
    EXPECT_NEAR(p526::knifeEdgeLoss(0).value, 6.02, 0.02);
}

TEST(Multipath, IsSmoothAndMonotonicFrom0To40Db)
{
    for (const double p0 : {1e-4, 0.01, 1.0, 100.0, 1500.0}) {
        for (const Db conversion : {Db{0}, Db{7}}) {
            double before = p530::fadePercent(p0, {0}, conversion);
            EXPECT_NEAR(before, 63.2, 0.02);
            for (int step = 1; step <= 4000; ++step) {
                const double percent = p530::fadePercent(p0, {step / 100.0}, conversion);
                ASSERT_LT(percent, before) << p0 << " at " << step;
                ASSERT_GT(percent, 0.9 * before) << p0 << " at " << step;
                before = percent;
            }
        }
    }
}

TEST(Multipath, NeverFadesForMoreThanAllTheTime)
{
    EXPECT_NEAR(p530::fadePercent(1e6, {50}), 10, 1e-9);
    for (const double depth : {20, 35}) {
        EXPECT_THAT(errorOf([&] { p530::fadePercent(1e6, {depth}); }), testing::HasSubstr("too large")) << depth;
    }
}

TEST(Multipath, ConvertsToTheYearAndFollowsEdition18)
{
    const p530::MultipathPath level{Frequency::fromGHz(6), Distance::fromKm(100), {300}, {300}};
    EXPECT_NEAR(p530::worstMonthToYear(level, 0).value, 10.5 - 5.6 * std::log10(2.1) - 5.4, 1e-9);
    EXPECT_EQ(p530::worstMonthToYear({level.frequency, Distance::fromKm(3), {0}, {90}}, 80).value, 10.8);
    // With dN75 = 0, a level path and hc = 147 m, only the terms in distance, frequency and altitude are left.
    const auto p0 = p530::occurrence18(level, 1e-6, 0, {300 - 10'000 / 102.0 - 147});
    EXPECT_NEAR(p0.percent, 1e-6 * std::pow(100, 3.51) * std::pow(49, 0.447) * std::pow(10, -0.081), 1e-9);
}

TEST(Rain, NeverTurnsNegative)
{
    const p530::RainLaw law = p530::rainLaw({Frequency::fromGHz(2), Distance::fromKm(40), 10});
    EXPECT_EQ(law.distanceFactor, 2.5);
    EXPECT_GT(law.attenuation(0.01).value, 0);
    EXPECT_EQ(law.percentExceeding({60}), law.turningPercent());
    EXPECT_NEAR(0.30 * std::pow(p530::rainWorstMonthPercent(0.01), 1.15), 0.01, 1e-4);
    EXPECT_NEAR(p530::rainWorstMonthPercent(100), 100, 1e-9);
}

TEST(Rain, DoesNotGrowAgainBelowItsLowestFrequency)
{
    const p530::RainInput uhf{Frequency::fromMHz(440), Distance::fromKm(30), 100};
    EXPECT_EQ(p530::rainLaw(uhf).specific.gammaDbPerKm,
              p838::specificAttenuation({Frequency::fromGHz(1), 100, uhf.tiltDeg}).gammaDbPerKm);
    EXPECT_THAT(Text::join(p530::rangeWarnings(uhf), " ").str(), testing::HasSubstr("coefficients of 1 GHz"));
}

TEST(Outage, MeetsAPublishedSpaceDiversityCase)
{
    // The worked example of the Pathloss 4 manual: an improvement of 37.
    EXPECT_NEAR(p530::spaceImprovement({Frequency::fromGHz(5.8825), Distance::fromKm(51.925), 162.524, {34.5}}, 18, {}),
                37, 0.5);
}

TEST(Outage, FollowsClosedForms)
{
    const p530::Signature signature{30, {20}, 30, {20}, 6.3};
    EXPECT_NEAR(p530::selectiveOutage(100, Distance::fromKm(50), signature),
                2.15 * (1 - std::exp(-0.2)) * 0.49 * 0.006 / 6.3, 1e-12);
    EXPECT_NEAR(p530::dispersiveFadeMargin({79.2, {0}, 79.2, {0}}).value, 17.6, 1e-9);
    EXPECT_NEAR(p530::frequencyImprovement({Frequency::fromGHz(4), Distance::fromKm(50), 10, {40}}, 80), 80, 1e-9);
    EXPECT_NEAR(p530::clearAirXpdOutage(100, {{30}, {25}, {20}}).probability, 0.7 * (1 - std::exp(-0.2)) * 1e-3, 1e-12);
    // Where the equivalent attenuation is A0.01 itself, the outage is about 0.01 %.
    const p530::CrossPolar system{{30}, {25}, {0}};
    const Db equivalent = p530::rainXpdOutage(Frequency::fromGHz(23), {10}, system).equivalentAttenuation;
    EXPECT_NEAR(equivalent.value, std::pow(10, (15 + 30 * std::log10(23) - 25) / 22.6), 1e-9);
    EXPECT_NEAR(p530::rainXpdOutage(Frequency::fromGHz(23), equivalent, system).probability, 1e-4, 1e-6);
}

TEST(Outage, SelectiveCorrelationHasNoStep)
{
    for (int step = 1; step < 9990; ++step) {
        EXPECT_NEAR(p530::selectiveCorrelation(step / 1e4), p530::selectiveCorrelation((step - 1) / 1e4), 0.0015)
            << step;
    }
}

TEST(Reflection, IsTheImageOnAFlatEarthAndSpecularOnASphere)
{
    const auto flat = reflectionGeometry(Distance::fromKm(10), 30, 90, 1e9).value_or(ReflectionGeometry());
    EXPECT_NEAR(flat.d1Km, 2.5, 1e-6);
    EXPECT_NEAR(flat.pathDifferenceM, 2 * 30 * 90 / 1e4, 1e-4);
    EXPECT_NEAR(flat.divergence, 1, 1e-6);
    const auto round = reflectionGeometry(Distance::fromKm(50), 40, 200, standardK).value_or(ReflectionGeometry());
    EXPECT_NEAR(round.h1M / round.d1Km, round.h2M / (50 - round.d1Km), 1e-9);
    EXPECT_LT(round.divergence, 0.8);
    EXPECT_FALSE(reflectionGeometry(Distance::fromKm(60), 30, 30, standardK));
}

TEST(Reflection, CoefficientsMeetTheirLimits)
{
    const Frequency f = Frequency::fromGHz(8);
    EXPECT_NEAR(fresnelCoefficient({}, f, Polarization::Horizontal, 1e-5).real(), -1, 1e-4);
    EXPECT_NEAR(std::abs(fresnelCoefficient({15, 0}, f, Polarization::Vertical, std::asin(0.25))), 0,
                1e-12); // Brewster's angle.
    for (const double metres : {0.0, 0.1, 0.3, 1.0, 3.0}) {
        const double x = square(4 * pi * metres * std::sin(0.01) / f.wavelengthM()) / 2;
        EXPECT_NEAR(roughnessFactor({15, 0, metres}, f, 0.01), std::exp(-x) * std::cyl_bessel_i(0, x), 0.03);
    }
}

} // namespace visada::test
