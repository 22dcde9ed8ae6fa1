#include "core/coverage/median_settings.h"

#include "core/base/error.h"
#include "core/propagation/p1812/variability.h"

namespace visada {

void requireMedianSettings(const ModelSettings& settings)
{
    requireRange("time_percent", settings.timePercent, 0, 100);
    requireRange("location_percent", settings.locationPercent, 0.001, 99.999);
    requireRange("location_sigma_db", settings.locationDeviationDb, 0, 100);
    requireRange("delta_n_per_km", settings.deltaN, -500, 156);
}

Db lossForLocations(const ModelSettings& settings)
{
    const double quantile = settings.locationPercent == 50 ? 0 : -p1812::inverseNormal(settings.locationPercent / 100);
    return {quantile * settings.locationDeviationDb};
}

void warnOfTime(std::vector<Text>& warnings, std::string_view model, const ModelSettings& settings)
{
    if (settings.timePercent != 50) {
        warnings.push_back(Text::tr("%1 has no time variability: %2 % of the time gives the same loss as 50 %.", model,
                                    settings.timePercent));
    }
}

} // namespace visada
