#include "tests/fuzz/targets.h"
#include "tests/support/bench.h"

namespace visada::test {

TEST(Parsers, ReadTheirSeedsAndSurviveEachCutShort)
{
    for (const fuzz::Target& target : fuzz::targets()) {
        for (const std::string& seed : target.seeds) {
            EXPECT_EQ(errorOf([&] { target.run(seed); }), "no error") << target.name << ": " << seed.substr(0, 80);
            for (std::size_t length = 0; length < seed.size(); length += 1 + seed.size() / 25) {
                EXPECT_NO_THROW(errorOf([&] { target.run(seed.substr(0, length)); })) << target.name;
            }
        }
    }
}

/// Each file is named after its target, and once crashed it or broke one of its promises.
TEST(Parsers, SurviveWhatTheFuzzerFound)
{
    const QFileInfoList files =
        QDir(QString::fromStdString(sourcePath("tests/fuzz/findings"))).entryInfoList(QDir::Files);
    EXPECT_FALSE(files.isEmpty());
    for (const QFileInfo& file : files) {
        const auto target =
            std::ranges::find(fuzz::targets(), file.fileName().section('-', 0, 0).toStdString(), &fuzz::Target::name);
        ASSERT_NE(target, fuzz::targets().end());
        EXPECT_NO_THROW(errorOf([&] { target->run(readFile(file.filePath().toStdString())); }))
            << file.fileName().toStdString();
    }
}

} // namespace visada::test
