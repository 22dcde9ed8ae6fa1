#include "core/base/error.h"
#include "core/project/broadcast.h"
#include "core/project/coverage.h"
#include "core/project/describe.h"

namespace visada {
namespace {

constexpr Range bearingRange{"°", 0, 360};
constexpr Range kilowattRange{"kW", 1e-6, 1e4};

template <class T>
void describeArc(Describe<T>& d)
{
    const Text help = Text::tr("True azimuths, clockwise from the first to the second.");
    d.number(&T::fromDeg, "from_deg", Text::tr("From"), bearingRange, help).required();
    d.number(&T::toDeg, "to_deg", Text::tr("To"), bearingRange, help).required();
}

void describeRadiation(Describe<BroadcastStation>& d)
{
    using S = BroadcastStation;
    const auto built = [](const S& s) { return s.erpFrom == ErpSource::Transmitter; };
    const auto shaped = [](const S& s) { return s.erpFrom != ErpSource::Class; };
    Describe<Cut::Point> point;
    point
        .number(&Cut::Point::angleDeg, "azimuth_deg", Text::tr("Azimuth (true)"), bearingRange,
                Text::tr("Clockwise from true north."))
        .required();
    point
        .number(&Cut::Point::lossDb, "loss_db", Text::tr("Attenuation"), {"dB", 0, 150},
                Text::tr("Below the peak, as a positive number."))
        .required();
    Describe<S::Limit> limit;
    describeArc(limit);
    limit
        .number(&S::Limit::erpKw, "erp_kw", Text::tr("Greatest ERP"), {"kW", 1e-12, 1e4},
                Text::tr("Between those azimuths."))
        .required();

    d.group(Text::tr("Radiation"));
    d.number(&S::heightM, "height_m", Text::tr("Antenna height"), {"m", 0.5, 3000}, Text::tr("Above ground."));
    d.choice(&S::erpFrom, "erp_from", Text::tr("ERP from"),
             {{"class", Text::tr("The most of its class")},
              {"typed", Text::tr("A typed value")},
              {"transmitter", Text::tr("Transmitter, line and antenna")}},
             Text::tr("A station known only by its class reaches that class's distance on every radial."));
    d.number(&S::erpKw, "erp_kw", Text::tr("ERP"), kilowattRange,
             Text::tr("Over a half-wave dipole, at the pattern's peak. EIRP is 2.15 dB more."))
        .onlyIf([](const S& s) { return s.erpFrom == ErpSource::Typed; });
    d.number(&S::transmitterKw, "transmitter_kw", Text::tr("Transmitter power"), kilowattRange,
             Text::tr("At its output."))
        .onlyIf(built);
    d.reference(&S::feeder, "feeder", Text::tr("Feeder"), Kind::Feeder, Text::tr("The transmission line."))
        .onlyIf(built);
    d.number(&S::feederLengthM, "feeder_length_m", Text::tr("Feeder length"), {"m", 0, 5000},
             Text::tr("When empty, the antenna's height and 10 m."))
        .whenEmpty(Text::tr("estimated"))
        .onlyIf([](const S& s) { return s.erpFrom == ErpSource::Transmitter && !s.feeder.empty(); });
    d.number(&S::otherLossDb, "other_loss_db", Text::tr("Other losses"), lossRange,
             Text::tr("Connectors, filters and combiners."))
        .onlyIf(built);
    d.reference(&S::antenna, "antenna", Text::tr("Antenna"), Kind::Antenna,
                Text::tr("Its horizontal pattern shapes the ERP. With none, a transmitter feeds a dipole."))
        .onlyIf(shaped);
    d.number(&S::azimuthDeg, "azimuth_deg", Text::tr("Azimuth (true)"), bearingRange,
             Text::tr("Where the pattern's 0° points."))
        .onlyIf([](const S& s) { return s.erpFrom != ErpSource::Class && !s.antenna.empty(); });
    d.table(&S::pattern, "pattern", Text::tr("Pattern in the plan"), point,
            Text::tr("By true azimuth, for a station whose antenna is not known."))
        .onlyIf([](const S& s) { return s.erpFrom == ErpSource::Typed && s.antenna.empty(); });
    d.choice(&S::polarization, "polarization", Text::tr("Polarisation"),
             {{"H", Text::tr("Horizontal")}, {"V", Text::tr("Vertical")}}, Text::tr("Receivers have the same."));
    d.table(
        &S::limits, "erp_limits", Text::tr("ERP limits"), limit,
        Text::tr("A station with no antenna or transmitter is taken to keep them; any other is checked against them."));
}

void describePlanEntry(Describe<BroadcastStation>& d)
{
    using S = BroadcastStation;
    Describe<Place> place;
    place.coordinates(&Place::lat, &Place::lon);
    Describe<Arc> arc;
    describeArc(arc);
    d.group(Text::tr("In the basic plan"));
    d.text(&S::licensee, "licensee", Text::tr("Broadcaster"), Text::tr("Regrouping joins the stations of one name."));
    d.text(&S::municipality, "municipality", Text::tr("Municipality"),
           Text::tr("The one that it is licensed to serve."));
    d.text(&S::municipalityCode, "municipality_code", Text::tr("IBGE code"),
           Text::tr("The one that it is licensed to serve."));
    d.text(&S::state, "state", Text::tr("State"), Text::tr("For the forms."));
    d.text(&S::country, "country", Text::tr("Country"), Text::tr("For your own use."));
    d.text(&S::microregion, "microregion", Text::tr("Microregion"),
           Text::tr("When empty, it is looked up by the IBGE code in the table of populations."));
    d.text(&S::status, "status", Text::tr("Status"), Text::tr("For your own use."));
    d.text(&S::remarks, "remarks", Text::tr("Remarks"), Text::tr("Limits written in words are not applied."));
    d.table(&S::townPoints, "town_points", Text::tr("Test points in town"), place,
            Text::tr("With no rows, three places 2 km from the station stand for its town."));
    d.table(&S::abroad, "abroad", Text::tr("Radials that end abroad"), arc,
            Text::tr("They do not count for the class, nor do those that end over the sea."));
}

void describeReception(Describe<Broadcasting>& d)
{
    using B = Broadcasting;
    const Range percent{"%", 1, 99};
    d.group(Text::tr("Maps"));
    d.choice(&B::mapModel, "map_model", Text::tr("Model for maps"), modelChoices(),
             Text::tr("For the maps of stations and networks, and for the designs that count people."));
    d.number(&B::wantedTimePercent, "time_percent", Text::tr("Time"), percent,
             Text::tr("The share of the time for which the field is exceeded."))
        .onlyIf([](const B& b) { return variesWithTime(b.mapModel); });
    d.number(&B::interfererTimePercent, "interferer_time_percent", Text::tr("Time, for interferers"), percent,
             Text::tr("The share of the time for which the field is exceeded."))
        .onlyIf([](const B& b) { return variesWithTime(b.mapModel); });
    d.number(&B::mapRadiusKm, "map_radius_km", Text::tr("Radius"), {"km", 1, 300},
             Text::tr("When empty, a station's map reaches half as far again as its protected contour."))
        .whenEmpty(Text::tr("estimated"));
    d.choice(
        &B::threshold, "threshold", Text::tr("Covered from"),
        {{"protected-level", Text::tr("The protected level")}, {"receiver", Text::tr("The receiver's least field")}},
        Text::tr("The receiver's least field serves for digital TV only."));
    d.number(&B::requiredCnDb, "required_cn_db", Text::tr("Required C/N"), {"dB", -10, 50},
             Text::tr("64-QAM 3/4 needs 20.7 dB in a Rice channel and 22.9 dB in a Rayleigh one."))
        .onlyIf([](const B& b) { return b.threshold == Threshold::Receiver; });
    d.number(&B::locationPercent, "location_percent", Text::tr("Locations"), percent,
             Text::tr("The share of the places in a cell that a station must serve. A network has its own."));
    d.number(&B::locationDeviationDb, "location_deviation_db", Text::tr("Location deviation"), {"dB", 0.1, 15},
             Text::tr("Of each signal, from place to place within a cell."));

    d.group(Text::tr("Fixed receiver"));
    d.number(&B::rxHeightM, "rx_height_m", Text::tr("Receiver height"), {"m", 1, 200},
             Text::tr("For maps. The rules' contours and test points are always at 10 m."));
    d.number(&B::noiseFigureDb, "noise_figure_db", Text::tr("Noise figure"), {"dB", 0, 30},
             Text::tr("At the receiver's input."));
    d.number(&B::rxGainDbi, "rx_gain_dbi", Text::tr("Receiver gain"), {"dBi", -30, 30},
             Text::tr("On the boresight, over an isotropic antenna."));
    d.number(&B::rxLossDb, "rx_loss_db", Text::tr("Cable loss"), lossRange,
             Text::tr("From the antenna to the receiver."));
    d.choice(&B::aim, "aim", Text::tr("Antenna aimed at"),
             {{"strongest", Text::tr("The strongest transmitter")}, {"wanted", Text::tr("The wanted station")}},
             Text::tr("Among those on the channel. In a network it is the network's strongest."));
    const Text slope =
        Text::tr("The discrimination grows evenly between two angles off the antenna's axis. ITU-R BT.419 gives 16 dB "
                 "from 20° to 60° at UHF.");
    d.number(&B::discriminationDb, "discrimination_db", Text::tr("Discrimination"), {"dB", 0, 40}, slope);
    d.number(&B::discriminationFromDeg, "discrimination_from_deg", Text::tr("Discrimination from"), {"°", 0, 180},
             slope);
    d.number(&B::discriminationToDeg, "discrimination_to_deg", Text::tr("Full discrimination at"), {"°", 0, 180},
             slope);
}

} // namespace

Frequency channelFrequency(BroadcastService service, int channel)
{
    if (service == BroadcastService::Fm) {
        if (channel < 141 || channel > 300) {
            throw Error(Text::tr("%1 is not an FM channel: they run from 141 to 300.", channel));
        }
        return Frequency::fromMHz((879 + 2 * (channel - 200)) / 10.0);
    }
    if (channel >= 2 && channel <= 69) {
        for (const auto& [first, fromMHz] : {std::pair{14, 470}, {7, 174}, {5, 76}, {2, 54}}) {
            if (channel >= first) {
                return Frequency::fromMHz(fromMHz + 6 * (channel - first) + 3);
            }
        }
    }
    throw Error(Text::tr("%1 is not a TV channel: they run from 2 to 69.", channel));
}

std::vector<Choice> serviceChoices()
{
    return {{"dtv", Text::tr("Digital TV")}, {"tv", Text::tr("Analogue TV")}, {"fm", Text("FM")}};
}

Schema describeBroadcastStation()
{
    using S = BroadcastStation;
    Describe<S> d;
    d.name();
    d.choice(&S::service, "service", Text::tr("Service"), serviceChoices(),
             Text::tr("It chooses the rules' levels and ratios."));
    d.number(&S::channel, "channel", Text::tr("Channel"), {"", 2, 300},
             Text::tr("2 to 69 for TV, and 141 to 300 for FM."));
    d.choice(&S::offset, "offset", Text::tr("Carrier offset"),
             {{"none", Text::tr("none")}, {"+", Text("+")}, {"-", Text("−")}},
             Text::tr("Two analogue stations with different offsets need less protection."))
        .onlyIf([](const S& s) { return s.service == BroadcastService::Tv; });
    d.text(&S::stationClass, "class", Text::tr("Class"), Text::tr("Especial, A, B or C for TV; E1 to C for FM."))
        .whenEmpty(Text::tr("from its contour"));
    d.flag(&S::secondary, "secondary", Text::tr("Secondary"),
           Text::tr("It must accept interference from primary stations."));
    d.flag(&S::proposed, "proposed", Text::tr("Proposed"), Text::tr("The report and the forms hold its study."));
    d.reference(&S::replaces, "replaces", Text::tr("Replaces"), Kind::BroadcastStation,
                Text::tr("The station as it is today. Interference that exists already may stay, but not grow."))
        .weak()
        .onlyIf([](const S& s) { return s.proposed; });
    d.group(Text::tr("Site"));
    d.coordinates(&S::lat, &S::lon);
    d.number(&S::groundM, "ground_m", Text::tr("Ground altitude"), altitudeRange,
             Text::tr("Of the tower's base, above sea level."))
        .whenEmpty(Text::tr("from the terrain"));
    describeRadiation(d);
    describePlanEntry(d);
    return d.schema("broadcast_stations", Text::tr("TV or FM station"), Text::tr("TV and FM stations"));
}

Schema describeBroadcasting()
{
    using B = Broadcasting;
    Describe<B> d;
    d.group(Text::tr("Viability"));
    d.reference(&B::rules, "rules", Text::tr("Rules"), Kind::BroadcastRules,
                Text::tr("Levels, classes and protection ratios."))
        .whenEmpty(Text::tr("the catalogue's latest"));
    d.choice(&B::pathModel, "path_model", Text::tr("Point to point"),
             {{"rules", Text::tr("As the rules say")},
              {"n002", Text("N002/91")},
              {"assis", Text("ITU-R P.526, Assis")},
              {"physical-optics", Text::tr("Physical optics")}},
             Text::tr("The model at the test points."));
    d.number(
        &B::searchKm, "search_km", Text::tr("Search distance"), {"km", 10, 1000},
        Text::tr("Where the rules test the whole protected contour, every station this near to it is tested, and so "
                 "is any whose interfering contour reaches it."));
    d.flag(&B::clearanceAngle, "clearance_angle", Text::tr("Clearance-angle correction"),
           Text::tr("Corrects the contours for the terrain in front of the receiver."));
    d.flag(&B::shortPathHeights, "short_path_heights", Text::tr("P.1546's heights below 15 km"),
           Text::tr("Within 15 km, takes the height over the ground from 0.2·d to d in place of the HNMT."));
    d.path(&B::p1546Table, "p1546_table", Text::tr("Table of curves"),
           Text::tr("The ITU's tabulated curves, in place of the equations."))
        .file();
    d.path(&B::tractsFile, "tracts_file", Text::tr("Census tracts"),
           Text::tr("IBGE's polygons, with the column SITUACAO, for the coverage duty."))
        .file()
        .whenEmpty(Text::tr("among the population files"));
    describeReception(d);
    return d.schema("broadcasting", Text::tr("Broadcast criteria"), Text::tr("Broadcast criteria"));
}

} // namespace visada
