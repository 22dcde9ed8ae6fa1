#include "core/base/strings.h"
#include "tests/cli/cli.h"
#include "tests/support/loopback_server.h"

namespace visada::test {
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
namespace {

std::vector<std::string> pathTo(const std::string& place, const std::string& terrain)
{
    return {"path",
            "--from",
            "22°54'55.8\"S 47°03'46.44\"O",
            "--to",
            place,
            "--height-a-m",
            "40",
            "--height-b-m",
            "40,0",
            "--frequency-mhz",
            "8500",
            "--terrain",
            terrain};
}

} // namespace

TEST(LinkCommand, GivesTheContractsKeysInAnyLanguage)
{
    const Json json = cliJson({"--lang", "pt_BR", "link", example("curitiba"), "--threads", "1"});
    ASSERT_EQ(json["links"].size(), 18U);
    const Json& link = json["links"][0];
    for (const char* key : {"frequency_mhz", "distance_km", "free_space_db", "eirp_dbm", "received_dbm",
                            "fade_margin_db", "availability_percent"}) {
        EXPECT_TRUE(link.at(key).is_number()) << key;
    }
    EXPECT_NEAR(link["distance_km"], 6.3745, 0.001);
    EXPECT_NEAR(link["free_space_db"], 119.418 + 20 * std::log10(link["frequency_mhz"].get<double>() / 3500), 0.01);
    EXPECT_EQ(link["verdict"], "pass");
    EXPECT_THAT(json["warnings"][0].get<std::string>(), HasSubstr("relevo ilustrativo"));
    EXPECT_THAT(cli({"link", example("curitiba"), "--link", "CP01–M02 5 GHz", "--explain"}).out,
                HasSubstr("Lfs = 92.4478 + 20·log(4.77) + 20·log(6.374"));
}

TEST(LinkCommand, WritesASearchableReportWithEveryPhase)
{
    const Scratch scratch;
    const Ran ran = cli({"link", example("curitiba"), "--pdf", scratch.path("r.pdf")});
    ASSERT_EQ(ran.status, 0);
    EXPECT_EQ(ran.err, "");
    const std::string text = pdfText(scratch.path("r.pdf"));
    for (const char* phrase : {"Page 1 of",
                               "illustrative terrain",
                               "Assumptions",
                               "ITU-R P.530-17",
                               "preset for São Paulo",
                               "Route polygon",
                               "Level diagram",
                               "Critical point",
                               "299.22",
                               "Slant range",
                               "Elevation angle",
                               "Transmission loss",
                               "Connector loss",
                               "Absorption by gases",
                               "Diffraction loss",
                               "Net loss",
                               "Signature area",
                               "Dispersive fade margin",
                               "EIRP",
                               "Margin with interference",
                               "Receiver noise temperature",
                               "C/(N+I)",
                               "Carrier to echo",
                               "System value",
                               "Total noise",
                               "Geoclimatic factor",
                               "Selective outage",
                               "Rain attenuation",
                               "Equipment outage",
                               "Outage a year",
                               "Interference matrix",
                               "Typical values"}) {
        EXPECT_THAT(text, HasSubstr(phrase));
    }
    // The shaded relief is the only picture: every plot is drawn in vectors.
    const std::string images = runProgram("pdfimages", {"-list", scratch.path("r.pdf")}).out;
    EXPECT_EQ(split(replaceAll(images, " image ", "\x01"), '\x01').size(), 2U) << images;
}

TEST(LinkCommand, RunsOnRealTerrainAndRefusesAMissingTile)
{
    REQUIRE_SHARED_DATA();
    const Scratch scratch;
    EXPECT_EQ(cli({"link", example("campinas-links"), "--terrain", sharedPath("data/terrain/srtm3"), "--pdf",
                   scratch.path("r.pdf"), "--lang=pt_BR"})
                  .status,
              0);
    EXPECT_THAT(pdfText(scratch.path("r.pdf")), AllOf(HasSubstr("Página 1 de"), HasSubstr("720,1"),
                                                      HasSubstr("Não atende"), Not(HasSubstr("ilustrativo"))));
    const Ran refused =
        cli({"link", example("campinas-links"), "--terrain", sharedPath("data/terrain/srtm3/S23W048.hgt"), "--terrain",
             sharedPath("data/terrain/srtm3/S23W047.hgt"), "--json"});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, HasSubstr("S24W048"));
    EXPECT_TRUE(Json::parse(refused.out)["links"][1]["received_dbm"].is_null());
    EXPECT_TRUE(Json::parse(refused.out)["links"][2]["received_dbm"].is_number());
}

TEST(PathCommand, AgreesWithAnIndependentCalculationAndWithItsOwnProfile)
{
    REQUIRE_SHARED_DATA();
    const Scratch scratch;
    std::vector<std::string> arguments = pathTo("-23.1666,-46.8725", sharedPath("data/terrain/srtm3"));
    arguments.insert(arguments.end(), {"--save-profile", scratch.path("p.csv")});
    const Json json = cliJson(arguments);
    EXPECT_NEAR(json["distance_km"], 33.97, 0.005);
    EXPECT_NEAR(json["ground_a_m"], 720.1, 0.1);
    EXPECT_NEAR(json["min_clearance_f1"], -1.12, 0.1);
    EXPECT_NEAR(json["critical_distance_km"], 6.6, 0.1);
    EXPECT_NEAR(json["min_height_b_m"], 190, 3);
    arguments[arguments.size() - 2] = "--profile";
    EXPECT_EQ(cliJson(arguments), json);
}

TEST(Commands, TellBadInputFromWrongUsage)
{
    const Scratch scratch;
    const std::string tile = scratch.write("S23W048.hgt", hgtBytes({}, [](Place) { return 0; }));
    const auto expect = [](const std::vector<std::string>& arguments, int status, const char* cause) {
        const Ran ran = cli(arguments);
        EXPECT_EQ(ran.status, status) << cause;
        EXPECT_EQ(ran.out, "");
        EXPECT_THAT(ran.err, HasSubstr(cause));
    };
    expect({}, 2, "subcommand");
    expect({"link"}, 2, "project");
    expect({"calc", "p999", "x.csv"}, 2, "p999");
    expect({"link", example("curitiba"), "--lang", "fr"}, 2, "fr");
    expect({"link", scratch.path("absent.visada")}, 1, "absent.visada: there is no such file");
    expect({"link", example("curitiba"), "--pdf", scratch.path("no/r.pdf")}, 1, "cannot be written");
    expect({"link", example("curitiba"), "--link", "X"}, 1, "--link: the project has no \"X\"");
    expect(pathTo("-95,-47", tile), 1, "--to: \"-95,-47\" is not a place: it is beyond 90");
    expect(pathTo("-22.9155,-47.0629", tile), 1, "same place");
    expect(pathTo("-22.9,-46.9", tile), 1, "S23W047");
}

TEST(CalcCommand, AddsItsColumnToTheSameTable)
{
    const Scratch scratch;
    const Ran ran = cli(
        {"calc", "p676",
         scratch.write(
             "c.csv",
             "case,frequency_ghz,dry_pressure_hpa,temperature_k,vapour_density_gm3\n\"a,b\",1,1013.25,288.15,7.5\n"),
         "--lang", "pt_BR"});
    EXPECT_EQ(ran.status, 0);
    EXPECT_THAT(ran.out, testing::StartsWith("case,frequency_ghz,dry_pressure_hpa,temperature_k,vapour_density_gm3,"
                                             "gamma_db_per_km\n\"a,b\",1,1013.25,288.15,7.5,0.0054395"));
}

TEST(FormsCommand, WritesEachFormInPortugueseAndListsWhatIsMissing)
{
    const Scratch scratch;
    const std::string project =
        scratch.write("p.visada", replaceAll(readFile(example("curitiba")), R"("title": "Curitiba")",
                                             R"("title": "Curitiba", "licensee": "<b>A & B</b> %1")"));
    const Json json = cliJson({"forms", project, "--out", scratch.path("out")});
    EXPECT_EQ(scratch.list("out").size(), 10U);
    EXPECT_THAT(json["missing"].dump(), HasSubstr("CREA registration"));
    for (const char* form : {"formulario-011", "formulario-027", "formulario-104", "formulario-105", "formulario-165",
                             "laudo-conclusivo"}) {
        EXPECT_THAT(pdfText(scratch.path(std::string("out/") + form + ".pdf")),
                    AllOf(HasSubstr("Não é um formulário oficial"), HasSubstr("<b>A & B</b> %1"),
                          HasSubstr("não informado"), HasSubstr("relevo ilustrativo")))
            << form;
    }
    EXPECT_THAT(pdfText(scratch.path("out/formulario-105.pdf")), HasSubstr("40M0D7W"));
}

TEST(DesignCommand, SavesTheAcceptedProposal)
{
    REQUIRE_SHARED_DATA();
    const Scratch scratch;
    const std::string terrain = sharedPath("data/terrain/srtm3");
    EXPECT_FALSE(cliJson({"design", example("campinas-links"), "repeater", "--link", "campinas-jundiai", "--terrain",
                          terrain, "--out", scratch.path("p.visada")})["sites"]
                     .empty());
    cliJson({"design", scratch.path("p.visada"), "heights", "--link", "Campinas–Itu", "--terrain", terrain, "--out",
             scratch.path("p.visada")});
    const Json after = cliJson({"link", scratch.path("p.visada"), "--terrain", terrain});
    EXPECT_EQ(after["routes"][0]["verdict"], "pass");
    EXPECT_EQ(after["links"][1]["verdict"], "pass");
    EXPECT_GE(cliJson({"compare", scratch.path("p.visada"), "--link", "Campinas–Itu", "--terrain", terrain, "--pdf",
                       scratch.path("c.pdf")})["bands"]
                  .size(),
              15U);
    EXPECT_THAT(pdfText(scratch.path("c.pdf")), HasSubstr("Across values of k"));
}

TEST(DownloadCommand, FillsTheFolderThatPathThenUses)
{
    const Scratch scratch;
    const LoopbackServer server([&](const std::string&) {
        writeGeoTiff(scratch.path("source.tif"), {-22, -48}, 0.01, 100, [](Place) { return 600; });
        return LoopbackServer::Reply{200, readFile(scratch.path("source.tif"))};
    });
    EXPECT_EQ(cliJson({"download", "S23W048", "--address", server.address("/{tile}.tif")})["fetched"][0], "S23W048");
    std::vector<std::string> arguments = pathTo("-22.8,-47.2", "");
    arguments.resize(arguments.size() - 2);
    EXPECT_NEAR(cliJson(arguments)["ground_b_m"], 600, 1e-6);
}

TEST(CoverageCommand, WritesTheMapAndNamesWhatIsWrong)
{
    const Scratch scratch;
    const std::string tile = scratch.write("S23W048.hgt", hgtBytes({-23, -48}, [](Place) { return 800.0; }));
    const auto command = [&](const char* model, const char* radius, const std::vector<std::string>& more = {}) {
        std::vector<std::string> words{"coverage",
                                       "--site",
                                       "-22.5,-47.5",
                                       "--height-m",
                                       "30",
                                       "--frequency-mhz",
                                       "473",
                                       "--erp-kw",
                                       "1",
                                       "--radius-km",
                                       radius,
                                       "--model",
                                       model,
                                       "--terrain",
                                       tile,
                                       "--out",
                                       scratch.path("a.tif")};
        words.insert(words.end(), more.begin(), more.end());
        return words;
    };
    const Json json = cliJson(
        command("free-space", "12,5", {"--at", "-22.5,-47.4", "--pdf", scratch.path("a.pdf"), "--lang", "pt_BR"}));
    EXPECT_NEAR(json["summary"]["computed_km2"], 490.9, 0.5);
    EXPECT_NEAR(json["transmitters"][0]["eirp_dbm"], 62.15, 1e-9);
    EXPECT_NEAR(json["transmitters"][0]["altitude_m"], 830, 1e-9);
    EXPECT_NEAR(json["places"][0]["path"]["field_dbuvm"], 86.67, 0.01);
    EXPECT_THAT(readFile(scratch.path("a.tif")), testing::StartsWith("II*"));
    EXPECT_THAT(pdfText(scratch.path("a.pdf")), HasSubstr("Mapa de cobertura"));
    EXPECT_THAT(cliJson(command("hata", "40"))["warnings"].dump(), HasSubstr("20"));

    EXPECT_EQ(cli(command("okumura", "5")).status, 2);
    EXPECT_THAT(cli(command("free-space", "5", {"--out", scratch.path("a.jpg")})).err,
                HasSubstr("\".jpg\" is not one of: .tif"));
    EXPECT_THAT(cli(command("itm", "-5")).err, HasSubstr("--radius-km: -5 is out of range"));
    const Ran large = cli(command("itm", "500"));
    EXPECT_EQ(large.status, 1);
    EXPECT_THAT(large.err, HasSubstr("the limit is 40 million"));
}

TEST(RunCommand, ComputesOneLayerOrAllStudies)
{
    const Scratch scratch;
    const Json json =
        cliJson({"run", example("campinas-coverage"), "--study", "P.1546 contours", "--out", scratch.path("maps")});
    ASSERT_EQ(json["studies"].size(), 1U);
    EXPECT_EQ(json["studies"][0]["kind"], "coverage");
    EXPECT_THAT(json["warnings"].dump(), HasSubstr("illustrative terrain"));
    EXPECT_THAT(scratch.list("maps"),
                testing::UnorderedElementsAre("p1546.tif", "p1546.kmz", "p1546.png", "p1546.gpkg"));
    EXPECT_EQ(cliJson({"run", example("campinas-links")})["studies"][0]["links"].size(), 3U);
    EXPECT_THAT(cli({"run", example("campinas-links"), "--study", "x"}).err, HasSubstr("the project has no \"x\""));
}

} // namespace visada::test
