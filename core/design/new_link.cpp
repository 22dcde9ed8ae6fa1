#include "core/design/new_link.h"

#include "core/base/error.h"
#include "core/design/channels.h"
#include "core/design/heights.h"
#include "core/design/sizing.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/rules/channel_plan.h"

#include <algorithm>

namespace visada {
namespace {

/// The catalogue's item that fits and ranks lowest, copied into the project; empty where none fits.
template <class T, class Fits, class Rank>
Id takeFromCatalogue(Project& project, const Channel& channel, const Fits& fits, const Rank& rank)
{
    std::vector<const T*> found = catalogue().all<T>();
    std::erase_if(found, [&](const T* item) {
        return !item->covers(Frequency::fromMHz(channel.lowMHz)) ||
               !item->covers(Frequency::fromMHz(channel.highMHz)) || !fits(*item);
    });
    if (found.empty()) {
        return {};
    }
    const Id& id = (*std::ranges::min_element(found, {}, [&](const T* item) { return rank(*item); }))->id;
    importItem(project, catalogue(), {T::kind, id});
    return id;
}

Id antennaNearest(Project& project, const Channel& channel, const Id& present)
{
    const auto* now = project.find<Antenna>(present);
    const double diameter = now != nullptr ? now->diameterM.value_or(1.2) : 1.2;
    return takeFromCatalogue<Antenna>(
        project, channel, [](const Antenna& a) { return a.shape == AntennaShape::Dish; },
        [&](const Antenna& a) { return std::pair(std::abs(a.diameterM.value_or(1) - diameter), -a.gainDbi); });
}

/// Whether a station's other links in the band send high there.
std::optional<bool> sendsHighAt(const Project& project, const Id& station, const Channel& channel)
{
    for (const Link* other : project.all<Link>()) {
        const auto* theirs = project.find<Channel>(other->channel);
        if (theirs != nullptr && other->sector.empty() && sharesBand(channel, *theirs) &&
            (other->a.station == station || other->b.station == station)) {
            return other->end(other->highEnd).station == station;
        }
    }
    return std::nullopt;
}

/// Drops what was copied from the catalogue along the way and then replaced.
void dropUnused(Project& project, const Project& before)
{
    for (const Kind kind : {Kind::Antenna, Kind::Channel}) {
        std::vector<Id> used;
        for (const Link* link : project.all<Link>()) {
            used.insert(used.end(), {link->a.antenna, link->b.antenna, link->channel});
        }
        for (const ItemPtr& item : std::vector(project.items(kind))) {
            if (!before.indexOf({kind, item->id}) && std::ranges::count(used, item->id) == 0) {
                project.erase({kind, item->id});
            }
        }
    }
}

NewLink finish(Project project, const Project& before, Link link, const Environment& environment, Progress& progress)
{
    const std::vector<const Station*> stations = stationsOf(project, link);
    if (stations.empty()) {
        throw Error(Text::tr("Choose a station for each end."));
    }
    link.name = unusedName(project, Kind::Link, stations.front()->name + " – " + stations.back()->name);
    const Id id = project.add(link);
    completeLink(project, id, environment, progress);
    dropUnused(project, before);
    return {project, id};
}

} // namespace

const ChannelPlan& usualPlan(Distance distance)
{
    // The highest band whose rain fades a subtropical path of that length can bear.
    constexpr std::array<std::pair<double, double>, 6> bands{
        {{1.5, 38'000}, {4, 22'000}, {6, 18'000}, {10, 15'000}, {18, 11'000}, {40, 8'300}}};
    const auto* band = std::ranges::find_if(bands, [&](const auto& b) { return distance.km() <= b.first; });
    const double mhz = band != bands.end() ? band->second : 6500;
    const std::vector<const ChannelPlan*> plans = catalogue().all<ChannelPlan>();
    return **std::ranges::min_element(
        plans, {}, [&](const ChannelPlan* p) { return std::round(std::abs(p->firstMHz - mhz) / 100); });
}

void equipForBand(Project& project, Link& link, const ChannelPlan& plan)
{
    importItem(project, catalogue(), {Kind::ChannelPlan, plan.id});
    const ChannelPlan own = *project.find<ChannelPlan>(plan.id);
    link.channel = channelFor(project, own, slotsOf(own).front());
    equipForChannel(project, link);
}

void equipForChannel(Project& project, Link& link)
{
    const Channel channel = *project.find<Channel>(link.channel);
    link.radio = takeFromCatalogue<Radio>(
        project, channel, [&](const Radio& r) { return r.bandwidthMHz <= channel.bandwidthMHz; },
        [](const Radio& r) { return -r.bandwidthMHz; });
    link.modulation.clear();
    for (const Side side : {Side::A, Side::B}) {
        Terminal& end = link.end(side);
        end.antenna = antennaNearest(project, channel, end.antenna);
        end.diversityAntenna.clear();
        end.powerDbm.reset();
        if (!end.feeder.empty() || channel.lowMHz < 3000) {
            end.feeder = takeFromCatalogue<Feeder>(
                project, channel, [](const Feeder&) { return true; },
                [&](const Feeder& f) {
                    Notices ignored;
                    NoticeLog log(ignored, {}, {});
                    return feederRun(&f, end, channel.middle(), {}, log).dbPer100M;
                });
        }
    }
    if (!link.passiveAntenna.empty()) {
        link.passiveAntenna = antennaNearest(project, channel, link.passiveAntenna);
    }
}

void completeLink(Project& project, const Id& link, const Environment& environment, Progress& progress)
{
    const auto accept = [&](const Advice& advice) {
        project = advice.proposals.empty() ? project : advice.proposals.front().project;
        return !advice.proposals.empty();
    };
    if (!hopOf(project, *project.find<Link>(link), environment)->computed()) {
        return; // Its notices will say what is lacking.
    }
    accept(adviseHeights(project, link, environment));
    if (project.find<Link>(link)->sector.empty()) {
        project = assignChannels(project, {link}, environment, progress).project;
    }
    if (!studyLink(project, link, environment, progress).computed) {
        return;
    }
    // Room to move the stations about before the link fails.
    for (const double margin : {30.0, 22.5, 10.0}) {
        if (accept(adviseSizing(project, link, environment, progress, {margin}))) {
            return;
        }
    }
    keepWithinLimits(project, link, environment);
}

NewLink designLink(Project project, const Id& stationA, const Id& stationB, const Id& plan,
                   const Environment& environment, Progress& progress)
{
    const Project before = project;
    Link link;
    link.a.station = stationA;
    link.b.station = stationB;
    const std::vector<const Station*> stations = stationsOf(project, link);
    if (stations.empty()) {
        throw Error(Text::tr("Choose a station for each end."));
    }
    const auto* named = catalogue().find<ChannelPlan>(plan);
    equipForBand(project, link,
                 named != nullptr ? *named : usualPlan(geodesic(stations[0]->place(), stations[1]->place()).length));
    const Channel& channel = *project.find<Channel>(link.channel);
    const bool highAtA =
        sendsHighAt(project, stationA, channel).value_or(!sendsHighAt(project, stationB, channel).value_or(true));
    link.highEnd = highAtA ? Side::A : Side::B;
    return finish(project, before, link, environment, progress);
}

NewLink designTerminal(Project project, const Id& sector, const Id& station, const Environment& environment,
                       Progress& progress)
{
    const Project before = project;
    Link link;
    link.sector = sector;
    link.b.station = station;
    if (const auto* channel = project.find<Channel>(effectiveLink(project, link).channel)) {
        link.b.antenna = antennaNearest(project, *channel, {});
    }
    return finish(project, before, link, environment, progress);
}

Id addRoute(Project& project, std::vector<Id> links)
{
    const auto touch = [&](const Id& one, const Id& other) {
        const std::vector<const Station*> theirs = stationsOf(project, *project.find<Link>(other));
        return one != other && std::ranges::any_of(stationsOf(project, *project.find<Link>(one)),
                                                   [&](const Station* s) { return std::ranges::count(theirs, s) > 0; });
    };
    Route route;
    route.name = nextName(project, Kind::Route);
    while (!links.empty()) {
        // The first hop is one at an end of the chain, with the fewest neighbours.
        const auto next = std::ranges::min_element(links, {}, [&](const Id& link) {
            return route.hops.empty()
                       ? std::ranges::count_if(links, [&](const Id& other) { return touch(link, other); })
                       : std::ptrdiff_t{!touch(link, route.hops.back().link)};
        });
        route.hops.push_back({*next});
        links.erase(next);
    }
    return project.add(route);
}

Id addSector(Project& project, const Id& station)
{
    const std::vector<const ChannelPlan*> plans = catalogue().all<ChannelPlan>();
    const ChannelPlan& plan =
        **std::ranges::min_element(plans, {}, [](const ChannelPlan* p) { return std::abs(p->firstMHz - 3500); });
    importItem(project, catalogue(), {Kind::ChannelPlan, plan.id});
    // Each further sector of a hub takes the next quadrant, and a channel that no sector is near.
    const std::vector<const Sector*> sectors = project.all<Sector>();
    const auto here = std::ranges::count(sectors, station, [](const Sector* s) { return s->hub.station; });
    const std::vector<PlanSlot> slots = slotsOf(plan);
    Sector sector;
    sector.name = nextName(project, Kind::Sector);
    sector.azimuthDeg = wrapAzimuth(90.0 * static_cast<double>(here));
    sector.channel = channelFor(project, plan, slots[6 * sectors.size() % slots.size()]);
    const Channel channel = *project.find<Channel>(sector.channel);
    sector.radio =
        takeFromCatalogue<Radio>(project, channel, [](const Radio&) { return true; }, [](const Radio&) { return 0; });
    sector.hub.station = station;
    sector.hub.antenna = takeFromCatalogue<Antenna>(
        project, channel, [](const Antenna& a) { return a.shape == AntennaShape::Sector; },
        [](const Antenna&) { return 0; });
    return project.add(sector);
}

} // namespace visada
