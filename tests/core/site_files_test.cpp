#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/exchange/draft.h"
#include "core/exchange/table_files.h"
#include "core/project/edits.h"
#include "core/project/field_text.h"
#include "core/project/library.h"
#include "core/project/open_terrain.h"
#include "core/project/project_file.h"
#include "core/propagation/line_of_sight.h"
#include "core/sites/network_files.h"
#include "core/sites/site_import.h"
#include "core/terrain/gdal_session.h"
#include "tests/support/bench.h"
#include "tests/support/saved_forms.h"

#include <ogrsf_frmts.h>

namespace visada::test::site_files {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

constexpr Place campinas{-22.9155, -47.0629};

Imported importFile(const std::string& path, const ImportOptions& options = {}, const Project& into = {})
{
    Progress progress;
    return importSites(into, readSiteFile(path, progress), options, progress);
}

Imported importText(const std::string& text, const ImportOptions& options = {})
{
    const Scratch scratch;
    return importFile(scratch.write("sites.txt", text), options);
}

const Station& site(const Imported& imported, std::size_t index = 0)
{
    return *imported.project.find<Station>(imported.stations.at(index));
}

double metresFrom(Place place, const std::string& text, const ImportOptions& options = {})
{
    return geodesic(site(importText(text, options)).place(), place).length.metres();
}

/// By PROJ, as x and y.
std::pair<double, double> converted(Place place, int epsg)
{
    OGRSpatialReference from;
    OGRSpatialReference to;
    from.importFromEPSG(4674);
    to.importFromEPSG(epsg);
    from.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    to.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    const std::unique_ptr<OGRCoordinateTransformation> transformation(OGRCreateCoordinateTransformation(&from, &to));
    EXPECT_TRUE(transformation->Transform(1, &place.lon, &place.lat));
    return {place.lon, place.lat};
}

TEST(SiteTables, GiveTheSameSitesHoweverTheyWereSaved)
{
    for (const std::string& saved : savedTables("Estação,Latitude,Longitude,Altura (ft),Cota (m)\nSão "
                                                "João,-22.9155,-47.0629,100,720.5\n007,-0.25,0.5,,\n")) {
        const Imported imported = importText(saved);
        ASSERT_EQ(imported.stations.size(), 2U) << saved;
        EXPECT_EQ(said(imported.notices), "");
        EXPECT_EQ(site(imported).name, "São João");
        EXPECT_EQ(site(imported).place(), campinas);
        EXPECT_EQ(site(imported).towerM, 30.48);
        EXPECT_EQ(site(imported).groundM, 720.5);
        EXPECT_EQ(site(imported, 1).name, "007");
        EXPECT_EQ(site(imported, 1).place(), (Place{-0.25, 0.5}));
    }
}

TEST(SiteTables, TakeCoordinatesInEverySpelling)
{
    for (const char* text :
         {"name;lat;long\nA;22°54'55.8\"S;47°03'46.44\"W\n", "Nome;Lat;Lon\nA;22S545580;47O034644\n",
          "Longitude (W),Site,Latitude (S)\n47.0629,A,22.9155\n", "Nome;Coordenadas\nA;-22.9155, -47.0629\n",
          "id,X,Y\nA,-47.0629,-22.9155\n",
          "Torre;Lat graus;Lat min;Lat seg;N/S;Long graus;Long min;Long seg;E/W\nA;22;54;55,8;S;47;3;46,44;W\n"}) {
        EXPECT_LT(metresFrom(campinas, text), 0.01) << text;
        EXPECT_EQ(site(importText(text)).name, "A") << text;
    }
}

TEST(SiteTables, ThreeNumberedRowsAreNotSplatsLines)
{
    const Imported imported = importText("id;lat;lon\n1;-22,9155;-47,0629\n2;-22,8;-47,2\n3;-22,7;-47,3\n");
    EXPECT_EQ(imported.stations.size(), 3U);
    EXPECT_EQ(site(imported).place(), campinas);
}

TEST(SiteTables, AHeadingsSecondsAreNotTheSouth)
{
    EXPECT_LT(metresFrom({2.82, -60.67}, "Nome;Latitude (G M S);Longitude (G/M/S)\nBoa Vista;2 49 12;-60 40 12\n"),
              0.01);

    Progress progress;
    SiteFile file = parseSiteText("name,Lat (+N/-S),Lon (+E/-W)\nParis,48.85,2.35\n", "t", progress);
    file.sheets.front().assign("lat_deg", "2");
    file.sheets.front().assign("lon_deg", "3");
    EXPECT_EQ(site(importSites({}, file, {}, progress)).place(), (Place{48.85, 2.35}));
}

TEST(SiteTables, TheRowsNumberIsNoNorthing)
{
    const auto [x, y] = converted(campinas, 31983);
    for (const std::string number : {"N°", "Nº", "N.º"}) {
        EXPECT_LT(
            metresFrom(campinas, number + ";Nome;E;N;Fuso\n1;A;" + exactNumber(x) + ';' + exactNumber(y) + ";23\n"),
            0.01)
            << number;
    }
}

TEST(SiteTables, ARowOfTotalsIsNoSite)
{
    const std::string two = "name,lat,lon\nA,-22,-47\nB,-23,-46\n";
    const Imported summed = importText(two + "Total,-45,-93\n");
    EXPECT_EQ(summed.stations.size(), 2U);
    EXPECT_THAT(said(summed.notices), HasSubstr("line 4: it holds totals"));
    EXPECT_EQ(importText(two + "Total,-24,-45\n").stations.size(), 3U);
}

TEST(SiteTables, AgreeWithProjOnUtmAndSad69)
{
    Draw draw(3);
    for (int trial = 0; trial < 20; ++trial) {
        const Place place{draw(-30, -1), draw(-47.9, -42.1)};
        const auto row = [&](int epsg) {
            const auto [x, y] = converted(place, epsg);
            return "A;" + exactNumber(x) + ';' + exactNumber(y);
        };
        EXPECT_LT(metresFrom(place, "Nome;E (m);N (m);Fuso\n" + row(31983) + ";23S\n"), 0.01);
        EXPECT_LT(metresFrom(place, "Nome;UTM X;UTM Y\n" + row(31983) + '\n', {{.zone = "23K"}}), 0.01);
        EXPECT_LT(metresFrom(place, "Datum SAD-69, fuso 23 Sul\nNome;Este;Norte\n" + row(29193) + '\n'), 0.01);
        EXPECT_LT(metresFrom(place, "Nome;Longitude;Latitude;Datum\n" + row(4618) + ";SAD69\n"), 0.01);
        EXPECT_LT(metresFrom(place, "Nome;Longitude;Latitude\n" + row(4618) + '\n', {{Datum::Sad69}}), 0.01);
    }
    EXPECT_LT(metresFrom(fromUtm(288'456, 7'464'123.5, 23, true, Datum::Sirgas2000),
                         "Nome;E;N;Zona\nA;288.456;7.464.123,5;23\n"),
              0.01);
    EXPECT_NEAR(site(importText("name,easting,northing,zone\nA,500000,4000000,31N\n")).lat, 36.1447, 1e-4);
}

TEST(SiteTables, NameWhatIsAmbiguous)
{
    const auto fault = [](const std::string& text) { return errorOf([&] { importText(text); }); };
    EXPECT_THAT(fault("nome,lat,lon\nA,-22,91,-47,06\n"), HasSubstr("line 2: it has 5 cells under 3 headings"));
    EXPECT_THAT(fault("nome;E;N\nA;288456;7464123\n"), HasSubstr("need a zone"));
    EXPECT_THAT(fault("nome;E;N;fuso\nA;288456;4464123;31\n"), HasSubstr("needs its hemisphere"));
    EXPECT_THAT(fault("nome;lat;lon;cota\nA;-22,91;-47,06;1.108\n"), HasSubstr("decimals or thousands"));
    EXPECT_THAT(fault("Córrego Alegre\nnome;lat;lon\nA;-22,91;-47,06\n"), HasSubstr("names a datum other than"));
    EXPECT_THAT(fault("A,-22.91,-47.06\nB,-23.5,-46.6\n"), HasSubstr("no columns are known to hold the latitude"));
    EXPECT_THAT(said(importText("nome;lat;lon\nA;22,91;47,06\n").notices), HasSubstr("lost their signs"));
    EXPECT_THAT(said(importText("nome;lat;;lon;\nA;-22;54;-47;\n").notices), HasSubstr("whole degrees"));
    EXPECT_THAT(said(importText("A;-22,9;-47,1\nnome;lat;lon\nB;-22,8;-47,2\n").notices),
                HasSubstr("up to line 1 lie above the header"));

    Progress progress;
    SiteFile file = parseSiteText("A,-22.91,-47.06\nB,-23.5,-46.6\n", "t", progress);
    file.sheets.front().assign("lat_deg", "2");
    file.sheets.front().assign("lon_deg", "3");
    EXPECT_EQ(site(importSites({}, file, {}, progress)).place(), (Place{-22.91, -47.06}));
}

TEST(SiteTables, ABadRowIsNamedAndTheRestLoad)
{
    for (const char* bad :
         {"S57,abc,-47\n", "S57,-22,\n", "S57,-122.5,-47\n", "\"S57,-22.5,-47\n", "S57,-22,5,-47,5\n"}) {
        std::string text = "name,lat,lon\n";
        for (int i = 1; i <= 200; ++i) {
            text += i == 57 ? bad : "S" + std::to_string(i) + (i == 60 ? ",-22.5,47°03'46\"\n" : ",-22.5,-47.5\n");
        }
        const Imported imported = importText(text);
        EXPECT_EQ(imported.stations.size(), 199U) << bad;
        EXPECT_THAT(said(imported.notices), HasSubstr("line 58")) << bad;
    }
    EXPECT_EQ(site(importText("name,lat,lon\n\"Two\nlines, \"\"quoted\"\"\",-22.5,-47\n")).name,
              "Two\nlines, \"quoted\"");
}

TEST(SiteFiles, GisFormatsAndWorkbooksAreToldByTheirContent)
{
    const Scratch scratch;
    const GdalSession session;
    for (const auto& [driver, name] : {std::pair{"GPKG", "a.gpkg"},
                                       {"ESRI Shapefile", "a.shp"},
                                       {"GeoJSON", "a.geojson"},
                                       {"XLSX", "a.xlsx"},
                                       {"ODS", "a.ods"}}) {
        const bool book = driver[1] != 'P' && std::string_view(driver).size() <= 4;
        OGRSpatialReference utm;
        utm.importFromEPSG(31983);
        {
            const Dataset file(
                GDALCreate(GDALGetDriverByName(driver), scratch.path(name).c_str(), 0, 0, 0, GDT_Unknown, nullptr));
            OGRLayer* layer =
                GDALDataset::FromHandle(file.get())->CreateLayer("a", book ? nullptr : &utm, book ? wkbNone : wkbPoint);
            for (const auto& [field, type] :
                 {std::pair{"Nome", OFTString}, {"Latitude", OFTReal}, {"Longitude", OFTReal}, {"Altura", OFTReal}}) {
                OGRFieldDefn definition(field, type);
                ASSERT_EQ(layer->CreateField(&definition), OGRERR_NONE);
            }
            OGRFeature feature(layer->GetLayerDefn());
            feature.SetField(0, "São João");
            feature.SetField(1, book ? campinas.lat : 1); // The geometry counts.
            feature.SetField(2, book ? campinas.lon : 1);
            feature.SetField(3, 1.108);
            const auto [x, y] = converted(campinas, 31983);
            OGRPoint point(x, y);
            feature.SetGeometry(book ? nullptr : &point);
            ASSERT_EQ(layer->CreateFeature(&feature), OGRERR_NONE);
        }
        const bool alone = std::string_view(name) != "a.shp";
        const Imported imported =
            importFile(alone ? scratch.write("renamed.csv", readFile(scratch.path(name))) : scratch.path(name));
        EXPECT_EQ(site(imported).name, "São João") << name;
        EXPECT_LT(geodesic(site(imported).place(), campinas).length.metres(), 0.01) << name;
        EXPECT_EQ(site(imported).towerM, 1.108) << name;
    }
    writeZip({{"a.shp", readFile(scratch.path("a.shp"))}, {"a.shx", readFile(scratch.path("a.shx"))}},
             scratch.path("bare.zip"));
    EXPECT_THAT(errorOf([&] { importFile(scratch.path("bare.zip")); }), HasSubstr("need a zone"));
    EXPECT_LT(geodesic(site(importFile(scratch.path("bare.zip"), {{.zone = "23S"}})).place(), campinas).length.metres(),
              0.01);
    const std::string shapes = readFile(scratch.path("a.shp"));
    const std::string index = readFile(scratch.path("a.shx"));
    writeZip({{"a.shp", shapes}, {"a.shx", index}, {"b.shp", shapes}, {"b.shx", index}, {"__MACOSX/._a.shp", "x"}},
             scratch.path("two.zip"));
    EXPECT_EQ(importFile(scratch.path("two.zip"), {{.zone = "23S"}}).stations.size(), 2U);
    EXPECT_THAT(
        errorOf([&] { importFile(scratch.write("cut.xlsx", readFile(scratch.path("a.xlsx")).substr(0, 900))); }),
        HasSubstr("damaged"));
}

TEST(SiteFiles, KmlGpxNmeaAndSplatGiveTheirPlaces)
{
    for (const char* text :
         {"<?xml version='1.0' encoding='UTF-8'?>\n<k:kml "
          "xmlns:k='x'><k:Folder><k:name>F</k:name><k:Placemark><k:name><![CDATA[São & João]]></k:name>\n"
          "<k:MultiGeometry><k:Point><k:coordinates> -47.0629, "
          "-22.9155,700\n</k:coordinates></k:Point></k:MultiGeometry></k:Placemark></k:Folder></k:kml>",
          "<gpx><metadata><name>M</name></metadata>\n<wpt lat='-22.9155' lon='-47.0629'><name>São &amp; "
          "João</name></wpt></gpx>",
          "São & João\n-22 54 55.8\n47.0629\n100\n"}) {
        for (const std::string& saved : savedForms(text)) {
            EXPECT_LT(metresFrom(campinas, saved), 0.01) << text;
            EXPECT_EQ(site(importText(saved)).name, "São & João");
        }
    }
    EXPECT_THAT(errorOf([] {
                    importText(
                        "<kml><Placemark><Point><coordinates>-47,06,-22,91</coordinates></Point></Placemark></kml>");
                }),
                HasSubstr("not a latitude"));

    std::string log = "$GPGSV,noise\n";
    for (const char* body :
         {"GPGGA,120000,0000.000,N,00000.000,E,0,00,,,M,,M,,",
          "GPGGA,120001,2254.930,S,04703.774,W,1,08,0.9,700,M,,M,,",
          "GNRMC,120002,A,2254.929,S,04703.773,W,0,0,010125,,", "GPGLL,2254.945,S,04703.790,W,120003,A"}) {
        unsigned sum = 0;
        std::ranges::for_each(std::string_view(body), [&](unsigned char c) { sum ^= c; });
        log += QString("$%1*%2\r\n").arg(body).arg(sum, 2, 16, QChar('0')).toUpper().toStdString();
    }
    log += "$GPGGA,120004,1254.930,S,04703.774,W,1,08,0.9,700,M,,M,,*00\n";
    EXPECT_LT(metresFrom(campinas, log), 0.01);
    EXPECT_EQ(importText(log).stations.size(), 1U);
    EXPECT_THAT(said(importText(log).notices), HasSubstr("line 6: the sentence is damaged"));
}

TEST(SiteFiles, AreRefusedPastTheirLimits)
{
    const auto fault = [](const std::string& text) { return errorOf([&] { importText(text); }); };
    std::string nested = "<kml>";
    for (std::size_t i = 0; i < 100'000; ++i) {
        nested += "<Folder>";
    }
    EXPECT_THAT(fault(nested), HasSubstr("nest more than 100 deep"));
    EXPECT_THAT(fault("<!DOCTYPE kml [<!ENTITY a 'aaaa'>]><kml>&a;</kml>"), HasSubstr("declares XML entities"));
    EXPECT_THAT(fault("<kml>\n<Folder></kml>"), HasSubstr("line 2: an end tag does not match"));
    EXPECT_THAT(fault("<kml>\n\n<name>A & B</name></kml>"), HasSubstr("line 3: a character is out of place"));
    EXPECT_THAT(fault("name,lat,lon\n" + std::string(TextTable::mostRows + 1, '\n')),
                HasSubstr("more than 2000000 rows"));
    EXPECT_THAT(fault("name,lat,lon\n" + std::string(20'000, ',')), HasSubstr("line 2 has more than 16384 cells"));
    EXPECT_THAT(fault(std::string(9 << 20, 'x')), HasSubstr("a line of more than"));
}

TEST(LinkTables, APlannersListGivesLinksThatCompute)
{
    const Imported imported = importText("Enlace;Estação A;Lat A;Long A;Altura A (m);Estação B;Lat B;Long B;Altura B "
                                         "(m);Frequência (GHz);Ganho;Potência (W);Pol\n"
                                         "L1;Sede;-23;-47;60;Morro;-22,91;-47;70;7,5;38;2;H\nL2;Sede;;;60;Vale;-23;-47,"
                                         "1;50;18;40;0,1;V\nL3;Nenhum;;;1;Vale;;;1;18;40;1;V\n");
    ASSERT_EQ(imported.links.size(), 2U);
    EXPECT_EQ(imported.stations.size(), 3U);
    EXPECT_THAT(said(imported.notices),
                AllOf(HasSubstr("line 4: there is no site \"Nenhum\""), HasSubstr("typical ones stand in")));
    Bench bench;
    bench.project = imported.project;
    bench.project.put(Kind::Climate, Bench().project.item({Kind::Climate, {}}));
    const LinkOutcome link = bench.study(imported.links.front());
    ASSERT_TRUE(link.computed) << said(link.notices);
    EXPECT_EQ(link.hop->link.polarization, Polarization::Horizontal);
    EXPECT_EQ(link.hop->link.b.heightM, 70);
    EXPECT_NEAR(link.hop->link.a.powerDbm.value_or(0), 33.01, 0.01);
    EXPECT_EQ(link.hop->directions[0].txGain.value, 38);
    EXPECT_NEAR(link.hop->directions[0].freeSpace().value, 92.448 + 20 * std::log10(7.5 * 9.967), 0.01);
}

TEST(LinkTables, TakeAPowerInMilliwatts)
{
    const Imported imported =
        importText("Lat A;Long A;Lat B;Long B;Frequência (GHz);Potência (mW)\n-23;-47;-22,9;-47;7,5;100\n");
    EXPECT_NEAR(imported.project.all<Link>().at(0)->a.powerDbm.value_or(0), 20, 1e-9);
}

/// Every value of an item, and of all that it refers to, whatever their ids.
std::string described(const Project& project, const ItemRef& ref)
{
    std::string text;
    const std::function<void(const Field&, const Value&)> add = [&](const Field& field, const Value& value) {
        if (field.type == FieldType::Table) {
            for (const Row& row : value.rows()) {
                std::ranges::for_each(field.columns,
                                      [&, c = std::size_t{0}](const Field& column) mutable { add(column, row[c++]); });
            }
        } else if (field.type == FieldType::Reference && !value.text().empty()) {
            text += described(project, {field.target, value.text()});
        } else {
            text += field.key + '=' +
                    (field.isNumeric() && !value.isEmpty() ? formatNumber(value.number(), -14, Language::English)
                                                           : valueText(project, field, value).str()) +
                    '\n';
        }
    };
    for (const Field& field : schemaOf(ref.kind).fields) {
        add(field, field.get(&project.existing(ref)));
    }
    return text;
}

std::multiset<std::string> allDescribed(const Project& project, Kind kind)
{
    std::multiset<std::string> all;
    for (const ItemPtr& item : project.items(kind)) {
        all.insert(described(project, {kind, item->id}));
    }
    return all;
}

TEST(NetworkFiles, ImportAgainUnchangedAndKeepUsersTextAsText)
{
    Project project = loadExample("curitiba");
    const std::vector<ItemPtr> stations = project.items(Kind::Station);
    project.change<Station>(stations[0]->id, [](Station& s) {
        s.name = "=HYPERLINK(\"x\";1)";
        s.address = "'@a, <b>&amp;\nb";
        s.lat += 1e-9 / 3;
    });
    project.change<Station>(stations[1]->id, [](Station& s) {
        s.name = "-1+1";
        s.number = "0042";
        s.stationClass.clear();
    });
    project.change<Station>(stations[2]->id, [](Station& s) { s.name = "-1+1"; });
    project.change<Link>(project.items(Kind::Link)[0]->id, [](Link& link) {
        link.name = "<script>a</script>";
        link.obstacles = {{}};
    });
    project.change<Link>(project.items(Kind::Link)[1]->id, [&](Link& link) {
        link.passiveStation = stations.back()->id;
        link.passiveType = PassiveType::Reflector;
    });
    Draw draw(5);
    project.change<Antenna>(project.all<Link>()[0]->b.antenna, [&](Antenna& antenna) {
        for (int tenth = 0; tenth < 3600; ++tenth) {
            antenna.horizontalCut.push_back({tenth / 10.0, tenth == 0 ? 0 : draw(0, 60)}); // More than one cell holds.
        }
    });
    Progress progress;
    const NetworkOutcome network = studyNetwork(project, Environment(openTerrain(project.terrain(), {})), progress);
    const Scratch scratch;
    setCurrentLanguage(Language::Portuguese);
    for (const char* name : {"n.xlsx", "n.gpkg", "n.kmz", "n.kml", "sites.csv"}) {
        writeNetworkFile(network, scratch.path(name));
    }
    writeNetworkFile(network, scratch.path("links.csv"), CsvTable::Links);
    setCurrentLanguage(Language::English);
    for (const std::string name : {"n.xlsx", "n.gpkg", "n.kmz", "sites.csv", "links.csv"}) {
        const Imported back = importFile(scratch.path(name));
        EXPECT_EQ(said(back.notices), "") << name;
        EXPECT_EQ(allDescribed(back.project, Kind::Station), allDescribed(project, Kind::Station)) << name;
        EXPECT_TRUE(name == "sites.csv" || allDescribed(back.project, Kind::Link) == allDescribed(project, Kind::Link))
            << name;
    }
    EXPECT_TRUE(differences(project, importFile(scratch.path("n.gpkg"), {}, project).project).empty());
    EXPECT_THAT(readFile(scratch.path("sites.csv")), AllOf(HasSubstr("\"'=HYPERLINK"), HasSubstr("\n'-1+1,-25.")));
    EXPECT_THAT(readFile(scratch.path("n.kml")),
                AllOf(Not(HasSubstr("<script")), Not(HasSubstr("<b>")), HasSubstr("ilustrativo")));
}

TEST(NetworkFiles, KmlHoldsTheRayAndTheEllipsoidInThreeDimensions)
{
    Bench bench([](Place) { return 500.0; });
    bench.link(20, 80);
    const Scratch scratch;
    writeNetworkFile(bench.network(), scratch.path("a.kmz"));
    const GdalSession session;
    const Dataset file(GDALOpenEx(scratch.path("a.kmz").c_str(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
    const auto extent = [&](const char* layer) {
        OGREnvelope3D box;
        (*GDALDataset::FromHandle(file.get())->GetLayerByName(layer)->begin())->GetGeometryRef()->getEnvelope(&box);
        return box;
    };
    const double sag = 10'000.0 * 10'000 / (2 * 4.0 / 3 * 6'371'000);
    const double radius = std::sqrt(0.299792458 / 8 * 5000);
    EXPECT_NEAR(extent("Links").MaxZ, 580, 0.01);
    EXPECT_NEAR(extent("Links").MinZ, 580 - sag, 0.02);
    const OGREnvelope3D zone = extent("First Fresnel zones");
    EXPECT_NEAR(zone.MinZ, 580 - sag - radius, 0.2);
    EXPECT_NEAR(geodesic({-22.91, zone.MinX}, {-22.91, zone.MaxX}).length.metres(), 2 * radius, 0.4);
}

} // namespace
} // namespace visada::test::site_files
