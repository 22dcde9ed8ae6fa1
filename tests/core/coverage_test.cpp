#include "core/coverage/figures.h"
#include "core/coverage/new_layers.h"
#include "core/coverage/probe.h"
#include "core/coverage/study.h"
#include "core/exchange/layer_files.h"
#include "core/project/edits.h"
#include "core/propagation/line_of_sight.h"
#include "core/terrain/raster_terrain.h"
#include "tests/support/bench.h"
#include "tests/support/results.h"

#include <ogrsf_frmts.h>

#include <numeric>

namespace visada::test {
namespace {

constexpr Place campinasSite{-22.9155, -47.0629};

/// A project with one layer and, unless told otherwise, free space over a plateau.
struct Area {
    explicit Area(std::shared_ptr<const Terrain> terrain = std::make_shared<FunctionTerrain>([](Place) {
                      return 500.0;
                  }))
        : cache(std::move(terrain)), layer(addLayer(project, Shows::Field, {}))
    {
        set([](Coverage& c) { c.model = "free-space"; });
    }

    Id transmitter(Place place, double radiusKm, const std::function<void(Transmitter&)>& change = [](Transmitter&) {})
    {
        Id id = addTransmitter(project, addStation(project, place));
        project.change<Transmitter>(id, [&](Transmitter& t) {
            t.radiusKm = radiusKm;
            change(t);
        });
        return id;
    }
    void set(const std::function<void(Coverage&)>& change) { project.change<Coverage>(layer, change); }
    void setLand(const std::function<void(Land&)>& change) { project.change<Land>({}, change); }
    std::shared_ptr<const Layer> study(Detail detail = Detail::Full)
    {
        return studyLayer(project, layer, cache, detail, progress);
    }

    Project project;
    LossCache cache;
    Progress progress;
    Id layer;
};

std::shared_ptr<const Terrain> terrainIn(const std::vector<std::string>& paths)
{
    return std::make_shared<RasterTerrain>(RasterTerrain::Options{paths});
}

Place away(Place from, double azimuthDeg, double km)
{
    return destination(from, azimuthDeg, Distance::fromKm(km));
}

double valueNear(const Layer& layer, Place place)
{
    return layer.values.at(layer.grid.indexOf(place).value_or(SIZE_MAX));
}

std::string box(const char* properties, double west, double south, double east, double north)
{
    return Text::format(R"({"type":"Feature","properties":{%1},"geometry":{"type":"Polygon","coordinates":)"
                        "[[[%2,%3],[%4,%3],[%4,%5],[%2,%5],[%2,%3]]]}}",
                        properties, west, south, east, north)
        .str(Language::English);
}

std::string features(const std::string& list)
{
    return R"({"type":"FeatureCollection","features":[)" + list + "]}";
}

} // namespace

TEST(CoverageMap, FreeSpaceIsTheClosedFormAtEveryCellAnywhereOnEarth)
{
    for (const Place site : {campinasSite, Place{0.01, 179.99}, Place{-0.02, -0.01}, Place{69.6, 18.9}}) {
        Area area;
        area.transmitter(site, 12);
        const auto layer = area.study();
        Draw draw(4);
        for (int i = 0; i < 300; ++i) {
            const int column = static_cast<int>(draw(0, layer->grid.columns));
            const int row = static_cast<int>(draw(0, layer->grid.rows));
            const double km = geodesic(site, layer->grid.placeAt(column, row)).length.km();
            const float value = layer->values[layer->grid.index(column, row)];
            if (km > 12.001) {
                EXPECT_TRUE(std::isnan(value));
            } else if (km > 1 && km < 11.999) {
                // ITU-R P.1546-6 eq. (2) for 1 kW ERP, before its constant is rounded to 106.9.
                EXPECT_NEAR(value, 106.92 - 20 * std::log10(km), 0.02) << km;
            }
        }
        EXPECT_NEAR(figureIn(layer->result, "summary", "computed_km2"), pi * 144, 0.5);
        EXPECT_THAT(said(layer->result.notices), testing::HasSubstr("100 % of the map's rim is still covered"));
    }
}

TEST(CoverageMap, AgreesWithSinglePathsToCellCentresOnAnyNumberOfThreads)
{
    REQUIRE_SHARED_DATA();
    Area area(terrainIn({sharedPath("data/terrain/srtm3")}));
    area.transmitter(campinasSite, 50);
    for (const char* model : {"p526", "p1812", "p1546", "itm"}) {
        area.set([&](Coverage& c) { c.model = model; });
        const auto layer = area.study();
        std::vector<double> errors;
        for (Draw draw(11); errors.size() < 600;) {
            const Place place = layer->grid.placeAt(static_cast<int>(draw(0, layer->grid.columns)),
                                                    static_cast<int>(draw(0, layer->grid.rows)));
            if (const double value = valueNear(*layer, place); !std::isnan(value)) {
                errors.push_back(
                    std::abs(value - figureIn(probe(*layer, area.cache.terrain(), place), "path", "field_dbuvm")));
            }
        }
        std::ranges::sort(errors);
        RecordProperty(model, std::to_string(errors[300]) + ' ' + std::to_string(errors[570]));
        EXPECT_LE(errors[300], 0.5) << model;
        EXPECT_LE(errors[570], 3) << model;

        setThreadCount(5);
        const LossMap& map = *layer->sources.front().loss;
        const LossMap again = computeLoss(map.request, area.cache.terrain(), area.project.land(), area.progress);
        setThreadCount(0);
        EXPECT_TRUE(std::ranges::equal(std::as_bytes(std::span(map.lossDb)), std::as_bytes(std::span(again.lossDb))))
            << model;
    }
}

TEST(CoverageMap, AGapAndWhatLiesBehindItAreNotComputed)
{
    const Scratch scratch;
    scratch.write("S23W048.hgt", hgtBytes({-23, -48}, [](Place) { return 600.0; }));
    scratch.write("S24W047.hgt", hgtBytes({-24, -47}, [](Place) { return 600.0; }));
    Area area(terrainIn({scratch.path()}));
    area.transmitter({-22.95, -47.02}, 20);
    const auto layer = area.study();
    EXPECT_EQ(layer->valueAt({-22.9, -46.95}).str(), "not computed");
    EXPECT_EQ(layer->valueAt({-23.02, -46.9}).str(), "not computed"); // It has terrain, but its path has none.
    EXPECT_GT(valueNear(*layer, {-22.9, -47.1}), 80);
    EXPECT_THAT(said(layer->result.notices), testing::HasSubstr("missing in tile S23W047, S24W048"));
    EXPECT_GT(figureIn(layer->result, "summary", "not_computed_km2"), 600);

    area.transmitter({-22.5, -46.5}, 5);
    EXPECT_THAT(errorOf([&] { area.study(); }),
                testing::HasSubstr("Transmitter \"Station 2\": Terrain is missing in tile S23W047"));
}

TEST(CoverageMap, LineOfSightEndsAtTheRadioHorizon)
{
    Area area;
    area.transmitter(campinasSite, 50);
    area.set([](Coverage& c) { c.shows = Shows::LineOfSight; });
    const double twiceRadiusKm = 2 * 6371 * 157.0 / (157 - 45);
    const double horizonKm = std::sqrt(twiceRadiusKm * 0.060) + std::sqrt(twiceRadiusKm * 0.010);
    EXPECT_NEAR(figureIn(area.study()->result, "summary", "covered_km2"), pi * square(horizonKm), 15);
}

TEST(CoverageMap, OnlyWhatChangesPropagationRecomputesIt)
{
    Area area;
    const Id id = area.transmitter(campinasSite, 20);
    const Place east = away(campinasSite, 90, 10);
    EXPECT_TRUE(area.study(Detail::Quick)->preview);
    const double before = valueNear(*area.study(), east);
    const int runs = area.cache.runs();
    area.project.change<Transmitter>(id, [](Transmitter& t) { t.erpKw = 10; });
    EXPECT_FALSE(area.study(Detail::Quick)->preview);
    EXPECT_NEAR(valueNear(*area.study(), east), before + 10, 1e-4);
    area.set([](Coverage& c) {
        c.shows = Shows::Power;
        c.rxGainDbi = 7;
    });
    EXPECT_NEAR(valueNear(*area.study(), east),
                72.15 + 7 - freeSpaceLoss(Frequency::fromMHz(473), Distance::fromKm(10)).value, 0.05);
    EXPECT_EQ(area.cache.runs(), runs);

    const Row inputs = layerInputs(area.project, area.layer);
    area.set([](Coverage& c) {
        c.colours = {{3, "#102030"}};
        c.opacityPercent = 5;
    });
    EXPECT_EQ(layerInputs(area.project, area.layer), inputs);
    area.project.change<Transmitter>(id, [](Transmitter& t) { t.heightM = 61; });
    area.study();
    EXPECT_EQ(area.cache.runs(), runs + 1);
}

TEST(CoverageMap, TiltsFollowTheirConventions)
{
    Antenna antenna;
    antenna.shape = AntennaShape::Omni;
    antenna.horizontalCut = {{0, 0}, {180, 6}};
    antenna.verticalCut = {{-90, 45}, {0, 0}, {90, 45}};
    Source source{{}, antenna.pattern(Frequency::fromMHz(473))};
    source.transmitter.azimuthDeg = 90;
    source.transmitter.mechanicalTiltDeg = 10;
    EXPECT_NEAR(source.relativeGain({90, -10}).value, 0, 1e-9);
    EXPECT_NEAR(source.relativeGain({270, 10}).value, -6, 1e-9);
    source.transmitter.electricalTiltDeg = std::exchange(source.transmitter.mechanicalTiltDeg, 0);
    EXPECT_NEAR(source.relativeGain({90, -10}).value, 0, 1e-9);
    EXPECT_NEAR(source.relativeGain({270, -10}).value, -6, 1e-9);

    Area area;
    const Id id = area.transmitter(campinasSite, 6, [](Transmitter& t) { t.heightM = 510; });
    const auto bare = area.study();
    area.project.change<Transmitter>(id, [&](Transmitter& t) {
        t.antenna = "mine";
        t.azimuthDeg = 90;
    });
    antenna.id = "mine";
    area.project.put(antenna);
    const auto shaped = area.study();
    for (const auto& [azimuth, around] : {std::pair{90.0, 0.0}, {0.0, 3.0}, {270.0, 6.0}}) {
        const Place place = away(campinasSite, azimuth, 5);
        EXPECT_NEAR(valueNear(*bare, place) - valueNear(*shaped, place), around + toDegrees(std::atan(0.1)) / 2, 0.07);
    }
}

TEST(CoverageMap, CombinesTransmittersAsTheClosedFormsDo)
{
    Area area;
    area.transmitter(campinasSite, 12);
    area.transmitter(away(campinasSite, 90, 20), 12, [](Transmitter& t) { t.erpKw = 4; });
    area.transmitter(away(campinasSite, 0, 60), 1, [](Transmitter& t) { t.frequencyMHz = 479; });
    const auto shown = [&](Shows shows, double km) {
        area.set([&](Coverage& c) { c.shows = shows; });
        return valueNear(*area.study(), away(campinasSite, 90, km));
    };
    EXPECT_EQ(shown(Shows::BestServer, 5), 1);
    EXPECT_EQ(shown(Shows::BestServer, 9), 2);
    EXPECT_EQ(shown(Shows::Overlap, 5), 1);
    EXPECT_EQ(shown(Shows::Overlap, 9), 2);
    // The interferer counts beyond its own radius, and the next channel not at all.
    EXPECT_NEAR(shown(Shows::CarrierToInterference, 4), 20 * std::log10(16.0 / 4) - 6.02, 0.15);
    const auto layer = area.study();
    EXPECT_NEAR(figureIn(probe(*layer, area.cache.terrain(), away(campinasSite, 90, 4)), "place", "path_c_to_i_db"),
                6.02, 0.01);
    EXPECT_EQ(layer->valueAt(away(campinasSite, 0, 60.5)).str(), "no interferer");
}

TEST(CoverageMap, ADifferenceSubtractsAndGoesWithItsLayers)
{
    Area area;
    area.transmitter(campinasSite, 8);
    const auto freeSpace = area.study();
    const Id first = std::exchange(area.layer, addComparison(area.project, area.layer, "hata"));
    const auto difference = area.study();
    const Place place = away(campinasSite, 10, 6);
    EXPECT_NEAR(valueNear(*difference, place),
                valueNear(*freeSpace, place) - valueNear(*difference->operands.back(), place), 1e-4);
    EXPECT_GT(valueNear(*difference, place), 0);
    EXPECT_THAT(difference->method().str(), testing::HasSubstr("(Urban or forest)"));
    area.set([&](Coverage& c) { c.second = area.layer; });
    EXPECT_THAT(errorOf([&] { area.study(); }), testing::HasSubstr("A difference needs two layers"));
    removeItems(area.project, {{Kind::Coverage, first}});
    EXPECT_EQ(area.project.items(Kind::Coverage).size(), 1U);
}

TEST(CoverageMap, ADifferenceOfRatiosHasNoGapWhereNothingInterferes)
{
    Area area;
    area.transmitter(campinasSite, 3);
    area.set([](Coverage& c) { c.shows = Shows::CarrierToInterference; });
    area.layer = addComparison(area.project, area.layer, "hata");
    const auto difference = area.study();
    EXPECT_EQ(figureIn(difference->result, "summary", "not_computed_km2"), 0);
    EXPECT_EQ(difference->valueAt(away(campinasSite, 0, 2)).str(), "no interferer");
}

TEST(CoverageMap, RefusesWhatIsBeyondItsLimitsBeforeAnyWork)
{
    Area area;
    area.transmitter(campinasSite, 5);
    const Id large = area.transmitter(campinasSite, 400);
    EXPECT_THAT(errorOf([&] { area.study(Detail::Quick); }), testing::HasSubstr("the limit is 40 million"));
    removeItems(area.project, {{Kind::Transmitter, large}});
    area.progress.cancel();
    EXPECT_THROW(area.study(), Cancelled);
    EXPECT_EQ(area.cache.runs(), 0);
}

TEST(CoverageMap, ReadsClutterAndFindsTheSea)
{
    const Scratch scratch;
    writeGeoTiff(scratch.path("cover.tif"), {-22.8, -47.2}, 0.001, 250, [](Place p) {
        if (p.lat < -22.95) {
            return 77.0;
        }
        return p.lon > -47.04 ? 10.0 : 80.0;
    });
    Area area(std::make_shared<FunctionTerrain>([](Place p) { return p.lon < -47.1 ? 0.0 : 40.0; }));
    area.transmitter(campinasSite, 8);
    area.set([](Coverage& c) { c.model = "p1812"; });
    const Place forest = away(campinasSite, 90, 6);
    const double bare = valueNear(*area.study(), forest);
    area.setLand([&](Land& land) { land.coverFiles = {{scratch.path("cover.tif")}}; });
    const auto layer = area.study();
    const GroundGrid& ground = layer->sources.front().loss->ground;
    EXPECT_EQ(ground.topAt(forest).clutterM, 15);
    EXPECT_EQ(ground.topAt(forest).zone, Zone::Coastal);
    EXPECT_EQ(ground.topAt(away(campinasSite, 270, 6)).zone, Zone::Sea);
    EXPECT_EQ(ground.topAt(campinasSite).zone, Zone::Coastal); // A lake, at 40 m.
    EXPECT_LT(valueNear(*layer, forest), bare - 6);
    EXPECT_THAT(said(layer->result.notices), testing::HasSubstr("class 77, which the table of heights lacks"));
    area.setLand([](Land& land) { land.classes.front().heightM = 0; });
    EXPECT_NEAR(valueNear(*area.study(), forest), bare, 0.1);
    area.setLand([&](Land& land) { land.coverFiles = {{scratch.write("bad.tif", "II*")}}; });
    EXPECT_THAT(errorOf([&] { area.study(); }), testing::HasSubstr("bad.tif: cannot be read"));
}

TEST(CoveragePeople, ComeFromPolygonsTablesAndRasters)
{
    const Scratch scratch;
    Area area;
    area.transmitter({0, 0}, 15);
    area.set([](Coverage& c) { c.thresholdDbuVm = 86.92; }); // Reached at 10 km.
    const std::string regions =
        scratch.write("regions.geojson", features(box(R"("id":"1","name":"East")", 0, -1, 1, 1) + ',' +
                                                  box(R"("id":"2","name":"Town")", -0.03, 0, -0.02, 0.01) + ',' +
                                                  box(R"("id":"3","name":"Block")", -0.0502, 0.0001, -0.0501, 0.0002)));
    const std::string table = scratch.write("people.csv", "Código;População\n1;2461800\r\n2,0;5000\n3;70\n");
    area.setLand([&](Land& land) { land.populationFiles = {{table}, {regions}}; });
    const Result result = area.study()->result;
    const std::vector<std::vector<Figure>>& rows = result.table("regions")->rows;
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_NEAR(rows[0][2].value, 24'618, 2); // Two squares of 1° at the equator, so 100 people to a km².
    EXPECT_NEAR(rows[0][7].value, 100 * pi * 100 / 2, 120);
    EXPECT_NEAR(rows[1][7].value, 5000, 1e-6);
    EXPECT_NEAR(rows[2][7].value, 70, 1e-6);
    EXPECT_THAT(said(result.notices), testing::HasSubstr("has no population figure"));

    for (const double step : {0.01, 0.0005}) {
        writeGeoTiff(scratch.path("people.tif"), {0.2, -0.2}, step, static_cast<int>(0.4 / step),
                     [&](Place) { return 100 * 12'309 * square(step); });
        area.setLand([&](Land& land) { land.populationFiles = {{scratch.path("people.tif")}}; });
        EXPECT_NEAR(figureIn(area.study()->result, "summary", "covered_population"), 100 * pi * 100, 60) << step;
    }
    area.setLand(
        [&](Land& land) { land.populationFiles = {{regions}, {scratch.write("bad.csv", "id,pop\n2,5.001\n")}}; });
    EXPECT_THAT(errorOf([&] { area.study(); }), testing::HasSubstr("\"5.001\" is not a number of people"));
}

TEST(CoveragePeople, ATableOfTractsServesTractsAndAddsUpForTheirTown)
{
    const Scratch scratch;
    Area area;
    area.transmitter({0, 0}, 5);
    const std::string table = scratch.write("tracts.csv", "CD_SETOR;CD_MUN;v0001\n71;7;100\n72;7;200\n73;7;400\n");
    const auto resultOn = [&](const std::string& polygons) {
        area.setLand([&](Land& land) {
            land.populationFiles = {{scratch.write("regions.geojson", features(polygons))}, {table}};
        });
        return area.study()->result;
    };
    const std::string town = box(R"("id":"7")", 0, 0, 0.01, 0.01);
    const Result whole = resultOn(town);
    EXPECT_NEAR(figureIn(whole, "summary", "covered_population"), 700, 1e-3);
    EXPECT_THAT(said(whole.notices), testing::HasSubstr("share a code, such as 7,"));
    // The column of the tracts has more of these codes, although that of the town has more rows with one.
    const Result parts = resultOn(town + ',' + box(R"("id":"71")", -0.02, 0, -0.01, 0.01) + ',' +
                                  box(R"("id":"72")", -0.02, -0.02, -0.01, -0.01));
    EXPECT_NEAR(figureIn(parts, "summary", "covered_population"), 300, 1e-3);
}

TEST(CoveragePeople, AreCountedOnceWherePolygonsOverlap)
{
    const Scratch scratch;
    Area area;
    area.transmitter({0, 0}, 5);
    // Squares of 24 by 24 cells and of 2 by 2, and half of the first, all with 10 people to a cell.
    const std::string town = box(R"("id":"1","pop":5760)", 0.0004, 0.0004, 0.0204, 0.0204);
    const std::string block = box(R"("id":"2","pop":40)", 0.0004, 0.0004, 0.0021, 0.0021);
    const std::string half = box(R"("id":"3","pop":2880)", 0.0004, 0.0004, 0.0104, 0.0204);
    for (const std::string& polygons : {(half + ',').append(town), (town + ',').append(block)}) {
        area.setLand(
            [&](Land& land) { land.populationFiles = {{scratch.write("regions.geojson", features(polygons))}}; });
        const auto layer = area.study();
        EXPECT_NEAR(figureIn(layer->result, "summary", "covered_population"), 5760, 0.1);
        Notices notices;
        NoticeLog log(notices, "land", {});
        const std::vector<float> people =
            peoplePerCell(layer->grid, readCensus(area.project.land(), layer->grid, log, area.progress));
        EXPECT_NEAR(std::accumulate(people.begin(), people.end(), 0.0), 5760, 0.1);
    }
}

TEST(CoveragePeople, CountsAllOfCampinasAndRepairsInvalidPolygons)
{
    REQUIRE_SHARED_DATA();
    Area area;
    area.setLand([](Land& land) {
        land.populationFiles = {{sharedPath("data/population/geojs-35-mun.json")},
                                {sharedPath("data/population/municipios_sp_pr.csv")}};
    });
    area.transmitter(campinasSite, 40);
    const Result result = area.study()->result;
    const std::vector<Figure>& first = result.table("regions")->rows.front();
    EXPECT_EQ(first[0].words.str(), "Campinas");
    EXPECT_NEAR(first[2].value, 795, 8); // IBGE's area.
    EXPECT_NEAR(first[7].value, 1'139'047, 0.01);

    area.project.change<Station>(area.project.items(Kind::Station).front()->id,
                                 [](Station& s) { s.moveTo({-23.7, -45.7}); });
    area.project.change<Transmitter>(area.project.items(Kind::Transmitter).front()->id,
                                     [](Transmitter& t) { t.radiusKm = 70; });
    EXPECT_THAT(said(area.study()->result.notices, Severity::Note),
                testing::HasSubstr("Invalid polygons were repaired"));
}

TEST(CoverageFiles, HoldTheValuesAndContoursWhereGdalFindsThem)
{
    const Scratch scratch;
    Area area;
    area.transmitter(campinasSite, 12);
    area.set([](Coverage& c) { c.contours = {{86.92}, {60}}; });
    const auto layer = area.study();
    EXPECT_THAT(said(layer->result.notices), testing::HasSubstr("contour of 60 dBµV/m is not reached"));
    setCurrentLanguage(Language::Portuguese);
    writeGeoTiff(*layer, scratch.path("a.tif"));
    writeContours(*layer, scratch.path("a.gpkg"));
    writeContours(*layer, scratch.path("a.geojson"));
    writeKmz(*layer, layer->settings, scratch.path("a.kmz"));
    setCurrentLanguage(Language::English);

    const Place centre = layer->grid.placeAt(40, 130);
    EXPECT_NEAR(terrainIn({scratch.path("a.tif")})->at(centre).metres, valueNear(*layer, centre), 1e-4);
    for (const std::string& path :
         {scratch.path("a.gpkg"), scratch.path("a.geojson"), "/vsizip/{" + scratch.path("a.kmz") + "}/doc.kml"}) {
        const GDALDatasetUniquePtr file(GDALDataset::Open(path.c_str(), GDAL_OF_VECTOR));
        ASSERT_TRUE(file) << path;
        const OGRFeatureUniquePtr feature(file->GetLayer(file->GetLayerCount() - 1)->GetNextFeature());
        const OGRLineString* line = feature->GetGeometryRef()->toLineString();
        EXPECT_TRUE(line->get_IsClosed()) << path;
        for (int i = 0; i < line->getNumPoints(); i += 37) {
            EXPECT_NEAR(geodesic(campinasSite, {line->getY(i), line->getX(i)}).length.km(), 10, 0.02) << path;
        }
    }
    EXPECT_THAT(errorOf([&] { writeGeoTiff(*layer, scratch.path("none/a.tif")); }), testing::HasSubstr("none/a.tif"));
}

} // namespace visada::test
