#pragma once

// What the importers of sites, links and licences share.

#include "core/base/row_faults.h"
#include "core/sites/site_import.h"

#include <unordered_set>

namespace visada::sites {

class ImportContext {
public:
    ImportContext(Imported& out, const ImportOptions& options, Progress& progress);

    Project& project() const { return m_out->project; }
    const ImportOptions& options() const { return *m_options; }
    Progress& progress() const { return *m_progress; }
    NoticeLog& log() { return m_log; }
    RowFaults& faults() { return m_faults; }

    /// Calls take() for each row. Where that throws an Error, the row is named.
    void forRows(const SiteSheet& sheet, const std::function<void(const TableRow&)>& take);

    /// A station that the project had, with that name and place, serves in place of a new one.
    Id addStation(Station station);
    /// By its name, its place or both. Empty where there is none; throws an Error where a name alone fits several.
    Id findStation(const std::string& name, std::optional<Place> place);
    /// Throws an Error where the project had one of that name between those stations.
    void addLink(Link link);

    // Generic equipment, made once for each set of figures. They throw an Error for a figure out of range.
    Id channelFor(double oneMHz, double otherMHz, double bandwidthMHz) const;
    Id antennaFor(double gainDbi, std::optional<double> beamwidthDeg = {},
                  std::optional<double> frontToBackDb = {}) const;
    Id radioFor(double bandwidthMHz) const;

private:
    void index(const Station& station);
    Id listed(const Id& station);

    Imported* m_out;
    const ImportOptions* m_options;
    Progress* m_progress;
    Project m_before;
    NoticeLog m_log;
    RowFaults m_faults;
    std::size_t m_indexed = 0; ///< So many of the project's stations are in the next two.
    std::unordered_multimap<std::string, const Station*> m_byName;
    std::multimap<double, const Station*> m_byLatitude;
    std::unordered_set<Id> m_listed;
    std::set<std::array<std::string, 3>> m_oldLinks;
};

/// Throws an Error naming the field unless every value of the item is in range.
void requireValid(Kind kind, const Item& item);

/// Sets a field from the cell of a role, unless that is blank. Throws an Error naming the field.
void takeCell(const Project& project, const Field& field, const SheetReader& reader, const TableRow& row,
              std::string_view role, Item& item);

void importLinkRows(const SiteSheet& sheet, ImportContext& context);
void importLicences(const SiteSheet& sheet, ImportContext& context);

} // namespace visada::sites
