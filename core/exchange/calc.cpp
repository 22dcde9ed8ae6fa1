#include "core/exchange/calc.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/efficiency/erlang.h"
#include "core/exchange/calc_hata.h"
#include "core/exchange/calc_itm.h"
#include "core/exchange/calc_p1546.h"
#include "core/exchange/calc_p1812.h"
#include "core/propagation/p368.h"
#include "core/propagation/p530_multipath.h"
#include "core/propagation/p530_rain.h"
#include "core/propagation/p676.h"

#include <algorithm>

namespace visada {
namespace {

Frequency ghzOf(const CalcCase& c)
{
    return Frequency::fromGHz(c["frequency_ghz"]);
}

CalcAnswer rainSpecific(const CalcCase& c)
{
    const p838::Input input{ghzOf(c), c["rain_rate_mmh"], c["tilt_deg"], c["elevation_deg"]};
    return {p838::specificAttenuation(input).gammaDbPerKm, p838::rangeWarnings(input)};
}

CalcAnswer gases(const CalcCase& c)
{
    const p676::Input input{ghzOf(c), c["dry_pressure_hpa"], c["temperature_k"], c["vapour_density_gm3"]};
    return {p676::specificAttenuation(input).gammaDbPerKm(), p676::rangeWarnings(input)};
}

CalcAnswer rainOnPath(const CalcCase& c)
{
    const p530::RainInput input{ghzOf(c), Distance::fromKm(c["distance_km"]), c["r001_mmh"], c["tilt_deg"],
                                c.given("elevation_deg").value_or(0)};
    CalcAnswer answer{p530::rainLaw(input).attenuation(c["time_percent"]).value, p530::rangeWarnings(input)};
    warnOutside(answer.warnings, "ITU-R P.530-17 §2.4.1", Text("time_percent"), c["time_percent"],
                p530::RainLaw::leastPercent, p530::RainLaw::mostPercent, "%");
    return answer;
}

CalcAnswer multipath(const CalcCase& c)
{
    const p530::MultipathPath path{
        ghzOf(c), Distance::fromKm(c["distance_km"]), {c["tx_height_asl_m"]}, {c["rx_height_asl_m"]}};
    const double p0 = p530::occurrencePercent(path, p530::geoclimaticFactor(c["dn1_per_km"], c["sa_m"]));
    CalcAnswer answer{p530::fadePercent(p0, {c["fade_depth_db"]}), p530::rangeWarnings(path, p0)};
    std::ranges::copy(p530::fitWarnings(path, c["dn1_per_km"], c["sa_m"]), std::back_inserter(answer.warnings));
    if (answer.value > 100) {
        throw Error(Text::tr("%1: the multipath occurrence factor of %2 % is too large for the method to give a value.",
                             "ITU-R P.530 §2.3", Num{p0, -4}));
    }
    return answer;
}

CalcAnswer groundWave(const CalcCase& c)
{
    const p368::GroundWave wave({Frequency::fromMHz(c["frequency_mhz"]),
                                 c["permittivity"],
                                 c["conductivity_sm"],
                                 c.given("n0").value_or(315),
                                 {c.given("tx_height_m").value_or(0)},
                                 {c.given("rx_height_m").value_or(0)},
                                 c.text("polarization").empty() ? Polarization::Vertical : c.polarization()});
    const double kw = c.given("power_kw").value_or(1);
    requirePositive("power_kw", kw);
    return {wave.field(Distance::fromKm(c["distance_km"])) + Db::fromRatio(kw).value};
}

std::vector<CalcModel> calcModels()
{
    return {
        {"p838", {"frequency_ghz", "rain_rate_mmh", "tilt_deg", "elevation_deg"}, "gamma_db_per_km", rainSpecific},
        {"p676",
         {"frequency_ghz", "dry_pressure_hpa", "temperature_k", "vapour_density_gm3"},
         "gamma_db_per_km",
         gases},
        {"p530-rain",
         {"frequency_ghz", "distance_km", "r001_mmh", "tilt_deg", "time_percent"},
         "attenuation_db",
         rainOnPath},
        {"p530-multipath",
         {"frequency_ghz", "distance_km", "dn1_per_km", "sa_m", "tx_height_asl_m", "rx_height_asl_m", "fade_depth_db"},
         "worst_month_percent",
         multipath},
        {"p368", {"frequency_mhz", "distance_km", "permittivity", "conductivity_sm"}, "field_dbuvm", groundWave},
        {"erlang-b",
         {"channels", "blocking_percent"},
         "offered_erlang",
         [](const CalcCase& c) { return CalcAnswer{erlangOffered(c["channels"], c["blocking_percent"])}; }},
        calcP1546(),
        calcP1812(),
        calcItm(),
        calcExtendedHata(),
        calcHata()};
}

} // namespace

std::vector<std::string> calcModelNames()
{
    std::vector<std::string> names;
    for (const CalcModel& model : calcModels()) {
        names.push_back(model.name);
    }
    return names;
}

CalcOutcome runCalc(const std::string& model, const std::string& path)
{
    const std::vector<CalcModel> models = calcModels();
    const auto found = std::ranges::find(models, model, &CalcModel::name);
    if (found == models.end()) {
        const std::vector<std::string> names = calcModelNames();
        throw Error(Text::tr("\"%1\" is not one of: %2.", model, Text::join({names.begin(), names.end()}, ", ")));
    }
    return runCalc(*found, path);
}

CalcOutcome runCalc(const CalcModel& model, const std::string& path)
{
    const TextTable table = TextTable::read(path, model.inputs);
    CalcOutcome out{table.header()};
    const std::size_t resultColumn = table.column(model.output).value_or(out.header.size());
    if (resultColumn < out.header.size()) {
        out.warnings.push_back(Text::tr("%1 has a column %2 already; its values are replaced.", path, model.output));
    } else {
        out.header.push_back(model.output);
    }
    out.numeric.resize(out.header.size());
    out.numeric[resultColumn] = true;
    std::vector<std::string> inputs = model.inputs;
    std::ranges::copy_if(model.replaceable, std::back_inserter(inputs),
                         [&](const std::string& heading) { return table.column(heading).has_value(); });
    for (const std::string& input : inputs) {
        const std::size_t column = table.column(input).value_or(0);
        out.numeric[column] = !table.rows().empty() && column < table.rows().front().cells.size() &&
                              input != "profile" && parseNumber(table.rows().front().cells[column]);
        out.header[column] = input;
    }

    for (const TextTable::Row& row : table.rows()) {
        Cells& cells = out.rows.emplace_back(row.cells);
        cells.resize(out.header.size());
        cells[resultColumn].clear();
        try {
            const CalcAnswer answer = model.run({&table, &row, path});
            if (!std::isfinite(answer.value)) {
                throw Error(Text::tr("the model has no value for these inputs."));
            }
            cells[resultColumn] = formatNumber(answer.value, -12, Language::English);
            for (std::size_t c = 0; c < cells.size(); ++c) {
                if (out.numeric[c] && cells[c].find(',') != std::string::npos) {
                    cells[c] = exactNumber(parseNumber(cells[c]).value_or(NAN));
                }
            }
            for (const Text& warning : answer.warnings) {
                out.warnings.push_back(table.at(row, warning));
            }
        } catch (const Error& error) {
            out.errors.push_back(table.at(row, error.text()));
        }
    }
    return out;
}

} // namespace visada
