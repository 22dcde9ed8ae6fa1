#pragma once

#include "core/coverage/model.h"

namespace visada {

/// The profile from a transmitter to a receiver, with 60 % of the first Fresnel zone and the model's hills.
ProfileFigure pathFigure(const std::string& transmitter, const ModelSettings& settings, const Profile& profile,
                         const PathLoss& loss);

} // namespace visada
