// P.1546's equations, tables and cases. Its use on terrain is in p1546_model_test.cpp.

#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/base/text_table.h"
#include "core/exchange/calc.h"
#include "core/exchange/calc_p1546.h"
#include "core/propagation/p1546/formulas.h"
#include "core/propagation/p1546/interpolation.h"
#include "core/propagation/p1546/terrain_analysis.h"
#include "tests/support/arithmetic.h"
#include "tests/support/files.h"

namespace visada::test::p1546_tests {
namespace {

using testing::HasSubstr;
constexpr const char* caseHeader = "frequency_mhz,distance_km,effective_height_m,rx_height_m,time_percent";

std::string curvesPath()
{
    return sharedPath("reference/p1546/curves.csv");
}

std::string english(std::vector<Text> texts)
{
    return Text::join(std::move(texts), "\n").str(Language::English);
}

/// Calls check(case) for the 38 cases that are all land, or for all 52.
void forEachCase(bool withSea, const std::function<void(const CalcCase&)>& check)
{
    const std::string path = sharedPath("reference/p1546/cases.csv");
    const TextTable table = TextTable::read(path, {"case"});
    int count = 0;
    for (const TextTable::Row& row : table.rows()) {
        const CalcCase c{&table, &row, path};
        if (withSea || c["sea_km"] == 0) {
            SCOPED_TRACE(c.text("case"));
            check(c);
            ++count;
        }
    }
    EXPECT_EQ(count, withSea ? 52 : 38);
}

Cover areaOf(const CalcCase& c)
{
    return static_cast<Cover>(c.choice("rx_area", {"sea", "rural", "suburban", "urban", "dense urban"}));
}

p1546::Input radioOf(const CalcCase& c)
{
    return {.frequency = Frequency::fromMHz(c["frequency_mhz"]),
            .timePercent = c["time_percent"],
            .locationPercent = c["location_percent"],
            .txHeight = AboveGround{c["tx_height_m"]},
            .rxHeight = {c["rx_height_m"]}};
}

p1546::Input givenInput(const CalcCase& c)
{
    p1546::Input input = radioOf(c);
    input.distance = Distance::fromKm(c["land_km"] + c["sea_km"]);
    input.seaShare = c["sea_km"] / input.distance.km();
    input.effectiveHeightM = c["effective_height_m"];
    input.hbM = c.given("hb_m");
    input.txGround = {c["tx_ground_m"]};
    input.rxGround = {c["rx_ground_m"]};
    input.rxArea = areaOf(c);
    input.txClutterM = c["tx_clutter_height_m"];
    input.rxClutterM = c["rx_clutter_height_m"];
    input.txClearanceDeg = c["tx_clearance_angle_deg"];
    input.rxClearanceDeg = c["rx_clearance_angle_deg"];
    return input;
}

/// One profile has the cover code 0, unknown, for which the case's own area stands in.
LandProfile profileOf(const CalcCase& c)
{
    LandProfile profile = c.profile();
    if (c.text("profile") == "srg_land_637m.csv") {
        profile.cover.back() = areaOf(c);
    }
    return profile;
}

void expectReferenceLosses(const p1546::Curves& curves, double toleranceDb)
{
    double worst = 0;
    forEachCase(curves.hasSea(), [&](const CalcCase& c) {
        for (const p1546::Input& input : {givenInput(c), p1546::withTerrain(radioOf(c), profileOf(c))}) {
            const p1546::Prediction p = p1546::predict(curves, input);
            EXPECT_NEAR(p.field, c["field_1kw_dbuvm"], toleranceDb);
            EXPECT_NEAR(p.basicLoss.value, c["basic_loss_db"], toleranceDb);
            EXPECT_NEAR(p.curveField, c["curve_field_dbuvm"], toleranceDb);
            worst = std::max(worst, std::abs(p.field - c["field_1kw_dbuvm"]));
        }
    });
    testing::Test::RecordProperty("worst_db", testing::PrintToString(worst));
}

CalcOutcome calc(const std::string& csv)
{
    const Scratch scratch;
    return runCalc(calcP1546(), scratch.write("cases.csv", csv));
}

double fieldOf(const CalcOutcome& outcome, std::size_t row)
{
    return std::stod(outcome.rows.at(row).back());
}

} // namespace

TEST(P1546, LandEquationsGiveTheirCheckValues)
{
    const p1546::Curves curves = p1546::Curves::fromEquations();
    const auto field = [&](double mhz, double percent, double km, double h1) {
        return p1546::curveField(curves, p1546::Surface::Land, {mhz, percent, km, h1, 200});
    };
    EXPECT_NEAR(field(100, 50, 1, 10), 90.1903, 1e-4);
    EXPECT_NEAR(field(600, 50, 50, 150), 37.8342, 1e-4);
    EXPECT_NEAR(field(600, 10, 100, 300), 26.7709, 1e-4);
    EXPECT_NEAR(field(2000, 1, 500, 1200), -10.8063, 1e-4);
}

TEST(P1546, LandEquationsFollowTheTable)
{
    REQUIRE_SHARED_DATA();
    const p1546::Curves table = p1546::Curves::read(curvesPath());
    for (std::size_t i = 0; i < 9; ++i) {
        const p1546::Family family = p1546::landFamily(i / 3, i % 3);
        for (std::size_t d = 0; d < family.size(); ++d) {
            EXPECT_THAT(family[d], testing::Pointwise(testing::DoubleNear(1.25),
                                                      table.family(p1546::Surface::Land, i / 3, i % 3)[d]));
        }
    }
}

TEST(P1546, LandCasesFromTheEquations)
{
    REQUIRE_SHARED_DATA();
    expectReferenceLosses(p1546::Curves::fromEquations(), 0.3);
}

TEST(P1546, AllCasesFromTheTable)
{
    REQUIRE_SHARED_DATA();
    expectReferenceLosses(p1546::Curves::read(curvesPath()), 0.01);
}

TEST(P1546, IntermediateValuesFromTheProfiles)
{
    REQUIRE_SHARED_DATA();
    const p1546::Curves curves = p1546::Curves::read(curvesPath());
    forEachCase(true, [&](const CalcCase& c) {
        const p1546::Input input = p1546::withTerrain(radioOf(c), profileOf(c));
        const p1546::Prediction p = p1546::predict(curves, input);
        for (const auto& [heading, value] : {std::pair{"h1_m", p.h1M},
                                             {"sea_km", input.seaShare * input.distance.km()},
                                             {"tx_clearance_angle_deg", input.txClearanceDeg.value_or(NAN)},
                                             {"rx_clearance_angle_deg", input.rxClearanceDeg.value_or(NAN)},
                                             {"max_field_dbuvm", p.maximumField},
                                             {"tca_correction_db", p.clearanceCorrection},
                                             {"troposcatter_field_dbuvm", p.scatterField.value_or(NAN)},
                                             {"rx_height_correction_db", p.rxHeightCorrection},
                                             {"tx_clutter_correction_db", p.txClutterCorrection},
                                             {"slope_correction_db", p.slopeCorrection}}) {
            EXPECT_NEAR(value, c[heading], 0.01) << heading;
        }
    });
}

TEST(P1546, LowAntennasOverTheSeaHaveNoSteps)
{
    REQUIRE_SHARED_DATA();
    const p1546::Curves curves = p1546::Curves::read(curvesPath());
    for (const auto& [mhz, h1] : {std::pair{50.0, 100.0}, {600.0, 5.0}, {2000.0, 3.0}}) {
        p1546::Input input{.frequency = Frequency::fromMHz(mhz),
                           .timePercent = 10,
                           .seaShare = 1,
                           .effectiveHeightM = h1,
                           .rxHeight = {4},
                           .rxArea = Cover::Water};
        double before = NAN;
        for (int i = 0; i < 800; ++i) {
            input.distance = Distance::fromKm(std::pow(1.005, i));
            const double field = p1546::predict(curves, input).field;
            ASSERT_TRUE(i == 0 || std::abs(field - before) < 0.3) << mhz << " MHz, " << input.distance.km() << " km";
            before = field;
        }
    }
}

TEST(P1546, BadTablesAreNamed)
{
    const Scratch scratch;
    const auto read = [&](const std::string& rows) {
        const std::string header = "frequency_mhz,path,time_percent,distance_km,h1_m,field_dbuvm\n";
        return errorOf([&] { p1546::Curves::read(scratch.write("curves.csv", header + rows)); });
    };
    EXPECT_THAT(read("100,land,1,1,10,90\n"), HasSubstr("lacks this point: land; 100 MHz; 1 %; 1 km; 20 m"));
    EXPECT_THAT(read("100,lake,1,1,10,90\n"), HasSubstr("lake"));
    EXPECT_THAT(read("100,land,1,1,15,90\n"), HasSubstr("h1_m"));
    EXPECT_THAT(read("100,land,1,1,10,90\n100,land,1,1,10,91\n"), HasSubstr("another value"));
}

TEST(P1546, CalcDefaultsToTheBareCurves)
{
    const CalcOutcome outcome = calc(std::string(caseHeader) + ",erp_kw,sea_km,location_percent,area_width_m\n" +
                                     "600,50,150,10,50\n600,50,150,10,50,10\n600,50,150,10,50,,20\n"
                                     "600,50,150,10,50,,,90\n600,50,150,10,50,,,90,500\n"
                                     "600,0,150,10,50\n600,50,150,10,90\n600,50,150,10,50,,60\n");
    EXPECT_NEAR(fieldOf(outcome, 0), 37.8342, 1e-3);
    EXPECT_NEAR(fieldOf(outcome, 1), 47.8342, 1e-3);
    EXPECT_NEAR(fieldOf(outcome, 3), 37.8342 - 1.2816 * 12, 0.01);
    EXPECT_NEAR(fieldOf(outcome, 4), 37.8342 - 1.2816 * 3.045, 0.01);
    EXPECT_THAT(english(outcome.warnings), HasSubstr("sea curves"));
    EXPECT_THAT(english(outcome.errors),
                testing::AllOf(HasSubstr("distance_km"), HasSubstr("time_percent"), HasSubstr("sea_km")));
}

TEST(P1546, CalcHonoursTheReferenceColumns)
{
    REQUIRE_SHARED_DATA();
    std::string csv;
    std::vector<double> expected;
    forEachCase(true, [&](const CalcCase& c) {
        if (csv.empty()) {
            csv = "distance_km,curves," + std::string(trimmed(joinCells(c.table->header(), ','))) + '\n';
        }
        Cells cells{exactNumber(c["land_km"] + c["sea_km"]), curvesPath()};
        cells.insert(cells.end(), c.row->cells.begin(), c.row->cells.end());
        csv += std::string(trimmed(joinCells(cells, ','))) + '\n';
        expected.push_back(c["field_dbuvm"]);
    });
    const CalcOutcome outcome = calc(csv);
    ASSERT_EQ(english(outcome.errors), "");
    ASSERT_EQ(outcome.rows.size(), expected.size());
    for (std::size_t i = 0; i < expected.size(); ++i) {
        EXPECT_NEAR(std::stod(outcome.rows[i].at(outcome.header.size() - 2)), expected[i], 0.01);
    }
}

TEST(P1546, CalcTakesWhatIsLeftOutFromAProfile)
{
    REQUIRE_SHARED_DATA();
    const std::string profile = sharedPath("reference/p1546/profiles/land_neg_h1_urban_10km.csv");
    const CalcOutcome outcome = calc(std::string(caseHeader) + ",tx_height_m,profile,curves\n900,10,-23.125,5,20,10," +
                                     profile + ',' + curvesPath() + "\n900,11,-23.125,5,20,10," + profile + '\n');
    EXPECT_NEAR(fieldOf(outcome, 0), 2.44635684, 0.01);
    EXPECT_THAT(english(outcome.errors), HasSubstr("profile gives 10 km"));
}

TEST(P1546, TheBaseStationIsFoundAtEitherEnd)
{
    REQUIRE_SHARED_DATA();
    const p1546::Curves curves = p1546::Curves::read(curvesPath());
    int found = 0;
    forEachCase(true, [&](const CalcCase& c) {
        // These cases were made to exchange the terminals, and list them as exchanged.
        if (!c.text("case").starts_with("rburg_annex5") && !c.text("case").starts_with("misc_annex5")) {
            return;
        }
        LandProfile back = profileOf(c);
        std::ranges::reverse(back.points);
        std::ranges::reverse(back.cover);
        std::ranges::reverse(back.zones);
        std::ranges::for_each(back.points, [km = back.points.front().km](ProfilePoint& p) { p.km = km - p.km; });
        p1546::Input exchanged = radioOf(c);
        exchanged.txHeight = std::exchange(exchanged.rxHeight, {c["tx_height_m"]});
        for (const p1546::Input& input :
             {p1546::withTerrainFromBase(radioOf(c), profileOf(c)), p1546::withTerrainFromBase(exchanged, back)}) {
            EXPECT_NEAR(p1546::predict(curves, input).field, c["field_1kw_dbuvm"], 0.01);
        }
        ++found;
    });
    EXPECT_EQ(found, 6);
}

TEST(P1546, ANegativeHeightByEitherMethodAgreesAtTheSameAngle)
{
    // Method b is method a with an obstacle at 9 km.
    const std::string degrees = exactNumber(toDegrees(std::atan(50.0 / 9000)));
    const CalcOutcome outcome =
        calc(std::string(caseHeader) + ",negative_height,tx_clearance_angle_deg\n" +
             "600,40,-50,10,50,b,\n600,40,-50,10,50,a," + degrees + "\n600,40,-50,10,50,a,2\n600,40,-50,10,50,a,\n");
    EXPECT_NEAR(fieldOf(outcome, 1), fieldOf(outcome, 0), 1e-4);
    EXPECT_LT(fieldOf(outcome, 2), fieldOf(outcome, 0) - 5);
    EXPECT_THAT(english(outcome.errors), HasSubstr("tx_clearance_angle_deg"));
}

TEST(P1546, AnotherClimateMovesTheLowestCurveByItsClosedForm)
{
    const CalcOutcome outcome = calc(std::string(caseHeader) + ",gradient_50_per_km\n600,200,10,10,50,\n" +
                                     "600,200,10,10,50,-43.3\n600,200,10,10,50,-3.3\n600,200,10,10,50,-143.3\n");
    const double byDistance = (1 - std::exp(-200.0 / 50)) * std::exp(-200.0 / 6000);
    EXPECT_EQ(fieldOf(outcome, 1), fieldOf(outcome, 0));
    EXPECT_NEAR(fieldOf(outcome, 2) - fieldOf(outcome, 0), -40 * 0.08 * byDistance, 0.001);
    EXPECT_NEAR(fieldOf(outcome, 3) - fieldOf(outcome, 0), (14.94 - 6.693e-6 * 1394 * 1394) * byDistance, 0.001);
}

TEST(P1546, AWarmSeaFollowsItsOwnFigures)
{
    REQUIRE_SHARED_DATA();
    const p1546::Curves curves = p1546::Curves::read(curvesPath());
    const auto at = static_cast<std::size_t>(std::ranges::find(p1546::nominalKm, 300) - p1546::nominalKm.begin());
    const std::string row = "600,300,150,10,10,300,sea," + curvesPath();
    const CalcOutcome outcome =
        calc(std::string(caseHeader) + ",sea_km,rx_area,curves,sea_type\n" + row + ",cold\n" + row + ",warm\n");
    EXPECT_NEAR(fieldOf(outcome, 0), curves.family(p1546::Surface::ColdSea, 1, 1).at(at).at(4), 0.001);
    EXPECT_NEAR(fieldOf(outcome, 1), curves.family(p1546::Surface::WarmSea, 1, 1).at(at).at(4), 0.001);
    EXPECT_GT(fieldOf(outcome, 1), fieldOf(outcome, 0) + 1);
}

} // namespace visada::test::p1546_tests
