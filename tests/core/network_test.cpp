#include "core/design/new_link.h"
#include "core/explain/network_result.h"
#include "core/project/open_terrain.h"
#include "core/propagation/line_of_sight.h"
#include "tests/support/bench.h"

namespace visada::test {
using testing::HasSubstr;
namespace {

/// Two links in line, northwards: 0 to 10 km and 12 to 20 km. The first one's A shines straight into the second one's
/// B.
struct InLine : Bench {
    explicit InLine(HeightFunction ground = [](Place) { return 0.0; }) : Bench(std::move(ground)), near(link(10))
    {
        const Id a = station(0, 12);
        far = link(a, station(0, 20));
    }
    DirectionPerformance victim() { return study(far).directions[0]; }

    Id near;
    Id far;
};

} // namespace

TEST(Interferers, OnBoresightFollowFriis)
{
    InLine line;
    const DirectionPerformance victim = line.victim();
    const double level = 30 + 70 - freeSpaceLoss(Frequency::fromGHz(8), Distance::fromKm(20)).value -
                         20 * p676::specificAttenuation({Frequency::fromGHz(8)}).gammaDbPerKm();
    EXPECT_EQ(victim.interference.count, 1U);
    EXPECT_NEAR(victim.interference.total().value, level, 0.01);
    EXPECT_NEAR(victim.degradation.value, 10 * std::log10(1 + std::pow(10, (level + 102.524) / 10)), 0.02);
    EXPECT_NEAR((victim.design.fadeMargin - victim.design.margin).value, victim.degradation.value, 1e-9);
    EXPECT_EQ(victim.availabilityPercent, 0);
    const Table matrix = interferenceMatrix(line.network(), 10);
    EXPECT_NEAR(matrix.rows.at(1).at(1).value, level + 102.524, 0.02);
    EXPECT_TRUE(matrix.rows[1][2].empty());
}

TEST(Interferers, LoseTheAntennasXpdAndTheFrequencyOffset)
{
    InLine line;
    const double coPolar = line.victim().interference.total().value;
    line.change<Link>(line.near, [](Link& link) { link.polarization = Polarization::Horizontal; });
    EXPECT_NEAR(line.victim().interference.total().value, coPolar - 30 + 3.01, 0.01);
    EXPECT_EQ(line.victim().interference.coPolarMw, 0);
    const Id other = line.project.add(Channel{{"", "other"}});
    line.change<Link>(line.near, [&](Link& link) {
        link.polarization = Polarization::Vertical;
        link.channel = other;
    });
    const auto offsetBy = [&](double mhz) {
        line.change<Channel>(other, [&](Channel& c) { c.lowMHz = 8000 + mhz; });
        return line.victim();
    };
    EXPECT_NEAR(offsetBy(3.5).interference.total().value, coPolar - 3.006, 0.01);
    EXPECT_NEAR(offsetBy(7).interference.total().value, coPolar - 30, 0.02);
    EXPECT_NEAR(offsetBy(-14).interference.total().value, coPolar - 50, 0.02);
    EXPECT_EQ(offsetBy(21).interference.count, 0U);
    EXPECT_EQ(offsetBy(21).degradation.value, 1);
}

TEST(Interferers, OffAxisFollowF699)
{
    Bench bench;
    const Id hub = bench.station(0, 0);
    const Id wanted = bench.link(bench.station(0, 10), hub);
    bench.link(bench.station(20, 10), hub);
    const DirectionPerformance victim = bench.study(wanted).directions[0];
    EXPECT_NEAR((victim.design.received - victim.interference.total()).value,
                35 - (52 - (35 - 7.7) / 2 - 25 * std::log10(20)), 0.01);
}

TEST(Interferers, AreShieldedByTerrainAndCountedInFullWhereItIsMissing)
{
    const auto between = [](double metres) {
        return [=](Place p) { return std::abs(geodesic(Bench::origin, p).length.km() - 11) < 0.1 ? metres : 0; };
    };
    const double open = InLine().victim().interference.total().value;
    const double edge = p526::bullingtonLoss(std::numbers::sqrt2 * (300 + earthBulgeM(11, 9, standardK) - 80) /
                                                 fresnelRadiusM(Frequency::fromGHz(8), 11, 9),
                                             20)
                            .value;
    EXPECT_NEAR(InLine(between(300)).victim().interference.total().value, open - edge, 0.2);
    InLine gap(between(NAN));
    EXPECT_NEAR(gap.victim().interference.total().value, open, 1e-9);
    EXPECT_THAT(said(gap.study(gap.far).notices), HasSubstr("taken as in free space"));
}

TEST(Interferers, ASiteThatMixesHighAndLowIsWarnedOfAndHearsItself)
{
    Bench bench;
    const Id middle = bench.station(0, 0);
    const Id first = bench.link(bench.station(0, 10), middle);
    const Id second = bench.link(middle, bench.station(120, 10));
    EXPECT_THAT(said(bench.network().notices), HasSubstr("Station 1 sends high on \"Link 1\" and low on \"Link 2\""));
    EXPECT_NEAR(bench.study(first).directions[0].interference.total().value, 30 - 90, 1e-9);
    bench.change<Link>(second, [](Link& link) { link.highEnd = Side::A; });
    EXPECT_EQ(said(bench.network().notices), "");
}

TEST(Interferers, OursHarmAnotherLicenseeHoweverManyOthersAreStronger)
{
    Bench bench;
    const Id a = bench.station(0, 0);
    const Id b = bench.station(0, 10);
    Id theirs;
    for (int i = 0; i < 26; ++i) {
        theirs = bench.link(a, b);
        bench.change<Link>(theirs, [](Link& link) { link.thirdParty = true; });
    }
    EXPECT_EQ(said(bench.study(theirs).notices), "");
    bench.change<Link>(bench.link(a, b), [](Link& link) { link.a.powerDbm = 20; });
    // 20 dBm and 70 dBi, less 130.51 dB of free space and 0.11 dB of gases, over −102.52 dBm of noise.
    EXPECT_THAT(said(bench.study(theirs).notices),
                HasSubstr("at Station 2 by 61.9 dB. The strongest source is Station 1 on \"Link 27\""));
}

TEST(Interferers, TheShortCutStaysWithinItsBoundAndCachesChangeNothing)
{
    Project project = largeNetwork(60);
    const Environment warm(openTerrain(project.terrain()));
    Progress progress;
    studyNetwork(project, warm, progress);
    project.change<Station>(project.all<Link>()[4]->b.station, [](Station& s) { s.lat += 0.01; });
    project.change<Antenna>(project.all<Link>()[0]->a.antenna, [](Antenna& a) { a.gainDbi += 1; });
    const NetworkOutcome again = studyNetwork(project, warm, progress);
    const Environment cold(openTerrain(project.terrain()));
    const Airwaves airwaves(*again.links.front().neighbours);
    for (const LinkOutcome& link : again.links) {
        EXPECT_EQ(studyLink(project, link.hop->link.id, cold, progress).directions[0].design.margin,
                  link.directions[0].design.margin);
        const Dbm noise = link.directions[0].noise;
        const Interference exact = airwaves.into(*link.hop, link.hop->directions[0], {-400}, cold);
        EXPECT_NEAR(link.directions[0].degradation.value, (powerSum(noise, exact.total()) - noise).value, 0.05);
    }
}

TEST(Multipoint, TerminalsSeeTheSectorsPatternAndDoNotDisturbEachOther)
{
    Bench bench;
    const Id sector = addSector(bench.project, bench.station(0, 0));
    std::vector<Id> terminals;
    for (const double azimuth : {0, 45, 150}) {
        const Id station = bench.station(azimuth, 4);
        const NewLink added = designTerminal(bench.project, sector, station, bench.environment, bench.progress);
        bench.project = added.project;
        terminals.push_back(added.link);
    }
    const NetworkOutcome network = bench.network();
    EXPECT_NEAR(network.links[0].hop->directions[0].txGain.value, 16, 0.02);
    EXPECT_NEAR(network.links[1].hop->directions[1].rxGain.value, 13, 0.02);
    EXPECT_THAT(said(network.links[2].notices), HasSubstr("outside the main beam"));
    EXPECT_EQ(network.links[0].directions[1].interference.count, 0U);
    const std::vector<Figure> row = sectorTable(network).rows.at(0);
    EXPECT_EQ(row[2].value, 3);
    EXPECT_NEAR(row[6].value, 8.0 / 3, 0.02);

    // To a neighbour on its channel the hub is one transmitter, not three.
    const Id a = bench.station(0, 30);
    const Id neighbour = bench.link(a, bench.station(0, 20));
    bench.change<Link>(neighbour, [&](Link& link) { link.channel = bench.project.find<Sector>(sector)->channel; });
    EXPECT_EQ(bench.study(neighbour).directions[1].interference.count, 1U);
}

TEST(Routes, AddTheOutagesOfTheirHopsInEachDirection)
{
    Bench bench;
    const std::array stations{bench.station(0, 0), bench.station(0, 30), bench.station(20, 55), bench.station(180, 10)};
    const Id first = bench.link(stations[1], stations[0]);
    const Id second = bench.link(stations[1], stations[2]);
    const Id stray = bench.link(stations[0], stations[3]);
    bench.change<Link>(second,
                       [&](Link& link) { link.channel = bench.project.add(Channel{{"", "second"}, 8050, 8250}); });
    bench.change<Link>(stray,
                       [&](Link& link) { link.channel = bench.project.add(Channel{{"", "third"}, 8100, 8300}); });
    const Id route = addRoute(bench.project, {first, second});
    const NetworkOutcome network = bench.network();
    const auto outage = [&](const Id& id, std::size_t i) {
        return 100 - network.link(id)->directions.at(i).availabilityPercent;
    };
    EXPECT_NEAR(100 - network.routes[0].availabilityPercent,
                std::max(outage(first, 1) + outage(second, 0), outage(first, 0) + outage(second, 1)), 1e-9);
    EXPECT_EQ(network.routes[0].stations.at(1)->id, stations[1]);
    bench.change<Route>(route, [&](Route& changed) { changed.hops.push_back({stray}); });
    EXPECT_THAT(said(bench.network().routes[0].notices), HasSubstr("does not start at Station 3"));
    const Id ordered = addRoute(bench.project, {first, stray, second});
    EXPECT_TRUE(bench.network().routes.at(1).computed) << ordered;
}

TEST(Routes, AnObjectiveByLengthShowsItsFormula)
{
    Bench bench;
    addRoute(bench.project, {bench.link(25)});
    bench.change<Criteria>({}, [](Criteria& c) { c.objectiveRule = ObjectiveRule::ByPathLength; });
    const Figure objective = routeTable(bench.network()).rows.at(0).at(4);
    EXPECT_NEAR(objective.value, 99.97, 1e-9);
    EXPECT_FALSE(objective.formula.empty());
}

TEST(Routes, ThePolygonsAnglesGoOnceRoundEachStation)
{
    Bench bench;
    const Id hub = bench.station(0, 0);
    for (const double azimuth : {350, 20, 110}) {
        bench.link(hub, bench.station(azimuth, 5));
    }
    const Table polygon = polygonTable(bench.network());
    EXPECT_NEAR(polygon.rows.at(0)[4].value, 90, 1e-6);
    EXPECT_NEAR(polygon.rows.at(1)[4].value, 240, 1e-6);
    EXPECT_NEAR(polygon.rows.at(2)[4].value, 30, 1e-6);
}

} // namespace visada::test
