#include "core/sfn/reception.h"

#include "core/base/large_arrays.h"
#include "core/broadcast/fields.h"
#include "core/sfn/isdbt.h"

namespace visada::sfn {

Signals Signals::at(std::span<const std::size_t> chosen) const
{
    const auto pick = [&](const std::vector<float>& all) {
        std::vector<float> some(all.empty() ? 0 : paddedPlaces(chosen.size()));
        for (std::size_t i = 0; !all.empty() && i < chosen.size(); ++i) {
            some[i] = all[chosen[i]];
        }
        return some;
    };
    Signals some{chosen.size()};
    for (const Signal& signal : members) {
        some.members.push_back({pick(signal.levelDb), pick(signal.azimuthDeg), pick(signal.travelUs)});
    }
    for (const Signal& signal : outsiders) {
        some.outsiders.push_back({pick(signal.levelDb), pick(signal.azimuthDeg)});
    }
    return some;
}

Receiver::Receiver(const CheckedSfn& sfn)
    : antenna(sfn.receiver), usefulUs(isdbt::usefulUs(sfn.network.mode)), guardUs(sfn.guardUs()),
      guardModel(sfn.network.guardModel), window(sfn.network.window),
      firstShare(Db{-sfn.network.firstWithinDb}.ratio()), requiredDb(sfn.requiredCn(sfn.plannedTier).value),
      echoRiseDb(sfn.network.echoRiseDb), quantile(locationQuantile(sfn.network.locationPercent)),
      variance(square(sfn.receiver.locationDeviationDb * std::numbers::ln10 / 10))
{
    for (const Sfn::Member& member : sfn.network.members) {
        delaysUs.push_back(static_cast<float>(member.delayUs));
        trimsDb.push_back(static_cast<float>(member.trimDb));
    }
}

Received roomFor(const Signals& arrivals)
{
    const auto room = [&] { return largeArray<float>(paddedPlaces(arrivals.places), 0); };
    Received received{{}, room(), room(), room(), room()};
    for (std::size_t i = 0; i < arrivals.members.size(); ++i) {
        received.powers.push_back(room());
    }
    return received;
}

} // namespace visada::sfn
