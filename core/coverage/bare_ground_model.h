#pragma once

#include "core/coverage/model.h"
#include "core/propagation/seen_ground.h"

namespace visada {

/// What the VHF and UHF models that add a loss over bare ground to free space have in common.
class BareGroundModel : public Model {
public:
    /// The first caution is that of clutter; a model numbers its own from the next bit.
    static constexpr unsigned clutterBit = 1;

    /// Throws an Error on impossible settings.
    explicit BareGroundModel(ModelSettings settings);

    std::vector<Text> warnings(Distance radius) const override;
    std::vector<Text> cautions() const override;

    const ModelSettings& settings() const { return m_settings; }
    /// What the percentage of locations adds.
    Db locationLoss() const { return m_location; }

protected:
    /// Ends a working that has the two parts with their sum, and adds the warnings and the cautions of those bits.
    PathLoss finish(Section working, Db freeSpace, Db additional, const Profile& profile, unsigned met) const;
    /// The row of ITU-R P.525's loss over the slant range.
    void addFreeSpaceRow(Section& working, Distance range) const;
    /// Those that hold for a single path as for a map.
    virtual std::vector<Text> pathWarnings(Distance length) const;

private:
    ModelSettings m_settings;
    Db m_location;
};

/// The relief of a radial, for a sweep.
struct RadialRelief {
    SeenGround relief;
    std::vector<std::size_t> ends; ///< The point of each wanted sample.

    /// Returns BareGroundModel::clutterBit where it has passed over clutter.
    unsigned load(const Radial& radial, std::span<const int> wanted, AboveGround txHeight, double k);
};

} // namespace visada
