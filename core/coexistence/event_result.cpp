#include "core/base/numbers.h"
#include "core/coexistence/parts.h"
#include "core/coexistence/victim_ground.h"

namespace visada::coexistence {
namespace {

/// An event's further emitters are summed, but not listed.
constexpr std::size_t mostExplained = 20;

Figure drawnFigure(double value)
{
    return {.value = value, .note = Text::tr("As drawn for this event.")};
}

Text indoorsText(const Node& from, const Node& to)
{
    return std::array{Text::tr("Both ends are outdoors."), Text::tr("One end is indoors."),
                      Text::tr("The ends are in two buildings.")}
        .at(static_cast<std::size_t>(from.indoor) + static_cast<std::size_t>(to.indoor));
}

void addCoupling(Section& s, const Coupling& c, const Text& model, const Node& from, const Node& to)
{
    s.add({"distance_km", Text::tr("Distance"), "km", 4}, drawnFigure(c.km));
    const Text between = Text::tr("%1, between antennas at %2 and %3 m.",
                                  c.oneBuilding ? Text::tr("Rooms and floors of one building") : model,
                                  Num{from.heightM, 1}, Num{to.heightM, 1});
    if (!model.empty()) {
        s.add({"median_loss_db", Text::tr("Median loss"), "dB", 2}, Figure{.value = c.medianDb, .note = between});
    }
    s.add({"loss_db", model.empty() ? Text::tr("Walls and shadowing") : Text::tr("Path loss"), "dB", 2, handbook},
          Figure{c.lossDb(),
                 {"L = L50 + Lw + X", {{"L50", c.medianDb, "dB"}, {"Lw", c.wallsDb, "dB"}, {"X", c.shadowDb, "dB"}}},
                 Text::join({c.oneBuilding ? Text() : indoorsText(from, to),
                             Text::tr("The shadowing X has a deviation of %1 dB.", Num{c.deviationDb, 1})},
                            " ")});
}

Formula receivedFormula(const char* equation, double powerDbm, const Coupling& c)
{
    return {equation,
            {{"P", powerDbm, "dBm"}, {"Gt", c.txGainDbi, "dBi"}, {"Gr", c.rxGainDbi, "dBi"}, {"L", c.lossDb(), "dB"}}};
}

Section wantedSection(const Setup& setup, const Event& e)
{
    Section s{"wanted", Text::tr("Victim link")};
    s.add({"frequency_mhz", Text::tr("Frequency"), "MHz", 3}, drawnFigure(e.mhz));
    if (setup.ground) {
        s.add({"field_dbuvm", Text::tr("Field"), "dBµV/m", 2},
              Figure{.value = e.fieldDbuVm, .note = setup.ground->model});
        s.add({"power_dbm", Text::tr("In an isotropic antenna"), "dBm", 2, "ITU-R P.525-4"},
              Figure{e.powerDbm, {"P = E − 20·log(f) − 77.22", {{"E", e.fieldDbuVm, "dBµV/m"}, {"f", e.mhz, "MHz"}}}});
    }
    addCoupling(s, e.path, setup.ground ? Text() : modelName(setup.path.item), e.transmitter, e.victim);
    s.add({"drss_dbm", Text("dRSS"), "dBm", 2, handbook},
          Figure{e.wantedDbm, receivedFormula("dRSS = P + Gt + Gr − L", e.powerDbm, e.path)});
    s.add({"noise_dbm", Text::tr("Noise floor"), "dBm", 2},
          setup.receiver.noiseFloorDbm
              ? drawnFigure(e.noiseDbm)
              : Figure{e.noiseDbm,
                       {"N = −113.975 + 10·log(B) + F", {{"B", e.bandwidthMHz, "MHz"}, {"F", e.noiseFigureDb, "dB"}}}});
    s.add({"sensitivity_dbm", Text::tr("Sensitivity"), "dBm", 2},
          setup.receiver.sensitivityDbm
              ? drawnFigure(e.sensitivityDbm)
              : Figure{e.sensitivityDbm,
                       {"S = N + CN", {{"N", e.noiseDbm, "dBm"}, {"CN", e.sensitivityDbm - e.noiseDbm, "dB"}}}});
    return s;
}

void addSensing(Section& s, const Emitter& emitter)
{
    const Coupling& c = emitter.sensing;
    s.add({"srss_dbm", Text("sRSS"), "dBm", 2, handbook},
          Figure{emitter.sensedDbm, receivedFormula("sRSS = P + Gt + Gr − L", emitter.sensedDbm - c.netDb(), c),
                 Text::tr("On the strongest channel, in the sensing bandwidth. The threshold is %1 dBm.",
                          Num{emitter.detectionDbm, 1})});
    s.add({"taken_channels", Text::tr("Channels judged taken"), "", 0},
          Figure{.value = static_cast<double>(emitter.takenChannels),
                 .note = Text::tr("Taken but judged free by failure: %1.", emitter.missedChannels)});
    s.add({"silent", Text::tr("Stays silent")}, Figure::flag(emitter.silent));
}

Figure attenuationFigure(const Setup& setup, const Event& e, const Emitter& emitter)
{
    const auto [cToI, cToAll, noiseRise, iToN] = e.limitsDb;
    Figure figure{.value = emitter.attenuationDb,
                  .note = Text::tr("M is the blocking mask at %1 MHz from the victim.", Num{emitter.mhz - e.mhz, -5})};
    if (setup.receiver.blockingType == MaskType::ProtectionRatio) {
        figure.formula = {
            "A = M + CNI + NIN − IN",
            {{"M", emitter.blockingMask, "dB"}, {"CNI", cToAll, "dB"}, {"NIN", noiseRise, "dB"}, {"IN", iToN, "dB"}}};
    } else if (setup.receiver.blockingType == MaskType::Sensitivity) {
        figure.formula = {"A = M − S + CNI − IN",
                          {{"M", emitter.blockingMask, "dBm"},
                           {"S", e.sensitivityDbm, "dBm"},
                           {"CNI", cToAll, "dB"},
                           {"IN", iToN, "dB"}}};
    }
    return figure;
}

Section emitterSection(const Setup& setup, const Event& e, const Emitter& emitter, std::size_t number)
{
    const Rival& rival = setup.rivals[emitter.rival];
    Section s{"interferer_" + std::to_string(number), Text::format("%1. %2", number, rival.item.name)};
    if (emitter.senses) {
        addSensing(s, emitter);
    }
    if (emitter.silent) {
        return s;
    }
    s.add({"frequency_mhz", Text::tr("Frequency"), "MHz", 3}, drawnFigure(emitter.mhz));
    if (rival.item.powerControl) {
        const double before = emitter.powerDbm + emitter.limitDb;
        s.add({"own_received_dbm", Text::tr("At its own receiver"), "dBm", 2},
              Figure{before + emitter.own.netDb(), receivedFormula("Pr = P + Gt + Gr − L", before, emitter.own),
                     Text::tr("Before power control.")});
    }
    s.add({"power_dbm", Text::tr("Power"), "dBm", 2},
          Figure{emitter.sentDbm(),
                 {"P = P0 + gL + gPC",
                  {{"P0", emitter.powerDbm, "dBm"}, {"gL", emitter.limitDb, "dB"}, {"gPC", emitter.controlDb, "dB"}}},
                 Text::tr("After any EIRP limit and power control.")});
    addCoupling(s, emitter.path, modelName(rival.path.item), emitter.node, e.victim);
    if (std::isinf(emitter.emittedDbm())) {
        s.add({"unwanted_dbm", Text::tr("iRSS unwanted"), "dBm"}, Figure::named(Text::tr("none")));
    } else {
        s.add({"emitted_dbm", Text::tr("Emitted in the victim's band"), "dBm", 2, handbook},
              emitter.floorDbm > emitter.sentDbm() + emitter.maskDbc
                  ? Figure{.value = emitter.floorDbm,
                           .note = Text::tr("The mask's absolute floor, integrated over the band.")}
                  : Figure{emitter.emittedDbm(),
                           {"Pe = P + M", {{"P", emitter.sentDbm(), "dBm"}, {"M", emitter.maskDbc, "dBc"}}},
                           Text::tr("M is the emission mask, integrated over the band.")});
        s.add({"unwanted_dbm", Text::tr("iRSS unwanted"), "dBm", 2, handbook},
              Figure{emitter.unwantedDbm(),
                     receivedFormula("iRSS = P + Gt + Gr − L", emitter.emittedDbm(), emitter.path)});
    }
    if (!setup.receiver.blocking.empty()) {
        s.add({"attenuation_db", Text::tr("Receiver's attenuation"), "dB", 2, handbook},
              attenuationFigure(setup, e, emitter));
        s.add({"blocking_dbm", Text::tr("iRSS blocking"), "dBm", 2, handbook},
              Figure{emitter.blockingDbm(),
                     {"iRSS = P + Gt + Gr − L − A",
                      {{"P", emitter.sentDbm(), "dBm"},
                       {"Gt", emitter.path.txGainDbi, "dBi"},
                       {"Gr", emitter.path.rxGainDbi, "dBi"},
                       {"L", emitter.path.lossDb(), "dB"},
                       {"A", emitter.attenuationDb, "dB"}}}});
    }
    return s;
}

Section criteriaSection(const Scenario& scenario, const Event& e)
{
    const double interference = decibels(e.interferenceMw(scenario.mechanism));
    Section s{"outcome", Text::tr("Outcome")};
    s.add({"outcome", Text::tr("Outcome")}, outcomeOf(e, scenario));
    s.add({"interference_dbm", Text::tr("Interference"), "dBm", 2},
          std::isinf(interference)
              ? Figure::named(Text::tr("none"))
              : Figure{.value = interference,
                       .note = Text::tr("The power sum of the signals that the scenario counts.")});
    const Formula::Variable c{"C", e.wantedDbm, "dBm"};
    const Formula::Variable n{"N", e.noiseDbm, "dBm"};
    const Formula::Variable i{"I", interference, "dBm"};
    const std::array<std::pair<const char*, Formula>, 4> rows{
        {{"c_to_i_db", {"R = C − I", {c, i}}},
         {"c_to_n_and_i_db", {"R = C − 10·log(10^(N/10) + 10^(I/10))", {c, n, i}}},
         {"noise_rise_db", {"R = 10·log(1 + 10^((I − N)/10))", {n, i}}},
         {"i_to_n_db", {"R = I − N", {n, i}}}}};
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const auto criterion = static_cast<Criterion>(index);
        const Verdict verdict = e.fails(criterion, scenario.mechanism) ? Verdict::Fail : Verdict::Pass;
        s.add({rows.at(index).first, criterionName(criterion), "dB", 2},
              Figure{e.ratioDb(criterion, scenario.mechanism),
                     std::isinf(interference) ? Formula() : rows.at(index).second,
                     Text::tr("The limit is %1 dB.", Num{e.limitsDb.at(index), 2}),
                     {},
                     e.valid() ? verdict : Verdict::None});
    }
    return s;
}

void appendCell(std::string& line, double value, int decimals)
{
    line += ',' + (std::isfinite(value) ? formatNumber(value, decimals, Language::English) : std::string());
}

} // namespace

Text criterionName(Criterion criterion)
{
    return std::string(std::array{"C/I", "C/(N+I)", "(N+I)/N", "I/N"}.at(static_cast<std::size_t>(criterion)));
}

Figure outcomeOf(const Event& event, const Scenario& scenario)
{
    if (!event.valid()) {
        return Figure::named(Text::tr("Below sensitivity"));
    }
    return event.fails(scenario.criterion, scenario.mechanism)
               ? Figure::named(Text::tr("Interfered"), Verdict::Fail)
               : Figure::named(verdictText(Verdict::Pass), Verdict::Pass);
}

Result explainEvent(const Setup& setup, std::uint32_t number)
{
    Simulator simulate(setup);
    const Event& e = simulate(number);
    Result result{Text::tr("Event %1", number),
                  outcomeOf(e, setup.item).verdict,
                  {criteriaSection(setup.item, e), wantedSection(setup, e)}};
    std::vector<Emitter> emitters = e.emitters;
    std::ranges::stable_sort(emitters, std::greater(),
                             [](const Emitter& each) { return std::max(each.unwantedDbm(), each.blockingDbm()); });
    for (std::size_t i = 0; i < std::min(emitters.size(), mostExplained); ++i) {
        result.sections.push_back(emitterSection(setup, e, emitters[i], i + 1));
    }
    if (emitters.size() > mostExplained) {
        result.sections.front().add({"further_interferers", Text::tr("Weaker interferers"), "", 0},
                                    Figure{.value = static_cast<double>(emitters.size() - mostExplained),
                                           .note = Text::tr("They are in the sum, but not listed.")});
    }
    return result;
}

void writeEvents(const Setup& setup, std::uint32_t count, const std::function<void(std::string_view)>& write,
                 Progress& progress)
{
    write("event,valid,interfered,frequency_mhz,victim_east_km,victim_north_km,drss_dbm,noise_dbm,unwanted_dbm,"
          "blocking_dbm,"
          "ratio_db,active_interferers,strongest_km,strongest_mhz,strongest_eirp_dbm,strongest_srss_dbm\n");
    const Scenario& item = setup.item;
    Simulator simulate(setup);
    for (std::uint32_t number = 1; number <= count; ++number) {
        const Event& e = simulate(number);
        std::string line = std::to_string(number) + (e.valid() ? ",1" : ",0");
        appendCell(line, e.valid() ? static_cast<double>(e.fails(item.criterion, item.mechanism)) : NAN, 0);
        for (const double value : {e.mhz, e.victim.eastKm, e.victim.northKm}) {
            appendCell(line, value, 4);
        }
        for (const double db : {e.wantedDbm, e.noiseDbm, decibels(e.unwantedMw), decibels(e.blockingMw),
                                e.ratioDb(item.criterion, item.mechanism)}) {
            appendCell(line, db, 3);
        }
        appendCell(line, static_cast<double>(std::ranges::count(e.emitters, false, &Emitter::silent)), 0);
        const auto strongest = std::ranges::max_element(
            e.emitters, {}, [](const Emitter& each) { return std::max(each.unwantedDbm(), each.blockingDbm()); });
        const bool sends = strongest != e.emitters.end() && !strongest->silent;
        appendCell(line, sends ? strongest->path.km : NAN, 4);
        appendCell(line, sends ? strongest->mhz : NAN, 4);
        appendCell(line, sends ? strongest->sentDbm() + strongest->node.gainDbi : NAN, 3);
        appendCell(line, strongest != e.emitters.end() ? strongest->sensedDbm : NAN, 3);
        write(line + '\n');
        progress.report(static_cast<double>(number) / count);
    }
}

} // namespace visada::coexistence
