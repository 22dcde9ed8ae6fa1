#pragma once

#include "core/project/broadcast.h"
#include "core/project/project.h"
#include "core/project/sfn.h"
#include "core/result/study.h"

namespace visada {

/// A network whose transmitters and layers have been checked.
struct CheckedSfn {
    /// Throws an Error naming the network where it has no transmitter, they are not all digital and on one channel, or
    /// its layers do not fill the 13 segments.
    CheckedSfn(const Project& project, const Id& id);

    Sfn network;
    std::vector<BroadcastStation> stations; ///< One for each member.
    Frequency frequency;
    std::size_t plannedTier = 0;
    /// The criteria's, with the portable receiver in place of the fixed one where the network is planned for that.
    Broadcasting receiver;

    Figure requiredCn(std::size_t tier) const;
    /// The field that gives a C/N.
    Figure fieldFor(double cnDb) const;
    double guardUs() const;
};

/// The system's figures, and the distances and delays against the guard. It needs no terrain.
Study studySfn(const Project& project, const Id& id);

} // namespace visada
