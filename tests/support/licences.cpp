#include "tests/support/licences.h"

#include "core/base/numbers.h"

namespace visada::test {

std::string licenceHeader()
{
    return "NomeEntidade|NumEstacao|EnderecoEstacao|DesignacaoEmissao|FreqTxMHz|FreqRxMHz|Azimute|CodTipoClasseEstacao|"
           "GanhoAntena|"
           "FrenteCostaAntena|AnguloMeiaPotenciaAntena|Polarizacao|AlturaAntena|PotenciaTransmissorWatts|Latitude|"
           "Longitude\n";
}

std::string licenceRow(const std::string& licensee, int number, Place at, Place aim, double txMHz, double rxMHz,
                       const char* polarization)
{
    std::string row;
    for (const std::string& cell : std::initializer_list<std::string>{
             licensee, std::to_string(number), "Estrada do Sertão s/n", "28M0D7W", exactNumber(txMHz),
             exactNumber(rxMHz), exactNumber(std::round(geodesic(at, aim).azimuthAbDeg)), "FX", "38", "65", "1.8",
             polarization, "80", "1.000", exactNumber(roundTo(at.lat, 6)), exactNumber(roundTo(at.lon, 6))}) {
        row += (row.empty() ? "\"" : "|\"") + cell + '"';
    }
    return row + '\n';
}

} // namespace visada::test
