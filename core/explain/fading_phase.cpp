#include "core/explain/fading_phase.h"

namespace visada {
namespace {

using M = const ModePerformance&;

Figure sourced(const ClimateValue& value)
{
    return {.value = value.value, .note = Text::tr("Source: %1.", value.source)};
}

Figure occurrenceFigure(const Hop& hop, const LegLoss& leg)
{
    const p530::MultipathPath& path = leg.path;
    std::vector<Formula::Variable> terms{{"K", hop.climate.geoclimatic.value},
                                         {"d", path.distance.km(), "km"},
                                         {"ε", path.inclinationMrad(), "mrad"},
                                         {"f", path.frequency.ghz(), "GHz"},
                                         {"hL", path.lowerHeightM(), "m"}};
    const Text note = Text::tr("ε is the path's inclination and hL the lower antenna's height above sea level.");
    if (hop.climate.edition == MultipathEdition::P530v17) {
        return {leg.occurrence.percent, {"p0 = K·d^3.4·(1 + ε)^(−1.03)·f^0.8·10^(−0.00076·hL)", terms}, note};
    }
    terms.insert(terms.end(), {{"hc", leg.occurrence.clearanceM, "m"}, {"vsr", leg.occurrence.subrefraction}});
    return {leg.occurrence.percent,
            {"p0 = K·d^3.51·(f^2 + 13)^0.447·10^(−0.376·tanh((hc − 147)/125) − 0.334·ε^0.39 − 0.00027·hL + 17.85·vsr)",
             terms},
            note};
}

Figure flatFigure(const Direction& d, Db margin, double percent, Db conversion)
{
    const Db transition = p530::transitionDepth(d.p0);
    if (margin >= transition) {
        return {percent,
                conversion.value == 0
                    ? Formula("pw = p0·10^(−Mi/10)", {{"p0", d.p0, "%"}, {"Mi", margin.value, "dB"}})
                    : Formula("p = p0·10^(−(Mi + ΔG)/10)",
                              {{"p0", d.p0, "%"}, {"Mi", margin.value, "dB"}, {"ΔG", conversion.value, "dB"}}),
                Text::tr("The deep-fade law: the margin is beyond the transition depth of %1 dB.",
                         Num{transition.value, 1})};
    }
    const double shape = -20 * std::log10(-std::log1p(-percent / 100)) / margin.value;
    return {percent,
            {"p = 100·(1 − exp(−10^(−qa·Mi/20)))", {{"qa", shape}, {"Mi", margin.value, "dB"}}},
            Text::tr("The method for all percentages: the shape factor qa joins the deep-fade law at %1 dB.",
                     Num{transition.value, 1})};
}

void addClimate(const Hop& hop, Section& section)
{
    const PathClimate& climate = hop.climate;
    const Quantity factor{"geoclimatic_factor", Text::tr("Geoclimatic factor K"), "", -3, editionName(climate.edition)};
    if (climate.edition == MultipathEdition::P530v18) {
        section.add(factor, sourced(climate.geoclimatic));
        section.add({"dn75_per_km", Text::tr("Refractivity gradient dN75"), "N/km", 1, editionName(climate.edition)},
                    sourced(climate.dn75));
        return;
    }
    section.add({"dn1_per_km", Text::tr("Refractivity gradient dN1"), "N/km", 1, "ITU-R P.453"}, sourced(climate.dn1));
    section.add({"sa_m", Text::tr("Terrain roughness"), "m", 1, p530Edition}, sourced(climate.roughness));
    section.add(factor, {climate.geoclimatic.value,
                         {"K = 10^(−4.4 − 0.0027·dN1)·(10 + sa)^(−0.46)",
                          {{"dN1", climate.dn1.value, "N/km"}, {"sa", climate.roughness.value, "m"}}}});
}

} // namespace

void explainMultipath(const LinkOutcome& outcome, Result& result)
{
    const Hop& hop = *outcome.hop;
    const char* edition = editionName(hop.climate.edition);
    Section& section = addDirectionSection(result, Phase::Reliability, "multipath", Text::tr("Multipath"));
    addClimate(hop, section);
    const Quantity occurrence{"occurrence_percent", Text::tr("Occurrence factor p0"), "%", outageDigits, edition};
    for (std::size_t leg = 0; leg < hop.legs.size(); ++leg) {
        section.add(ofLeg(hop, leg, occurrence),
                    eachDirection(outcome, [&](const Direction& d, M) { return occurrenceFigure(hop, d.legs[leg]); }));
    }
    if (hop.legs.size() > 1) {
        section.add(occurrence, eachDirection(outcome, [](const Direction& d, M) {
                        return Figure{
                            d.p0,
                            {"p0 = p1 + p2",
                             {{"p1", d.legs[0].occurrence.percent, "%"}, {"p2", d.legs[1].occurrence.percent, "%"}}}};
                    }));
    }
    section.add({"flat_worst_month_percent", Text::tr("Flat outage, worst month"), "%", outageDigits, edition},
                eachWorking(outcome, [](const Direction& d, M m) {
                    return flatFigure(d, m.margin, 100 * m.flatProbability, {});
                }));
    const Leg& leg = hop.longestLeg();
    const double latitude = (leg.from.lat + leg.to.lat) / 2;
    section.add({"year_conversion_db", Text::tr("Worst month to year, ΔG"), "dB", 2, edition},
                {hop.directions[0].yearConversion.value,
                 {std::abs(latitude) <= 45
                      ? "ΔG = min(10.8; 10.5 − 5.6·log(1.1 + abs(cos(2·ξ))^0.7) − 2.7·log(d) + 1.7·log(1 + ε))"
                      : "ΔG = min(10.8; 10.5 − 5.6·log(1.1 − abs(cos(2·ξ))^0.7) − 2.7·log(d) + 1.7·log(1 + ε))",
                  {{"ξ", latitude, "°"},
                   {"d", leg.km(), "km"},
                   {"ε", std::abs(leg.toAltitude().metres - leg.fromAltitude().metres) / leg.km(), "mrad"}}}});
    section.add({"flat_year_percent", Text::tr("Flat outage, year"), "%", outageDigits, edition},
                eachWorking(outcome, [](const Direction& d, M m) {
                    return flatFigure(d, m.margin, m.flatYearPercent, d.yearConversion);
                }));
    section.add({"activity", Text::tr("Multipath activity η"), "", outageDigits, "ITU-R P.530-17 §4.1"},
                eachDirection(outcome, [](const Direction& d, M) {
                    return Figure{p530::multipathActivity(d.p0),
                                  {"η = 1 − exp(−0.2·(p0/100)^0.75)", {{"p0", d.p0, "%"}}}};
                }));
    const double delay = p530::meanDelayNs(leg.line.length);
    section.add({"mean_delay_ns", Text::tr("Mean echo delay"), "ns", 3, "ITU-R P.530-17 §5.1"},
                {delay, {"τm = 0.7·(d/50)^1.3", {{"d", leg.km(), "km"}}}});
    section.add({"selective_worst_month_percent", Text::tr("Selective outage, worst month"), "%", outageDigits,
                 "ITU-R P.530-17 §5.1"},
                eachWorking(outcome, [&](const Direction& d, M m) {
                    const auto& s = m.signature;
                    return !s ? Figure()
                              : Figure{100 * m.selectiveProbability,
                                       {"ps = min(100; 215·η·τm^2·(Wm·10^(−Bm/20) + Wn·10^(−Bn/20))/τr)",
                                        {{"η", p530::multipathActivity(d.p0)},
                                         {"τm", delay, "ns"},
                                         {"Wm", s->widthMHz / 1000, "GHz"},
                                         {"Bm", s->depth.value, "dB"},
                                         {"Wn", s->nonMinimumWidthMHz / 1000, "GHz"},
                                         {"Bn", s->nonMinimumDepth.value, "dB"},
                                         {"τr", s->delayNs, "ns"}}}};
                }));
    section.add({"cross_polar_worst_month_percent", Text::tr("Cross-polar outage, worst month"), "%", outageDigits,
                 "ITU-R P.530-17 §4.1"},
                eachWorking(outcome, [](const Direction& d, M m) {
                    const auto& x = m.crossPolar;
                    return !x ? Figure()
                              : Figure{100 * m.clearAirXpd.probability,
                                       {"px = min(100; p0·10^(−(XPD0 + Q − CI + XPIF)/10))",
                                        {{"p0", d.p0, "%"},
                                         {"XPD0", m.clearAirXpd.xpd0.value, "dB"},
                                         {"Q", m.clearAirXpd.q.value, "dB"},
                                         {"CI", x->requiredCarrierToInterference.value, "dB"},
                                         {"XPIF", x->cancellerImprovement.value, "dB"}}},
                                       Text::tr("XPD0 is the antennas' XPD plus 5 dB, up to 40; Q = −10·log(0.7·η/P0); "
                                                "CI is the C/I that the modulation needs.")};
                }));
}

void explainDiversity(const LinkOutcome& outcome, Result& result)
{
    const Hop& hop = *outcome.hop;
    if (!outcome.directions[0].design.diversity && !outcome.directions[1].design.diversity) {
        return;
    }
    Section& section = addDirectionSection(result, Phase::Reliability, "diversity", Text::tr("Diversity"));
    const char* reference = "ITU-R P.530 §6.2";
    const double km = hop.longestLeg().km();
    section.add({"space_improvement", Text::tr("Space diversity improvement"), "", -3, reference},
                eachWorking(outcome, [&](const Direction& d, M m) {
                    const Terminal& receiver = hop.link.end(d.to());
                    const End& end = hop.end(d.to());
                    return !receiver.diversityHeightM
                               ? Figure()
                               : Figure{m.spaceImprovement,
                                        {"Is = (1 − exp(−0.04·S^0.87·f^(−0.12)·d^0.48·p0^(−1.04)))·10^((Mi − V)/10)",
                                         {{"S", std::abs(receiver.heightM - *receiver.diversityHeightM), "m"},
                                          {"f", d.frequency.ghz(), "GHz"},
                                          {"d", km, "km"},
                                          {"p0", d.p0, "%"},
                                          {"Mi", m.margin.value, "dB"},
                                          {"V", std::abs(end.antenna->gainDbi - end.diversityAntenna->gainDbi), "dB"}}},
                                        Text::tr("A second antenna improves only the direction that it receives.")};
                }));
    section.add({"frequency_improvement", Text::tr("Frequency diversity improvement"), "", -3, reference},
                eachWorking(outcome, [&](const Direction& d, M m) {
                    return !d.secondFrequency
                               ? Figure()
                               : Figure{m.frequencyImprovement,
                                        {"If = 80/(f·d)·min(Δf; 0.5)/f·10^(Mi/10)",
                                         {{"f", d.frequency.ghz(), "GHz"},
                                          {"d", km, "km"},
                                          {"Δf", std::abs(d.secondFrequency->ghz() - d.frequency.ghz()), "GHz"},
                                          {"Mi", m.margin.value, "dB"}}}};
                }));
    const auto add = [&](const char* key, Text label, const auto& make) {
        section.add({key, std::move(label), "%", outageDigits, reference},
                    eachWorking(outcome, [&](const Direction& d, M m) {
                        return m.diversity ? make(d, m, *m.diversity) : Figure();
                    }));
    };
    using D = const p530::DiversityOutage&;
    add("flat_percent", Text::tr("Flat outage with diversity"), [](const Direction&, M m, D with) {
        return Figure{
            100 * with.flat,
            {"pdf = pw/max(1; Is + If)",
             {{"pw", 100 * m.flatProbability, "%"}, {"Is", m.spaceImprovement}, {"If", m.frequencyImprovement}}}};
    });
    add("selective_percent", Text::tr("Selective outage with diversity"), [](const Direction& d, M m, D with) {
        return Figure{
            100 * with.selective,
            {"pds = min(ps; ps^2/(100·η·u))",
             {{"ps", 100 * m.selectiveProbability, "%"},
              {"η", p530::multipathActivity(d.p0)},
              {"u", 1 - p530::selectiveCorrelation(m.flatCorrelation)}}},
            Text::tr("u = 1 − ks², from a squared correlation of flat fading of %1.", Num{m.flatCorrelation, 4})};
    });
    add("total_percent", Text::tr("Outage with diversity, worst month"), [](const Direction&, M m, D with) {
        return Figure{100 * with.total,
                      {"pd = min(pw + ps; (pdf^0.75 + pds^0.75)^(4/3))",
                       {{"pw", 100 * m.flatProbability, "%"},
                        {"ps", 100 * m.selectiveProbability, "%"},
                        {"pdf", 100 * with.flat, "%"},
                        {"pds", 100 * with.selective, "%"}}}};
    });
}

void explainRain(const LinkOutcome& outcome, Result& result)
{
    const Hop& hop = *outcome.hop;
    Section& section = addDirectionSection(result, Phase::Reliability, "rain", Text::tr("Rain"));
    const char* reference = "ITU-R P.530-17 §2.4.1";
    const double rate = hop.climate.r001.value;
    section.add({"r001_mmh", Text::tr("Rain rate, 0.01 %"), "mm/h", 1, "ITU-R P.837"}, sourced(hop.climate.r001));
    section.add({"gamma_db_per_km", Text::tr("Specific attenuation"), "dB/km", -4, p838::edition},
                eachDirection(outcome, [&](const Direction& d, M) {
                    return Figure{
                        d.rain.specific.gammaDbPerKm,
                        {"γ = k·R^α", {{"k", d.rain.specific.k}, {"R", rate, "mm/h"}, {"α", d.rain.specific.alpha}}}};
                }));
    section.add({"distance_factor", Text::tr("Distance factor"), "", 3, reference},
                eachDirection(outcome, [&](const Direction& d, M) {
                    return Figure{d.rain.distanceFactor,
                                  {"r = 1/max(0.4; 0.477·d^0.633·R^(0.073·α)·f^0.123 − 10.579·(1 − exp(−0.024·d)))",
                                   {{"d", hop.km(), "km"},
                                    {"R", rate, "mm/h"},
                                    {"α", d.rain.specific.alpha},
                                    {"f", d.frequency.ghz(), "GHz"}}}};
                }));
    section.add(
        {"a001_db", Text::tr("Rain attenuation, 0.01 %"), "dB", 2, reference},
        eachDirection(outcome, [&](const Direction& d, M) {
            return Figure{
                d.rain.a001.value,
                {"A = γ·r·d",
                 {{"γ", d.rain.specific.gammaDbPerKm, "dB/km"}, {"r", d.rain.distanceFactor}, {"d", hop.km(), "km"}}}};
        }));
    section.add({"fade_year_percent", Text::tr("Outage by rain fades, year"), "%", outageDigits, reference},
                eachWorking(outcome, [](const Direction& d, M m) {
                    if (d.rain.a001.value <= 0) {
                        return Figure{.value = 0, .note = Text::tr("There is no rain.")};
                    }
                    const bool bound = m.rainFadeYearPercent <= d.rain.turningPercent() * (1 + 1e-9);
                    return Figure{
                        m.rainFadeYearPercent,
                        {"pr = min(100; 10^((√(max(0; C2^2 − 4·C3·log(Mi/(A·C1)))) − C2)/(2·C3)))",
                         {{"Mi", m.margin.value, "dB"},
                          {"A", d.rain.a001.value, "dB"},
                          {"C1", d.rain.c1},
                          {"C2", d.rain.c2},
                          {"C3", d.rain.c3}}},
                        bound ? Text::tr("An upper bound: the power law never reaches a fade as deep as the margin.")
                              : Text::tr("The power law of attenuation against time, solved for the margin. It is made "
                                         "for 0.001 to 1 %."),
                        bound ? Text::format("< %1", Num{m.rainFadeYearPercent, outageDigits}) : Text()};
                }));
    section.add(
        {"cross_polar_year_percent", Text::tr("Cross-polar outage in rain"), "%", outageDigits,
         "ITU-R P.530-17 §4.2.2"},
        eachWorking(outcome, [](const Direction& d, M m) {
            return !m.crossPolar || d.rain.a001.value <= 0
                       ? Figure()
                       : Figure{100 * m.rainXpd.probability,
                                {"pxr = min(100; 10^((√(161.23 − 4·min(40; 23.26·log(Ap/(0.12·A)))) − 12.7)/2))",
                                 {{"Ap", m.rainXpd.equivalentAttenuation.value, "dB"}, {"A", d.rain.a001.value, "dB"}}},
                                Text::tr(
                                    "Ap is the rain attenuation at which the XPD falls to what the modulation needs.")};
        }));
}

} // namespace visada
