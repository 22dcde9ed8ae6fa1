#include "ui/map/layer_painting.h"

#include "core/coverage/colour_scale.h"
#include "ui/common/qt_text.h"
#include "ui/map/map_furniture.h"

#include <QPainter>

#include <algorithm>
#include <map>

namespace visada {
namespace {

constexpr QRgb contourColour = 0xFF1B1F24;

/// Each pixel takes the cell under its centre. Cells that are not computed are hatched.
QImage colourCells(const ShownLayer& shown, const Viewport& viewport, QSize size, Progress& progress)
{
    const Layer& layer = *shown.layer;
    const Grid& grid = layer.grid;
    const ColourScale scale(layer, shown.look->colours);
    const double density = size.width() / viewport.size.width();
    const auto placeAt = [&](int x, int y) { return viewport.toPlace(QPointF(x + 0.5, y + 0.5) / density); };
    std::vector<double> columns(static_cast<std::size_t>(size.width()));
    for (std::size_t x = 0; x < columns.size(); ++x) {
        columns[x] = grid.columnOf(placeAt(static_cast<int>(x), 0).lon) + 0.5;
    }
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    const int stripe = std::max(2, qRound(2 * density));
    for (int y = 0; y < size.height(); ++y) {
        progress.check();
        const double row = grid.rowOf(placeAt(0, y).lat) + 0.5;
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; row >= 0 && row < grid.rows && x < size.width(); ++x) {
            if (const double column = columns[static_cast<std::size_t>(x)]; column >= 0 && column < grid.columns) {
                const std::size_t cell = grid.index(static_cast<int>(column), static_cast<int>(row));
                const bool hatch = layer.service[cell] == Service::NotComputed && (x + y) / stripe % 2 == 0;
                pixels[x] = hatch ? ColourScale::gapArgb : scale.argbOf(layer.values[cell]);
            }
        }
    }
    return image;
}

void paintContours(QPainter& painter, const Layer& layer, const Viewport& viewport, Language language, bool dark,
                   Progress& progress)
{
    std::map<double, QPolygonF> longest;
    painter.setPen(QPen(dark ? QColor(Qt::white) : QColor(contourColour), 0.8));
    for (const Contour& contour : layer.contours) {
        progress.check();
        QPolygonF line;
        for (const Place& place : contour.points) {
            const QPointF pixel = viewport.toPixel(place);
            if (line.isEmpty() || (pixel - line.back()).manhattanLength() > 1 || &place == &contour.points.back()) {
                line << pixel;
            }
        }
        // A ring of a few pixels would only blot out the colours.
        const QRectF box = line.boundingRect();
        if (box.width() + box.height() > 12 && box.adjusted(-1, -1, 1, 1).intersects(viewport.rect())) {
            for (qsizetype i = 0; i + 1 < line.size(); i += 32) { // Short pieces stroke much faster than one long line.
                painter.drawPolyline(&line[i], static_cast<int>(std::min<qsizetype>(33, line.size() - i)));
            }
            longest[contour.level] = line.size() > longest[contour.level].size() ? line : longest[contour.level];
        }
    }
    LabelPlacer labels(viewport.rect());
    for (const auto& [level, line] : longest) {
        for (const double share : {0.25, 0.75}) {
            labels.draw(painter, line[static_cast<qsizetype>(share * static_cast<double>(line.size()))], {},
                        qs(Text(level), language), fontOf(10, true), QColor(contourColour), Theme::light());
        }
    }
}

} // namespace

Relief renderLayers(const std::vector<ShownLayer>& layers, const Viewport& viewport, double density, Language language,
                    bool dark, Progress& progress)
{
    Relief overlay{viewport};
    const QSize size = (viewport.size * density).toSize();
    if (layers.empty() || size.isEmpty()) {
        return overlay;
    }
    overlay.image = QImage(size, QImage::Format_ARGB32_Premultiplied);
    overlay.image.fill(Qt::transparent);
    QPainter painter(&overlay.image);
    for (const ShownLayer& shown : layers) {
        painter.setOpacity(shown.look->opacityPercent / 100);
        painter.drawImage(0, 0, colourCells(shown, viewport, size, progress));
    }
    painter.setOpacity(1);
    painter.scale(density, density);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const ShownLayer& shown : layers) {
        paintContours(painter, *shown.layer, viewport, language, dark, progress);
    }
    painter.end();
    return overlay;
}

double paintLayerLegend(QPainter& painter, QPointF topRight, double bottom, const ShownLayer& shown,
                        const Text& caution, const Theme& theme, Language language)
{
    const double width = shown.layer->meaning ? 204 : 172;
    constexpr double line = 15;
    const Layer& layer = *shown.layer;
    const ColourScale scale(layer, shown.look->colours);
    std::vector<std::pair<QBrush, Text>> keys;
    for (const ColourScale::Band& band : scale.bands()) {
        keys.emplace(layer.settings.shows == Shows::BestServer || (layer.meaning && !layer.meaning->names.empty())
                         ? keys.end()
                         : keys.begin(),
                     QColor::fromRgba(band.argb), band.label);
    }
    const Section* summary = layer.result.section("summary");
    if (summary != nullptr && summary->find("not_computed_km2")->figures.front().value > 0) {
        keys.emplace_back(QBrush(QColor::fromRgba(ColourScale::gapArgb), Qt::BDiagPattern), Text::tr("not computed"));
    }
    const auto unbroken = [&](const Text& text) {
        return qs(text, language).replace(" %", "\u00A0%").replace("/m", "/\u2060m");
    };
    const std::array<std::tuple<QString, QFont, QColor>, 3> texts{
        {{unbroken(layer.quantity()), fontOf(11, true), theme.ink},
         {unbroken(layer.method()), fontOf(10), theme.muted},
         {qs(caution, language), fontOf(10, true), theme.warning}}};
    const auto heightOf = [&](const QString& text, const QFont& font) {
        return text.isEmpty() ? 0
                              : 1 + QFontMetricsF(font)
                                        .boundingRect(QRectF(0, 0, width - 14, 999), Qt::TextWordWrap, text)
                                        .height();
    };
    double height = 13;
    for (const auto& [text, font, colour] : texts) {
        height += heightOf(text, font);
    }
    const auto room = static_cast<std::size_t>(std::max(0.0, (bottom - topRight.y() - height) / line));
    if (room < std::min<std::size_t>(keys.size(), 4)) {
        return 0;
    }
    if (keys.size() > room) {
        const std::size_t more = keys.size() - room + 1;
        keys.resize(room - 1);
        keys.emplace_back(Qt::NoBrush, Text::tr("and %1 more", more));
    }
    const QRectF box(topRight.x() - width, topRight.y(), width, height + line * static_cast<double>(keys.size()));
    painter.setPen(Qt::NoPen);
    painter.setBrush(translucent(theme.paper, 230));
    painter.drawRoundedRect(box, 3, 3);
    double y = box.top() + 5;
    for (const auto& [text, font, colour] : texts) {
        const double tall = heightOf(text, font);
        painter.setFont(font);
        painter.setPen(colour);
        painter.drawText(QRectF(box.left() + 7, y, width - 14, tall), Qt::TextWordWrap | Qt::TextDontClip, text);
        y += tall;
    }
    painter.setFont(fontOf(11));
    painter.setPen(theme.ink);
    for (const auto& [brush, label] : keys) {
        painter.setOpacity(std::max(0.5, shown.look->opacityPercent / 100));
        painter.fillRect(QRectF(box.left() + 7, y + 4, 22, line - 1), brush);
        painter.setOpacity(1);
        painter.drawText(QRectF(box.left() + 35, y + 3, width - 40, line), Qt::AlignVCenter,
                         QFontMetricsF(painter.font()).elidedText(qs(label, language), Qt::ElideRight, width - 40));
        y += line;
    }
    return box.height();
}

} // namespace visada
