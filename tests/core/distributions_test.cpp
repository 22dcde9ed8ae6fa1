#include "core/coexistence/masks.h"
#include "core/coexistence/random.h"
#include "core/project/distribution.h"
#include "core/project/edits.h"
#include "core/project/field_text.h"
#include "core/project/library.h"
#include "core/project/project_file.h"
#include "tests/support/files.h"
#include "tests/support/results.h"
#include "tests/support/scenarios.h"

namespace visada::test::distribution_tests {
namespace {

using testing::HasSubstr;

/// Replaces a table by rows as they are typed.
void typeRows(Project& project, const ItemRef& ref, const char* key, const std::vector<std::vector<std::string>>& typed)
{
    const Field& table = schemaOf(ref.kind).field(key);
    Rows rows(typed.size(), table.initialRow());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (std::size_t column = 0; column < typed[row].size(); ++column) {
            rows[row][column] = parseValue(project, table.columns[column], typed[row][column]);
        }
    }
    setField(project, ref, table, {rows});
}

/// The bench's interferer 5 MHz above the victim. It interferes once 3.98 dBm of it get into the victim's band.
class Adjacent : public Coexisting {
public:
    Adjacent()
    {
        set(link, {{"frequency_mhz", "1005"}});
        set(rival, {{"power_dbm", "40"}});
    }

    void typeMask(MaskType type, const std::vector<std::vector<std::string>>& rows)
    {
        const Id id = mask(type, {});
        typeRows(project, {Kind::Mask, id}, "points", rows);
        if (type == MaskType::Emission) {
            set(rival, {{"emission_mask", id}});
        } else {
            set(victim, {{"blocking_mask", id}});
        }
    }
};

/// The power in the victim's band at which the bench's C/I is 20 dB.
const double criticalDbm = 10 + 20 * std::log10(0.5);

std::vector<double> drawsOf(const char* text)
{
    const Distribution distribution = Distribution::parse(text, -100, 100);
    coexistence::Random random(1, 1, 0, 0);
    std::vector<double> draws(100'000);
    std::ranges::generate(draws, [&] { return distribution(random); });
    return draws;
}

double shareOf(const std::vector<double>& draws, double from, double to)
{
    return static_cast<double>(std::ranges::count_if(draws, [&](double x) { return x >= from && x <= to; })) /
           static_cast<double>(draws.size());
}

} // namespace

TEST(Distributions, DrawEachValueAsOftenAsTheySay)
{
    const std::vector<double> steps = drawsOf("discrete(0; 1; 0.25)");
    for (const double value : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        EXPECT_NEAR(shareOf(steps, value, value), 0.2, 0.005);
    }
    EXPECT_NEAR(shareOf(drawsOf("discrete(0; 0.3; 0.1)"), 0.29, 0.31), 0.25, 0.005);
    EXPECT_NEAR(shareOf(drawsOf("list(5; -2:3)"), -2, -2), 0.75, 0.005);
    EXPECT_NEAR(shareOf(drawsOf("uniform(2; 6)"), 2, 3), 0.25, 0.005);
    EXPECT_NEAR(shareOf(drawsOf("gaussian(10; 2)"), 8, 12), 0.6827, 0.005);
    EXPECT_NEAR(shareOf(drawsOf("cdf(0:0; 5:0.8; 20:1)"), 2.5, 12.5), 0.5, 0.005);
    EXPECT_EQ(shareOf(drawsOf("gaussian(100; 20)"), -100, 100), 1);
    EXPECT_EQ(Distribution::parse("cdf(0:0; 5:0.8; 20:1)", 0, 20).mean(), 4.5);
}

TEST(Distributions, AreReadAsPeopleTypeThemAndRefusedWithTheCause)
{
    Coexisting bench;
    const auto typed = [&](const char* text) {
        bench.set(bench.victim, {{"height_m", text}});
        return bench.project.find<RadioSystem>("victim")->heightM;
    };
    EXPECT_EQ(typed(" Uniforme( 1,5 ;3 )"), "uniform(1.5; 3)");
    EXPECT_EQ(typed("normal(10, 2.5)"), "gaussian(10; 2.5)");
    EXPECT_EQ(typed("2,5 m"), "2.5");
    EXPECT_EQ(Distribution::parse("list(1.5:2; 3)", 0, 9).text().str(Language::Portuguese), "lista(1,5:2; 3)");
    for (const auto& [text, cause] : {std::pair{"uniform(3; 1)", "smaller first"},
                                      {"uniform(1,3)", "uniform(from; to)"},
                                      {"uniform(-1; 3)", "-1 is out of range"},
                                      {"poisson(3)", "\"poisson\" is not one of"},
                                      {"gaussian(5; 0)", "deviation above 0"},
                                      {"list()", "not a number"},
                                      {"cdf(1:0; 2:0.9)", "from 0 to 1"},
                                      {"discrete(1; 2; 0)", "step"},
                                      {"", "not a number"},
                                      {"-4", "out of range"}}) {
        EXPECT_THAT(errorOf([&] { typed(text); }), HasSubstr(cause)) << text;
    }
}

TEST(Masks, IntegrateAsFineSumsDo)
{
    Draw draw(2);
    for (int trial = 0; trial < 50; ++trial) {
        std::vector<MaskCurve::Point> points;
        double mhz = trial % 2 == 0 ? 0 : -8;
        while (mhz < 8) {
            points.push_back({mhz, draw(-60, 0)});
            mhz += draw.below(4) == 0 ? 0 : draw(0.5, 3);
        }
        const MaskCurve curve(points);
        const double from = draw(-12, 10);
        double sum = 0;
        for (int i = 0; i < 20'000; ++i) {
            sum += Db{curve.at(from + 5 * (i + 0.5) / 20'000)}.ratio() * 5 / 20'000;
        }
        EXPECT_NEAR(Db::fromRatio(curve.integral(from, from + 5) / sum).value, 0, 0.02);
    }
    EXPECT_NEAR(Spectrum(8).occupiedMHz(0.995), 7.96, 1e-9);
}

TEST(Masks, OfTheCatalogueHoldTheirPowerAndNameTheirStandards)
{
    for (const RadioSystem* system : catalogue().all<RadioSystem>()) {
        if (const auto* mask = catalogue().find<Mask>(system->emissionMask)) {
            EXPECT_NEAR(Spectrum(*mask).relative.integral(-system->channelMHz / 2, system->channelMHz / 2), 1, 0.01)
                << mask->name;
        }
    }
    for (const Mask* mask : catalogue().all<Mask>()) {
        EXPECT_THAT(mask->standard, testing::AnyOf(HasSubstr("3GPP TS"), HasSubstr("ABNT NBR")));
    }
}

TEST(Distributions, InAMaskAreDrawnCellByCell)
{
    Adjacent bench;
    const auto expectEmission = [&](const std::vector<std::vector<std::string>>& rows, double percent) {
        bench.typeMask(MaskType::Emission, rows);
        expectInInterval(bench.study(), percent);
        expectExplained(bench.event());
    };
    // The last level goes on over the victim's band.
    expectEmission({{"0", "0"}, {"2", "uniform(-50; -30)"}}, 100 * (10 - criticalDbm) / 20);
    expectEmission({{"0", "0"}, {"2", "-40", "list(100:3; 1000)"}}, 75);
    expectEmission({{"0", "0", "1000", "-90"}, {"2", "-90", "1000", "uniform(0; 10)"}}, 10 * (10 - criticalDbm));
    expectEmission({{"0", "-200"}, {"3", "-200"}, {"list(1; 4:4)", "-30"}}, 80);
    EXPECT_THAT(bench.study().result.notices, testing::Contains(testing::Field(&Notice::severity, Severity::Note)));

    Adjacent blocked;
    blocked.typeMask(MaskType::Attenuation, {{"0", "0"}, {"2", "gaussian(40; 4)"}});
    expectInInterval(blocked.study(), 50 * std::erfc(criticalDbm / 4 / std::numbers::sqrt2));
}

TEST(Distributions, InAMaskAreDrawnForEachInterferer)
{
    Adjacent bench;
    bench.typeMask(MaskType::Emission, {{"0", "0"}, {"2", "list(-30; -90)"}});
    bench.set(bench.link, {{"count", "3"}});
    expectInInterval(bench.study(), 100 * (1 - std::pow(0.5, 3)));
}

TEST(Distributions, SetTheWidthThatATransmitterFills)
{
    // Of the two widths, only the greater reaches the victim; their mean would always do so.
    Adjacent bench;
    bench.set(bench.rival, {{"bandwidth_mhz", "list(2; 20:3)"}});
    expectInInterval(bench.study(), 75);
}

TEST(Distributions, OfChannelWidthsKeepTheGuardBandBetweenTheirEdges)
{
    // With no guard band, an interferer that fills 3 MHz reaches the victim only from a channel of 1 MHz.
    Adjacent bench;
    bench.set(bench.rival, {{"bandwidth_mhz", "3"}, {"channel_mhz", "list(1; 4:4)"}});
    bench.set(bench.scenario, {{"varied", "guard-band"}, {"from", "0"}, {"to", "1"}, {"points", "2"}});
    const auto atNoGuard = [&] {
        const Result result = bench.study().result;
        return std::ranges::find(result.tables, "sweep", &Table::key)->rows.at(0).at(1).value;
    };
    EXPECT_NEAR(atNoGuard(), 20, 1);
    bench.set(bench.victim, {{"channel_mhz", "list(1; 4)"}});
    EXPECT_NEAR(atNoGuard(), 10, 1);
}

TEST(Distributions, OfAModulationGiveOneDrawToTheSensitivityAndTheCriterion)
{
    // The wanted signal is 42.53 dB above the noise.
    Coexisting bench;
    typeRows(bench.project, bench.victim, "modulations", {{"QPSK", "uniform(32.53; 52.53)"}});
    bench.set(bench.link, {{"count", "0"}});
    bench.set(bench.scenario, {{"criterion", "c/(n+i)"}, {"c_to_n_and_i_db", ""}});
    const Study study = bench.study();
    EXPECT_NEAR(figureIn(study.result, "summary", "valid_events"), 10'000, 250);
    EXPECT_EQ(percentOf(study), 0);
}

TEST(Distributions, OfEirpLimitsAreDrawnForEachDevice)
{
    Coexisting bench;
    typeRows(bench.project, bench.link, "eirp_limits", {{"list(1; 2)", "uniform(-15; 5)"}});
    bench.set(bench.link, {{"senses", "yes"}, {"sensing_model", "free-space"}, {"failure_percent", "0"}});
    bench.set(bench.scenario, {{"frequency_mhz", "list(1000; 1001)"}});
    EXPECT_NEAR(figureIn(bench.study().result, "sensing", "limited_percent"), 50 * 0.75, 1);
}

TEST(Distributions, InPlaceOfNumbersAreSavedAndCheckedLikeThem)
{
    Adjacent bench;
    bench.typeMask(MaskType::Emission, {{"0", "0"}, {"2,5", "Uniforme(-50; -30)"}});
    const std::string saved = projectToJson(bench.project, "x");
    EXPECT_THAT(saved, HasSubstr(R"json("offset_mhz": 2.5, "level_db": "uniform(-50; -30)")json"));
    const Project read = projectFromJson(saved, "x");
    EXPECT_EQ(projectToJson(read, "x"), saved);
    EXPECT_EQ(read.all<Mask>().front()->points.back().level, -40);
    EXPECT_THAT(errorOf([&] { bench.set(bench.rival, {{"channel_mhz", "uniform(0; 5)"}}); }),
                HasSubstr("0 is out of range"));
}

} // namespace visada::test::distribution_tests
