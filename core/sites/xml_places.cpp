// KML, GPX and the places of ANATEL's basic plan.

#include "core/base/strings.h"
#include "core/exchange/xml_reader.h"
#include "core/sites/site_sources.h"

#include <QRegularExpression>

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
std::vector<Cells> tuplesOf(std::string_view list)
{
    static const QRegularExpression spacedComma(" ?, ?");
    std::vector<Cells> tuples;
    for (const QString& tuple :
         QString::fromUtf8(QByteArrayView(list)).simplified().replace(spacedComma, ",").split(' ')) {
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
    explicit PlaceXml(SiteFile& file) : m_file(&file), m_collector(file) {}

    void read(std::string_view text, Progress& progress)
    {
        readXml(text, {std::bind_front(&PlaceXml::start, this), std::bind_front(&PlaceXml::end, this)}, progress);
        m_collector.finish({});
    }

private:
    void start(const XmlTag& tag)
    {
        const std::string_view name = tag.name;
        if (tag.depth == 1) {
            m_file->format = m_file->format.empty() ? std::string(name) : m_file->format;
        } else if (name == "placemark" && m_mark.depth == 0) {
            m_mark = {tag.line, tag.depth};
        } else if ((name == "wpt" || name == "rtept") && m_mark.depth == 0) {
            m_mark = {tag.line, tag.depth, {{tag.attribute("lon"), tag.attribute("lat")}}};
        } else if (name == "row") {
            takePlanRow(tag);
        } else if (name == "data" || name == "simpledata") {
            m_dataName = tag.attribute("name");
        } else if (name == "trk") {
            m_collector.skip();
        } else if (name == "networklink") {
            NoticeLog(m_file->notices, {}, {}).warn(Text::tr("It links to other files, which are not followed."));
        }
        m_mark.other = m_mark.other || name == "polygon" || name == "track" || name == "model";
    }

    void takePlanRow(const XmlTag& tag)
    {
        FeatureCollector::Attributes attributes{
            {"name", tag.attribute("municipio") + ' ' + tag.attribute("frequencia")}};
        for (const char* name : {"Municipio", "UF", "CodMunicipio"}) {
            attributes.emplace_back(name, tag.attribute(lowered(name)));
        }
        m_collector.add(tag.line, {tag.attribute("longitude"), tag.attribute("latitude")}, attributes);
    }

    void end(std::span<const std::string> path, std::string_view text)
    {
        if (m_mark.depth == 0) {
            return;
        }
        const std::string_view name = path.back();
        const std::string_view parent = path[path.size() - 2]; // A mark is never the root.
        if (path.size() == m_mark.depth) {
            finishMark();
        } else if (name == "name" && path.size() == m_mark.depth + 1) {
            m_mark.attributes.emplace_back("name", text);
        } else if (name == "value" || name == "simpledata") {
            m_mark.attributes.emplace_back(m_dataName, text);
        } else if (name == "coordinates" && parent == "point") {
            m_mark.points.push_back(tuplesOf(text).front());
        } else if (name == "coordinates" && parent == "linestring") {
            const std::vector<Cells> tuples = tuplesOf(text);
            m_mark.lines.push_back({tuples.front()[0], tuples.front()[1], tuples.back()[0], tuples.back()[1]});
            m_mark.bent = m_mark.bent || tuples.size() != 2;
        }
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
    FeatureCollector m_collector;
    std::string m_dataName;
    Mark m_mark; ///< Its depth is 0 outside one.
};

} // namespace

void readXmlPlaces(SiteFile& file, std::string_view text, Progress& progress)
{
    PlaceXml(file).read(text, progress);
}

} // namespace visada::sites
