#pragma once

// Any plot, diagram or map as a picture.

#include "core/result/result.h"

#include <QMenu>

namespace visada {

/// By the path's ending: .png at twice the screen's density, or .svg or .pdf as vectors. Throws an Error.
void savePicture(QWidget& view, const std::string& path);

/// "Copy" and "Save as", for a view's own menu.
void addPictureActions(QMenu& menu, QWidget& view);
/// Gives a view a context menu of just those.
void offerPictures(QWidget& view);

/// Writes a result's profile, level diagrams and charts, each to the stem with its key and that ending added.
void saveFigures(const Result& result, const std::string& stem, const std::string& ending);

} // namespace visada
