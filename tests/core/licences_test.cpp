#include "core/base/strings.h"
#include "core/design/channels.h"
#include "core/forms/paper.h"
#include "core/sites/site_import.h"
#include "tests/support/bench.h"
#include "tests/support/licences.h"
#include "tests/support/saved_forms.h"

namespace visada::test::licences {
namespace {

using testing::HasSubstr;

Imported importText(const std::string& text, const LicenceFilter& filter = {}, const Project& into = {})
{
    const Scratch scratch;
    Progress progress;
    return importSites(into, readSiteFile(scratch.write("anatel.csv", text), progress), {{}, filter}, progress);
}

Place at(double azimuthDeg, double km)
{
    return destination(Bench::origin, azimuthDeg, Distance::fromKm(km));
}

/// The numbers of each link's stations, the lower first.
std::multiset<std::pair<int, int>> pairsOf(const Imported& imported)
{
    std::multiset<std::pair<int, int>> pairs;
    for (const Id& id : imported.links) {
        const std::vector<const Station*> ends = stationsOf(imported.project, *imported.project.find<Link>(id));
        pairs.insert(std::minmax({std::stoi(ends[0]->number), std::stoi(ends[1]->number)}));
    }
    return pairs;
}

std::string bothEnds(const std::string& licensee, int number, Place a, Place b, double low = 8000, double high = 8200)
{
    return licenceRow(licensee, number, a, b, low, high) + licenceRow(licensee, number + 1, b, a, high, low);
}

TEST(Licences, EndsPairByFrequencyAzimuthAndLicenseeInEitherDialect)
{
    const std::string text = licenceHeader() + bothEnds("Ação", 1, at(0, 0), at(30, 20)) +
                             licenceRow("Outra", 3, at(30, 10), at(0, 0), 8200, 8000) +  // Another licensee.
                             licenceRow("Ação", 4, at(30, 15), at(0, 0), 8228, 8028) +   // Another channel.
                             licenceRow("Ação", 5, at(30, 12), at(90, 30), 8200, 8000) + // Aimed elsewhere.
                             licenceRow("Ação", 1, at(0, 0), at(30, 20), 8000, 8200, "H") +
                             licenceRow("Ação", 2, at(30, 20), at(0, 0), 8200, 8000, "H");
    for (const std::string& dialect :
         {text, replaceAll(replaceAll(text, "\"", ""), "|", ","), replaceAll(replaceAll(text, "|", ";"), ".", ",")}) {
        for (const std::string& saved : savedForms(dialect)) {
            const Imported imported = importText(saved);
            EXPECT_EQ(pairsOf(imported), (std::multiset<std::pair<int, int>>{{1, 2}, {1, 2}}));
            EXPECT_EQ(imported.project.all<Link>().back()->polarization, Polarization::Horizontal);
            EXPECT_EQ(imported.project.all<Link>().back()->a.powerDbm, 30);
            EXPECT_EQ(imported.project.all<Station>().front()->name, "Ação 1");
            EXPECT_THAT(said(imported.notices), HasSubstr("far end was not found, and which are not interferers: 3."));
        }
    }
    EXPECT_THAT(said(importText(text + licenceRow("Ação", 6, at(30, 40), at(0, 0), 8200, 8000)).notices),
                HasSubstr("another station fits"));
}

TEST(Licences, ARowForEachDirectionPairsToo)
{
    const Imported imported = importText(
        "Nome Entidade;Número da Estação;Direção de Comunicação;Frequência (MHz);Designação Emissão;Azimute "
        "(graus);Ganho da Antena (dBi);"
        "Altura da Antena (m);Potência do Transmissor (W);Latitude (graus);Longitude (graus)\n"
        "X;1;Transmissão;8000;7M00D7W;0;38;30;1;-23;-47\nX;1;Recepção;8200;7M00D7W;0;38;30;;-23;-47\n"
        "X;2;Recepção;8000;7M00D7W;180;38;30;;-22,9;-47\nX;2;Transmissão;8200;7M00D7W;180;38;30;1;-22,9;-47\n",
        {.lowestMHz = 7900, .highestMHz = 8100});
    ASSERT_EQ(imported.links.size(), 1U);
    EXPECT_EQ(imported.project.all<Channel>().front()->highMHz, 8200);
    EXPECT_EQ(imported.project.all<Channel>().front()->bandwidthMHz, 7);
}

TEST(Licences, ARowForEachDirectionBringsNoLinkFromBesideTheBand)
{
    std::string text = "Nome Entidade;Número da Estação;Direção de Comunicação;Frequência (MHz);Designação Emissão;"
                       "Azimute;Ganho;Altura;Potência (W);Latitude;Longitude\n";
    for (const auto& [low, high] : {std::pair{"8000", "8200"}, {"8400", "8600"}}) {
        text += Text::format("X;1;Transmissão;%1;7M00D7W;0;38;30;1;-23;-47\nX;1;Recepção;%2;7M00D7W;0;38;30;;-23;-47\n"
                             "X;2;Transmissão;%2;7M00D7W;180;38;30;1;-22,9;-47\n"
                             "X;2;Recepção;%1;7M00D7W;180;38;30;;-22,9;-47\n",
                             low, high)
                    .str();
    }
    EXPECT_EQ(importText(text).links.size(), 2U);
    EXPECT_EQ(importText(text, {.lowestMHz = 7900, .highestMHz = 8100}).links.size(), 1U);
}

TEST(Licences, OneThatNamesBothPolarisationsHasBoth)
{
    for (const auto& [named, dual] : {std::pair{"H/V", true}, {"VH", true}, {"X", true}, {"Vertical", false}}) {
        const Imported imported =
            importText(licenceHeader() + licenceRow("X", 1, at(0, 0), at(30, 20), 8000, 8200, named) +
                       licenceRow("X", 2, at(30, 20), at(0, 0), 8200, 8000, named));
        EXPECT_EQ(imported.project.all<Link>().at(0)->protection == Protection::DualPolarization, dual) << named;
    }
}

TEST(Licences, AStreamOfManyPiecesIsFilteredByAreaAndBand)
{
    Draw draw(2);
    std::string text = licenceHeader();
    std::multiset<std::pair<int, int>> wanted;
    for (int number = 0; text.size() < 9'000'000; number += 2) {
        const double km = draw(0, 1500);
        const Place a = at(draw(0, 360), km);
        const Place b = destination(a, draw(0, 360), Distance::fromKm(draw(5, 60)));
        const double low = draw.below(2) == 0 ? 6000 : 18'000;
        text += bothEnds("L" + std::to_string(number), number, a, b, low, low + 300);
        if (low == 6000 && std::min(km, geodesic(Bench::origin, b).length.km()) <= 40) {
            wanted.insert({number, number + 1});
        }
    }
    const Imported imported = importText(text + "broken|row\n", {Bench::origin, 40, 5925, 6100});
    EXPECT_GT(wanted.size(), 100U);
    EXPECT_EQ(pairsOf(imported), wanted);
    EXPECT_EQ(imported.stations.size(), 2 * wanted.size());
}

TEST(Licences, TheirLinksInterfereAreProtectedAndStayOffTheForms)
{
    Bench bench;
    const Id own = bench.link(10);
    // Its end A stands behind ours, and sends our carrier straight at our end B.
    bench.project =
        importText(licenceHeader() + bothEnds("Outra", 1, at(180, 5), at(0, 12)), {}, bench.project).project;
    const NetworkOutcome network = bench.network();
    const Interferer& worst = network.link(own)->directions[0].interference.strongest.at(0);
    const double friis = 30 + 38 + 35 - (92.448 + 20 * std::log10(8 * 15.0)) - 10 * std::log10(28 / 7.0);
    EXPECT_NEAR(worst.level().value, friis, 0.3); // Less the gases.
    const LinkOutcome& theirs = network.links.back();
    EXPECT_EQ(theirs.verdict, Verdict::Warning);
    EXPECT_THAT(said(theirs.notices), HasSubstr("Interference raises the threshold at Outra 2"));

    const NetworkOutcome filed = ownLinksOf(network);
    EXPECT_EQ(filed.links.size(), 1U);
    EXPECT_EQ(filed.project.items(Kind::Station).size(), 2U);
    EXPECT_FALSE(allPapers(filed).empty());
    EXPECT_THAT(said(filed.allNotices()), HasSubstr("Interference raises the threshold at Outra 2"));
    bench.project.put(ChannelPlan{{"plan", "plan"}, 8000, 7, 200, 20});
    const Project assigned = assignChannels(bench.project, {}, bench.environment, bench.progress).project;
    EXPECT_EQ(assigned.items(Kind::Link).back(), bench.project.items(Kind::Link).back());
    bench.project = assigned;
    const NetworkOutcome after = bench.network();
    for (const Interferer& left : after.link(own)->directions[0].interference.strongest) {
        EXPECT_LT(left.level().value, friis - 20);
    }
}

} // namespace
} // namespace visada::test::licences
