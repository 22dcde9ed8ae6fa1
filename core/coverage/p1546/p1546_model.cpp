#include "core/coverage/p1546/p1546_model.h"

#include "core/coverage/p1546/sweeper.h"
#include "core/coverage/p1546/working.h"
#include "core/propagation/p1546/terrain_analysis.h"

namespace visada {
namespace {

class P1546Model final : public Model {
public:
    explicit P1546Model(const ModelSettings& settings) : m_setup(settings) {}

    double fieldConstant() const override { return 139.3; }
    std::string name() const override { return p1546::edition; }

    PathLoss path(const LandProfile& profile, double /*azimuthDeg*/) const override
    {
        const p1546::Input input = p1546::withTerrain(m_setup.base, profile);
        return {m_setup.basicLoss(input), p1546::working(m_setup, input),
                withTimeWarning(p1546::rangeWarnings(m_setup.curves, input))};
    }

    std::unique_ptr<Sweeper> sweeper() const override { return p1546::makeSweeper(m_setup); }

    std::vector<Text> warnings(Distance radius) const override
    {
        p1546::Input input = m_setup.base;
        input.distance = radius;
        std::vector<Text> texts = p1546::settingWarnings(input);
        std::ranges::copy(p1546::climateWarnings(m_setup.curves), std::back_inserter(texts));
        return withTimeWarning(texts);
    }

    std::vector<Text> cautions() const override { return p1546::doubtTexts(); }

private:
    std::vector<Text> withTimeWarning(std::vector<Text> texts) const
    {
        if (m_setup.terms.size() > 1) {
            const double mirrored = m_setup.terms.back().percent;
            texts.push_back(Text::tr("%1 stops at 50 % of the time; E(50,%2) was taken as 2·E(50,50) − E(50,%3).",
                                     p1546::edition, 100 - mirrored, mirrored));
        }
        return texts;
    }

    p1546::Setup m_setup;
};

} // namespace

ModelPtr makeP1546Model(const ModelSettings& settings)
{
    return std::make_shared<P1546Model>(settings);
}

} // namespace visada
