#include "ui/map/study_marks.h"

#include "ui/common/qt_text.h"
#include "ui/map/map_scene.h"

#include <QPainter>

#include <algorithm>
#include <map>

namespace visada {
namespace {

using Role = MapShape::Role;

void paintMast(QPainter& painter, QPointF at, double size, const QColor& fill, const Theme& theme)
{
    painter.setPen(QPen(theme.paper, 1.3));
    painter.setBrush(fill);
    painter.drawPolygon(
        QPolygonF{at + QPointF(0, -1.15 * size), at + QPointF(size, 0.7 * size), at + QPointF(-size, 0.7 * size)});
}

/// A point that fails is a square, so that it differs in more than its colour.
void paintTestPoint(QPainter& painter, QPointF at, Verdict verdict, const Theme& theme)
{
    painter.setPen(QPen(theme.paper, 1));
    painter.setBrush(theme.of(verdict));
    if (verdict == Verdict::Fail) {
        painter.drawRect(QRectF(at - QPointF(3.8, 3.8), QSizeF(7.6, 7.6)));
    } else {
        painter.drawEllipse(at, 3.2, 3.2);
    }
}

void paintReading(QPainter& painter, QPointF at, unsigned rgb)
{
    painter.fillRect(QRect(at.toPoint() - QPoint(3, 3), QSize(7, 7)), QColor(rgb).darker(140));
    painter.fillRect(QRect(at.toPoint() - QPoint(2, 2), QSize(5, 5)), QColor(rgb));
}

void paintReadings(QPainter& painter, const MapShape& shape, const Viewport& viewport)
{
    for (const Place place : shape.places) {
        if (const QPointF at = viewport.toPixel(place); viewport.rect().contains(at)) {
            paintReading(painter, at, shape.rgb);
        }
    }
}

QPen shapePen(const MapShape& shape, const Theme& theme)
{
    if (shape.role == Role::Line) {
        return shape.verdict == Verdict::None ? QPen(theme.ink, 1.5) : linkPen(theme, shape.verdict, 2);
    }
    const auto role = static_cast<std::size_t>(shape.role);
    const std::array colours{theme.accent, theme.fail, theme.pass};
    constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine};
    return {colours.at(role), shape.own ? 2.0 : 1.0, styles.at(role)};
}

} // namespace

BroadcastMarks::BroadcastMarks(const Project& project, const Viewport& viewport)
{
    const QRectF near = viewport.rect().adjusted(-10, -10, 10, 10);
    const double north = viewport.toPlace(near.topLeft()).lat;
    const double south = viewport.toPlace(near.bottomLeft()).lat;
    for (const BroadcastStation* station : project.all<BroadcastStation>()) {
        if (station->lat <= north && station->lat >= south) {
            if (const QPointF pixel = viewport.toPixel(station->place()); near.contains(pixel)) {
                m_marks.emplace_back(station, pixel);
            }
        }
    }
}

void BroadcastMarks::paint(QPainter& painter, const Theme& theme,
                           const std::function<bool(const Id&)>& isSelected) const
{
    const auto colourOf = [&](const BroadcastStation& station) {
        return station.service == BroadcastService::Fm ? theme.seriesColor(3) : theme.muted;
    };
    std::vector<std::pair<const BroadcastStation*, QPointF>> marked;
    painter.setRenderHint(QPainter::Antialiasing, !crowded());
    for (const auto& mark : m_marks) {
        const auto& [station, pixel] = mark;
        if (station->proposed || (marked.size() < 300 && isSelected(station->id))) {
            marked.push_back(mark);
        } else if (crowded()) {
            painter.fillRect(QRect(pixel.toPoint() - QPoint(1, 1), QSize(3, 3)), colourOf(*station));
        } else {
            paintMast(painter, pixel, 6, colourOf(*station), theme);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& [station, pixel] : marked) {
        paintMast(painter, pixel, 9, isSelected(station->id) ? theme.accent : theme.ink, theme);
    }
}

void BroadcastMarks::paintLabels(QPainter& painter, LabelPlacer& labels, std::span<const MapShape> shapes,
                                 const Theme& theme) const
{
    std::map<std::pair<double, double>, std::vector<std::size_t>> sites;
    for (std::size_t i = 0; !crowded() && i < m_marks.size(); ++i) {
        sites[{m_marks[i].first->lat, m_marks[i].first->lon}].push_back(i);
    }
    for (const MapShape& shape : shapes) {
        if (shape.role == Role::Site) {
            sites.erase({shape.places.front().lat, shape.places.front().lon});
        }
    }
    if (sites.size() > 40) {
        return;
    }
    for (const auto& [place, marks] : sites) {
        const auto& [station, pixel] = m_marks[marks.front()];
        const Text name =
            marks.size() == 1
                ? Text(station->name)
                : Text::format("%1 (%2)", station->municipality.empty() ? station->name : station->municipality,
                               marks.size());
        labels.draw(painter, pixel, {1, 0}, qs(name), fontOf(11), theme.ink, theme);
    }
}

const BroadcastStation* BroadcastMarks::at(QPointF pixel, const std::function<bool(const Id&)>& isSelected) const
{
    const BroadcastStation* found = nullptr;
    double nearest = HUGE_VAL;
    for (const auto& [station, place] : m_marks) {
        if (double distance = (place - pixel).manhattanLength(); distance <= 11) {
            distance -= station->proposed || isSelected(station->id) ? 11 : 0;
            found = distance < nearest && (!crowded() || distance <= 4) ? station : found;
            nearest = found == station ? distance : nearest;
        }
    }
    return found;
}

void paintShapeLines(QPainter& painter, std::span<const MapShape> shapes, const Viewport& viewport, const Theme& theme)
{
    painter.setRenderHint(QPainter::Antialiasing);
    for (const MapShape& shape : shapes) {
        if (shape.role == Role::Readings) {
            paintReadings(painter, shape, viewport);
        }
        if (shape.role > Role::Line) {
            continue;
        }
        QPolygonF line;
        for (const Place place : shape.places) {
            line << viewport.toPixel(place);
        }
        const QPen pen = shapePen(shape, theme);
        for (const QPen& each : {QPen(translucent(theme.paper, 150), pen.widthF() + 1.5), pen}) {
            painter.setPen(each);
            // Short pieces stroke much faster than one long line, and those out of sight cost nothing.
            for (qsizetype i = 0; i + 1 < line.size(); i += 24) {
                if (const QPolygonF piece = line.mid(i, 25);
                    piece.boundingRect().adjusted(-2, -2, 2, 2).intersects(viewport.rect())) {
                    painter.drawPolyline(piece);
                }
            }
        }
        if (shape.role == Role::Line && shape.verdict == Verdict::None) {
            painter.setBrush(theme.paper);
            painter.drawEllipse(line.back(), 5.5, 5.5);
        }
    }
}

void paintShapeMarks(QPainter& painter, std::span<const MapShape> shapes, const Viewport& viewport, LabelPlacer& labels,
                     const Theme& theme, Language language)
{
    for (const MapShape& shape : shapes) {
        const QPointF at = viewport.toPixel(shape.places.front());
        if (shape.role == Role::Point) {
            paintTestPoint(painter, at, shape.verdict, theme);
        } else if (shape.role == Role::Site) {
            paintMast(painter, at, shape.own ? 9 : 6, shape.own ? theme.accent : theme.ink, theme);
            labels.reserve({at - QPointF(6, 6), QSizeF(12, 12)});
        }
    }
    for (const bool own : {true, false}) {
        for (const MapShape& shape : shapes) {
            if (shape.own == own && shape.role == Role::Site) {
                labels.draw(painter, viewport.toPixel(shape.places.front()), {1, -0.2}, qs(shape.label, language),
                            fontOf(own ? 12 : 11, own), theme.ink, theme);
            }
        }
    }
    for (const MapShape& shape : shapes) {
        if (shape.role == Role::Line && !shape.label.empty()) {
            labels.draw(painter, viewport.toPixel(shape.places[shape.places.size() / 2]), {}, qs(shape.label, language),
                        fontOf(10, true), theme.of(shape.verdict), theme);
        }
    }
}

void paintShapeLegend(QPainter& painter, std::span<const MapShape> shapes, const Viewport& viewport, const Theme& theme,
                      Language language)
{
    const std::vector<std::pair<MapShape, Text>> all{
        {{.role = Role::Protected, .own = true}, Text::tr("Protected")},
        {{.role = Role::Interfering, .own = true}, Text::tr("Interfering")},
        {{.role = Role::Service, .own = true}, Text::tr("Service")},
        {{.role = Role::Point, .verdict = Verdict::Pass}, verdictText(Verdict::Pass)},
        {{.role = Role::Point, .verdict = Verdict::Warning}, Text::tr("not known")},
        {{.role = Role::Point, .verdict = Verdict::Fail}, verdictText(Verdict::Fail)}};
    painter.setFont(fontOf(11));
    std::vector<std::tuple<MapShape, QString, double>> keys;
    double width = 4;
    for (const auto& [key, label] : all) {
        if (std::ranges::any_of(shapes,
                                [&](const MapShape& s) { return s.role == key.role && s.verdict == key.verdict; })) {
            const double swatch = key.role == Role::Point ? 12 : 24;
            const Text& own = std::ranges::find(shapes, key.role, &MapShape::role)->legend;
            const QString words = qs(own.empty() ? label : own, language);
            keys.emplace_back(key, words, swatch);
            width += swatch + 8 + QFontMetricsF(painter.font()).horizontalAdvance(words);
        }
    }
    for (const MapShape& shape : shapes) {
        if (shape.role == Role::Readings) {
            keys.emplace_back(MapShape{.role = shape.role, .rgb = shape.rgb}, qs(shape.label, language), 12);
            width += 20 + QFontMetricsF(painter.font()).horizontalAdvance(qs(shape.label, language));
        }
    }
    if (keys.empty()) {
        return;
    }
    const QRectF box(scaleBox(viewport).right() + 6, viewport.size.height() - 25, width, 19);
    painter.setPen(Qt::NoPen);
    painter.setBrush(translucent(theme.paper, 225));
    painter.drawRoundedRect(box, 3, 3);
    double x = box.left() + 6;
    for (const auto& [key, label, swatch] : keys) {
        if (key.role == Role::Point) {
            paintTestPoint(painter, {x + 4, box.center().y()}, key.verdict, theme);
        } else if (key.role == Role::Readings) {
            paintReading(painter, {x + 4, box.center().y()}, key.rgb);
        } else {
            painter.setPen(shapePen(key, theme));
            painter.drawLine(QLineF(x, box.center().y(), x + 20, box.center().y()));
        }
        painter.setPen(theme.ink);
        painter.drawText(QRectF(x + swatch, box.top(), 200, box.height()), Qt::AlignVCenter, label);
        x += swatch + 8 + QFontMetricsF(painter.font()).horizontalAdvance(label);
    }
}

std::string detailAt(std::span<const MapShape> shapes, const Viewport& viewport, QPointF pixel)
{
    std::string detail;
    double nearest = 7;
    for (const MapShape& shape : shapes) {
        if (const double distance = QLineF(viewport.toPixel(shape.places.front()), pixel).length();
            !shape.detail.empty() && distance < nearest) {
            nearest = distance;
            detail = shape.detail;
        }
    }
    return detail;
}

} // namespace visada
