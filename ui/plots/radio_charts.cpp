#include "ui/plots/radio_charts.h"

#include "core/geo/geodesy.h"
#include "ui/common/qt_text.h"
#include "ui/plots/pictures.h"

#include <QAreaSeries>
#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QPolarChart>

#include <algorithm>

namespace visada {
namespace {

template <class Axis>
Axis* themedAxis(const Theme& theme, double least, double most)
{
    auto* axis = new Axis;
    axis->setRange(least, most);
    axis->setLabelsFont(fontOf(10));
    axis->setLabelsColor(theme.muted);
    axis->setTitleFont(fontOf(11));
    axis->setTitleBrush(theme.muted);
    axis->setGridLineColor(theme.band);
    axis->setLinePenColor(theme.line);
    axis->setTruncateLabels(false);
    return axis;
}

/// Angles off the boresight, close together near it so that the narrowest beam is resolved.
std::vector<double> patternAngles(double beamwidthDeg)
{
    std::vector<double> angles;
    for (int i = -180; i < 180; ++i) {
        angles.push_back(i);
    }
    for (int i = -40; i <= 40; ++i) {
        angles.push_back(i * std::min(beamwidthDeg, 8.0) / 10);
    }
    return angles;
}

} // namespace

ChartView::ChartView(const Theme& theme, QWidget* parent) : QGraphicsView(parent), m_theme(&theme)
{
    setScene(new QGraphicsScene(this));
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    offerPictures(*this);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void ChartView::adopt(QChart* chart, const Text& title)
{
    delete std::exchange(m_chart, chart);
    chart->setTitle(qs(title).toHtmlEscaped());
    chart->setTitleFont(fontOf(12, true));
    chart->setTitleBrush(m_theme->ink);
    chart->setBackgroundBrush(m_theme->paper);
    chart->setBackgroundRoundness(0);
    chart->setMargins({4, 2, 4, 2});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->legend()->setFont(fontOf(11));
    chart->legend()->setLabelColor(m_theme->ink);
    chart->legend()->setAlignment(Qt::AlignRight);
    chart->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    scene()->addItem(chart);
    fit(viewport()->size());
}

void ChartView::showPattern(const Antenna& antenna, Frequency frequency, double azimuthDeg, const Text& place)
{
    const Pattern pattern = antenna.pattern(frequency);
    const double top = 10 * std::ceil(antenna.gainDbi / 10 + 0.01);
    const double range = antenna.gainDbi > 22 ? 80 : 40;
    auto* chart = new QPolarChart;
    auto* around = themedAxis<QCategoryAxis>(*m_theme, 0, 360);
    around->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    for (int degrees = 0; degrees < 360; degrees += 30) {
        around->append(QString::number(degrees) + "°", degrees);
    }
    auto* outwards = themedAxis<QValueAxis>(*m_theme, top - range, top);
    outwards->setLabelFormat("%.0f");
    chart->addAxis(around, QPolarChart::PolarOrientationAngular);
    chart->addAxis(outwards, QPolarChart::PolarOrientationRadial);
    for (const bool crossed : {true, false}) {
        QList<QPointF> points;
        const auto add = [&](double bearing) {
            const Bearing relative{wrapLongitude(bearing - azimuthDeg), 0};
            points << QPointF(
                bearing,
                std::max(top - range, (crossed ? pattern.crossPolarGain(relative) : pattern.gain(relative)).value));
        };
        add(0);
        add(360);
        for (const double angle : patternAngles(pattern.beamwidthDeg())) {
            add(wrapAzimuth(azimuthDeg + angle));
        }
        std::ranges::sort(points, {}, &QPointF::x);
        auto* series = new QLineSeries;
        series->replace(points);
        series->setName(crossed ? qtr("Cross-polar (dBi)") : qtr("Co-polar (dBi)"));
        series->setPen(QPen(m_theme->seriesColor(crossed ? 1 : 0), 1.4));
        chart->addSeries(series);
        series->attachAxis(around);
        series->attachAxis(outwards);
    }
    const Text source = pattern.reference() != nullptr ? Text(pattern.reference()) : Text::tr("measured cuts");
    adopt(chart, Text::format("%1 (%2)", Text::join({place, antenna.name}, ": "), source));
}

void ChartView::showSpectrum(const Chart& spectrum)
{
    double low = INFINITY;
    double high = 0;
    for (const Chart::Series& series : spectrum.series) {
        for (const Chart::Point& point : series.points) {
            low = std::min(low, point.x);
            high = std::max(high, point.x);
        }
    }
    auto* chart = new QChart;
    auto* along = themedAxis<QValueAxis>(*m_theme, low - 0.03 * (high - low), high + 0.03 * (high - low));
    const double decade = std::pow(10.0, std::floor(std::log10((high - low) / 4)));
    along->setTickType(QValueAxis::TicksDynamic);
    along->setTickInterval(decade * ((high - low) / decade > 20 ? 5 : 2) / ((high - low) / decade < 9 ? 2 : 1));
    along->setTickAnchor(std::ceil(along->min() / along->tickInterval()) * along->tickInterval());
    along->setLabelFormat("%.7g");
    along->setTitleText(qs(spectrum.xLabel));
    auto* across = themedAxis<QCategoryAxis>(*m_theme, -1.25, 1.25);
    across->setStartValue(-1.25);
    across->append("V", 0);
    across->append("H", 1.25);
    chart->addAxis(along, Qt::AlignBottom);
    chart->addAxis(across, Qt::AlignLeft);
    for (const Chart::Series& series : spectrum.series) {
        auto* area = new QAreaSeries;
        auto* outline = new QLineSeries(area);
        auto* base = new QLineSeries(area);
        outline->append(low, 0);
        for (const Chart::Point& point : series.points) {
            outline->append(point.x, point.y);
        }
        outline->append(high, 0);
        base->append({{low, 0}, {high, 0}});
        area->setUpperSeries(outline);
        area->setLowerSeries(base);
        area->setName(qs(series.name));
        const bool used = &series != spectrum.series.data();
        area->setPen(QPen(m_theme->muted, 0.8));
        area->setBrush(used ? m_theme->accent : m_theme->band);
        chart->addSeries(area);
        area->attachAxis(along);
        area->attachAxis(across);
    }
    adopt(chart, spectrum.title);
}

void ChartView::fit(QSizeF size)
{
    if (m_chart != nullptr) {
        m_chart->setMinimumSize(1, 1);
        m_chart->resize(size);
        m_chart->layout()->activate();
        scene()->setSceneRect({{}, size});
    }
}

void ChartView::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    fit(viewport()->size());
}

void ChartView::drawInto(QPainter& painter, const QRectF& area)
{
    fit(area.size());
    scene()->render(&painter, area, {{}, area.size()});
}

} // namespace visada
