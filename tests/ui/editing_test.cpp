#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/project/project_file.h"
#include "tests/support/bench.h"
#include "tests/support/loopback_server.h"
#include "tests/ui/window_driver.h"

#include <QBuffer>
#include <QClipboard>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace visada::test {
using testing::HasSubstr;

TEST_F(WindowTest, BadInputIsExplainedBesideItsFieldAndChangesNothing)
{
    openExample("curitiba");
    type("a_height_m", "tall");
    EXPECT_EQ(widget<QLabel>("error")->text(), "Antenna height A: \"tall\" is not a number in m.");
    EXPECT_EQ(widget<QLineEdit>("a_height_m")->text(), "tall");
    type("a_height_m", "-3");
    EXPECT_THAT(widget<QLabel>("error")->text().toStdString(), HasSubstr("from 0 to 1000 m"));
    EXPECT_FALSE(window.isWindowModified());
    type("a_height_m", "100 ft");
    EXPECT_EQ(link().a.heightM, 30.48);
    QTest::keyClick(widget<QLineEdit>("a_height_m"), Qt::Key_Up);
    EXPECT_EQ(link().a.heightM, 31.48);
    const int connectors = link().a.connectors;
    QTest::keyClick(widget<QLineEdit>("a_connectors"), Qt::Key_Up, Qt::ShiftModifier);
    EXPECT_EQ(link().a.connectors, connectors + 1);
}

TEST_F(WindowTest, DecimalCommasUnitsAndWholePlacesAreRead)
{
    openExample("curitiba");
    window.document().select(ItemRef{Kind::Station, "c03"});
    type("lat_deg", "-23,55; -46,63");
    EXPECT_EQ(project().find<Station>("c03")->place(), (Place{-23.55, -46.63}));
    window.document().select(ItemRef{Kind::Channel, link().channel});
    type("high_mhz", "7,5 GHz");
    EXPECT_EQ(project().find<Channel>(link().channel)->highMHz, 7500);
}

TEST_F(WindowTest, WhatIsBeingTypedGoesToItsOwnItemAndIntoTheFile)
{
    openExample("curitiba");
    window.document().select(ItemRef{Kind::Station, "c03"});
    widget<QLineEdit>("address")->setFocus();
    QTest::keyClicks(widget<QLineEdit>("address"), "km 12");
    window.document().select(ItemRef{Kind::Station, "m02"});
    EXPECT_EQ(project().find<Station>("c03")->address, "km 12");
    EXPECT_EQ(widget<QLineEdit>("address")->text(), "");
    QTest::keyClicks(widget<QLineEdit>("address"), "km 3");
    triggerWithFile("save", scratch.path("p.visada"));
    EXPECT_EQ(loadProject(scratch.path("p.visada")).find<Station>("m02")->address, "km 3");
}

TEST_F(WindowTest, AListOffersTheCatalogueAndTheRadiosModulations)
{
    openExample("campinas-links");
    choose("b_antenna", "Catalogue: Ø 3.0 m 8.5 GHz");
    EXPECT_EQ(project().find<Antenna>(link().b.antenna)->diameterM, 3);
    choose("modulation", "64-QAM");
    EXPECT_EQ(link().modulation, "64-QAM");
    trigger("undo");
    trigger("undo");
    EXPECT_EQ(project().items(Kind::Antenna).size(), 1U);
}

TEST_F(WindowTest, TheTableSortsAndEditsEverySelectedRow)
{
    openExample("campinas-links");
    click(&workspace().tree(), workspace().tree().model()->index(5, 0));
    auto* table = widget<FieldTable>("itemTable");
    const QAbstractItemModel* model = table->model();
    QTest::mouseClick(table->horizontalHeader()->viewport(), Qt::LeftButton, {},
                      {table->columnViewportPosition(1) + 20, 8});
    EXPECT_EQ(model->index(0, 0).data(), "Itu");
    click(table, model->index(0, 4));
    click(table, model->index(1, 4), Qt::ControlModifier);
    EXPECT_THAT(window.document().selection().ids, testing::ElementsAre("itu", "jundiai"));
    QTest::keyClick(table, '7');
    QTest::keyClicks(QApplication::focusWidget(), "2,5");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    settle();
    EXPECT_EQ(project().find<Station>("itu")->towerM, 72.5);
    EXPECT_EQ(project().find<Station>("jundiai")->towerM, 72.5);
    EXPECT_EQ(project().find<Station>("amparo")->towerM, std::nullopt);
    EXPECT_EQ(window.document().undoStack().count(), 1);
}

TEST_F(WindowTest, TheTablePastesFromASpreadsheetAndCopiesBack)
{
    showTab(workspace().views(), "Table");
    auto* table = widget<FieldTable>("itemTable");
    QApplication::clipboard()->setText("=Sé\t-23,55\t-46,63\nBad\t-123\t0\nIlha\t0°12'30\"S\t50 O\n");
    QTest::keySequence(table, QKeySequence::Paste);
    ASSERT_EQ(project().items(Kind::Station).size(), 2U);
    EXPECT_THAT(workspace().messages().text().toStdString(), HasSubstr("Pasted row 2 (Bad) was left out"));
    table->selectAll();
    QTest::keySequence(table, QKeySequence::Copy);
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(), HasSubstr("\n'=Sé\t"));
    trigger("pasteRows");
    ASSERT_EQ(project().items(Kind::Station).size(), 4U);
    EXPECT_THAT(project().all<Station>()[2]->name, testing::StartsWith("=Sé"));
    EXPECT_EQ(project().all<Station>()[3]->place(), (Place{-12.5 / 60, -50}));
    trigger("undo");
    trigger("undo");
    EXPECT_TRUE(project().items(Kind::Station).empty());
}

TEST_F(WindowTest, AProfileIsExportedEditedAndImported)
{
    openExample("curitiba");
    const QString clearance = shown("Least clearance");
    triggerWithFile("exportProfile", scratch.path("p.csv"));
    trigger("editProfile");
    auto* rows = widget<QDialog>("rowsWindow")->findChild<FieldTable*>();
    click(rows, rows->model()->index(50, 1));
    QApplication::clipboard()->setText("1100");
    QTest::keySequence(rows, QKeySequence::Paste);
    settle();
    EXPECT_LT(shown("Least clearance").toDouble(), 0);
    EXPECT_THAT(workspace().engine().link()->outcome.notices,
                testing::Contains(testing::Field(&Notice::field, "profile_made_up")));
    triggerWithFile("importProfile", scratch.path("p.csv"));
    EXPECT_FALSE(link().profileMadeUp);
    EXPECT_EQ(shown("Least clearance"), clearance);
    triggerWithFile("importProfile", scratch.write("bad.csv", "distance_km,height_m\n0,x\n"));
    EXPECT_THAT(workspace().messages().text().toStdString(), HasSubstr("bad.csv, line 2"));
}

TEST_F(WindowTest, AFileFromANewerVersionIsLeftUntouched)
{
    openExample("curitiba");
    const std::string bytes = R"({"format": "visada", "version": 7, "holograms": []})";
    triggerWithFile("open", scratch.write("new.visada", bytes));
    EXPECT_THAT(workspace().messages().text().toStdString(), HasSubstr("saved by a newer Visada"));
    EXPECT_EQ(project().items(Kind::Link).size(), 18U);
    EXPECT_EQ(readFile(scratch.path("new.visada")), bytes);
}

TEST_F(WindowTest, UnsavedWorkIsRecoveredAfterACrash)
{
    openExample("campinas-links");
    triggerWithFile("save", scratch.path("job.visada"));
    const std::string saved = readFile(scratch.path("job.visada"));
    type("a_height_m", "77");
    const QDir kept(qs(scratch.path("recovery")));
    waitFor([&] { return !QDir(kept.path()).entryList({"*.visada"}).isEmpty(); });
    EXPECT_EQ(readFile(scratch.path("job.visada")), saved);
    EXPECT_TRUE(MainWindow(kept.path()).workspace().recoveryBar().isHidden()) << "its program is still running";

    // What a crash leaves: the copy, and no living program that holds its lock.
    for (const QString& name : kept.entryList({"*.visada", "*.origin"})) {
        scratch.write("crashed/" + name.toStdString(), readFile(kept.filePath(name).toStdString()));
    }
    MainWindow next(qs(scratch.path("crashed")));
    EXPECT_THAT(next.workspace().recoveryBar().text().toStdString(), HasSubstr("job.visada"));
    next.workspace().recoveryBar().findChild<QPushButton*>()->click();
    EXPECT_EQ(next.document().project().all<Link>().at(0)->a.heightM, 77);
    EXPECT_EQ(next.document().path(), qs(scratch.path("job.visada")));
    EXPECT_TRUE(next.isWindowModified());
}

TEST_F(WindowTest, TheTilesOfferedReachAroundAProposedStation)
{
    openExample("campinas-tv");
    trigger("download");
    EXPECT_THAT(widget<QLineEdit>("tiles")->text().toStdString(),
                testing::AllOf(HasSubstr("S24W047"), HasSubstr("S23W048")));
}

TEST_F(WindowTest, TerrainIsDownloadedOnRequestAndADownloadCancels)
{
    writeGeoTiff(scratch.path("tile.tif"), {-25, -50}, 0.01, 100, [](Place) { return 800; });
    const LoopbackServer server([&](const std::string& path) {
        return path.starts_with("/slow") ? LoopbackServer::Reply{200, "x", "", 1000, true}
                                         : LoopbackServer::Reply{200, readFile(scratch.path("tile.tif"))};
    });
    openExample("curitiba");
    const auto start = [&](const char* path) {
        trigger("download");
        EXPECT_THAT(widget<QLineEdit>("tiles")->text().toStdString(), HasSubstr("S26W050"));
        widget<QLineEdit>("address")->setText(qs(server.address(path)));
        QTest::mouseClick(widget<QPushButton>("start"), Qt::LeftButton);
    };
    start("/slow/{tile}");
    waitFor([&] { return !server.requests().empty() && window.findChild<QToolButton*>("cancelTask")->isVisible(); });
    QTest::mouseClick(widget<QToolButton>("cancelTask"), Qt::LeftButton);
    settle();
    EXPECT_FALSE(window.isWindowModified());
    start("/{tile}.tif");
    settle();
    EXPECT_NEAR(workspace().engine().link()->outcome.hop->ends[0].ground.metres, 800, 1e-6);
    EXPECT_FALSE(workspace().engine().network()->outcome.illustrative);
}

TEST_F(WindowTest, WebTilesAreFetchedOnlyWhenAskedForOnlyInViewAndOnce)
{
    QImage red(256, 256, QImage::Format_RGB32);
    red.fill(Qt::red);
    QBuffer png;
    red.save(&png, "PNG");
    const LoopbackServer server([body = png.data().toStdString()](const std::string&) {
        return LoopbackServer::Reply{200, body,
                                     "Cache-Control: max-age=604800\r\nExpires: Fri, 01 Jan 2100 00:00:00 GMT\r\n"};
    });
    QSettings().setValue("webMap/address", qs(server.address("/{z}/{x}/{y}.png")));
    openExample("curitiba");
    EXPECT_TRUE(server.requests().empty());
    const auto covered = [&] {
        const QImage image = workspace().map().grab().toImage();
        return std::ranges::all_of(std::array{2, 130, 300, 520, image.width() - 2}, [&](int x) {
            return std::ranges::all_of(std::array{2, image.height() - 2}, [&](int y) {
                return qRed(image.pixel(x, y)) > qGreen(image.pixel(x, y)) + 100;
            });
        });
    };
    trigger("webMap");
    waitFor(covered);
    QTest::qWait(200);
    const std::vector<std::string> requests = server.requests();
    EXPECT_LE(requests.size(), 18U);
    EXPECT_THAT(requests, testing::Contains(testing::ContainsRegex("GET /9/185/293.png|GET /10/371/586.png")));
    EXPECT_THAT(requests,
                testing::Each(testing::AllOf(HasSubstr("User-Agent: Visada/"), testing::Not(HasSubstr("no-cache")))));
    trigger("webMap");
    trigger("webMap");
    waitFor(covered);
    EXPECT_EQ(server.requests().size(), requests.size());
}

TEST(Jobs, RunOffTheWindowsThreadAndDropAStaleResult)
{
    Job job;
    std::vector<int> delivered;
    for (const int value : {1, 2}) {
        job.start([value](Progress&) { return QThread::currentThread() == qApp->thread() ? -1 : value; },
                  [&](int result) { delivered.push_back(result); });
        Job::waitForAll();
    }
    QCoreApplication::processEvents();
    EXPECT_THAT(delivered, testing::ElementsAre(2));
}

TEST_F(WindowTest, ALinkNeverTakesTheProfileOfTheOneSelectedBefore)
{
    openExample("campinas-links");
    window.document().select(ItemRef{Kind::Link, "campinas-amparo"});
    trigger("editProfile");
    EXPECT_TRUE(link().profile.empty());
}

TEST_F(WindowTest, ANameWithADecimalPointGetsItsEnding)
{
    triggerWithFile("save", scratch.path("Link 7.5 GHz"));
    EXPECT_EQ(window.document().path(), qs(scratch.path("Link 7.5 GHz.visada")));
}

} // namespace visada::test
