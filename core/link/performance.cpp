#include "core/link/performance.h"

#include <algorithm>

namespace visada {
namespace {

void addDiversity(const Hop& hop, const Direction& direction, ModePerformance& out)
{
    const Terminal& receiver = hop.link.end(direction.to());
    if (!receiver.diversityHeightM && !direction.secondFrequency) {
        return;
    }
    const double activity = p530::multipathActivity(direction.p0);
    const p530::DiversityPath path{direction.frequency, hop.longestLeg().line.length, direction.p0, out.margin};
    if (receiver.diversityHeightM) {
        const End& end = hop.end(direction.to());
        out.spaceImprovement = p530::spaceImprovement(path, std::abs(receiver.heightM - *receiver.diversityHeightM),
                                                      {end.antenna->gainDbi - end.diversityAntenna->gainDbi});
    }
    if (direction.secondFrequency) {
        out.frequencyImprovement =
            p530::frequencyImprovement(path, std::abs(direction.secondFrequency->mhz() - direction.frequency.mhz()));
    }
    // With both, the improvements add and the correlations multiply.
    out.flatCorrelation = p530::flatCorrelation(out.spaceImprovement, out.flatProbability, activity) *
                          p530::flatCorrelation(out.frequencyImprovement, out.flatProbability, activity);
    out.diversity = p530::diversityOutage(out.flatProbability, out.selectiveProbability, activity,
                                          out.spaceImprovement + out.frequencyImprovement, out.flatCorrelation);
}

void addCrossPolar(const Hop& hop, const Direction& direction, ModePerformance& out)
{
    const Dbm noise = thermalNoise(hop.radio->bandwidthMHz, {hop.radio->noiseFigureDb});
    out.crossPolar = {{std::min(hop.ends[0].antenna->xpdDb, hop.ends[1].antenna->xpdDb)},
                      {out.mode->carrierToInterferenceDb.value_or((out.threshold - noise).value)},
                      {hop.radio->xpifDb}};
    out.clearAirXpd = p530::clearAirXpdOutage(direction.p0, *out.crossPolar);
    out.rainXpd = p530::rainXpdOutage(direction.frequency, direction.rain.a001, *out.crossPolar);
}

} // namespace

std::optional<p530::Signature> signatureOf(const RadioMode& mode, const Radio& radio)
{
    if (!mode.signatureWidthMHz || !mode.signatureDepthDb) {
        return std::nullopt;
    }
    return p530::Signature{*mode.signatureWidthMHz,
                           {*mode.signatureDepthDb},
                           mode.nonMinimumWidthMHz.value_or(*mode.signatureWidthMHz),
                           {mode.nonMinimumDepthDb.value_or(*mode.signatureDepthDb)},
                           radio.signatureDelayNs};
}

MarginGrade gradeOf(Db margin)
{
    return static_cast<MarginGrade>(static_cast<int>(margin.value >= 10) + static_cast<int>(margin.value >= 14) +
                                    static_cast<int>(margin.value > 22));
}

Text gradeText(MarginGrade grade)
{
    return std::array{Text::tr("unsatisfactory"), Text::tr("fair"), Text::tr("good"), Text::tr("excellent")}.at(
        static_cast<std::size_t>(grade));
}

double terminalUnavailability(const Radio& radio, const Criteria& criteria)
{
    return radio.mtbfHours ? criteria.mttrHours / (*radio.mtbfHours + criteria.mttrHours) : 0;
}

double equipmentOutagePercent(const Hop& hop)
{
    const double one = terminalUnavailability(*hop.radio, hop.project.criteria());
    switch (hop.link.protection) {
    case Protection::None:
        return 100 * (1 - square(1 - one));
    case Protection::DualPolarization: // The full rate needs all four terminals.
        return 100 * (1 - std::pow(1 - one, 4));
    default: // An end is out only while both of its terminals are.
        return 100 * square(one) * (2 - square(one));
    }
}

double objectivePercent(const Criteria& criteria, double km, std::optional<double> own)
{
    return own.value_or(criteria.objectiveRule == ObjectiveRule::Fixed ? criteria.objectivePercent
                                                                       : 100 - 3 * km / 2500);
}

ModePerformance modePerformance(const Hop& hop, const Direction& direction, const RadioMode& mode, Db degradation)
{
    ModePerformance out{&mode, direction.power(mode)};
    out.received = out.power - direction.netLoss();
    out.threshold = {hop.project.criteria().errorRate == ErrorRate::OneInMillion ? mode.threshold6Dbm
                                                                                 : mode.threshold3Dbm};
    out.fadeMargin = out.received - out.threshold;
    out.margin = out.fadeMargin - degradation;
    out.signature = signatureOf(mode, *hop.radio);
    if (out.margin.value <= 0) {
        return out; // Out all the time.
    }

    out.flatProbability = p530::fadePercent(direction.p0, out.margin) / 100;
    out.flatYearPercent = p530::fadePercent(direction.p0, out.margin, direction.yearConversion);
    if (out.signature) {
        out.selectiveProbability = p530::selectiveOutage(direction.p0, hop.longestLeg().line.length, *out.signature);
    }
    addDiversity(hop, direction, out);
    if (hop.dualPolarized()) {
        addCrossPolar(hop, direction, out);
    }
    const double fading = out.diversity ? out.diversity->total : out.flatProbability + out.selectiveProbability;
    out.clearAirMonthPercent = 100 * std::min(1.0, fading + out.clearAirXpd.probability);
    // All clear-air outage is taken from month to year by the ratio that §2.3.4 gives for flat fading.
    out.clearAirYearPercent = out.clearAirMonthPercent * out.flatYearPercent / (100 * out.flatProbability);
    out.rainFadeYearPercent = direction.rain.percentExceeding(out.margin);
    out.rainYearPercent = std::max(out.rainFadeYearPercent, 100 * out.rainXpd.probability);
    if (out.crossPolar && out.crossPolar->antennaXpd + out.crossPolar->cancellerImprovement <=
                              out.crossPolar->requiredCarrierToInterference) {
        // The other polarisation swamps it even with no fading.
        out.clearAirMonthPercent = out.clearAirYearPercent = 100;
    }
    return out;
}

double modeAvailabilityPercent(const Hop& hop, const DirectionPerformance& performance, std::size_t index)
{
    const auto best = std::ranges::min_element(std::span(performance.modes).subspan(index), {},
                                               &ModePerformance::propagationYearPercent);
    return std::max(0.0, 100 - best->propagationYearPercent() - equipmentOutagePercent(hop));
}

double rateMbps(const Hop& hop, const RadioMode& mode)
{
    return mode.rateMbps * (hop.dualPolarized() ? 2 : 1);
}

DirectionPerformance directionPerformance(const Hop& hop, const Direction& direction, Interference interference)
{
    DirectionPerformance out{thermalNoise(hop.radio->bandwidthMHz, {hop.radio->noiseFigureDb}),
                             std::move(interference)};
    out.degradation = out.interference.count > 0 ? out.interference.degradation(out.noise)
                                                 : Db{hop.project.criteria().assumedDegradationDb};
    out.design = modePerformance(hop, direction, *hop.mode, out.degradation);
    out.availabilityPercent = std::max(0.0, 100 - out.design.propagationYearPercent() - equipmentOutagePercent(hop));
    for (const RadioMode& mode : hop.modesInUse()) {
        out.modes.push_back(&mode == hop.mode ? out.design : modePerformance(hop, direction, mode, out.degradation));
    }
    std::ranges::stable_sort(out.modes, {}, [](const ModePerformance& m) { return m.mode->rateMbps; });
    double slower = 0;
    for (std::size_t i = 0; i < out.modes.size(); ++i) {
        const double rate = rateMbps(hop, *out.modes[i].mode);
        out.meanRateMbps += (rate - slower) * modeAvailabilityPercent(hop, out, i) / 100;
        slower = rate;
    }
    return out;
}

} // namespace visada
