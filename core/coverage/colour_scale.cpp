#include "core/coverage/colour_scale.h"

#include <algorithm>
#include <array>

namespace visada {
namespace {

Text bandLabel(const Layer& layer, const std::vector<Coverage::Step>& steps, std::size_t i)
{
    const double from = steps[i].level;
    const bool last = i + 1 == steps.size();
    const bool single = from == std::round(from) && !last && steps[i + 1].level == from + 1;
    const Shows shows = layer.settings.shows;
    if (shows == Shows::LineOfSight && (from == 1 || (from == 0 && single))) {
        return from == 1 ? Text::tr("in sight") : Text::tr("out of sight");
    }
    if (const auto servers = static_cast<double>(layer.sources.size());
        shows == Shows::BestServer && from >= 1 && from <= servers && (single || from == servers)) {
        return layer.sources[static_cast<std::size_t>(from) - 1].transmitter.name;
    }
    if (const auto names = static_cast<double>(layer.meaning ? layer.meaning->names.size() : 0);
        from >= 1 && from <= names && (single || from == names)) {
        return layer.meaning->names[static_cast<std::size_t>(from) - 1];
    }
    if (last) {
        return Text::format("≥ %1", from);
    }
    if (shows == Shows::Overlap && single) {
        return Num{from};
    }
    return from <= floorLevel ? Text::format("< %1", steps[i + 1].level)
                              : Text::tr("%1 to %2", from, steps[i + 1].level);
}

} // namespace

std::vector<Coverage::Step> stepsFrom(double first, double step, const std::vector<const char*>& colours)
{
    std::vector<Coverage::Step> steps;
    steps.reserve(colours.size());
    for (const char* colour : colours) {
        steps.push_back({first + step * static_cast<double>(steps.size()), colour});
    }
    return steps;
}

std::vector<const char*> risingColours()
{
    return {"#482878", "#3B528B", "#26828E", "#35B779", "#90D743", "#FDE725"};
}

std::vector<Coverage::Step> namedSteps(std::size_t count)
{
    constexpr std::array colours{"#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#F0E442"};
    std::vector<Coverage::Step> steps;
    steps.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        steps.push_back({static_cast<double>(i + 1), colours[i % colours.size()]});
    }
    return steps;
}

std::vector<Coverage::Step> ratioSteps(double needed)
{
    std::vector<Coverage::Step> steps =
        stepsFrom(needed - 20, 10, {"#B2182B", "#EF8A62", "#92C5DE", "#4393C3", "#2166AC"});
    steps.front().level = floorLevel;
    return steps;
}

std::vector<Coverage::Step> ColourScale::usualSteps(const Layer& layer)
{
    if (layer.meaning) {
        return layer.meaning->steps;
    }
    const std::vector rising = risingColours();
    const Coverage& c = layer.settings;
    std::vector<Coverage::Step> steps;
    switch (c.shows) {
    case Shows::Field:
        return stepsFrom(c.thresholdDbuVm, 10, rising);
    case Shows::Power:
        return stepsFrom(-90, 10, rising);
    case Shows::LineOfSight:
        return {{1, "#0072B2"}};
    case Shows::Overlap:
        return stepsFrom(1, 1, {"#56B4E9", "#E69F00", "#D55E00", "#882255"});
    case Shows::BestServer:
        return namedSteps(layer.sources.size());
    case Shows::Loss:
        steps = stepsFrom(100, 10, {rising.rbegin(), rising.rend()});
        break;
    case Shows::CarrierToInterference:
        return ratioSteps(c.protectionDb);
    default:
        return {{floorLevel, "#B2182B"}, {-20, "#D6604D"}, {-10, "#F4A582"}, {-3, "#F7F7F7"},
                {3, "#92C5DE"},          {10, "#4393C3"},  {20, "#2166AC"}};
    }
    steps.front().level = floorLevel;
    return steps;
}

ColourScale::ColourScale(const Layer& layer, std::vector<Coverage::Step> steps)
{
    if (steps.empty()) {
        steps = usualSteps(layer);
    }
    std::ranges::stable_sort(steps, {}, &Coverage::Step::level);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const auto rgb = static_cast<std::uint32_t>(std::stoul(steps[i].colour.substr(1), nullptr, 16));
        m_bands.push_back({static_cast<float>(steps[i].level), 0xFF000000U | rgb, bandLabel(layer, steps, i)});
    }
}

} // namespace visada
