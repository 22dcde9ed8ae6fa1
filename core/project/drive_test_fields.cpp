#include "core/project/coverage.h"
#include "core/project/describe.h"
#include "core/project/drive_test.h"

namespace visada {

Schema describeDriveTest()
{
    using D = DriveTest;
    constexpr Range level{"", -200, 200};
    Describe<D::Reading> reading;
    reading.coordinates(&D::Reading::lat, &D::Reading::lon);
    reading.number(&D::Reading::level, "level", Text::tr("Level"), level, Text::tr("In the drive test's unit."))
        .required();

    Describe<D> d;
    d.name();
    d.reference(&D::transmitter, "transmitter", Text::tr("Transmitter"), Kind::Transmitter,
                Text::tr("The one that was measured."))
        .weak();
    d.table(&D::readings, "readings", Text::tr("Readings"), reading, Text::tr("A place and a level in each row."));
    d.choice(&D::unit, "unit", Text::tr("Unit"), {{"dbuvm", Text("dBµV/m")}, {"dbm", Text("dBm")}},
             Text::tr("Field strength, or the power at the receiver's input."));
    d.number(&D::rxGainDbi, "rx_gain_dbi", Text::tr("Receiver gain"), {"dBi", -50, 70},
             Text::tr("That of its antenna, less the loss of its cable."))
        .onlyIf([](const D& test) { return test.unit == D::Unit::Dbm; });
    d.number(&D::rxHeightM, "rx_height_m", Text::tr("Receiver height"), {"m", 0.5, 3000}, Text::tr("Above ground."));
    d.group(Text::tr("Which readings count"));
    d.number(&D::floor, "floor", Text::tr("Receiver's floor"), level,
             Text::tr("Readings at or below this level are noise, and are left out."))
        .whenEmpty(Text::tr("none"));
    d.number(&D::nearestKm, "nearest_km", Text::tr("Nearest distance"), {"km", 0.01, 100},
             Text::tr("Readings nearer to the transmitter are left out."));
    d.number(&D::squareM, "square_m", Text::tr("Averaging square"), {"m", 0, 2000},
             Text::tr("The readings in one square count once, by their median, which takes out fast fading and stops. "
                      "With 0 every reading counts."));
    d.group(Text::tr("Calibration"));
    d.choice(&D::model, "model", Text::tr("Model"), modelChoices(),
             Text::tr("The one to calibrate. All the others are compared too."));
    d.flag(&D::fitsSlope, "fits_slope", Text::tr("Fit the slope"),
           Text::tr("A loss that grows with the logarithm of the distance."));
    d.flag(&D::fitsClutter, "fits_clutter", Text::tr("Fit clutter losses"),
           Text::tr("A loss for each kind of surroundings. It needs a land cover."));
    d.choice(&D::colours, "colours", Text::tr("Colours show"),
             {{"level", Text::tr("Measured level")},
              {"error", Text::tr("Model's error")},
              {"calibrated-error", Text::tr("Error once calibrated")}},
             Text::tr("The error is the prediction less the measurement."));
    return d.schema("drive_tests", Text::tr("Drive test"), Text::tr("Drive tests"));
}

} // namespace visada
