#include "core/patterns/pattern_reading.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/geo/geodesy.h"
#include "core/patterns/pattern_lines.h"

#include <algorithm>
#include <map>

namespace visada {
namespace {

using Points = WrittenPattern::Points;

constexpr double nullDb = 60;     ///< Stands for a field of 0.
constexpr double deepestDb = 150; ///< The most that an antenna's table holds.

double leastOf(const Points& points)
{
    return points.empty() ? 0 : std::ranges::min(points, {}, &Cut::Point::lossDb).lossDb;
}

void shift(Points& points, double db)
{
    std::ranges::for_each(points, [db](Cut::Point& point) { point.lossDb += db; });
}

/// With the other side of a cut from 0 to 180°.
Points whole(Points points)
{
    if (std::ranges::all_of(points, [](const Cut::Point& p) { return p.angleDeg >= 0 && p.angleDeg <= 180; })) {
        Points other = patterns::flipped(points);
        std::erase_if(other, [](const Cut::Point& p) { return p.angleDeg == 0; });
        points.insert(points.begin(), other.begin(), other.end());
    }
    return points;
}

/// The widest stretch of the circle with no point in it.
double widestGap(const Points& points)
{
    std::vector<double> angles;
    std::ranges::transform(points, std::back_inserter(angles),
                           [](const Cut::Point& p) { return wrapAzimuth(p.angleDeg); });
    std::ranges::sort(angles);
    double widest = angles.front() + 360 - angles.back();
    for (std::size_t i = 1; i < angles.size(); ++i) {
        widest = std::max(widest, angles[i] - angles[i - 1]);
    }
    return widest;
}

/// Tables in tenths of a decibel that were turned into power ratios show it in their last digits.
bool looksLikePower(const std::vector<double>& values)
{
    std::set<double> tenths;
    for (const double value : values) {
        const double tenth = -100 * std::log10(value);
        if (value >= 0.1 && std::abs(tenth - std::round(tenth)) > 0.04) {
            return false;
        }
        if (value >= 0.1 && std::lround(tenth) % 5 != 0) {
            tenths.insert(std::round(tenth));
        }
    }
    return tenths.size() >= 10;
}

class Interpreter {
public:
    Interpreter(WrittenPattern pattern, const PatternChoices& choices)
        : m_pattern(std::move(pattern)), m_choices(&choices), m_log(m_reading.notices, {}, {})
    {}

    PatternReading read(const std::string& fallbackName)
    {
        if (m_pattern.horizontal.size() + m_pattern.vertical.size() < 2) {
            throw Error(Text::tr("it has no co-polar cut in azimuth or elevation."));
        }
        m_log.addAll(Severity::Warning, m_pattern.warnings);
        checkScale();
        toLosses();
        turnVertical();
        countSharedLossOnce();
        completeCuts();
        m_reading.antenna.name = m_pattern.name.empty() ? fallbackName : m_pattern.name;
        takeGainAndBand();
        takeCuts();
        return m_reading;
    }

private:
    bool correct(const char* key, Text fault, Text remedy)
    {
        const bool applied = !m_choices->asWritten && !m_choices->declined.contains(key);
        m_reading.corrections.push_back({key, std::move(fault), std::move(remedy), applied});
        return applied;
    }

    void checkScale()
    {
        std::vector<double> values;
        std::ranges::transform(m_pattern.horizontal, std::back_inserter(values), &Cut::Point::lossDb);
        std::ranges::transform(m_pattern.vertical, std::back_inserter(values), &Cut::Point::lossDb);
        const auto [least, most] = std::ranges::minmax(values);
        using enum PatternScale;
        PatternScale& scale = m_pattern.scale;
        const bool decibels = scale == LossDb || scale == RelativeDb;
        const auto offer = [&](PatternScale meant, const char* key, const Text& fault, const Text& remedy) {
            scale = correct(key, fault, remedy) ? meant : scale;
        };
        if (decibels && least >= 0 && most > 0.98 && most < 1.001) {
            offer(Field, "linear",
                  Text::tr("The values run from %1 to 1: linear field, where the format has decibels.", least),
                  Text::tr("Read them as relative field"));
        } else if ((scale == LossDb && most <= 0.05 && least < -0.5) ||
                   (scale == RelativeDb && least >= -0.05 && least < 0.5 && most > 0.5 &&
                    std::abs(most - m_pattern.gainDbi.value_or(1e9)) > 0.5)) {
            offer(scale == LossDb ? RelativeDb : LossDb, "sign",
                  Text::tr("The values have the opposite sign to the format's."),
                  Text::tr("Read them as decibels below the peak"));
        } else if (scale == RelativeDb && most > 0.5) {
            offer(GainDbi, "absolute",
                  Text::tr("The values reach +%1 dB, although they are marked as relative to the peak.", most),
                  Text::tr("Read them as absolute gains in dBi"));
        } else if (scale == Field && looksLikePower(values)) {
            offer(Power, "power",
                  Text::tr("The values are power ratios of whole tenths of a decibel, where the format has field."),
                  Text::tr("Read them as power ratios"));
        }
        if ((scale == Field || scale == Power) && (least < 0 || most > 1.01 || most == 0)) {
            throw Error(Text::tr("its relative values run from %1 to %2; they must lie from 0 to 1.", least, most));
        }
        if (scale == GainDbi) {
            m_pattern.gainDbi = std::max(most, m_pattern.gainDbi.value_or(most));
        }
    }

    double lossOf(double value)
    {
        switch (m_pattern.scale) {
        case PatternScale::LossDb:
            return value;
        case PatternScale::RelativeDb:
            return -value;
        case PatternScale::GainDbi:
            return m_pattern.gainDbi.value_or(0) - value;
        default:
            if (value <= 0) {
                m_log.note(Text::tr("A field of 0 is taken as %1 dB below the peak.", nullDb));
                return nullDb;
            }
            return (m_pattern.scale == PatternScale::Field ? -20 : -10) * std::log10(value);
        }
    }

    void toLosses()
    {
        for (Points* cut : {&m_pattern.horizontal, &m_pattern.crossPolar, &m_pattern.vertical}) {
            std::ranges::for_each(*cut, [this](Cut::Point& point) { point.lossDb = lossOf(point.lossDb); });
        }
        // A cut that rises above the stated gain raises the gain, so that no direction changes.
        for (Points* cut : {&m_pattern.horizontal, &m_pattern.vertical}) {
            if (const double above = -leastOf(*cut); above > 0) {
                shift(*cut, above);
                shift(m_pattern.crossPolar, cut == &m_pattern.horizontal ? above : 0);
                m_raisedDb += above;
                m_log.add(
                    above > 0.1 ? Severity::Warning : Severity::Note,
                    Text::tr("A cut rises %1 dB above the stated gain, which is raised by as much.", Num{above, 2}));
            }
        }
    }

    void turnVertical()
    {
        Points& cut = m_pattern.vertical;
        if (cut.empty() || widestGap(cut) > 90) {
            return;
        }
        const Cut::Point peak = std::ranges::min(cut, {}, &Cut::Point::lossDb);
        const double quarter = wrapLongitude(90 * std::round(peak.angleDeg / 90));
        const bool frontIsWeak = std::ranges::none_of(cut, [&](const Cut::Point& p) {
            return std::abs(wrapLongitude(p.angleDeg)) <= 30 && p.lossDb < peak.lossDb + 6;
        });
        if (quarter == 0 || !frontIsWeak || std::abs(wrapLongitude(peak.angleDeg - quarter)) > 20) {
            return;
        }
        const Text upOrDown =
            quarter > 0 ? Text::tr("straight up (270° in MSI)") : Text::tr("straight down (90° in MSI)");
        if (correct("turn",
                    Text::tr("The vertical cut has its peak %1, and not at the front horizon.",
                             std::abs(quarter) == 180 ? Text::tr("backwards (180°)") : upOrDown),
                    Text::tr("Turn its peak to the horizon (the file cannot confirm which side is up)"))) {
            std::ranges::for_each(cut, [&](Cut::Point& point) { point.angleDeg -= quarter; });
        }
    }

    /// The two cuts add. Where both are measured against a peak that lies on neither, each holds the loss at the point
    /// where they cross.
    void countSharedLossOnce()
    {
        Points front = m_pattern.vertical;
        std::erase_if(front, [](const Cut::Point& p) { return std::abs(wrapLongitude(p.angleDeg)) > 90; });
        const double around = leastOf(m_pattern.horizontal);
        const double upright = leastOf(front);
        if (std::min(around, upright) <= 0.5) {
            if (std::max(around, upright) > 1) {
                m_log.warn(Text::tr("A cut comes no nearer than %1 dB to the stated gain.",
                                    Num{std::max(around, upright), 1}));
            }
            return;
        }
        const double crossing = Cut(m_pattern.vertical).lossAt(0);
        if (std::abs(Cut(m_pattern.horizontal).lossAt(0) - crossing) > 0.3 || crossing > around + upright) {
            m_log.warn(Text::tr("Neither cut reaches the stated gain, so the beam is %1 dB below it.",
                                Num{around + upright, 1}));
        } else if (correct("shared-loss",
                           Text::tr("Neither cut reaches the stated gain, and both hold the %1 dB lost straight ahead.",
                                    Num{crossing, 2}),
                           Text::tr("Count that loss once"))) {
            const double taken = std::min(leastOf(m_pattern.vertical), crossing);
            shift(m_pattern.vertical, -taken);
            shift(m_pattern.horizontal, taken - crossing);
            shift(m_pattern.crossPolar, taken - crossing);
            const double above = std::max(0.0, -leastOf(m_pattern.horizontal));
            shift(m_pattern.horizontal, above);
            shift(m_pattern.crossPolar, above);
            m_raisedDb += above;
        }
    }

    void completeCuts()
    {
        m_pattern.horizontal = whole(m_pattern.horizontal);
        m_pattern.crossPolar = whole(m_pattern.crossPolar);
        if (m_pattern.horizontal.empty()) {
            m_log.warn(Text::tr("The file has no horizontal cut, so the gain is the same at every azimuth."));
        } else if (const double gap = widestGap(m_pattern.horizontal); gap > 120) {
            m_log.warn(Text::tr("The horizontal cut has no point over %1°, where it is interpolated.", Num{gap, 0}));
        }
        if (m_pattern.tiltDeg != 0) {
            m_log.warn(
                Text::tr("The file asks for a mechanical tilt of %1° towards %2°, which is no part of a pattern. "
                         "Set it where the antenna is used.",
                         m_pattern.tiltDeg, m_pattern.tiltAzimuthDeg));
        }
        Points& cut = m_pattern.vertical;
        if (cut.empty()) {
            return;
        }
        std::ranges::for_each(cut, [](Cut::Point& p) {
            p.angleDeg = std::abs(p.angleDeg) > 180 ? wrapLongitude(p.angleDeg) : p.angleDeg;
        });
        std::ranges::stable_sort(cut, {}, &Cut::Point::angleDeg);
        if (cut.front().angleDeg == 0 || cut.back().angleDeg == 0) {
            m_log.warn(Text::tr("The vertical cut covers one side of the horizon; the other side mirrors it."));
            cut = whole(cut.back().angleDeg == 0 ? patterns::flipped(cut) : cut);
        }
        if (cut.front().angleDeg > -89 || cut.back().angleDeg < 89) {
            m_log.warn(Text::tr("The vertical cut covers elevations from %1° to %2°; beyond them its last values hold.",
                                cut.front().angleDeg, cut.back().angleDeg));
            cut.insert(cut.begin(), {std::min(-90.0, cut.front().angleDeg), cut.front().lossDb});
            cut.push_back({std::max(90.0, cut.back().angleDeg), cut.back().lossDb});
        }
    }

    void takeGainAndBand()
    {
        Antenna& antenna = m_reading.antenna;
        m_reading.gainKnown = m_choices->gainDbi || m_pattern.gainDbi;
        antenna.gainDbi = m_choices->gainDbi.value_or(roundTo(m_pattern.gainDbi.value_or(0) + m_raisedDb, 9));
        requireRange("gain_dbi", antenna.gainDbi, -10, 70);
        if (!m_reading.gainKnown) {
            m_log.warn(Text::tr("The file gives no gain. Until you give one, the peak counts as 0 dBi."));
        }
        const double lowest = m_pattern.lowestMHz.value_or(0);
        const double highest = m_pattern.highestMHz.value_or(lowest);
        if (lowest < 30 || highest > 270'000 || highest < lowest) {
            m_log.note(Text::tr("The file gives no usable frequency, so the antenna's band is not checked."));
        } else if (m_pattern.highestMHz) {
            antenna.lowestMHz = lowest;
            antenna.highestMHz = highest;
        } else {
            antenna.lowestMHz = std::max(30.0, roundTo(0.9 * lowest, 3));
            antenna.highestMHz = roundTo(1.1 * lowest, 3);
            m_log.note(
                Text::tr("The pattern is that of %1 MHz; the antenna's band is set 10 % to either side.", lowest));
        }
    }

    double kept(double lossDb)
    {
        if (lossDb > deepestDb || lossDb < -0.001) {
            m_log.warn(Text::tr("Values above the peak, or more than %1 dB below it, are cut off there.", deepestDb));
        }
        return roundTo(std::clamp(lossDb, 0.0, deepestDb), 6) + 0.0;
    }

    void takeCuts()
    {
        Antenna& antenna = m_reading.antenna;
        const Cut around(m_pattern.horizontal);
        const double width = around.empty() ? 360 : around.beamwidthDeg();
        const AntennaShape aimed = width < 15 || antenna.gainDbi > 26 ? AntennaShape::Dish : AntennaShape::Sector;
        antenna.shape = width > 180 ? AntennaShape::Omni : aimed;
        const auto angleOf = [](double degrees) {
            return roundTo(degrees < -180 || degrees > 360 ? wrapAzimuth(degrees) : degrees, 9) + 0.0;
        };
        std::multimap<double, std::size_t> free;
        for (const Cut::Point& point : m_pattern.horizontal) {
            free.emplace(angleOf(point.angleDeg), antenna.horizontalCut.size());
            antenna.horizontalCut.push_back({angleOf(point.angleDeg), kept(point.lossDb)});
        }
        for (const Cut::Point& point : around.empty() ? Points() : m_pattern.crossPolar) {
            const double angle = angleOf(point.angleDeg);
            if (const auto row = free.lower_bound(angle); row != free.end() && row->first == angle) {
                antenna.horizontalCut[row->second].crossPolarLossDb = kept(point.lossDb);
                free.erase(row);
            } else {
                antenna.horizontalCut.push_back({angle, kept(around.lossAt(angle)), kept(point.lossDb)});
            }
        }
        std::ranges::stable_sort(antenna.horizontalCut, {}, &Antenna::PatternRow::angleDeg);
        if (!m_pattern.crossPolar.empty() && !around.empty()) {
            antenna.xpdDb = roundTo(std::clamp(Cut(m_pattern.crossPolar).lossAt(0) - around.lossAt(0), 0.0, 60.0), 6);
        }
        for (const Cut::Point& point : m_pattern.vertical) {
            antenna.verticalCut.push_back({angleOf(point.angleDeg), kept(point.lossDb)});
        }
        if (antenna.verticalCut.empty()) {
            m_log.add(antenna.shape == AntennaShape::Dish ? Severity::Note : Severity::Warning,
                      antenna.shape == AntennaShape::Dish
                          ? Text::tr("The file has no vertical cut, so the beam is taken as round.")
                          : Text::tr("The file has no vertical cut, so that of ITU-R F.1336 for this gain applies."));
        }
    }

    WrittenPattern m_pattern;
    const PatternChoices* m_choices;
    PatternReading m_reading;
    NoticeLog m_log;
    double m_raisedDb = 0;
};

} // namespace

Notices PatternReading::allNotices() const
{
    Notices all;
    all.reserve(corrections.size() + notices.size());
    for (const PatternCorrection& correction : corrections) {
        all.push_back(
            {Severity::Warning, correction.applied
                                    ? Text::tr("%1 Correction applied: %2.", correction.fault, correction.remedy)
                                    : Text::tr("%1 Correction declined: %2.", correction.fault, correction.remedy)});
    }
    all.insert(all.end(), notices.begin(), notices.end());
    return all;
}

PatternReading readingOf(const PatternFile& file, const PatternChoices& choices)
{
    try {
        requireRange("variant", static_cast<double>(choices.variant + 1), 1, static_cast<double>(file.variants.size()));
        PatternReading reading = Interpreter(file.variants[choices.variant], choices).read(stemOf(file.source));
        if (file.variants.size() > 1) {
            reading.notices.push_back(
                {Severity::Warning, Text::tr("The file holds %1 patterns; this is the one for %2.",
                                             file.variants.size(), file.variants[choices.variant].variant)});
        }
        return reading;
    } catch (const Error& error) {
        throw Error(Text::format("%1: %2", file.source, error.text()));
    }
}

} // namespace visada
