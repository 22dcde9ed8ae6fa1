#include "core/design/assignment.h"
#include "core/design/channels.h"
#include "core/design/comparison.h"
#include "core/design/heights.h"
#include "core/design/new_link.h"
#include "core/design/repeaters.h"
#include "core/design/sizing.h"
#include "core/explain/network_result.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/project/open_terrain.h"
#include "core/rules/channel_plan.h"
#include "tests/support/bench.h"

namespace visada::test {
using testing::HasSubstr;
namespace {

/// Calls visit(choice) for every way to choose among so many options for each variable.
void forEachChoice(const std::vector<std::size_t>& counts,
                   const std::function<void(const std::vector<std::size_t>&)>& visit)
{
    std::vector<std::size_t> choice(counts.size());
    for (std::size_t carry = 0; carry < counts.size();) {
        visit(choice);
        for (carry = 0; carry < counts.size() && ++choice[carry] == counts[carry]; ++carry) {
            choice[carry] = 0;
        }
    }
}

HeightFunction hillAt(Place top, double metres, double radiusKm)
{
    return [=](Place p) { return 10 + metres * std::exp(-square(geodesic(top, p).length.km() / radiusKm)); };
}

} // namespace

TEST(Heights, TheCheapestPairIsThatOfBruteForce)
{
    Draw draw(10);
    int feasibleCases = 0;
    for (int i = 0; i < 12; ++i) {
        Leg leg{.frequency = Frequency::fromGHz(8)};
        for (int n = 0; n <= 30; ++n) {
            leg.profile.push_back({n * 0.6, draw(0, 5.0 * i)});
        }
        const ClearanceRules rules = clearanceRules({}, leg.frequency, {});
        analyseLeg(leg, rules);
        FeasibleHeights feasible;
        feasible.addLeg(leg, true, true);
        const MastOptions a{15, 60, draw(0, 40), draw(1, 3), 0.2};
        const MastOptions b{15, 50, draw(0, 40), draw(1, 3), 0.1};
        double least = INFINITY;
        forEachChoice({91, 71}, [&](const std::vector<std::size_t>& steps) {
            leg.fromHeight = {15 + 0.5 * static_cast<double>(steps[0])};
            leg.toHeight = {15 + 0.5 * static_cast<double>(steps[1])};
            analyseLeg(leg, rules);
            least = leg.worstCase().met() ? std::min(least, a.cost(leg.fromHeight.metres) + b.cost(leg.toHeight.metres))
                                          : least;
        });
        const auto best = cheapestHeights(feasible, a, b);
        ASSERT_EQ(best.has_value(), std::isfinite(least));
        if (best) {
            EXPECT_NEAR(a.cost((*best)[0]) + b.cost((*best)[1]), least, 1e-5);
            ++feasibleCases;
        }
    }
    EXPECT_GE(feasibleCases, 6);
}

TEST(Heights, AProposalClearsThePathOrPointsToARepeater)
{
    Bench bench;
    const Id id = bench.link(35, 15);
    bench.project = adviseHeights(bench.project, id, bench.environment).proposals.at(0).project;
    EXPECT_THAT(bench.study(id).hop->legs[0].worstCase().critical.spareM(),
                testing::AllOf(testing::Ge(0), testing::Lt(0.5)));
    const Advice hopeless = adviseHeights(bench.project, bench.link(90), bench.environment);
    EXPECT_TRUE(hopeless.proposals.empty());
    EXPECT_THAT(said(hopeless.result.notices), HasSubstr("Look for a repeater"));
}

TEST(Sizing, FindsTheSmallestAntennasAndLeastPowersOfBruteForce)
{
    Project project = loadExample("curitiba");
    const Environment environment(openTerrain(project.terrain()));
    Progress progress;
    const Id id = "cp01-slp04-8-5-ghz";
    const Project sized = adviseSizing(project, id, environment, progress).proposals.at(0).project;
    const std::vector<const Antenna*> antennas =
        antennasFor(catalogue(), *project.find<Channel>(project.find<Link>(id)->channel));
    const auto acceptable = [&](const Project& trial) {
        const LinkOutcome link = studyLink(trial, id, environment, progress);
        return meetsObjective(link, {10}) &&
               std::ranges::none_of(link.notices, [](const Notice& n) { return n.topic == "power"; });
    };
    const auto size = [](const Antenna* a, const Antenna* b) {
        return Db{a->gainDbi}.ratio() + Db{b->gainDbi}.ratio();
    };
    double smallest = INFINITY;
    forEachChoice({antennas.size(), antennas.size()}, [&](const std::vector<std::size_t>& pair) {
        Project trial = project;
        for (const std::size_t index : pair) {
            importItem(trial, catalogue(), {Kind::Antenna, antennas[index]->id});
        }
        for (int a = 0; a <= 30 && size(antennas[pair[0]], antennas[pair[1]]) < smallest; ++a) {
            for (int b = 0; b <= 30; ++b) {
                trial.change<Link>(id, [&](Link& l) {
                    l.a.antenna = antennas[pair[0]]->id;
                    l.b.antenna = antennas[pair[1]]->id;
                    l.a.powerDbm = a;
                    l.b.powerDbm = b;
                });
                smallest = acceptable(trial) ? size(antennas[pair[0]], antennas[pair[1]]) : smallest;
            }
        }
    });
    const Link& link = *sized.find<Link>(id);
    EXPECT_TRUE(acceptable(sized));
    EXPECT_NEAR(size(sized.find<Antenna>(link.a.antenna), sized.find<Antenna>(link.b.antenna)), smallest, 1e-6);
    for (const Side side : {Side::A, Side::B}) {
        Project weaker = sized;
        weaker.change<Link>(id, [&](Link& l) { l.end(side).powerDbm = l.end(side).powerDbm.value_or(0) - 1; });
        EXPECT_FALSE(acceptable(weaker));
    }
}

TEST(Assignments, AreThoseOfBruteForce)
{
    Draw draw(11);
    Progress progress;
    for (int round = 0; round < 25; ++round) {
        AssignmentProblem problem;
        std::vector<std::size_t> counts;
        for (std::size_t i = 0; i < 7; ++i) {
            counts.push_back(1 + draw.below(4));
            std::ranges::generate(problem.ownCosts.emplace_back(counts.back()), [&] { return draw(0, 0.1); });
            for (std::size_t j = 0; j < i; ++j) {
                std::array<double, 16> costs{};
                std::ranges::generate(costs, [&] { return draw(0, 1); });
                if (draw.below(3) > 0) {
                    problem.pairs.push_back(
                        {i, j, [costs](std::size_t a, std::size_t b) { return costs.at(4 * a + b); }});
                }
            }
        }
        double least = INFINITY;
        forEachChoice(counts,
                      [&](const std::vector<std::size_t>& choice) { least = std::min(least, problem.cost(choice)); });
        const Assignment found = solveAssignment(problem, std::vector<std::size_t>(7), progress);
        EXPECT_NEAR(problem.cost(found.choice), least, 1e-9);
        EXPECT_TRUE(found.provenBest);
    }
}

TEST(Channels, GiveTheLeastInterferenceOfAllAssignments)
{
    Bench bench;
    const ChannelPlan plan{{"plan", "plan"}, 8000, 7, 200, 2};
    bench.project.put(plan);
    const Id hub = bench.station(0, 0);
    std::vector<Id> links;
    for (const auto& [azimuth, km] : {std::pair(0, 10), {12, 14}, {70, 8}, {200, 12}}) {
        links.push_back(bench.link(hub, bench.station(azimuth, km)));
    }
    const std::vector<PlanSlot> options = slotsOf(plan);
    double least = INFINITY;
    forEachChoice({4, 4, 4, 4}, [&](const std::vector<std::size_t>& choice) {
        Project trial = bench.project;
        for (std::size_t i = 0; i < links.size(); ++i) {
            const Id channel = channelFor(trial, plan, options[choice[i]]);
            trial.change<Link>(links[i], [&](Link& link) {
                link.channel = channel;
                link.polarization = options[choice[i]].polarization;
            });
        }
        least = std::min(least, totalInterference(studyNetwork(trial, bench.environment, bench.progress)));
    });
    const double before = totalInterference(bench.network());
    bench.project = adviseChannels(bench.project, {}, bench.environment, bench.progress).proposals.at(0).project;
    EXPECT_NEAR(totalInterference(bench.network()) / least, 1, 0.005);
    EXPECT_LT(least, before / 2);
    EXPECT_TRUE(adviseChannels(bench.project, {}, bench.environment, bench.progress).proposals.empty());
}

TEST(Channels, ALinkMovesOnlyToWhatItsRadioAndFeedersFit)
{
    Bench bench;
    bench.project.put(ChannelPlan{{"plan", "plan"}, 8000, 7, 200, 20});
    bench.change<Channel>("channel", [](Channel& c) { c.plan = "plan"; });
    Feeder guide;
    guide.name = "guide";
    guide.highestMHz = 8207;
    bench.project.add(guide);
    const Id hub = bench.station(0, 0);
    for (const double azimuth : {0, 20}) {
        bench.change<Link>(bench.link(hub, bench.station(azimuth, 10)), [](Link& link) {
            link.a.feeder = "guide";
            link.a.feederLengthM = 1;
        });
    }
    const auto assigned = [&] { return assignChannels(bench.project, {}, bench.environment, bench.progress).project; };
    const Project narrow = assigned();
    for (const Link* link : narrow.all<Link>()) {
        EXPECT_LE(narrow.find<Channel>(link->channel)->highMHz, 8207);
    }
    bench.change<Radio>("radio", [](Radio& radio) { radio.bandwidthMHz = 14; });
    bench.change<Channel>("channel", [](Channel& c) { c.bandwidthMHz = 14; });
    EXPECT_TRUE(differences(bench.project, assigned()).empty());
}

TEST(Repeaters, TheBestSiteIsTheCheapestOfAllCandidates)
{
    const Place top = destination(Bench::origin, 3, Distance::fromKm(9));
    Bench bench(hillAt(top, 250, 1.5));
    const Id id = bench.link(20, 30);
    const HopPtr hop = bench.study(id).hop;
    ASSERT_TRUE(hop->legs[0].clearances[0].blocked());
    double least = INFINITY;
    for (const Summit& summit : repeaterCandidates(bench.environment.terrain(), hop->legs[0].from, hop->legs[0].to)) {
        least = std::min(least, trySite(bench.project, *hop, summit, bench.environment.terrain())
                                    .value_or(RepeaterSite{.cost = INFINITY})
                                    .cost);
    }
    const std::vector<RepeaterSite> sites =
        findRepeaterSites(bench.project, id, RepeaterType::Active, bench.environment, bench.progress);
    EXPECT_EQ(sites.at(0).cost, least);
    EXPECT_EQ(least, 3 * 19); // Three towers as short as the site rules allow.
    EXPECT_LT(geodesic(sites[0].summit.place, top).length.km(), 1);
    bench.project = adviseRepeater(bench.project, id, RepeaterType::Passive, bench.environment, bench.progress)
                        .proposals.at(0)
                        .project;
    const HopPtr passive = bench.study(id).hop;
    ASSERT_EQ(passive->legs.size(), 2U);
    EXPECT_TRUE(passive->legs[0].worstCase().met() && passive->legs[1].worstCase().met());
}

TEST(Repeaters, TheRouteIsSizedAndJudgedAsAWhole)
{
    Bench bench(hillAt(destination(Bench::origin, 3, Distance::fromKm(19)), 250, 1.5));
    const Id id = bench.link(40, 30);
    bench.project.put(ChannelPlan{{"plan", "plan"}, 8000, 7, 200, 20});
    const auto advise = [&] {
        return adviseRepeater(bench.project, id, RepeaterType::Active, bench.environment, bench.progress);
    };
    // Each hop's equipment is out for 0.008 % of the year: enough for 99.99 % alone, and not in tandem.
    bench.change<Radio>("radio", [](Radio& radio) { radio.mtbfHours = 100'000; });
    EXPECT_EQ(advise().result.tables.at(0).rows.at(0).back().verdict, Verdict::Fail);

    bench.change<Radio>("radio", [](Radio& radio) { radio.mtbfHours.reset(); });
    bench.change<Link>(id, [](Link& link) {
        link.a.powerDbm = link.b.powerDbm = 0;
        link.objectivePercent = 99.999;
    });
    bench.project = advise().proposals.at(0).project;
    EXPECT_GE(bench.network().routes.at(0).availabilityPercent, 99.999);
    EXPECT_EQ(bench.project.find<Link>(id)->objectivePercent, 99.999);
}

TEST(Repeaters, ClearCampinasToJundiaiWithTowersOf82MetresAtMost)
{
    REQUIRE_SHARED_DATA();
    const Project project = loadExample("campinas-links");
    const Environment environment(openTerrain(project.terrain(), {sharedPath("data/terrain/srtm3")}));
    Progress progress;
    const Advice advice = adviseRepeater(project, "campinas-jundiai", RepeaterType::Active, environment, progress);
    ASSERT_GE(advice.proposals.size(), 3U);
    for (const Proposal& proposal : advice.proposals) {
        const NetworkOutcome network = studyNetwork(proposal.project, environment, progress);
        for (const Route::Hop& hop : network.routes.at(0).route->hops) {
            EXPECT_TRUE(network.link(hop.link)->hop->legs.at(0).worstCase().met());
        }
        for (const Station* station : proposal.project.all<Station>()) {
            EXPECT_LE(stationTowerM(proposal.project, *station), 82);
        }
        EXPECT_EQ(network.routes[0].stations.size(), 3U);
    }
    EXPECT_EQ(studyNetwork(advice.proposals[0].project, environment, progress).routes[0].verdict, Verdict::Pass);
}

TEST(Snapping, ClimbsToTheTopWithinEachRadius)
{
    const Place top = destination(Bench::origin, 130, Distance::fromKm(0.8));
    Bench bench(hillAt(top, 100, 1));
    const Id station = bench.station(0, 0);
    const Advice advice = adviseSnap(bench.project, station, bench.environment);
    EXPECT_LE(geodesic(advice.proposals.at(0).project.find<Station>(station)->place(), Bench::origin).length.metres(),
              100.2);
    EXPECT_LT(geodesic(advice.proposals.back().project.find<Station>(station)->place(), top).length.metres(), 32);
}

TEST(NewLinks, WorkInEveryBandOfTheCatalogue)
{
    const Environment environment(
        std::make_shared<FunctionTerrain>([](Place p) { return 700 + 6 * std::sin(p.lat * 900); }));
    Progress progress;
    const auto design = [&](double km, const Id& plan) {
        Project project = newProject();
        const Id a = addStation(project, Bench::origin);
        const Id b = addStation(project, destination(Bench::origin, 0, Distance::fromKm(km)));
        const NewLink added = designLink(project, a, b, plan, environment, progress);
        EXPECT_LE(added.project.items(Kind::Antenna).size(), 2U);
        return studyLink(added.project, added.link, environment, progress);
    };
    for (const ChannelPlan* plan : catalogue().all<ChannelPlan>()) {
        const LinkOutcome link = design(plan->firstMHz > 30'000 ? 0.8 : 3, plan->id);
        EXPECT_TRUE(link.computed && link.hop->radio->typical) << plan->name;
        EXPECT_EQ(said(link.notices, Severity::Failure), "") << plan->name;
    }
    for (const double km : {0.3, 1.4, 3.9, 5.9, 9.9, 17.0, 30.0, 45.0}) {
        EXPECT_EQ(said(design(km, {}).notices, Severity::Failure), "") << km;
    }
}

TEST(Comparison, ShowsTheBandsAndTheLoweringOfTheRayWithK)
{
    const Project project = loadExample("curitiba");
    Progress progress;
    const Result result =
        compareLink(project, "cp01-slp04-5-ghz", Environment(openTerrain(project.terrain())), progress);
    const Table& bands = *result.table("bands");
    ASSERT_GE(bands.rows.size(), 15U);
    for (const std::vector<Figure>& row : bands.rows) {
        EXPECT_NEAR(row[4].value, 135.550 + 20 * std::log10(row[1].value / 3500), 0.01);
    }
    const Chart& clearance = *result.chart("clearance_k");
    ASSERT_EQ(clearance.series.size(), 3U);
    EXPECT_TRUE(std::ranges::is_sorted(clearance.series[0].points, {}, &Chart::Point::y));
}

TEST(Comparison, ARadioWithNoBandTypedHidesNoBand)
{
    Bench bench;
    const Id id = bench.link(10);
    const Result result = compareLink(bench.project, id, bench.environment, bench.progress);
    const Table& bands = *result.table("bands");
    EXPECT_LT(bands.rows.front()[1].value, 500);
    EXPECT_GT(bands.rows.back()[1].value, 70'000);
}

} // namespace visada::test
