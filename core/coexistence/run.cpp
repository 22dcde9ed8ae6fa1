#include "core/coexistence/run.h"

#include "core/base/numbers.h"

#include <ranges>
#include <thread>

namespace visada::coexistence {
namespace {

/// Events to a task. Sums are merged, and the precision is tested, block by block in their order.
constexpr std::size_t blockEvents = 5000;
constexpr double fewestEvents = 20'000;

Tally runBlock(const Setup& setup, std::size_t block, const Progress& progress, std::size_t count = blockEvents)
{
    Simulator simulate(setup);
    Tally tally;
    const std::size_t end = std::min(block * blockEvents + count, static_cast<std::size_t>(setup.item.events));
    for (std::size_t i = block * blockEvents; i < end; ++i) {
        if (i % 16 == 0) {
            progress.check();
        }
        tally.add(simulate(static_cast<std::uint32_t>(i + 1)), setup.item);
    }
    for (const PathSampler& sampler : simulate.samplers()) {
        tally.longestKm.push_back(sampler.longestKm());
        tally.touched = tally.touched || sampler.touched();
    }
    return tally;
}

/// Calls visit() on each number of a tally, in the order of a piece.
template <class Visit>
void forNumbersOf(Tally& tally, const Visit& visit)
{
    for (double* count : {&tally.events, &tally.valid, &tally.overloaded, &tally.devices, &tally.silent,
                          &tally.mistaken, &tally.limited}) {
        visit(*count);
    }
    visit(tally.failures);
    visit(tally.touched);
    std::ranges::for_each(tally.longestKm, visit);
    for (Histogram& h : tally.histograms) {
        for (double* sum : {&h.finite, &h.below, &h.above, &h.sum, &h.squares, &h.least, &h.most}) {
            visit(*sum);
        }
        std::ranges::for_each(h.bins, visit);
    }
}

/// Runs blocks in pieces, through a share where there is one.
class BlockRunner {
public:
    BlockRunner(const Setup& setup, std::size_t blocks, WorkShare* share, const Progress& progress)
        : m_setup(&setup), m_progress(&progress), m_share(share), m_blocks(blocks)
    {
        if (share != nullptr) {
            // The first events stand for all that the project does not hold, such as the terrain and the swept value.
            m_sample = runBlock(setup, 0, progress, 200);
            m_job = setup.item.id;
            forNumbersOf(m_sample, [this](const auto& number) { pack(m_job, number); });
            m_blocksPerPiece = std::clamp<std::size_t>(blocks / 500, 1, 100);
        }
    }

    std::size_t pieces() const { return (m_blocks + m_blocksPerPiece - 1) / m_blocksPerPiece; }

    /// The tally of each block of a piece; none for another shard's.
    std::vector<Tally> run(std::size_t piece, const std::string& point) const
    {
        if (m_share == nullptr) {
            return {runBlock(*m_setup, piece, *m_progress)};
        }
        const std::optional<std::string> stored = m_share->piece(point + m_job, piece, [&] {
            std::string bytes;
            for (std::size_t i = piece * m_blocksPerPiece; i < std::min(m_blocks, (piece + 1) * m_blocksPerPiece);
                 ++i) {
                Tally tally = runBlock(*m_setup, i, *m_progress);
                forNumbersOf(tally, [&](const auto& number) { pack(bytes, number); });
            }
            return bytes;
        });
        std::vector<Tally> tallies;
        for (std::string_view bytes = stored ? *stored : std::string_view(); !bytes.empty();) {
            forNumbersOf(tallies.emplace_back(m_sample), [&](auto& number) { unpack(bytes, number); });
        }
        return tallies;
    }

private:
    const Setup* m_setup;
    const Progress* m_progress;
    WorkShare* m_share;
    std::size_t m_blocks;
    std::size_t m_blocksPerPiece = 1;
    Tally m_sample;
    std::string m_job;
};

void mergeReach(Tally& into, const Tally& other)
{
    into.longestKm.resize(std::max(into.longestKm.size(), other.longestKm.size()), NAN);
    std::ranges::transform(into.longestKm, other.longestKm, into.longestKm.begin(),
                           [](double a, double b) { return std::fmax(a, b); });
    into.touched = into.touched || other.touched;
}

} // namespace

void Histogram::add(double db)
{
    if (std::isinf(db)) {
        ++(db < 0 ? below : above);
        return;
    }
    ++bins[static_cast<std::size_t>(std::clamp((db - lowestDb) / binDb, 0.0, static_cast<double>(bins.size() - 1)))];
    ++finite;
    sum += db;
    squares += db * db;
    least = std::min(least, db);
    most = std::max(most, db);
}

void Histogram::merge(const Histogram& other)
{
    std::ranges::transform(bins, other.bins, bins.begin(), std::plus());
    finite += other.finite;
    below += other.below;
    above += other.above;
    sum += other.sum;
    squares += other.squares;
    least = std::min(least, other.least);
    most = std::max(most, other.most);
}

double Histogram::quantile(double share) const
{
    double left = share * finite;
    for (std::size_t i = 0; i < bins.size(); ++i) {
        if (bins[i] > 0 && left <= bins[i]) {
            return std::clamp(lowestDb + binDb * (static_cast<double>(i) + left / bins[i]), least, most);
        }
        left -= bins[i];
    }
    return NAN;
}

double Proportion::bound(double side) const
{
    constexpr double z = 1.96;
    return 100 * (count + z * z / 2 + side * z * std::sqrt(count * (of - count) / of + z * z / 4)) / (of + z * z);
}

void Tally::add(const Event& event, const Scenario& scenario)
{
    auto& [wanted, unwanted, blocking, sensed, ratio] = histograms;
    ++events;
    wanted.add(event.wantedDbm);
    if (!event.valid()) {
        return;
    }
    ++valid;
    overloaded += static_cast<double>(event.overloaded);
    using enum Criterion;
    for (const Criterion criterion : {CarrierToInterference, CarrierToAll, NoiseRise, InterferenceToNoise}) {
        for (const Mechanism counted : {Mechanism::Both, Mechanism::Unwanted, Mechanism::Blocking}) {
            failures[static_cast<std::size_t>(criterion)][static_cast<std::size_t>(counted)] +=
                static_cast<double>(event.fails(criterion, counted));
        }
    }
    unwanted.add(decibels(event.unwantedMw));
    blocking.add(decibels(event.blockingMw));
    ratio.add(event.ratioDb(scenario.criterion, scenario.mechanism));
    for (const Emitter& emitter : event.emitters) {
        if (emitter.senses) {
            ++devices;
            sensed.add(emitter.sensedDbm);
            silent += static_cast<double>(emitter.silent);
            mistaken += static_cast<double>(emitter.missedChannels > 0);
            limited += static_cast<double>(emitter.limitDb < 0);
        }
    }
}

void Tally::merge(const Tally& other)
{
    for (const auto count : {&Tally::events, &Tally::valid, &Tally::overloaded, &Tally::devices, &Tally::silent,
                             &Tally::mistaken, &Tally::limited}) {
        this->*count += other.*count;
    }
    for (std::size_t i = 0; i < failures.size(); ++i) {
        std::ranges::transform(failures[i], other.failures[i], failures[i].begin(), std::plus());
    }
    for (std::size_t i = 0; i < histograms.size(); ++i) {
        histograms[i].merge(other.histograms[i]);
    }
    mergeReach(*this, other);
}

namespace {

bool isPrecise(const Tally& total, const Scenario& item)
{
    const Proportion p = total.interfered(item.criterion, item.mechanism);
    return item.precisionPercent && total.events >= fewestEvents && total.valid > 0 &&
           std::max(p.highPercent() - p.percent(), p.percent() - p.lowPercent()) <= *item.precisionPercent;
}

/// `point` tells the runs of a sweep apart.
Tally runPoint(const Setup& setup, const std::string& point, Progress& progress,
               const std::function<void(const Tally&)>& onRound, WorkShare* share)
{
    const BlockRunner runner(setup, (static_cast<std::size_t>(setup.item.events) + blockEvents - 1) / blockEvents,
                             share, progress);
    double work = 1;
    for (const Rival& rival : setup.rivals) {
        work += rival.count.mean() * static_cast<double>(1 + rival.channelsMHz.size());
    }
    const std::size_t round =
        std::max(1U, std::thread::hardware_concurrency()) * static_cast<std::size_t>(1 + 40 / work);
    const bool partial = share != nullptr && share->isShard();
    const auto pieces = static_cast<double>(runner.pieces());
    Tally total;
    for (std::size_t first = 0; first < runner.pieces(); first += round) {
        std::vector<std::vector<Tally>> parts(std::min(round, runner.pieces() - first));
        Progress part(progress, static_cast<double>(first) / pieces,
                      static_cast<double>(first + parts.size()) / pieces);
        parallelFor(parts.size(), part, [&](std::size_t i) { parts[i] = runner.run(first + i, point); });
        for (const Tally& tally : parts | std::views::join) {
            total.merge(tally);
            total.precise = !partial && isPrecise(total, setup.item);
            if (total.precise) {
                return total;
            }
        }
        if (onRound) {
            onRound(total);
        }
    }
    return total;
}

} // namespace

Tally runEvents(const Setup& setup, Progress& progress, const std::function<void(const Tally&)>& onRound,
                WorkShare* share)
{
    return runPoint(setup, {}, progress, onRound, share);
}

Sweep runSweep(const Setup& setup, Progress& progress, const std::function<void(const Sweep&)>& onPoint,
               WorkShare* share)
{
    const Scenario& item = setup.item;
    constexpr int halvings = 10;
    const double runs = item.points + (item.targetPercent ? halvings : 0);
    double done = 0;
    Sweep sweep;
    const auto pointAt = [&](double value) {
        Progress part(progress, done / runs, (done + 1) / runs);
        const Tally tally = runPoint(setup.at(value), exactNumber(value), part, {}, share);
        ++done;
        mergeReach(sweep.reach, tally);
        return SweepPoint{value, tally.interfered(item.criterion, item.mechanism)};
    };
    for (int i = 0; i < item.points; ++i) {
        sweep.points.push_back(pointAt(std::lerp(item.from, item.to, i / (item.points - 1.0))));
        if (onPoint) {
            onPoint(sweep);
        }
    }
    if (!item.targetPercent || (share != nullptr && share->isShard())) {
        return sweep;
    }
    // From the safe end inwards, so that the target holds at every point beyond the solution.
    std::vector<SweepPoint> inwards = sweep.points;
    if (item.varied != Varied::Power) {
        std::ranges::reverse(inwards);
    }
    const auto meets = [target = *item.targetPercent](const SweepPoint& point) {
        return point.interfered.percent() <= target;
    };
    const auto failing = std::ranges::find_if_not(inwards, meets);
    sweep.metThroughout = failing == inwards.end();
    if (!sweep.metThroughout && failing != inwards.begin()) {
        SweepPoint good = *(failing - 1);
        SweepPoint bad = *failing;
        for (int i = 0; i < halvings; ++i) {
            const SweepPoint middle = pointAt((good.value + bad.value) / 2);
            (meets(middle) ? good : bad) = middle;
        }
        sweep.solution = good;
    }
    return sweep;
}

} // namespace visada::coexistence
