#include "ui/plots/chart_plot.h"

#include "core/base/numbers.h"
#include "core/units/units.h"

#include <algorithm>
#include <span>

namespace visada {
namespace {

using Style = Chart::Style;

/// 10⁻⁶, where Qt would write 1e-06.
class PowerTicker : public QCPAxisTickerLog {
protected:
    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override
    {
        const double power = std::log10(tick);
        if (std::abs(power - std::round(power)) > 1e-9) {
            return QCPAxisTickerLog::getTickLabel(tick, locale, format, precision);
        }
        QString label = "10";
        for (const QChar c : QString::number(std::lround(power))) {
            label += c.isDigit() ? QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[c.digitValue()] : QChar(u'⁻');
        }
        return label;
    }
};

/// 0.00008 beside 0.0001, where Qt would write 8e-05.
class DecimalTicker : public QCPAxisTicker {
protected:
    QString getTickLabel(double tick, const QLocale& locale, QChar /*format*/, int precision) override
    {
        const bool comma = locale.decimalPoint() == ",";
        return QString::fromStdString(formatNumber(tick, -precision, comma ? Language::Portuguese : Language::English));
    }
};

QPen seriesPen(Style style, const QColor& color)
{
    return {color, style == Style::Dashed ? 1.3 : 1.8, style == Style::Dashed ? Qt::DashLine : Qt::SolidLine};
}

/// The round values at the centre and the rim of a polar chart, and the step between its rings.
std::array<double, 3> ringsOf(const Chart& chart)
{
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (const Chart::Series& series : chart.series) {
        for (const Chart::Point& point : series.points) {
            low = std::fmin(low, point.y);
            high = std::fmax(high, point.y);
        }
    }
    const double rough = std::max(high - low, 6.0) / 3;
    const double decade = std::pow(10.0, std::floor(std::log10(rough)));
    double step = 10 * decade;
    for (const double multiple : {5, 2}) {
        step = multiple * decade >= rough ? multiple * decade : step;
    }
    return {step * (std::ceil(low / step - 0.5) - 1), step * std::ceil(high / step - 1e-9), step};
}

} // namespace

QColor ChartPlot::colourOf(std::size_t series) const
{
    if (const Verdict verdict = m_chart.series[series].verdict; verdict != Verdict::None) {
        return verdict == Verdict::Warning ? translucent(theme().muted, 120) : theme().of(verdict);
    }
    if (m_chart.series.size() <= theme().series.size() || m_chart.series[series].style == Style::Stems) {
        return theme().seriesColor(series);
    }
    // A long family runs from blue to orange, after its first member.
    const double share = static_cast<double>(series) / static_cast<double>(m_chart.series.size() - 1);
    return series == 0 ? theme().ink
                       : QColor::fromHsvF(static_cast<float>(0.72 - 0.66 * share), 0.8F, theme().dark ? 0.95F : 0.72F);
}

void ChartPlot::addSeries(const Chart::Series& series, const QColor& color, QCPBarsGroup* bars)
{
    QVector<double> xs;
    QVector<double> ys;
    for (const Chart::Point& point : series.points) {
        xs << point.x;
        ys << point.y;
    }
    if (series.style == Style::Bars) {
        auto* bar = new QCPBars(xAxis, yAxis);
        bar->setData(xs, ys);
        bar->setWidth(0.36);
        bar->setPen(Qt::NoPen);
        bar->setBrush(color);
        bar->setBarsGroup(bars);
        return;
    }
    auto* curve = new QCPCurve(xAxis, yAxis);
    curve->setData(xs, ys);
    curve->setPen(seriesPen(series.style, color));
    if (series.style == Style::Markers || series.style == Style::Stems) {
        curve->setLineStyle(QCPCurve::lsNone);
        curve->setScatterStyle(
            m_chart.plan
                ? QCPScatterStyle(series.verdict == Verdict::Pass ? QCPScatterStyle::ssCircle
                                                                  : QCPScatterStyle::ssSquare,
                                  QPen(Qt::NoPen), color, series.verdict == Verdict::Fail ? 5 : 3.5)
                : QCPScatterStyle(QCPScatterStyle::ssCircle, theme().paper, color, series.points.size() > 100 ? 4 : 9));
    }
}

void ChartPlot::fitAxes()
{
    rescaleAxes();
    if (m_chart.logX) {
        const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
        for (int power = -3; power < 6; ++power) {
            for (const double multiple : {1, 2, 5}) {
                ticker->addTick(multiple * std::pow(10, power), text(Num{multiple * std::pow(10, power)}));
            }
        }
        xAxis->setTicker(ticker);
    } else if (m_chart.categories.empty()) {
        xAxis->setTicker(QSharedPointer<QCPAxisTicker>::create());
        xAxis->scaleRange(1.02);
    } else {
        const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
        for (std::size_t i = 0; i < m_chart.categories.size(); ++i) {
            ticker->addTick(static_cast<double>(i), text(m_chart.categories[i]));
        }
        xAxis->setTicker(ticker);
        xAxis->setRange(-0.6, static_cast<double>(m_chart.categories.size()) - 0.4);
    }
    if (m_chart.logY) {
        const bool wide = yAxis->range().lower < 1e-4 || yAxis->range().upper > 1e5;
        yAxis->setTicker(wide ? QSharedPointer<PowerTicker>::create() : QSharedPointer<QCPAxisTickerLog>::create());
        return;
    }
    yAxis->setTicker(QSharedPointer<DecimalTicker>::create());
    bool found = false;
    QCPRange held(HUGE_VAL, -HUGE_VAL);
    std::swap(held.lower, held.upper); // Its constructor puts them in order.
    for (int i = 0; i < plottableCount(); ++i) {
        if (const QCPRange range = plottable(i)->getValueRange(found); found) {
            held.expand(range);
        }
    }
    if (const double least = std::min(1.0, 0.1 * std::abs(held.center())); held.size() >= 0) {
        yAxis->setRange(held.center(), held.size() + least > 0 ? std::max(least, 1.15 * held.size()) : 1,
                        Qt::AlignCenter);
    }
}

void ChartPlot::updateLayout()
{
    double widest = 0;
    for (const Text& category : m_chart.categories) {
        widest = std::max(widest, QFontMetricsF(xAxis->tickLabelFont()).horizontalAdvance(text(category)));
    }
    xAxis->setTickLabelRotation(
        (widest + 4) * static_cast<double>(m_chart.categories.size()) > viewport().width() - 70 ? -40 : 0);
    Plot::updateLayout();
    if (m_chart.plan && axisRect()->width() > 0 && axisRect()->height() > 0) {
        double reach = 1e-6;
        for (const Chart::Series& series : m_chart.series) {
            for (const Chart::Point& point : series.points) {
                reach = std::max({reach, std::abs(point.x), std::abs(point.y)});
            }
        }
        const double perPixel = 2.1 * reach / std::min(axisRect()->width(), axisRect()->height());
        xAxis->setRange(0, perPixel * axisRect()->width(), Qt::AlignCenter);
        yAxis->setRange(0, perPixel * axisRect()->height(), Qt::AlignCenter);
        Plot::updateLayout();
    }
}

void ChartPlot::setChart(const Chart& chart)
{
    m_chart = chart;
    m_readout.clear();
    clearPlottables();
    qDeleteAll(findChildren<QCPBarsGroup*>());
    auto* bars = new QCPBarsGroup(this);
    bars->setSpacing(1);
    xAxis->setLabel(text(chart.xLabel));
    yAxis->setLabel(text(chart.yLabel));
    xAxis->setScaleType(chart.logX ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    yAxis->setScaleType(chart.logY ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setVisible(!chart.polar);
        axis->grid()->setVisible(!chart.polar);
    }
    std::vector<Key> keys;
    for (const Chart::Series& series : chart.series) {
        const QColor color = colourOf(keys.size());
        if (!chart.polar && series.style != Style::Band) {
            addSeries(series, color, bars);
        }
        const bool filled = series.style != Style::Line && series.style != Style::Dashed;
        keys.push_back({text(series.name), seriesPen(series.style, color),
                        filled ? QBrush(translucent(color, series.style == Style::Band ? 50 : 255)) : QBrush()});
    }
    setKeys((chart.polar || !chart.group.empty()) && !chart.plan && keys.size() == 1 ? std::vector<Key>()
                                                                                     : std::move(keys),
            text(chart.title));
    fitAxes();
    refresh();
}

void ChartPlot::paintPolar(QPainter& painter)
{
    const QRectF area = axisRect()->rect();
    const double radius = std::min(area.width() - 60, area.height() - 30) / 2;
    const auto [low, high, step] = ringsOf(m_chart);
    const auto along = [&](double azimuth, double pixels) {
        return area.center() + pixels * QPointF(std::sin(toRadians(azimuth)), -std::cos(toRadians(azimuth)));
    };
    const auto pixelsOf = [&](double value) { return radius * (value - low) / (high - low); };
    painter.setFont(fontOf(10));
    painter.setBrush(Qt::NoBrush);
    for (int azimuth = 0; azimuth < 360; azimuth += 30) {
        painter.setPen(QPen(theme().line, 0.6));
        painter.drawLine(area.center(), along(azimuth, radius));
        painter.setPen(theme().muted);
        const QPointF at = along(azimuth, radius + 8 + 7 * std::abs(std::sin(toRadians(azimuth))));
        painter.drawText(QRectF(at - QPointF(20, 7), QSizeF(40, 14)), Qt::AlignCenter, QString::number(azimuth) + "°");
    }
    const auto rings = static_cast<int>(std::lround((high - low) / step));
    painter.setPen(QPen(theme().line, 0.6));
    for (int ring = 1; ring <= rings; ++ring) {
        painter.drawEllipse(area.center(), radius * ring / rings, radius * ring / rings);
    }
    for (std::size_t s = 0; s < m_chart.series.size(); ++s) {
        const std::vector<Chart::Point>& points = m_chart.series[s].points;
        painter.setPen(seriesPen(m_chart.series[s].style, colourOf(s)));
        QPolygonF line;
        for (std::size_t i = 0; i <= points.size(); ++i) {
            const Chart::Point& point = points[i % points.size()];
            std::isnan(point.y) ? painter.drawPolyline(std::exchange(line, {}))
                                : line.append(along(point.x, pixelsOf(point.y)));
        }
        painter.drawPolyline(line);
    }
    for (int ring = rings; ring >= 1; ring -= radius / rings < 15 ? 2 : 1) {
        drawLabel(painter, along(14, radius * ring / rings - 6), text(Num{low + ring * step}), theme().muted, {});
    }
}

void ChartPlot::paintScene(QPainter& painter)
{
    if (m_chart.polar) {
        paintPolar(painter);
        return;
    }
    const QRectF area = axisRect()->rect();
    for (std::size_t s = 0; s < m_chart.series.size(); ++s) {
        const Chart::Series& series = m_chart.series[s];
        if (series.style == Style::Band) {
            const double from = xAxis->coordToPixel(series.points.front().x);
            painter.fillRect(
                QRectF(from, area.top(), xAxis->coordToPixel(series.points.back().x) - from, area.height()),
                translucent(colourOf(s), 50));
        }
        painter.setPen(QPen(colourOf(s), 2));
        for (const Chart::Point& point :
             series.style == Style::Stems ? std::span(series.points) : std::span<const Chart::Point>()) {
            painter.drawLine(at(point.x, point.y), QPointF(xAxis->coordToPixel(point.x), area.bottom()));
        }
    }
    if (!m_readout.isEmpty()) {
        painter.setPen(QPen(theme().ink, 1.2));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(m_readAt, 5, 5);
        drawLabel(painter, m_readAt + QPointF(6, -8), m_readout, theme().ink, Qt::AlignRight | Qt::AlignTop, true);
    }
}

void ChartPlot::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF mouse = event->position();
    double nearest = 30;
    m_readout.clear();
    for (const Chart::Series& series : m_chart.polar || !m_chart.categories.empty()
                                           ? std::span<const Chart::Series>()
                                           : std::span(std::as_const(m_chart.series))) {
        for (std::size_t i = 1; series.style <= Style::Dashed && i < series.points.size(); ++i) {
            const QLineF piece(at(series.points[i - 1].x, series.points[i - 1].y),
                               at(series.points[i].x, series.points[i].y));
            const double share = (mouse.x() - piece.x1()) / piece.dx();
            if (const QPointF on = piece.pointAt(share);
                share >= 0 && share <= 1 && std::abs(on.y() - mouse.y()) < nearest) {
                nearest = std::abs(on.y() - mouse.y());
                m_readAt = on;
                m_readout = text(Text::format("%1: %2 → %3", series.name, Num{xAxis->pixelToCoord(on.x()), -3},
                                              Num{yAxis->pixelToCoord(on.y()), -3}));
            }
        }
    }
    refresh();
    Plot::mouseMoveEvent(event);
}

void ChartPlot::leaveEvent(QEvent* /*event*/)
{
    m_readout.clear();
    refresh();
}

} // namespace visada
