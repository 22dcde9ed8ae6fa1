#pragma once

#include "core/result/map_shape.h"

namespace visada {

/// Figure data: curves or bars on two axes, with no word on how they are drawn.
struct Chart {
    struct Point {
        double x = 0;
        double y = 0; ///< NaN breaks a line.
    };
    enum class Style {
        Line,
        Dashed,
        Markers,
        Bars,
        Stems,
        Band
    }; ///< Stems rise from the foot; a band shades between two x.
    struct Series {
        Text name;
        std::vector<Point> points;
        Style style = Style::Line;
        Verdict verdict = Verdict::None; ///< Where set, it gives the colour.
    };

    std::string key;
    Text title;
    Text xLabel;
    Text yLabel;
    bool logY = false;
    std::vector<Text> categories; ///< Where not empty, the labels of x = 0, 1, 2…
    std::vector<Series> series;
    bool logX = false;
    bool polar = false; ///< x is a true azimuth in degrees, and each series closes on itself.
    bool plan = false;  ///< Both axes have one scale.
    Text group;         ///< Neighbouring charts with one group stand side by side, under it.
};

} // namespace visada
