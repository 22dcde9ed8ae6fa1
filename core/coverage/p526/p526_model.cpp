#include "core/coverage/p526/p526_model.h"

#include "core/base/error.h"
#include "core/coverage/median_settings.h"
#include "core/coverage/p526/p526_kernel.h"
#include "core/coverage/p526/p526_working.h"
#include "core/coverage/p526/radial_paths.h"
#include "core/propagation/line_of_sight.h"
#include "core/propagation/p1812/variability.h"

namespace visada {
namespace p526 {
namespace {

class DiffractionSweeper final : public Model::Sweeper {
public:
    explicit DiffractionSweeper(const ModelSettings& settings)
        : m_sphere(settings.frequency, settings.polarization, settings.k() * earthRadiusKm),
          m_atOneKm(freeSpaceLoss(settings.frequency, Distance::fromKm(1)) + lossForLocations(settings)),
          m_paths(settings.txHeight, settings.rxHeight)
    {}

    unsigned sweep(const Radial& radial, std::span<const int> wanted, std::span<float> lossDb) override
    {
        if (wanted.empty()) {
            return 0;
        }
        m_paths.start(radial, wanted.back());
        m_skyline.load(radial, wanted.back(), Skyline::Surface::Cluttered, m_paths.txAboveSeaM(), m_sphere.radiusKm);
        for (std::size_t done = 0; done < wanted.size(); done += batchSize) {
            const std::size_t count = std::min(batchSize, wanted.size() - done);
            m_paths.advance(wanted.subspan(done, count), m_batch.paths);
            m_skyline.sights(m_batch.paths, count, m_sphere.harmlessEdge(radial.stepKm), m_sights);
            m_batch.edge = m_sights.edge;
            computeLosses(m_sphere, radial.stepKm, m_atOneKm, count, m_batch);
            std::copy_n(m_batch.lossDb.begin(), count, &lossDb[done]);
        }
        return 0;
    }

private:
    Sphere m_sphere;
    Db m_atOneKm;
    RadialPaths m_paths;
    Skyline m_skyline;
    SightBatch m_sights;
    LossBatch m_batch;
};

class DiffractionModel final : public Model {
public:
    explicit DiffractionModel(ModelSettings settings) : m_settings(std::move(settings)) {}

    std::string name() const override { return edition; }

    PathLoss path(const LandProfile& profile, double /*azimuthDeg*/) const override
    {
        const ModelSettings& s = m_settings;
        const Profile& points = profile.points;
        const Radio radio{s.frequency, s.polarization, s.k() * earthRadiusKm, p1812::zoneLengths(profile).seaFraction};
        const double riseM = points.back().groundM + s.rxHeight.metres - points.front().groundM - s.txHeight.metres;
        PathTerms terms{s.frequency, std::hypot(points.back().km, riseM / 1000)};
        terms.freeSpace = freeSpaceLoss(s.frequency, Distance::fromKm(terms.slantKm));
        terms.diffraction = deltaBullington(points, s.txHeight, s.rxHeight, radio);
        terms.location = lossForLocations(s);
        return {terms.total(), working(terms), warnings(Distance::fromKm(points.back().km))};
    }

    std::unique_ptr<Sweeper> sweeper() const override { return std::make_unique<DiffractionSweeper>(m_settings); }

    std::vector<Text> warnings(Distance /*radius*/) const override
    {
        std::vector<Text> out;
        warnOutside(out, edition, Text::tr("the frequency"), m_settings.frequency.mhz(), 30, 100'000, "MHz");
        warnOfTime(out, edition, m_settings);
        return out;
    }

private:
    ModelSettings m_settings;
};

} // namespace
} // namespace p526

ModelPtr makeP526Model(const ModelSettings& settings)
{
    requirePositive("frequency_mhz", settings.frequency.mhz());
    requireRange("tx_height_m", settings.txHeight.metres, 0, 30'000);
    requireRange("rx_height_m", settings.rxHeight.metres, 0, 30'000);
    requireMedianSettings(settings);
    return std::make_shared<p526::DiffractionModel>(settings);
}

} // namespace visada
