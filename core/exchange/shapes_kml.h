#pragma once

#include "core/result/result.h"

namespace visada {

/// A result's contours, points and sites as KML, with its warnings. Atomic; throws an Error naming the file.
void writeShapesKml(const Result& result, const std::string& path);

} // namespace visada
