#include "core/explain/link_phases.h"

#include "core/link/link_checks.h"

namespace visada {
namespace {

/// The headline figures: copies of rows that the phases have worked out.
Section summaryOf(const Hop& hop, const Result& result)
{
    Section summary{"summary", Text::tr("Summary"), {{"a_to_b", Text("A → B")}, {"b_to_a", Text("B → A")}}};
    const auto copy = [&](const std::string& sectionKey, std::string_view rowKey) {
        const Section* section = result.section(sectionKey);
        if (const Section::Row* row = section != nullptr ? section->find(rowKey) : nullptr) {
            summary.rows.push_back(*row);
        }
    };
    copy("geometry", "distance_km");
    const char* tighter = &hop.tightestLeg() == hop.legs.data() ? "clearance_median_leg1" : "clearance_median_leg2";
    copy(hop.legs.size() > 1 ? tighter : "clearance_median", "min_clearance_f1");
    if (hop.computed()) {
        copy("losses", "frequency_mhz");
        for (const char* key : {"eirp_dbm", "received_dbm", "fade_margin_db", "margin_with_interference_db", "grade"}) {
            copy("power", key);
        }
        copy("availability", "availability_percent");
        copy("availability", "outage_minutes_per_year");
    }
    return summary;
}

} // namespace

Text phaseTitle(Phase phase)
{
    return std::array{Text::tr("Geometry"), Text::tr("Propagation"), Text::tr("Power"), Text::tr("Noise"),
                      Text::tr("Reliability")}
        .at(static_cast<std::size_t>(phase));
}

Section& addEndSection(Result& result, Phase phase, std::string key, Text title)
{
    return result.sections.emplace_back(
        Section{std::move(key), std::move(title), {{"a", Text("A")}, {"b", Text("B")}}, phaseTitle(phase)});
}

Section& addDirectionSection(Result& result, Phase phase, std::string key, Text title)
{
    return result.sections.emplace_back(Section{
        std::move(key), std::move(title), {{"a_to_b", Text("A → B")}, {"b_to_a", Text("B → A")}}, phaseTitle(phase)});
}

Figure given(double value)
{
    return {.value = value, .note = Text::tr("As entered in the project.")};
}

Quantity ofLeg(const Hop& hop, std::size_t leg, Quantity quantity)
{
    if (hop.legs.size() > 1) {
        quantity.key = "leg" + std::to_string(leg + 1) + '_' + quantity.key;
        quantity.label = Text::tr("%1, leg %2", quantity.label, leg + 1);
    }
    return quantity;
}

Result explainLink(const LinkOutcome& outcome, bool illustrativeTerrain)
{
    const Hop& hop = *outcome.hop;
    Result result{.title = hop.link.name, .verdict = outcome.verdict, .notices = outcome.notices};
    if (hop.legs.empty()) {
        return result;
    }
    result.profile = profileFigure(hop);
    result.profile->illustrative = hop.link.profile.empty() ? illustrativeTerrain : hop.link.profileMadeUp;
    explainGeometry(hop, result);
    explainClearance(hop, result);
    if (outcome.computed) {
        explainLosses(hop, result);
        explainReflection(hop, result);
        explainPower(outcome, result);
        explainNoise(outcome, result);
        explainReliability(outcome, result);
    }
    result.sections.insert(result.sections.begin(), summaryOf(hop, result));
    return result;
}

} // namespace visada
