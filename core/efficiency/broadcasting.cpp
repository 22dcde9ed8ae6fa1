// TV, FM, and medium- and short-wave stations.

#include "core/base/error.h"
#include "core/broadcast/fields.h"
#include "core/coverage/figures.h"
#include "core/efficiency/usage.h"
#include "core/propagation/p368.h"
#include "core/sfn/isdbt.h"
#include "core/sfn/network.h"

namespace visada::efficiency {
namespace {

/// Homes reached, over the spectrum denied.
Usage audienceUsage(const Audience& a, const Figure& density, double rateFactor, const Figure& coveredKm2,
                    const Figure& deniedKm2, double kHz)
{
    if (a.hoursOnAir > a.licensedHours) {
        throw Error(Text::tr("it is on the air for %1 hours, more than the %2 that are licensed.", a.hoursOnAir,
                             a.licensedHours));
    }
    const double programmes = a.programmes * rateFactor;
    const double time = a.licensedHours / a.hoursOnAir;
    const double homes = density.value / a.peoplePerHome;
    const double tuned = programmes * a.penetrationPercent / 100 * a.sharePercent / 100 * homes * coveredKm2.value;
    const double information = tuned * a.qualityPercent / 100;
    Section s{"measure", Text::tr("Broadcasting")};
    s.add({"information", Text::tr("Homes tuned in"), "", 0}, Figure{information,
                                                                     {"M = Nc·p·a·q·ρ·Ac",
                                                                      {{"Nc", programmes},
                                                                       {"p", a.penetrationPercent / 100},
                                                                       {"a", a.sharePercent / 100},
                                                                       {"q", a.qualityPercent / 100},
                                                                       {"ρ", homes, "/km²"},
                                                                       {"Ac", coveredKm2.value, "km²"}}}});
    s.add({"people_per_km2", Text::tr("Population density"), "/km²", digits}, density);
    s.add({"covered_km2", Text::tr("Protected area"), "km²", 1}, coveredKm2);
    s.add({"denied_km2", Text::tr("Denied area"), "km²", 1}, deniedKm2);
    s.add({"time_factor", Text::tr("Time factor"), "", 3},
          Figure{time, {"T = Tc/Top", {{"Tc", a.licensedHours, "h"}, {"Top", a.hoursOnAir, "h"}}}});
    Usage usage{
        {information / (kHz * deniedKm2.value * time),
         {"EUE = M/(B·An·T)", {{"M", information}, {"B", kHz, "kHz"}, {"An", deniedKm2.value, "km²"}, {"T", time}}},
         Text::tr("Homes for each kHz and km² denied.")},
        "/(kHz·km²)",
        kHz / 1000 * deniedKm2.value};
    (a.programmeMbps ? usage.mbps : usage.users) = tuned * a.peoplePerHome * a.programmeMbps.value_or(1);
    usage.counted = Text::tr("Everyone in the homes that are tuned in.");
    usage.result.sections = {s};
    return usage;
}

Figure typedDensity(const Audience& audience)
{
    if (!audience.peoplePerKm2) {
        throw Error(Text::tr(
            "type the population density. Only a station of the project can take it from the population files."));
    }
    return given(*audience.peoplePerKm2);
}

/// On a plane around the first, in 250 000 cells.
double unionKm2(const std::vector<Outline>& outlines)
{
    if (outlines.size() == 1) {
        return outlines.front().areaKm2();
    }
    std::vector<std::array<double, 3>> discs;
    double reach = 0;
    for (const Outline& outline : outlines) {
        const Geodesic line = geodesic(outlines.front().centre, outline.centre);
        const double azimuth = toRadians(line.azimuthAbDeg);
        discs.push_back(
            {line.length.km() * std::sin(azimuth), line.length.km() * std::cos(azimuth), outline.longestKm()});
        reach = std::max(reach, line.length.km() + outline.longestKm());
    }
    constexpr int half = 250;
    const double side = reach / half;
    double cells = 0;
    for (int cell = 0; cell < 4 * half * half; ++cell) {
        const auto [row, column] = std::div(cell, 2 * half);
        for (std::size_t i = 0; i < outlines.size(); ++i) {
            const double east = side * (column - half + 0.5) - discs[i][0];
            const double north = side * (row - half + 0.5) - discs[i][1];
            if (const double km = std::sqrt(east * east + north * north);
                km <= discs[i][2] && km <= outlines[i].kmAt(toDegrees(std::atan2(east, north)))) {
                ++cells;
                break;
            }
        }
    }
    return cells * square(side);
}

Figure densityInside(const Context& context, const std::vector<Outline>& outlines)
{
    const Outline& first = outlines.front();
    double reach = 0;
    for (const Outline& outline : outlines) {
        reach = std::max(reach, geodesic(first.centre, outline.centre).length.km() + outline.longestKm());
    }
    const double step = reach / 111 / 250;
    const Grid grid = Grid::around({step, step, first.centre}, first.centre, Distance::fromKm(reach));
    NoticeLog log = context.log();
    const std::vector<float> people = peoplePerCell(grid, *censusOn(*context.project, grid, log, *context.progress));
    if (people.empty()) {
        throw Error(Text::tr("type the population density, or add population files that cover the station."));
    }
    std::vector<bool> inside(grid.size());
    for (const Outline& outline : outlines) {
        const Bearings bearings = bearingsOn(grid, outline.centre, *context.progress);
        for (std::size_t cell = 0; cell < inside.size(); ++cell) {
            inside[cell] = inside[cell] || bearings.km[cell] <= outline.kmAt(bearings.azimuthDeg[cell]);
        }
    }
    double count = 0;
    for (std::size_t cell = 0; cell < inside.size(); ++cell) {
        count += inside[cell] ? people[cell] : 0;
    }
    const double km2 = unionKm2(outlines);
    return {count / km2,
            {"ρ = P/Ac", {{"P", count}, {"Ac", km2, "km²"}}},
            Text::tr("The people inside the protected contour.")};
}

/// One station, or the transmitters of a network.
class Broadcaster {
public:
    explicit Broadcaster(const Context& context)
        : m_context(context), m_plan(*context.project, context.cache->terrain())
    {
        const SpectrumUse& use = *context.use;
        if (!use.fromProject) {
            BroadcastStation typed{
                .service = use.service, .channel = use.channel, .heightM = use.hnmtM, .erpKw = use.erpKw};
            typed.name = use.name;
            m_stations = {*m_plan.describe(typed, use.hnmtM)};
        } else if (use.network.empty()) {
            m_stations = {*m_plan.describeFully(static_cast<const BroadcastStation&>(context.chosen("station")))};
        } else {
            const CheckedSfn sfn(*context.project, use.network);
            for (std::size_t i = 0; i < sfn.stations.size(); ++i) {
                m_stations.push_back(*m_plan.describeFully(sfn.stations[i]));
                m_trimsDb.push_back(sfn.network.members[i].trimDb);
            }
            m_tier = sfn.network.tiers.at(sfn.plannedTier);
        }
        m_trimsDb.resize(m_stations.size());
        for (const StationEmission& emission : m_stations) {
            context.notices->insert(context.notices->end(), emission.notices.begin(), emission.notices.end());
        }
        m_density = use.fromProject && !use.audience.peoplePerKm2 ? densityInside(context, contours({}, false))
                                                                  : typedDensity(use.audience);
        if ((service() == BroadcastService::Dtv) != use.audience.programmeMbps.has_value()) {
            context.log().note(
                Text::tr("The common measure takes it as digital only where it has the rate of a programme."),
                "programme_mbps");
        }
    }

    BroadcastService service() const { return m_stations.front().station.service; }

    Usage operator()(Change change) const
    {
        double rateFactor = 1;
        if (change.mode) {
            const auto carriers = static_cast<Carriers>(*change.mode + 1);
            change.requiredDb =
                isdbt::gaussianCnDb(carriers, m_tier.code) - isdbt::gaussianCnDb(m_tier.carriers, m_tier.code);
            rateFactor = static_cast<double>(isdbt::bitsPerCarrier(carriers)) / isdbt::bitsPerCarrier(m_tier.carriers);
        }
        const std::vector<Outline> covered = contours(change, false);
        const std::vector<Outline> denied = contours(change, true);
        const double level = m_stations.front().level.protectedDbuVm;
        const auto inside = [&](const std::vector<Outline>& outlines, double percent, double dbuVm) {
            return given(unionKm2(outlines),
                         Text::tr("Where %1 falls to %2 dBµV/m.",
                                  m_plan.curves(m_stations.front().frequency, percent).name(), dbuVm));
        };
        Usage usage = audienceUsage(
            m_context.use->audience, m_density, rateFactor, inside(covered, protectedPercent(service()), level),
            inside(denied, 10, level - ratioDb()), service() == BroadcastService::Fm ? 200 : 6000);
        if (change.explained) {
            explain(covered, denied, usage);
        }
        return usage;
    }

private:
    double ratioDb() const
    {
        const BroadcastStation& station = m_stations.front().station;
        if (const auto ratio = protectionOf(m_plan.rules(), station, station)) {
            return ratio->ratioDb;
        }
        throw Error(Text::tr("the rules \"%1\" have no co-channel ratio for its service.", m_plan.rules().name));
    }

    /// A modulation moves the protected level and the ratio alike, and so leaves the interfering contour.
    std::vector<Outline> contours(const Change& change, bool interfering) const
    {
        std::vector<Outline> all;
        for (std::size_t i = 0; i < m_stations.size(); ++i) {
            StationEmission emission = m_stations[i];
            for (double& hnmtM : emission.hnmtM) {
                hnmtM += (change.heightFactor - 1) * emission.heightM;
            }
            const double level = emission.level.protectedDbuVm - change.powerDb - m_trimsDb[i];
            all.push_back(interfering
                              ? m_plan.contour(emission, level - ratioDb(), 10)
                              : m_plan.contour(emission, level + change.requiredDb, protectedPercent(service())));
            if (all.back().unreached) {
                throw Error(Text::tr("The contour \"%1\" is not reached within the 1000 km of the curves.",
                                     emission.station.name));
            }
        }
        return all;
    }

    void explain(const std::vector<Outline>& covered, const std::vector<Outline>& denied, Usage& usage) const
    {
        double apart = 0;
        for (std::size_t i = 0; m_context.use->fromProject && i < m_stations.size(); ++i) {
            const std::string& name = m_stations[i].station.name;
            usage.result.shapes.insert(usage.result.shapes.end(),
                                       {{MapShape::Role::Protected, covered[i].ring(), name, true},
                                        {MapShape::Role::Interfering, denied[i].ring(), name, true},
                                        {MapShape::Role::Site, {covered[i].centre}, name, true}});
            apart += denied[i].areaKm2();
        }
        if (m_stations.size() > 1) {
            const double together = unionKm2(denied);
            const double efficiency = usage.efficiency.value;
            Section s{"separate", Text::tr("On separate channels")};
            s.add({"denied_km2", Text::tr("Denied area"), "km²", 1},
                  given(apart, Text::tr("Each transmitter denies a channel of its own, so their areas add.")));
            s.add({"efficiency", Text::tr("Efficiency"), usage.unit, digits},
                  Figure{efficiency * together / apart,
                         {"EUEs = EUE·An/As", {{"EUE", efficiency}, {"An", together, "km²"}, {"As", apart, "km²"}}}});
            s.add({"network_gain", Text::tr("The network is better by"), "×", 2},
                  Figure{apart / together, {"g = As/An", {{"As", apart, "km²"}, {"An", together, "km²"}}}});
            usage.result.sections.push_back(std::move(s));
        }
    }

    Context m_context;
    BroadcastPlan m_plan;
    std::vector<StationEmission> m_stations;
    std::vector<double> m_trimsDb;
    Sfn::Tier m_tier;
    Figure m_density;
};

/// Returns the protected and the interfering radius.
std::array<double, 2> addPeriod(const SpectrumUse& use, const p368::GroundWave& wave, bool night, double powerDb,
                                Result& result)
{
    const Period& period = night ? use.night : use.day;
    const auto radius = [&](const std::optional<double>& typed, double level) {
        const double km = typed ? *typed : wave.reachKm(level - Db::fromRatio(period.powerKw).value - powerDb);
        if (std::isinf(km)) {
            throw Error(Text::tr("its ground wave is still above %1 dBµV/m at 10 000 km.", level));
        }
        return typed ? given(km)
                     : given(km, Text::tr("Where the ground wave of %1 kW falls to %2 dBµV/m.", period.powerKw, level));
    };
    const Figure covered = radius(period.protectedKm, period.protectedDbuVm);
    const Figure denied = radius(period.interferingKm, period.protectedDbuVm - use.protectionDb);
    if (denied.value < covered.value) {
        throw Error(Text::tr("its interfering radius, %1 km, is less than its protected one, %2 km.",
                             Num{denied.value, digits}, Num{covered.value, digits}));
    }
    Section s{night ? "night" : "day", night ? Text::tr("At night") : Text::tr("By day")};
    s.add({"protected_km", Text::tr("Protected radius"), "km", digits, period.protectedKm ? "" : p368::edition},
          covered);
    s.add({"interfering_km", Text::tr("Interfering radius"), "km", digits, period.interferingKm ? "" : p368::edition},
          denied);
    result.sections.push_back(std::move(s));
    return {covered.value, denied.value};
}

} // namespace

Measurable broadcast(const Context& context)
{
    const auto broadcaster = std::make_shared<const Broadcaster>(context);
    Measurable made{[broadcaster](const Change& change) { return (*broadcaster)(change); },
                    {heightLever(), powerLever()},
                    context.use->fromProject};
    if (broadcaster->service() == BroadcastService::Dtv) {
        made.levers.push_back({"modulation",
                               Text::tr("Modulation, with programmes by its rate"),
                               {},
                               {{0, {.mode = 0}}, {1, {.mode = 1}}, {2, {.mode = 2}}},
                               {Text("QPSK"), Text("16-QAM"), Text("64-QAM")}});
    }
    return made;
}

Measurable mediumWave(const Context& context)
{
    const SpectrumUse& use = *context.use;
    const auto typed = [](const Period& period) { return period.protectedKm && period.interferingKm; };
    const bool hasNight = use.dayHours < 24;
    if (use.frequencyKHz > 2000 && ((use.dayHours > 0 && !typed(use.day)) || (hasNight && !typed(use.night)))) {
        context.log().warn(
            Text::tr("A short-wave station serves by its sky wave, which is not computed. Type its radii."),
            "day_protected_km");
    } else if (hasNight && !use.night.interferingKm) {
        context.log().warn(Text::tr("At night the sky wave interferes far beyond the ground wave. Type that radius."),
                           "night_interfering_km");
    }
    const auto measure = [&use, wave = p368::GroundWave({Frequency::fromMHz(use.frequencyKHz / 1000), use.permittivity,
                                                         use.conductivityMsm / 1000})](const Change& change) {
        Result periods;
        const auto day = addPeriod(use, wave, false, change.powerDb, periods);
        const auto night = addPeriod(use, wave, true, change.powerDb, periods);
        const double share = use.dayHours / 24;
        const auto mean = [&](std::size_t i) {
            return Figure{
                pi * (share * square(day.at(i)) + (1 - share) * square(night.at(i))),
                {"A = π·(w·Rd^2 + (1 − w)·Rn^2)", {{"w", share}, {"Rd", day.at(i), "km"}, {"Rn", night.at(i), "km"}}},
                Text::tr("Day and night, weighted by their hours.")};
        };
        Usage usage = audienceUsage(use.audience, typedDensity(use.audience), 1, mean(0), mean(1), 10);
        const double perShare = usage.efficiency.value * mean(1).value / mean(0).value;
        for (const auto& [section, km] :
             {std::pair(&periods.sections.front(), day), {&periods.sections.back(), night}}) {
            section->add({"efficiency", Text::tr("Efficiency"), usage.unit, digits},
                         Figure{perShare * square(km[0] / km[1]),
                                {"EUE = K·(Rp/Ri)^2", {{"K", perShare}, {"Rp", km[0], "km"}, {"Ri", km[1], "km"}}},
                                Text::tr("K is the efficiency with equal areas.")});
            usage.result.sections.push_back(*section);
        }
        return usage;
    };
    const bool followsPower = !use.day.protectedKm && !use.day.interferingKm;
    return {measure, followsPower ? std::vector{powerLever()} : std::vector<Lever>()};
}

} // namespace visada::efficiency
