#include "core/base/strings.h"
#include "core/project/project_file.h"
#include "tests/cli/cli.h"

namespace visada::test::exchange_commands {

using testing::AllOf;
using testing::HasSubstr;

struct Sample {
    const char* file;
    const char* at;
    double gainDbi;
    double belowDb; ///< Read from the file's own lines.
    const char* warning;
};

TEST(AntennaCommand, ReadsEverySampleRightOrSaysWhy)
{
    REQUIRE_SHARED_DATA();
    const auto field = [](double relative) { return -20 * std::log10(relative); };
    const std::vector<Sample> samples{
        {"msi/80010465_0791_x_co.msi", "40,-5", 3.10 + 2.15, 2.27 + 0.11, "[]"},
        {"msi/AMB4520R8v06_1845_M45_04T_y1.msi", "40,-5", 16.87 + 2.15, 0.55 + 0.14, "[]"},
        {"msi/B800A065-18-4E.pln", "40,-5", 13.6 + 2.15, 4.2 + 0.2, "[]"},
        {"msi/LTE-L_1960MHz_P1.txt", "40,0", 3.43, 2.743, "Neither cut reaches"},
        {"msi/LTE-L_1960MHz_P1.txt", "0,-5", 3.43, 2.520, "Neither cut reaches"},
        {"msi/RI 763 MHz 18.5 dBi 1-stack 20degs lobe.msi", "40,-5", 18.5, 6.52 + 2.87, "[]"},
        {"msi/TQJ-8010-9011DT0_826.5_CO_P45_00T.msi", "40,-5", 10, 1.47 + 4.07, "peak straight up"},
        {"msi/slot_endfeed_Hpol_8fendas.prn", "40,-5", 10.8 + 2.15, field(0.9224 * 0.7963), "linear field"},
        {"nsma/TQJ-8010-9011DT0_826.5_CO_P45_00T.msi.adf", "40,-5", 10, 10 - 8.4 + 10 - 4.12, "absolute gains"},
        {"edx/EDX222.pat", "40,-5", 16.65, field(0.1880 * 0.1770), "one side of the horizon"},
        {"edx/T_END_FEED_8_Hpol.pat", "40,5", 0, field(0.5112 * 0.9931), "gain of 0 dBi"},
        {"edx/pattern_export.ProgiraEDX.pat", "40,-5", 13.493, field(0.9648 * 0.3448), "from -15° to 5°"},
        {"edx/FMV_2_ELEMENTOS_HRP.pat", "40,0", 0, field(0.9611), "not EDX"},
        {"edx/FMV_2_ELEMENTOS_VRP.pat", "40,-5", 0, field(0.8346), "not EDX"},
        {"radiomobile/AM-V5G-Ti_5650Haz_90.ant", "40,-5", 0, 5.24824 + 13.4159, "no gain"},
        {"radiomobile/DB413-B.ant", "40,-5", 0, 0.9 + 9.3, "no gain"},
        {"radiomobile/generic_antenna.ant", "40,-5", 0, 5.2 + 0.7, "no gain"},
        {"splat/DB413-B.az", "40,-5", 0, 0.9 + 9.3, "power ratios"},
        {"splat/DB413-B.el", "40,-5", 0, 0.9 + 9.3, "power ratios"},
        {"splat/wnju-dt.az", "40,-5", 0, field(0.91 * 0.12), "no gain"},
        {"splat/wnju-dt.el", "40,-5", 0, field(0.91 * 0.12), "no gain"}};
    for (const auto& [file, at, gainDbi, belowDb, warning] : samples) {
        const Json json = cliJson({"antenna", sharedPath("data/antennas/") + file, "--at", at});
        EXPECT_NEAR(json["gain_dbi"], gainDbi, 0.001) << file;
        EXPECT_NEAR(json["gain_at_dbi"], gainDbi - belowDb, 0.002) << file;
        EXPECT_THAT(json["warnings"].dump(), HasSubstr(warning)) << file;
    }
    for (const char* other : {"splat/wnju-dt.qth", "splat/wnju-dt.lrp", "kml/pqe.kml", "kml/towers_12_sites.kmz"}) {
        const Ran ran = cli({"antenna", sharedPath("data/antennas/") + other});
        EXPECT_EQ(ran.status, 1);
        EXPECT_THAT(ran.err, AllOf(HasSubstr(other), HasSubstr("not a")));
    }
    const Json asWritten = cliJson(
        {"antenna", sharedPath("data/antennas/splat/DB413-B.az"), "--at", "178,0", "--as-written", "--gain-dbi", "14"});
    EXPECT_NEAR(asWritten["gain_at_dbi"], 14 - 19, 0.002);
}

TEST(SitesCommand, ReadsEverySampleRightOrSaysWhy)
{
    REQUIRE_SHARED_DATA();
    const std::vector<std::tuple<const char*, std::size_t, const char*, double, double>> samples{
        {"antennas/kml/towers_12_sites.kmz", 12, "73_011_3415_Maple_Mews_rain_SGC - Tower", -26.11994, 27.98997},
        {"antennas/splat/wnju-dt.qth", 1, "WNJU-DT", 40 + 48.0 / 60 + 8.0 / 3600, -(74 + 14.0 / 60 + 47.0 / 3600)},
        {"antennas/splat/wnju-dt.lrp", 1, "WNJU-DT", 40.8022222, -74.2463889},
        {"anatel/csv_licenciamento_campinas_NR.csv", 331, "TIM S A 641043023", -22.907889, -47.06175},
        {"anatel/licenciamento_pipe_5rows.csv", 4, "TELEFONICA BRASIL S.A. 442820500", 2.79944, -60.71028},
        {"anatel/estrangeirosTVFM.xml", 3074, "ALBA POSSE 79", -27.56667, -54.68333},
        {"anatel/plano_basicoAM_SP_PR.xml", 504, "Almirante Tamandaré 1560", -25.29367, -49.30286},
        {"population/municipios_sp_pr.csv", 1044, "Adamantina", -21.682, -51.0737}};
    for (const auto& [file, count, name, lat, lon] : samples) {
        const Json sites = cliJson({"sites", sharedPath("data/") + file})["sites"];
        ASSERT_EQ(sites.size(), count) << file;
        EXPECT_EQ(sites[0]["name"], name);
        EXPECT_NEAR(sites[0]["lat_deg"], lat, 1e-6) << file;
        EXPECT_NEAR(sites[0]["lon_deg"], lon, 1e-6) << file;
    }
    EXPECT_THAT(cli({"sites", sharedPath("data/antennas/kml/pqe.kml")}).err, HasSubstr("it has no site. Polygons"));
    EXPECT_EQ(cliJson({"sites", sharedPath("data/anatel/licenciamento_pipe_5rows.csv"), "--band-mhz", "6000-7000",
                       "--near", "3.6,-61.4"})["sites"]
                  .size(),
              1U);

    const Scratch scratch;
    cliJson({"sites", sharedPath("data/antennas/splat/wnju-dt.qth"), "--out", scratch.path("w.visada")});
    const Project project = loadProject(scratch.path("w.visada"));
    const Transmitter& transmitter = *project.all<Transmitter>().at(0);
    EXPECT_EQ(std::tuple(transmitter.heightM, transmitter.frequencyMHz, transmitter.erpKw),
              std::tuple(98.5, 605.0, 650.0));
    EXPECT_EQ(project.find<Antenna>(transmitter.antenna)->horizontalCut.size(), 360U);
    EXPECT_EQ(project.all<Coverage>().at(0)->timePercent, 90);
}

TEST(ExportCommand, WhatItWritesComesBackWithTheSameResults)
{
    const Scratch scratch;
    Project bare = loadProject(example("campinas-links"));
    for (const Kind kind : {Kind::Link, Kind::Antenna, Kind::Radio}) {
        for (const ItemPtr& item : std::vector(bare.items(kind))) {
            bare.erase({kind, item->id});
        }
    }
    saveProject(bare, scratch.path("bare.visada"));
    cliJson({"export", example("campinas-links"), "--out", scratch.path("n.xlsx"), "--out", scratch.path("a.msi"),
             "--antenna", loadProject(example("campinas-links")).items(Kind::Antenna).front()->id});
    cliJson({"sites", scratch.path("n.xlsx"), "--project", scratch.path("bare.visada"), "--out",
             scratch.path("back.visada")});
    const Json before = cliJson({"link", example("campinas-links")})["links"];
    const Json after = cliJson({"link", scratch.path("back.visada")})["links"];
    ASSERT_EQ(after.size(), before.size());
    for (std::size_t i = 0; i < before.size(); ++i) {
        EXPECT_EQ(after[i]["details"], before[i]["details"]);
    }
    EXPECT_EQ(cliJson({"antenna", scratch.path("a.msi")})["format"], "msi");
}

TEST(ExportCommand, KeepsTheWarningsOfEveryFile)
{
    const Scratch scratch;
    const Json json =
        cliJson({"export", example("campinas-links"), "--out", scratch.path("a.msi"), "--out", scratch.path("n.csv"),
                 "--antenna", loadProject(example("campinas-links")).items(Kind::Antenna).front()->id});
    EXPECT_THAT(json["warnings"].dump(), AllOf(HasSubstr("MSI holds two cuts"), HasSubstr("illustrative")));
}

TEST(DriveTestCommand, ComparesCalibratesAndWritesItsFilesInPortuguese)
{
    const Scratch scratch;
    const Project project = loadProject(example("campinas-coverage"));
    const Transmitter& transmitter = *project.all<Transmitter>().front();
    std::string text = "P;Q;Campo (dBuV/m)\n";
    for (int i = 0; i < 30; ++i) {
        const Place place =
            destination(project.find<Station>(transmitter.station)->place(), 12 * i, Distance::fromKm(1 + i / 5.0));
        text += std::to_string(place.lat) + ';' + std::to_string(place.lon) + ';' + std::to_string(85 - i) + '\n';
    }
    const Json study =
        cliJson({"drive-test", example("campinas-coverage"), scratch.write("d.csv", text), "--transmitter",
                 transmitter.id, "--column", "lat_deg=P", "--column", "lon_deg=2", "--model", "hata", "--out",
                 scratch.path("p.visada"), "--pdf", scratch.path("r.pdf"), "--lang", "pt_BR"});
    EXPECT_EQ(study["summary"]["points"], 30);
    EXPECT_GT(study["calibration"]["gain_db"], 0);
    EXPECT_THAT(pdfText(scratch.path("r.pdf")),
                AllOf(HasSubstr("Erro médio"), HasSubstr("Okumura-Hata"), HasSubstr("ilustrativo")));
    cliJson({"design", scratch.path("p.visada"), "calibrate", "--out", scratch.path("c.visada")});
    EXPECT_NEAR(loadProject(scratch.path("c.visada")).all<Coverage>().back()->offsetDb,
                study["calibration"]["offset_db"], 0.005);

    for (const char* format : {"png", "svg", "pdf"}) {
        cliJson({"run", scratch.path("p.visada"), "--study", "d", "--out", scratch.path("out"), "--plots", format,
                 "--format", "csv", "--format", "gpkg", "--format", "xlsx", "--format", "kmz"});
    }
    EXPECT_THAT(readFile(scratch.path("out/drive-test-d.csv")), HasSubstr("Mean error,mean_error_db,"));
    EXPECT_THAT(readFile(scratch.path("out/drive-test-d-levels.svg")), HasSubstr("Measured"));
    EXPECT_THAT(pdfText(scratch.path("out/drive-test-d-levels.pdf")), HasSubstr("Measured"));
    EXPECT_TRUE(readFile(scratch.path("out/drive-test-d-levels.png")).starts_with("\x89PNG"));
    EXPECT_EQ(cliJson({"sites", scratch.path("out/drive-test-d.gpkg")})["sites"].size(), 31U);
}

TEST(LessonCommands, MarkAnswersAndPrintAClassesSheets)
{
    const Scratch scratch;
    const Json lesson =
        cliJson({"lesson", "free-space", "--set", "d=1", "--set", "f=1000", "--sheet", "7", "--explain"});
    EXPECT_NEAR(lesson["values"]["L"]["value"], 92.45, 0.005);
    const Json given = lesson["exercises"][0]["given"];
    const double loss = 32.45 + 20 * std::log10(given["f"].get<double>() * given["d"].get<double>());
    const Json marked = cliJson(
        {"lesson", "free-space", "--sheet", "7", "--answer", std::to_string(loss), "--answer", "1"})["exercises"];
    EXPECT_EQ(marked[0]["right"], true);
    EXPECT_EQ(marked[1]["right"], false);

    cliJson({"worksheets", "free-space", "rain", "--students", "3", "--sheet", "5", "--out", scratch.path(), "--lang",
             "pt_BR"});
    const std::string answer = replaceAll(
        QString::number(lesson["exercises"][0]["solution"]["L"]["value"].get<double>(), 'f', 2).toStdString(), ".",
        ",");
    EXPECT_THAT(pdfText(scratch.path("worksheets.pdf")),
                AllOf(HasSubstr("Folha 7"), HasSubstr("Página 3 de 3"), testing::Not(HasSubstr(answer))));
    EXPECT_THAT(pdfText(scratch.path("answer-key.pdf")), AllOf(HasSubstr("Gabarito"), HasSubstr(answer)));
}

TEST(ManualPages, NameEveryCommand)
{
    const std::string help = cli({"--help"}).out;
    int commands = 0;
    for (const std::string& line : split(help.substr(help.find("Subcommands:")), '\n')) {
        if (line.starts_with("  ") && line[2] != ' ') {
            const std::string name = line.substr(2, line.find(' ', 2) - 2);
            for (const char* page : {"installer/debian/man/visada-cli.1", "installer/debian/man/pt_BR/visada-cli.1"}) {
                EXPECT_THAT(readFile(sourcePath(page)), HasSubstr("\n.B " + replaceAll(name, "-", "\\-")));
            }
            EXPECT_THAT(readFile(sourcePath("docs/command-line.md")),
                        testing::ContainsRegex("(`|visada-cli )" + name + "[` ]"));
            ++commands;
        }
    }
    EXPECT_GE(commands, 18);
}

TEST(Usage, IsExplainedInPortugueseToo)
{
    for (const auto& [words, expected] :
         std::initializer_list<std::pair<const char*, const char*>>{{"foo", "indicar um comando"},
                                                                    {"link", "project: "},
                                                                    {"link a b", "não era esperado: b"},
                                                                    {"link a --pdf", "--pdf: "},
                                                                    {"link a --pdf x --pdf y", "mais de uma vez"},
                                                                    {"link a --threads x", "inteiro de 0 a 4096"},
                                                                    {"design a b", "step: \"b\" não"},
                                                                    {"sites a --datum x", "--datum: \"x\" não"},
                                                                    {"run a --merge --shard 1/2", "não pode ser usado"},
                                                                    {"run a --format csv", "requer --out"}}) {
        const Ran ran = cli(split(std::string("--lang pt_BR ") + words, ' '));
        EXPECT_EQ(ran.status, 2);
        EXPECT_THAT(ran.err, testing::AllOf(HasSubstr(expected), testing::Not(HasSubstr("required"))));
    }
    EXPECT_THAT(cli({"run", "--help", "--lang", "pt_BR"}).out,
                testing::AllOf(HasSubstr("Uso: "), HasSubstr("OBRIGATÓRIO")));
}

} // namespace visada::test::exchange_commands
