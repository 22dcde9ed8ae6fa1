#include "core/explain/checklist.h"
#include "core/explain/link_result.h"
#include "core/project/library.h"
#include "core/project/open_terrain.h"
#include "core/project/project_file.h"
#include "tests/support/arithmetic.h"
#include "tests/support/bench.h"

#include <set>

namespace visada::test {
namespace {

/// The formula with its values put in must give the number shown, and a number with no formula must say where it is
/// from.
void checkFigure(const Quantity& quantity, const Figure& figure, std::set<std::string>& formulas)
{
    if (!figure.words.empty() || figure.empty()) {
        return;
    }
    EXPECT_TRUE(std::isfinite(figure.value)) << quantity.key;
    if (figure.formula.empty()) {
        EXPECT_FALSE(figure.note.empty()) << quantity.key << " has no explanation";
        return;
    }
    formulas.insert(figure.formula.symbolic(Language::English));
    const std::string worked = figure.formula.substituted(Language::English);
    // The values put in are rounded too, so the two agree to the last digit shown.
    const double tolerance = quantity.decimals >= 0 ? std::pow(10, -quantity.decimals)
                                                    : std::pow(10, quantity.decimals) * std::abs(figure.value) + 1e-13;
    EXPECT_NEAR(evaluate(worked.substr(worked.find('=') + 1)), figure.value, tolerance)
        << quantity.key << ": " << worked;
}

void checkExplained(const NetworkOutcome& network, std::set<std::string>& formulas)
{
    for (const LinkOutcome& link : network.links) {
        const Result result = explainLink(link, false);
        for (const Section& section : result.sections) {
            for (const Section::Row& row : section.rows) {
                std::ranges::for_each(row.figures,
                                      [&](const Figure& figure) { checkFigure(row.quantity, figure, formulas); });
            }
        }
        for (const Table& table : result.tables) {
            for (const std::vector<Figure>& row : table.rows) {
                for (std::size_t c = 0; c < row.size(); ++c) {
                    checkFigure(table.columns[c], row[c], formulas);
                }
            }
        }
    }
}

StepState stateOf(const std::vector<ChecklistStep>& steps, const std::string& title)
{
    return std::ranges::find(steps, title, [](const ChecklistStep& step) { return step.title.str(); })->state;
}

} // namespace

TEST(Explanations, EveryFormulaGivesItsNumber)
{
    std::set<std::string> formulas;
    Progress progress;
    Draw draw(9);
    for (Project project : {loadExample("curitiba"), loadProject(sourcePath("tests/formats/version-1.visada"))}) {
        const Environment environment(openTerrain(project.terrain()));
        for (int round = 0; round < 6; ++round) {
            checkExplained(studyNetwork(project, environment, progress), formulas);
            for (const ItemPtr& link : std::vector(project.items(Kind::Link))) {
                project.change<Link>(link->id, [&](Link& changed) {
                    changed.a.powerDbm = draw(-20, 30);
                    changed.b.heightM = draw(0, 90);
                    changed.b.diversityHeightM = draw.below(2) == 0 ? std::optional(draw(5, 60)) : std::nullopt;
                    changed.protection =
                        std::array{Protection::None, Protection::HotStandby, Protection::DualPolarization}.at(
                            draw.below(3));
                });
            }
        }
    }
    EXPECT_GE(formulas.size(), 75U);
}

TEST(Explanations, UseTheLanguagesDecimalMarkAndBracketNegativeValues)
{
    const Formula formula("M = Pr − T·1.5", {{"Pr", -40.25, "dBm"}, {"T", -82, "dBm"}});
    EXPECT_EQ(formula.substituted(Language::Portuguese), "M = -40,25 − (-82)·1,5");
}

TEST(Explanations, GiveBothHeightsOfAnAntennaTheirOwnLabels)
{
    Bench bench([](Place) { return 800; });
    const Result result = explainLink(bench.study(bench.link(2, 30)), false);
    EXPECT_EQ(result.section("geometry")->find("antenna_height_m")->figures[0].value, 30);
    EXPECT_EQ(result.section("geometry")->find("antenna_altitude_m")->figures[0].value, 830);
}

TEST(Explanations, TheSummaryOfAPassiveLinkHasTheClearanceOfItsTighterLeg)
{
    Bench bench;
    const Id a = bench.station(0, 30);
    const Id id = bench.link(a, bench.station(90, 2));
    const Id middle = bench.station(0, 0);
    bench.change<Link>(id, [&](Link& link) {
        link.passiveStation = middle;
        link.passiveHeightM = 80;
        link.passiveType = PassiveType::Reflector;
    });
    const Result result = explainLink(bench.study(id), false);
    const Section& summary = *result.section("summary");
    EXPECT_EQ(std::ranges::count_if(summary.rows,
                                    [](const Section::Row& row) { return row.quantity.key == "min_clearance_f1"; }),
              1);
    EXPECT_NEAR(summary.find("min_clearance_f1")->figures[0].value,
                (80 - 225e6 / (2 * 6371e3 * 4 / 3)) / std::sqrt(0.299792458 / 8 * 7500), 0.01);
}

TEST(ChecklistOfPhases, TellsDoneFailingAndMissingApart)
{
    Bench bench;
    const Id id = bench.link(40, 20);
    const std::vector<ChecklistStep> steps = checklist(bench.study(id), false);
    EXPECT_EQ(stateOf(steps, "Terrain and profile"), StepState::Done);
    EXPECT_EQ(stateOf(steps, "Clearance at three values of k"), StepState::Failing);
    EXPECT_EQ(stateOf(steps, "Equipment outage"), StepState::Missing);
    EXPECT_EQ(stateOf(steps, "Availability objective"), StepState::Failing);
    bench.change<Link>(id, [](Link& link) { link.radio.clear(); });
    EXPECT_EQ(stateOf(checklist(bench.study(id), false), "Radio and antennas"), StepState::Missing);
    EXPECT_EQ(stateOf(checklist(bench.study(id), true), "Terrain and profile"), StepState::Missing);
}

TEST(ChecklistOfPhases, DoesNotPassAnotherLicenseesLinkUnjudged)
{
    Bench bench;
    const Id id = bench.link(40, 20);
    bench.change<Link>(id, [](Link& link) { link.thirdParty = true; });
    const std::vector<ChecklistStep> steps = checklist(bench.study(id), false);
    ASSERT_EQ(steps.size(), 1U);
    EXPECT_THAT(steps[0].detail.str(), testing::HasSubstr("not judged"));
}

} // namespace visada::test
