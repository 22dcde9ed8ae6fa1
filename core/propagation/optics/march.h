#pragma once

#include "core/propagation/optics/column.h"
#include "core/propagation/optics/fourier.h"
#include "core/propagation/reflection.h"

#include <vector>

namespace visada::optics {

struct Radio {
    Frequency frequency;
    Polarization polarization = Polarization::Horizontal;
    Surface surface; ///< Its roughness plays no part.
};

/// The field over height, carried from one profile point to the next. Each step is the Fresnel–Kirchhoff integral over
/// the field and its image in the ground, done as a product of spectra. The column stands on the ground and leans with
/// it; where the ground is too steep for that, it is a stair. Time goes as exp(−iωt), and lengths are in metres.
class March {
public:
    March(const Radio& radio, const Column& column);

    /// Begins anew at an isotropic antenna.
    void start(AboveGround txHeight, double earthRadiusM);
    /// Moves on over straight ground that rises so much.
    void advance(double stepM, double riseM);
    /// The field here relative to that of free space at the slant range, as a loss.
    Db lossAt(AboveGround height, double rangeM);

private:
    Complex* ground() { return &m_fourier.values()[static_cast<std::size_t>(m_column.groundCell())]; }
    int airCells() const { return m_column.cells - m_column.groundCell(); }
    double wavenumberOf(int bin) const;
    Complex propagator(Complex wavenumber, double stepM) const;
    void prepareStep(double stepM);
    void placeSource(double cell);
    void continueDown(Complex* field, int cells) const;
    Complex mirror();
    void addSurfaceWave(Complex amplitude, double fromCell);
    void stepDown(int cells);
    void stepUp(int cells);

    Column m_column;
    double m_k;
    Complex m_decay; ///< Of the surface wave exp(−αz) over one cell, where the ground keeps ∂u/∂z + αu = 0.
    bool m_surfaceWaveApart;
    Fourier m_fourier;
    std::vector<double> m_fade;  ///< Of the image, by depth.
    std::vector<double> m_depth; ///< How strongly each cell of the top layer absorbs, from 0 to 1.

    double m_preparedStepM = 0;
    std::vector<Complex> m_kernel;
    std::vector<double> m_window;

    AboveGround m_txHeight;
    double m_earthRadiusM = 0;
    double m_x = 0;
    double m_lean = 0; ///< The sine of the slope of the last step.
    double m_lastStepM = 0;
};

} // namespace visada::optics
