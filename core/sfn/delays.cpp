// The search for a network's delays and trims: one transmitter at a time, on a sample of its audience.

#include "core/base/numbers.h"
#include "core/coverage/class_counts.h"
#include "core/sfn/design.h"
#include "core/sfn/isdbt.h"
#include "core/sfn/scene.h"

#include <algorithm>

namespace visada {
namespace {

using sfn::Fate;
using sfn::Measure;
using sfn::Received;
using sfn::Receiver;
using sfn::Scene;
using sfn::Signals;

/// Places that each stand for as many people, among those that the network could serve at full power.
std::vector<std::size_t> audienceSample(const Scene& scene, const Received& untrimmed)
{
    const auto weight = [&](std::size_t cell) {
        const bool could =
            scene.known[cell] == Service::Uncovered && untrimmed.fate[cell] == static_cast<float>(Fate::OwnEchoes);
        const double people = scene.people.empty() ? 1.0 : scene.people[cell];
        return could ? people : 0.0;
    };
    double total = 0;
    for (std::size_t cell = 0; cell < scene.known.size(); ++cell) {
        total += weight(cell);
    }
    const double each = total / 12'000;
    std::vector<std::size_t> cells;
    double owed = each / 2;
    for (std::size_t cell = 0; total > 0 && cell < scene.known.size(); ++cell) {
        owed += weight(cell);
        cells.resize(static_cast<std::size_t>(owed / each), cell);
    }
    return cells;
}

class DelaySearch {
public:
    DelaySearch(Signals sample, double reachUs, Progress& progress)
        : m_sample(std::move(sample)), m_reachUs(reachUs), m_progress(&progress)
    {}

    /// Returns its score.
    double improve(Receiver& receiver)
    {
        Received received = receivedBy(receiver);
        double best = score(receiver, received);
        for (int round = 0; round < 6; ++round) {
            const double before = best;
            for (std::size_t i = 0; i < receiver.delaysUs.size(); ++i) {
                const auto others = std::ranges::minmax(receiver.delaysUs);
                const auto delay = [i](Receiver& r) -> float& { return r.delaysUs[i]; };
                scan(receiver, best, delay, others.min - m_reachUs, others.max + m_reachUs, 60, &received);
                scan(receiver, best, delay, receiver.delaysUs[i] - m_reachUs / 20,
                     receiver.delaysUs[i] + m_reachUs / 20, 12, &received);
            }
            // Power comes down only where delays cannot do as well.
            for (std::size_t i = 0; round > 0 && i < receiver.trimsDb.size(); ++i) {
                scan(receiver, best, [i](Receiver& r) -> float& { return r.trimsDb[i]; }, -15, 0, 15, nullptr);
            }
            received = receivedBy(receiver);
            if (round > 0 && best == before) {
                break;
            }
        }
        return best;
    }

private:
    Received receivedBy(const Receiver& receiver) const
    {
        Received received = roomFor(m_sample);
        receive(m_sample, receiver, 0, m_sample.places, received);
        return received;
    }

    /// The places served, with the step smoothed a little so that the search can climb.
    double score(const Receiver& receiver, const Received& received) const
    {
        std::vector<float> values(received.rest.size());
        std::vector<float> margins(values.size());
        measure(m_sample, received, receiver, Measure::WindowStartUs, 0, m_sample.places, values.data(),
                margins.data());
        double sum = 0;
        for (const float margin : std::span(margins).first(m_sample.places)) {
            sum += std::clamp(0.5 + 5.0 * margin, 0.0, 1.0);
        }
        return sum;
    }

    /// Tries evenly spaced values of one setting, and keeps the best if it gains a place.
    template <class Setting>
    void scan(Receiver& receiver, double& best, const Setting& setting, double from, double to, std::size_t steps,
              const Received* received)
    {
        std::vector<Receiver> tries(steps + 1, receiver);
        std::vector<double> scores(tries.size());
        Progress silent(*m_progress, m_progress->fraction(), m_progress->fraction());
        parallelFor(tries.size(), silent, [&](std::size_t k) {
            setting(tries[k]) = static_cast<float>(
                std::round(std::lerp(from, to, static_cast<double>(k) / static_cast<double>(steps))));
            scores[k] = received != nullptr ? score(tries[k], *received) : score(tries[k], receivedBy(tries[k]));
        });
        const auto top = std::ranges::max_element(scores);
        if (*top >= best + 1) {
            best = *top;
            receiver = tries[static_cast<std::size_t>(top - scores.begin())];
        }
    }

    Signals m_sample;
    double m_reachUs;
    Progress* m_progress;
};

/// From the present settings, from none, and from delays of half the travel time from each of the first transmitters.
Receiver bestSettings(const CheckedSfn& network, const Signals& sample, Progress& progress)
{
    const Receiver present(network);
    Receiver plain = present;
    std::ranges::fill(plain.delaysUs, 0);
    std::ranges::fill(plain.trimsDb, 0);
    std::vector starts{present, plain};
    double reachUs = present.guardUs;
    for (const BroadcastStation& centre : network.stations) {
        Receiver together = plain;
        for (std::size_t i = 0; i < network.stations.size(); ++i) {
            const double us = geodesic(centre.place(), network.stations[i].place()).length.km() / isdbt::kmPerUs;
            together.delaysUs[i] = static_cast<float>(std::round(us / 2));
            reachUs = std::max(reachUs, us);
        }
        if (starts.size() < 5) {
            starts.push_back(together);
        }
    }
    DelaySearch search(sample, reachUs, progress);
    std::vector<double> scores;
    for (Receiver& start : starts) {
        scores.push_back(search.improve(start));
        progress.report(static_cast<double>(scores.size()) / static_cast<double>(starts.size()));
    }
    Receiver best = starts[static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin())];
    const float earliest = std::ranges::min(best.delaysUs);
    for (float& delay : best.delaysUs) {
        delay = std::min(delay - earliest, 2000.0F);
    }
    return best;
}

ClassCounts fatesWith(const Scene& scene, const Receiver& receiver, LossCache& cache, Progress& progress)
{
    std::vector<float> fates;
    std::vector<Service> service;
    measureCells(scene, *receivedIn(scene, receiver, cache, progress), receiver, Measure::Fate, fates, service,
                 progress);
    return countClasses(scene.grid, fates, 4, scene.people);
}

Table fateComparison(const ClassCounts& before, const ClassCounts& after)
{
    Table table{"comparison",
                Text::tr("Before and after"),
                {{"name", Text::tr("Class")},
                 {"before_km2", Text::tr("Before"), "km²", 1},
                 {"after_km2", Text::tr("After"), "km²", 1},
                 {"before_population", Text::tr("People before"), "", 0},
                 {"after_population", Text::tr("People after"), "", 0}}};
    for (std::size_t i = 0; i < before.km2.size(); ++i) {
        table.rows.push_back({Figure::named(sfn::fateNames()[i]),
                              {before.km2[i]},
                              {after.km2[i]},
                              {before.people[i]},
                              {after.people[i]}});
    }
    return table;
}

} // namespace

Advice adviseDelays(const Project& project, const Id& network, LossCache& cache, Progress& progress)
{
    const CheckedSfn checked(project, network);
    Progress mapping(progress, 0, 0.4);
    const std::shared_ptr<const Scene> scene = sfn::sceneOf(project, checked, cache, Detail::Full, mapping);
    Progress counting(progress, 0.4, 0.4);
    const Receiver present(checked);
    Receiver untrimmed = present;
    std::ranges::fill(untrimmed.trimsDb, 0);
    const Signals sample = scene->arrivals.at(audienceSample(*scene, *receivedIn(*scene, untrimmed, cache, counting)));
    Progress searching(progress, 0.4, 1);
    const Receiver best = bestSettings(checked, sample, searching);
    Progress recounting(progress, 1, 1);
    const ClassCounts before = fatesWith(*scene, present, cache, recounting);
    ClassCounts after = fatesWith(*scene, best, cache, recounting);

    Advice advice{{.title = Text::tr("Delays and powers for \"%1\"", checked.network.name), .notices = scene->notices}};
    NoticeLog log(advice.result.notices, "sfn_networks", network);
    const auto amounts = scene->people.empty() ? &ClassCounts::km2 : &ClassCounts::people;
    if (scene->people.empty()) {
        log.note(Text::tr("There are no population figures for this area, so the results are areas only."));
    }
    const double won = (after.*amounts)[0] - (before.*amounts)[0];
    Table settings{"transmitters",
                   Text::tr("Transmitters"),
                   {{"name", Text::tr("Name")},
                    {"delay_before_us", Text::tr("Delay before"), "µs", 0},
                    {"delay_us", Text::tr("Delay"), "µs", 0},
                    {"trim_before_db", Text::tr("Trim before"), "dB", 1},
                    {"trim_db", Text::tr("Power trim"), "dB", 1}}};
    Sfn changed = checked.network;
    for (std::size_t i = 0; i < changed.members.size(); ++i) {
        if (won > 0) {
            changed.members[i] = {changed.members[i].station, roundTo(best.delaysUs[i], 3),
                                  roundTo(best.trimsDb[i], 3)};
        }
        const Sfn::Member& old = checked.network.members[i];
        settings.rows.push_back({Figure::named(checked.stations[i].name),
                                 {old.delayUs},
                                 {changed.members[i].delayUs},
                                 {old.trimDb},
                                 {changed.members[i].trimDb}});
    }
    if (won > 0) {
        const double share = 100 * won / std::max(won, (before.*amounts)[1]);
        advice.proposals.push_back({Text::tr("It wins back %1 % of what its own echoes lose", Num{share, 0}), project});
        advice.proposals.back().project.put(changed);
    } else {
        after = before;
        log.note(Text::tr("No delays or powers were found that serve more than the present ones."));
    }
    advice.result.tables = {fateComparison(before, after), settings};
    advice.result.tables.front().note = Text::format("%1.", mapMethod(checked.receiver, scene->sources.front()));
    return advice;
}

} // namespace visada
