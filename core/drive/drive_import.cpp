#include "core/drive/drive_import.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/progress.h"
#include "core/base/row_faults.h"
#include "core/base/strings.h"

#include <algorithm>

namespace visada {
namespace {

DriveTest::Unit unitOfLevels(const std::string& named, const DriveTest& test, NoticeLog& log)
{
    if (named == "dbm" || named == "dbuvm") {
        return named == "dbm" ? DriveTest::Unit::Dbm : DriveTest::Unit::DbuVm;
    }
    if (!named.empty() && named != "db") {
        throw Error(Text::tr(
            "the levels are in \"%1\". Convert them to dBµV/m or dBm, or say which of the two they are.", named));
    }
    const bool negative =
        2 * std::ranges::count_if(test.readings, [](const auto& reading) { return reading.level < 0; }) >
        std::ssize(test.readings);
    log.warn(Text::tr("The levels name no unit. By their values they are taken as %1.", negative ? "dBm" : "dBµV/m"));
    return negative ? DriveTest::Unit::Dbm : DriveTest::Unit::DbuVm;
}

ImportedDrive readReadings(const SiteSheet& sheet, const Referencing& referencing, std::optional<DriveTest::Unit> unit,
                           Progress& progress)
{
    ImportedDrive out;
    NoticeLog log(out.notices, {}, {});
    RowFaults faults(out.notices);
    SheetReader reader(sheet, referencing, log);
    reader.requireLocated();
    const std::optional<std::size_t> column = columnWith(sheet.roles, "level");
    if (!column) {
        throw Error(Text::tr("no column is known to hold the level. Head it \"Level (dBm)\" or \"Level (dBµV/m)\", or "
                             "choose its role."));
    }
    if (sheet.table.rows().size() > mostReadings) {
        throw Error(Text::tr("it has more than %1 rows.", mostReadings));
    }
    const std::string& heading = sheet.table.header()[*column];
    std::string named = unitIn(heading);
    for (const TableRow& row : sheet.table.rows()) {
        progress.check();
        try {
            sheet.table.requireWhole(row);
            const Place place = reader.requiredPlace(row);
            const std::string_view cell = reader.text(row, "level");
            const std::size_t end = std::min(cell.find_first_of("dD"), cell.size());
            const std::string own = unitIn(cell.substr(end));
            const auto level = parseNumber(cell.substr(0, end));
            if (!level || (end < cell.size() && (own.empty() || (!named.empty() && own != named)))) {
                throw Error(Text::format("%1: %2", heading,
                                         Text::tr("\"%1\" is not a level in the column's unit.", abridged(cell))));
            }
            requireRange(heading, *level, -200, 200);
            named = own.empty() ? named : own;
            out.test.readings.push_back({place.lat, place.lon, *level});
        } catch (const Error& error) {
            faults.add(sheet.table.source(), row.line, error.text());
        }
    }
    faults.finish();
    reader.finish();
    if (out.test.readings.empty()) {
        throw Error(faults.count() > 0 ? faults.first() : Text::tr("No reading can be compared."));
    }
    out.test.unit = unit ? *unit : unitOfLevels(named, out.test, log);
    if (lowered(heading).find("rsrp") != std::string::npos) {
        log.warn(Text::tr(
            "RSRP is the power of one subcarrier, so the transmitter's ERP must be that of one subcarrier too."));
    }
    return out;
}

} // namespace

ImportedDrive importDriveTest(const SiteSheet& sheet, const Referencing& referencing,
                              std::optional<DriveTest::Unit> unit, Progress& progress)
{
    try {
        ImportedDrive out = readReadings(sheet, referencing, unit, progress);
        out.test.name = stemOf(sheet.table.source());
        out.test.name = trimmed(out.test.name).empty() ? Text::tr("Drive test").str() : out.test.name;
        return out;
    } catch (const Error& error) {
        throw error.about(sheet.table.source());
    }
}

} // namespace visada
