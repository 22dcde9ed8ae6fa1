#include "core/coverage/p1546/sweeper.h"

#include "core/coverage/p1546/kernel.h"
#include "core/coverage/p526/peaks.h"
#include "core/propagation/p1546/formulas.h"
#include "core/propagation/p1546/interpolation.h"
#include "core/propagation/p1546/terrain_analysis.h"

#include <algorithm>

namespace visada::p1546 {
namespace {

/// What depends on a sample's distance alone.
struct Range {
    std::int32_t row = 0;
    float rowShare = 0;
    float seaEnhancement = 0;
    std::size_t meanFrom = 0; ///< The first sample of the mean ground.
};

/// The number of steps within a reach.
std::size_t stepsWithin(double reachKm, double stepKm)
{
    return static_cast<std::size_t>((reachKm + reachSlackKm) / stepKm);
}

/// withTerrain() for every wanted sample of a radial, from running sums and peaks. The kernel does the rest, but for
/// the few paths that it does not cover, which go to predict() with the same inputs.
class RadialSweeper final : public Model::Sweeper {
public:
    explicit RadialSweeper(const Setup& setup)
        : m_setup(&setup), m_kernel(setup), m_input(setup.base), m_mast(setup.base.txHeight.value_or(AboveGround{})),
          m_openDb(heightGain(m_input.frequency.mhz()) * std::log10(m_input.rxHeight.metres / 10)),
          m_locationDb(inverseNormal(m_input.locationPercent / 100) * m_input.locationDeviationDb.value_or(0))
    {}

    unsigned sweep(const Radial& radial, std::span<const int> wanted, std::span<float> lossDb) override
    {
        if (wanted.empty()) {
            return 0;
        }
        const auto last = static_cast<std::size_t>(wanted.back());
        tabulate(radial.stepKm, last);
        accumulate(radial, last);
        m_receivers.resize(wanted.size());
        const std::size_t window = std::clamp<std::size_t>(stepsWithin(rxReachKm, m_stepKm), 1, radial.groundM.size());
        m_ground.assign(radial.groundM.first(last + 1));
        m_ground.steepestBack(wanted, m_kernel.rxHeightM, static_cast<int>(window), m_receivers.rxSlope);

        unsigned doubts = 0;
        m_exceptions.clear();
        for (std::size_t w = 0; w < wanted.size(); ++w) {
            const auto sample = static_cast<std::size_t>(wanted[w]);
            moveTo(radial, sample);
            fillReceiver(w, sample);
            doubts |= groundDoubts(m_setup->curves, m_input);
            if (!m_kernel.covers(m_input)) {
                m_exceptions.emplace_back(w, singleLoss(w));
            }
        }
        m_kernel.run(m_receivers, wanted.size());
        std::copy_n(m_receivers.lossDb.begin(), wanted.size(), lossDb.begin());
        for (const auto& [w, loss] : m_exceptions) {
            lossDb[w] = loss;
        }
        return doubts;
    }

private:
    void tabulate(double stepKm, std::size_t last)
    {
        if (stepKm != m_stepKm) {
            m_stepKm = stepKm;
            m_txReach = stepsWithin(txReachKm, stepKm);
            m_ranges.clear();
        }
        while (m_ranges.size() <= last) {
            const double km = stepKm * static_cast<double>(m_ranges.size());
            const Bracket bracket = distanceBracket(std::max(km, 1.0));
            const double from = std::max(0.0, 0.2 * std::min(km, txReachKm) - reachSlackKm);
            m_ranges.push_back({static_cast<std::int32_t>(bracket.lower * nominalHeightsM.size()),
                                static_cast<float>(bracket.share), static_cast<float>(seaEnhancementByDistance(km)),
                                static_cast<std::size_t>(std::ceil(from / stepKm))});
        }
    }

    /// The running sums, and the rest that all the receivers of a radial share.
    void accumulate(const Radial& radial, std::size_t last)
    {
        const std::span<const float> ground = radial.groundM;
        m_input.txGround = {ground[0]};
        m_input.txClutterM = radial.clutterM[0];
        m_txClutterDb = txClutterCorrection(m_input.frequency.mhz(), m_mast.metres, radial.clutterM[0]);

        const auto top = static_cast<float>((m_input.txGround + m_mast).metres);
        const auto stepM = static_cast<float>(1000 * m_stepKm);
        m_area.resize(std::clamp<std::size_t>(m_txReach, 1, last) + 1);
        m_txSlope.resize(m_area.size());
        double area = 0;
        float steepest = -HUGE_VALF;
        for (std::size_t i = 1; i < m_area.size(); ++i) {
            area += (static_cast<double>(ground[i - 1]) + ground[i]) / 2;
            steepest = std::max(steepest, (ground[i] - top) / (stepM * static_cast<float>(i)));
            m_area[i] = area;
            m_txSlope[i] = steepest;
        }

        m_seaHalves.resize(last + 1);
        int halves = 0;
        for (std::size_t i = 0; i <= last; ++i) {
            const int sea = radial.zones[i] == Zone::Inland ? 0 : 1;
            m_seaHalves[i] = halves + (i > 0 ? sea : 0);
            halves = m_seaHalves[i] + sea;
        }
    }

    double meanGround(const Radial& radial, std::size_t sample) const
    {
        const std::size_t from = m_ranges[sample].meanFrom;
        const std::size_t to = std::min(sample, m_txReach);
        if (to > from) {
            return (m_area[to] - m_area[from]) / static_cast<double>(to - from);
        }
        // So few samples lie within reach that they cost nothing to read again.
        return meanGroundM(radial.upTo(std::min(sample, m_txReach + 1)).points);
    }

    /// All of the input but the clearance angles.
    void moveTo(const Radial& radial, std::size_t sample)
    {
        const auto steps = static_cast<double>(sample);
        m_input.distance = Distance::fromKm(m_stepKm * steps);
        m_input.seaShare = m_seaHalves[sample] / (2 * steps);
        m_input.effectiveHeightM = (m_input.txGround + m_mast).metres - meanGround(radial, sample);
        m_input.hbM = m_input.effectiveHeightM;
        m_input.rxGround = {radial.groundM[sample]};
        m_input.rxArea = receiverArea(radial.cover[sample], radial.zones[sample]);
        m_input.rxClutterM = radial.clutterM[sample];
    }

    double knownCorrections() const
    {
        if (m_input.rxArea == Cover::Water) {
            const double h2 = m_input.rxHeight.metres;
            const double h1 = std::min(m_input.effectiveHeightM, highestH1M);
            return m_txClutterDb +
                   (h2 >= 10 ? m_openDb : seasideCorrection(m_input.frequency.mhz(), m_input.distance.km(), h1, h2));
        }
        return m_txClutterDb + m_locationDb + (m_input.rxArea == Cover::Open ? m_openDb : 0);
    }

    void fillReceiver(std::size_t w, std::size_t sample)
    {
        const Range& range = m_ranges[sample];
        const double dropM = (m_input.txGround + m_mast).metres - (m_input.rxGround + m_input.rxHeight).metres;
        Receivers& r = m_receivers;
        r.km[w] = static_cast<float>(std::max(m_input.distance.km(), 1.0));
        r.row[w] = range.row;
        r.rowShare[w] = range.rowShare;
        r.h1M[w] = static_cast<float>(m_input.effectiveHeightM);
        r.txSlope[w] = m_txSlope[std::min(sample, m_txSlope.size() - 1)];
        r.rxSlope[w] /= static_cast<float>(1000 * m_stepKm);
        r.dropKm[w] = static_cast<float>(dropM * 0.001);
        r.seaShare[w] = static_cast<float>(m_input.seaShare);
        r.seaEnhancement[w] = r.seaShare[w] * range.seaEnhancement;
        r.clutterM[w] = m_input.rxArea > Cover::Open ? static_cast<float>(m_input.rxClutterM) : -1;
        r.knownDb[w] = static_cast<float>(knownCorrections());
    }

    float singleLoss(std::size_t w)
    {
        m_input.txClearanceDeg = toDegrees(std::atan(static_cast<double>(m_receivers.txSlope[w])));
        m_input.rxClearanceDeg = toDegrees(std::atan(static_cast<double>(m_receivers.rxSlope[w])));
        return static_cast<float>(m_setup->basicLoss(m_input).value);
    }

    const Setup* m_setup;
    Kernel m_kernel;
    Input m_input; ///< Of the current receiver.
    AboveGround m_mast;
    double m_openDb; ///< §9 in open country.
    double m_locationDb;

    double m_stepKm = 0;
    std::size_t m_txReach = 0; ///< In steps.
    std::vector<Range> m_ranges;

    double m_txClutterDb = 0;
    std::vector<double> m_area;   ///< Under the ground up to each sample, in metres times steps.
    std::vector<float> m_txSlope; ///< The steepest up to each sample.
    std::vector<int> m_seaHalves; ///< Half steps of sea up to each sample.
    p526::Peaks m_ground;
    Receivers m_receivers;
    std::vector<std::pair<std::size_t, float>> m_exceptions;
};

} // namespace

std::unique_ptr<Model::Sweeper> makeSweeper(const Setup& setup)
{
    return std::make_unique<RadialSweeper>(setup);
}

} // namespace visada::p1546
