#pragma once

// Transmitters, the maps made of them, and the land that they cover. coverage_fields.cpp says what each field means.

#include "core/geo/land_profile.h"
#include "core/project/schema.h"

namespace visada {

struct Land : Item {
    static constexpr Kind kind = Kind::Land;
    struct File {
        std::string path;
    };
    struct CoverClass {
        int code = 0;
        std::string name;
        double heightM = 0;
        Cover cover = Cover::Open;
    };

    /// The classes of ESA WorldCover, with the representative heights of ITU-R P.1812 Table 2.
    static std::vector<CoverClass> worldCover();

    std::vector<File> coverFiles;
    std::vector<CoverClass> classes = worldCover();
    bool seaAtZero = true;
    std::vector<File> populationFiles;
    std::string populationField;
    std::string nameField;
};

struct Transmitter : Item {
    static constexpr Kind kind = Kind::Transmitter;
    Id station;
    double heightM = 60;
    double frequencyMHz = 473;
    double erpKw = 1;
    Polarization polarization = Polarization::Horizontal;
    double radiusKm = 30;
    Id antenna;
    double azimuthDeg = 0;
    double electricalTiltDeg = 0;
    double mechanicalTiltDeg = 0;

    /// ERP is over a half-wave dipole, whose gain is 2.15 dBi.
    Dbm eirp() const { return Dbm::fromMilliwatts(erpKw * 1e6) + Db{2.15}; }
};

/// From Suffered on, a layer is of a broadcast station; from SfnService on, of a single-frequency network.
enum class Shows {
    Field,
    Power,
    Loss,
    LineOfSight,
    BestServer,
    Overlap,
    CarrierToInterference,
    Difference,
    Suffered,
    Caused,
    SfnService,
    SfnField,
    SfnRatio,
    SfnProbability,
    SfnGain,
    SfnSpread,
    SfnServer,
    SfnEchoes
};

/// The area models by their keys.
std::vector<Choice> modelChoices();
/// In the order of Cover.
std::vector<Choice> coverChoices();
bool variesWithTime(std::string_view model);

/// One layer of the map.
struct Coverage : Item {
    static constexpr Kind kind = Kind::Coverage;
    struct Member {
        Id transmitter;
    };
    struct Level {
        double level = 0;
    };
    struct ClutterLoss {
        Cover cover = Cover::Open;
        double lossDb = 0;
    };
    struct Step {
        double level = 0;
        std::string colour = "#808080";
    };

    Shows shows = Shows::Field;
    std::vector<Member> transmitters;
    Id first;
    Id second;
    Id broadcastStation;
    Id network;
    double thresholdDbuVm = 51;
    double protectionDb = 19;
    double channelWidthMHz = 6;
    double rxHeightM = 10;
    double rxGainDbi = 0;

    std::string model = "p1812";
    double timePercent = 50;
    double interfererTimePercent = 10;
    double locationPercent = 50;
    double locationDeviationDb = 5.5;
    double deltaN = 45;
    double n0 = 330;
    Surroundings surroundings = Surroundings::FromCover;
    int itmClimate = 5;
    double permittivity = 15;
    double conductivitySm = 0.005;
    double situationPercent = 50;
    std::string p1546Table;
    bool warmSea = false;
    bool negativeHeightByAngle = false;
    std::optional<double> gradient1;
    std::optional<double> gradient10;
    std::optional<double> gradient50;

    std::string calibratedModel = "none";
    double offsetDb = 0;
    double slopeDb = 0;
    std::vector<ClutterLoss> clutterLosses;

    std::vector<Level> contours;
    bool visible = true;
    double opacityPercent = 60;
    std::vector<Step> colours;
};

} // namespace visada
