// An antenna as a result, and as an MSI file.

#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/geo/geodesy.h"
#include "core/patterns/pattern_lines.h"
#include "core/patterns/pattern_reading.h"

#include <algorithm>

namespace visada {
namespace {

bool hasCrossPolarCut(const Antenna& antenna)
{
    return std::ranges::any_of(antenna.horizontalCut, [](const auto& row) { return row.crossPolarLossDb.has_value(); });
}

bool hasBand(const Antenna& antenna)
{
    return antenna.lowestMHz != Antenna().lowestMHz || antenna.highestMHz != Antenna().highestMHz;
}

Frequency middleOf(const Antenna& antenna)
{
    return Frequency::fromMHz(hasBand(antenna) ? (antenna.lowestMHz + antenna.highestMHz) / 2 : 1000);
}

/// Whole degrees, and finer ones about a narrow beam.
std::vector<double> sampleAngles(const Pattern& pattern, int from, int to)
{
    std::set<double> angles;
    for (int degrees = from; degrees <= to; ++degrees) {
        angles.insert(degrees);
    }
    for (int tenths = -100; pattern.beamwidthDeg() < 10 && tenths <= 100; ++tenths) {
        angles.insert(tenths / 10.0);
    }
    return {angles.begin(), angles.end()};
}

/// A cut's own points with every whole degree between them, from 0 up to 360°.
std::string msiBlock(const char* keyword, const WrittenPattern::Points& own)
{
    const Cut cut(own);
    WrittenPattern::Points points = own;
    if (std::ranges::all_of(own, [](const Cut::Point& p) { return p.angleDeg >= 0 && p.angleDeg <= 180; })) {
        std::ranges::copy_if(patterns::flipped(own), std::back_inserter(points),
                             [](const Cut::Point& p) { return p.angleDeg < 0 && p.angleDeg > -180; });
    }
    std::set<double> taken;
    for (Cut::Point& point : points) {
        point.angleDeg = roundTo(wrapAzimuth(point.angleDeg), 6);
        taken.insert(point.angleDeg);
    }
    for (int degrees = 0; degrees < 360; ++degrees) {
        if (!taken.contains(degrees)) {
            points.push_back({static_cast<double>(degrees), cut.lossAt(degrees)});
        }
    }
    std::ranges::stable_sort(points, {}, &Cut::Point::angleDeg);
    const auto repeats = std::ranges::unique(points, [](const Cut::Point& a, const Cut::Point& b) {
        return a.angleDeg == b.angleDeg && a.lossDb == b.lossDb;
    });
    points.erase(repeats.begin(), repeats.end());
    std::string text = keyword + (' ' + std::to_string(points.size())) + "\r\n";
    for (const Cut::Point& point : points) {
        text += exactNumber(point.angleDeg) + ' ' + exactNumber(roundTo(point.lossDb, 6) + 0.0) + "\r\n";
    }
    return text;
}

std::vector<Chart> cutCharts(const Antenna& antenna, const Pattern& pattern, Bearing peak)
{
    const double floor = antenna.gainDbi - (antenna.shape == AntennaShape::Dish ? 80 : 40);
    Chart around{"horizontal", Text::tr("Horizontal cut (dBi)")};
    around.polar = true;
    around.series = {{Text::tr("Co-polar")}};
    if (hasCrossPolarCut(antenna)) {
        around.series.push_back({Text::tr("Cross-polar"), {}, Chart::Style::Dashed});
    }
    for (const double angle : sampleAngles(pattern, -180, 179)) {
        const Bearing bearing{angle, peak.elevationDeg};
        around.series.front().points.push_back({wrapAzimuth(angle), std::max(floor, pattern.gain(bearing).value)});
        if (around.series.size() > 1) {
            around.series.back().points.push_back(
                {wrapAzimuth(angle), std::max(floor, pattern.crossPolarGain(bearing).value)});
        }
    }
    Chart upright{"vertical", Text::tr("Vertical cut"), Text::tr("Elevation (°), up positive"), Text::tr("Gain (dBi)")};
    upright.series = {{Text::tr("Co-polar")}};
    for (int fifths = -450; fifths <= 450; ++fifths) {
        upright.series.front().points.push_back({fifths / 5.0, pattern.gain({peak.azimuthDeg, fifths / 5.0}).value});
    }
    around.group = upright.group = Text::tr("Pattern");
    return {around, upright};
}

Bearing peakOf(const Antenna& antenna)
{
    Bearing peak;
    const auto rank = [](double lossDb, double angleDeg) {
        return std::pair(lossDb, std::abs(wrapLongitude(angleDeg)));
    };
    if (!antenna.horizontalCut.empty()) {
        peak.azimuthDeg = wrapLongitude(std::ranges::min(antenna.horizontalCut, {}, [&](const auto& row) {
                                            return rank(row.lossDb, row.angleDeg);
                                        }).angleDeg);
    }
    if (!antenna.verticalCut.empty()) {
        peak.elevationDeg = std::ranges::min(antenna.verticalCut, {}, [&](const Cut::Point& p) {
                                return rank(std::abs(p.angleDeg) > 90 ? HUGE_VAL : p.lossDb, p.angleDeg);
                            }).angleDeg;
    }
    return peak;
}

} // namespace

Result explainAntenna(const Antenna& antenna, std::optional<Bearing> towards)
{
    const Pattern pattern = antenna.pattern(middleOf(antenna));
    const Bearing peak = peakOf(antenna);
    const auto read = [](double value) { return Figure{.value = value, .note = Text::tr("Read from the cuts.")}; };
    Section section{"antenna", antenna.name};
    section.add({"gain_dbi", Text::tr("Gain"), "dBi"},
                Figure{.value = antenna.gainDbi, .note = Text::tr("At the peak.")});
    if (towards) {
        section.add(
            {"gain_at_dbi", Text::tr("Gain at %1°, elevation %2°", towards->azimuthDeg, towards->elevationDeg), "dBi"},
            read(pattern.gain({wrapLongitude(towards->azimuthDeg), towards->elevationDeg}).value));
        if (hasCrossPolarCut(antenna)) {
            section.add(
                {"cross_polar_gain_at_dbi", Text::tr("Cross-polar gain there"), "dBi"},
                read(pattern.crossPolarGain({wrapLongitude(towards->azimuthDeg), towards->elevationDeg}).value));
        }
    }
    section.add({"peak_azimuth_deg", Text::tr("Azimuth of the peak"), "°", 1}, read(wrapAzimuth(peak.azimuthDeg)));
    section.add({"peak_elevation_deg", Text::tr("Elevation of the peak"), "°", 1}, read(peak.elevationDeg));
    section.add({"beamwidth_deg", Text::tr("Beamwidth"), "°", 1}, read(pattern.beamwidthDeg()));
    if (!antenna.verticalCut.empty()) {
        section.add({"vertical_beamwidth_deg", Text::tr("Vertical beamwidth"), "°", 1},
                    read(Cut(antenna.verticalCut).beamwidthDeg()));
    }
    section.add(
        {"front_to_back_db", Text::tr("Front-to-back ratio"), "dB", 1},
        read((pattern.gain(peak) - pattern.gain({wrapLongitude(peak.azimuthDeg + 180), peak.elevationDeg})).value));
    return {.title = antenna.name, .sections = {section}, .charts = cutCharts(antenna, pattern, peak)};
}

std::string msiText(const Antenna& antenna)
{
    const Pattern pattern = antenna.pattern(middleOf(antenna));
    WrittenPattern::Points around;
    for (const Antenna::PatternRow& row : antenna.horizontalCut) {
        around.push_back({row.angleDeg, row.lossDb});
    }
    WrittenPattern::Points upright = antenna.verticalCut;
    const double ahead = around.empty() ? 0 : Cut(around).lossAt(0);
    const double level = upright.empty() ? 0 : Cut(upright).lossAt(0);
    for (const double angle : sampleAngles(pattern, -180, 179)) {
        if (antenna.horizontalCut.empty()) {
            around.push_back({angle, antenna.gainDbi - pattern.gain({angle, 0}).value - level});
        }
        if (antenna.verticalCut.empty()) {
            const Bearing bearing =
                std::abs(angle) <= 90 ? Bearing{0, angle} : Bearing{180, wrapLongitude(180 - angle)};
            upright.push_back({angle, std::max(0.0, antenna.gainDbi - pattern.gain(bearing).value - ahead)});
        }
    }
    if (std::ranges::all_of(upright, [](const Cut::Point& p) { return p.angleDeg >= 0; })) {
        upright = patterns::flipped(upright); // It is mirrored, and so the same either way.
    }
    return "NAME " + replaceAll(replaceAll(antenna.name, "\n", " "), "\r", " ") + "\r\n" +
           (hasBand(antenna) ? "FREQUENCY " + exactNumber(roundTo(middleOf(antenna).mhz(), 6)) + "\r\n" : "") +
           "GAIN " + exactNumber(antenna.gainDbi) + " dBi\r\n" + msiBlock("HORIZONTAL", around) +
           msiBlock("VERTICAL", patterns::flipped(upright));
}

std::vector<Text> lostInMsi(const Antenna& antenna)
{
    std::vector<Text> lost;
    if (hasCrossPolarCut(antenna)) {
        lost.push_back(Text::tr("MSI has no cross-polar cut, so that is left out."));
    }
    if (antenna.horizontalCut.empty() || (antenna.verticalCut.empty() && antenna.shape == AntennaShape::Dish)) {
        lost.push_back(
            Text::tr("MSI holds two cuts, which add. Off both planes they give less gain than this antenna's "
                     "own pattern."));
    }
    return lost;
}

} // namespace visada
