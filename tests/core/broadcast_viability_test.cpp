#include "core/broadcast/design.h"
#include "core/broadcast/station_result.h"
#include "core/exchange/basic_plan.h"
#include "tests/support/broadcasts.h"
#include "tests/support/results.h"

namespace visada::test::viability_tests {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::UnorderedElementsAre;
constexpr Kind stations = Kind::BroadcastStation;

std::string reasonsOf(const Viability& study)
{
    return Text::join(study.reasons, "\n").str();
}

std::vector<std::string> namesWhere(const Viability& study, std::optional<Exposure> Neighbour::* direction,
                                    const std::function<bool(const Exposure&)>& holds)
{
    std::vector<std::string> names;
    for (const Neighbour& neighbour : study.neighbours) {
        if (const std::optional<Exposure>& exposure = neighbour.*direction; exposure && holds(*exposure)) {
            names.push_back(neighbour.emission->station.name);
        }
    }
    return names;
}

} // namespace

TEST(Viability, CampinasReachesThePublishedVerdict)
{
    REQUIRE_SHARED_DATA();
    Broadcasts air = Broadcasts::example("campinas-tv");
    ASSERT_EQ(air.project.items(stations).size(), 12U);
    const Viability study = air.viability("campinas-14");
    EXPECT_EQ(study.outcome, Outcome::NotViable);
    for (const auto direction : {&Neighbour::caused, &Neighbour::suffered}) {
        // The published study does not count the 1.7 km by which Campinas reaches into São Paulo's contour.
        EXPECT_THAT(namesWhere(study, direction, &Exposure::overlaps),
                    UnorderedElementsAre("Jundiaí 14", "Itu 14", "Amparo 14", "São Paulo 14"));
        EXPECT_THAT(namesWhere(study, direction, &Exposure::conflicts), testing::Contains("Jundiaí 14"));
    }
    EXPECT_THAT(namesWhere(study, &Neighbour::suffered, &Exposure::conflicts), testing::Contains("Itu 14"));
    EXPECT_THAT(said(study.notices), HasSubstr("test points of \"Itu 14\", but between them"));

    const Study explained = air.study({stations, "campinas-14"});
    EXPECT_GT(expectExplained(explained.result), 12);
    std::vector<Verdict> findings;
    for (const std::vector<Figure>& row : std::span(explained.result.table("caused")->rows).first(5)) {
        findings.push_back(row[1].verdict);
    }
    EXPECT_THAT(findings, ElementsAre(Verdict::Fail, Verdict::Fail, Verdict::Fail, Verdict::Warning, Verdict::Pass));
    for (const std::string& detail : explained.highlights) {
        const Result point = explained.open(detail, air.cache->terrain());
        EXPECT_GT(expectExplained(point), 4);
        // The loss of the table is that which the profile explains.
        const Figure& field = point.section("test_point")->find("field_dbuvm")->figures.front();
        EXPECT_NEAR(field.value,
                    106.8 + figureIn(point, "test_point", "erp_dbk") -
                        20 * std::log10(figureIn(point, "test_point", "distance_km")) -
                        figureIn(point, "n002", "additional_loss_db"),
                    1e-6);
    }
}

TEST(Viability, GoesFromNotViableThroughSecondaryToViableWithDistance)
{
    for (const char* rules : {"2005", "2022"}) {
        std::vector<Outcome> outcomes;
        for (int km = 50; km <= 200; km += 5) {
            Broadcasts air(rules);
            air.station("Small", 0, 0, [](BroadcastStation& s) { s.erpKw = 0.01; });
            air.station("Large", 90, km, [](BroadcastStation& s) { s.erpKw = 8; });
            if (const Outcome outcome = air.viability("Small").outcome;
                outcomes.empty() || outcomes.back() != outcome) {
                outcomes.push_back(outcome);
            }
        }
        EXPECT_THAT(outcomes, ElementsAre(Outcome::NotViable, Outcome::Secondary, Outcome::Viable)) << rules;
    }
}

TEST(Viability, APathInFreeSpaceGivesTheNormsField)
{
    Broadcasts air("2005");
    air.station("High", 0, 0, [](BroadcastStation& s) { s.heightM = 900; });
    air.station("Victim", 90, 20);
    const Viability study = air.viability("High");
    const TestPoint point = study.neighbours.at(0).caused.value_or(Exposure()).points.at(0);
    EXPECT_NEAR(point.km, 20 - 18.09, 0.15);
    EXPECT_NEAR(point.field(), 106.8 + 10 * std::log10(0.08) - 20 * std::log10(point.km), 1e-9);
    EXPECT_EQ(point.limit, 51 - 19);
}

TEST(Viability, ColocatedAdjacentsAreJudgedByTheirErp)
{
    for (const auto& [rules, km, erpKw, outcome] : {std::tuple{"2005", 1.5, 0.08, Outcome::Viable},
                                                    {"2005", 1.5, 25, Outcome::NotViable},
                                                    {"2022", 4.5, 25, Outcome::Viable}}) {
        Broadcasts air(rules);
        air.station("New", 0, 0, [&](BroadcastStation& s) { s.erpKw = erpKw; });
        air.station("Old", 0, km, [](BroadcastStation& s) { s.channel = 15; });
        const Viability study = air.viability("New");
        EXPECT_EQ(study.outcome, outcome) << reasonsOf(study);
    }
}

TEST(Viability, ASecondaryStationGivesWayAndAReservedChannelIsRefused)
{
    Broadcasts air("2022");
    air.station("New", 0, 0);
    air.station("Old", 0, 40, [](BroadcastStation& s) { s.secondary = true; });
    const Viability study = air.viability("New");
    EXPECT_EQ(study.outcome, Outcome::Viable);
    EXPECT_THAT(said(study.notices, Severity::Note), HasSubstr("must give way"));
    for (const int channel : {37, 52}) {
        air.project.change<BroadcastStation>("New", [&](BroadcastStation& s) { s.channel = channel; });
        EXPECT_EQ(air.viability("New").outcome, Outcome::NotViable);
    }
}

TEST(Viability, AChangeMayKeepTheInterferenceThatWasThereButNotAddToIt)
{
    Broadcasts air("2022");
    air.station("Old", 0, 0);
    air.station("Other", 0, 40);
    for (const auto& [erpKw, outcome] : {std::pair{0.08, Outcome::Viable}, {0.1, Outcome::NotViable}}) {
        air.station("New", 0, 0, [&](BroadcastStation& s) {
            s.proposed = true;
            s.replaces = "Old";
            s.erpKw = erpKw;
        });
        EXPECT_EQ(air.viability("New").outcome, outcome);
    }
    const Result result = air.study({stations, "New"}).result;
    EXPECT_NEAR(cellIn(result, "comparison", "Other", "caused_after_db").value -
                    cellIn(result, "comparison", "Other", "caused_before_db").value,
                10 * std::log10(0.1 / 0.08), 1e-6);
}

TEST(Viability, SaysThatEveryRatioHoldsOnlyWhereItDoes)
{
    Broadcasts air("2022");
    const auto reason = [&] { return Text::join(air.study({stations, "New"}).reasons, "\n").str(); };
    air.station("New", 0, 0);
    EXPECT_THAT(reason(), HasSubstr("No station of this project is near"));
    air.station("Other", 0, 120);
    EXPECT_THAT(reason(), HasSubstr("Every protection ratio holds"));
    air.station("Other", 0, 40, [](BroadcastStation& s) { s.secondary = true; });
    EXPECT_THAT(reason(), HasSubstr("The interference that remains"));
    air.station("Other", 0, 40);
    air.station("Old", 0, 0);
    air.station("New", 0, 0, [](BroadcastStation& s) {
        s.proposed = true;
        s.replaces = "Old";
    });
    EXPECT_THAT(reason(), HasSubstr("The interference that remains"));
}

TEST(Viability, IsUndecidedWhereTerrainIsMissingOnAPathThatCouldMatter)
{
    REQUIRE_SHARED_DATA();
    Broadcasts air("2022", realTerrain());
    air.station("Inside", 270, 70);
    air.station("Outside", 270, 190);
    const Viability study = air.viability("Inside");
    EXPECT_EQ(study.outcome, Outcome::Undecided);
    EXPECT_THAT(reasonsOf(study), HasSubstr("Outside"));
}

TEST(Viability, TheDutyCountsUrbanTractsInsideTheContour)
{
    REQUIRE_SHARED_DATA();
    Broadcasts air("2022", realTerrain());
    air.station("Campinas", 0, 0, [](BroadcastStation& s) { s.municipalityCode = "3509502"; });
    EXPECT_THAT(said(air.viability("Campinas").notices), HasSubstr("duty is not checked"));
    air.criteria([](Broadcasting& settings) {
        settings.tractsFile = sharedPath("data/population/setores_2022_campinas_norte.geojson");
    });
    const Duty duty = air.viability("Campinas").duty.value_or(Duty());
    EXPECT_EQ(duty.neededPercent, 70);
    EXPECT_GT(duty.insideKm2, 1);
    EXPECT_TRUE(duty.met());
}

TEST(Viability, TheDutyIsUndecidedWhereEnoughPeopleLiveBehindAGapInTheTerrain)
{
    // A gap 2 km to the east hides a small tract of 9000 people, and a wall to the west a large one of 1000.
    Broadcasts air("2022", std::make_shared<FunctionTerrain>([](Place place) -> double {
                       const double east = place.lon - Broadcasts::origin.lon;
                       if (std::abs(place.lat - Broadcasts::origin.lat) > 0.01 ||
                           std::abs(std::abs(east) - 0.018) > 0.002) {
                           return 500;
                       }
                       return east > 0 ? NAN : 2500;
                   }));
    const auto tract = [](int people, double west, double east) {
        return Text::format(R"({"type":"Feature","properties":{"SITUACAO":"Urbana","CD_MUN":"1","v0001":"%1"},)"
                            R"("geometry":{"type":"Polygon","coordinates":[[[%2,-22.92],[%3,-22.92],[%3,-22.91],)"
                            "[%2,-22.91],[%2,-22.92]]]}}",
                            std::to_string(people), west, east)
            .str(Language::English);
    };
    const Scratch scratch;
    air.criteria([&](Broadcasting& settings) {
        settings.tractsFile =
            scratch.write("tracts.geojson", R"({"type":"FeatureCollection","features":[)" + tract(9000, -47.01, -47) +
                                                ',' + tract(1000, -47.2, -47.16) + "]}");
    });
    air.station("New", 0, 0, [](BroadcastStation& s) { s.municipalityCode = "1"; });
    const Viability study = air.viability("New");
    EXPECT_EQ(study.outcome, Outcome::Undecided);
    EXPECT_THAT(reasonsOf(study), HasSubstr("duty is not known"));
    EXPECT_THAT(said(study.notices), HasSubstr("missing in tile S23W048"));

    // The tracts need not have the column that names the regions of other files.
    air.project.change<Land>({}, [](Land& land) { land.nameField = "town"; });
    EXPECT_EQ(errorOf([&] { air.viability("New"); }), "no error");
}

TEST(BroadcastMaps, InterferenceBeginsOnTheCircleOfApollonius)
{
    Broadcasts air("2022");
    air.criteria([](Broadcasting& settings) {
        settings.mapModel = "free-space";
        settings.discriminationDb = 0;
    });
    air.station("Wanted", 0, 0);
    air.station("Other", 90, 45);
    // In free space C/I is 19 dB where the distances are in the ratio k.
    const double k = std::pow(10, -19.0 / 20);
    const double radius = 45 * k / (1 - k * k);
    const auto suffered = air.layer(Shows::Suffered, {stations, "Wanted"});
    EXPECT_NEAR(cellIn(suffered->result, "classes", "Covered", "area_km2").value, pi * radius * radius, 0.8);
    const auto caused = air.layer(Shows::Caused, {stations, "Other"});
    EXPECT_NEAR(cellIn(caused->result, "protected", "Wanted", "covered_km2").value, pi * radius * radius, 0.8);

    // With its back to the interferer, an antenna gains all its discrimination.
    air.criteria([](Broadcasting& settings) { settings.discriminationDb = 16; });
    const auto aimed = air.layer(Shows::Suffered, {stations, "Wanted"});
    const auto classAt = [&](double azimuth, double km) {
        const Place place = destination(Broadcasts::origin, azimuth, Distance::fromKm(km));
        return aimed->values.at(aimed->grid.indexOf(place).value_or(SIZE_MAX));
    };
    const double edge = 45 / (1 + std::pow(10, 3.0 / 20));
    EXPECT_EQ(classAt(90, edge - 0.2), 1);
    EXPECT_EQ(classAt(90, edge + 0.2), 2);
    EXPECT_EQ(classAt(270, 10), 2);
}

TEST(BroadcastMaps, HoldAnInterfererThatSparesOnlyTheirCentre)
{
    Broadcasts air("2022");
    air.criteria([](Broadcasting& settings) {
        settings.mapModel = "free-space";
        settings.discriminationDb = 0;
    });
    air.station("Wanted", 0, 0);
    air.station("Other", 90, 60, [](BroadcastStation& s) { s.limits = {{{267, 273}, 1e-9}}; });
    // Beside the null the distances are 15 and 62 km, which in free space gives a C/I of 12 dB.
    const auto layer = air.layer(Shows::Suffered, {stations, "Wanted"});
    EXPECT_EQ(layer->valueAt(destination(Broadcasts::origin, 0, Distance::fromKm(15))).str(),
              "Limited by interference");
    EXPECT_EQ(layer->valueAt(destination(Broadcasts::origin, 90, Distance::fromKm(15))).str(), "Covered");
}

TEST(BroadcastMaps, CountEveryPersonInOneClass)
{
    REQUIRE_SHARED_DATA();
    Broadcasts air = Broadcasts::example("campinas-tv");
    const auto layer = air.layer(Shows::Suffered, {stations, "campinas-14"});
    double people = 0;
    for (const Figure& count : columnIn(layer->result, "classes", "population")) {
        EXPECT_GT(count.value, 1000);
        people += count.value;
    }
    double counted = 0;
    for (const Figure& count : columnIn(layer->result, "regions", "covered_population")) {
        counted += count.value;
    }
    EXPECT_NEAR(cellIn(layer->result, "classes", "Covered", "population").value, counted, 0.001 * people);
}

TEST(BroadcastDesign, TheRankingAgreesWithTheFullStudyOfEveryChannel)
{
    REQUIRE_SHARED_DATA();
    const Scratch scratch;
    for (const char* rules : {"2005", "2022"}) {
        Broadcasts air(rules, realTerrain());
        addPlanStations(
            air.project,
            readBasicPlan(scratch.write("p.xml", madeUpPlan(40, {-23.3, -47.4}, 1.5)), *air.progress).stations);
        air.station("New", 0, 0, [](BroadcastStation& s) { s.heightM = 40; });
        const Advice advice = adviseBroadcastChannel(air.project, "New", air.cache->terrain(), *air.progress);
        const BroadcastPlan plan = air.plan();
        BroadcastStation station = *air.project.find<BroadcastStation>("New");
        std::set<Outcome> seen;
        for (const std::vector<Figure>& row : advice.result.table("channels")->rows) {
            station.channel = static_cast<int>(row[0].value);
            const Outcome outcome = studyViability(plan, station, nullptr, *air.progress).outcome;
            EXPECT_EQ(row[2].words.str(), outcomeText(outcome).str()) << rules << ' ' << station.channel;
            seen.insert(outcome);
        }
        EXPECT_GE(seen.size(), 2U);
        EXPECT_GT(advice.result.table("occupancy")->rows.size(), 5U);
    }
}

TEST(BroadcastDesign, TheRankingLetsAColocatedPairKeepTheRatioThatItHad)
{
    // The two ERPs are 30 dB apart, where the rules allow 24.
    for (const auto& [ownKw, otherKw] : {std::pair{8.0, 0.008}, {0.008, 8.0}}) {
        Broadcasts air("2005");
        air.station("Old", 0, 0, [&](BroadcastStation& s) { s.erpKw = ownKw; });
        air.station("New", 0, 0, [&](BroadcastStation& s) {
            s.proposed = true;
            s.replaces = "Old";
            s.erpKw = ownKw;
        });
        air.station("Other", 0, 1, [&](BroadcastStation& s) {
            s.channel = 15;
            s.erpKw = otherKw;
        });
        EXPECT_EQ(air.viability("New").outcome, Outcome::Viable);
        const Advice advice = adviseBroadcastChannel(air.project, "New", air.cache->terrain(), *air.progress);
        const std::vector<std::vector<Figure>>& rows = advice.result.table("channels")->rows;
        const auto own = std::ranges::find(rows, 14.0, [](const std::vector<Figure>& row) { return row[0].value; });
        ASSERT_TRUE(own != rows.end());
        EXPECT_EQ(own->at(2).words.str(), "Viable") << ownKw;
    }
}

TEST(BroadcastDesign, LimitsAndThenAnAntennaClearTheHarmDoneAtCampinas)
{
    REQUIRE_SHARED_DATA();
    Broadcasts air = Broadcasts::example("campinas-tv");
    const Project before = air.project;
    for (const Advice& advice : {adviseErpLimits(before, "campinas-14", air.cache->terrain(), *air.progress),
                                 adviseBroadcastAntenna(before, "campinas-14", *air.cache, *air.progress)}) {
        ASSERT_FALSE(advice.proposals.empty());
        air.project = advice.proposals.front().project;
        const Viability study = air.viability("campinas-14");
        EXPECT_LE(worstCaused(study), 0);
        EXPECT_NE(study.outcome, Outcome::NotViable) << reasonsOf(study);
        EXPECT_THAT(namesWhere(study, &Neighbour::caused, &Exposure::failsBetweenPoints), testing::IsEmpty());
    }
}

TEST(Viability, SaysThatAStationAloneWasTestedAgainstNothing)
{
    Broadcasts air("2022");
    air.station("New", 0, 0);
    EXPECT_THAT(said(air.viability("New").notices), HasSubstr("no interference was tested"));
    air.station("Old", 90, 200);
    EXPECT_THAT(said(air.viability("New").notices), testing::Not(HasSubstr("no interference was tested")));
}

TEST(BroadcastDesign, LimitsGiveAwayNoMoreThanTheyMust)
{
    Broadcasts air("2022");
    air.station("New", 0, 0, [](BroadcastStation& s) { s.erpKw = 0.8; });
    air.station("Old", 90, 55);
    ASSERT_GT(worstCaused(air.viability("New")), 3);
    air.project = adviseErpLimits(air.project, "New", air.cache->terrain(), *air.progress).proposals.at(0).project;
    const Viability study = air.viability("New");
    EXPECT_NEAR(worstCaused(study), -0.25, 0.25);
    EXPECT_NEAR(study.subject->erpDbk(270), 10 * std::log10(0.8), 1e-9);
}

} // namespace visada::test::viability_tests
