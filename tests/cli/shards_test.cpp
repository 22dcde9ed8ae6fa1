#include "core/project/coexistence.h"
#include "core/project/edits.h"
#include "core/project/project_file.h"
#include "tests/cli/cli.h"

namespace visada::test::shards {
namespace {

using testing::HasSubstr;

/// Two maps' worth of radials, and a scenario with a sweep and a target.
std::string twoKindsOfWork(const Scratch& scratch)
{
    Project project = loadProject(example("campinas-coverage"));
    for (const ItemPtr& transmitter : std::vector(project.items(Kind::Transmitter))) {
        project.change<Transmitter>(transmitter->id, [](Transmitter& t) { t.radiusKm = 8; });
    }
    importItem(project, loadProject(example("femtocell")), {Kind::Scenario, "femto-into-tv-sensing"});
    project.change<Scenario>("femto-into-tv-sensing", [](Scenario& s) {
        s.events = 32'000;
        s.varied = Varied::Power;
        s.from = -40;
        s.to = 40;
        s.points = 3;
        s.targetPercent = 1;
    });
    saveProject(project, scratch.path("p.visada"));
    return scratch.path("p.visada");
}

TEST(Shards, RunUnderGnuParallelResumeAndMergeToTheSingleRun)
{
    const Scratch scratch;
    const std::string project = twoKindsOfWork(scratch);
    const std::string out = scratch.path("out");
    const Json single = cliJson({"run", project, "--out", scratch.path("single")});
    const Ran parallel = runProgram("parallel", {"--quote", "--jobs", "3", VISADA_CLI, "run", project, "--out", out,
                                                 "--threads", "1", "--shard", "{}/3", ":::", "1", "3"});
    ASSERT_EQ(parallel.status, 0) << parallel.err;
    EXPECT_THAT(cli({"run", project, "--out", out, "--merge"}).err, HasSubstr("have not finished: 2/3."));
    const Json second = cliJson({"run", project, "--out", out, "--shard", "2/3"});
    EXPECT_GT(second["computed"], 5);
    EXPECT_LT(second["computed"], scratch.list("out/shards").size() / 2);

    // As if every shard had been killed: one piece was never written, and another is cut short.
    std::vector<std::string> pieces = scratch.list("out/shards");
    std::erase_if(pieces, [](const std::string& name) { return !name.ends_with(".piece"); });
    QFile::remove(QString::fromStdString(out + "/shards/" + pieces.front()));
    scratch.write("out/shards/" + pieces.back(), readFile(out + "/shards/" + pieces.back()).substr(0, 50));
    int computed = 0;
    for (const char* shard : {"1/3", "2/3", "3/3"}) {
        computed += cliJson({"run", project, "--out", out, "--shard", shard})["computed"].get<int>();
    }
    EXPECT_EQ(computed, 2);

    const Ran merged = cli({"run", project, "--out", out, "--merge", "--json"});
    EXPECT_EQ(Json::parse(merged.out), single);
    EXPECT_THAT(merged.err, HasSubstr("Pieces taken from the shards: " + std::to_string(pieces.size()) + '.'));
    int maps = 0;
    for (const std::string& name : scratch.list("single")) {
        if (name.ends_with(".tif") || name.ends_with(".csv")) {
            EXPECT_TRUE(readFile(scratch.path("out/" + name)) == readFile(scratch.path("single/" + name))) << name;
            ++maps;
        }
    }
    EXPECT_GE(maps, 3);
}

TEST(Shards, OfDifferentRunsNeverMix)
{
    const Scratch scratch;
    const std::vector<std::string> run{"run",    example("femtocell"), "--study", "femto-into-tv-sensing",
                                       "--work", scratch.path()};
    const auto with = [&](std::vector<std::string> more) {
        more.insert(more.begin(), run.begin(), run.end());
        return cli(more);
    };
    EXPECT_EQ(with({"--shard", "1/2", "--events", "10000"}).status, 0);
    EXPECT_THAT(with({"--shard", "2/2", "--events", "20000"}).err,
                HasSubstr("shards of another project, other options"));
    EXPECT_EQ(with({"--shard", "2/3", "--events", "10000"}).status, 1);
    EXPECT_EQ(with({"--shard", "3/2"}).status, 2);
    EXPECT_EQ(with({"--shard", "0/2"}).status, 2);
}

} // namespace
} // namespace visada::test::shards
