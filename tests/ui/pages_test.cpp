#include "tests/support/files.h"
#include "ui/report/page_flow.h"

#include <gmock/gmock.h>

namespace visada::test {

TEST(JoinedPages, KeepTheirOwnTitlesAndCautions)
{
    const auto layOut = [](const QString& title, const QString& caution, const std::string& words) {
        PageFlow flow({Language::English, false, title, caution});
        flow.paragraph(words);
        return flow.take();
    };
    Pages pages = layOut("Scenario", {}, "One");
    pages.append(layOut("Map", "Caution", "Two"));
    const Scratch scratch;
    writePdf(pages, scratch.path("joined.pdf"));
    EXPECT_THAT(pdfText(scratch.path("joined.pdf")),
                testing::MatchesRegex("One Scenario Visada .* 1 of 2 Caution Two Map Visada .* 2 of 2"));
}

} // namespace visada::test
