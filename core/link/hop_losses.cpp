#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/link/hop_steps.h"
#include "core/propagation/line_of_sight.h"

#include <algorithm>

namespace visada {
namespace {

Bearing leaving(const Leg& leg)
{
    return {leg.line.azimuthAbDeg, leg.elevationFromDeg()};
}

Bearing returning(const Leg& leg)
{
    return {leg.line.azimuthBaDeg, leg.elevationToDeg()};
}

void resolveRadio(Hop& hop)
{
    hop.radio = hop.project.find<Radio>(hop.link.radio);
    if (hop.radio == nullptr) {
        throw Error(Text::tr("Choose a radio."));
    }
    std::vector<Text> names;
    for (const RadioMode& mode : hop.radio->modes) {
        if (hop.link.modulation.empty() || mode.name == hop.link.modulation ||
            folded(mode.name) == folded(hop.link.modulation)) {
            hop.mode = &mode;
            return;
        }
        names.emplace_back(mode.name);
    }
    throw Error(names.empty() ? Text::tr("The radio \"%1\" has no modulations.", hop.radio->name)
                              : Text::tr("The radio \"%1\" has no modulation \"%2\"; it has %3.", hop.radio->name,
                                         hop.link.modulation, Text::join(names, ", ")));
}

End resolveEnd(const Hop& hop, Side side)
{
    const Terminal& terminal = hop.link.end(side);
    const bool isA = side == Side::A;
    End end{.station = isA ? hop.stations.front() : hop.stations.back(),
            .antenna = hop.project.find<Antenna>(terminal.antenna),
            .feeder = hop.project.find<Feeder>(terminal.feeder),
            .ground = {isA ? hop.legs.front().profile.front().groundM : hop.legs.back().profile.back().groundM},
            .path = isA ? leaving(hop.legs.front()) : returning(hop.legs.back())};
    if (end.antenna == nullptr) {
        throw Error(Text::tr("Choose an antenna for %1.", end.station->name));
    }
    if (terminal.diversityHeightM) {
        const auto* second = hop.project.find<Antenna>(terminal.diversityAntenna);
        end.diversityAntenna = second != nullptr ? second : end.antenna;
    }
    // An omnidirectional antenna stands upright; any other is aimed along the path unless it is a sector's.
    end.boresight = {end.path.azimuthDeg, end.antenna->shape == AntennaShape::Omni ? 0 : end.path.elevationDeg};
    if (const auto* sector = hop.project.find<Sector>(hop.link.sector); sector != nullptr && isA) {
        end.boresight = {sector->azimuthDeg, -sector->downTiltDeg};
    }
    return end;
}

LegLoss legLoss(const Hop& hop, const Leg& leg, const Direction& direction, NoticeLog& log)
{
    const Frequency f = direction.frequency;
    LegLoss loss{freeSpaceLoss(f, leg.line.length),
                 {20 * std::log10(leg.slantKm() / leg.km())},
                 {direction.gas.gammaDbPerKm() * leg.slantKm()}};
    loss.diffraction = diffractionOf(hop, leg, f, leg.clearances.front().rule.k);
    loss.path = {f, leg.line.length, leg.fromAltitude(), leg.toAltitude()};
    const PathClimate& climate = hop.climate;
    if (climate.edition == MultipathEdition::P530v18) {
        loss.occurrence =
            p530::occurrence18(loss.path, climate.geoclimatic.value, climate.dn75.value, leg.meanGround());
    } else {
        loss.occurrence.percent = p530::occurrencePercent(loss.path, climate.geoclimatic.value);
        log.addAll(Severity::Note, p530::fitWarnings(loss.path, climate.dn1.value, climate.roughness.value));
    }
    return loss;
}

/// The pattern of each face of a passive repeater, and the loss between the two.
std::pair<Pattern, Db> passiveFace(const Hop& hop, Frequency frequency)
{
    if (hop.link.passiveType == PassiveType::Reflector) {
        // A plane reflector is an aperture of its projected area, once receiving and once sending:
        // G = 4π·A·η·cos(α)/λ².
        const double area = hop.link.reflectorAreaM2 * std::cos(toRadians(hop.turnAngleDeg / 2));
        const Db gain = Db::fromRatio(4 * pi * area * hop.link.reflectorEfficiency / square(frequency.wavelengthM()));
        return {Pattern({.frequency = frequency, .gainDbi = gain.value, .diameterM = std::sqrt(4 * area / pi)}), {}};
    }
    const auto* antenna = hop.project.find<Antenna>(hop.link.passiveAntenna);
    if (antenna == nullptr) {
        throw Error(Text::tr("Choose an antenna for %1.", hop.stations[1]->name));
    }
    return {antenna->pattern(frequency), {hop.link.passiveLossDb}};
}

void addPassive(const Hop& hop, Direction& direction, NoticeLog& log)
{
    const auto [face, between] = passiveFace(hop, direction.frequency);
    direction.passiveGain = face.peakGain() + face.peakGain() - between;
    const Db mirror = direction.freeSpace() - freeSpaceLoss(direction.frequency, Distance::fromKm(hop.km()));
    // The far field begins at 2·D²/λ, which for an aperture of gain G is about 2·G·λ/π².
    const double farFieldKm = 2 * face.peakGain().ratio() * direction.frequency.wavelengthM() / square(pi) / 1000;
    if (direction.passiveGain > mirror || std::min(hop.legs[0].km(), hop.legs[1].km()) < farFieldKm) {
        log.warn(Text::tr("The passive repeater is in the near field of one end, where its gain is overstated. It is "
                          "held to that of a boundless mirror at most."),
                 "passive_station");
    }
    direction.passiveGainCapped = direction.passiveGain > mirror;
    direction.passiveGain = std::min(direction.passiveGain, mirror);

    const bool forward = direction.from == Side::A;
    const Db arriving = direction.legs[forward ? 0 : 1].total();
    const Db onward = direction.legs[forward ? 1 : 0].total();
    const Db through = direction.passiveGain - face.peakGain();
    const auto aperture = [&, pattern = face](bool facesB, Db loss) {
        return Aperture{hop.stations[1],
                        {hop.legs[1].profile.front().groundM},
                        {hop.link.passiveHeightM},
                        facesB ? leaving(hop.legs[1]) : returning(hop.legs[0]),
                        pattern,
                        loss};
    };
    direction.emitters.push_back(aperture(forward, direction.emitters[0].loss - direction.txGain + arriving - through));
    direction.receptors.push_back(
        aperture(!forward, direction.receptors[0].loss - direction.rxGain + onward - through));
}

void addFading(const Hop& hop, Direction& direction, NoticeLog& log)
{
    const Climate& air = hop.project.climate();
    const p676::Input gas{direction.frequency, air.dryPressureHpa, air.temperatureC + 273.15, air.vapourDensityGm3};
    direction.gas = p676::specificAttenuation(gas);
    for (const Leg& leg : hop.legs) {
        direction.legs.push_back(legLoss(hop, leg, direction, log));
        direction.p0 += direction.legs.back().occurrence.percent;
    }
    const Leg& longest = hop.longestLeg();
    const p530::MultipathPath& path = direction.legs[static_cast<std::size_t>(&longest - hop.legs.data())].path;
    direction.yearConversion = p530::worstMonthToYear(path, (longest.from.lat + longest.to.lat) / 2);

    // Of two polarisations the horizontal one, which fades more, counts.
    const p530::RainInput rain{direction.frequency, Distance::fromKm(hop.km()), hop.climate.r001.value,
                               hop.dualPolarized() ? 0 : p838::tiltOf(hop.link.polarization),
                               toDegrees(std::atan(path.inclinationMrad() / 1000))};
    direction.rain = p530::rainLaw(rain);
    if (direction.from == hop.link.highEnd) { // One direction is enough to speak of ranges.
        log.addAll(Severity::Warning, p530::rangeWarnings(path, direction.p0));
        // Below a few GHz gases and rain are too slight for their methods' ranges to matter.
        const Severity severity = direction.frequency.ghz() < 5 ? Severity::Note : Severity::Warning;
        log.addAll(severity, p676::rangeWarnings(gas));
        log.addAll(severity, p530::rangeWarnings(rain));
    }
}

Direction computeDirection(const Hop& hop, Side from, NoticeLog& log)
{
    const Link& link = hop.link;
    const auto carrierOf = [&](const Channel& c) {
        return Frequency::fromMHz(link.highEnd == from ? c.highMHz : c.lowMHz);
    };
    Direction direction{from, carrierOf(*hop.channel)};
    log.setTopic("channel");
    if (link.protection == Protection::FrequencyDiversity) {
        const auto* second = hop.project.find<Channel>(link.protectionChannel);
        if (second == nullptr || carrierOf(*second) == direction.frequency) {
            throw Error(Text::tr("Frequency diversity needs a second channel that differs from the first."));
        }
        direction.secondFrequency = carrierOf(*second);
    }
    if (const auto dbm = link.end(from).powerDbm) {
        direction.setPower = Dbm{*dbm};
    }
    const bool twoRadios =
        link.protection == Protection::HotStandby || link.protection == Protection::FrequencyDiversity;
    direction.branching = {hop.radio->branchingLossDb + (twoRadios ? hop.radio->protectionLossDb : 0)};

    log.setTopic("feeders");
    const auto mount = [&](Side side, FeederRun& run, Db& gain) {
        const End& end = hop.end(side);
        run = feederRun(end.feeder, link.end(side), direction.frequency, endField(side, "feeder"), log);
        Aperture aperture{end.station,
                          end.ground,
                          {link.end(side).heightM},
                          end.boresight,
                          end.antenna->pattern(direction.frequency),
                          direction.branching + run.total()};
        // An aimed antenna is turned until its peak, wherever its pattern has it, lies on the path.
        const bool aimed = end.antenna->shape != AntennaShape::Omni && (side == Side::B || link.sector.empty());
        gain = aimed ? aperture.pattern.peakGain() : aperture.pattern.gain(relativeTo(end.boresight, end.path));
        return aperture;
    };
    direction.emitters.push_back(mount(from, direction.txFeeder, direction.txGain));
    direction.receptors.push_back(mount(direction.to(), direction.rxFeeder, direction.rxGain));

    log.setTopic("climate");
    addFading(hop, direction, log);
    if (hop.legs.size() > 1) {
        log.setTopic("equipment");
        addPassive(hop, direction, log);
    }
    return direction;
}

} // namespace

p526::DeltaBullington diffractionOf(const Hop& hop, const Leg& leg, Frequency frequency, double k)
{
    const double seaFraction = hop.link.surface == SurfaceType::Sea ? 1 : 0;
    return p526::deltaBullington(leg.profile, leg.fromHeight, leg.toHeight,
                                 {frequency, hop.link.polarization, k * earthRadiusKm, seaFraction});
}

void computeLosses(Hop& hop, const Environment& environment, NoticeLog& log)
{
    log.setTopic("equipment");
    resolveRadio(hop);
    hop.ends = {resolveEnd(hop, Side::A), resolveEnd(hop, Side::B)};
    if (hop.legs.size() > 1) {
        hop.turnAngleDeg = offAxisDeg(relativeTo(returning(hop.legs[0]), leaving(hop.legs[1])));
    }
    log.setTopic("climate");
    const Leg& longest = hop.longestLeg();
    hop.climate =
        climateAt(hop.project.climate(), environment, between(longest.from, longest.to, 0.5), hop.link.r001MmH, log);
    hop.directions = {computeDirection(hop, Side::A, log), computeDirection(hop, Side::B, log)};

    log.setTopic("reflection");
    if (hop.legs.size() == 1 && !longest.clearances.front().blocked()) {
        hop.reflection.emplace(longest, hop.link, hop.ends[0].antenna->pattern(longest.frequency),
                               hop.ends[1].antenna->pattern(longest.frequency));
    }
}

} // namespace visada
