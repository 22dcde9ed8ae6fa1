// ANATEL's exports of licensed stations: one row for each emission, or one for each direction of it.

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/sites/import_context.h"
#include "core/sites/link_pairing.h"

#include <algorithm>
#include <utility>

namespace visada::sites {
namespace {

constexpr std::size_t mostLicences = 1'000'000;

/// The first four characters of a designator such as 56M0D7W: ITU Radio Regulations, Appendix 1.
double designatedMHz(std::string_view designator)
{
    std::string digits = lowered(designator.substr(0, 4));
    const std::size_t mark = digits.find_first_of("hkmg");
    std::optional<double> size;
    if (mark != std::string::npos) {
        const double scale =
            std::pow(1000.0, static_cast<double>(std::string_view("hkmg").find(std::exchange(digits[mark], '.'))) - 2);
        size = roundTo(parseNumber(digits).value_or(0) * scale, 9);
    }
    if (!size || *size < 0.001 || *size > 5000) {
        throw Error(Text::tr("\"%1\" is not an emission designator such as 56M0D7W.", abridged(designator)));
    }
    return *size;
}

/// 'x' for anything but one linear polarisation, such as H/V.
char polarizationOf(std::string_view cell)
{
    const std::string word = folded(cell);
    const bool single = !word.empty() && (std::string_view("horizontal").starts_with(word) ||
                                          std::string_view("vertical").starts_with(word));
    return single ? word.front() : 'x';
}

class Licences {
public:
    Licences(const SiteSheet& sheet, ImportContext& context)
        : m_sheet(&sheet), m_context(&context), m_filter(context.options().filter),
          m_reader(sheet, context.options().referencing, context.log())
    {}

    void importAll()
    {
        m_reader.requireLocated();
        try {
            m_context->forRows(*m_sheet, [this](const TableRow& row) { take(row); });
        } catch (const std::length_error&) {
            throw Error(Text::tr("more than %1 licences lie in that area and band. Choose a smaller area or band.",
                                 mostLicences));
        }
        joinDirections();
        const std::vector<PairedEnds> pairs = pairEnds(m_ends, m_context->progress());
        for (Site& site : m_sites) {
            if (site.inArea) {
                idOf(site);
            }
        }
        std::vector<bool> paired(m_ends.size());
        for (const PairedEnds& pair : pairs) {
            paired[pair.a] = paired[pair.b] = true;
            addLink(pair);
        }
        for (std::size_t i = 0; i < m_ends.size(); ++i) {
            const LicensedEnd& end = m_ends[i];
            m_alone += !paired[i] && m_sites[end.station].inArea && inBand(end.txMHz, end.rxMHz) ? 1 : 0;
        }
        report();
    }

private:
    struct Site {
        Station station;
        bool inArea = false;
        Id id;
    };

    /// Throws for a value out of range, so that no end is made that an item cannot hold.
    double required(const TableRow& row, const char* role, const char* unit, double least, double most) const
    {
        const std::optional<double> value = m_reader.quantity(row, role, unit);
        if (!value || *value < least || *value > most) {
            static const std::vector<Choice> roles = rolesOf(Holds::Licences);
            const Text label = std::ranges::find(roles, role, &Choice::key)->label;
            throw Error(Text::tr("the station is taken, but not as an interferer. %1",
                                 value ? Text::tr("%1 is %2; it must be from %3 to %4.", label, *value, least, most)
                                       : Text::format("%1: %2", label, Text::tr("it is missing."))));
        }
        return *value;
    }

    std::optional<double> optional(const TableRow& row, const char* role, double least, double most) const
    {
        const std::optional<double> value = parseNumber(m_reader.text(row, role));
        return value && *value >= least && *value <= most ? value : std::nullopt;
    }

    std::size_t siteOf(const TableRow& row, Place place, bool inArea)
    {
        const std::string licensee = replaceAll(std::string(m_reader.text(row, "licensee")), "&amp;", "&");
        const std::string number(m_reader.text(row, "number"));
        const auto [entry, isNew] = m_siteIndex.try_emplace(
            licensee + '\n' + (number.empty() ? exactNumber(place.lat) + ' ' + exactNumber(place.lon) : number),
            m_sites.size());
        if (!isNew) {
            const Station& known = m_sites[entry->second].station;
            if (known.place() != place && m_moved.size() < 20 && geodesic(known.place(), place).length.metres() > 5 &&
                m_moved.insert(entry->second).second) {
                m_context->log().warn(m_sheet->table.at(
                    row, Text::tr("%1 lies %2 m from where an earlier row has it; the earlier place counts.",
                                  known.name, Num{geodesic(known.place(), place).length.metres(), 0})));
            }
            return entry->second;
        }
        Station station;
        station.name = trimmed(licensee + ' ' + number);
        station.moveTo(place);
        station.number = number;
        station.stationClass = m_reader.text(row, "station_class");
        station.address = replaceAll(std::string(m_reader.text(row, "address")), "&amp;", "&");
        station.municipality = m_reader.text(row, "municipality");
        station.municipalityCode = m_reader.text(row, "municipality_code");
        station.state = m_reader.text(row, "state");
        m_sites.push_back({std::move(station), inArea});
        return entry->second;
    }

    /// The distance from the area's centre; any large number for a place that is plainly far.
    double kmFromCentre(Place place) const
    {
        if (!m_filter.centre) {
            return 0;
        }
        const double reach = (m_filter.radiusKm + longestLicensedKm) * 1010 / roughMetresPerDegree;
        return std::abs(place.lat - m_filter.centre->lat) > reach ? HUGE_VAL
                                                                  : geodesic(*m_filter.centre, place).length.km();
    }

    /// Whether either carrier is; a received one of 0 stands for none.
    bool inBand(double txMHz, double rxMHz) const
    {
        const auto holds = [&](double mhz) { return mhz >= m_filter.lowestMHz && mhz <= m_filter.highestMHz; };
        return holds(txMHz) || (rxMHz > 0 && holds(rxMHz));
    }

    void take(const TableRow& row)
    {
        const double tx = m_reader.quantity(row, "tx_mhz", "MHz").value_or(0);
        const double rx = m_reader.quantity(row, "rx_mhz", "MHz").value_or(0);
        // With a row for each direction, the other carrier may lie beyond the band: by a duplex spacing, under 15 %.
        const bool split = m_reader.has("direction") && !m_reader.has("rx_mhz");
        const bool wanted = inBand(tx, rx);
        const bool mayPair = split && tx > 0.85 * m_filter.lowestMHz && tx < 1.15 * m_filter.highestMHz;
        if (!wanted && !mayPair) {
            return;
        }
        const Place place = m_reader.requiredPlace(row);
        const double km = kmFromCentre(place);
        const std::string kind = lowered(m_reader.text(row, "station_class").substr(0, 2));
        const bool fixed = kind.empty() || kind == "fx" || kind == "fr";
        if (km > m_filter.radiusKm + (fixed ? longestLicensedKm : 0)) {
            return;
        }
        if (++m_kept > mostLicences) {
            throw std::length_error("licences");
        }
        const bool inArea = km <= m_filter.radiusKm && wanted;
        const std::size_t site = siteOf(row, place, inArea);
        m_sites[site].inArea = m_sites[site].inArea || inArea;
        m_others += inArea && !fixed ? 1 : 0;
        try {
            if (fixed) {
                takeEnd(row, site, tx, rx);
            }
        } catch (const Error&) {
            if (inArea) {
                throw;
            }
        }
    }

    void takeEnd(const TableRow& row, std::size_t site, double tx, double rx)
    {
        const double azimuth = required(row, "azimuth_deg", "°", 0, 360);
        if (folded(m_reader.text(row, "direction")).starts_with('r') && !m_reader.has("rx_mhz")) {
            m_received[{site, azimuth}].insert(tx);
            return;
        }
        m_ends.push_back(
            {site, m_licensees.try_emplace(folded(m_reader.text(row, "licensee")), m_licensees.size()).first->second,
             m_sites[site].station.place(), required(row, "tx_mhz", "MHz", 30, 300'000), rx, azimuth,
             polarizationOf(m_reader.text(row, "polarization")), designatedMHz(m_reader.text(row, "designator")),
             required(row, "gain_dbi", "dBi", -10, 70), required(row, "height_m", "m", 0, 1000),
             Dbm::fromMilliwatts(1000 * required(row, "power_w", "W", 1e-8, 1e6)).value,
             optional(row, "beamwidth_deg", 0.05, 180), optional(row, "front_to_back_db", 1, 100)});
    }

    /// An antenna's carriers go and return in the same order.
    void joinDirections()
    {
        std::map<std::pair<std::size_t, double>, std::set<double>> sent;
        for (const LicensedEnd& end : m_ends) {
            sent[{end.station, end.azimuthDeg}].insert(end.txMHz);
        }
        for (LicensedEnd& end : m_ends) {
            const std::set<double>& own = sent[{end.station, end.azimuthDeg}];
            const std::set<double>& received = m_received[{end.station, end.azimuthDeg}];
            if (received.size() == own.size()) {
                end.rxMHz = *std::next(received.begin(), std::distance(own.begin(), own.find(end.txMHz)));
            }
        }
    }

    Id idOf(Site& site) { return site.id = site.id.empty() ? m_context->addStation(site.station) : site.id; }

    void addLink(const PairedEnds& pair)
    {
        const LicensedEnd& a = m_ends[pair.a];
        const LicensedEnd& b = m_ends[pair.b];
        if ((!m_sites[a.station].inArea && !m_sites[b.station].inArea) || !inBand(a.txMHz, b.txMHz)) {
            return;
        }
        Link link;
        link.thirdParty = true;
        const double width = std::max(a.bandwidthMHz, b.bandwidthMHz);
        link.channel = m_context->channelFor(a.txMHz, b.txMHz, width);
        link.radio = m_context->radioFor(width);
        link.highEnd = a.txMHz > b.txMHz ? Side::A : Side::B;
        link.polarization = a.polarization == 'h' ? Polarization::Horizontal : Polarization::Vertical;
        const bool dual = a.polarization == 'x' || a.polarization != b.polarization;
        link.protection = dual ? Protection::DualPolarization : Protection::None;
        for (const auto& [terminal, end] : {std::pair{&link.a, &a}, {&link.b, &b}}) {
            *terminal = {idOf(m_sites[end->station]),
                         m_context->antennaFor(end->gainDbi, end->beamwidthDeg, end->frontToBackDb), end->heightM,
                         roundTo(end->powerDbm, 4)};
        }
        link.name = m_sites[a.station].station.name + " – " + m_sites[b.station].station.number + ", " +
                    exactNumber(std::min(a.txMHz, b.txMHz)) + " MHz " + (dual ? "H+V" : letter(link.polarization));
        if (pair.doubtful && ++m_doubtful <= 20) {
            m_context->log().warn(Text::tr("%1: another station fits as its far end too.", link.name));
        }
        try {
            m_context->addLink(std::move(link));
        } catch (const Error&) {
            m_context->log().note(Text::tr("Links that the project has already are left as they are."));
        }
    }

    void report()
    {
        NoticeLog& log = m_context->log();
        if (m_alone > 0) {
            log.warn(
                Text::tr("Emissions of fixed stations whose far end was not found, and which are not interferers: %1.",
                         m_alone));
        }
        if (m_others > 0) {
            log.warn(Text::tr("Emissions of base and other stations, which become sites but not interferers: %1.",
                              m_others));
        }
        if (m_doubtful > 20) {
            log.warn(Text::tr("In all, %1 links have a doubtful far end.", m_doubtful));
        }
        if (!m_ends.empty()) {
            log.note(Text::tr(
                "A licence gives no pattern, feeder or receiver: ITU-R F.699, no feeder loss and a noise figure "
                "of 5 dB are assumed, and both polarisations where none is given."));
        }
        m_reader.finish();
    }

    const SiteSheet* m_sheet;
    ImportContext* m_context;
    LicenceFilter m_filter;
    SheetReader m_reader;
    std::vector<Site> m_sites;
    std::unordered_map<std::string, std::size_t> m_siteIndex;
    std::unordered_map<std::string, std::size_t> m_licensees;
    std::vector<LicensedEnd> m_ends;
    std::map<std::pair<std::size_t, double>, std::set<double>> m_received; ///< By station and azimuth.
    std::set<std::size_t> m_moved;
    std::size_t m_kept = 0;
    std::size_t m_alone = 0;
    std::size_t m_others = 0;
    std::size_t m_doubtful = 0;
};

} // namespace

void importLicences(const SiteSheet& sheet, ImportContext& context)
{
    Licences(sheet, context).importAll();
}

} // namespace visada::sites
