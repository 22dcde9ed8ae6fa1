// The commands that read and write other programs' files.

#include "app/cli/commands.h"
#include "app/cli/offscreen_application.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/drive/drive_import.h"
#include "core/exchange/result_text.h"
#include "core/patterns/pattern_reading.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/project/open_terrain.h"
#include "core/project/project_file.h"
#include "core/sites/network_files.h"
#include "core/sites/site_import.h"
#include "ui/report/link_report.h"

#include <algorithm>

namespace visada::cli {
namespace {

Project baseProject(const Options& options)
{
    return options.project.empty() ? newProject() : loadProject(options.project);
}

/// Two numbers, parted by a semicolon, or else by that mark.
std::pair<double, double> pairFrom(const char* flag, const std::string& text, char mark, const char* example)
{
    const std::vector<std::string> parts = split(text, text.find(';') != std::string::npos ? ';' : mark);
    const auto first = parseNumber(parts.front());
    const auto second = parseNumber(parts.back());
    if (parts.size() != 2 || !first || !second) {
        throw Error(Text::tr("%1: \"%2\" is not two numbers such as %3.", flag, text, example));
    }
    return {*first, *second};
}

SiteFile mappedFile(const Options& options, bool readings, Progress& progress)
{
    SiteFile file = readSiteFile(options.input, progress);
    if (!options.sheet.empty()) {
        std::erase_if(file.sheets, [&](const SiteSheet& sheet) { return folded(sheet.name) != folded(options.sheet); });
        if (file.sheets.empty()) {
            throw Error(Text::tr("%1: it has no sheet \"%2\" with coordinates.", options.input, options.sheet));
        }
    }
    SiteSheet& sheet = file.sheets.front();
    const bool ends = std::ranges::any_of(
        options.columns, [](const std::string& c) { return c.starts_with("a_") || c.starts_with("b_"); });
    if (readings || ends) {
        sheet.setHolds(readings ? Holds::Readings : Holds::Links);
    }
    for (const std::string& given : options.columns) {
        const std::size_t equals = std::min(given.find('='), given.size());
        try {
            sheet.assign(given.substr(0, equals), given.substr(std::min(equals + 1, given.size())));
        } catch (const Error& error) {
            throw error.about("--column");
        }
    }
    return file;
}

ImportOptions importOptions(const Options& options)
{
    ImportOptions given{{datumNamedIn(options.datum), options.zone}};
    if (!options.site.empty()) {
        requireRange("--radius-km", options.radiusKm, 0.001, 20'000);
        given.filter = {placeFrom("--near", options.site), options.radiusKm};
    }
    if (!options.band.empty()) {
        std::tie(given.filter.lowestMHz, given.filter.highestMHz) =
            pairFrom("--band-mhz", options.band, '-', "5925-6425");
        requireRange("--band-mhz", given.filter.highestMHz, given.filter.lowestMHz, 1e6);
    }
    return given;
}

Table siteTable(const Imported& imported)
{
    Table table{"sites",
                Text::tr("Sites"),
                {{"name", Text::tr("Name")},
                 {"lat_deg", Text::tr("Latitude"), "°", 6},
                 {"lon_deg", Text::tr("Longitude"), "°", 6},
                 {"ground_m", Text::tr("Ground altitude"), "m", 1},
                 {"tower_m", Text::tr("Tower height"), "m", 1}}};
    for (const Id& id : imported.stations) {
        const Station& station = *imported.project.find<Station>(id);
        table.rows.push_back({Figure::named(station.name),
                              {station.lat},
                              {station.lon},
                              {station.groundM.value_or(NAN)},
                              {station.towerM.value_or(NAN)}});
    }
    return table;
}

Table importedLinkTable(const Imported& imported)
{
    Table table{"links",
                Text::tr("Links"),
                {{"name", Text::tr("Link")},
                 {"a", Text("A")},
                 {"b", Text("B")},
                 {"distance_km", Text::tr("Distance"), "km", 3},
                 {"low_mhz", Text::tr("Lowest frequency"), "MHz", -9},
                 {"high_mhz", Text::tr("Highest frequency"), "MHz", -9},
                 {"polarization", Text::tr("Pol.")}}};
    for (const Id& id : imported.links) {
        const Link link = effectiveLink(imported.project, *imported.project.find<Link>(id));
        const std::vector<const Station*> ends = stationsOf(imported.project, link);
        const auto* channel = imported.project.find<Channel>(link.channel);
        table.rows.push_back(
            {Figure::named(link.name),
             Figure::named(ends.front()->name),
             Figure::named(ends.back()->name),
             {geodesic(ends.front()->place(), ends.back()->place()).length.km()},
             {channel != nullptr ? channel->lowMHz : NAN},
             {channel != nullptr ? channel->highMHz : NAN},
             Figure::named(
                 std::string(link.protection == Protection::DualPolarization ? "H+V" : letter(link.polarization)))});
    }
    return table;
}

/// Returns what the file's readers should know.
Notices writeAny(const Project& project, const std::string& path, const Options& options)
{
    if (endingOf(path) == ".visada") {
        saveProject(project, path);
        return {};
    }
    Progress progress;
    const NetworkOutcome network =
        studyNetwork(project, Environment(openTerrain(project.terrain(), options.terrain)), progress);
    writeNetworkFile(network, path, options.table == "links" ? CsvTable::Links : CsvTable::Sites);
    return network.links.empty() ? Notices() : network.allNotices();
}

void writeMsi(const Antenna& antenna, const std::string& path, Notices& notices)
{
    writeFile(path, msiText(antenna));
    NoticeLog(notices, {}, {}).addAll(Severity::Warning, lostInMsi(antenna));
}

} // namespace

int runAntenna(const Options& options)
{
    const PatternFile file = readPatternFile(options.input);
    const PatternReading reading =
        readingOf(file, {static_cast<std::size_t>(options.choice - 1), options.asWritten, {}, options.gainDbi});
    std::optional<Bearing> towards;
    if (!options.at.empty()) {
        const auto [azimuth, elevation] = pairFrom("--at", options.at.back(), ',', "90,-10");
        requireRange("--at AZIMUTH", azimuth, -360, 360);
        requireRange("--at ELEVATION", elevation, -90, 90);
        towards = {azimuth, elevation};
    }
    Result result = explainAntenna(reading.antenna, towards);
    result.notices = reading.allNotices();
    if (endingOf(options.out) == ".visada") {
        Project project = baseProject(options);
        Antenna antenna = reading.antenna;
        antenna.name = unusedName(project, Kind::Antenna, antenna.name);
        project.add(antenna);
        saveProject(project, options.out);
    } else if (!options.out.empty()) {
        writeMsi(reading.antenna, options.out, result.notices);
    }
    if (!options.pdf.empty()) {
        const OffscreenApplication application;
        writePdf(layOutResult(result, false), options.pdf);
    }
    Json json{{"name", reading.antenna.name}, {"format", file.format}, {"gain_given", reading.gainKnown}};
    json.update(sectionJson(result.sections.front(), false));
    json["corrections"] = Json::array();
    for (const PatternCorrection& correction : reading.corrections) {
        json["corrections"].push_back({{"key", correction.key}, {"applied", correction.applied}});
    }
    for (const WrittenPattern& variant : file.variants) {
        json["variants"].push_back(variant.variant.str());
    }
    const bool corrected = !reading.corrections.empty() && !options.asWritten;
    printOutcome(options, json, file.formatName().str() + '\n' + sectionText(result.sections.front(), false),
                 result.notices);
    std::cout << (corrected && !options.json ? Text::tr("--as-written reads the file with no correction.").str() + '\n'
                                             : "");
    return 0;
}

int runSites(const Options& options)
{
    Progress progress;
    const SiteFile file = mappedFile(options, false, progress);
    const ImportOptions given = importOptions(options);
    Imported imported = importSites(baseProject(options), file, given, progress);
    if (file.sheets.front().holds != Holds::Licences && !(options.site + options.band).empty()) {
        imported.notices.push_back(
            {Severity::Warning,
             Text::tr("--near and --band-mhz apply to ANATEL's licences only; the whole file is read.")});
    }
    if (!options.out.empty()) {
        std::ranges::copy(writeAny(imported.project, options.out, options), std::back_inserter(imported.notices));
    }
    const Table sites = siteTable(imported);
    const Table links = importedLinkTable(imported);
    Json json{{"format", file.format}, {"columns", Json::object()}, {"bad_rows", imported.badRows}};
    const SiteSheet& sheet = file.sheets.front();
    for (std::size_t c = 0; c < sheet.roles.size(); ++c) {
        if (!sheet.roles[c].empty()) {
            json["columns"][sheet.roles[c]] = sheet.table.header()[c];
        }
    }
    std::string text;
    if (options.json) {
        json["sites"] = tableJson(sites);
        json["links"] = tableJson(links);
    } else {
        text = tableText(sites) + (links.rows.empty() ? "" : '\n' + tableText(links));
    }
    printOutcome(options, std::move(json), text, imported.notices);
    return 0;
}

int runDriveTest(const Options& options)
{
    Progress progress;
    Project project = loadProject(options.project);
    const std::optional unit =
        options.unit.empty() ? std::nullopt
                             : std::optional(options.unit == "dbm" ? DriveTest::Unit::Dbm : DriveTest::Unit::DbuVm);
    ImportedDrive imported = importDriveTest(mappedFile(options, true, progress).sheets.front(),
                                             importOptions(options).referencing, unit, progress);
    imported.test.transmitter = itemNamed(project, Kind::Transmitter, options.station, "--transmitter");
    imported.test.name = unusedName(project, Kind::DriveTest, imported.test.name);
    const ItemRef ref{Kind::DriveTest, project.add(imported.test)};
    for (const FieldFlag& given : options.fields) {
        setFlagField(project, ref, given);
    }
    if (!options.out.empty()) {
        saveProject(project, options.out);
    }
    addLandFiles(project, options);
    const OffscreenApplication application;
    LossCache cache(openTerrain(project.terrain(), options.terrain));
    Options studying = options;
    studying.out.clear();
    StudyOutput output;
    addStudy(project, ref, cache, studying, output, imported.notices);
    if (!options.pdf.empty()) {
        writePdf(output.pages, options.pdf);
    }
    std::cout << (options.json ? jsonText(output.studies.front()) : output.text);
    return 0;
}

int runExport(const Options& options)
{
    const Project project = loadProject(options.project);
    Notices notices;
    for (const std::string& path : options.files) {
        if (endingOf(path) == ".msi") {
            writeMsi(*project.find<Antenna>(itemNamed(project, Kind::Antenna, options.antenna, "--antenna")), path,
                     notices);
        } else {
            // Each file of the network has the same remarks, which the log takes once.
            for (const Notice& notice : writeAny(project, path, options)) {
                NoticeLog(notices, {}, {}).add(notice.severity, notice.text);
            }
        }
    }
    std::erase_if(notices, [](const Notice& notice) { return notice.severity == Severity::Note; });
    printOutcome(options, {{"files", options.files}},
                 Text::join({options.files.begin(), options.files.end()}, "\n").str() + '\n', notices);
    return 0;
}

} // namespace visada::cli
