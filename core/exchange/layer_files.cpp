#include "core/exchange/layer_files.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/coverage/gdal_grid.h"
#include "core/exchange/draft.h"
#include "core/exchange/kml_writer.h"

#include <QString>
#include <ogrsf_frmts.h>

#include <algorithm>

namespace visada {
namespace {

std::string warningsOf(const Layer& layer)
{
    std::vector<Text> texts;
    for (const Notice& notice : layer.result.notices) {
        if (notice.severity != Severity::Note) {
            texts.push_back(notice.text);
        }
    }
    return Text::join(texts, " ").str();
}

std::string layerPng(const Layer& layer, const ColourScale& scale, const std::string& path)
{
    const Grid& grid = layer.grid;
    std::vector<std::array<std::uint8_t, 4>> pixels(grid.size());
    for (std::size_t cell = 0; cell < pixels.size(); ++cell) {
        const std::uint32_t argb =
            layer.service[cell] == Service::NotComputed ? ColourScale::gapArgb : scale.argbOf(layer.values[cell]);
        const auto part = [&](unsigned shift) { return static_cast<std::uint8_t>(argb >> shift); };
        pixels[cell] = {part(16), part(8), part(0), part(24)};
    }
    const Dataset image(GDALCreate(GDALGetDriverByName("MEM"), "", grid.columns, grid.rows, 4, GDT_Byte, nullptr));
    requireWritten(image && GDALDatasetRasterIO(image.get(), GF_Write, 0, 0, grid.columns, grid.rows, pixels.data(),
                                                grid.columns, grid.rows, GDT_Byte, 4, nullptr, 4, 4 * grid.columns,
                                                1) == CE_None,
                   path);
    const Draft draft(".png");
    requireWritten(Dataset(GDALCreateCopy(GDALGetDriverByName("PNG"), draft.name(), image.get(), FALSE, nullptr,
                                          nullptr, nullptr)) != nullptr,
                   path);
    return std::string(draft.bytes());
}

QString htmlOf(const Text& text)
{
    return QString::fromStdString(htmlEscaped(text.str()));
}

QString legendHtml(const Layer& layer, const ColourScale& scale)
{
    QString html = "<b>" + htmlOf(layer.quantity()) + "</b><br>" + htmlOf(layer.method());
    const auto add = [&](std::uint32_t argb, const Text& label) {
        html += QString("<br><font color=\"#%1\">■</font> ").arg(argb & 0xFFFFFFU, 6, 16, QChar('0')) + htmlOf(label);
    };
    for (const ColourScale::Band& band : scale.bands()) {
        add(band.argb, band.label);
    }
    add(ColourScale::gapArgb, Text::tr("not computed"));
    return html + "<br>" + htmlOf(warningsOf(layer));
}

} // namespace

void writeGeoTiff(const Layer& layer, const std::string& path)
{
    const GdalSession session;
    const Grid& grid = layer.grid;
    constexpr int stripRows = 32;
    const Draft draft(".tif");
    CPLStringList options;
    options.SetNameValue("BLOCKYSIZE", std::to_string(stripRows).c_str());
    Dataset file(GDALCreate(GDALGetDriverByName("GTiff"), draft.name(), grid.columns, grid.rows, 1, GDT_Float32,
                            options.List()));
    requireWritten(file != nullptr, path);
    georeference(file, grid);
    GDALRasterBandH band = GDALGetRasterBand(file.get(), 1);
    GDALSetRasterNoDataValue(band, geoTiffNoData);
    GDALSetRasterUnitType(band, layer.unit());
    GDALSetDescription(band, layer.quantity().str().c_str());
    GDALSetMetadataItem(file.get(), "METHOD", layer.method().str().c_str(), nullptr);
    GDALSetMetadataItem(file.get(), "WARNINGS", warningsOf(layer).c_str(), nullptr);
    for (std::size_t i = 0; i < layer.sources.size(); ++i) {
        GDALSetMetadataItem(file.get(), ("TRANSMITTER_" + std::to_string(i + 1)).c_str(),
                            layer.sources[i].transmitter.name.c_str(), nullptr);
    }
    // Strip by strip, past GDAL's cache, which would hold one more copy of the map.
    std::vector<float> strip(grid.index(0, stripRows));
    for (int row = 0; row < grid.rows; row += stripRows) {
        const auto cells =
            std::span(layer.values).subspan(grid.index(0, row), grid.index(0, std::min(stripRows, grid.rows - row)));
        std::ranges::replace_copy_if(cells, strip.begin(), [](float v) { return std::isnan(v); }, geoTiffNoData);
        requireWritten(GDALWriteBlock(band, 0, row / stripRows, strip.data()) == CE_None, path);
    }
    file.reset();
    writeFile(path, draft.bytes());
}

void writeContours(const Layer& layer, const std::string& path)
{
    if (layer.settings.contours.empty()) {
        throw Error(Text::tr("%1: the layer has no contour levels to write.", path));
    }
    const GdalSession session;
    const bool package = lowered(path).ends_with(".gpkg");
    const Draft draft(package ? ".gpkg" : ".geojson");
    OGRSpatialReference crs = wgs84Degrees(); // It must outlive the dataset.
    Dataset opened(
        GDALCreate(GDALGetDriverByName(package ? "GPKG" : "GeoJSON"), draft.name(), 0, 0, 0, GDT_Unknown, nullptr));
    requireWritten(opened != nullptr, path);
    GDALDataset* file = GDALDataset::FromHandle(opened.get());
    CPLStringList options(CSLTokenizeString(package ? "" : "RFC7946=YES"));
    OGRLayer* lines = file->CreateLayer("contours", &crs, wkbLineString, options.List());
    if (lines == nullptr) {
        throw writeError(path);
    }
    for (const auto& [name, type] : {std::pair{"level", OFTReal}, {"unit", OFTString}, {"method", OFTString}}) {
        OGRFieldDefn field(name, type);
        requireWritten(lines->CreateField(&field) == OGRERR_NONE, path);
    }
    lines->SetMetadataItem("DESCRIPTION", warningsOf(layer).c_str());
    const std::string method = layer.method().str();
    requireWritten(lines->StartTransaction() == OGRERR_NONE, path);
    for (const Contour& contour : layer.contours) {
        OGRLineString line;
        for (const Place place : contour.points) {
            line.addPoint(place.lon, place.lat);
        }
        OGRFeature feature(lines->GetLayerDefn());
        feature.SetField(0, contour.level);
        feature.SetField(1, layer.unit());
        feature.SetField(2, method.c_str());
        feature.SetGeometry(&line);
        requireWritten(lines->CreateFeature(&feature) == OGRERR_NONE, path);
    }
    requireWritten(lines->CommitTransaction() == OGRERR_NONE, path);
    opened.reset();
    writeFile(path, draft.bytes());
}

void writeKmz(const Layer& layer, const Coverage& look, const std::string& path)
{
    const GdalSession session;
    const ColourScale scale(layer, look.colours);
    KmlWriter kml(layer.settings.name);
    kml.leaf("description", legendHtml(layer, scale).toStdString());
    kml.group({"GroundOverlay"}, [&] {
        kml.leaf("name", layer.quantity().str());
        kml.leaf("color",
                 QString("%1ffffff").arg(std::lround(2.55 * look.opacityPercent), 2, 16, QChar('0')).toStdString());
        kml.group({"Icon"}, [&] { kml.leaf("href", "layer.png"); });
        kml.group({"LatLonBox"}, [&] {
            kml.leaf("north", exactNumber(layer.grid.latAt(-0.5)));
            kml.leaf("south", exactNumber(layer.grid.latAt(layer.grid.rows - 0.5)));
            kml.leaf("east", exactNumber(layer.grid.lonAt(layer.grid.columns - 0.5)));
            kml.leaf("west", exactNumber(layer.grid.lonAt(-0.5)));
        });
    });
    const auto placemark = [&](const std::string& name, const char* shape, const std::vector<Place>& places) {
        kml.group({"Placemark"}, [&] {
            kml.leaf("name", name);
            kml.shape(shape, places);
        });
    };
    for (const Source& source : layer.sources) {
        placemark(source.transmitter.name, "Point", {source.loss->request.settings.site});
    }
    if (!layer.contours.empty()) {
        kml.group({"Folder"}, [&] {
            kml.leaf("name", Text::tr("Contour lines").str());
            for (const Contour& contour : layer.contours) {
                placemark(Text::format("%1 %2", contour.level, layer.unit()).str(), "LineString", contour.points);
            }
        });
    }
    kml.save(path, {{"layer.png", layerPng(layer, scale, path)}});
}

} // namespace visada
