#pragma once

#include <QWidget>

namespace visada {

/// The glossary, narrowed by what is typed above it.
QWidget* makeGlossaryPage();

} // namespace visada
