#include "core/broadcast/channels.h"

#include "core/base/error.h"
#include "core/base/strings.h"

#include <algorithm>
#include <set>

namespace visada {

const BroadcastRules::Level& levelOf(const BroadcastRules& rules, const BroadcastStation& station)
{
    const auto found = std::ranges::find_if(
        rules.levels, [&](const auto& row) { return row.holds(station.service, station.channel); });
    if (found == rules.levels.end()) {
        throw Error(Text::tr("The rules \"%1\" have no contour for %2 on channel %3.", rules.name,
                             choiceLabel(Kind::BroadcastStation, station, "service"), station.channel));
    }
    return *found;
}

std::vector<BroadcastRules::Class> classesOf(const BroadcastRules& rules, const BroadcastStation& station)
{
    std::vector<BroadcastRules::Class> classes;
    std::ranges::copy_if(rules.classes, std::back_inserter(classes),
                         [&](const auto& row) { return row.holds(station.service, station.channel); });
    std::ranges::stable_sort(classes, {}, &BroadcastRules::Class::km);
    return classes;
}

std::optional<BroadcastRules::Class> namedClass(const BroadcastRules& rules, const BroadcastStation& station)
{
    // The basic plan writes Especial as E.
    const std::string name = folded(station.stationClass);
    for (const BroadcastRules::Class& row : rules.classes) {
        if (row.holds(station.service, station.channel) && folded(row.name) == (name == "e" ? "especial" : name)) {
            return row;
        }
    }
    return std::nullopt;
}

Text ChannelRatio::relation() const
{
    if (channels == 0) {
        return Text::tr("co-channel");
    }
    const Text offset = Text::format(channels > 0 ? "n+%1" : "n−%1", std::abs(channels));
    return std::abs(channels) <= 3 ? Text::tr("adjacent (%1)", offset) : Text::tr("taboo (%1)", offset);
}

std::optional<ChannelRatio> protectionOf(const BroadcastRules& rules, const BroadcastStation& wanted,
                                         const BroadcastStation& interferer)
{
    const int channels = interferer.channel - wanted.channel;
    for (const BroadcastRules::Ratio& row : rules.ratios) {
        if (row.channels == channels && row.wanted == wanted.service && row.interferer == interferer.service &&
            bandOf(wanted.channel) == bandOf(interferer.channel)) {
            return ChannelRatio{channels,
                                wanted.offset == interferer.offset ? row.db : row.withOffsetDb.value_or(row.db),
                                row.colocatedDb};
        }
    }
    return std::nullopt;
}

Text whyReserved(const BroadcastRules& rules, BroadcastService service, int channel)
{
    for (const BroadcastRules::Reserved& row : rules.reserved) {
        if (row.holds(service, channel)) {
            const Field& use = schemaOf(Kind::BroadcastRules).field("reserved").columns.back();
            return Text::tr("Channel %1 is kept for %2.", channel,
                            use.choices.at(static_cast<std::size_t>(row.use)).label);
        }
    }
    return {};
}

std::vector<int> openChannels(const BroadcastRules& rules, BroadcastService service)
{
    const bool fm = service == BroadcastService::Fm;
    std::set<int> channels;
    for (const BroadcastRules::Level& row : rules.levels) {
        for (int channel = fm ? 141 : 2; channel <= (fm ? 300 : 69); ++channel) {
            if (row.holds(service, channel) && whyReserved(rules, service, channel).empty()) {
                channels.insert(channel);
            }
        }
    }
    return {channels.begin(), channels.end()};
}

int bandOf(int channel)
{
    return static_cast<int>(
        std::ranges::count_if(std::array{5, 7, 14, 70}, [&](int first) { return channel >= first; }));
}

bool sameMunicipality(const BroadcastStation& a, const BroadcastStation& b)
{
    if (!a.municipalityCode.empty() && !b.municipalityCode.empty()) {
        return a.municipalityCode == b.municipalityCode;
    }
    return !a.municipality.empty() && folded(a.municipality) == folded(b.municipality) &&
           (a.state.empty() || b.state.empty() || folded(a.state) == folded(b.state));
}

double protectedPercent(BroadcastService service)
{
    return service == BroadcastService::Dtv ? 90 : 50;
}

} // namespace visada
