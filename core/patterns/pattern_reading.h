#pragma once

#include "core/patterns/pattern_file.h"
#include "core/project/equipment.h"
#include "core/result/result.h"

#include <set>

namespace visada {

/// Where a file breaks its format, and what its author must have meant.
struct PatternCorrection {
    std::string key; ///< "linear", "power", "sign", "absolute", "turn" or "shared-loss".
    Text fault;
    Text remedy;
    bool applied = true;
};

struct PatternChoices {
    std::size_t variant = 0;
    bool asWritten = false;         ///< Declines every correction.
    std::set<std::string> declined; ///< The keys of corrections.
    std::optional<double> gainDbi;  ///< In place of the file's.
};

struct PatternReading {
    Antenna antenna;
    bool gainKnown = false; ///< Otherwise it is 0 dBi, and a warning says so.
    std::vector<PatternCorrection> corrections;
    Notices notices; ///< Those besides the corrections.

    /// With a warning for each correction.
    Notices allNotices() const;
};

/// Throws an Error naming the file for values that no antenna can have.
PatternReading readingOf(const PatternFile& file, const PatternChoices& choices = {});

/// An antenna's gain, beam and cuts, and its gain towards a bearing where one is given.
Result explainAntenna(const Antenna& antenna, std::optional<Bearing> towards);

/// The antenna as an MSI file: every whole degree, and every angle of its own cuts.
std::string msiText(const Antenna& antenna);
/// What that file cannot hold.
std::vector<Text> lostInMsi(const Antenna& antenna);

} // namespace visada
