#pragma once

// Measured levels, to check a prediction against. drive_test_fields.cpp says what each field means.

#include "core/geo/geodesy.h"
#include "core/project/schema.h"

namespace visada {

struct DriveTest : Item {
    static constexpr Kind kind = Kind::DriveTest;
    struct Reading {
        double lat = 0;
        double lon = 0;
        double level = 0;
    };
    enum class Unit { DbuVm, Dbm };
    enum class Colours { Level, Error, CalibratedError };

    Id transmitter;
    std::vector<Reading> readings;
    Unit unit = Unit::DbuVm;
    double rxGainDbi = 0;
    double rxHeightM = 1.5;
    std::optional<double> floor;
    double nearestKm = 0.1;
    double squareM = 50;
    std::string model = "p1812";
    bool fitsSlope = true;
    bool fitsClutter = true;
    Colours colours = Colours::Level;
};

} // namespace visada
