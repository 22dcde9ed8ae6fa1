#include "core/base/error.h"
#include "core/sites/site_sources.h"

#include <algorithm>

namespace visada::sites {

void FeatureCollector::add(std::size_t line, const Cells& coordinates, const Attributes& attributes)
{
    Gathered& into = coordinates.size() == 2 ? m_points : m_lines;
    if (into.rows.size() == TextTable::mostRows) {
        throw Error(Text::tr("it has more than %1 rows.", TextTable::mostRows));
    }
    into.header.resize(std::max(into.header.size(), coordinates.size()));
    TableRow row{line, coordinates};
    for (const auto& [key, value] : attributes) {
        const auto [entry, isNew] = into.columns.try_emplace(key, into.header.size());
        if (isNew && into.header.size() == 500) {
            throw Error(Text::tr("it has more than %1 kinds of attribute.", into.header.size()));
        }
        if (isNew) {
            into.header.push_back(key);
        }
        row.cells.resize(std::max(row.cells.size(), entry->second + 1));
        row.cells[entry->second] = value;
    }
    into.rows.push_back(std::move(row));
}

void FeatureCollector::finish(const std::string& name, bool referenced)
{
    const Cells axes = referenced ? Cells{"lon_deg", "lat_deg"} : Cells{"easting", "northing"};
    for (Gathered* gathered : {&m_points, &m_lines}) {
        if (gathered->rows.empty()) {
            continue;
        }
        const bool lines = gathered == &m_lines;
        const Cells own = lines ? Cells{"a_" + axes[0], "a_" + axes[1], "b_" + axes[0], "b_" + axes[1]} : axes;
        std::ranges::copy(own, gathered->header.begin());
        gathered->rows.insert(gathered->rows.begin(), {0, gathered->header});
        SiteSheet sheet{name,
                        TextTable::ofCells(std::move(gathered->rows), m_file->path, [](const Cells&) { return true; }),
                        referenced ? SiteSheet::Origin::Geometry : SiteSheet::Origin::Workbook};
        sheet.setHolds(lines ? Holds::Links : Holds::Sites);
        m_file->sheets.push_back(std::move(sheet));
    }
    if (m_skipped > 0) {
        m_file->notices.push_back({Severity::Note, Text::tr("Polygons, tracks and lines of more than two points are "
                                                            "neither sites nor links, and are left out: %1.",
                                                            m_skipped)});
    }
}

} // namespace visada::sites
