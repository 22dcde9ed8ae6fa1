#include "core/link/link_checks.h"

#include "core/rules/channel_plan.h"

#include <algorithm>
#include <map>

namespace visada {
namespace {

void checkInterference(const Hop& hop, const Direction& direction, const DirectionPerformance& performance,
                       NoticeLog& log)
{
    log.setTopic("interference");
    const std::string& receiver = hop.end(direction.to()).station->name;
    const Interference& interference = performance.interference;
    checkDegradation(hop, direction, interference, performance.noise, log);
    if (interference.withoutTerrain > 0) {
        log.warn(Text::tr("Terrain is missing on the paths to %1 from some of its interferers (%2), which are taken as "
                          "in free space.",
                          receiver, interference.withoutTerrain));
    }
    if (hop.project.criteria().voiceBudget) {
        log.setTopic("voice");
        const VoiceBudget voice = voiceBudget(hop, direction, interference);
        if (voice.totalPw0p() > voice.objectivePw0p) {
            log.note(
                Text::tr("%1: an analogue voice channel would have %2 pW0p of noise, above its objective of %3 pW0p.",
                         directionName(hop, direction), Num{voice.totalPw0p(), 0}, Num{voice.objectivePw0p, 0}));
        }
    }
}

/// Both antennas hear a passive repeater alike, so the leg before it fades on both together.
void checkDiversityBehindRepeater(const Hop& hop, const Direction& direction, const ModePerformance& design,
                                  NoticeLog& log)
{
    const double before = direction.legs.at(direction.from == Side::A ? 0 : 1).occurrence.percent;
    const double counted = direction.p0 / std::max(1.0, design.spaceImprovement + design.frequencyImprovement);
    if (before / std::max(1.0, design.frequencyImprovement) > counted) {
        log.warn(Text::tr("The diversity antenna at %1 does not help against fading on the far side of the passive "
                          "repeater, so its improvement is overstated.",
                          hop.end(direction.to()).station->name),
                 endField(direction.to(), "diversity_height_m"));
    }
}

void checkDiversity(const Hop& hop, const Direction& direction, const ModePerformance& design, NoticeLog& log)
{
    log.setTopic("diversity");
    const p530::DiversityPath path{hop.channel->middle(), hop.longestLeg().line.length};
    const Terminal& receiver = hop.link.end(direction.to());
    if (receiver.diversityHeightM) {
        log.addAll(Severity::Warning,
                   p530::spaceDiversityWarnings(path, std::abs(receiver.heightM - *receiver.diversityHeightM)));
        if (hop.legs.size() > 1) {
            checkDiversityBehindRepeater(hop, direction, design, log);
        }
    }
    if (direction.secondFrequency) {
        log.addAll(Severity::Warning, p530::frequencyDiversityWarnings(path, std::abs(direction.secondFrequency->mhz() -
                                                                                      direction.frequency.mhz())));
    }
    if (design.diversity && design.spaceImprovement + design.frequencyImprovement < 1) {
        log.note(Text::tr("%1: at this margin diversity gives no improvement against flat fading.",
                          directionName(hop, direction)));
    }
    if (design.crossPolar) {
        const double ghz = path.frequency.ghz();
        if (ghz < 8 || ghz > 35) {
            log.add(ghz < 8 ? Severity::Note : Severity::Warning,
                    Text::tr("ITU-R P.530 §4.2: cross-polar outage in rain is made for 8 to 35 GHz, not %1 GHz.",
                             Num{ghz, -3}));
        }
        const Db isolation = design.crossPolar->antennaXpd + design.crossPolar->cancellerImprovement;
        if (isolation <= design.crossPolar->requiredCarrierToInterference) {
            log.fail(Text::tr("The antennas and canceller isolate the two polarisations by %1 dB, and %2 needs %3 dB.",
                              Num{isolation.value, 1}, design.mode->name,
                              Num{design.crossPolar->requiredCarrierToInterference.value, 1}),
                     "protection");
        }
    }
}

void checkRainRange(const LinkOutcome& outcome, NoticeLog& log)
{
    log.setTopic("rain");
    const ModePerformance& design = outcome.directions.at(outcome.worse()).design;
    const double percent = design.rainFadeYearPercent;
    if (design.margin.value > 0 && percent > p530::RainLaw::mostPercent) {
        log.warn(Text::tr("The rain outage is above 1 % of the year, where ITU-R P.530 ends, and is extrapolated."));
    } else if (percent > 0 && percent < p530::RainLaw::leastPercent) {
        // It matters only if the objective would be missed with the whole 0.001 %.
        const double spare = outcome.availabilityPercent() - outcome.objectivePercent;
        log.add(spare >= 0 && spare < p530::RainLaw::leastPercent - percent ? Severity::Warning : Severity::Note,
                Text::tr("The rain outage is below 0.001 % of the year, where ITU-R P.530 ends, and is extrapolated."));
    }
}

void checkHighAndLow(NetworkOutcome& network)
{
    std::map<Id, std::vector<std::pair<const Hop*, bool>>> sendsHigh;
    for (const LinkOutcome& link : network.links) {
        const Hop& hop = *link.hop;
        if (!hop.link.thirdParty && hop.channel != nullptr && hop.channel->highMHz > hop.channel->lowMHz) {
            sendsHigh[hop.stations.front()->id].emplace_back(&hop, hop.link.highEnd == Side::A);
            sendsHigh[hop.stations.back()->id].emplace_back(&hop, hop.link.highEnd == Side::B);
        }
    }
    for (const auto& [id, ends] : sendsHigh) {
        const Station& station = *network.project.find<Station>(id);
        NoticeLog log(network.notices, "stations", id);
        log.setTopic("channel");
        std::vector<const Channel*> reported;
        for (const auto& [high, isHigh] : ends) {
            const auto sameBand = [channel = high->channel](const Channel* other) {
                return sharesBand(*channel, *other);
            };
            const auto low = std::ranges::find_if(
                ends, [&](const auto& end) { return !end.second && sameBand(end.first->channel); });
            if (isHigh && low != ends.end() && std::ranges::none_of(reported, sameBand)) {
                reported.push_back(high->channel);
                log.add(station.mixesHighAndLow ? Severity::Note : Severity::Warning,
                        Text::tr("%1 sends high on \"%2\" and low on \"%3\", so it sends and receives in the same half "
                                 "of the band.",
                                 station.name, high->link.name, low->first->link.name),
                        "mixes_high_and_low");
            }
        }
    }
}

} // namespace

Text directionName(const Hop& hop, const Direction& direction)
{
    return Text::format("%1 → %2", hop.end(direction.from).station->name, hop.end(direction.to()).station->name);
}

void checkDegradation(const Hop& hop, const Direction& wanted, const Interference& interference, Dbm noise,
                      NoticeLog& log)
{
    const double raised = interference.degradation(noise).value;
    if (interference.count > 0 && raised > hop.project.criteria().toleratedDegradationDb) {
        const Interferer& worst = interference.strongest.front();
        log.warn(Text::tr("Interference raises the threshold at %1 by %2 dB. The strongest source is %3 on \"%4\".",
                          hop.end(wanted.to()).station->name, Num{raised, 1}, worst.coupling.from->station->name,
                          worst.hop->link.name),
                 "channel");
    }
}

void checkPerformance(const LinkOutcome& outcome, NoticeLog& log)
{
    const Hop& hop = *outcome.hop;
    for (std::size_t i = 0; i < 2; ++i) {
        checkInterference(hop, hop.directions.at(i), outcome.directions.at(i), log);
        checkDiversity(hop, hop.directions.at(i), outcome.directions.at(i).design, log);
    }

    log.setTopic("margin");
    const std::size_t weaker = outcome.directions[1].design.margin < outcome.directions[0].design.margin ? 1 : 0;
    const Db margin = outcome.directions.at(weaker).design.margin;
    const Text name = directionName(hop, hop.directions.at(weaker));
    const std::string field = endField(hop.directions.at(weaker).from, "power_dbm");
    if (margin.value <= 0) {
        log.fail(Text::tr("%1: the signal is %2 dB too weak even with no fading.", name, Num{-margin.value, 1}), field);
    } else if (gradeOf(margin) == MarginGrade::Unsatisfactory) {
        log.fail(Text::tr("%1: the margin of %2 dB is unsatisfactory; it should be 10 dB or more.", name,
                          Num{margin.value, 2}),
                 field);
    }

    log.setTopic("signature");
    if (!outcome.directions[0].design.signature) {
        log.add(hop.radio->bandwidthMHz >= 20 ? Severity::Warning : Severity::Note,
                Text::tr("The radio has no signature for %1, so selective fading is not counted.", hop.mode->name),
                "radio");
    }
    log.setTopic("mtbf");
    if (!hop.radio->mtbfHours) {
        log.note(Text::tr("The radio has no MTBF, so equipment failures are not counted."), "radio");
    }
    checkRainRange(outcome, log);
    log.setTopic("objective");
    if (margin.value > 0 && outcome.availabilityPercent() < outcome.objectivePercent) {
        log.fail(Text::tr("The availability of %1 % is below the objective of %2 %.",
                          Num{outcome.availabilityPercent(), availabilityDecimals}, Num{outcome.objectivePercent, -7}),
                 "objective_percent");
    }
}

void noteIllustrative(Notices& notices, const Terrain& terrain)
{
    if (terrain.isIllustrative()) {
        NoticeLog(notices, "terrain", {})
            .warn(Text::tr("These results stand on illustrative terrain, which is made up. Add or download real "
                           "terrain before relying on them."),
                  "sources");
    }
}

void checkNetwork(NetworkOutcome& network, const Terrain& terrain)
{
    noteIllustrative(network.notices, terrain);
    NoticeLog log(network.notices, "terrain", {});
    std::vector<Text> faults = terrain.faults();
    std::ranges::sort(faults, {}, [](const Text& fault) { return fault.str(Language::English); });
    log.addAll(Severity::Warning, faults);

    const auto refused = std::ranges::count_if(network.links, [](const LinkOutcome& l) { return !l.hop->computed(); });
    if (refused > 0 && refused < std::ssize(network.links)) {
        NoticeLog(network.notices, "project", {})
            .warn(Text::tr("Links that are not computed (%1) are not counted as interferers either.", refused));
    }
    checkHighAndLow(network);
}

} // namespace visada
