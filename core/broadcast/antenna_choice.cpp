#include "core/base/error.h"
#include "core/broadcast/design.h"
#include "core/broadcast/service_map.h"
#include "core/broadcast/station_result.h"
#include "core/coverage/figures.h"
#include "core/project/edits.h"
#include "core/project/library.h"

#include <algorithm>
#include <numeric>

namespace visada {
namespace {

/// For each degree of azimuth, the people, or km², that each ERP covers.
class Audience {
public:
    /// The field must be that of the same ERP all round.
    Audience(const ServiceField& field, double erpDbk, const std::vector<float>& people)
        : m_covered(360, std::vector<double>(levels))
    {
        for (int row = 0; row < field.grid.rows; ++row) {
            const double area = field.grid.cellAreaKm2(row);
            for (std::size_t cell = field.grid.index(0, row); cell < field.grid.index(0, row + 1); ++cell) {
                const double level = std::ceil((erpDbk + field.needed[cell] - field.wanted[cell] - lowestDbk) / stepDb);
                if (field.bearings.km[cell] <= field.disc.km && level < levels) {
                    m_covered[static_cast<std::size_t>(std::lround(field.bearings.azimuthDeg[cell])) % 360]
                             [static_cast<std::size_t>(std::max(0.0, level))] += people.empty() ? area : people[cell];
                }
            }
        }
        for (std::vector<double>& bins : m_covered) {
            std::partial_sum(bins.begin(), bins.end(), bins.begin());
        }
    }

    template <class ErpAt>
    double of(const ErpAt& erpDbk) const
    {
        double sum = 0;
        for (std::size_t azimuth = 0; azimuth < 360; ++azimuth) {
            const double level = std::floor((erpDbk(static_cast<double>(azimuth)) - lowestDbk) / stepDb);
            sum += level < 0 ? 0 : m_covered[azimuth][static_cast<std::size_t>(std::min(level, levels - 1.0))];
        }
        return sum;
    }

private:
    static constexpr double lowestDbk = -90;
    static constexpr double stepDb = 0.1;
    static constexpr std::size_t levels = 1400;
    std::vector<std::vector<double>> m_covered;
};

struct AntennaFit {
    const Antenna* antenna = nullptr;
    double azimuthDeg = 0;
    double peakDbk = 0;
    double reach = -1;
};

std::vector<const Antenna*> broadcastAntennas(const Project& project, Frequency frequency)
{
    std::vector<const Antenna*> antennas = project.all<Antenna>();
    for (const Antenna* antenna : catalogue().all<Antenna>()) {
        if (project.find<Antenna>(antenna->id) == nullptr) {
            antennas.push_back(antenna);
        }
    }
    std::erase_if(antennas, [&](const Antenna* a) { return !a->covers(frequency) || a->diameterM; });
    return antennas;
}

/// The ceiling is at every half degree.
AntennaFit bestFit(const Antenna& antenna, Frequency frequency, const std::vector<double>& ceiling,
                   const Audience& audience)
{
    const Cut pattern = horizontalPattern(antenna, frequency, 0);
    AntennaFit best{&antenna};
    for (int turn = 0; turn < (pattern.empty() ? 1 : 360); turn += 5) {
        const auto loss = [&](double azimuth) { return pattern.empty() ? 0 : pattern.lossAt(azimuth - turn); };
        double peak = HUGE_VAL;
        for (std::size_t i = 0; i < ceiling.size(); ++i) {
            peak = std::min(peak, ceiling[i] + loss(static_cast<double>(i) / 2));
        }
        if (const double reach = audience.of([&](double azimuth) { return peak - loss(azimuth); });
            reach > best.reach) {
            best = {&antenna, static_cast<double>(turn), peak, reach};
        }
    }
    return best;
}

/// The project with the station so equipped, at a power at which the full study finds that it harms no other.
std::pair<Project, Viability> equip(Project project, BroadcastStation station, const AntennaFit& fit,
                                    const Terrain& terrain, Progress& progress)
{
    importItem(project, catalogue(), {Kind::Antenna, fit.antenna->id});
    station.antenna = fit.antenna->id;
    station.azimuthDeg = fit.azimuthDeg;
    station.erpFrom = station.erpFrom == ErpSource::Class ? ErpSource::Typed : station.erpFrom;
    const BroadcastPlan plan(project, terrain);
    lowerPower(station, plan.describe(station)->peakDbk - fit.peakDbk);
    Viability study = studyViability(plan, station, nullptr, progress);
    for (int round = 0; round < 8 && worstCaused(study) > 0; ++round) {
        lowerPower(station, worstCaused(study) + 0.01);
        study = studyViability(plan, station, nullptr, progress);
    }
    project.put(station);
    return {project, study};
}

/// The station with the same ERP all round, or, where it has a class, that class's on each radial.
BroadcastStation unshaped(const BroadcastPlan& plan, const BroadcastStation& station)
{
    BroadcastStation plain = station;
    plain.erpFrom = ErpSource::Typed;
    plain.antenna.clear();
    plain.pattern.clear();
    const EmissionPtr real = plan.describeFully(plain);
    const bool classed = real->named.has_value();
    const double peak = classed ? std::ranges::max(real->classErpDbk) : plan.describe(station)->peakDbk;
    plain.erpKw = Db{peak}.ratio();
    for (std::size_t i = 0; classed && i < real->classErpDbk.size(); ++i) {
        plain.pattern.push_back({360.0 * static_cast<double>(i) / static_cast<double>(real->classErpDbk.size()),
                                 peak - real->classErpDbk[i]});
    }
    return plain;
}

} // namespace

Advice adviseBroadcastAntenna(const Project& project, const Id& station, LossCache& cache, Progress& progress)
{
    const BroadcastPlan plan(project, cache.terrain());
    BroadcastStation own = static_cast<const BroadcastStation&>(project.existing({Kind::BroadcastStation, station}));
    Progress quick(progress, 0, 0);
    const Viability before = studyViability(plan, own, nullptr, quick);
    BroadcastStation envelope = unshaped(plan, own);
    Progress limiting(progress, 0, 0.2);
    own.limits = envelope.limits = clearingLimits(plan, envelope, limiting);
    const EmissionPtr most = plan.describe(envelope);
    std::vector<double> ceiling(720);
    for (std::size_t i = 0; i < ceiling.size(); ++i) {
        ceiling[i] = most->erpDbk(static_cast<double>(i) / 2);
    }

    // The map is that of 1 kW all round, as far as the station may reach at the most.
    envelope.limits.clear();
    StationEmission flat = *plan.describe(envelope);
    flat.pattern = {};
    flat.peakDbk = 0;
    Progress mapping(progress, 0.2, 0.8);
    const ServiceField field =
        serviceFieldOf(plan, std::make_shared<const StationEmission>(flat), cache, Detail::Full, mapping);
    Advice advice{{.title = Text::tr("Antenna for \"%1\"", own.name), .notices = field.notices}};
    NoticeLog log(advice.result.notices, "broadcast_stations", station);
    const std::vector<float> people = peoplePerCell(field.grid, *censusOn(project, field.grid, log, quick));
    const Audience audience(field, 0, people);
    if (people.empty()) {
        log.note(Text::tr("There are no population figures for this area, so the results are areas only."));
    }

    std::vector<std::tuple<double, const Antenna*, Project, Viability>> found;
    Progress checking(progress, 0.8, 1);
    for (const Antenna* antenna : broadcastAntennas(project, most->frequency)) {
        auto [changed, study] =
            equip(project, own, bestFit(*antenna, most->frequency, ceiling, audience), cache.terrain(), checking);
        const EmissionPtr emission = study.subject;
        found.emplace_back(audience.of([&](double azimuth) { return emission->erpDbk(azimuth); }), antenna,
                           std::move(changed), std::move(study));
    }
    if (found.empty()) {
        throw Error(
            Text::tr("Neither the project nor the catalogue has an antenna for %1 MHz.", most->frequency.mhz()));
    }
    std::ranges::stable_sort(found, {}, [](const auto& each) {
        return std::pair(std::get<Viability>(each).outcome == Outcome::NotViable, -std::get<0>(each));
    });
    Table table{"antennas",
                Text::tr("Antennas, the best first"),
                {{"antenna", Text::tr("Antenna")},
                 {"azimuth_deg", Text::tr("Azimuth"), "°", 0},
                 {"erp_kw", Text::tr("Greatest ERP"), "kW", -3},
                 people.empty() ? Quantity{"covered_km2", Text::tr("Area covered"), "km²", 1}
                                : Quantity{"covered_population", Text::tr("People covered"), "", 0},
                 {"outcome", Text::tr("Verdict")}},
                {},
                Text::format("%1.", mapMethod(plan.settings(), field.sources.front()))};
    const auto addRow = [&](const Text& name, double reach, const Viability& study) {
        const StationEmission& e = *study.subject;
        table.rows.push_back({Figure::named(name),
                              {e.pattern.empty() ? NAN : e.station.azimuthDeg},
                              {Db{e.peakDbk}.ratio()},
                              {reach},
                              Figure::named(outcomeText(study.outcome), outcomeVerdict(study.outcome))});
    };
    for (const auto& [reach, antenna, changed, study] : found) {
        addRow(antenna->name, reach, study);
        advice.proposals.push_back(
            {Text::tr("%1 at %2°: %3", antenna->name, study.subject->station.azimuthDeg, outcomeText(study.outcome)),
             changed});
    }
    addRow(Text::tr("As it is"), audience.of([&](double azimuth) { return before.subject->erpDbk(azimuth); }), before);
    const auto& best = std::get<Viability>(found.front());
    advice.result.tables = {table, comparisonTable(before, best)};
    advice.result.charts = {explainEmission(plan, *best.subject).charts.at(1)};
    for (const Text& reason : best.outcome >= Outcome::Undecided ? best.reasons : std::vector<Text>()) {
        log.warn(reason);
    }
    return advice;
}

} // namespace visada
