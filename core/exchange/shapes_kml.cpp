#include "core/exchange/shapes_kml.h"

#include "core/exchange/kml_writer.h"

#include <QString>

#include <array>

namespace visada {
namespace {

std::string kmlColour(const MapShape& shape)
{
    if (shape.role == MapShape::Role::Readings) {
        const unsigned bgr = ((shape.rgb & 0xFFU) << 16U) | (shape.rgb & 0xFF00U) | (shape.rgb >> 16U);
        return QString("ff%1").arg(bgr, 6, 16, QChar('0')).toStdString();
    }
    if (shape.verdict != Verdict::None) {
        return kmlColourOf(shape.verdict);
    }
    return std::array{"ffb27200", "ff005ed5", "ff739e00", "ffffffff", "ffffffff", "ffffffff"}.at(
        static_cast<std::size_t>(shape.role));
}

void writeShape(KmlWriter& kml, const MapShape& shape)
{
    using Role = MapShape::Role;
    const Text label =
        shape.role == Role::Point ? Text::format("%1: %2", shape.label, verdictText(shape.verdict)) : shape.label;
    kml.leaf("name", label.str());
    kml.style(kmlColour(shape), shape.own ? 3 : 1.5, false, shape.role != Role::Point && shape.role != Role::Readings);
    if (shape.role == Role::Readings) {
        kml.group({"MultiGeometry"}, [&] {
            for (const Place place : shape.places) {
                kml.shape("Point", std::vector{place});
            }
        });
    } else if (shape.role <= Role::Service) {
        kml.shape("Polygon", shape.places);
    } else {
        kml.shape(shape.places.size() == 1 ? "Point" : "LineString", shape.places);
    }
}

} // namespace

const char* kmlColourOf(Verdict verdict)
{
    return std::array{"ffb27200", "ff739e00", "ff009fe6", "ff005ed5"}.at(static_cast<std::size_t>(verdict));
}

std::vector<std::string> warningLines(const Notices& notices)
{
    std::vector<std::string> lines;
    for (const Notice& notice : notices) {
        if (notice.severity != Severity::Note) {
            lines.push_back(notice.text.str());
        }
    }
    return lines;
}

void writeShapesKml(const Result& result, const std::string& path)
{
    KmlWriter kml(result.title.str());
    kml.description(warningLines(result.notices));
    for (const MapShape& shape : result.shapes) {
        kml.group({"Placemark"}, [&] { writeShape(kml, shape); });
    }
    kml.save(path);
}

} // namespace visada
