#pragma once

#include "core/coverage/ground_grid.h"
#include "core/coverage/model.h"

namespace visada {

class WorkShare;

/// How a cell stands to a transmitter. From Hidden on it has a loss.
enum class Sight : std::uint8_t { Beyond, NoTerrain, Hidden, Visible };

/// Everything that propagation over an area depends on, besides the terrain and the land.
struct LossRequest {
    std::string model;
    ModelSettings settings;
    std::optional<double> siteGroundM; ///< Surveyed, in place of the terrain's.
    Distance radius;
    Lattice lattice;
    Wedge wedge; ///< The only azimuths that are needed.
};

/// The propagation from one site to every cell within a radius. Power and antennas play no part in it.
struct LossMap {
    LossRequest request;
    ModelPtr model;
    GroundGrid ground;
    double siteGroundM = 0;
    std::vector<Sight> sight;
    std::vector<float> lossDb;
    /// The tangent of the angle at which the ray leaves the antenna: to the receiver, or to the horizon that hides it.
    std::vector<float> departure;
    std::vector<Text> warnings; ///< Those of the model.

    std::size_t bytes() const;
};

/// Sweeps radials that lie at most a cell apart at the rim, in steps of half a cell, and gives each cell the nearest
/// sample. The result is the same for any number of threads. Throws an Error where the site has no terrain.
/// With a share, under a job's name that stands for the request, the cells of other shards are left not computed.
LossMap computeLoss(const LossRequest& request, const Terrain& terrain, const Land& land, Progress& progress,
                    WorkShare* share = nullptr, const std::string& job = {});

} // namespace visada
