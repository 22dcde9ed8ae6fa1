#include "core/coverage/calibrated_model.h"

namespace visada {
namespace {

class CalibratedSweeper final : public Model::Sweeper {
public:
    CalibratedSweeper(std::unique_ptr<Sweeper> inner, const Calibration& calibration)
        : m_inner(std::move(inner)), m_calibration(calibration)
    {}

    unsigned sweep(const Radial& radial, std::span<const int> wanted, std::span<float> lossDb) override
    {
        const unsigned cautions = m_inner->sweep(radial, wanted, lossDb);
        for (std::size_t i = 0; i < wanted.size(); ++i) {
            lossDb[i] += static_cast<float>(
                m_calibration.lossDb(wanted[i] * radial.stepKm, radial.cover[static_cast<std::size_t>(wanted[i])]));
        }
        return cautions;
    }

private:
    std::unique_ptr<Sweeper> m_inner;
    Calibration m_calibration;
};

class CalibratedModel final : public Model {
public:
    CalibratedModel(ModelPtr inner, const Calibration& calibration)
        : m_inner(std::move(inner)), m_calibration(calibration)
    {}

    std::string name() const override { return m_inner->name(); }
    double fieldConstant() const override { return m_inner->fieldConstant(); }
    double radialsPerCell() const override { return m_inner->radialsPerCell(); }
    double mostRadials() const override { return m_inner->mostRadials(); }
    std::vector<Text> cautions() const override { return m_inner->cautions(); }

    std::unique_ptr<Sweeper> sweeper() const override
    {
        return std::make_unique<CalibratedSweeper>(m_inner->sweeper(), m_calibration);
    }

    PathLoss path(const LandProfile& profile, double azimuthDeg) const override
    {
        PathLoss loss = m_inner->path(profile, azimuthDeg);
        const double km = profile.points.back().km;
        const Cover cover = profile.cover.back();
        const double added = m_calibration.lossDb(km, cover);
        loss.working.add({"calibration_db", Text::tr("Calibration"), "dB"},
                         Figure{added,
                                {"ΔL = a + b·log(d) + c",
                                 {{"a", m_calibration.offsetDb, "dB"},
                                  {"b", m_calibration.slopeDb, "dB"},
                                  {"d", km, "km"},
                                  {"c", m_calibration.clutterDb.at(static_cast<std::size_t>(cover)), "dB"}}},
                                Text::tr("Added to the model's loss.")});
        loss.basicLoss.value += added;
        return loss;
    }

    std::vector<Text> warnings(Distance radius) const override
    {
        std::vector<Text> all = m_inner->warnings(radius);
        all.push_back(Text::tr("The losses are those of %1 with a calibration added (%2 dB, and %3 dB for each decade "
                               "of distance). It holds for the distances and surroundings that were measured.",
                               name(), Num{m_calibration.offsetDb, 1}, Num{m_calibration.slopeDb, 1}));
        return all;
    }

private:
    ModelPtr m_inner;
    Calibration m_calibration;
};

} // namespace

ModelPtr calibrated(ModelPtr model, const Calibration& calibration)
{
    return std::make_shared<CalibratedModel>(std::move(model), calibration);
}

} // namespace visada
