#pragma once

// One row of ANATEL's basic plan, whether it came as XML or in a table.

#include "core/project/broadcast.h"

#include <array>

namespace visada {

enum class PlanColumn {
    PlanId,
    Name,
    Service,
    Channel,
    Frequency,
    Offset,
    Class,
    Character,
    Latitude,
    Longitude,
    Erp,
    Height,
    Pattern,
    Limits,
    Licensee,
    Municipality,
    MunicipalityCode,
    State,
    Country,
    Microregion,
    Status,
    Remarks
};

/// By ANATEL's names or their English ones, in any letter case.
std::optional<PlanColumn> planColumnOf(std::string_view heading);

class PlanRow {
public:
    std::string& operator[](PlanColumn column) { return m_cells.at(static_cast<std::size_t>(column)); }
    const std::string& operator[](PlanColumn column) const { return m_cells.at(static_cast<std::size_t>(column)); }

private:
    std::array<std::string, static_cast<std::size_t>(PlanColumn::Remarks) + 1> m_cells;
};

/// How many rows needed each assumption.
struct PlanDoubts {
    int noHeight = 0;
    int foreignHeight = 0;
    int patterns = 0;
    int badPatterns = 0;
    int limits = 0;
    int guessedService = 0;

    std::vector<Text> texts() const;
};

/// Empty for a row of another service. Throws an Error naming the column, the value and the cause.
std::optional<BroadcastStation> stationFromRow(const PlanRow& row, PlanDoubts& doubts);

} // namespace visada
