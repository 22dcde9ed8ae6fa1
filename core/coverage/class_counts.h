#pragma once

#include "core/geo/grid.h"
#include "core/result/result.h"

#include <span>

namespace visada {

/// The area and the people in each class of a map. The people are NaN without a population.
struct ClassCounts {
    ClassCounts(std::size_t classes, bool peopled) : km2(classes), people(classes, peopled ? 0 : NAN) {}

    /// Classes count from 1; any other value is left out.
    void add(float value, double area, double count)
    {
        if (value >= 1) {
            km2[static_cast<std::size_t>(value) - 1] += area;
            people[static_cast<std::size_t>(value) - 1] += count;
        }
    }

    std::vector<double> km2;
    std::vector<double> people;
};

/// `people` has a number for each cell, or is empty.
ClassCounts countClasses(const Grid& grid, std::span<const float> values, std::size_t classes,
                         std::span<const float> people);
Table classTableOf(const std::vector<Text>& names, const ClassCounts& counts);

} // namespace visada
