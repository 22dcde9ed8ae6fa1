#include "core/base/error.h"
#include "core/broadcast/station_result.h"

#include <algorithm>
#include <numeric>

namespace visada {
namespace {

/// Of a whole contour's points, a table lists so many.
constexpr std::size_t listedPoints = 5;

/// Every exposure that has test points, in a fixed order.
std::vector<const Exposure*> testedOf(const Viability& study)
{
    std::vector<const Exposure*> tested;
    for (const bool caused : {true, false}) {
        for (const Neighbour& neighbour : study.neighbours) {
            if (const std::optional<Exposure>& each = caused ? neighbour.caused : neighbour.suffered;
                each && !each->points.empty()) {
                tested.push_back(&*each);
            }
        }
    }
    return tested;
}

std::string detailOf(std::size_t exposure, std::size_t point)
{
    return std::to_string(exposure) + '/' + std::to_string(point);
}

Figure excessFigure(double excess, double tolerated = 0)
{
    return std::isfinite(excess)
               ? Figure{.value = excess, .verdict = excess > tolerated ? Verdict::Fail : Verdict::Pass}
               : Figure();
}

Figure findingOf(const Exposure& exposure)
{
    if (exposure.conflicts()) {
        return Figure::named(Text::tr("interferes"), Verdict::Fail);
    }
    if (exposure.undecided()) {
        return Figure::named(Text::tr("not known"), Verdict::Warning);
    }
    if (exposure.failsBetweenPoints) {
        return Figure::named(Text::tr("fails between points"), Verdict::Warning);
    }
    return Figure::named(exposure.colocatedExcessDb ? Text::tr("co-located") : Text::tr("protected"), Verdict::Pass);
}

Table pairTable(const Viability& study, bool caused)
{
    Table table{caused ? "caused" : "suffered",
                caused ? Text::tr("Interference caused") : Text::tr("Interference suffered"),
                {{"name", Text::tr("Station")},
                 {"verdict", Text::tr("Finding")},
                 {"excess_db", Text::tr("Worst excess"), "dB", 1},
                 {"failing_points", Text::tr("Points failing"), "", 0},
                 {"test_points", Text::tr("Test points"), "", 0},
                 {"channel", Text::tr("Channel"), "", 0},
                 {"class", Text::tr("Class")},
                 {"relation", Text::tr("Relation")},
                 {"ratio_db", Text::tr("Ratio"), "dB", 0},
                 {"distance_km", Text::tr("Distance"), "km", 1},
                 {"interfering_km", Text::tr("Interfering"), "km", 1},
                 {"protected_km", Text::tr("Protected"), "km", 1},
                 {"overlap", Text::tr("Overlap")}},
                {},
                Text::tr("The two contours are measured along the line between the stations.")};
    for (const Neighbour& neighbour : study.neighbours) {
        const std::optional<Exposure>& e = caused ? neighbour.caused : neighbour.suffered;
        if (!e) {
            continue;
        }
        const BroadcastStation& other = neighbour.emission->station;
        Figure name = Figure::named(other.secondary ? Text::tr("%1 (secondary)", other.name) : Text(other.name));
        name.itemId = other.id;
        table.rows.push_back({name,
                              findingOf(*e),
                              excessFigure(e->excess(), e->toleratedDb),
                              {static_cast<double>(std::ranges::count(e->points, Verdict::Fail, &TestPoint::verdict))},
                              {static_cast<double>(e->points.size())},
                              {static_cast<double>(other.channel)},
                              Figure::named(neighbour.emission->className()),
                              Figure::named(e->protection.relation()),
                              {e->colocatedExcessDb ? e->protection.colocatedDb.value_or(NAN) : e->protection.ratioDb},
                              {e->line.length.km()},
                              {e->interfering.kmAt(e->line.azimuthAbDeg)},
                              {e->to->protectedArea.kmAt(e->line.azimuthBaDeg)},
                              Figure::flag(e->overlaps)});
    }
    std::ranges::stable_sort(table.rows, std::greater(),
                             [](const std::vector<Figure>& row) { return std::pair(row[1].verdict, !row[2].empty()); });
    return table;
}

/// The worst first, and those that are not known before those that pass.
double gravity(const TestPoint& point)
{
    if (std::isnan(point.lossDb)) {
        return point.undecided() ? 0 : -HUGE_VAL;
    }
    return point.excess();
}

Table pointTable(const BroadcastPlan& plan, const std::vector<const Exposure*>& tested)
{
    const bool all = plan.rules().test == InterferenceTest::WhereContoursOverlap;
    Table table{"test_points",
                Text::tr("Test points"),
                {{"interferer", Text::tr("Interferer")},
                 {"victim", Text::tr("Victim")},
                 {"point", Text::tr("Point")},
                 {"excess_db", Text::tr("Excess"), "dB", 1},
                 {"field_dbuvm", Text::tr("Field"), "dBµV/m", 1},
                 {"limit_dbuvm", Text::tr("Limit"), "dBµV/m", 1},
                 {"additional_loss_db", Text("Am"), "dB", 1},
                 {"erp_dbk", Text::tr("ERP"), "dBk", 1},
                 {"hnmt_m", Text("HNMT"), "m", 0},
                 {"distance_km", Text::tr("Distance"), "km", 2},
                 {"lat_deg", Text::tr("Latitude"), "°", 4},
                 {"lon_deg", Text::tr("Longitude"), "°", 4}},
                {},
                Text::join({Text::tr("Am is the loss beyond free space."),
                            all ? Text::tr("Er1, Er2 and so on lie on the victim's protected contour.")
                                : Text::tr("The %1 worst of each pair. The map has the others.", listedPoints)},
                           " ")};
    for (std::size_t e = 0; e < tested.size(); ++e) {
        const Exposure& exposure = *tested[e];
        std::vector<std::size_t> order(exposure.points.size());
        std::iota(order.begin(), order.end(), 0);
        if (!all) {
            std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return gravity(exposure.points[i]); });
            order.resize(std::min(order.size(), listedPoints));
        }
        for (const std::size_t i : order) {
            const TestPoint& p = exposure.points[i];
            Figure first = Figure::named(exposure.from->station.name);
            first.detail = detailOf(e, i);
            const Text contour =
                all ? Text::format("Er%1", i + 1) : Text::format("%1°", exposure.to->protectedArea.azimuthDeg(i));
            table.rows.push_back(
                {first,
                 Figure::named(exposure.to->station.name),
                 Figure::named(p.inTown ? Text::tr("town") : contour),
                 p.undecided() ? Figure::named(Text::tr("not known"), Verdict::Warning) : excessFigure(p.excess()),
                 {p.field()},
                 {p.allowed()},
                 {p.lossDb},
                 {p.erpDbk},
                 {exposure.from->hnmtAt(p.azimuthDeg)},
                 {p.km},
                 {p.place.lat},
                 {p.place.lon}});
        }
    }
    return table;
}

/// Over the rules' own limit, whatever a predecessor gave.
double plainExcess(const std::optional<Exposure>& exposure)
{
    double worst = exposure ? exposure->colocatedExcessDb.value_or(NAN) : NAN;
    for (const TestPoint& point : exposure ? std::span(exposure->points) : std::span<const TestPoint>()) {
        worst = std::fmax(worst, point.field() - point.limit);
    }
    return worst;
}

/// For a study that has found nothing against its station.
Text whyViable(const Viability& study)
{
    if (study.neighbours.empty()) {
        return Text::tr("No station of this project is near enough to test.");
    }
    const auto misses = [](const std::optional<Exposure>& e) {
        return e && (e->conflicts() || e->undecided() || plainExcess(e) > 0);
    };
    return std::ranges::any_of(study.neighbours,
                               [&](const Neighbour& n) { return misses(n.caused) || misses(n.suffered); })
               ? Text::tr("The interference that remains exists already, or is with a secondary station, which must "
                          "give way.")
               : Text::tr("Every protection ratio holds, in both directions.");
}

Table emptyComparison()
{
    return {"comparison",
            Text::tr("Before and after"),
            {{"name", Text::tr("Station")},
             {"caused_before_db", Text::tr("Caused, before"), "dB", 1},
             {"caused_after_db", Text::tr("Caused, after"), "dB", 1},
             {"suffered_before_db", Text::tr("Suffered, before"), "dB", 1},
             {"suffered_after_db", Text::tr("Suffered, after"), "dB", 1}},
            {},
            Text::tr("The worst excess over the limit; blank where there is nothing to test.")};
}

Table beforeAndAfter(const Viability& study)
{
    Table table = emptyComparison();
    table.columns.push_back({"others_db", Text::tr("From other stations"), "dB", 1});
    table.note = Text::join(
        {table.note,
         study.predecessor ? Text::tr("Before is \"%1\".", study.predecessor->station.name)
                           : Text::tr("The station is new."),
         Text::tr("The last column is what the victim already has at the point that this station harms most.")},
        " ");
    for (const Neighbour& n : study.neighbours) {
        std::vector row{Figure::named(n.emission->station.name), excessFigure(n.causedBeforeDb),
                        excessFigure(plainExcess(n.caused)),     excessFigure(n.sufferedBeforeDb),
                        excessFigure(plainExcess(n.suffered)),   excessFigure(n.othersDb)};
        if (!std::all_of(row.begin() + 1, row.end(), std::mem_fn(&Figure::empty))) {
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

Section verdictSection(const BroadcastPlan& plan, const Viability& study)
{
    const auto count = [&](std::optional<Exposure> Neighbour::* side) {
        return static_cast<double>(std::ranges::count_if(study.neighbours, [&](const Neighbour& n) {
            const std::optional<Exposure>& exposure = n.*side;
            return exposure && exposure->conflicts();
        }));
    };
    const Field& models = schemaOf(Kind::Broadcasting).field("path_model");
    const Text model = std::ranges::find(models.choices, plan.pathModel(), &Choice::key)->label;
    const Text how = Text::tr("Point to point by %1, with k = 4/3 and the receiver at 10 m.", model);
    Section s{"summary", Text::tr("Viability")};
    s.add({"outcome", Text::tr("Verdict")},
          Figure{.note = Text::tr("Under \"%1\". %2", plan.rules().name, plan.rules().source),
                 .words = outcomeText(study.outcome),
                 .verdict = outcomeVerdict(study.outcome)});
    s.add({"neighbours", Text::tr("Stations that matter"), "", 0},
          Figure{.value = static_cast<double>(study.neighbours.size()),
                 .note = Text::tr("On channels that interfere, within %1 km or with contours that reach.",
                                  plan.settings().searchKm)});
    s.add({"victims", Text::tr("Stations that it harms"), "", 0},
          Figure{.value = count(&Neighbour::caused), .note = how});
    s.add({"interferers", Text::tr("Stations that harm it"), "", 0},
          Figure{.value = count(&Neighbour::suffered), .note = how});
    return s;
}

Section dutySection(const Duty& duty)
{
    const Text needed = Text::tr("The rules ask for %1 % of the area or of the people.", duty.neededPercent);
    const auto judged = [&](double percent) {
        if (percent >= duty.neededPercent) {
            return Verdict::Pass;
        }
        if (duty.met()) {
            return Verdict::None;
        }
        return duty.couldBeMet() ? Verdict::Warning : Verdict::Fail;
    };
    Section s{"duty", Text::tr("Coverage duty")};
    s.add({"urban_km2", Text::tr("Urban tracts inside the contour"), "km²", 1},
          Figure{.value = duty.insideKm2,
                 .note = Text::tr("Of the station's municipality, as far as the file has them.")});
    s.add({"area_percent", Text::tr("Area covered"), "%", 1},
          Figure{duty.areaPercent(),
                 duty.insideKm2 > 0
                     ? Formula("p = 100·Ac/A", {{"Ac", duty.coveredKm2, "km²"}, {"A", duty.insideKm2, "km²"}})
                     : Formula(),
                 needed,
                 {},
                 judged(duty.areaPercent())});
    if (duty.people > 0) {
        s.add({"people_percent", Text::tr("People covered"), "%", 1},
              Figure{duty.peoplePercent(),
                     {"p = 100·Nc/N", {{"Nc", duty.coveredPeople}, {"N", duty.people}}},
                     needed,
                     {},
                     judged(duty.peoplePercent())});
    }
    return s;
}

void addShapes(Result& result, const Viability& study, const std::vector<const Exposure*>& tested)
{
    using Role = MapShape::Role;
    for (const Neighbour& n : study.neighbours) {
        const std::string& name = n.emission->station.name;
        const auto involved = [](const std::optional<Exposure>& e) {
            return e && (e->overlaps || e->conflicts() || e->undecided());
        };
        if (involved(n.caused) || involved(n.suffered)) {
            result.shapes.push_back({Role::Protected, n.emission->protectedArea.ring(),
                                     Text::format("%1: %2", name, Text::tr("Protected"))});
        }
        if (n.suffered && n.suffered->overlaps) {
            result.shapes.push_back({Role::Interfering, n.suffered->interfering.ring(),
                                     Text::format("%1: %2", name, Text::tr("Interfering"))});
        }
        result.shapes.push_back({Role::Site, {n.emission->station.place()}, name});
    }
    // Where several interferers are tested at one place, the worst stands for them all.
    std::map<std::pair<double, double>, std::pair<double, MapShape>> points;
    for (std::size_t e = 0; e < tested.size(); ++e) {
        for (std::size_t i = 0; i < tested[e]->points.size(); ++i) {
            const TestPoint& p = tested[e]->points[i];
            const auto known = points.find({p.place.lat, p.place.lon});
            const bool shown = tested[e]->to == study.subject || tested[e]->overlaps || tested[e]->conflicts() ||
                               tested[e]->undecided();
            if (shown && (known == points.end() || known->second.first < gravity(p))) {
                const Text label = Text::tr("%1 into %2", tested[e]->from->station.name, tested[e]->to->station.name);
                points[{p.place.lat, p.place.lon}] = {
                    gravity(p), {Role::Point, {p.place}, label, false, p.verdict(), detailOf(e, i)}};
            }
        }
    }
    for (const auto& [place, entry] : points) {
        result.shapes.push_back(entry.second);
    }
}

/// The worst point of each pair goes into the report, and brings its model's warnings.
void addHighlights(Study& made, const std::vector<const Exposure*>& tested, const Terrain& terrain)
{
    for (std::size_t e = 0; e < tested.size(); ++e) {
        const TestPoint* worst = tested[e]->worst();
        if (worst == nullptr || worst->excess() < -10) {
            continue;
        }
        const std::string detail = detailOf(e, static_cast<std::size_t>(worst - tested[e]->points.data()));
        made.highlights.push_back(detail);
        const Result path = made.open(detail, terrain);
        for (Notice notice : path.notices) {
            notice.text = Text::format("%1: %2", path.title, notice.text);
            made.result.notices.push_back(notice);
        }
    }
}

} // namespace

Table comparisonTable(const Viability& before, const Viability& after)
{
    Table table = emptyComparison();
    std::set<Id> listed;
    for (const Viability* study : {&before, &after}) {
        for (const Neighbour& each : study->neighbours) {
            const auto excess = [&](const Viability& in, std::optional<Exposure> Neighbour::* side) {
                const auto found = std::ranges::find(in.neighbours, each.emission->station.id,
                                                     [](const Neighbour& n) { return n.emission->station.id; });
                return found == in.neighbours.end() ? Figure() : excessFigure(plainExcess((*found).*side));
            };
            std::vector row{Figure::named(each.emission->station.name), excess(before, &Neighbour::caused),
                            excess(after, &Neighbour::caused), excess(before, &Neighbour::suffered),
                            excess(after, &Neighbour::suffered)};
            if (listed.insert(each.emission->station.id).second &&
                !std::all_of(row.begin() + 1, row.end(), std::mem_fn(&Figure::empty))) {
                table.rows.push_back(std::move(row));
            }
        }
    }
    return table;
}

Study explainViability(const BroadcastPlan& plan, Viability viability)
{
    const auto kept = std::make_shared<const Viability>(std::move(viability));
    const Viability& study = *kept;
    const std::vector<const Exposure*> tested = testedOf(study);
    Study made{explainEmission(plan, *study.subject),
               "broadcast",
               Text::tr("Technical viability study"),
               outcomeText(study.outcome),
               study.reasons,
               {{"viability", outcomeKey(study.outcome)}, {"class", study.subject->className()}}};
    if (made.reasons.empty()) {
        made.reasons.push_back(whyViable(study));
    }
    made.open = [kept, tested, model = plan.pathModel()](const std::string& detail, const Terrain& terrain) {
        const std::size_t slash = detail.find('/');
        const Exposure& exposure = *tested.at(std::stoul(detail.substr(0, slash)));
        return explainPoint(model, terrain, exposure, exposure.points.at(std::stoul(detail.substr(slash + 1))));
    };
    Result& result = made.result;
    result.verdict = outcomeVerdict(study.outcome);
    result.sections.insert(result.sections.begin(), verdictSection(plan, study));
    if (study.duty) {
        result.sections.push_back(dutySection(*study.duty));
    }
    result.tables.insert(result.tables.begin(), {pairTable(study, true), pairTable(study, false),
                                                 pointTable(plan, tested), beforeAndAfter(study)});
    result.notices.insert(result.notices.begin(), study.notices.begin(), study.notices.end());
    addShapes(result, study, tested);
    addHighlights(made, tested, plan.terrain());
    return made;
}

} // namespace visada
