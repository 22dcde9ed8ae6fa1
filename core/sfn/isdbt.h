#pragma once

// ISDB-T in a 6 MHz channel: ARIB STD-B31 and ABNT NBR 15601.

#include "core/project/sfn.h"

namespace visada::isdbt {

inline constexpr const char* standard = "ABNT NBR 15601";
inline constexpr int segments = 13;
inline constexpr double kmPerUs = 0.299792458;

double usefulUs(int mode);
double guardShare(Guard guard);
double guardUs(int mode, Guard guard);
int bitsPerCarrier(Carriers carriers);
double codeRate(CodeRate code);
/// The same in every mode.
double segmentKbps(Carriers carriers, CodeRate code, Guard guard);

/// For quasi-error-free reception in Gaussian noise.
double gaussianCnDb(Carriers carriers, CodeRate code);
/// What a Rice channel adds to that for fixed reception, and a Rayleigh channel for portable.
double fadingMarginDb(Reception reception);

/// The shortest guard of a mode that is at least so long; empty where none is.
std::optional<Guard> shortestGuard(int mode, double neededUs);

/// "64-QAM 3/4", and "1/8".
Text tierText(const Sfn::Tier& tier);
Text guardText(Guard guard);

} // namespace visada::isdbt
