#include "core/project/edits.h"
#include "core/project/project_file.h"
#include "core/project/sfn.h"
#include "tests/support/broadcasts.h"
#include "tests/support/results.h"
#include "tests/ui/window_driver.h"
#include "ui/plots/profile_plot.h"
#include "ui/studies/advice_dialog.h"

#include <QDoubleSpinBox>
#include <QPushButton>
#include <QSlider>
#include <QTextBrowser>

namespace visada::test {

class BroadcastWindow : public WindowTest {
protected:
    const Study& study() { return *workspace().engine().studies().study(); }
    std::string conclusion() { return widget<QTextBrowser>("conclusion")->toPlainText().toStdString(); }
    void open(const QString& tab) { showTab(*widget<QTabWidget>("studyTabs"), tab); }
};

TEST_F(BroadcastWindow, TakesAStationFromAClickToAViableChannelAndItsReport)
{
    trigger("new");
    const std::string plan = "name,service,channel,lat,lon,erp_kw,height_m\nRival,dtv,14,-22.9,-46.8,0.8,90\n"
                             "Bad,dtv,14,-122.9,-46.8,0.8,90\n";
    triggerWithFile("importPlan", scratch.write("plan.csv", plan));
    ASSERT_EQ(project().items(Kind::BroadcastStation).size(), 1U);
    EXPECT_TRUE(window.findChild<QAction*>("regroup")->isEnabled());

    MapView* map = &workspace().map();
    map->setViewport({{-22.9, -47.1}, 120'000, map->size()});
    trigger("broadcastTool");
    QTest::mouseClick(map, Qt::LeftButton, {}, map->rect().center());
    settle();
    type("name", "Ours");
    EXPECT_THAT(conclusion(), testing::AllOf(testing::HasSubstr("Not viable"), testing::HasSubstr("Rival")));

    trigger("rankChannels");
    QTest::mouseClick(widget<QPushButton>("accept"), Qt::LeftButton);
    settle();
    EXPECT_EQ(study().conclusion.str(), "Viable");
    trigger("undo");
    EXPECT_EQ(study().conclusion.str(), "Not viable");
    trigger("redo");

    const Project designed = project();
    triggerWithFile("save", scratch.path("tv.visada"));
    trigger("new");
    triggerWithFile("open", scratch.path("tv.visada"));
    EXPECT_TRUE(differences(designed, project()).empty());
    triggerWithFile("studyReport", scratch.path("tv.pdf"));
    EXPECT_THAT(pdfText(scratch.path("tv.pdf")), testing::AllOf(testing::HasSubstr("Ours"), testing::HasSubstr("HNMT"),
                                                                testing::HasSubstr("illustrative terrain")));
    triggerWithFile("exportResults", scratch.path("tv.kml"));
    EXPECT_THAT(readFile(scratch.path("tv.kml")), testing::HasSubstr("Ours: Protected"));
}

TEST_F(BroadcastWindow, ATestPointOpensItsProfile)
{
    openExample("campinas-tv");
    open("Test points");
    auto* points = widget<QTableView>("study-test_points");
    click(points, points->model()->index(1, 2));
    settle();
    EXPECT_NEAR(widget<ProfilePlot>("studyProfile")->figure().km.back(),
                columnIn(study().result, "test_points", "distance_km").at(1).value, 0.001);
}

TEST_F(BroadcastWindow, TheCurvesCanBeRead)
{
    trigger("curves");
    widget<QDoubleSpinBox>("curveKw")->setValue(0.08);
    EXPECT_NEAR(widget<QLabel>("curveReach")->text().section(' ', -2, -2).toDouble(), 18.09, 0.15);
}

TEST_F(BroadcastWindow, ADelaySliderRedrawsWithoutPropagatingAndIsOneUndoStep)
{
    openExample("campinas-sfn");
    LayerEngine& layers = workspace().engine().layers();
    const auto served = [&] {
        return cellIn(layers.state("record-service").layer->result, "classes", "Served", "area_km2").value;
    };
    const double before = served();
    const int runs = layers.cache()->runs();
    open("Delays");
    auto* slider = widget<QSlider>("delaySlider2");
    slider->setSliderDown(true);
    for (const int us : {100, 200, 280}) {
        slider->setValue(us);
        settle();
    }
    slider->setSliderDown(false);
    settle();
    EXPECT_LT(served(), before - 50);
    EXPECT_EQ(layers.cache()->runs(), runs);
    trigger("undo");
    EXPECT_EQ(served(), before);

    open("ISDB-T");
    choose("sfnGuard", "1/4");
    EXPECT_GT(served(), before);
    widget<QSpinBox>("segmentsA")->setValue(3);
    settle();
    EXPECT_EQ(columnIn(study().result, "layers", "segments").at(1).value, 10);

    MapView* map = &workspace().map();
    map->setViewport({{-22.85, -47.2}, 120'000, map->size()});
    QTest::mouseClick(map, Qt::LeftButton, {}, map->rect().center() + QPoint(-25, 45));
    settle();
    ASSERT_TRUE(layers.probeResult());
    EXPECT_EQ(columnIn(*layers.probeResult(), "echoes", "time_us").size(), 3U);
}

TEST_F(BroadcastWindow, ASpinBoxReadsEitherDecimalMarkInEitherLanguage)
{
    for (const char* language : {"language-en", "language-pt_BR"}) {
        trigger(language);
        trigger("curves");
        auto* power = widget<QDoubleSpinBox>("curveKw");
        for (const char* typed : {"12,5", "12.5"}) {
            power->setValue(1);
            power->selectAll();
            QTest::keyClicks(power, typed);
            EXPECT_EQ(power->value(), 12.5) << language << ' ' << typed;
        }
    }
}

TEST_F(BroadcastWindow, ADelayThatIsBeingTypedGoesIntoTheFile)
{
    openExample("campinas-sfn");
    const std::string path = scratch.path("sfn.visada");
    window.document().saveAs(qs(path));
    open("Delays");
    auto* delay = widget<QDoubleSpinBox>("delay2");
    delay->setFocus();
    delay->selectAll();
    QTest::keyClicks(delay, "12.5");
    trigger("save");
    const Project saved = loadProject(path);
    const Id network = workspace().engine().studies().current().value_or(ItemRef()).id;
    EXPECT_EQ(saved.find<Sfn>(network)->members.at(1).delayUs, 12.5);
}

} // namespace visada::test
