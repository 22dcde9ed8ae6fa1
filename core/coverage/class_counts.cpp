#include "core/coverage/class_counts.h"

namespace visada {

ClassCounts countClasses(const Grid& grid, std::span<const float> values, std::size_t classes,
                         std::span<const float> people)
{
    ClassCounts counts(classes, !people.empty());
    for (int row = 0; row < grid.rows; ++row) {
        const double area = grid.cellAreaKm2(row);
        for (std::size_t cell = grid.index(0, row); cell < grid.index(0, row + 1); ++cell) {
            counts.add(values[cell], area, people.empty() ? 0 : people[cell]);
        }
    }
    return counts;
}

Table classTableOf(const std::vector<Text>& names, const ClassCounts& counts)
{
    Table table{"classes",
                Text::tr("By class"),
                {{"name", Text::tr("Class")},
                 {"area_km2", Text::tr("Area"), "km²", 1},
                 {"population", Text::tr("Population"), "", 0}}};
    for (std::size_t i = 0; i < names.size(); ++i) {
        table.rows.push_back({Figure::named(names[i]), {counts.km2[i]}, {counts.people[i]}});
    }
    return table;
}

} // namespace visada
