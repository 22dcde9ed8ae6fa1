#pragma once

#include "core/coverage/model.h"

namespace visada::test {

/// The loss beyond free space over a smooth sphere, by Fock's residue series, of which ITU-R P.526-15 §3.1.1 fits the
/// first term. It converges from about half the distance to the horizon outwards.
double residueSeriesLossDb(const ModelSettings& settings, double km);

} // namespace visada::test
