// One process's share of a long run: the radials of its maps and the events of its scenarios.

#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/work_share.h"
#include "core/project/open_terrain.h"
#include "core/project/project_file.h"
#include "core/studies/studies.h"

#include <iostream>

namespace visada::cli {

std::pair<std::string, std::string> shardedRun(const Project& project, const Options& options)
{
    if (options.work.empty() && options.out.empty()) {
        throw Error(Text::tr("--shard and --merge need a folder that all the shards can reach: give --out or --work."));
    }
    return {options.work.empty() ? options.out + "/shards" : options.work,
            digestOf(VISADA_VERSION + options.study + projectToJson(project, options.project))};
}

int runShard(const Project& project, const Options& options)
{
    const int index = std::stoi(options.shard);
    const int count = std::stoi(options.shard.substr(options.shard.find('/') + 1));
    const auto [folder, run] = shardedRun(project, options);
    const std::unique_ptr<WorkShare> share = WorkShare::shard(folder, run, index, count);
    LossCache cache(openTerrain(project.terrain(), options.terrain));
    cache.setShare(share.get());
    Progress progress;
    const std::vector<ItemRef> studies = chosenStudies(project, options.study);
    // What fails here fails in the merge too, and takes no other study with it.
    Notices faults;
    const auto attempt = [&](const Item& item, const std::function<void()>& work) {
        try {
            work();
        } catch (const Error& error) {
            faults.push_back({Severity::Failure, Text::format("%1: %2", item.name, error.text())});
            std::cerr << "visada-cli: " << faults.back().text.str() << '\n';
        }
    };
    for (const ItemRef& ref : studies) {
        if (ref.kind == Kind::Scenario) {
            attempt(project.existing(ref), [&] { runStudy(project, ref, cache, progress); });
        }
    }
    for (const Coverage* layer : chosenLayers(project, studies, options.study)) {
        attempt(*layer, [&] { computeLayer(project, layer->id, cache, Detail::Full, progress); });
    }
    share->finish();
    printOutcome(options,
                 {{"shard", options.shard},
                  {"folder", folder},
                  {"computed", share->computed()},
                  {"reused", share->reused()},
                  {"studies", Json::array()}},
                 Text::tr("Shard %1 is done. Pieces computed: %2. Found done: %3.", options.shard, share->computed(),
                          share->reused())
                         .str() +
                     '\n',
                 faults);
    return faults.empty() ? 0 : 1;
}

} // namespace visada::cli
