// Workbooks, archives and GIS files, through GDAL. Each is opened with its own driver only, as others can name further
// files and servers.

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/progress.h"
#include "core/base/strings.h"
#include "core/coverage/gdal_grid.h"
#include "core/exchange/draft.h"
#include "core/sites/site_sources.h"

#include <ogrsf_frmts.h>

#include <algorithm>
#include <array>

namespace visada::sites {
namespace {

std::string fieldText(OGRFeature& feature, int index)
{
    if (!feature.IsFieldSetAndNotNull(index)) {
        return {};
    }
    if (feature.GetFieldDefnRef(index)->GetType() == OFTReal) {
        return exactNumber(feature.GetFieldAsDouble(index));
    }
    // A Shapefile that names no encoding comes as it is stored.
    const char* text = feature.GetFieldAsString(index);
    return std::string(trimmed(CPLIsUTF8(text, -1) != 0 ? text : decodeText(text)));
}

void readSheet(SiteFile& file, OGRLayer& layer, bool named, Progress& progress)
{
    std::vector<TableRow> rows;
    for (const OGRFeatureUniquePtr& feature : layer) {
        progress.check();
        if (rows.size() == TextTable::mostRows) {
            throw Error(Text::tr("it has more than %1 rows.", TextTable::mostRows));
        }
        TableRow& row = rows.emplace_back(TableRow{static_cast<std::size_t>(feature->GetFID())});
        for (int i = 0; i < std::min<int>(feature->GetFieldCount(), mostTableColumns); ++i) {
            row.cells.push_back(fieldText(*feature, i));
        }
    }
    const std::string source = named ? file.path + " [" + layer.GetName() + ']' : file.path;
    if (TextTable table = TextTable::ofCells(std::move(rows), source, locatesRows); !table.rows().empty()) {
        file.sheets.push_back(SiteSheet::of(layer.GetName(), std::move(table), SiteSheet::Origin::Workbook));
    }
}

/// X and Y of each point, or of the ends of a line; nothing for any other shape.
std::vector<Cells> coordinatesOf(const OGRGeometry& geometry, bool anyLine)
{
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (type == wkbPoint) {
        return {{exactNumber(geometry.toPoint()->getX()), exactNumber(geometry.toPoint()->getY())}};
    }
    if (type == wkbLineString && (anyLine || geometry.toLineString()->getNumPoints() == 2)) {
        const OGRLineString& line = *geometry.toLineString();
        const int last = line.getNumPoints() - 1;
        return {{exactNumber(line.getX(0)), exactNumber(line.getY(0)), exactNumber(line.getX(last)),
                 exactNumber(line.getY(last))}};
    }
    std::vector<Cells> all;
    if (type == wkbMultiPoint ||
        (type == wkbMultiLineString && geometry.toGeometryCollection()->getNumGeometries() == 1)) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection()) {
            std::ranges::move(part->IsEmpty() != 0 ? std::vector<Cells>() : coordinatesOf(*part, anyLine),
                              std::back_inserter(all));
        }
    }
    return all;
}

void readLayer(SiteFile& file, OGRLayer& layer, Progress& progress)
{
    OGRSpatialReference degrees = wgs84Degrees();
    OGRSpatialReference* own = layer.GetSpatialRef();
    const bool referenced = own != nullptr && (own->IsGeographic() != 0 || own->IsProjected() != 0);
    const std::unique_ptr<OGRCoordinateTransformation> toDegrees(
        referenced ? OGRCreateCoordinateTransformation(own, &degrees) : nullptr);
    if (referenced && !toDegrees) {
        throw Error(Text::tr("its coordinate system cannot be converted: %1.", lastGdalError()));
    }
    if (!referenced) {
        NoticeLog(file.notices, {}, {})
            .warn(Text::tr("It names no coordinate system, so check the datum and the UTM zone."));
    }
    FeatureCollector collector(file);
    const bool ownLinks = layer.GetLayerDefn()->GetFieldIndex("a_station") >= 0;
    std::size_t line = 0;
    for (const OGRFeatureUniquePtr& feature : layer) {
        progress.check();
        ++line;
        FeatureCollector::Attributes attributes;
        for (int i = 0; i < feature->GetFieldCount(); ++i) {
            attributes.emplace_back(feature->GetFieldDefnRef(i)->GetNameRef(), fieldText(*feature, i));
        }
        OGRGeometry* geometry = feature->GetGeometryRef();
        if (geometry == nullptr || geometry->IsEmpty() != 0 ||
            (toDegrees && geometry->transform(toDegrees.get()) != OGRERR_NONE)) {
            collector.add(line, Cells(ownLinks ? 4 : 2), attributes); // To be named as a row with no place.
            continue;
        }
        const std::vector<Cells> found = coordinatesOf(*geometry, ownLinks);
        std::ranges::for_each(found, [&](const Cells& coordinates) { collector.add(line, coordinates, attributes); });
        if (found.empty()) {
            collector.skip();
        }
    }
    collector.finish(layer.GetName(), referenced);
}

/// In one read of the stated size: VSIIngestFile would unpack it twice, once to learn that size.
std::string unpackedKml(const std::string& entry)
{
    constexpr std::size_t largestMb = 256;
    VSIStatBufL status{};
    const std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> stream(VSIFOpenL(entry.c_str(), "rb"), VSIFCloseL);
    const bool found = stream && VSIStatL(entry.c_str(), &status) == 0;
    if (static_cast<std::size_t>(status.st_size) > largestMb << 20U) {
        throw Error(Text::tr("it unpacks to more than %1 MB.", largestMb));
    }
    std::string bytes(static_cast<std::size_t>(status.st_size), '\0');
    if (!found || VSIFReadL(bytes.data(), 1, bytes.size(), stream.get()) != bytes.size() ||
        CPLGetLastErrorType() >= CE_Failure) {
        throw Error(Text::tr("it is damaged, or cannot be read as %1. %2", "KMZ", lastGdalError()));
    }
    return bytes;
}

} // namespace

void readVectors(SiteFile& file, const std::string& name, const char* driver, Progress& progress)
{
    const GdalSession session;
    const std::array<CPLConfigOptionSetter, 4> asText{{{"OGR_XLSX_HEADERS", "DISABLE", false},
                                                       {"OGR_XLSX_FIELD_TYPES", "STRING", false},
                                                       {"OGR_ODS_HEADERS", "DISABLE", false},
                                                       {"OGR_ODS_FIELD_TYPES", "STRING", false}}};
    const std::array<const char*, 2> drivers{driver, nullptr};
    const Dataset opened(GDALOpenEx(name.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY, drivers.data(), nullptr, nullptr));
    const bool workbook = file.format == "xlsx" || file.format == "ods";
    for (int i = 0; opened && i < GDALDatasetGetLayerCount(opened.get()); ++i) {
        OGRLayer& layer = *GDALDataset::FromHandle(opened.get())->GetLayer(i);
        if (workbook) {
            readSheet(file, layer, GDALDatasetGetLayerCount(opened.get()) > 1, progress);
        } else if (layer.GetGeomType() != wkbNone) {
            readLayer(file, layer, progress);
        }
    }
    if (!opened || CPLGetLastErrorType() >= CE_Failure) {
        throw Error(Text::tr("it is damaged, or cannot be read as %1. %2", driver,
                             replaceAll(lastGdalError(), name, file.path)));
    }
}

void readArchive(SiteFile& file, Progress& progress)
{
    const GdalSession session;
    std::string bytes = readFile(file.path);
    const Draft archive(".zip", bytes);
    const std::string root = std::string("/vsizip/") + archive.name();
    const CPLStringList entries(VSIReadDirRecursive(root.c_str()));
    std::map<std::string, std::vector<std::string>> byKind; // By name, and by ending.
    double unpacked = 0;
    for (int i = 0; i < entries.size(); ++i) {
        const std::string entry = root + '/' + entries[i];
        VSIStatBufL status{};
        unpacked += VSIStatL(entry.c_str(), &status) == 0 ? static_cast<double>(status.st_size) : 0;
        if (entry.find("/__MACOSX/") == std::string::npos) { // It holds a namesake of each file, with none of its data.
            byKind[lowered(entries[i])].push_back(entry);
            byKind[endingOf(entries[i])].push_back(entry);
        }
    }
    if (unpacked > static_cast<double>(largestUnpackedMb << 20U)) {
        throw Error(Text::tr("it unpacks to more than %1 MB.", largestUnpackedMb));
    }
    if (byKind.contains("xl/workbook.xml") || byKind.contains("content.xml")) {
        const bool excel = byKind.contains("xl/workbook.xml");
        file.format = excel ? "xlsx" : "ods";
        const Draft book(excel ? ".xlsx" : ".ods", std::move(bytes));
        readVectors(file, book.name(), excel ? "XLSX" : "ODS", progress);
    } else if (byKind.contains(".kml")) {
        file.format = "kmz";
        for (const std::string& entry : byKind[byKind.contains("doc.kml") ? "doc.kml" : ".kml"]) {
            readXmlPlaces(file, decodeText(unpackedKml(entry)), progress);
        }
    } else if (byKind.contains(".shp")) {
        file.format = "shapefile";
        for (const std::string& entry : byKind[".shp"]) {
            readVectors(file, entry, "ESRI Shapefile", progress);
        }
    } else {
        throw Error(Text::tr("the archive is damaged, or holds no workbook, KML or Shapefile. Unpack it first."));
    }
}

} // namespace visada::sites
