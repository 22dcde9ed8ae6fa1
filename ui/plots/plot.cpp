#include "ui/plots/plot.h"

#include "ui/common/qt_text.h"
#include "ui/plots/pictures.h"

#include <algorithm>

namespace visada {

class Plot::Scene : public QCPLayerable {
public:
    explicit Scene(Plot* plot) : QCPLayerable(plot, "main"), m_plot(plot) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}

    void draw(QCPPainter* painter) override
    {
        painter->setRenderHint(QPainter::Antialiasing);
        m_plot->flowKeys(painter);
        m_plot->m_labels.clear();
        painter->setClipRect(m_plot->axisRect()->rect());
        m_plot->paintScene(*painter);
    }

private:
    Plot* m_plot;
};

Plot::Plot(const Theme& theme, Language language, QWidget* parent)
    : QCustomPlot(parent), m_theme(&theme), m_language(language)
{
    QLocale numbers(language == Language::Portuguese ? QLocale(QLocale::Portuguese, QLocale::Brazil) : QLocale::c());
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    setLocale(numbers);
    setBackground(theme.paper);
    setMinimumSize(160, 120);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setBasePen(QPen(theme.muted, 0));
        axis->setTickPen(QPen(theme.muted, 0));
        axis->setSubTicks(false);
        axis->setTickLength(0, 3);
        axis->setTickLabelFont(fontOf(11));
        axis->setLabelFont(fontOf(11));
        axis->setTickLabelColor(theme.muted);
        axis->setLabelColor(theme.muted);
        axis->setTickLabelPadding(2);
        axis->setLabelPadding(2);
        axis->setPadding(3);
        axis->setNumberFormat("g");
        axis->grid()->setPen(QPen(theme.band, 0));
        axis->grid()->setZeroLinePen(QPen(theme.line, 0));
    }
    new Scene(this);
    offerPictures(*this);
}

void Plot::drawInto(QCPPainter& painter, const QRectF& area)
{
    painter.save();
    painter.translate(area.topLeft());
    toPainter(&painter, qRound(area.width()), qRound(area.height()));
    painter.restore();
}

void Plot::refresh()
{
    if (isVisible()) {
        replot(rpQueuedRefresh);
    }
}

void Plot::showEvent(QShowEvent* event)
{
    QCustomPlot::showEvent(event);
    replot(rpQueuedRefresh);
}

QString Plot::text(const Text& words) const
{
    return qs(words, m_language);
}

void Plot::setKeys(std::vector<Key> keys, const QString& title)
{
    m_keys = std::move(keys);
    m_title = title;
}

void Plot::updateLayout()
{
    axisRect()->setMinimumMargins({10, flowKeys(nullptr) + 4, 10, 10});
    QCustomPlot::updateLayout();
}

int Plot::flowKeys(QPainter* painter) const
{
    constexpr int rowHeight = 16;
    constexpr double left = 8;
    QPointF next(left, 3);
    const auto place = [&](const QString& words, const QFont& font, double swatch) {
        const double width = swatch + QFontMetricsF(font).horizontalAdvance(words);
        if (next.x() > left && next.x() + width > viewport().width() - 4) {
            next = {left, next.y() + rowHeight};
        }
        const QRectF box(next, QSizeF(width + 2, rowHeight));
        next.rx() += width + 12;
        if (painter != nullptr) {
            painter->setFont(font);
            painter->setPen(m_theme->ink);
            painter->drawText(box.adjusted(swatch, 0, 0, 0), Qt::AlignVCenter, words);
        }
        return box;
    };
    if (!m_title.isEmpty()) {
        place(QFontMetricsF(fontOf(12, true)).elidedText(m_title, Qt::ElideRight, viewport().width() - 2 * left),
              fontOf(12, true), 0);
    }
    for (const Key& key : m_keys) {
        const QRectF box = place(key.text, fontOf(11), 19);
        if (painter != nullptr && key.brush.style() != Qt::NoBrush) {
            painter->fillRect(QRectF(box.left() + 3, box.top() + 4, 12, 8), key.brush);
        } else if (painter != nullptr) {
            painter->setPen(key.pen);
            painter->drawLine(QLineF(box.left(), box.center().y(), box.left() + 15, box.center().y()));
        }
    }
    return qRound(next.y()) + rowHeight;
}

void Plot::drawLabel(QPainter& painter, QPointF anchor, const QString& label, const QColor& color, Qt::Alignment side,
                     bool bold)
{
    const QFont font = fontOf(11, bold);
    const QRectF area = axisRect()->rect();
    const QString shown = QFontMetricsF(font).elidedText(label, Qt::ElideRight, area.width() - 10);
    QRectF box(0, 0, QFontMetricsF(font).horizontalAdvance(shown) + 6, 14);
    box.moveCenter(anchor);
    const double toRight =
        static_cast<int>(side.testFlag(Qt::AlignRight)) - static_cast<int>(side.testFlag(Qt::AlignLeft));
    const double toBottom =
        static_cast<int>(side.testFlag(Qt::AlignBottom)) - static_cast<int>(side.testFlag(Qt::AlignTop));
    box.translate(toRight * (box.width() / 2 + 4), toBottom * 10);
    box.moveLeft(std::max(area.left() + 1, std::min(box.left(), area.right() - box.width())));
    const double wanted = box.top();
    for (const int rows : {0, 1, -1, 2, -2, 3, -3}) {
        box.moveTop(std::max(area.top(),
                             std::min(wanted + rows * 15 * (toBottom < 0 ? -1 : 1), area.bottom() - box.height() - 1)));
        if (std::ranges::none_of(m_labels, [&](const QRectF& other) { return other.intersects(box); })) {
            break;
        }
    }
    m_labels.push_back(box);
    painter.fillRect(box, translucent(m_theme->paper, 205));
    painter.setFont(font);
    painter.setPen(color);
    painter.drawText(box, Qt::AlignCenter, shown);
}

} // namespace visada
