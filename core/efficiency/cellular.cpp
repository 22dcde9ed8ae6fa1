#include "core/base/error.h"
#include "core/coverage/study.h"
#include "core/efficiency/erlang.h"
#include "core/efficiency/usage.h"

namespace visada::efficiency {
namespace {

/// 10·γ: Hata's loss for each decade of distance.
double slopeDb(const CellBudget& budget)
{
    return 44.9 - 6.55 * std::log10(budget.baseHeightM);
}

Figure offeredFigure(double channels, double blockingPercent)
{
    if (channels < 1) {
        throw Error(Text::tr("its band leaves a sector less than one channel."));
    }
    return given(erlangOffered(channels, blockingPercent),
                 Text::tr("By Erlang B, for %1 channels at %2 %.", channels, blockingPercent));
}

Usage fromOperator(const Context& context)
{
    const SpectrumUse& use = *context.use;
    const Cellular& cells = use.cellular;
    if (cells.areas.empty()) {
        throw Error(Text::tr("its table of users by area is empty."));
    }
    double users = 0;
    double erlangs = 0;
    double megabytes = 0;
    for (const Cellular::Area& area : cells.areas) {
        users += area.users;
        erlangs += area.users * area.milliErlangs / 1000;
        megabytes += area.users * area.megabytes;
    }
    Figure km2 = given(cells.coveredKm2);
    if (!cells.layer.empty()) {
        const auto layer = studyLayer(*context.project, cells.layer, *context.cache, Detail::Full, *context.progress);
        const Section::Row* covered = layer->result.sections.front().find("covered_km2");
        if (covered == nullptr || !(covered->figures.front().value > 0)) {
            throw Error(Text::tr("the layer \"%1\" covers nothing.", layer->settings.name));
        }
        km2 = given(covered->figures.front().value, layer->settings.name);
        context.notices->insert(context.notices->end(), layer->result.notices.begin(), layer->result.notices.end());
    }
    const Figure traffic =
        cells.byData
            ? Figure{8 * megabytes / 3600, {"R = 8·V/3600", {{"V", megabytes, "MB"}}}, Text::tr("In the busy hour.")}
            : given(erlangs, Text::tr("The sum of users × Erlangs for each, over %1 users.", users));
    Section s{"measure", Text::tr("Cellular")};
    s.add({"traffic", Text::tr("Traffic"), cells.byData ? "Mbit/s" : "Erl", digits}, traffic);
    s.add({"denied_km2", Text::tr("Area covered"), "km²", digits}, km2);
    Usage usage{{traffic.value / (use.bandwidthMHz * km2.value),
                 {"EUE = M/(B·S)", {{"M", traffic.value}, {"B", use.bandwidthMHz, "MHz"}, {"S", km2.value, "km²"}}}},
                cells.byData ? "Mbit/s/(MHz·km²)" : "Erl/(MHz·km²)",
                use.bandwidthMHz * km2.value};
    if (cells.byData || cells.userKbps) {
        usage.mbps = cells.byData ? traffic.value : erlangs * cells.userKbps.value_or(0) / 1000;
    } else {
        usage.users = erlangs;
    }
    usage.counted = Text::tr("The traffic of the busy hour.");
    usage.result.sections = {s};
    return usage;
}

/// The smallest cluster of hexagons, i² + i·j + j², that is at least so large.
int clusterOf(double least)
{
    if (least > 1e4) {
        throw Error(Text::tr("its S/I would need more than 10 000 cells to a cluster."));
    }
    int best = std::numeric_limits<int>::max();
    for (int i = 1; i <= 101; ++i) {
        for (int j = 0; j <= i; ++j) {
            const int size = i * i + i * j + j * j;
            best = size >= least - 1e-9 ? std::min(best, size) : best;
        }
    }
    return best;
}

/// Returns the channels in the area that it counts.
double byChannels(const SpectrumUse& use, double km, double requiredDb, Usage& usage, Section& s)
{
    const Cellular& cells = use.cellular;
    const double gamma = slopeDb(use.budget) / 10;
    const double sectors = cells.sectors;
    const double least = cells.leastSirDb + requiredDb;
    const double reuse = clusterOf(std::pow(10, (least + 7.8 - 10 * std::log10(sectors)) / (5 * gamma)) / 3);
    const double share = use.bandwidthMHz * 1000 * cells.channelsPerCarrier / (cells.carrierKHz * reuse * sectors);
    const double channels = std::floor(share + 1e-9);
    const Figure offered = offeredFigure(channels, cells.blockingPercent);
    const double km2 = 1.5 * std::numbers::sqrt3 * square(km) / sectors;
    s.add({"reuse", Text::tr("Reuse factor"), "", 0},
          given(reuse, Text::tr("The smallest cluster of hexagons whose S/I reaches %1 dB.", least)));
    s.add({"sir_db", Text("S/I"), "dB", 1},
          Figure{5 * gamma * std::log10(3 * reuse) + 10 * std::log10(sectors) - 7.8,
                 {"SI = 5·γ·log(3·N) + 10·log(Ns) − 7.8", {{"γ", gamma}, {"N", reuse}, {"Ns", sectors}}}});
    s.add({"channels", Text::tr("Channels of a sector"), "", 2},
          Figure{share,
                 {"n = B·nc/(W·N·Ns)",
                  {{"B", 1000 * use.bandwidthMHz, "kHz"},
                   {"nc", static_cast<double>(cells.channelsPerCarrier)},
                   {"W", cells.carrierKHz, "kHz"},
                   {"N", reuse},
                   {"Ns", sectors}}},
                 Text::tr("Its whole part counts.")});
    s.add({"traffic", Text::tr("Traffic of a sector"), "Erl", digits}, offered);
    s.add({"denied_km2", Text::tr("Area of a sector"), "km²", digits},
          Figure{km2, {"S = 3·√(3)·R^2/(2·Ns)", {{"R", km, "km"}, {"Ns", sectors}}}});
    usage.mhzKm2 = use.bandwidthMHz * km2;
    usage.efficiency = {
        offered.value / usage.mhzKm2,
        {"EUE = T/(B·S)", {{"T", offered.value, "Erl"}, {"B", use.bandwidthMHz, "MHz"}, {"S", km2, "km²"}}}};
    return channels;
}

double byCodes(const SpectrumUse& use, double km, double requiredDb, Usage& usage, Section& s)
{
    const Cellular& cells = use.cellular;
    if (!cells.userKbps) {
        throw Error(Text::tr("CDMA needs the rate of a call."));
    }
    const double needed = cells.ebN0Db + requiredDb;
    const double pole =
        1 + cells.carrierKHz / *cells.userKbps / (cells.voiceActivity * Db{needed}.ratio() * (1 + cells.otherCells));
    const double users = std::floor(cells.load * pole + 1e-9);
    const Figure offered = offeredFigure(users, cells.blockingPercent);
    const double stations = cells.stations;
    const double sectors = cells.sectors;
    const Figure km2 = cells.servedKm2 ? given(*cells.servedKm2)
                                       : Figure{stations * 1.5 * std::numbers::sqrt3 * square(km),
                                                {"S = n·3·√(3)/2·R^2", {{"n", stations}, {"R", km, "km"}}}};
    s.add({"pole", Text::tr("Pole capacity"), "", 2}, Figure{pole,
                                                             {"Mmax = 1 + W/Rb/(α·10^(Λ/10)·(1 + β))",
                                                              {{"W", cells.carrierKHz, "kHz"},
                                                               {"Rb", *cells.userKbps, "kbit/s"},
                                                               {"α", cells.voiceActivity},
                                                               {"Λ", needed, "dB"},
                                                               {"β", cells.otherCells}}}});
    s.add({"channels", Text::tr("Channels of a sector"), "", 2},
          Figure{cells.load * pole,
                 {"M = l·Mmax", {{"l", cells.load}, {"Mmax", pole}}},
                 Text::tr("Its whole part counts.")});
    s.add({"traffic", Text::tr("Traffic of a sector"), "Erl", digits}, offered);
    s.add({"denied_km2", Text::tr("Area served"), "km²", digits}, km2);
    usage.mhzKm2 = cells.carrierKHz / 1000 * km2.value;
    usage.efficiency = {offered.value * sectors * stations / usage.mhzKm2,
                        {"EUE = T·Ns·n/(W·S)",
                         {{"T", offered.value, "Erl"},
                          {"Ns", sectors},
                          {"n", stations},
                          {"W", cells.carrierKHz / 1000, "MHz"},
                          {"S", km2.value, "km²"}}}};
    return users * sectors * stations;
}

Usage fromTheory(const Context& context, const Change& change)
{
    const SpectrumUse& use = *context.use;
    CellBudget budget = use.budget;
    const double gain = change.gainDb.value_or(0);
    budget.baseGainDbi += gain;
    budget.baseEirpDbm += gain + change.powerDb;
    budget.mobileEirpDbm += change.powerDb;
    Usage usage{.unit = "Erl/(MHz·km²)", .counted = Text::tr("All its channels in use.")};
    const bool codes = use.cellular.from == Cellular::From::Cdma;
    const double km = codes && use.cellular.servedKm2
                          ? NAN
                          : cellRadiusKm(context, budget, use.frequencyMHz, change.explained, usage.result);
    Section s{"measure", Text::tr("Cellular")};
    const double channels = (codes ? byCodes : byChannels)(use, km, change.requiredDb, usage, s);
    if (const std::optional<double> kbps = use.cellular.userKbps) {
        usage.mbps = channels * *kbps / 1000;
    } else {
        usage.users = channels;
    }
    usage.result.sections.insert(usage.result.sections.begin(), std::move(s));
    return usage;
}

} // namespace

double cellRadiusKm(const Context& context, const CellBudget& budget, double mhz, bool explained, Result& result)
{
    const double down = budget.baseEirpDbm - budget.mobileSensitivityDbm + budget.mobileGainDbi;
    const double up = budget.mobileEirpDbm - budget.baseSensitivityDbm + budget.baseGainDbi - budget.baseLossDb;
    const double b = mhz > 1500 ? 46.3 : 69.55;
    const double c = mhz > 1500 ? 33.9 : 26.16;
    const double gain = hata::environmentGain(budget.environment, mhz).value;
    const double atOneKm = b + c * std::log10(mhz) - 13.82 * std::log10(budget.baseHeightM) -
                           3.2 * square(std::log10(11.75 * budget.mobileHeightM)) + 4.97 - gain;
    const double km = std::pow(10, (std::min(up, down) - budget.marginDb - atOneKm) / slopeDb(budget));
    const Frequency frequency = Frequency::fromMHz(mhz);

    Section s{"cell", Text::tr("Cell radius")};
    s.add({"radius_km", Text::tr("Cell radius"), "km", digits, hata::modelName(frequency)},
          Figure{km,
                 {"R = 10^((min(Lu; Ld) − M − L0)/(44.9 − 6.55·log(hb)))",
                  {{"Lu", up, "dB"},
                   {"Ld", down, "dB"},
                   {"M", budget.marginDb, "dB"},
                   {"L0", atOneKm, "dB"},
                   {"hb", budget.baseHeightM, "m"}}}});
    s.add({"downlink_db", Text::tr("Loss that the downlink allows"), "dB", 1},
          Figure{down,
                 {"Ld = EIRP − S + G",
                  {{"EIRP", budget.baseEirpDbm, "dBm"},
                   {"S", budget.mobileSensitivityDbm, "dBm"},
                   {"G", budget.mobileGainDbi, "dBi"}}}});
    s.add({"uplink_db", Text::tr("Loss that the uplink allows"), "dB", 1},
          Figure{up,
                 {"Lu = EIRP − S + G − Lc",
                  {{"EIRP", budget.mobileEirpDbm, "dBm"},
                   {"S", budget.baseSensitivityDbm, "dBm"},
                   {"G", budget.baseGainDbi, "dBi"},
                   {"Lc", budget.baseLossDb, "dB"}}}});
    s.add({"loss_at_1_km_db", Text::tr("Loss at 1 km"), "dB", 2, hata::modelName(frequency)},
          Figure{atOneKm,
                 {"L0 = b + c·log(f) − 13.82·log(hb) − 3.2·(log(11.75·hm))^2 + 4.97 − K",
                  {{"b", b},
                   {"c", c},
                   {"f", mhz, "MHz"},
                   {"hb", budget.baseHeightM, "m"},
                   {"hm", budget.mobileHeightM, "m"},
                   {"K", gain, "dB"}}},
                 Text::tr("K is the gain of suburban or open surroundings.")});
    result.sections.push_back(std::move(s));
    if (explained) {
        context.log().addAll(
            Severity::Warning,
            hata::rangeWarnings({frequency, Distance::fromKm(km), {budget.baseHeightM}, {budget.mobileHeightM}}));
    }
    return km;
}

Measurable cellular(const Context& context)
{
    const Cellular& cells = context.use->cellular;
    if (cells.from == Cellular::From::Operator) {
        return {[context](const Change&) { return fromOperator(context); }, {}, !cells.layer.empty()};
    }
    const bool codes = cells.from == Cellular::From::Cdma;
    Lever needed{"modulation", Text::tr("What the modulation needs"), Text(codes ? "Eb/N0 (dB)" : "S/I (dB)")};
    for (int db = -6; db <= 6; ++db) {
        needed.steps.emplace_back((codes ? cells.ebN0Db : cells.leastSirDb) + db,
                                  Change{.requiredDb = static_cast<double>(db)});
    }
    return {[context](const Change& change) { return fromTheory(context, change); },
            {gainLever(Text::tr("Antenna")), powerLever(), needed}};
}

} // namespace visada::efficiency
