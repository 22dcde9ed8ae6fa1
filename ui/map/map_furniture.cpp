#include "ui/map/map_furniture.h"

#include "ui/common/qt_text.h"
#include "ui/map/map_scene.h"

#include <QPainter>

#include <algorithm>

namespace visada {
namespace {

void paintPatch(QPainter& painter, const QRectF& box, const Theme& theme)
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(translucent(theme.paper, 215));
    painter.drawRoundedRect(box, 3, 3);
}

double scaleMetres(const Viewport& viewport)
{
    const double most = 120 * viewport.metresPerPixel();
    const double decade = std::pow(10.0, std::floor(std::log10(most)));
    double metres = decade;
    for (const double multiple : {2, 5}) {
        metres = multiple * decade <= most ? multiple * decade : metres;
    }
    return metres;
}

} // namespace

void LabelPlacer::draw(QPainter& painter, QPointF anchor, QPointF direction, const QString& text, const QFont& font,
                       const QColor& color, const Theme& theme)
{
    const QFontMetricsF metrics(font);
    const QString shown = metrics.elidedText(text, Qt::ElideRight, 200);
    QRectF box(0, 0, metrics.horizontalAdvance(shown) + 7, metrics.height() + 2);
    std::vector<QPointF> sides{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {0.9, -0.9}, {-0.9, -0.9}, {0.9, 0.9}, {-0.9, 0.9}};
    std::ranges::stable_sort(sides, std::greater(), [&](QPointF side) {
        return QPointF::dotProduct(side, direction) / std::hypot(side.x(), side.y());
    });
    if (direction.isNull()) {
        sides.insert(sides.begin(), QPointF());
    }
    for (const QPointF side : sides) {
        box.moveCenter(anchor + QPointF(side.x() * (box.width() / 2 + 9), side.y() * (box.height() / 2 + 9)));
        if (m_bounds.contains(box) &&
            std::ranges::none_of(m_taken, [&](const QRectF& other) { return other.intersects(box); })) {
            m_taken.push_back(box);
            paintPatch(painter, box, theme);
            painter.setFont(font);
            painter.setPen(color);
            painter.drawText(box, Qt::AlignCenter, shown);
            return;
        }
    }
}

QRectF scaleBox(const Viewport& viewport)
{
    return {6, viewport.size.height() - 32, scaleMetres(viewport) / viewport.metresPerPixel() + 44, 26};
}

void paintScale(QPainter& painter, const Viewport& viewport, const Theme& theme, Language language)
{
    const double metres = scaleMetres(viewport);
    const double length = metres / viewport.metresPerPixel();
    const QRectF box = scaleBox(viewport);
    paintPatch(painter, box, theme);
    const QPointF start(box.left() + 8, box.bottom() - 6);
    painter.setPen(QPen(theme.ink, 1.3));
    painter.drawPolyline(
        QPolygonF{start - QPointF(0, 5), start, start + QPointF(length, 0), start + QPointF(length, -5)});
    painter.setFont(fontOf(11));
    painter.drawText(
        QRectF(start.x(), box.top(), length, 18), Qt::AlignCenter,
        qs(metres >= 1000 ? Text::format("%1 km", metres / 1000) : Text::format("%1 m", metres), language));
    painter.drawText(QRectF(box.right() - 16, box.top(), 14, 26), Qt::AlignCenter, "N");
    const QPointF tip(box.right() - 21, box.top() + 5);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.ink);
    painter.drawPolygon(QPolygonF{tip, tip + QPointF(4, 16), tip + QPointF(0, 12), tip + QPointF(-4, 16)});
}

void paintVerdictLegend(QPainter& painter, const Viewport& viewport, const Theme& theme, Language language)
{
    constexpr std::array verdicts{Verdict::Pass, Verdict::Warning, Verdict::Fail, Verdict::None};
    painter.setFont(fontOf(11));
    const auto widthOf = [&](Verdict verdict) {
        return 32 + QFontMetricsF(painter.font()).horizontalAdvance(qs(verdictText(verdict), language));
    };
    double width = 4;
    for (const Verdict verdict : verdicts) {
        width += widthOf(verdict);
    }
    const QRectF box(viewport.size.width() - width - 6, 6, width, 19);
    paintPatch(painter, box, theme);
    double x = box.left() + 6;
    for (const Verdict verdict : verdicts) {
        painter.setPen(linkPen(theme, verdict, 2));
        painter.drawLine(QLineF(x, box.center().y(), x + 20, box.center().y()));
        painter.setPen(theme.ink);
        painter.drawText(QRectF(x + 24, box.top(), 200, box.height()), Qt::AlignVCenter,
                         qs(verdictText(verdict), language));
        x += widthOf(verdict);
    }
}

void paintNote(QPainter& painter, const QRectF& area, Qt::Alignment corner, const QString& text, const QColor& color,
               const Theme& theme)
{
    painter.setFont(fontOf(11, true));
    painter.setPen(color); // With no pen, a text has no size.
    const int flags = static_cast<int>(corner.toInt()) | Qt::TextWordWrap;
    const QRectF box = painter.boundingRect(area.adjusted(11, 9, -11, -9), flags, text);
    paintPatch(painter, box.adjusted(-5, -3, 5, 3), theme);
    painter.setPen(color);
    painter.drawText(area.adjusted(11, 9, -11, -9), flags, text);
}

} // namespace visada
