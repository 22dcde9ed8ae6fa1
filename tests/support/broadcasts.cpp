#include "tests/support/broadcasts.h"

#include "core/coverage/new_layers.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "core/terrain/raster_terrain.h"

namespace visada::test {

std::shared_ptr<const Terrain> realTerrain()
{
    return std::make_shared<RasterTerrain>(RasterTerrain::Options{{sharedPath("data/terrain/srtm3")}});
}

Broadcasts::Broadcasts(const std::string& rules, std::shared_ptr<const Terrain> terrain)
    : cache(std::make_unique<LossCache>(terrain ? std::move(terrain)
                                                : std::make_shared<FunctionTerrain>([](Place) { return 500.0; })))
{
    importItem(project, catalogue(), {Kind::BroadcastRules, "anatel-2005"});
    importItem(project, catalogue(), {Kind::BroadcastRules, "anatel-2022"});
    criteria([&](Broadcasting& settings) { settings.rules = "anatel-" + rules; });
}

Broadcasts Broadcasts::example(const std::string& name)
{
    Broadcasts made("2005", realTerrain());
    made.project = loadExample(name);
    made.project.change<Land>({}, [](Land& land) {
        land.populationFiles = {{sharedPath("data/population/geojs-35-mun.json")},
                                {sharedPath("data/population/municipios_sp_pr.csv")}};
    });
    return made;
}

Id Broadcasts::station(const std::string& name, double azimuthDeg, double km, const Change& change)
{
    BroadcastStation made{.heightM = 150};
    made.id = made.name = name;
    made.moveTo(destination(origin, azimuthDeg, Distance::fromKm(km)));
    change(made);
    project.put(made);
    return name;
}

Viability Broadcasts::viability(const Id& id) const
{
    return studyViability(plan(), *project.find<BroadcastStation>(id), cache.get(), *progress);
}

std::shared_ptr<const Layer> Broadcasts::layer(Shows shows, const ItemRef& of) const
{
    Project with = project;
    const Id id = addLayerOf(with, shows, of);
    return computeLayer(with, id, *cache, Detail::Full, *progress);
}

std::string madeUpPlan(int rows, Place southWest, double sideDeg)
{
    Draw draw(5);
    std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<plano_basico data_geracao=\"2025-11-26\">\n";
    for (int i = 0; i < rows; ++i) {
        const std::size_t size = std::array<std::size_t, 8>{0, 0, 0, 0, 0, 1, 1, 2}.at(draw.below(8));
        const std::size_t channel = 14 + draw.below(38);
        const Place place{southWest.lat + draw(0, sideDeg), southWest.lon + draw(0, sideDeg)};
        xml += Text::format(R"(<row item="%1" id="%1" Pais="BRA" UF="SP" Municipio="Cidade %1" Canal="%2" )"
                            R"(Classe="%3" Servico="RTVD" Carater="P" Status="TV-C4" Entidade="Emissora %1" )"
                            R"(Latitude="%4" Longitude="%5" ERP="%6" Altura="60" Limitacoes="" Observacoes=""/>)",
                            std::to_string(i), channel, std::array{"C", "B", "A"}.at(size), Num{place.lat, 5},
                            Num{place.lon, 5}, std::array{0.08, 0.8, 8.0}.at(size))
                   .str(Language::English) +
               '\n';
    }
    return xml + "</plano_basico>\n";
}

} // namespace visada::test
