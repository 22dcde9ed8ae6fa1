// The search of Peaks. Compiled once for each target.
#if defined(VISADA_P526_PEAKS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VISADA_P526_PEAKS_INL_H
#undef VISADA_P526_PEAKS_INL_H
#else
#define VISADA_P526_PEAKS_INL_H
#endif

#include "core/coverage/p526/lanes-inl.h"
#include "core/coverage/p526/peaks.h"

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace visada::p526::HWY_NAMESPACE {

using Lit = hn::Mask<Tag>;

/// The best score of each lane, and its sample.
struct Best {
    V score;
    V at;
};

/// The samples that each lane looks at, both ends included, and the span of them all.
struct Reach {
    V from;
    V to;
    int first;
    int last;
};

/// The lanes of a vector that hold one of `count` rows.
HWY_INLINE Lit rowsFrom(std::size_t row, std::size_t count)
{
    return hn::FirstN(Tag(), count - row);
}

HWY_INLINE Reach reachOf(Lit lanes, V from, V to)
{
    const V start = IfThenElse(lanes, from, all(1e9));
    const V end = IfThenElse(lanes, to, all(-1));
    return {start, end, static_cast<int>(GetLane(MinOfLanes(Tag(), start))),
            static_cast<int>(GetLane(MaxOfLanes(Tag(), end)))};
}

/// Looks through the entries `low` to `high` of a level, the farthest first.
template <int Level, class Score>
HWY_INLINE void searchLevel(const Peaks& peaks, int low, int high, const Reach& reach, const Score& score, Best& best)
{
    constexpr int shift = Level * Peaks::blockBits;
    const float* values = peaks.level(Level);
    for (int i = high; i >= low; --i) {
        const V value = hn::Set(Tag(), values[i]);
        const V start = hn::Set(Tag(), static_cast<float>(i << shift));
        if constexpr (Level == 0) {
            const V here = IfThenElse(And(start >= reach.from, start <= reach.to), score(value, start), all(-1e38));
            best.at = IfThenElse(here > best.score, start, best.at);
            best.score = Max(best.score, here);
        } else {
            const V from = Max(reach.from, start);
            const V to = Min(reach.to, start + ((1 << shift) - 1));
            if (!AllFalse(Tag(), And(from <= to, Max(score(value, from), score(value, to)) > best.score))) {
                constexpr int below = shift - Peaks::blockBits;
                searchLevel<Level - 1>(peaks, std::max(i << Peaks::blockBits, reach.first >> below),
                                       std::min(((i + 1) << Peaks::blockBits) - 1, reach.last >> below), reach, score,
                                       best);
            }
        }
    }
}

/// Betters `best` where a sample within reach can. score(value, x) must rise with the value, and be monotonic in x.
template <class Score>
HWY_INLINE Best search(const Peaks& peaks, const Reach& reach, const Score& score, Best best)
{
    constexpr int shift = (Peaks::levels - 1) * Peaks::blockBits;
    if (reach.first <= reach.last) {
        searchLevel<Peaks::levels - 1>(peaks, reach.first >> shift, reach.last >> shift, reach, score, best);
    }
    return best;
}

} // namespace visada::p526::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
