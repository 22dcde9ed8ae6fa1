#include "core/geo/coordinates.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"

#include <algorithm>

namespace visada {
namespace {

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}
bool isHemisphere(char c)
{
    return std::string_view("nsewlo").find(c) != std::string_view::npos;
}
bool allDigits(std::string_view text)
{
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

/// Lower case, with every degree, minute and second sign turned into one ASCII character each.
std::string normalised(std::string_view text)
{
    std::string out = lowered(trimmed(text));
    for (const auto& [from, to] : {std::pair{"−", "-"},
                                   {"–", "-"},
                                   {"\u00A0", " "},
                                   {"\t", " "},
                                   {"°", "*"},
                                   {"º", "*"},
                                   {"′", "'"},
                                   {"’", "'"},
                                   {"´", "'"},
                                   {"″", "\""},
                                   {"”", "\""},
                                   {"''", "\""}}) {
        out = replaceAll(out, from, to);
    }
    return out;
}

/// Turns ANATEL's 22s545594 (minutes, seconds and hundredths after the letter) into "22 54 55.94 s".
std::string expandAnatel(const std::string& text)
{
    const auto at = static_cast<std::size_t>(std::ranges::find_if(text, isHemisphere) - text.begin());
    if (at == text.size() || !allDigits(text.substr(0, at)) || !allDigits(text.substr(at + 1))) {
        return text;
    }
    const std::string tail = text.substr(at + 1);
    if (tail.size() < 4) {
        return text;
    }
    return text.substr(0, at) + ' ' + tail.substr(0, 2) + ' ' + tail.substr(2, 2) + '.' + tail.substr(4) + "0 " +
           text[at];
}

/// Degrees from up to three unsigned numbers. A sign after a number must be the one for its position.
std::optional<double> sexagesimal(std::string_view text, Text& cause)
{
    constexpr std::string_view signs = "*'\"";
    double degrees = 0;
    bool fractionSeen = false;
    std::size_t part = 0;
    for (text = trimmed(text); !text.empty(); ++part) {
        const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789.,"));
        const auto value = parseNumber(digits);
        if (!value || part > 2 || fractionSeen || std::ranges::count_if(digits, isDigit) + 1 < std::ssize(digits)) {
            return std::nullopt;
        }
        if (part > 0 && *value >= 60) {
            cause = Text::tr("minutes and seconds must be below 60");
            return std::nullopt;
        }
        fractionSeen = !allDigits(digits);
        degrees += *value / std::pow(60.0, static_cast<double>(part));
        text = trimmed(text.substr(digits.size()));
        if (text.starts_with(signs[part]) || text.starts_with(':')) {
            text = trimmed(text.substr(1));
        }
    }
    return part > 0 ? std::optional(degrees) : std::nullopt;
}

/// As programs write numbers: 2.29155e+01. The exponent's sign tells it from the letter for east.
std::optional<double> withExponent(std::string_view text)
{
    const bool has = text.find("e+") != std::string_view::npos || text.find("e-") != std::string_view::npos;
    return has && isDigit(text.front()) ? parseNumber(text) : std::nullopt;
}

std::optional<double> readCoordinate(std::string_view spelling, Axis axis, Text& cause)
{
    cause = Text::tr("write decimal degrees, or degrees, minutes and seconds");
    std::string text = expandAnatel(std::string(trimmed(spelling)));
    if (text.empty()) {
        return std::nullopt;
    }
    char hemisphere = 0;
    if (isHemisphere(text.back())) {
        hemisphere = text.back();
        text.pop_back();
    } else if (isHemisphere(text.front())) {
        hemisphere = text.front();
        text.erase(0, 1);
    }
    std::string_view body = trimmed(text);
    const char sign = body.starts_with('-') || body.starts_with('+') ? body.front() : '\0';
    body.remove_prefix(sign != 0 ? 1 : 0);
    std::optional<double> size = withExponent(body);
    size = size ? size : sexagesimal(body, cause);
    if (!size) {
        return std::nullopt;
    }
    const bool negativeLetter = hemisphere == 's' || hemisphere == 'w' || hemisphere == 'o';
    if (hemisphere != 0 && (hemisphere == 'n' || hemisphere == 's') != (axis == Axis::Latitude)) {
        cause = Text::tr("its letter belongs to the other coordinate");
        return std::nullopt;
    }
    if (hemisphere != 0 && sign != 0 && (sign == '-') != negativeLetter) {
        cause = Text::tr("its sign and its letter disagree");
        return std::nullopt;
    }
    const double limit = axis == Axis::Latitude ? 90 : 180;
    if (*size > limit) {
        cause = Text::tr("it is beyond %1°", limit);
        return std::nullopt;
    }
    return negativeLetter || sign == '-' ? -*size : *size;
}

/// How a coordinate is written: its count of numbers, and whether it has a letter and where.
std::pair<int, int> shapeOf(std::string_view spelling)
{
    const std::string text = expandAnatel(std::string(trimmed(spelling)));
    int numbers = 0;
    bool inNumber = false;
    for (const char c : text) {
        const bool part = isDigit(c) || c == '.' || c == ',';
        numbers += part && !inNumber ? 1 : 0;
        inNumber = part;
    }
    const int letterAt = isHemisphere(text.front()) ? -1 : static_cast<int>(isHemisphere(text.back()));
    return {numbers, letterAt};
}

/// Every place that the text can mean when it is cut at one of the separators.
std::vector<Place> readings(std::string_view text, std::string_view separators, bool sameShape, Text& cause)
{
    std::vector<Place> found;
    for (std::size_t at = text.find_first_of(separators); at != std::string_view::npos;
         at = text.find_first_of(separators, at + 1)) {
        std::string_view first = trimmed(text.substr(0, at));
        const std::string_view second = text.substr(at + 1);
        if (first.ends_with(',')) {
            first.remove_suffix(1);
        }
        Text why;
        auto lat = readCoordinate(first, Axis::Latitude, why);
        auto lon = lat ? readCoordinate(second, Axis::Longitude, why) : std::nullopt;
        if (!lon && std::ranges::count_if(text, isHemisphere) == 2) { // The letters allow longitude first.
            Text ignored;
            lon = readCoordinate(first, Axis::Longitude, ignored);
            lat = readCoordinate(second, Axis::Latitude, ignored);
        }
        if (!lat || !lon) {
            cause = cause.empty() ? why : cause;
        } else if (const Place place{*lat, *lon};
                   (!sameShape || shapeOf(first) == shapeOf(second)) && std::ranges::count(found, place) == 0) {
            found.push_back(place);
        }
    }
    return found;
}

/// The readings under the first rule that gives any: plain separators, then ones that could be part of a number.
std::vector<Place> placesMeant(const std::string& clean, Text& cause)
{
    std::vector<Place> found = readings(clean, ";/|", false, cause);
    if (found.empty() && std::ranges::count(clean, ',') == 1 && clean.find('.') != std::string::npos) {
        found = readings(clean, ",", false, cause);
    }
    if (found.empty()) {
        found = readings(clean, " ,", true, cause);
    }
    if (found.empty() && std::ranges::count_if(clean, isHemisphere) == 2) {
        found = readings(clean, " ,", false, cause);
    }
    return found;
}

} // namespace

double parseCoordinate(std::string_view text, Axis axis)
{
    Text cause;
    if (const auto degrees = readCoordinate(normalised(text), axis, cause)) {
        return *degrees;
    }
    throw Error(axis == Axis::Latitude ? Text::tr("\"%1\" is not a latitude: %2.", text, cause)
                                       : Text::tr("\"%1\" is not a longitude: %2.", text, cause));
}

Place parsePlace(std::string_view text)
{
    const std::string clean = normalised(text.substr(0, 200));
    Text cause;
    const std::vector<Place> found = placesMeant(clean, cause);
    if (found.size() == 1) {
        return found.front();
    }
    if (!found.empty() || cause.empty()) {
        cause = Text::tr("write the latitude, a semicolon and the longitude");
    }
    throw Error(Text::tr("\"%1\" is not a place: %2.", text, cause));
}

std::optional<Place> placeInsteadOf(std::string_view text, Axis axis)
{
    Text cause;
    const std::string clean = normalised(text.substr(0, 200));
    const std::vector<Place> found =
        readCoordinate(clean, axis, cause) ? std::vector<Place>() : placesMeant(clean, cause);
    return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
}

Text dmsText(double degrees, Axis axis)
{
    const long hundredths = std::lround(std::abs(degrees) * 360'000);
    const long minutes = hundredths / 6000 % 60;
    const double seconds = static_cast<double>(hundredths % 6000) / 100;
    const Text size = Text::format("%1°%2%3'%4%5\"", hundredths / 360'000, minutes < 10 ? "0" : "", minutes,
                                   seconds < 10 ? "0" : "", Num{seconds, 2});
    if (axis == Axis::Latitude) {
        return Text::format(degrees < 0 ? "%1S" : "%1N", size);
    }
    //: A longitude with the letter for west or east.
    return degrees < 0 ? Text::tr("%1W", size) : Text::tr("%1E", size);
}

Text placeText(Place place)
{
    return Text::format("%1 %2", dmsText(place.lat, Axis::Latitude), dmsText(place.lon, Axis::Longitude));
}

} // namespace visada
