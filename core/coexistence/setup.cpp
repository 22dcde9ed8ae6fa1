#include "core/coexistence/setup.h"

#include "core/base/error.h"
#include "core/project/broadcast.h"

namespace visada::coexistence {
namespace {

/// Reads the fields of one item by their keys.
class Reader {
public:
    Reader(const Project& project, Kind kind, const Item& item, Setup& setup)
        : m_project(&project), m_schema(&schemaOf(kind)), m_item(&item), m_setup(&setup)
    {}

    Optional optional(const std::string& key) const
    {
        const Field& field = m_schema->field(key);
        return distributionOf(field, field, field.get(m_item));
    }

    /// One cell of a table field, from its row's struct.
    Optional optionalCell(const std::string& key, const void* row, std::string_view column) const
    {
        const Field& table = m_schema->field(key);
        const Field& field = *std::ranges::find(table.columns, column, &Field::key);
        return distributionOf(table, field, field.get(row));
    }

    Distribution cell(const std::string& key, const void* row, std::string_view column) const
    {
        return optionalCell(key, row, column).value_or(Distribution());
    }

    Distribution operator()(const std::string& key) const { return optional(key).value_or(Distribution()); }

    Path path(const RandomPath& item, const std::string& prefix) const
    {
        return {item, (*this)(prefix + "time_percent"), optional(prefix + "deviation_db")};
    }

    Position position(const Placement& item, const std::string& prefix) const
    {
        const auto read = [&](const char* key) { return (*this)(prefix + key); };
        return {item.spread,      read("distance_km"), read("inner_km"),
                read("outer_km"), read("per_km2"),     read("bearing_deg")};
    }

    template <class T>
    const T& referred(const std::string& key) const
    {
        if (const T* found = m_project->find<T>(m_schema->field(key).get(m_item).text())) {
            return *found;
        }
        refuse(key, Text::tr("choose one."));
    }

    /// Only the mask of the system's part in the link is read.
    System system(const std::string& key, double mhz, bool sends, bool isVictim = false) const
    {
        const auto& item = referred<RadioSystem>(key);
        const Reader read(*m_project, Kind::RadioSystem, item, *m_setup);
        System made{item,
                    read("height_m"),
                    read("gain_dbi"),
                    read("azimuth_deg"),
                    read("elevation_deg"),
                    {},
                    read("power_dbm"),
                    read("control_step_db"),
                    read("control_threshold_dbm"),
                    read("control_range_db"),
                    Spectrum(read("bandwidth_mhz").mean()),
                    read("bandwidth_mhz"),
                    read("noise_figure_db"),
                    read.optional("noise_floor_dbm"),
                    read.optional("sensitivity_dbm"),
                    read.optional("most_input_dbm")};
        made.channelMHz = read("channel_mhz");
        if (const auto* antenna = m_project->find<Antenna>(item.antenna)) {
            made.pattern = antenna->pattern(Frequency::fromMHz(mhz));
        }
        const auto* mask = m_project->find<Mask>(sends ? item.emissionMask : item.blockingMask);
        if (mask != nullptr && sends) {
            made.spectrum = Spectrum(*mask);
        } else if (mask != nullptr && isVictim) {
            made.blocking = blockingCurve(*mask);
            made.blockingType = mask->type;
        }
        if (mask != nullptr && (sends || isVictim)) {
            made.randomMask = randomMask(*mask);
            if (std::ranges::count(m_setup->masks, mask->id, &Item::id) == 0) {
                m_setup->masks.push_back(*mask);
            }
        }
        return made;
    }

    [[noreturn]] void refuse(const std::string& key, const Text& cause) const
    {
        throw Error(Text::format("%1, %2: %3", m_schema->title(*m_item), m_schema->field(key).label, cause));
    }

private:
    /// `owner` is the field itself, or the table of which it is a column.
    Optional distributionOf(const Field& owner, const Field& field, const Value& value) const
    {
        if (!value.isText()) {
            return value.isEmpty() ? Optional() : Distribution(value.number());
        }
        if (value.text().empty() && !field.placeholder.empty()) {
            return std::nullopt;
        }
        try {
            Distribution made = Distribution::parse(value.text(), field.least, field.most);
            if (made.isCut() && (!owner.applies || owner.applies(m_item))) {
                NoticeLog(m_setup->notices, m_schema->key, m_item->id)
                    .warn(Text::tr("%1, %2: the Gaussian is cut to the range from %3 to %4.", m_schema->title(*m_item),
                                   field.label, field.least, field.most),
                          owner.key);
            }
            return made;
        } catch (const Error& error) {
            refuse(owner.key, error.text());
        }
    }

    std::optional<RandomMask> randomMask(const Mask& mask) const
    {
        if (!hasDistributions(mask)) {
            return std::nullopt;
        }
        const Reader read(*m_project, Kind::Mask, mask, *m_setup);
        std::vector<RandomMask::Point> points;
        points.reserve(mask.points.size());
        for (const Mask::Point& point : mask.points) {
            points.push_back({read.cell("points", &point, "offset_mhz"), read.cell("points", &point, "level_db"),
                              read.cell("points", &point, "reference_khz"),
                              read.optionalCell("points", &point, "floor_dbm")});
        }
        return RandomMask(std::move(points));
    }

    const Project* m_project;
    const Schema* m_schema;
    const Item* m_item;
    Setup* m_setup;
};

Rival rivalOf(const Project& project, const InterferingLink& item, Setup& setup)
{
    const Reader read(project, Kind::InterferingLink, item, setup);
    const double mhz = (item.senses ? setup.frequencyMHz : read("frequency_mhz")).mean();
    Rival rival{item,
                read.system("transmitter", mhz, true),
                item.receiver.empty() && !item.powerControl ? std::nullopt
                                                            : std::optional(read.system("receiver", mhz, false)),
                item.senses ? setup.frequencyMHz : read("frequency_mhz"),
                read("count"),
                read("activity_percent"),
                read("indoor_percent"),
                read("receiver_indoor_percent"),
                read.position(item.placement, ""),
                read.position(item.receiverPlacement, "receiver_"),
                read.path(item.path, ""),
                read.path(item.ownPath, "own_"),
                read.path(item.sensingPath, "sensing_"),
                read("detection_dbm"),
                read("sensing_khz"),
                read("failure_percent")};
    if (!rival.receiver && rival.transmitter.pattern && rival.transmitter.item.aimed) {
        read.refuse("receiver", Text::tr("choose one, for the antenna to be aimed at."));
    }
    if (item.senses) {
        rival.channelsMHz = candidatesOf(setup.frequencyMHz, rival.transmitter.item.channelMHz);
        for (const InterferingLink::EirpLimit& limit : item.eirpLimits) {
            rival.eirpLimits.push_back(
                {read.cell("eirp_limits", &limit, "channels"), read.cell("eirp_limits", &limit, "eirp_dbm")});
        }
    }
    return rival;
}

void readWanted(const Project& project, const Reader& read, Setup& setup)
{
    const Scenario& item = setup.item;
    setup.frequencyMHz = read("frequency_mhz");
    double heightM = 0;
    if (item.wanted == Scenario::Wanted::Station) {
        const auto& station = read.referred<BroadcastStation>("station");
        setup.frequencyMHz = Distribution(station.frequency().mhz());
        heightM = station.heightM;
    } else if (item.wanted == Scenario::Wanted::Transmitter) {
        const auto& transmitter = read.referred<Transmitter>("coverage_transmitter");
        setup.frequencyMHz = Distribution(transmitter.frequencyMHz);
        heightM = transmitter.heightM;
    }
    const std::size_t masks = setup.masks.size();
    setup.transmitter = read.system("transmitter", setup.frequencyMHz.mean(), true);
    if (setup.onTerrain()) {
        setup.transmitter.heightM = Distribution(heightM);
    }
    // Its mask matters only to a device that senses it.
    if (std::ranges::none_of(item.interferers, [&](const Scenario::Member& member) {
            const auto* link = project.find<InterferingLink>(member.interferer);
            return link != nullptr && link->senses;
        })) {
        setup.masks.resize(masks);
    }
}

void readVictim(const Project& project, const Reader& read, Setup& setup)
{
    const Scenario& item = setup.item;
    setup.receiver = read.system("receiver", setup.frequencyMHz.mean(), false, true);
    const std::vector<RadioSystem::Modulation>& modes = setup.receiver.item.modulations;
    const auto mode = item.modulation.empty()
                          ? modes.begin()
                          : std::ranges::find(modes, item.modulation, &RadioSystem::Modulation::name);
    const Optional typed = read.optional("c_to_n_and_i_db");
    if (mode != modes.end()) {
        setup.modulation = *mode;
        const Reader system(project, Kind::RadioSystem, setup.receiver.item, setup);
        setup.cToAllDb = system.cell("modulations", &*mode, "cn_db");
        setup.neededCnDb = typed ? Optional(setup.cToAllDb) : std::nullopt;
    } else if (!item.modulation.empty()) {
        read.refuse("modulation",
                    Text::tr("\"%1\" has no modulation \"%2\".", setup.receiver.item.name, item.modulation));
    } else if (!typed) {
        read.refuse("c_to_n_and_i_db", Text::tr("type it, or give the receiving system a modulation."));
    }
    setup.cToAllDb = typed.value_or(setup.cToAllDb);
    setup.cToIDb = read.optional("c_to_i_db");
    setup.noiseRiseDb = read("noise_rise_db");
    setup.iToNDb = read("i_to_n_db");
    setup.transmitterIndoorPercent = setup.onTerrain() ? Distribution() : read("transmitter_indoor_percent");
    setup.indoorPercent = read("indoor_percent");
    setup.terrainDeviationDb = read("terrain_deviation_db");
    setup.position = read.position(item.placement, "");
    setup.path = read.path(item.path, "");
    setup.buildings = {read("wall_loss_db"),  read("wall_deviation_db"), read("room_m"),
                       read("inner_wall_db"), read("storey_m"),          read("floor_loss_db")};
}

} // namespace

std::vector<double> candidatesOf(const Distribution& victimMHz, double channelMHz)
{
    std::vector<double> all = victimMHz.values();
    const double steps = all.empty() ? std::min(1e4, (victimMHz.high() - victimMHz.low()) / channelMHz + 1e-9) : -1;
    for (int step = 0; step <= steps; ++step) {
        all.push_back(victimMHz.low() + step * channelMHz);
    }
    std::ranges::sort(all);
    all.erase(std::ranges::unique(all).begin(), all.end());
    return all;
}

std::optional<Spectrum> System::drawSpectrum(Random& random) const
{
    if (randomMask) {
        return randomMask->emission(random);
    }
    if (item.emissionMask.empty() && !bandwidthMHz.isConstant()) {
        return Spectrum(bandwidthMHz(random));
    }
    return std::nullopt;
}

Setup::Setup(const Project& project, const Id& scenario)
    : item(static_cast<const Scenario&>(project.existing({Kind::Scenario, scenario})))
{
    std::vector<Text> faults;
    const auto attempt = [&](const auto& step) {
        try {
            step();
        } catch (const Error& error) {
            faults.push_back(error.text());
        }
    };
    const Reader read(project, Kind::Scenario, item, *this);
    frequencyMHz = Distribution(1000);
    attempt([&] { readWanted(project, read, *this); });
    attempt([&] { readVictim(project, read, *this); });
    for (const Scenario::Member& member : item.interferers) {
        attempt([&] {
            const auto* link = project.find<InterferingLink>(member.interferer);
            if (link == nullptr) {
                read.refuse("interferers", Text::tr("a row has no link."));
            }
            rivals.push_back(rivalOf(project, *link, *this));
        });
    }
    if (const auto* plan = project.find<BandPlan>(item.bandPlan)) {
        bandPlan = *plan;
    }
    if (faults.empty()) {
        NoticeLog log(notices, "scenarios", item.id);
        checkSetup(*this, log, faults);
    }
    if (!faults.empty()) {
        throw Error(Text::join(faults, " "));
    }
}

bool Setup::senses() const
{
    return std::ranges::any_of(rivals, [](const Rival& rival) { return rival.item.senses; });
}

Setup Setup::at(double value) const
{
    Setup made = *this;
    for (Rival& rival : made.rivals) {
        if (!varies(rival)) {
            continue;
        }
        if (item.varied == Varied::Separation) {
            rival.position.distanceKm = rival.position.innerKm = Distribution(value);
        } else if (item.varied == Varied::Power) {
            rival.transmitter.powerDbm = Distribution(value);
        } else if (item.varied == Varied::GuardBand) {
            rival.offsetMHz =
                sideOf(rival) * (value + (receiver.item.channelMHz + rival.transmitter.item.channelMHz) / 2);
        }
    }
    return made;
}

double Setup::meanLimitDb(Criterion criterion) const
{
    const double rise = noiseRiseDb.mean();
    const double cToI = cToIDb ? cToIDb->mean() : cToAllDb.mean() + rise - iToNDb.mean();
    return std::array{cToI, cToAllDb.mean(), rise, iToNDb.mean()}.at(static_cast<std::size_t>(criterion));
}

} // namespace visada::coexistence
