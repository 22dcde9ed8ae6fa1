#include "core/learn/exercises.h"
#include "core/project/library.h"
#include "tests/ui/window_driver.h"
#include "ui/learn/learn_window.h"
#include "ui/studies/result_table.h"
#include "ui/window/help_actions.h"

#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>
#include <QTextBrowser>
#include <QWhatsThis>

namespace visada::test {

class LearnMode : public WindowTest {
protected:
    void settleLesson()
    {
        waitFor([this] { return !widget<QWidget>("learnWindow")->isHidden() && !window.help().learn().isBusy(); });
    }
    void takeLesson(int row)
    {
        auto* list = widget<QListWidget>("lessons");
        click(list, list->model()->index(row, 0));
        settleLesson();
    }
    std::string value(std::size_t row)
    {
        return widget<ResultTable>("lessonValues")->table().rows.at(row).back().words.str();
    }
    void press(const char* name) { QTest::mouseClick(widget<QPushButton>(name), Qt::LeftButton); }
    /// What F1 brings up, which is a window of its own.
    static std::string helpShown()
    {
        std::string shown;
        for (const QWidget* top : QApplication::topLevelWidgets()) {
            shown += top->isVisible() && top->inherits("QWhatsThat") ? "shown" : "";
        }
        QWhatsThis::hideText();
        return shown;
    }
};

TEST_F(LearnMode, ALessonFollowsItsControlsAndMarksItsExercises)
{
    trigger("learn");
    for (int row = 0; row < widget<QListWidget>("lessons")->count(); ++row) {
        takeLesson(row);
        EXPECT_FALSE(value(0).empty());
    }
    takeLesson(1);
    type("f", "1 GHz");
    QTest::keyClick(widget<QSlider>("d"), Qt::Key_Home);
    settleLesson();
    EXPECT_EQ(value(1), "72.45 dB");
    type("d", "5000");
    EXPECT_EQ(widget<QLineEdit>("d")->text(), "0.1");

    showTab(*widget<QTabWidget>("learnTabs"), "Exercises");
    widget<QSpinBox>("sheetNumber")->setValue(12);
    settle();
    const Lesson lesson = loadLesson(builtInLessons().at(1));
    const double answer = drawProblem(lesson, 0, 12).answer().figures.front().value;
    type("answer1", QString::number(answer + 1));
    EXPECT_EQ(static_cast<InfoBar*>(widget<QFrame>("remark1"))->text(), "Not yet: that is too high.");
    type("answer1", QString::number(answer, 'f', 1).replace('.', ','));
    EXPECT_TRUE(static_cast<InfoBar*>(widget<QFrame>("remark1"))->text().startsWith("Right"));
    press("reveal1");
    EXPECT_TRUE(widget<QLabel>("solution")->text().contains("32.45 + 20·log(f)"));

    press("worksheets");
    widget<QSpinBox>("students")->setValue(2);
    answerNextFileDialog(scratch.path());
    press("accept");
    settleLesson();
    EXPECT_THAT(pdfText(scratch.path("answer-key.pdf")), testing::HasSubstr("Sheet 2"));
}

TEST_F(LearnMode, ATeachersFileIsFollowedAsItIsSaved)
{
    trigger("learn");
    takeLesson(1);
    answerNextFileDialog(scratch.path("mine.lesson"));
    press("copyLesson");
    settleLesson();
    const QListWidgetItem* entry = widget<QListWidget>("lessons")->currentItem();
    scratch.write("mine.lesson", "[lesson]\ntitle = Mine\n[value x]\nlabel = x\nformula = 6·y\n");
    waitFor([this] {
        return static_cast<InfoBar*>(window.findChild<QFrame*>("learnMessages"))->text().contains("line 5");
    });
    scratch.write("mine.lesson", "[lesson]\ntitle = Mine\n[value x]\nlabel = x\nformula = 6·7\n");
    waitFor([&] { return entry->text().endsWith("Mine"); });
    settleLesson();
    EXPECT_EQ(value(0), "42.00");
}

TEST_F(LearnMode, F1ExplainsAFieldOrAColumnAndOtherwiseOpensTheGlossary)
{
    openExample("campinas-links");
    auto* height = widget<QLineEdit>("a_power_dbm");
    height->setFocus();
    QTest::keyClick(height, Qt::Key_F1);
    EXPECT_EQ(helpShown(), "shown");
    showTab(workspace().views(), "Table");
    auto* table = workspace().views().table().findChild<QTableView*>();
    EXPECT_TRUE(table->model()->headerData(3, Qt::Horizontal, Qt::WhatsThisRole).toString().contains("electric field"));

    window.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    workspace().tree().setFocus();
    trigger("fieldHelp");
    QTest::keyClicks(widget<QLineEdit>("glossarySearch"), "VISADA");
    EXPECT_TRUE(widget<QTextBrowser>("glossary")->toPlainText().startsWith("Line of sight"));
    trigger("manual");
    auto* manual = widget<QTextBrowser>("manual");
    const QString contents = manual->toPlainText();
    EXPECT_TRUE(contents.contains("A first link"));
    Q_EMIT manual->anchorClicked(QUrl("docs/teaching.md"));
    EXPECT_TRUE(manual->toPlainText().contains("Writing a lesson"));
    manual->backward();
    EXPECT_EQ(manual->toPlainText(), contents);
}

TEST_F(LearnMode, TheWelcomePageOffersEveryExampleAndTheRecentFiles)
{
    std::vector<std::string> offered;
    std::ranges::transform(exampleEntries(), std::back_inserter(offered), &ExampleEntry::name);
    EXPECT_THAT(offered, testing::UnorderedElementsAreArray(exampleNames()));
    trigger("welcome");
    press("example-campinas-links");
    settle();
    EXPECT_TRUE(workspace().map().isVisible());
    triggerWithFile("save", scratch.path("mine.visada"));
    trigger("new");
    trigger("welcome");
    QTest::keyClick(widget<QPushButton>("recent"), Qt::Key_Return);
    settle();
    EXPECT_EQ(window.document().displayName(), "mine");

    std::set<QWidget*> reached;
    for (int press = 0; press < 6; ++press) {
        QTest::keyClick(&window, Qt::Key_F6);
        reached.insert(QApplication::focusWidget());
    }
    EXPECT_EQ(reached.size(), 6U);
}

} // namespace visada::test
