#include "core/sites/splat_files.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/geo/coordinates.h"
#include "core/patterns/pattern_reading.h"
#include "core/project/edits.h"
#include "core/sites/site_sources.h"
#include "core/units/quantity_text.h"

#include <algorithm>

namespace visada::sites {
namespace {

/// Those that are not blank, each up to its comment.
Cells splatLines(std::string_view text)
{
    Cells lines;
    for (const std::string& line : split(replaceAll(std::string(text), "\r", "\n"), '\n')) {
        if (const std::string_view bare = trimmed(std::string_view(line).substr(0, line.find(';'))); !bare.empty()) {
            lines.emplace_back(bare);
        }
    }
    return lines;
}

std::vector<double> splatParameters(const Cells& lines)
{
    std::vector<double> values;
    for (std::size_t i = 0; i < lines.size() && parseNumber(lines[i]); ++i) {
        values.push_back(parseNumber(lines[i]).value_or(0));
    }
    return values;
}

/// One number, or degrees, minutes and seconds with the sign in front.
std::optional<double> splatAngle(const std::string& line)
{
    Cells parts = split(replaceAll(line, "\t", " "), ' ');
    std::erase(parts, "");
    double degrees = 0;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const auto value = parseNumber(parts[i]);
        if (!value || i > 2 || (i > 0 && std::abs(*value) >= 60)) {
            return std::nullopt;
        }
        degrees += std::abs(*value) / std::pow(60.0, static_cast<double>(i));
    }
    return line.find('-') != std::string::npos ? -degrees : degrees;
}

std::optional<double> splatHeight(const std::string& line)
{
    const std::size_t unit = std::min(line.find_first_not_of("+-0123456789.,"), line.size());
    const std::string word = folded(line.substr(unit));
    if (!word.empty() && word != "m" && !word.starts_with("met") && word != "ft" && word != "feet") {
        return std::nullopt;
    }
    return parseQuantity(line.substr(0, unit) + (word.starts_with('m') ? "m" : "ft"), "m");
}

void setSplatField(Project& project, const ItemRef& ref, const char* key, const Value& value)
{
    setField(project, ref, schemaOf(ref.kind).field(key), value);
}

void addSplatAntenna(Project& project, const ItemRef& transmitter, const std::string& path, NoticeLog& log)
{
    const std::string azimuths = siblingOf(path, ".az");
    const std::string cut = azimuths.empty() ? siblingOf(path, ".el") : azimuths;
    if (cut.empty()) {
        return;
    }
    PatternFile file = readPatternFile(cut);
    const WrittenPattern written = file.variants.front();
    file.variants.front().tiltDeg = 0;
    // A transmitter tilts towards its pattern's 0°.
    for (Cut::Point& point : file.variants.front().horizontal) {
        point.angleDeg -= written.tiltDeg != 0 ? written.tiltAzimuthDeg : 0;
    }
    const PatternReading reading = readingOf(file, {.gainDbi = 0});
    for (const Notice& notice : reading.allNotices()) {
        log.add(notice.severity, Text::format("%1: %2", cut, notice.text));
    }
    log.note(Text::tr("SPLAT!'s patterns have no gain, so the antenna's is 0 dBi. A transmitter uses only its shape."));
    setSplatField(project, transmitter, "antenna", {project.add(reading.antenna)});
    if (written.tiltDeg != 0) {
        setSplatField(project, transmitter, "azimuth_deg", {wrapAzimuth(written.tiltAzimuthDeg)});
        setSplatField(project, transmitter, "mechanical_tilt_deg", {written.tiltDeg});
    }
}

} // namespace

bool readSplatSite(SiteFile& file, std::string_view text)
{
    Cells lines = text.size() < 10'000 ? splatLines(text) : Cells();
    const std::size_t numbers = splatParameters(lines).size();
    if (numbers == 8 || numbers == 9) {
        const std::string site = siblingOf(file.path, ".qth");
        if (site.empty()) {
            throw Error(Text::tr(
                "these are SPLAT!'s parameters, which name no place, and no .qth file of that name lies beside them."));
        }
        lines = splatLines(readTextFile(site));
    }
    if (lines.size() < 4 || !splatAngle(lines[1]) || !splatAngle(lines[2]) || !splatHeight(lines[3]) ||
        (lines.size() > 4 && splatAngle(lines[4]))) {
        if (numbers == 8 || numbers == 9 || endingOf(file.path) == ".qth") {
            throw Error(Text::tr("a SPLAT! site needs four lines: name, latitude, longitude west and antenna height."));
        }
        return false;
    }
    const double west = splatAngle(lines[2]).value_or(0);
    requireRange("longitude", west, -360, 360);
    file.format = "splat";
    file.notices.push_back({Severity::Note, Text::tr("SPLAT! counts longitude westwards: %1 is %2.", lines[2],
                                                     dmsText(wrapLongitude(-west), Axis::Longitude))});
    FeatureCollector collector(file);
    collector.add(1,
                  {exactNumber(std::abs(west) <= 180 ? -west : wrapLongitude(-west)),
                   exactNumber(splatAngle(lines[1]).value_or(0))},
                  {{"name", lines[0]}, {"tower_m", exactNumber(splatHeight(lines[3]).value_or(0))}});
    collector.finish({});
    return true;
}

void addSplatTransmitter(Project& project, const Id& station, const std::string& path, NoticeLog& log)
{
    const std::string parameters =
        endingOf(path) == ".qth" || siblingOf(path, ".qth").empty() ? siblingOf(path, ".lrp") : path;
    if (parameters.empty()) {
        log.note(Text::tr("No .lrp file lies beside the site's, so no transmitter is made."));
        return;
    }
    try {
        const std::vector<double> v = splatParameters(splatLines(readTextFile(parameters)));
        if (v.size() < 8 || (v[5] != 0 && v[5] != 1)) {
            throw Error(Text::tr("it must begin with eight numbers, of which the sixth is 0 or 1."));
        }
        Project next = project;
        const Station site = *next.find<Station>(station);
        Transmitter made;
        made.name = unusedName(next, Kind::Transmitter, site.name);
        made.station = station;
        made.polarization = v[5] == 0 ? Polarization::Horizontal : Polarization::Vertical;
        const ItemRef transmitter{Kind::Transmitter, next.add(made)};
        setSplatField(next, transmitter, "height_m", {site.towerM.value_or(0)});
        setSplatField(next, transmitter, "frequency_mhz", {v[3]});
        if (v.size() > 8 && v[8] > 0) {
            setSplatField(next, transmitter, "erp_kw", {v[8] / 1000});
        } else {
            log.warn(Text::tr("%1 gives no ERP, so the transmitter has 1 kW.", parameters));
        }
        addSplatAntenna(next, transmitter, parameters, log);
        Coverage layer;
        layer.name = unusedName(next, Kind::Coverage, made.name);
        layer.model = "itm";
        layer.transmitters = {{transmitter.id}};
        const ItemRef map{Kind::Coverage, next.add(layer)};
        for (const auto& [key, value] : {std::pair{"permittivity", v[0]},
                                         {"conductivity_sm", v[1]},
                                         {"n0", v[2]},
                                         {"itm_climate", v[4]},
                                         {"situation_percent", roundTo(100 * v[6], 9)},
                                         {"time_percent", roundTo(100 * v[7], 9)}}) {
            setSplatField(next, map, key, {value});
        }
        project = next;
    } catch (const Error& error) {
        log.warn(Text::tr("No transmitter is made. %1: %2", parameters, error.text()));
    }
}

} // namespace visada::sites
