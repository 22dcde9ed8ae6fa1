#include "core/coexistence/victim_ground.h"

#include "core/base/error.h"
#include "core/coverage/figures.h"
#include "core/coverage/study.h"

namespace visada::coexistence {
namespace {

/// The wanted field at one height. It also sets the ground's grid, names and outline.
class WantedField {
public:
    WantedField(Project project, const Scenario& scenario, LossCache& cache, NoticeLog& log)
        : m_project(std::move(project)), m_scenario(&scenario), m_cache(&cache), m_log(&log)
    {}

    std::vector<float> at(double heightM, VictimGround& ground, Progress& progress)
    {
        return m_scenario->wanted == Scenario::Wanted::Station ? ofStation(heightM, ground, progress)
                                                               : ofTransmitter(heightM, ground, progress);
    }
    const Outline& area() const { return m_area; }

private:
    std::vector<float> ofStation(double heightM, VictimGround& ground, Progress& progress)
    {
        const BroadcastPlan plan(m_project, m_cache->terrain());
        const EmissionPtr emission = plan.describeFully(*m_project.find<BroadcastStation>(m_scenario->station));
        m_area = emission->protectedArea;
        const Disc disc{m_area.centre, m_area.longestKm()};
        const Propagated made = propagateOver(plan, {.mapModel = m_scenario->terrainModel, .rxHeightM = heightM},
                                              {{emission, disc}}, *m_cache, Detail::Full, progress);
        relay(made.notices);
        ground.grid = Grid::around(made.lattice, disc.centre, Distance::fromKm(disc.km));
        return fieldOf(made.sources.front().value_or(Source()), ground, progress);
    }

    std::vector<float> ofTransmitter(double heightM, VictimGround& ground, Progress& progress)
    {
        Project own = m_project;
        own.change<Land>({}, [](Land& land) { land.populationFiles.clear(); });
        Coverage settings{.transmitters = {{m_scenario->coverageTransmitter}},
                          .rxHeightM = heightM,
                          .model = m_scenario->terrainModel};
        settings.name = m_scenario->name;
        const Id id = own.add(settings);
        const std::shared_ptr<const Layer> layer = studyLayer(own, id, *m_cache, Detail::Full, progress);
        const Source& source = layer->sources.front();
        m_area = {source.loss->request.settings.site, {source.transmitter.radiusKm}};
        ground.grid = layer->grid;
        return fieldOf(source, ground, progress);
    }

    std::vector<float> fieldOf(const Source& source, VictimGround& ground, Progress& progress)
    {
        ground.site = m_area.centre;
        ground.name = source.transmitter.name;
        ground.model = source.loss->model->name();
        m_log->addAll(Severity::Warning, source.loss->warnings);
        relay(source.loss->ground.notices);
        Progress rest(progress, 1, 1);
        return fieldsOn(ground.grid, source, rest);
    }

    void relay(const Notices& notices)
    {
        for (const Notice& notice : notices) {
            m_log->add(notice.severity, notice.text);
        }
    }

    Project m_project;
    const Scenario* m_scenario;
    LossCache* m_cache;
    NoticeLog* m_log;
    Outline m_area;
};

/// Returns the weight of the cells that lack terrain.
double gatherCells(VictimGround& ground, const Outline& area, const std::vector<float>& people)
{
    double sum = 0;
    double lacking = 0;
    for (int row = 0; row < ground.grid.rows; ++row) {
        const double km2 = ground.grid.cellAreaKm2(row);
        for (std::size_t cell = ground.grid.index(0, row); cell < ground.grid.index(0, row + 1); ++cell) {
            const double weight = people.empty() ? km2 : people[cell];
            if (!(weight > 0) || ground.bearings.km[cell] > area.kmAt(ground.bearings.azimuthDeg[cell])) {
                continue;
            }
            if (std::isfinite(ground.field[cell])) {
                ground.cells.push_back(static_cast<std::uint32_t>(cell));
                ground.upTo.push_back(sum += weight);
            } else if (std::isnan(ground.field[cell])) {
                lacking += weight;
            }
        }
    }
    return lacking;
}

} // namespace

void placeVictims(Setup& setup, const Project& project, LossCache& cache, Progress& progress)
{
    auto ground = std::make_shared<VictimGround>();
    NoticeLog log(setup.notices, "scenarios", setup.item.id);
    WantedField wanted(project, setup.item, cache, log);
    const auto fieldFor = [&](const System& system) {
        if (!system.heightM.isConstant()) {
            log.note(Text::tr("On the terrain, the wanted field at \"%1\" is that of its mean height, %2 m.",
                              system.item.name, Num{system.heightM.mean(), 1}));
        }
        return wanted.at(system.heightM.mean(), *ground, progress);
    };
    ground->field = fieldFor(setup.receiver);
    for (const Rival& rival : setup.rivals) {
        ground->sensed.push_back(rival.item.senses ? fieldFor(rival.transmitter) : std::vector<float>());
    }
    Progress rest(progress, 1, 1);
    ground->bearings = bearingsOn(ground->grid, ground->site, rest);
    ground->rim = wanted.area().ring();
    const std::vector<float> people = peoplePerCell(ground->grid, *censusOn(project, ground->grid, log, rest));
    ground->byPeople = !people.empty();
    const double lacking = gatherCells(*ground, wanted.area(), people);
    if (ground->cells.empty()) {
        throw Error(Text::tr("%1: there are no people, or there is no terrain, around \"%2\".",
                             schemaOf(Kind::Scenario).title(setup.item), ground->name));
    }
    if (lacking > 0) {
        log.warn(Text::tr("For want of terrain, %1 % of the victims' places are left out.",
                          Num{100 * lacking / (lacking + ground->upTo.back()), -2}));
    }
    if (!ground->byPeople) {
        log.warn(Text::tr("The project has no population here, so the victims are spread evenly over the area."));
    }
    if (cache.terrain().isIllustrative()) {
        log.warn(Text::tr("Made on illustrative terrain: not for construction or filing."));
    }
    setup.ground = std::move(ground);
}

} // namespace visada::coexistence
