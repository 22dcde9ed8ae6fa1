#include "ui/map/map_scene.h"

#include "ui/common/qt_text.h"
#include "ui/map/map_furniture.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <map>

namespace visada {
namespace {

double distanceToLine(QPointF point, const QPolygonF& line)
{
    double least = INFINITY;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QPointF along = line[i] - line[i - 1];
        const double t = std::clamp(
            QPointF::dotProduct(point - line[i - 1], along) / (QPointF::dotProduct(along, along) + 1e-12), 0.0, 1.0);
        least = std::min(least, QLineF(point, line[i - 1] + t * along).length());
    }
    return least;
}

/// The geodesic, which bends on the map once it is long.
void appendPath(QPolygonF& line, const Viewport& viewport, Place from, Place to)
{
    if (std::abs(from.lat - to.lat) + std::abs(from.lon - to.lon) < 0.7) {
        line << viewport.toPixel(from) << viewport.toPixel(to);
        return;
    }
    for (const Place place : placesAlong(from, to, 12)) {
        line << viewport.toPixel(place);
    }
}

} // namespace

std::vector<Place> stationPlaces(const Project& project, bool withHidden)
{
    std::vector<Place> places;
    for (const Station* station : project.all<Station>()) {
        if (withHidden || !station->hidden) {
            places.push_back(station->place());
        }
    }
    return places;
}

QPen linkPen(const Theme& theme, Verdict verdict, double width)
{
    constexpr std::array styles{Qt::DotLine, Qt::SolidLine, Qt::DashDotLine, Qt::DashLine};
    return {theme.of(verdict), width, styles.at(static_cast<std::size_t>(verdict)), Qt::FlatCap};
}

MapScene::MapScene(Project project, const Viewport& viewport, Options options)
    : m_project(std::move(project)), m_viewport(viewport), m_options(std::move(options))
{
    const QRectF near = viewport.rect().adjusted(-20, -20, 20, 20);
    for (const Station* station : m_project.all<Station>()) {
        if (const QPointF at = viewport.toPixel(station->place());
            (m_options.showHidden || !station->hidden) && near.contains(at)) {
            m_markers.push_back({station, at});
        }
    }
    // A station needs no second mark from a study.
    std::erase_if(m_options.shapes, [&](const MapShape& shape) {
        return shape.role == MapShape::Role::Site && m_markers.size() <= 150 &&
               std::ranges::any_of(m_markers,
                                   [&](const Marker& m) { return m.station->place() == shape.places.front(); });
    });
    layOutLinks();
    layOutSectors();
    if (m_options.showBroadcast) {
        m_broadcast = BroadcastMarks(m_project, viewport);
    }
}

void MapScene::layOutLinks()
{
    std::map<std::pair<const Station*, const Station*>, int> lanes;
    for (const Link* link : m_project.all<Link>()) {
        Line line{link, {}, stationsOf(m_project, *link), 0};
        if (line.stations.empty() || (!m_options.showHidden && std::ranges::any_of(line.stations, &Station::hidden))) {
            continue;
        }
        if (line.stations.front()->id > line.stations.back()->id) {
            std::ranges::reverse(line.stations);
        }
        for (std::size_t i = 1; i < line.stations.size(); ++i) {
            appendPath(line.points, m_viewport, line.stations[i - 1]->place(), line.stations[i]->place());
        }
        if (line.points.boundingRect().adjusted(-9, -9, 9, 9).intersects(m_viewport.rect())) {
            line.lane = lanes[{line.stations.front(), line.stations[1]}]++;
            m_lines.push_back(std::move(line));
        }
    }
    for (Line& line : m_lines) {
        const QLineF normal = QLineF(line.points.front(), line.points.back()).normalVector();
        const int count = lanes[{line.stations.front(), line.stations[1]}];
        if (normal.length() > 1) {
            line.points.translate((normal.p2() - normal.p1()) / normal.length() * std::min(4.5, 24.0 / count) *
                                  (line.lane - (count - 1) / 2.0));
        }
    }
}

void MapScene::layOutSectors()
{
    for (const Sector* sector : m_project.all<Sector>()) {
        const auto* station = m_project.find<Station>(sector->hub.station);
        const auto* antenna = m_project.find<Antenna>(sector->hub.antenna);
        if (station == nullptr || (station->hidden && !m_options.showHidden)) {
            continue;
        }
        const double width =
            antenna != nullptr ? antenna->pattern(Frequency::fromMHz(antenna->lowestMHz)).beamwidthDeg() : 90;
        const QPointF hub = m_viewport.toPixel(station->place());
        QPolygonF outline{hub};
        for (int i = 0; i <= 24; ++i) {
            const double azimuth = toRadians(sector->azimuthDeg + width * (i / 24.0 - 0.5));
            outline << hub + 46 * QPointF(std::sin(azimuth), -std::cos(azimuth));
        }
        m_wedges.push_back({sector, outline});
    }
}

void MapScene::paintLinks(QPainter& painter, const Theme& theme) const
{
    // Thin lines with no casing keep a large network readable, and are many times quicker to draw.
    const bool crowded = m_lines.size() > 150;
    for (const Line& line : m_lines) {
        const bool chosen = selected(Kind::Link, line.link->id);
        if (chosen || (!crowded && m_options.verdictOf)) {
            painter.setPen(QPen(chosen ? theme.accent : translucent(theme.paper, 190), chosen ? 7 : 4));
            painter.drawPolyline(line.points);
        }
        if (chosen) {
            painter.setPen(QPen(theme.paper, 4));
            painter.drawPolyline(line.points);
        }
        painter.setPen(m_options.verdictOf
                           ? linkPen(theme, m_options.verdictOf(line.link->id), crowded && !chosen ? 1 : 2.2)
                           : QPen(theme.ink, 1));
        painter.drawPolyline(line.points);
    }
}

/// A label leans away from its station's links where those all leave to one side, and else from the network's middle.
QPointF MapScene::leanOf(const Marker& marker, QPointF middle) const
{
    QPointF away;
    double count = 0;
    for (const Line& line : m_lines) {
        if (const bool first = line.stations.front() == marker.station;
            first || line.stations.back() == marker.station) {
            const QPointF along = marker.at - (first ? line.points.back() : line.points.front());
            away += along / std::max(1e-9, std::hypot(along.x(), along.y()));
            ++count;
        }
    }
    return std::hypot(away.x(), away.y()) > 0.7 * count ? away : marker.at - middle;
}

void MapScene::paintLabels(QPainter& painter, const Theme& theme, Language language, const QRectF& covered) const
{
    LabelPlacer labels(m_viewport.rect());
    const bool crowded = m_markers.size() > 150;
    labels.reserve(scaleBox(m_viewport));
    labels.reserve(covered);
    for (const Marker& marker : m_markers) {
        if (!crowded) {
            labels.reserve({marker.at - QPointF(6, 6), QSizeF(12, 12)});
        }
    }
    paintShapeMarks(painter, m_options.shapes, m_viewport, labels, theme, language);
    m_broadcast.paintLabels(painter, labels, m_options.shapes, theme);
    QPointF middle;
    for (const Marker& marker : m_markers) {
        middle += marker.at / static_cast<double>(m_markers.size());
    }
    for (const bool chosen : {true, false}) {
        for (const Marker& marker : m_markers) {
            if (selected(Kind::Station, marker.station->id) == chosen && (chosen || !crowded)) {
                labels.draw(painter, marker.at, leanOf(marker, middle), qs(marker.station->name), fontOf(12, true),
                            theme.ink, theme);
            }
        }
    }
    for (const Line& line : m_lines) {
        for (std::size_t i = 1; m_options.labelLengths && !crowded && line.lane == 0 && i < line.stations.size(); ++i) {
            const Place from = line.stations[i - 1]->place();
            const Place to = line.stations[i]->place();
            labels.draw(painter, m_viewport.toPixel(between(from, to, 0.5)), {},
                        qs(Text::format("%1 km", Num{geodesic(from, to).length.km(), 2}), language), fontOf(10),
                        theme.ink, theme);
        }
    }
}

void MapScene::paint(QPainter& painter, const Theme& theme, Language language, const QRectF& covered) const
{
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Wedge& wedge : m_wedges) {
        const bool chosen = selected(Kind::Sector, wedge.sector->id);
        painter.setPen(QPen(theme.accent, chosen ? 2 : 1));
        painter.setBrush(translucent(theme.accent, chosen ? 110 : 50));
        painter.drawPolygon(wedge.outline);
    }
    paintShapeLines(painter, m_options.shapes, m_viewport, theme);
    m_broadcast.paint(painter, theme, broadcastSelected());
    paintLinks(painter, theme);
    const bool crowded = m_markers.size() > 150;
    for (const Marker& marker : m_markers) {
        const bool chosen = selected(Kind::Station, marker.station->id);
        if (crowded && !chosen) {
            painter.fillRect(QRect(marker.at.toPoint() - QPoint(1, 1), QSize(3, 3)), theme.ink);
            continue;
        }
        painter.setPen(QPen(theme.paper, 1.6));
        painter.setBrush(chosen ? theme.accent : theme.ink);
        painter.drawEllipse(marker.at, chosen ? 7.5 : 5.5, chosen ? 7.5 : 5.5);
    }
    paintLabels(painter, theme, language, covered);
}

void MapScene::paintInterferers(QPainter& painter, const Theme& theme, const LinkOutcome& victim) const
{
    std::vector<std::pair<Db, const Interferer*>> worst;
    for (const DirectionPerformance& receiver : victim.directions) {
        for (const Interferer& source : receiver.interference.strongest) {
            worst.emplace_back(source.level() - receiver.noise, &source);
        }
    }
    std::ranges::stable_sort(worst, std::greater(), [](const auto& each) { return each.first; });
    worst.resize(std::min<std::size_t>(worst.size(), 4));
    LabelPlacer labels(m_viewport.rect());
    const QColor color = theme.seriesColor(3);
    for (const auto& [ratio, source] : worst) {
        const QLineF line(m_viewport.toPixel(source->coupling.from->station->place()),
                          m_viewport.toPixel(source->coupling.to->station->place()));
        if (ratio.value < -20) { // Less than 0.05 dB of degradation.
            continue;
        }
        // Bowed, so that it stands clear of a link on the same path.
        const QPointF bend = line.center() + QPointF(-line.dy(), line.dx()) * 0.14;
        QPainterPath arc(line.p1());
        arc.quadTo(bend, line.p2());
        painter.strokePath(arc, QPen(color, 1.8, Qt::DotLine));
        if (line.length() > 30) {
            const QLineF back = QLineF(line.p2(), bend).unitVector();
            const QPointF side(-back.dy() * 4, back.dx() * 4);
            painter.setPen(Qt::NoPen);
            painter.setBrush(color);
            painter.drawPolygon(QPolygonF{back.pointAt(8), back.pointAt(19) + side, back.pointAt(19) - side});
        }
        labels.draw(painter, arc.pointAtPercent(0.5), line.length() > 30 ? QPointF() : QPointF(0, 1),
                    qs(Text::format("I/N %1 dB", Num{ratio.value, 0})), fontOf(11, true), color, theme);
    }
}

std::optional<ItemRef> MapScene::itemAt(QPointF pixel) const
{
    const auto marker =
        std::ranges::min_element(m_markers, {}, [&](const Marker& m) { return QLineF(m.at, pixel).length(); });
    if (marker != m_markers.end() && QLineF(marker->at, pixel).length() <= 10) {
        return ItemRef{Kind::Station, marker->station->id};
    }
    if (const BroadcastStation* station = m_broadcast.at(pixel, broadcastSelected())) {
        return ItemRef{Kind::BroadcastStation, station->id};
    }
    const auto line =
        std::ranges::min_element(m_lines, {}, [&](const Line& l) { return distanceToLine(pixel, l.points); });
    if (line != m_lines.end() && distanceToLine(pixel, line->points) <= 5) {
        return ItemRef{Kind::Link, line->link->id};
    }
    const auto wedge =
        std::ranges::find_if(m_wedges, [&](const Wedge& w) { return w.outline.containsPoint(pixel, Qt::OddEvenFill); });
    return wedge != m_wedges.end() ? std::optional(ItemRef{Kind::Sector, wedge->sector->id}) : std::nullopt;
}

} // namespace visada
