// The commands that need no project.

#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/exchange/calc.h"
#include "core/exchange/profile_csv.h"
#include "core/exchange/result_json.h"
#include "core/exchange/result_text.h"
#include "core/explain/path_result.h"
#include "core/geo/coordinates.h"
#include "core/project/json_schema.h"
#include "core/project/open_terrain.h"
#include "core/terrain/download.h"

#include <QCoreApplication>

#include <algorithm>
#include <iostream>

namespace visada::cli {
namespace {

Json casesJson(const CalcOutcome& outcome)
{
    Json rows = Json::array();
    for (const Cells& cells : outcome.rows) {
        Json& row = rows.emplace_back(Json::object());
        for (std::size_t c = 0; c < cells.size(); ++c) {
            const auto number = outcome.numeric[c] ? parseNumber(cells[c]) : std::nullopt;
            row[outcome.header[c]] = number ? Json(*number) : Json(cells[c]);
            if (outcome.numeric[c] && cells[c].empty()) {
                row[outcome.header[c]] = nullptr;
            }
        }
    }
    return rows;
}

} // namespace

Place placeFrom(const char* flag, const std::string& text)
{
    try {
        return parsePlace(text);
    } catch (const Error& error) {
        throw error.about(flag);
    }
}

int runPath(const Options& options)
{
    PathQuery query{placeFrom("--from", options.from),
                    placeFrom("--to", options.to),
                    {options.heightAM},
                    {options.heightBM},
                    Frequency::fromMHz(options.frequencyMHz),
                    options.k,
                    options.fresnelShare};
    if (!options.profile.empty()) {
        query.profile = readProfileCsv(options.profile);
    }
    // With no --terrain, the tiles that `download` fetches by default; never made-up terrain.
    TerrainSettings settings;
    settings.download = options.source;
    const auto terrain = openTerrain(settings, options.terrain);
    const PathOutcome outcome = studyPath(query, *terrain);
    if (!options.saveProfile.empty()) {
        writeProfileCsv(outcome.profile, options.saveProfile);
    }
    const Result& result = outcome.result;
    Json json = sectionJson(result.sections.front(), false);
    json["verdict"] = verdictKey(result.verdict);
    printOutcome(options, json, sectionText(result.sections.front(), false), result.notices);
    return 0;
}

int runCalc(const Options& options)
{
    const CalcOutcome outcome = visada::runCalc(options.model, options.cases);
    Notices notices;
    for (const Text& warning : outcome.warnings) {
        notices.push_back({Severity::Warning, warning});
    }
    for (const Text& error : outcome.errors) {
        notices.push_back({Severity::Failure, error});
    }
    if (options.json) {
        Json json{{"model", options.model}, {"rows", casesJson(outcome)}};
        addNotices(json, notices);
        std::cout << jsonText(json);
    } else {
        std::cout << joinCells(outcome.header, ',');
        for (const Cells& row : outcome.rows) {
            std::cout << joinCells(row, ',');
        }
    }
    std::cerr << noticesText(notices, options.json ? Severity::Failure : Severity::Warning);
    return outcome.errors.empty() ? 0 : 1;
}

int runDownload(const Options& options)
{
    std::string name = "visada-cli";
    char* argument = name.data();
    int count = 1;
    const QCoreApplication application(count, &argument);
    const std::vector<TileSource> sources = tileSources();
    const auto source = std::ranges::find(sources, options.source, &TileSource::key);
    if (source == sources.end()) {
        throw Error(Text::format("--source: %1", Text::tr("\"%1\" is not one of: %2.", options.source,
                                                          "copernicus-90, copernicus-30, srtm-30")));
    }
    const std::string folder = options.out.empty() ? tileCacheFolder(source->key) : options.out;
    Notices notices;
    Json json{{"folder", folder}, {"fetched", Json::array()}};
    for (std::size_t i = 0; i < options.tiles.size(); ++i) {
        std::cerr << options.tiles[i] << " (" << i + 1 << '/' << options.tiles.size() << ")\n";
        Progress progress;
        const DownloadOutcome outcome =
            downloadTiles(options.address.empty() ? *source : source->servedFrom(options.address), {options.tiles[i]},
                          folder, progress);
        std::ranges::copy(outcome.fetched, std::back_inserter(json["fetched"]));
        for (const std::string& tile : outcome.sea) {
            notices.push_back(
                {Severity::Warning, Text::tr("The source has no tile %1, which is taken as open sea.", tile)});
        }
    }
    addNotices(json, notices);
    std::cout << (options.json ? jsonText(json) : folder + '\n' + noticesText(notices, Severity::Warning));
    return 0;
}

int runSchema(const Options& /*options*/)
{
    std::cout << projectJsonSchema();
    return 0;
}

} // namespace visada::cli
