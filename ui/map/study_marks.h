#pragma once

// What studies put on a map: their shapes, and the stations of the broadcast plan.

#include "core/project/broadcast.h"
#include "core/project/project.h"
#include "ui/map/map_furniture.h"

#include <span>

namespace visada {

/// A project's TV and FM stations in a viewport. The project must outlive it.
class BroadcastMarks {
public:
    BroadcastMarks() = default;
    BroadcastMarks(const Project& project, const Viewport& viewport);

    void paint(QPainter& painter, const Theme& theme, const std::function<bool(const Id&)>& isSelected) const;
    /// Where they are few, the names of those that no shape names already.
    void paintLabels(QPainter& painter, LabelPlacer& labels, std::span<const MapShape> shapes,
                     const Theme& theme) const;
    /// Null where none is near. Of several at one place, a proposed or selected one comes first.
    const BroadcastStation* at(QPointF pixel, const std::function<bool(const Id&)>& isSelected) const;

private:
    bool crowded() const { return m_marks.size() > 300; }

    std::vector<std::pair<const BroadcastStation*, QPointF>> m_marks;
};

/// Outlines and lines, which lie under the stations.
void paintShapeLines(QPainter& painter, std::span<const MapShape> shapes, const Viewport& viewport, const Theme& theme);
/// Points and sites, and the labels of sites and lines.
void paintShapeMarks(QPainter& painter, std::span<const MapShape> shapes, const Viewport& viewport, LabelPlacer& labels,
                     const Theme& theme, Language language);
/// Beside the scale bar; nothing where no shape needs it.
void paintShapeLegend(QPainter& painter, std::span<const MapShape> shapes, const Viewport& viewport, const Theme& theme,
                      Language language);
/// The detail of the point near a pixel; empty for none.
std::string detailAt(std::span<const MapShape> shapes, const Viewport& viewport, QPointF pixel);

} // namespace visada
