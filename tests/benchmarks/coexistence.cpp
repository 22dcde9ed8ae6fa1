#include "tests/benchmarks/benchmarks.h"
#include "tests/support/results.h"
#include "tests/support/scenarios.h"

namespace visada::test {
namespace {

/// A whole study of so many millions of events. Both paths follow Extended Hata with shadowing, both ends are placed in
/// discs, and both masks count. With a second argument of 1, every event also draws its heights and frequency.
void coexistenceEvents(benchmark::State& state)
{
    Coexisting bench;
    bench.project = Project();
    bench.scenario.id = addScenario(bench.project);
    bench.link.id = bench.project.items(Kind::InterferingLink).front()->id;
    const bool drawn = state.range(1) == 1;
    bench.set(bench.scenario,
              {{"model", "extended-hata"}, {"outer_km", "10"}, {"events", std::to_string(state.range(0) * 1'000'000)}});
    bench.set(bench.link,
              {{"model", "extended-hata"}, {"outer_km", "1"}, {"frequency_mhz", drawn ? "uniform(700; 710)" : "708"}});
    bench.set({Kind::RadioSystem, "femtocell-10"}, {{"height_m", drawn ? "uniform(1.5; 3)" : "2"}});
    bench.set({Kind::RadioSystem, "isdbt-receiver"}, {{"height_m", drawn ? "uniform(5; 10)" : "10"}});
    double events = 0;
    while (state.KeepRunning()) {
        events += figureIn(bench.study().result, "summary", "events");
    }
    state.counters["events"] = benchmark::Counter(events, benchmark::Counter::kIsRate);
    state.counters["peak_MB"] = peakMegabytes();
}

} // namespace

void addCoexistenceBenchmarks()
{
    addBenchmark("coexistenceEvents", coexistenceEvents)->Args({2, 0})->Args({20, 0})->Args({5, 1})->Iterations(1);
}

} // namespace visada::test
