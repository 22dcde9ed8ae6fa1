#include "core/base/strings.h"
#include "core/patterns/pattern_reading.h"
#include "core/project/library.h"
#include "tests/support/bench.h"
#include "tests/support/saved_forms.h"

namespace visada::test::pattern_files {
namespace {

using testing::HasSubstr;

PatternReading read(const std::string& text, const PatternChoices& choices = {})
{
    return readingOf(parsePattern(decodeText(text), "p"), choices);
}

double gainOf(const Antenna& antenna, double azimuth, double elevation)
{
    return antenna.pattern(Frequency::fromMHz(7500)).gain({azimuth, elevation}).value;
}

/// 12 dBi; 3 dB down at 90° and 9 at 270°; 4 dB down at 10° below the horizon and 14 at 10° above it.
void expectTheLopsidedAntenna(const Antenna& antenna, double peak = 12)
{
    EXPECT_NEAR(gainOf(antenna, 0, 0), peak, 0.01);
    EXPECT_NEAR(gainOf(antenna, 90, 0), peak - 3, 0.01);
    EXPECT_NEAR(gainOf(antenna, -90, 0), peak - 9, 0.01);
    EXPECT_NEAR(gainOf(antenna, 0, -10), peak - 4, 0.01);
    EXPECT_NEAR(gainOf(antenna, 90, 10), peak - 17, 0.01);
}

constexpr const char* msi = "NAME Painel\nFREQUENCY 800\nGAIN 9.85 dBd\nHORIZONTAL 4\n0 0\n90 3.0\n180 20\n270 9\n"
                            "VERTICAL 6\n0 0\n10 4.0\n90 30\n180 20\n270 30\n350 14\n";

TEST(PatternFiles, EveryFormatGivesTheSameAntennaHoweverItWasSaved)
{
    const std::string nsma = "GUNITS:,DBD/DBR\nMDGAIN:,9.85\nPATCUT:,AZ\nPOLARI:,V/"
                             "V\nNUPOIN:,4\nFSTLST:,-90,180\n-90,-9\n0,0\n90,-3.0\n180,-20\n"
                             "PATCUT:,EL\nPOLARI:,V/V\nNUPOIN:,3\n-10,-4\n0,0\n10,-14\nENDFIL:,EOF\n";
    const std::string old = "Maker\nModel\n\n\n\n2001\nid\n790-960 MHz\n12.0 dBi\n65 deg\nVV 4\n-90 -9\n0 0\n90 "
                            "-3.0\n180 -20\nELVV 3\n-10 -4\n0 0\n10 -14\n";
    const std::string edx =
        "'Painel', 12.0, 1\n0, 1\n90, 0.70795\n180, 0.1\n270, 0.35481\n999\n1, 3\n0\n10, 0.19953\n0, 1\n-10, 0.63096\n";
    for (const std::string& text : {std::string(msi), nsma, old, edx}) {
        const std::string commas = replaceAll(replaceAll(text, ",", ";"), ".", ",");
        for (const std::string& layout : {text, lowered(text), commas, replaceAll(text, " ", "\t"),
                                          "Relatório do fabricante\n" + replaceAll(text, "\n", "\n\n")}) {
            for (const std::string& saved : savedForms(layout)) {
                SCOPED_TRACE(layout);
                expectTheLopsidedAntenna(read(saved).antenna);
            }
        }
    }
    for (const std::string& saved :
         savedTables("Azimute,Ganho (dBi),Elevação,Ganho (dBi)\n0,12,-10,8.0\n90,9.0,0,12\n180,-8,10,-2\n270,3,,\n")) {
        expectTheLopsidedAntenna(read(saved).antenna);
    }
}

TEST(PatternFiles, ThoseWithNoGainSaySoAndKeepTheirConventions)
{
    const Antenna source = read(msi).antenna;
    std::string mobile;
    for (int i = 0; i < 720; ++i) {
        const double loss = i < 360 ? 12 - gainOf(source, i, 0) : Cut(source.verticalCut).lossAt(450 - i);
        mobile += std::to_string(-loss) + '\n';
    }
    for (const std::string& text : {mobile, replaceAll(mobile, ".", ",")}) {
        expectTheLopsidedAntenna(read(text).antenna, 0);
        EXPECT_THAT(said(read(text).notices), HasSubstr("gives no gain"));
    }
    expectTheLopsidedAntenna(read(mobile, {.gainDbi = 12}).antenna);

    const Scratch scratch;
    scratch.write("a.EL", "0 0\n-10 0.19953\n0 1\n10 0.63096\n90 0.01\n");
    const std::string path = scratch.write("a.az", "90\n0 0.70795\n90 0.1\n180 0.35481\n270 1\n");
    expectTheLopsidedAntenna(readingOf(readPatternFile(path)).antenna, 0);
}

TEST(PatternFiles, AnEnvelopeKeepsItsStepsCrossPolarCutAndPolarisations)
{
    const PatternFile file = parsePattern(
        "M\nD\n7125-7725\n40.1\n1.5\nHH 5\n0 0\n1 -3\n10 -30\n10 -40\n180 -65\nHV 3\n0 -32\n5 -45\n180 -70\n"
        "VV 2\n0 0\n180 -60\n",
        "p");
    ASSERT_EQ(file.variants.size(), 2U);
    const PatternReading reading = readingOf(file);
    const Pattern pattern = reading.antenna.pattern(Frequency::fromMHz(7500));
    EXPECT_NEAR(pattern.gain({-9.999, 0}).value, 10.1, 0.01);
    EXPECT_NEAR(pattern.gain({-10.001, 0}).value, 0.1, 0.01);
    EXPECT_NEAR(pattern.gain({0, 1}).value, 37.1, 0.01); // A dish is round.
    EXPECT_NEAR(pattern.crossPolarGain({-5, 0}).value, -4.9, 0.01);
    EXPECT_EQ(reading.antenna.xpdDb, 32);
    EXPECT_EQ(reading.antenna.highestMHz, 7725);
    EXPECT_THAT(said(reading.notices), HasSubstr("2 patterns; this is the one for H"));
    EXPECT_NEAR(gainOf(readingOf(file, {1}).antenna, 90, 0), 10.1, 0.01);
}

TEST(PatternFiles, ABrokenFormatIsNamedAndItsCorrectionCanBeDeclined)
{
    const std::string head = "GAIN 12 dBi\nHORIZONTAL 4\n";
    const std::vector<std::pair<const char*, std::string>> broken{
        {"linear", head + "0 1\n90 0.70795\n180 0.1\n270 0.35481\nVERTICAL 3\n0 1\n10 0.63096\n350 0.19953\n"},
        {"sign", head + "0 0\n90 -3\n180 -20\n270 -9\nVERTICAL 3\n0 0\n10 -4\n350 -14\n"},
        {"turn", head + "0 0\n90 3\n180 20\n270 9\nVERTICAL 6\n0 30\n90 20\n180 30\n260 14\n270 0\n280 4\n"},
        {"absolute", "GUNITS:,DBI/DBR\nMDGAIN:,12\nPATCUT:,H\nPOLARI:,V/"
                     "V\n-90,3\n0,12\n90,9\n180,-8\nPATCUT:,V\nPOLARI:,V/V\n-10,8\n0,12\n10,-2\nENDFIL:,EOF\n"}};
    for (const auto& [key, text] : broken) {
        SCOPED_TRACE(key);
        const PatternReading reading = read(text);
        ASSERT_EQ(reading.corrections.size(), 1U);
        EXPECT_EQ(reading.corrections.front().key, key);
        expectTheLopsidedAntenna(reading.antenna);
        const PatternReading declined = read(text, {.declined = {key}});
        EXPECT_THAT(said(declined.allNotices()), HasSubstr("Correction declined"));
        EXPECT_GT(std::abs(gainOf(declined.antenna, 90, 10) + 5), 1);
    }
    EXPECT_TRUE(read(msi).corrections.empty());
}

TEST(PatternFiles, CountingASharedLossOnceKeepsTheDiscrimination)
{
    const PatternReading reading =
        read("angle;horizontal loss;cross;vertical\n0;5;30;5\n10;;;4.5\n-90;9;30;20\n90;1;30;20\n180;20;40;0.6\n");
    ASSERT_EQ(reading.corrections.size(), 1U);
    EXPECT_EQ(reading.corrections.front().key, "shared-loss");
    EXPECT_NEAR(reading.antenna.xpdDb, 30 - 5, 1e-6);
}

TEST(PatternFiles, ADamagedOneIsRefusedWithItsLine)
{
    const auto fault = [](const std::string& text) { return errorOf([&] { read(text); }); };
    EXPECT_THAT(fault(replaceAll(msi, "350 14\n", "")), HasSubstr("line 9: \"VERTICAL 6\" is followed by 5 points"));
    EXPECT_THAT(fault(replaceAll(msi, "180 20\n270 9", "180 2O\n270 9")),
                HasSubstr("line 7: \"180 2O\" is not an angle and a value"));
    EXPECT_THAT(fault(replaceAll(msi, "9.85", "985")), HasSubstr("gain_dbi is 987.15"));
    EXPECT_THAT(fault("'a', 12, 1\n0, 1\n90, 0.5\n"), HasSubstr("no 999"));
    EXPECT_THAT(fault("name,lat,lon\nA,1,2\n"), HasSubstr("not an antenna pattern"));
    EXPECT_THAT(fault(std::string(largestPatternBytes + 1, '1')), HasSubstr("limit of 16 MB"));
}

TEST(PatternFiles, WhatIsExportedAsMsiImportsUnchanged)
{
    Draw draw(9);
    for (int trial = 0; trial < 10; ++trial) {
        Antenna antenna{{{{}, "=São\nJoão"}}, AntennaShape::Sector, draw(0, 25)};
        antenna.horizontalCut = {{0, 0}};
        antenna.verticalCut = {{-2.5, 0}, {-90, 20}, {90, 25}};
        for (int i = 0; i < 30; ++i) {
            antenna.horizontalCut.push_back({draw(trial % 2 == 0 ? 1 : -179, 179), draw(0, 30)});
            antenna.verticalCut.push_back({draw(-89, 89), draw(0, 30)});
        }
        const PatternReading back = read(msiText(antenna));
        EXPECT_TRUE(back.corrections.empty());
        EXPECT_EQ(msiText(back.antenna), msiText(read(msiText(back.antenna)).antenna));
        for (int i = 0; i < 200; ++i) {
            const Bearing towards{draw(-180, 180), draw(-90, 90)};
            EXPECT_NEAR(gainOf(back.antenna, towards.azimuthDeg, towards.elevationDeg),
                        gainOf(antenna, towards.azimuthDeg, towards.elevationDeg), 0.01);
        }
    }
    for (const Antenna* antenna : catalogue().all<Antenna>()) {
        const Pattern own = antenna->pattern(Frequency::fromMHz((antenna->lowestMHz + antenna->highestMHz) / 2));
        const Antenna back = read(msiText(*antenna)).antenna;
        for (const Bearing towards : {Bearing{0, 0}, {2, 0}, {-70, 0}, {0, -5}}) {
            EXPECT_NEAR(gainOf(back, towards.azimuthDeg, towards.elevationDeg), own.gain(towards).value, 0.01)
                << antenna->name;
        }
    }
}

} // namespace
} // namespace visada::test::pattern_files
