#include "core/project/edits.h"
#include "core/project/project_file.h"
#include "tests/ui/window_driver.h"
#include "ui/studies/advice_dialog.h"
#include "ui/studies/result_table.h"
#include "ui/window/forms_dialog.h"

#include <QLineEdit>
#include <QPushButton>

namespace visada::test {
using testing::HasSubstr;

TEST_F(WindowTest, TakesALinkFromANewProjectToAPdf)
{
    trigger("new");
    MapView* map = &workspace().map();
    trigger("stationTool");
    QTest::mouseClick(map, Qt::LeftButton, {}, {300, 150});
    QTest::mouseClick(map, Qt::LeftButton, {}, {340, 120});
    ASSERT_EQ(project().items(Kind::Station).size(), 2U);
    type("name", "Morro");
    trigger("linkTool");
    QTest::mouseClick(map, Qt::LeftButton, {}, {301, 151});
    QTest::mouseClick(map, Qt::LeftButton, {}, {340, 121});
    settle();
    ASSERT_EQ(project().items(Kind::Link).size(), 1U);
    EXPECT_EQ(project().items(Kind::Station).size(), 2U);
    EXPECT_EQ(workspace().engine().link()->outcome.verdict, Verdict::Pass);

    const QString received = shown("Received level");
    type("a_other_loss_db", "2,5");
    EXPECT_NEAR(shown("Received level").toDouble(), received.toDouble() - 2.5, 0.011);
    QTest::keySequence(QApplication::focusWidget(), QKeySequence::Undo);
    settle();
    EXPECT_EQ(shown("Received level"), received);
    EXPECT_EQ(widget<QLineEdit>("a_other_loss_db")->text(), "0");
    trigger("redo");

    const Project designed = project();
    triggerWithFile("save", scratch.path("job.visada"));
    EXPECT_FALSE(window.isWindowModified());
    trigger("new");
    EXPECT_TRUE(project().items(Kind::Link).empty());
    triggerWithFile("open", scratch.path("job.visada"));
    EXPECT_TRUE(differences(designed, project()).empty());

    triggerWithFile("report", scratch.path("job.pdf"));
    EXPECT_THAT(pdfText(scratch.path("job.pdf")),
                testing::AllOf(HasSubstr("Station 1 – Morro"), HasSubstr(shown("Received level").toStdString())));
}

TEST_F(WindowTest, TwoClicksMakeAWorkingLinkAndOneUndoRemovesIt)
{
    trigger("linkTool");
    QTest::mouseClick(&workspace().map(), Qt::LeftButton, {}, {200, 100});
    QTest::mouseClick(&workspace().map(), Qt::LeftButton, {}, {260, 140});
    settle();
    EXPECT_EQ(workspace().engine().link()->outcome.verdict, Verdict::Pass);
    trigger("undo");
    EXPECT_TRUE(project().items(Kind::Station).empty() && project().items(Kind::Radio).empty());
}

TEST_F(WindowTest, NumbersFollowAStationWhileItIsDragged)
{
    openExample("curitiba");
    MapView* map = &workspace().map();
    const Project before = project();
    const QPoint start = map->viewport().toPixel(project().find<Station>("m02")->place()).toPoint();
    QTest::mousePress(map, Qt::LeftButton, {}, start);
    double km = shown("Distance").toDouble();
    for (const int pixels : {20, 40, 60}) {
        moveMouse(map, start - QPoint(pixels, 0));
        settle();
        EXPECT_GT(shown("Distance").toDouble(), km + 1);
        km = shown("Distance").toDouble();
        EXPECT_NEAR(workspace().linkTabs().profile().figure().km.back(), km, 0.001);
    }
    QTest::mouseRelease(map, Qt::LeftButton, {}, start - QPoint(60, 0));
    EXPECT_THAT(widget<QLabel>("readout")->text().toStdString(),
                testing::MatchesRegex("25°.*S 49°.*W.*ground [0-9]+ m"));
    trigger("undo");
    EXPECT_TRUE(differences(before, project()).empty());
}

TEST_F(WindowTest, NumbersFollowAnAntennaUpItsTowerAndAnObstacle)
{
    openExample("curitiba");
    ProfileView* profile = &workspace().linkTabs().profile();
    const double height = link().b.heightM;
    const double clearance = shown("Least clearance").toDouble();
    const QPoint antenna = profile->antennaPosition(1).toPoint();
    QTest::mousePress(profile, Qt::LeftButton, {}, antenna);
    for (const int pixels : {-3, 8, 20}) {
        moveMouse(profile, antenna + QPoint(0, pixels));
    }
    settle();
    EXPECT_LT(link().b.heightM, height - 5);
    EXPECT_LT(shown("Least clearance").toDouble(), clearance);
    EXPECT_NEAR(profile->antennaPosition(1).y(), antenna.y() + 20, 1.5);
    QTest::mouseRelease(profile, Qt::LeftButton, {}, antenna + QPoint(0, 20));
    EXPECT_EQ(window.document().undoStack().count(), 1);

    QContextMenuEvent rightClick(QContextMenuEvent::Mouse, profile->rect().center(), {});
    QApplication::sendEvent(profile, &rightClick);
    widget<QMenu>()->actions().at(1)->trigger();
    widget<QMenu>()->close();
    settle();
    const QPoint roof = profile->obstacleTop(0).toPoint();
    QTest::mousePress(profile, Qt::LeftButton, {}, roof);
    moveMouse(profile, QPoint(roof.x(), antenna.y() - 5));
    QTest::mouseRelease(profile, Qt::LeftButton, {}, roof);
    settle();
    EXPECT_LT(shown("Least clearance").toDouble(), 0);
    EXPECT_EQ(workspace().engine().verdictOf({Kind::Link, link().id}), Verdict::Fail);
}

TEST_F(WindowTest, ASelectedNumberShowsItsWorking)
{
    openExample("curitiba");
    widget<QTabBar>("phases")->setCurrentIndex(2);
    click(widget<QTableView>("results"), resultCell("Free-space loss"));
    const auto explanation = [&] { return widget<QTextBrowser>("explanation")->toPlainText().toStdString(); };
    EXPECT_THAT(explanation(), testing::AllOf(HasSubstr("ITU-R P.525-4"), HasSubstr("20·log(f)"),
                                              HasSubstr("20·log(3.5075) + 20·log(6.374")));
    showTab(workspace().views(), "Overview");
    auto* overview = widget<ResultTable>("overview-links");
    click(overview, overview->model()->index(4, 6));
    settle();
    EXPECT_EQ(link().name, "CP01–C03 5 GHz");
    EXPECT_THAT(explanation(),
                testing::AllOf(HasSubstr("Pr = Pt − Ln"),
                               HasSubstr(overview->model()->index(4, 6).data().toString().toStdString())));
}

TEST_F(WindowTest, AProblemAndAChecklistStepLeadToTheirCause)
{
    openExample("curitiba");
    type("b_power_dbm", "40");
    window.document().select(ItemRef{Kind::Station, "c03"});
    settle();
    auto* problems = widget<QListView>("problems");
    click(problems,
          problems->model()->match(problems->model()->index(0, 0), Qt::DisplayRole, "CP01–M02 3.5 GHz").at(0));
    settle();
    EXPECT_EQ(QApplication::focusWidget()->objectName(), "b_power_dbm");
    showTab(workspace().linkTabs(), "Checklist");
    auto* steps = widget<ResultTable>("checklist");
    click(steps, steps->model()->index(1, 1));
    EXPECT_EQ(window.document().selection().kind, Kind::Terrain);
}

TEST_F(WindowTest, AProposalIsAcceptedAndUndoneInOneStep)
{
    REQUIRE_SHARED_DATA();
    openExample("campinas-links");
    triggerWithFile("terrainFolder", sharedPath("data/terrain/srtm3"));
    EXPECT_NEAR(shown("Least clearance").toDouble(), -1.12, 0.1);
    EXPECT_TRUE(workspace().terrainBar().isHidden());
    const Project before = project();
    trigger("activeRepeater");
    QTest::mouseClick(widget<QPushButton>("accept"), Qt::LeftButton);
    settle();
    EXPECT_EQ(workspace().engine().network()->outcome.routes.at(0).verdict, Verdict::Pass);
    trigger("undo");
    EXPECT_TRUE(differences(before, project()).empty());
}

TEST_F(WindowTest, AStaleProposalCannotBeAccepted)
{
    openExample("curitiba");
    trigger("sizing");
    EXPECT_TRUE(widget<QPushButton>("accept")->isEnabled());
    type("a_height_m", "41");
    EXPECT_FALSE(widget<QPushButton>("accept")->isEnabled());
}

TEST_F(WindowTest, TheFormsArePreviewedFollowTheProjectAndAreSaved)
{
    openExample("campinas-links");
    trigger("forms");
    auto* save = widget<QPushButton>("saveForms");
    waitFor([&] { return save->isEnabled(); });
    auto* missing = widget<FormsDialog>()->findChild<QListView*>("missing");
    const int lacking = missing->model()->rowCount();
    click(missing, missing->model()->index(0, 0));
    type("licensee", "Exemplo Ltda");
    waitFor([&] { return save->isEnabled(); });
    EXPECT_EQ(missing->model()->rowCount(), lacking - 1);
    answerNextFileDialog(scratch.path());
    QTest::mouseClick(save, Qt::LeftButton);
    EXPECT_THAT(pdfText(scratch.path("formulario-104.pdf")), HasSubstr("Exemplo Ltda"));
}

TEST_F(WindowTest, EveryViewDrawsEveryKindOfLinkInPortugueseAndDark)
{
    window.files().open(qs(sourcePath("tests/formats/version-1.visada")));
    settle();
    type("name", "Kept");
    trigger("language-pt_BR");
    trigger("theme-2");
    EXPECT_EQ(link().name, "Kept");
    EXPECT_TRUE(shown("Distância").contains(','));
    for (const ItemPtr& item : project().items(Kind::Link)) {
        window.document().select(ItemRef{Kind::Link, item->id});
        settle();
        for (QTabWidget* tabs : std::initializer_list<QTabWidget*>{&workspace().views(), &workspace().linkTabs()}) {
            for (int tab = 0; tab < tabs->count(); ++tab) {
                tabs->setCurrentIndex(tab);
                EXPECT_FALSE(tabs->grab().isNull());
            }
        }
    }
    EXPECT_LE(window.minimumSizeHint().width(), 1366);
    EXPECT_LE(window.minimumSizeHint().height(), 700);
    trigger("undo");
    EXPECT_FALSE(window.isWindowModified());
    trigger("theme-1");
}

TEST_F(WindowTest, ARightClickDuringADragLeavesLaterEditsTheirOwnUndoSteps)
{
    openExample("curitiba");
    ProfileView* profile = &workspace().linkTabs().profile();
    const QPoint antenna = profile->antennaPosition(1).toPoint();
    const QPoint lower = antenna + QPoint(0, 20);
    QTest::mousePress(profile, Qt::LeftButton, {}, antenna);
    moveMouse(profile, lower);
    QTest::mouseClick(profile, Qt::RightButton, {}, lower);
    QTest::mouseRelease(profile, Qt::LeftButton, {}, lower);
    settle();
    type("a_height_m", "41");
    EXPECT_EQ(window.document().undoStack().count(), 2);
}

} // namespace visada::test
