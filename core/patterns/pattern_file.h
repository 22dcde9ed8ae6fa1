#pragma once

// Antenna pattern files, as they are written. pattern_reading.h turns one into an antenna.

#include "core/antenna/cut.h"
#include "core/base/text.h"

namespace visada {

enum class PatternScale { LossDb, RelativeDb, GainDbi, Field, Power };

/// One frequency and polarisation of a file. Angles are clockwise and up; each point's `lossDb` is still the file's own
/// value, in its scale.
struct WrittenPattern {
    using Points = std::vector<Cut::Point>;

    Text variant;
    std::string name;
    std::optional<double> gainDbi;
    std::optional<double> lowestMHz;
    std::optional<double> highestMHz; ///< Empty where the file gives one frequency.
    PatternScale scale = PatternScale::LossDb;
    Points horizontal;
    Points crossPolar;
    Points vertical;
    double tiltDeg = 0; ///< A mechanical tilt that SPLAT! applies, down positive, towards an azimuth.
    double tiltAzimuthDeg = 0;
    std::vector<Text> warnings;
};

struct PatternFile {
    std::string source;
    std::string format; ///< "msi", "nsma", "nsma-1989", "edx", "radio-mobile", "splat", "voltage" or "table".
    std::vector<WrittenPattern> variants; ///< Never empty.

    Text formatName() const;
};

inline constexpr std::size_t largestPatternBytes = 16 << 20;

/// Tells the format by the content. SPLAT!'s .az and .el files are read together. Throws an Error naming the file,
/// the line and the cause.
PatternFile readPatternFile(const std::string& path);
/// The same for pasted text.
PatternFile parsePattern(std::string_view text, const std::string& source);

} // namespace visada
