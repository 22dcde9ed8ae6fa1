#include "core/propagation/optics/column.h"

#include "core/base/error.h"
#include "core/propagation/seen_ground.h"

#include <algorithm>

namespace visada::optics {
namespace {

constexpr int mostCells = 1 << 17;

/// The next size among those that FFTW is quickest at: 4 or 5 times a power of two.
int quickSize(double cells)
{
    const double unit = std::exp2(std::floor(std::log2(cells)) - 2);
    const double count = std::ceil(cells / unit);
    return static_cast<int>(unit * (count > 5 ? 8 : count));
}

} // namespace

Column columnFor(Frequency frequency, double band, double lengthM, double longestStepM, double rayHeightM)
{
    const double wavelength = frequency.wavelengthM();
    Column column{band, wavelength / (2 * band)};
    const double step = longestStepM <= 50 ? 50 : SeenGround::longestStepM;
    column.driftCells = static_cast<int>(step * std::tan(std::asin(Column::stopShare * band)) / column.cellM) + 1;

    // The air holds two mid-path Fresnel radii above the rays. The absorbing layer must be three such radii thick,
    // or it would reflect the flattest waves. The image needs as many cells above the ground to mirror.
    const double zone = std::sqrt(wavelength * lengthM) / 2;
    const double needed =
        std::max({(rayHeightM + 2 * zone) / (1 - Column::absorbingShare), 3 * zone / Column::absorbingShare,
                  std::max(256, column.imageCells() + 1) * column.cellM});
    // The heights double from one that serves 64 km, and at 473 MHz just fills sizes that are quick.
    const double base = 4.3 * std::sqrt(wavelength * 64'000);
    const double height = base * std::exp2(std::ceil(std::log2(needed / base)));

    if (!(height / column.cellM + column.groundCell() < mostCells)) {
        throw Error(Text::tr("Physical optics: at %1 MHz, a path of %2 km whose rays pass %3 m above the ground needs "
                             "more than %4 heights. Use another model.",
                             frequency.mhz(), Num{lengthM / 1000, 1}, Num{rayHeightM, 0}, mostCells));
    }
    column.cells = quickSize(height / column.cellM + column.groundCell());
    return column;
}

} // namespace visada::optics
