#include "core/efficiency/erlang.h"

#include "core/base/error.h"

#include <cmath>

namespace visada {

double erlangBlocking(int channels, double offeredErlangs)
{
    // The recurrence of the reciprocal, which has no factorial to overflow.
    double reciprocal = 1;
    for (int n = 1; n <= channels; ++n) {
        reciprocal = 1 + reciprocal * n / offeredErlangs;
    }
    return 1 / reciprocal;
}

double erlangOffered(double channels, double blockingPercent)
{
    requireRange("channels", channels, 1, 1e6);
    if (channels != std::floor(channels)) {
        throw Error(Text::format("%1: %2", "channels", Text::tr("%1 is not a whole number.", channels)));
    }
    requireRange("blocking_percent", blockingPercent, 1e-10, 99.9999);
    const double share = blockingPercent / 100;
    // The traffic carried is less than the number of channels.
    double low = 1e-13;
    double high = channels / (1 - share);
    for (int i = 0; i < 56; ++i) {
        const double middle = std::sqrt(low * high);
        (erlangBlocking(static_cast<int>(channels), middle) < share ? low : high) = middle;
    }
    return low;
}

} // namespace visada
