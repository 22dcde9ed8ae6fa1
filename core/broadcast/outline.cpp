#include "core/broadcast/outline.h"

#include <algorithm>

namespace visada {

double valueAround(std::span<const double> values, double azimuthDeg)
{
    const double position = wrapAzimuth(azimuthDeg) / 360 * static_cast<double>(values.size());
    const auto before = static_cast<std::size_t>(position);
    return std::lerp(values[before % values.size()], values[(before + 1) % values.size()],
                     position - static_cast<double>(before));
}

double Outline::longestKm() const
{
    return std::ranges::max(km);
}

double Outline::areaKm2() const
{
    double sum = 0;
    for (std::size_t i = 0; i < km.size(); ++i) {
        const double next = km[(i + 1) % km.size()];
        sum += (square(km[i]) + km[i] * next + square(next)) / 3;
    }
    return pi * sum / static_cast<double>(km.size());
}

bool Outline::holds(Place place) const
{
    const Geodesic line = geodesic(centre, place);
    return line.length.km() <= kmAt(line.azimuthAbDeg);
}

std::vector<Place> Outline::ring(int stepDeg) const
{
    std::vector<Place> places;
    for (int azimuth = 0; azimuth < 360; azimuth += stepDeg) {
        places.push_back(placeAt(azimuth));
    }
    places.push_back(places.front());
    return places;
}

} // namespace visada
