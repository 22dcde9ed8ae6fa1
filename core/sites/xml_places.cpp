// Only the file itself is read: no link, entity or schema that it names is followed.

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/strings.h"
#include "core/sites/site_sources.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>

namespace visada::sites {
namespace {

/// A KML placemark, or a GPX waypoint.
struct Mark {
    std::size_t line = 0;
    std::size_t depth = 0;
    std::vector<Cells> points;
    std::vector<Cells> lines; ///< Of each, the first and last position.
    bool bent = false;        ///< A line has more than two.
    bool other = false;
    FeatureCollector::Attributes attributes;
};

/// The longitude and latitude of each tuple in a KML list. A tuple that is not two or three numbers comes back whole,
/// so that its row is refused by name.
std::vector<Cells> tuplesOf(const QString& list)
{
    static const QRegularExpression spacedComma(" ?, ?");
    std::vector<Cells> tuples;
    for (const QString& tuple : list.simplified().replace(spacedComma, ",").split(' ')) {
        Cells parts = split(tuple.toStdString(), ',');
        if (parts.size() < 2 || parts.size() > 3) {
            parts.assign(2, '(' + tuple.toStdString() + ')');
        }
        parts.resize(2);
        tuples.push_back(std::move(parts));
    }
    return tuples;
}

class PlaceXml {
public:
    PlaceXml(SiteFile& file, std::string_view text)
        : m_file(&file), m_characters(QString::fromUtf8(QByteArrayView(trimmed(text)))), m_xml(m_characters),
          m_collector(file)
    {}

    void read(Progress& progress)
    {
        while (!m_xml.atEnd()) {
            const QXmlStreamReader::TokenType token = m_xml.readNext();
            if (token == QXmlStreamReader::StartElement) {
                start();
            } else if (token == QXmlStreamReader::Characters) {
                m_text += m_xml.text();
            } else if (token == QXmlStreamReader::EndElement) {
                end();
                progress.report(static_cast<double>(m_xml.characterOffset()) /
                                static_cast<double>(m_characters.size()));
            } else if (token == QXmlStreamReader::DTD && !m_xml.entityDeclarations().isEmpty()) {
                throw Error(Text::tr("it declares XML entities, which no file of places needs."));
            }
        }
        if (m_xml.hasError()) {
            throw Error(
                Text::tr("the XML is damaged at line %1: %2", m_xml.lineNumber(), m_xml.errorString().toStdString()));
        }
        m_collector.finish({});
    }

private:
    std::string attribute(const char* name) const
    {
        const QXmlStreamAttributes all = m_xml.attributes();
        const auto found = std::ranges::find_if(all, [&](const QXmlStreamAttribute& a) {
            return a.name().compare(QLatin1String(name), Qt::CaseInsensitive) == 0;
        });
        return found == all.end() ? std::string() : found->value().trimmed().toString().toStdString();
    }

    void start()
    {
        if (m_path.size() == deepestXml) {
            throw Error(Text::tr("its elements nest more than %1 deep.", deepestXml));
        }
        const QString name = m_path.emplace_back(m_xml.name().toString().toLower());
        const auto line = static_cast<std::size_t>(m_xml.lineNumber());
        m_text.clear();
        if (m_path.size() == 1) {
            m_file->format = m_file->format.empty() ? name.toStdString() : m_file->format;
        } else if (name == "placemark" && m_mark.depth == 0) {
            m_mark = {line, m_path.size()};
        } else if ((name == "wpt" || name == "rtept") && m_mark.depth == 0) {
            m_mark = {line, m_path.size(), {{attribute("lon"), attribute("lat")}}};
        } else if (name == "row") {
            takePlanRow(line);
        } else if (name == "data" || name == "simpledata") {
            m_dataName = attribute("name");
        } else if (name == "trk") {
            m_collector.skip();
        } else if (name == "networklink") {
            NoticeLog(m_file->notices, {}, {}).warn(Text::tr("It links to other files, which are not followed."));
        }
        m_mark.other = m_mark.other || name == "polygon" || name == "track" || name == "model";
    }

    void takePlanRow(std::size_t line)
    {
        FeatureCollector::Attributes attributes{{"name", attribute("Municipio") + ' ' + attribute("Frequencia")}};
        for (const char* name : {"Municipio", "UF", "CodMunicipio"}) {
            attributes.emplace_back(name, attribute(name));
        }
        m_collector.add(line, {attribute("Longitude"), attribute("Latitude")}, attributes);
    }

    void end()
    {
        const QString name = m_path.back();
        m_path.pop_back();
        if (m_mark.depth == 0) {
            return;
        }
        if (m_path.size() < m_mark.depth) {
            finishMark();
        } else if (name == "name" && m_path.size() == m_mark.depth) {
            m_mark.attributes.emplace_back("name", m_text.trimmed().toStdString());
        } else if (name == "value" || name == "simpledata") {
            m_mark.attributes.emplace_back(m_dataName, m_text.trimmed().toStdString());
        } else if (name == "coordinates" && m_path.back() == "point") {
            m_mark.points.push_back(tuplesOf(m_text).front());
        } else if (name == "coordinates" && m_path.back() == "linestring") {
            const std::vector<Cells> tuples = tuplesOf(m_text);
            m_mark.lines.push_back({tuples.front()[0], tuples.front()[1], tuples.back()[0], tuples.back()[1]});
            m_mark.bent = m_mark.bent || tuples.size() != 2;
        }
        m_text.clear();
    }

    void finishMark()
    {
        const Mark mark = std::exchange(m_mark, {});
        const auto has = [&](const char* key) {
            return std::ranges::count(mark.attributes, key, [](const auto& a) { return a.first; }) > 0;
        };
        for (const Cells& point : mark.points) {
            m_collector.add(mark.line, point, mark.attributes);
        }
        if (!mark.points.empty() || has("visada_drawing")) {
            return;
        }
        if (mark.lines.size() == 1 && (!mark.bent || has("a_station"))) {
            m_collector.add(mark.line, mark.lines.front(), mark.attributes);
        } else if (mark.other || !mark.lines.empty()) {
            m_collector.skip();
        } else {
            m_collector.add(mark.line, {"", ""}, mark.attributes); // To be named as a site with no place.
        }
    }

    SiteFile* m_file;
    QString m_characters; ///< Decoded already, so the encoding that the file declares is not applied again.
    QXmlStreamReader m_xml;
    FeatureCollector m_collector;
    std::vector<QString> m_path;
    QString m_text;
    std::string m_dataName;
    Mark m_mark; ///< Its depth is 0 outside one.
};

} // namespace

void readXmlPlaces(SiteFile& file, std::string_view text, Progress& progress)
{
    PlaceXml(file, text).read(progress);
}

} // namespace visada::sites
