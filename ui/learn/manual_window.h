#pragma once

class QWidget;

namespace visada {

/// Shows the pages of docs/, which are built into the program.
void openManual(QWidget* parent);

} // namespace visada
