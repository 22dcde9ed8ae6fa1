#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/project/project_file.h"
#include "tests/support/random_values.h"
#include "tests/ui/window_driver.h"

#include <QMenuBar>

namespace visada::test {

class Robustness : public WindowTest {
protected:
    /// One random thing that a user can do to an item.
    void actOn(const Schema& schema, Draw& draw)
    {
        const std::vector<ItemPtr> items = project().items(schema.kind);
        const ItemRef ref{schema.kind, items.empty() ? Id() : items[draw.below(items.size())]->id};
        window.document().select(ref);
        const Field& field = schema.fields[draw.below(schema.fields.size())];
        // A link is designed in the background, and a drive test asks for a file.
        const bool addable = schema.kind != Kind::Link && schema.kind != Kind::DriveTest && !schema.isSingle();
        const std::string add = addable ? "add-" + schema.key : "add-routes";
        if (const std::size_t choice = draw.below(12); choice < 7) {
            window
                .findChild<QAction*>(
                    std::array{add.c_str(), add.c_str(), "duplicate", "delete", "hide", "undo", "redo"}.at(choice))
                ->trigger();
        } else if (schema.kind != Kind::Terrain) {
            window.document().edit(
                "Change", [&](Project& edited) { setField(edited, ref, field, randomValue(edited, field, draw)); });
        }
    }
};

TEST_F(Robustness, LongRandomSequencesUndoAndRedoToTheSameFiles)
{
    openExample("campinas-links");
    showTab(workspace().views(), "Table");
    QUndoStack& history = window.document().undoStack();
    std::vector<std::string> files{projectToJson(project(), "/x")};
    Draw draw(12);
    for (int step = 0; step < 600; ++step) {
        const int before = history.index();
        const QUndoCommand* next = history.command(before);
        actOn(allSchemas()[draw.below(kindCount)], draw);
        QTest::qWait(static_cast<int>(draw.below(3)));
        const auto index = static_cast<std::size_t>(history.index());
        if (history.index() > before && history.command(before) != next) {
            files.resize(index);
            files.push_back(projectToJson(project(), "/x"));
            ASSERT_TRUE(differences(project(), projectFromJson(files.back(), "/x")).empty());
        }
        ASSERT_EQ(projectToJson(project(), "/x"), files.at(index)) << step;
    }
    EXPECT_GT(files.size(), 150U);
    for (const std::size_t index : {std::size_t{0}, files.size() - 1, files.size() / 2, std::size_t{0}}) {
        history.setIndex(static_cast<int>(index));
        EXPECT_EQ(projectToJson(project(), "/x"), files[index]);
    }
}

TEST_F(Robustness, ClosingOrReplacingAProjectDuringARunIsSafe)
{
    for (const std::string& name : exampleNames()) {
        for (const int milliseconds : {0, 30}) {
            MainWindow other(qs(scratch.path("other")));
            other.show();
            other.files().openExample(name);
            QTest::qWait(milliseconds);
            other.files().openExample(name == "femtocell" ? "campinas-sfn" : "femtocell");
            QTest::qWait(milliseconds);
            EXPECT_TRUE(other.close());
        }
    }
    Job::waitForAll();
}

TEST_F(Robustness, AnEditDuringARunGivesTheResultOfTheEditedProject)
{
    window.files().openExample("campinas-coverage");
    QTest::qWait(20);
    ASSERT_TRUE(workspace().engine().isBusy());
    window.document().edit("Delete", [](Project& edited) {
        for (const ItemPtr& each : std::vector(edited.items(Kind::Transmitter))) {
            edited.change<Transmitter>(each->id, [](Transmitter& t) { t.radiusKm = 5; });
        }
    });
    settle();
    const LayerEngine& layers = workspace().engine().layers();
    ASSERT_TRUE(layers.state(layers.current()).layer);
    EXPECT_EQ(layers.state(layers.current()).layer->sources.front().loss->request.radius.km(), 5);
}

TEST_F(Robustness, NoTwoEntriesOfAMenuShareAKeyInEitherLanguage)
{
    const std::function<void(const QList<QAction*>&)> check = [&](const QList<QAction*>& actions) {
        std::map<QKeySequence, QString> taken;
        for (const QAction* action : actions) {
            const QKeySequence key = QKeySequence::mnemonic(action->text());
            EXPECT_TRUE(key.isEmpty() || taken.try_emplace(key, action->text()).second)
                << action->text().toStdString() << " and " << taken[key].toStdString();
            check(action->menu() != nullptr ? action->menu()->actions() : QList<QAction*>());
        }
    };
    check(window.menuBar()->actions());
    trigger("language-pt_BR");
    check(window.menuBar()->actions());
}

/// A degree of longitude at 60° S is half of one at the equator, whatever the map's projection makes of it.
TEST_F(Robustness, TheMapMeasuresAlongTheGeodesic)
{
    MapView& map = workspace().map();
    Viewport view = map.viewport();
    view.fit(std::vector<Place>{{-60, -47.5}, {-60, -45.5}});
    map.setViewport(view);
    trigger("measureTool");
    for (const double lon : {-47, -46}) {
        QTest::mouseClick(&map, Qt::LeftButton, {}, view.toPixel({-60, lon}).toPoint());
    }
    EXPECT_THAT(map.measurement().toStdString(), testing::ContainsRegex("^5(5\\.[6-9]|6\\.0)[0-9]* km"));
}

TEST_F(Robustness, ASecondTaskDoesNotDropTheFirst)
{
    std::vector<int> finished;
    for (const int task : {1, 2}) {
        workspace().tasks().run(
            "Task", [task](Progress&) { return task; }, [&](int done) { finished.push_back(done); });
    }
    settle();
    EXPECT_THAT(finished, testing::UnorderedElementsAre(1, 2));
}

TEST_F(Robustness, ATaskThatWaitsForTheTerrainDoesNotReachTheNextProject)
{
    bool finished = false;
    workspace().engine().reloadTerrain();
    workspace().tasks().study(
        "Task", [](const Project&, const Environment&, Progress&) { return true; },
        [&](bool done) { finished = done; });
    openExample("campinas-links");
    EXPECT_FALSE(finished);
}

} // namespace visada::test
