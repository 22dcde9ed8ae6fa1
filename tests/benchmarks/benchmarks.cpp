// The figures of docs/performance.md. They need the terrain in ../shared.

#include "tests/benchmarks/benchmarks.h"

#include "tests/support/files.h"
#include "ui/window/main_window.h"
#include "ui/window/workspace.h"

#include <QApplication>

#include <iostream>

namespace visada::test {

benchmark::internal::Benchmark* addBenchmark(const char* name, void (*run)(benchmark::State&))
{
    return benchmark::RegisterBenchmark(name, run)->Unit(benchmark::kMillisecond)->UseRealTime();
}

Project onRealTerrain(Project project)
{
    project.change<TerrainSettings>(
        {}, [](TerrainSettings& terrain) { terrain.sources = {{sharedPath("data/terrain/srtm3")}}; });
    return project;
}

double peakMegabytes()
{
    const QString status = qs(readFile("/proc/self/status"));
    return status.section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024;
}

void pump(const std::function<bool()>& until)
{
    while (!until()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QCoreApplication::processEvents();
}

} // namespace visada::test

int main(int argc, char** argv)
{
    using namespace visada::test;
    if (!hasSharedData()) {
        std::cerr << "The benchmarks need the terrain in ../shared.\n";
        return 1;
    }
    const Scratch home;
    isolateFromUser(home);
    if (!qEnvironmentVariableIsSet("DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    visada::applyTheme(visada::ThemeChoice::Light);
    addLinkBenchmarks();
    addBroadcastBenchmarks();
    addCoexistenceBenchmarks();
    addImportBenchmarks();
    benchmark::RunSpecifiedBenchmarks();
    visada::Job::waitForAll();
    return 0;
}
