#include "core/coverage/p526/peaks.h"

#include "core/coverage/p526/vector_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/coverage/p526/peaks.cpp"
#include <hwy/foreach_target.h>
// Headers that are compiled for each target follow.
#include "core/coverage/p526/peaks-inl.h"

HWY_BEFORE_NAMESPACE();
namespace visada::p526::HWY_NAMESPACE {
namespace {

struct AboveLine {
    V slope;
    HWY_INLINE V operator()(V value, V x) const { return value - slope * x; }
};

struct RiseFromEye {
    V n;
    V eye;
    HWY_INLINE V operator()(V value, V x) const { return (value - eye) / (n - x); }
};

void findHighest(const Peaks& peaks, const Column& from, const Column& to, const Column& slope, std::size_t count,
                 Column& highest)
{
    for (std::size_t row = 0; row < count; row += Lanes(Tag())) {
        const Reach reach = reachOf(rowsFrom(row, count), load(from, row), load(to, row));
        store(search(peaks, reach, AboveLine{load(slope, row)}, {all(-1e30), all(0)}).score, highest, row);
    }
}

void findSteepest(const Peaks& peaks, std::span<const int> wanted, float eye, int window, std::span<float> rise)
{
    Column steps{};
    Column heights{};
    Column found{};
    for (std::size_t done = 0; done < wanted.size(); done += batchSize) {
        const std::size_t count = std::min(batchSize, wanted.size() - done);
        for (std::size_t row = 0; row < count; ++row) {
            steps[row] = static_cast<float>(wanted[done + row]);
            heights[row] = peaks.level(0)[wanted[done + row]] + eye;
        }
        for (std::size_t row = 0; row < count; row += Lanes(Tag())) {
            const V n = load(steps, row);
            const Reach reach = reachOf(rowsFrom(row, count), atLeast(n - window, 0), n - 1);
            store(search(peaks, reach, RiseFromEye{n, load(heights, row)}, {all(-1e30), all(0)}).score, found, row);
        }
        std::copy_n(found.begin(), count, &rise[done]);
    }
}

} // namespace
} // namespace visada::p526::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace visada::p526 {

HWY_EXPORT(findHighest);
HWY_EXPORT(findSteepest);

std::span<float> Peaks::resize(std::size_t count)
{
    m_count = count;
    for (std::vector<float>& entries : m_levels) {
        count = (count >> blockBits) + 1;
        entries.resize(std::max(entries.size(), count << blockBits));
    }
    return std::span(m_levels.front()).first(m_count);
}

void Peaks::gather()
{
    std::size_t count = m_count;
    for (std::size_t index = 1; index < m_levels.size(); ++index) {
        float* below = m_levels[index - 1].data();
        float* above = m_levels[index].data();
        const std::size_t blocks = (count >> blockBits) + 1;
        std::fill(below + count, below + (blocks << blockBits), -1e30F);
        for (std::size_t block = 0; block < blocks; ++block) {
            const float* v = below + (block << blockBits);
            const auto four = [v](int i) {
                const float first = std::max(v[i], v[i + 1]);
                const float second = std::max(v[i + 2], v[i + 3]);
                return std::max(first, second);
            };
            above[block] = std::max(four(0), four(4));
        }
        count = blocks;
    }
}

void Peaks::assign(std::span<const float> values)
{
    std::ranges::copy(values, resize(values.size()).begin());
    gather();
}

void Peaks::highestAbove(const Column& from, const Column& to, const Column& slope, std::size_t count,
                         Column& highest) const
{
    HWY_DYNAMIC_DISPATCH(findHighest)(*this, from, to, slope, count, highest);
}

void Peaks::steepestBack(std::span<const int> wanted, float eye, int window, std::span<float> rise) const
{
    HWY_DYNAMIC_DISPATCH(findSteepest)(*this, wanted, eye, window, rise);
}

} // namespace visada::p526
#endif
