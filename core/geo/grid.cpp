#include "core/geo/grid.h"

#include "core/base/error.h"

#include <algorithm>

namespace visada {
namespace {

constexpr double equatorRadiusKm = 6378.137;
constexpr double eccentricity = 0.0818191908426215;

Grid covering(const Lattice& lattice, Place northWest, Place southEast)
{
    constexpr double slack = 1e-6; // A corner that lies on the lattice must not gain a cell by rounding.
    const double top = std::ceil((northWest.lat - lattice.origin.lat) / lattice.latStep - slack);
    const double left = std::floor((northWest.lon - lattice.origin.lon) / lattice.lonStep + slack);
    const double rows = top - std::floor((southEast.lat - lattice.origin.lat) / lattice.latStep + slack) + 1;
    const double columns = std::ceil((southEast.lon - lattice.origin.lon) / lattice.lonStep - slack) - left + 1;
    if (!(rows * columns <= Grid::mostCells)) {
        throw Error(Text::tr("The map needs %1 million cells of %2 m; the limit is %3 million. Use a smaller radius or "
                             "coarser terrain.",
                             Num{rows * columns / 1e6, 1}, Num{1000 * lattice.cellKm(northWest.lat), -2},
                             Grid::mostCells / 1e6));
    }
    return {{lattice.latStep,
             lattice.lonStep,
             {lattice.origin.lat + top * lattice.latStep, lattice.origin.lon + left * lattice.lonStep}},
            static_cast<int>(columns),
            static_cast<int>(rows)};
}

} // namespace

double Lattice::cellKm(double lat) const
{
    return std::min(latStep * 110.574, lonStep * 111.319 * std::cos(toRadians(lat)));
}

Grid Grid::around(const Lattice& lattice, Place centre, Distance radius, Wedge wedge)
{
    constexpr double highestLat = 84;
    if (const double reach = std::abs(centre.lat) + radius.km() / 110.574; reach > highestLat) {
        throw Error(Text::tr("The map reaches latitude %1°; the limit is %2°.", Num{reach, 1}, highestLat));
    }
    if (!wedge.isWhole()) {
        Place northWest = centre;
        Place southEast = centre;
        // Along the rim, a little beyond each side, and along the sides, which bend.
        const double half = wedge.halfWidthDeg + 1 + toDegrees(2 * lattice.latStep * 111 / radius.km());
        for (int turn = -180; turn <= 180; ++turn) {
            for (int eighth = std::abs(turn) == 180 ? 1 : 8; eighth <= 8; ++eighth) {
                const Place place = destination(centre, wedge.azimuthDeg + half * turn / 180,
                                                Distance::fromKm(radius.km() * eighth / 8));
                const double lon = centre.lon + wrapLongitude(place.lon - centre.lon);
                northWest = {std::max(northWest.lat, place.lat), std::min(northWest.lon, lon)};
                southEast = {std::min(southEast.lat, place.lat), std::max(southEast.lon, lon)};
            }
        }
        return covering(lattice, {northWest.lat + 3 * lattice.latStep, northWest.lon - 3 * lattice.lonStep},
                        {southEast.lat - 3 * lattice.latStep, southEast.lon + 3 * lattice.lonStep});
    }
    const double halfWidth =
        toDegrees(std::asin(std::sin(radius.km() / equatorRadiusKm) / std::cos(toRadians(centre.lat)))) +
        2 * lattice.lonStep;
    return covering(lattice, {destination(centre, 0, radius).lat + 2 * lattice.latStep, centre.lon - halfWidth},
                    {destination(centre, 180, radius).lat - 2 * lattice.latStep, centre.lon + halfWidth});
}

Grid Grid::joined(const Grid& a, const Grid& b)
{
    if (b.lattice.latStep < a.lattice.latStep * (1 - 1e-9)) {
        return joined(b, a);
    }
    const double west = a.lonAt(a.columnOf(b.lonAt(0)));
    return covering(a.lattice, {std::max(a.latAt(0), b.latAt(0)), std::min(a.lonAt(0), west)},
                    {std::min(a.latAt(a.rows - 1), b.latAt(b.rows - 1)),
                     std::max(a.lonAt(a.columns - 1), west + (b.columns - 1) * b.lattice.lonStep)});
}

double Grid::columnOf(double lon) const
{
    const double middle = columns / 2.0;
    return middle + wrapLongitude(lon - lonAt(middle)) / lattice.lonStep;
}

std::optional<std::size_t> Grid::indexOf(Place place) const
{
    const double column = std::floor(columnOf(place.lon) + 0.5);
    const double row = std::floor(rowOf(place.lat) + 0.5);
    const bool inside = column >= 0 && row >= 0 && column < columns && row < rows;
    return inside ? std::optional(index(static_cast<int>(column), static_cast<int>(row))) : std::nullopt;
}

double Grid::cellAreaKm2(int row) const
{
    return (zoneAreaKm2(latAt(row - 0.5)) - zoneAreaKm2(latAt(row + 0.5))) * lattice.lonStep;
}

double zoneAreaKm2(double lat)
{
    // The integral of M·N·cos φ over latitude, the q of the authalic latitude.
    const double s = std::sin(toRadians(lat));
    return square(equatorRadiusKm) * (1 - square(eccentricity)) * pi / 360 *
           (s / (1 - square(eccentricity * s)) + std::atanh(eccentricity * s) / eccentricity);
}

} // namespace visada
