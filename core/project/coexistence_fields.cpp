#include "core/project/coexistence.h"
#include "core/project/describe.h"
#include "core/project/project.h"

namespace visada {
namespace {

constexpr Range chanceRange{"%", 0, 100};

/// Several paths and placements stand in one item, so each label says which it belongs to.
Text labelIn(const Text& label, const Text& part)
{
    return Text::join({label, part}, ", ");
}

Describe<RandomPath> describeRandomPath(const Text& part)
{
    Describe<RandomPath> d;
    d.choice(&RandomPath::model, "model", labelIn(Text::tr("Model"), part),
             {{"free-space", Text::tr("Free space")},
              {"extended-hata", Text("Extended Hata")},
              {"hata-srd", Text("Hata-SRD")},
              {"p1546", Text("ITU-R P.1546")}},
             Text::tr("Over level ground. Hata-SRD is for two low antennas at short range."));
    d.choice(&RandomPath::environment, "environment", labelIn(Text::tr("Surroundings"), part), environmentChoices(),
             Text::tr("Around the lower antenna."))
        .onlyIf([](const RandomPath& p) { return p.model != PathModel::FreeSpace; });
    d.flag(&RandomPath::belowRoofs, "below_roofs", labelIn(Text::tr("Below the roofs"), part),
           Text::tr("Between 40 and 600 m the loss then varies more."))
        .onlyIf(
            [](const RandomPath& p) { return p.model == PathModel::ExtendedHata || p.model == PathModel::HataSrd; });
    d.drawn(&RandomPath::timePercent, "time_percent", labelIn(Text::tr("Time"), part), {"%", 1, 50},
            Text::tr("For which the field is exceeded."))
        .onlyIf([](const RandomPath& p) { return p.model == PathModel::P1546; });
    const Text help = Text::tr("Log-normal, drawn anew for each path. The model's own deviation is none in free space, "
                               "3.5 to 17 dB by distance in Hata's, and 5.5 dB in P.1546.");
    d.flag(&RandomPath::varies, "varies", labelIn(Text::tr("Shadowing"), part), help);
    d.drawn(&RandomPath::deviationDb, "deviation_db", labelIn(Text::tr("Deviation"), part), {"dB", 0, 50}, help)
        .whenEmpty(Text::tr("the model's"))
        .onlyIf([](const RandomPath& p) { return p.varies; });
    return d;
}

Describe<Placement> describePlacement(const Text& part)
{
    const Range km{"km", 0, 1000};
    const Text help = Text::tr("A ring is filled evenly by area. By density, the stations are the nearest active ones "
                               "of a random field, beyond the inner radius.");
    Describe<Placement> d;
    d.choice(&Placement::spread, "placement", labelIn(Text::tr("Placed"), part),
             {{"distance", Text::tr("At a distance")},
              {"ring", Text::tr("In a disc or ring")},
              {"density", Text::tr("By density")}},
             help);
    d.drawn(&Placement::distanceKm, "distance_km", labelIn(Text::tr("Distance"), part), km,
            Text::tr("Along the ground."))
        .onlyIf([](const Placement& p) { return p.spread == Spread::AtDistance; });
    d.drawn(&Placement::innerKm, "inner_km", labelIn(Text::tr("Inner radius"), part), km, help)
        .onlyIf([](const Placement& p) { return p.spread != Spread::AtDistance; });
    d.drawn(&Placement::outerKm, "outer_km", labelIn(Text::tr("Outer radius"), part), km, help)
        .onlyIf([](const Placement& p) { return p.spread == Spread::InRing; });
    d.drawn(&Placement::perKm2, "per_km2", labelIn(Text::tr("Density"), part), {"/km²", 1e-4, 1e7}, help)
        .onlyIf([](const Placement& p) { return p.spread == Spread::ByDensity; });
    d.drawn(&Placement::bearingDeg, "bearing_deg", labelIn(Text::tr("Azimuth"), part), {"°", -360, 360},
            Text::tr("Clockwise from true north."));
    return d;
}

void describeSensing(Describe<InterferingLink>& d)
{
    const auto senses = [](const InterferingLink& i) { return i.senses; };
    const Text limited =
        Text::tr("The most EIRP on a channel that lies so many channels from one that is judged taken.");
    Describe<InterferingLink::EirpLimit> limit;
    limit.number(&InterferingLink::EirpLimit::channels, "channels", Text::tr("Channels away"), {"", 1, 1000}, limited)
        .required()
        .orDrawn(&InterferingLink::EirpLimit::drawnChannels);
    limit.number(&InterferingLink::EirpLimit::eirpDbm, "eirp_dbm", Text::tr("EIRP"), {"dBm", -100, 110}, limited)
        .required()
        .orDrawn(&InterferingLink::EirpLimit::drawnEirp);

    d.group(Text::tr("Cognitive radio"));
    d.flag(&InterferingLink::senses, "senses", Text::tr("Senses the spectrum"),
           Text::tr("It listens to the wanted transmitter on each of the victim's channels, and takes a free one or "
                    "stays silent."));
    d.drawn(&InterferingLink::detectionDbm, "detection_dbm", Text::tr("Detection threshold"), {"dBm", -250, 50},
            Text::tr("Above it, in the sensing bandwidth, a channel is taken."))
        .onlyIf(senses);
    d.drawn(&InterferingLink::sensingKHz, "sensing_khz", Text::tr("Sensing bandwidth"), {"kHz", 0.001, 1e6},
            Text::tr("Around the centre of each channel."))
        .onlyIf(senses);
    d.drawn(&InterferingLink::failurePercent, "failure_percent", Text::tr("Probability of failure"), chanceRange,
            Text::tr("That a taken channel is judged free."))
        .onlyIf(senses);
    d.table(&InterferingLink::eirpLimits, "eirp_limits", Text::tr("EIRP limits"), limit, limited).onlyIf(senses);
    d.include(&InterferingLink::sensingPath, describeRandomPath(Text::tr("sensing")), "sensing_", {}, +senses);
}

void describeVictim(Describe<Scenario>& d)
{
    using Wanted = Scenario::Wanted;
    const auto level = [](const Scenario& s) { return s.wanted == Wanted::System; };
    const auto onTerrain = [](const Scenario& s) { return s.wanted != Wanted::System; };
    const Text help = Text::tr("Around a station or a transmitter of the project, victims are placed on the terrain by "
                               "population, inside its protected contour or its radius.");
    d.group(Text::tr("Victim link"));
    d.choice(&Scenario::wanted, "wanted", Text::tr("Wanted signal from"),
             {{"system", Text::tr("Radio system")},
              {"station", Text::tr("TV or FM station")},
              {"transmitter", Text::tr("Transmitter")}},
             help);
    d.reference(&Scenario::station, "station", Text::tr("Station"), Kind::BroadcastStation, help)
        .weak()
        .onlyIf([](const Scenario& s) { return s.wanted == Wanted::Station; });
    d.reference(&Scenario::coverageTransmitter, "coverage_transmitter", Text::tr("Transmitter"), Kind::Transmitter,
                help)
        .weak()
        .onlyIf([](const Scenario& s) { return s.wanted == Wanted::Transmitter; });
    d.reference(&Scenario::transmitter, "transmitter", Text::tr("Transmitting system"), Kind::RadioSystem,
                Text::tr("For a station or a transmitter of the project, it gives only the emission's spectrum."));
    d.reference(&Scenario::receiver, "receiver", Text::tr("Receiving system"), Kind::RadioSystem,
                Text::tr("The victim."));
    d.text(&Scenario::modulation, "modulation", Text::tr("Modulation"), Text::tr("One of the receiving system's."))
        .whenEmpty(Text::tr("the first"))
        .options([](const Project& project, const Scenario& s) {
            std::vector<std::string> names;
            if (const auto* system = project.find<RadioSystem>(s.receiver)) {
                std::ranges::transform(system->modulations, std::back_inserter(names), &RadioSystem::Modulation::name);
            }
            return names;
        });
    d.drawn(&Scenario::frequencyMHz, "frequency_mhz", Text::tr("Frequency"), frequencyRange,
            Text::tr("The channel's centre. A list or a range also gives a cognitive radio its candidates."))
        .onlyIf(level);
    d.drawn(&Scenario::transmitterIndoorPercent, "transmitter_indoor_percent", Text::tr("Transmitter indoors"),
            chanceRange, Text::tr("The share of events."))
        .onlyIf(level);
    d.drawn(&Scenario::indoorPercent, "indoor_percent", Text::tr("Receiver indoors"), chanceRange,
            Text::tr("The share of events."));

    d.group(Text::tr("From the wanted transmitter to the victim"));
    d.include(&Scenario::placement, describePlacement({}), "", {}, +level);
    d.include(&Scenario::path, describeRandomPath({}), "", {}, +level);
    d.choice(&Scenario::terrainModel, "terrain_model", Text::tr("Model on the terrain"), modelChoices(), help)
        .onlyIf(onTerrain);
    d.drawn(&Scenario::terrainDeviationDb, "terrain_deviation_db", Text::tr("Location deviation"), {"dB", 0, 50},
            Text::tr("Of each signal, from place to place within a cell."))
        .onlyIf(onTerrain);
}

void describeBuildings(Describe<Scenario>& d)
{
    const Text outer = Text::tr("For each end of a path that is indoors.");
    const Text inner = Text::tr("For two ends in one building, which they share below 20 m and never beyond 50 m.");
    d.group(Text::tr("Buildings"));
    d.drawn(&Scenario::wallLossDb, "wall_loss_db", Text::tr("Outer wall's loss"), lossRange, outer);
    d.drawn(&Scenario::wallDeviationDb, "wall_deviation_db", Text::tr("Outer wall's deviation"), {"dB", 0, 50}, outer);
    d.drawn(&Scenario::roomM, "room_m", Text::tr("Room size"), {"m", 0.5, 1000}, inner);
    d.drawn(&Scenario::innerWallDb, "inner_wall_db", Text::tr("Inner wall's loss"), lossRange, inner);
    d.drawn(&Scenario::storeyM, "storey_m", Text::tr("Storey height"), {"m", 1, 100}, inner);
    d.drawn(&Scenario::floorLossDb, "floor_loss_db", Text::tr("Floor's loss"), lossRange, inner);
}

void describeJudging(Describe<Scenario>& d)
{
    const Range ratio{"dB", -100, 100};
    const Text help =
        Text::tr("The results give all four criteria. This one decides the verdict, the sweep and the precision.");
    const Text least = Text::tr("An event below it is interfered.");
    const Text most = Text::tr("An event above it is interfered.");
    d.group(Text::tr("Criteria"));
    d.choice(&Scenario::criterion, "criterion", Text::tr("Criterion"),
             {{"c/i", Text("C/I")}, {"c/(n+i)", Text("C/(N+I)")}, {"(n+i)/n", Text("(N+I)/N")}, {"i/n", Text("I/N")}},
             help);
    d.choice(&Scenario::mechanism, "mechanism", Text::tr("Interference counted"),
             {{"both", Text::tr("Unwanted and blocking")},
              {"unwanted", Text::tr("Unwanted emissions")},
              {"blocking", Text::tr("Blocking")}},
             Text::tr("Emissions that fall in the victim's band, and the carrier that passes its filter."));
    d.drawn(&Scenario::cToAllDb, "c_to_n_and_i_db", Text("C/(N+I)"), ratio, least)
        .whenEmpty(Text::tr("the modulation's C/N"));
    d.drawn(&Scenario::cToIDb, "c_to_i_db", Text("C/I"), ratio, least).whenEmpty(Text("C/(N+I) + (N+I)/N − I/N"));
    d.drawn(&Scenario::noiseRiseDb, "noise_rise_db", Text("(N+I)/N"), {"dB", 0, 100}, most);
    d.drawn(&Scenario::iToNDb, "i_to_n_db", Text("I/N"), ratio, most);
    d.number(&Scenario::targetPercent, "target_percent", Text::tr("Target probability"), chanceRange,
             Text::tr("The most that is acceptable. A sweep solves for it."))
        .whenEmpty(Text::tr("none"));
}

void describeRun(Describe<Scenario>& d)
{
    const auto sweeps = [](const Scenario& s) { return s.varied != Varied::Nothing; };
    d.group(Text::tr("Run"));
    d.number(&Scenario::events, "events", Text::tr("Events"), {"", 1, 1e9},
             Text::tr("Also for each point of a sweep."));
    d.number(
         &Scenario::precisionPercent, "precision_percent", Text::tr("Stop within"), {"%", 0.001, 50},
         Text::tr("From 20 000 events on, the run stops once the 95 % interval is within so many percentage points."))
        .whenEmpty(Text::tr("never"));
    d.number(&Scenario::seed, "seed", Text::tr("Seed"), {"", 0, 2e9},
             Text::tr("One seed always gives the same result."));
    d.group(Text::tr("Sweep"));
    d.choice(&Scenario::varied, "varied", Text::tr("Vary"),
             {{"nothing", Text::tr("Nothing")},
              {"separation", Text::tr("Separation (km)")},
              {"power", Text::tr("Power (dBm)")},
              {"guard-band", Text::tr("Guard band (MHz)")}},
             Text::tr("Of the interferers. The separation is their distance, or their inner radius."));
    d.reference(&Scenario::variedInterferer, "varied_interferer", Text::tr("Interfering link"), Kind::InterferingLink,
                Text::tr("The one that is varied."))
        .weak()
        .whenEmpty(Text::tr("all"))
        .onlyIf(sweeps);
    const Text ends = Text::tr("In the unit of what is varied.");
    d.number(&Scenario::from, "from", Text::tr("From"), {"", -1000, 1000}, ends).onlyIf(sweeps);
    d.number(&Scenario::to, "to", Text::tr("To"), {"", -1000, 1000}, ends).onlyIf(sweeps);
    d.number(&Scenario::points, "points", Text::tr("Points"), {"", 2, 200}, Text::tr("Evenly spaced.")).onlyIf(sweeps);
}

} // namespace

std::vector<Choice> environmentChoices()
{
    return {{"open", Text::tr("Open land")}, {"suburban", Text::tr("Suburban")}, {"urban", Text::tr("Urban")}};
}

Schema describeInterferingLink()
{
    const auto controlled = [](const InterferingLink& i) { return i.powerControl; };
    Describe<InterferingLink> d;
    d.name();
    d.reference(&InterferingLink::transmitter, "transmitter", Text::tr("Transmitting system"), Kind::RadioSystem,
                Text::tr("The interferer."));
    d.drawn(&InterferingLink::frequencyMHz, "frequency_mhz", Text::tr("Frequency"), frequencyRange,
            Text::tr("The channel's centre."))
        .onlyIf([](const InterferingLink& i) { return !i.senses; });
    d.drawn(&InterferingLink::count, "count", Text::tr("Transmitters"), {"", 0, 10'000},
            Text::tr("In each event, rounded to a whole number."));
    d.drawn(&InterferingLink::activityPercent, "activity_percent", Text::tr("Activity"), chanceRange,
            Text::tr("The chance that each is sending. By density, it thins the field."));
    d.drawn(&InterferingLink::indoorPercent, "indoor_percent", Text::tr("Transmitter indoors"), chanceRange,
            Text::tr("The share of events."));

    d.group(Text::tr("Position"));
    d.choice(&InterferingLink::around, "around", Text::tr("Around"),
             {{"victim", Text::tr("The victim receiver")}, {"wanted", Text::tr("The wanted transmitter")}},
             Text::tr("Distances and azimuths are taken from it."));
    d.include(&InterferingLink::placement, describePlacement({}), "", {});
    d.group(Text::tr("Path to the victim"));
    d.include(&InterferingLink::path, describeRandomPath({}), "", {});

    d.group(Text::tr("Its own link"));
    d.reference(&InterferingLink::receiver, "receiver", Text::tr("Receiving system"), Kind::RadioSystem,
                Text::tr("Needed for power control, and for an antenna that is aimed at it."));
    d.include(
        &InterferingLink::receiverPlacement, describePlacement(Text::tr("own receiver")), "receiver_", {},
        +[](const InterferingLink& i) { return !i.receiver.empty(); });
    d.flag(&InterferingLink::powerControl, "power_control", Text::tr("Power control"),
           Text::tr("With the step, threshold and range of the transmitting system."));
    d.drawn(&InterferingLink::receiverIndoorPercent, "receiver_indoor_percent", Text::tr("Receiver indoors"),
            chanceRange, Text::tr("The share of events."))
        .onlyIf(controlled);
    d.include(&InterferingLink::ownPath, describeRandomPath(Text::tr("own link")), "own_", {}, +controlled);
    describeSensing(d);
    return d.schema("interferers", Text::tr("Interfering link"), Text::tr("Interfering links"));
}

Schema describeScenario()
{
    const Text help = Text::tr("Their signals add in power. Several scenarios may share one.");
    Describe<Scenario::Member> member;
    member
        .reference(&Scenario::Member::interferer, "interferer", Text::tr("Interfering link"), Kind::InterferingLink,
                   help)
        .required()
        .weak();

    Describe<Scenario> d;
    d.name();
    d.table(&Scenario::interferers, "interferers", Text::tr("Interfering links"), member, help);
    d.reference(&Scenario::bandPlan, "band_plan", Text::tr("Band plan"), Kind::BandPlan,
                Text::tr("The results name the blocks in which each link lies."));
    describeVictim(d);
    describeJudging(d);
    describeRun(d);
    describeBuildings(d);
    return d.schema("scenarios", Text::tr("Coexistence scenario"), Text::tr("Coexistence scenarios"));
}

} // namespace visada
