#pragma once

#include "ui/document/engine.h"
#include "ui/map/layer_overlay.h"
#include "ui/map/map_scene.h"
#include "ui/map/relief.h"
#include "ui/map/web_tiles.h"

#include <QWidget>

namespace visada {

/// Draws the map: relief or web tiles, coverage, the network and the furniture. MapView adds what the mouse does.
class MapCanvas : public QWidget {
    Q_OBJECT

public:
    explicit MapCanvas(Engine& engine, QWidget* parent = nullptr);

    const Viewport& viewport() const { return m_viewport; }
    void setViewport(const Viewport& viewport);
    void fitToStations();
    /// Null turns the web map off, as it is at first.
    void setWebTiles(std::unique_ptr<WebTiles> tiles);
    void setShowsInterferers(bool shown);
    bool isDrawingRelief() const { return m_reliefJob.isRunning() || m_reliefDelay.isActive() || m_layers.isDrawing(); }
    const LayerOverlay& layers() const { return m_layers; }

protected:
    Engine& engine() const { return *m_engine; }
    MapScene scene() const;
    virtual void paintOverlay(QPainter& painter) = 0;

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void startRelief();
    /// A scenario or an efficiency study has no place of its own, so the map goes to its shapes, once.
    void frameStudy();
    void paintGround(QPainter& painter);
    QString terrainNote() const;

    Engine* m_engine;
    LayerOverlay m_layers;
    QRectF m_legends;
    Viewport m_viewport;
    Relief m_relief;
    Job m_reliefJob;
    QTimer m_reliefDelay;
    std::unique_ptr<WebTiles> m_tiles;
    bool m_showsInterferers = true;
    ItemRef m_framed;
    bool m_fitted = true; ///< The user has not moved the view, so it keeps fitting the stations as the window resizes.
};

} // namespace visada
