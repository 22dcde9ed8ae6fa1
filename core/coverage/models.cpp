#include "core/coverage/models.h"

#include "core/base/error.h"
#include "core/coverage/assis/assis_model.h"
#include "core/coverage/calibrated_model.h"
#include "core/coverage/empirical/empirical_models.h"
#include "core/coverage/itm/itm_model.h"
#include "core/coverage/n002/n002_model.h"
#include "core/coverage/optics/optics_model.h"
#include "core/coverage/p1546/p1546_model.h"
#include "core/coverage/p1812/p1812_model.h"
#include "core/coverage/p526/p526_model.h"
#include "core/propagation/assis.h"

#include <map>

namespace visada {

ModelPtr makeModel(std::string_view key, const ModelSettings& settings)
{
    static const std::map<std::string_view, ModelPtr (*)(const ModelSettings&)> makers{
        {"free-space", makeFreeSpaceModel},
        {"hata", makeHataModel},
        {"extended-hata", makeExtendedHataModel},
        {"hata-srd", makeHataSrdModel},
        {"p526", makeP526Model},
        {"p1546", makeP1546Model},
        {"p1812", makeP1812Model},
        {"itm", makeItmModel},
        {"assis", makeAssisModel},
        {"n002", makeN002Model},
        {"physical-optics", makePhysicalOpticsModel}};
    const auto found = makers.find(key);
    if (found == makers.end()) {
        throw Error(Text::tr("There is no model \"%1\".", key));
    }
    const ModelPtr model = found->second(settings);
    return settings.calibration ? calibrated(model, *settings.calibration) : model;
}

Distance longestStepFor(std::string_view key)
{
    return key == "assis" || key == "n002" ? assis::settledStep : Distance::fromKm(INFINITY);
}

} // namespace visada
