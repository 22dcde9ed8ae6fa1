#include "core/coverage/regions.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/coverage/gdal_grid.h"
#include "core/coverage/population_table.h"

#include <gdal_alg.h>
#include <ogrsf_frmts.h>

#include <algorithm>

namespace visada {
namespace {

using Shapes = std::vector<OGRGeometryUniquePtr>;

/// By Green's theorem, on coordinates in which area is true.
double shapeAreaKm2(const OGRGeometry& shape)
{
    double area = 0;
    if (wkbFlatten(shape.getGeometryType()) == wkbPolygon) {
        for (const OGRLinearRing* ring : *shape.toPolygon()) {
            double sum = 0;
            for (int i = 1; i < ring->getNumPoints(); ++i) {
                sum += (ring->getX(i) - ring->getX(i - 1)) * zoneAreaKm2((ring->getY(i) + ring->getY(i - 1)) / 2);
            }
            area += ring == shape.toPolygon()->getExteriorRing() ? std::abs(sum) : -std::abs(sum);
        }
    } else if (OGR_GT_IsSubClassOf(shape.getGeometryType(), wkbGeometryCollection) != 0) {
        for (const OGRGeometry* part : *shape.toGeometryCollection()) {
            area += shapeAreaKm2(*part);
        }
    }
    return area;
}

/// Moves a shape by whole turns to the grid's longitudes.
class Unwrapper : public OGRDefaultGeometryVisitor {
public:
    explicit Unwrapper(double degrees) : m_degrees(degrees) {}
    using OGRDefaultGeometryVisitor::visit;
    void visit(OGRPoint* point) override { point->setX(point->getX() + m_degrees); }

private:
    double m_degrees;
};

/// Keeps the urban tracts of one municipality.
struct TractFilter {
    std::string code;
    std::string name;

    bool keeps(const OGRFeature& feature) const
    {
        const auto cell = [&](const char* column) {
            const int index = feature.GetFieldIndex(column);
            return index < 0 ? std::string() : std::string(feature.GetFieldAsString(index));
        };
        // IBGE's older files give the situation as a code, of which 1 to 3 are urban.
        const std::string situation = folded(cell("SITUACAO"));
        const bool urban =
            situation.find("urban") != std::string::npos || situation == "1" || situation == "2" || situation == "3";
        return urban && (code.empty() ? folded(cell("NM_MUN")) == folded(name)
                                      : plainCode(cell("CD_MUN")) == code || cell("CD_SETOR").starts_with(code));
    }
};

class CensusReader {
public:
    std::optional<TractFilter> filter;

    CensusReader(const Land& land, const Grid& grid, NoticeLog& log) : m_land(&land), m_grid(&grid), m_log(&log)
    {
        m_bounds.Merge(grid.lonAt(-0.5), grid.latAt(-0.5));
        m_bounds.Merge(grid.lonAt(grid.columns - 0.5), grid.latAt(grid.rows - 0.5));
    }

    static std::optional<double> peopleIn(const std::string& cell, const std::string& path)
    {
        const std::optional<double> people = parseNumber(cell);
        if (!cell.empty() && people.value_or(-1) < 0) {
            throw Error(Text::tr("%1: \"%2\" is not a number of people.", path, cell));
        }
        return people;
    }

    void addPolygons(const std::string& path, OGRLayer& layer, Progress& progress)
    {
        if (filter && layer.GetLayerDefn()->GetFieldIndex("SITUACAO") < 0) {
            return;
        }
        const OGRSpatialReference degrees = wgs84Degrees();
        const std::unique_ptr<OGRCoordinateTransformation> toDegrees(
            layer.GetSpatialRef() == nullptr ? nullptr
                                             : OGRCreateCoordinateTransformation(layer.GetSpatialRef(), &degrees));
        if (!toDegrees) {
            throw Error(Text::tr("%1: it has no coordinate system that can be converted to WGS 84.", path));
        }
        Cells header;
        for (int i = 0; i < layer.GetLayerDefn()->GetFieldCount(); ++i) {
            header.emplace_back(layer.GetLayerDefn()->GetFieldDefn(i)->GetNameRef());
        }
        const auto name = findColumn(header, m_land->nameField, {"name", "nome", "nm_mun", "nm_"});
        const auto code = findColumn(header, {}, {"cd_setor", "cd_mun", "cd_geoc", "geocod", "cod", "id"});
        const auto population = populationColumn(header, *m_land);
        if (!name && !m_land->nameField.empty()) {
            throw Error(Text::tr("%1: it has no column \"%2\".", path, m_land->nameField));
        }
        CPLErrorReset();
        for (const OGRFeatureUniquePtr& feature : layer) {
            progress.check();
            if (filter && !filter->keeps(*feature)) {
                continue;
            }
            const auto cell = [&](std::optional<std::size_t> column) {
                return column ? std::string(trimmed(feature->GetFieldAsString(static_cast<int>(*column)))) : "";
            };
            OGRGeometryUniquePtr shape(feature->StealGeometry());
            if (!shape || shape->getDimension() != 2 || shape->transform(toDegrees.get()) != OGRERR_NONE) {
                m_log->warn(Text::tr("%1: features that are not polygons are left out.", path));
                continue;
            }
            Region region{name ? cell(name) : cell(code), plainCode(cell(code))};
            region.population = peopleIn(cell(population), path);
            add(std::move(region), std::move(shape));
        }
        if (CPLGetLastErrorType() >= CE_Failure) {
            throw Error(Text::tr("%1: cannot be read: %2.", path, lastGdalError()));
        }
    }

    void joinTable(const std::string& path) { joinPopulations(m_census.regions, path, *m_land, *m_log); }

    Census finish(const std::vector<std::string>& rasters, Progress& progress)
    {
        if (!m_repaired.empty()) {
            m_log->note(Text::tr("Invalid polygons were repaired: %1.", Text::join(m_repaired, ", ")));
        }
        if (!m_shapes.empty()) {
            burn();
        }
        if (!rasters.empty()) {
            m_census.people = warpOnto(*m_grid, rasters, Resampling::Sum, progress);
            if (std::ranges::any_of(m_census.people, [](float people) { return people < 0; })) {
                throw Error(Text::tr("%1: it holds negative numbers of people; its no-data value may be undeclared.",
                                     rasters.front()));
            }
        }
        return std::move(m_census);
    }

private:
    void add(Region region, OGRGeometryUniquePtr shape)
    {
        OGREnvelope box;
        shape->getEnvelope(&box);
        if (const double turns = std::round((m_bounds.MinX + m_bounds.MaxX - box.MinX - box.MaxX) / 720); turns != 0) {
            Unwrapper unwrapper(360 * turns);
            shape->accept(&unwrapper);
            shape->getEnvelope(&box);
        }
        if (m_bounds.Intersects(box) == 0) {
            return;
        }
        shape.reset(shape->getLinearGeometry());
        if (shape->IsValid() == 0) {
            if (OGRGeometry* repaired = shape->MakeValid()) {
                shape.reset(repaired);
            }
            m_repaired.emplace_back(region.name);
        }
        region.areaKm2 = shapeAreaKm2(*shape);
        region.onGrid = m_bounds.Contains(box) != 0;
        region.inside = {(box.MinY + box.MaxY) / 2, (box.MinX + box.MaxX) / 2};
        if (region.areaKm2 > 0) {
            m_census.regions.push_back(std::move(region));
            m_shapes.push_back(std::move(shape));
        }
    }

    /// A cell belongs to the first polygon that holds its centre.
    void burn()
    {
        std::vector<OGRGeometryH> handles;
        std::vector<double> numbers;
        for (std::size_t i = m_shapes.size(); i-- > 0;) {
            handles.push_back(OGRGeometry::ToHandle(m_shapes[i].get()));
            numbers.push_back(static_cast<double>(i));
        }
        const auto rasterise = [&] {
            std::vector<float> cells(m_grid->size(), NAN);
            const Dataset target = inMemory(*m_grid, cells);
            int band = 1;
            if (GDALRasterizeGeometries(target.get(), 1, &band, static_cast<int>(handles.size()), handles.data(),
                                        nullptr, nullptr, numbers.data(), nullptr, nullptr, nullptr) != CE_None) {
                throw Error(Text::tr("An internal error stopped the calculation: %1", lastGdalError()));
            }
            GDALFlushCache(target.get());
            return cells;
        };
        m_census.regionOf = rasterise();
        std::ranges::reverse(handles);
        std::ranges::reverse(numbers);
        const std::vector<float> last = rasterise();
        double shared = 0;
        double all = 0;
        for (std::size_t i = 0; i < last.size(); ++i) {
            shared += last[i] > m_census.regionOf[i] ? 1 : 0;
            all += std::isnan(last[i]) ? 0 : 1;
        }
        if (shared > 0.002 * all) {
            m_log->warn(Text::tr("Polygons overlap on %1 % of their area, which counts for the first of them only.",
                                 Num{100 * shared / all, -2}));
            measureHidden(last);
        }
    }

    /// `last` has the last polygon that holds each cell.
    void measureHidden(const std::vector<float>& last)
    {
        for (int row = 0; row < m_grid->rows; ++row) {
            const double area = m_grid->cellAreaKm2(row);
            for (std::size_t cell = m_grid->index(0, row); cell < m_grid->index(0, row + 1); ++cell) {
                if (last[cell] > m_census.regionOf[cell]) {
                    m_census.regions[static_cast<std::size_t>(last[cell])].hiddenKm2 += area;
                }
            }
        }
    }

    const Land* m_land;
    const Grid* m_grid;
    NoticeLog* m_log;
    OGREnvelope m_bounds;
    Census m_census;
    Shapes m_shapes;
    std::vector<Text> m_repaired;
};

Census readFiles(const Land& land, const Grid& grid, std::optional<TractFilter> filter, NoticeLog& log,
                 Progress& progress)
{
    const GdalSession session;
    CensusReader reader(land, grid, log);
    reader.filter = std::move(filter);
    std::vector<std::string> tables;
    std::vector<std::string> rasters;
    for (const Land::File& file : land.populationFiles) {
        const std::string name = lowered(file.path);
        if (name.ends_with(".csv") || name.ends_with(".tsv") || name.ends_with(".txt")) {
            tables.push_back(file.path);
            continue;
        }
        const Dataset opened(GDALOpenEx(file.path.c_str(), GDAL_OF_RASTER | GDAL_OF_VECTOR | GDAL_OF_VERBOSE_ERROR,
                                        nullptr, nullptr, nullptr));
        if (!opened) {
            throw Error(Text::tr("%1: cannot be read: %2.", file.path, lastGdalError()));
        }
        GDALDataset* dataset = GDALDataset::FromHandle(opened.get());
        if (dataset->GetLayerCount() == 0) {
            rasters.push_back(file.path);
        }
        for (OGRLayer* layer : dataset->GetLayers()) {
            reader.addPolygons(file.path, *layer, progress);
        }
    }
    for (const std::string& path : tables) {
        reader.joinTable(path);
    }
    return reader.finish(rasters, progress);
}

} // namespace

Census readCensus(const Land& land, const Grid& grid, NoticeLog& log, Progress& progress)
{
    return readFiles(land, grid, std::nullopt, log, progress);
}

Census readUrbanTracts(const Land& land, const std::string& code, const std::string& name, const Grid& grid,
                       NoticeLog& log, Progress& progress)
{
    return readFiles(land, grid, TractFilter{plainCode(code), name}, log, progress);
}

} // namespace visada
