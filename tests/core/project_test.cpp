#include "core/base/strings.h"
#include "core/exchange/paste.h"
#include "core/project/edits.h"
#include "core/project/field_text.h"
#include "core/project/json_schema.h"
#include "core/project/library.h"
#include "core/project/project_file.h"
#include "tests/support/random_values.h"

#include <numeric>

#include <set>

#include <QRegularExpression>

namespace visada::test {
using testing::HasSubstr;
namespace {

Project scrambled(unsigned seed)
{
    Draw draw(seed);
    Project project = loadExample("campinas-links");
    for (const Schema& schema : allSchemas()) {
        const ItemRef ref = schema.isSingle() ? ItemRef{schema.kind} : addItem(project, schema.kind);
        for (const Field& field : schema.fields) {
            setField(project, ref, field, randomValue(project, field, draw));
        }
    }
    return project;
}

std::vector<Text> pasteStations(Project& project, const std::string& text, const std::vector<Id>& over = {},
                                std::size_t firstColumn = 0)
{
    const std::vector<Field>& fields = schemaOf(Kind::Station).fields;
    std::vector<std::size_t> columns(fields.size() - firstColumn);
    std::iota(columns.begin(), columns.end(), firstColumn);
    return pasteItems(project, Kind::Station, over, readPasted(text, fields, columns));
}

} // namespace

TEST(ProjectFile, KeepsEveryFieldInEitherLanguage)
{
    const Scratch scratch;
    for (unsigned seed = 0; seed < 30; ++seed) {
        const Project project = scrambled(seed);
        setCurrentLanguage(seed % 2 == 0 ? Language::Portuguese : Language::English);
        saveProject(project, scratch.path("a.visada"));
        setCurrentLanguage(Language::English);
        const Project back = loadProject(scratch.path("a.visada"));
        EXPECT_TRUE(differences(project, back).empty()) << seed;
        EXPECT_EQ(projectToJson(back, scratch.path("a.visada")), readFile(scratch.path("a.visada")));
    }
}

TEST(ProjectFile, EveryVersionOpensWhole)
{
    std::set<Kind> kinds;
    for (int version = 1; version <= formatVersion; ++version) {
        const std::string path = sourcePath("tests/formats/version-" + std::to_string(version) + ".visada");
        const Project project = loadProject(path);
        // Everything in the old file is still there when it is saved again.
        const std::string saved = replaceAll(projectToJson(project, path), ",", "");
        const std::vector<std::string> lines = split(replaceAll(readFile(path), ",", ""), '\n');
        EXPECT_GT(lines.size(), 100U);
        for (const std::string& line : lines) {
            EXPECT_TRUE(line.find("\"version\"") != std::string::npos || saved.find(line) != std::string::npos) << line;
        }
        for (const Schema& schema : allSchemas()) {
            kinds.insert(project.items(schema.kind).empty() ? Kind::Info : schema.kind);
        }
    }
    EXPECT_EQ(kinds.size(), kindCount);
}

TEST(ProjectFile, NamesTheCauseOfARefusal)
{
    const std::string good = projectToJson(loadExample("campinas-links"), "x");
    const auto cause = [](const std::string& json) { return errorOf([&] { projectFromJson(json, "x.visada"); }); };
    const auto with = [&](const char* from, const char* to) { return cause(replaceAll(good, from, to)); };
    EXPECT_THAT(cause(""), HasSubstr("x.visada: the file is empty"));
    EXPECT_THAT(cause(good.substr(0, 900)), HasSubstr("ends too soon"));
    EXPECT_THAT(cause("[1]"), HasSubstr("not a Visada project"));
    EXPECT_THAT(cause(std::string(100'000, '[')), HasSubstr("not a Visada project"));
    EXPECT_THAT(with("\"version\": ", "\"version\": 9"), HasSubstr("newer Visada, in format version 9"));
    EXPECT_THAT(with("-22.9155", "-122.9"), testing::AllOf(HasSubstr("lat_deg = -122.9"), HasSubstr("from -90 to 90")));
    EXPECT_THAT(with("\"a_height_m\": 40", "\"a_height_m\": \"40\""),
                HasSubstr("links[0].a_height_m = \"40\": it must be a number"));
    EXPECT_THAT(with("\"a_height_m\": 40,", ""), HasSubstr("links[0].a_height_m: it is missing"));
    EXPECT_THAT(with("\"a_height_m\": 40", "\"a_height_m\": 40, \"a_height_m\": 50"), HasSubstr("occurs twice"));
    EXPECT_THAT(with("\"a_power_dbm\"", "\"a_pwr\""), HasSubstr("links[0].a_pwr: this key is unknown"));
    EXPECT_THAT(with("\"b_station\": \"itu\"", "\"b_station\": \"salto\""), HasSubstr("refers to \"salto\""));
    EXPECT_THAT(with("\"id\": \"itu\"", "\"id\": \"amparo\""), HasSubstr("not a unique id"));
}

TEST(ProjectFile, DamageGivesAProjectOrAnErrorAndNeverACrash)
{
    const std::string good = projectToJson(loadExample("campinas-links"), "x");
    Draw draw(6);
    int refused = 0;
    for (int i = 0; i < 400; ++i) {
        std::string damaged = good;
        damaged.replace(draw.below(good.size()), draw.below(4),
                        std::array{"", "[]", "{}", "null", "-", "\"", "1e400", "\xFF"}.at(draw.below(8)));
        refused += errorOf([&] { projectFromJson(damaged, "x"); }) == "no error" ? 0 : 1;
    }
    EXPECT_GT(refused, 200);
}

TEST(ProjectFile, KeepsTerrainBesideItWhenTheFolderMoves)
{
    const Scratch scratch;
    Project project;
    project.change<TerrainSettings>({},
                                    [&](TerrainSettings& terrain) { terrain.sources = {{scratch.path("job/tiles")}}; });
    const std::string moved = scratch.write("copy/p.visada", projectToJson(project, scratch.path("job/p.visada")));
    EXPECT_EQ(loadProject(moved).terrain().sources.at(0).path, scratch.path("copy/tiles"));
    EXPECT_THAT(errorOf([&] { saveProject(project, scratch.path("absent/p.visada")); }),
                HasSubstr("cannot be written"));
}

TEST(ProjectFile, TheSchemaIsCurrentAndAcceptsWhatIsSaved)
{
    const std::string schema = sourcePath("resources/project.schema.json");
    EXPECT_TRUE(readFile(schema) == projectJsonSchema())
        << "run: build/bin/visada-cli schema > resources/project.schema.json";
    const Scratch scratch;
    const auto validate = [&](const std::string& path) {
        return runProgram("/usr/bin/python3", {"-m", "jsonschema", "-i", path, schema});
    };
    for (const std::string& path :
         {sourcePath("resources/catalogue.visada"), sourcePath("resources/examples/curitiba.visada"),
          scratch.write("a", projectToJson(scrambled(1), "a"))}) {
        EXPECT_EQ(validate(path).status, 0) << path;
    }
    EXPECT_EQ(
        validate(
            scratch.write(
                "b",
                R"({"format": "visada", "version": 1, "stations": [{"id": "a", "name": "A", "lat_deg": 95, "lon_deg": 0}]})"))
            .status,
        1);
}

TEST(Edits, DeletingAStationTakesItsLinksButEquipmentInUseStays)
{
    Project project = loadExample("curitiba");
    EXPECT_THAT(errorOf([&] { removeItems(project, {{Kind::Radio, project.all<Link>().front()->radio}}); }),
                HasSubstr("cannot be deleted"));
    removeItems(project, {{Kind::Station, "slp04"}});
    EXPECT_EQ(project.items(Kind::Link).size(), 9U);
    EXPECT_TRUE(project.items(Kind::Route).empty());
    EXPECT_TRUE(differences(project, projectFromJson(projectToJson(project, "x"), "x")).empty());
}

TEST(Edits, ReadWhatPeopleType)
{
    const Project project = loadExample("curitiba");
    const Schema& link = schemaOf(Kind::Link);
    EXPECT_EQ(parseValue(project, schemaOf(Kind::Channel).field("low_mhz"), "7,5 GHz").number(), 7500);
    EXPECT_EQ(parseValue(project, schemaOf(Kind::Criteria).field("minimum_k"), "2/3").number(), 2.0 / 3);
    EXPECT_EQ(parseValue(project, link.field("polarization"), " horizontal").text(), "H");
    EXPECT_EQ(parseValue(project, link.field("b_station"), "m02 merces").text(), "m02");
    EXPECT_TRUE(parseValue(project, link.field("adaptive"), "Sim").flag());
    Project changed = project;
    EXPECT_EQ(
        errorOf([&] { setField(changed, {Kind::Station, "m02"}, schemaOf(Kind::Station).field("tower_m"), {-5.0}); }),
        "Station \"M02 Mercês\", Tower height: -5 is out of range; it must be from 0 to 1000 m.");
}

TEST(Pasting, LoadsAllButTheBadRowAndNamesIt)
{
    std::string text = "Longitude\tNome\tLATITUDE (°)\r\n";
    for (int i = 1; i <= 200; ++i) {
        text += "-46,63\tSite " + std::to_string(i) + (i == 77 ? "\tabc\r\n" : "\t23°33'S\r\n");
    }
    Project project;
    const std::vector<Text> faults = pasteStations(project, text);
    ASSERT_EQ(project.items(Kind::Station).size(), 199U);
    EXPECT_EQ(project.all<Station>().back()->place(), (Place{-23.55, -46.63}));
    ASSERT_EQ(faults.size(), 1U);
    EXPECT_THAT(faults.front().str(), testing::AllOf(HasSubstr("row 78"), HasSubstr("\"abc\" is not a latitude")));
}

TEST(Pasting, FillsTheSelectedRowsAndNeverInventsAPlace)
{
    Project project = loadExample("campinas-links");
    pasteStations(project, "-23,55; -46,63", {"itu", "amparo"}, 1);
    EXPECT_EQ(project.find<Station>("amparo")->place(), (Place{-23.55, -46.63}));
    EXPECT_EQ(project.find<Station>("itu")->name, "Itu");
    EXPECT_THAT(pasteStations(project, "Nowhere").at(0).str(), HasSubstr("Latitude: it is missing"));
}

TEST(Library, SpeaksPortugueseAndChangesNoNumber)
{
    const QRegularExpression english(
        R"re("(name|title|notes|source|standard)": "[^"]*\b(the|and|of|on|into|at|cell|receiver|channel|Femtocell|Coax|cover)\b)re");
    const auto check = [&](const std::function<Project()>& load) {
        const Project original = load();
        setCurrentLanguage(Language::Portuguese);
        const Project translated = load();
        setCurrentLanguage(Language::English);
        EXPECT_EQ(english.match(QString::fromStdString(projectToJson(translated, "x"))).captured().toStdString(), "");
        for (const Difference& difference : differences(original, translated)) {
            EXPECT_THAT(difference.field->type, testing::AnyOf(FieldType::Text, FieldType::Table));
        }
    };
    check(newProject);
    check([] { return catalogue(); });
    for (const std::string& name : exampleNames()) {
        check([&] { return loadExample(name); });
    }
}

} // namespace visada::test
