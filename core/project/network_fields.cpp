#include "core/project/describe.h"
#include "core/project/project.h"

namespace visada {
namespace {

constexpr Range alongPath{"km", 0, 2000};
constexpr Range availabilityRange{"%", 50, 100};

Describe<Terminal> describeTerminal()
{
    using T = Terminal;
    const auto fed = [](const T& t) { return !t.feeder.empty(); };
    Describe<T> d;
    d.reference(&T::station, "station", Text::tr("Station"), Kind::Station, Text::tr("Where this end stands."));
    d.reference(&T::antenna, "antenna", Text::tr("Antenna"), Kind::Antenna, Text::tr("The main antenna."));
    d.number(&T::heightM, "height_m", Text::tr("Antenna height"), heightRange, Text::tr("Of its centre, above ground."))
        .required();
    d.number(&T::powerDbm, "power_dbm", Text::tr("Transmit power"), powerRange,
             Text::tr("At the transmitter's output. Watts may be typed, as in 2 W."))
        .whenEmpty(Text::tr("greatest"));
    d.reference(&T::feeder, "feeder", Text::tr("Feeder"), Kind::Feeder,
                Text::tr("None where the radio is mounted on the antenna."));
    d.number(&T::feederLengthM, "feeder_length_m", Text::tr("Feeder length"), {"m", 0, 2000},
             Text::tr("When empty it follows the antenna: its height plus 10 m to the radio."))
        .whenEmpty(Text::tr("height + 10"))
        .onlyIf(fed);
    d.number(&T::connectors, "connectors", Text::tr("Connectors"), {"", 0, 50}, Text::tr("How many the signal passes."))
        .onlyIf(fed);
    d.number(&T::otherLossDb, "other_loss_db", Text::tr("Other losses"), lossRange,
             Text::tr("Radome, attenuator and the like, in both directions."));
    d.number(&T::diversityHeightM, "diversity_height_m", Text::tr("Diversity height"), heightRange,
             Text::tr("Of a second antenna that only receives. It improves the direction that ends here."))
        .whenEmpty(Text::tr("none"));
    d.reference(&T::diversityAntenna, "diversity_antenna", Text::tr("Diversity antenna"), Kind::Antenna,
                Text::tr("When none is chosen, the same as the main antenna."))
        .whenEmpty(Text::tr("as the main one"))
        .onlyIf([](const T& t) { return t.diversityHeightM.has_value(); });
    return d;
}

std::vector<std::string> modulationsOf(const Project& project, const Link& link)
{
    std::vector<std::string> names;
    if (const auto* radio = project.find<Radio>(effectiveLink(project, link).radio)) {
        std::ranges::transform(radio->modes, std::back_inserter(names), &RadioMode::name);
    }
    return names;
}

void describePath(Describe<Link>& d)
{
    Describe<Obstacle> obstacle;
    obstacle.choice(&Obstacle::type, "type", Text::tr("Type"),
                    {{"trees", Text::tr("Trees")}, {"building", Text::tr("Building")}},
                    Text::tr("Both block the path alike."));
    obstacle.number(&Obstacle::km, "distance_km", Text::tr("Distance from A"), alongPath, Text::tr("To its middle."))
        .required();
    obstacle.number(&Obstacle::widthM, "width_m", Text::tr("Width"), {"m", 1, 100'000}, Text::tr("Along the path."));
    obstacle.number(&Obstacle::heightM, "height_m", Text::tr("Height"), heightRange, Text::tr("Above ground."))
        .required();
    Describe<ProfilePoint> point;
    point
        .number(&ProfilePoint::km, "distance_km", Text::tr("Distance from A"), alongPath,
                Text::tr("From 0, increasing."))
        .required();
    point
        .number(&ProfilePoint::groundM, "height_m", Text::tr("Ground altitude"), altitudeRange,
                Text::tr("Above sea level."))
        .required();
    point.number(&ProfilePoint::clutterM, "clutter_height_m", Text::tr("Clutter height"), heightRange,
                 Text::tr("Of trees or buildings, above ground."));

    d.group(Text::tr("Path"));
    d.table(&Link::obstacles, "obstacles", Text::tr("Trees and buildings"), obstacle,
            Text::tr("Right-click the profile to place one."));
    d.table(&Link::profile, "profile", Text::tr("Own profile"), point,
            Text::tr("A surveyed or edited profile, used in place of the terrain."));
    d.flag(&Link::profileMadeUp, "profile_made_up", Text::tr("Made-up profile"),
           Text::tr("It was copied from illustrative terrain. Untick this once all its heights are real."))
        .onlyIf([](const Link& link) { return !link.profile.empty(); });
    d.number(&Link::r001MmH, "r001_mmh", Text::tr("Rain rate"), {"mm/h", 0, 300},
             Text::tr("Exceeded for 0.01 % of an average year."))
        .whenEmpty(Text::tr("the project's"));
    d.number(&Link::objectivePercent, "objective_percent", Text::tr("Availability objective"), availabilityRange,
             Text::tr("The share of the year for which a link must work."))
        .whenEmpty(Text::tr("the project's"));

    d.group(Text::tr("Ground reflection"));
    d.choice(&Link::surface, "surface", Text::tr("Surface"),
             {{"average", Text::tr("Average ground")},
              {"dry", Text::tr("Dry ground")},
              {"wet", Text::tr("Wet ground")},
              {"fresh-water", Text::tr("Fresh water")},
              {"sea", Text::tr("Sea")}},
             Text::tr("What the reflecting stretch is made of."));
    d.number(&Link::surfaceRoughnessM, "surface_roughness_m", Text::tr("Surface roughness"), {"m", 0, 500},
             Text::tr("The standard deviation of its height; 0 for a mirror."))
        .whenEmpty(Text::tr("from the profile"));
    d.number(&Link::reflectionFromKm, "reflection_from_km", Text::tr("Stretch from"), alongPath,
             Text::tr("The part of the profile to which the reflecting plane is fitted."))
        .whenEmpty(Text::tr("automatic"));
    d.number(&Link::reflectionToKm, "reflection_to_km", Text::tr("Stretch to"), alongPath,
             Text::tr("The part of the profile to which the reflecting plane is fitted."))
        .whenEmpty(Text::tr("automatic"));
}

void describePassive(Describe<Link>& d)
{
    const auto passive = [](const Link& l) { return !l.passiveStation.empty(); };
    const auto antennas = [](const Link& l) {
        return !l.passiveStation.empty() && l.passiveType == PassiveType::BackToBack;
    };
    const auto reflector = [](const Link& l) {
        return !l.passiveStation.empty() && l.passiveType == PassiveType::Reflector;
    };
    d.group(Text::tr("Passive repeater"));
    d.reference(&Link::passiveStation, "passive_station", Text::tr("Passive repeater at"), Kind::Station,
                Text::tr("The path goes through this station, with no radio there."));
    d.choice(&Link::passiveType, "passive_type", Text::tr("Repeater type"),
             {{"back-to-back", Text::tr("Back-to-back antennas")}, {"reflector", Text::tr("Plane reflector")}},
             Text::tr("A reflector suits a sharp turn, and antennas a nearly straight path."))
        .onlyIf(passive);
    d.number(&Link::passiveHeightM, "passive_height_m", Text::tr("Repeater height"), heightRange,
             Text::tr("Of its centre, above ground."))
        .onlyIf(passive);
    d.reference(&Link::passiveAntenna, "passive_antenna", Text::tr("Repeater antennas"), Kind::Antenna,
                Text::tr("Two of these, one facing each end."))
        .onlyIf(antennas);
    d.number(&Link::passiveLossDb, "passive_loss_db", Text::tr("Loss between them"), lossRange,
             Text::tr("Of the waveguide that joins the two antennas."))
        .onlyIf(antennas);
    d.number(&Link::reflectorAreaM2, "reflector_area_m2", Text::tr("Reflector area"), {"m²", 0.1, 1000},
             Text::tr("Its width times its height."))
        .onlyIf(reflector);
    d.number(&Link::reflectorEfficiency, "reflector_efficiency", Text::tr("Reflector efficiency"), {"", 0.1, 1},
             Text::tr("1 for a perfectly flat one."))
        .onlyIf(reflector);
}

} // namespace

Schema describeStation()
{
    using S = Station;
    Describe<S> d;
    d.name();
    d.coordinates(&S::lat, &S::lon);
    d.number(&S::groundM, "ground_m", Text::tr("Ground altitude"), altitudeRange,
             Text::tr("A surveyed height above sea level, in place of the terrain's."))
        .whenEmpty(Text::tr("from the terrain"));
    d.number(&S::towerM, "tower_m", Text::tr("Tower height"), heightRange,
             Text::tr("Of a tower that exists or is decided."))
        .whenEmpty(Text::tr("as needed"));
    d.flag(&S::towerBuilt, "tower_built", Text::tr("Tower already built"),
           Text::tr("Leaves it out of the bill of materials."));
    d.flag(&S::hidden, "hidden", Text::tr("Hidden on the map"),
           Text::tr("Its links are hidden too, and still computed."));
    d.flag(&S::mixesHighAndLow, "mixes_high_and_low", Text::tr("Accept high and low ends"),
           Text::tr("Turns the warning about sending in both halves of a band into a note."));
    d.group(Text::tr("For the forms"));
    d.text(&S::stationClass, "station_class", Text::tr("Station class"),
           Text::tr("FX for a fixed station, FB for a base station."));
    d.text(&S::number, "number", Text::tr("Station number"), Text::tr("Its number, once it has been issued."));
    d.text(&S::address, "address", Text::tr("Address"), Text::tr("Street and number, or road and kilometre."));
    d.text(&S::municipality, "municipality", Text::tr("Municipality"), Text::tr("Where the station stands."));
    d.text(&S::municipalityCode, "municipality_code", Text::tr("IBGE code"),
           Text::tr("The municipality's seven digits."));
    d.text(&S::state, "state", Text::tr("State"), Text::tr("Its two letters, such as PR."));
    d.text(&S::infrastructure, "infrastructure", Text::tr("Structure"),
           Text::tr("Such as self-supporting tower, guyed mast or rooftop."));
    d.text(&S::sharedWith, "sharing", Text::tr("Structure shared"),
           Text::tr("Whether, or with whom, the structure is shared."));
    return d.schema("stations", Text::tr("Station"), Text::tr("Stations"));
}

Schema describeSector()
{
    using S = Sector;
    Describe<S> d;
    d.name();
    d.reference(&S::channel, "channel", Text::tr("Channel"), Kind::Channel,
                Text::tr("Shared by all the sector's terminals."));
    d.flag(&S::sendsHigh, "sends_high", Text::tr("Hub sends the high carrier"),
           Text::tr("The terminals send the other one."));
    d.polarization(&S::polarization);
    d.reference(&S::radio, "radio", Text::tr("Radio"), Kind::Radio, Text::tr("At the hub and at its terminals."));
    d.number(&S::azimuthDeg, "azimuth_deg", Text::tr("Azimuth"), {"°", 0, 360},
             Text::tr("Of the boresight, clockwise from true north."));
    d.number(&S::downTiltDeg, "down_tilt_deg", Text::tr("Down tilt"), {"°", -45, 45},
             Text::tr("Mechanical; positive below the horizon."));
    d.group(Text::tr("Hub"));
    d.include(&S::hub, describeTerminal(), "", {});
    return d.schema("sectors", Text::tr("Sector"), Text::tr("Sectors"));
}

Schema describeLink()
{
    using L = Link;
    const auto own = [](const L& l) { return l.sector.empty(); };
    Describe<L> d;
    d.name();
    d.reference(&L::channel, "channel", Text::tr("Channel"), Kind::Channel, Text::tr("Its pair of carriers."))
        .onlyIf(own);
    d.choice(&L::highEnd, "high_end", Text::tr("High end"), {{"a", Text("A")}, {"b", Text("B")}},
             Text::tr("The end that sends the high carrier."))
        .onlyIf(own);
    d.polarization(&L::polarization).onlyIf(own);
    d.reference(&L::radio, "radio", Text::tr("Radio"), Kind::Radio, Text::tr("The same at both ends.")).onlyIf(own);
    d.group(Text::tr("End A"));
    d.include(&L::a, describeTerminal(), "a_", Text("A"), own);
    d.group(Text::tr("End B"));
    d.include(&L::b, describeTerminal(), "b_", Text("B"));
    d.group(Text::tr("Set-up"));
    d.text(&L::modulation, "modulation", Text::tr("Modulation"),
           Text::tr("The one that must meet the objective, by its name in the radio's table."))
        .whenEmpty(Text::tr("the first"))
        .options(modulationsOf);
    d.flag(&L::adaptive, "adaptive", Text::tr("Adaptive modulation"),
           Text::tr("The radio moves among all its modulations as the level changes."));
    d.choice(&L::protection, "protection", Text::tr("Configuration"),
             {{"1+0", Text("1+0")},
              {"1+1-hot-standby", Text::tr("1+1 hot standby")},
              {"1+1-frequency-diversity", Text::tr("1+1 frequency diversity")},
              {"dual-polarization", Text::tr("2+0 dual polarisation")}},
             Text::tr("1+1 protects against equipment failure; dual polarisation doubles the rate."));
    d.reference(&L::protectionChannel, "protection_channel", Text::tr("Second channel"), Kind::Channel,
                Text::tr("Carries the same traffic for frequency diversity."))
        .onlyIf([](const L& l) { return l.protection == Protection::FrequencyDiversity; });
    d.reference(&L::sector, "sector", Text::tr("Terminal of sector"), Kind::Sector,
                Text::tr("Point to multipoint: end A, the channel and the radio are then the sector's."));
    d.flag(
        &L::thirdParty, "third_party", Text::tr("Another licensee's"),
        Text::tr("It interferes and is protected, but is not judged, moved to another channel or put on the forms."));
    describePath(d);
    describePassive(d);
    return d.schema("links", Text::tr("Link"), Text::tr("Links"));
}

Schema describeRoute()
{
    Describe<Route::Hop> hop;
    hop.reference(&Route::Hop::link, "link", Text::tr("Link"), Kind::Link,
                  Text::tr("It starts where the one before it ends."));
    Describe<Route> d;
    d.name();
    d.table(&Route::hops, "hops", Text::tr("Hops"), hop,
            Text::tr("The links in order, from one end of the route to the other."));
    d.number(&Route::objectivePercent, "objective_percent", Text::tr("Availability objective"), availabilityRange,
             Text::tr("From end to end."))
        .whenEmpty(Text::tr("the project's"));
    return d.schema("routes", Text::tr("Route"), Text::tr("Routes"));
}

} // namespace visada
