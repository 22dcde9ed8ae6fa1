#pragma once

#include "core/base/progress.h"
#include "core/base/work_share.h"
#include "core/coexistence/event.h"

// Many events, in memory that does not grow with their number.

namespace visada::coexistence {

/// Levels or ratios in bins of a quarter of a decibel.
struct Histogram {
    static constexpr double lowestDb = -350;
    static constexpr double binDb = 0.25;

    void add(double db);
    void merge(const Histogram& other);
    double mean() const { return finite > 0 ? sum / finite : NAN; }
    double deviation() const { return std::sqrt(std::max(0.0, squares / finite - square(mean()))); }
    /// Among the finite values, to within a bin.
    double quantile(double share) const;

    std::vector<std::uint32_t> bins = std::vector<std::uint32_t>(2800);
    double finite = 0;
    double below = 0; ///< At −∞.
    double above = 0;
    double sum = 0;
    double squares = 0;
    double least = HUGE_VAL;
    double most = -HUGE_VAL;
};

/// A share of events, with Wilson's 95 % interval. All are NaN with no event.
struct Proportion {
    double count = 0;
    double of = 0;

    double percent() const { return 100 * count / of; }
    double lowPercent() const { return std::max(0.0, bound(-1)); }
    double highPercent() const { return std::min(100.0, bound(1)); }

private:
    double bound(double side) const;
};

enum class Signal { Wanted, Unwanted, Blocking, Sensed, Ratio };

struct Tally {
    void add(const Event& event, const Scenario& scenario);
    void merge(const Tally& other);
    Proportion interfered(Criterion criterion, Mechanism counted) const
    {
        return {failures.at(static_cast<std::size_t>(criterion)).at(static_cast<std::size_t>(counted)), valid};
    }
    const Histogram& of(Signal signal) const { return histograms.at(static_cast<std::size_t>(signal)); }

    double events = 0;
    double valid = 0;
    double overloaded = 0;
    std::array<std::array<double, 3>, 4> failures{};
    std::array<Histogram, 5> histograms; ///< The wanted signal's is of all events, and the others of the valid ones.
    double devices = 0;                  ///< That sense, in the valid events.
    double silent = 0;
    double mistaken = 0;
    double limited = 0;
    std::vector<double> longestKm; ///< By Simulator::samplers().
    bool touched = false;
    bool precise = false; ///< The run stopped at the precision asked for.
};

/// The same for any number of threads. `onRound` sees the tally from time to time. A shard counts its own events only.
Tally runEvents(const Setup& setup, Progress& progress, const std::function<void(const Tally&)>& onRound = {},
                WorkShare* share = nullptr);

struct SweepPoint {
    double value = 0;
    Proportion interfered;
};

struct Sweep {
    std::vector<SweepPoint> points;
    /// The value nearest to the worse end at which the target is met, where one is.
    std::optional<SweepPoint> solution;
    bool metThroughout = false;
    Tally reach; ///< Only its longest paths, and whether antennas touched.
};

/// Every point has the same events, so that the curve is smooth and the search converges.
Sweep runSweep(const Setup& setup, Progress& progress, const std::function<void(const Sweep&)>& onPoint = {},
               WorkShare* share = nullptr);

} // namespace visada::coexistence
