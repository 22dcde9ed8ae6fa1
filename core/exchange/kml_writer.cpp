#include "core/exchange/kml_writer.h"

#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/exchange/draft.h"

#include <QXmlStreamWriter>

namespace visada {

struct KmlWriter::Stream {
    QByteArray bytes;
    QXmlStreamWriter xml{&bytes};
};

std::string htmlEscaped(const std::string& text)
{
    return QString::fromStdString(text).toHtmlEscaped().toStdString();
}

KmlWriter::KmlWriter(const std::string& name) : m_stream(std::make_unique<Stream>())
{
    QXmlStreamWriter& xml = m_stream->xml;
    xml.writeStartDocument();
    xml.writeStartElement("kml");
    xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
    xml.writeStartElement("Document");
    leaf("name", name);
}

KmlWriter::~KmlWriter() = default;

void KmlWriter::leaf(const char* tag, const std::string& text)
{
    m_stream->xml.writeTextElement(tag, QString::fromStdString(text));
}

void KmlWriter::group(const std::vector<const char*>& tags, const Content& content)
{
    for (const char* tag : tags) {
        m_stream->xml.writeStartElement(tag);
    }
    content();
    for (std::size_t i = 0; i < tags.size(); ++i) {
        m_stream->xml.writeEndElement();
    }
    if (!tags.empty() && std::string_view(tags.front()) == "Placemark") {
        m_stream->xml.writeCharacters("\n");
    }
}

void KmlWriter::description(const std::vector<std::string>& lines)
{
    std::string html;
    for (const std::string& line : lines) {
        html += (html.empty() ? "" : "<br>") + htmlEscaped(line);
    }
    leaf("description", html);
}

void KmlWriter::style(const std::string& colour, double width, bool filled, bool labelled)
{
    group({"Style"}, [&] {
        group({"IconStyle"}, [&] { leaf("color", colour); });
        group({"LabelStyle"}, [&] { leaf("scale", labelled ? "1" : "0"); });
        group({"LineStyle"}, [&] {
            leaf("color", colour);
            leaf("width", exactNumber(width));
        });
        group({"PolyStyle"}, [&] {
            leaf("color", colour);
            leaf("fill", filled ? "1" : "0");
        });
    });
}

void KmlWriter::data(const std::string& name, const std::string& value)
{
    group({"Data"}, [&] {
        m_stream->xml.writeAttribute("name", QString::fromStdString(name));
        leaf("value", value);
    });
}

void KmlWriter::shape(const char* type, const std::vector<Vertex>& vertices, bool exact)
{
    std::string list;
    for (const auto& [place, altitude] : vertices) {
        list += list.empty() ? "" : " ";
        list += exact ? exactNumber(place.lon) + ',' + exactNumber(place.lat)
                      : exactNumber(roundTo(wrapLongitude(place.lon), 6)) + ',' + exactNumber(roundTo(place.lat, 6));
        list += altitude ? ',' + exactNumber(roundTo(*altitude, 2)) : "";
    }
    group({type}, [&] {
        if (!vertices.empty() && vertices.front().altitudeM) {
            leaf("altitudeMode", "absolute");
        }
        group(std::string_view(type) == "Polygon" ? std::vector{"outerBoundaryIs", "LinearRing"}
                                                  : std::vector<const char*>(),
              [&] { leaf("coordinates", list); });
    });
}

void KmlWriter::shape(const char* type, const std::vector<Place>& places)
{
    std::vector<Vertex> vertices;
    vertices.reserve(places.size());
    for (const Place place : places) {
        vertices.push_back({place});
    }
    shape(type, vertices);
}

void KmlWriter::save(const std::string& path, std::vector<std::pair<const char*, std::string>> files)
{
    m_stream->xml.writeEndDocument();
    if (files.empty() && !lowered(path).ends_with(".kmz")) {
        writeFile(path, m_stream->bytes.toStdString());
        return;
    }
    files.emplace(files.begin(), "doc.kml", m_stream->bytes.toStdString());
    writeZip(files, path);
}

} // namespace visada
