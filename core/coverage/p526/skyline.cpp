#include "core/coverage/p526/skyline.h"

#include "core/coverage/p526/vector_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/coverage/p526/skyline.cpp"
#include <hwy/foreach_target.h>
// Headers that are compiled for each target follow.
#include "core/coverage/p526/peaks-inl.h"

HWY_BEFORE_NAMESPACE();
namespace visada::p526::HWY_NAMESPACE {
namespace {

// A point at x with the slope s stands (s − ray)·x above the direct ray.
struct AboveRay {
    V ray;
    HWY_INLINE V operator()(V s, V x) const { return (s - ray) * x; }
};

struct SlopeFromReceiver {
    V ray;
    V n;
    HWY_INLINE V operator()(V s, V x) const { return (s - ray) * x / (n - x); }
};

struct EdgeOnRay {
    V ray;
    V n;
    HWY_INLINE V operator()(V s, V x) const { return (s - ray) * Abs(s - ray) * x / (n - x); }
};

/// Takes each transmitter's horizon with its slope above the horizontal. With no limit, it finds the obstructions in
/// place of the edges of clear paths.
void completeSights(const Peaks& slopes, double drop, const PathBatch& paths, std::size_t count,
                    std::optional<double> limit, SightBatch& sights)
{
    for (std::size_t row = 0; row < count; row += Lanes(Tag())) {
        const Lit used = rowsFrom(row, count);
        const V n = load(paths.steps, row);
        const V ray = load(paths.riseM, row) / n - drop * n;
        const V first = load(sights.txHorizon, row);
        const Lit blocked = And(used, load(sights.txSlope, row) > ray);
        const V txSlope = IfThenElseZero(blocked, load(sights.txSlope, row) - ray);
        const Best rx = search(slopes, reachOf(blocked, first, n - 1), SlopeFromReceiver{ray, n},
                               {txSlope * first / (n - first), first});
        store(txSlope, sights.txSlope, row);
        store(rx.score, sights.rxSlope, row);
        if (limit) {
            const Best clear =
                search(slopes, reachOf(AndNot(blocked, used), all(1), n - 1), EdgeOnRay{ray, n}, {-*limit / n, all(0)});
            store(IfThenElse(blocked, first, clear.at), sights.txHorizon, row);
            store(IfThenElse(blocked, rx.at, clear.at), sights.rxHorizon, row);
            store(IfThenElse(blocked, txSlope * rx.score, clear.score), sights.edge, row);
        } else {
            const V atHorizons = Max(txSlope * first, rx.score * (n - rx.at));
            const Reach between = reachOf(And(blocked, rx.at > first), first, rx.at);
            store(search(slopes, between, AboveRay{ray}, {atHorizons, first}).score, sights.obstructionM, row);
        }
    }
}

/// A plain loop, which the compiler vectorises for each target.
void fillSlopes(const Radial& radial, float clutterShare, double txAboveSeaM, float drop, const float* inverses,
                std::span<float> slopes)
{
    // The antenna's height is split in two, so that no precision is lost near it.
    const float foot = radial.groundM[0];
    const auto mast = static_cast<float>(txAboveSeaM - foot);
    const float* ground = radial.groundM.data();
    const float* clutter = radial.clutterM.data();
    float* out = slopes.data();
    const auto count = static_cast<int>(slopes.size());
    for (int x = 0; x < count; ++x) {
        out[x] = (ground[x] - foot - mast + clutterShare * clutter[x]) * inverses[x] - drop * static_cast<float>(x);
    }
}

} // namespace
} // namespace visada::p526::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace visada::p526 {

HWY_EXPORT(completeSights);
HWY_EXPORT(fillSlopes);

void Skyline::load(const Radial& radial, int last, Surface surface, double txAboveSeaM, double radiusKm)
{
    const auto count = static_cast<std::size_t>(last);
    m_drop = 500 * square(radial.stepKm) / radiusKm;
    while (m_inverses.size() < count) {
        m_inverses.push_back(1 / static_cast<float>(m_inverses.size()));
    }
    const std::span<float> slopes = m_slopes.resize(count);
    const auto fill = HWY_DYNAMIC_DISPATCH(fillSlopes);
    fill(radial, surface == Surface::Cluttered ? 1 : 0, txAboveSeaM, static_cast<float>(m_drop), m_inverses.data(),
         slopes);
    slopes[0] = static_cast<float>(-noEdge);
    m_slopes.gather();

    m_txHorizons.resize(count + 1);
    int horizon = 0;
    float steepest = slopes[0];
    for (std::size_t x = 0; x < count; ++x) {
        horizon = slopes[x] > steepest ? static_cast<int>(x) : horizon;
        steepest = std::max(steepest, slopes[x]);
        m_txHorizons[x + 1] = horizon;
    }
}

void Skyline::findTxHorizons(const PathBatch& paths, std::size_t count, SightBatch& sights) const
{
    for (std::size_t row = 0; row < count; ++row) {
        const int horizon = m_txHorizons[static_cast<std::uint32_t>(paths.steps[row])];
        sights.txHorizon[row] = static_cast<float>(horizon);
        sights.txSlope[row] = m_slopes.level(0)[horizon];
    }
}

void Skyline::sights(const PathBatch& paths, std::size_t count, double limit, SightBatch& sights) const
{
    findTxHorizons(paths, count, sights);
    HWY_DYNAMIC_DISPATCH(completeSights)(m_slopes, m_drop, paths, count, limit, sights);
}

void Skyline::obstructions(const PathBatch& paths, std::size_t count, SightBatch& sights) const
{
    findTxHorizons(paths, count, sights);
    HWY_DYNAMIC_DISPATCH(completeSights)(m_slopes, m_drop, paths, count, std::nullopt, sights);
}

} // namespace visada::p526
#endif
