#include "core/sfn/region_plan.h"

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/broadcast/viability.h"
#include "core/sfn/channel_problem.h"
#include "core/sfn/isdbt.h"

#include <algorithm>

namespace visada::sfn {
namespace {

double spanOf(const Group& a, const Group& b)
{
    double km = std::max(a.spanKm, b.spanKm);
    for (const BroadcastStation* first : a.stations) {
        for (const BroadcastStation* second : b.stations) {
            km = std::max(km, geodesic(first->place(), second->place()).length.km());
        }
    }
    return km;
}

/// Joins each broadcaster's stations, the nearest first, for as long as the guard spans them.
std::vector<Group> groupsOf(const std::vector<const BroadcastStation*>& stations, double mostKm)
{
    std::map<std::string, std::vector<Group>> byName;
    for (const BroadcastStation* station : stations) {
        byName[station->licensee.empty() ? '\n' + station->id : folded(station->licensee)].push_back({{station}});
    }
    std::vector<Group> all;
    for (auto& [name, groups] : byName) {
        for (;;) {
            std::tuple best{HUGE_VAL, std::size_t{0}, std::size_t{0}};
            for (std::size_t a = 0; a < groups.size(); ++a) {
                for (std::size_t b = a + 1; b < groups.size(); ++b) {
                    best = std::min(best, {spanOf(groups[a], groups[b]), a, b});
                }
            }
            const auto [km, into, from] = best;
            if (km > mostKm) {
                break;
            }
            groups[into].spanKm = km;
            std::ranges::copy(groups[from].stations, std::back_inserter(groups[into].stations));
            groups.erase(groups.begin() + static_cast<std::ptrdiff_t>(from));
        }
        all.insert(all.end(), groups.begin(), groups.end());
    }
    return all;
}

class RegionPlanner {
public:
    RegionPlanner(const BroadcastPlan& plan, std::vector<Group> groups, Progress& progress)
        : m_plan(&plan), m_result{std::move(groups)}, m_progress(&progress)
    {
        for (std::size_t g = 0; g < m_result.groups.size(); ++g) {
            for (const BroadcastStation* station : m_result.groups[g].stations) {
                m_groupOf[station] = g;
            }
        }
    }

    /// Conflicts are costly to find, so only those of each solution are, and the problem learns them until one has no
    /// more.
    RegionPlan run()
    {
        setCosts();
        findCliques();
        for (bool learnt = true; learnt;) {
            const ChannelSolution solution = solve(m_problem, *m_progress);
            if (solution.channels.empty()) {
                throw Error(Text::tr("There are not enough open channels for its %1 groups of stations.",
                                     m_result.groups.size()));
            }
            m_result.proven = solution.proven;
            m_result.conflicts.clear();
            for (std::size_t g = 0; g < solution.channels.size(); ++g) {
                m_result.groups[g].channel = solution.channels[g];
            }
            learnt = false;
            for (std::size_t g = 0; g < solution.channels.size(); ++g) {
                learnt = learnWithinRegion(g) || learnt;
                learnt = learnFromOutside(g) || learnt;
            }
        }
        return m_result;
    }

private:
    /// Each rank of cost outweighs all of those below it: conflicts, channels, stations changed, and tidiness.
    void setCosts()
    {
        const auto stations = static_cast<double>(m_groupOf.size());
        const double tidiness = 0.2 / stations;
        const double channelCost = stations + 1;
        m_problem.clashCost = channelCost * static_cast<double>(m_result.groups.size() + 1);
        m_problem.costs.resize(m_result.groups.size());
        for (const int channel : openChannels(m_plan->rules(), BroadcastService::Dtv)) {
            const bool inUse =
                std::ranges::any_of(m_groupOf, [&](const auto& each) { return each.first->channel == channel; });
            m_problem.useCosts[channel] = channelCost + (inUse ? 0 : tidiness);
            for (std::size_t g = 0; g < m_result.groups.size(); ++g) {
                double cost = 0;
                for (const BroadcastStation* station : m_result.groups[g].stations) {
                    BroadcastStation moved = *station;
                    moved.channel = channel;
                    const bool classless = moved.erpFrom == ErpSource::Class && !namedClass(m_plan->rules(), moved);
                    // Among equals, the small stations are the ones to move, and within their band.
                    const double size = std::min(1.0, m_plan->emission(station->id)->protectedArea.longestKm() / 60);
                    cost += station->channel == channel
                                ? 0
                                : 1 + tidiness * (size + (bandOf(channel) == bandOf(station->channel) ? 0 : 2));
                    cost = classless ? HUGE_VAL : cost;
                }
                if (std::isfinite(cost)) {
                    m_problem.costs[g][channel] = cost;
                }
            }
        }
    }

    /// Groups whose contours would overlap on one channel may not share it, unless they wholly do so already.
    bool mustDiffer(const Group& a, const Group& b)
    {
        const int channel = a.stations.front()->channel;
        const auto stays = [&](const BroadcastStation* s) { return s->channel == channel; };
        if (std::ranges::all_of(a.stations, stays) && std::ranges::all_of(b.stations, stays)) {
            return false;
        }
        for (const BroadcastStation* first : a.stations) {
            for (const BroadcastStation* second : b.stations) {
                if (conflicts(*first, channel, *second, channel, true)) {
                    return true;
                }
            }
        }
        return false;
    }

    void findCliques()
    {
        const std::size_t count = m_result.groups.size();
        std::vector apart(count, std::vector<bool>(count));
        for (std::size_t a = 0; a < count; ++a) {
            for (std::size_t b = a + 1; b < count; ++b) {
                apart[a][b] = apart[b][a] = mustDiffer(m_result.groups[a], m_result.groups[b]);
            }
        }
        std::set<std::vector<std::size_t>> cliques;
        for (std::size_t seed = 0; seed < count; ++seed) {
            std::vector clique{seed};
            for (std::size_t next = 0; next < count; ++next) {
                if (std::ranges::all_of(clique, [&](std::size_t member) { return apart[member][next]; })) {
                    clique.push_back(next);
                }
            }
            std::ranges::sort(clique);
            cliques.insert(clique);
        }
        m_problem.cliques.assign(cliques.begin(), cliques.end());
    }

    EmissionPtr onChannel(const BroadcastStation& station, int channel)
    {
        EmissionPtr& known = m_emissions[{&station, channel}];
        if (!known) {
            BroadcastStation moved = station;
            moved.channel = channel;
            known = m_plan->describe(moved);
        }
        return known;
    }

    /// Under rules that test only where contours overlap, the overlap itself counts.
    bool conflicts(const BroadcastStation& a, int channelA, const BroadcastStation& b, int channelB,
                   bool byContours = false)
    {
        m_progress->check();
        const auto harms = [&](const EmissionPtr& from, const EmissionPtr& to) {
            std::optional<Exposure> exposure = exposureOf(*m_plan, from, to);
            if (!exposure || exposure->colocatedExcessDb || !exposure->breach.empty()) {
                return exposure && exposure->conflicts();
            }
            if (byContours || m_plan->rules().test == InterferenceTest::WhereContoursOverlap) {
                return exposure->overlaps;
            }
            std::ranges::sort(exposure->points, {}, &TestPoint::km);
            return std::ranges::any_of(exposure->points, [&](TestPoint& point) {
                workOut(*m_plan, *from, nullptr, point);
                return point.excess() > 0 || (point.undecided() && exposure->overlaps);
            });
        };
        const auto [known, isNew] = m_verdicts.try_emplace({&a, channelA, &b, channelB, byContours});
        if (isNew) {
            known->second = harms(onChannel(a, channelA), onChannel(b, channelB)) ||
                            harms(onChannel(b, channelB), onChannel(a, channelA));
        }
        return known->second;
    }

    /// A pair that keeps its spacing of channels keeps whatever conflict it had.
    bool addsConflict(const BroadcastStation& a, int channelA, const BroadcastStation& b, int channelB)
    {
        const bool asBefore = channelB - channelA == b.channel - a.channel && bandOf(a.channel) == bandOf(b.channel);
        if (asBefore || (std::abs(channelB - channelA) > 1 && b.service == BroadcastService::Dtv) ||
            !conflicts(a, channelA, b, channelB)) {
            return false;
        }
        m_result.conflicts.push_back({&a, &b, channelA, channelB});
        return true;
    }

    bool learnWithinRegion(std::size_t g)
    {
        bool learnt = false;
        const Group& group = m_result.groups[g];
        for (std::size_t h = g + 1; h < m_result.groups.size(); ++h) {
            const Group& other = m_result.groups[h];
            for (const BroadcastStation* first : group.stations) {
                for (const BroadcastStation* second : other.stations) {
                    if (addsConflict(*first, group.channel, *second, other.channel)) {
                        learnt = m_problem.clashes.insert({g, h, other.channel - group.channel, bandOf(group.channel)})
                                     .second ||
                                 learnt;
                    }
                }
            }
        }
        return learnt;
    }

    bool learnFromOutside(std::size_t g)
    {
        const Group& group = m_result.groups[g];
        double found = 0;
        for (const BroadcastStation* station : group.stations) {
            BroadcastStation moved = *station;
            moved.channel = group.channel;
            for (const BroadcastStation* other : station->channel == group.channel
                                                     ? std::vector<const BroadcastStation*>()
                                                     : neighboursOf(m_plan->project(), moved)) {
                found +=
                    !m_groupOf.contains(other) && addsConflict(*station, group.channel, *other, other->channel) ? 1 : 0;
            }
        }
        const bool isNew = found > 0 && m_priced.insert({g, group.channel}).second;
        m_problem.costs[g][group.channel] += isNew ? found * m_problem.clashCost : 0;
        return isNew;
    }

    const BroadcastPlan* m_plan;
    RegionPlan m_result;
    Progress* m_progress;
    ChannelProblem m_problem;
    std::map<const BroadcastStation*, std::size_t> m_groupOf;
    std::map<std::pair<const BroadcastStation*, int>, EmissionPtr> m_emissions;
    std::map<std::tuple<const BroadcastStation*, int, const BroadcastStation*, int, bool>, bool> m_verdicts;
    std::set<std::pair<std::size_t, int>> m_priced;
};

} // namespace

RegionPlan planRegion(const BroadcastPlan& plan, const std::vector<const BroadcastStation*>& stations, double guardUs,
                      Progress& progress)
{
    return RegionPlanner(plan, groupsOf(stations, guardUs * isdbt::kmPerUs), progress).run();
}

} // namespace visada::sfn
