#include "core/coverage/p1812/p1812_sweeper.h"

#include "core/coverage/p1812/p1812_kernel.h"
#include "core/coverage/p526/radial_paths.h"
#include "core/propagation/p1812/ducting.h"
#include "core/propagation/p1812/prediction.h"
#include "core/propagation/p1812/variability.h"

#include <algorithm>

namespace visada::p1812 {
namespace {

using p526::RadialPaths;
using p526::Skyline;

class PredictionSweeper final : public Model::Sweeper {
public:
    explicit PredictionSweeper(const Input& input)
        : m_constants(input), m_onLand(locationLoss(input, false)), m_atSea(locationLoss(input, true)),
          m_paths(input.txHeight, input.rxHeight)
    {}

    unsigned sweep(const Radial& radial, std::span<const int> wanted, std::span<float> lossDb) override
    {
        if (wanted.empty()) {
            return 0;
        }
        start(radial, wanted.back());
        for (std::size_t done = 0; done < wanted.size(); done += p526::batchSize) {
            const std::size_t count = std::min(p526::batchSize, wanted.size() - done);
            describe(radial, wanted.subspan(done, count));
            computeLosses(m_constants, count, m_batch);
            std::copy_n(m_batch.lossDb.begin(), count, &lossDb[done]);
        }
        return 0;
    }

private:
    void start(const Radial& radial, int last)
    {
        m_constants.aim(radial.azimuthDeg, radial.stepKm);
        m_paths.start(radial, last);
        const double hts = m_paths.txAboveSeaM();
        m_bare.load(radial, last, Skyline::Surface::Bare, hts, m_constants.median.radiusKm);
        m_hasClutter = std::ranges::any_of(radial.clutterM, [](float metres) { return metres != 0; });
        if (m_hasClutter) {
            m_cluttered.load(radial, last, Skyline::Surface::Cluttered, hts, m_constants.median.radiusKm);
        }
        if (m_constants.needsBeta) {
            m_beta.load(radial, last, Skyline::Surface::Cluttered, hts, betaRadiusKm);
        }
        m_ground.assign(radial.groundM.first(static_cast<std::size_t>(last)));
    }

    void describe(const Radial& radial, std::span<const int> samples)
    {
        const std::size_t count = samples.size();
        m_paths.advance(samples, m_batch.paths);
        const auto edgesOver = [&](const Skyline& skyline) {
            skyline.sights(m_batch.paths, count, m_constants.median.harmlessEdge(radial.stepKm), m_sights);
            return m_sights.edge;
        };
        if (m_constants.needsBeta) {
            m_batch.betaEdge = edgesOver(m_beta);
        }
        if (m_hasClutter) {
            m_batch.medianEdge = edgesOver(m_cluttered);
        }
        m_bare.sights(m_batch.paths, count, Skyline::noEdge, m_sights);
        if (!m_hasClutter) {
            m_batch.medianEdge = m_sights.edge;
        }
        m_batch.tx.slope = m_sights.txSlope;
        m_batch.rx.slope = m_sights.rxSlope;
        for (std::size_t row = 0; row < count; ++row) {
            describeHorizons(radial, samples[row], row);
        }
        describeDucts(radial, samples);
    }

    void describeHorizons(const Radial& radial, int n, std::size_t row)
    {
        const RadialPaths::Path& path = m_paths.path(row);
        const double km = radial.stepKm * n;
        const double dlt = n > 1 ? radial.stepKm * m_sights.txHorizon[row] : km / 2;
        const double dlr = n > 1 ? km - radial.stepKm * m_sights.rxHorizon[row] : km / 2;
        m_batch.tx.horizonKm[row] = static_cast<float>(dlt);
        m_batch.rx.horizonKm[row] = static_cast<float>(dlr);
        const ZoneLengths& zones = path.zones;
        const Db coupling = seaCouplingLoss(zones.seaFraction, zones.txCoastKm, dlt, m_paths.txAboveSeaM()) +
                            seaCouplingLoss(zones.seaFraction, zones.rxCoastKm, dlr, path.rxAboveSeaM);
        m_batch.seaCouplingDb[row] = static_cast<float>(coupling.value);
        m_batch.longestLandKm[row] = static_cast<float>(zones.longestLandKm);
        m_batch.longestInlandKm[row] = static_cast<float>(zones.longestInlandKm);
        m_batch.locationDb[row] = static_cast<float>((radial.zones[n] == Zone::Sea ? m_atSea : m_onLand).value);
    }

    /// Attachment 1 §5.6.3
    void describeDucts(const Radial& radial, std::span<const int> samples)
    {
        Column startM{};
        Column slope{};
        for (std::size_t row = 0; row < samples.size(); ++row) {
            const RadialPaths::Path& path = m_paths.path(row);
            const double hst = std::min<double>(path.fit.startM, radial.groundM[0]);
            const double hsr = std::min<double>(path.fit.endM, radial.groundM[samples[row]]);
            startM[row] = static_cast<float>(hst);
            slope[row] = static_cast<float>((hsr - hst) / samples[row]);
            m_batch.tx.effectiveM[row] = static_cast<float>(m_paths.txAboveSeaM() - hst);
            m_batch.rx.effectiveM[row] = static_cast<float>(path.rxAboveSeaM - hsr);
        }
        m_ground.highestAbove(m_sights.txHorizon, m_sights.rxHorizon, slope, samples.size(), m_batch.roughnessM);
        for (std::size_t row = 0; row < samples.size(); ++row) {
            m_batch.roughnessM[row] = samples[row] > 1 ? m_batch.roughnessM[row] - startM[row] : 0;
        }
    }

    SweepConstants m_constants;
    Db m_onLand;
    Db m_atSea;
    RadialPaths m_paths;
    Skyline m_bare;
    Skyline m_cluttered;
    Skyline m_beta;
    p526::Peaks m_ground;
    p526::SightBatch m_sights;
    bool m_hasClutter = false;
    LossBatch m_batch;
};

} // namespace

SweepConstants::SweepConstants(const Input& input)
    : median(input.frequency, input.polarization, input.medianRadiusKm()),
      beta(input.frequency, input.polarization, betaRadiusKm), ghz(input.frequency.ghz()),
      freeSpaceDb(92.4 + 20 * std::log10(ghz)), scatterDb(scatterConstant(input).value),
      ductDb(ductFrequencyLoss(input.frequency).value), lgPercent(std::log10(input.timePercent)),
      timeQuantile(inverseNormal(input.timePercent / 100)), needsBeta(input.timePercent < 50),
      sinLat(std::sin(toRadians(input.tx.lat))), cosLat(std::cos(toRadians(input.tx.lat)))
{}

void SweepConstants::aim(double azimuthDeg, double radialStepKm)
{
    northward = cosLat * std::cos(toRadians(azimuthDeg));
    stepKm = radialStepKm;
}

std::unique_ptr<Model::Sweeper> makeSweeper(const Input& input)
{
    return std::make_unique<PredictionSweeper>(input);
}

} // namespace visada::p1812
