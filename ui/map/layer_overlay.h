#pragma once

#include "ui/document/layer_engine.h"
#include "ui/map/layer_painting.h"

namespace visada {

/// The coverage layers on the window's map. Their image is made on a worker thread, and moved until the next is ready.
class LayerOverlay {
public:
    LayerOverlay(const LayerEngine& layers, const Document& document, QWidget& map)
        : m_layers(&layers), m_document(&document), m_map(&map)
    {}

    void paint(QPainter& painter, const Viewport& viewport);
    /// The legends, from a height down.
    /// Returns where it ends, downwards.
    double paintFurniture(QPainter& painter, const Viewport& viewport, double top) const;
    /// Each visible layer's value at a place.
    Text valuesAt(Place place) const;
    bool isDrawing() const { return m_job.isRunning(); }

private:
    std::vector<ShownLayer> visible() const;
    Text cautionOf(const Id& layer) const;

    const LayerEngine* m_layers;
    const Document* m_document;
    QWidget* m_map;
    Relief m_image;
    std::vector<ShownLayer> m_drawn;
    Job m_job;
};

} // namespace visada
