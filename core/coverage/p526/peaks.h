#pragma once

#include "core/coverage/p526/batch.h"

#include <span>
#include <vector>

namespace visada::p526 {

/// A row of values along a radial, with the greatest of every 8, 64 and 512. A search for the best sample runs for a
/// whole vector of receivers at once, and passes over each block whose greatest value can better none of them.
class Peaks {
public:
    static constexpr int levels = 4;
    static constexpr int blockBits = 3;

    /// The values to fill in before gather().
    std::span<float> resize(std::size_t count);
    void gather();
    void assign(std::span<const float> values);

    /// Level 0 holds the values themselves.
    const float* level(int index) const { return m_levels[static_cast<std::size_t>(index)].data(); }

    /// For each row, the greatest value − slope·x from one sample to another.
    void highestAbove(const Column& from, const Column& to, const Column& slope, std::size_t count,
                      Column& highest) const;
    /// For each wanted sample, the greatest rise for each step from an eye above it to the `window` samples before it.
    void steepestBack(std::span<const int> wanted, float eye, int window, std::span<float> rise) const;

private:
    std::array<std::vector<float>, levels> m_levels;
    std::size_t m_count = 0;
};

} // namespace visada::p526
