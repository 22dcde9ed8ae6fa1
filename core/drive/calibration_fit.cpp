#include "core/drive/calibration_fit.h"

#include <algorithm>

namespace visada::drive {

ErrorStatistics statisticsOf(std::span<const double> errors)
{
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (const double error : errors) {
        if (std::isfinite(error)) {
            count += 1;
            sum += error;
            squares += error * error;
        }
    }
    if (count == 0) {
        return {};
    }
    return {count, sum / count, std::sqrt(std::max(0.0, squares / count - square(sum / count))),
            std::sqrt(squares / count)};
}

Calibration fitCalibration(std::span<const Residual> residuals, Terms terms)
{
    struct Group {
        double count = 0;
        double x = 0;
        double y = 0;
    };
    std::array<std::size_t, 5> counts{};
    for (const Residual& point : residuals) {
        ++counts.at(static_cast<std::size_t>(point.cover));
    }
    const auto commonest = static_cast<std::size_t>(std::ranges::max_element(counts) - counts.begin());
    const auto groupOf = [&](const Residual& point) {
        const auto own = static_cast<std::size_t>(point.cover);
        return terms.clutter && counts.at(own) >= fewestPoints ? own : commonest;
    };
    std::array<Group, 5> groups{};
    for (const Residual& point : residuals) {
        Group& group = groups.at(groupOf(point));
        group = {group.count + 1, group.x + std::log10(point.km), group.y + point.errorDb};
    }
    // Parallel lines: the slope comes from the scatter within the groups, and each passes through its group's mean.
    double xx = 0;
    double xy = 0;
    for (const Residual& point : residuals) {
        const Group& group = groups.at(groupOf(point));
        const double x = std::log10(point.km) - group.x / group.count;
        xx += x * x;
        xy += x * (point.errorDb - group.y / group.count);
    }
    Calibration fitted;
    fitted.slopeDb = terms.slope && xx > square(0.05) * static_cast<double>(residuals.size()) ? xy / xx : 0;
    const auto interceptOf = [&](const Group& group) { return (group.y - fitted.slopeDb * group.x) / group.count; };
    fitted.offsetDb = interceptOf(groups.at(commonest));
    for (std::size_t i = 0; i < groups.size(); ++i) {
        fitted.clutterDb.at(i) = groups.at(i).count > 0 ? interceptOf(groups.at(i)) - fitted.offsetDb : 0;
    }
    return fitted;
}

std::vector<double> heldOutErrors(std::span<const Residual> residuals, Terms terms)
{
    std::vector<double> errors(residuals.size(), NAN);
    for (std::size_t fold = 0; fold < foldCount; ++fold) {
        std::vector<Residual> others;
        std::ranges::copy_if(residuals, std::back_inserter(others),
                             [&](const Residual& point) { return point.fold != fold; });
        const Calibration fitted = fitCalibration(others, terms);
        for (std::size_t i = 0; !others.empty() && i < residuals.size(); ++i) {
            if (residuals[i].fold == fold) {
                errors[i] = residuals[i].errorDb - fitted.lossDb(residuals[i].km, residuals[i].cover);
            }
        }
    }
    return errors;
}

} // namespace visada::drive
