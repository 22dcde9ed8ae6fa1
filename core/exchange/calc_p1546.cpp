#include "core/exchange/calc_p1546.h"

#include "core/base/error.h"
#include "core/propagation/p1546/formulas.h"
#include "core/propagation/p1546/terrain_analysis.h"

#include <algorithm>
#include <map>

namespace visada {
namespace {

/// Lengths that should agree may differ by their rounding.
void requireSameLength(const char* what, double km, Distance distance)
{
    if (std::abs(km - distance.km()) > 0.001 * distance.km()) {
        throw Error(Text::tr("%1 gives %2 km, but distance_km is %3.", what, km, distance.km()));
    }
}

void readP1546Sea(const CalcCase& c, p1546::Input& input)
{
    const double km = input.distance.km();
    const std::optional<double> land = c.given("land_km");
    const std::optional<double> sea = c.given("sea_km");
    requireRange("land_km", land.value_or(0), 0, 1.001 * km);
    requireRange("sea_km", sea.value_or(0), 0, 1.001 * km);
    if (land && sea) {
        requireSameLength("land_km + sea_km", *land + *sea, input.distance);
        input.seaShare = *sea / (*land + *sea);
    } else if (sea) {
        input.seaShare = std::min(1.0, *sea / km);
    } else if (land) {
        input.seaShare = std::max(0.0, 1 - *land / km);
    }
    input.warmSea = !c.text("sea_type").empty() && c.choice("sea_type", {"cold", "warm"}) == 1;
}

void readP1546Ends(const CalcCase& c, p1546::Input& input)
{
    if (!c.text("rx_area").empty()) {
        constexpr std::array<double, 5> usualClutterM{10, 10, 10, 15, 20};
        const std::size_t area = c.choice("rx_area", {"sea", "rural", "suburban", "urban", "dense urban"});
        input.rxArea = static_cast<Cover>(area);
        input.rxClutterM = usualClutterM.at(area);
    }
    input.rxClutterM = c.given("rx_clutter_height_m").value_or(input.rxClutterM);
    // The ground is level where the height of only one end is known.
    const std::optional<double> txGround = c.given("tx_ground_m");
    const std::optional<double> rxGround = c.given("rx_ground_m");
    if (txGround || rxGround) {
        input.txGround = {txGround.value_or(rxGround.value_or(0))};
        input.rxGround = {rxGround.value_or(txGround.value_or(0))};
    }
    for (const auto& [heading, member] : {std::pair{"hb_m", &input.hbM},
                                          {"tx_clutter_height_m", &input.txClutterM},
                                          {"tx_clearance_angle_deg", &input.txClearanceDeg},
                                          {"rx_clearance_angle_deg", &input.rxClearanceDeg},
                                          {"location_deviation_db", &input.locationDeviationDb}}) {
        if (const std::optional<double> value = c.given(heading)) {
            *member = value;
        }
    }
}

p1546::Input p1546Input(const CalcCase& c)
{
    const bool inParts = !c.given("distance_km") && c.given("land_km") && c.given("sea_km");
    p1546::Input input{.frequency = Frequency::fromMHz(c["frequency_mhz"]),
                       .distance = Distance::fromKm(inParts ? c["land_km"] + c["sea_km"] : c["distance_km"]),
                       .timePercent = c["time_percent"],
                       .locationPercent = c.given("location_percent").value_or(50),
                       .effectiveHeightM = c["effective_height_m"],
                       .rxHeight = {c["rx_height_m"]}};
    if (const std::optional<double> mast = c.given("tx_height_m")) {
        input.txHeight = {*mast};
    }
    p1546::requireValid(input);
    input.negativeHeightByAngle = !c.text("negative_height").empty() && c.choice("negative_height", {"b", "a"}) == 1;
    if (!c.text("base").empty() && c.choice("base", {"tx", "auto"}) == 1) {
        // The row's own figures are those of one direction, so the profile supplies them all.
        const LandProfile profile = c.profile();
        requireSameLength("profile", profile.points.back().km, input.distance);
        readP1546Sea(c, input);
        input.locationDeviationDb = c.given("location_deviation_db");
        return p1546::withTerrainFromBase(input, profile);
    }
    // A profile supplies what the row leaves out. A row with both angles has been analysed already.
    if (!c.text("profile").empty() && !(c.given("tx_clearance_angle_deg") && c.given("rx_clearance_angle_deg"))) {
        const LandProfile profile = c.profile();
        requireSameLength("profile", profile.points.back().km, input.distance);
        input = p1546::withTerrain(input, profile);
        input.effectiveHeightM = c["effective_height_m"];
    }
    if (const std::optional<double> width = c.given("area_width_m")) {
        requirePositive("area_width_m", *width);
        input.locationDeviationDb = p1546::locationDeviation(input.frequency.mhz(), *width);
    }
    readP1546Sea(c, input);
    readP1546Ends(c, input);
    if (input.negativeHeightByAngle && !input.txClearanceDeg) {
        throw Error(Text::format("%1: %2", "tx_clearance_angle_deg", Text::tr("it is missing.")));
    }
    return input;
}

class P1546Cases {
public:
    CalcAnswer operator()(const CalcCase& c)
    {
        const p1546::Input input = p1546Input(c);
        const double erpKw = c.given("erp_kw").value_or(1);
        requirePositive("erp_kw", erpKw);
        const p1546::Curves& temperate = curvesOf(c.text("curves").empty() ? std::string() : c.file("curves"));
        const p1546::Gradients gradients{c.given("gradient_1_per_km").value_or(p1546::temperateGradients[0]),
                                         c.given("gradient_10_per_km").value_or(p1546::temperateGradients[1]),
                                         c.given("gradient_50_per_km").value_or(p1546::temperateGradients[2])};
        const auto adjusted =
            gradients == p1546::temperateGradients ? std::nullopt : std::optional(temperate.forClimate(gradients));
        const p1546::Curves& curves = adjusted ? *adjusted : temperate;
        return {p1546::predict(curves, input).field + Db::fromRatio(erpKw).value, p1546::rangeWarnings(curves, input)};
    }

private:
    const p1546::Curves& curvesOf(const std::string& path)
    {
        if (!m_curves.contains(path)) {
            m_curves.emplace(path, path.empty() ? p1546::Curves::fromEquations() : p1546::Curves::read(path));
        }
        return m_curves.at(path);
    }

    std::map<std::string, p1546::Curves> m_curves;
};

} // namespace

CalcModel calcP1546()
{
    return {"p1546",
            {"frequency_mhz", "effective_height_m", "rx_height_m", "time_percent"},
            "field_dbuvm",
            P1546Cases(),
            {"distance_km"}};
}

} // namespace visada
