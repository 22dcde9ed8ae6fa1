#pragma once

#include "core/propagation/hata.h"

/// The Extended Hata model and its variant for short-range devices, outdoors, as in SEAMCAT (ECC Report 252).
namespace visada::hata {

enum class Variant { Extended, ShortRange };

constexpr const char* modelName(Variant variant)
{
    return variant == Variant::Extended ? "Extended Hata" : "Hata-SRD";
}

/// The higher antenna is the base station, whichever transmits, and an antenna below 1 m counts as at 1 m. DenseUrban
/// is Urban. Below 100 m, Loss::urban and Loss::environmentGain are interpolated as the loss is.
/// Throws an Error on impossible input.
Loss extendedHata(const Input& input, Variant variant);
/// The same with all but the distance fixed, for many paths. It checks nothing, and takes a distance of 0.
class ExtendedLaw {
public:
    ExtendedLaw() = default;
    ExtendedLaw(const Input& input, Variant variant);

    Loss operator()(Distance distance) const;

private:
    double freeSpace(double km) const;

    double m_freeSpaceAt1Km = 0;
    double m_riseKm2 = 0;
    double m_at1Km = 0;
    double m_perDecade = 0;
    double m_bend = 0;
    double m_environmentGain = 0;
};

std::vector<Text> rangeWarnings(const Input& input, Variant variant);

enum class Roofs { Above, Below };

/// The standard deviation of the loss about its median.
Db deviation(Distance distance, Roofs roofs);

} // namespace visada::hata
