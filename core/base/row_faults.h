#pragma once

#include "core/base/notice.h"

namespace visada {

/// Names the rows that an import leaves out: the first ones singly, and then their count.
class RowFaults {
public:
    explicit RowFaults(Notices& into) : m_into(&into) {}

    void add(const std::string& source, std::size_t line, const Text& cause)
    {
        if (++m_count <= mostNamed) {
            m_into->push_back({Severity::Warning, Text::tr("%1, line %2: %3", source, line, cause)});
            m_first = m_count == 1 ? m_into->back().text : m_first;
        }
    }

    void finish()
    {
        if (m_count > mostNamed) {
            m_into->push_back(
                {Severity::Warning, Text::tr("In all, %1 rows could not be read and are left out.", m_count)});
        }
    }

    std::size_t count() const { return m_count; }
    const Text& first() const { return m_first; }

private:
    static constexpr std::size_t mostNamed = 200;
    Notices* m_into;
    std::size_t m_count = 0;
    Text m_first;
};

} // namespace visada
