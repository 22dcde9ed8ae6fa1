#pragma once

#include "core/geo/geodesy.h"
#include "core/geo/land_profile.h"
#include "core/result/result.h"

#include <array>
#include <span>

namespace visada {

/// A loss that measurements add to a model's.
struct Calibration {
    double offsetDb = 0;
    double slopeDb = 0;                ///< For each decade of distance beyond 1 km.
    std::array<double, 5> clutterDb{}; ///< By the Cover at the receiver.

    double lossDb(double km, Cover cover) const
    {
        return offsetDb + slopeDb * std::log10(km) + clutterDb.at(static_cast<std::size_t>(cover));
    }
};

/// Everything but the ground that a model needs. Each model reads the members that concern it.
struct ModelSettings {
    Place site;
    Frequency frequency;
    AboveGround txHeight;
    AboveGround rxHeight{10};
    Polarization polarization = Polarization::Horizontal;
    double timePercent = 50;
    double locationPercent = 50;
    double locationDeviationDb = 5.5; ///< For models that have no value of their own.
    double deltaN = 45;               ///< N/km in the lowest kilometre; the effective earth has k = 157/(157 − ΔN).
    double n0 = 330;                  ///< Sea-level surface refractivity.
    Surroundings surroundings = Surroundings::FromCover;
    int itmClimate = 5; ///< 1 equatorial to 7 maritime temperate over sea.
    double permittivity = 15;
    double conductivitySm = 0.005;
    double situationPercent = 50;
    std::string p1546Table; ///< The path of the user's table of P.1546 curves; empty for the land equations.
    bool warmSea = false;
    bool negativeHeightByAngle = false;
    /// For 1, 10 and 50 % of the time, in N/km; empty for the temperate climate.
    std::array<std::optional<double>, 3> p1546Gradients;
    std::optional<Calibration> calibration;

    double k() const { return 157 / (157 - deltaN); }
};

/// The ground along one azimuth from the site, at equal steps; sample 0 is the site. All spans have the same length.
/// Without a land-cover layer the clutter is 0 and the cover Open.
struct Radial {
    double azimuthDeg = 0;
    double stepKm = 0;
    std::span<const float> groundM;
    std::span<const float> clutterM;
    std::span<const Cover> cover;
    std::span<const Zone> zones;

    /// The path from the site to a sample, as Model::path() takes it.
    LandProfile upTo(std::size_t sample) const;
};

struct PathLoss {
    Db basicLoss; ///< Between isotropic antennas.
    /// The steps that lead to it, each with its formula or a note, and its Recommendation. One column.
    Section working;
    std::vector<Text> warnings;             ///< What is outside the model's range on this path.
    std::vector<ProfileFigure::Hill> hills; ///< Of a model that counts obstacles.
};

/// A propagation model with its settings fixed. Const methods are thread-safe.
class Model {
public:
    /// One thread's working memory for sweeping radials.
    class Sweeper {
    public:
        Sweeper() = default;
        Sweeper(const Sweeper&) = delete;
        Sweeper& operator=(const Sweeper&) = delete;
        virtual ~Sweeper() = default;

        /// The basic loss in dB to each wanted sample, within 0.1 dB of path() over Radial::upTo() that sample, in time
        /// about proportional to the radial's length. The samples ascend from 1. A result depends neither on which
        /// other samples are wanted nor on earlier radials. Returns the bits of Model::cautions() that it met.
        virtual unsigned sweep(const Radial& radial, std::span<const int> wanted, std::span<float> lossDb) = 0;
    };

    Model() = default;
    Model(const Model&) = delete;
    Model& operator=(const Model&) = delete;
    virtual ~Model() = default;

    /// With its edition, for a legend: "ITU-R P.1812-8".
    virtual std::string name() const = 0;
    /// The C of E = C + 20·log(f) − Lb, in dBµV/m for 1 kW ERP and f in MHz. ITU-R P.525-4 §4 gives this value, unless
    /// the model's Recommendation rounds it.
    virtual double fieldConstant() const { return 139.369; }
    /// How many radials a map needs for each cell of its rim.
    virtual double radialsPerCell() const { return 1; }
    /// For a model that is too slow for that: the most radials that a map gets. It says so among its warnings.
    virtual double mostRadials() const { return HUGE_VAL; }
    /// One path from the site, whose points need not be evenly spaced. Finite for any valid profile, however short.
    virtual PathLoss path(const LandProfile& profile, double azimuthDeg) const = 0;
    /// The model must outlive it.
    virtual std::unique_ptr<Sweeper> sweeper() const = 0;
    /// Where the settings, or a map of that radius, lie outside the model's range, or a setting has no effect on it.
    virtual std::vector<Text> warnings(Distance radius) const = 0;
    /// Doubts that only show on the ground, such as sea under land curves. Entry i belongs to bit i of a sweep's
    /// result.
    virtual std::vector<Text> cautions() const { return {}; }
};

using ModelPtr = std::shared_ptr<const Model>;

} // namespace visada
