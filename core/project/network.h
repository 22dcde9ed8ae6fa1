#pragma once

// Stations and what joins them. network_fields.cpp says what each field means.

#include "core/geo/geodesy.h"
#include "core/geo/profile.h"
#include "core/project/schema.h"

namespace visada {

struct Station : Item {
    static constexpr Kind kind = Kind::Station;
    double lat = 0;
    double lon = 0;
    std::optional<double> groundM;
    std::optional<double> towerM;
    bool towerBuilt = false;
    bool hidden = false;
    bool mixesHighAndLow = false;
    std::string stationClass = "FX";
    std::string number;
    std::string address;
    std::string municipality;
    std::string municipalityCode;
    std::string state;
    std::string infrastructure;
    std::string sharedWith;

    Place place() const { return {lat, lon}; }
    /// Also drops a surveyed ground height, which belonged to the old place.
    void moveTo(Place to)
    {
        lat = to.lat;
        lon = to.lon;
        groundM.reset();
    }
};

/// An antenna on a tower, with its feeder and its transmitter's setting.
struct Terminal {
    Id station;
    Id antenna;
    double heightM = 30;
    std::optional<double> powerDbm;
    Id feeder;
    std::optional<double> feederLengthM;
    int connectors = 2;
    double otherLossDb = 0;
    std::optional<double> diversityHeightM;
    Id diversityAntenna;
};

/// A hub's antenna with a fixed aim. Links that name it share its equipment and channel, one at a time.
struct Sector : Item {
    static constexpr Kind kind = Kind::Sector;
    Terminal hub;
    double azimuthDeg = 0;
    double downTiltDeg = 0;
    Id radio;
    Id channel;
    Polarization polarization = Polarization::Vertical;
    bool sendsHigh = true;
};

enum class ObstacleType { Trees, Building };

struct Obstacle {
    ObstacleType type = ObstacleType::Trees;
    double km = 1;
    double widthM = 100;
    double heightM = 15;
};

enum class Side { A, B };
enum class Protection { None, HotStandby, FrequencyDiversity, DualPolarization };
enum class PassiveType { BackToBack, Reflector };
enum class SurfaceType { AverageGround, DryGround, WetGround, FreshWater, Sea };

struct Link : Item {
    static constexpr Kind kind = Kind::Link;
    Terminal a;
    Terminal b;
    Id sector;
    Id channel;
    Side highEnd = Side::B;
    Polarization polarization = Polarization::Vertical;
    Id radio;
    std::string modulation;
    bool adaptive = false;
    Protection protection = Protection::None;
    Id protectionChannel;
    std::optional<double> objectivePercent;
    std::optional<double> r001MmH;
    std::vector<Obstacle> obstacles;
    Profile profile;
    bool profileMadeUp = false; ///< It was copied from illustrative terrain.
    SurfaceType surface = SurfaceType::AverageGround;
    std::optional<double> surfaceRoughnessM;
    std::optional<double> reflectionFromKm;
    std::optional<double> reflectionToKm;
    Id passiveStation;
    PassiveType passiveType = PassiveType::BackToBack;
    double passiveHeightM = 15;
    Id passiveAntenna;
    double passiveLossDb = 0.5;
    double reflectorAreaM2 = 30;
    double reflectorEfficiency = 0.95;
    bool thirdParty = false;

    Terminal& end(Side side) { return side == Side::A ? a : b; }
    const Terminal& end(Side side) const { return side == Side::A ? a : b; }
};

/// Links in tandem, joined by active repeaters.
struct Route : Item {
    static constexpr Kind kind = Kind::Route;
    struct Hop {
        Id link;
    };

    std::vector<Hop> hops;
    std::optional<double> objectivePercent;
};

} // namespace visada
