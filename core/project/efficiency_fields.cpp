#include "core/project/describe.h"
#include "core/project/efficiency.h"

namespace visada {
namespace {

using Use = SpectrumUse;
constexpr Range levelRange{"dBm", -200, 110};
constexpr Range gainRange{"dBi", -30, 70};
constexpr Range mastRange{"m", 1, 3000};
constexpr Range fieldRange{"dBµV/m", -20, 140};

template <UseClass... Classes>
bool isOf(const Use& use)
{
    return ((use.useClass == Classes) || ...);
}

bool hasHops(const Use& use)
{
    return isOf<UseClass::PointToPoint, UseClass::Multipoint>(use);
}

bool hasTypedHops(const Use& use)
{
    return hasHops(use) && !use.fromProject;
}

bool hasCells(const Use& use)
{
    return use.useClass == UseClass::Cellular && use.cellular.from != Cellular::From::Operator;
}

template <UseClass Class>
bool isOwn(const Use& use)
{
    return use.useClass == Class && use.fromProject;
}

Describe<TypedHop> describeTypedHop()
{
    const Text both = Text::tr("The same at both ends of a link. In a multipoint system, of each terminal.");
    Describe<TypedHop> d;
    d.number(&TypedHop::lengthKm, "length_km", Text::tr("Path length"), {"km", 0.01, 500},
             Text::tr("It counts for a link only."));
    d.number(&TypedHop::powerDbm, "power_dbm", Text::tr("Power"), powerRange, both);
    d.number(&TypedHop::gainDbi, "gain_dbi", Text::tr("Gain"), {"dBi", 0, 70}, both);
    d.number(&TypedHop::idealBeamDeg, "ideal_beam_deg", Text::tr("Ideal beam"), {"°", 0.1, 360},
             Text::tr("An antenna that has its whole gain across this angle, and none outside it."))
        .whenEmpty(Text("ITU-R F.699"));
    d.number(&TypedHop::lossDb, "loss_db", Text::tr("Circuit loss"), lossRange, both);
    d.number(&TypedHop::heightM, "height_m", Text::tr("Antenna height"), mastRange, both);
    d.number(&TypedHop::sensitivityDbm, "sensitivity_dbm", Text::tr("Sensitivity"), levelRange, both);
    d.number(&TypedHop::marginDb, "margin_db", Text::tr("Fade margin"), lossRange,
             Text::tr("Mc: the margin that the system is designed to."));
    d.number(&TypedHop::bitsPerSymbol, "bits_per_symbol", Text::tr("Bits per symbol"), {"", 1, 14},
             Text::tr("The chart of modulations starts from it."));
    return d;
}

Describe<Denial> describeDenial()
{
    const auto byMargins = [](const Denial& d) { return d.limit == Denial::Limit::Margins; };
    const Text margins = Text::tr("The degradation allowed is the fade margin less these two.");
    Describe<Denial> d;
    d.choice(&Denial::limit, "limit", Text::tr("Interference limit from"),
             {{"c/i", Text::tr("The critical C/I")}, {"margins", Text::tr("The margins")}},
             Text::tr("From the margins, a receiver shares its allowed degradation evenly among the sectors."));
    d.number(&Denial::criticalDb, "critical_db", Text::tr("Critical C/I"), lossRange,
             Text::tr("A link of the project uses its modulation's own, where that has one."));
    d.number(&Denial::leastMarginDb, "least_margin_db", Text::tr("Least margin"), lossRange, margins).onlyIf(byMargins);
    d.number(&Denial::existingDb, "existing_db", Text::tr("Existing degradation"), lossRange, margins)
        .onlyIf(byMargins);
    d.choice(&Denial::over, "over", Text::tr("Propagation"),
             {{"smooth-earth", Text::tr("Free space and the earth's bulge")},
              {"plane-earth", Text::tr("Plane earth")},
              {"terrain", Text::tr("Terrain")}},
             Text::tr("The terrain needs a link or a sector of the project."));
    const Text split = Text::tr("Equal sectors, each with the gain at its centre.");
    d.flag(&Denial::mainBeamOnly, "main_beam_only", Text::tr("Half-power beam only"), split);
    d.number(&Denial::sectors, "denial_sectors", Text::tr("Sectors of the pattern"), {"", 1, 3600}, split);
    return d;
}

Describe<CellBudget> describeCellBudget()
{
    const Text help =
        Text::tr("The smaller of the losses that the uplink and the downlink allow gives the cell's radius.");
    Describe<CellBudget> d;
    d.number(&CellBudget::baseHeightM, "base_height_m", Text::tr("Base's height"), mastRange, help);
    d.number(&CellBudget::baseEirpDbm, "base_eirp_dbm", Text::tr("Base's EIRP"), levelRange, help);
    d.number(&CellBudget::baseSensitivityDbm, "base_sensitivity_dbm", Text::tr("Base's sensitivity"), levelRange, help);
    d.number(&CellBudget::baseGainDbi, "base_gain_dbi", Text::tr("Base's gain"), gainRange, help);
    d.number(&CellBudget::baseLossDb, "base_loss_db", Text::tr("Base's cable loss"), lossRange, help);
    return d;
}

Describe<CellBudget> describeMobileBudget()
{
    const Text help =
        Text::tr("The smaller of the losses that the uplink and the downlink allow gives the cell's radius.");
    Describe<CellBudget> d;
    d.number(&CellBudget::mobileHeightM, "mobile_height_m", Text::tr("Mobile's height"), mastRange, help);
    d.number(&CellBudget::mobileEirpDbm, "mobile_eirp_dbm", Text::tr("Mobile's EIRP"), levelRange, help);
    d.number(&CellBudget::mobileSensitivityDbm, "mobile_sensitivity_dbm", Text::tr("Mobile's sensitivity"), levelRange,
             help);
    d.number(&CellBudget::mobileGainDbi, "mobile_gain_dbi", Text::tr("Mobile's gain"), gainRange, help);
    return d;
}

Describe<Cellular> describeCellular()
{
    using From = Cellular::From;
    const auto measured = [](const Cellular& c) { return c.from == From::Operator; };
    const auto theory = [](const Cellular& c) { return c.from != From::Operator; };
    const auto channels = [](const Cellular& c) { return c.from == From::Channels; };
    const auto cdma = [](const Cellular& c) { return c.from == From::Cdma; };
    const Text busy = Text::tr("In the busy hour.");
    Describe<Cellular::Area> area;
    area.text(&Cellular::Area::name, "name", Text::tr("Name"), busy);
    area.number(&Cellular::Area::users, "users", Text::tr("Users"), {"", 0, 1e10}, busy).required();
    area.number(&Cellular::Area::milliErlangs, "milli_erlangs", Text::tr("Voice for each"), {"mErl", 0, 1000}, busy);
    area.number(&Cellular::Area::megabytes, "megabytes", Text::tr("Data for each"), {"MB", 0, 1e6}, busy);

    Describe<Cellular> d;
    d.choice(&Cellular::from, "cellular_from", Text::tr("Traffic from"),
             {{"operator", Text::tr("The operator's data")},
              {"channels", Text::tr("FDMA or TDMA theory")},
              {"cdma", Text::tr("CDMA theory")}},
             Text::tr("Theory gives the traffic that the system can be offered."));
    d.table(&Cellular::areas, "areas", Text::tr("Users by area"), area, busy).onlyIf(measured);
    d.flag(&Cellular::byData, "by_data", Text::tr("Count data, not voice"), busy).onlyIf(measured);
    const Text covered = Text::tr("A coverage layer's covered area, or else a typed one.");
    d.reference(&Cellular::layer, "layer", Text::tr("Coverage layer"), Kind::Coverage, covered).weak().onlyIf(measured);
    d.number(&Cellular::coveredKm2, "covered_km2", Text::tr("Area covered"), {"km²", 0.001, 1e8}, covered)
        .onlyIf([](const Cellular& c) { return c.from == From::Operator && c.layer.empty(); });
    d.number(&Cellular::carrierKHz, "carrier_khz", Text::tr("Carrier spacing"), {"kHz", 1, 1e5},
             Text::tr("For CDMA, the spread bandwidth."))
        .onlyIf(theory);
    d.number(&Cellular::sectors, "cell_sectors", Text::tr("Sectors of a cell"), {"", 1, 12},
             Text::tr("1 for an antenna that sends all round."))
        .onlyIf(theory);
    d.number(&Cellular::blockingPercent, "blocking_percent", Text::tr("Grade of service"), {"%", 0.001, 90},
             Text::tr("The share of calls that are blocked, by Erlang B."))
        .onlyIf(theory);
    d.number(&Cellular::channelsPerCarrier, "channels_per_carrier", Text::tr("Channels per carrier"), {"", 1, 1000},
             Text::tr("1 for FDMA."))
        .onlyIf(channels);
    d.number(&Cellular::leastSirDb, "least_sir_db", Text::tr("Least S/I"), {"dB", -10, 50},
             Text::tr("It sets the reuse factor."))
        .onlyIf(channels);
    const Text pole = Text::tr("It enters the pole capacity of a CDMA sector.");
    d.number(&Cellular::ebN0Db, "eb_n0_db", Text("Eb/N0"), {"dB", -5, 30}, pole).onlyIf(cdma);
    d.number(&Cellular::voiceActivity, "voice_activity", Text::tr("Voice activity"), {"", 0.05, 1}, pole).onlyIf(cdma);
    d.number(&Cellular::otherCells, "other_cells", Text::tr("Other cells' interference"), {"", 0, 5}, pole)
        .onlyIf(cdma);
    d.number(&Cellular::load, "load", Text::tr("Load"), {"", 0.05, 1},
             Text::tr("The share of the pole capacity: usually 0.6 to 0.8."))
        .onlyIf(cdma);
    const Text served = Text::tr("With no area, each base station has a hexagon of the cell's radius.");
    d.number(&Cellular::stations, "base_stations", Text::tr("Base stations"), {"", 1, 1e6}, served).onlyIf(cdma);
    d.number(&Cellular::servedKm2, "served_km2", Text::tr("Area served"), {"km²", 0.001, 1e8}, served)
        .whenEmpty(Text::tr("computed"))
        .onlyIf(cdma);
    d.number(&Cellular::userKbps, "user_kbps", Text::tr("Rate of a call"), {"kbit/s", 0.1, 1e5},
             Text::tr("Empty for an analogue system. CDMA needs it."))
        .whenEmpty(Text::tr("analogue"));
    return d;
}

Describe<Trunked> describeTrunked()
{
    const Text help = Text::tr("A transmitter of the project, or else a typed place, ERP and effective height.");
    Describe<Trunked::Site> site;
    site.reference(&Trunked::Site::transmitter, "transmitter", Text::tr("Transmitter"), Kind::Transmitter, help).weak();
    site.number(&Trunked::Site::lat, "lat_deg", Text::tr("Latitude"), {"°", -84, 84}, help);
    site.number(&Trunked::Site::lon, "lon_deg", Text::tr("Longitude"), {"°", -180, 180}, help);
    site.number(&Trunked::Site::erpKw, "erp_kw", Text::tr("ERP"), {"kW", 1e-6, 100}, help);
    site.number(&Trunked::Site::heightM, "height_m", Text("HNMT"), mastRange, help);
    site.number(&Trunked::Site::busyPercent, "busy_percent", Text::tr("Busy"), {"%", 0, 100},
                Text::tr("In the busy hour."));
    site.number(&Trunked::Site::channels, "channels", Text::tr("Channels"), {"", 1, 10'000},
                Text::tr("For the common measure."));

    const Text grid = Text::tr("The service area is a disc around the middle of the stations, cut into square cells.");
    const Text levels = Text::tr("A station covers as far as E(50,50) reaches the level, and denies as far as E(50,10) "
                                 "reaches that less the ratio.");
    Describe<Trunked> d;
    d.table(&Trunked::sites, "sites", Text::tr("Stations"), site, help);
    d.number(&Trunked::radiusKm, "service_radius_km", Text::tr("Service radius"), {"km", 1, 500}, grid);
    d.number(&Trunked::cellKm, "cell_km", Text::tr("Cell's side"), {"km", 0.05, 100}, grid);
    d.number(&Trunked::serviceDbuVm, "service_dbuvm", Text::tr("Service level"), fieldRange, levels);
    d.number(&Trunked::protectionDb, "trunked_protection_db", Text::tr("Protection ratio"), lossRange, levels);
    d.number(&Trunked::mobileHeightM, "rx_height_m", Text::tr("Receiver height"), {"m", 1, 100},
             Text::tr("Above ground."));
    return d;
}

Describe<Period> describePeriod(const Text& when)
{
    const auto label = [&](const Text& words) { return Text::join({words, when}, ", "); };
    const Text typed =
        Text::tr("Type it for the sky wave and for short waves. When empty, it is the ground wave's, by ITU-R P.368.");
    const Text wave = Text::tr("For the ground wave of a short vertical antenna: 1 kW gives 300 mV/m at 1 km.");
    Describe<Period> d;
    d.number(&Period::powerKw, "power_kw", label(Text::tr("Power")), {"kW", 0.001, 5000}, wave);
    d.number(&Period::protectedDbuVm, "protected_dbuvm", label(Text::tr("Protected level")), fieldRange, wave);
    d.number(&Period::protectedKm, "protected_km", label(Text::tr("Protected radius")), {"km", 0.1, 20'000}, typed)
        .whenEmpty(Text::tr("ground wave"));
    d.number(&Period::interferingKm, "interfering_km", label(Text::tr("Interfering radius")), {"km", 0.1, 20'000},
             typed)
        .whenEmpty(Text::tr("ground wave"));
    return d;
}

Describe<Audience> describeAudience()
{
    const Range share{"%", 0, 100};
    const Text hours = Text::tr("The time factor is the licensed hours over those on the air.");
    Describe<Audience> d;
    d.number(&Audience::programmes, "programmes", Text::tr("Programmes"), {"", 1, 100},
             Text::tr("In the one channel."));
    d.number(&Audience::programmeMbps, "programme_mbps", Text::tr("Rate of a programme"), {"Mbit/s", 0.001, 100},
             Text::tr("For the common measure of a digital system."))
        .whenEmpty(Text::tr("analogue"));
    d.number(&Audience::penetrationPercent, "penetration_percent", Text::tr("Homes with a receiver"), share,
             Text::tr("The penetration, p."));
    d.number(&Audience::sharePercent, "audience_percent", Text::tr("Audience"), share,
             Text::tr("Of each programme, among those homes."));
    d.number(&Audience::qualityPercent, "quality_percent", Text::tr("Programme quality"), share,
             Text::tr("100 % leaves it out."));
    d.number(&Audience::peoplePerKm2, "people_per_km2", Text::tr("Population density"), {"/km²", 0, 1e6},
             Text::tr(
                 "When empty, a station of the project takes the people inside its contour from the population files."))
        .whenEmpty(Text::tr("from the population"));
    d.number(&Audience::peoplePerHome, "people_per_home", Text::tr("People per home"), {"", 1, 20},
             Text::tr("It turns people into homes."));
    d.number(&Audience::licensedHours, "licensed_hours", Text::tr("Licensed hours a day"), {"h", 0.1, 24}, hours);
    d.number(&Audience::hoursOnAir, "hours_on_air", Text::tr("Hours on the air"), {"h", 0.1, 24}, hours);
    return d;
}

void describeSubject(Describe<Use>& d)
{
    using enum UseClass;
    d.choice(&Use::useClass, "class", Text::tr("Class"),
             {{"point-to-point", Text::tr("Point to point")},
              {"cellular", Text::tr("Cellular")},
              {"trunked", Text::tr("Trunked radio")},
              {"multipoint", Text::tr("Point to multipoint")},
              {"broadcast", Text::tr("TV or FM")},
              {"medium-wave", Text::tr("Medium or short wave")}},
             Text::tr("Each has its own measure of efficiency."));
    const Text own = Text::tr("Takes its figures from an item of the project, in place of typed ones.");
    d.flag(&Use::fromProject, "from_project", Text::tr("From the project"), own)
        .onlyIf(isOf<PointToPoint, Multipoint, Broadcast>);
    d.reference(&Use::link, "link", Text::tr("Link"), Kind::Link, own).weak().onlyIf(isOwn<PointToPoint>);
    d.reference(&Use::sector, "sector", Text::tr("Sector"), Kind::Sector, own).weak().onlyIf(isOwn<Multipoint>);
    d.reference(&Use::network, "network", Text::tr("Single-frequency network"), Kind::Sfn, own)
        .weak()
        .onlyIf(isOwn<Broadcast>);
    d.reference(&Use::station, "station", Text::tr("Station"), Kind::BroadcastStation, own)
        .weak()
        .onlyIf([](const Use& u) { return isOwn<Broadcast>(u) && u.network.empty(); });
    const auto typedBand = [](const Use& u) { return hasTypedHops(u) || isOf<Cellular, Trunked>(u); };
    d.number(&Use::frequencyMHz, "frequency_mhz", Text::tr("Frequency"), frequencyRange,
             Text::tr("The channel's centre."))
        .onlyIf(typedBand);
    d.number(&Use::bandwidthMHz, "bandwidth_mhz", Text::tr("Bandwidth"), bandwidthRange,
             Text::tr("The channel's width, or all that is licensed for one direction."))
        .onlyIf(typedBand);
    d.reference(&Use::mask, "mask", Text::tr("Emission mask"), Kind::Mask,
                Text::tr("The width that holds 99.5 % of its power stands for the bandwidth."))
        .onlyIf(hasHops);
    d.number(&Use::activity, "activity", Text::tr("Activity"), {"", 0.001, 1}, Text::tr("The share of the time, T."))
        .onlyIf(hasHops);
}

void describeCarried(Describe<Use>& d)
{
    using Carried = Use::Carried;
    const Text help = Text::tr("What one direction carries. A multipoint system's terminals share it.");
    d.choice(&Use::carried, "carried", Text::tr("Information"),
             {{"net-rate", Text::tr("Net bit rate")},
              {"gross-rate", Text::tr("Gross bit rate")},
              {"voice", Text::tr("Voice channels")}},
             help)
        .onlyIf(hasHops);
    d.number(&Use::rateMbps, "rate_mbps", Text::tr("Rate"), {"Mbit/s", 0.001, 1e6}, help).onlyIf([](const Use& u) {
        return hasTypedHops(u) && u.carried != Carried::VoiceChannels;
    });
    d.number(&Use::overheadFactor, "overhead_factor", Text::tr("Overhead factor"), {"", 0.01, 1},
             Text::tr("The net rate over the gross one."))
        .onlyIf([](const Use& u) { return hasHops(u) && u.carried == Carried::GrossRate; });
    d.number(&Use::voiceChannels, "voice_channels", Text::tr("Voice channels"), {"", 1, 1e6}, help)
        .onlyIf([](const Use& u) { return hasHops(u) && u.carried == Carried::VoiceChannels; });
    const auto typedStar = [](const Use& u) { return u.useClass == UseClass::Multipoint && !u.fromProject; };
    d.number(&Use::terminals, "terminals", Text::tr("Terminals"), {"", 0, 1e5}, Text::tr("Of the one sector."))
        .onlyIf(typedStar);
    d.number(&Use::baseBeamDeg, "base_beam_deg", Text::tr("Base's beam"), {"°", 1, 360}, Text::tr("Of the one sector."))
        .onlyIf(typedStar);
}

void describeOnAir(Describe<Use>& d)
{
    using enum UseClass;
    const auto typed = [](const Use& u) { return u.useClass == Broadcast && !u.fromProject; };
    const Text circle = Text::tr("Its contours are circles, under the project's broadcast rules.");
    d.group(Text::tr("Station"));
    d.choice(&Use::service, "service", Text::tr("Service"), serviceChoices(), circle).onlyIf(typed);
    d.number(&Use::channel, "channel", Text::tr("Channel"), {"", 2, 300}, circle).onlyIf(typed);
    d.number(&Use::erpKw, "erp_kw", Text::tr("ERP"), {"kW", 1e-6, 5000}, circle).onlyIf(typed);
    d.number(&Use::hnmtM, "hnmt_m", Text("HNMT"), {"m", 10, 3000}, circle).onlyIf(typed);
    d.number(&Use::frequencyKHz, "frequency_khz", Text::tr("Carrier"), {"kHz", 10, 30'000},
             Text::tr("Its channel is 10 kHz wide."))
        .onlyIf(isOf<MediumWave>);
    const Text ground = Text::tr("Of the ground, taken as the same all round.");
    d.number(&Use::permittivity, "permittivity", Text::tr("Relative permittivity"), {"", 1, 100}, ground)
        .onlyIf(isOf<MediumWave>);
    d.number(&Use::conductivityMsm, "conductivity_msm", Text::tr("Conductivity"), {"mS/m", 0.01, 10'000}, ground)
        .onlyIf(isOf<MediumWave>);
    d.number(&Use::protectionDb, "protection_db", Text::tr("Co-channel protection"), lossRange,
             Text::tr("The interfering contour lies so far below the protected level."))
        .onlyIf(isOf<MediumWave>);
    d.number(&Use::dayHours, "day_hours", Text::tr("Hours of day"), {"h", 0, 24}, Text::tr("The rest is night."))
        .onlyIf(isOf<MediumWave>);
    d.include(&Use::day, describePeriod(Text::tr("day")), "day_", {}, isOf<MediumWave>);
    d.include(&Use::night, describePeriod(Text::tr("night")), "night_", {}, isOf<MediumWave>);
    d.group(Text::tr("Audience"));
    d.include(&Use::audience, describeAudience(), "", {}, isOf<Broadcast, MediumWave>);
}

} // namespace

Schema describeSpectrumUse()
{
    Describe<Use> d;
    d.name();
    describeSubject(d);
    describeCarried(d);
    d.group(Text::tr("Radio"));
    d.include(&Use::hop, describeTypedHop(), "", {}, hasTypedHops);
    d.group(Text::tr("Denied areas"));
    d.include(&Use::denial, describeDenial(), "", {}, hasHops);
    d.group(Text::tr("Traffic"));
    d.include(&Use::cellular, describeCellular(), "", {}, isOf<UseClass::Cellular>);
    d.group(Text::tr("Cell radius"));
    Describe<CellBudget> around;
    around.choice(&CellBudget::environment, "environment", Text::tr("Surroundings"), environmentChoices(),
                  Text::tr("Around the lower antenna."));
    around.number(&CellBudget::marginDb, "cell_margin_db", Text::tr("Cell margin"), lossRange,
                  Text::tr("For fading, the body and buildings."));
    d.include(
        &Use::budget, around, "", {}, +[](const Use& u) { return hasCells(u) || u.useClass == UseClass::Multipoint; });
    d.include(
        &Use::budget, describeCellBudget(), "", {},
        +[](const Use& u) { return hasCells(u) || (u.useClass == UseClass::Multipoint && !u.fromProject); });
    d.include(&Use::budget, describeMobileBudget(), "", {}, hasCells);
    d.group(Text::tr("Trunked radio"));
    d.include(&Use::trunked, describeTrunked(), "", {}, isOf<UseClass::Trunked>);
    describeOnAir(d);
    return d.schema("spectrum_uses", Text::tr("Efficiency study"), Text::tr("Efficiency studies"));
}

Schema describeUseComparison()
{
    const Text help =
        Text::tr("With no rows, all are compared. Where none of a class is marked, its first is the reference.");
    Describe<UseComparison::Member> member;
    member.reference(&UseComparison::Member::system, "system", Text::tr("System"), Kind::SpectrumUse, help)
        .required()
        .weak();
    member.flag(&UseComparison::Member::isReference, "is_reference", Text::tr("Reference system"), help);

    Describe<UseComparison> d;
    d.name();
    d.table(&UseComparison::members, "systems", Text::tr("Systems"), member, help).whenEmpty(Text::tr("all"));
    return d.schema("use_comparisons", Text::tr("Efficiency comparison"), Text::tr("Efficiency comparisons"));
}

} // namespace visada
