#include "core/propagation/optics/march.h"

#include <algorithm>
#include <array>

namespace visada::optics {
namespace {

constexpr Complex imaginary{0, 1};
constexpr int reach = 8; ///< An interpolation takes so many cells on either side.
constexpr int taps = 2 * reach;

/// The product without the standard's recovery of infinities, which would keep the loops from being vectorised.
Complex times(Complex a, Complex b)
{
    return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

/// Multiplies value j by exp(i·(first + j·perCell)).
void turn(std::span<Complex> values, double first, double perCell)
{
    constexpr std::size_t block = 32;
    std::array<Complex, block> within{1.0};
    const Complex one = std::polar(1.0, perCell);
    for (std::size_t j = 1; j < block; ++j) {
        within[j] = times(within[j - 1], one);
    }
    const Complex stride = times(within.back(), one);
    Complex base = std::polar(1.0, first);
    for (std::size_t done = 0; done < values.size(); done += block) {
        const std::size_t count = std::min(block, values.size() - done);
        for (std::size_t j = 0; j < count; ++j) {
            values[done + j] = times(values[done + j], times(base, within[j]));
        }
        base = times(base, stride);
    }
}

/// Lagrange's weights for the place a fraction above cell 0, from cell 1 − reach upwards.
std::array<double, taps> interpolation(double fraction)
{
    std::array<double, taps> weights{};
    for (int i = 0; i < taps; ++i) {
        double above = 1;
        double below = 1;
        for (int j = 0; j < taps; ++j) {
            above *= j == i ? 1 : fraction + reach - 1 - j;
            below *= j == i ? 1 : i - j;
        }
        weights[static_cast<std::size_t>(i)] = above / below;
    }
    return weights;
}

/// exp(−α·Δz) in its bilinear form, for Leontovich's α, which gives Fresnel's coefficient at low angles.
Complex decayOf(const Radio& radio, double cellM)
{
    const Complex epsilon(radio.surface.permittivity,
                          60 * radio.frequency.wavelengthM() * radio.surface.conductivitySm);
    const Complex horizontal = 2 * pi / radio.frequency.wavelengthM() * imaginary * std::sqrt(epsilon - 1.0);
    const Complex alpha = radio.polarization == Polarization::Vertical ? horizontal / epsilon : horizontal;
    return (2.0 - alpha * cellM) / (2.0 + alpha * cellM);
}

} // namespace

March::March(const Radio& radio, const Column& column)
    : m_column(column), m_k(2 * pi / radio.frequency.wavelengthM()), m_decay(decayOf(radio, column.cellM)),
      m_surfaceWaveApart(std::pow(std::abs(m_decay), column.imageCells()) < 1e-3), m_fourier(column.cells),
      m_kernel(static_cast<std::size_t>(column.cells)),
      m_window(static_cast<std::size_t>(Column::absorbingShare * airCells()))
{
    const int fading = column.imageCells() - column.exactImageCells();
    for (int depth = 0; depth <= column.imageCells(); ++depth) {
        m_fade.push_back(square(std::cos(pi / 2 * std::max(0, depth - column.exactImageCells()) / fading)));
    }
    for (std::size_t cell = 1; cell <= m_window.size(); ++cell) {
        m_depth.push_back(std::pow(static_cast<double>(cell) / static_cast<double>(m_window.size()), 6));
    }
}

void March::start(AboveGround txHeight, double earthRadiusM)
{
    m_txHeight = txHeight;
    m_earthRadiusM = earthRadiusM;
    m_x = 0;
    m_preparedStepM = 0;
}

double March::wavenumberOf(int bin) const
{
    return 2 * pi * (bin < m_column.cells / 2 ? bin : bin - m_column.cells) / (m_column.cells * m_column.cellM);
}

/// What a step does to the plane wave of that vertical wavenumber, with a filter that removes the waves which the next
/// bend of the ground would alias.
Complex March::propagator(Complex wavenumber, double stepM) const
{
    const double share = std::abs(wavenumber.real()) / (m_k * m_column.band);
    const double filter = std::erfc((share - Column::cutShare) / 0.05 / std::numbers::sqrt2) / 2;
    const Complex p2 = wavenumber * wavenumber;
    return filter * std::exp(-imaginary * stepM * p2 / (m_k + std::sqrt(square(m_k) - p2)));
}

void March::prepareStep(double stepM)
{
    if (std::abs(stepM - m_preparedStepM) < 1e-9 * stepM) {
        return;
    }
    m_preparedStepM = stepM;
    for (int bin = 0; bin <= m_column.cells / 2; ++bin) {
        const Complex factor = propagator(wavenumberOf(bin), stepM) / static_cast<double>(m_column.cells);
        m_kernel[static_cast<std::size_t>(bin)] = factor;
        m_kernel[static_cast<std::size_t>((m_column.cells - bin) % m_column.cells)] = factor;
    }
    // The steepest wave loses 8 nepers on its way up through the layer. The last term closes the very top.
    const double nepers =
        56 * Column::passShare * m_column.band * stepM / (Column::absorbingShare * m_column.heightM());
    std::ranges::transform(m_depth, m_window.begin(),
                           [&](double depth) { return std::exp(-nepers * depth - 12 * square(square(depth))); });
}

/// Continues a field below the ground so that ∂u/∂z + αu is odd, which reflects each wave by Fresnel's coefficient.
void March::continueDown(Complex* field, int cells) const
{
    const Complex growth = 1.0 / m_decay;
    for (int j = 0; j < cells; ++j) {
        field[-j - 1] = times(growth, field[-j] + field[j + 1]) - field[j];
    }
}

/// By reciprocity, a source has the weights with which a receiver in its place would read the air.
void March::placeSource(double cell)
{
    std::ranges::fill(m_fourier.values(), Complex{});
    Complex* field = ground();
    const auto whole = static_cast<int>(cell);
    const std::array weights = interpolation(cell - whole);
    for (int j = std::max(0, whole + 1 - reach); j <= whole + reach; ++j) {
        field[j] = weights[static_cast<std::size_t>(j - whole + reach - 1)];
    }
    for (int j = 0; j < reach; ++j) {
        std::array<Complex, taps + 1> unit{};
        unit[static_cast<std::size_t>(reach) + static_cast<std::size_t>(j)] = 1;
        continueDown(&unit[reach], reach);
        for (int below = whole + 1 - reach; below < 0; ++below) {
            field[j] += weights[static_cast<std::size_t>(below - whole + reach - 1)] * *(&unit[reach] + below);
        }
    }
    field[0] *= 2; // The cell at ground level is half air.
}

/// Fills in the image. Over a good conductor, the image of a vertically polarised surface wave would grow without
/// bound, so that wave is taken out of the field; this returns its amplitude.
Complex March::mirror()
{
    Complex* field = ground();
    const int depth = m_column.imageCells();
    std::fill(m_fourier.values().data(), field, Complex{});
    if (!m_surfaceWaveApart) {
        continueDown(field, depth);
        for (int j = m_column.exactImageCells(); j <= depth; ++j) {
            field[-j] *= m_fade[static_cast<std::size_t>(j)];
        }
        return {};
    }
    const Complex atGround = field[0];
    Complex image;
    for (int j = depth - 1; j >= 0; --j) {
        image = times(m_decay, image) + m_fade[static_cast<std::size_t>(j)] * (times(m_decay, field[j]) - field[j + 1]);
        field[-j] = image;
    }
    field[0] = atGround;
    addSurfaceWave(image - atGround, 0);
    return atGround - image;
}

/// Adds it from the ground up, where the ground is so many cells above that of the amplitude.
void March::addSurfaceWave(Complex amplitude, double fromCell)
{
    Complex* field = ground();
    const double negligible = 1e-24 * std::norm(amplitude);
    Complex wave = amplitude * std::pow(m_decay, fromCell);
    for (int j = 0; j < airCells() && std::norm(wave) > negligible; ++j) {
        field[j] += wave;
        wave = times(wave, m_decay);
    }
}

/// The field ends at the brink. The weights there are Euler and Maclaurin's, for an integral that starts at a cell.
void March::stepDown(int cells)
{
    Complex* field = ground();
    field[-1] *= -1.0 / 24;
    field[0] *= 0.5;
    field[1] *= 25.0 / 24;
    const std::span moved(field - 1, field + airCells());
    std::shift_right(moved.begin(), moved.end(), cells); // NOLINT(modernize-use-ranges): that is C++23.
    std::fill_n(moved.begin(), std::min(cells, airCells() + 1), Complex{});
}

void March::stepUp(int cells)
{
    const std::span moved(ground() - reach, ground() + airCells());
    std::shift_left(moved.begin(), moved.end(), cells); // NOLINT(modernize-use-ranges): that is C++23.
    std::ranges::fill(moved.last(std::min(static_cast<std::size_t>(cells), moved.size())), Complex{});
}

void March::advance(double stepM, double riseM)
{
    // A stair's tread lies beneath the ground, so that a sharp ridge is a knife edge at its true height.
    const double steepest = Column::slopeShare * m_column.band;
    const double slope = std::clamp(riseM / stepM, -steepest, steepest);
    const double excess = std::abs(riseM) > steepest * stepM ? (riseM - slope * stepM) / m_column.cellM : 0;
    const double down = std::ceil(std::max(0.0, -excess));
    const double up = std::floor(excess + down);
    const double fraction = excess + down - up;
    const double lean = slope / std::hypot(1, slope);

    prepareStep(stepM);
    const std::span air(ground(), ground() + airCells());
    if (m_x == 0) {
        placeSource(m_txHeight.metres / m_column.cellM + down);
    } else {
        if (down > 0) {
            stepDown(static_cast<int>(down));
        }
        const double bend = lean - m_lean - (stepM + m_lastStepM) / (2 * m_earthRadiusM);
        turn(air, 0, -m_k * bend * m_column.cellM);
        const std::span layer = air.last(m_window.size());
        for (std::size_t j = 0; j < layer.size(); ++j) {
            layer[j] *= m_window[j];
        }
    }
    const Complex surfaceWave = mirror();

    m_fourier.toSpectrum();
    const std::span spectrum = m_fourier.spectrum();
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin) {
        spectrum[bin] = times(spectrum[bin], m_kernel[bin]);
    }
    // 1/√cos θ makes the source isotropic.
    const auto obliquity = [&](Complex p) { return 1.0 / std::sqrt(std::sqrt(1.0 - p * p / square(m_k))); };
    for (int bin = 0; m_x == 0 && bin < m_column.cells; ++bin) {
        spectrum[static_cast<std::size_t>(bin)] *= obliquity(wavenumberOf(bin));
    }
    if (fraction > 0) {
        const std::size_t half = spectrum.size() / 2;
        const double perBin = 2 * pi * fraction / m_column.cells;
        turn(spectrum.first(half), 0, perBin);
        turn(spectrum.subspan(half), -pi * fraction, perBin);
    }
    m_fourier.toValues();

    if (m_surfaceWaveApart) {
        const Complex wavenumber = -imaginary * std::log(m_decay) / m_column.cellM;
        addSurfaceWave(surfaceWave * propagator(wavenumber, stepM) * (m_x == 0 ? obliquity(wavenumber) : 1.0),
                       fraction);
        continueDown(ground(), reach);
    }
    if (up > 0) {
        stepUp(static_cast<int>(up));
    }
    m_x += stepM;
    m_lean = lean;
    m_lastStepM = stepM;
}

Db March::lossAt(AboveGround height, double rangeM)
{
    const double cell = height.metres / m_column.cellM;
    const auto whole = static_cast<int>(cell);
    const Complex* from = ground() + whole + 1 - reach;
    Complex field;
    for (const double weight : interpolation(cell - whole)) {
        field += weight * *from++;
    }
    // In free space the column holds Δz·√(x/λ)/R: the wave also spreads sideways, by 1/√x.
    const double freeSpace = square(m_column.cellM / rangeM) * m_x * m_k / (2 * pi);
    return Db::fromRatio(freeSpace / std::max(std::norm(field), 1e-40 * freeSpace));
}

} // namespace visada::optics
