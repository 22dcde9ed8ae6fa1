#include "core/sites/import_context.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/progress.h"
#include "core/base/strings.h"

#include <algorithm>

namespace visada::sites {
namespace {

constexpr double sameDegrees = 1e-5; ///< About a metre.

/// A last row that is labelled as totals, and where some number is the sum of those above it.
bool endsWithTotals(const std::vector<TableRow>& rows)
{
    if (rows.size() < 3 || std::ranges::none_of(rows.back().cells, [](const std::string& cell) {
            const std::string word = folded(cell);
            return word.starts_with("tota") || word.starts_with("soma") || word == "sum";
        })) {
        return false;
    }
    for (std::size_t column = 0; column < rows.back().cells.size(); ++column) {
        const double total = parseNumber(rows.back().cells[column]).value_or(0);
        double sum = -total;
        for (const TableRow& row : rows) {
            sum += parseNumber(TextTable::cell(row, column)).value_or(0);
        }
        if (total != 0 && std::abs(sum / total - 1) < 1e-6) {
            return true;
        }
    }
    return false;
}

template <class T>
Id putOnce(Project& project, T item, const Text& name)
{
    item.name = name.str();
    if (project.find<T>(item.id) == nullptr) {
        requireValid(T::kind, item);
        project.put(item);
    }
    return item.id;
}

Id idOfFigures(const char* kind, std::initializer_list<std::optional<double>> figures)
{
    Id id = kind;
    for (const std::optional<double>& figure : figures) {
        id += '-' + (figure ? exactNumber(*figure) : "x");
    }
    return id;
}

} // namespace

void requireValid(Kind kind, const Item& item)
{
    for (const Field& field : schemaOf(kind).fields) {
        try {
            field.validate(field.get(&item));
        } catch (const Error& error) {
            throw Error(Text::format("%1: %2", field.fullLabel(), error.text()));
        }
    }
}

ImportContext::ImportContext(Imported& out, const ImportOptions& options, Progress& progress)
    : m_out(&out), m_options(&options), m_progress(&progress), m_before(out.project), m_log(out.notices, {}, {}),
      m_faults(out.notices)
{
    for (const Station* station : m_before.all<Station>()) {
        index(*station);
    }
    for (const Link* link : m_before.all<Link>()) {
        m_oldLinks.insert({link->name, link->a.station, link->b.station});
    }
}

void ImportContext::forRows(const SiteSheet& sheet, const std::function<void(const TableRow&)>& take)
{
    const auto attempt = [&](const TableRow& row) {
        try {
            sheet.table.requireWhole(row);
            take(row);
        } catch (const Error& error) {
            m_faults.add(sheet.table.source(), row.line, error.text());
        }
    };
    if (sheet.origin == SiteSheet::Origin::Stream) {
        sheet.table.stream(*m_progress, attempt);
        return;
    }
    const std::vector<TableRow>& rows = sheet.table.rows();
    for (const TableRow& row : rows) {
        m_progress->report(static_cast<double>(&row - rows.data()) / static_cast<double>(rows.size()));
        if (&row == &rows.back() && endsWithTotals(rows)) {
            m_faults.add(sheet.table.source(), row.line, Text::tr("it holds totals, and is left out."));
        } else {
            attempt(row);
        }
    }
}

void ImportContext::index(const Station& station)
{
    m_byName.emplace(folded(station.name), &station);
    m_byLatitude.emplace(station.lat, &station);
    ++m_indexed;
}

Id ImportContext::listed(const Id& station)
{
    if (m_listed.insert(station).second) {
        m_out->stations.push_back(station);
    }
    return station;
}

Id ImportContext::addStation(Station station)
{
    const auto [first, last] = m_byLatitude.equal_range(station.lat);
    for (auto entry = first; entry != last; ++entry) {
        const Station& known = *entry->second;
        if (known.name == station.name && known.lon == station.lon && m_before.find<Station>(known.id) != nullptr) {
            m_log.note(Text::tr("Sites that the project has already, by name and place, are left as they are."));
            return listed(known.id);
        }
    }
    if (station.name.empty()) {
        station.name =
            Text::format("%1 %2", schemaOf(Kind::Station).singular, project().items(Kind::Station).size() + 1).str();
    }
    return listed(project().add(std::move(station)));
}

Id ImportContext::findStation(const std::string& name, std::optional<Place> place)
{
    const std::vector<ItemPtr>& all = project().items(Kind::Station);
    while (m_indexed < all.size()) {
        index(static_cast<const Station&>(*all[m_indexed]));
    }
    const std::string key = folded(name);
    if (!place) {
        const auto [first, last] = m_byName.equal_range(key);
        if (first != last && std::next(first) != last) {
            throw Error(Text::tr("%1 items are named \"%2\".", std::distance(first, last), name));
        }
        return first == last ? Id() : listed(first->second->id);
    }
    const Station* found = nullptr;
    const auto rank = [&](const Station& s) {
        return std::pair(s.name != name, std::abs(s.lat - place->lat) + std::abs(s.lon - place->lon));
    };
    for (auto entry = m_byLatitude.lower_bound(place->lat - sameDegrees);
         entry != m_byLatitude.end() && entry->first <= place->lat + sameDegrees; ++entry) {
        const Station& known = *entry->second;
        if (std::abs(known.lon - place->lon) <= sameDegrees && (key.empty() || folded(known.name) == key) &&
            (found == nullptr || rank(known) < rank(*found))) {
            found = &known;
        }
    }
    return found == nullptr ? Id() : listed(found->id);
}

void ImportContext::addLink(Link link)
{
    if (link.name.empty()) {
        const std::vector<const Station*> ends = stationsOf(project(), link);
        link.name = ends.empty() ? Text::tr("Link").str() : ends.front()->name + " – " + ends.back()->name;
    }
    if (m_oldLinks.contains({link.name, link.a.station, link.b.station})) {
        throw Error(Text::tr("the project has the link \"%1\" already, and it is left as it is.", link.name));
    }
    m_out->links.push_back(project().add(std::move(link)));
}

Id ImportContext::channelFor(double oneMHz, double otherMHz, double bandwidthMHz) const
{
    Channel channel;
    channel.lowMHz = std::min(oneMHz, otherMHz);
    channel.highMHz = std::max(oneMHz, otherMHz);
    channel.bandwidthMHz = bandwidthMHz;
    channel.id = idOfFigures("channel", {channel.lowMHz, channel.highMHz, bandwidthMHz});
    return putOnce(project(), channel,
                   Text::format("%1/%2 MHz (%3 MHz)", channel.lowMHz, channel.highMHz, bandwidthMHz));
}

Id ImportContext::antennaFor(double gainDbi, std::optional<double> beamwidthDeg,
                             std::optional<double> frontToBackDb) const
{
    Antenna antenna;
    antenna.typical = true;
    antenna.gainDbi = gainDbi;
    antenna.beamwidthDeg = beamwidthDeg;
    antenna.frontToBackDb = frontToBackDb;
    antenna.id = idOfFigures("dish", {gainDbi, beamwidthDeg, frontToBackDb});
    return putOnce(
        project(), antenna,
        Text::join({Text::tr("Generic, %1 dBi", gainDbi), beamwidthDeg ? Text::format("%1°", *beamwidthDeg) : Text(),
                    frontToBackDb ? Text::format("%1 dB", *frontToBackDb) : Text()},
                   ", "));
}

Id ImportContext::radioFor(double bandwidthMHz) const
{
    // 4-QAM, with thresholds 10.5 and 13.5 dB above the noise. Each link sets its own power.
    Radio radio;
    radio.typical = true;
    radio.bandwidthMHz = bandwidthMHz;
    radio.noiseFigureDb = 5;
    radio.branchingLossDb = 0;
    radio.leastPowerDbm = -50;
    const double noiseDbm = -114 + 10 * std::log10(bandwidthMHz) + radio.noiseFigureDb;
    radio.modes = {
        {"4-QAM", roundTo(1.5 * bandwidthMHz, 3), 90, roundTo(noiseDbm + 10.5, 1), roundTo(noiseDbm + 13.5, 1)}};
    radio.id = idOfFigures("radio", {bandwidthMHz});
    return putOnce(project(), radio, Text::tr("Generic, %1 MHz", bandwidthMHz));
}

} // namespace visada::sites
