#include "tests/cli/cli.h"
#include "tests/support/broadcasts.h"

namespace visada::test::broadcast_commands {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::vector<std::string> contourOf(const char* channel, std::vector<std::string> more)
{
    more.insert(more.begin(), {"contour", "--site", "-22.9155,-47.0629", "--height-m", "30", "--channel", channel});
    return more;
}

} // namespace

TEST(ContourCommand, NeedsNoTerrainWithATypedHeight)
{
    const Json json = cliJson(contourOf("14", {"--erp-kw", "8", "--hnmt-m", "150"}));
    EXPECT_EQ(json["class"], "A");
    ASSERT_EQ(json["radials"].size(), 72U);
    EXPECT_EQ(json["radials"][3]["azimuth_deg"], 15);
    EXPECT_NEAR(json["radials"][3]["protected_km"], 42.54, 0.15);
    EXPECT_NEAR(cliJson(contourOf(
                    "201", {"--erp-kw", "0,3", "--service", "fm", "--hnmt-m", "60"}))["radials"][0]["protected_km"],
                7.5, 0.4);
    const Ran refused = cli(contourOf("99", {"--erp-kw", "1", "--service", "tv", "--hnmt-m", "60"}));
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, HasSubstr("99"));
}

TEST(ContourCommand, GivesTheHeightsAsFound)
{
    REQUIRE_SHARED_DATA();
    const Json json = cliJson(contourOf("14", {"--erp-kw", "0.08", "--terrain", sharedPath("data/terrain/srtm3")}));
    EXPECT_NEAR(json["radials"][24]["hnmt_m"], -9.97, 3);
}

TEST(RunCommand, StudiesAChannelAndWritesItsPapersInPortuguese)
{
    REQUIRE_SHARED_DATA();
    const Scratch scratch;
    const std::string terrain = sharedPath("data/terrain/srtm3");
    const Json json = cliJson({"--lang", "pt_BR", "run", example("campinas-tv"), "--study", "Campinas 14", "--terrain",
                               terrain, "--pdf", scratch.path("r.pdf"), "--out", scratch.path("out")});
    EXPECT_EQ(json["studies"][0]["kind"], "broadcast");
    EXPECT_EQ(json["studies"][0]["viability"], "not-viable");
    EXPECT_THAT(pdfText(scratch.path("r.pdf")),
                AllOf(HasSubstr("Inviável"), HasSubstr("Jundiaí 14"), HasSubstr("N002/91")));
    EXPECT_THAT(scratch.list("out"), testing::Contains("broadcast-campinas-14.kml"));
    EXPECT_EQ(cli({"forms", example("campinas-tv"), "--terrain", terrain, "--out", scratch.path("forms")}).status, 0);
    EXPECT_THAT(scratch.list("forms"), testing::Contains(testing::EndsWith(".pdf")));
}

TEST(RunCommand, RegroupsAMicroregion)
{
    const Json json = cliJson({"run", example("campinas-sfn"), "--study", "Campinas microregion"});
    EXPECT_EQ(json["studies"][0]["summary"]["channels_before"], 20);
    EXPECT_EQ(json["studies"][0]["summary"]["channels_after"], 15);
}

TEST(ImportPlanCommand, SavesAProjectThatCanBeDesignedIn)
{
    const Scratch scratch;
    const std::string project = scratch.path("p.visada");
    const Json json = cliJson({"import-plan", scratch.write("plan.xml", madeUpPlan(30, {-23.5, -47.5}, 1)), "--project",
                               example("campinas-tv"), "--out", project});
    EXPECT_EQ(json["stations"], 42);
    const Ran ranked = cli({"design", project, "rank-channels", "--study", "Campinas 14"});
    EXPECT_EQ(ranked.status, 0) << ranked.err;
    EXPECT_THAT(ranked.out, AllOf(HasSubstr("Occupancy by municipality"), HasSubstr("Cidade 7")));
}

} // namespace visada::test::broadcast_commands
