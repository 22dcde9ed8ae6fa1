#include "tests/support/scenarios.h"

#include "core/project/edits.h"
#include "core/project/field_text.h"
#include "tests/support/results.h"

namespace visada::test {

void typeInto(Project& project, const ItemRef& ref, Coexisting::Fields fields)
{
    for (const auto& [key, text] : fields) {
        const Field& field = schemaOf(ref.kind).field(key);
        setField(project, ref, field, parseValue(project, field, text));
    }
}

Coexisting::Coexisting() : cache(std::make_shared<FunctionTerrain>([](Place) { return 500.0; }))
{
    for (const auto& [id, dbm] : {std::pair{"wanted", "30"}, {"victim", "0"}, {"rival", "0"}}) {
        project.put(RadioSystem{{id, id}, {}, 1, "10"});
        set({Kind::RadioSystem, id}, {{"power_dbm", dbm}, {"bandwidth_mhz", "1"}});
    }
    project.put(InterferingLink{{"i", "i"}, "rival"});
    project.put(Scenario{{"s", "s"}, {{"i"}}});
    for (const ItemRef& ref : {scenario, link}) {
        set(ref, {{"frequency_mhz", "1000"},
                  {"model", "free-space"},
                  {"placement", "distance"},
                  {"distance_km", ref == link ? "0.5" : "1"}});
    }
    set(scenario, {{"transmitter", "wanted"},
                   {"receiver", "victim"},
                   {"criterion", "c/i"},
                   {"c_to_i_db", "20"},
                   {"c_to_n_and_i_db", "16"},
                   {"events", "20000"}});
}

void Coexisting::set(const ItemRef& ref, Fields fields)
{
    typeInto(project, ref, fields);
}

Id Coexisting::mask(MaskType type, std::vector<Mask::Point> points)
{
    return project.add(Mask{{{}, nextName(project, Kind::Mask)}, type, {}, true, std::move(points)});
}

double percentOf(const Study& study)
{
    return figureIn(study.result, "summary", "probability_percent");
}

void expectInInterval(const Study& study, double percent)
{
    EXPECT_LE(figureIn(study.result, "summary", "low_percent"), percent);
    EXPECT_GE(figureIn(study.result, "summary", "high_percent"), percent);
}

} // namespace visada::test
