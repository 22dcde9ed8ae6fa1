#include "tests/ui/window_driver.h"
#include "ui/plots/profile_plot.h"

#include <QSlider>
#include <QTableWidget>
#include <QTextBrowser>

namespace visada::test {

class CoverageWindow : public WindowTest {
protected:
    LayerEngine& layers() { return workspace().engine().layers(); }
    std::shared_ptr<const Layer> layer() { return layers().state(layers().current()).layer; }
    MapView* map() { return &workspace().map(); }

    /// Places a transmitter in the middle of the map, and shows 100 km around it.
    QPoint placeTransmitter()
    {
        settle();
        map()->setViewport({{-22.9, -47.1}, 120'000, map()->size()});
        const QPoint middle = map()->rect().center();
        trigger("transmitterTool");
        QTest::mouseClick(map(), Qt::LeftButton, {}, middle);
        settle();
        return middle;
    }

    QRgb pixel(QPoint at)
    {
        map()->repaint();
        waitFor([&] { return !map()->isDrawingRelief(); });
        return map()->grab().toImage().pixel(at);
    }
};

TEST_F(CoverageWindow, OneClickGivesAMapAndAnotherItsPath)
{
    const QPoint place = placeTransmitter() + QPoint(-40, 10);
    ASSERT_TRUE(layers().state(layers().current()).isFinal());
    moveMouse(map(), place, Qt::NoButton);
    waitFor([&] { return widget<QLabel>("readout")->text().contains("dBµV/m"); });

    QTest::mouseClick(map(), Qt::LeftButton, {}, place);
    settle();
    EXPECT_NEAR(widget<ProfilePlot>("layerProfile")->figure().km.back(), 12.7, 0.5);
    auto* results = widget<QTableView>("layerResults");
    EXPECT_EQ(results->model()->index(3, 0).data().toString(), "Field strength (dBµV/m)");
    click(results, results->model()->index(3, 1));
    EXPECT_THAT(widget<QTextBrowser>("layerExplanation")->toPlainText().toStdString(),
                testing::HasSubstr("20·log(473)"));

    trigger("undo");
    settle();
    EXPECT_TRUE(project().items(Kind::Coverage).empty());
    EXPECT_FALSE(layers().hasFocus());
}

TEST_F(CoverageWindow, ADragShowsAPreviewAndThenRefinesIt)
{
    const QPoint middle = placeTransmitter();
    const Place before = layer()->sources.front().loss->request.settings.site;
    QTest::mousePress(map(), Qt::LeftButton, {}, middle);
    moveMouse(map(), middle + QPoint(30, 0));
    waitFor([&] { return layer()->preview; });
    EXPECT_GT(layer()->sources.front().loss->request.settings.site.lon, before.lon + 0.05);
    QTest::mouseRelease(map(), Qt::LeftButton, {}, middle + QPoint(30, 0));

    layers().stop();
    EXPECT_FALSE(layers().isComputing());
    trigger("recompute");
    settle();
    EXPECT_FALSE(layer()->preview);
}

TEST_F(CoverageWindow, PowerAndLookRecomputeNoPropagation)
{
    const QPoint near = placeTransmitter() + QPoint(-12, 18);
    const int runs = layers().cache()->runs();
    const Place place = map()->viewport().toPlace(near);
    const float before = layer()->values.at(layer()->grid.indexOf(place).value_or(0));
    type("erp_kw", "100");
    settle();
    EXPECT_NEAR(layer()->values.at(layer()->grid.indexOf(place).value_or(0)), before + 20, 1e-3);

    const std::shared_ptr<const Layer> computed = layer();
    trigger("colours");
    EXPECT_EQ(project().all<Coverage>().front()->colours.size(), 6U);
    widget<QWidget>("rowsWindow")->close();
    EXPECT_TRUE(project().all<Coverage>().front()->colours.empty()) << "steps that were only looked at are not kept";
    window.document().edit("", [](Project& p) {
        p.change<Coverage>(p.items(Kind::Coverage).front()->id, [](Coverage& c) { c.colours = {{0, "#FF00FF"}}; });
    });
    auto* list = widget<QTableWidget>("layerList");
    QTest::keyClick(list->findChild<QSlider*>(), Qt::Key_End);
    settle();
    EXPECT_EQ(pixel(near), qRgb(255, 0, 255));
    list->item(0, 0)->setCheckState(Qt::Unchecked);
    EXPECT_NE(pixel(near), qRgb(255, 0, 255));
    EXPECT_EQ(layer(), computed);
    EXPECT_EQ(layers().cache()->runs(), runs);
}

TEST_F(CoverageWindow, ComparesExportsAndReopens)
{
    placeTransmitter();
    type("radius_km", "8");
    trigger("compare-p1546");
    settle();
    EXPECT_THAT(layer()->method().str(), testing::AllOf(testing::HasSubstr("P.1812"), testing::HasSubstr("P.1546")));
    for (const std::string suffix : {"tif", "kmz", "png", "pdf"}) {
        triggerWithFile(("export-" + suffix).c_str(), scratch.path("map." + suffix));
        waitFor([&] { return workspace().messages().text().endsWith(QString::fromStdString(suffix)); });
    }
    EXPECT_EQ(QImage(QString::fromStdString(scratch.path("map.png"))).width(), 2000);
    EXPECT_THAT(pdfText(scratch.path("map.pdf")),
                testing::AllOf(testing::HasSubstr("Median difference"), testing::HasSubstr("illustrative terrain")));

    const double median = layer()->result.sections.front().find("median_db")->figures.front().value;
    window.document().saveAs(QString::fromStdString(scratch.path("a.visada")));
    window.document().open(QString::fromStdString(scratch.path("a.visada")));
    settle();
    EXPECT_EQ(layer()->result.sections.front().find("median_db")->figures.front().value, median);
}

} // namespace visada::test
