#include "core/coexistence/event.h"

#include "core/coexistence/victim_ground.h"

namespace visada::coexistence {
namespace {

/// ITU-R P.525-4 §4: the power that an isotropic antenna takes from a field.
double isotropicDbm(double fieldDbuVm, double mhz)
{
    return fieldDbuVm - 2 * decibels(mhz) - 77.22;
}

Node nodeOf(const System& system, const Distribution& indoorPercent, Random& random)
{
    Node node{.heightM = system.heightM(random)};
    node.indoor = random.chance(indoorPercent(random));
    node.gainDbi = system.gainDbi(random);
    node.pattern = system.pattern ? &*system.pattern : nullptr;
    return node;
}

void aim(Node& node, const System& system, const Node& partner, Random& random)
{
    if (node.pattern != nullptr) {
        node.boresight = system.item.aimed ? node.bearingOf(partner) : Bearing();
        node.boresight.azimuthDeg += system.azimuthDeg(random);
        node.boresight.elevationDeg += system.elevationDeg(random);
    }
}

/// By density, each station lies beyond the one before: `emptyKm2` is the area that those have taken, and the area up
/// to the next point of a Poisson field is exponential.
void place(Node& node, const Node& around, const Position& position, double activeShare, double& emptyKm2,
           Random& random)
{
    double km = 0;
    if (position.spread == Spread::AtDistance) {
        km = position.distanceKm(random);
    } else if (const double inner = square(position.innerKm(random)); position.spread == Spread::InRing) {
        const double outer = square(position.outerKm(random));
        km = std::sqrt(inner + random.uniform() * (outer - inner));
    } else {
        const double density = activeShare * position.perKm2(random);
        emptyKm2 -= std::log(random.uniform()) / density;
        km = std::sqrt(inner + emptyKm2 / pi);
    }
    const double bearing = toRadians(position.bearingDeg(random));
    node.eastKm = around.eastKm + km * std::sin(bearing);
    node.northKm = around.northKm + km * std::cos(bearing);
}

void placeOne(Node& node, const Node& around, const Position& position, Random& random)
{
    double emptyKm2 = 0;
    place(node, around, position, 1, emptyKm2, random);
}

/// The field at a device's own cell, or at the victim's where the map does not reach it.
double fieldAtDevice(const VictimGround& ground, const Event& event, const Emitter& emitter)
{
    const Grid& grid = ground.grid;
    const auto columns = static_cast<std::size_t>(grid.columns);
    Place place = grid.placeAt(static_cast<int>(event.cell % columns), static_cast<int>(event.cell / columns));
    place.lat += (emitter.node.northKm - event.victim.northKm) * 1000 / roughMetresPerDegree;
    place.lon +=
        (emitter.node.eastKm - event.victim.eastKm) * 1000 / roughMetresPerDegree / std::cos(toRadians(place.lat));
    const std::vector<float>& field = ground.sensed[emitter.rival];
    const float there = field[grid.indexOf(place).value_or(event.cell)];
    return std::isfinite(there) ? there : field[event.cell];
}

/// The lowest of the limits that the taken channels set on another. Offsets count in the victim's channel widths.
double allowedEirpDbm(const std::vector<std::pair<long, double>>& limits, const std::vector<double>& takenMHz,
                      double mhz, double widthMHz)
{
    double allowed = HUGE_VAL;
    for (const double taken : takenMHz) {
        const long away = std::max(1L, std::lround(std::abs(mhz - taken) / widthMHz));
        for (const auto& [channels, eirpDbm] : limits) {
            allowed = channels == away ? std::min(allowed, eirpDbm) : allowed;
        }
    }
    return allowed;
}

/// In a sweep of the guard band, that lies between the edges of this event's two channels.
double carrierMHz(const Setup& setup, const Event& event, const Emitter& emitter, Random& random)
{
    const Rival& rival = setup.rivals[emitter.rival];
    if (!rival.offsetMHz) {
        return rival.frequencyMHz(random);
    }
    const double wider =
        (event.channelMHz - setup.receiver.item.channelMHz) + (emitter.channelMHz - rival.transmitter.item.channelMHz);
    return event.mhz + *rival.offsetMHz + setup.sideOf(rival) * wider / 2;
}

} // namespace

double Event::ratioDb(Criterion criterion, Mechanism counted) const
{
    const double interference = interferenceMw(counted);
    const bool withNoise = criterion == Criterion::CarrierToAll || criterion == Criterion::NoiseRise;
    const double sum = interference + (withNoise ? noiseMw : 0);
    return decibels(criterion < Criterion::NoiseRise ? wantedMw / sum : sum / noiseMw);
}

Simulator::Simulator(const Setup& setup)
    : m_setup(&setup), m_samplers{{setup.path, setup.buildings}}, m_emissions(setup.rivals.size())
{
    for (const Rival& rival : setup.rivals) {
        for (const Path* path : {&rival.path, &rival.ownPath, &rival.sensingPath}) {
            m_samplers.emplace_back(*path, setup.buildings);
        }
    }
}

Coupling Simulator::throughField(const Node& to, Random& random) const
{
    Coupling c{.km = std::hypot(to.eastKm, to.northKm),
               .rxGainDbi = to.gainTowards(m_event.transmitter),
               .deviationDb = m_setup->terrainDeviationDb(random)};
    addWallsAndShadow(c, to.indoor ? 1 : 0, true, m_setup->buildings, random);
    return c;
}

void Simulator::drawVictimLink(Random& random)
{
    const Setup& setup = *m_setup;
    Event& e = m_event;
    e.mhz = setup.frequencyMHz(random);
    e.transmitter = nodeOf(setup.transmitter, setup.transmitterIndoorPercent, random);
    e.victim = nodeOf(setup.receiver, setup.indoorPercent, random);
    if (const VictimGround* ground = setup.ground.get()) {
        const auto found = std::ranges::lower_bound(ground->upTo, random.uniform() * ground->upTo.back());
        e.cell = ground->cells[static_cast<std::size_t>(found - ground->upTo.begin())];
        const double bearing = toRadians(ground->bearings.azimuthDeg[e.cell]);
        e.victim.eastKm = ground->bearings.km[e.cell] * std::sin(bearing);
        e.victim.northKm = ground->bearings.km[e.cell] * std::cos(bearing);
        aim(e.victim, setup.receiver, e.transmitter, random);
        e.fieldDbuVm = ground->field[e.cell];
        e.powerDbm = isotropicDbm(e.fieldDbuVm, e.mhz);
        e.path = throughField(e.victim, random);
    } else {
        placeOne(e.victim, e.transmitter, setup.position, random);
        aim(e.transmitter, setup.transmitter, e.victim, random);
        aim(e.victim, setup.receiver, e.transmitter, random);
        e.powerDbm = setup.transmitter.powerDbm(random);
        e.path = m_samplers.front()(e.transmitter, e.victim, e.mhz, random);
    }
    e.wantedDbm = e.powerDbm + e.path.netDb();
    e.wantedMw = ratioOf(e.wantedDbm);
}

void Simulator::drawReceiver(Random& random)
{
    const Setup& setup = *m_setup;
    const System& receiver = setup.receiver;
    Event& e = m_event;
    const auto ratio = [&](std::size_t slot, double db) {
        return m_ratios[slot](db, 0, [db] { return std::array{ratioOf(db), 0.0}; })[0];
    };
    e.bandwidthMHz = receiver.bandwidthMHz(random);
    e.noiseFigureDb = receiver.noiseFigureDb(random);
    const double thermal =
        m_ratios[5](e.bandwidthMHz, 0, [&] { return std::array{thermalNoise(e.bandwidthMHz).value, 0.0}; })[0];
    e.noiseDbm = receiver.noiseFloorDbm ? (*receiver.noiseFloorDbm)(random) : thermal + e.noiseFigureDb;
    e.noiseMw = ratio(4, e.noiseDbm);

    auto& [cToI, cToAll, noiseRise, iToN] = e.limitsDb;
    cToAll = setup.cToAllDb(random);
    noiseRise = setup.noiseRiseDb(random);
    iToN = setup.iToNDb(random);
    cToI = setup.cToIDb ? (*setup.cToIDb)(random) : cToAll + noiseRise - iToN;
    const double needed = setup.neededCnDb ? (*setup.neededCnDb)(random) : cToAll;
    e.sensitivityDbm = receiver.sensitivityDbm ? (*receiver.sensitivityDbm)(random) : e.noiseDbm + needed;
    e.toleratedMw = {e.wantedMw / ratio(0, cToI), e.wantedMw / ratio(1, cToAll) - e.noiseMw,
                     e.noiseMw * (ratio(2, noiseRise) - 1), e.noiseMw * ratio(3, iToN)};
    e.channelMHz = receiver.channelMHz(random);
    if (receiver.randomMask) {
        m_blocking = receiver.randomMask->blocking(random);
    }
}

void Simulator::sense(const Rival& rival, Emitter& emitter, Random& random)
{
    const Event& e = m_event;
    const VictimGround* ground = m_setup->ground.get();
    emitter.sensing = ground != nullptr ? throughField(emitter.node, random)
                                        : m_samplers[3 + 3 * emitter.rival](e.transmitter, emitter.node, e.mhz, random);
    emitter.senses = true;
    emitter.detectionDbm = rival.detectionDbm(random);
    const double powerDbm = ground != nullptr ? isotropicDbm(fieldAtDevice(*ground, e, emitter), e.mhz) : e.powerDbm;
    const double half = rival.sensingKHz(random) / 2000;
    const double failurePercent = rival.failurePercent(random);
    const Spectrum& spectrum = m_wantedSpectrum ? *m_wantedSpectrum : m_setup->transmitter.spectrum;
    const std::vector<double> ownMHz = rival.transmitter.channelMHz.isConstant()
                                           ? std::vector<double>()
                                           : candidatesOf(m_setup->frequencyMHz, emitter.channelMHz);
    const std::vector<double>& channelsMHz = ownMHz.empty() ? rival.channelsMHz : ownMHz;

    // Steps 2 and 3: which channels it judges taken.
    m_takenMHz.clear();
    for (const double mhz : channelsMHz) {
        const double offset = mhz - e.mhz;
        const double floorMw = ground != nullptr ? 0 : spectrum.floor.integral(offset - half, offset + half);
        const double sensed =
            decibels(std::max(ratioOf(powerDbm) * spectrum.relative.integral(offset - half, offset + half), floorMw)) +
            emitter.sensing.netDb();
        const bool fails = 100 * random.uniform() < failurePercent;
        emitter.sensedDbm = std::max(emitter.sensedDbm, sensed);
        if (sensed > emitter.detectionDbm && fails) {
            ++emitter.missedChannels;
        } else if (sensed > emitter.detectionDbm) {
            m_takenMHz.push_back(mhz);
        }
    }
    emitter.takenChannels = static_cast<int>(m_takenMHz.size());
    chooseChannel(rival, channelsMHz, emitter, random);
}

/// Steps 4 and 5: any one of the free channels that allow it the most power.
void Simulator::chooseChannel(const Rival& rival, const std::vector<double>& channelsMHz, Emitter& emitter,
                              Random& random)
{
    m_eirpLimits.clear();
    for (const Rival::EirpLimit& limit : rival.eirpLimits) {
        const long channels = std::lround(limit.channels(random));
        m_eirpLimits.emplace_back(channels, limit.eirpDbm(random));
    }
    const double eirpDbm = emitter.powerDbm + emitter.node.gainDbi;
    std::pair best(-HUGE_VAL, 0.0);
    for (const double mhz : channelsMHz) {
        const double allowed = allowedEirpDbm(m_eirpLimits, m_takenMHz, mhz, m_event.channelMHz);
        const std::pair rank(std::min(0.0, allowed - eirpDbm), random.uniform());
        if (rank > best && !std::ranges::binary_search(m_takenMHz, mhz)) {
            best = rank;
            emitter.mhz = mhz;
            emitter.limitDb = rank.first;
        }
    }
    emitter.silent = std::isinf(best.first);
}

void Simulator::interfere(const Rival& rival, Emitter& emitter, Random& random)
{
    Event& e = m_event;
    const System& system = rival.transmitter;
    if (rival.item.powerControl) {
        emitter.own = m_samplers[2 + 3 * emitter.rival](emitter.node, emitter.receiver, emitter.mhz, random);
        const double excess = emitter.sentDbm() + emitter.own.netDb() - system.controlThresholdDbm(random);
        const double step = system.controlStepDb(random);
        const double range = system.controlRangeDb(random);
        emitter.controlDb = excess >= range ? -range : -step * std::floor(std::max(0.0, excess) / step);
    }
    emitter.path = m_samplers[1 + 3 * emitter.rival](emitter.node, e.victim, emitter.mhz, random);

    const double offset = emitter.mhz - e.mhz;
    const auto inBand = [&](const Spectrum& spectrum) {
        const double from = -offset - e.bandwidthMHz / 2;
        return std::array{decibels(spectrum.relative.integral(from, from + e.bandwidthMHz)),
                          decibels(spectrum.floor.integral(from, from + e.bandwidthMHz))};
    };
    const std::optional<Spectrum> drawn = system.drawSpectrum(random);
    const auto [maskDbc, floorDbm] =
        drawn ? inBand(*drawn)
              : m_emissions[emitter.rival](offset, e.bandwidthMHz, [&] { return inBand(system.spectrum); });
    emitter.maskDbc = maskDbc;
    emitter.floorDbm = floorDbm;
    e.unwantedMw += ratioOf(emitter.unwantedDbm());

    if (const System& receiver = m_setup->receiver; !receiver.blocking.empty()) {
        const auto [cToI, cToAll, noiseRise, iToN] = e.limitsDb;
        emitter.attenuationDb = emitter.blockingMask = (m_blocking ? *m_blocking : receiver.blocking).at(offset);
        if (receiver.blockingType != MaskType::Attenuation) {
            emitter.attenuationDb +=
                cToAll - iToN + (receiver.blockingType == MaskType::ProtectionRatio ? noiseRise : -e.sensitivityDbm);
        }
        e.blockingMw += ratioOf(emitter.blockingDbm());
    }
    if (m_setup->receiver.mostInputDbm) {
        m_inputMw += ratioOf(emitter.sentDbm() + emitter.path.netDb());
    }
}

void Simulator::drawRival(std::size_t index)
{
    const Rival& rival = m_setup->rivals[index];
    Event& e = m_event;
    const auto link = static_cast<std::uint32_t>(index + 1);
    Random shared(m_setup->item.seed, e.number, link, 0);
    const auto count = static_cast<std::uint32_t>(std::lround(rival.count(shared)));
    const double activity = rival.activityPercent(shared);
    const Node& around = rival.item.around == InterferingLink::Around::VictimReceiver ? e.victim : e.transmitter;
    double emptyKm2 = 0;
    for (std::uint32_t copy = 1; copy <= count && activity > 0; ++copy) {
        Random random(m_setup->item.seed, e.number, link, copy);
        if (rival.position.spread != Spread::ByDensity && !random.chance(activity)) {
            continue;
        }
        Emitter& emitter = e.emitters.emplace_back();
        emitter.rival = index;
        emitter.node = nodeOf(rival.transmitter, rival.indoorPercent, random);
        place(emitter.node, around, rival.position, activity / 100, emptyKm2, random);
        if (rival.receiver) {
            emitter.receiver = nodeOf(*rival.receiver, rival.receiverIndoorPercent, random);
            placeOne(emitter.receiver, emitter.node, rival.receiverPosition, random);
            aim(emitter.receiver, *rival.receiver, emitter.node, random);
        }
        aim(emitter.node, rival.transmitter, emitter.receiver, random);
        emitter.powerDbm = rival.transmitter.powerDbm(random);
        emitter.channelMHz = rival.transmitter.channelMHz(random);
        if (rival.item.senses) {
            sense(rival, emitter, random);
        } else {
            emitter.mhz = carrierMHz(*m_setup, e, emitter, random);
        }
        if (!emitter.silent) {
            interfere(rival, emitter, random);
        }
    }
}

const Event& Simulator::operator()(std::uint32_t number)
{
    Event& e = m_event;
    e.number = number;
    e.emitters.clear();
    e.unwantedMw = e.blockingMw = 0;
    Random random(m_setup->item.seed, number, 0, 0);
    drawVictimLink(random);
    drawReceiver(random);
    if (m_setup->senses()) {
        m_wantedSpectrum = m_setup->transmitter.drawSpectrum(random);
    }
    m_inputMw = e.wantedMw;
    for (std::size_t index = 0; index < m_setup->rivals.size(); ++index) {
        drawRival(index);
    }
    const Optional& most = m_setup->receiver.mostInputDbm;
    e.overloaded = most && m_inputMw > ratioOf((*most)(random));
    return e;
}

} // namespace visada::coexistence
