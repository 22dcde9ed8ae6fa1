#include "core/coexistence/paths.h"

#include "core/base/numbers.h"
#include "core/propagation/line_of_sight.h"
#include "core/propagation/p1546/prediction.h"

namespace visada::coexistence {
namespace {

hata::Variant variantOf(const RandomPath& path)
{
    return path.model == PathModel::HataSrd ? hata::Variant::ShortRange : hata::Variant::Extended;
}

const p1546::Curves& landCurves()
{
    static const p1546::Curves curves = p1546::Curves::fromEquations();
    return curves;
}

/// The higher antenna is the base station, over level ground.
p1546::Input levelInput(const hata::Input& input, double timePercent)
{
    const auto [low, high] = std::minmax(input.txHeight.metres, input.rxHeight.metres);
    const auto area = static_cast<std::size_t>(input.environment);
    return {.frequency = input.frequency,
            .distance = std::max(input.distance, Distance::fromMetres(0.01)),
            .timePercent = timePercent,
            .effectiveHeightM = high,
            .txHeight = AboveGround{high},
            .rxHeight = {low},
            .rxArea = std::array{Cover::Open, Cover::Suburban, Cover::Urban}.at(area),
            .rxClutterM = std::array{10.0, 10.0, 15.0}.at(area)};
}

/// ECC Report 252: rooms and floors between two stations of one building.
double withinBuildingDb(const hata::Input& input, const Buildings& buildings, Random& random)
{
    const double room = buildings.roomM(random);
    const double floors =
        std::floor(std::abs(input.txHeight.metres - input.rxHeight.metres) / buildings.storeyM(random));
    const double walls = std::floor(input.distance.metres() / room) * buildings.innerWallDb(random);
    return -27.6 + 20 * std::log10(hata::slantDistance(input).metres() * input.frequency.mhz()) + walls +
           std::pow(floors, (floors + 2) / (floors + 1) - 0.46) * buildings.floorLossDb(random);
}

} // namespace

Bearing Node::bearingOf(const Node& other) const
{
    const double east = other.eastKm - eastKm;
    const double north = other.northKm - northKm;
    return {toDegrees(std::atan2(east, north)),
            toDegrees(std::atan2(other.heightM - heightM, 1000 * std::hypot(east, north)))};
}

double Node::gainTowards(const Node& other) const
{
    return pattern == nullptr
               ? gainDbi
               : gainDbi + (pattern->gain(relativeTo(boresight, bearingOf(other))) - pattern->peakGain()).value;
}

void addWallsAndShadow(Coupling& c, int indoorEnds, bool varies, const Buildings& buildings, Random& random)
{
    if (indoorEnds > 0) {
        c.wallsDb = indoorEnds * buildings.wallLossDb(random);
        c.deviationDb = std::sqrt(square(c.deviationDb) + square(indoorEnds * buildings.wallDeviationDb(random)));
    }
    c.deviationDb = varies ? c.deviationDb : 0;
    c.shadowDb = c.deviationDb > 0 ? c.deviationDb * random.normal() : 0;
}

void PathSampler::outdoors(Coupling& c, const hata::Input& input, Random& random)
{
    const RandomPath& path = m_path->item;
    if (path.model == PathModel::FreeSpace) {
        c.medianDb = freeSpaceLoss(input.frequency, hata::slantDistance(input)).value;
    } else if (path.model == PathModel::P1546) {
        c.medianDb = p1546::predict(landCurves(), levelInput(input, m_path->timePercent(random))).basicLoss.value;
        c.deviationDb = 5.5;
    } else {
        if (const std::array key{input.frequency.mhz(), input.txHeight.metres, input.rxHeight.metres};
            key != m_lawFor) {
            m_lawFor = key;
            m_law = hata::ExtendedLaw(input, variantOf(path));
        }
        c.medianDb = m_law(input.distance).median.value;
        c.deviationDb =
            hata::deviation(input.distance, path.belowRoofs ? hata::Roofs::Below : hata::Roofs::Above).value;
    }
}

Coupling PathSampler::operator()(const Node& from, const Node& to, double mhz, Random& random)
{
    Coupling c{std::sqrt(square(to.eastKm - from.eastKm) + square(to.northKm - from.northKm)), from.gainTowards(to),
               to.gainTowards(from)};
    const hata::Input input{
        Frequency::fromMHz(mhz), Distance::fromKm(c.km), {from.heightM}, {to.heightM}, m_path->item.environment};
    const int indoorEnds = static_cast<int>(from.indoor) + static_cast<int>(to.indoor);
    c.oneBuilding = indoorEnds == 2 && 0.02 + 0.03 * random.uniform() > c.km;
    if (c.oneBuilding) {
        c.medianDb = withinBuildingDb(input, *m_buildings, random);
        c.deviationDb = 10;
    } else {
        outdoors(c, input, random);
        m_longestKm = std::fmax(m_longestKm, c.km);
    }
    if (c.medianDb < 0) {
        c.medianDb = 0;
        m_touched = true;
    }
    if (m_path->deviationDb) {
        c.deviationDb = (*m_path->deviationDb)(random);
    }
    addWallsAndShadow(c, c.oneBuilding ? 0 : indoorEnds, m_path->item.varies, *m_buildings, random);
    return c;
}

Text modelName(const RandomPath& path)
{
    if (path.model == PathModel::FreeSpace) {
        return Text::tr("Free space");
    }
    return std::string(path.model == PathModel::P1546 ? p1546::edition : hata::modelName(variantOf(path)));
}

std::vector<Text> pathWarnings(const Path& path, const System& from, const System& to, const Distribution& mhz,
                               double longestKm)
{
    std::vector<Text> all;
    for (const auto end : {&Distribution::low, &Distribution::high}) {
        if (path.item.model == PathModel::FreeSpace || std::isnan(longestKm)) {
            break;
        }
        const hata::Input input{Frequency::fromMHz((mhz.*end)()),
                                Distance::fromKm(std::max(0.001, roundTo(longestKm, 3))),
                                {(from.heightM.*end)()},
                                {(to.heightM.*end)()},
                                path.item.environment};
        std::ranges::copy(path.item.model == PathModel::P1546
                              ? p1546::settingWarnings(levelInput(input, (path.timePercent.*end)()))
                              : hata::rangeWarnings(input, variantOf(path.item)),
                          std::back_inserter(all));
    }
    return all;
}

} // namespace visada::coexistence
