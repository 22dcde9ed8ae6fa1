#pragma once

#include "ui/map/map_canvas.h"

#include <QGeoCoordinate>

namespace visada {

enum class MapTool { Select, Station, Link, Transmitter, Broadcast, Measure };

/// One end of a link being drawn: a station, a sector, or a place for a new station.
struct LinkEndpoint {
    std::optional<ItemRef> item;
    Place place;
};

/// The map with its tools: pan, zoom, select, place and drag stations, draw links and measure.
class MapView : public MapCanvas {
    Q_OBJECT

public:
    explicit MapView(Engine& engine, QWidget* parent = nullptr);

    MapTool tool() const { return m_tool; }
    void setTool(MapTool tool);
    void addStationAt(Place place);
    void addBroadcastStationAt(Place place);
    /// On the station, or on a new one at the place.
    void addTransmitterAt(const LinkEndpoint& where);
    /// The length and azimuth of the line being drawn or measured; empty with none.
    QString measurement() const;

Q_SIGNALS:
    void toolChanged();
    void detailOpened();
    /// The place under the cursor; its altitude is that of the ground, where there is terrain.
    void cursorMoved(const QGeoCoordinate& place);
    void linkDrawn(const visada::LinkEndpoint& from, const visada::LinkEndpoint& to);
    void menuRequested(const QPoint& globalPosition, visada::Place place, bool onItem);

protected:
    void paintOverlay(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Press {
        QPointF position;
        Viewport viewport;
        ItemRef station; ///< The one being dragged; with none the map pans.
        QPointF grip;
        bool moved = false;
    };

    /// Of a station of either kind.
    Place placeOf(const ItemRef& station) const;
    Place placeAt(QPointF pixel) const;
    void click(QPointF pixel, Qt::KeyboardModifiers modifiers);
    void selectAt(QPointF pixel, bool extend);
    void reportCursor(Place place);
    void showSelection();
    QString hint() const;
    Place lineEnd() const;

    bool m_focusedByKey = false;
    MapTool m_tool = MapTool::Select;
    std::optional<Press> m_press;
    std::optional<LinkEndpoint> m_start; ///< Of the link or the measurement under way.
    std::optional<Place> m_measuredTo;
    QPointF m_cursor;
    Job m_heightJob;
};

} // namespace visada
