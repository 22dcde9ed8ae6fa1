#pragma once

#include "core/base/notice.h"
#include "core/base/progress.h"
#include "core/geo/grid.h"
#include "core/project/coverage.h"

namespace visada {

/// A polygon of the user's, such as a municipality.
struct Region {
    std::string name;
    std::string code;
    double areaKm2 = 0;
    std::optional<double> population;
    bool onGrid = false;  ///< All of it.
    Place inside;         ///< Stands for a region too small to hold the centre of a cell.
    double hiddenKm2 = 0; ///< Its cells that an earlier polygon takes, where the polygons overlap by more than slivers.
};

/// The population files of a project, laid on a grid.
struct Census {
    std::vector<Region> regions;
    std::vector<float> regionOf; ///< Each cell's index in `regions`, or NaN. Empty with no polygons.
    std::vector<float> people;   ///< In each cell, or NaN. Empty with no raster.
};

/// Tells polygons, tables and rasters apart by their content, repairs invalid polygons, and joins tables to polygons by
/// their codes. Throws an Error naming a file that cannot be used.
Census readCensus(const Land& land, const Grid& grid, NoticeLog& log, Progress& progress);

/// The urban tracts of one municipality, by its IBGE code or failing that its name, from those of the files that have
/// IBGE's column SITUACAO. Tables and rasters among the files give their populations.
Census readUrbanTracts(const Land& land, const std::string& code, const std::string& name, const Grid& grid,
                       NoticeLog& log, Progress& progress);

} // namespace visada
