#include "core/sites/site_import.h"

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/project/field_text.h"
#include "core/sites/import_context.h"
#include "core/sites/splat_files.h"

namespace visada {
namespace {

void importSiteRows(const SiteSheet& sheet, sites::ImportContext& context)
{
    SheetReader reader(sheet, context.options().referencing, context.log());
    reader.requireLocated();
    std::vector<const Field*> fields;
    for (const Field& field : schemaOf(Kind::Station).fields) {
        if (reader.has(field.key) && field.type != FieldType::Latitude && field.type != FieldType::Longitude) {
            fields.push_back(&field);
        }
    }
    context.forRows(sheet, [&](const TableRow& row) {
        Station station;
        try {
            station.moveTo(reader.requiredPlace(row));
            for (const Field* field : fields) {
                sites::takeCell(context.project(), *field, reader, row, field->key, station);
            }
        } catch (const Error& error) {
            throw Error(Text::join({abridged(reader.text(row, "name")), error.text()}, ": "));
        }
        station.name = station.name.empty() ? station.municipality : station.name;
        context.addStation(std::move(station));
    });
    if (reader.has("ground_m")) {
        context.log().note(Text::tr("The column \"%1\" gives ground altitudes, which replace the terrain's.",
                                    sheet.table.header().at(columnWith(sheet.roles, "ground_m").value_or(0))));
    }
    reader.finish();
}

} // namespace

void sites::takeCell(const Project& project, const Field& field, const SheetReader& reader, const TableRow& row,
                     std::string_view role, Item& item)
{
    const std::string cell = field.isNumeric() ? reader.withUnit(row, role) : std::string(reader.text(row, role));
    if (cell.empty() && field.type != FieldType::Text) {
        return;
    }
    try {
        const Value value = parseValue(project, field, cell);
        if (!cell.empty()) {
            field.validate(value);
        }
        field.set(&item, value);
    } catch (const Error& error) {
        throw Error(Text::format("%1: %2", field.fullLabel(), error.text()));
    }
}

Imported importSites(const Project& project, const SiteFile& file, const ImportOptions& options, Progress& progress)
{
    Imported out{.project = project, .notices = file.notices};
    sites::ImportContext context(out, options, progress);
    for (const SiteSheet& sheet : file.sheets) {
        try {
            const auto ofOwn = sheet.holds == Holds::Links ? sites::importLinkRows : importSiteRows;
            (sheet.holds == Holds::Licences ? sites::importLicences : ofOwn)(sheet, context);
        } catch (const Error& error) {
            throw error.about(sheet.table.source());
        }
    }
    context.faults().finish();
    out.badRows = context.faults().count();
    if (out.stations.empty()) {
        const bool filtered = file.sheets.front().holds == Holds::Licences;
        const Text none = filtered ? Text::tr("%1: it has no licence in that area and band.", file.path)
                                   : Text::tr("%1: it has no site.", file.path);
        throw Error(out.badRows > 0 && !filtered ? context.faults().first()
                                                 : Text::join({none, context.faults().first()}, " "));
    }
    if (file.format == "splat") {
        sites::addSplatTransmitter(out.project, out.stations.front(), file.path, context.log());
    }
    return out;
}

} // namespace visada
