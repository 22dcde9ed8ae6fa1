#include "core/forms/paper_sheets.h"

#include "core/forms/paper_writer.h"
#include "core/rules/channel_plan.h"

#include <algorithm>

namespace visada {
namespace {

Table licensingTable(const NetworkOutcome& network)
{
    const Info& info = network.project.info();
    Table table;
    for (const LinkSender& t : transmittersOf(PaperWriter(network, {}).links())) {
        const Hop& hop = *t.hop;
        const End& end = hop.end(t.sends->from);
        const Station& station = *end.station;
        const Antenna& antenna = *end.antenna;
        std::vector<Figure>& row = table.rows.emplace_back();
        const auto put = [&](const char* name, Figure figure, int decimals) {
            row.push_back(std::move(figure));
            if (table.rows.size() == 1) {
                table.columns.push_back({name, Text(name), "", decimals});
            }
        };
        const auto text = [&](const char* name, const std::string& value) { put(name, Figure::named(value), 0); };
        text("NomeEntidade", info.licensee);
        text("NumFistel", info.fistel);
        text("NumServico", info.serviceCode);
        text("NumAto", info.actNumber);
        text("NumEstacao", station.number);
        text("EnderecoEstacao", station.address);
        text("SiglaUf", station.state);
        text("CodMunicipio", station.municipalityCode);
        text("DesignacaoEmissao", emissionDesignator(hop.radio->bandwidthMHz, hop.radio->emissionClass));
        put("FreqTxMHz", {t.frequency.mhz()}, -9);
        put("FreqRxMHz", {t.receives.mhz()}, -9);
        put("Azimute", {end.boresight.azimuthDeg}, 2);
        text("CodTipoClasseEstacao", station.stationClass);
        text("ClassInfraFisica", station.infrastructure);
        text("CompartilhamentoInfraFisica", station.sharedWith);
        text("CodTipoAntena", antenna.typeCode);
        text("CodEquipamentoAntena", antenna.approval);
        put("GanhoAntena", {antenna.gainDbi}, 2);
        put("FrenteCostaAntena", {antenna.frontToBackDb.value_or(NAN)}, 2);
        put("AnguloMeiaPotenciaAntena", {antenna.beamwidthDeg.value_or(NAN)}, 2);
        put("AnguloElevacao", {end.boresight.elevationDeg}, 2);
        text("Polarizacao", letter(t.polarization));
        put("AlturaAntena", {hop.link.end(t.sends->from).heightM}, 1);
        text("CodEquipamentoTransmissor", hop.radio->approval);
        put("PotenciaTransmissorWatts", {hop.peakPower(*t.sends).watts()}, -5);
        put("Latitude", {station.lat}, 6);
        put("Longitude", {station.lon}, 6);
        text("NumRede", info.networkNumber);
        text("Municipio.NomeMunicipio", station.municipality);
    }
    return table;
}

/// Tables of one kind, such as each station's antennas, go into one sheet with their titles in a first column.
void addTable(std::vector<Sheet>& sheets, const std::string& name, const Table& table, bool titled)
{
    auto sheet = std::ranges::find(sheets, name, &Sheet::name);
    if (sheet == sheets.end()) {
        sheet = sheets.insert(sheet, {name, {.columns = table.columns}});
        if (titled) {
            sheet->table.columns.insert(sheet->table.columns.begin(), {"section", Text::tr("Section")});
        }
    }
    for (std::vector<Figure> row : table.rows) {
        if (titled) {
            row.insert(row.begin(), Figure::named(table.title));
        }
        sheet->table.rows.push_back(std::move(row));
    }
}

void addPaper(std::vector<Sheet>& sheets, const Paper& paper, const NetworkOutcome& network)
{
    const std::string name = paper.title.str(Language::Portuguese);
    const std::string plain = paper.key.starts_with("estacao-") ? paper.key : name.substr(0, name.find(' '));
    const std::string stem = paper.key.starts_with("formulario-") ? paper.key.substr(11) : plain;
    Table heading{.title = paper.title, .columns = {{"field", Text::tr("Field")}, {"value", Text::tr("Value")}}};
    const auto remark = [&](const Text& label, const Text& text) {
        if (!text.empty()) {
            heading.rows.push_back({Figure::named(label), Figure::named(text)});
        }
    };
    remark(Text::tr("Remark"), paper.disclaimer);
    remark(Text::tr("Terrain"), network.terrain);
    for (const Paper::Part& part : paper.parts) {
        remark(part.type == Paper::Part::Type::Signature ? Text::tr("Responsible engineer") : Text::tr("Remark"),
               part.text);
    }
    addTable(sheets, stem, heading, true);

    std::vector<std::string> kinds;
    for (const Paper::Part& part : paper.parts) {
        if (part.type == Paper::Part::Type::Fields) {
            addTable(sheets, stem, part.table, true);
        } else if (part.type == Paper::Part::Type::Table) {
            Table table = part.table;
            if (table.key == "alignment") { // Its headings are each link's stations.
                table.rows.insert(table.rows.begin(),
                                  {Figure::named(Text::tr("Station")), Figure::named(table.columns[1].label),
                                   Figure::named(table.columns[2].label)});
                table.columns[1].label = Text("A");
                table.columns[2].label = Text("B");
            }
            if (std::ranges::count(kinds, table.key) == 0) {
                kinds.push_back(table.key);
            }
            const bool repeats = table.key == "alignment" || table.key == "antennas";
            addTable(sheets, stem + '-' + std::to_string(std::ranges::find(kinds, table.key) - kinds.begin() + 1),
                     table, repeats);
        }
    }
}

} // namespace

std::vector<Sheet> paperSheets(const NetworkOutcome& network, const std::vector<Paper>& papers)
{
    std::vector<Sheet> sheets;
    for (const Paper& paper : papers) {
        addPaper(sheets, paper, network);
    }
    if (Table licensing = licensingTable(network); !licensing.rows.empty()) {
        sheets.push_back({"Licenciamento", std::move(licensing)});
    }
    Table missing{.columns = {{"field", Text::tr("Missing fields")}}};
    for (const Notice& notice : missingFields(papers)) {
        missing.rows.push_back({Figure::named(notice.text)});
    }
    sheets.push_back({"Pendências", std::move(missing)});
    return sheets;
}

} // namespace visada
