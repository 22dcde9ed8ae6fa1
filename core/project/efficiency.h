#pragma once

#include "core/project/broadcast.h"
#include "core/propagation/hata.h"

// Systems whose use of the spectrum is measured. efficiency_fields.cpp says what each field means.

namespace visada {

enum class UseClass { PointToPoint, Cellular, Trunked, Multipoint, Broadcast, MediumWave };

/// One direction of a generic link; for a multipoint system, from a terminal to its base.
struct TypedHop {
    double lengthKm = 20;
    double powerDbm = 27;
    double gainDbi = 38;
    double lossDb = 2;
    double heightM = 40;
    std::optional<double> idealBeamDeg;
    double sensitivityDbm = -72;
    double marginDb = 35;
    int bitsPerSymbol = 6;
};

/// How the areas that fixed stations deny are found.
struct Denial {
    enum class Limit { CarrierToInterference, Margins };
    enum class Over { SmoothEarth, PlaneEarth, Terrain };

    Limit limit = Limit::CarrierToInterference;
    double criticalDb = 27;
    double leastMarginDb = 30;
    double existingDb = 3;
    Over over = Over::SmoothEarth;
    bool mainBeamOnly = false;
    int sectors = 360;
};

/// What gives a cell its radius.
struct CellBudget {
    hata::Environment environment = hata::Environment::Urban;
    double baseHeightM = 30;
    double mobileHeightM = 1.5;
    double baseEirpDbm = 55;
    double baseSensitivityDbm = -107;
    double baseGainDbi = 15;
    double baseLossDb = 3;
    double mobileEirpDbm = 30;
    double mobileSensitivityDbm = -102;
    double mobileGainDbi = 0;
    double marginDb = 15;
};

struct Cellular {
    enum class From { Operator, Channels, Cdma };
    struct Area {
        std::string name;
        double users = 0;
        double milliErlangs = 25;
        double megabytes = 0;
    };

    From from = From::Channels;
    std::vector<Area> areas;
    bool byData = false;
    double coveredKm2 = 100;
    Id layer;

    double carrierKHz = 200;
    int sectors = 3;
    double blockingPercent = 2;
    int channelsPerCarrier = 8;
    double leastSirDb = 12;
    double ebN0Db = 7;
    double voiceActivity = 0.5;
    double otherCells = 0.6;
    double load = 0.7;
    int stations = 1;
    std::optional<double> servedKm2;
    std::optional<double> userKbps;
};

struct Trunked {
    struct Site {
        Id transmitter;
        double lat = 0;
        double lon = 0;
        double erpKw = 0.05;
        double heightM = 60;
        double busyPercent = 50;
        int channels = 5;
    };

    std::vector<Site> sites;
    double radiusKm = 50;
    double cellKm = 2;
    double serviceDbuVm = 39;
    double protectionDb = 12;
    double mobileHeightM = 1.5;
};

/// The day or the night of a medium- or short-wave station.
struct Period {
    double powerKw = 10;
    double protectedDbuVm = 66;
    std::optional<double> protectedKm;
    std::optional<double> interferingKm;
};

struct Audience {
    int programmes = 1;
    double penetrationPercent = 95;
    double sharePercent = 15;
    double qualityPercent = 100;
    std::optional<double> peoplePerKm2;
    double peoplePerHome = 4;
    double licensedHours = 24;
    double hoursOnAir = 24;
    std::optional<double> programmeMbps;
};

struct SpectrumUse : Item {
    static constexpr Kind kind = Kind::SpectrumUse;
    enum class Carried { NetRate, GrossRate, VoiceChannels };

    UseClass useClass = UseClass::PointToPoint;
    bool fromProject = false;
    Id link;
    Id sector;
    Id station;
    Id network;

    double frequencyMHz = 8000;
    double bandwidthMHz = 28;
    Id mask;
    double activity = 1;
    Carried carried = Carried::NetRate;
    double rateMbps = 155;
    double overheadFactor = 0.9;
    int voiceChannels = 1920;
    int terminals = 20;
    double baseBeamDeg = 90;
    TypedHop hop;
    Denial denial;
    CellBudget budget;
    Cellular cellular;
    Trunked trunked;

    BroadcastService service = BroadcastService::Dtv;
    int channel = 14;
    double erpKw = 8;
    double hnmtM = 150;
    double frequencyKHz = 1000;
    double permittivity = 15;
    double conductivityMsm = 3;
    double protectionDb = 40;
    double dayHours = 12;
    Period day;
    Period night;
    Audience audience;
};

struct UseComparison : Item {
    static constexpr Kind kind = Kind::UseComparison;
    struct Member {
        Id system;
        bool isReference = false;
    };

    std::vector<Member> members;
};

} // namespace visada
