#include "core/sites/column_roles.h"

#include "core/base/strings.h"
#include "core/project/field_names.h"

#include <algorithm>
#include <map>
#include <set>

namespace visada {
namespace {

using Words = std::vector<std::string>;

/// The list is of words parted by spaces, with one at each end.
std::size_t placeIn(std::string_view list, const std::string& word)
{
    std::size_t at = word.empty() ? std::string_view::npos : list.find(word);
    while (at != std::string_view::npos && (list[at - 1] != ' ' || list[at + word.size()] != ' ')) {
        at = list.find(word, at + 1);
    }
    return at;
}

bool among(std::string_view list, const std::string& word)
{
    return placeIn(list, word) != std::string_view::npos;
}

bool anyAmong(std::string_view list, const Words& words)
{
    return std::ranges::any_of(words, [&](const std::string& word) { return among(list, word); });
}

constexpr std::string_view unitWords =
    " m metros meters metres km ft pes feet mhz ghz khz w watts kw dbm dbw dbi dbd db dbuv dbuvm dbu ";
constexpr std::string_view idleWords =
    " de da do of the em in graus grau deg degree degrees decimal decimais dec dd gd gms dms "
    "wgs84 wgs 84 sirgas sirgas2000 2000 sad69 sad 69 srd coord coordenada coordinate utm ";

struct Guess {
    std::string role;
    std::size_t doubt = 0;
};

/// Each role with the headings that mean it, run together and the surest first.
using Aliases = std::vector<std::pair<const char*, std::string_view>>;

const Aliases& aliasesOf(Holds holds)
{
    static const std::map<Holds, Aliases> all{
        {Holds::Sites,
         {{"name",
           " name nome sitename nomesite stationname nomeestacao site station estacao local localidade ponto point "
           "label title waypoint torre tower siteid id sigla codigo entidade "},
          {"ground_m", " ground groundaltitude altitude alt cota elevation elevacao altitudesolo altitudeterreno "},
          {"tower_m", " towerheight alturatorre alturaestrutura mastheight mast height altura "},
          {"number", " numeroestacao numestacao stationnumber numero "},
          {"address", " address endereco logradouro "},
          {"municipality", " municipality municipio nomemunicipio cidade city "},
          {"municipality_code", " codigoibge ibge codmunicipio codigomunicipio "},
          {"state", " state uf siglauf estado "}}},
        {Holds::Links,
         {{"name", " name nome link enlace linkname nomeenlace id "},
          {"station", " station estacao site nome name sitename nomesite nomeestacao stationname local ponta end "},
          {"height_m", " height altura antennaheight alturaantena "},
          {"frequency_mhz", " frequency frequencia freq f txfrequency frequenciatx freqtx "},
          {"bandwidth_mhz", " bandwidth largurabanda largurafaixa bw "},
          {"gain_dbi", " gain ganho antennagain ganhoantena "},
          {"power_dbm", " power potencia txpower potenciatx powermw potenciamw txpowermw potenciatxmw "},
          {"polarization", " polarization polarisation polarizacao pol "}}},
        {Holds::Licences,
         {{"licensee", " nomeentidade entidade razaosocial "},
          {"number", " numestacao numeroestacao "},
          {"station_class", " codtipoclasseestacao tipoclasseestacao classeestacao "},
          {"designator", " designacaoemissao "},
          {"tx_mhz", " freqtxmhz freqtx frequenciatx frequencia "},
          {"rx_mhz", " freqrxmhz freqrx frequenciarx "},
          {"direction", " direcaocomunicacao "},
          {"azimuth_deg", " azimute "},
          {"gain_dbi", " ganhoantena ganho "},
          {"front_to_back_db", " frentecostaantena frentecosta relacaofrentecosta relacaofrentecostaantena "},
          {"beamwidth_deg", " angulomeiapotenciaantena angulomeiapotencia "},
          {"polarization", " polarizacao polarizacaoantena "},
          {"height_m", " alturaantena altura "},
          {"power_w", " potenciatransmissorwatts potenciatransmissor potencia "},
          {"address", " enderecoestacao endereco "},
          {"municipality", " municipionomemunicipio nomemunicipio municipio "},
          {"municipality_code", " codmunicipio codigoibgemunicipio "},
          {"state", " siglauf uf "}}},
        {Holds::Readings,
         {{"level",
           " level nivel fieldstrength field campo intensidadecampo campoeletrico intensidade rxlevel rxlev nivelsinal "
           "signallevel signal sinal rssi receivedpower potenciarecebida rxpower rx prx power potencia measured medido "
           "medida rsrp valor value "}}}};
    return all.at(holds);
}

/// The part of a latitude or longitude that the other words of its heading name.
Guess guessAngle(const std::string& axis, const Words& words)
{
    const auto has = [&](std::string_view list) { return anyAmong(list, words); };
    const bool minutes = has(" min minutes minutos minuto ");
    const bool seconds = has(" sec seg seconds segundos segundo ");
    if (minutes != seconds && !has(" graus degrees deg ")) {
        return {axis + (minutes ? "_minutes" : "_seconds")};
    }
    if (has(" hemisphere hemisferio ref ns ew dir ") || (has(" n ") && has(" s ")) || (has(" e l ") && has(" w o "))) {
        return {axis + "_hemisphere"};
    }
    return {axis + "_deg", static_cast<std::size_t>(std::ranges::count_if(
                               words, [](const std::string& word) { return !among(idleWords, word); }))};
}

Guess guessPlacePart(const Words& words, const std::string& joined)
{
    const auto has = [&](std::string_view list) { return anyAmong(list, words); };
    const bool lat = has(" lat latitude ");
    const bool lon = has(" lon long lng longitude ");
    if (lat && lon) {
        return {among(" lon long lng longitude ", words.front()) ? "" : "place"};
    }
    if (lat || lon) {
        return guessAngle(lat ? "lat" : "lon", words);
    }
    if (words.size() == 2 && has(" e l ") && has(" w o ")) {
        return {"lon_hemisphere"};
    }
    static const Aliases parts{{"easting", " easting este leste east e x utme utmx eutm xutm pointx xcoord "},
                               {"northing", " northing norte north n y utmn utmy nutm yutm pointy ycoord "},
                               {"zone", " fuso zone zona utmzone fusoutm "},
                               {"lat_hemisphere", " hemisferio hemisphere ns "},
                               {"lon_hemisphere", " ew lo "},
                               {"datum", " datum crs sistemareferencia "},
                               {"place", " coordenadas coordinates latlon latlong place posicao position "}};
    for (const auto& [role, list] : parts) {
        if (among(list, joined)) {
            return {role, placeIn(list, joined)};
        }
    }
    return {};
}

Guess guessPlain(Words words, Holds holds)
{
    // "E (fuso 23S)" is an easting.
    const auto zone =
        std::ranges::find_if(words, [](const std::string& word) { return among(" fuso zone zona ", word); });
    if (zone != words.begin() && words.end() - zone > 1) {
        words.erase(zone, words.end());
    }
    std::string joined;
    for (const std::string& word : words) {
        const bool number =
            !joined.empty() && word.size() == 3 && std::isdigit(static_cast<unsigned char>(word[0])) != 0;
        joined += among(idleWords, word) || among(unitWords, word) || number ? "" : word;
    }
    const bool level = anyAmong(" dbm dbuv dbuvm dbu ", words);
    if (Guess part = level ? Guess() : guessPlacePart(words, joined); !part.role.empty()) {
        return part;
    }
    if (among(" torre tower ", joined) && words.size() > 1 && holds == Holds::Sites) {
        return {"tower_m"};
    }
    for (const auto& [role, list] : aliasesOf(holds)) {
        if (among(list, joined)) {
            return {role, placeIn(list, joined) + (level ? 0 : 1000)};
        }
    }
    return {level && holds == Holds::Readings ? "level" : "", 900};
}

Guess guessOfLink(Words words)
{
    std::string end;
    const auto takeEnd = [&](const std::string& word) {
        end = among(" a 1 origem from ", word) ? "a_" : end;
        end = among(" b 2 destino to ", word) ? "b_" : end;
        return !end.empty();
    };
    if (words.size() == 1 && among(" 1 2 ", words[0])) {
        return {}; // The columns of a table with no header are numbered.
    }
    if (const auto found = std::ranges::find_if(words, takeEnd); found != words.end()) {
        words.erase(found);
    } else if (words.size() == 1 && guessPlain(words, Holds::Links).role.empty() &&
               takeEnd(words[0].substr(words[0].size() - 1))) {
        words[0].pop_back(); // As in LatA.
    }
    Guess guess = words.empty() && !end.empty() ? Guess{"station"} : guessPlain(words, Holds::Links);
    if (!guess.role.empty() && !end.empty()) {
        guess.role = end + (guess.role == "name" ? "station" : guess.role);
    }
    return guess;
}

std::vector<Choice> placeRoles()
{
    return {{"lat_deg", Text::tr("Latitude")},
            {"lon_deg", Text::tr("Longitude")},
            {"place", Text::tr("Latitude and longitude")},
            {"easting", Text::tr("UTM east, or X")},
            {"northing", Text::tr("UTM north, or Y")},
            {"zone", Text::tr("UTM zone")},
            {"datum", Text::tr("Datum")},
            {"lat_minutes", Text::tr("Latitude's minutes")},
            {"lat_seconds", Text::tr("Latitude's seconds")},
            {"lat_hemisphere", Text::tr("North or south")},
            {"lon_minutes", Text::tr("Longitude's minutes")},
            {"lon_seconds", Text::tr("Longitude's seconds")},
            {"lon_hemisphere", Text::tr("East or west")}};
}

std::vector<Choice> linkRoles()
{
    std::vector<Choice> roles{{"frequency_mhz", Text::tr("Frequency")}, {"bandwidth_mhz", Text::tr("Bandwidth")}};
    std::vector<Choice> ofEnd = placeRoles();
    ofEnd.insert(ofEnd.end(), {{"frequency_mhz", Text::tr("Frequency sent")}, {"gain_dbi", Text::tr("Gain")}});
    for (const auto& [prefix, end] : {std::pair{"a_", "A"}, {"b_", "B"}}) {
        for (const Choice& role : ofEnd) {
            roles.push_back({prefix + role.key, Text::format("%1 %2", role.label, end)});
        }
    }
    roles.insert(roles.end(), {{"zone", Text::tr("UTM zone")},
                               {"datum", Text::tr("Datum")},
                               {"gain_dbi", Text::tr("Gain")},
                               {"height_m", Text::tr("Antenna height")},
                               {"power_dbm", Text::tr("Transmit power")},
                               {"passive_lat_deg", Text::tr("Repeater's latitude")},
                               {"passive_lon_deg", Text::tr("Repeater's longitude")}});
    return roles;
}

std::vector<Choice> licenceRoles()
{
    return {{"licensee", Text::tr("Licensee")},
            {"number", Text::tr("Station number")},
            {"station_class", Text::tr("Station class")},
            {"designator", Text::tr("Emission")},
            {"tx_mhz", Text::tr("Frequency sent")},
            {"rx_mhz", Text::tr("Frequency received")},
            {"direction", Text::tr("Direction")},
            {"azimuth_deg", Text::tr("Azimuth")},
            {"gain_dbi", Text::tr("Gain")},
            {"front_to_back_db", Text::tr("Front-to-back ratio")},
            {"beamwidth_deg", Text::tr("Beamwidth")},
            {"polarization", Text::tr("Polarisation")},
            {"height_m", Text::tr("Antenna height")},
            {"power_w", Text::tr("Transmit power")},
            {"address", Text::tr("Address")},
            {"municipality", Text::tr("Municipality")},
            {"municipality_code", Text::tr("IBGE code")},
            {"state", Text::tr("State")}};
}

const std::vector<Field>& fieldsOf(Holds holds)
{
    static const std::vector<Field> none;
    return holds > Holds::Links ? none : schemaOf(holds == Holds::Sites ? Kind::Station : Kind::Link).fields;
}

std::optional<std::size_t> fieldHeaded(const std::string& heading, Holds holds)
{
    static const FieldNames sites(fieldsOf(Holds::Sites));
    static const FieldNames links(fieldsOf(Holds::Links));
    if (fieldsOf(holds).empty()) {
        return std::nullopt;
    }
    return (holds == Holds::Sites ? sites : links).find(heading);
}

const std::set<std::string>& roleKeys(Holds holds)
{
    static const auto keys = [] {
        std::map<Holds, std::set<std::string>> all;
        for (const Holds each : {Holds::Sites, Holds::Links, Holds::Licences, Holds::Readings}) {
            for (const Choice& role : rolesOf(each)) {
                all[each].insert(role.key);
            }
        }
        return all;
    }();
    return keys.at(holds);
}

/// "N°" numbers the rows, and is no northing.
bool mayNameRole(const std::string& heading)
{
    return heading.size() <= 100 && heading.find_first_not_of("+-.,0123456789") != std::string::npos &&
           !among(" n° nº n. n.° n.º ", lowered(heading));
}

bool locates(const Roles& roles, const std::string& end)
{
    const auto has = [&](const char* role) { return columnWith(roles, end + role).has_value(); };
    return (has("lat_deg") && has("lon_deg")) || (has("easting") && has("northing")) || has("place") ||
           (!end.empty() && has("station"));
}

} // namespace

std::vector<Choice> rolesOf(Holds holds)
{
    std::vector<Choice> roles = holds == Holds::Links ? linkRoles() : placeRoles();
    std::vector<Choice> own = holds == Holds::Licences ? licenceRoles() : std::vector<Choice>();
    if (holds == Holds::Readings) {
        own.push_back({"level", Text::tr("Level")});
    }
    for (const Field& field : fieldsOf(holds)) {
        if (field.type != FieldType::Table && std::ranges::count(roles, field.key, &Choice::key) == 0) {
            own.push_back({field.key, field.fullLabel()});
        }
    }
    roles.insert(roles.begin(), own.front());
    roles.insert(roles.end(), own.begin() + 1, own.end());
    return roles;
}

Roles guessRoles(const Cells& header, Holds holds)
{
    const auto isKnown = [&keys = roleKeys(holds)](const std::string& role) { return keys.contains(role); };
    std::map<std::string, std::pair<std::size_t, std::size_t>> best;
    for (std::size_t c = 0; c < header.size(); ++c) {
        if (!mayNameRole(header[c])) {
            continue;
        }
        Guess guess{lowered(header[c])};
        if (!isKnown(guess.role)) {
            guess = holds == Holds::Links ? guessOfLink(wordsOf(header[c])) : guessPlain(wordsOf(header[c]), holds);
            ++guess.doubt;
        }
        if (const auto field = isKnown(guess.role) ? std::nullopt : fieldHeaded(header[c], holds)) {
            guess = {fieldsOf(holds)[*field].key, 1};
        }
        if (isKnown(guess.role)) {
            auto& entry = best.try_emplace(guess.role, guess.doubt, c).first->second;
            entry = std::min(entry, {guess.doubt, c});
        }
    }
    Roles roles(header.size());
    for (const auto& [role, entry] : best) {
        roles[entry.second] = role;
    }
    return roles;
}

Holds guessHolds(const Cells& header)
{
    const Roles licence = guessRoles(header, Holds::Licences);
    if (columnWith(licence, "licensee") && columnWith(licence, "number") && columnWith(licence, "tx_mhz") &&
        columnWith(licence, "azimuth_deg")) {
        return Holds::Licences;
    }
    const Roles link = guessRoles(header, Holds::Links);
    return locates(link, "a_") && locates(link, "b_") ? Holds::Links : Holds::Sites;
}

bool locatesRows(const Cells& header)
{
    // A title may be "Coordenadas", and a row of data may hold "N" and "E".
    if (std::ssize(header) - std::ranges::count(header, "") < 2 ||
        std::ranges::any_of(header, [](const std::string& cell) {
            return cell.size() > 3 && cell.find_first_not_of("+-.,0123456789") == std::string::npos &&
                   cell.find_first_of(".,") != std::string::npos;
        })) {
        return false;
    }
    return locates(guessRoles(header, Holds::Readings), "") || guessHolds(header) == Holds::Links;
}

std::optional<std::size_t> columnWith(const Roles& roles, std::string_view role)
{
    const auto found = std::ranges::find(roles, role);
    return found == roles.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - roles.begin()));
}

std::string unitIn(std::string_view heading)
{
    static const std::map<std::string, std::string> spellings{{"metros", "m"}, {"meters", "m"}, {"metres", "m"},
                                                              {"pes", "ft"},   {"feet", "ft"},  {"watts", "w"},
                                                              {"dbu", "dbuvm"}};
    const Words words = wordsOf(heading);
    const auto found = std::ranges::find_if(words, [](const std::string& word) { return among(unitWords, word); });
    if (found == words.end()) {
        return !words.empty() && words.back() == "mw" ? "mw" : ""; // Elsewhere it may stand for microwave.
    }
    if (*found == "dbuv" && found + 1 != words.end() && found[1] == "m") {
        return "dbuvm";
    }
    return spellings.contains(*found) ? spellings.at(*found) : *found;
}

} // namespace visada
