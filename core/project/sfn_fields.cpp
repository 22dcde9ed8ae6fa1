#include "core/project/describe.h"
#include "core/project/sfn.h"

namespace visada {
namespace {

std::vector<Choice> symbolChoices(std::initializer_list<const char*> symbols)
{
    std::vector<Choice> choices;
    for (const char* symbol : symbols) {
        choices.push_back({symbol, Text(symbol)});
    }
    return choices;
}

template <class T>
void describeSymbol(Describe<T>& d, const Text& guard)
{
    d.number(&T::mode, "mode", Text::tr("Mode"), {"", 1, 3}, Text::tr("A useful symbol of 252, 504 or 1008 µs."));
    d.choice(&T::guard, "guard", guard, symbolChoices({"1/4", "1/8", "1/16", "1/32"}),
             Text::tr("As a share of the useful symbol."));
}

} // namespace

Schema describeSfn()
{
    const auto portable = [](const Sfn& n) { return n.reception == Reception::Portable; };
    Describe<Sfn::Member> member;
    member
        .reference(&Sfn::Member::station, "station", Text::tr("Station"), Kind::BroadcastStation,
                   Text::tr("Digital TV stations, all on one channel."))
        .required()
        .weak();
    member.number(&Sfn::Member::delayUs, "delay_us", Text::tr("Delay"), {"µs", -2000, 2000},
                  Text::tr("How much later it sends."));
    member.number(&Sfn::Member::trimDb, "trim_db", Text::tr("Power trim"), {"dB", -40, 0},
                  Text::tr("How far below the station's own ERP it runs."));
    const Text perLayer = Text::tr("Layers A, B and C, in that order, share the 13 segments.");
    Describe<Sfn::Tier> tier;
    tier.number(&Sfn::Tier::segments, "segments", Text::tr("Segments"), {"", 1, 13}, perLayer).required();
    tier.choice(&Sfn::Tier::carriers, "modulation", Text::tr("Modulation"),
                symbolChoices({"DQPSK", "QPSK", "16-QAM", "64-QAM"}), perLayer);
    tier.choice(&Sfn::Tier::code, "code_rate", Text::tr("Code rate"),
                symbolChoices({"1/2", "2/3", "3/4", "5/6", "7/8"}), perLayer);

    Describe<Sfn> d;
    d.name();
    d.table(&Sfn::members, "transmitters", Text::tr("Transmitters"), member,
            Text::tr("Digital TV stations, all on one channel."));
    d.group(Text("ISDB-T"));
    describeSymbol(d, Text::tr("Guard interval"));
    d.table(&Sfn::tiers, "layers", Text::tr("Hierarchical layers"), tier, perLayer);
    d.choice(&Sfn::plannedTier, "planned_layer", Text::tr("Layer to plan for"),
             {{"last", Text::tr("The last")}, {"A", Text("A")}, {"B", Text("B")}, {"C", Text("C")}},
             Text::tr("The maps and the optimiser use its required C/N."));
    d.number(&Sfn::requiredCnDb, "required_cn_db", Text::tr("Required C/N"), {"dB", -10, 50},
             Text::tr("Your receiver's own figure."))
        .whenEmpty(Text::tr("that of the layer"));
    d.number(&Sfn::echoRiseDb, "echo_rise_db", Text::tr("Rise at a 0 dB echo"), {"dB", 0, 20},
             Text::tr("How much more C/N is needed where the echoes are as strong as the main signal."));
    d.group(Text::tr("Reception"));
    d.choice(&Sfn::reception, "reception", Text::tr("Reception"),
             {{"fixed", Text::tr("Fixed")}, {"portable", Text::tr("Portable")}},
             Text::tr("The fixed receiver is that of the broadcast criteria. A portable one is 1.5 m high and has no "
                      "directivity."));
    d.number(&Sfn::portableGainDbi, "portable_gain_dbi", Text::tr("Receiver gain"), {"dBi", -30, 30},
             Text::tr("On the boresight, over an isotropic antenna."))
        .onlyIf(portable);
    d.number(&Sfn::buildingLossDb, "building_loss_db", Text::tr("Building loss"), lossRange,
             Text::tr("0 for reception outdoors."))
        .onlyIf(portable);
    d.choice(&Sfn::guardModel, "guard_model", Text::tr("Beyond the guard"),
             {{"cliff-edge", Text::tr("Cliff edge")}, {"gradual", Text::tr("Gradual")}},
             Text::tr("An echo outside the guard interferes wholly, or by the share of the symbol that it overlaps."));
    d.choice(
        &Sfn::window, "window", Text::tr("Window follows"),
        {{"first", Text::tr("The first signal")},
         {"strongest", Text::tr("The strongest signal")},
         {"best", Text::tr("The best position")}},
        Text::tr(
            "The guard starts at the first signal, is centred on the strongest, or lies where it gathers the most."));
    d.number(&Sfn::firstWithinDb, "first_within_db", Text::tr("First signal within"), {"dB", 0, 60},
             Text::tr("Of the strongest. The window ignores weaker signals."))
        .onlyIf([](const Sfn& n) { return n.window == Window::First; });
    d.number(&Sfn::locationPercent, "location_percent", Text::tr("Locations"), {"%", 1, 99},
             Text::tr("A cell is served from this location probability on."));
    d.number(&Sfn::radiusKm, "radius_km", Text::tr("Radius"), {"km", 1, 300},
             Text::tr("Around the middle of the transmitters. When empty, the maps take in their protected contours."))
        .whenEmpty(Text::tr("estimated"));
    return d.schema("sfn_networks", Text::tr("Single-frequency network"), Text::tr("Single-frequency networks"));
}

Schema describeRegrouping()
{
    const Text help = Text::tr("Another study's figures, shown beside ours.");
    Describe<Regrouping::Published> row;
    row.text(&Regrouping::Published::licensee, "licensee", Text::tr("Broadcaster"), help).required();
    row.number(&Regrouping::Published::guardUs, "guard_us", Text::tr("Guard needed"), {"µs", 0, 5000}, help).required();
    Describe<Regrouping> d;
    d.name();
    d.text(&Regrouping::microregion, "microregion", Text::tr("Microregion"),
           Text::tr("Its digital TV stations may change channel."))
        .whenEmpty(Text::tr("each in turn"));
    describeSymbol(d, Text::tr("Longest guard"));
    d.table(&Regrouping::published, "published", Text::tr("Guards to compare with"), row, help);
    return d.schema("regroupings", Text::tr("Regrouping"), Text::tr("Regroupings"));
}

} // namespace visada
