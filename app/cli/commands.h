#pragma once

// What each command of visada-cli does. parser.cpp reads the command line into Options.

#include "core/coverage/layer.h"
#include "core/coverage/loss_cache.h"
#include "core/exchange/result_json.h"
#include "core/project/project.h"
#include "ui/report/pages.h"

namespace visada::cli {

/// A flag that sets a field of an item.
struct FieldFlag {
    std::string flag;
    Kind kind = Kind::Coverage;
    std::string key;
    Value value;
};

struct Options {
    bool json = false;
    bool explain = false;
    bool merge = false;
    bool asWritten = false;
    std::vector<std::string> terrain;
    std::vector<std::string> population;

    std::string project;
    std::string pdf;
    std::string out;
    std::vector<std::string> links;

    std::string from;
    std::string to;
    double heightAM = 0;
    double heightBM = 0;
    double frequencyMHz = 0;
    double k = 4.0 / 3;
    double fresnelShare = 1;
    std::string profile;
    std::string saveProfile;

    std::string site;
    std::vector<FieldFlag> fields;
    std::vector<double> contours;
    std::vector<std::string> landCover;
    std::vector<std::string> at;
    std::vector<std::string> files;
    std::string study;
    std::vector<std::string> shownEvents;

    std::optional<double> hnmtM;
    std::string rules = "2022";
    bool clearanceAngle = false;
    bool shortPathHeights = false;

    std::string shard;
    std::string work;
    std::string plots;

    std::string input;
    std::string sheet;
    std::vector<std::string> columns;
    std::string datum;
    std::string zone;
    std::string band;
    double radiusKm = 50;
    std::string table = "sites";
    std::string unit;
    std::string antenna;
    std::optional<double> gainDbi;

    unsigned seed = 1;
    int students = 30;
    std::vector<std::string> answers;

    std::string model;
    std::string cases;

    std::string step;
    std::string station;
    int choice = 1;

    std::string source = "copernicus-90";
    std::string address;
    std::vector<std::string> tiles;
};

/// Reads the command line and runs its command. Returns the exit status, or throws an Error.
int runCommandLine(int argc, char** argv);

// Each returns the exit status, or throws an Error.
int runLink(const Options& options);
int runForms(const Options& options);
int runDesign(const Options& options);
int runCompare(const Options& options);
int runPath(const Options& options);
int runCoverage(const Options& options);
int runStudies(const Options& options);
int runContour(const Options& options);
int runImportPlan(const Options& options);
int runAntenna(const Options& options);
int runSites(const Options& options);
int runDriveTest(const Options& options);
int runExport(const Options& options);
int runLesson(const Options& options);
int runWorksheets(const Options& options);
int runCalc(const Options& options);
int runDownload(const Options& options);
int runSchema(const Options& options);

std::vector<std::string> designSteps();
/// Throws an Error that names the flag.
Place placeFrom(const char* flag, const std::string& text);

/// The item of that name or id; with no name, the only one. Throws an Error that names the flag.
Id itemNamed(const Project& project, Kind kind, const std::string& name, const char* flag);
/// The JSON with the notices added, or else the text followed by them.
void printOutcome(const Options& options, Json json, const std::string& text, const Notices& notices);
/// With --plots, writes a result's figures into the folder of --out. Needs an application.
void writePlots(const Result& result, const std::string& stem, const Options& options);

void setFlagField(Project& project, const ItemRef& ref, const FieldFlag& given);
/// Adds the files of --population and --land-cover.
void addLandFiles(Project& project, const Options& options);
std::string fileStem(Id id);

/// What `run` gathers from its studies.
struct StudyOutput {
    Json studies = Json::array();
    std::string text;
    Pages pages;
    std::vector<std::shared_ptr<const Layer>> layers;
    std::vector<Result> probes;
    int status = 0;
};
/// Needs an application where a PDF is asked for.
StudyOutput studyLinks(const Options& options);
/// The items of that name or id that have a study; with no name, those that a report holds.
std::vector<ItemRef> chosenStudies(const Project& project, const std::string& name);
/// Needs an application where a PDF is asked for. Throws an Error where the study fails.
void addStudy(const Project& project, const ItemRef& ref, LossCache& cache, const Options& options, StudyOutput& output,
              const Notices& remarks = {});
void addLayer(const Project& project, const Id& id, LossCache& cache, const Options& options, StudyOutput& output);

/// The layers that a run is to compute, with those of its studies.
std::vector<const Coverage*> chosenLayers(const Project& project, const std::vector<ItemRef>& studies,
                                          const std::string& name);
/// The folder in which shards keep their pieces, and the digest of all that those depend on.
std::pair<std::string, std::string> shardedRun(const Project& project, const Options& options);
/// Does the share of the work that --shard names.
int runShard(const Project& project, const Options& options);

} // namespace visada::cli
