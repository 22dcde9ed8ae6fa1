#include "core/base/numbers.h"
#include "core/broadcast/design.h"
#include "core/broadcast/station_result.h"

#include <algorithm>

namespace visada {
namespace {

constexpr std::size_t sectorCount = 72;
constexpr double sectorDeg = 360.0 / sectorCount;
using SectorLimits = std::array<double, sectorCount>;

void tighten(SectorLimits& limits, const TestPoint& point)
{
    if (point.excess() > 0) {
        double& limit = limits.at(static_cast<std::size_t>(std::lround(point.azimuthDeg / sectorDeg)) % sectorCount);
        limit = std::min(limit, std::floor(2 * (point.erpDbk - point.excess() - 0.01)) / 2);
    }
}

/// Neighbouring sectors with one limit make one row.
std::vector<BroadcastStation::Limit> rowsOf(const SectorLimits& limits)
{
    std::vector<BroadcastStation::Limit> rows;
    for (std::size_t first = 0, end = 1; first < sectorCount; first = end++) {
        while (end < sectorCount && limits.at(end) == limits.at(first)) {
            ++end;
        }
        const auto edge = [](std::size_t sector) {
            return wrapAzimuth((static_cast<double>(sector) - 0.5) * sectorDeg);
        };
        if (std::isfinite(limits.at(first))) {
            rows.push_back({end - first == sectorCount ? Arc() : Arc{edge(first), edge(end)},
                            std::max(1e-12, kilowattsBelow(limits.at(first)))});
        }
    }
    return rows;
}

/// A station that is taken to keep its limits, with the same ERP as one that has real equipment.
BroadcastStation yielding(const StationEmission& emission)
{
    BroadcastStation station = emission.station;
    if (!emission.keepsLimits()) {
        station.erpFrom = ErpSource::Typed;
        station.erpKw = Db{emission.peakDbk}.ratio();
        station.antenna.clear();
        station.pattern.clear();
        for (int azimuth = 0; !emission.pattern.empty() && azimuth < 360; ++azimuth) {
            station.pattern.push_back({static_cast<double>(azimuth), emission.pattern.lossAt(azimuth)});
        }
    }
    return station;
}

bool callsForLimits(const Exposure& caused)
{
    return caused.counts() && !caused.points.empty() && (caused.excess() > 0 || caused.failsBetweenPoints);
}

Table limitTable(const StationEmission& before, const std::vector<BroadcastStation::Limit>& limits)
{
    Table table{"limits",
                Text::tr("ERP limits"),
                {{"from_deg", Text::tr("From"), "°", 1},
                 {"to_deg", Text::tr("To"), "°", 1},
                 {"erp_kw", Text::tr("Greatest ERP"), "kW", -3},
                 {"erp_dbk", Text::tr("Greatest ERP"), "dBk", 1},
                 {"reduction_db", Text::tr("Below the present ERP"), "dB", 1}},
                {},
                Text::tr("They clear the test points, and the victims' contours between them.")};
    for (const BroadcastStation::Limit& limit : limits) {
        const double dbk = Db::fromRatio(limit.erpKw).value;
        table.rows.push_back({{limit.fromDeg},
                              {limit.toDeg},
                              {limit.erpKw},
                              {dbk},
                              {before.erpDbk(limit.fromDeg + wrapAzimuth(limit.toDeg - limit.fromDeg) / 2) - dbk}});
    }
    return table;
}

} // namespace

double kilowattsBelow(double dbk)
{
    const int decimals = 2 - static_cast<int>(std::floor(dbk / 10));
    return roundTo(std::floor(Db{dbk}.ratio() * std::pow(10, decimals) + 1e-9) / std::pow(10, decimals), decimals);
}

void lowerPower(BroadcastStation& station, double byDb)
{
    double& kw = station.erpFrom == ErpSource::Transmitter ? station.transmitterKw : station.erpKw;
    kw = std::clamp(kilowattsBelow(Db::fromRatio(kw).value - byDb), 1e-6, 1e4);
}

double worstCaused(const Viability& study)
{
    double worst = -HUGE_VAL;
    for (const Neighbour& neighbour : study.neighbours) {
        if (neighbour.caused && neighbour.caused->counts()) {
            worst = std::max(worst, neighbour.caused->excess() - neighbour.caused->toleratedDb);
        }
    }
    return worst;
}

std::vector<BroadcastStation::Limit> clearingLimits(const BroadcastPlan& plan, const BroadcastStation& station,
                                                    Progress& progress)
{
    BroadcastStation limited = yielding(*plan.describeFully(station));
    SectorLimits limits{};
    limits.fill(HUGE_VAL);
    // Lower limits shrink the interfering contour, which moves the test points, so the study is repeated.
    constexpr int rounds = 12;
    for (int round = 0; round < rounds; ++round) {
        Progress part(progress, static_cast<double>(round) / rounds, (round + 1.0) / rounds);
        const Viability study = studyViability(plan, limited, nullptr, part);
        const SectorLimits before = limits;
        for (const Neighbour& neighbour : study.neighbours) {
            if (!neighbour.caused || !callsForLimits(*neighbour.caused)) {
                continue;
            }
            const Exposure& exposure = *neighbour.caused;
            std::vector<TestPoint> points(round == 0 ? 360 : 0);
            const bool compared =
                std::ranges::any_of(exposure.points, [](const TestPoint& p) { return std::isfinite(p.before); });
            parallelFor(points.size(), part, [&](std::size_t i) {
                points[i] = pointOnContour(plan, exposure, static_cast<double>(i));
                if (plan.rules().test == InterferenceTest::OnProtectedContour ||
                    points[i].km <= exposure.interfering.kmAt(points[i].azimuthDeg)) {
                    workOut(plan, *exposure.from, compared ? study.predecessor.get() : nullptr, points[i]);
                }
            });
            points.insert(points.end(), exposure.points.begin(), exposure.points.end());
            for (const TestPoint& point : points) {
                tighten(limits, point);
            }
        }
        if (limits == before) {
            break;
        }
        limited.limits = station.limits;
        std::ranges::copy(rowsOf(limits), std::back_inserter(limited.limits));
    }
    return limited.limits;
}

Advice adviseErpLimits(const Project& project, const Id& station, const Terrain& terrain, Progress& progress)
{
    const BroadcastPlan plan(project, terrain);
    const auto& own = static_cast<const BroadcastStation&>(project.existing({Kind::BroadcastStation, station}));
    Progress first(progress, 0, 0.1);
    const Viability before = studyViability(plan, own, nullptr, first);
    BroadcastStation limited = own;
    Progress limiting(progress, 0.1, 0.9);
    limited.limits = clearingLimits(plan, own, limiting);
    Advice advice{{Text::tr("ERP limits for \"%1\"", own.name)}};
    NoticeLog log(advice.result.notices, "broadcast_stations", station);
    if (const double over = plan.describe(limited)->worstOverLimit().first; over > 0) {
        lowerPower(limited, over);
        log.warn(Text::tr("With its present antenna the station keeps these limits only at %1 dB less power.",
                          Num{over, 1}));
    }
    Progress last(progress, 0.9, 1);
    const Viability after = studyViability(plan, limited, nullptr, last);
    advice.result.tables = {limitTable(*before.subject, limited.limits), comparisonTable(before, after)};
    if (limited.limits.size() == own.limits.size() && worstCaused(before) <= 0) {
        log.note(Text::tr("The station harms no other at any test point, so it needs no further limits."));
    } else {
        advice.result.charts = {explainEmission(plan, *after.subject).charts.at(1)};
        advice.proposals.push_back({Text::tr("With these limits: %1", outcomeText(after.outcome)), project});
        advice.proposals.back().project.put(limited);
    }
    for (const Text& reason : after.outcome >= Outcome::Undecided ? after.reasons : std::vector<Text>()) {
        log.warn(Text::tr("Limits do not settle this. %1", reason));
    }
    return advice;
}

} // namespace visada
