#pragma once

// What a set of broadcast rules says about channels.

#include "core/project/broadcast.h"

namespace visada {

/// Throws an Error where the rules have none for the station's channel.
const BroadcastRules::Level& levelOf(const BroadcastRules& rules, const BroadcastStation& station);
/// Those of the station's service and channel, the smallest first.
std::vector<BroadcastRules::Class> classesOf(const BroadcastRules& rules, const BroadcastStation& station);
/// The class that the station names; empty where the rules have no such class.
std::optional<BroadcastRules::Class> namedClass(const BroadcastRules& rules, const BroadcastStation& station);

struct ChannelRatio {
    int channels = 0; ///< The interferer's less the wanted one's.
    double ratioDb = 0;
    std::optional<double> colocatedDb;

    /// "co-channel", "adjacent (n+1)" or "taboo (n+15)".
    Text relation() const;
};

/// Empty where the two channels do not interfere.
std::optional<ChannelRatio> protectionOf(const BroadcastRules& rules, const BroadcastStation& wanted,
                                         const BroadcastStation& interferer);

/// Why no station may be proposed on the channel; empty where one may.
Text whyReserved(const BroadcastRules& rules, BroadcastService service, int channel);
/// The channels that have a level and are not reserved, ascending.
std::vector<int> openChannels(const BroadcastRules& rules, BroadcastService service);
/// Counts the runs of channels that touch in frequency: 2–4, 5–6, 7–13, UHF and FM.
int bandOf(int channel);

bool sameMunicipality(const BroadcastStation& a, const BroadcastStation& b);
/// The percentage of time of the curves for the service's protected contour.
double protectedPercent(BroadcastService service);

} // namespace visada
