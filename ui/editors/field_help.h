#pragma once

#include "core/project/field.h"

#include <QString>

namespace visada {

/// What F1 says of a field, as rich text: its meaning, range and key, and the glossary's terms in it.
QString fieldHelp(const Field& field);

} // namespace visada
