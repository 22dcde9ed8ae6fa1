#include "core/geo/datum.h"

#include "core/base/error.h"
#include "core/base/strings.h"

#include <GeographicLib/Geocentric.hpp>
#include <GeographicLib/TransverseMercator.hpp>

#include <algorithm>
#include <charconv>

namespace visada {
namespace {

// The ellipsoid of SAD69, and its shift to SIRGAS 2000: IBGE's Resolution R.PR 1/2005.
constexpr double sad69Radius = 6'378'160;
constexpr double sad69Flattening = 1 / 298.25;
constexpr double shiftX = -67.35;
constexpr double shiftY = 3.88;
constexpr double shiftZ = -38.22;

} // namespace

std::optional<Datum> datumNamedIn(std::string_view text)
{
    std::string letters = folded(text);
    std::erase_if(letters, [](char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9'); });
    const auto has = [&](const char* name) { return letters.find(name) != std::string::npos; };
    if (has("corregoalegre") || has("nad27") || has("ed50") || has("psad56")) {
        throw Error(Text::tr("\"%1\" names a datum other than SIRGAS 2000, SAD69 and WGS 84.", trimmed(text)));
    }
    const bool old = has("sad69") || has("sad1969") || has("southamerican1969");
    const bool present = has("sirgas") || has("wgs84") || has("wgs1984");
    if (old && present) {
        throw Error(Text::tr("\"%1\" names two datums; choose one.", trimmed(text)));
    }
    if (old) {
        return Datum::Sad69;
    }
    return present ? std::optional(Datum::Sirgas2000) : std::nullopt;
}

Place toWgs84(Place place, Datum datum)
{
    if (datum == Datum::Sirgas2000) {
        return place;
    }
    if (place.lat > 15 || place.lat < -57 || place.lon < -93 || place.lon > -28) {
        throw Error(Text::tr("SAD69 is South America's datum, and %1; %2 lies outside it.", place.lat, place.lon));
    }
    static const GeographicLib::Geocentric sad69(sad69Radius, sad69Flattening);
    double x = 0;
    double y = 0;
    double z = 0;
    double height = 0;
    sad69.Forward(place.lat, place.lon, 0, x, y, z);
    GeographicLib::Geocentric::WGS84().Reverse(x + shiftX, y + shiftY, z + shiftZ, place.lat, place.lon, height);
    return place;
}

UtmZone parseUtmZone(std::string_view text)
{
    const std::string clean = folded(text);
    UtmZone zone{0};
    const char* end = clean.data() + clean.size();
    const std::string_view letter = trimmed({std::from_chars(clean.data(), end, zone.number).ptr, end});
    const bool band = letter.size() == 1 && letter[0] >= 'c' && letter[0] <= 'x' && letter != "i" && letter != "o";
    if (letter == "s" || letter == "sul" || letter == "south") {
        zone.south = true;
    } else if (band || letter == "norte" || letter == "north") {
        zone.south = letter[0] < 'n';
    }
    if (zone.number < 1 || zone.number > 60 || (!letter.empty() && !zone.south)) {
        throw Error(Text::tr("\"%1\" is not a UTM zone such as 23S or 23K.", text));
    }
    return zone;
}

Place fromUtm(double eastingM, double northingM, int zone, bool south, Datum datum)
{
    requireRange("UTM E", eastingM, 100'000, 900'000);
    requireRange("UTM N", northingM, south ? 1'000'000 : 0, south ? 10'000'000 : 9'400'000);
    static const GeographicLib::TransverseMercator sad69(sad69Radius, sad69Flattening, 0.9996);
    Place place;
    (datum == Datum::Sad69 ? sad69 : GeographicLib::TransverseMercator::UTM())
        .Reverse(6.0 * zone - 183, eastingM - 500'000, northingM - (south ? 10'000'000 : 0), place.lat, place.lon);
    return toWgs84(place, datum);
}

} // namespace visada
