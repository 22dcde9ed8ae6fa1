#pragma once

#include "core/antenna/pattern.h"
#include "core/coverage/loss_map.h"

namespace visada {

/// A transmitter with its antenna and its propagation: what turns a loss into a field.
struct Source {
    Transmitter transmitter;
    std::optional<Pattern> pattern;
    std::shared_ptr<const LossMap> loss;
    std::shared_ptr<const LossMap>
        asInterferer; ///< For C/I: at the interferers' time, and as far as its victims reach.
    /// In place of a pattern: the gain below the peak at evenly spaced azimuths from north, whatever the elevation.
    std::vector<float> aroundDb;

    bool isDirective() const { return pattern || !aroundDb.empty(); }
    /// The gain towards a bearing, below the pattern's peak, once the antenna is turned and tilted.
    Db relativeGain(Bearing towards) const;
    /// The field in dBµV/m for no loss and no pattern.
    double losslessField() const;
};

} // namespace visada
