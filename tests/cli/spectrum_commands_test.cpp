#include "core/base/strings.h"
#include "tests/cli/cli.h"

namespace visada::test::spectrum_commands {

using testing::AllOf;
using testing::HasSubstr;

TEST(RunCommand, RunsAScenarioWithItsEventsAndItsReport)
{
    const Scratch scratch;
    const std::vector<std::string> run{
        "run", example("femtocell"), "--study", "femto-into-tv-sensing", "--events", "20000", "--event", "777"};
    const auto with = [&](std::vector<std::string> more) {
        more.insert(more.begin(), run.begin(), run.end());
        return cliJson(more)["studies"][0];
    };
    const Json study = with({"--out", scratch.path(), "--pdf", scratch.path("r.pdf"), "--lang", "pt_BR"});
    EXPECT_EQ(study["kind"], "coexistence");
    EXPECT_EQ(study["summary"], with({"--threads", "1"})["summary"]);
    EXPECT_NE(study["summary"], with({"--seed", "2"})["summary"]);
    const std::vector<std::string> lines =
        split(trimmed(readFile(scratch.path("events-femto-into-tv-sensing.csv"))), '\n');
    ASSERT_EQ(lines.size(), 20'001U);
    EXPECT_NEAR(std::stod(split(lines[777], ',').at(6)), study["explained_events"][0]["wanted"]["drss_dbm"]["value"],
                0.001);
    EXPECT_THAT(pdfText(scratch.path("r.pdf")),
                AllOf(HasSubstr("Estudo de coexistência"), HasSubstr("ABNT NBR 15601"), HasSubstr("sRSS")));
}

TEST(RunCommand, MeasuresAndComparesEfficiencies)
{
    const Scratch scratch;
    const Json json = cliJson({"run", example("efficiency"), "--pdf", scratch.path("r.pdf")});
    const auto gsm = std::ranges::find(json["studies"], "GSM 900",
                                       [](const Json& study) { return study["name"].get<std::string>(); });
    ASSERT_NE(gsm, json["studies"].end());
    EXPECT_EQ((*gsm)["unit"], "Erl/(MHz·km²)");
    EXPECT_EQ(json["studies"].back()["classes"].size(), 10U);
    EXPECT_THAT(pdfText(scratch.path("r.pdf")), AllOf(HasSubstr("Denied by the transmitter"), HasSubstr("ITU-R P.368"),
                                                      HasSubstr("Within each class")));
}

TEST(CalcCommand, GivesErlangBAndTheGroundWave)
{
    const Scratch scratch;
    Ran ran = cli({"calc", "erlang-b", scratch.write("e.csv", "channels,blocking_percent\n10,2\n0,2\n")});
    EXPECT_EQ(ran.status, 1);
    EXPECT_THAT(ran.out, AllOf(HasSubstr("offered_erlang"), HasSubstr("10,2,5.084")));
    EXPECT_THAT(ran.err, HasSubstr("channels"));
    // Over the sea, 1 kW gives 300 mV/m at 1 km.
    ran = cli({"calc", "p368",
               scratch.write("p.csv", "frequency_mhz,distance_km,permittivity,conductivity_sm\n0.1,1,70,5\n")});
    EXPECT_THAT(ran.out, HasSubstr(",109.5"));
}

} // namespace visada::test::spectrum_commands
