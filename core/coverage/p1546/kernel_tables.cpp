#include "core/coverage/p1546/kernel.h"

#include "core/propagation/p1546/formulas.h"
#include "core/propagation/p1546/interpolation.h"

namespace visada::p1546 {
namespace {

std::vector<float> flattened(const Family& family)
{
    std::vector<float> values;
    for (const auto& heights : family) {
        for (const double field : heights) {
            values.push_back(static_cast<float>(field));
        }
    }
    return values;
}

std::vector<Kernel::NominalTime> nominalTimes(const Curves& curves, Surface surface, double percent,
                                              std::size_t frequency)
{
    std::vector<Kernel::NominalTime> times;
    const Bracket time = timeBracket(percent);
    for (const auto& [index, weight] : {std::pair{time.lower, 1 - time.share}, {time.lower + 1, time.share}}) {
        if (weight != 0) {
            times.push_back({static_cast<float>(weight),
                             {flattened(curves.family(surface, frequency, index)),
                              flattened(curves.family(surface, frequency + 1, index))}});
        }
    }
    return times;
}

Kernel::Term kernelTerm(const Setup& setup, Setup::Term term, std::size_t frequency)
{
    Kernel::Term result{static_cast<float>(term.weight), static_cast<float>(seaEnhancementByTime(term.percent)),
                        static_cast<float>(scatterConstant(setup.base.frequency.mhz(), term.percent)),
                        nominalTimes(setup.curves, Surface::Land, term.percent, frequency)};
    if (setup.curves.hasSea()) {
        result.sea = nominalTimes(setup.curves, setup.base.warmSea ? Surface::WarmSea : Surface::ColdSea, term.percent,
                                  frequency);
    }
    return result;
}

} // namespace

void Receivers::resize(std::size_t count)
{
    constexpr std::size_t mostLanes = 64;
    if (count + mostLanes <= km.size()) {
        return;
    }
    row.resize(count + mostLanes);
    for (auto* values : {&km, &rowShare, &h1M, &txSlope, &rxSlope, &dropKm, &seaShare, &seaEnhancement, &clutterM,
                         &knownDb, &lossDb}) {
        values->resize(row.size(), 1);
    }
}

Kernel::Kernel(const Setup& setup) : rxHeightM(static_cast<float>(setup.base.rxHeight.metres))
{
    const double f = setup.base.frequency.mhz();
    const Bracket frequency = frequencyBracket(f);
    for (const Setup::Term& term : setup.terms) {
        terms.push_back(kernelTerm(setup, term, frequency.lower));
    }
    frequencyShare = static_cast<float>(frequency.share);
    raisedMaximum = setup.curves.raisesMaximum();
    limitExtrapolation = f > nominalMHz.back();
    for (std::size_t i = 0; i < 2; ++i) {
        kNu.at(i) = static_cast<float>(p1546::kNu.at(frequency.lower + i));
        minusTenDb.at(i) = static_cast<float>(negativeHeightCorrection(frequency.lower + i, -10));
    }
    clearanceFactor = static_cast<float>(0.065 * std::sqrt(f));
    clearanceOffsetDb = static_cast<float>(edgeLoss(0.036 * std::sqrt(f)));
    clutterFactor = static_cast<float>(p1546::clutterFactor(f));
    heightGain = static_cast<float>(p1546::heightGain(f));
    lossAtZeroField = static_cast<float>(basicLoss(f, 0));
}

bool Kernel::covers(const Input& input) const
{
    const double km = input.distance.km();
    if (raisedMaximum || (input.negativeHeightByAngle && transmitterHeight(input) < 0)) {
        return false;
    }
    if (km < 1 || input.seaShare == 0 || terms.front().sea.empty()) {
        return km >= 1;
    }
    const double h1 = transmitterHeight(input);
    return h1 >= 10 && (input.frequency.mhz() >= nominalMHz.front() || km >= fresnelClearanceKm(600, h1, 10));
}

} // namespace visada::p1546
