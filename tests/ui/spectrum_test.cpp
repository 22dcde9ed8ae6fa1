#include "core/project/coexistence.h"
#include "core/project/edits.h"
#include "tests/support/bench.h"
#include "tests/support/results.h"
#include "tests/ui/window_driver.h"
#include "ui/editors/table_page.h"
#include "ui/studies/scenario_view.h"

#include <QLineEdit>
#include <QSpinBox>
#include <QTextBrowser>

#include <ranges>

namespace visada::test {

class SpectrumWindow : public WindowTest {
protected:
    StudyEngine& studies() { return workspace().engine().studies(); }
    double summary(const char* key) { return figureIn(studies().study()->result, "summary", key); }
};

TEST_F(SpectrumWindow, AScenarioIsEditedThroughItsDrawingAndSaved)
{
    trigger("new");
    trigger("add-scenarios");
    const double before = summary("probability_percent");
    auto* view = static_cast<ScenarioView*>(widget<QWidget>("scenarioView"));
    view->repaint();
    const auto part =
        std::ranges::find(view->parts(), Kind::InterferingLink, [](const DrawnPart& each) { return each.item.kind; });
    ASSERT_NE(part, view->parts().end());
    QTest::mouseClick(view, Qt::LeftButton, {}, part->box.center().toPoint());
    settle();
    type("frequency_mhz", "uniforme(694,5; 696)");
    EXPECT_EQ(project().all<InterferingLink>().front()->frequencyMHz, "uniform(694.5; 696)");
    EXPECT_GT(summary("probability_percent"), before + 10);
    trigger("undo");
    EXPECT_EQ(summary("probability_percent"), before);

    widget<QLineEdit>("count")->actions().front()->trigger();
    widget<QMenu>()->actions().at(1)->trigger();
    widget<QMenu>()->close();
    settle();
    EXPECT_EQ(project().all<InterferingLink>().front()->count, "uniform(0.5; 1.5)");

    window.document().select(ItemRef{Kind::Scenario, project().items(Kind::Scenario).front()->id});
    choose("varied", "Power (dBm)");
    EXPECT_EQ(project().all<Scenario>().front()->to, 30);
    choose("varied", "Separation (km)");
    EXPECT_NE(studies().study()->result.table("sweep"), nullptr);

    showTab(*widget<QTabWidget>("studyTabs"), "Events");
    widget<QSpinBox>("eventNumber")->setValue(54'321);
    settle();
    EXPECT_EQ(studies().detail()->title.str(), "Event 54321");
    triggerWithFile("studyEvents", scratch.path("events.csv"));
    EXPECT_EQ(std::ranges::count(readFile(scratch.path("events.csv")), '\n'), 100'001);

    const Project designed = project();
    triggerWithFile("save", scratch.path("s.visada"));
    trigger("new");
    triggerWithFile("open", scratch.path("s.visada"));
    EXPECT_TRUE(differences(designed, project()).empty());
}

TEST_F(SpectrumWindow, AMasksCellTakesADistribution)
{
    openExample("femtocell");
    const ItemRef scenario{Kind::Scenario, "femto-into-tv"};
    window.document().select(scenario);
    settle();
    const double before = summary("probability_percent");
    const ItemRef mask{Kind::Mask, "home-enb-5"};
    auto* rows = openRowsWindow(window.document(), mask, schemaOf(Kind::Mask).field("points"), &window)
                     ->findChild<FieldTable*>();
    const QModelIndex cell = rows->model()->index(rows->model()->rowCount() - 2, 1);
    click(rows, cell);
    QTest::keyClick(rows, Qt::Key_F2);
    auto* line = rows->findChild<QLineEdit*>();
    ASSERT_NE(line, nullptr);
    line->selectAll();
    QTest::keyClicks(line, "uniform(-10; 0)");
    QTest::keyClick(line, Qt::Key_Return);
    waitFor([&] { return cell.data().toString() == "uniform(-10; 0)"; });
    settle();
    EXPECT_GT(summary("probability_percent"), before + 1);
    EXPECT_THAT(said(studies().study()->result.notices, Severity::Note), testing::HasSubstr("drawn anew"));
    trigger("undo");
    EXPECT_EQ(summary("probability_percent"), before);
}

TEST_F(SpectrumWindow, ALongRunFillsInAndGivesWayToAnEdit)
{
    openExample("femtocell");
    window.document().edit("Events", [](Project& changed) {
        changed.change<Scenario>("femto-into-tv", [](Scenario& s) { s.events = 1'000'000'000; });
    });
    waitFor([&] { return summary("events") > 100'000; });
    const double sofar = summary("events");
    waitFor([&] { return summary("events") > sofar; });
    EXPECT_TRUE(studies().isBusy());
    trigger("undo");
    EXPECT_EQ(summary("events"), 100'000);
    auto* tabs = widget<QTabWidget>("studyTabs");
    for (const char* title : {"Sweep", "Signals", "Positions", "Masks"}) {
        EXPECT_FALSE(std::ranges::none_of(std::views::iota(0, tabs->count()), [&](int tab) {
            return tabs->tabText(tab) == title;
        })) << title;
    }
}

TEST_F(SpectrumWindow, ALinksEfficiencyFollowsTheLink)
{
    openExample("campinas-links");
    window.document().select(ItemRef{Kind::Link, "campinas-itu"});
    trigger("efficiencyOfSelection");
    const double before = summary("efficiency");
    window.document().edit("Power", [](Project& changed) {
        changed.change<Link>("campinas-itu", [](Link& link) { link.a.powerDbm = 10; });
    });
    settle();
    EXPECT_GT(summary("efficiency"), before);

    auto* results = widget<QTableView>("studyResults");
    click(results, results->model()->index(1, 1));
    EXPECT_THAT(widget<QTextBrowser>("studyExplanation")->toPlainText().toStdString(),
                testing::HasSubstr("M·D/(B·S·T)"));
    trigger("efficiency-cellular");
    trigger("add-use_comparisons");
    EXPECT_EQ(summary("systems"), 2);
}

} // namespace visada::test
