#include "core/coverage/new_layers.h"
#include "core/project/drive_test.h"
#include "core/project/edits.h"
#include "core/sites/site_import.h"
#include "tests/support/licences.h"
#include "tests/support/results.h"
#include "tests/ui/window_driver.h"
#include "ui/importing/sheet_dialog.h"
#include "ui/studies/result_table.h"

#include <QCheckBox>
#include <QClipboard>
#include <QLineEdit>
#include <QPushButton>

namespace visada::test {

class ExchangeWindow : public WindowTest {
protected:
    void openPreview(const char* action, const std::string& path)
    {
        answerNextFileDialog(path);
        trigger(action);
    }
    void accept()
    {
        QTest::mouseClick(widget<QPushButton>("accept"), Qt::LeftButton);
        settle();
        window.activateWindow();
    }
    std::string message() { return workspace().messages().text().toStdString(); }
};

TEST_F(ExchangeWindow, SitesArePreviewedMappedAndImportedAsOneUndoStep)
{
    openPreview("importSites",
                scratch.write("s.csv", "Torre;P;Q\nSede;288456;7464123\nRuim;?;?\nMorro;298456;7474123\n"));
    EXPECT_FALSE(widget<QPushButton>("accept")->isEnabled());
    choose("role1", "UTM east, or X");
    choose("role2", "UTM north, or Y");
    EXPECT_FALSE(widget<QPushButton>("accept")->isEnabled());
    QTest::keyClicks(widget<QLineEdit>("zone"), "23S");
    ASSERT_EQ(widget<ResultTable>("outcome")->table().rows.size(), 2U);
    EXPECT_THAT(widget<ResultTable>("outcome")->table().rows[0][1].words.str(), testing::StartsWith("22°55'"));
    EXPECT_TRUE(project().items(Kind::Station).empty());
    accept();
    EXPECT_EQ(project().items(Kind::Station).size(), 2U);
    EXPECT_EQ(message(), "Sites: 2. Links: 0. Rows left out: 1.");
    triggerWithFile("exportNetwork", scratch.path("back.kmz"));
    Progress progress;
    EXPECT_TRUE(
        differences(project(),
                    importSites(project(), readSiteFile(scratch.path("back.kmz"), progress), {}, progress).project)
            .empty());
    trigger("undo");
    EXPECT_TRUE(project().items(Kind::Station).empty());
}

TEST_F(ExchangeWindow, LicencesAreFilteredAndBecomeInterferers)
{
    openExample("campinas-links");
    const std::size_t own = project().items(Kind::Link).size();
    const Place a{-22.92, -47.07};
    const Place b{-22.85, -47.0};
    openPreview("importSites", scratch.write("a.csv", licenceHeader() + licenceRow("X", 1, a, b, 7500, 7650) +
                                                          licenceRow("X", 2, b, a, 7650, 7500) +
                                                          licenceRow("X", 3, a, b, 18'000, 19'000) +
                                                          licenceRow("X", 4, {-10, -40}, b, 7500, 7650)));
    QTest::keyClicks(widget<QLineEdit>("highest"), "8 GHz");
    accept();
    EXPECT_EQ(message(), "Sites: 2. Links: 1. Rows left out: 0.");
    EXPECT_TRUE(project().all<Link>().at(own)->thirdParty);
    triggerWithFile("report", scratch.path("r.pdf"));
    EXPECT_THAT(pdfText(scratch.path("r.pdf")), testing::HasSubstr("X 1 – 2"));
}

TEST_F(ExchangeWindow, APatternsCorrectionIsOfferedBeforeItIsAccepted)
{
    QApplication::clipboard()->setText("NAME Slot\nHORIZONTAL 3\n0\t1\n120\t0,5\n240\t0,1\n");
    trigger("pastePattern");
    ASSERT_TRUE(widget<QCheckBox>("linear")->isChecked());
    QTest::keyClicks(widget<QLineEdit>("gain"), "10 dBd");
    accept();
    const Antenna corrected = *project().all<Antenna>().at(0);
    EXPECT_EQ(corrected.gainDbi, 12.15);
    EXPECT_EQ(corrected.horizontalCut.back().lossDb, 20);
    triggerWithFile("exportPattern", scratch.path("a.msi"));
    EXPECT_THAT(readFile(scratch.path("a.msi")), testing::HasSubstr("\r\n240 20\r\n"));

    trigger("pastePattern");
    widget<QCheckBox>("linear")->click();
    accept();
    EXPECT_EQ(project().all<Antenna>().at(1)->horizontalCut.back().lossDb, 0.1);
    trigger("undo");
    EXPECT_EQ(project().items(Kind::Antenna).size(), 1U);
}

TEST_F(ExchangeWindow, ADriveTestIsDrawnCalibratedAndSaved)
{
    window.document().edit("t", [](Project& project) {
        project.change<Transmitter>(addTransmitter(project, addStation(project, {-23, -47})),
                                    [](Transmitter& t) { t.radiusKm = 6; });
        project.change<TerrainSettings>({}, [](TerrainSettings& terrain) { terrain.illustrative = true; });
    });
    std::string text = "lat,lon,RSSI (dBm)\n";
    for (int i = 0; i < 40; ++i) {
        text += std::to_string(-23.005 - i / 1000.0) + ",-47.001," + std::to_string(-50 - i) + '\n';
    }
    openPreview("add-drive_tests", scratch.write("rota.csv", text));
    accept();
    const std::shared_ptr<const Study>& study = workspace().engine().studies().study();
    ASSERT_TRUE(study);
    EXPECT_EQ(figureIn(study->result, "summary", "points"), 40);
    EXPECT_EQ(study->result.shapes.front().role, MapShape::Role::Readings);
    const double offset = figureIn(study->result, "calibration", "offset_db");
    triggerWithFile("exportResults", scratch.path("r.xlsx"));
    EXPECT_TRUE(readFile(scratch.path("r.xlsx")).starts_with("PK"));
    trigger("calibrate");
    accept();
    EXPECT_NEAR(project().all<Coverage>().back()->offsetDb, offset, 0.005);

    const Project made = project();
    triggerWithFile("save", scratch.path("d.visada"));
    trigger("new");
    triggerWithFile("open", scratch.path("d.visada"));
    EXPECT_TRUE(differences(made, project()).empty());
}

TEST_F(ExchangeWindow, APlotGoesToTheClipboardAndToEachFormat)
{
    openExample("campinas-links");
    auto* plot = widget<ProfileView>();
    const auto pick = [&](const char* name) {
        QContextMenuEvent event(QContextMenuEvent::Mouse, plot->rect().center(),
                                plot->mapToGlobal(plot->rect().center()));
        QApplication::sendEvent(plot, &event);
        auto* menu = widget<QMenu>();
        const QList<QAction*> actions = menu->actions();
        (*std::ranges::find(actions, QString(name), &QObject::objectName))->trigger();
        menu->close();
    };
    pick("copyPicture");
    EXPECT_EQ(QApplication::clipboard()->image().size(), 2 * plot->size());
    for (const char* name : {"p.png", "p.svg", "p.pdf"}) {
        answerNextFileDialog(scratch.path(name));
        pick("savePicture");
    }
    EXPECT_EQ(QImage(qs(scratch.path("p.png"))).size(), 2 * plot->size());
    EXPECT_THAT(readFile(scratch.path("p.svg")), testing::HasSubstr("Campinas"));
    EXPECT_THAT(pdfText(scratch.path("p.pdf")), testing::HasSubstr("Campinas"));
}

TEST_F(ExchangeWindow, TheFilterOfLicencesHoldsWhicheverSheetIsInView)
{
    Progress progress;
    SiteFile file = readSiteFile(scratch.write("s.csv", "name,lat,lon\nSede,-22.9,-47.1\n"), progress);
    const std::string licences = licenceHeader() + licenceRow("X", 1, {-22.92, -47.07}, {-22.85, -47.0}, 7500, 7650);
    file.sheets.push_back(readSiteFile(scratch.write("a.csv", licences), progress).sheets.front());
    double highestMHz = 0;
    const auto keep = [&](const SheetDialog::Request& request) { highestMHz = request.options.filter.highestMHz; };
    (new SheetDialog(window.document(), std::move(file), false, {}, keep, &workspace()))->show();
    QTest::keyClicks(widget<QLineEdit>("highest"), "8 GHz");
    accept();
    EXPECT_EQ(highestMHz, 8000);
}

} // namespace visada::test
