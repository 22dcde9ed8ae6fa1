#include "core/drive/drive_figures.h"

#include <algorithm>

namespace visada::drive {
namespace {

std::vector<double> plainErrors(const DriveTest& test, const Predictions& predictions)
{
    std::vector<double> errors;
    std::ranges::transform(predictions.residualsOf(predictions.of(test.model)), std::back_inserter(errors),
                           &Residual::errorDb);
    return errors;
}

/// At most a thousand or so, evenly picked.
Chart::Series scatter(Text name, const Predictions& predictions, const std::function<double(std::size_t)>& y)
{
    Chart::Series series{std::move(name), {}, Chart::Style::Markers};
    for (std::size_t i = 0; i < predictions.samples.size(); i += predictions.samples.size() / 1000 + 1) {
        series.points.push_back({predictions.samples[i].km, y(i)});
    }
    return series;
}

Chart::Series cumulative(Text name, std::vector<double> errors)
{
    std::ranges::sort(errors);
    Chart::Series series{std::move(name)};
    for (std::size_t i = 0; i < errors.size(); i += errors.size() / 300 + 1) {
        series.points.push_back({errors[i], 100 * (static_cast<double>(i) + 0.5) / static_cast<double>(errors.size())});
    }
    return series;
}

} // namespace

const char* unitOf(const DriveTest& test)
{
    return test.unit == DriveTest::Unit::Dbm ? "dBm" : "dBµV/m";
}

std::vector<Chart> chartsOf(const DriveTest& test, const Predictions& predictions,
                            const std::vector<double>& calibrated)
{
    const ModelLevels& model = predictions.of(test.model);
    const std::vector<double> errors = plainErrors(test, predictions);
    const Text distance = Text::tr("Distance (km)");
    Chart levels{"levels", Text::tr("Levels"), distance, Text::format("%1 (%2)", Text::tr("Level"), unitOf(test))};
    levels.series = {
        scatter(model.name, predictions, [&](std::size_t i) { return model.levels[i]; }),
        scatter(Text::tr("Measured"), predictions, [&](std::size_t i) { return predictions.samples[i].level; })};
    Chart along{"errors", Text::tr("Prediction less measurement"), distance, Text::tr("Error (dB)")};
    along.series = {scatter(model.name, predictions, [&](std::size_t i) { return errors[i]; })};
    Chart spread{"error_shares", Text::tr("Share of points below an error"), Text::tr("Error (dB)"), Text("%")};
    spread.series = {cumulative(model.name, errors)};
    if (!calibrated.empty()) {
        along.series.push_back(
            scatter(Text::tr("Calibrated"), predictions, [&](std::size_t i) { return calibrated[i]; }));
        spread.series.push_back(cumulative(Text::tr("Calibrated"), calibrated));
    }
    levels.logX = along.logX = true;
    along.group = spread.group = Text::tr("Errors");
    return {levels, along, spread};
}

std::vector<MapShape> dotsOf(const DriveTest& test, const Predictions& predictions,
                             const std::vector<double>& calibrated)
{
    const bool ofLevels = test.colours == DriveTest::Colours::Level;
    std::vector<double> values = test.colours == DriveTest::Colours::CalibratedError && !calibrated.empty()
                                     ? calibrated
                                     : plainErrors(test, predictions);
    // Viridis for levels, and blue to red for errors.
    std::array<unsigned, 5> colours{0x2166AC, 0x92C5DE, 0xF7F7F7, 0xF4A582, 0xB2182B};
    std::array<double, 4> edges{-12, -4, 4, 12};
    if (ofLevels) {
        std::ranges::transform(predictions.samples, values.begin(), &Sample::level);
        const auto [least, most] = std::ranges::minmax(values);
        const double step = 5 * std::max(1.0, std::round((most - least) / 30));
        const double first = 5 * std::round(((least + most) / 2 - 1.5 * step) / 5);
        edges = {first, first + step, first + 2 * step, first + 3 * step};
        colours = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};
    }
    std::vector<MapShape> bands;
    for (std::size_t band = 0; band < colours.size(); ++band) {
        Text label = band == 0 ? Text::format("< %1", edges.front())
                               : Text::format("≥ %1 %2", edges.back(), ofLevels ? unitOf(test) : "dB");
        if (band > 0 && band < edges.size()) {
            label = Text::tr("%1 to %2", edges.at(band - 1), edges.at(band));
        }
        bands.push_back({.role = MapShape::Role::Readings, .label = label, .own = true, .rgb = colours.at(band)});
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
        bands[static_cast<std::size_t>(std::ranges::upper_bound(edges, values[i]) - edges.begin())].places.push_back(
            predictions.samples[i].place);
    }
    // The last band names the unit, which passes to the last one that has points.
    std::erase_if(bands, [](const MapShape& band) { return band.places.empty(); });
    if (bands.back().rgb != colours.back()) {
        bands.back().label = Text::format("%1 %2", bands.back().label, ofLevels ? unitOf(test) : "dB");
    }
    return bands;
}

} // namespace visada::drive
