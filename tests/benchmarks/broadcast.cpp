#include "core/broadcast/design.h"
#include "core/broadcast/new_stations.h"
#include "core/coverage/new_layers.h"
#include "core/exchange/basic_plan.h"
#include "core/project/edits.h"
#include "core/project/sfn.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/broadcasts.h"
#include "ui/window/main_window.h"
#include "ui/window/workspace.h"

namespace visada::test {
namespace {

constexpr int countrysRows = 35'000;

std::string writePlan(const Scratch& scratch, int rows)
{
    return scratch.write("plan.xml", rows == countrysRows ? madeUpPlan(rows, {-32, -66}, 30)
                                                          : madeUpPlan(rows, {-23.85, -47.85}, 2.7));
}

void addPlan(Project& project, const std::string& path)
{
    Progress progress;
    addPlanStations(project, readBasicPlan(path, progress).stations);
}

/// From the file until the window has painted it.
void planToScreen(benchmark::State& state)
{
    const Scratch scratch;
    const std::string path = writePlan(scratch, countrysRows);
    MainWindow window(qs(scratch.path()));
    window.show();
    while (state.KeepRunning()) {
        state.PauseTiming();
        window.document().reset(Project(), {});
        state.ResumeTiming();
        window.document().edit("Import", [&](Project& project) { addPlan(project, path); });
        pump([&] { return !window.workspace().engine().isBusy(); });
    }
}

/// One frame of a pan over the whole country, or over a region. The argument is the world's width in pixels.
void planMapFrame(benchmark::State& state)
{
    const Scratch scratch;
    MainWindow window(qs(scratch.path()));
    window.show();
    Project project;
    addPlan(project, writePlan(scratch, countrysRows));
    window.document().reset(project, {});
    pump([&] { return !window.workspace().engine().isBusy(); });
    MapView& map = window.workspace().map();
    for (double lon = -51; state.KeepRunning(); lon += 0.01) {
        map.setViewport({{-17, lon}, static_cast<double>(state.range(0)), map.size()});
        benchmark::DoNotOptimize(map.grab());
    }
}

/// From nothing, the terrain's opening included, under each rule set.
void campinasStudy(benchmark::State& state)
{
    Broadcasts air = Broadcasts::example("campinas-tv");
    if (state.range(0) == 2022) {
        air.project.put(*Broadcasts("2022").project.find<BroadcastRules>("anatel-2022"));
        air.criteria([](Broadcasting& settings) { settings.rules = "anatel-2022"; });
    }
    while (state.KeepRunning()) {
        air.cache = std::make_unique<LossCache>(realTerrain());
        benchmark::DoNotOptimize(air.study({Kind::BroadcastStation, "campinas-14"}));
    }
}

void rankAgainst2000(benchmark::State& state)
{
    const Scratch scratch;
    Broadcasts air(std::to_string(state.range(0)));
    addPlan(air.project, writePlan(scratch, 2000));
    air.station("New", 0, 0);
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(adviseBroadcastChannel(air.project, "New", *realTerrain(), *air.progress));
    }
}

/// Five transmitters, in a map of that radius, from a change of delay to the layer with its figures.
void sfnRedraw(benchmark::State& state)
{
    Broadcasts air = Broadcasts::example("campinas-sfn");
    air.project = Broadcasts("2005").project;
    air.project.put(Broadcasts::example("campinas-sfn").project.land());
    std::vector<Id> members;
    members.reserve(5);
    for (int i = 0; i < 5; ++i) {
        members.push_back(air.station(std::to_string(i), 0, 0, [&](BroadcastStation& s) {
            s.moveTo(destination({-22.5, -46.5}, 90 * i, Distance::fromKm(i == 0 ? 0 : 30)));
        }));
    }
    const Id network = addSfn(air.project, members);
    const Id layer = addLayerOf(air.project, Shows::SfnService, {Kind::Sfn, network});
    const auto redraw = [&] {
        air.project.change<Sfn>(network, [&](Sfn& n) {
            n.radiusKm = static_cast<double>(state.range(0));
            n.members[1].delayUs += 1;
        });
        benchmark::DoNotOptimize(computeLayer(air.project, layer, *air.cache, Detail::Full, *air.progress));
    };
    redraw();
    while (state.KeepRunning()) {
        redraw();
    }
}

/// Campinas to 50 km, with 720 radials.
void opticsMap(benchmark::State& state)
{
    Project project;
    project.change<Transmitter>(addTransmitter(project, addStation(project, Broadcasts::origin)),
                                [](Transmitter& t) { t.radiusKm = 50; });
    const Id layer = project.items(Kind::Coverage).front()->id;
    project.change<Coverage>(layer, [](Coverage& c) { c.model = "physical-optics"; });
    Progress progress;
    while (state.KeepRunning()) {
        LossCache cache(realTerrain());
        benchmark::DoNotOptimize(computeLayer(project, layer, cache, Detail::Full, progress));
    }
}

} // namespace

void addBroadcastBenchmarks()
{
    addBenchmark("planToScreen", planToScreen)->Iterations(2);
    addBenchmark("planMapFrame", planMapFrame)->Arg(3600)->Arg(120'000)->Iterations(30);
    addBenchmark("campinasStudy", campinasStudy)->Arg(2005)->Arg(2022);
    addBenchmark("rankAgainst2000", rankAgainst2000)->Arg(2005)->Arg(2022)->Iterations(1);
    addBenchmark("opticsMap", opticsMap)->Iterations(1);
    addBenchmark("sfnRedraw", sfnRedraw)->Arg(50)->Arg(100)->Iterations(20);
}

} // namespace visada::test
