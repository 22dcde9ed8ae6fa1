#pragma once

#include "core/coverage/layer.h"
#include "ui/common/theme.h"
#include "ui/map/relief.h"

namespace visada {

/// A layer with its present colours and opacity, which may be newer than its values.
struct ShownLayer {
    std::shared_ptr<const Layer> layer;
    std::shared_ptr<const Coverage> look;
    bool operator==(const ShownLayer&) const = default;
};

/// The layers, later over earlier, with their contours, as an image to lay over the relief. For a worker thread.
Relief renderLayers(const std::vector<ShownLayer>& layers, const Viewport& viewport, double density, Language language,
                    bool dark, Progress& progress);

/// Paints a legend from a top right corner down, if it ends above `bottom`, and returns its height or 0.
double paintLayerLegend(QPainter& painter, QPointF topRight, double bottom, const ShownLayer& shown,
                        const Text& caution, const Theme& theme, Language language);

} // namespace visada
