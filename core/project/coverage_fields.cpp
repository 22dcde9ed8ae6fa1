#include "core/project/coverage.h"
#include "core/project/describe.h"

namespace visada {
namespace {

bool propagates(const Coverage& c)
{
    return c.shows < Shows::Difference;
}

bool hasLevels(const Coverage& c)
{
    return propagates(c) && c.shows != Shows::LineOfSight;
}

bool usesItm(const Coverage& c)
{
    return hasLevels(c) && c.model == "itm";
}

bool reflects(const Coverage& c)
{
    return usesItm(c) || (hasLevels(c) && c.model == "physical-optics");
}

bool usesP1546(const Coverage& c)
{
    return hasLevels(c) && c.model == "p1546";
}

bool weighsInterference(const Coverage& c)
{
    return c.shows == Shows::CarrierToInterference;
}

void describeModel(Describe<Coverage>& d)
{
    using C = Coverage;
    d.group(Text::tr("Propagation"));
    d.choice(
         &C::model, "model", Text::tr("Model"), modelChoices(),
         Text::tr("P.1546 follows the terrain in outline, Hata and free space not at all, and the others in detail."))
        .onlyIf(hasLevels);
    const Range percent{"%", 0.1, 99.9};
    d.number(&C::timePercent, "time_percent", Text::tr("Time"), percent,
             Text::tr("The share of the time for which the field is exceeded."))
        .onlyIf(hasLevels);
    d.number(&C::interfererTimePercent, "interferer_time_percent", Text::tr("Time, for interferers"), percent,
             Text::tr("The share of the time for which the field is exceeded."))
        .onlyIf(weighsInterference);
    d.number(&C::locationPercent, "location_percent", Text::tr("Locations"), percent,
             Text::tr("The share of the places in a cell at which the wanted field is exceeded."))
        .onlyIf(hasLevels);
    d.number(&C::locationDeviationDb, "location_deviation_db", Text::tr("Location deviation"), {"dB", 0, 30},
             Text::tr("For models that have no value of their own."))
        .onlyIf([](const C& c) { return hasLevels(c) && c.locationPercent != 50; });
    d.number(&C::deltaN, "delta_n_per_km", Text::tr("Refractivity lapse ΔN"), {"N/km", 1, 150},
             Text::tr("In the lowest kilometre. The earth radius factor k is 157/(157 − ΔN)."))
        .onlyIf(propagates);
    d.number(&C::n0, "n0", Text::tr("Refractivity N0"), {"N", 200, 500}, Text::tr("At sea level."))
        .onlyIf([](const C& c) { return usesItm(c) || (hasLevels(c) && c.model == "p1812"); });
    d.choice(&C::surroundings, "surroundings", Text::tr("Surroundings"),
             {{"cover", Text::tr("From the land cover")},
              {"open", Text::tr("Open land")},
              {"suburban", Text::tr("Suburban")},
              {"urban", Text::tr("Urban or forest")},
              {"dense-urban", Text::tr("Dense urban")}},
             Text::tr("Where the receivers stand. With no land cover it is urban."))
        .onlyIf([](const C& c) { return hasLevels(c) && c.model.find("hata") != std::string::npos; });
    d.number(&C::itmClimate, "itm_climate", Text::tr("Radio climate"), {"", 1, 7},
             Text::tr("1 equatorial, 2 continental subtropical, 3 maritime subtropical, 4 desert, 5 continental "
                      "temperate, 6 maritime temperate over land, 7 over sea."))
        .onlyIf(usesItm);
    d.number(&C::permittivity, "permittivity", Text::tr("Ground permittivity"), {"", 1, 100},
             Text::tr("Average ground has 15 and 0.005 S/m; sea water 81 and 5 S/m."))
        .onlyIf(reflects);
    d.number(&C::conductivitySm, "conductivity_sm", Text::tr("Ground conductivity"), {"S/m", 1e-5, 100},
             Text::tr("Average ground has 15 and 0.005 S/m; sea water 81 and 5 S/m."))
        .onlyIf(reflects);
    d.number(&C::situationPercent, "situation_percent", Text::tr("Situations"), percent,
             Text::tr("The confidence of the prediction."))
        .onlyIf(usesItm);
    d.path(&C::p1546Table, "p1546_table", Text::tr("Table of curves"),
           Text::tr("The ITU's tabulated curves, which sea paths need."))
        .file()
        .onlyIf(usesP1546);
    d.flag(&C::warmSea, "warm_sea", Text::tr("Warm sea"), Text::tr("Takes the table's curves for warm seas."))
        .onlyIf(usesP1546);
    d.flag(&C::negativeHeightByAngle, "negative_height_by_angle", Text::tr("Negative heights by their angle"),
           Text::tr("Where the antenna is below the mean ground, uses its clearance angle: §4.3 a) in place of b)."))
        .onlyIf(usesP1546);
    const auto gradient = [&](std::optional<double> C::* member, const char* key, int percentage) {
        d.number(
             member, key, Text::tr("Gradient for %1 % of the time", percentage), {"N/km", -1500, 100},
             Text::tr("Of the refractivity in the lowest 65 m, from ITU-R P.453. It adjusts the curves by Annex 7."))
            .whenEmpty(Text::tr("temperate"))
            .onlyIf(usesP1546);
    };
    gradient(&C::gradient1, "gradient_1_per_km", 1);
    gradient(&C::gradient10, "gradient_10_per_km", 10);
    gradient(&C::gradient50, "gradient_50_per_km", 50);
}

void describeCalibration(Describe<Coverage>& d)
{
    using C = Coverage;
    const auto applies = [](const C& c) { return hasLevels(c) && c.calibratedModel == c.model; };
    constexpr Range added{"dB", -200, 200};
    Describe<C::ClutterLoss> row;
    row.choice(&C::ClutterLoss::cover, "cover", Text::tr("Surroundings"), coverChoices(),
               Text::tr("Where the receiver stands."));
    row.number(&C::ClutterLoss::lossDb, "loss_db", Text::tr("Loss"), added, Text::tr("Added to the model's loss."));
    std::vector<Choice> models = modelChoices();
    models.insert(models.begin(), {"none", Text::tr("none")});

    d.group(Text::tr("Calibration"));
    d.choice(&C::calibratedModel, "calibrated_model", Text::tr("Calibrated for"), models,
             Text::tr("A calibration, as a drive test gives it, applies only while the layer has this model."))
        .onlyIf(hasLevels);
    d.number(&C::offsetDb, "offset_db", Text::tr("Constant offset"), added, Text::tr("Added to the model's loss."))
        .onlyIf(applies);
    d.number(&C::slopeDb, "slope_db", Text::tr("Slope"), added,
             Text::tr("Added for each decade of distance beyond 1 km."))
        .onlyIf(applies);
    d.table(&C::clutterLosses, "clutter_losses", Text::tr("Clutter losses"), row,
            Text::tr("Added to the model's loss."))
        .onlyIf(applies);
}

void describeLook(Describe<Coverage>& d)
{
    using C = Coverage;
    const Range level{"", -1000, 1000};
    Describe<C::Level> contour;
    contour.number(&C::Level::level, "level", Text::tr("Level"), level, Text::tr("In the layer's unit.")).required();
    Describe<C::Step> step;
    step.number(&C::Step::level, "level", Text::tr("From"), level, Text::tr("In the layer's unit.")).required();
    step.colour(&C::Step::colour, "colour", Text::tr("Colour"), Text::tr("Red, green and blue, such as #21918C."));

    d.group(Text::tr("On the map"));
    d.flag(&C::visible, "visible", Text::tr("Visible"), Text::tr("Later layers lie over earlier ones."));
    d.number(&C::opacityPercent, "opacity_percent", Text::tr("Opacity"), {"%", 0, 100},
             Text::tr("The relief shows through the rest."));
    d.table(&C::colours, "colours", Text::tr("Colour scale"), step,
            Text::tr("Each colour holds from its level up to the next; below the lowest the layer is clear. With no "
                     "rows the usual scale applies."))
        .whenEmpty(Text::tr("the usual one"));
    d.table(&C::contours, "contours", Text::tr("Contour lines"), contour, Text::tr("In the layer's unit."));
}

} // namespace

std::vector<Choice> modelChoices()
{
    return {{"p1812", Text("ITU-R P.1812")},
            {"p1546", Text("ITU-R P.1546")},
            {"itm", Text("ITM (Longley-Rice)")},
            {"p526", Text("ITU-R P.526")},
            {"assis", Text("ITU-R P.526, Assis")},
            {"n002", Text("N002/91")},
            {"physical-optics", Text::tr("Physical optics")},
            {"hata", Text("Okumura-Hata, COST 231")},
            {"extended-hata", Text("Extended Hata")},
            {"hata-srd", Text("Hata-SRD")},
            {"free-space", Text::tr("Free space")}};
}

std::vector<Choice> coverChoices()
{
    return {{"water", Text::tr("Water")},
            {"open", Text::tr("Open land")},
            {"suburban", Text::tr("Suburban")},
            {"urban", Text::tr("Urban or forest")},
            {"dense-urban", Text::tr("Dense urban")}};
}

bool variesWithTime(std::string_view model)
{
    return model == "p1812" || model == "p1546" || model == "itm";
}

std::vector<Land::CoverClass> Land::worldCover()
{
    using enum Cover;
    return {{10, "Tree cover", 15, Urban}, {20, "Shrubland", 0, Open},       {30, "Grassland", 0, Open},
            {40, "Cropland", 0, Open},     {50, "Built-up", 10, Suburban},   {60, "Bare or sparse", 0, Open},
            {70, "Snow and ice", 0, Open}, {80, "Water", 0, Water},          {90, "Wetland", 0, Open},
            {95, "Mangroves", 15, Urban},  {100, "Moss and lichen", 0, Open}};
}

Schema describeLand()
{
    using K = Land::CoverClass;
    Describe<Land::File> file;
    file.path(&Land::File::path, "path", Text::tr("File"), Text::tr("In any format and coordinate system of GDAL."))
        .file()
        .required();
    Describe<K> row;
    row.number(&K::code, "code", Text::tr("Code"), {"", 0, 65'535}, Text::tr("The value in the raster.")).required();
    row.text(&K::name, "name", Text::tr("Name"), Text::tr("For your own use."));
    row.number(&K::heightM, "height_m", Text::tr("Clutter height"), {"m", 0, 200}, Text::tr("Above ground."));
    row.choice(&K::cover, "cover", Text::tr("Surroundings"), coverChoices(), Text::tr("As the models class it."));

    Describe<Land> d;
    d.group(Text::tr("Land cover"));
    d.table(&Land::coverFiles, "cover_files", Text::tr("Rasters"), file,
            Text::tr("Classes of land cover, such as tiles of ESA WorldCover. Without them the ground is bare."));
    d.table(&Land::classes, "classes", Text::tr("Classes and heights"), row,
            Text::tr("What each value of the raster stands for."));
    d.flag(&Land::seaAtZero, "sea_at_zero", Text::tr("Ground at 0 m is sea"),
           Text::tr("Unless the land cover says that it is land."));
    d.group(Text::tr("Population"));
    d.table(&Land::populationFiles, "population_files", Text::tr("Files"), file,
            Text::tr("Polygons such as municipalities, a CSV table of their populations, or a raster of people in "
                     "each cell."));
    d.text(&Land::populationField, "population_field", Text::tr("Population column"),
           Text::tr("Of the polygons or of the table."))
        .whenEmpty(Text::tr("found by its name"));
    d.text(&Land::nameField, "name_field", Text::tr("Name column"), Text::tr("Of the polygons."))
        .whenEmpty(Text::tr("found by its name"));
    return d.schema("land", Text::tr("Land and people"), Text::tr("Land and people"));
}

Schema describeTransmitter()
{
    using T = Transmitter;
    const auto directive = [](const T& t) { return !t.antenna.empty(); };
    Describe<T> d;
    d.name();
    d.reference(&T::station, "station", Text::tr("Station"), Kind::Station, Text::tr("Where it stands.")).required();
    d.number(&T::heightM, "height_m", Text::tr("Antenna height"), {"m", 0.5, 3000}, Text::tr("Above ground."));
    d.number(&T::frequencyMHz, "frequency_mhz", Text::tr("Frequency"), {"MHz", 20, 100'000},
             Text::tr("The centre of the channel."));
    d.number(&T::erpKw, "erp_kw", Text::tr("ERP"), {"kW", 1e-9, 1e5},
             Text::tr("Over a half-wave dipole, at the pattern's peak. EIRP is 2.15 dB more."));
    d.choice(&T::polarization, "polarization", Text::tr("Polarisation"),
             {{"H", Text::tr("Horizontal")}, {"V", Text::tr("Vertical")}}, Text::tr("Receivers have the same."));
    d.number(&T::radiusKm, "radius_km", Text::tr("Radius"), {"km", 0.1, 600}, Text::tr("How far its maps reach."));
    d.group(Text::tr("Antenna"));
    d.reference(&T::antenna, "antenna", Text::tr("Antenna"), Kind::Antenna,
                Text::tr("Gives the shape of the pattern. With none, the ERP is the same in every direction."));
    d.number(&T::azimuthDeg, "azimuth_deg", Text::tr("Azimuth (true)"), {"°", 0, 360},
             Text::tr("Where the pattern's 0° points."))
        .onlyIf(directive);
    d.number(&T::electricalTiltDeg, "electrical_tilt_deg", Text::tr("Electrical tilt"), {"°", -45, 45},
             Text::tr("Down positive, the same all round, beyond any tilt that the pattern has."))
        .onlyIf(directive);
    d.number(&T::mechanicalTiltDeg, "mechanical_tilt_deg", Text::tr("Mechanical tilt"), {"°", -90, 90},
             Text::tr("Down positive. The back of the pattern rises as much."))
        .onlyIf(directive);
    return d.schema("transmitters", Text::tr("Transmitter"), Text::tr("Transmitters"));
}

Schema describeCoverage()
{
    using C = Coverage;
    const auto compares = [](const C& c) { return c.shows == Shows::Difference; };
    Describe<C::Member> member;
    member
        .reference(&C::Member::transmitter, "transmitter", Text::tr("Transmitter"), Kind::Transmitter,
                   Text::tr("With no rows, the layer has all the project's transmitters."))
        .required();

    Describe<C> d;
    d.name();
    d.choice(&C::shows, "shows", Text::tr("Shows"),
             {{"field", Text::tr("Field strength")},
              {"power", Text::tr("Received power")},
              {"loss", Text::tr("Basic loss")},
              {"line-of-sight", Text::tr("Line of sight")},
              {"best-server", Text::tr("Best server")},
              {"overlap", Text::tr("Overlap")},
              {"c-to-i", Text(std::string("C/I"))},
              {"difference", Text::tr("Difference")},
              {"suffered", Text::tr("Interference suffered")},
              {"caused", Text::tr("Interference caused")},
              {"sfn-service", Text::tr("Network's service")},
              {"sfn-field", Text::tr("Combined field")},
              {"sfn-ratio", Text("C/(N+I)")},
              {"sfn-probability", Text::tr("Location probability")},
              {"sfn-gain", Text::tr("Network gain")},
              {"sfn-spread", Text::tr("Delay spread")},
              {"sfn-server", Text::tr("Network's best server")},
              {"sfn-echoes", Text::tr("0 dB echoes")}},
             Text::tr("With several transmitters, each cell shows the best of them."));
    d.table(&C::transmitters, "transmitters", Text::tr("Only these transmitters"), member,
            Text::tr("With no rows, the layer has all the project's transmitters."))
        .whenEmpty(Text::tr("all"))
        .onlyIf(propagates);
    d.reference(&C::first, "first", Text::tr("First layer"), Kind::Coverage,
                Text::tr("The map shows the first less the second."))
        .onlyIf(compares);
    d.reference(&C::second, "second", Text::tr("Second layer"), Kind::Coverage,
                Text::tr("The map shows the first less the second."))
        .onlyIf(compares);
    d.reference(&C::broadcastStation, "broadcast_station", Text::tr("TV or FM station"), Kind::BroadcastStation,
                Text::tr("The model and the receiver are those of the broadcast criteria."))
        .onlyIf([](const C& c) { return c.shows == Shows::Suffered || c.shows == Shows::Caused; });
    d.reference(&C::network, "network", Text::tr("Single-frequency network"), Kind::Sfn,
                Text::tr("The model and the receiver are those of the broadcast criteria."))
        .onlyIf([](const C& c) { return c.shows >= Shows::SfnService; });
    d.number(&C::thresholdDbuVm, "threshold_dbuvm", Text::tr("Covered from"), {"dBµV/m", -50, 200},
             Text::tr("The least field strength that gives service."))
        .onlyIf(hasLevels);
    d.number(&C::protectionDb, "protection_db", Text::tr("Protection ratio"), {"dB", -50, 100},
             Text::tr("The least C/I that gives service."))
        .onlyIf(weighsInterference);
    d.number(&C::channelWidthMHz, "channel_width_mhz", Text::tr("Bandwidth"), bandwidthRange,
             Text::tr("Transmitters nearer than this in frequency interfere, at their full power."))
        .onlyIf(weighsInterference);
    d.number(&C::rxHeightM, "rx_height_m", Text::tr("Receiver height"), {"m", 0.5, 3000}, Text::tr("Above ground."))
        .onlyIf(propagates);
    d.number(&C::rxGainDbi, "rx_gain_dbi", Text::tr("Receiver gain"), {"dBi", -50, 70},
             Text::tr("That of its antenna, less the loss of its cable."))
        .onlyIf([](const C& c) { return c.shows == Shows::Power; });
    describeModel(d);
    describeCalibration(d);
    describeLook(d);
    return d.schema("coverages", Text::tr("Coverage layer"), Text::tr("Coverage layers"));
}

} // namespace visada
