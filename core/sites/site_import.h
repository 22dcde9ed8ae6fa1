#pragma once

#include "core/project/project.h"
#include "core/sites/sheet_reader.h"

namespace visada {

/// Which of ANATEL's licences to take. A link counts where either end lies in the area and either carrier in the band.
struct LicenceFilter {
    std::optional<Place> centre;
    double radiusKm = 50;
    double lowestMHz = 0;
    double highestMHz = HUGE_VAL;
};

struct ImportOptions {
    Referencing referencing;
    LicenceFilter filter;
};

struct Imported {
    Project project;
    std::vector<Id> stations; ///< All that the file names, in its order; some may have been in the project already.
    std::vector<Id> links;
    Notices notices; ///< The rows that are left out, each with its line and cause, and what was assumed.
    std::size_t badRows = 0;
};

/// Adds a file's sites and links to a copy of the project. A bad row is named and the rest load. Throws an Error where
/// none does.
Imported importSites(const Project& project, const SiteFile& file, const ImportOptions& options, Progress& progress);

} // namespace visada
