#include "core/design/comparison.h"

#include "core/design/new_link.h"
#include "core/design/sizing.h"
#include "core/link/link_checks.h"
#include "core/project/library.h"

#include <algorithm>

namespace visada {
namespace {

struct Variant {
    Text name;
    LinkOutcome outcome;
    bool designed = false;
};

LinkOutcome alone(const Project& project, const Link& link, const Environment& environment)
{
    return assess(computeHop(project, link, environment), Airwaves({}), environment);
}

LinkOutcome withTypicalEquipment(Project project, Link link, const ChannelPlan& plan, const Environment& environment)
{
    link.sector.clear();
    link.protection = link.protection == Protection::FrequencyDiversity ? Protection::HotStandby : link.protection;
    equipForBand(project, link, plan);
    project.put(link);
    keepWithinLimits(project, link.id, environment);
    return alone(project, *project.find<Link>(link.id), environment);
}

std::vector<Variant> variantsOf(const Project& project, const Hop& own, const Environment& environment,
                                Progress& progress)
{
    std::vector<Variant> variants;
    for (const Link* link : project.all<Link>()) {
        if (std::ranges::is_permutation(stationsOf(project, *link), stationsOf(project, own.link))) {
            variants.push_back({link->name, alone(project, *link, environment), true});
        }
    }
    std::erase_if(variants, [](const Variant& v) { return !v.outcome.computed; });
    for (const ChannelPlan* plan : catalogue().all<ChannelPlan>()) {
        progress.check();
        LinkOutcome typical = withTypicalEquipment(project, own.link, *plan, environment);
        // The band is that of the typical radio: one of the project's own may claim any range.
        const auto inBand = [&](const Variant& v) {
            return v.outcome.hop->radio->covers(Frequency::fromMHz(plan->firstMHz)) &&
                   typical.hop->radio->covers(v.outcome.hop->channel->middle());
        };
        if (typical.computed && std::ranges::none_of(variants, inBand)) {
            variants.push_back({Text::tr("%1, typical", plan->name), std::move(typical)});
        }
    }
    std::ranges::stable_sort(variants, {}, [](const Variant& v) { return v.outcome.hop->channel->lowMHz; });
    return variants;
}

void addBands(const std::vector<Variant>& variants, Result& result)
{
    Table table{"bands",
                Text::tr("Across bands"),
                {{"name", Text::tr("Link")},
                 {"frequency_mhz", Text::tr("Frequency"), "MHz", -9},
                 {"min_clearance_f1", Text::tr("Clearance"), "F1"},
                 {"spare_m", Text::tr("Height to spare"), "m", 1},
                 {"free_space_db", Text::tr("Free space"), "dB"},
                 {"gases_db", Text::tr("Gases"), "dB"},
                 {"diffraction_db", Text::tr("Diffraction"), "dB"},
                 {"a001_db", Text::tr("Rain, 0.01 %"), "dB"},
                 {"received_dbm", Text::tr("Received"), "dBm"},
                 {"margin_db", Text::tr("Margin"), "dB"},
                 {"availability_percent", Text::tr("Availability"), "%", availabilityDecimals},
                 {"rate_mbps", Text::tr("Rate"), "Mbit/s", 1},
                 {"verdict", Text::tr("Verdict")}},
                {},
                Text::tr("Each stands alone, with the assumed degradation in place of interferers. Typical rows keep "
                         "the link's heights and take the catalogue's nearest antennas.")};
    Chart chart{"bands", Text::tr("Margin and rain across bands"), Text::tr("Frequency (GHz)"), Text("dB")};
    chart.series = {{Text::tr("Margin"), {}, Chart::Style::Bars}, {Text::tr("Rain, 0.01 %"), {}, Chart::Style::Bars}};
    for (const Variant& variant : variants) {
        const LinkOutcome& link = variant.outcome;
        const Hop& hop = *link.hop;
        const Direction& d = hop.directions.at(link.worse());
        const ModePerformance& m = link.directions.at(link.worse()).design;
        table.rows.push_back(
            {Figure::named(variant.name),
             {d.frequency.mhz()},
             {hop.tightestLeg().clearances.front().narrowest.inFresnelRadii()},
             {std::min(hop.legs.front().worstCase().critical.spareM(), hop.legs.back().worstCase().critical.spareM())},
             {d.freeSpace().value},
             {d.sumOverLegs([](const LegLoss& l) { return l.gases; }).value},
             {d.diffraction().value},
             {d.rain.a001.value},
             {m.received.value},
             {m.margin.value},
             {link.availabilityPercent()},
             {rateMbps(hop, *hop.mode)},
             Figure::named(verdictText(link.verdict), link.verdict)});
        const auto x = static_cast<double>(chart.categories.size());
        chart.categories.emplace_back(Num{hop.channel->middle().ghz(), -2});
        chart.series[0].points.push_back({x, m.margin.value});
        chart.series[1].points.push_back({x, d.rain.a001.value});
    }
    result.tables.push_back(std::move(table));
    result.charts.push_back(std::move(chart));
}

struct AtK {
    double clearanceF1 = INFINITY;
    double leastA = 0;
    double leastB = 0;
    Db diffraction;
    Db margin;
};

AtK atK(const LinkOutcome& link, double k)
{
    const Hop& hop = *link.hop;
    const Direction& direction = hop.directions.at(link.worse());
    AtK out;
    for (const Leg& leg : hop.legs) {
        // Below the median k the share is that of the minimum k.
        ClearanceRule rule = leg.clearances.at(k < leg.clearances.front().rule.k - 1e-9 ? 1 : 0).rule;
        rule.k = k;
        const Clearance clearance = analyseClearance(leg.profile, leg.fromHeight, leg.toHeight, leg.frequency, rule);
        out.clearanceF1 = std::min(out.clearanceF1, clearance.narrowest.inFresnelRadii());
        out.leastA = &leg == &hop.legs.front() ? clearance.leastA.metres : out.leastA;
        out.leastB = clearance.leastB.metres;
        out.diffraction = out.diffraction + diffractionOf(hop, leg, direction.frequency, k).loss;
    }
    out.margin = link.directions.at(link.worse()).design.margin + direction.diffraction() - out.diffraction;
    return out;
}

void addAtmospheres(const std::vector<Variant>& variants, const Hop& own, Result& result)
{
    std::vector<double> factors{0.5, 2.0 / 3, 1, standardK, 2, 4};
    for (const Clearance& clearance : own.legs.front().clearances) {
        if (std::ranges::none_of(factors, [&](double k) { return std::abs(k - clearance.rule.k) < 0.005; })) {
            factors.push_back(clearance.rule.k);
        }
    }
    std::ranges::sort(factors);
    const auto least = [](const char* end) { return Text::format("%1 %2", Text::tr("Least antenna height"), end); };
    Table table{"k",
                Text::tr("Across values of k"),
                {{"name", Text::tr("Link")},
                 {"k", Text("k"), "", 3},
                 {"min_clearance_f1", Text::tr("Clearance"), "F1"},
                 {"least_height_a_m", least("A"), "m", 1},
                 {"least_height_b_m", least("B"), "m", 1},
                 {"diffraction_db", Text::tr("Diffraction"), "dB"},
                 {"margin_db", Text::tr("Margin"), "dB"}},
                {},
                Text::tr("Below the median k, the least heights are for the share of F1 at minimum k.")};
    Chart clearance{"clearance_k", Text::tr("Clearance against k"), Text::tr("Earth radius factor k"),
                    Text::format("%1 (F1)", Text::tr("Least clearance"))};
    Chart margin{"margin_k", Text::tr("Margin against k"), Text::tr("Earth radius factor k"),
                 Text::format("%1 (dB)", Text::tr("Margin"))};
    for (const Variant& variant : variants) {
        if (!variant.designed) {
            continue;
        }
        for (const double k : factors) {
            const AtK at = atK(variant.outcome, k);
            table.rows.push_back({Figure::named(variant.name),
                                  {k},
                                  {at.clearanceF1},
                                  {at.leastA},
                                  {at.leastB},
                                  {at.diffraction.value},
                                  {at.margin.value}});
        }
        clearance.series.push_back({variant.name});
        margin.series.push_back({variant.name});
        for (int step = 0; step <= 64; ++step) {
            const double k = 0.4 + 0.025 * step;
            const AtK at = atK(variant.outcome, k);
            clearance.series.back().points.push_back({k, at.clearanceF1});
            margin.series.back().points.push_back({k, at.margin.value});
        }
    }
    result.tables.push_back(std::move(table));
    result.charts.insert(result.charts.end(), {clearance, margin});
}

} // namespace

Result compareLink(const Project& project, const Id& link, const Environment& environment, Progress& progress)
{
    const HopPtr own = computedLink(project, link, environment, progress).hop;
    const std::vector<Variant> variants = variantsOf(project, *own, environment, progress);
    Result result{.title = Text::tr("%1 – %2 across bands and values of k", own->stations.front()->name,
                                    own->stations.back()->name)};
    addBands(variants, result);
    addAtmospheres(variants, *own, result);
    return result;
}

} // namespace visada
