#include "core/coverage/layer.h"

#include <array>

namespace visada {

const char* Layer::unit() const
{
    constexpr std::array units{"dBµV/m", "dBm", "dB", "", "", "", "dB", "dB"};
    return meaning ? meaning->unit : units.at(static_cast<std::size_t>(settings.shows));
}

Text Layer::quantity() const
{
    Text label = choiceLabel(Kind::Coverage, settings, "shows");
    if (!operands.empty()) {
        label = Text::format("%1, %2", label, choiceLabel(Kind::Coverage, operands.front()->settings, "shows"));
    }
    return Quantity{"", label, unit()}.heading();
}

Text Layer::method() const
{
    if (meaning) {
        return meaning->method;
    }
    if (!operands.empty()) {
        return Text::format("[%1] − [%2]", operands.front()->method(), operands.back()->method());
    }
    const LossMap& map = *sources.front().loss;
    if (settings.shows == Shows::LineOfSight) {
        return Text::tr("k = %1, receiver at %2 m", Num{map.request.settings.k(), 2}, settings.rxHeightM);
    }
    Text model = map.model->name();
    if (const Surroundings surroundings = map.request.settings.surroundings; surroundings != Surroundings::FromCover) {
        const Field& field = schemaOf(Kind::Coverage).field("surroundings");
        model = Text::format("%1 (%2)", model, field.choices.at(static_cast<std::size_t>(surroundings)).label);
    }
    if (map.request.settings.calibration) {
        model = Text::tr("%1, calibrated", model);
    }
    const Text words = Text::tr("%1, %2 % of time, %3 % of locations, receiver at %4 m", model, settings.timePercent,
                                settings.locationPercent, settings.rxHeightM);
    return settings.shows == Shows::CarrierToInterference
               ? Text::tr("%1; interferers at %2 % of time", words, settings.interfererTimePercent)
               : words;
}

Text Layer::valueAt(Place place) const
{
    const auto cell = grid.indexOf(place);
    if (!cell || service[*cell] == Service::Beyond) {
        return {};
    }
    const double value = values[*cell];
    if (std::isnan(value)) {
        return service[*cell] == Service::NotComputed ? Text::tr("not computed") : Text::tr("no interferer");
    }
    if (meaning && !meaning->names.empty()) {
        return value >= 1 ? meaning->names.at(static_cast<std::size_t>(value) - 1) : Text::tr("none");
    }
    switch (settings.shows) {
    case Shows::LineOfSight:
        return value > 0 ? Text::tr("in sight") : Text::tr("out of sight");
    case Shows::BestServer:
        return value > 0 ? Text(sources.at(static_cast<std::size_t>(value) - 1).transmitter.name)
                         : Text::tr("no server");
    case Shows::Overlap:
        return Text::tr("servers: %1", value);
    default:
        return Text::format("%1 %2", Num{value, 1}, unit());
    }
}

bool shareChannel(const Coverage& settings, const Transmitter& a, const Transmitter& b)
{
    return a.id != b.id && std::abs(a.frequencyMHz - b.frequencyMHz) < settings.channelWidthMHz - 1e-6;
}

} // namespace visada
