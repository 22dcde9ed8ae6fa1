#pragma once

#include "core/result/chart.h"
#include "ui/plots/plot.h"

namespace visada {

/// Draws any Chart of a result. On the screen, the curve nearest to the mouse is read out.
class ChartPlot : public Plot {
public:
    using Plot::Plot;
    void setChart(const Chart& chart);
    /// The series and its value under the mouse; empty for none.
    const QString& readout() const { return m_readout; }

protected:
    void paintScene(QPainter& painter) override;
    void updateLayout() override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    QColor colourOf(std::size_t series) const;
    void addSeries(const Chart::Series& series, const QColor& color, QCPBarsGroup* bars);
    void fitAxes();
    void paintPolar(QPainter& painter);

    Chart m_chart;
    QString m_readout;
    QPointF m_readAt;
};

} // namespace visada
