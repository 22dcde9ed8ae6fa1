#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/progress.h"
#include "core/base/strings.h"
#include "core/exchange/calc.h"
#include "core/project/schema.h"

#include <CLI/CLI.hpp>

#include <iostream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace visada::cli {
namespace {

using Command = int (*)(const Options&);

/// The command line that docs/command-line.md describes. Its names, flags and keys are a contract.
class Parser {
public:
    explicit Parser(Options& options)
        : m_options(&options), m_app(Text::tr("Visada, a workstation for radio planning.").str(), "visada-cli")
    {
        m_app.require_subcommand(1);
        m_app.fallthrough();
        m_app.set_version_flag("--version", "Visada " VISADA_VERSION);
        m_app.add_flag("--json", options.json, Text::tr("Prints one JSON object in place of tables.").str());
        m_app
            .add_option("--terrain", options.terrain,
                        Text::tr("A terrain file or folder, in place of the project's; it may repeat.").str())
            ->allow_extra_args(false);
        m_app
            .add_option(
                "--population", options.population,
                Text::tr("Polygons, a CSV table of their populations, or a population raster; it may repeat.").str())
            ->allow_extra_args(false);
        m_app.add_option("--lang")
            ->description(Text::tr("The language: en or pt_BR.").str())
            ->check(CLI::IsMember({"en", "pt_BR"}));
        m_app
            .add_option_function<unsigned>("--threads", setThreadCount,
                                           Text::tr("How many threads to use; 0 for one on each core.").str())
            ->check(CLI::Range(0, 4096));
        addProjectCommands();
        addPath();
        addCoverage();
        addBroadcast();
        addUtilities();
    }

    int run(int argc, char** argv)
    {
        try {
            m_app.parse(argc, argv);
        } catch (const CLI::ParseError& error) {
            return m_app.exit(error) == 0 ? 0 : 2;
        }
        return m_chosen(*m_options);
    }

private:
    CLI::App* command(const char* name, const Text& help, Command function)
    {
        return m_app.add_subcommand(name, help.str())->callback([this, function] { m_chosen = function; });
    }

    CLI::App* onProject(const char* name, const Text& help, Command function)
    {
        CLI::App* added = command(name, help, function);
        added->add_option("project", m_options->project, Text::tr("A .visada project.").str())->required();
        return added;
    }

    /// Takes a decimal point or a decimal comma.
    static double numberOf(const std::string& flag, const std::string& text)
    {
        const auto parsed = parseNumber(text);
        if (!parsed) {
            throw CLI::ValidationError(flag, Text::tr("\"%1\" is not a number.", text).str());
        }
        return *parsed;
    }

    static CLI::Option* number(CLI::App* app, const char* name, double& value, const Text& help)
    {
        return app
            ->add_option_function<std::string>(
                name, [name, &value](const std::string& text) { value = numberOf(name, text); }, help.str())
            ->type_name("NUMBER");
    }

    void addProjectCommands()
    {
        Options& o = *m_options;
        const auto links = [&](CLI::App* app) {
            return app->add_option("--link", o.links, Text::tr("A link, by its name or id.").str())
                ->allow_extra_args(false);
        };
        const auto pdf = [&](CLI::App* app) {
            app->add_option("--pdf", o.pdf, Text::tr("Writes the report to this file.").str());
        };
        CLI::App* link = onProject("link", Text::tr("Computes a project's links and routes."), runLink);
        pdf(link);
        links(link);
        link->add_flag("--explain", o.explain,
                       Text::tr("Gives every figure with its formula, values and Recommendation.").str());

        onProject("forms", Text::tr("Writes the ANATEL-style forms and the site documents."), runForms)
            ->add_option("--out", o.out, Text::tr("The folder to write to.").str())
            ->required();

        CLI::App* design = onProject("design", Text::tr("Runs a step of automatic design."), runDesign);
        design->add_option("step", o.step, Text::tr("What to work out.").str())
            ->required()
            ->check(CLI::IsMember(designSteps()));
        links(design);
        design->add_option("--station", o.station, Text::tr("A station, by its name or id.").str());
        design->add_option("--study", o.study,
                           Text::tr("A TV or FM station, a network or a regrouping, by its name or id.").str());
        design->add_option("--choice", o.choice, Text::tr("Which proposal to take, from 1.").str())
            ->check(CLI::PositiveNumber);
        design->add_option("--out", o.out, Text::tr("Saves the project with the proposal accepted.").str());
        pdf(design);

        CLI::App* compare = onProject("compare", Text::tr("Compares a link across bands and values of k."), runCompare);
        links(compare);
        pdf(compare);
    }

    void addPath()
    {
        Options& o = *m_options;
        CLI::App* path = command("path", Text::tr("Computes the geometry and clearance of one path."), runPath);
        path->add_option("--from", o.from, Text::tr("A place: LAT,LON or degrees, minutes and seconds.").str())
            ->required();
        path->add_option("--to", o.to, Text::tr("A place: LAT,LON or degrees, minutes and seconds.").str())->required();
        number(path, "--height-a-m", o.heightAM, Text::tr("Antenna above ground"))->required();
        number(path, "--height-b-m", o.heightBM, Text::tr("Antenna above ground"))->required();
        number(path, "--frequency-mhz", o.frequencyMHz, Text::tr("Frequency"))->required();
        number(path, "--k", o.k, Text::tr("Earth radius factor k"))->default_str("1.3333");
        number(path, "--fresnel-share", o.fresnelShare, Text::tr("Share of F1 to clear"))->default_str("1");
        path->add_option("--profile", o.profile, Text::tr("A profile in CSV, in place of the terrain.").str());
        path->add_option("--save-profile", o.saveProfile, Text::tr("Writes the profile to this CSV file.").str());
    }

    /// The flag of a field is its key with dashes, unless another is given.
    CLI::Option* fieldFlag(CLI::App* app, Kind kind, const std::string& key, const std::string& named = {})
    {
        const Field& field = schemaOf(kind).field(key);
        const std::string flag = named.empty() ? "--" + replaceAll(key, "_", "-") : named;
        CLI::Option* option = app->add_option_function<std::string>(
            flag,
            [this, flag, kind, &field](const std::string& text) {
                m_options->fields.push_back(
                    {flag, kind, field.key, field.isNumeric() ? Value{numberOf(flag, text)} : Value{text}});
            },
            Text::format("%1. %2", field.heading(), field.help).str());
        std::vector<std::string> keys;
        std::ranges::transform(field.choices, std::back_inserter(keys), &Choice::key);
        keys.erase(std::ranges::find(keys, "difference"), keys.end()); // The layers from there on need a project.
        return keys.empty() ? option->type_name(field.isNumeric() ? "NUMBER" : "FILE")
                            : option->transform(CLI::IsMember(keys, CLI::ignore_case));
    }

    void addCoverage()
    {
        Options& o = *m_options;
        CLI::App* map = command("coverage", Text::tr("Computes the coverage of one transmitter."), runCoverage);
        map->add_option("--site", o.site, Text::tr("A place: LAT,LON or degrees, minutes and seconds.").str())
            ->required();
        for (const char* key : {"height_m", "frequency_mhz", "erp_kw", "radius_km"}) {
            fieldFlag(map, Kind::Transmitter, key)->required();
        }
        fieldFlag(map, Kind::Coverage, "model")->required();
        map->add_option("--out", o.files,
                        Text::tr("A .tif, .kmz, .gpkg, .geojson, .png or .pdf file; it may repeat.").str())
            ->required()
            ->allow_extra_args(false);
        fieldFlag(map, Kind::Transmitter, "polarization");
        fieldFlag(map, Kind::Coverage, "delta_n_per_km", "--delta-n");
        for (const char* key : {"rx_height_m", "time_percent", "n0", "location_percent", "location_deviation_db",
                                "shows", "threshold_dbuvm", "rx_gain_dbi", "surroundings", "itm_climate",
                                "permittivity", "conductivity_sm", "situation_percent", "p1546_table"}) {
            fieldFlag(map, Kind::Coverage, key);
        }
        for (const char* key : {"gradient_1_per_km", "gradient_10_per_km", "gradient_50_per_km"}) {
            fieldFlag(map, Kind::Coverage, key);
        }
        for (const std::string key : {"warm_sea", "negative_height_by_angle"}) {
            const std::string flag = "--" + replaceAll(key, "_", "-");
            map->add_flag_callback(
                flag, [&o, flag, key] { o.fields.push_back({flag, Kind::Coverage, key, {true}}); },
                schemaOf(Kind::Coverage).field(key).help.str());
        }
        map->add_option_function<std::vector<std::string>>(
               "--contour",
               [&o](const std::vector<std::string>& levels) {
                   for (const std::string& level : levels) {
                       o.contours.push_back(numberOf("--contour", level));
                   }
               },
               Text::tr("The level of a contour line; it may repeat.").str())
            ->allow_extra_args(false);

        CLI::App* run =
            onProject("run", Text::tr("Computes a project's links, studies and coverage layers."), runStudies);
        for (const char* key : {"events", "seed"}) {
            fieldFlag(run, Kind::Scenario, key);
        }
        run->add_option("--event", o.shownEvents,
                        Text::tr("Gives the full working of a scenario's event. May repeat.").str())
            ->allow_extra_args(false);
        run->add_option("--study", o.study,
                        Text::tr("Only this study, station or layer, by its name or id, or \"links\".").str());
        run->add_option("--out", o.out, Text::tr("The folder to write to.").str());
        for (CLI::App* app : {map, run}) {
            app->add_option("--pdf", o.pdf, Text::tr("Writes the report to this file.").str());
            app->add_option("--land-cover", o.landCover, Text::tr("A raster of land cover; it may repeat.").str())
                ->allow_extra_args(false);
            app->add_option("--at", o.at,
                            Text::tr("Also works out the single path to this place; it may repeat.").str())
                ->allow_extra_args(false);
            app->add_flag("--explain", o.explain,
                          Text::tr("Gives every figure with its formula, values and Recommendation.").str());
        }
    }

    void addBroadcast()
    {
        Options& o = *m_options;
        CLI::App* contour =
            command("contour", Text::tr("Computes the HNMT, class and contours of a TV or FM station."), runContour);
        contour->add_option("--site", o.site, Text::tr("A place: LAT,LON or degrees, minutes and seconds.").str())
            ->required();
        for (const char* key : {"height_m", "channel", "erp_kw"}) {
            fieldFlag(contour, Kind::BroadcastStation, key)->required();
        }
        fieldFlag(contour, Kind::BroadcastStation, "service");
        contour
            ->add_option_function<std::string>(
                "--hnmt-m", [&o](const std::string& text) { o.hnmtM = numberOf("--hnmt-m", text); },
                Text::tr("The HNMT of every radial, in place of the terrain's.").str())
            ->type_name("NUMBER");
        contour->add_option("--rules", o.rules, Text::tr("Broadcast rules").str())
            ->check(CLI::IsMember({"2005", "2022"}))
            ->capture_default_str();
        const Schema& criteria = schemaOf(Kind::Broadcasting);
        contour->add_flag("--clearance-angle", o.clearanceAngle, criteria.field("clearance_angle").help.str());
        contour->add_flag("--short-path-heights", o.shortPathHeights, criteria.field("short_path_heights").help.str());
        fieldFlag(contour, Kind::Broadcasting, "p1546_table");
        contour->add_option("--out", o.out, Text::tr("Writes the contours to this KML file.").str());
        contour->add_option("--pdf", o.pdf, Text::tr("Writes the report to this file.").str());
        contour->add_flag("--explain", o.explain,
                          Text::tr("Gives every figure with its formula, values and Recommendation.").str());

        CLI::App* plan = command("import-plan", Text::tr("Reads ANATEL's basic plan into a project."), runImportPlan);
        plan->add_option("files", o.files, Text::tr("The plan's XML or CSV files.").str())->required();
        plan->add_option("--project", o.project, Text::tr("The project to add to, in place of a new one.").str());
        plan->add_option("--out", o.out, Text::tr("Saves the project to this file.").str());
    }

    void addUtilities()
    {
        Options& o = *m_options;
        CLI::App* calc = command("calc", Text::tr("Runs one model over a table of cases."), cli::runCalc);
        calc->add_option("model", o.model, Text::tr("What to work out.").str())
            ->required()
            ->check(CLI::IsMember(calcModelNames()));
        calc->add_option("cases", o.cases, Text::tr("A CSV file with one case in each row.").str())->required();

        CLI::App* download = command("download", Text::tr("Downloads terrain tiles into the cache."), runDownload);
        download->add_option("tiles", o.tiles, Text::tr("Named by its south-west corner, such as S25W045.").str())
            ->required();
        download->add_option("--source", o.source, "copernicus-90, copernicus-30, srtm-30")->capture_default_str();
        download->add_option("--address", o.address,
                             Text::tr("A mirror's address, with {tile} for the tile's name.").str());
        download->add_option("--out", o.out, Text::tr("The folder to write to.").str());

        command("schema", Text::tr("Prints the JSON Schema of project files."), runSchema);
    }

    Options* m_options;
    CLI::App m_app;
    Command m_chosen = nullptr;
};

/// The language is needed before the parser is built, as its help is translated.
Language languageOf(const std::vector<std::string_view>& arguments)
{
    std::optional<Language> language;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        if (arguments[i].starts_with("--lang=")) {
            language = languageFromCode(arguments[i].substr(7));
        } else if (arguments[i] == "--lang" && i + 1 < arguments.size()) {
            language = languageFromCode(arguments[i + 1]);
        }
    }
    return language.value_or(Language::English);
}

} // namespace
} // namespace visada::cli

int main(int argc, char** argv)
{
    using namespace visada;
    try {
#ifdef __GLIBC__
        // A map's large arrays reuse one another's memory, which the system would otherwise have to clear again.
        mallopt(M_MMAP_THRESHOLD, 32 << 20);
        mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
        setCurrentLanguage(cli::languageOf({argv, argv + argc}));
        cli::Options options;
        const int status = cli::Parser(options).run(argc, argv);
        if (!std::cout.flush()) {
            throw Error(Text::tr("The output cannot be written."));
        }
        // Every file is closed, and unloading GDAL's libraries one by one would only take time.
        std::quick_exit(status);
    } catch (const Error& error) {
        std::cerr << "visada-cli: " << error.text().str() << '\n';
    } catch (const std::exception& error) {
        std::cerr << "visada-cli: " << error.what() << '\n';
    }
    return 1;
}
