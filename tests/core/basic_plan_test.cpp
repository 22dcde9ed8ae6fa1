#include "core/exchange/basic_plan.h"
#include "core/project/project_file.h"
#include "tests/support/broadcasts.h"

namespace visada::test::plan_tests {
namespace {

using testing::AllOf;
using testing::HasSubstr;

ImportedPlan planFrom(const std::string& bytes)
{
    const Scratch scratch;
    Progress progress;
    return readBasicPlan(scratch.write("plan.txt", bytes), progress);
}

} // namespace

TEST(BasicPlan, ReadsAnatelsForeignChannels)
{
    REQUIRE_SHARED_DATA();
    Progress progress;
    const ImportedPlan plan = readBasicPlan(sharedPath("data/anatel/estrangeirosTVFM.xml"), progress);
    const auto refused = std::ranges::count_if(
        plan.notices, [](const Notice& notice) { return notice.text.str().find(", line ") != std::string::npos; });
    EXPECT_EQ(std::ssize(plan.stations) + refused, 3074);
    EXPECT_LT(refused, 60);
    EXPECT_THAT(said(plan.notices), HasSubstr("limits in words"));

    const Scratch scratch;
    Project project;
    addPlanStations(project, plan.stations);
    addPlanStations(project, plan.stations);
    saveProject(project, scratch.path("p.visada"));
    EXPECT_EQ(loadProject(scratch.path("p.visada")).items(Kind::BroadcastStation).size(), plan.stations.size());

    EXPECT_THAT(errorOf([&] { readBasicPlan(sharedPath("data/anatel/plano_basicoAM_SP_PR.xml"), progress); }),
                HasSubstr("no TV or FM station"));
}

TEST(BasicPlan, ReadsARowsFieldsAndDropsThePatternsFillers)
{
    const ImportedPlan plan = planFrom(
        R"(<plano_basico><row id="7" UF="SP" CodMunicipio="3509502" Municipio="São João" Canal="20" Frequencia="509")"
        R"( Decalagem="+" Classe="B" Servico="RTV" Carater="S" Entidade="A &amp; B" Latitude="-22.5" Longitude="-47.25")"
        R"( ERP="1.5" Altura="62" PadraoAntena_dBd="1|0|2|0|3|0|4|0"/></plano_basico>)");
    const BroadcastStation& s = plan.stations.at(0);
    EXPECT_EQ(std::tie(s.name, s.licensee, s.offset, s.stationClass), std::tuple("São João 20", "A & B", "+", "B"));
    EXPECT_EQ(std::tie(s.lat, s.lon, s.erpKw, s.heightM), std::tuple(-22.5, -47.25, 1.5, 62));
    EXPECT_TRUE(s.secondary);
    EXPECT_EQ(s.service, BroadcastService::Tv);
    ASSERT_EQ(s.pattern.size(), 4U);
    EXPECT_EQ(s.pattern[3].lossDb, 4);
    EXPECT_THAT(said(plan.notices), HasSubstr("has not confirmed"));
}

TEST(BasicPlan, ATableInEitherLanguageGivesTheSameStation)
{
    for (const char* table : {"name,service,channel,lat,lon,erp_kw,height_m\nS\xC3\xA9,dtv,14,-22.5,-47.25,0.08,30.5\n",
                              "Plano\r\n\r\nNOME;Servi\xE7o;Canal;Latitude;Longitude;ERP;Altura\r\nS\xE9;GTVD;14;-22,5;"
                              "-47,25;0,08;30,5\r\n"}) {
        const ImportedPlan plan = planFrom(table);
        const BroadcastStation& s = plan.stations.at(0);
        EXPECT_EQ(std::tie(s.name, s.channel, s.lat, s.lon, s.erpKw, s.heightM),
                  std::tuple("Sé", 14, -22.5, -47.25, 0.08, 30.5));
        EXPECT_EQ(said(plan.notices), "");
    }
}

TEST(BasicPlan, NamesEachBadRowAndLoadsTheRest)
{
    const ImportedPlan plan = planFrom("servico,canal,frequencia,latitude,longitude,erp,altura\n"
                                       "FM,201,88.1,-22,-47,1,30\nFM,201,98.1,-22,-47,1,30\nTV,99,,-22,-47,1,30\n"
                                       "TV,9,,-122,-47,1,30\nTV,9,,-22,-47,much,30\nTV,9,,-22,-47,,30\n");
    EXPECT_EQ(plan.stations.size(), 1U);
    EXPECT_THAT(said(plan.notices), AllOf(HasSubstr("line 3: channel 201 is at 88.1"), HasSubstr("line 4: Canal"),
                                          HasSubstr("line 5: Latitude"), HasSubstr("line 6: ERP: \"much\""),
                                          HasSubstr("line 7: it has neither")));
    const std::string whole = madeUpPlan(5, {-23, -47}, 1);
    EXPECT_THAT(errorOf([&] { planFrom(whole.substr(0, whole.size() - 60)); }), HasSubstr("damaged at line 7"));
}

} // namespace visada::test::plan_tests
