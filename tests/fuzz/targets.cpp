#include "tests/fuzz/targets.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/coverage/population_table.h"
#include "core/drive/drive_import.h"
#include "core/exchange/basic_plan.h"
#include "core/exchange/calc.h"
#include "core/exchange/paste.h"
#include "core/exchange/profile_csv.h"
#include "core/geo/coordinates.h"
#include "core/learn/exercises.h"
#include "core/patterns/pattern_reading.h"
#include "core/project/distribution.h"
#include "core/project/field_text.h"
#include "core/project/project_file.h"
#include "core/propagation/p1546/curves.h"
#include "core/sites/import_context.h"
#include "core/sites/link_cargo.h"
#include "core/terrain/itu_maps.h"

#include <QTemporaryDir>

#include <fstream>
#include <iostream>

namespace visada::fuzz {
namespace {

void promise(bool kept, const char* what)
{
    if (!kept) {
        std::cerr << "Broken promise: " << what << '\n';
        std::abort();
    }
}

/// Whether the work throws no Error.
bool succeeds(const std::function<void()>& work)
{
    try {
        work();
        return true;
    } catch (const Error&) {
        return false;
    }
}

std::string asFile(const std::string& bytes, const char* name = "input")
{
    static const QTemporaryDir folder;
    std::string path = folder.filePath(name).toStdString();
    std::ofstream(path, std::ios::binary) << bytes;
    return path;
}

void promiseSaveable(const Project& project)
{
    promise(succeeds([&] { projectFromJson(projectToJson(project, "/p"), "/p"); }),
            "what is read can be saved and opened");
}

void fuzzPattern(const std::string& bytes)
{
    const PatternFile file = parsePattern(decodeText(bytes), "input");
    const Antenna antenna = readingOf(file, {file.variants.size() - 1, bytes.size() % 4 == 0}).antenna;
    promise(succeeds([&] { sites::requireValid(Kind::Antenna, antenna); }), "an antenna is within its ranges");
    promise(std::isfinite(antenna.pattern(Frequency::fromMHz(900)).gain({33, -7}).value), "a gain is finite");
}

void fuzzSites(const std::string& bytes)
{
    Progress progress;
    promiseSaveable(importSites({}, parseSiteText(decodeText(bytes), "input", progress), {}, progress).project);
}

void fuzzStream(const std::string& bytes)
{
    Progress progress;
    const std::string path = asFile(bytes);
    const SiteFile file{
        path, "anatel", {SiteSheet::of({}, TextTable::headOf(path, locatesRows), SiteSheet::Origin::Stream)}};
    promiseSaveable(importSites({}, file, {}, progress).project);
}

void fuzzReadings(const std::string& bytes)
{
    Progress progress;
    SiteSheet sheet = parseSiteText(decodeText(bytes), "input", progress).sheets.front();
    sheet.setHolds(Holds::Readings);
    Project project;
    project.add(importDriveTest(sheet, {}, {}, progress).test);
    promiseSaveable(project);
}

/// What is typed or pasted.
void fuzzTyped(const std::string& bytes)
{
    const std::string text = decodeText(bytes);
    Project project;
    int read = 0;
    for (const std::function<void()>& parse : std::initializer_list<std::function<void()>>{
             [&] {
                 const Place place = parsePlace(text);
                 promise(std::abs(place.lat) <= 90 && std::abs(place.lon) <= 180, "a place is on the earth");
             },
             [&] { parseUtmZone(text); }, [&] { Distribution::parse(text, -100, 100).mean(); },
             [&] { parseValue(project, schemaOf(Kind::Link).field("a_power_dbm"), text); },
             [&] {
                 pasteItems(project, Kind::Station, {}, readPasted(text, schemaOf(Kind::Station).fields, {0, 1, 2, 3}));
             }}) {
        read += static_cast<int>(succeeds(parse));
    }
    promiseSaveable(project);
    requirePositive("readings", read);
}

/// The small readers on top of the table reader, and the ITU's maps.
void fuzzTables(const std::string& bytes)
{
    const std::string path = asFile(bytes, "DN1.TXT");
    Notices notices;
    NoticeLog log(notices, {}, {});
    std::vector<Region> regions{{"Campinas", "3509502"}};
    int read = 0;
    for (const std::function<void()>& parse : std::initializer_list<std::function<void()>>{
             [&] { readLandProfileCsv(path); }, [&] { runCalc("p838", path); }, [&] { runCalc("p1546", path); },
             [&] { runCalc("extended-hata", path); }, [&] { p1546::Curves::read(path); },
             [&] { joinPopulations(regions, path, {}, log); },
             [&] { ItuMaps(pathBeside(path, ".")).at(ItuMaps::Quantity::Dn1, {-23, -47}); }}) {
        read += static_cast<int>(succeeds(parse));
    }
    requirePositive("readings", read);
}

void fuzzPlan(const std::string& bytes)
{
    Progress progress;
    Project project;
    addPlanStations(project, readBasicPlan(asFile(bytes), progress).stations);
    promiseSaveable(project);
}

void fuzzLesson(const std::string& bytes)
{
    const Lesson lesson = parseLesson(decodeText(bytes), "input", static_cast<Language>(bytes.size() % 2));
    // The plots repeat the same formulas many times over.
    Lesson brief = lesson;
    std::ranges::for_each(brief.plots, [](Lesson::Plot& plot) { plot.points = 2; });
    Progress progress;
    viewLesson(brief, {}, progress);
    for (std::size_t i = 0; i < lesson.exercises.size(); ++i) {
        mark(drawProblem(lesson, i, 1), "1");
    }
}

std::string radioMobileSeed()
{
    std::string text;
    for (int i = 0; i < 720; ++i) {
        text += i % 360 == 90 ? "0\n" : "-3\n";
    }
    return text;
}

std::vector<std::string> patternSeeds()
{
    const std::string msi = "NAME a\nFREQUENCY 800-900\nGAIN 10 dBd\n"
                            "HORIZONTAL 3\n0 0\n90 3\n270 9\nVERTICAL 4\n0 0\n90 20\n180 9\n270 20\n";
    const std::string nsma = "MODNUM:,a\nLOWFRQ:,7000\nHGHFRQ:,8000\nGUNITS:,DBI/DBR\nMDGAIN:,30\nPATFRE:,7500\n"
                             "PATCUT:,AZ\nPOLARI:,H/H\nNUPOIN:,3\n-180,-50\n0,0\n180,-50\n"
                             "PATCUT:,AZ\nPOLARI:,H/V\nNUPOIN:,2\n0,-30\n90,-55\nENDFIL:,EOF\n";
    return {
        msi,
        nsma,
        "maker\nmodel\n7000-8000 MHz\n30 dBi\n2 deg\nHH 2\n0 0\n180 -50\nHV 2\n0 -30\n180 -55\nELHH 2\n-5 -9\n0 0\n",
        "'a', 10, 1\n0, 1\n180, 0.5\n999\n1, 2\n0,\n0, 1\n-90, 0\n",
        "x\nvoltage\n-180 0.5 0\n0 1 0\n180 0.5 0\n",
        "10\n0 1\n120 0.5\n240 0.4\n",
        "2 90\n-10 0.1\n0 1\n90 0.1\n",
        "Azimute;Horizontal (dB);Cruzada;Vertical\n0;0;-30;0\n90;-3,5;-35;-20\n270;-9;-35;-20\n",
        radioMobileSeed()};
}

std::vector<std::string> siteSeeds()
{
    Project cargo;
    cargo.put(Antenna{{{"dish", "Dish"}}});
    return {"Nome;Latitude (S);Longitude;Altura (ft);Cota\n\"A \"\"1\"\"\";22,9;47°03'46\"O;100;700\n",
            "SAD69 fuso 23S\nsite,E,N,datum,zona\nA,288456,7464123,SAD69,23K\n",
            "name,lat,lat min,lat seg,N/S,lon,E/W\nA,22,54,56,S,47,W\n",
            "enlace,site A,lat A,lon A,site B,lat B,lon B,freq "
            "(GHz),ganho,altura,a_antenna,visada_data\nL,A,-23,-47,B,-23.1,-47,7.5,35,30,Dish," +
                sites::packCargo(cargo) + '\n',
            "<kml><Folder><Placemark><name>A</name><ExtendedData><Data "
            "name='tower_m'><value>30</value></Data></ExtendedData>"
            "<Point><coordinates>-47,-23,0</coordinates></Point></"
            "Placemark><Placemark><LineString><coordinates>-47,-23 -47,-23.1"
            "</coordinates></LineString></Placemark></Folder></kml>",
            "<gpx><wpt lat='-23' lon='-47'><name>A</name></wpt><trk/></gpx>",
            "$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47\n",
            "A\n40 48 8.0\n74 14 47.0\n98.5 meters\n"};
}

std::vector<std::string> lessonSeeds()
{
    std::vector<std::string> seeds;
    std::ranges::transform(builtInLessons(), std::back_inserter(seeds), readTextFile);
    return seeds;
}

} // namespace

const std::vector<Target>& targets()
{
    const std::string licence =
        "NomeEntidade|NumEstacao|DesignacaoEmissao|FreqTxMHz|FreqRxMHz|Azimute|CodTipoClasseEstacao|GanhoAntena|"
        "AnguloMeiaPotenciaAntena|Polarizacao|AlturaAntena|PotenciaTransmissorWatts|Latitude|Longitude\n";
    static const std::vector<Target> all{
        {"pattern", fuzzPattern, patternSeeds()},
        {"sites", fuzzSites, siteSeeds()},
        {"licences",
         fuzzStream,
         {licence +
              "X|1|28M0D7W|7000|7200|0|FX|38|2|V|30|1|-23|-47\nX|2|28M0D7W|7200|7000|180|FX|38|2|V|30|1|-22.9|-47\n",
          "Nome Entidade;Número da Estação;Direção de Comunicação;Frequência (MHz);Azimute (graus);Latitude "
          "(graus);Longitude (graus)\n"
          "X;1;Recepção;7200;0;-23;-47\nX;1;Transmissão;7000;0;-23;-47\n"}},
        {"readings",
         fuzzReadings,
         {"lat;lon;RSRP (dBm)\n-23;-47;-80,5\n-23,1;-47;-90 dBm\n", "X,Y,campo,fuso\n288456,7464123,60,23S\n"}},
        {"typed",
         fuzzTyped,
         {"22°54'56\"S 47°03'46\"W", "-23,55; -46,63", "22S545594 47O034600", "23K", "2 W", "uniform(1; 5)",
          "list(1; 2:3)", "A\t-23\t-47\t700\n"}},
        {"tables",
         fuzzTables,
         {"distance_km,height_m,coverage_code,zone\n0,700,2,4\n1,720,3,1\n",
          "frequency_ghz;rain_rate_mmh;tilt_deg;elevation_deg\n18;80;0;0\n",
          "frequency_mhz,distance_km,effective_height_m,rx_height_m,time_percent,path,h1_m,field_dbuvm\n600,10,150,10,"
          "50,land,150,70\n",
          "codigo,populacao\n3509502,1139047\n"}},
        {"plan",
         fuzzPlan,
         {"<plano_basico><row id='1' Canal='20' Servico='GTVD' Classe='A' Latitude='-23' Longitude='-47' ERP='8' "
          "Altura='150' "
          "Limitacoes='10 a 20 (1 kW)' PadraoAntena_dBd='1|0|2|0' dic='1' Status='TV-C4'/></plano_basico>",
          "Canal;Servico;Latitude;Longitude;ERP;Altura\n250;FM;-23;-47;1,5;60\n"}},
        {"project",
         [](const std::string& bytes) { promiseSaveable(projectFromJson(decodeText(bytes), "/p")); },
         {readFile(":/resources/examples/campinas-coverage.visada"),
          readFile(":/resources/examples/campinas-links.visada"), readFile(":/resources/examples/campinas-tv.visada")}},
        {"lesson", fuzzLesson, lessonSeeds()}};
    return all;
}

} // namespace visada::fuzz
