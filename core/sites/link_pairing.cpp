#include "core/sites/link_pairing.h"

#include <algorithm>
#include <map>

namespace visada::sites {
namespace {

struct Fit {
    double errorDeg = 0;
    std::size_t a = 0;
    std::size_t b = 0;
};

std::optional<double> misaim(const LicensedEnd& a, const LicensedEnd& b)
{
    // On a plane first, as the geodesic is slow and nearly all pairs are far off.
    const double east = wrapLongitude(b.place.lon - a.place.lon) * std::cos(toRadians(a.place.lat));
    const double north = b.place.lat - a.place.lat;
    const double roughKm = std::hypot(east, north) * roughMetresPerDegree / 1000;
    if (a.station == b.station || roughKm > 1.1 * longestLicensedKm ||
        (roughKm > 1 && std::abs(wrapLongitude(toDegrees(std::atan2(east, north)) - a.azimuthDeg)) > 15)) {
        return std::nullopt;
    }
    const Geodesic line = geodesic(a.place, b.place);
    const double there = std::abs(wrapLongitude(line.azimuthAbDeg - a.azimuthDeg));
    const double back = std::abs(wrapLongitude(line.azimuthBaDeg - b.azimuthDeg));
    if (line.length.metres() < 50 || line.length.km() > longestLicensedKm ||
        std::max(there, back) > 5 + toDegrees(std::atan(100 / line.length.metres()))) {
        return std::nullopt;
    }
    return there + back + (a.polarization == b.polarization ? 0 : 0.5);
}

std::vector<Fit> allFits(const std::vector<LicensedEnd>& ends, Progress& progress)
{
    // By licensee and carriers in kHz, and then by latitude.
    using Key = std::tuple<std::size_t, long, long>;
    const auto keyOf = [](std::size_t licensee, double tx, double rx) {
        return Key(licensee, std::lround(tx * 1000), std::lround(rx * 1000));
    };
    std::map<Key, std::multimap<double, std::size_t>> senders;
    for (std::size_t i = 0; i < ends.size(); ++i) {
        senders[keyOf(ends[i].licensee, ends[i].txMHz, ends[i].rxMHz)].emplace(ends[i].place.lat, i);
    }
    const double reach = longestLicensedKm * 1010 / roughMetresPerDegree;
    std::vector<Fit> fits;
    for (std::size_t a = 0; a < ends.size(); ++a) {
        progress.check();
        const auto& answering = senders[keyOf(ends[a].licensee, ends[a].rxMHz, ends[a].txMHz)];
        for (auto b = answering.lower_bound(ends[a].place.lat - reach);
             b != answering.end() && b->first <= ends[a].place.lat + reach; ++b) {
            if (const auto error = b->second > a ? misaim(ends[a], ends[b->second]) : std::nullopt) {
                fits.push_back({*error, a, b->second});
            }
        }
    }
    std::ranges::stable_sort(fits, {}, &Fit::errorDeg);
    return fits;
}

} // namespace

std::vector<PairedEnds> pairEnds(const std::vector<LicensedEnd>& ends, Progress& progress)
{
    std::vector<PairedEnds> pairs;
    std::vector<double> errors;
    std::map<std::size_t, std::size_t> pairOf;
    for (const Fit& fit : allFits(ends, progress)) {
        if (!pairOf.contains(fit.a) && !pairOf.contains(fit.b)) {
            pairOf[fit.a] = pairOf[fit.b] = pairs.size();
            pairs.push_back({fit.a, fit.b});
            errors.push_back(fit.errorDeg);
            continue;
        }
        for (const auto& [taken, rival] : {std::pair{fit.a, fit.b}, {fit.b, fit.a}}) {
            if (const auto found = pairOf.find(taken); found != pairOf.end()) {
                PairedEnds& pair = pairs[found->second];
                const std::size_t chosen = pair.a == taken ? pair.b : pair.a;
                pair.doubtful = pair.doubtful || (ends[chosen].station != ends[rival].station &&
                                                  fit.errorDeg < errors[found->second] + 1);
            }
        }
    }
    std::ranges::sort(pairs, {}, &PairedEnds::a);
    return pairs;
}

} // namespace visada::sites
