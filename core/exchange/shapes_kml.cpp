#include "core/exchange/shapes_kml.h"

#include "core/base/files.h"
#include "core/base/numbers.h"

#include <QStringList>
#include <QXmlStreamWriter>

#include <array>

namespace visada {
namespace {

/// In KML's order: alpha, blue, green, red.
const char* kmlColour(const MapShape& shape)
{
    if (shape.verdict != Verdict::None) {
        return std::array{"ff739e00", "ff009fe6", "ff005ed5"}.at(static_cast<std::size_t>(shape.verdict) - 1);
    }
    return std::array{"ffb27200", "ff005ed5", "ff739e00", "ffffffff", "ffffffff", "ffffffff"}.at(
        static_cast<std::size_t>(shape.role));
}

void writeShape(QXmlStreamWriter& xml, const MapShape& shape)
{
    const bool point = shape.places.size() == 1;
    const bool closed = shape.role <= MapShape::Role::Service;
    const auto within = [&](const std::vector<const char*>& tags, const char* leaf, const QString& text) {
        for (const char* tag : tags) {
            xml.writeStartElement(tag);
        }
        xml.writeTextElement(leaf, text);
        for (std::size_t i = 0; i < tags.size(); ++i) {
            xml.writeEndElement();
        }
    };
    std::string list;
    for (const Place place : shape.places) {
        list += exactNumber(roundTo(wrapLongitude(place.lon), 6)) + ',' + exactNumber(roundTo(place.lat, 6)) + ' ';
    }
    xml.writeStartElement("Placemark");
    const Text label = shape.role == MapShape::Role::Point
                           ? Text::format("%1: %2", shape.label, verdictText(shape.verdict))
                           : shape.label;
    xml.writeTextElement("name", QString::fromStdString(label.str()));
    xml.writeStartElement("Style");
    within({"IconStyle"}, "color", kmlColour(shape));
    within({"LabelStyle"}, "scale", shape.role == MapShape::Role::Point ? "0" : "1");
    xml.writeStartElement("LineStyle");
    xml.writeTextElement("color", kmlColour(shape));
    xml.writeTextElement("width", shape.own ? "3" : "1.5");
    xml.writeEndElement();
    within({"PolyStyle"}, "fill", "0");
    xml.writeEndElement();
    within(closed ? std::vector{"Polygon", "outerBoundaryIs", "LinearRing"}
                  : std::vector{point ? "Point" : "LineString"},
           "coordinates", QString::fromStdString(list));
    xml.writeEndElement();
}

} // namespace

void writeShapesKml(const Result& result, const std::string& path)
{
    QByteArray kml;
    QXmlStreamWriter xml(&kml);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("kml");
    xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
    xml.writeStartElement("Document");
    xml.writeTextElement("name", QString::fromStdString(result.title.str()));
    QStringList warnings;
    for (const Notice& notice : result.notices) {
        if (notice.severity != Severity::Note) {
            warnings << QString::fromStdString(notice.text.str()).toHtmlEscaped();
        }
    }
    xml.writeTextElement("description", warnings.join("<br>"));
    for (const MapShape& shape : result.shapes) {
        writeShape(xml, shape);
    }
    xml.writeEndDocument();
    writeFile(path, kml.toStdString());
}

} // namespace visada
