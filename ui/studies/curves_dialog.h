#pragma once

#include "core/project/project.h"

class QWidget;

namespace visada {

/// A window that plots the curves of P.1546 for any frequency, time, height and ERP, and reads them both ways.
/// Throws an Error where the project's table of curves cannot be read.
QWidget* openCurves(const Project& project, QWidget* parent);

} // namespace visada
