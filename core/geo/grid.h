#pragma once

#include "core/geo/geodesy.h"

#include <optional>

namespace visada {

/// Cells of so many degrees that tile the world, with the centre of one at the origin.
struct Lattice {
    double latStep = 3.0 / 3600;
    double lonStep = 3.0 / 3600;
    Place origin;

    /// The shorter side of a cell at a latitude.
    double cellKm(double lat) const;
};

/// The azimuths within so many degrees of one.
struct Wedge {
    double azimuthDeg = 0;
    double halfWidthDeg = 180;

    bool isWhole() const { return halfWidthDeg >= 180; }
};

/// A window of a lattice, by rows from the north. Its longitudes run on beyond ±180° where it crosses that meridian.
struct Grid {
    Lattice lattice; ///< Its origin is the centre of the first cell.
    int columns = 0;
    int rows = 0;

    /// The most cells that a grid may have. A larger request is refused with an Error.
    static constexpr double mostCells = 40e6;
    /// The cells within a radius of a place, and a margin of two. Throws an Error where they come near a pole.
    static Grid around(const Lattice& lattice, Place centre, Distance radius, Wedge wedge = {});
    /// The cells, on the finer of the two lattices, that cover both grids.
    static Grid joined(const Grid& a, const Grid& b);

    std::size_t size() const { return index(0, rows); }
    std::size_t index(int column, int row) const
    {
        return static_cast<std::size_t>(row) * static_cast<std::size_t>(columns) + static_cast<std::size_t>(column);
    }
    double latAt(double row) const { return lattice.origin.lat - row * lattice.latStep; }
    double lonAt(double column) const { return lattice.origin.lon + column * lattice.lonStep; }
    Place placeAt(int column, int row) const { return {latAt(row), wrapLongitude(lonAt(column))}; }
    /// Whole numbers are the centres of cells.
    double rowOf(double lat) const { return (lattice.origin.lat - lat) / lattice.latStep; }
    double columnOf(double lon) const;
    std::optional<std::size_t> indexOf(Place place) const;
    double cellAreaKm2(int row) const;
};

/// The area on WGS 84 between the equator and a parallel, for one degree of longitude; negative in the south.
double zoneAreaKm2(double lat);

} // namespace visada
