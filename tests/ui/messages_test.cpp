#include "core/broadcast/new_stations.h"
#include "core/coexistence/scenario_study.h"
#include "core/project/coexistence.h"
#include "core/project/edits.h"
#include "tests/ui/window_driver.h"
#include "ui/studies/advice_dialog.h"
#include "ui/studies/result_table.h"

#include <QListView>

namespace visada::test {

class WindowMessages : public WindowTest {
protected:
    /// Adds a TV station, and a scenario that names it but stands on level ground.
    void addScenarioAndStation()
    {
        window.document().edit("Add", [this](Project& edited) {
            station = addBroadcastStation(edited, {-22.9, -47.1});
            scenario = addScenario(edited);
            edited.change<Scenario>(scenario, [this](Scenario& s) {
                s.station = station;
                s.events = 100;
            });
        });
    }

    Id station;
    Id scenario;
};

TEST_F(WindowMessages, AScenarioOnLevelGroundHasNoWarningOfIllustrativeTerrain)
{
    const InfoBar& bar = workspace().terrainBar();
    addScenarioAndStation();
    EXPECT_FALSE(bar.isHidden());
    window.document().select(ItemRef{Kind::Scenario, scenario});
    settle();
    EXPECT_TRUE(bar.isHidden());
    window.document().edit("Wanted", [this](Project& edited) {
        edited.change<Scenario>(scenario, [](Scenario& s) { s.wanted = Scenario::Wanted::Station; });
    });
    EXPECT_FALSE(bar.isHidden());
    trigger("undo");
    EXPECT_TRUE(bar.isHidden());
    window.document().select(Selection{Kind::Station});
    EXPECT_FALSE(bar.isHidden());
}

TEST_F(WindowMessages, AdviceShowsAllItsNoticesWithTheGravestFirst)
{
    Advice advice;
    advice.result.notices.assign(6, {Severity::Note, Text("A note")});
    advice.result.notices.push_back({Severity::Failure, Text("A failure")});
    const AdviceDialog dialog(window.document(), advice, nullptr);
    const QAbstractItemModel* listed = dialog.findChild<QListView*>("adviceNotices")->model();
    EXPECT_EQ(listed->rowCount(), 7);
    EXPECT_EQ(listed->index(0, 0).data().toString(), "A failure");
}

TEST_F(WindowMessages, AnItemThatOnlyLosesAReferenceIsNotCountedAsDeleted)
{
    addScenarioAndStation();
    window.document().select(ItemRef{Kind::BroadcastStation, station});
    trigger("delete");
    EXPECT_TRUE(project().find<Scenario>(scenario)->station.empty());
    EXPECT_EQ(workspace().messages().text(), "");
}

TEST(ResultTables, RepaintTheirHeadingsWhenOnlyAUnitChanges)
{
    const auto tableIn = [](const char* unit) {
        Table table{"readings", {}, {{"level", Text("Level"), unit, 1}}};
        table.rows.emplace_back(1, Figure{-50});
        return table;
    };
    ResultTable view;
    view.setTable(tableIn("dBm"));
    bool repainted = false;
    QObject::connect(view.model(), &QAbstractItemModel::headerDataChanged, &view, [&] { repainted = true; });
    view.setTable(tableIn("dBµV/m"));
    EXPECT_TRUE(repainted);
}

} // namespace visada::test
