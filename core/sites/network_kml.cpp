#include "core/sites/network_kml.h"

#include "core/exchange/kml_writer.h"
#include "core/exchange/shapes_kml.h"
#include "core/geo/coordinates.h"

#include <algorithm>

namespace visada::sites {
namespace {

constexpr int stretches = 24;
constexpr int sides = 12;

/// A point of a leg's first Fresnel ellipsoid, or with no angle of its ray. Over the true earth the ray is bent by the
/// median k, so above the sea it sags by the bulge d1·d2/(2kR).
KmlWriter::Vertex pointOn(const Leg& leg, int stretch, std::optional<double> angle)
{
    const double share = (1 - std::cos(pi * stretch / stretches)) / 2;
    const double d1 = share * leg.line.length.metres();
    const double d2 = leg.line.length.metres() - d1;
    const double ray = std::lerp(leg.fromAltitude().metres, leg.toAltitude().metres, share) -
                       d1 * d2 / (2000 * leg.clearances.front().rule.k * earthRadiusKm);
    const Place under = stretch == stretches ? leg.to : between(leg.from, leg.to, share);
    if (!angle) {
        return {stretch == 0 ? leg.from : under, ray};
    }
    // ITU-R P.526-15 eq. (2).
    const double radius = std::sqrt(std::max(0.0, leg.frequency.wavelengthM() * d1 * d2 / (d1 + d2)));
    return {destination(under, leg.line.azimuthAbDeg + 90, Distance::fromMetres(radius * std::sin(*angle))),
            ray + radius * std::cos(*angle)};
}

void writeEllipsoid(KmlWriter& kml, const Leg& leg)
{
    for (int stretch = 0; stretch < stretches; ++stretch) {
        for (int side = 0; side < sides; ++side) {
            const double from = 2 * pi * side / sides;
            const double to = 2 * pi * (side + 1) / sides;
            const KmlWriter::Vertex first = pointOn(leg, stretch, from);
            kml.shape("Polygon", {first, pointOn(leg, stretch + 1, from), pointOn(leg, stretch + 1, to),
                                  pointOn(leg, stretch, to), first});
        }
    }
}

/// The first row names every column; the others leave out their empty cells. A point's geometry has its place.
void writeRow(KmlWriter& kml, const Table& table, std::size_t row)
{
    kml.group({"ExtendedData"}, [&] {
        for (std::size_t c = 1; c < table.columns.size(); ++c) {
            const Quantity& column = table.columns[c];
            const std::string text = cellText(table.rows[row][c], column);
            if ((row == 0 || !text.empty()) && column.key != "lat_deg" && column.key != "lon_deg") {
                kml.data(column.key, text);
            }
        }
    });
}

void writeLink(KmlWriter& kml, const LinkOutcome& link, const MapSheet& sheet, std::size_t row)
{
    const Hop& hop = *link.hop;
    std::vector<std::string> lines = warningLines(link.notices);
    lines.insert(lines.begin(), verdictText(link.verdict).str());
    kml.leaf("name", hop.link.name);
    kml.description(lines);
    kml.style(kmlColourOf(link.verdict), 3);
    writeRow(kml, sheet.sheet.table, row);
    std::vector<KmlWriter::Vertex> ray;
    for (const Leg& leg : hop.legs) {
        for (int stretch = ray.empty() ? 0 : 1; stretch <= stretches; ++stretch) {
            ray.push_back(pointOn(leg, stretch, std::nullopt));
        }
    }
    for (const Place place : hop.legs.empty() ? sheet.places[row] : std::vector<Place>()) {
        ray.push_back({place});
    }
    kml.shape("LineString", ray, true);
}

} // namespace

void writeNetworkKml(const NetworkOutcome& network, const MapSheet& stations, const MapSheet& links,
                     const std::string& path)
{
    KmlWriter kml(network.project.info().name);
    kml.description(warningLines(network.notices));
    kml.group({"Folder"}, [&] {
        kml.leaf("name", Text::tr("Stations").str());
        for (std::size_t row = 0; row < stations.places.size(); ++row) {
            kml.group({"Placemark"}, [&] {
                kml.leaf("name", network.project.items(Kind::Station)[row]->name);
                kml.description({placeText(stations.places[row].front()).str()});
                writeRow(kml, stations.sheet.table, row);
                kml.shape("Point", {{stations.places[row].front()}}, true);
            });
        }
    });
    kml.group({"Folder"}, [&] {
        kml.leaf("name", Text::tr("Links").str());
        for (std::size_t row = 0; row < network.links.size(); ++row) {
            kml.group({"Placemark"}, [&] { writeLink(kml, network.links[row], links, row); });
        }
    });
    kml.group({"Folder"}, [&] {
        kml.leaf("name", Text::tr("First Fresnel zones").str());
        for (const LinkOutcome& link : network.links) {
            if (link.hop->legs.empty() || link.hop->link.thirdParty) {
                continue;
            }
            kml.group({"Placemark"}, [&] {
                kml.leaf("name", link.hop->link.name);
                kml.style("40" + std::string(kmlColourOf(link.verdict)).substr(2), 0.5, true);
                kml.group({"ExtendedData"}, [&] { kml.data("visada_drawing", "fresnel"); });
                kml.group({"MultiGeometry"}, [&] {
                    std::ranges::for_each(link.hop->legs, [&](const Leg& leg) { writeEllipsoid(kml, leg); });
                });
            });
        }
    });
    kml.save(path);
}

} // namespace visada::sites
