#include "core/explain/fading_phase.h"

#include "core/link/link_checks.h"

namespace visada {
namespace {

/// Where the rain's outage is the least that its power law can give, the words for what follows from that.
Text rainBound(const Direction& direction, const ModePerformance& mode, double percent)
{
    const bool bound = mode.rainYearPercent > 0 && mode.rainYearPercent <= direction.rain.turningPercent() * (1 + 1e-9);
    return bound ? Text::format("< %1", Num{percent, outageDigits}) : Text();
}

using M = const ModePerformance&;

Figure equipmentFigure(const Hop& hop)
{
    if (!hop.radio->mtbfHours) {
        return {.value = 0, .note = Text::tr("The radio has no MTBF, so equipment failures are not counted.")};
    }
    const std::vector<Formula::Variable> times{{"MTTR", hop.project.criteria().mttrHours, "h"},
                                               {"MTBF", *hop.radio->mtbfHours, "h"}};
    const double percent = equipmentOutagePercent(hop);
    switch (hop.link.protection) {
    case Protection::None:
        return {percent,
                {"pe = 100·(1 − (MTBF/(MTBF + MTTR))^2)", times},
                Text::tr("Two terminals, either of which stops the link.")};
    case Protection::DualPolarization:
        return {percent,
                {"pe = 100·(1 − (MTBF/(MTBF + MTTR))^4)", times},
                Text::tr("The full rate needs all four terminals.")};
    default:
        return {percent,
                {"pe = 100·(1 − (1 − (MTTR/(MTBF + MTTR))^2)^2)", times},
                Text::tr("An end is out only while both of its terminals are.")};
    }
}

Figure clearAirFigure(M m, bool ofYear)
{
    const double percent = ofYear ? m.clearAirYearPercent : m.clearAirMonthPercent;
    if (m.clearAirYearPercent >= 100) {
        return {.value = percent, .note = Text::tr("The link does not work even with no fading.")};
    }
    if (ofYear) {
        return {percent,
                {"pc = pcw·p/pw",
                 {{"pcw", m.clearAirMonthPercent, "%"},
                  {"p", m.flatYearPercent, "%"},
                  {"pw", 100 * m.flatProbability, "%"}}},
                Text::tr("From the worst month to the year by the same ratio as flat fading.")};
    }
    const Formula::Variable crossPolar{"px", 100 * m.clearAirXpd.probability, "%"};
    return {percent,
            m.diversity ? Formula("pcw = min(100; pd + px)", {{"pd", 100 * m.diversity->total, "%"}, crossPolar})
                        : Formula("pcw = min(100; pw + ps + px)", {{"pw", 100 * m.flatProbability, "%"},
                                                                   {"ps", 100 * m.selectiveProbability, "%"},
                                                                   crossPolar}),
            Text::tr("Flat, selective and cross-polar outage together.")};
}

void addAvailability(const LinkOutcome& outcome, Result& result)
{
    const Hop& hop = *outcome.hop;
    Section& section = addDirectionSection(result, Phase::Reliability, "availability", Text::tr("Availability"));
    const char* reference = "ITU-R P.530-17 §7";
    const double equipment = equipmentOutagePercent(hop);
    section.add(
        {"clear_air_worst_month_percent", Text::tr("Clear-air outage, worst month"), "%", outageDigits, reference},
        eachDirection(outcome, [](const Direction&, M m) { return clearAirFigure(m, false); }));
    section.add({"clear_air_year_percent", Text::tr("Clear-air outage, year"), "%", outageDigits, reference},
                eachDirection(outcome, [](const Direction&, M m) { return clearAirFigure(m, true); }));
    section.add({"rain_year_percent", Text::tr("Outage in rain, year"), "%", outageDigits, reference},
                eachWorking(outcome, [](const Direction& d, M m) {
                    return Figure{m.rainYearPercent,
                                  {"pR = max(pr; pxr)",
                                   {{"pr", m.rainFadeYearPercent, "%"}, {"pxr", 100 * m.rainXpd.probability, "%"}}},
                                  Text::tr("The larger of the outages by attenuation and by cross-polar interference."),
                                  rainBound(d, m, m.rainYearPercent)};
                }));
    section.add({"rain_worst_month_percent", Text::tr("Outage in rain, worst month"), "%", outageDigits, "ITU-R P.841"},
                eachWorking(outcome, [](const Direction& d, M m) {
                    const double month = p530::rainWorstMonthPercent(m.rainYearPercent);
                    return Figure{month,
                                  {"pRw = Q·pR",
                                   {{"Q", m.rainYearPercent > 0 ? month / m.rainYearPercent : 12},
                                    {"pR", m.rainYearPercent, "%"}}},
                                  Text::tr("Q = 2.85·p^−0.13 for small percentages, and at most 12."),
                                  rainBound(d, m, month)};
                }));
    section.add({"equipment_percent", Text::tr("Equipment outage"), "%", outageDigits}, equipmentFigure(hop));
    section.add({"worst_month_availability_percent", Text::tr("Availability, worst month"), "%", availabilityDecimals,
                 reference},
                eachDirection(outcome, [&](const Direction&, M m) {
                    return Figure{std::max(0.0, 100 - m.propagationMonthPercent() - equipment),
                                  {"Aw = max(0; 100 − pcw − pRw − pe)",
                                   {{"pcw", m.clearAirMonthPercent, "%"},
                                    {"pRw", p530::rainWorstMonthPercent(m.rainYearPercent), "%"},
                                    {"pe", equipment, "%"}}},
                                  Text::tr("As if the worst months for multipath and for rain were the same month.")};
                }));
    section.add({"availability_percent", Text::tr("Availability, year"), "%", availabilityDecimals, reference},
                both([&](std::size_t i) {
                    const DirectionPerformance& p = outcome.directions.at(i);
                    return Figure{
                        p.availabilityPercent,
                        {"A = max(0; 100 − pc − pR − pe)",
                         {{"pc", p.design.clearAirYearPercent, "%"},
                          {"pR", p.design.rainYearPercent, "%"},
                          {"pe", equipment, "%"}}},
                        Text::tr("Less the outages in clear air, in rain and of the equipment. The objective is %1 %.",
                                 Num{outcome.objectivePercent, -7}),
                        {},
                        p.availabilityPercent >= outcome.objectivePercent ? Verdict::Pass : Verdict::Fail};
                }));
    section.add({"objective_percent", Text::tr("Availability objective"), "%", availabilityDecimals},
                objectiveFigure(hop.project.criteria(), hop.km(), hop.link.objectivePercent));
    section.add({"outage_minutes_per_year", Text::tr("Outage a year"), "min", 1}, both([&](std::size_t i) {
                    const double outage = 100 - outcome.directions.at(i).availabilityPercent;
                    return Figure{outage / 100 * minutesPerYear,
                                  {"T = U/100·525960", {{"U", outage, "%"}}},
                                  Text::tr("U is 100 % less the availability.")};
                }));
    section.add({"mean_rate_mbps", Text::tr("Mean throughput"), "Mbit/s", 3}, both([&](std::size_t i) {
                    return Figure{.value = outcome.directions.at(i).meanRateMbps,
                                  .note = Text::tr("Each modulation's rate, weighted by the share of the year for "
                                                   "which it is the fastest that works.")};
                }));
}

Table modeTable(const LinkOutcome& outcome)
{
    const Hop& hop = *outcome.hop;
    Table table{
        "modes",
        Text::tr("Adaptive modulation"),
        {{"direction", Text::tr("Direction")},
         {"modulation", Text::tr("Modulation")},
         {"rate_mbps", Text::tr("Rate"), "Mbit/s", 1},
         {"power_dbm", Text::tr("Transmit power"), "dBm", 1},
         {"margin_db", Text::tr("Margin with interference"), "dB"},
         {"availability_percent", Text::tr("Availability, year"), "%", availabilityDecimals, "ITU-R P.530-17 §7"},
         {"time_percent", Text::tr("Time in this mode"), "%", availabilityDecimals},
         {"throughput_mbps", Text::tr("Share of the throughput"), "Mbit/s", 3}}};
    for (std::size_t i = 0; i < 2; ++i) {
        const DirectionPerformance& p = outcome.directions.at(i);
        for (std::size_t n = 0; n < p.modes.size(); ++n) {
            const ModePerformance& m = p.modes[n];
            const double rate = rateMbps(hop, *m.mode);
            const double available = modeAvailabilityPercent(hop, p, n);
            const double faster = n + 1 < p.modes.size() ? modeAvailabilityPercent(hop, p, n + 1) : 0;
            table.rows.push_back(
                {Figure::named(Text(i == 0 ? "A → B" : "B → A")),
                 Figure::named(m.mode->name),
                 given(rate),
                 given(m.power.value),
                 {m.margin.value,
                  {"Mi = Pr − T − D",
                   {{"Pr", m.received.value, "dBm"},
                    {"T", m.threshold.value, "dBm"},
                    {"D", p.degradation.value, "dB"}}}},
                 {.value = available,
                  .note = Text::tr("The share of the year for which this modulation, or a faster one, works.")},
                 {available - faster,
                  {"t = U2 − U1", {{"U2", 100 - faster, "%"}, {"U1", 100 - available, "%"}}},
                  Text::tr("The outage of the next faster modulation less that of this one.")},
                 {rate * (available - faster) / 100,
                  {"r = R·t/100", {{"R", rate, "Mbit/s"}, {"t", available - faster, "%"}}}}});
        }
    }
    return table;
}

Chart fadeChart(const LinkOutcome& outcome)
{
    const Direction& d = outcome.hop->directions.at(outcome.worse());
    const double margin = outcome.directions.at(outcome.worse()).design.margin.value;
    Chart chart{"fading", Text::tr("Fade depth against time, %1", directionName(*outcome.hop, d)),
                Text::tr("Fade depth (dB)"), Text::tr("Exceeded (% of the year)"), true};
    Chart::Series multipath{Text::tr("Multipath, with no diversity")};
    Chart::Series rain{Text::tr("Rain")};
    const double deepest = std::max(40.0, margin + 5);
    constexpr int steps = 60;
    constexpr double floor = 1e-6;
    for (int i = 0; i <= steps; ++i) {
        const double depth = deepest * i / steps;
        const double percent = p530::fadePercent(d.p0, {depth}, d.yearConversion);
        multipath.points.push_back({depth, percent >= floor ? percent : NAN});
        const double time = std::pow(10.0, -3.0 * i / steps); // The method's own range.
        if (const double fade = d.rain.attenuation(time).value; fade <= deepest) {
            rain.points.push_back({fade, time});
        }
    }
    chart.series = {multipath,
                    rain,
                    {Text::tr("Margin with interference"), {{margin, floor}, {margin, 100}}, Chart::Style::Dashed}};
    return chart;
}

} // namespace

Figure objectiveFigure(const Criteria& criteria, double km, std::optional<double> own)
{
    const double percent = objectivePercent(criteria, km, own);
    return !own && criteria.objectiveRule == ObjectiveRule::ByPathLength
               ? Figure{percent, {"O = 100 − 3·L/2500", {{"L", km, "km"}}}}
               : given(percent);
}

void explainReliability(const LinkOutcome& outcome, Result& result)
{
    explainMultipath(outcome, result);
    explainDiversity(outcome, result);
    explainRain(outcome, result);
    addAvailability(outcome, result);
    if (outcome.hop->link.adaptive) {
        result.tables.push_back(modeTable(outcome));
    }
    // Beyond 2000 % the method for shallow fades has no monotonic curve to draw.
    if (outcome.directions.at(outcome.worse()).design.margin.value > 0 &&
        outcome.hop->directions.at(outcome.worse()).p0 <= 2000) {
        result.charts.push_back(fadeChart(outcome));
    }
}

} // namespace visada
