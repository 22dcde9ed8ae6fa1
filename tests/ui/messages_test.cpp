#include "core/broadcast/new_stations.h"
#include "core/coexistence/scenario_study.h"
#include "core/project/coexistence.h"
#include "core/project/edits.h"
#include "tests/ui/window_driver.h"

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

} // namespace visada::test
