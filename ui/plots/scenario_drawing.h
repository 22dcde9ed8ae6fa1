#pragma once

#include "core/project/project.h"
#include "ui/common/theme.h"

#include <QPainter>

namespace visada {

/// A part of the drawing, and the field that a click on it leads to.
struct DrawnPart {
    QRectF box;
    ItemRef item;
    const char* field = "name";
};

/// A scenario's stations, how they are placed and the paths between them. It is not to scale.
std::vector<DrawnPart> paintScenario(QPainter& painter, const QRectF& area, const Project& project, const Id& scenario,
                                     const Theme& theme, Language language);

} // namespace visada
