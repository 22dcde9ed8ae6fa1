#include "core/project/broadcast.h"
#include "core/project/describe.h"

namespace visada {
namespace {

using BR = BroadcastRules;

template <class T>
Describe<T> describeChannelRow()
{
    const Text help = Text::tr("The channels that the row is for.");
    Describe<T> d;
    d.choice(static_cast<BroadcastService T::*>(&T::service), "service", Text::tr("Service"), serviceChoices(), help);
    d.number(&T::first, "first_channel", Text::tr("First channel"), {"", 2, 300}, help).required();
    d.number(&T::last, "last_channel", Text::tr("Last channel"), {"", 2, 300}, help).required();
    return d;
}

Describe<BR::Level> describeLevelRow()
{
    const Range level{"dBµV/m", 0, 130};
    const Text service = Text::tr("A service contour, on E(50,50).");
    auto d = describeChannelRow<BR::Level>();
    d.number(&BR::Level::protectedDbuVm, "protected_dbuvm", Text::tr("Protected level"), level,
             Text::tr("On E(50,90) for digital TV, and otherwise on E(50,50)."))
        .required();
    d.number(&BR::Level::contour1, "contour_1_dbuvm", Text::tr("Contour %1", 1), level, service);
    d.number(&BR::Level::contour2, "contour_2_dbuvm", Text::tr("Contour %1", 2), level, service);
    d.number(&BR::Level::contour3, "contour_3_dbuvm", Text::tr("Contour %1", 3), level, service);
    d.number(&BR::Level::dutyPercent, "duty_percent", Text::tr("Coverage duty"), {"%", 0, 100},
             Text::tr("The share of the urban tracts inside the contour that must be covered."));
    d.flag(&BR::Level::borrowed, "borrowed", Text::tr("Not from these rules"),
           Text::tr("Its level or classes come from other rules, and studies say so."));
    return d;
}

Describe<BR::Class> describeClassRow()
{
    const Text help = Text::tr("The class's ERP, at its HNMT, reaches its distance.");
    auto d = describeChannelRow<BR::Class>();
    d.text(&BR::Class::name, "class", Text::tr("Class"), Text::tr("Especial, A, B or C for TV; E1 to C for FM."))
        .required();
    d.number(&BR::Class::erpKw, "erp_kw", Text::tr("Greatest ERP"), {"kW", 1e-6, 1e4}, help).required();
    d.number(&BR::Class::hnmtM, "hnmt_m", Text("HNMT"), {"m", 10, 1200}, help).required();
    d.number(&BR::Class::km, "distance_km", Text::tr("Distance"), {"km", 0.1, 300}, help).required();
    return d;
}

Describe<BR::Ratio> describeRatioRow()
{
    const Range ratio{"dB", -100, 100};
    const Text help = Text::tr("The least ratio of the wanted field to the interfering one.");
    Describe<BR::Ratio> d;
    d.choice(&BR::Ratio::wanted, "wanted", Text::tr("Wanted"), serviceChoices(), help);
    d.choice(&BR::Ratio::interferer, "interferer", Text::tr("Interferer"), serviceChoices(), help);
    d.number(&BR::Ratio::channels, "channels_above", Text::tr("Channels above"), {"", -60, 60},
             Text::tr("The interferer's channel less the wanted one."))
        .required();
    d.number(&BR::Ratio::db, "ratio_db", Text::tr("Protection ratio"), ratio, help).required();
    d.number(&BR::Ratio::withOffsetDb, "with_offset_db", Text::tr("With carrier offset"), ratio, help);
    d.number(&BR::Ratio::colocatedDb, "colocated_db", Text::tr("Co-located"), ratio,
             Text::tr("Applied to the two ERPs of co-located stations."));
    return d;
}

} // namespace

Schema describeBroadcastRules()
{
    auto reserved = describeChannelRow<BR::Reserved>();
    reserved.choice(&BR::Reserved::use, "use", Text::tr("Kept for"),
                    {{"astronomy", Text::tr("radio astronomy")},
                     {"mobile", Text::tr("the mobile service")},
                     {"community", Text::tr("community radio")}},
                    Text::tr("No station may be proposed on them."));
    const Text evenly = Text::tr("Evenly spaced from true north.");
    Describe<BR> d;
    d.name();
    d.text(&BR::source, "source", Text::tr("Source"), Text::tr("Reports name it."));
    d.number(&BR::radials, "radials", Text::tr("Radials"), {"", 4, 360}, evenly);
    d.number(&BR::directionalRadials, "directional_radials", Text::tr("Radials, with a pattern"), {"", 4, 360}, evenly);
    d.choice(
        &BR::test, "test", Text::tr("Test points"),
        {{"overlap", Text::tr("Where contours overlap")}, {"contour", Text::tr("All round the protected contour")}},
        Text::tr("Where the interfering field is worked out point to point."));
    d.choice(&BR::model, "model", Text::tr("Model"), {{"n002", Text("N002/91")}, {"assis", Text("ITU-R P.526, Assis")}},
             Text::tr("The model at the test points."));
    d.number(&BR::colocatedKm, "colocated_km", Text::tr("Co-located within"), {"km", 0, 50},
             Text::tr("Between the two antennas."));
    d.number(&BR::leastHeightM, "least_height_m", Text::tr("Reference antenna, at least"), heightRange,
             Text::tr("For a station that is known only by its class."));
    d.flag(&BR::adjacentsShareSite, "adjacents_share_site", Text::tr("Adjacent channels share a site"),
           Text::tr("Adjacent digital channels in one municipality must be co-located."));
    d.table(&BR::levels, "levels", Text::tr("Contours"), describeLevelRow(),
            Text::tr("A channel with no row cannot be studied."));
    d.table(&BR::classes, "classes", Text::tr("Classes"), describeClassRow(),
            Text::tr("The class's ERP, at its HNMT, reaches its distance."));
    d.table(&BR::ratios, "ratios", Text::tr("Protection ratios"), describeRatioRow(),
            Text::tr("Two channels with no row do not interfere."));
    d.table(&BR::reserved, "reserved", Text::tr("Reserved channels"), reserved,
            Text::tr("No station may be proposed on them."));
    return d.schema("broadcast_rules", Text::tr("Broadcast rules"), Text::tr("Broadcast rules"));
}

} // namespace visada
