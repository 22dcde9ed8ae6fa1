#include "core/broadcast/new_stations.h"
#include "core/coverage/new_layers.h"
#include "core/sfn/design.h"
#include "core/sfn/isdbt.h"
#include "core/sfn/reception.h"
#include "tests/support/broadcasts.h"
#include "tests/support/results.h"

namespace visada::test::sfn_tests {
namespace {

using sfn::Measure;
using testing::HasSubstr;

/// Two transmitters 30 km apart on a plateau in free space, with a guard of 63 µs and an antenna of no direction.
struct Pair : Broadcasts {
    Pair() : Broadcasts("2005")
    {
        criteria([](Broadcasting& settings) {
            settings.mapModel = "free-space";
            settings.discriminationDb = 0;
        });
        const Id west = station("West", 270, 15);
        ref = {Kind::Sfn, addSfn(project, {west, station("East", 90, 15)})};
        set([](Sfn& network) {
            network.guard = Guard::Sixteenth;
            network.guardModel = GuardModel::CliffEdge;
            network.locationPercent = 50;
            network.radiusKm = 25;
        });
    }
    void set(const std::function<void(Sfn&)>& change) { project.change<Sfn>(ref.id, change); }
    sfn::Receiver receiver() const { return sfn::Receiver(CheckedSfn(project, ref.id)); }

    ItemRef ref;
};

/// A level over the noise in dB, and a time of arrival in µs.
using Echo = std::pair<double, double>;

double measured(sfn::Receiver receiver, const std::vector<Echo>& echoes, Measure what)
{
    sfn::Signals arrivals{1};
    const auto filled = [](double value) { return std::vector(sfn::placeBlock, static_cast<float>(value)); };
    for (const auto& [level, us] : echoes) {
        arrivals.members.push_back({filled(level), filled(0), filled(us)});
    }
    receiver.delaysUs.assign(echoes.size(), 0);
    receiver.trimsDb = receiver.delaysUs;
    sfn::Received received = roomFor(arrivals);
    receive(arrivals, receiver, 0, 1, received);
    std::vector<float> values = filled(0);
    std::vector<float> margins = filled(0);
    measure(arrivals, received, receiver, what, 0, 1, values.data(), margins.data());
    return values.front();
}

} // namespace

TEST(Isdbt, RatesAreThoseOfTheStandardsTables)
{
    // kbit/s of one segment and of 13, for QPSK, 16-QAM and 64-QAM, each code rate and each guard from 1/4 to 1/32.
    constexpr std::array segment{
        280.85,  312.06,  330.42,  340.43,  374.47,  416.08,  440.56,  453.91,  421.28,  468.09,  495.63,  510.65,
        468.09,  520.10,  550.70,  567.39,  491.50,  546.11,  578.23,  595.76,  561.71,  624.13,  660.84,  680.87,
        748.95,  832.17,  881.12,  907.82,  842.57,  936.19,  991.26,  1021.30, 936.19,  1040.21, 1101.40, 1134.78,
        983.00,  1092.22, 1156.47, 1191.52, 842.57,  936.19,  991.26,  1021.30, 1123.43, 1248.26, 1321.68, 1361.74,
        1263.86, 1404.29, 1486.90, 1531.95, 1404.29, 1560.32, 1652.11, 1702.17, 1474.50, 1638.34, 1734.71, 1787.28};
    constexpr std::array whole{3651,  4057,  4295,  4426,  4868,  5409,  5727,  5901,  5477,  6085,  6443,  6638,
                               6085,  6761,  7159,  7376,  6390,  7099,  7517,  7745,  7302,  8114,  8591,  8851,
                               9736,  10818, 11455, 11802, 10953, 12170, 12886, 13277, 12170, 13523, 14318, 14752,
                               12779, 14199, 15034, 15490, 10953, 12170, 12886, 13277, 14605, 16227, 17182, 17703,
                               16430, 18256, 19330, 19915, 18256, 20284, 21477, 22128, 19169, 21298, 22551, 23235};
    Pair pair;
    for (std::size_t i = 0; i < segment.size(); ++i) {
        const Sfn::Tier tier{13, static_cast<Carriers>(1 + i / 20), static_cast<CodeRate>(i / 4 % 5)};
        const auto guard = static_cast<Guard>(i % 4);
        EXPECT_NEAR(isdbt::segmentKbps(tier.carriers, tier.code, guard), segment.at(i), 0.01) << i;
        pair.set([&](Sfn& network) {
            network.tiers = {tier};
            network.guard = guard;
        });
        // The second table is 13 times the rounded figures of the first.
        EXPECT_NEAR(1000 * figureIn(pair.study(pair.ref).result, "summary", "rate_mbps"), whole.at(i), 0.5 + 13 * 0.01)
            << i;
    }
    EXPECT_EQ(isdbt::bitsPerCarrier(Carriers::Dqpsk), 2);
}

TEST(Isdbt, GuardsAndSpacingsAreThoseOfTheTable)
{
    Pair pair;
    constexpr std::array spacingKm{75.6, 37.8, 18.9, 9.45, 4.73, 2.36};
    for (int i = 0; i < 12; ++i) {
        pair.set([&](Sfn& network) {
            network.mode = 3 - i / 4;
            network.guard = static_cast<Guard>(i % 4);
        });
        const Result result = pair.study(pair.ref).result;
        const int halvings = i / 4 + i % 4;
        EXPECT_EQ(figureIn(result, "summary", "guard_us"), 252 / std::pow(2, halvings));
        // The table takes light as 0.3 km/µs.
        EXPECT_NEAR(figureIn(result, "summary", "spacing_km") * 0.3 / isdbt::kmPerUs,
                    spacingKm.at(static_cast<std::size_t>(halvings)), 0.0051);
        EXPECT_GT(expectExplained(result), 8);
    }
}

TEST(SfnNetwork, NeedsTheGuardOfItsDistanceAndDelays)
{
    Pair pair;
    pair.set([](Sfn& network) { network.members[1].delayUs = 40; });
    const Study study = pair.study(pair.ref);
    EXPECT_NEAR(figureIn(study.result, "summary", "needed_guard_us"), 30 / 0.299792458 + 40, 0.01);
    EXPECT_EQ(study.result.section("summary")->find("shortest_guard")->figures[0].words.str(), "1/4");
    EXPECT_EQ(study.result.verdict, Verdict::Warning);
    EXPECT_NEAR(figureIn(study.result, "summary", "required_cn_db"), 20.7, 1e-9);

    pair.set([](Sfn& network) { network.tiers = {{1}, {11}}; });
    EXPECT_THAT(errorOf([&] { pair.study(pair.ref); }), HasSubstr("12 segments"));
    pair.project.change<BroadcastStation>("East", [](BroadcastStation& s) { s.channel = 15; });
    EXPECT_THAT(errorOf([&] { pair.study(pair.ref); }), HasSubstr("\"East\" on channel 15"));
}

TEST(SfnMaps, TwoTransmittersLoseTheZonesBehindTheHyperbolas)
{
    for (const double delayUs : {0.0, 25.0}) {
        Pair pair;
        pair.set([&](Sfn& network) {
            network.members[1].delayUs = delayUs;
            network.echoRiseDb = 0;
        });
        const auto layer = pair.layer(Shows::SfnService, pair.ref);
        std::array<int, 2> counts{};
        Draw draw(3);
        for (int i = 0; i < 3000; ++i) {
            const Grid& grid = layer->grid;
            const int column = static_cast<int>(draw(0, grid.columns));
            const int row = static_cast<int>(draw(0, grid.rows));
            const auto kmTo = [&](const char* id) {
                return geodesic(pair.project.find<BroadcastStation>(id)->place(), grid.placeAt(column, row))
                    .length.km();
            };
            const double lateUs = std::abs((kmTo("East") - kmTo("West")) / 0.299792458 + delayUs) - 63;
            const double weakDb = std::abs(20 * std::log10(kmTo("East") / kmTo("West"))) - 20.7;
            const float value = layer->values[grid.index(column, row)];
            if (!std::isnan(value) && std::abs(lateUs) > 0.1 && std::abs(weakDb) > 0.5) {
                const bool lost = lateUs > 0 && weakDb < 0;
                EXPECT_EQ(value, static_cast<float>(lost ? sfn::Fate::OwnEchoes : sfn::Fate::Served));
                ++counts.at(lost ? 1 : 0);
            }
        }
        EXPECT_GT(std::ranges::min(counts), 500);
    }
}

TEST(SfnMaps, MidwayTwoEqualSignalsAddAndSpreadByHalfTheirDelay)
{
    Pair pair;
    pair.set([](Sfn& network) { network.members[1].delayUs = 20; });
    const auto at = [&](Shows shows) {
        const auto layer = pair.layer(shows, pair.ref);
        return layer->values.at(layer->grid.indexOf(Broadcasts::origin).value_or(SIZE_MAX));
    };
    EXPECT_NEAR(at(Shows::SfnField), 106.92 + 10 * std::log10(2 * 0.08 / (15 * 15)), 0.05);
    const int runs = pair.cache->runs();
    EXPECT_NEAR(at(Shows::SfnSpread), 10, 0.2);
    EXPECT_EQ(at(Shows::SfnEchoes), 1);
    EXPECT_GT(at(Shows::SfnGain), 3);
    pair.set([](Sfn& network) { network.guard = Guard::ThirtySecond; });
    pair.set([](Sfn& network) { network.members[1].delayUs = 40; });
    EXPECT_EQ(at(Shows::SfnEchoes), 2);
    EXPECT_NEAR(at(Shows::SfnRatio), 0, 0.1);
    EXPECT_EQ(pair.cache->runs(), runs);
}

TEST(SfnMaps, AStationOutsideTheNetworkTakesItsSurroundings)
{
    Pair pair;
    pair.set([](Sfn& network) { network.guard = Guard::Quarter; });
    const auto lost = [&] {
        return cellIn(pair.layer(Shows::SfnService, pair.ref)->result, "classes", "Lost to other stations", "area_km2");
    };
    EXPECT_EQ(lost().value, 0);
    pair.station("Rival", 0, 40);
    EXPECT_GT(lost().value, 1000);
}

TEST(SfnMaps, AStationThatAnyMemberReplacesIsNoInterferer)
{
    for (const char* member : {"West", "East"}) {
        Pair pair;
        pair.station("Old", 0, 10);
        pair.project.change<BroadcastStation>(member, [](BroadcastStation& s) {
            s.proposed = true;
            s.replaces = "Old";
        });
        const auto layer = pair.layer(Shows::SfnService, pair.ref);
        EXPECT_EQ(cellIn(layer->result, "classes", "Lost to other stations", "area_km2").value, 0) << member;
    }
}

TEST(SfnReception, TheGradualModelFallsAsTheSquareAndEndsAtTheEqualisersLimit)
{
    sfn::Receiver receiver = Pair().receiver();
    receiver.guardModel = GuardModel::Gradual;
    EXPECT_EQ(usefulShare(receiver, 63), 1);
    const double share = square((1008.0 - 100) / 1008);
    EXPECT_NEAR(usefulShare(receiver, 163), share, 1e-5);
    EXPECT_EQ(usefulShare(receiver, 400), 0);
    EXPECT_NEAR(measured(receiver, {{60, 0}, {60, 163}}, Measure::RatioDb), 10 * std::log10((1 + share) / (1 - share)),
                0.01);
}

TEST(SfnReception, EachWindowStrategyHoldsItsOwnEchoes)
{
    sfn::Receiver receiver = Pair().receiver();
    const auto ratio = [&](Window window, const std::vector<Echo>& echoes) {
        receiver.window = window;
        return measured(receiver, echoes, Measure::RatioDb);
    };
    const std::vector<Echo> echoes{{55, 0}, {60, 100}, {57, 150}};
    const double best = 10 * std::log10((1e6 + std::pow(10, 5.7)) / std::pow(10, 5.5));
    EXPECT_NEAR(ratio(Window::First, echoes), -best, 0.01);
    EXPECT_NEAR(ratio(Window::Best, echoes), best, 0.01);
    // A first signal below the threshold does not lead.
    EXPECT_NEAR(ratio(Window::First, {{45, 0}, {60, 100}}), 15, 0.01);
    EXPECT_NEAR(ratio(Window::Strongest, {{55, 0}, {60, 100}}), 5, 0.01);

    Draw draw(8);
    for (int i = 0; i < 300; ++i) {
        std::vector<Echo> drawn(4);
        std::ranges::generate(drawn, [&] { return Echo{draw(20, 60), draw(0, 200)}; });
        EXPECT_GE(ratio(Window::Best, drawn) + 0.01,
                  std::max(ratio(Window::First, drawn), ratio(Window::Strongest, drawn)));
    }
}

TEST(SfnReception, AnEqualEchoRaisesTheRequiredRatio)
{
    const sfn::Receiver receiver = Pair().receiver();
    EXPECT_NEAR(measured(receiver, {{40, 0}, {40, 10}}, Measure::RequiredDb), 20.7 + 2.2, 0.01);
    EXPECT_NEAR(measured(receiver, {{40, 0}, {0, 10}}, Measure::RequiredDb), 20.7, 0.01);
}

TEST(SfnReception, TheStatisticalSumAgreesWithMonteCarlo)
{
    sfn::Receiver receiver = Pair().receiver();
    receiver.echoRiseDb = 0;
    receiver.window = Window::First;
    receiver.firstShare = 1e-9;
    EXPECT_NEAR(measured(receiver, {{20.7 + 5.5, 0}}, Measure::Percent), 84.134, 0.02);
    Draw draw(6);
    double worst = 0;
    for (int scene = 0; scene < 60; ++scene) {
        std::vector<Echo> echoes(2 + draw.below(5));
        std::ranges::generate(echoes,
                              [&] { return draw.below(3) == 0 ? Echo{draw(-8, 8), 200} : Echo{draw(10, 28), 0}; });
        echoes.front() = {draw(15, 30), 0};
        constexpr int trials = 20'000;
        int served = 0;
        for (int trial = 0; trial < trials; ++trial) {
            std::array<double, 2> sums{0, 1};
            for (const auto& [level, us] : echoes) {
                sums.at(us > 0 ? 1 : 0) += Db{level + 5.5 * draw.normal()}.ratio();
            }
            served += sums[0] / sums[1] >= Db{20.7}.ratio() ? 1 : 0;
        }
        worst = std::max(worst, std::abs(measured(receiver, echoes, Measure::Percent) - 100.0 * served / trials));
    }
    RecordProperty("worst_points", testing::PrintToString(worst));
    EXPECT_LT(worst, 3);
}

TEST(SfnDesign, DelaysWinBackPeopleThatAShortGuardLoses)
{
    REQUIRE_SHARED_DATA();
    Broadcasts air = Broadcasts::example("campinas-sfn");
    const auto served = [&](Guard guard) {
        air.project.change<Sfn>("record", [&](Sfn& network) { network.guard = guard; });
        return cellIn(air.layer(Shows::SfnService, {Kind::Sfn, "record"})->result, "classes", "Served", "population")
            .value;
    };
    const double ample = served(Guard::Quarter);
    const double tight = served(Guard::Sixteenth);
    const Advice advice = adviseDelays(air.project, "record", *air.cache, *air.progress);
    air.project = advice.proposals.at(0).project;
    const double tuned = served(Guard::Sixteenth);
    RecordProperty("people",
                   testing::PrintToString(std::array{std::lround(ample), std::lround(tight), std::lround(tuned)}));
    EXPECT_GT(ample - tight, 50'000);
    EXPECT_GT((tuned - tight) / (ample - tight), 0.25);
    EXPECT_NEAR(cellIn(advice.result, "comparison", "Served", "after_population").value, tuned, 1);
}

TEST(SfnDesign, CampinasGoesFromTwentyChannelsToFifteen)
{
    REQUIRE_SHARED_DATA();
    Broadcasts air = Broadcasts::example("campinas-sfn");
    const Regrouped made = regroup(air.project, "campinas", air.cache->terrain(), *air.progress);
    const Result& result = made.study.result;
    for (const auto& [key, value] : {std::pair{"assignments", 28},
                                     {"broadcasters", 15},
                                     {"channels_before", 20},
                                     {"channels_after", 15},
                                     {"conflicts_added", 0}}) {
        EXPECT_EQ(figureIn(result, "summary", key), value) << key;
    }
    const std::vector<Figure> ours = columnIn(result, "networks", "needed_guard_us");
    const std::vector<Figure> theirs = columnIn(result, "networks", "published_guard_us");
    EXPECT_EQ(ours.size(), 9U);
    EXPECT_EQ(std::ranges::count(theirs, false, &Figure::empty), 5);
    for (const Sfn* network : made.project.all<Sfn>()) {
        EXPECT_EQ(studySfn(made.project, network->id).result.verdict, Verdict::Pass) << network->name;
    }
}

TEST(SfnDesign, RegroupingAvoidsANeighboursChannelAndSplitsWhatNoGuardSpans)
{
    Broadcasts air("2005");
    const auto add = [&](const char* name, double km, int channel, const char* region) {
        air.station(name, 90, km, [&](BroadcastStation& s) {
            s.channel = channel;
            s.licensee = std::string(name, 1);
            s.microregion = region;
        });
    };
    add("A1", 0, 20, "Here");
    add("A2", 20, 20, "Here");
    add("A3", 60, 30, "Here");
    add("B", 100, 20, "There");
    Regrouping settings{.microregion = "here"};
    settings.name = "R";
    const Id id = air.project.add(settings);
    Regrouped made = regroup(air.project, id, air.cache->terrain(), *air.progress);
    for (const char* name : {"A1", "A2", "A3"}) {
        EXPECT_EQ(made.project.find<BroadcastStation>(name)->channel, 30);
    }
    air.project.change<Regrouping>(id, [](Regrouping& r) { r.guard = Guard::Eighth; });
    made = regroup(air.project, id, air.cache->terrain(), *air.progress);
    EXPECT_THAT(said(made.study.result.notices), HasSubstr("too far apart"));
    EXPECT_EQ(figureIn(made.study.result, "summary", "stations_changed"), 0);

    // With every channel taken next door, the conflict is listed.
    air.project.change<Regrouping>(id, [](Regrouping& r) { r.guard = Guard::Quarter; });
    for (int channel = 7; channel <= 59; ++channel) {
        add(("C" + std::to_string(channel)).c_str(), channel == 20 ? 99 : -25, channel, "There");
    }
    made = regroup(air.project, id, air.cache->terrain(), *air.progress);
    EXPECT_GT(figureIn(made.study.result, "summary", "conflicts_added"), 0);
    EXPECT_THAT(said(made.study.result.notices), HasSubstr("cannot avoid a conflict"));
}

TEST(SfnDesign, RegroupingMergesTwoNetworksOfOneBroadcaster)
{
    Broadcasts air("2005");
    const auto add = [&](const char* name, double km, int channel) {
        return air.station(name, 90, km, [&](BroadcastStation& s) {
            s.channel = channel;
            s.licensee = "A";
            s.microregion = "Here";
        });
    };
    addSfn(air.project, {add("A1", 0, 20), add("A2", 10, 20)});
    const Id second = addSfn(air.project, {add("A3", 20, 30), add("A4", 30, 30)});
    const Id layer = addLayerOf(air.project, Shows::SfnService, {Kind::Sfn, second});
    Regrouping settings;
    settings.name = "R";
    const Id id = air.project.add(settings);
    const Project made = regroup(air.project, id, air.cache->terrain(), *air.progress).project;
    ASSERT_EQ(made.all<Sfn>().size(), 1U);
    EXPECT_EQ(made.all<Sfn>().front()->members.size(), 4U);
    EXPECT_EQ(made.find<Coverage>(layer)->network, made.all<Sfn>().front()->id);

    // A tuned network that gains no station keeps its guard.
    air.project = made;
    air.project.change<Sfn>(made.all<Sfn>().front()->id, [](Sfn& network) {
        network.guard = Guard::ThirtySecond;
        network.members.front().delayUs = 20;
    });
    EXPECT_EQ(regroup(air.project, id, air.cache->terrain(), *air.progress).project.all<Sfn>().front()->guard,
              Guard::ThirtySecond);
}

} // namespace visada::test::sfn_tests
