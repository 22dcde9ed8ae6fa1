#include "core/coverage/p1546/setup.h"

#include "core/base/error.h"

namespace visada::p1546 {
namespace {

std::vector<Setup::Term> termsFor(double percent)
{
    requireRange("time_percent", percent, 0.01, 99.99);
    if (percent <= 50) {
        return {{percent, 1}};
    }
    return {{50, 2}, {100 - percent, -1}};
}

Curves curvesFor(const ModelSettings& settings)
{
    const Curves curves = settings.p1546Table.empty() ? Curves::fromEquations() : Curves::read(settings.p1546Table);
    Gradients gradients{};
    std::ranges::transform(settings.p1546Gradients, temperateGradients, gradients.begin(),
                           [](std::optional<double> given, double usual) { return given.value_or(usual); });
    return gradients == temperateGradients ? curves : curves.forClimate(gradients);
}

} // namespace

Setup::Setup(const ModelSettings& settings)
    : curves(curvesFor(settings)), terms(termsFor(settings.timePercent)),
      base{.frequency = settings.frequency,
           .distance = Distance::fromKm(1),
           .timePercent = terms.back().percent,
           .locationPercent = settings.locationPercent,
           .locationDeviationDb = settings.locationDeviationDb,
           .warmSea = settings.warmSea,
           .txHeight = settings.txHeight,
           .rxHeight = settings.rxHeight,
           .negativeHeightByAngle = settings.negativeHeightByAngle}
{
    requireValid(base);
}

Db Setup::basicLoss(Input input) const
{
    Db loss;
    for (const Term& term : terms) {
        input.timePercent = term.percent;
        loss.value += term.weight * predict(curves, input).basicLoss.value;
    }
    return loss;
}

} // namespace visada::p1546
