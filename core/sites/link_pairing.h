#pragma once

// ANATEL's licences name no far end, so the two ends of a link are found by their frequencies and azimuths.

#include "core/base/progress.h"
#include "core/geo/geodesy.h"

#include <optional>

namespace visada::sites {

inline constexpr double longestLicensedKm = 200;

/// One carrier of one antenna.
struct LicensedEnd {
    std::size_t station = 0;
    std::size_t licensee = 0;
    Place place;
    double txMHz = 0;
    double rxMHz = 0;
    double azimuthDeg = 0;
    char polarization = 'x'; ///< 'h', 'v', or 'x' for both or unknown.
    double bandwidthMHz = 0;
    double gainDbi = 0;
    double heightM = 0;
    double powerDbm = 0;
    std::optional<double> beamwidthDeg;
    std::optional<double> frontToBackDb;
};

struct PairedEnds {
    std::size_t a = 0;
    std::size_t b = 0;
    bool doubtful = false; ///< Another station fits within a degree as well.
};

/// Ends of one licensee, of which each sends what the other receives and points at it within 5°, plus what 100 m of
/// error in a position explains. The best fits are taken first, and each end once.
std::vector<PairedEnds> pairEnds(const std::vector<LicensedEnd>& ends, Progress& progress);

} // namespace visada::sites
