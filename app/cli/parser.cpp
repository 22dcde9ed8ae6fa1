#include "app/cli/commands.h"
#include "app/cli/usage_words.h"
#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/progress.h"
#include "core/base/strings.h"
#include "core/exchange/calc.h"
#include "core/project/schema.h"

#include <CLI/CLI.hpp>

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
        addPatterns();
        addSheets();
        addTeaching();
        addUtilities();
    }

    int run(int argc, char** argv)
    {
        try {
            m_app.parse(argc, argv);
        } catch (const CLI::ParseError& error) {
            if (error.get_exit_code() != 0) {
                std::cerr << "visada-cli: " << translatedUsageError(error.what()) << '\n'
                          << Text::tr("--help lists the commands and their options.").str() << '\n';
                return 2;
            }
            std::ostringstream help;
            m_app.exit(error, help);
            std::cout << translatedHelp(help.str());
            return 0;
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
        option(added, "project", m_options->project, Text::tr("A .visada project."))->required();
        return added;
    }

    template <class T>
    static CLI::Option* option(CLI::App* app, const char* name, T& value, const Text& help)
    {
        return app->add_option(name, value, help.str());
    }

    static CLI::Option* repeated(CLI::App* app, const char* name, std::vector<std::string>& values, const Text& help)
    {
        return option(app, name, values, help)->allow_extra_args(false);
    }

    /// Empty for a good one.
    static std::string shardFault(const std::string& text)
    {
        const std::vector<std::string> parts = split(text, '/');
        const double index = parseNumber(parts.front()).value_or(0);
        const double count = parseNumber(parts.back()).value_or(0);
        const bool good = parts.size() == 2 && text.find_first_not_of("0123456789/") == std::string::npos &&
                          index >= 1 && index <= count && count <= 10'000;
        return good ? "" : Text::tr("\"%1\" is not I/N, with I from 1 to N and N at most 10000.", text).str();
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
            return repeated(app, "--link", o.links, Text::tr("A link, by its name or id."));
        };
        const auto pdf = [&](CLI::App* app) {
            option(app, "--pdf", o.pdf, Text::tr("Writes the report to this file."));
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
        option(design, "step", o.step, Text::tr("What to work out."))->required()->check(CLI::IsMember(designSteps()));
        links(design);
        option(design, "--station", o.station, Text::tr("A station, by its name or id."));
        option(design, "--study", o.study,
               Text::tr("A TV or FM station, a network or a regrouping, by its name or id."));
        option(design, "--choice", o.choice, Text::tr("Which proposal to take, from 1."))
            ->check(CLI::Range(1, 1'000'000));
        option(design, "--out", o.out, Text::tr("Saves the project with the proposal accepted."));
        pdf(design);

        CLI::App* compare = onProject("compare", Text::tr("Compares a link across bands and values of k."), runCompare);
        links(compare);
        pdf(compare);
    }

    void addPath()
    {
        Options& o = *m_options;
        CLI::App* path = command("path", Text::tr("Computes the geometry and clearance of one path."), runPath);
        option(path, "--from", o.from, Text::tr("A place: LAT,LON or degrees, minutes and seconds."))->required();
        option(path, "--to", o.to, Text::tr("A place: LAT,LON or degrees, minutes and seconds."))->required();
        number(path, "--height-a-m", o.heightAM, Text::tr("Antenna above ground"))->required();
        number(path, "--height-b-m", o.heightBM, Text::tr("Antenna above ground"))->required();
        number(path, "--frequency-mhz", o.frequencyMHz, Text::tr("Frequency"))->required();
        number(path, "--k", o.k, Text::tr("Earth radius factor k"))->default_str("1.3333");
        number(path, "--fresnel-share", o.fresnelShare, Text::tr("Share of F1 to clear"))->default_str("1");
        option(path, "--profile", o.profile, Text::tr("A profile in CSV, in place of the terrain."));
        option(path, "--save-profile", o.saveProfile, Text::tr("Writes the profile to this CSV file."));
    }

    /// The flag of a field is its key with dashes, unless another is given.
    CLI::Option* fieldFlag(CLI::App* app, Kind kind, const std::string& key, const std::string& named = {})
    {
        const Field& field = schemaOf(kind).field(key);
        const std::string flag = named.empty() ? "--" + replaceAll(key, "_", "-") : named;
        CLI::Option* added = app->add_option_function<std::string>(
            flag,
            [this, flag, kind, &field](const std::string& text) {
                m_options->fields.push_back(
                    {flag, kind, field.key, field.isNumeric() ? Value{numberOf(flag, text)} : Value{text}});
            },
            Text::format("%1. %2", field.heading(), field.help).str());
        std::vector<std::string> keys;
        std::ranges::transform(field.choices, std::back_inserter(keys), &Choice::key);
        keys.erase(std::ranges::find(keys, "difference"), keys.end()); // The layers from there on need a project.
        return keys.empty() ? added->type_name(field.isNumeric() ? "NUMBER" : "FILE")
                            : added->transform(CLI::IsMember(keys, CLI::ignore_case));
    }

    void addCoverage()
    {
        Options& o = *m_options;
        CLI::App* map = command("coverage", Text::tr("Computes the coverage of one transmitter."), runCoverage);
        option(map, "--site", o.site, Text::tr("A place: LAT,LON or degrees, minutes and seconds."))->required();
        for (const char* key : {"height_m", "frequency_mhz", "erp_kw", "radius_km"}) {
            fieldFlag(map, Kind::Transmitter, key)->required();
        }
        fieldFlag(map, Kind::Coverage, "model")->required();
        option(map, "--out", o.files, Text::tr("A .tif, .kmz, .gpkg, .geojson, .png or .pdf file; it may repeat."))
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
        repeated(run, "--event", o.shownEvents, Text::tr("Gives the full working of a scenario's event. May repeat."));
        option(run, "--study", o.study,
               Text::tr("Only this study, station or layer, by its name or id, or \"links\"."));
        CLI::Option* out = option(run, "--out", o.out, Text::tr("The folder to write to."));
        repeated(run, "--format", o.files,
                 Text::tr("The format of each study's results in that folder; it may repeat."))
            ->check(CLI::IsMember({"xlsx", "csv", "gpkg", "kmz"}))
            ->needs(out);
        option(run, "--plots", o.plots, Text::tr("Writes every plot into that folder, in this format."))
            ->check(CLI::IsMember({"png", "svg", "pdf"}))
            ->needs(out);
        CLI::Option* shard =
            option(run, "--shard", o.shard, Text::tr("Does share I of N of the work, and resumes where it stopped."))
                ->type_name("I/N")
                ->check(shardFault);
        run->add_flag("--merge", o.merge, Text::tr("Puts the shards' work together, and gives the results.").str())
            ->excludes(shard);
        option(run, "--work", o.work,
               Text::tr("The folder that the shards share; by default shards/ in that of --out."));
        for (CLI::App* app : {map, run}) {
            option(app, "--pdf", o.pdf, Text::tr("Writes the report to this file."));
            repeated(app, "--land-cover", o.landCover, Text::tr("A raster of land cover; it may repeat."));
            repeated(app, "--at", o.at, Text::tr("Also works out the single path to this place; it may repeat."));
            app->add_flag("--explain", o.explain,
                          Text::tr("Gives every figure with its formula, values and Recommendation.").str());
        }
    }

    void addBroadcast()
    {
        Options& o = *m_options;
        CLI::App* contour =
            command("contour", Text::tr("Computes the HNMT, class and contours of a TV or FM station."), runContour);
        option(contour, "--site", o.site, Text::tr("A place: LAT,LON or degrees, minutes and seconds."))->required();
        for (const char* key : {"height_m", "channel", "erp_kw"}) {
            fieldFlag(contour, Kind::BroadcastStation, key)->required();
        }
        fieldFlag(contour, Kind::BroadcastStation, "service");
        contour
            ->add_option_function<std::string>(
                "--hnmt-m", [&o](const std::string& text) { o.hnmtM = numberOf("--hnmt-m", text); },
                Text::tr("The HNMT of every radial, in place of the terrain's.").str())
            ->type_name("NUMBER");
        option(contour, "--rules", o.rules, Text::tr("Broadcast rules"))
            ->check(CLI::IsMember({"2005", "2022"}))
            ->capture_default_str();
        const Schema& criteria = schemaOf(Kind::Broadcasting);
        contour->add_flag("--clearance-angle", o.clearanceAngle, criteria.field("clearance_angle").help.str());
        contour->add_flag("--short-path-heights", o.shortPathHeights, criteria.field("short_path_heights").help.str());
        fieldFlag(contour, Kind::Broadcasting, "p1546_table");
        option(contour, "--out", o.out, Text::tr("Writes the contours to this KML file."));
        option(contour, "--pdf", o.pdf, Text::tr("Writes the report to this file."));
        contour->add_flag("--explain", o.explain,
                          Text::tr("Gives every figure with its formula, values and Recommendation.").str());

        CLI::App* plan = command("import-plan", Text::tr("Reads ANATEL's basic plan into a project."), runImportPlan);
        option(plan, "files", o.files, Text::tr("The plan's XML or CSV files."))->required();
        option(plan, "--project", o.project, Text::tr("The project to add to, in place of a new one."));
        option(plan, "--out", o.out, Text::tr("Saves the project to this file."));
    }

    void addPatterns()
    {
        Options& o = *m_options;
        CLI::App* antenna = command("antenna", Text::tr("Reads an antenna pattern."), runAntenna);
        option(antenna, "file", o.input, Text::tr("MSI, NSMA, Radio Mobile, EDX, SPLAT! or a table."))->required();
        repeated(antenna, "--at", o.at, Text::tr("Gives the gain at AZIMUTH,ELEVATION: clockwise, and up."));
        antenna
            ->add_option_function<std::string>(
                "--gain-dbi", [&o](const std::string& text) { o.gainDbi = numberOf("--gain-dbi", text); },
                Text::tr("The peak gain, in place of the file's.").str())
            ->type_name("NUMBER");
        antenna->add_flag("--as-written", o.asWritten,
                          Text::tr("Applies no correction to a file that breaks its format.").str());
        option(antenna, "--variant", o.choice, Text::tr("Which of the file's frequencies and polarisations, from 1."))
            ->check(CLI::Range(1, 1'000'000));
        option(antenna, "--project", o.project, Text::tr("The project to add to, in place of a new one."));
        option(antenna, "--out", o.out, Text::tr("Writes it as MSI, or saves a .visada project with it."));
        option(antenna, "--pdf", o.pdf, Text::tr("Writes the report to this file."));
    }

    void addSheets()
    {
        Options& o = *m_options;
        CLI::App* sites = command("sites", Text::tr("Reads sites, links or ANATEL's licences."), runSites);
        CLI::App* drive = onProject(
            "drive-test", Text::tr("Compares the models with measured levels, and calibrates one."), runDriveTest);
        for (CLI::App* app : {sites, drive}) {
            option(app, "file", o.input, Text::tr("A table, a workbook, a GIS file, a GPS's log or a SPLAT! site."))
                ->required();
            repeated(app, "--column", o.columns,
                     Text::tr("ROLE=COLUMN, such as lat_deg=3 or name=Torre; it may repeat."));
            option(app, "--sheet", o.sheet, Text::tr("Only this sheet or layer."));
            option(app, "--datum", o.datum, Text::tr("In place of the one that the file names."))
                ->transform(CLI::IsMember({"sirgas2000", "sad69", "wgs84"}, CLI::ignore_case));
            option(app, "--zone", o.zone,
                   Text::tr("For UTM coordinates, in place of the file's own. S and N are the hemispheres."));
        }
        CLI::Option* near = option(sites, "--near", o.site, Text::tr("Only the licences around this place."));
        number(sites, "--radius-km", o.radiusKm, Text::tr("Radius"))->default_str("50")->needs(near);
        option(sites, "--band-mhz", o.band, Text::tr("Only the licences in this band, such as 5925-6425."));
        option(sites, "--project", o.project, Text::tr("The project to add to, in place of a new one."));
        option(sites, "--out", o.out, Text::tr("A .visada, .csv, .xlsx, .gpkg or .kmz file."));

        option(drive, "--transmitter", o.station, Text::tr("The one that was measured."));
        option(drive, "--unit", o.unit, Text::tr("In place of the one that the file names."))
            ->transform(CLI::IsMember({"dbuvm", "dbm"}, CLI::ignore_case));
        for (const char* key : {"model", "rx_height_m", "rx_gain_dbi", "floor", "nearest_km", "square_m"}) {
            fieldFlag(drive, Kind::DriveTest, key);
        }
        repeated(drive, "--land-cover", o.landCover, Text::tr("A raster of land cover; it may repeat."));
        option(drive, "--out", o.out, Text::tr("Saves the project to this file."));
        option(drive, "--pdf", o.pdf, Text::tr("Writes the report to this file."));

        CLI::App* out =
            onProject("export", Text::tr("Writes sites, links and their results, or an antenna's pattern."), runExport);
        repeated(out, "--out", o.files, Text::tr("A .csv, .xlsx, .gpkg, .kmz or .msi file; it may repeat."))
            ->required();
        option(out, "--antenna", o.antenna, Text::tr("The antenna for a .msi file, by its name or id."));
        for (CLI::App* app : {sites, out}) {
            option(app, "--table", o.table, Text::tr("What a CSV file holds."))
                ->check(CLI::IsMember({"sites", "links"}))
                ->capture_default_str();
        }
    }

    void addTeaching()
    {
        Options& o = *m_options;
        CLI::App* lesson =
            command("lesson", Text::tr("Shows a lesson and marks its exercises, or lists the lessons."), runLesson);
        option(lesson, "lesson", o.input, Text::tr("A built-in lesson's key, or a .lesson file."));
        repeated(lesson, "--set", o.columns, Text::tr("Sets a control, as in d=12; it may repeat."));
        repeated(lesson, "--answer", o.answers, Text::tr("The answer to the next exercise; it may repeat."));
        lesson->add_flag("--explain", o.explain, Text::tr("Gives the formulas and the worked solutions.").str());
        option(lesson, "--out", o.out, Text::tr("Saves a copy of the lesson's file, to edit."));
        option(lesson, "--pdf", o.pdf, Text::tr("Writes the report to this file."));
        CLI::App* sheets =
            command("worksheets", Text::tr("Writes a class's worksheets and their answer key."), runWorksheets);
        option(sheets, "lessons", o.files, Text::tr("Keys or files of lessons; by default all the built-in ones."));
        option(sheets, "--students", o.students, Text::tr("Students"))
            ->check(CLI::Range(1, 500))
            ->capture_default_str();
        option(sheets, "--title", o.study, Text::tr("Title"));
        option(sheets, "--out", o.out, Text::tr("The folder to write to."))->required();
        for (CLI::App* app : {lesson, sheets}) {
            option(app, "--sheet,--seed", o.seed, Text::tr("The number of the first sheet, which seeds its exercises."))
                ->check(CLI::Range(1, 999'000))
                ->capture_default_str();
        }
    }

    void addUtilities()
    {
        Options& o = *m_options;
        CLI::App* calc = command("calc", Text::tr("Runs one model over a table of cases."), cli::runCalc);
        option(calc, "model", o.model, Text::tr("What to work out."))
            ->required()
            ->check(CLI::IsMember(calcModelNames()));
        option(calc, "cases", o.cases, Text::tr("A CSV file with one case in each row."))->required();

        CLI::App* download = command("download", Text::tr("Downloads terrain tiles into the cache."), runDownload);
        option(download, "tiles", o.tiles, Text::tr("Named by its south-west corner, such as S25W045."))->required();
        download->add_option("--source", o.source, "copernicus-90, copernicus-30, srtm-30")->capture_default_str();
        option(download, "--address", o.address, Text::tr("A mirror's address, with {tile} for the tile's name."));
        option(download, "--out", o.out, Text::tr("The folder to write to."));

        command("schema", Text::tr("Prints the JSON Schema of project files."), runSchema);
    }

    Options* m_options;
    CLI::App m_app;
    Command m_chosen = nullptr;
};

} // namespace

int runCommandLine(int argc, char** argv)
{
    Options options;
    return Parser(options).run(argc, argv);
}

} // namespace visada::cli
