#pragma once

#include "tests/support/bench.h"

namespace visada::test {

/// Any value that the field can hold.
Value randomValue(const Project& project, const Field& field, Draw& draw);

} // namespace visada::test
