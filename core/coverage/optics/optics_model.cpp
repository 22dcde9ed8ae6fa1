#include "core/coverage/optics/optics_model.h"

#include "core/coverage/bare_ground_model.h"
#include "core/propagation/line_of_sight.h"
#include "core/propagation/optics/physical_optics.h"

namespace visada {
namespace optics {
namespace {

Radio radioOf(const ModelSettings& settings)
{
    return {settings.frequency, settings.polarization, {settings.permittivity, settings.conductivitySm}};
}

unsigned cautionsOf(const Prediction& prediction)
{
    return (prediction.method == Method::Obstacles ? 2U : 0) | (prediction.tooDeep() ? 4U : 0);
}

Figure methodFigure(const Prediction& p)
{
    if (p.method == Method::March) {
        return {.note = Text::tr("Over %1 heights, %2 m apart.", p.column.cells - p.column.groundCell(),
                                 Num{p.column.cellM, -3}),
                .words = Text::tr("Fresnel–Kirchhoff march")};
    }
    return {.note = Text::tr("The path is too steep or too short for the march."),
            .words = p.method == Method::Rays ? Text::tr("direct and reflected rays")
                                              : Text::tr("rounded obstacles (Assis)")};
}

class OpticsSweeper final : public Model::Sweeper {
public:
    explicit OpticsSweeper(const BareGroundModel& model)
        : m_model(&model), m_solver(radioOf(model.settings()), model.settings().rxHeight)
    {}

    unsigned sweep(const Radial& radial, std::span<const int> wanted, std::span<float> lossDb) override
    {
        const ModelSettings& s = m_model->settings();
        unsigned met = m_ground.load(radial, wanted, s.txHeight, s.k());
        std::size_t i = 0;
        for (const Prediction& prediction : m_solver.solve(m_ground.relief, m_ground.ends)) {
            const Db freeSpace = freeSpaceLoss(s.frequency, Distance::fromMetres(prediction.rangeM));
            lossDb[i++] = static_cast<float>((freeSpace + prediction.loss + m_model->locationLoss()).value);
            met |= cautionsOf(prediction);
        }
        return met;
    }

private:
    const BareGroundModel* m_model;
    Solver m_solver;
    RadialRelief m_ground;
};

class OpticsModel final : public BareGroundModel {
public:
    using BareGroundModel::BareGroundModel;

    std::string name() const override { return "Fresnel–Kirchhoff"; }
    double mostRadials() const override { return 720; }

    PathLoss path(const LandProfile& profile, double /*azimuthDeg*/) const override
    {
        const ModelSettings& s = settings();
        const Prediction prediction = predict(profile.points, s.txHeight, s.rxHeight, radioOf(s), s.k());
        const Distance range = Distance::fromMetres(prediction.rangeM);

        Section working{"physical_optics", Text::tr("Physical optics")};
        addFreeSpaceRow(working, range);
        working.add({"steepest_ray_deg", Text::tr("Steepest ray"), "°"},
                    Figure{.value = toDegrees(std::atan(prediction.steepest)),
                           .note = Text::tr("Along a string stretched over the ground between the antennas.")});
        working.add({"method", Text::tr("Method")}, methodFigure(prediction));
        working.add({"additional_loss_db", Text::tr("Additional loss"), "dB"},
                    Figure{.value = prediction.loss.value,
                           .note = Text::tr("At k = %1, over ground of permittivity %2 and conductivity %3 S/m. It is "
                                            "negative where the ground adds to the field.",
                                            Num{s.k(), 3}, s.permittivity, s.conductivitySm)});
        return finish(std::move(working), freeSpaceLoss(s.frequency, range), prediction.loss, profile.points,
                      cautionsOf(prediction));
    }

    std::unique_ptr<Sweeper> sweeper() const override { return std::make_unique<OpticsSweeper>(*this); }

    std::vector<Text> warnings(Distance radius) const override
    {
        constexpr double cellM = 85; // Of 3″ terrain in the tropics.
        std::vector<Text> out = pathWarnings(radius);
        if (const double apartM = 2 * pi * radius.metres() / mostRadials(); apartM > cellM) {
            out.push_back(Text::tr("%1: the map has at most %2 radials, which lie %3 m apart at its rim. The cells "
                                   "between them take the nearest one.",
                                   name(), mostRadials(), Num{apartM, 0}));
        }
        return out;
    }

    std::vector<Text> cautions() const override
    {
        std::vector<Text> out = BareGroundModel::cautions();
        out.push_back(Text::tr("%1: where the rays into a shadow are too steep or too short for the march, the loss is "
                               "that of rounded obstacles (Assis).",
                               name()));
        out.push_back(Text::tr("%1: a shadow more than %2 dB below free space is beyond the method. Scatter, which it "
                               "leaves out, may give a stronger field there.",
                               name(), deepestShadow.value));
        return out;
    }

protected:
    std::vector<Text> pathWarnings(Distance length) const override
    {
        const ModelSettings& s = settings();
        std::vector<Text> out = BareGroundModel::pathWarnings(length);
        if (std::hypot(s.permittivity, 60 * s.frequency.wavelengthM() * s.conductivitySm) < 3) {
            out.push_back(Text::tr("%1: a ground permittivity of %2 is too low for the march's reflection, which "
                                   "needs 3 or more.",
                                   name(), s.permittivity));
        }
        return out;
    }
};

} // namespace
} // namespace optics

ModelPtr makePhysicalOpticsModel(const ModelSettings& settings)
{
    optics::requireValid(optics::radioOf(settings));
    return std::make_shared<optics::OpticsModel>(settings);
}

} // namespace visada
