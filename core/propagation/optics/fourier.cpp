#include "core/propagation/optics/fourier.h"

#include <fftw3.h>

#include <mutex>

namespace visada::optics {
namespace {

/// Of FFTW's functions, only the one that runs a plan is thread-safe.
std::mutex& plannerMutex()
{
    static std::mutex mutex;
    return mutex;
}

Complex* alignedArray(std::size_t size)
{
    const std::scoped_lock lock(plannerMutex());
    auto* array = static_cast<Complex*>(fftw_malloc(size * sizeof(Complex)));
    if (array == nullptr) {
        throw std::bad_alloc();
    }
    std::uninitialized_fill_n(array, size, Complex{});
    return array;
}

/// FFTW_ESTIMATE chooses without timing anything, so every run rounds alike.
fftw_plan planOf(int size, Complex* from, Complex* to, int direction)
{
    const std::scoped_lock lock(plannerMutex());
    return fftw_plan_dft_1d(size, reinterpret_cast<fftw_complex*>(from), reinterpret_cast<fftw_complex*>(to), direction,
                            FFTW_ESTIMATE | FFTW_DESTROY_INPUT);
}

} // namespace

Fourier::Fourier(int size)
    : m_size(static_cast<std::size_t>(size)), m_values(alignedArray(m_size)), m_spectrum(alignedArray(m_size)),
      m_forward(planOf(size, m_values.get(), m_spectrum.get(), FFTW_FORWARD)),
      m_backward(planOf(size, m_spectrum.get(), m_values.get(), FFTW_BACKWARD))
{}

void Fourier::toSpectrum()
{
    fftw_execute(m_forward.get());
}

void Fourier::toValues()
{
    fftw_execute(m_backward.get());
}

void Fourier::Release::operator()(Complex* array) const
{
    const std::scoped_lock lock(plannerMutex());
    fftw_free(array);
}

void Fourier::Release::operator()(fftw_plan_s* plan) const
{
    const std::scoped_lock lock(plannerMutex());
    fftw_destroy_plan(plan);
}

} // namespace visada::optics
