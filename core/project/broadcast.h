#pragma once

// TV and FM stations and their rules. broadcast_fields.cpp and broadcast_rules_fields.cpp say what each field means.

#include "core/antenna/cut.h"
#include "core/geo/geodesy.h"
#include "core/project/schema.h"

namespace visada {

enum class BroadcastService { Dtv, Tv, Fm };

/// The centre of a channel. Throws an Error where the service has no such channel.
Frequency channelFrequency(BroadcastService service, int channel);
/// "dtv", "tv" and "fm", with their names.
std::vector<Choice> serviceChoices();

/// Clockwise from one true azimuth to another, both included.
struct Arc {
    double fromDeg = 0;
    double toDeg = 360;

    bool holds(double azimuthDeg) const
    {
        return toDeg - fromDeg >= 360 || wrapAzimuth(azimuthDeg - fromDeg) <= wrapAzimuth(toDeg - fromDeg) + 1e-9;
    }
};

enum class ErpSource { Class, Typed, Transmitter };

struct BroadcastStation : Item {
    static constexpr Kind kind = Kind::BroadcastStation;
    struct Limit : Arc {
        double erpKw = 0.01;
    };

    BroadcastService service = BroadcastService::Dtv;
    int channel = 14;
    std::string offset = "none";
    std::string stationClass;
    bool secondary = false;
    bool proposed = false;
    Id replaces;

    double lat = 0;
    double lon = 0;
    std::optional<double> groundM;
    double heightM = 40;

    ErpSource erpFrom = ErpSource::Typed;
    double erpKw = 0.08;
    double transmitterKw = 0.05;
    Id feeder;
    std::optional<double> feederLengthM;
    double otherLossDb = 0.5;
    Id antenna;
    double azimuthDeg = 0;
    Polarization polarization = Polarization::Horizontal;
    std::vector<Cut::Point> pattern;
    std::vector<Limit> limits;

    std::vector<Place> townPoints;
    std::vector<Arc> abroad;
    std::string licensee;
    std::string municipality;
    std::string municipalityCode;
    std::string state;
    std::string country;
    std::string microregion;
    std::string status;
    std::string remarks;

    Place place() const { return {lat, lon}; }
    /// Also drops a surveyed ground height, which belonged to the old place.
    void moveTo(Place to)
    {
        lat = to.lat;
        lon = to.lon;
        groundM.reset();
    }
    /// Throws an Error where the service has no such channel.
    Frequency frequency() const { return channelFrequency(service, channel); }
};

enum class InterferenceTest { WhereContoursOverlap, OnProtectedContour };

struct BroadcastRules : Item {
    static constexpr Kind kind = Kind::BroadcastRules;
    struct Channels {
        BroadcastService service = BroadcastService::Dtv;
        int first = 14;
        int last = 51;

        bool holds(BroadcastService of, int channel) const
        {
            return of == service && channel >= first && channel <= last;
        }
    };
    struct Level : Channels {
        double protectedDbuVm = 51;
        std::optional<double> contour1;
        std::optional<double> contour2;
        std::optional<double> contour3;
        std::optional<double> dutyPercent;
        bool borrowed = false;
    };
    struct Class : Channels {
        std::string name;
        double erpKw = 1;
        double hnmtM = 150;
        double km = 10;
    };
    struct Ratio {
        BroadcastService wanted = BroadcastService::Dtv;
        BroadcastService interferer = BroadcastService::Dtv;
        int channels = 0; ///< The interferer's less the wanted one's.
        double db = 0;
        std::optional<double> withOffsetDb;
        std::optional<double> colocatedDb;
    };
    enum class Use { Astronomy, Mobile, Community };
    struct Reserved : Channels {
        Use use = Use::Mobile;
    };

    std::string source;
    int radials = 72;
    int directionalRadials = 72;
    InterferenceTest test = InterferenceTest::OnProtectedContour;
    std::string model = "assis";
    double colocatedKm = 5;
    double leastHeightM = 0;
    bool adjacentsShareSite = false;
    std::vector<Level> levels;
    std::vector<Class> classes;
    std::vector<Ratio> ratios;
    std::vector<Reserved> reserved;
};

enum class Aim { Strongest, Wanted };
enum class Threshold { ProtectedLevel, Receiver };

/// How a project's broadcast stations are studied and mapped.
struct Broadcasting : Item {
    static constexpr Kind kind = Kind::Broadcasting;
    Id rules;
    std::string pathModel = "rules";
    double searchKm = 150;
    bool clearanceAngle = false;
    bool shortPathHeights = false;
    std::string p1546Table;
    std::string tractsFile;

    std::string mapModel = "p1812";
    double wantedTimePercent = 50;
    double interfererTimePercent = 10;
    std::optional<double> mapRadiusKm;
    Threshold threshold = Threshold::ProtectedLevel;
    double requiredCnDb = 20.7;
    double locationPercent = 50;
    double locationDeviationDb = 5.5;

    double rxHeightM = 10;
    double noiseFigureDb = 7;
    double rxGainDbi = 12.15;
    double rxLossDb = 4;
    Aim aim = Aim::Strongest;
    double discriminationDb = 16;
    double discriminationFromDeg = 20;
    double discriminationToDeg = 60;
};

} // namespace visada
