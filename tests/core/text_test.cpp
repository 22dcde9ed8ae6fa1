#include "core/base/numbers.h"
#include "core/base/progress.h"
#include "core/geo/coordinates.h"
#include "core/units/quantity_text.h"
#include "tests/support/bench.h"

namespace visada::test {
using testing::HasSubstr;

TEST(Numbers, ReadEitherDecimalMark)
{
    EXPECT_EQ(parseNumber("7,5"), 7.5);
    EXPECT_EQ(parseNumber(" −1.234,5 "), -1234.5);
    EXPECT_EQ(parseNumber("+1,234.5"), 1234.5);
    for (const char* bad : {"", "1,2,3", "1.2,3.4", "12,34.5", "nan", "inf", "1e999", "7 5", "+-1"}) {
        EXPECT_EQ(parseNumber(bad), std::nullopt) << bad;
    }
}

TEST(Numbers, SurviveAFileExactly)
{
    Draw draw(1);
    for (int i = 0; i < 2000; ++i) {
        const double value = draw(-1, 1) * std::pow(10, draw(-20, 20));
        EXPECT_EQ(parseNumber(exactNumber(value)), value);
    }
}

TEST(Numbers, AreShownInTheLanguage)
{
    EXPECT_EQ(formatNumber(-1234.567, 2, Language::Portuguese), "-1234,57");
    EXPECT_EQ(formatNumber(-0.004, 2, Language::English), "0.00");
    EXPECT_EQ(formatNumber(0.00012345, -3, Language::English), "0.000123");
    EXPECT_EQ(formatNumber(8500, -3, Language::English), "8500");
}

TEST(Quantities, ConvertATypedUnit)
{
    EXPECT_EQ(parseQuantity("7,5 GHz", "MHz"), 7500);
    EXPECT_EQ(parseQuantity("100ft", "m"), 30.48);
    EXPECT_EQ(parseQuantity("1,5 MW", "kW"), 1500);
    EXPECT_EQ(parseQuantity("500 mW", "kW"), 0.0005);
    EXPECT_NEAR(parseQuantity("2 W", "dBm").value_or(0), 33.0103, 1e-4);
    EXPECT_NEAR(parseQuantity("1 kW", "dBm").value_or(0) + parseQuantity("0 dBd", "dBi").value_or(0), 62.15, 1e-9);
    EXPECT_EQ(parseQuantity("3 km", "MHz"), std::nullopt);
    EXPECT_EQ(parseQuantity("3 4", "m"), std::nullopt);
}

TEST(Messages, KeepTheUsersWordsAndRenderInEitherLanguage)
{
    const Text text = Text::tr("%1 is %2; it must be greater than zero.", "%2 <b>", -1.5);
    EXPECT_EQ(text.str(Language::English), "%2 <b> is -1.5; it must be greater than zero.");
    EXPECT_THAT(text.str(Language::Portuguese),
                testing::AllOf(HasSubstr("%2 <b>"), HasSubstr("-1,5"), HasSubstr("maior")));
}

TEST(Encodings, AreDetected)
{
    using namespace std::string_literals;
    for (const std::string& bytes : {"\xEF\xBB\xBFS\xC3\xA3o"s, "S\xE3o"s, "\xFF\xFES\0\xE3\0o\0"s, "\0S\0\xE3\0o"s}) {
        EXPECT_EQ(decodeText(bytes), "São");
    }
    EXPECT_EQ(decodeText("\x96"), "–");
    EXPECT_THAT(errorOf([] { decodeText("São\nJundiaí \xE9"); }), HasSubstr("line 2 has a byte that is not UTF-8"));
}

TEST(Threads, RethrowTheFirstErrorAndStopOnCancel)
{
    Progress progress;
    EXPECT_EQ(errorOf([&] {
                  parallelFor(500, progress, [](std::size_t i) { requireRange("i", static_cast<double>(i), 0, 99); });
              }),
              "i is 100; it must be from 0 to 99.");
    progress.cancel();
    EXPECT_THROW(parallelFor(5, progress, [](std::size_t) {}), Cancelled);
}

TEST(Coordinates, KeepTheirSign)
{
    for (const char* text :
         {"-0 12 30", "0°12'30\"S", "S 0 12 30", "0º 12’ 30” s", "-0:12:30", "0 12,5 S", "00S123000"}) {
        EXPECT_NEAR(parseCoordinate(text, Axis::Latitude), -12.5 / 60, 1e-12) << text;
    }
    EXPECT_NEAR(parseCoordinate("22S545594", Axis::Latitude), -(22 + 54 / 60.0 + 55.94 / 3600), 1e-12);
    EXPECT_EQ(parseCoordinate("47°30' O", Axis::Longitude), -47.5);
    EXPECT_EQ(parseCoordinate("-2.29155E+01", Axis::Latitude), -22.9155);
    EXPECT_EQ(parseCoordinate("-5e-05", Axis::Latitude), -0.00005);
    EXPECT_EQ(parseCoordinate("47,5 L", Axis::Longitude), 47.5);
}

TEST(Coordinates, NameTheCauseOfARefusal)
{
    const auto cause = [](const char* text) { return errorOf([&] { parseCoordinate(text, Axis::Latitude); }); };
    EXPECT_THAT(cause("91"), HasSubstr("beyond 90"));
    EXPECT_THAT(cause("22 61 00"), HasSubstr("below 60"));
    EXPECT_THAT(cause("-22 N"), HasSubstr("disagree"));
    EXPECT_THAT(cause("47 W"), HasSubstr("other coordinate"));
    EXPECT_THAT(cause("22°30\""), HasSubstr("is not a latitude"));
}

TEST(Places, AreReadInEverySpelling)
{
    for (const char* text : {"-23.55,-46.63", "-23,55; -46,63", "-23,55 -46,63", "-23,55, -46,63", "-23,55,-46,63",
                             "-23.55, -46.63", "23°33'S 46°37'48\"W", "46 37 48 O 23 33 00 S", "-23 33 0 -46 37 48",
                             "23S330000 46W374800", "S23.55 W46.63", "-23.55\t-46.63"}) {
        const Place place = parsePlace(text);
        EXPECT_NEAR(place.lat, -23.55, 1e-9) << text;
        EXPECT_NEAR(place.lon, -46.63, 1e-9) << text;
    }
    EXPECT_EQ(parsePlace("0,179.5"), (Place{0, 179.5}));
    EXPECT_EQ(parsePlace("-23,-46"), (Place{-23, -46}));
    EXPECT_THAT(errorOf([] { parsePlace("10,20,30"); }), HasSubstr("is not a place"));
    EXPECT_THAT(errorOf([] { parsePlace("95,10"); }), HasSubstr("beyond 90"));
}

TEST(Places, ReadBackWhatIsShown)
{
    Draw draw(2);
    for (int i = 0; i < 300; ++i) {
        const Place place{draw(-1, 1) * (i % 2 == 0 ? 90 : 1), draw(-180, 180)};
        const Place back = parsePlace(placeText(place).str(i % 3 == 0 ? Language::Portuguese : Language::English));
        EXPECT_LT(geodesic(place, back).length.metres(), 0.3);
    }
}

TEST(Geodesy, ProfilePlacesLieOnTheGeodesic)
{
    Draw draw(3);
    for (int i = 0; i < 40; ++i) {
        const Place a{draw(-80, 80), i % 2 == 0 ? 179.9 : draw(-180, 180)};
        const Place b = destination(a, draw(0, 360), Distance::fromKm(draw(1, 200)));
        const std::vector<Place> places = placesAlong(a, b, 1000);
        const std::size_t at = draw.below(1001);
        EXPECT_LT(geodesic(places[at], between(a, b, static_cast<double>(at) / 1000)).length.metres(), 0.02);
    }
}

} // namespace visada::test
