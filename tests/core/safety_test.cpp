// No saved work is lost, whatever happens during a save.

#include "core/geo/coordinates.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/project/project_file.h"
#include "tests/support/files.h"
#include "tests/support/saved_forms.h"

#ifdef __unix__
#include <csignal>
#include <sys/resource.h>
#endif

namespace visada::test::safety {

using testing::HasSubstr;

TEST(Saving, AProjectOpensHoweverAnEditorSavedIt)
{
    const Scratch scratch;
    Project project;
    addStation(project, {-0.25, -47});
    project.change<Info>({}, [](Info& info) { info.name = "São João"; });
    for (const std::string& saved : savedForms(projectToJson(project, "/a"))) {
        EXPECT_TRUE(differences(project, loadProject(scratch.write("a.visada", saved))).empty());
    }
}

TEST(Saving, APlaceNearZeroKeepsItsSignThroughAFile)
{
    const Scratch scratch;
    for (const char* typed : {"-0 12 30; -0 12 30", "0°12'30\"S 0°12'30\"O", "00S123000 00W123000"}) {
        Project project;
        const Id id = addStation(project, parsePlace(typed));
        saveProject(project, scratch.path("a.visada"));
        const Place back = loadProject(scratch.path("a.visada")).find<Station>(id)->place();
        EXPECT_NEAR(back.lat, -12.5 / 60, 1e-12) << typed;
        EXPECT_NEAR(back.lon, -12.5 / 60, 1e-12) << typed;
    }
}

#ifdef __unix__
/// While it lives no file grows beyond a size, as on a disk that is full.
class FullDisk {
public:
    FullDisk(rlim_t bytes, void (*onOverflow)(int)) : m_handler(std::signal(SIGXFSZ, onOverflow))
    {
        getrlimit(RLIMIT_FSIZE, &m_before);
        const rlimit limit{bytes, m_before.rlim_max};
        setrlimit(RLIMIT_FSIZE, &limit);
    }
    ~FullDisk()
    {
        setrlimit(RLIMIT_FSIZE, &m_before);
        std::signal(SIGXFSZ, m_handler);
    }
    FullDisk(const FullDisk&) = delete;
    FullDisk& operator=(const FullDisk&) = delete;

private:
    rlimit m_before{};
    void (*m_handler)(int);
};

TEST(Saving, AFullDiskIsAnErrorAndLeavesTheOldFile)
{
    const Scratch scratch;
    const std::string path = scratch.path("a.visada");
    saveProject(loadExample("campinas-tv"), path);
    const std::string before = readFile(path);
    // A small file is still in the buffer when it is closed, and a large one is not.
    for (const Project& project : {newProject(), loadExample("curitiba")}) {
        for (const rlim_t room : {0, 100, 1500}) {
            const std::string fault = errorOf([&] {
                const FullDisk full(room, SIG_IGN);
                saveProject(project, path);
            });
            EXPECT_THAT(fault, HasSubstr("a.visada: cannot be written"));
            EXPECT_EQ(readFile(path), before);
            EXPECT_EQ(scratch.list().size(), 1U);
        }
    }
}

TEST(SavingDeathTest, AKillAtAnyByteLeavesTheOldFile)
{
    const Scratch scratch;
    const std::string path = scratch.path("a.visada");
    saveProject(loadExample("campinas-tv"), path);
    const std::string before = readFile(path);
    const Project larger = loadExample("curitiba");
    const auto killedAfter = [&](rlim_t bytes) {
        const FullDisk full(bytes, [](int) { std::raise(SIGKILL); });
        saveProject(larger, path);
    };
    for (const rlim_t bytes : {rlim_t{0}, rlim_t{4096}, rlim_t{projectToJson(larger, path).size() - 1}}) {
        EXPECT_EXIT(killedAfter(bytes), testing::KilledBySignal(SIGKILL), "");
        EXPECT_EQ(readFile(path), before);
    }
    saveProject(larger, path);
    EXPECT_TRUE(differences(larger, loadProject(path)).empty());
}
#endif

} // namespace visada::test::safety
