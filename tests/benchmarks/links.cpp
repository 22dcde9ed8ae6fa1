#include "core/coverage/new_layers.h"
#include "core/design/channels.h"
#include "core/explain/link_result.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/project/open_terrain.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/bench.h"
#include "ui/window/main_window.h"
#include "ui/window/workspace.h"

#include <QElapsedTimer>

namespace visada::test {
namespace {

/// The Campinas example with its first link 50 km long.
Project fiftyKilometres()
{
    Project project = onRealTerrain(loadExample("campinas-links"));
    const Place campinas = project.find<Station>("campinas")->place();
    project.change<Station>("jundiai", [&](Station& s) { s.moveTo(destination(campinas, 310, Distance::fromKm(50))); });
    project.change<Link>("campinas-jundiai", [](Link& link) { link.a.heightM = link.b.heightM = 78; });
    return project;
}

/// Moves the first link's end B to a place that no cache of paths has seen.
void nudge(Project& project, int step)
{
    project.change<Station>(project.all<Link>().front()->b.station,
                            [&](Station& s) { s.lat += (step % 2 == 0 ? 1e-3 : -1e-3) + 1e-8; });
}

void linkOf50Km(benchmark::State& state)
{
    Project project = fiftyKilometres();
    const Environment environment(openTerrain(project.terrain()));
    Progress progress;
    studyNetwork(project, environment, progress);
    for (int step = 0; state.KeepRunning(); ++step) {
        nudge(project, step);
        benchmark::DoNotOptimize(explainLink(studyLink(project, "campinas-jundiai", environment, progress), false));
    }
}

/// From nothing: opening the terrain, every profile, interference and every check.
void networkOf1000Links(benchmark::State& state)
{
    const Project project = onRealTerrain(largeNetwork(1000));
    while (state.KeepRunning()) {
        Progress progress;
        const NetworkOutcome network = studyNetwork(project, Environment(openTerrain(project.terrain())), progress);
        double interferers = 0;
        for (const LinkOutcome& link : network.links) {
            interferers +=
                static_cast<double>(link.directions[0].interference.count + link.directions[1].interference.count);
        }
        state.counters["computed"] =
            static_cast<double>(std::ranges::count(network.links, true, &LinkOutcome::computed));
        state.counters["interfering_pairs"] = interferers;
    }
    state.counters["peak_MB"] = peakMegabytes();
}

void channelsOf1000Links(benchmark::State& state)
{
    const Project project = onRealTerrain(largeNetwork(1000));
    while (state.KeepRunning()) {
        Progress progress;
        benchmark::DoNotOptimize(assignChannels(project, {}, Environment(openTerrain(project.terrain())), progress));
    }
}

/// From an edit until the map, the profile, the form and the results have all been painted with its result.
/// Also the longest that the window's thread was ever kept from its events, opening and whole-network results included.
void editToScreen(benchmark::State& state)
{
    const Scratch scratch;
    MainWindow window(qs(scratch.path()));
    window.show();
    const Engine& engine = window.workspace().engine();
    pump([&] { return !engine.isBusy(); });
    const Project project =
        state.range(0) > 3 ? onRealTerrain(largeNetwork(static_cast<std::size_t>(state.range(0)))) : fiftyKilometres();

    QElapsedTimer sinceBeat;
    QTimer heartbeat;
    qint64 longestStall = 0;
    QObject::connect(&heartbeat, &QTimer::timeout, [&] { longestStall = std::max(longestStall, sinceBeat.restart()); });
    sinceBeat.start();
    heartbeat.start(5);
    window.document().reset(project, {});
    pump([&] { return !engine.isBusy() && !window.workspace().map().isDrawingRelief(); });

    std::vector<double> times;
    for (int step = 0; state.KeepRunning(); ++step) {
        const std::shared_ptr<const LinkView> before = engine.link();
        QElapsedTimer timer;
        timer.start();
        window.document().edit("Move", [&](Project& changed) { nudge(changed, step); });
        pump([&] { return engine.link() != before; });
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    pump([&] { return !engine.isBusy(); });
    std::ranges::sort(times);
    state.counters["p95_ms"] = times[times.size() * 95 / 100];
    state.counters["longest_stall_ms"] = static_cast<double>(longestStall);
    state.counters["peak_MB"] = peakMegabytes();
}

/// The coarse map that follows a dragged transmitter, at 50 km under P.1812.
void coveragePreview(benchmark::State& state)
{
    Project project = onRealTerrain(loadExample("campinas-links"));
    const Id station = project.items(Kind::Station).front()->id;
    project.change<Transmitter>(addTransmitter(project, station), [](Transmitter& t) { t.radiusKm = 50; });
    LossCache cache(openTerrain(project.terrain()));
    Progress progress;
    while (state.KeepRunning()) {
        project.change<Station>(station, [](Station& s) { s.lon += 1e-4; });
        benchmark::DoNotOptimize(
            studyLayer(project, project.items(Kind::Coverage).front()->id, cache, Detail::Quick, progress));
    }
}

} // namespace

void addLinkBenchmarks()
{
    addBenchmark("coveragePreview", coveragePreview);
    addBenchmark("linkOf50Km", linkOf50Km);
    addBenchmark("networkOf1000Links", networkOf1000Links)->Iterations(3);
    addBenchmark("editToScreen", editToScreen)->Arg(3)->Arg(1000)->Iterations(200);
    addBenchmark("channelsOf1000Links", channelsOf1000Links)->Iterations(1);
}

} // namespace visada::test
