#include "core/terrain/terrain.h"

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/geo/coordinates.h"

#include <algorithm>
#include <set>

namespace visada {
namespace {

std::string padded(int value, std::size_t width)
{
    const std::string digits = std::to_string(std::abs(value));
    return std::string(width - digits.size(), '0') + digits;
}

Text tilesWhere(Ground source, std::span<const Place> places, const std::vector<GroundSample>& samples)
{
    std::set<std::string> names;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (samples[i].source == source) {
            names.insert(tileName(places[i]));
        }
    }
    return Text::join({names.begin(), names.end()}, ", ");
}

void requireHeights(const Terrain& terrain, std::span<const Place> places, const std::vector<GroundSample>& samples)
{
    if (const Text tiles = tilesWhere(Ground::Missing, places, samples); !tiles.empty()) {
        std::vector<Text> parts = terrain.faults();
        parts.resize(std::min<std::size_t>(parts.size(), 3));
        parts.insert(parts.begin(),
                     Text::tr("Terrain is missing in tile %1. Add or download it, or mark it as sea.", tiles));
        throw Error(Text::join(parts, " "));
    }
    const auto hole = std::ranges::find(samples, Ground::Void, &GroundSample::source);
    if (hole != samples.end()) {
        const Place place = places[static_cast<std::size_t>(hole - samples.begin())];
        throw Error(Text::tr("The terrain of tile %1 has a void too large to fill at %2. Add a source that covers it.",
                             tileName(place), placeText(place)));
    }
}

Notices noticesOf(std::span<const Place> places, const std::vector<GroundSample>& samples)
{
    Notices notices;
    if (const Text tiles = tilesWhere(Ground::Filled, places, samples); !tiles.empty()) {
        notices.push_back(
            {Severity::Warning,
             Text::tr("Voids in terrain tile %1 were filled by interpolation, at %2 of the profile's %3 "
                      "samples.",
                      tiles, std::ranges::count(samples, Ground::Filled, &GroundSample::source), samples.size())});
    }
    if (const Text tiles = tilesWhere(Ground::Sea, places, samples); !tiles.empty()) {
        notices.push_back(
            {Severity::Warning, Text::tr("Tile %1 has no terrain and is taken as open sea, at 0 m.", tiles)});
    }
    if (const Text tiles = tilesWhere(Ground::Saturated, places, samples); !tiles.empty()) {
        notices.push_back({Severity::Warning,
                           Text::tr("The terrain in tile %1 is stored in bytes and reaches their limit of 255 m; the "
                                    "real ground may be higher.",
                                    tiles)});
    }
    return notices;
}

} // namespace

std::vector<GroundSample> Terrain::sampleRow(const Grid& grid, int row, int firstColumn, int count) const
{
    std::vector<Place> places;
    for (int column = firstColumn; column < firstColumn + count; ++column) {
        places.push_back(grid.placeAt(column, row));
    }
    return sample(places);
}

std::string tileName(Place place)
{
    const int lat = static_cast<int>(std::floor(std::min(place.lat, 89.0)));
    const int lon = static_cast<int>(std::floor(wrapLongitude(place.lon)));
    return (lat < 0 ? "S" : "N") + padded(lat, 2) + (lon < 0 ? "W" : "E") + padded(lon, 3);
}

std::optional<Place> tileCorner(std::string_view name)
{
    const std::string text = lowered(name);
    if (text.size() != 7 || (text[0] != 'n' && text[0] != 's') || (text[3] != 'e' && text[3] != 'w') ||
        (text.substr(1, 2) + text.substr(4)).find_first_not_of("0123456789") != std::string::npos) {
        return std::nullopt;
    }
    const Place corner{std::stoi(text.substr(1, 2)) * (text[0] == 's' ? -1.0 : 1.0),
                       std::stoi(text.substr(4)) * (text[3] == 'w' ? -1.0 : 1.0)};
    const bool onEarth = corner.lat >= -90 && corner.lat < 90 && corner.lon >= -180 && corner.lon < 180;
    return onEarth ? std::optional(corner) : std::nullopt;
}

SampledProfile sampleProfile(const Terrain& terrain, Place a, Place b)
{
    return sampleProfile(terrain, a, b, Distance::fromKm(longestPathKm));
}

SampledProfile sampleProfile(const Terrain& terrain, Place a, Place b, Distance longestStep)
{
    const Distance length = geodesic(a, b).length;
    if (length.metres() < 1) {
        throw Error(Text::tr("Both ends are at the same place, %1.", placeText(a)));
    }
    if (length.km() > longestPathKm) {
        throw Error(Text::tr("The path is %1 km long; the limit is %2 km.", Num{length.km(), 0}, longestPathKm));
    }
    const double cell = terrain.cellMetres(placesAlong(a, b, 1 + static_cast<int>(length.km() / 2)));
    const double needed = std::max(8.0, std::ceil(length.metres() / std::min(cell / 2, longestStep.metres())));
    constexpr double mostSamples = 2e6;
    if (needed > mostSamples) {
        throw Error(Text::tr("A path of %1 km over cells of %2 m needs more than %3 samples. Use coarser terrain.",
                             Num{length.km(), 1}, Num{cell, -2}, mostSamples));
    }
    const std::vector<Place> places = placesAlong(a, b, static_cast<int>(needed));
    const std::vector<GroundSample> samples = terrain.sample(places);

    SampledProfile profile;
    if (std::ranges::any_of(samples, [](const GroundSample& s) { return s.source != Ground::Measured; })) {
        requireHeights(terrain, places, samples);
        profile.notices = noticesOf(places, samples);
    }
    profile.points.reserve(samples.size());
    for (std::size_t i = 0; i < samples.size(); ++i) {
        profile.points.push_back({length.km() * (static_cast<double>(i) / needed), samples[i].metres});
    }
    return profile;
}

AboveSea groundHeight(const Terrain& terrain, Place place)
{
    const std::vector<GroundSample> samples = terrain.sample({&place, 1});
    requireHeights(terrain, {&place, 1}, samples);
    return {samples.front().metres};
}

std::optional<double> areaRoughness(const Terrain& terrain, Place centre)
{
    constexpr double step = 30.0 / 3600;
    const int rows = static_cast<int>(55'000 / roughMetresPerDegree / step);
    const int columns = static_cast<int>(rows / std::max(0.1, std::cos(toRadians(centre.lat))));
    std::vector<Place> places;
    for (int row = -rows; row <= rows; ++row) {
        for (int column = -columns; column <= columns; ++column) {
            places.push_back({centre.lat + row * step, wrapLongitude(centre.lon + column * step)});
        }
    }
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (const GroundSample& sample : terrain.sample(places)) {
        if (sample.known()) {
            count += 1;
            sum += sample.metres;
            squares += square(sample.metres);
        }
    }
    if (count < 0.9 * static_cast<double>(places.size())) {
        return std::nullopt;
    }
    return std::sqrt(std::max(0.0, squares / count - square(sum / count)));
}

} // namespace visada
