#include "core/broadcast/duty.h"

#include "core/broadcast/fields.h"
#include "core/coverage/figures.h"

namespace visada {
namespace {

Duty countTracts(const StationEmission& emission, const Grid& grid, const Census& tracts,
                 const std::vector<float>& fields, Progress& progress)
{
    const Bearings bearings = bearingsOn(grid, emission.station.place(), progress);
    const std::vector<float> people = peoplePerCell(grid, tracts);
    Duty duty;
    for (int row = 0; row < grid.rows; ++row) {
        const double area = grid.cellAreaKm2(row);
        for (std::size_t cell = grid.index(0, row); cell < grid.index(0, row + 1); ++cell) {
            if (!std::isnan(tracts.regionOf[cell]) &&
                bearings.km[cell] <= emission.protectedArea.kmAt(bearings.azimuthDeg[cell])) {
                const double covered = fields[cell] >= emission.level.protectedDbuVm ? 1 : 0;
                const double unknown = std::isnan(fields[cell]) ? 1 : 0;
                const double count = people.empty() ? 0 : people[cell];
                duty.insideKm2 += area;
                duty.coveredKm2 += covered * area;
                duty.unknownKm2 += unknown * area;
                duty.people += count;
                duty.coveredPeople += covered * count;
                duty.unknownPeople += unknown * count;
            }
        }
    }
    return duty;
}

} // namespace

std::optional<Duty> coverageDuty(const BroadcastPlan& plan, const EmissionPtr& emission, LossCache& cache,
                                 NoticeLog& log, Progress& progress)
{
    const BroadcastStation& station = emission->station;
    const std::optional<double> needed = emission->level.dutyPercent;
    if (!needed) {
        return std::nullopt;
    }
    Land land = plan.project().land();
    land.nameField.clear(); // It is a column of the maps' regions, which the tracts need not have.
    if (!plan.settings().tractsFile.empty()) {
        std::erase_if(land.populationFiles,
                      [&](const Land::File& file) { return file.path == plan.settings().tractsFile; });
        land.populationFiles.push_back({plan.settings().tractsFile});
    }
    const Disc disc{station.place(), emission->protectedArea.longestKm()};
    const Grid grid = Grid::around(plan.terrain().lattice(disc.centre), disc.centre, Distance::fromKm(disc.km));
    // A table of whole municipalities has no row for a tract, which is no fault here.
    Notices ignored;
    NoticeLog quiet(ignored, "land", {});
    const Census tracts =
        station.municipality.empty() && station.municipalityCode.empty()
            ? Census()
            : readUrbanTracts(land, station.municipalityCode, station.municipality, grid, quiet, progress);
    if (tracts.regions.empty()) {
        log.warn(Text::tr("The coverage duty is not checked: it needs the station's municipality, and its urban census "
                          "tracts near the station."),
                 "tracts_file");
        return std::nullopt;
    }

    const Broadcasting settings{.p1546Table = {}, .mapModel = plan.rules().model};
    const Propagated made = propagateOver(plan, settings, {{emission, disc}}, cache, Detail::Full, progress);
    const Source& source =
        made.sources.front().value(); // NOLINT(bugprone-unchecked-optional-access): a wanted one is there.
    Progress counting(progress, 1, 1);
    Duty duty = countTracts(*emission, grid, tracts, fieldsOn(grid, source, counting), counting);
    duty.neededPercent = *needed;
    log.addAll(Severity::Warning, source.loss->warnings);
    for (const Notice& notice : duty.unknownKm2 > 0 ? source.loss->ground.notices : Notices()) {
        log.add(notice.severity, notice.text);
    }
    return duty;
}

} // namespace visada
