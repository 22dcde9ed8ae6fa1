#pragma once

#include "core/result/result.h"

namespace visada {

/// A result's contours, points and sites as KML, with its warnings. Atomic; throws an Error naming the file.
void writeShapesKml(const Result& result, const std::string& path);

/// In KML's order: alpha, blue, green, red.
const char* kmlColourOf(Verdict verdict);
/// The warnings and failures among them.
std::vector<std::string> warningLines(const Notices& notices);

} // namespace visada
