#include "core/coverage/new_layers.h"
#include "core/drive/drive_study.h"
#include "core/project/drive_test.h"
#include "core/project/edits.h"
#include "core/sites/network_files.h"
#include "core/sites/site_import.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/bench.h"
#include "tests/support/broadcasts.h"
#include "tests/support/licences.h"

namespace visada::test {
namespace {

Imported importFrom(const std::string& path, const LicenceFilter& filter = {})
{
    Progress progress;
    return importSites({}, readSiteFile(path, progress), {{}, filter}, progress);
}

/// 100 000 sites into a project: from CSV in degrees, minutes and seconds, and from Visada's own exports.
void importManySites(benchmark::State& state)
{
    const Scratch scratch;
    Draw draw(1);
    std::string text = "Nome;Latitude;Longitude;Altura (m);Município\n";
    for (int i = 0; i < 100'000; ++i) {
        text += Text::format("Estação %1;%2°%3'%4\"S;%5;%6;São José\n", i, draw.below(30), draw.below(60),
                             Num{draw(0, 59), 2}, Num{draw(-70, -36), 6}, draw.below(90))
                    .str(Language::Portuguese);
    }
    std::string path = scratch.write("sites.csv", text);
    const char* format = std::array{"csv", "kmz", "gpkg", "xlsx"}.at(static_cast<std::size_t>(state.range(0)));
    if (state.range(0) > 0) {
        const NetworkOutcome network{importFrom(path).project};
        writeNetworkFile(network, path = scratch.path(std::string("sites.") + format));
    }
    state.SetLabel(format);
    while (state.KeepRunning()) {
        state.counters["sites"] = static_cast<double>(importFrom(path).stations.size());
    }
}

/// A national file of so many megabytes, filtered to 50 km around Campinas and one band.
void streamLicences(benchmark::State& state)
{
    const Scratch scratch;
    writeFileInPieces(scratch.path("anatel.csv"), [&](const auto& write) {
        Draw draw(1);
        write(licenceHeader());
        for (std::int64_t bytes = 0, number = 0; bytes < state.range(0) << 20; number += 2) {
            const Place a{draw(-33, 4), draw(-72, -35)};
            const Place b{a.lat + draw(-0.2, 0.2), a.lon + draw(-0.2, 0.2)};
            const double low = 4000 + 28 * static_cast<double>(draw.below(700));
            const std::string licensee = "Operadora " + std::to_string(draw.below(20));
            const std::string rows = licenceRow(licensee, static_cast<int>(number), a, b, low, low + 252) +
                                     licenceRow(licensee, static_cast<int>(number + 1), b, a, low + 252, low);
            write(rows);
            bytes += std::ssize(rows);
        }
    });
    while (state.KeepRunning()) {
        state.counters["links"] = static_cast<double>(
            importFrom(scratch.path("anatel.csv"), {Broadcasts::origin, 50, 5925, 6425}).links.size());
    }
    state.counters["peak_MB"] = peakMegabytes();
}

/// Ten models and their calibrations at 2000 points within 20 km, on the real terrain.
void driveTest(benchmark::State& state)
{
    Project project;
    DriveTest test{.transmitter = addTransmitter(project, addStation(project, Broadcasts::origin))};
    Draw draw(1);
    for (int i = 0; i < 2000; ++i) {
        const Place place = destination(Broadcasts::origin, draw(0, 360), Distance::fromKm(draw(1, 20)));
        test.readings.push_back({place.lat, place.lon, draw(40, 80)});
    }
    const Id id = project.add(test);
    while (state.KeepRunning()) {
        LossCache cache(realTerrain());
        Progress progress;
        benchmark::DoNotOptimize(studyDriveTest(project, id, cache, progress));
    }
}

} // namespace

void addImportBenchmarks()
{
    addBenchmark("streamLicences", streamLicences)->Arg(500)->Iterations(1);
    addBenchmark("importSites", importManySites)->DenseRange(0, 3)->Iterations(1);
    addBenchmark("driveTest", driveTest)->Iterations(1);
}

} // namespace visada::test
