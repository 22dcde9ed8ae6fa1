#pragma once

#include "core/project/project.h"

#include <benchmark/benchmark.h>

namespace visada::test {

/// Timed by the clock, in milliseconds.
benchmark::internal::Benchmark* addBenchmark(const char* name, void (*run)(benchmark::State&));
void addLinkBenchmarks();
void addBroadcastBenchmarks();
void addCoexistenceBenchmarks();
void addImportBenchmarks();

Project onRealTerrain(Project project);
double peakMegabytes();
/// Runs the window's events until the condition holds.
void pump(const std::function<bool()>& until);

} // namespace visada::test
