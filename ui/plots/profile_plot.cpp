#include "ui/plots/profile_plot.h"

#include "ui/common/qt_text.h"

#include <algorithm>

#include <span>

namespace visada {
namespace {

/// Fills without antialiasing, which is slow on long outlines; a line drawn over the edge hides its steps.
void fillPolygon(QPainter& painter, const QPolygonF& polygon, const QColor& color)
{
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawPolygon(polygon);
    painter.setRenderHint(QPainter::Antialiasing);
}

void strokeLine(QPainter& painter, const QPolygonF& line, const QPen& pen)
{
    painter.setPen(pen);
    painter.drawPolyline(line);
}

QPolygonF closedWith(QPolygonF top, QPolygonF bottom)
{
    std::ranges::reverse(bottom);
    return top << bottom;
}

} // namespace

ProfilePlot::ProfilePlot(const Theme& theme, Language language, QWidget* parent) : Plot(theme, language, parent)
{
    xAxis->setLabel(text(Text::tr("Distance (km)")));
    yAxis->setLabel(text(Text::tr("Altitude and bulge (m)")));
    xAxis->ticker()->setTickCount(9);
}

QPen ProfilePlot::casePen(std::size_t index, Qt::PenStyle style) const
{
    const std::array colors{theme().dark ? theme().ground.lighter(190) : theme().ground.darker(210),
                            theme().seriesColor(4), theme().seriesColor(3)};
    return {colors.at(index % colors.size()), 1, style};
}

void ProfilePlot::setFigure(const ProfileFigure& figure, bool keepRange)
{
    m_figure = figure;
    std::vector<Key> keys{{text(Text::tr("Ray")), QPen(theme().accent, 1.6)},
                          {text(Text::tr("First Fresnel zone")), {}, translucent(theme().accent, 60)}};
    for (std::size_t c = 0; c < figure.cases.size(); ++c) {
        keys.push_back({text(Text::tr("Ground, k = %1", Num{figure.cases[c].k, 2})), casePen(c, Qt::SolidLine)});
        // A case that asks for the same share as the one before it shares its line.
        if (c == 0 || figure.cases[c].share != figure.cases[c - 1].share) {
            keys.push_back(
                {text(Text::tr("%1 % of F1", Num{100 * figure.cases[c].share, 0})), casePen(c, Qt::DashLine)});
        }
    }
    if (!figure.hills.empty()) {
        keys.push_back({text(Text::tr("Obstacles and sub-paths")), QPen(theme().fail, 1.2, Qt::DashLine)});
    }
    setKeys(std::move(keys));
    if (keepRange) {
        yAxis->setRange(yAxis->range().lower,
                        std::max(yAxis->range().upper, neededHeights().upper - 0.15 * neededHeights().size()));
    } else {
        fitRange();
    }
    refresh();
}

QCPRange ProfilePlot::neededHeights() const
{
    const ProfileFigure& f = m_figure;
    double low = INFINITY;
    double high = -HUGE_VAL;
    for (std::size_t i = 0; i < f.km.size(); ++i) {
        low = std::min({low, f.ground[i] + f.cases.front().bulge[i], f.ray[i] - f.fresnel[i]});
        high = std::max(high, f.ray[i] + f.fresnel[i]);
        for (const ProfileFigure::Case& each : f.cases) {
            high = std::max(high, f.ground[i] + f.clutter[i] + each.bulge[i]);
        }
    }
    for (const ProfileFigure::Hill& hill : f.hills) {
        high = std::max(high, hill.vertex.metres);
    }
    for (const ProfileFigure::Mast& mast : f.masts) {
        high = std::max(high, mast.groundM + mast.towerM);
    }
    const double span = std::max(10.0, high - low);
    return {low - 0.22 * span, low + 1.2 * span};
}

void ProfilePlot::fitRange()
{
    if (!m_figure.km.empty()) {
        xAxis->setRange(-0.025 * m_figure.km.back(), 1.025 * m_figure.km.back());
        yAxis->setRange(neededHeights());
    }
}

std::size_t ProfilePlot::indexAt(double km) const
{
    return std::min(m_figure.km.size() - 1,
                    static_cast<std::size_t>(std::ranges::lower_bound(m_figure.km, km) - m_figure.km.begin()));
}

double ProfilePlot::drawnGroundM(double km) const
{
    return m_figure.ground[indexAt(km)] + m_figure.cases.front().bulge[indexAt(km)];
}

QPointF ProfilePlot::antennaPosition(std::size_t mast, bool diversity) const
{
    const ProfileFigure::Mast& m = m_figure.masts.at(mast);
    return at(m.km, m.groundM + (diversity ? m.diversityM.value_or(m.antennaM) : m.antennaM));
}

QPointF ProfilePlot::obstacleTop(std::size_t obstacle) const
{
    const ProfileFigure::Obstacle& o = m_figure.obstacles.at(obstacle);
    const double km = (o.fromKm + o.toKm) / 2;
    return at(km, drawnGroundM(km) + o.heightM);
}

QPolygonF ProfilePlot::trace(const std::function<double(std::size_t)>& heightAt, double pixelStep) const
{
    const std::vector<double>& km = m_figure.km;
    const std::size_t first = std::max<std::size_t>(1, indexAt(xAxis->range().lower)) - 1;
    const std::size_t last = indexAt(xAxis->range().upper);
    const double kmStep = pixelStep * xAxis->range().size() / std::max(1, axisRect()->width());
    QPolygonF line{at(km[first], heightAt(first))};
    for (std::size_t i = first + 1; i < last;) {
        std::size_t top = i;
        for (const double until = km[i] + kmStep; i < last && km[i] <= until; ++i) {
            top = heightAt(i) > heightAt(top) ? i : top;
        }
        line << at(km[top], heightAt(top));
    }
    return line << at(km[last], heightAt(last));
}

void ProfilePlot::paintGround(QPainter& painter) const
{
    const ProfileFigure& f = m_figure;
    const auto groundIn = [&](std::size_t c, bool withClutter) {
        return trace(
            [&](std::size_t i) { return f.ground[i] + f.cases[c].bulge[i] + (withClutter ? f.clutter[i] : 0); }, 1);
    };
    const QPolygonF ground = groundIn(0, false);
    if (std::ranges::max(f.clutter) > 0) {
        fillPolygon(painter, closedWith(groundIn(0, true), ground), translucent(theme().trees, 110));
    }
    const double bottom = axisRect()->bottom() + 2;
    fillPolygon(painter, closedWith(ground, {QPointF(ground.front().x(), bottom), QPointF(ground.back().x(), bottom)}),
                theme().ground);
    strokeLine(painter, ground, casePen(0, Qt::SolidLine));
    for (std::size_t c = 0; c < f.cases.size(); ++c) {
        // The curvature alone, rising from the foot of the plot.
        strokeLine(painter, trace([&](std::size_t i) { return yAxis->range().lower + f.cases[c].bulge[i]; }, 8),
                   casePen(c, Qt::DotLine));
        if (c > 0) {
            strokeLine(painter, groundIn(c, true), casePen(c, Qt::SolidLine));
        }
    }
}

void ProfilePlot::paintObstacles(QPainter& painter) const
{
    for (std::size_t i = 0; i < m_figure.obstacles.size(); ++i) {
        const ProfileFigure::Obstacle& obstacle = m_figure.obstacles[i];
        const double km = (obstacle.fromKm + obstacle.toKm) / 2;
        if (km > m_figure.km.back()) {
            continue;
        }
        const QPointF top = obstacleTop(i);
        const double foot = yAxis->coordToPixel(drawnGroundM(km));
        const double height = foot - top.y();
        if (obstacle.building) {
            const double half =
                std::max(3.0, (xAxis->coordToPixel(obstacle.toKm) - xAxis->coordToPixel(obstacle.fromKm)) / 2);
            painter.setPen(QPen(theme().ink, 0.8));
            painter.setBrush(theme().muted);
            painter.drawRect(QRectF(top.x() - half, top.y(), 2 * half, height));
        } else {
            painter.setPen(QPen(theme().trees.darker(140), 1.2));
            painter.drawLine(top, QPointF(top.x(), foot));
            painter.setBrush(theme().trees);
            painter.drawEllipse(QRectF(top.x() - 5, top.y(), 10, 0.75 * height));
        }
    }
}

void ProfilePlot::paintRay(QPainter& painter) const
{
    const ProfileFigure& f = m_figure;
    const QPolygonF upper = trace([&](std::size_t i) { return f.ray[i] + f.fresnel[i]; }, 3);
    const QPolygonF lower = trace([&](std::size_t i) { return f.ray[i] - f.fresnel[i]; }, 3);
    const QPolygonF zone = closedWith(upper, lower);
    fillPolygon(painter, zone, translucent(theme().accent, 45));
    strokeLine(painter, zone, QPen(translucent(theme().accent, 110), 1));
    for (std::size_t c = 0; c < f.cases.size(); ++c) {
        if (c == 0 || f.cases[c].share != f.cases[c - 1].share) {
            strokeLine(painter, trace([&](std::size_t i) { return f.cases[c].required[i]; }, 3),
                       casePen(c, Qt::DashLine));
        }
    }
    painter.setPen(QPen(theme().accent, 1.6));
    for (std::size_t m = 1; m < f.masts.size(); ++m) {
        painter.drawLine(antennaPosition(m - 1), antennaPosition(m));
    }
    if (f.reflection) {
        strokeLine(painter, {antennaPosition(0), at(f.reflection->km, f.reflection->metres), antennaPosition(1)},
                   QPen(theme().muted, 1, Qt::DotLine));
    }
}

void ProfilePlot::paintMasts(QPainter& painter)
{
    for (std::size_t m = 0; m < m_figure.masts.size(); ++m) {
        const ProfileFigure::Mast& mast = m_figure.masts[m];
        const QPointF foot = at(mast.km, mast.groundM);
        const QPointF top = at(mast.km, mast.groundM + mast.towerM);
        painter.setPen(QPen(theme().ink, 1));
        painter.setBrush(translucent(theme().ink, 70));
        painter.drawPolygon(
            QPolygonF{foot - QPointF(4, 0), top - QPointF(0.7, 0), top + QPointF(0.7, 0), foot + QPointF(4, 0)});
        painter.setPen(QPen(theme().accent, 1.6));
        if (mast.diversityM) {
            painter.setBrush(theme().paper);
            painter.drawEllipse(antennaPosition(m, true), 4, 4);
        }
        painter.setBrush(theme().accent);
        painter.drawEllipse(antennaPosition(m), 4.5, 4.5);
        if (xAxis->range().contains(mast.km)) {
            const Text name = verbatim(
                QFontMetricsF(fontOf(11, true)).elidedText(text(mast.name), Qt::ElideRight, axisRect()->width() / 4.0));
            const QString label =
                text(m_figure.masts.size() > 2 ? Text::format("%1: %2 m", name, Num{mast.antennaM, -4})
                                               : Text::tr("%1: %2 m (%3 m above sea)", name, Num{mast.antennaM, -4},
                                                          Num{mast.groundM + mast.antennaM, 0}));
            drawLabel(painter, {top.x(), static_cast<double>(axisRect()->top())}, label, theme().ink, Qt::AlignBottom,
                      true);
        }
    }
}

void ProfilePlot::paintMarks(QPainter& painter)
{
    const ProfileFigure& f = m_figure;
    if (f.illustrative) {
        drawLabel(painter, axisRect()->bottomLeft() + QPointF(18, 0), text(Text::tr("illustrative terrain")),
                  theme().warning, Qt::AlignRight | Qt::AlignTop, true);
    }
    if (xAxis->range().contains(f.critical.km)) {
        const QColor color = f.clear ? theme().pass : theme().fail;
        const QPointF point = at(f.critical.km, f.critical.metres);
        const QPointF onRay = at(f.critical.km, f.ray[indexAt(f.critical.km - 1e-9)]);
        painter.setPen(QPen(color, 1.4));
        painter.setBrush(theme().paper);
        painter.drawLine(point, onRay);
        painter.drawPolygon(
            QPolygonF{point + QPointF(0, -5), point + QPointF(5, 0), point + QPointF(0, 5), point + QPointF(-5, 0)});
        // The words stand at the foot of the plot, where they hide no terrain.
        const QPointF foot(point.x(), axisRect()->bottom());
        painter.setPen(QPen(color, 1, Qt::DotLine));
        painter.drawLine(point + QPointF(0, 5), foot);
        drawLabel(painter, foot, text(f.critical.label), color, Qt::AlignTop, true);
    }
    if (f.reflection && xAxis->range().contains(f.reflection->km)) {
        const QPointF point = at(f.reflection->km, f.reflection->metres);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().muted);
        painter.drawEllipse(point, 2.5, 2.5);
        drawLabel(painter, point + QPointF(0, 4), text(f.reflection->label), theme().muted, Qt::AlignBottom);
    }
}

void ProfilePlot::paintHills(QPainter& painter)
{
    const ProfileFigure& f = m_figure;
    const auto point = [&](const ProfileFigure::Mark& mark) { return at(mark.km, mark.metres); };
    for (const ProfileFigure::Hill& hill : f.hills) {
        const QPointF vertex = point(hill.vertex);
        const QLineF base(point(hill.start), point(hill.end));
        strokeLine(painter, {base.p1(), vertex, base.p2()}, QPen(theme().fail, 1.1, Qt::DashLine));
        strokeLine(painter, {vertex, base.pointAt((vertex.x() - base.x1()) / base.dx())}, QPen(theme().fail, 1.1));
        QPolygonF crest;
        for (std::size_t i = indexAt(hill.fromKm); i <= indexAt(hill.toKm); ++i) {
            crest << at(f.km[i], f.ground[i] + f.cases.front().bulge[i]);
        }
        strokeLine(painter, crest, QPen(theme().fail, 3, Qt::SolidLine, Qt::RoundCap));
        painter.setPen(QPen(theme().paper, 1));
        painter.setBrush(theme().fail);
        painter.drawEllipse(vertex, 3.2, 3.2);
    }
    // The working lists them all; more labels than these would hide the ground.
    for (const ProfileFigure::Hill& hill : std::span(f.hills).first(std::min<std::size_t>(f.hills.size(), 6))) {
        drawLabel(painter, point(hill.vertex) - QPointF(0, 3), text(hill.vertex.label), theme().fail, Qt::AlignTop);
    }
}

void ProfilePlot::paintScene(QPainter& painter)
{
    if (!m_figure.km.empty()) {
        paintGround(painter);
        paintObstacles(painter);
        paintRay(painter);
        paintMasts(painter);
        paintMarks(painter);
        paintHills(painter);
    }
}

} // namespace visada
