#pragma once

#include "core/base/notice.h"
#include "core/geo/grid.h"
#include "core/geo/profile.h"

#include <cstdint>
#include <span>

namespace visada {

/// Where a height came from. From Void on, there is no height.
enum class Ground : std::uint8_t {
    Measured,
    Filled,    ///< Interpolated across a small void.
    Saturated, ///< The largest value that the raster's cell type holds.
    Sea,       ///< A tile that is absent and known to be open sea.
    Void,      ///< In a void too large to fill.
    Missing,   ///< No source covers the place.
};

struct GroundSample {
    double metres = NAN; ///< Above sea level; NaN where there is no height.
    Ground source = Ground::Missing;
    bool known() const { return source < Ground::Void; }
};

/// Ground heights. All methods are thread-safe and may read files, so the window never calls them on its own thread.
class Terrain {
public:
    Terrain() = default;
    Terrain(const Terrain&) = delete;
    Terrain& operator=(const Terrain&) = delete;
    virtual ~Terrain() = default;

    /// One sample for each place, interpolated bilinearly.
    virtual std::vector<GroundSample> sample(std::span<const Place> places) const = 0;
    /// The same for so many cells of a row of a grid.
    virtual std::vector<GroundSample> sampleRow(const Grid& grid, int row, int firstColumn, int count) const;
    /// The shorter side of the finest cell near the places, in metres.
    virtual double cellMetres(std::span<const Place> places) const = 0;
    /// The cells in degrees on which a map around a place has the terrain's resolution.
    virtual Lattice lattice(Place /*place*/) const { return {}; }
    /// What the heights are, for a report.
    virtual Text description() const = 0;
    /// True for made-up terrain, which everything made on it must say.
    virtual bool isIllustrative() const { return false; }
    /// A place that it covers, for a map to start from; empty where it has no such bounds.
    virtual std::optional<Place> somePlace() const { return std::nullopt; }
    /// Files among the sources that could not be used, each with its cause.
    virtual std::vector<Text> faults() const { return {}; }

    GroundSample at(Place place) const { return sample({&place, 1}).front(); }
};

/// The SRTM name of the 1° tile that holds a place, such as S23W048.
std::string tileName(Place place);
/// The south-west corner of a tile from that name, in any letter case.
std::optional<Place> tileCorner(std::string_view name);

/// Paths longer than this are refused.
inline constexpr double longestPathKm = 2000;

struct SampledProfile {
    Profile points;
    Notices notices; ///< Filled voids, sea tiles and the like.
};

/// The ground from a to b, sampled at half a cell or finer. Throws an Error that names the missing tiles or the void
/// where any sample has no height, and where the ends coincide.
SampledProfile sampleProfile(const Terrain& terrain, Place a, Place b);
/// The same, in steps no longer than that.
SampledProfile sampleProfile(const Terrain& terrain, Place a, Place b, Distance longestStep);

/// The ground at one place; throws as sampleProfile() does.
AboveSea groundHeight(const Terrain& terrain, Place place);

/// The standard deviation of the heights in a 110 km square at 30″, the area roughness sa of ITU-R P.530-17 §2.3.1.
/// Empty when the terrain covers less than 90 % of the square.
std::optional<double> areaRoughness(const Terrain& terrain, Place centre);

} // namespace visada
