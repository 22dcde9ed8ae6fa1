#include "core/exchange/table_files.h"

#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/base/table_rows.h"
#include "core/coverage/gdal_grid.h"
#include "core/exchange/draft.h"
#include "core/exchange/result_text.h"
#include "core/exchange/shapes_kml.h"

#include <ogrsf_frmts.h>

#include <algorithm>

namespace visada {
namespace {

bool isNumber(const Figure& figure)
{
    return figure.words.empty() && std::isfinite(figure.value);
}

std::unique_ptr<OGRGeometry> geometryOf(const std::vector<Place>& places, OGRwkbGeometryType type)
{
    if (type == wkbPoint) {
        return std::make_unique<OGRPoint>(places.front().lon, places.front().lat);
    }
    auto line = std::make_unique<OGRLineString>();
    for (const Place place : places) {
        line->addPoint(place.lon, place.lat);
    }
    return line;
}

void addPackageLayer(GDALDataset& file, const MapSheet& map, OGRSpatialReference& crs, const std::string& path)
{
    const Table& table = map.sheet.table;
    const bool points = std::ranges::all_of(map.places, [](const auto& places) { return places.size() <= 1; });
    const OGRwkbGeometryType type = points ? wkbPoint : wkbLineString;
    OGRLayer* layer = file.CreateLayer(map.sheet.name.c_str(), map.places.empty() ? nullptr : &crs,
                                       map.places.empty() ? wkbNone : type);
    if (layer == nullptr) {
        throw writeError(path);
    }
    std::vector<bool> numeric;
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        numeric.push_back(table.isNumeric(c));
        const std::string& key = table.columns[c].key;
        const bool usable = !key.empty() && layer->GetLayerDefn()->GetFieldIndex(key.c_str()) < 0;
        OGRFieldDefn field(usable ? key.c_str() : ("column_" + std::to_string(c + 1)).c_str(),
                           numeric[c] ? OFTReal : OFTString);
        requireWritten(layer->CreateField(&field) == OGRERR_NONE, path);
    }
    requireWritten(layer->StartTransaction() == OGRERR_NONE, path);
    for (std::size_t r = 0; r < table.rows.size(); ++r) {
        OGRFeature feature(layer->GetLayerDefn());
        for (std::size_t c = 0; c < table.columns.size(); ++c) {
            const Figure& figure = table.rows[r][c];
            if (numeric[c] && std::isfinite(figure.value)) {
                feature.SetField(static_cast<int>(c), figure.value);
            } else if (!numeric[c] && !figure.empty()) {
                feature.SetField(static_cast<int>(c), cellText(figure, table.columns[c]).c_str());
            }
        }
        if (r < map.places.size() && !map.places[r].empty()) {
            feature.SetGeometry(geometryOf(map.places[r], type).get());
        }
        requireWritten(layer->CreateFeature(&feature) == OGRERR_NONE, path);
    }
    requireWritten(layer->CommitTransaction() == OGRERR_NONE, path);
}

Sheet figureSheet(const Result& result)
{
    Table table{"figures",
                result.title,
                {{"section", Text::tr("Section")},
                 {"quantity", Text::tr("Quantity")},
                 {"key", Text::tr("Key")},
                 {"value", Text::tr("Value"), "", -10},
                 {"words", Text::tr("In words")},
                 {"unit", Text::tr("Unit")},
                 {"reference", Text::tr("Reference")}}};
    for (const Section& section : result.sections) {
        for (const Section::Row& row : section.rows) {
            for (std::size_t i = 0; i < row.figures.size(); ++i) {
                const Text column = row.figures.size() > 1 ? section.columns.at(i).label : Text();
                table.rows.push_back({Figure::named(section.title),
                                      Figure::named(Text::join({row.quantity.label, column}, ", ")),
                                      Figure::named(row.quantity.key),
                                      {row.figures[i].value},
                                      Figure::named(row.figures[i].words),
                                      Figure::named(std::string(row.quantity.unit)),
                                      Figure::named(std::string(row.quantity.reference))});
            }
        }
    }
    return {table.key, table};
}

/// Lines, then points.
std::vector<MapSheet> shapeSheets(const Result& result)
{
    const std::vector<Quantity> columns{{"name"}, {"verdict"}};
    std::vector<MapSheet> sheets{{{"lines", {.columns = columns}}}, {{"points", {.columns = columns}}}};
    for (const MapShape& shape : result.shapes) {
        const std::vector row{Figure::named(shape.label), Figure::named(std::string(verdictKey(shape.verdict)))};
        if (shape.role <= MapShape::Role::Line) {
            sheets[0].sheet.table.rows.push_back(row);
            sheets[0].places.push_back(shape.places);
            continue;
        }
        for (const Place place : shape.places) {
            sheets[1].sheet.table.rows.push_back(row);
            sheets[1].places.push_back({place});
        }
    }
    std::erase_if(sheets, [](const MapSheet& sheet) { return sheet.places.empty(); });
    return sheets;
}

} // namespace

std::string cellText(const Figure& figure, const Quantity& column)
{
    if (!isNumber(figure)) {
        return figure.empty() ? std::string() : figure.shown(column.decimals).str();
    }
    return column.decimals <= -17 ? exactNumber(figure.value)
                                  : formatNumber(figure.value, column.decimals, Language::English);
}

Sheet noticeSheet(const Notices& notices)
{
    Table table{"warnings", Text::tr("Warnings"), {{"severity", Text::tr("Kind")}, {"text", Text::tr("Message")}}};
    for (const Notice& notice : notices) {
        if (notice.severity != Severity::Note) {
            table.rows.push_back({Figure::named(severityText(notice.severity)), Figure::named(notice.text)});
        }
    }
    return {table.key, table};
}

void writeCsv(const std::vector<Sheet>& sheets, const std::string& path)
{
    std::string text = "\xEF\xBB\xBF";
    for (const auto& [name, table] : sheets) {
        text += sheets.size() > 1 ? joinCells({guardedText(table.title.str())}, ',') : "";
        Cells cells;
        for (const Quantity& column : table.columns) {
            cells.push_back(guardedText(column.heading().str()));
        }
        text += joinCells(cells, ',');
        for (const std::vector<Figure>& row : table.rows) {
            for (std::size_t c = 0; c < row.size(); ++c) {
                cells[c] = cellText(row[c], table.columns[c]);
                cells[c] = isNumber(row[c]) ? cells[c] : guardedText(cells[c]);
            }
            text += joinCells(cells, ',');
        }
        text += sheets.size() > 1 ? "\n" : "";
    }
    writeFile(path, text);
}

void writeGeoPackage(const std::vector<MapSheet>& sheets, const std::string& path)
{
    const GdalSession session;
    const Draft draft(".gpkg");
    OGRSpatialReference crs = wgs84Degrees(); // It must outlive the dataset.
    Dataset opened(GDALCreate(GDALGetDriverByName("GPKG"), draft.name(), 0, 0, 0, GDT_Unknown, nullptr));
    requireWritten(opened != nullptr, path);
    for (const MapSheet& sheet : sheets) {
        addPackageLayer(*GDALDataset::FromHandle(opened.get()), sheet, crs, path);
    }
    opened.reset();
    writeFile(path, draft.bytes());
}

void writeResultFile(const Result& result, const std::string& path)
{
    std::vector<Sheet> sheets{figureSheet(result)};
    for (const Table& table : result.tables) {
        sheets.push_back({table.key.substr(0, 31), table});
    }
    sheets.push_back(noticeSheet(result.notices));
    const std::string ending = endingOf(path);
    if (ending == ".csv") {
        writeCsv(sheets, path);
    } else if (ending == ".xlsx") {
        writeWorkbook(sheets, currentLanguage(), path);
    } else if (ending == ".gpkg") {
        std::vector<MapSheet> layers = shapeSheets(result);
        std::ranges::transform(sheets, std::back_inserter(layers),
                               [](const Sheet& sheet) { return MapSheet{{"table_" + sheet.name, sheet.table}}; });
        writeGeoPackage(layers, path);
    } else if (ending == ".kmz" || ending == ".kml") {
        writeShapesKml(result, path);
    } else {
        throw Error(Text::format("%1: %2", path,
                                 Text::tr("\"%1\" is not one of: %2.", ending, ".csv, .xlsx, .gpkg, .kmz, .kml")));
    }
}

} // namespace visada
