#include "core/project/coexistence.h"
#include "core/project/describe.h"

namespace visada {
namespace {

void describeSystemAntenna(Describe<RadioSystem>& d)
{
    const auto directive = [](const RadioSystem& s) { return !s.antenna.empty(); };
    d.group(Text::tr("Antenna"));
    d.drawn(&RadioSystem::heightM, "height_m", Text::tr("Antenna height"), {"m", 0.1, 3000}, Text::tr("Above ground."));
    d.drawn(&RadioSystem::gainDbi, "gain_dbi", Text::tr("Gain"), {"dBi", -60, 70},
            Text::tr("On the boresight, less the loss of any cable."));
    d.reference(&RadioSystem::antenna, "antenna", Text::tr("Pattern"), Kind::Antenna,
                Text::tr("This antenna gives only the shape of the pattern."))
        .whenEmpty(Text::tr("the same all round"));
    const Text turned = Text::tr("Added to the direction of the link's other end, or else to north and the horizon.");
    d.flag(&RadioSystem::aimed, "aimed", Text::tr("Aimed at the other end"), turned).onlyIf(directive);
    d.drawn(&RadioSystem::azimuthDeg, "azimuth_deg", Text::tr("Azimuth"), {"°", -360, 360}, turned).onlyIf(directive);
    d.drawn(&RadioSystem::elevationDeg, "elevation_deg", Text::tr("Elevation"), {"°", -90, 90}, turned)
        .onlyIf(directive);
}

void describeSystemReceiver(Describe<RadioSystem>& d)
{
    const Text perMode = Text::tr("A scenario chooses one. The sensitivity is the noise floor plus its C/N.");
    Describe<RadioSystem::Modulation> mode;
    mode.text(&RadioSystem::Modulation::name, "name", Text::tr("Name"), perMode).required();
    mode.number(&RadioSystem::Modulation::cnDb, "cn_db", Text::tr("Required C/N"), {"dB", -50, 80}, perMode)
        .required()
        .orDrawn(&RadioSystem::Modulation::drawnCn);

    const Range level{"dBm", -200, 50};
    d.group(Text::tr("Receiver"));
    d.drawn(&RadioSystem::bandwidthMHz, "bandwidth_mhz", Text::tr("Effective bandwidth"), bandwidthRange,
            Text::tr("It takes in noise and unwanted emissions. With no mask, a transmitter fills it evenly."));
    d.drawn(&RadioSystem::noiseFigureDb, "noise_figure_db", Text::tr("Noise figure"), lossRange,
            Text::tr("Over thermal noise at 290 K."));
    d.drawn(&RadioSystem::noiseFloorDbm, "noise_floor_dbm", Text::tr("Noise floor"), level,
            Text::tr("In place of thermal noise and the noise figure."))
        .whenEmpty(Text::tr("computed"));
    d.table(&RadioSystem::modulations, "modulations", Text::tr("Modulations"), mode, perMode);
    d.drawn(&RadioSystem::sensitivityDbm, "sensitivity_dbm", Text::tr("Sensitivity"), level,
            Text::tr("Events whose wanted signal is below it do not count."))
        .whenEmpty(Text::tr("computed"));
    d.drawn(&RadioSystem::mostInputDbm, "most_input_dbm", Text::tr("Greatest input"), level,
            Text::tr("A study warns of events in which all signals together pass it."))
        .whenEmpty(Text::tr("none"));
    d.reference(&RadioSystem::blockingMask, "blocking_mask", Text::tr("Blocking mask"), Kind::Mask,
                Text::tr("With none, no blocking is counted."));
}

} // namespace

Schema describeMask()
{
    const Text help = Text::tr("Straight in dB between its points, and level beyond the last. With no negative offset "
                               "it is symmetrical. Repeat an offset for a step.");
    Describe<Mask::Point> point;
    point.number(&Mask::Point::offsetMHz, "offset_mhz", Text::tr("Offset"), {"MHz", -10'000, 10'000}, help)
        .required()
        .orDrawn(&Mask::Point::drawnOffset);
    point.number(&Mask::Point::level, "level_db", Text::tr("Level"), {"dB", -300, 300}, help)
        .required()
        .orDrawn(&Mask::Point::drawnLevel);
    point
        .number(&Mask::Point::referenceKHz, "reference_khz", Text::tr("Measured in"), {"kHz", 0.001, 1e6},
                Text::tr("The bandwidth to which an emission's level and floor refer."))
        .orDrawn(&Mask::Point::drawnReference);
    point
        .number(&Mask::Point::floorDbm, "floor_dbm", Text::tr("Emission floor"), {"dBm", -300, 100},
                Text::tr("An absolute level, which counts where it gives more than the mask."))
        .whenEmpty(Text::tr("none"))
        .orDrawn(&Mask::Point::drawnFloor);

    Describe<Mask> d;
    d.name();
    d.choice(&Mask::type, "type", Text::tr("Type"),
             {{"emission", Text::tr("Emission, in dBc")},
              {"attenuation", Text::tr("Blocking: attenuation, in dB")},
              {"protection-ratio", Text::tr("Blocking: tolerated I/C, in dB")},
              {"sensitivity", Text::tr("Blocking: tolerated level, in dBm")}},
             Text::tr("The three of blocking are SEAMCAT's user-defined, protection-ratio and sensitivity modes."));
    d.table(&Mask::points, "points", Text::tr("Points"), point, help);
    d.text(&Mask::standard, "standard", Text::tr("Standard"), Text::tr("Reports name it."));
    d.flag(&Mask::confirmed, "confirmed", Text::tr("Checked against its text"),
           Text::tr("A study that uses an unchecked mask says so."));
    return d.schema("masks", Text::tr("Mask"), Text::tr("Masks"));
}

Schema describeBandPlan()
{
    const Text help = Text::tr("The mobile's block. The base station's lies the duplex spacing above it.");
    Describe<BandPlan::Block> block;
    block.text(&BandPlan::Block::name, "name", Text::tr("Name"), help).required();
    block.number(&BandPlan::Block::fromMHz, "from_mhz", Text::tr("From"), frequencyRange, help).required();
    block.number(&BandPlan::Block::widthMHz, "width_mhz", Text::tr("Width"), bandwidthRange, help).required();
    block.number(&BandPlan::Block::duplexMHz, "duplex_mhz", Text::tr("Duplex spacing"), {"MHz", -5000, 5000}, help);

    Describe<BandPlan> d;
    d.name();
    d.text(&BandPlan::source, "source", Text::tr("Source"), Text::tr("Reports name it."));
    d.table(&BandPlan::blocks, "blocks", Text::tr("Blocks"), block, help);
    return d.schema("band_plans", Text::tr("Band plan"), Text::tr("Band plans"));
}

Schema describeRadioSystem()
{
    Describe<RadioSystem> d;
    d.name();
    d.text(&RadioSystem::source, "source", Text::tr("Source"), Text::tr("Reports name it."));
    d.number(&RadioSystem::channelMHz, "channel_mhz", Text::tr("Channel width"), bandwidthRange,
             Text::tr("A guard band lies between two channels' edges."))
        .orDrawn(&RadioSystem::drawnChannel);
    describeSystemAntenna(d);

    d.group(Text::tr("Transmitter"));
    d.drawn(&RadioSystem::powerDbm, "power_dbm", Text::tr("Power"), {"dBm", -100, 110}, Text::tr("Into the antenna."));
    d.reference(&RadioSystem::emissionMask, "emission_mask", Text::tr("Emission mask"), Kind::Mask,
                Text::tr("With none, nothing is sent outside the effective bandwidth."));
    const Text control = Text::tr("Power control lowers the power, in whole steps and within its range, by as much as "
                                  "the link's own receiver is above the threshold.");
    d.drawn(&RadioSystem::controlStepDb, "control_step_db", Text::tr("Power control step"), {"dB", 0.01, 100}, control);
    d.drawn(&RadioSystem::controlThresholdDbm, "control_threshold_dbm", Text::tr("Power control threshold"),
            {"dBm", -200, 50}, control);
    d.drawn(&RadioSystem::controlRangeDb, "control_range_db", Text::tr("Power control range"), {"dB", 0, 150}, control);
    describeSystemReceiver(d);
    return d.schema("radio_systems", Text::tr("Radio system"), Text::tr("Radio systems"));
}

} // namespace visada
