#pragma once

#include "core/units/units.h"

#include <Random123/philox.h>

#include <cstdint>

namespace visada::coexistence {

/// The draws of one station in one event. They are a function of these numbers alone (Salmon's Philox), so any event
/// can be made again by itself, on any thread, and a change to one station leaves the others' draws as they were.
class Random {
public:
    Random(int seed, std::uint32_t event, std::uint32_t link, std::uint32_t copy)
        : m_key{{static_cast<std::uint32_t>(seed), 0}}, m_counter{{0, event, link, copy}}
    {}

    /// Never 0 or 1.
    double uniform()
    {
        if (m_used == m_words.size()) {
            m_words = r123::Philox4x32()(m_counter, m_key);
            ++m_counter[0];
            m_used = 0;
        }
        return (m_words[m_used++] + 0.5) * 0x1p-32;
    }

    /// By Box and Muller.
    double normal()
    {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * pi * uniform());
    }

    /// It draws nothing for a certainty.
    bool chance(double percent) { return percent >= 100 || (percent > 0 && 100 * uniform() < percent); }

private:
    r123::Philox4x32::key_type m_key;
    r123::Philox4x32::ctr_type m_counter;
    r123::Philox4x32::ctr_type m_words{};
    std::size_t m_used = 4;
};

} // namespace visada::coexistence
