#include "core/base/error.h"
#include "core/broadcast/design.h"

#include <algorithm>

namespace visada {
namespace {

/// Channels with more margin than this are not told apart.
constexpr double ampleDb = -10;
constexpr double occupancyKm = 100;

/// The worst that happens in one direction.
struct Harm {
    double excess = ampleDb; ///< Infinite for a rule that is broken outright.
    std::string station;
    bool undecided = false;
};

struct Rank {
    int channel = 0;
    Harm caused;
    Harm suffered;
    double nearestKm = NAN; ///< To a station on the same channel.
    bool classless = false;
    bool otherBand = false;
    bool otherChannel = false;

    Outcome outcome() const
    {
        if (caused.excess > 0) {
            return Outcome::NotViable;
        }
        if (caused.undecided || (suffered.undecided && suffered.excess <= 0)) {
            return Outcome::Undecided;
        }
        return suffered.excess > 0 ? Outcome::Secondary : Outcome::Viable;
    }
    auto order() const
    {
        const double worst = outcome() == Outcome::NotViable ? caused.excess : std::max(caused.excess, suffered.excess);
        return std::tuple(outcome(), otherBand, worst, otherChannel, std::isnan(nearestKm) ? -HUGE_VAL : -nearestKm);
    }
};

/// Works out only those points whose free-space field could be worse than the worst so far.
void weigh(const BroadcastPlan& plan, const EmissionPtr& from, const EmissionPtr& to, const EmissionPtr& predecessor,
           bool caused, Harm& harm)
{
    const auto protection = protectionOf(plan.rules(), to->station, from->station);
    const bool yields =
        caused ? to->station.secondary && !from->station.secondary : from->station.secondary && !to->station.secondary;
    if (!protection || yields || mostExcess(plan, *from, *to, *protection) <= harm.excess) {
        return;
    }
    std::optional<Exposure> exposure = exposureOf(plan, from, to);
    if (!exposure) {
        return;
    }
    const StationEmission* before = caused ? ifOnSameChannel(predecessor, from->station) : nullptr;
    const bool tested = exposure->colocatedExcessDb || !exposure->points.empty();
    const double tolerated = tested ? toleratedExcess(plan, *exposure, predecessor, caused) : 0;
    double worst = exposure->breach.empty() ? exposure->colocatedExcessDb.value_or(-HUGE_VAL) - tolerated : HUGE_VAL;
    std::ranges::sort(exposure->points, std::greater(), [](const TestPoint& p) { return p.freeSpace - p.limit; });
    for (TestPoint& point : exposure->points) {
        if (point.freeSpace + mostGainDb(plan) - point.limit - tolerated <= std::max(worst, harm.excess)) {
            break;
        }
        workOut(plan, *from, before, point);
        harm.undecided = harm.undecided || point.undecided();
        worst = std::fmax(worst, point.excess() - tolerated);
    }
    if (worst > harm.excess) {
        harm.excess = worst;
        harm.station = (caused ? to : from)->station.name;
    }
}

/// From 76 to 87.4 MHz, which many receivers do not tune.
bool isExtendedFm(int channel)
{
    return channel >= 141 && channel < 198;
}

Rank rankOf(const BroadcastPlan& plan, BroadcastStation station, int channel, Progress& progress)
{
    Rank rank{channel};
    rank.otherBand =
        bandOf(channel) != bandOf(station.channel) || isExtendedFm(channel) != isExtendedFm(station.channel);
    rank.otherChannel = channel != station.channel;
    station.channel = channel;
    rank.classless = station.erpFrom == ErpSource::Class && !namedClass(plan.rules(), station);
    if (rank.classless) {
        return rank;
    }
    const EmissionPtr subject = plan.describeFully(station);
    const EmissionPtr predecessor = predecessorOf(plan, station);
    for (const BroadcastStation* other : neighboursOf(plan.project(), station)) {
        progress.check();
        const double km = geodesic(station.place(), other->place()).length.km();
        rank.nearestKm = other->channel == channel ? std::fmin(rank.nearestKm, km) : rank.nearestKm;
        try {
            const EmissionPtr neighbour = plan.emission(other->id);
            weigh(plan, subject, neighbour, predecessor, true, rank.caused);
            weigh(plan, neighbour, subject, predecessor, false, rank.suffered);
        } catch (const Error&) {
            rank.caused.undecided =
                rank.caused.undecided || km <= plan.settings().searchKm + subject->protectedArea.longestKm();
        }
    }
    return rank;
}

Figure harmFigure(const Harm& harm)
{
    if (std::isinf(harm.excess)) {
        return Figure::named(Text::tr("too near"), Verdict::Fail);
    }
    return harm.station.empty()
               ? Figure()
               : Figure{.value = harm.excess, .verdict = harm.excess > 0 ? Verdict::Fail : Verdict::Pass};
}

Table rankTable(const std::vector<Rank>& ranks, BroadcastService service)
{
    Table table{"channels",
                Text::tr("Channels, the best first"),
                {{"channel", Text::tr("Channel"), "", 0},
                 {"frequency_mhz", Text::tr("Frequency"), "MHz", -5},
                 {"outcome", Text::tr("Verdict")},
                 {"caused_db", Text::tr("Worst caused"), "dB", 1},
                 {"victim", Text::tr("Victim")},
                 {"suffered_db", Text::tr("Worst suffered"), "dB", 1},
                 {"interferer", Text::tr("Interferer")},
                 {"nearest_km", Text::tr("Nearest on the channel"), "km", 1}},
                {},
                Text::tr("The station's own band leads. The excess over the limit; blank with more than 10 dB to "
                         "spare. The class and the coverage "
                         "duty are left to the full study.")};
    for (const Rank& rank : ranks) {
        table.rows.push_back({{static_cast<double>(rank.channel)},
                              {channelFrequency(service, rank.channel).mhz()},
                              Figure::named(outcomeText(rank.outcome()), outcomeVerdict(rank.outcome())),
                              harmFigure(rank.caused),
                              Figure::named(rank.caused.station),
                              harmFigure(rank.suffered),
                              Figure::named(rank.suffered.station),
                              {rank.nearestKm}});
    }
    return table;
}

std::string classMark(const std::string& name)
{
    if (name.empty()) {
        return "•";
    }
    return name == "Especial" ? "E" : name;
}

Table occupancyTable(const Project& project, const BroadcastStation& station, const std::vector<int>& channels)
{
    struct Town {
        double km = HUGE_VAL;
        std::map<int, std::vector<Text>> classes;
    };
    std::map<std::pair<std::string, std::string>, Town> towns;
    for (const BroadcastStation* other : project.all<BroadcastStation>()) {
        if (other->id != station.id && std::abs(other->lat - station.lat) * 110 <= occupancyKm &&
            std::ranges::binary_search(channels, other->channel)) {
            if (const double km = geodesic(station.place(), other->place()).length.km(); km <= occupancyKm) {
                Town& town = towns[{other->municipality.empty() ? other->name : other->municipality, other->state}];
                town.km = std::min(town.km, km);
                town.classes[other->channel].emplace_back(classMark(other->stationClass));
            }
        }
    }
    Table table{"occupancy",
                Text::tr("Occupancy by municipality"),
                {{"municipality", Text::tr("Municipality")}, {"distance_km", Text::tr("Distance"), "km", 1}},
                {},
                Text::tr("The class of each station within %1 km, by channel.", occupancyKm)};
    for (const int channel : channels) {
        table.columns.push_back({"channel_" + std::to_string(channel), Num{static_cast<double>(channel)}});
    }
    for (const auto& [name, town] : towns) {
        std::vector<Figure>& row = table.rows.emplace_back(std::vector<Figure>{Figure::named(name.first), {town.km}});
        for (const int channel : channels) {
            const auto found = town.classes.find(channel);
            row.push_back(found == town.classes.end() ? Figure() : Figure::named(Text::join(found->second, " ")));
        }
    }
    std::ranges::stable_sort(table.rows, {}, [](const std::vector<Figure>& row) { return row[1].value; });
    return table;
}

} // namespace

Advice adviseBroadcastChannel(const Project& project, const Id& station, const Terrain& terrain, Progress& progress)
{
    const BroadcastPlan plan(project, terrain);
    const auto& own = static_cast<const BroadcastStation&>(project.existing({Kind::BroadcastStation, station}));
    const std::vector<int> channels = openChannels(plan.rules(), own.service);
    std::vector<Rank> ranks(channels.size());
    parallelFor(channels.size(), progress, [&](std::size_t i) { ranks[i] = rankOf(plan, own, channels[i], progress); });
    std::erase_if(ranks, [](const Rank& rank) { return rank.classless; });
    std::ranges::stable_sort(ranks, {}, &Rank::order);

    Advice advice{{.title = Text::tr("Channels for \"%1\"", own.name),
                   .tables = {rankTable(ranks, own.service), occupancyTable(project, own, channels)}}};
    for (const Rank& rank : std::span(ranks).first(std::min<std::size_t>(ranks.size(), 10))) {
        Proposal& proposal = advice.proposals.emplace_back(
            Proposal{Text::tr("Channel %1: %2", rank.channel, outcomeText(rank.outcome())), project});
        proposal.project.change<BroadcastStation>(station, [&](BroadcastStation& s) { s.channel = rank.channel; });
    }
    NoticeLog log(advice.result.notices, "broadcast_stations", station);
    warnIfAlone(project, log);
    if (std::ranges::count(ranks, Outcome::Undecided, &Rank::outcome) > 0) {
        log.warn(Text::tr(
            "Some channels are undecided. The study of each names the terrain or the station that is lacking."));
    }
    if (ranks.empty() || ranks.front().outcome() != Outcome::Viable) {
        log.warn(
            Text::tr("No channel is viable as the station stands. ERP limits or another antenna may clear the best."));
    }
    return advice;
}

} // namespace visada
