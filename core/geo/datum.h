#pragma once

// Brazil's two datums and the UTM grid, for reading other people's coordinates.

#include "core/geo/geodesy.h"

#include <optional>
#include <string_view>

namespace visada {

/// SIRGAS 2000 and WGS 84 agree to centimetres, and count as one.
enum class Datum { Sirgas2000, Sad69 };

/// The datum that a text names, in any spelling. Throws an Error for one that is known and not supported.
std::optional<Datum> datumNamedIn(std::string_view text);

/// A latitude and longitude of that datum, on WGS 84.
Place toWgs84(Place place, Datum datum);

struct UtmZone {
    int number = 23;
    std::optional<bool> south; ///< Empty where the text does not say.
};

/// Reads 23, 23S, 23 Sul or 23K. N and S are the hemispheres; any other letter is a band of latitude.
/// Throws an Error that quotes the text.
UtmZone parseUtmZone(std::string_view text);

/// On WGS 84. Throws an Error for a coordinate that lies outside any zone.
Place fromUtm(double eastingM, double northingM, int zone, bool south, Datum datum);

} // namespace visada
