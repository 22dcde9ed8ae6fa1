#include "core/coverage/assis/assis_model.h"

#include "core/coverage/assis/hill_working.h"
#include "core/coverage/bare_ground_model.h"
#include "core/propagation/line_of_sight.h"

namespace visada {
namespace assis {
namespace {

unsigned cautionsOf(const Construction& construction)
{
    return (construction.tooFlat() ? 2U : 0) | (crossesManyHills(construction) ? 4U : 0);
}

Distance slantRange(const SeenGround& relief, std::size_t end, AboveGround rxHeight)
{
    return Distance::fromMetres(std::hypot(relief.x()[end], relief.ground()[end] + rxHeight.metres - relief.txY()));
}

class AssisSweeper final : public Model::Sweeper {
public:
    explicit AssisSweeper(const BareGroundModel& model)
        : m_model(&model), m_solver(model.settings().frequency, model.settings().rxHeight)
    {}

    unsigned sweep(const Radial& radial, std::span<const int> wanted, std::span<float> lossDb) override
    {
        const ModelSettings& s = m_model->settings();
        unsigned met = m_ground.load(radial, wanted, s.txHeight, s.k());
        for (std::size_t i = 0; i < wanted.size(); ++i) {
            const std::size_t end = m_ground.ends[i];
            const Construction& construction = m_solver.solve(m_ground.relief, end);
            const Db freeSpace = freeSpaceLoss(s.frequency, slantRange(m_ground.relief, end, s.rxHeight));
            lossDb[i] = static_cast<float>((freeSpace + construction.loss + m_model->locationLoss()).value);
            met |= cautionsOf(construction);
        }
        return met;
    }

private:
    const BareGroundModel* m_model;
    Solver m_solver;
    RadialRelief m_ground;
};

class AssisModel final : public BareGroundModel {
public:
    using BareGroundModel::BareGroundModel;

    std::string name() const override { return "ITU-R P.526-15 (Assis)"; }

    PathLoss path(const LandProfile& profile, double /*azimuthDeg*/) const override
    {
        const ModelSettings& s = settings();
        const SeenGround relief(profile.points, s.txHeight, s.k());
        Solver solver(s.frequency, s.rxHeight);
        const Construction& construction = solver.solve(relief, relief.last());
        const Distance range = slantRange(relief, relief.last(), s.rxHeight);

        Section working{"assis", name()};
        addFreeSpaceRow(working, range);
        working.add({"k", Text::tr("Effective earth factor"), "", 3},
                    Figure{s.k(), {"k = 157/(157 − ΔN)", {{"ΔN", s.deltaN, "N/km"}}}});
        addHillRows(working, construction, s.frequency);
        working.add({"additional_loss_db", Text::tr("Additional loss"), "dB", 2, "Assis (1971)"},
                    sumFigure(construction));
        PathLoss out = finish(std::move(working), freeSpaceLoss(s.frequency, range), construction.loss, profile.points,
                              cautionsOf(construction));
        out.hills = drawnHills(construction, relief, s.k());
        return out;
    }

    std::unique_ptr<Sweeper> sweeper() const override { return std::make_unique<AssisSweeper>(*this); }

    std::vector<Text> cautions() const override
    {
        std::vector<Text> out = BareGroundModel::cautions();
        out.push_back(tooFlatCaution(name()));
        out.push_back(manyHillsCaution(name()));
        return out;
    }
};

} // namespace
} // namespace assis

ModelPtr makeAssisModel(const ModelSettings& settings)
{
    return std::make_shared<assis::AssisModel>(settings);
}

} // namespace visada
