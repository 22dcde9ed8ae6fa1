#include "core/coverage/n002/n002_model.h"

#include "core/coverage/assis/hill_working.h"
#include "core/coverage/bare_ground_model.h"
#include "core/coverage/n002/n002_working.h"

namespace visada {
namespace n002 {
namespace {

unsigned cautionsOf(const Prediction& prediction)
{
    return (prediction.obstacles.tooFlat() ? 2U : 0) | (prediction.tooHigh() ? 4U : 0) |
           (assis::crossesManyHills(prediction.obstacles) ? 8U : 0);
}

class NormSweeper final : public Model::Sweeper {
public:
    explicit NormSweeper(const BareGroundModel& model)
        : m_model(&model), m_solver(model.settings().frequency, model.settings().rxHeight)
    {}

    unsigned sweep(const Radial& radial, std::span<const int> wanted, std::span<float> lossDb) override
    {
        const ModelSettings& s = m_model->settings();
        unsigned met = m_ground.load(radial, wanted, s.txHeight, standardK);
        for (std::size_t i = 0; i < wanted.size(); ++i) {
            const Prediction& prediction = m_solver.solve(m_ground.relief, m_ground.ends[i]);
            const Db freeSpace = n002::freeSpaceLoss(s.frequency, Distance::fromKm(radial.stepKm * wanted[i]));
            lossDb[i] = static_cast<float>((freeSpace + prediction.loss + m_model->locationLoss()).value);
            met |= cautionsOf(prediction);
        }
        return met;
    }

private:
    const BareGroundModel* m_model;
    Solver m_solver;
    RadialRelief m_ground;
};

class NormModel final : public BareGroundModel {
public:
    using BareGroundModel::BareGroundModel;

    std::string name() const override { return edition; }
    /// With the 32.5 of eq. (21), this makes the 106.8 of eq. (22).
    double fieldConstant() const override { return 139.3; }

    PathLoss path(const LandProfile& profile, double /*azimuthDeg*/) const override
    {
        const ModelSettings& s = settings();
        const SeenGround relief(profile.points, s.txHeight, standardK);
        Solver solver(s.frequency, s.rxHeight);
        const Prediction& prediction = solver.solve(relief, relief.last());
        const Distance length = Distance::fromKm(profile.points.back().km);
        PathLoss out = finish(working(prediction, s.frequency, length), n002::freeSpaceLoss(s.frequency, length),
                              prediction.loss, profile.points, cautionsOf(prediction));
        out.hills = drawnHills(prediction.obstacles, relief, s.k());
        return out;
    }

    std::unique_ptr<Sweeper> sweeper() const override { return std::make_unique<NormSweeper>(*this); }

    std::vector<Text> cautions() const override
    {
        std::vector<Text> out = BareGroundModel::cautions();
        out.push_back(assis::tooFlatCaution(edition));
        out.push_back(Text::tr("%1: an antenna is too high for the formula of its height gain (X above 10).", edition));
        out.push_back(assis::manyHillsCaution(edition));
        return out;
    }
};

} // namespace
} // namespace n002

ModelPtr makeN002Model(const ModelSettings& settings)
{
    return std::make_shared<n002::NormModel>(settings);
}

} // namespace visada
