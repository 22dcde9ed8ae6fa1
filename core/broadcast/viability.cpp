#include "core/broadcast/viability.h"

#include "core/base/error.h"
#include "core/geo/coordinates.h"
#include "core/project/sfn.h"

#include <algorithm>

namespace visada {
namespace {

/// No interfering contour of the rules' classes and ratios reaches a protected one from farther away.
constexpr double farthestNeighbourKm = 600;

std::set<Id> exemptFrom(const Project& project, const BroadcastStation& station)
{
    const Id predecessor = station.proposed ? station.replaces : Id();
    std::set<Id> exempt{station.id, predecessor};
    for (const Sfn* network : project.all<Sfn>()) {
        if (std::ranges::any_of(network->members, [&](const Sfn::Member& m) {
                return !m.station.empty() && (m.station == station.id || m.station == predecessor);
            })) {
            for (const Sfn::Member& member : network->members) {
                const auto* mate = project.find<BroadcastStation>(member.station);
                exempt.insert(mate != nullptr && mate->channel == station.channel ? member.station : Id());
            }
        }
    }
    return exempt;
}

double worstOf(const BroadcastPlan& plan, const EmissionPtr& from, const EmissionPtr& to)
{
    std::optional<Exposure> exposure = exposureOf(plan, from, to);
    if (!exposure) {
        return NAN;
    }
    for (TestPoint& point : exposure->points) {
        workOut(plan, *from, nullptr, point);
    }
    return exposure->excess();
}

/// Interference that exists already may stay. NaN stands for none.
double toleranceAfter(double excessBeforeDb)
{
    return std::fmax(0, excessBeforeDb + 0.005);
}

/// The strongest interference that the victim already has at a point.
double othersAt(const BroadcastPlan& plan, const Viability& study, const Exposure& exposure, const TestPoint& point)
{
    double worst = NAN;
    for (const Neighbour& other : study.neighbours) {
        const auto protection = protectionOf(plan.rules(), exposure.to->station, other.emission->station);
        if (protection && protection->channels == 0 &&
            !exemptFrom(plan.project(), exposure.to->station).contains(other.emission->station.id)) {
            worst =
                std::fmax(worst, fieldAt(plan, *other.emission, point.place) - (point.wanted - protection->ratioDb));
        }
    }
    return worst;
}

void findNeighbours(const BroadcastPlan& plan, Viability& study, std::vector<Text>& leftOut, Progress& progress)
{
    const BroadcastStation& station = study.subject->station;
    const std::vector<const BroadcastStation*> others = neighboursOf(plan.project(), station);
    study.neighbours.resize(others.size());
    leftOut.resize(others.size());
    parallelFor(others.size(), progress, [&](std::size_t i) {
        Neighbour& neighbour = study.neighbours[i];
        try {
            neighbour.emission = plan.emission(others[i]->id);
        } catch (const Error& error) {
            const double km = geodesic(station.place(), others[i]->place()).length.km();
            leftOut[i] =
                km <= plan.settings().searchKm + study.subject->protectedArea.longestKm() ? error.text() : Text();
            return;
        }
        neighbour.caused = exposureOf(plan, study.subject, neighbour.emission);
        neighbour.suffered = exposureOf(plan, neighbour.emission, study.subject);
    });
    std::erase_if(leftOut, std::mem_fn(&Text::empty));
    std::erase_if(study.neighbours, [&](const Neighbour& n) {
        const auto matters = [&](const std::optional<Exposure>& e) {
            return e && (e->overlaps || !e->points.empty() || e->line.length.km() <= plan.settings().searchKm);
        };
        return !matters(n.caused) && !matters(n.suffered);
    });
}

void workOutAll(const BroadcastPlan& plan, Viability& study, Progress& progress)
{
    std::vector<std::tuple<const StationEmission*, const StationEmission*, TestPoint*>> points;
    const StationEmission* predecessor = ifOnSameChannel(study.predecessor, study.subject->station);
    for (Neighbour& neighbour : study.neighbours) {
        for (TestPoint& point : neighbour.caused ? std::span(neighbour.caused->points) : std::span<TestPoint>()) {
            points.emplace_back(study.subject.get(), predecessor, &point);
        }
        for (TestPoint& point : neighbour.suffered ? std::span(neighbour.suffered->points) : std::span<TestPoint>()) {
            points.emplace_back(neighbour.emission.get(), nullptr, &point);
        }
    }
    parallelFor(points.size(), progress, [&](std::size_t i) {
        const auto [from, before, point] = points[i];
        workOut(plan, *from, before, *point);
    });
}

void compareWithBefore(const BroadcastPlan& plan, Viability& study, Progress& progress)
{
    parallelFor(study.neighbours.size(), progress, [&](std::size_t i) {
        Neighbour& n = study.neighbours[i];
        if (study.predecessor) {
            n.causedBeforeDb = worstOf(plan, study.predecessor, n.emission);
            n.sufferedBeforeDb = excessBefore(plan, n.emission, study.predecessor);
        }
        if (n.suffered) {
            n.suffered->toleratedDb = toleranceAfter(n.sufferedBeforeDb);
        }
        if (n.caused && n.caused->colocatedExcessDb) {
            n.caused->toleratedDb = toleranceAfter(n.causedBeforeDb);
        }
        if (const TestPoint* worst = n.caused ? n.caused->worst() : nullptr;
            worst != nullptr && worst->field() > worst->limit) {
            n.othersDb = othersAt(plan, study, *n.caused, *worst);
        }
    });
}

/// A few test points can all lie in valleys. This is the worst of the whole overlap, at every degree of the contour.
TestPoint worstBetweenPoints(const BroadcastPlan& plan, const Exposure& exposure)
{
    TestPoint worst;
    const bool sparse = plan.rules().test == InterferenceTest::WhereContoursOverlap && !exposure.points.empty();
    for (int azimuth = 0; sparse && azimuth < 360; ++azimuth) {
        if (TestPoint point = pointOnContour(plan, exposure, azimuth);
            point.km <= exposure.interfering.kmAt(point.azimuthDeg) &&
            point.freeSpace - point.limit > std::fmax(0, worst.excess())) {
            workOut(plan, *exposure.from, nullptr, point);
            worst = point.excess() > std::fmax(0, worst.excess()) ? point : worst;
        }
    }
    return worst;
}

class Judge {
public:
    Judge(const BroadcastPlan& plan, Viability& study)
        : m_plan(&plan), m_study(&study), m_station(&study.subject->station),
          m_log(study.notices, "broadcast_stations", m_station->id)
    {}

    void find(Outcome outcome, const Text& reason, const char* field = "")
    {
        m_study->outcome = std::max(m_study->outcome, outcome);
        if (std::ranges::count(m_study->reasons, reason) == 0) {
            m_study->reasons.push_back(reason);
            m_log.add(outcome == Outcome::NotViable ? Severity::Failure : Severity::Warning, reason, field);
        }
    }

    void station()
    {
        const StationEmission& own = *m_study->subject;
        if (const Text why = whyReserved(m_plan->rules(), m_station->service, m_station->channel); !why.empty()) {
            find(Outcome::NotViable, why, "channel");
        }
        if (own.named && own.found && own.found->km > own.named->km) {
            find(Outcome::NotViable,
                 Text::tr("Its longest radial, %1 km, passes the %2 km of class %3.", Num{own.classKm, 2},
                          own.named->km, own.named->name),
                 "class");
        } else if (own.aboveAllClasses && m_station->service == BroadcastService::Fm) {
            find(Outcome::NotViable,
                 Text::tr("Its longest radial, %1 km, passes that of every class.", Num{own.classKm, 2}), "erp_kw");
        }
        if (const auto [over, azimuth] = own.worstOverLimit(); over > 0.005) {
            find(Outcome::NotViable,
                 Text::tr("Its ERP passes its limit by %1 dB at %2°.", Num{over, 2}, Num{azimuth, 0}), "erp_limits");
        }
        if (const std::optional<Duty>& duty = m_study->duty; duty && !duty->couldBeMet()) {
            find(Outcome::NotViable,
                 Text::tr("It covers %1 % of the urban tracts inside its contour, where the rules ask for %2 %.",
                          Num{duty->areaPercent(), 1}, duty->neededPercent));
        } else if (duty && !duty->met()) {
            find(Outcome::Undecided,
                 Text::tr("Whether it meets its coverage duty is not known: it covers %1 % of the urban tracts inside "
                          "its contour, and another %2 % lack terrain.",
                          Num{duty->areaPercent(), 1}, Num{100 * duty->unknownKm2 / duty->insideKm2, 1}));
        }
    }

    void pair(Exposure& exposure, bool caused)
    {
        const std::string& from = exposure.from->station.name;
        const std::string& to = exposure.to->station.name;
        // A secondary station must give way to a primary one.
        const bool yields = !caused && exposure.from->station.secondary && !m_station->secondary;
        if (!(caused ? exposure.counts() : !yields)) {
            if (exposure.conflicts()) {
                m_log.note(Text::tr("\"%1\" interferes with \"%2\", but the secondary one must give way.", from, to));
            }
        } else if (exposure.conflicts()) {
            find(caused ? Outcome::NotViable : Outcome::Secondary, describe(exposure));
        } else if (exposure.undecided()) {
            const Text cause = std::ranges::find_if(exposure.points, &TestPoint::undecided)->fault;
            find(Outcome::Undecided, Text::tr("The field of \"%1\" at \"%2\" is not known. %3", from, to, cause));
        } else if (exposure.inside && !exposure.colocatedExcessDb) {
            m_log.warn(Text::tr(
                "\"%1\" stands inside the protected contour of \"%2\", and will spoil reception near its own site.",
                from, to));
        } else if (const TestPoint between = worstBetweenPoints(*m_plan, exposure); between.excess() > 0) {
            exposure.failsBetweenPoints = true;
            m_log.warn(Text::tr("\"%1\" passes the rules' test points of \"%2\", but between them, at %3, it is %4 dB "
                                "above the limit.",
                                from, to, placeText(between.place), Num{between.excess(), 1}));
        }
    }

    void doubts()
    {
        std::vector<Text> assumed;
        for (const Neighbour& neighbour : m_study->neighbours) {
            const StationEmission& other = *neighbour.emission;
            if ((!other.lacking.empty() && !other.byClass()) || other.contour.uncorrected) {
                assumed.emplace_back(other.station.name);
            }
        }
        if (const std::size_t count = assumed.size(); count > 0) {
            assumed.resize(std::min<std::size_t>(count, 8));
            m_log.warn(Text::tr("For want of terrain, the contours of %1 stations are uncorrected or assume an HNMT of "
                                "at least 150 m: %2.",
                                count, Text::join(assumed, ", ")));
        }
        const auto smallest = classesOf(m_plan->rules(), *m_station);
        const std::optional<BroadcastRules::Class>& own = m_study->subject->found;
        if ((m_study->outcome == Outcome::Secondary || m_station->secondary) && own && own->km > smallest.front().km) {
            m_log.warn(Text::tr("Secondary stations are of class %1; this one is of class %2.", smallest.front().name,
                                own->name));
        }
        warnOfSoundAndPicture();
        warnIfAlone(m_plan->project(), m_log);
    }

private:
    static Text describe(const Exposure& exposure)
    {
        const std::string& from = exposure.from->station.name;
        const std::string& to = exposure.to->station.name;
        if (!exposure.breach.empty()) {
            return exposure.breach;
        }
        if (exposure.colocatedExcessDb) {
            return Text::tr("\"%1\" is co-located with \"%2\", and %3 dB too strong for it.", from, to,
                            Num{exposure.excess(), 1});
        }
        return Text::tr("\"%1\" interferes with \"%2\" at %3 of %4 test points, by up to %5 dB.", from, to,
                        std::ranges::count(exposure.points, Verdict::Fail, &TestPoint::verdict), exposure.points.size(),
                        Num{exposure.excess(), 1});
    }

    /// FM lies on and next to TV channels 5 and 6, for which the rules here have no ratios.
    void warnOfSoundAndPicture()
    {
        const auto lowTv = [](const BroadcastStation& s) {
            return s.service != BroadcastService::Fm && bandOf(s.channel) == 1;
        };
        const auto lowFm = [](const BroadcastStation& s) {
            return s.service == BroadcastService::Fm && s.channel <= 215;
        };
        for (const BroadcastStation* other : m_plan->project().all<BroadcastStation>()) {
            if (((lowTv(*m_station) && lowFm(*other)) || (lowFm(*m_station) && lowTv(*other))) &&
                geodesic(m_station->place(), other->place()).length.km() <= m_plan->settings().searchKm) {
                m_log.warn(Text::tr("FM against TV channels 5 and 6 is not tested, and \"%1\" is near.", other->name));
                return;
            }
        }
    }

    const BroadcastPlan* m_plan;
    Viability* m_study;
    const BroadcastStation* m_station;
    NoticeLog m_log;
};

} // namespace

void warnIfAlone(const Project& project, NoticeLog& log)
{
    if (project.items(Kind::BroadcastStation).size() == 1) {
        log.warn(Text::tr(
            "The project has no other TV or FM station, so no interference was tested. Import the basic plan."));
    }
}

Text outcomeText(Outcome outcome)
{
    return std::array{Text::tr("Viable"), Text::tr("Viable as secondary"), Text::tr("Undecided"),
                      Text::tr("Not viable")}
        .at(static_cast<std::size_t>(outcome));
}

const char* outcomeKey(Outcome outcome)
{
    return std::array{"viable", "viable-as-secondary", "undecided", "not-viable"}.at(static_cast<std::size_t>(outcome));
}

Verdict outcomeVerdict(Outcome outcome)
{
    return std::array{Verdict::Pass, Verdict::Warning, Verdict::Warning, Verdict::Fail}.at(
        static_cast<std::size_t>(outcome));
}

std::vector<const BroadcastStation*> neighboursOf(const Project& project, const BroadcastStation& station)
{
    const BroadcastRules& rules = broadcastRulesOf(project);
    const double reachKm = std::max(farthestNeighbourKm, project.find<Broadcasting>({})->searchKm + 100);
    const std::set<Id> exempt = exemptFrom(project, station);
    std::vector<std::pair<double, const BroadcastStation*>> found;
    for (const BroadcastStation* other : project.all<BroadcastStation>()) {
        if (std::abs(other->lat - station.lat) * 110 > reachKm ||
            !(protectionOf(rules, station, *other) || protectionOf(rules, *other, station))) {
            continue;
        }
        // Two proposals for one station are alternatives.
        const bool alternative = other->proposed && !other->replaces.empty() && exempt.contains(other->replaces);
        if (const double km = geodesic(station.place(), other->place()).length.km();
            km <= reachKm && !alternative && !exempt.contains(other->id)) {
            found.emplace_back(km, other);
        }
    }
    std::ranges::stable_sort(found, {}, [](const auto& each) { return each.first; });
    std::vector<const BroadcastStation*> stations;
    std::ranges::transform(found, std::back_inserter(stations), [](const auto& each) { return each.second; });
    return stations;
}

EmissionPtr predecessorOf(const BroadcastPlan& plan, const BroadcastStation& station)
{
    return station.proposed && !station.replaces.empty() && station.replaces != station.id
               ? plan.emission(station.replaces)
               : nullptr;
}

double excessBefore(const BroadcastPlan& plan, const EmissionPtr& interferer, const EmissionPtr& predecessor)
{
    return predecessor ? worstOf(plan, interferer, predecessor) : NAN;
}

const StationEmission* ifOnSameChannel(const EmissionPtr& predecessor, const BroadcastStation& station)
{
    const bool same = predecessor && predecessor->station.channel == station.channel &&
                      predecessor->station.service == station.service;
    return same ? predecessor.get() : nullptr;
}

double toleratedExcess(const BroadcastPlan& plan, const Exposure& exposure, const EmissionPtr& predecessor, bool caused)
{
    if (!predecessor || (caused && !exposure.colocatedExcessDb)) {
        return 0;
    }
    return toleranceAfter(caused ? worstOf(plan, predecessor, exposure.to) : worstOf(plan, exposure.from, predecessor));
}

Viability studyViability(const BroadcastPlan& plan, const BroadcastStation& station, LossCache* cache,
                         Progress& progress)
{
    Viability study{plan.describeFully(station), predecessorOf(plan, station)};
    std::vector<Text> leftOut;
    Progress finding(progress, 0, 0.2);
    findNeighbours(plan, study, leftOut, finding);
    Progress working(progress, 0.2, 0.6);
    workOutAll(plan, study, working);
    Progress comparing(progress, 0.6, 0.7);
    compareWithBefore(plan, study, comparing);
    if (cache != nullptr) {
        Progress mapping(progress, 0.7, 1);
        NoticeLog log(study.notices, "broadcasting", {});
        study.duty = coverageDuty(plan, study.subject, *cache, log, mapping);
    }

    Judge judge(plan, study);
    judge.station();
    for (const bool caused : {true, false}) {
        for (Neighbour& neighbour : study.neighbours) {
            if (std::optional<Exposure>& exposure = caused ? neighbour.caused : neighbour.suffered) {
                judge.pair(*exposure, caused);
            }
        }
    }
    for (const Text& cause : leftOut) {
        judge.find(Outcome::Undecided, Text::tr("A neighbour is left out. %1", cause));
    }
    judge.doubts();
    return study;
}

} // namespace visada
