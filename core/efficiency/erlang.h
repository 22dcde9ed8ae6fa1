#pragma once

namespace visada {

/// Erlang's B formula: the share of calls that so many channels block.
double erlangBlocking(int channels, double offeredErlangs);
/// The traffic that can be offered at a grade of service. Throws an Error for no channel, more than a million, or a
/// grade outside 0 to 100 %.
double erlangOffered(double channels, double blockingPercent);

} // namespace visada
