#include "core/coverage/n002/n002_working.h"

#include "core/coverage/assis/hill_working.h"

namespace visada::n002 {
namespace {

Text caseName(Case terrainCase)
{
    switch (terrainCase) {
    case Case::Clear:
        return Text::tr("clear path");
    case Case::PlaneEarth:
        return Text::tr("smooth: equivalent plane earth");
    case Case::Grazing:
        return Text::tr("smooth: plane earth near grazing");
    case Case::Curvature:
        return Text::tr("smooth: diffraction by the earth's curvature");
    case Case::Obstacles:
        return Text::tr("rough: diffraction by obstacles");
    case Case::NearEnd:
        break;
    }
    return Text::tr("rough, with an obstacle near an end");
}

Text caseReason(const Prediction& p)
{
    if (p.terrainCase == Case::Clear) {
        return Text::tr("At least 60 % of the first Fresnel radius is clear all along.");
    }
    const Num deltaH{p.roughness.deltaHM(), 1};
    const Num radius{p.roughness.meanFresnelM, 1};
    if (p.roughness.rough()) {
        return Text::tr("Δh, %1 m, is at least the mean Fresnel radius, %2 m.", deltaH, radius);
    }
    Text smooth = Text::tr("Δh, %1 m, is less than the mean Fresnel radius, %2 m.", deltaH, radius);
    if (const std::optional<Roughness>& part = p.roughElsewhere) {
        return Text::tr("%1 But the ground from %2 to %3 km enters the zone, and there Δh is %4 m against %5 m.",
                        smooth, Num{part->fromKm, 1}, Num{part->toKm, 1}, Num{part->deltaHM(), 1},
                        Num{part->meanFresnelM, 1});
    }
    return smooth;
}

void addCaseRows(Section& section, const Prediction& p)
{
    section.add({"k", Text::tr("Effective earth factor"), "", 3, edition},
                Figure{.value = standardK, .note = Text::tr("The norm fixes it at 4/3, whatever ΔN is.")});
    if (std::isfinite(p.clearance)) {
        section.add({"clearance_f1", Text::tr("Least clearance"), "F1", 2, edition},
                    Figure{.value = p.clearance,
                           .note = Text::tr("In Fresnel radii; negative where the ground stands above the ray.")});
    }
    const Roughness& r = p.roughness;
    const Text stretch = Text::tr("From %1 to %2 km.", Num{r.fromKm, 1}, Num{r.toKm, 1});
    section.add({"roughness_m", Text::tr("Terrain roughness Δh"), "m", 1, edition},
                Figure{r.deltaHM(),
                       {"Δh = 0.8·(hmax − hmin)", {{"hmax", r.highestM, "m"}, {"hmin", r.lowestM, "m"}}},
                       r.fromKm > 0
                           ? stretch
                           : Text::tr("Over the whole path, which ends before the norm's stretch from 10 km.")});
    section.add({"mean_fresnel_m", Text::tr("Mean Fresnel radius"), "m", 1, edition},
                Figure{.value = r.meanFresnelM, .note = stretch});
    section.add({"terrain_case", Text::tr("Case of terrain"), "", 0, edition},
                Figure{.note = caseReason(p), .words = caseName(p.terrainCase)});
}

/// Eq. (25)
Figure planeEarthFigure(const SmoothLoss& smooth, Frequency frequency, Distance length, Text note)
{
    return {
        smooth.loss.value,
        {"A = max(0; 87.6 + 20·log(d) − 20·log(h1) − 20·log(h2) − 20·log(f))",
         {{"d", length.km(), "km"}, {"h1", smooth.h1M, "m"}, {"h2", smooth.h2M, "m"}, {"f", frequency.mhz(), "MHz"}}},
        std::move(note)};
}

/// Eq. (27) to (31)
Figure addCurvatureRows(Section& section, const SmoothLoss& smooth, Frequency frequency, Distance length)
{
    const Formula::Variable f{"f", frequency.mhz(), "MHz"};
    section.add({"distance_loss_db", Text::tr("Loss with distance"), "dB", 2, edition},
                Figure{smooth.distanceLoss.value, {"Ad = 0.0867·d·f^(1/3) − 9.615", {{"d", length.km(), "km"}, f}}});
    const auto addGain = [&](const std::string& end, const Text& who, double heightM, double x, Db gain) {
        section.add({end + "_x", Text::tr("%1: normalised height", who), "", 3, edition},
                    Figure{x,
                           {"X = 0.0272·√(h)·f^(1/3)", {{"h", heightM, "m"}, f}},
                           Text::tr("The height is above the least-squares line through the ground, and no less than "
                                    "the mast.")});
        section.add({end + "_gain_db", Text::tr("%1: height gain", who), "dB", 2, edition},
                    Figure{gain.value, {"G = 38·log(X) + 0.4·X^2 + 5.4·X − 7", {{"X", x}}}});
    };
    addGain("tx", Text::tr("Transmitter"), smooth.h1M, smooth.x1, smooth.gain1);
    addGain("rx", Text::tr("Receiver"), smooth.h2M, smooth.x2, smooth.gain2);
    return {
        smooth.loss.value,
        {"Am = max(25; Ad − Gt − Gr)",
         {{"Ad", smooth.distanceLoss.value, "dB"}, {"Gt", smooth.gain1.value, "dB"}, {"Gr", smooth.gain2.value, "dB"}}},
        Text::tr("An obstructed path loses no less than a grazing one.")};
}

/// Eq. (34)
Figure addNearEndRows(Section& section, const Prediction& p, Frequency frequency, Distance length)
{
    section.add({"obstacles_db", Text::tr("Loss by obstacles"), "dB", 2, edition}, sumFigure(p.obstacles));
    section.add(
        {"plane_earth_db", Text::tr("Loss over a plane earth"), "dB", 2, edition},
        planeEarthFigure(p.smooth, frequency, length,
                         Text::tr("The plane passes through the foot of an antenna with an obstacle near it.")));
    return {p.loss.value,
            {"Am = max(0; Am2 + u·(Am1 − 6))",
             {{"Am2", p.obstacles.loss.value, "dB"}, {"u", p.nearShare}, {"Am1", p.smooth.loss.value, "dB"}}},
            Text::tr("Both losses, less 6 dB. u is 1 for an obstacle of 6 dB or more within a tenth of the path from "
                     "an end, and fades for a lesser or a farther one.")};
}

/// Adds the steps of the case, and returns the figure of Am.
Figure addLossRows(Section& section, const Prediction& p, Frequency frequency, Distance length)
{
    addHillRows(section, p.obstacles, frequency);
    switch (p.terrainCase) {
    case Case::Clear:
        return {.value = 0, .note = caseReason(p)};
    case Case::PlaneEarth:
        return planeEarthFigure(p.smooth, frequency, length,
                                Text::tr("The plane touches the ground at the point of least clearance."));
    case Case::Grazing:
        return {p.loss.value,
                {"Am = max(18; min(25 − 40·c; 27 − 60·c))", {{"c", p.clearance, "F1"}}},
                Text::tr("The norm's table for a clearance below 0.2 F1, interpolated.")};
    case Case::Curvature:
        return addCurvatureRows(section, p.smooth, frequency, length);
    case Case::Obstacles:
        return sumFigure(p.obstacles);
    case Case::NearEnd:
        break;
    }
    return addNearEndRows(section, p, frequency, length);
}

} // namespace

Section working(const Prediction& prediction, Frequency frequency, Distance length)
{
    Section section{"n002", Text(edition)};
    section.add(
        {"free_space_db", Text::tr("Free-space loss"), "dB", 2, edition},
        Figure{n002::freeSpaceLoss(frequency, length).value,
               {"Lfs = 32.5 + 20·log(f) + 20·log(d)", {{"f", frequency.mhz(), "MHz"}, {"d", length.km(), "km"}}}});
    addCaseRows(section, prediction);
    Figure additional = addLossRows(section, prediction, frequency, length);
    section.add({"additional_loss_db", Text::tr("Additional loss"), "dB", 2, edition}, std::move(additional));
    return section;
}

} // namespace visada::n002
