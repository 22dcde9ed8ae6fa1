#include "core/exchange/plan_row.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/geo/coordinates.h"

#include <algorithm>
#include <map>
#include <utility>

namespace visada {
namespace {

using Column = PlanColumn;

/// Runs a reader of one cell, and puts the column's name before its error.
template <class Read>
auto inColumn(const char* name, const Read& read)
{
    try {
        return read();
    } catch (const Error& error) {
        throw Error(Text::format("%1: %2", name, error.text()));
    }
}

/// Empty for a blank cell.
std::optional<double> planNumber(const std::string& cell, const char* name, const char* field)
{
    return inColumn(name, [&]() -> std::optional<double> {
        const std::optional<double> number = parseNumber(cell);
        if (!number && !cell.empty()) {
            throw Error(Text::tr("\"%1\" is not a number.", cell));
        }
        // The plan writes 0 for a power or a height that it does not have.
        if (number && *number != 0) {
            schemaOf(Kind::BroadcastStation).field(field).validate({*number});
        }
        return number == 0 ? std::nullopt : number;
    });
}

std::optional<BroadcastService> planService(const std::string& word, int channel, PlanDoubts& doubts)
{
    using enum BroadcastService;
    static const std::map<std::string, BroadcastService, std::less<>> services{
        {"fm", Fm},   {"rtrfm", Fm}, {"tv", Tv},          {"rtv", Tv},        {"tva", Tv},
        {"pbtv", Tv}, {"pbrtv", Tv}, {"gtvd", Dtv},       {"rtvd", Dtv},      {"pbtvd", Dtv},
        {"tvd", Dtv}, {"dtv", Dtv},  {"digital tv", Dtv}, {"analogue tv", Tv}};
    const std::string key = folded(word);
    if (const auto found = services.find(key); found != services.end()) {
        return found->second;
    }
    if (key.empty() || key == "ecrd") {
        doubts.guessedService += channel < 141 ? 1 : 0;
        return channel < 141 ? Dtv : Fm;
    }
    if (key == "om" || key == "ot" || key == "oc" || key == "am" || key == "radcom") {
        return std::nullopt;
    }
    throw Error(Text::format("Servico: %1", Text::tr("\"%1\" is not one of: %2.", word,
                                                     "FM, RTRFM, TV, RTV, TVA, GTVD, RTVD, PBTVD, ECRD")));
}

/// Evenly spaced attenuations from north. Where every second one is 0, those are fillers.
std::vector<Cut::Point> planPattern(const std::string& cell, PlanDoubts& doubts)
{
    std::vector<std::string> parts = split(cell, '|');
    if (parts.size() > 1 && trimmed(parts.back()).empty()) {
        parts.pop_back();
    }
    std::vector<double> values;
    std::ranges::transform(parts, std::back_inserter(values),
                           [](const std::string& part) { return parseNumber(part).value_or(NAN); });
    const bool below = std::ranges::all_of(values, [](double v) { return v <= 0 && v >= -150; });
    if (values.size() < 8 || (!below && !std::ranges::all_of(values, [](double v) { return v >= 0 && v <= 150; }))) {
        ++doubts.badPatterns;
        return {};
    }
    bool fillers = values.size() % 2 == 0;
    for (std::size_t i = 1; i < values.size(); i += 2) {
        fillers = fillers && values[i] == 0;
    }
    std::vector<Cut::Point> points;
    for (std::size_t i = 0; i < values.size(); i += fillers ? 2 : 1) {
        points.push_back({360.0 * static_cast<double>(i) / static_cast<double>(values.size()), std::abs(values[i])});
    }
    if (std::ranges::all_of(points, [](const Cut::Point& point) { return point.lossDb == 0; })) {
        return {};
    }
    ++doubts.patterns;
    return points;
}

void readPlanPower(const PlanRow& row, BroadcastStation& station, PlanDoubts& doubts)
{
    const std::optional<double> erp = planNumber(row[Column::Erp], "ERP", "erp_kw");
    const std::optional<double> height = planNumber(row[Column::Height], "Altura", "height_m");
    if (!erp && station.stationClass.empty()) {
        throw Error(Text::tr("it has neither an ERP nor a class."));
    }
    // An ERP with no height is no more than the class's own.
    station.erpFrom = !station.stationClass.empty() && (!erp || !height) ? ErpSource::Class : ErpSource::Typed;
    station.erpKw = erp.value_or(station.erpKw);
    station.heightM = height.value_or(station.heightM);
    if (!row[Column::Pattern].empty() && station.erpFrom == ErpSource::Typed) {
        station.pattern = planPattern(row[Column::Pattern], doubts);
    }
    doubts.noHeight += height ? 0 : 1;
    doubts.foreignHeight += height && !station.country.empty() && !folded(station.country).starts_with("br") ? 1 : 0;
}

} // namespace

std::optional<PlanColumn> planColumnOf(std::string_view heading)
{
    static const std::vector<std::pair<PlanColumn, std::vector<std::string_view>>> names{
        {Column::PlanId, {"id"}},
        {Column::Name, {"name", "nome", "estacao", "station"}},
        {Column::Service, {"servico", "siglaservico", "service"}},
        {Column::Channel, {"canal", "channel"}},
        {Column::Frequency, {"frequencia", "frequenciamhz", "frequency", "frequencymhz"}},
        {Column::Offset, {"decalagem", "offset"}},
        {Column::Class, {"classe", "class"}},
        {Column::Character, {"carater", "secondary", "secundaria"}},
        {Column::Latitude, {"latitude", "latitudedecimalsrd", "lat", "latdeg"}},
        {Column::Longitude, {"longitude", "longitudedecimalsrd", "lon", "long", "londeg"}},
        {Column::Erp, {"erp", "erpkw"}},
        {Column::Height, {"altura", "alturam", "hci", "height", "heightm"}},
        {Column::Pattern, {"padraoantenadbd"}},
        {Column::Limits, {"limitacoes"}},
        {Column::Licensee, {"entidade", "licensee", "broadcaster", "emissora"}},
        {Column::Municipality, {"municipio", "municipality"}},
        {Column::MunicipalityCode, {"codmunicipio", "codigoibge", "municipalitycode"}},
        {Column::State, {"uf", "siglauf", "state"}},
        {Column::Country, {"pais", "country"}},
        {Column::Microregion, {"microrregiao", "microregion"}},
        {Column::Status, {"status", "siglastatus"}},
        {Column::Remarks, {"observacoes", "remarks"}}};
    std::string key = folded(heading);
    std::erase_if(key, [](char c) { return c < 'a' || c > 'z'; });
    const auto found =
        std::ranges::find_if(names, [&](const auto& entry) { return std::ranges::count(entry.second, key) > 0; });
    return found == names.end() ? std::nullopt : std::optional(found->first);
}

std::vector<Text> PlanDoubts::texts() const
{
    std::vector<Text> all;
    for (const auto& [count, text] : std::initializer_list<std::pair<int, Text>>{
             {noHeight, Text::tr("Stations with no antenna height, which are given 40 m: %1.", noHeight)},
             {foreignHeight,
              Text::tr(
                  "Foreign stations whose height is taken as above ground, though it may be over the mean terrain: %1.",
                  foreignHeight)},
             {patterns,
              Text::tr(
                  "Patterns that are read as attenuation in dB from true north, which ANATEL has not confirmed: %1.",
                  patterns)},
             {badPatterns,
              Text::tr("Patterns that cannot be read, whose stations get their ERP all round: %1.", badPatterns)},
             {limits,
              Text::tr("Stations with limits in words, which are kept in their remarks and not applied: %1.", limits)},
             {guessedService,
              Text::tr("TV stations whose row does not say whether they are digital, which are taken to be: %1.",
                       guessedService)}}) {
        if (count > 0) {
            all.push_back(text);
        }
    }
    return all;
}

std::optional<BroadcastStation> stationFromRow(const PlanRow& row, PlanDoubts& doubts)
{
    if (folded(row[Column::Name]) == "total") {
        throw Error(Text::tr("it is a row of totals."));
    }
    PlanDoubts found = doubts;
    BroadcastStation station;
    const auto service =
        planService(row[Column::Service],
                    static_cast<int>(std::clamp(parseNumber(row[Column::Channel]).value_or(0), 0.0, 1e3)), found);
    if (!service) {
        return std::nullopt;
    }
    station.service = *service;
    station.channel = static_cast<int>(planNumber(row[Column::Channel], "Canal", "channel").value_or(0));
    const double mhz = inColumn("Canal", [&] { return station.frequency().mhz(); });
    if (const auto given = parseNumber(row[Column::Frequency]);
        given && *given != 0 && std::abs(*given - mhz) > (*service == BroadcastService::Fm ? 0.1 : 3)) {
        throw Error(Text::tr("channel %1 is at %2 MHz, but the row gives %3.", station.channel, mhz, *given));
    }
    station.lat = inColumn("Latitude", [&] { return parseCoordinate(row[Column::Latitude], Axis::Latitude); });
    station.lon = inColumn("Longitude", [&] { return parseCoordinate(row[Column::Longitude], Axis::Longitude); });
    if (station.lat == 0 && station.lon == 0) {
        throw Error(Text::tr("its coordinates are 0, 0."));
    }
    station.id = row[Column::PlanId].empty() ? "" : "plan-" + row[Column::PlanId];
    station.offset = row[Column::Offset] == "+" || row[Column::Offset] == "-" ? row[Column::Offset] : "none";
    station.stationClass = row[Column::Class];
    const std::string character = folded(row[Column::Character]);
    station.secondary = character.starts_with('s') || character == "true" || character == "yes" || character == "1";
    for (const auto& [member, column] : {std::pair{&station.licensee, Column::Licensee},
                                         {&station.municipality, Column::Municipality},
                                         {&station.municipalityCode, Column::MunicipalityCode},
                                         {&station.state, Column::State},
                                         {&station.country, Column::Country},
                                         {&station.microregion, Column::Microregion},
                                         {&station.status, Column::Status},
                                         {&station.remarks, Column::Remarks}}) {
        *member = row[column];
    }
    // Foreign rows write their limits in place of a licensee.
    std::string limits = row[Column::Limits];
    if (const std::string entity = lowered(station.licensee);
        entity.find(" db") != std::string::npos || entity.starts_with("reducc") || entity.starts_with("limit")) {
        limits += std::exchange(station.licensee, {});
    }
    if (limits.find_first_not_of("| ") != std::string::npos) {
        station.remarks += (station.remarks.empty() ? "" : " ") + limits;
        ++found.limits;
    }
    const std::string& town = station.municipality.empty() ? station.licensee : station.municipality;
    station.name = row[Column::Name].empty() ? (town.empty() ? "" : town + ' ') + std::to_string(station.channel)
                                             : row[Column::Name];
    readPlanPower(row, station, found);
    doubts = found;
    return station;
}

} // namespace visada
