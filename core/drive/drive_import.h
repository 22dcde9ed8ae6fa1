#pragma once

#include "core/project/drive_test.h"
#include "core/sites/sheet_reader.h"

namespace visada {

struct ImportedDrive {
    DriveTest test; ///< With no transmitter.
    Notices notices;
};

inline constexpr std::size_t mostReadings = 500'000;

/// The readings of a sheet whose roles are those of Holds::Readings. With no unit given, it is that of the heading, or
/// else the one that the values suggest. A bad row is named and the rest load. Throws an Error where none does.
ImportedDrive importDriveTest(const SiteSheet& sheet, const Referencing& referencing,
                              std::optional<DriveTest::Unit> unit, Progress& progress);

} // namespace visada
