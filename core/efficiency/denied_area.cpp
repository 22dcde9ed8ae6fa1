#include "core/efficiency/denied_area.h"

#include "core/base/error.h"
#include "core/coverage/models.h"
#include "core/propagation/line_of_sight.h"

namespace visada::efficiency {
namespace {

constexpr double terrainStepKm = 0.2;
constexpr int terrainSteps = 1500;

double freeSpaceKm(Frequency frequency, double lossDb)
{
    return std::pow(10, (lossDb - 32.44 - 20 * std::log10(frequency.mhz())) / 20);
}

/// The loss rises with the distance, so halving finds where it is reached.
double smoothEarthKm(const Way& way, double lossDb)
{
    const double clear = freeSpaceKm(way.frequency, lossDb);
    const auto passes = [&](double km) {
        return 20 * std::log10(km / clear) + bulgeLossDb(way.frequency, km, way.from.heightM, way.to.heightM) > 0;
    };
    if (!passes(clear)) {
        return clear;
    }
    double inside = 0;
    double outside = std::min(clear, 20'000.0);
    for (int i = 0; i < 32; ++i) {
        const double middle = (inside + outside) / 2;
        (passes(middle) ? outside : inside) = middle;
    }
    return inside;
}

/// Two rays beyond their last lobe, 40·log(d) − 20·log(h1·h2), and free space before it.
double planeEarthKm(const Way& way, double lossDb)
{
    return std::min(freeSpaceKm(way.frequency, lossDb),
                    std::pow(10, lossDb / 40) * std::sqrt(way.from.heightM * way.to.heightM) / 1000);
}

Figure limitOf(const Denial& denial, const Way& way, int sharers)
{
    if (denial.limit == Denial::Limit::CarrierToInterference) {
        return {way.sensitivityDbm - way.criticalDb,
                {"I = S − CI", {{"S", way.sensitivityDbm, "dBm"}, {"CI", way.criticalDb, "dB"}}}};
    }
    const double allowed = way.marginDb - denial.leastMarginDb - denial.existingDb;
    if (allowed <= 0) {
        throw Error(
            Text::tr("a fade margin of %1 dB leaves no degradation to allow, after the least margin of %2 dB and "
                     "the existing %3 dB.",
                     Num{way.marginDb, 1}, denial.leastMarginDb, denial.existingDb));
    }
    return {way.sensitivityDbm - way.criticalDb + Db::fromRatio(Db{allowed / sharers}.ratio() - 1).value,
            {"I = S − CI + 10·log(10^((Mc − Mmin − Ds)/n/10) − 1)",
             {{"S", way.sensitivityDbm, "dBm"},
              {"CI", way.criticalDb, "dB"},
              {"Mc", way.marginDb, "dB"},
              {"Mmin", denial.leastMarginDb, "dB"},
              {"Ds", denial.existingDb, "dB"},
              {"n", static_cast<double>(sharers)}}}};
}

Figure radiusFigure(const Denial& denial, const Way& way, const DeniedArea::Sector& sector)
{
    if (denial.over == Denial::Over::Terrain) {
        return given(sector.km,
                     Text::tr("Of a sector with the area of all the stretches whose loss, by delta-Bullington "
                              "on the terrain, is less than that."));
    }
    if (denial.over == Denial::Over::PlaneEarth) {
        return {sector.km,
                {"R = min(10^((L − 32.44 − 20·log(f))/20); 10^(L/40)·√(h1·h2)/1000)",
                 {{"L", sector.lossDb, "dB"},
                  {"f", way.frequency.mhz(), "MHz"},
                  {"h1", way.from.heightM, "m"},
                  {"h2", way.to.heightM, "m"}}}};
    }
    return {sector.km,
            {"R = 10^((L − 32.44 − 20·log(f) − Ad)/20)",
             {{"L", sector.lossDb, "dB"},
              {"f", way.frequency.mhz(), "MHz"},
              {"Ad", bulgeLossDb(way.frequency, sector.km, way.from.heightM, way.to.heightM), "dB"}}},
            Text::tr("Ad is the loss to the earth's bulge at that distance.")};
}

} // namespace

double bulgeLossDb(Frequency frequency, double km, double h1M, double h2M)
{
    // With u² = d1/d2, the clearance over the Fresnel radius is this, over √(λ·d). Its least value lies between the
    // least of the first two terms and that of the third. From the lower antenna that is within 0 to 1.
    const double lowerM = std::min(h1M, h2M);
    const double higherM = std::max(h1M, h2M);
    const double sag = 4 * earthBulgeM(km / 2, km / 2, standardK);
    const auto clearance = [&](double u) { return lowerM / u + higherM * u - sag * u / (1 + u * u); };
    double low = lowerM < higherM ? std::sqrt(lowerM / higherM) : 1;
    double high = 1;
    for (int i = 0; i < 30 && high - low > 1e-4; ++i) {
        const double third = (high - low) / 3;
        clearance(low + third) < clearance(high - third) ? high -= third : low += third;
    }
    return std::max(0.0, 10 - 20 * clearance((low + high) / 2) / std::sqrt(frequency.wavelengthM() * 1000 * km));
}

Figure DeniedArea::km2() const
{
    double sum = 0;
    for (const Sector& sector : sectors) {
        sum += square(sector.km);
    }
    return {
        pi * otherBeamDeg / 129600 * widthDeg * sum,
        {"S = π·θ2/129600·θ·Q", {{"θ2", otherBeamDeg, "°"}, {"θ", widthDeg, "°"}, {"Q", sum, "km²"}}},
        Text::tr(
            "Q is the sum of R² over the %1 sectors. θ2 is the other antenna's beam, within which it must point here.",
            sectors.size())};
}

const DeniedArea::Sector& DeniedArea::longest() const
{
    return *std::ranges::max_element(
        sectors, {}, [](const Sector& sector) { return std::pair(sector.km, -std::abs(sector.offDeg)); });
}

double AreaFinder::overTerrain(const Way& way, double lossDb, double offDeg, DeniedArea& area)
{
    const FixedStation& own = area.byReceiver ? way.to : way.from;
    const FixedStation& other = area.byReceiver ? way.from : way.to;
    if (!own.place) {
        throw Error(Text::tr("a typed system has no place, so it cannot be measured on the terrain."));
    }
    const double azimuth = std::round(4 * (own.azimuthDeg + offDeg)) / 4;
    const auto [entry, fresh] = m_radials.try_emplace(
        {own.place->lat, own.place->lon, azimuth, own.heightM, other.heightM, way.frequency.mhz()});
    std::vector<float>& losses = entry->second;
    if (fresh) {
        m_context.progress->check();
        const Place end = destination(*own.place, azimuth, Distance::fromKm(terrainStepKm * terrainSteps));
        std::vector<float> ground{static_cast<float>(own.groundM)};
        std::vector<int> wanted;
        const std::vector<GroundSample> samples =
            m_context.cache->terrain().sample(placesAlong(*own.place, end, terrainSteps));
        for (std::size_t i = 1; i < samples.size() && samples[i].known(); ++i) {
            ground.push_back(static_cast<float>(samples[i].metres));
            wanted.push_back(static_cast<int>(i));
        }
        ModelSettings settings{*own.place, way.frequency, {own.heightM}, {other.heightM}};
        settings.deltaN = 157 * (1 - 1 / standardK);
        const ModelPtr model = makeModel("p526", settings);
        losses.resize(wanted.size());
        if (!wanted.empty()) {
            model->sweeper()->sweep({azimuth, terrainStepKm, ground, std::vector<float>(ground.size()),
                                     std::vector(ground.size(), Cover::Open), std::vector(ground.size(), Zone::Inland)},
                                    wanted, losses);
        }
    }
    double km2 = 0;
    for (std::size_t i = 0; i < losses.size(); ++i) {
        km2 += losses[i] < lossDb ? square(terrainStepKm) * static_cast<double>(2 * i + 1) : 0;
    }
    // Beyond the terrain a hill may still be in reach, unless even the smooth earth has ended it by then.
    const double knownKm = terrainStepKm * static_cast<double>(losses.size());
    area.cutShort += static_cast<int>(losses.empty() || losses.back() < lossDb || smoothEarthKm(way, lossDb) > knownKm);
    return std::sqrt(km2);
}

DeniedArea AreaFinder::operator()(const Way& way, bool byReceiver)
{
    const Denial& denial = m_context.use->denial;
    const FixedStation& own = byReceiver ? way.to : way.from;
    const FixedStation& other = byReceiver ? way.from : way.to;
    const double span = denial.mainBeamOnly || own.idealBeamDeg ? own.beamDeg() : 360;
    DeniedArea area{byReceiver, limitOf(denial, way, byReceiver ? denial.sectors : 1), span / denial.sectors,
                    other.beamDeg()};
    const double rest = way.powerDbm - own.lossDb + other.gainDbi - other.lossDb - area.limitDbm.value;
    // All round, one sector is centred on the boresight.
    const double first = span >= 360 ? -area.widthDeg * std::floor(denial.sectors / 2.0) : (area.widthDeg - span) / 2;
    for (int i = 0; i < denial.sectors; ++i) {
        DeniedArea::Sector sector{first + i * area.widthDeg};
        sector.gainDbi = own.idealBeamDeg ? own.gainDbi : own.pattern.gain({sector.offDeg, 0}).value;
        sector.lossDb = rest + sector.gainDbi;
        if (denial.over == Denial::Over::Terrain) {
            sector.km = overTerrain(way, sector.lossDb, sector.offDeg, area);
        } else if (i > 0 && area.sectors.back().lossDb == sector.lossDb) {
            sector.km = area.sectors.back().km;
        } else {
            sector.km = (denial.over == Denial::Over::PlaneEarth ? planeEarthKm : smoothEarthKm)(way, sector.lossDb);
        }
        area.sectors.push_back(sector);
    }
    return area;
}

void AreaFinder::explain(const Way& way, const DeniedArea& area, const std::string& key, Result& result) const
{
    const FixedStation& own = area.byReceiver ? way.to : way.from;
    const FixedStation& other = area.byReceiver ? way.from : way.to;
    const DeniedArea::Sector& longest = area.longest();
    Section s{key, area.byReceiver ? Text::tr("Denied by the receiver at %1", own.name)
                                   : Text::tr("Denied by the transmitter at %1", own.name)};
    s.add({"area_km2", Text::tr("Denied area"), "km²", digits, sm1046}, area.km2());
    s.add({"limit_dbm", Text::tr("Interference limit"), "dBm"}, area.limitDbm);
    s.add({"loss_db", Text::tr("Loss needed, longest sector"), "dB"},
          Figure{longest.lossDb,
                 {"L = P − Lc1 + G1 + G2 − Lc2 − I",
                  {{"P", way.powerDbm, "dBm"},
                   {"Lc1", own.lossDb, "dB"},
                   {"G1", longest.gainDbi, "dBi"},
                   {"G2", other.gainDbi, "dBi"},
                   {"Lc2", other.lossDb, "dB"},
                   {"I", area.limitDbm.value, "dBm"}}},
                 Text::tr("At %1° from the boresight.", Num{longest.offDeg, 1})});
    s.add({"radius_km", Text::tr("Its radius"), "km", digits}, radiusFigure(m_context.use->denial, way, longest));

    MapShape shape{area.byReceiver ? MapShape::Role::Protected : MapShape::Role::Interfering, {}, s.title, true};
    shape.legend = area.byReceiver ? Text::tr("Denied by receivers") : Text::tr("Denied by transmitters");
    for (const DeniedArea::Sector& sector :
         own.place ? std::span(area.sectors) : std::span<const DeniedArea::Sector>()) {
        const int pieces = static_cast<int>(std::ceil(area.widthDeg / 2));
        for (int piece = 0; piece <= pieces; ++piece) {
            const double off = sector.offDeg + area.widthDeg * (static_cast<double>(piece) / pieces - 0.5);
            shape.places.push_back(
                destination(own.place.value_or(Place()), own.azimuthDeg + off, Distance::fromKm(sector.km)));
        }
    }
    if (own.place) {
        if (area.widthDeg * static_cast<double>(area.sectors.size()) < 359.99) {
            shape.places.push_back(*own.place);
        }
        shape.places.push_back(shape.places.front());
        result.shapes.push_back(std::move(shape));
    }
    NoticeLog log = m_context.log();
    if (area.cutShort > 0) {
        log.warn(Text::tr("%1: %2 sectors may reach beyond the terrain, or beyond 300 km, so the area may be larger.",
                          s.title, area.cutShort));
    }
    if (area.widthDeg > own.beamDeg()) {
        log.warn(Text::tr("Sectors of %1° are wider than the beam of %2°, so the area is overstated. Use more of them.",
                          Num{area.widthDeg, -3}, Num{own.beamDeg(), -3}),
                 "denial_sectors");
    }
    result.sections.push_back(std::move(s));
}

} // namespace visada::efficiency
