#pragma once

#include "core/project/schema.h"
#include "core/propagation/hata.h"

// Monte Carlo scenarios and their library. coexistence_fields.cpp and system_fields.cpp say what each field means.

namespace visada {

/// The text of a Distribution. One that stands beside a number is empty for a constant; otherwise the number is its
/// mean.
using Drawn = std::string;

enum class MaskType { Emission, Attenuation, ProtectionRatio, Sensitivity };

struct Mask : Item {
    static constexpr Kind kind = Kind::Mask;
    struct Point {
        double offsetMHz = 0;
        double level = 0;
        double referenceKHz = 1000;
        std::optional<double> floorDbm;
        Drawn drawnOffset, drawnLevel, drawnReference, drawnFloor;
    };

    MaskType type = MaskType::Emission;
    std::string standard;
    bool confirmed = true;
    std::vector<Point> points;
};

struct BandPlan : Item {
    static constexpr Kind kind = Kind::BandPlan;
    struct Block {
        std::string name;
        double fromMHz = 703;
        double widthMHz = 5;
        double duplexMHz = 0;
    };

    std::string source;
    std::vector<Block> blocks;
};

struct RadioSystem : Item {
    static constexpr Kind kind = Kind::RadioSystem;
    struct Modulation {
        std::string name;
        double cnDb = 10;
        Drawn drawnCn;
    };

    std::string source;
    double channelMHz = 10;
    Drawn heightM = "1.5";
    Drawn gainDbi = "0";
    Id antenna;
    bool aimed = true;
    Drawn azimuthDeg = "0";
    Drawn elevationDeg = "0";

    Drawn powerDbm = "23";
    Id emissionMask;
    Drawn controlStepDb = "1";
    Drawn controlThresholdDbm = "-80";
    Drawn controlRangeDb = "20";

    Drawn bandwidthMHz = "9";
    Drawn noiseFigureDb = "9";
    Drawn noiseFloorDbm;
    Drawn sensitivityDbm;
    Drawn mostInputDbm;
    std::vector<Modulation> modulations;
    Id blockingMask;
    Drawn drawnChannel;
};

enum class PathModel { FreeSpace, ExtendedHata, HataSrd, P1546 };

struct RandomPath {
    PathModel model = PathModel::ExtendedHata;
    hata::Environment environment = hata::Environment::Urban;
    bool belowRoofs = false;
    Drawn timePercent = "50";
    bool varies = true;
    Drawn deviationDb;
};

enum class Spread { AtDistance, InRing, ByDensity };

/// Where one station stands from another.
struct Placement {
    Spread spread = Spread::InRing;
    Drawn distanceKm = "0.1";
    Drawn innerKm = "0";
    Drawn outerKm = "1";
    Drawn perKm2 = "10";
    Drawn bearingDeg = "uniform(0; 360)";
};

struct InterferingLink : Item {
    static constexpr Kind kind = Kind::InterferingLink;
    enum class Around { VictimReceiver, WantedTransmitter };
    struct EirpLimit {
        int channels = 1;
        double eirpDbm = 20;
        Drawn drawnChannels, drawnEirp;
    };

    Id transmitter;
    Id receiver;
    Drawn frequencyMHz = "708";
    Drawn count = "1";
    Drawn activityPercent = "100";
    Around around = Around::VictimReceiver;
    Placement placement;
    Drawn indoorPercent = "0";
    RandomPath path;

    bool powerControl = false;
    Placement receiverPlacement{.outerKm = "0.02"};
    Drawn receiverIndoorPercent = "0";
    RandomPath ownPath;

    bool senses = false;
    Drawn detectionDbm = "-114";
    Drawn sensingKHz = "200";
    Drawn failurePercent = "10";
    std::vector<EirpLimit> eirpLimits;
    RandomPath sensingPath;
};

enum class Criterion { CarrierToInterference, CarrierToAll, NoiseRise, InterferenceToNoise };
enum class Mechanism { Both, Unwanted, Blocking };
enum class Varied { Nothing, Separation, Power, GuardBand };

struct Scenario : Item {
    static constexpr Kind kind = Kind::Scenario;
    enum class Wanted { System, Station, Transmitter };
    struct Member {
        Id interferer;
    };

    std::vector<Member> interferers;
    Id bandPlan;

    Wanted wanted = Wanted::System;
    Id transmitter;
    Id station;
    Id coverageTransmitter;
    std::string terrainModel = "p1812";
    Drawn terrainDeviationDb = "5.5";
    Id receiver;
    std::string modulation;
    Drawn frequencyMHz = "695";
    Drawn transmitterIndoorPercent = "0";
    Drawn indoorPercent = "0";
    Placement placement;
    RandomPath path;

    Drawn wallLossDb = "10";
    Drawn wallDeviationDb = "5";
    Drawn roomM = "4";
    Drawn innerWallDb = "5";
    Drawn storeyM = "3";
    Drawn floorLossDb = "18.3";

    Criterion criterion = Criterion::CarrierToAll;
    Mechanism mechanism = Mechanism::Both;
    Drawn cToIDb;
    Drawn cToAllDb;
    Drawn noiseRiseDb = "3";
    Drawn iToNDb = "0";

    int events = 100'000;
    int seed = 1;
    std::optional<double> precisionPercent;
    std::optional<double> targetPercent;

    Varied varied = Varied::Nothing;
    Id variedInterferer;
    double from = 0;
    double to = 1;
    int points = 11;
};

} // namespace visada
