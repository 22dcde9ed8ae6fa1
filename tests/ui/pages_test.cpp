#include "tests/support/files.h"
#include "ui/report/page_flow.h"
#include "ui/report/report_parts.h"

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

TEST(Signatures, TakeTheLastPartWithThemToANewPage)
{
    PageFlow flow({Language::English, false, "Title"});
    flow.paragraph(Text("First"));
    flow.space(Pages().body().height() - 140);
    flow.heading(Text("Last"), 3);
    flow.paragraph(Text("Words"));
    addSignature(flow, Text("Engineer"));
    const Scratch scratch;
    writePdf(flow.take(), scratch.path("signed.pdf"));
    EXPECT_THAT(pdfText(scratch.path("signed.pdf")),
                testing::MatchesRegex("First .* 1 of 2 Last Words .*Engineer.* 2 of 2"));
}

} // namespace visada::test
