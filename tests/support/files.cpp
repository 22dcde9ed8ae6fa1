#include "tests/support/files.h"

#include "core/base/files.h"
#include "core/terrain/gdal_session.h"

#include <QNetworkProxyFactory>

#include <fcntl.h>
#include <gdal.h>
#include <ogr_srs_api.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>

namespace visada::test {

std::string sourcePath(const std::string& relative)
{
    return VISADA_SOURCE_DIR "/" + relative;
}

std::string sharedPath(const std::string& relative)
{
    return sourcePath("../shared/" + relative);
}

bool hasSharedData()
{
    return QFileInfo::exists(QString::fromStdString(sharedPath("reference")));
}

std::string Scratch::write(const std::string& name, std::string_view bytes) const
{
    makeFolder(pathBeside(path(name), "."));
    writeFile(path(name), bytes);
    return path(name);
}

std::vector<std::string> Scratch::list(const std::string& folder) const
{
    std::vector<std::string> names;
    for (const QString& name : QDir(QString::fromStdString(path(folder))).entryList(QDir::Files | QDir::Hidden)) {
        names.push_back(name.toStdString());
    }
    return names;
}

std::string errorOf(const std::function<void()>& call)
{
    try {
        call();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

std::string hgtBytes(Place corner, const HeightFunction& height)
{
    std::string bytes;
    for (int row = 0; row <= 1200; ++row) {
        for (int column = 0; column <= 1200; ++column) {
            const auto word = static_cast<std::uint16_t>(
                std::lround(height({corner.lat + 1 - row / 1200.0, corner.lon + column / 1200.0})));
            bytes += static_cast<char>(word >> 8U);
            bytes += static_cast<char>(word & 0xFFU);
        }
    }
    return bytes;
}

void writeGeoTiff(const std::string& path, Place northWestCentre, double stepDeg, int side,
                  const HeightFunction& height)
{
    const GdalSession session;
    const Dataset file(GDALCreate(GDALGetDriverByName("GTiff"), path.c_str(), side, side, 1, GDT_Float32, nullptr));
    std::array<double, 6> transform{northWestCentre.lon - stepDeg / 2, stepDeg, 0,
                                    northWestCentre.lat + stepDeg / 2, 0,       -stepDeg};
    GDALSetGeoTransform(file.get(), transform.data());
    GDALSetProjection(file.get(), SRS_WKT_WGS84_LAT_LONG);
    std::vector<double> cells;
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            cells.push_back(height({northWestCentre.lat - row * stepDeg, northWestCentre.lon + column * stepDeg}));
        }
    }
    ASSERT_EQ(GDALRasterIO(GDALGetRasterBand(file.get(), 1), GF_Write, 0, 0, side, side, cells.data(), side, side,
                           GDT_Float64, 0, 0),
              CE_None);
}

// The thread sanitizer cannot follow the way that QProcess starts a program.
Ran runProgram(const std::string& program, const std::vector<std::string>& arguments)
{
    std::vector<std::string> words{"timeout", "200", program};
    words.insert(words.end(), arguments.begin(), arguments.end());
    std::vector<char*> pointers(words.size() + 1);
    std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
    const Scratch streams;
    const std::array paths{streams.write("in", ""), streams.write("out", ""), streams.write("err", "")};
    posix_spawn_file_actions_t actions{};
    posix_spawn_file_actions_init(&actions);
    for (int stream = 0; stream < 3; ++stream) {
        posix_spawn_file_actions_addopen(&actions, stream, paths.at(static_cast<std::size_t>(stream)).c_str(), O_RDWR,
                                         0);
    }
    pid_t child = 0;
    int status = 0;
    const bool ended = posix_spawnp(&child, pointers.front(), &actions, nullptr, pointers.data(), environ) == 0 &&
                       waitpid(child, &status, 0) == child && WIFEXITED(status);
    posix_spawn_file_actions_destroy(&actions);
    return {ended ? WEXITSTATUS(status) : -1, readFile(paths[1]), readFile(paths[2])};
}

std::string pdfText(const std::string& path)
{
    return QString::fromStdString(runProgram("pdftotext", {"-layout", path, "-"}).out).simplified().toStdString();
}

void isolateFromUser(const Scratch& home)
{
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR", "VISADA_CACHE"}) {
        qputenv(name, QByteArray::fromStdString(home.path()));
    }
    qputenv("no_proxy", "127.0.0.1");
    QNetworkProxyFactory::setUseSystemConfiguration(false);
}

} // namespace visada::test
