#include "core/explain/checklist.h"

#include "core/explain/link_phases.h"
#include "core/link/link_checks.h"
#include "core/rules/rule_checks.h"

#include <algorithm>

namespace visada {
namespace {

class ChecklistBuilder {
public:
    explicit ChecklistBuilder(const LinkOutcome& outcome) : m_outcome(&outcome) {}

    void phase(Phase phase) { m_phase = phaseTitle(phase); }

    /// A step that is missing until the study reaches it, and then as good as the worst notice on its topics.
    template <class Summary>
    void step(Text title, std::initializer_list<std::string_view> topics, bool reached, const char* field,
              const Summary& summary)
    {
        ChecklistStep& added =
            m_steps.emplace_back(ChecklistStep{m_phase,
                                               std::move(title),
                                               reached ? StepState::Done : StepState::Missing,
                                               reached ? summary() : Text::tr("Waits for an earlier step."),
                                               {Kind::Link, m_outcome->hop->link.id},
                                               field});
        Severity worst = Severity::Note;
        for (const Notice& notice : m_outcome->notices) {
            if (notice.severity > worst && std::ranges::count(topics, notice.topic) > 0) {
                worst = notice.severity;
                const bool stopsStudy = notice.text == m_outcome->hop->error;
                added.state = worst == Severity::Warning ? StepState::Doubtful : StepState::Failing;
                added.state = stopsStudy ? StepState::Missing : added.state;
                added.detail = notice.text;
                added.field = notice.field.empty() ? added.field : notice.field;
            }
        }
    }

    /// Marks the last step as missing an input, unless it has a worse fault.
    void lacks(bool condition, Text advice, ItemRef where, const char* field)
    {
        if (condition && m_steps.back().state != StepState::Failing) {
            m_steps.back() = {m_phase,           m_steps.back().title, StepState::Missing,
                              std::move(advice), std::move(where),     field};
        }
    }

    void doubts(bool condition)
    {
        if (condition && m_steps.back().state == StepState::Done) {
            m_steps.back().state = StepState::Doubtful;
        }
    }

    std::vector<ChecklistStep> take() { return std::move(m_steps); }

private:
    const LinkOutcome* m_outcome;
    Text m_phase;
    std::vector<ChecklistStep> m_steps;
};

void addPathSteps(ChecklistBuilder& list, const LinkOutcome& outcome, bool illustrative)
{
    const Hop& hop = *outcome.hop;
    const bool laid = !hop.legs.empty();
    const bool done = outcome.computed;
    const Direction& d = hop.directions.at(outcome.worse());
    list.phase(Phase::Geometry);
    list.step(Text::tr("Stations"), {"stations"}, !hop.stations.empty(), "a_station",
              [&] { return Text::format("%1 – %2", hop.stations.front()->name, hop.stations.back()->name); });
    list.step(Text::tr("Terrain and profile"), {"terrain"}, laid, "profile",
              [&] { return Text::tr("%1 profile points", wholeProfile(hop).size()); });
    list.lacks(illustrative && hop.link.profile.empty(),
               Text::tr("This is illustrative terrain. Add or download real terrain."), {Kind::Terrain}, "sources");
    list.step(Text::tr("Distance, azimuths and elevations"), {}, laid, "b_station",
              [&] { return Text::format("%1 km, %2°", Num{hop.km(), 3}, Num{hop.legs.front().line.azimuthAbDeg, 2}); });

    list.phase(Phase::Propagation);
    list.step(Text::tr("Channel and plan"), {"channel"}, hop.channel != nullptr, "channel",
              [&] { return Text(hop.channel->name); });
    list.step(Text::tr("Radio and antennas"), {"equipment"}, done, "radio", [&] { return Text(hop.radio->name); });
    list.step(Text::tr("Clearance at three values of k"), {"clearance"}, laid, "b_height_m",
              [&] { return profileFigure(hop).critical.label; });
    list.step(Text::tr("Antenna and tower heights"), {"towers"}, done, "a_height_m",
              [&] { return Text::format("%1 m, %2 m", hop.link.a.heightM, hop.link.b.heightM); });
    list.step(Text::tr("Feeders and connectors"), {"feeders"}, done, "a_feeder",
              [&] { return Text::format("%1 dB", Num{(d.txFeeder.total() + d.rxFeeder.total()).value, 2}); });
    list.step(Text::tr("Net loss"), {}, done, "a_antenna",
              [&] { return Text::format("%1 dB", Num{d.netLoss().value, 2}); });
    list.step(Text::tr("Ground reflection"), {"reflection"}, done, "surface", [&] {
        return hop.legs.size() > 1 ? Text::tr("not analysed")
                                   : Text::tr("No reflection deeper than 10 dB is left unguarded.");
    });
    const auto signature = done ? signatureOf(*hop.mode, *hop.radio) : std::nullopt;
    list.step(Text::tr("Dispersive fade margin"), {}, signature.has_value(), "radio",
              [&] { return Text::format("%1 dB", Num{p530::dispersiveFadeMargin(*signature).value, 1}); });
    list.lacks(done && !signature, Text::tr("Enter the modulation's signature in the radio's table."),
               {Kind::Radio, hop.link.radio}, "modes");
}

void addPerformanceSteps(ChecklistBuilder& list, const LinkOutcome& outcome)
{
    const Hop& hop = *outcome.hop;
    const bool done = outcome.computed;
    const Direction& d = hop.directions.at(outcome.worse());
    const DirectionPerformance& p = outcome.directions.at(outcome.worse());
    const auto percent = [](double value) { return Text::format("%1 %", Num{value, -3}); };
    list.phase(Phase::Power);
    list.step(Text::tr("Power and EIRP within the rules"), {"power"}, done, "a_power_dbm",
              [&] { return Text::tr("EIRP of %1 dBm", Num{d.eirp(p.design.power).value, 1}); });
    list.lacks(done && !limitsFor(hop.project.rules(), d.frequency, hop.radio->bandwidthMHz).covered,
               Text::tr("Add this band's limits to the rule set."),
               hop.project.rules() != nullptr ? ItemRef{Kind::RuleSet, hop.project.rules()->id}
                                              : ItemRef{Kind::Criteria},
               hop.project.rules() != nullptr ? "bands" : "rule_set");
    list.step(Text::tr("Fade margin"), {"margin"}, done, "a_power_dbm", [&] {
        return Text::format("%1 dB, %2", Num{p.design.margin.value, 1}, gradeText(gradeOf(p.design.margin)));
    });

    list.phase(Phase::Noise);
    list.step(Text::tr("Thermal noise"), {}, done, "radio",
              [&] { return Text::format("C/N %1 dB", Num{(p.design.received - p.noise).value, 1}); });
    list.step(Text::tr("Interference"), {"interference"}, done, "channel", [&] {
        return p.interference.count > 0
                   ? Text::tr("%1 dB of degradation", Num{p.degradation.value, 2})
                   : Text::tr("No interferer; %1 dB of degradation is assumed.", p.degradation.value);
    });
    if (hop.project.criteria().voiceBudget) {
        const VoiceBudget voice = done ? voiceBudget(hop, d, p.interference) : VoiceBudget();
        list.step(Text::tr("Voice-channel budget"), {"voice"}, done, "a_power_dbm", [&] {
            return Text::tr("%1 pW0p against an objective of %2", Num{voice.totalPw0p(), 0},
                            Num{voice.objectivePw0p, 0});
        });
        list.doubts(voice.totalPw0p() > voice.objectivePw0p);
    }

    list.phase(Phase::Reliability);
    list.step(Text::tr("Climate"), {"climate"}, done, "r001_mmh",
              [&] { return Text::format("%1 mm/h: %2", Num{hop.climate.r001.value, 1}, hop.climate.r001.source); });
    list.step(Text::tr("Clear-air outage, year"), {"diversity"}, done, "b_diversity_height_m",
              [&] { return percent(p.design.clearAirYearPercent); });
    list.step(Text::tr("Outage in rain, year"), {"rain"}, done, "polarization",
              [&] { return percent(p.design.rainYearPercent); });
    list.step(Text::tr("Equipment outage"), {}, done, "protection",
              [&] { return percent(equipmentOutagePercent(hop)); });
    list.lacks(done && !hop.radio->mtbfHours, Text::tr("Enter the radio's mean time between failures."),
               {Kind::Radio, hop.link.radio}, "mtbf_h");
    list.step(Text::tr("Availability objective"), {"objective", p.design.margin.value > 0 ? "" : "margin"}, done,
              "objective_percent", [&] {
                  return Text::format("%1 % ≥ %2 %", Num{outcome.availabilityPercent(), availabilityDecimals},
                                      Num{outcome.objectivePercent, -7});
              });
}

} // namespace

Text stepStateText(StepState state)
{
    return std::array{Text::tr("Done"), Text::tr("Check"), Text::tr("Fails"), Text::tr("Missing")}.at(
        static_cast<std::size_t>(state));
}

std::vector<ChecklistStep> checklist(const LinkOutcome& outcome, bool illustrativeTerrain)
{
    ChecklistBuilder list(outcome);
    if (outcome.hop->link.thirdParty) {
        list.phase(Phase::Noise);
        list.step(Text::tr("Interference"), {"interference"}, outcome.hop->computed(), "channel", [] {
            return Text::tr(
                "Another licensee's link: its thresholds are assumed, so its margin and availability are not "
                "judged.");
        });
        return list.take();
    }
    addPathSteps(list, outcome, illustrativeTerrain);
    addPerformanceSteps(list, outcome);
    return list.take();
}

Table checklistTable(const std::vector<ChecklistStep>& steps)
{
    Table table{"checklist",
                Text::tr("Checklist"),
                {{"phase", Text::tr("Phase")},
                 {"step", Text::tr("Step")},
                 {"state", Text::tr("State of the step")},
                 {"detail", Text::tr("Detail")}}};
    constexpr std::array verdicts{Verdict::Pass, Verdict::Warning, Verdict::Fail, Verdict::None};
    for (const ChecklistStep& step : steps) {
        table.rows.push_back(
            {Figure::named(step.phase), Figure::named(step.title),
             Figure::named(stepStateText(step.state), verdicts.at(static_cast<std::size_t>(step.state))),
             Figure::named(step.detail)});
    }
    return table;
}

} // namespace visada
