#pragma once

#include "core/result/link_figures.h"
#include "ui/plots/plot.h"

namespace visada {

/// A path's terrain, curvature, ray, Fresnel ellipsoid, towers and obstacles.
class ProfilePlot : public Plot {
public:
    ProfilePlot(const Theme& theme, Language language, QWidget* parent = nullptr);

    /// With keepRange the axes only grow, as they must while something is being dragged along them.
    void setFigure(const ProfileFigure& figure, bool keepRange = false);
    const ProfileFigure& figure() const { return m_figure; }
    void fitRange();

    /// Where things are drawn, in pixels.
    QPointF antennaPosition(std::size_t mast, bool diversity = false) const;
    QPointF obstacleTop(std::size_t obstacle) const;
    /// The ground as it is drawn, with the bulge at the median k.
    double drawnGroundM(double km) const;
    std::size_t indexAt(double km) const;

protected:
    void paintScene(QPainter& painter) override;

private:
    QCPRange neededHeights() const;
    /// A curve over the visible distances, with at most one point, the highest, in each step of so many pixels.
    QPolygonF trace(const std::function<double(std::size_t)>& heightAt, double pixelStep) const;
    QPen casePen(std::size_t index, Qt::PenStyle style) const;
    void paintGround(QPainter& painter) const;
    void paintObstacles(QPainter& painter) const;
    void paintRay(QPainter& painter) const;
    void paintMasts(QPainter& painter);
    void paintMarks(QPainter& painter);
    void paintHills(QPainter& painter);

    ProfileFigure m_figure;
};

} // namespace visada
