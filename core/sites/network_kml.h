#pragma once

#include "core/exchange/table_files.h"
#include "core/link/link_study.h"

namespace visada::sites {

/// The rows of the sheets, which follow the project's stations and links, go with their placemarks as data.
void writeNetworkKml(const NetworkOutcome& network, const MapSheet& stations, const MapSheet& links,
                     const std::string& path);

} // namespace visada::sites
