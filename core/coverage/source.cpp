#include "core/coverage/source.h"

namespace visada {

Db Source::relativeGain(Bearing towards) const
{
    if (!aroundDb.empty()) {
        const auto count = static_cast<double>(aroundDb.size());
        return {
            aroundDb[static_cast<std::size_t>(std::lround((towards.azimuthDeg / 360 + 1) * count)) % aroundDb.size()]};
    }
    if (!pattern) {
        return {};
    }
    Bearing relative = relativeTo({transmitter.azimuthDeg, -transmitter.mechanicalTiltDeg}, towards);
    // Electrical tilt, ITU-R F.1336-5 eq. (1e): the beam moves while the zenith and the nadir stay.
    const double tilt = transmitter.electricalTiltDeg;
    const double shifted = relative.elevationDeg + tilt;
    relative.elevationDeg = 90 * shifted / (shifted >= 0 ? 90 + tilt : 90 - tilt);
    return pattern->gain(relative) - pattern->peakGain();
}

double Source::losslessField() const
{
    return loss->model->fieldConstant() + 10 * std::log10(transmitter.erpKw) +
           20 * std::log10(transmitter.frequencyMHz);
}

} // namespace visada
