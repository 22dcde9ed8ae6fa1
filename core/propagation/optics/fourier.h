#pragma once

#include <complex>
#include <memory>
#include <span>

struct fftw_plan_s;

namespace visada::optics {

using Complex = std::complex<double>;

/// A column of values and its spectrum, with FFTW's transforms between them. Any number may be in use on different
/// threads, and the same values always give the same bits.
class Fourier {
public:
    explicit Fourier(int size);

    std::span<Complex> values() { return {m_values.get(), m_size}; }
    std::span<Complex> spectrum() { return {m_spectrum.get(), m_size}; }
    /// Each spoils its input. There and back multiplies by the size.
    void toSpectrum();
    void toValues();

private:
    struct Release {
        void operator()(Complex* array) const;
        void operator()(fftw_plan_s* plan) const;
    };

    std::size_t m_size;
    std::unique_ptr<Complex, Release> m_values;
    std::unique_ptr<Complex, Release> m_spectrum;
    std::unique_ptr<fftw_plan_s, Release> m_forward;
    std::unique_ptr<fftw_plan_s, Release> m_backward;
};

} // namespace visada::optics
