#include "core/design/channels.h"

#include "core/design/assignment.h"
#include "core/rules/channel_plan.h"
#include "core/rules/rule_checks.h"

#include <algorithm>
#include <map>

namespace visada {
namespace {

constexpr double costOfMoving = 1e-3;
constexpr double weakestCounted = 1e-3; // As I/N on the same channel.

/// A link, or a sector's links, with the slots open to it.
struct Unit {
    std::vector<const Hop*> hops;
    const ChannelPlan* plan = nullptr;
    std::vector<PlanSlot> slots; ///< The first is where it is now.
    double lowestMHz = 0;        ///< The span that its spectrum can reach.
    double highestMHz = 0;

    const Hop& hop() const { return *hops.front(); }
    Frequency carrier(std::size_t slot, const Direction& direction) const
    {
        return Frequency::fromMHz(direction.from == hop().link.highEnd ? slots[slot].highMHz : slots[slot].lowMHz);
    }
};

bool permits(const Hop& hop, const ChannelPlan& plan, const PlanSlot& slot)
{
    if (hop.dualPolarized() &&
        (slot.polarization != hop.link.polarization || plan.arrangement != Arrangement::CoChannel)) {
        return false;
    }
    if (hop.radio->bandwidthMHz > plan.spacingMHz + 1e-6) {
        return false;
    }
    const std::array<const Equipment*, 5> equipment{hop.radio, hop.ends[0].antenna, hop.ends[1].antenna,
                                                    hop.ends[0].feeder, hop.ends[1].feeder};
    return std::ranges::all_of(hop.directions, [&](const Direction& d) {
        const Frequency carrier = Frequency::fromMHz(d.from == hop.link.highEnd ? slot.highMHz : slot.lowMHz);
        const Limits limits = limitsFor(hop.project.rules(), carrier, hop.radio->bandwidthMHz);
        return std::ranges::all_of(equipment,
                                   [&](const Equipment* item) { return item == nullptr || item->covers(carrier); }) &&
               (!limits.power || hop.peakPower(d) <= *limits.power);
    });
}

void openSlots(Unit& unit, const Project& project, const std::vector<Id>& chosen)
{
    const Hop& hop = unit.hop();
    unit.slots = {{{}, hop.channel->lowMHz, hop.channel->highMHz, hop.link.polarization}};
    const bool movable = std::ranges::any_of(unit.hops, [&](const Hop* h) {
        return !h->link.thirdParty && (chosen.empty() || std::ranges::count(chosen, h->link.id) > 0);
    });
    unit.plan = movable && !hop.directions[0].secondFrequency ? planOf(project, *hop.channel) : nullptr;
    if (unit.plan != nullptr) {
        std::ranges::copy_if(slotsOf(*unit.plan), std::back_inserter(unit.slots), [&](const PlanSlot& slot) {
            return std::ranges::all_of(unit.hops, [&](const Hop* h) { return permits(*h, *unit.plan, slot); });
        });
    }
    unit.lowestMHz = std::ranges::min(unit.slots, {}, &PlanSlot::lowMHz).lowMHz;
    unit.highestMHz = std::ranges::max(unit.slots, {}, &PlanSlot::highMHz).highMHz;
    for (const Direction& direction : hop.directions) {
        unit.lowestMHz = std::min(unit.lowestMHz, direction.secondFrequency.value_or(direction.frequency).mhz());
        unit.highestMHz = std::max(unit.highestMHz, direction.secondFrequency.value_or(direction.frequency).mhz());
    }
    unit.lowestMHz -= 2.5 * hop.radio->bandwidthMHz;
    unit.highestMHz += 2.5 * hop.radio->bandwidthMHz;
}

std::vector<Unit> unitsOf(const Project& project, const std::vector<HopPtr>& hops, const std::vector<Id>& chosen)
{
    std::vector<Unit> units;
    std::map<Id, std::size_t> sectors;
    for (const HopPtr& hop : hops) {
        if (hop->computed()) {
            const std::size_t index = hop->link.sector.empty()
                                          ? units.size()
                                          : sectors.try_emplace(hop->link.sector, units.size()).first->second;
            units.resize(std::max(units.size(), index + 1));
            units[index].hops.push_back(hop.get());
        }
    }
    for (Unit& unit : units) {
        openSlots(unit, project, chosen);
    }
    return units;
}

/// I/N at one receiver from one unit's transmitters of one direction, were they on the same frequency.
struct Exposure {
    const Hop* victim;
    const Direction* wanted;
    const Direction* sent;
    double coPolar = 0;
    double crossPolar = 0;
};

void expose(Exposure& exposure, const Hop& source, const Direction& sent, const Environment& environment)
{
    const Criteria& criteria = source.project.criteria();
    const Db overNoise = source.peakPower(sent) -
                         thermalNoise(exposure.victim->radio->bandwidthMHz, {exposure.victim->radio->noiseFigureDb});
    double coPolar = 0;
    double crossPolar = 0;
    for (const Aperture& from : sent.emitters) {
        for (const Aperture& to : exposure.wanted->receptors) {
            Coupling coupling = couple(from, to, sent, criteria);
            if ((overNoise - coupling.loss(coupling.coPolarGains)).ratio() >= weakestCounted) {
                addTerrain(coupling, sent.frequency, environment, criteria);
                coPolar += (overNoise - coupling.loss(coupling.coPolarGains)).ratio();
                crossPolar += (overNoise - coupling.loss(coupling.crossPolarGains)).ratio();
            }
        }
    }
    // A sector's links take turns, so the strongest counts.
    exposure.coPolar = std::max(exposure.coPolar, coPolar);
    exposure.crossPolar = std::max(exposure.crossPolar, crossPolar);
}

/// False where no choice of slots brings the two directions' carriers near each other.
bool canMeet(const Unit& source, const Direction& sent, const Unit& victim, const Direction& wanted)
{
    const auto span = [](const Unit& unit, const Direction& direction) {
        std::pair range(direction.secondFrequency.value_or(direction.frequency),
                        direction.secondFrequency.value_or(direction.frequency));
        for (std::size_t slot = 0; slot < unit.slots.size(); ++slot) {
            range = {std::min(range.first, unit.carrier(slot, direction)),
                     std::max(range.second, unit.carrier(slot, direction))};
        }
        return std::pair(range.first.mhz(), range.second.mhz());
    };
    const auto [sentLow, sentHigh] = span(source, sent);
    const auto [wantedLow, wantedHigh] = span(victim, wanted);
    return std::max(sentLow - wantedHigh, wantedLow - sentHigh) <
           2.5 * source.hop().radio->bandwidthMHz + victim.hop().radio->bandwidthMHz / 2;
}

std::vector<Exposure> exposures(const Unit& source, const Unit& victim, const Environment& environment)
{
    std::vector<Exposure> found;
    for (const Hop* receiver : victim.hops) {
        for (const Direction& wanted : receiver->directions) {
            for (std::size_t d = 0; d < 2; ++d) {
                Exposure exposure{receiver, &wanted, &source.hop().directions.at(d)};
                for (const Hop* sender :
                     canMeet(source, *exposure.sent, victim, wanted) ? source.hops : std::vector<const Hop*>()) {
                    expose(exposure, *sender, sender->directions.at(d), environment);
                }
                if (exposure.coPolar >= weakestCounted) {
                    found.push_back(exposure);
                }
            }
        }
    }
    return found;
}

double harm(const std::vector<Exposure>& all, const Unit& source, std::size_t sourceSlot, const Unit& victim,
            std::size_t victimSlot)
{
    double sum = 0;
    for (const Exposure& e : all) {
        const bool sendsBoth = source.hop().dualPolarized();
        const bool coPolar = sendsBoth || e.victim->dualPolarized() ||
                             source.slots[sourceSlot].polarization == victim.slots[victimSlot].polarization;
        const double strength = (coPolar ? e.coPolar : 0) + (sendsBoth || !coPolar ? e.crossPolar : 0);
        for (const auto sent : {std::optional(source.carrier(sourceSlot, *e.sent)), e.sent->secondFrequency}) {
            for (const auto tuned : {std::optional(victim.carrier(victimSlot, *e.wanted)), e.wanted->secondFrequency}) {
                const auto rejection =
                    sent && tuned ? offsetRejection(*sent, source.hop().radio->bandwidthMHz, *tuned, *e.victim->radio)
                                  : std::nullopt;
                sum += rejection ? strength / rejection->ratio() : 0;
            }
        }
    }
    return sum;
}

AssignmentProblem problemOf(const std::vector<Unit>& units, const Environment& environment, Progress& progress)
{
    std::vector<std::vector<AssignmentProblem::Pair>> pairs(units.size());
    parallelFor(units.size(), progress, [&](std::size_t i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Unit& a = units[i];
            const Unit& b = units[j];
            if (a.slots.size() + b.slots.size() == 2 || a.lowestMHz > b.highestMHz || b.lowestMHz > a.highestMHz) {
                continue;
            }
            auto ab = exposures(a, b, environment);
            auto ba = exposures(b, a, environment);
            if (!ab.empty() || !ba.empty()) {
                pairs[i].push_back(
                    {i, j, [&a, &b, ab = std::move(ab), ba = std::move(ba)](std::size_t s, std::size_t t) {
                         return harm(ab, a, s, b, t) + harm(ba, b, t, a, s);
                     }});
            }
        }
    });
    AssignmentProblem problem;
    for (std::size_t i = 0; i < units.size(); ++i) {
        problem.ownCosts.emplace_back(units[i].slots.size(), costOfMoving).front() = 0;
        std::ranges::move(pairs[i], std::back_inserter(problem.pairs));
    }
    return problem;
}

double worstDegradation(const LinkOutcome& link)
{
    const auto of = [](const DirectionPerformance& d) { return d.interference.degradation(d.noise).value; };
    return link.computed ? std::max(of(link.directions[0]), of(link.directions[1])) : NAN;
}

} // namespace

ChannelAssignment assignChannels(const Project& project, const std::vector<Id>& links, const Environment& environment,
                                 Progress& progress)
{
    const auto hops = allHops(project, environment, progress);
    const std::vector<Unit> units = unitsOf(project, *hops, links);
    const Assignment best =
        solveAssignment(problemOf(units, environment, progress), std::vector<std::size_t>(units.size()), progress);
    ChannelAssignment out{project, best.provenBest};
    for (std::size_t i = 0; i < units.size(); ++i) {
        if (best.choice[i] == 0) {
            continue;
        }
        const PlanSlot& slot = units[i].slots[best.choice[i]];
        const auto move = [&, channel = channelFor(out.project, *units[i].plan, slot)](auto& item) {
            item.channel = channel;
            item.polarization = slot.polarization;
        };
        if (const Link& link = units[i].hop().link; link.sector.empty()) {
            out.project.change<Link>(link.id, move);
        } else {
            out.project.change<Sector>(link.sector, move);
        }
    }
    return out;
}

double totalInterference(const NetworkOutcome& network)
{
    double sum = 0;
    for (const LinkOutcome& link : network.links) {
        for (const DirectionPerformance& direction : link.directions) {
            sum += link.computed ? (direction.interference.total() - direction.noise).ratio() : 0;
        }
    }
    return sum;
}

Advice adviseChannels(const Project& project, const std::vector<Id>& links, const Environment& environment,
                      Progress& progress)
{
    const NetworkOutcome before = studyNetwork(project, environment, progress);
    const ChannelAssignment assigned = assignChannels(project, links, environment, progress);
    const Environment trial(environment.sharedTerrain());
    const NetworkOutcome after = studyNetwork(assigned.project, trial, progress);

    Advice advice{{.title = Text::tr("Channels and polarisations")}};
    NoticeLog log(advice.result.notices, {}, {});
    Table table{"degradation",
                Text::tr("Threshold degradation by interference"),
                {{"name", Text::tr("Link")},
                 {"before_db", Text::tr("Before"), "dB"},
                 {"after_db", Text::tr("After"), "dB"},
                 {"verdict", Text::tr("Verdict")}},
                {},
                Text::tr("From the project's links only. In the results, a receiver that hears none gets the "
                         "criteria's assumed degradation.")};
    for (std::size_t i = 0; i < before.links.size(); ++i) {
        const LinkOutcome& link = after.links[i];
        table.rows.push_back({Figure::named(link.hop->link.name),
                              {worstDegradation(before.links[i])},
                              {worstDegradation(link)},
                              Figure::named(verdictText(link.verdict), link.verdict)});
        if (link.verdict == Verdict::Fail && before.links[i].verdict != Verdict::Fail) {
            log.warn(Text::tr("\"%1\" would fail; rain, for one, is heavier on horizontal polarisation.",
                              link.hop->link.name));
        }
    }
    advice.result.tables.push_back(std::move(table));
    if (totalInterference(after) < totalInterference(before)) {
        advice.proposals.push_back({Text::tr("The sum of I/N over all receivers falls from %1 to %2",
                                             Num{totalInterference(before), -3}, Num{totalInterference(after), -3}),
                                    assigned.project});
    } else {
        log.note(Text::tr("No change of channel or polarisation within the links' plans lowers the interference."));
    }
    if (!assigned.provenBest) {
        log.note(
            Text::tr("The network is too large to try every assignment; this is the best that a local search found."));
    }
    return advice;
}

} // namespace visada
