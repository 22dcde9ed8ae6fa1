#include "core/explain/link_phases.h"

#include <algorithm>

namespace visada {
namespace {

double levelOf(const GroundReflection& reflection, AboveGround a, AboveGround b, double k)
{
    const auto ray = reflection.ray(a, b, k);
    return ray ? ray->level.value : NAN;
}

Chart levelAgainstHeight(const Hop& hop, const GroundReflection& reflection)
{
    const Leg& leg = hop.legs.front();
    const double k = leg.clearances.front().rule.k;
    Chart chart{"reflection_height", Text::tr("Reflection: level against antenna height"),
                Text::tr("Antenna above ground (m)"), Text::tr("Relative level (dB)")};
    Chart::Series present{Text::tr("As designed"), {}, Chart::Style::Markers};
    for (const Side side : {Side::A, Side::B}) {
        const double own = hop.link.end(side).heightM;
        // A few periods of the pattern to each side, so that it is always resolved.
        const double reach = std::min(30.0, 8 * reflection.halfPeriodM(side).value_or(30));
        const double lowest = std::max(0.0, own - reach);
        Chart::Series curve{Text::tr("Moving the antenna at %1", hop.end(side).station->name)};
        constexpr int steps = 200;
        for (int i = 0; i <= steps; ++i) {
            const AboveGround moved{std::lerp(lowest, own + reach, static_cast<double>(i) / steps)};
            curve.points.push_back({moved.metres, levelOf(reflection, side == Side::A ? moved : leg.fromHeight,
                                                          side == Side::B ? moved : leg.toHeight, k)});
        }
        chart.series.push_back(std::move(curve));
        present.points.push_back({own, levelOf(reflection, leg.fromHeight, leg.toHeight, k)});
    }
    chart.series.push_back(std::move(present));
    return chart;
}

Chart levelAgainstK(const Hop& hop, const GroundReflection& reflection)
{
    const Leg& leg = hop.legs.front();
    Chart chart{"reflection_k", Text::tr("Reflection: level against k"), Text::tr("Earth radius factor k"),
                Text::tr("Relative level (dB)")};
    const auto addCurve = [&](Text name, AboveGround a, AboveGround b, Chart::Style style) {
        Chart::Series curve{std::move(name), {}, style};
        constexpr int steps = 400;
        for (int i = 0; i <= steps; ++i) {
            // From 0.5 to 3, closest where the phase turns fastest.
            const double k = 0.5 * std::pow(6.0, static_cast<double>(i) / steps);
            curve.points.push_back({k, levelOf(reflection, a, b, k)});
        }
        chart.series.push_back(std::move(curve));
    };
    addCurve(Text::tr("Main antennas"), leg.fromHeight, leg.toHeight, Chart::Style::Line);
    for (const Side side : {Side::A, Side::B}) {
        if (const auto second = hop.link.end(side).diversityHeightM) {
            addCurve(Text::tr("Diversity antenna at %1", hop.end(side).station->name),
                     side == Side::A ? AboveGround{*second} : leg.fromHeight,
                     side == Side::B ? AboveGround{*second} : leg.toHeight, Chart::Style::Dashed);
        }
    }
    return chart;
}

} // namespace

void explainReflection(const Hop& hop, Result& result)
{
    const Leg& leg = hop.legs.front();
    const auto ray = hop.reflection ? hop.reflection->ray(leg.fromHeight, leg.toHeight, leg.clearances.front().rule.k)
                                    : std::nullopt;
    Section& section = addEndSection(result, Phase::Propagation, "reflection", Text::tr("Ground reflection"));
    const char* reference = "ITU-R P.530-17 §6.1.2";
    const Quantity point{"point_km", Text::tr("Reflection point at"), "km", 2, reference};
    if (!ray) {
        section.add(
            point,
            hop.legs.size() > 1
                ? Figure{.note = Text::tr("Reflections are not analysed on a link with a passive repeater."),
                         .words = Text::tr("not analysed")}
                : Figure{.note = Text::tr(
                             "The path is blocked, or the fitted plane has no specular point within its stretch."),
                         .words = Text::tr("none")});
        return;
    }
    const GroundReflection& reflection = *hop.reflection;
    const ReflectionGeometry& g = ray->geometry;
    const double lambda = leg.frequency.wavelengthM();
    section.add(point,
                {.value = g.d1Km,
                 .note = Text::tr(
                     "On the effective earth at the median k, over a plane fitted to the profile from %1 to %2 km.",
                     Num{reflection.fromKm(), 2}, Num{reflection.toKm(), 2})});
    const std::vector<Formula::Variable> heights{{"h1", g.h1M, "m"}, {"h2", g.h2M, "m"}, {"d", leg.km(), "km"}};
    const Text aboveTangent =
        Text::tr("h1 and h2 are the antennas' heights above the plane that touches the earth at the reflection point.");
    section.add({"grazing_angle_deg", Text::tr("Grazing angle"), "°", 3, reference},
                {toDegrees(g.grazingRad), {"ψ = atan((h1 + h2)/(1000·d))", heights}, aboveTangent});
    section.add(
        {"path_difference_m", Text::tr("Path difference"), "m", 3, reference},
        {g.pathDifferenceM, {"δ = √((1000·d)^2 + (h1 + h2)^2) − √((1000·d)^2 + (h1 − h2)^2)", heights}, aboveTangent});
    section.add({"coefficient", Text::tr("Effective reflection coefficient"), "", 3, reference},
                {ray->strength(),
                 {"ρ = ρ0·D·Rr·Ra·Rs",
                  {{"ρ0", std::abs(ray->fresnel)},
                   {"D", g.divergence},
                   {"Rr", ray->roughness},
                   {"Ra", ray->antennas},
                   {"Rs", ray->shielding}}},
                 Text::tr("Fresnel's coefficient, divergence, a roughness of %1 m, the antennas' discrimination and "
                          "shielding by the terrain.",
                          Num{reflection.surface().roughnessM, 1})});
    section.add(
        {"level_db", Text::tr("Level relative to the direct ray"), "dB", 2, reference},
        {ray->level.value,
         {"ΔL = 10·log(1 + ρ^2 + 2·ρ·cos(φ))",
          {{"ρ", ray->strength()},
           {"φ", wrapAzimuth(toDegrees(std::arg(ray->fresnel)) - 360 * g.pathDifferenceM / lambda), "°"}}},
         Text::tr(
             "φ is the phase of the reflection less 360°·δ/λ. It moves with k, so this is not part of the budget.")});
    section.add({"deepest_fade_db", Text::tr("Deepest fade"), "dB", 2, reference},
                {-ray->deepestFade().value, {"A = −20·log(1 − ρ)", {{"ρ", ray->strength()}}}});
    section.add({"best_spacing_m", Text::tr("Best diversity spacing"), "m", 1, "ITU-R P.530-17 §6.2.1"},
                both([&](std::size_t i) {
                    const Side side = i == 0 ? Side::A : Side::B;
                    const double half = reflection.halfPeriodM(side).value_or(NAN);
                    const double best = reflection.bestSpacingM(side).value_or(NAN);
                    return Figure{best,
                                  {"S = n·S0", {{"n", std::round(best / half)}, {"S0", half, "m"}}},
                                  Text::tr("S0 is the step on the tower that changes δ by half a wavelength, and n the "
                                           "least odd number that gives 3 m or more.")};
                }));
    result.charts.push_back(levelAgainstHeight(hop, reflection));
    result.charts.push_back(levelAgainstK(hop, reflection));
}

} // namespace visada
