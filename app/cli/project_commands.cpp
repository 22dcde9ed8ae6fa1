#include "app/cli/commands.h"
#include "app/cli/offscreen_application.h"
#include "core/base/error.h"
#include "core/broadcast/design.h"
#include "core/design/channels.h"
#include "core/design/comparison.h"
#include "core/design/heights.h"
#include "core/design/repeaters.h"
#include "core/design/sizing.h"
#include "core/drive/drive_study.h"
#include "core/exchange/result_json.h"
#include "core/exchange/result_text.h"
#include "core/explain/checklist.h"
#include "core/explain/link_result.h"
#include "core/explain/network_result.h"
#include "core/link/link_checks.h"
#include "core/project/open_terrain.h"
#include "core/project/project_file.h"
#include "core/sfn/design.h"
#include "core/studies/studies.h"
#include "ui/report/link_report.h"
#include "ui/report/paper_pages.h"

#include <algorithm>
#include <iostream>
#include <map>
#include <sstream>

namespace visada::cli {
namespace {

struct Opened {
    explicit Opened(const Options& options)
        : project(loadProject(options.project)), environment(openTerrain(project.terrain(), options.terrain)),
          cache(environment.sharedTerrain())
    {}

    Id find(Kind kind, const std::string& name) const
    {
        const char* other = kind > Kind::BroadcastStation ? "--study" : "--station";
        const char* flag = kind == Kind::Link ? "--link" : other;
        if (const std::vector<ItemRef> refs = reportedStudies(project);
            name.empty() && std::ranges::count(refs, kind, &ItemRef::kind) == 1) {
            return std::ranges::find(refs, kind, &ItemRef::kind)->id;
        }
        return itemNamed(project, kind, name, flag);
    }

    std::vector<Id> links(const Options& options) const
    {
        std::vector<Id> ids;
        std::ranges::transform(options.links, std::back_inserter(ids),
                               [&](const std::string& name) { return find(Kind::Link, name); });
        return ids;
    }

    Id link(const Options& options) const
    {
        return find(Kind::Link, options.links.empty() ? "" : options.links.front());
    }

    Project project;
    Environment environment;
    LossCache cache;
    Progress progress;
};

Notices noticesOf(const NetworkOutcome& network, const Options& options)
{
    Notices notices = network.allNotices();
    if (!options.population.empty()) {
        notices.push_back({Severity::Note, Text::tr("A population layer; link studies do not use one.")});
    }
    return notices;
}

/// Names the links that could not be computed, and returns the exit status.
int reportRefused(const NetworkOutcome& network)
{
    int status = 0;
    for (const LinkOutcome& link : network.links) {
        if (!link.computed && !link.hop->link.thirdParty) {
            std::cerr << "visada-cli: " << link.hop->link.name << ": " << link.notices.back().text.str() << '\n';
            status = 1;
        }
    }
    return status;
}

Json networkJson(const NetworkOutcome& network, const std::vector<Id>& chosen, const Options& options)
{
    Json json{{"project", network.project.info().name},
              {"terrain", network.terrain.str()},
              {"illustrative_terrain", network.illustrative},
              {"links", Json::array()}};
    const Json rows = tableJson(linkTable(network));
    for (std::size_t i = 0; i < network.links.size(); ++i) {
        const LinkOutcome& link = network.links[i];
        if (chosen.empty() || std::ranges::count(chosen, link.hop->link.id) > 0) {
            Json& entry = json["links"].emplace_back(rows[i]);
            entry["id"] = link.hop->link.id;
            entry["direction"] = link.computed ? Json(link.worse() == 0 ? "a_to_b" : "b_to_a") : Json();
            entry["details"] = resultJson(explainLink(link, network.illustrative), options.explain);
            addNotices(entry, link.notices);
        }
    }
    json["routes"] = tableJson(routeTable(network));
    json["sectors"] = tableJson(sectorTable(network));
    json["polygon"] = tableJson(polygonTable(network));
    json["assumptions"] = tableJson(assumptionTable(network));
    addNotices(json, noticesOf(network, options));
    return json;
}

std::string networkText(const NetworkOutcome& network, const std::vector<Id>& chosen, const Options& options)
{
    std::ostringstream out;
    out << Text::join({network.project.info().name, Text::format("%1: %2", Text::tr("Terrain"), network.terrain)}, "\n")
               .str()
        << "\n\n";
    for (const Table& table : {linkTable(network), routeTable(network), sectorTable(network)}) {
        out << (table.rows.empty() ? "" : tableText(table) + '\n');
    }
    Notices notices = noticesOf(network, options);
    for (const LinkOutcome& link : network.links) {
        if (chosen.empty() ? options.explain : std::ranges::count(chosen, link.hop->link.id) > 0) {
            out << resultText(explainLink(link, network.illustrative), options.explain)
                << tableText(checklistTable(checklist(link, network.illustrative))) << '\n'
                << noticesText(link.notices, Severity::Note) << '\n';
        }
    }
    std::erase_if(notices, [](const Notice& n) { return n.severity == Severity::Note && n.itemKind == "links"; });
    out << noticesText(notices, Severity::Note);
    return out.str();
}

void writeResultPdf(const Result& result, const Opened& opened, const Options& options)
{
    if (!options.pdf.empty()) {
        const OffscreenApplication application;
        writePdf(layOutResult(result, opened.environment.terrain().isIllustrative()), options.pdf);
    }
}

using DesignStep = Advice (*)(Opened&, const Options&);

std::map<std::string, DesignStep> stepsByName()
{
    using O = const Options&;
    return {
        {"heights", [](Opened& p, O o) { return adviseHeights(p.project, p.link(o), p.environment); }},
        {"size", [](Opened& p, O o) { return adviseSizing(p.project, p.link(o), p.environment, p.progress); }},
        {"repeater",
         [](Opened& p, O o) {
             return adviseRepeater(p.project, p.link(o), RepeaterType::Active, p.environment, p.progress);
         }},
        {"passive-repeater",
         [](Opened& p, O o) {
             return adviseRepeater(p.project, p.link(o), RepeaterType::Passive, p.environment, p.progress);
         }},
        {"channels", [](Opened& p, O o) { return adviseChannels(p.project, p.links(o), p.environment, p.progress); }},
        {"rank-channels",
         [](Opened& p, O o) {
             return adviseBroadcastChannel(p.project, p.find(Kind::BroadcastStation, o.station), p.cache.terrain(),
                                           p.progress);
         }},
        {"erp-limits",
         [](Opened& p, O o) {
             return adviseErpLimits(p.project, p.find(Kind::BroadcastStation, o.station), p.cache.terrain(),
                                    p.progress);
         }},
        {"antenna",
         [](Opened& p, O o) {
             return adviseBroadcastAntenna(p.project, p.find(Kind::BroadcastStation, o.station), p.cache, p.progress);
         }},
        {"delays",
         [](Opened& p, O o) { return adviseDelays(p.project, p.find(Kind::Sfn, o.study), p.cache, p.progress); }},
        {"regroup",
         [](Opened& p, O o) {
             return adviseRegrouping(p.project, p.find(Kind::Regrouping, o.study), p.cache.terrain(), p.progress);
         }},
        {"calibrate",
         [](Opened& p, O o) {
             return adviseCalibration(p.project, p.find(Kind::DriveTest, o.study), p.cache, p.progress);
         }},
        {"snap",
         [](Opened& p, O o) { return adviseSnap(p.project, p.find(Kind::Station, o.station), p.environment); }}};
}

} // namespace

int runLink(const Options& options)
{
    Opened opened(options);
    const std::vector<Id> chosen = opened.links(options);
    const NetworkOutcome network = studyNetwork(opened.project, opened.environment, opened.progress);
    if (!options.pdf.empty()) {
        const OffscreenApplication application;
        writePdf(layOutLinkReport(network, opened.environment.terrain(), chosen, opened.progress), options.pdf);
    }
    if (options.json) {
        std::cout << jsonText(networkJson(network, chosen, options));
    } else {
        std::cout << networkText(network, chosen, options);
    }
    return reportRefused(network);
}

StudyOutput studyLinks(const Options& options)
{
    Opened opened(options);
    const NetworkOutcome network = studyNetwork(opened.project, opened.environment, opened.progress);
    StudyOutput output{.text = networkText(network, {}, options) + '\n', .status = reportRefused(network)};
    output.studies.emplace_back(Json{{"name", "links"}, {"kind", "links"}}).update(networkJson(network, {}, options));
    for (const LinkOutcome& link : options.plots.empty() ? std::vector<LinkOutcome>() : network.links) {
        writePlots(explainLink(link, network.illustrative), "link-" + fileStem(link.hop->link.id), options);
    }
    if (!options.pdf.empty()) {
        output.pages = layOutLinkReport(network, opened.environment.terrain(), {}, opened.progress);
    }
    return output;
}

int runForms(const Options& options)
{
    Opened opened(options);
    const NetworkOutcome network = studyNetwork(opened.project, opened.environment, opened.progress);
    const OffscreenApplication application;
    const PaperSet set = layOutPapers(network, opened.environment.terrain(), opened.progress);
    Json json{{"files", writePapers(set, options.out)}, {"missing", Json::array()}};
    Notices notices = noticesOf(network, options);
    std::erase_if(notices, [](const Notice& n) { return n.severity == Severity::Note; });
    for (Notice notice : missingFields(set.papers)) {
        json["missing"].push_back(notice.text.str());
        notice.text = Text::format("%1: %2", Text::tr("Missing"), notice.text);
        notices.push_back(notice);
    }
    if (options.json) {
        addNotices(json, notices);
        std::cout << jsonText(json);
    } else {
        for (const Json& file : json["files"]) {
            std::cout << file.get<std::string>() << '\n';
        }
        std::cout << noticesText(notices, Severity::Warning);
    }
    return reportRefused(network);
}

std::vector<std::string> designSteps()
{
    std::vector<std::string> names;
    for (const auto& [name, step] : stepsByName()) {
        names.push_back(name);
    }
    return names;
}

int runDesign(const Options& options)
{
    Opened opened(options);
    // The files of the command line serve this run, and are not saved with the project.
    const ItemPtr land = opened.project.item({Kind::Land, {}});
    addLandFiles(opened.project, options);
    Advice advice = stepsByName().at(options.step)(opened, options);
    Result& result = advice.result;
    noteIllustrative(result.notices, opened.environment.terrain());
    const auto choice = static_cast<std::size_t>(options.choice - 1);
    if (!advice.proposals.empty()) {
        requireRange("--choice", options.choice, 1, static_cast<double>(advice.proposals.size()));
        result.tables.push_back(changeTable(opened.project, advice.proposals[choice].project));
        result.tables.back().title = Text::format("%1: %2", Text::tr("Proposal"), advice.proposals[choice].title);
    }
    const bool failed = verdictOf(result.notices) == Verdict::Fail;
    if (!options.out.empty() && !failed) {
        Project accepted = advice.proposals.empty() ? opened.project : advice.proposals[choice].project;
        accepted.put(Kind::Land, land);
        saveProject(accepted, options.out);
    }
    writeResultPdf(result, opened, options);
    if (options.json) {
        Json json = resultJson(result, false);
        json["proposals"] = Json::array();
        for (const Proposal& proposal : advice.proposals) {
            json["proposals"].push_back(proposal.title.str());
        }
        addNotices(json, result.notices);
        std::cout << jsonText(json);
    } else {
        std::cout << resultText(result, false) << noticesText(result.notices, Severity::Note);
    }
    std::cerr << noticesText(result.notices, Severity::Failure);
    return failed ? 1 : 0;
}

int runCompare(const Options& options)
{
    Opened opened(options);
    Result result = compareLink(opened.project, opened.link(options), opened.environment, opened.progress);
    noteIllustrative(result.notices, opened.environment.terrain());
    writeResultPdf(result, opened, options);
    printOutcome(options, resultJson(result, false), resultText(result, false), result.notices);
    return 0;
}

} // namespace visada::cli
