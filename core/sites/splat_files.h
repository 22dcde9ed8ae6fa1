#pragma once

// SPLAT!'s site file (.qth) and its parameters (.lrp).

#include "core/project/project.h"
#include "core/sites/site_file.h"

namespace visada::sites {

/// Adds the site's sheet and returns true, or returns false for any other text. The parameters alone give the site of
/// their .qth file.
bool readSplatSite(SiteFile& file, std::string_view text);

/// Adds a transmitter at the station and an ITM layer, from the .lrp, .az and .el files beside the site's.
void addSplatTransmitter(Project& project, const Id& station, const std::string& path, NoticeLog& log);

} // namespace visada::sites
