#include "core/link/interference.h"

#include "core/base/error.h"
#include "core/propagation/line_of_sight.h"

#include <algorithm>
#include <map>

namespace visada {
namespace {

constexpr std::size_t interferersKept = 24;
constexpr double neglectedShare = 0.0115; // 0.05 dB

struct Ranked {
    double milliwatts;
    Interferer* interferer;
};

/// A sector's hub is one transmitter and its terminals take turns, so of each only the strongest counts.
void keepStrongestOfSectors(std::vector<Ranked>& ranked)
{
    std::map<std::pair<Id, Side>, double> strongest;
    const auto groupOf = [](const Ranked& r) {
        return std::pair(r.interferer->hop->link.sector, r.interferer->direction->from);
    };
    for (const Ranked& each : ranked) {
        if (!each.interferer->hop->link.sector.empty()) {
            double& most = strongest[groupOf(each)];
            most = std::max(most, each.milliwatts);
        }
    }
    std::erase_if(ranked, [&](const Ranked& each) {
        if (each.interferer->hop->link.sector.empty()) {
            return false;
        }
        double& most = strongest[groupOf(each)];
        const bool kept = each.milliwatts == most;
        most = kept ? -1 : most;
        return !kept;
    });
}

Interference sumUp(std::vector<Interferer> found, Dbm noise, const Environment& environment, const Criteria& criteria)
{
    std::vector<Ranked> ranked;
    double unread = 0;
    for (Interferer& interferer : found) {
        ranked.push_back({interferer.level().milliwatts(), &interferer});
        unread += ranked.back().milliwatts;
    }
    const auto rank = [&] { std::ranges::stable_sort(ranked, std::greater(), &Ranked::milliwatts); };
    rank();

    Interference out;
    double floor = noise.milliwatts();
    for (Ranked& each : ranked) {
        if (unread <= neglectedShare * floor) {
            break;
        }
        unread -= each.milliwatts;
        addTerrain(each.interferer->coupling, each.interferer->frequency, environment, criteria);
        out.withoutTerrain += each.interferer->coupling.diffraction ? 0 : 1;
        each.milliwatts = each.interferer->level().milliwatts();
        floor += each.interferer->hop->link.sector.empty() ? each.milliwatts : 0;
    }
    keepStrongestOfSectors(ranked);
    rank();

    out.count = ranked.size();
    for (const Ranked& each : ranked) {
        const double coShare =
            each.interferer->coPolarGain / (each.interferer->coPolarGain + each.interferer->crossPolarGain);
        out.coPolarMw += each.milliwatts * coShare;
        out.crossPolarMw += each.milliwatts * (1 - coShare);
        if (out.strongest.size() < interferersKept) {
            out.strongest.push_back(*each.interferer);
        }
    }
    return out;
}

} // namespace

std::optional<Db> offsetRejection(Frequency interferer, double interfererWidthMHz, Frequency wanted,
                                  const Radio& receiver)
{
    const double offset = std::abs(interferer.mhz() - wanted.mhz());
    const double half = receiver.bandwidthMHz / 2;
    if (offset - half >= 2.5 * interfererWidthMHz - 1e-9) {
        return std::nullopt;
    }
    // The share of the interferer's bandwidth that the receiver takes in within so many half-widths of its carrier.
    const auto within = [&](double halfWidths) {
        const double edge = halfWidths * interfererWidthMHz / 2;
        return std::max(0.0, std::min(edge, offset + half) - std::max(-edge, offset - half)) / interfererWidthMHz;
    };
    return -Db::fromRatio(within(1) + (within(3) - within(1)) / Db{receiver.adjacentRejectionDb}.ratio() +
                          (within(5) - within(3)) / Db{receiver.secondRejectionDb}.ratio());
}

Coupling couple(const Aperture& from, const Aperture& to, const Direction& interferer, const Criteria& criteria)
{
    const Geodesic line = geodesic(from.station->place(), to.station->place());
    Coupling out{&from, &to, line.length.km(), line.length.metres() < 50};
    if (out.sameSite) {
        out.freeSpace = {criteria.siteIsolationDb};
        out.diffraction = Db{};
        return out;
    }
    const AboveSea start = from.ground + from.height;
    const AboveSea end = to.ground + to.height;
    const Bearing leaving =
        relativeTo(from.boresight, {line.azimuthAbDeg, elevationDeg(start, end, line.length, criteria.medianK)});
    const Bearing arriving =
        relativeTo(to.boresight, {line.azimuthBaDeg, elevationDeg(end, start, line.length, criteria.medianK)});
    out.fromOffAxisDeg = offAxisDeg(leaving);
    out.toOffAxisDeg = offAxisDeg(arriving);
    const Db sent = from.pattern.gain(leaving);
    const Db taken = to.pattern.gain(arriving);
    out.coPolarGains = sent + taken;
    // Each antenna's cross-polar response meets the other's co-polar one.
    const double crossed =
        (sent + to.pattern.crossPolarGain(arriving)).ratio() + (from.pattern.crossPolarGain(leaving) + taken).ratio();
    out.crossPolarGains = std::min(out.coPolarGains, Db::fromRatio(crossed));
    const double slantKm = std::hypot(out.km, (end.metres - start.metres) / 1000);
    out.freeSpace =
        freeSpaceLoss(interferer.frequency, Distance::fromKm(slantKm)) + Db{interferer.gas.gammaDbPerKm() * slantKm};
    return out;
}

void addTerrain(Coupling& coupling, Frequency frequency, const Environment& environment, const Criteria& criteria)
{
    if (coupling.sameSite) {
        return;
    }
    const Aperture& from = *coupling.from;
    const Aperture& to = *coupling.to;
    const Environment::PathKey key{from.station->lat, from.station->lon, from.ground.metres, from.height.metres,
                                   to.station->lat,   to.station->lon,   to.ground.metres,   to.height.metres,
                                   frequency.mhz(),   criteria.medianK};
    coupling.diffraction = environment.pathLoss(key, [&]() -> std::optional<Db> {
        try {
            Profile profile = sampleProfile(environment.terrain(), from.station->place(), to.station->place()).points;
            profile.front().groundM = from.ground.metres;
            profile.back().groundM = to.ground.metres;
            // Vertical polarisation, which a smooth earth weakens no more than horizontal.
            return p526::deltaBullington(profile, from.height, to.height,
                                         {frequency, Polarization::Vertical, criteria.medianK * earthRadiusKm})
                .loss;
        } catch (const Error&) {
            return std::nullopt;
        }
    });
}

Airwaves::Airwaves(const std::vector<HopPtr>& hops)
{
    for (const HopPtr& hop : hops) {
        if (!hop->computed()) {
            continue;
        }
        m_widestMHz = std::max(m_widestMHz, hop->radio->bandwidthMHz);
        for (const Direction& direction : hop->directions) {
            m_carriers.push_back({direction.frequency, hop.get(), &direction});
            if (direction.secondFrequency) {
                m_carriers.push_back({*direction.secondFrequency, hop.get(), &direction});
            }
        }
    }
    std::ranges::stable_sort(m_carriers, {}, &Carrier::frequency);
}

std::vector<Interferer> Airwaves::candidates(const Hop& victim, const Direction& wanted, Frequency tuned,
                                             Sources sources) const
{
    const double reach = 2.5 * m_widestMHz + victim.radio->bandwidthMHz / 2;
    std::vector<Interferer> found;
    for (auto carrier =
             std::ranges::lower_bound(m_carriers, Frequency::fromMHz(tuned.mhz() - reach), {}, &Carrier::frequency);
         carrier != m_carriers.end() && carrier->frequency.mhz() <= tuned.mhz() + reach; ++carrier) {
        const Hop& source = *carrier->hop;
        const bool ignored = source.link.id == victim.link.id || (sources == Sources::Own && source.link.thirdParty) ||
                             (!source.link.sector.empty() && source.link.sector == victim.link.sector);
        const auto rejection =
            ignored ? std::nullopt
                    : offsetRejection(carrier->frequency, source.radio->bandwidthMHz, tuned, *victim.radio);
        if (!rejection) {
            continue;
        }
        const bool alike = source.link.polarization == victim.link.polarization;
        const bool coPolar = alike || source.dualPolarized() || victim.dualPolarized();
        const bool crossPolar = source.dualPolarized() || !coPolar;
        for (const Aperture& from : carrier->direction->emitters) {
            for (const Aperture& to : wanted.receptors) {
                const Coupling coupling = couple(from, to, *carrier->direction, victim.project.criteria());
                found.push_back({&source, carrier->direction, carrier->frequency, coupling, *rejection,
                                 coPolar ? coupling.coPolarGains.ratio() : 0,
                                 crossPolar ? coupling.crossPolarGains.ratio() : 0});
            }
        }
    }
    return found;
}

Interference Airwaves::into(const Hop& victim, const Direction& wanted, Dbm noise, const Environment& environment) const
{
    return onWorseChannel(victim, wanted, noise, environment, Sources::All);
}

Interference Airwaves::fromOwnLinks(const Hop& victim, const Direction& wanted, Dbm noise,
                                    const Environment& environment) const
{
    return onWorseChannel(victim, wanted, noise, environment, Sources::Own);
}

Interference Airwaves::onWorseChannel(const Hop& victim, const Direction& wanted, Dbm noise,
                                      const Environment& environment, Sources sources) const
{
    const auto on = [&](Frequency tuned) {
        return sumUp(candidates(victim, wanted, tuned, sources), noise, environment, victim.project.criteria());
    };
    Interference worst = on(wanted.frequency);
    if (wanted.secondFrequency) {
        if (Interference second = on(*wanted.secondFrequency); second.total() > worst.total()) {
            return second;
        }
    }
    return worst;
}

} // namespace visada
