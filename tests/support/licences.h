#pragma once

#include "core/geo/geodesy.h"

#include <string>

namespace visada::test {

/// The columns of ANATEL's export that matter, parted by bars.
std::string licenceHeader();

/// A fixed station's row, with 38 dBi, 1 W and 28 MHz at 80 m, aimed at a place.
std::string licenceRow(const std::string& licensee, int number, Place at, Place aim, double txMHz, double rxMHz,
                       const char* polarization = "V");

} // namespace visada::test
