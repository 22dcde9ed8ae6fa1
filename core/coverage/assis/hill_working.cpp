#include "core/coverage/assis/hill_working.h"

#include "core/propagation/line_of_sight.h"

#include <algorithm>
#include <utility>

namespace visada::assis {
namespace {

/// ITU-R P.526-15 eq. (31) and §4.2. The legend also gives what ν, m and mn come from.
Formula hillFormula(const Hill& hill, Frequency frequency)
{
    const p526::RoundedObstacle& obstacle = hill.obstacle;
    return {obstacle.mn <= 4 ? "A = w·(6.9 + 20·log(√((ν − 0.1)^2 + 1) + ν − 0.1) + "
                               "max(0; 7.2·√(m) − 2·m + 12.5·mn + 3.6·m^1.5 − 0.8·m^2))"
                             : "A = w·(6.9 + 20·log(√((ν − 0.1)^2 + 1) + ν − 0.1) − "
                               "6 − 20·log(mn) + 7.2·√(m) − 2·m + 17·mn + 3.6·m^1.5 − 0.8·m^2)",
            {{"w", hill.share},
             {"ν", obstacle.nu},
             {"m", std::min(obstacle.m, p526::RoundedObstacle::greatestM)},
             {"mn", obstacle.mn},
             {"d1", hill.vertex.x - hill.start.x, "m"},
             {"d2", hill.end.x - hill.vertex.x, "m"},
             {"h", hill.heightM, "m"},
             {"r", hill.radiusM, "m"},
             {"λ", frequency.wavelengthM(), "m"}}};
}

} // namespace

void addHillRows(Section& section, const Construction& construction, Frequency frequency)
{
    int number = 0;
    for (const Hill& hill : construction.hills) {
        Text note =
            Text::tr("Height above the sub-path from %1 to %2 km: %3 m. Radius: %4 m.", Num{hill.start.x / 1000, 2},
                     Num{hill.end.x / 1000, 2}, Num{hill.heightM, 1}, Num{hill.radiusM, 0});
        if (hill.share < 1) {
            note = Text::tr(
                "%1 It counts in part (w), as it is barely apart from a neighbour, or that one barely counts.", note);
        }
        if (hill.obstacle.m > p526::RoundedObstacle::greatestM) {
            note = Text::tr("%1 Its m of %2 is beyond the formula, and counts as %3.", note, Num{hill.obstacle.m, 1},
                            p526::RoundedObstacle::greatestM);
        }
        ++number;
        section.add({"hill_" + std::to_string(number) + "_db",
                     Text::tr("Obstacle %1, at %2 km", number, Num{hill.vertex.x / 1000, 2}), "dB", 2,
                     "ITU-R P.526-15 §4.2"},
                    Figure{hill.loss().value, hillFormula(hill, frequency), note});
    }
}

Figure sumFigure(const Construction& construction)
{
    if (construction.hills.empty()) {
        return {.value = 0, .note = Text::tr("No obstacle comes near enough to the ray to add a loss.")};
    }
    const Db first = construction.hills.front().loss();
    return {construction.loss.value,
            {"A = A1 + As", {{"A1", first.value, "dB"}, {"As", (construction.loss - first).value, "dB"}}},
            Text::tr("The main obstacle, plus all those of the sub-paths (Deygout's construction).")};
}

std::vector<ProfileFigure::Hill> drawnHills(const Construction& construction, const SeenGround& relief, double figureK)
{
    const double km = relief.x().back() / 1000;
    const auto mark = [&](Point point, Text label = {}) {
        const double at = point.x / 1000;
        const double aboveSea = point.y + square(point.x) / (2 * relief.earthRadiusM());
        return ProfileFigure::Mark{at, aboveSea + earthBulgeM(at, km - at, figureK), std::move(label)};
    };
    std::vector<ProfileFigure::Hill> out;
    out.reserve(construction.hills.size());
    for (const Hill& hill : construction.hills) {
        out.push_back({hill.fromM / 1000, hill.toM / 1000,
                       mark(hill.vertex, Text::format("%1 dB", Num{hill.loss().value, 1})), mark(hill.start),
                       mark(hill.end)});
    }
    return out;
}

Text tooFlatCaution(std::string_view model)
{
    return Text::tr("%1: an obstacle is too flat for the formula of its curvature, and its loss may be 10 dB out. The "
                    "delta-Bullington method suits such ground better.",
                    model);
}

bool crossesManyHills(const Construction& construction)
{
    return std::cmp_greater_equal(
        std::ranges::count_if(construction.hills, [](const Hill& hill) { return hill.loss().value >= 0.5; }),
        manyHills);
}

Text manyHillsCaution(std::string_view model)
{
    return Text::tr("%1: a path crosses %2 or more obstacles, over which Deygout's construction overstates the loss, "
                    "at times by tens of decibels. Check it with physical optics.",
                    model, static_cast<int>(manyHills));
}

} // namespace visada::assis
