#include "core/coverage/bare_ground_model.h"

#include "core/base/error.h"
#include "core/coverage/median_settings.h"
#include "core/coverage/p526/p526_working.h"
#include "core/propagation/line_of_sight.h"

#include <algorithm>

namespace visada {

BareGroundModel::BareGroundModel(ModelSettings settings) : m_settings(std::move(settings))
{
    const ModelSettings& s = m_settings;
    requireAntennas(s.frequency, s.txHeight, s.rxHeight);
    requireMedianSettings(s);
    m_location = lossForLocations(s);
}

std::vector<Text> BareGroundModel::warnings(Distance radius) const
{
    return pathWarnings(radius);
}

std::vector<Text> BareGroundModel::pathWarnings(Distance length) const
{
    const ModelSettings& s = m_settings;
    std::vector<Text> out;
    warnOutside(out, name(), Text::tr("the frequency"), s.frequency.mhz(), 30, 3000, "MHz");
    warnOutside(out, name(), Text::tr("the path length"), length.km(), 0, 200, "km");
    warnOutside(out, name(), Text::tr("the transmitter's height"), s.txHeight.metres, 1, 3000, "m");
    warnOutside(out, name(), Text::tr("the receiver's height"), s.rxHeight.metres, 1, 3000, "m");
    warnOfTime(out, name(), s);
    return out;
}

std::vector<Text> BareGroundModel::cautions() const
{
    return {Text::tr("%1 takes the bare ground: the trees and buildings on it add no loss.", name())};
}

void BareGroundModel::addFreeSpaceRow(Section& working, Distance range) const
{
    working.add({"free_space_db", Text::tr("Free-space loss"), "dB", 2, "ITU-R P.525-4"},
                Figure{freeSpaceLoss(m_settings.frequency, range).value,
                       {"Lfs = 92.4478 + 20·log(f) + 20·log(d)",
                        {{"f", m_settings.frequency.ghz(), "GHz"}, {"d", range.km(), "km"}}}});
}

PathLoss BareGroundModel::finish(Section working, Db freeSpace, Db additional, const Profile& profile,
                                 unsigned met) const
{
    const Db total = freeSpace + additional + m_location;
    p526::addLocationRow(working, m_location, "ITU-R P.1812-8 §4.7");
    working.add(
        {"basic_loss_db", Text::tr("Basic transmission loss"), "dB"},
        Figure{total.value,
               {"Lb = Lfs + Am + Lloc",
                {{"Lfs", freeSpace.value, "dB"}, {"Am", additional.value, "dB"}, {"Lloc", m_location.value, "dB"}}}});
    PathLoss out{total, std::move(working), pathWarnings(Distance::fromKm(profile.back().km))};
    if (std::ranges::any_of(profile, [](const ProfilePoint& point) { return point.clutterM > 0; })) {
        met |= clutterBit;
    }
    const std::vector<Text> doubts = met == 0 ? std::vector<Text>{} : cautions();
    for (std::size_t bit = 0; bit < doubts.size(); ++bit) {
        if (((met >> bit) & 1U) != 0) {
            out.warnings.push_back(doubts[bit]);
        }
    }
    return out;
}

unsigned RadialRelief::load(const Radial& radial, std::span<const int> wanted, AboveGround txHeight, double k)
{
    relief.start(radial.groundM[0], txHeight, k);
    ends.clear();
    std::size_t sample = 0;
    for (const int next : wanted) {
        while (sample < static_cast<std::size_t>(next)) {
            ++sample;
            relief.extend(radial.stepKm * static_cast<double>(sample), radial.groundM[sample]);
        }
        ends.push_back(relief.last());
    }
    const bool cluttered = std::ranges::any_of(radial.clutterM.first(sample + 1), [](float m) { return m > 0; });
    return cluttered ? BareGroundModel::clutterBit : 0;
}

} // namespace visada
