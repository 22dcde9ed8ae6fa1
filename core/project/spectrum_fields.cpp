#include "core/project/describe.h"
#include "core/project/spectrum.h"

namespace visada {

Schema describeChannel()
{
    Describe<Channel> d;
    d.name();
    d.number(&Channel::lowMHz, "low_mhz", Text::tr("Low carrier"), frequencyRange,
             Text::tr("Sent by the link's low end."))
        .required();
    d.number(&Channel::highMHz, "high_mhz", Text::tr("High carrier"), frequencyRange,
             Text::tr("Sent by the link's high end; equal to the low carrier in time-division duplex."))
        .required();
    d.number(&Channel::bandwidthMHz, "bandwidth_mhz", Text::tr("Bandwidth"), bandwidthRange,
             Text::tr("The width of the channel."))
        .required();
    d.reference(&Channel::plan, "plan", Text::tr("Channel plan"), Kind::ChannelPlan,
                Text::tr("The plan from which automatic assignment picks its alternatives."));
    return d.schema("channels", Text::tr("Channel"), Text::tr("Channels"));
}

Schema describeChannelPlan()
{
    using P = ChannelPlan;
    Describe<P> d;
    d.name();
    d.number(&P::firstMHz, "first_mhz", Text::tr("First low carrier"), frequencyRange,
             Text::tr("The centre of channel 1 in the lower half of the band."))
        .required();
    d.number(&P::spacingMHz, "spacing_mhz", Text::tr("Channel spacing"), bandwidthRange,
             Text::tr("Also the width of each channel."))
        .required();
    d.number(&P::duplexMHz, "duplex_mhz", Text::tr("Duplex spacing"), {"MHz", 0, 50'000},
             Text::tr("From a low carrier to its high carrier; 0 in time-division duplex."))
        .required();
    d.number(&P::count, "count", Text::tr("Number of channels"), {"", 1, 500}, Text::tr("In each half of the band."))
        .required();
    d.choice(&P::arrangement, "arrangement", Text::tr("Arrangement"),
             {{"single", Text::tr("Single polarisation")},
              {"alternating", Text::tr("Alternating")},
              {"interleaved", Text::tr("Interleaved")},
              {"co-channel", Text::tr("Co-channel dual polarisation")}},
             Text::tr("Interleaved adds the other polarisation half a channel higher."));
    d.polarization(&P::polarization).onlyIf([](const P& p) { return p.arrangement != Arrangement::CoChannel; });
    d.reference(&P::ruleSet, "rule_set", Text::tr("Laid down by"), Kind::RuleSet,
                Text::tr("Under that rule set, a carrier in this band must lie on one of its plans."));
    return d.schema("channel_plans", Text::tr("Channel plan"), Text::tr("Channel plans"));
}

Schema describeRuleSet()
{
    using R = RuleSet;
    Describe<R::Band> band;
    band.text(&R::Band::name, "name", Text::tr("Band"), Text::tr("With the act that governs it."));
    band.number(&R::Band::lowestMHz, "lowest_mhz", Text::tr("Lowest frequency"), frequencyRange,
                Text::tr("The edge of the band."))
        .required();
    band.number(&R::Band::highestMHz, "highest_mhz", Text::tr("Highest frequency"), frequencyRange,
                Text::tr("The edge of the band."))
        .required();
    band.number(&R::Band::powerLimitW, "power_limit_w", Text::tr("Power limit"), {"W", 1e-6, 1e6},
                Text::tr("At the transmitter's output. Exceeding it fails the link."));
    band.number(&R::Band::advisedEirpDbm, "advised_eirp_dbm", Text::tr("Advised EIRP limit"), {"dBm", -30, 120},
                Text::tr("Exceeding it gives a warning."));

    Describe<R> d;
    d.name();
    d.text(&R::date, "date", Text::tr("As of"), Text::tr("When these rules were in force."));
    d.text(&R::source, "source", Text::tr("Source"), Text::tr("The acts that they come from."));
    d.table(&R::bands, "bands", Text::tr("Bands"), band, Text::tr("Where bands overlap, all their limits hold."));
    d.group(Text::tr("Installation"));
    d.number(&R::leastAntennaHeightM, "least_antenna_height_m", Text::tr("Least antenna height"), heightRange,
             Text::tr("Above ground."));
    d.number(&R::belowTowerTopM, "below_tower_top_m", Text::tr("Room above an antenna"), heightRange,
             Text::tr("From its centre to the top of the tower."));
    d.number(&R::preferredLeastTowerM, "preferred_least_tower_m", Text::tr("Shortest preferred tower"), heightRange,
             Text::tr("A shorter tower gets a note."));
    d.number(&R::preferredTowerM, "preferred_tower_m", Text::tr("Tallest preferred tower"), heightRange,
             Text::tr("A taller tower gives a warning, and repeater searches stay below it."));
    d.number(&R::towerLimitM, "tower_limit_m", Text::tr("Tower limit"), heightRange,
             Text::tr("A taller tower fails the link."));
    return d.schema("rule_sets", Text::tr("Rule set"), Text::tr("Rule sets"));
}

} // namespace visada
