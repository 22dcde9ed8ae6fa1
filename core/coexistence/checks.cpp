#include "core/coexistence/setup.h"

namespace visada::coexistence {
namespace {

constexpr std::size_t mostChannels = 1000;

void checkPosition(const Position& position, const Text& owner, std::vector<Text>& faults)
{
    if (position.spread == Spread::InRing && position.innerKm.high() > position.outerKm.low()) {
        faults.push_back(Text::tr("%1: the inner radius, %2 km, passes the outer one, %3 km.", owner,
                                  position.innerKm.high(), position.outerKm.low()));
    }
}

void checkSweep(const Setup& setup, std::vector<Text>& faults)
{
    const Scenario& item = setup.item;
    const auto refuse = [&](const Text& cause) { faults.push_back(Text::format("%1: %2", Text::tr("Sweep"), cause)); };
    if (item.from >= item.to) {
        refuse(Text::tr("it must rise, and not go from %1 to %2.", item.from, item.to));
    }
    if (item.varied == Varied::Separation && item.from < 0) {
        refuse(Text::tr("a separation cannot be %1 km.", item.from));
    }
    if (std::ranges::none_of(setup.rivals, [&](const Rival& rival) { return setup.varies(rival); })) {
        refuse(Text::tr("the link that it varies is not among the scenario's."));
    }
    for (const Rival& rival : setup.at(item.to).rivals) {
        if (setup.varies(rival) && item.varied == Varied::GuardBand &&
            (rival.item.senses || setup.frequencyMHz.low() + std::min(rival.offsetMHz.value_or(0), item.from) <= 0)) {
            refuse(Text::tr("\"%1\" chooses its own channel, or would fall below 0 MHz.", rival.item.name));
        }
        if (setup.varies(rival) && item.varied == Varied::Separation) {
            checkPosition(rival.position, Text::tr("Sweep"), faults);
        }
    }
}

void doubtEmission(const Setup& setup, const Rival& rival, NoticeLog& log)
{
    const System& system = rival.transmitter;
    if (system.item.emissionMask.empty()) {
        log.warn(Text::tr("\"%1\" has no emission mask, so it sends nothing outside its band.", system.item.name));
        return;
    }
    const MaskCurve& curve = system.spectrum.relative;
    const double edge = system.item.channelMHz / 2;
    if (const double inside = Db::fromRatio(curve.integral(-edge, edge)).value; std::abs(inside) > 1) {
        log.warn(Text::tr("The emission mask of \"%1\" holds %2 dBc in its channel, not 0. Check the bandwidth that it "
                          "is measured in.",
                          system.item.name, Num{inside, 1}));
    }
    const double half = setup.receiver.bandwidthMHz.high() / 2;
    const double lowest = rival.offsetMHz ? -*rival.offsetMHz : setup.frequencyMHz.low() - rival.frequencyMHz.high();
    const double highest = rival.offsetMHz ? -*rival.offsetMHz : setup.frequencyMHz.high() - rival.frequencyMHz.low();
    if (lowest - half < curve.points().front().mhz || highest + half > curve.points().back().mhz) {
        log.warn(Text::tr(
            "The victim's band reaches beyond the emission mask of \"%1\", whose last level is taken to go on.",
            system.item.name));
    }
}

void doubtReceiver(const Setup& setup, NoticeLog& log)
{
    const System& receiver = setup.receiver;
    if (receiver.blocking.empty() && setup.item.mechanism != Mechanism::Unwanted) {
        log.warn(Text::tr("\"%1\" has no blocking mask, so no blocking is counted.", receiver.item.name), "receiver");
    }
    const double floor = receiver.noiseFloorDbm
                             ? receiver.noiseFloorDbm->mean()
                             : thermalNoise(receiver.bandwidthMHz.mean()).value + receiver.noiseFigureDb.mean();
    const double cn = setup.modulation ? setup.modulation->cnDb : setup.cToAllDb.mean();
    const double sensitivity = receiver.sensitivityDbm ? receiver.sensitivityDbm->mean() : floor + cn;
    if (setup.item.criterion == Criterion::CarrierToAll && floor + setup.cToAllDb.mean() > sensitivity + 0.05) {
        log.warn(
            Text::tr("C/(N+I) needs %1 dBm with no interference, above the sensitivity of %2 dBm. Noise alone fails "
                     "the events between.",
                     Num{floor + setup.cToAllDb.mean(), 1}, Num{sensitivity, 1}),
            "c_to_n_and_i_db");
    }
}

} // namespace

void checkSetup(const Setup& setup, NoticeLog& log, std::vector<Text>& faults)
{
    const Text title = schemaOf(Kind::Scenario).title(setup.item);
    if (setup.rivals.empty()) {
        faults.push_back(Text::tr("%1: it has no interfering link.", title));
        return;
    }
    if (!setup.onTerrain()) {
        checkPosition(setup.position, title, faults);
    }
    const bool sweeps = setup.item.varied != Varied::Nothing;
    if (sweeps) {
        checkSweep(setup, faults);
    }
    for (const Rival& rival : setup.rivals) {
        const Text owner = schemaOf(Kind::InterferingLink).title(rival.item);
        checkPosition(rival.position, owner, faults);
        if (rival.receiver) {
            checkPosition(rival.receiverPosition, owner, faults);
        }
        if (rival.item.senses &&
            (setup.frequencyMHz.shape() == Distribution::Shape::Gaussian ||
             candidatesOf(setup.frequencyMHz, rival.transmitter.channelMHz.low()).size() > mostChannels)) {
            faults.push_back(
                Text::tr("%1: to be sensed, the victim's frequency must be a constant, a list or a range of up to "
                         "%2 channels.",
                         owner, mostChannels));
        }
        doubtEmission(setup, rival, log);
    }
    for (const Rival& rival : sweeps ? setup.at(setup.item.to).rivals : std::vector<Rival>()) {
        doubtEmission(setup, rival, log);
    }
    doubtReceiver(setup, log);
    std::vector<Text> unchecked;
    unchecked.reserve(setup.masks.size());
    for (const Mask& mask : setup.masks) {
        if (hasDistributions(mask)) {
            log.note(Text::tr(
                "The mask \"%1\" is drawn anew for each station in each event. Its chart shows its means.", mask.name));
        }
        unchecked.push_back(mask.confirmed ? Text() : Text::format("%1 (%2)", mask.name, mask.standard));
    }
    if (const Text names = Text::join(unchecked, "; "); !names.empty()) {
        log.warn(Text::tr("These masks could not be checked against their standards: %1.", names));
    }
    if (setup.item.events < 20'000) {
        log.warn(Text::tr("%1 events are fewer than the 20 000 that a study should have.", setup.item.events),
                 "events");
    }
}

} // namespace visada::coexistence
