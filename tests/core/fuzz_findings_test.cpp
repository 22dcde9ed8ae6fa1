#include "tests/fuzz/targets.h"
#include "tests/support/bench.h"

namespace visada::test {

/// A file in tests/fuzz/findings is named after the target that it once crashed, or whose promise it broke.
TEST(Parsers, ReadTheirSeedsAndSurviveThemCutShortAndEachFinding)
{
    const QDir findings(QString::fromStdString(sourcePath("tests/fuzz/findings")));
    for (const fuzz::Target& target : fuzz::targets()) {
        for (const std::string& seed : target.seeds) {
            EXPECT_EQ(errorOf([&] { target.run(seed); }), "no error") << target.name << ": " << seed.substr(0, 80);
            for (std::size_t length = 0; length < seed.size(); length += 1 + seed.size() / 25) {
                EXPECT_NO_THROW(errorOf([&] { target.run(seed.substr(0, length)); })) << target.name;
            }
        }
        for (const QFileInfo& file : findings.entryInfoList({QString::fromStdString(target.name) + "-*"})) {
            const std::string path = file.filePath().toStdString();
            EXPECT_NO_THROW(errorOf([&] { target.run(readFile(path)); })) << path;
        }
    }
}

} // namespace visada::test
