#include "core/sfn/network.h"

#include "core/base/error.h"
#include "core/broadcast/fields.h"
#include "core/sfn/isdbt.h"

#include <algorithm>

namespace visada {
namespace {

void checkMembers(const Project& project, CheckedSfn& sfn)
{
    for (const Sfn::Member& member : sfn.network.members) {
        const auto* station = project.find<BroadcastStation>(member.station);
        if (station == nullptr) {
            throw Error(Text::tr("a row of its transmitters has no station."));
        }
        if (station->service != BroadcastService::Dtv) {
            throw Error(Text::tr("\"%1\" is not a digital TV station.", station->name));
        }
        if (std::ranges::count(sfn.stations, station->id, &Item::id) > 0) {
            throw Error(Text::tr("\"%1\" is among its transmitters twice.", station->name));
        }
        if (!sfn.stations.empty() && station->channel != sfn.stations.front().channel) {
            throw Error(Text::tr("\"%1\" is on channel %2, and \"%3\" on channel %4.", sfn.stations.front().name,
                                 sfn.stations.front().channel, station->name, station->channel));
        }
        sfn.stations.push_back(*station);
    }
    if (sfn.stations.empty()) {
        throw Error(Text::tr("it has no transmitter. Add digital TV stations to its table."));
    }
}

std::size_t checkTiers(const Sfn& network)
{
    int segments = 0;
    for (const Sfn::Tier& tier : network.tiers) {
        segments += tier.segments;
    }
    if (network.tiers.size() > 3 || segments != isdbt::segments) {
        throw Error(Text::tr("it has %1 layers with %2 segments, where up to 3 layers must have 13.",
                             network.tiers.size(), segments));
    }
    const std::size_t planned = network.plannedTier == "last"
                                    ? network.tiers.size() - 1
                                    : static_cast<std::size_t>(network.plannedTier.front() - 'A');
    if (planned >= network.tiers.size()) {
        throw Error(Text::tr("it has no layer %1 to plan for.", network.plannedTier));
    }
    return planned;
}

Figure rateOf(const Sfn::Tier& tier, Guard guard)
{
    return {tier.segments * isdbt::segmentKbps(tier.carriers, tier.code, guard) / 1000,
            {"R = n·384·b·r·188/204/(1008·(1 + g))",
             {{"n", static_cast<double>(tier.segments)},
              {"b", static_cast<double>(isdbt::bitsPerCarrier(tier.carriers))},
              {"r", isdbt::codeRate(tier.code)},
              {"g", isdbt::guardShare(guard)}}}};
}

Table tierTable(const CheckedSfn& sfn)
{
    Table table{"layers",
                Text::tr("Hierarchical layers"),
                {{"layer", Text::tr("Layer")},
                 {"segments", Text::tr("Segments"), "", 0},
                 {"modulation", Text::tr("Modulation")},
                 {"rate_mbps", Text::tr("Rate"), "Mbit/s", 3, isdbt::standard},
                 {"required_cn_db", Text::tr("Required C/N"), "dB", 1, "ARIB STD-B31"},
                 {"least_field_dbuvm", Text::tr("Least field"), "dBµV/m", 1},
                 {"median_field_dbuvm", Text::tr("Least median field"), "dBµV/m", 1}}};
    for (std::size_t i = 0; i < sfn.network.tiers.size(); ++i) {
        const Sfn::Tier& tier = sfn.network.tiers[i];
        const Figure least = sfn.fieldFor(sfn.requiredCn(i).value);
        const double quantile = locationQuantile(sfn.network.locationPercent);
        const double deviation = sfn.receiver.locationDeviationDb;
        table.rows.push_back(
            {Figure::named(std::string(1, static_cast<char>('A' + i))),
             {static_cast<double>(tier.segments)},
             Figure::named(isdbt::tierText(tier)),
             rateOf(tier, sfn.network.guard),
             sfn.requiredCn(i),
             least,
             {least.value + quantile * deviation,
              {"E = Emin + q·σ", {{"Emin", least.value, "dBµV/m"}, {"q", quantile}, {"σ", deviation, "dB"}}},
              Text::tr("For %1 % of locations.", sfn.network.locationPercent)}});
    }
    return table;
}

/// Also draws each pair on the map. Returns the longest delay.
double addPairs(Result& result, const CheckedSfn& sfn)
{
    Table table{"pairs",
                Text::tr("Pairs"),
                {{"first", Text::tr("Transmitter")},
                 {"second", Text::tr("Other transmitter")},
                 {"distance_km", Text::tr("Distance"), "km", 1},
                 {"travel_us", Text::tr("Travel time"), "µs", 1},
                 {"offset_us", Text::tr("Difference of delays"), "µs", 1},
                 {"worst_us", Text::tr("Longest echo"), "µs", 1},
                 {"verdict", Text::tr("Against the guard")}},
                {},
                Text::tr("The longest echo comes behind the earlier transmitter, where the other may be too weak to "
                         "matter: the maps show that.")};
    double longest = 0;
    for (std::size_t a = 0; a < sfn.stations.size(); ++a) {
        for (std::size_t b = a + 1; b < sfn.stations.size(); ++b) {
            const double km = geodesic(sfn.stations[a].place(), sfn.stations[b].place()).length.km();
            const double offset = sfn.network.members[b].delayUs - sfn.network.members[a].delayUs;
            const double worst = km / isdbt::kmPerUs + std::abs(offset);
            const Verdict verdict = worst <= sfn.guardUs() ? Verdict::Pass : Verdict::Warning;
            longest = std::max(longest, worst);
            table.rows.push_back(
                {Figure::named(sfn.stations[a].name),
                 Figure::named(sfn.stations[b].name),
                 {km},
                 {km / isdbt::kmPerUs, {"t = d/0.299792458", {{"d", km, "km"}}}},
                 {offset},
                 {worst, {"T = t + abs(Δ)", {{"t", km / isdbt::kmPerUs, "µs"}, {"Δ", offset, "µs"}}}},
                 Figure::named(verdict == Verdict::Pass ? Text::tr("inside") : Text::tr("outside"), verdict)});
            result.shapes.push_back({MapShape::Role::Line,
                                     placesAlong(sfn.stations[a].place(), sfn.stations[b].place(), 8),
                                     Text::format("%1 µs", Num{worst, 0}), true, verdict});
        }
        result.shapes.push_back({MapShape::Role::Site, {sfn.stations[a].place()}, sfn.stations[a].name, true});
    }
    result.tables.push_back(std::move(table));
    return longest;
}

Section systemSection(const CheckedSfn& sfn, double longestUs)
{
    const Sfn& network = sfn.network;
    const double guard = sfn.guardUs();
    const auto shortest = isdbt::shortestGuard(network.mode, longestUs);
    Section s{"summary", Text("ISDB-T")};
    s.add({"channel", Text::tr("Channel"), "", 0}, Figure{.value = static_cast<double>(sfn.stations.front().channel),
                                                          .note = Text::format("%1 MHz", sfn.frequency.mhz())});
    double rate = 0;
    for (const Sfn::Tier& tier : network.tiers) {
        rate += rateOf(tier, network.guard).value;
    }
    s.add({"rate_mbps", Text::tr("Rate"), "Mbit/s", 3, isdbt::standard},
          Figure{.value = rate, .note = Text::tr("The sum of the layers.")});
    s.add({"required_cn_db", Text::tr("Required C/N"), "dB", 1, "ARIB STD-B31"}, sfn.requiredCn(sfn.plannedTier));
    s.add({"least_field_dbuvm", Text::tr("Least field"), "dBµV/m", 1},
          sfn.fieldFor(sfn.requiredCn(sfn.plannedTier).value));
    s.add(
        {"guard_us", Text::tr("Guard interval"), "µs", -5, isdbt::standard},
        Figure{guard,
               {"Tg = g·Tu", {{"g", isdbt::guardShare(network.guard)}, {"Tu", isdbt::usefulUs(network.mode), "µs"}}}});
    s.add({"spacing_km", Text::tr("Greatest spacing"), "km", 2},
          Figure{guard * isdbt::kmPerUs, {"d = 0.299792458·Tg", {{"Tg", guard, "µs"}}}});
    s.add({"needed_guard_us", Text::tr("Guard needed"), "µs", 1},
          Figure{.value = longestUs,
                 .note = Text::tr("The longest echo of any pair."),
                 .verdict = longestUs <= guard ? Verdict::Pass : Verdict::Warning});
    s.add({"shortest_guard", Text::tr("Shortest guard for every echo")},
          Figure{.note = Text::tr("In mode %1.", network.mode),
                 .words = shortest ? isdbt::guardText(*shortest) : Text::tr("none")});
    return s;
}

} // namespace

CheckedSfn::CheckedSfn(const Project& project, const Id& id)
    : network(static_cast<const Sfn&>(project.existing({Kind::Sfn, id}))), receiver(*project.find<Broadcasting>({}))
{
    try {
        checkMembers(project, *this);
        plannedTier = checkTiers(network);
        frequency = stations.front().frequency();
    } catch (const Error& error) {
        throw Error(Text::format("%1: %2", schemaOf(Kind::Sfn).title(network), error.text()));
    }
    if (network.reception == Reception::Portable) {
        receiver.rxHeightM = 1.5;
        receiver.rxGainDbi = network.portableGainDbi;
        receiver.rxLossDb = network.buildingLossDb;
        receiver.discriminationDb = 0;
    }
}

Figure CheckedSfn::requiredCn(std::size_t tier) const
{
    if (network.requiredCnDb && tier == plannedTier) {
        return {.value = *network.requiredCnDb, .note = Text::tr("Your receiver's own figure.")};
    }
    const double gaussian = isdbt::gaussianCnDb(network.tiers.at(tier).carriers, network.tiers.at(tier).code);
    const double margin = isdbt::fadingMarginDb(network.reception);
    return {gaussian + margin,
            {"CN = CNg + M", {{"CNg", gaussian, "dB"}, {"M", margin, "dB"}}},
            Text::tr("That in Gaussian noise, and the margin of 64-QAM 3/4 for a Rice channel (fixed) or a Rayleigh "
                     "one (portable).")};
}

Figure CheckedSfn::fieldFor(double cnDb) const
{
    return leastField(frequency, cnDb, receiver.noiseFigureDb, receiver.rxGainDbi, receiver.rxLossDb);
}

double CheckedSfn::guardUs() const
{
    return isdbt::guardUs(network.mode, network.guard);
}

Study studySfn(const Project& project, const Id& id)
{
    const CheckedSfn sfn(project, id);
    Study study{.result = {.title = sfn.network.name, .tables = {tierTable(sfn)}},
                .kind = "sfn",
                .document = Text::tr("Single-frequency network"),
                .usesTerrain = false};
    Result& result = study.result;
    const double longest = addPairs(result, sfn);
    result.sections.push_back(systemSection(sfn, longest));
    const bool inside = longest <= sfn.guardUs();
    result.verdict = inside ? Verdict::Pass : Verdict::Warning;
    study.conclusion =
        inside ? Text::tr("Every echo is inside the guard") : Text::tr("Some echoes are outside the guard");
    study.reasons = {Text::tr("The longest echo is %1 µs, and the guard is %2 µs.", Num{longest, 1}, sfn.guardUs())};
    if (!inside) {
        NoticeLog(result.notices, "sfn_networks", id).warn(study.reasons.front(), "guard");
        study.reasons.push_back(Text::tr("That is at the worst place, where the echo may be too weak to matter. The "
                                         "service map shows what is lost."));
    }
    return study;
}

} // namespace visada
