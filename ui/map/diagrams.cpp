#include "ui/map/diagrams.h"

#include "core/explain/network_result.h"
#include "ui/common/qt_text.h"
#include "ui/map/map_furniture.h"
#include "ui/map/map_scene.h"

#include <QPainter>

namespace visada {

void paintNetworkDiagram(QPainter& painter, const QRectF& area, const Project& project, const Theme& theme,
                         Language language)
{
    Viewport viewport{.size = area.size()};
    viewport.fit(stationPlaces(project, true));
    painter.save();
    painter.translate(area.topLeft());
    painter.setClipRect(viewport.rect());
    MapScene(project, viewport, {.showHidden = true, .labelLengths = true}).paint(painter, theme, language);
    paintScale(painter, viewport, theme, language);
    painter.restore();
}

Rose roseOf(const NetworkOutcome& network, const Station& station)
{
    Rose rose{qs(station.name)};
    for (const Spoke& spoke : spokesOf(network, station)) {
        rose.arms.push_back({qs(spoke.towards->name), spoke.azimuthDeg});
    }
    return rose;
}

void paintRose(QPainter& painter, const QRectF& area, const Rose& rose, const Theme& theme, Language language)
{
    const QPointF centre = area.center() + QPointF(0, 9);
    const double radius = std::min(area.width() / 2 - 70, area.height() / 2 - 36);
    const auto towards = [](double azimuthDeg) {
        return QPointF(std::sin(toRadians(azimuthDeg)), -std::cos(toRadians(azimuthDeg)));
    };
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(fontOf(12, true));
    painter.setPen(theme.ink);
    painter.drawText(area, Qt::AlignHCenter | Qt::AlignTop, rose.station);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(theme.line, 1));
    painter.drawEllipse(centre, radius, radius);
    painter.setPen(QPen(theme.muted, 1, Qt::DashLine));
    painter.drawLine(centre, centre + radius * towards(0));
    painter.setPen(QPen(theme.accent, 1.8));
    for (const Rose::Arm& arm : rose.arms) {
        painter.drawLine(centre, centre + radius * towards(arm.azimuthDeg));
    }
    LabelPlacer labels(area.adjusted(0, 15, 0, 0));
    labels.draw(painter, centre + (radius - 6) * towards(0), towards(0), "N", fontOf(10, true), theme.muted, theme);
    for (const Rose::Arm& arm : rose.arms) {
        const QString name =
            QFontMetricsF(fontOf(10))
                .elidedText(arm.towards, Qt::ElideRight,
                            std::max(62.0, area.width() / 2 - radius * std::abs(towards(arm.azimuthDeg).x()) - 48));
        labels.draw(painter, centre + radius * towards(arm.azimuthDeg), towards(arm.azimuthDeg),
                    qs(Text::format("%1 %2°", verbatim(name), Num{arm.azimuthDeg, 1}), language), fontOf(10), theme.ink,
                    theme);
    }
    for (std::size_t i = 0; rose.arms.size() > 1 && i < rose.arms.size(); ++i) {
        const double from = rose.arms[i].azimuthDeg;
        const double angle = wrapAzimuth(rose.arms[(i + 1) % rose.arms.size()].azimuthDeg - from);
        labels.draw(painter, centre + (angle < 45 ? 0.75 : 0.55) * radius * towards(from + angle / 2), {},
                    qs(Text::format("%1°", Num{angle, 1}), language), fontOf(9), theme.muted, theme);
    }
}

} // namespace visada
