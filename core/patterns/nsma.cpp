// The two layouts of the NSMA: WG16.99.050 (TIA-804-B) with keywords, and WG16.89.003 without.

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/patterns/pattern_lines.h"

#include <algorithm>
#include <map>

namespace visada::patterns {
namespace {

/// The cuts of a file, gathered by frequency and by the antenna's own polarisation.
class NsmaCuts {
public:
    /// The polarisation is a pair such as "hv": the antenna's, then that of the field.
    void add(const Line& heading, double mhz, const std::string& polarization, bool vertical,
             WrittenPattern::Points points)
    {
        const std::size_t half = polarization.size() / 2;
        const bool crossed = polarization.size() % 2 == 0 && polarization.substr(0, half) != polarization.substr(half);
        const std::pair key(mhz, polarization.size() % 2 == 0 ? polarization.substr(0, half) : polarization);
        const auto [entry, isNew] = m_index.try_emplace(key, m_patterns.size());
        if (isNew) {
            std::string letters = key.second;
            std::ranges::transform(letters, letters.begin(), [](unsigned char c) { return std::toupper(c); });
            m_patterns.push_back({Text::join({mhz > 0 ? Text::format("%1 MHz", mhz) : Text(), letters}, ", ")});
            m_patterns.back().lowestMHz = mhz > 0 ? std::optional(mhz) : std::nullopt;
        }
        WrittenPattern& pattern = m_patterns[entry->second];
        if (vertical && crossed) {
            return; // An antenna has a cross-polar cut in azimuth only.
        }
        WrittenPattern::Points& around = crossed ? pattern.crossPolar : pattern.horizontal;
        WrittenPattern::Points& cut = vertical ? pattern.vertical : around;
        if (!cut.empty()) {
            heading.fail(Text::tr("the file has this cut twice."));
        }
        cut = std::move(points);
    }

    /// Each with what the header says.
    std::vector<WrittenPattern> finish(const WrittenPattern& header)
    {
        std::erase_if(m_patterns, [](const WrittenPattern& p) { return p.horizontal.empty() && p.vertical.empty(); });
        if (m_patterns.empty()) {
            throw Error(Text::tr("it has no co-polar cut in azimuth or elevation."));
        }
        for (WrittenPattern& pattern : m_patterns) {
            pattern.name = header.name;
            pattern.gainDbi = header.gainDbi;
            pattern.lowestMHz = header.lowestMHz ? header.lowestMHz : pattern.lowestMHz;
            pattern.highestMHz = header.highestMHz;
            pattern.scale = header.scale;
            pattern.warnings = header.warnings;
        }
        return m_patterns;
    }

private:
    std::map<std::pair<double, std::string>, std::size_t> m_index;
    std::vector<WrittenPattern> m_patterns;
};

/// Returns what must be added to the pattern's values to have them in dBi.
double takeNsmaUnits(WrittenPattern& header, const Line& line)
{
    const std::vector<std::string> units = wordsOf(line.rest());
    const std::map<std::string, PatternScale> scales{{"dbr", PatternScale::RelativeDb},
                                                     {"dbi", PatternScale::GainDbi},
                                                     {"dbd", PatternScale::GainDbi},
                                                     {"lin", PatternScale::Field}};
    if (units.size() != 2 || (units[0] != "dbi" && units[0] != "dbd") || !scales.contains(units[1])) {
        line.fail(Text::tr("\"%1\" is not one of: %2.", abridged(line.rest()), "DBI/DBR, DBI/DBI, DBD/DBD, DBI/LIN…"));
    }
    header.scale = scales.at(units[1]);
    if (header.gainDbi && units[0] == "dbd") {
        *header.gainDbi += 2.15;
    }
    return units[1] == "dbd" ? 2.15 : 0;
}

std::string lettersOf(std::string_view text)
{
    std::string letters;
    for (const std::string& word : wordsOf(text)) {
        letters += word;
    }
    return letters;
}

/// HH, HV, VV or VH, with EL in front for a cut in elevation, and the count of its points.
bool startsOldBlock(const Line& line)
{
    std::string keyword = line.keyword();
    keyword.erase(0, keyword.starts_with("el") ? 2 : 0);
    return keyword.size() == 2 && keyword.find_first_not_of("hv") == std::string::npos && parseNumber(line.rest());
}

/// The numbers among the words of a line such as "5925-6425 MHz".
std::vector<double> numbersIn(std::string_view text)
{
    std::string plain(text);
    std::ranges::replace_if(plain, [](char c) { return (c < '0' || c > '9') && c != '.' && c != ','; }, ' ');
    std::vector<double> values;
    for (const std::string& word : split(plain, ' ')) {
        if (const auto value = parseNumber(word)) {
            values.push_back(*value);
        }
    }
    return values;
}

/// What the keywords so far say of the cut that follows.
struct CutHeading {
    double mhz = 0;
    std::string plane;
    std::string polarization;
    Line count;

    void take(const Line& line)
    {
        const std::string keyword = line.keyword();
        mhz = keyword == "patfre" ? line.value().value_or(0) : mhz;
        plane = keyword == "patcut" ? lettersOf(line.rest()) : plane;
        polarization = keyword == "polari" ? lettersOf(line.rest()) : polarization;
        count = keyword == "nupoin" ? line : count;
    }
};

} // namespace

std::vector<WrittenPattern> readNsma(Lines lines)
{
    const auto first = [all = lines](const char* keyword) {
        const auto found = std::ranges::find(all, keyword, &Line::keyword);
        return found != all.end() ? *found : Line();
    };
    if (first("patcut").text.empty()) {
        return {};
    }
    if (first("gunits").text.empty()) {
        throw Error(Text::format("GUNITS: %1", Text::tr("it is missing.")));
    }
    WrittenPattern header{.name = std::string(first("modnum").rest()),
                          .gainDbi = first("mdgain").value(),
                          .lowestMHz = first("lowfrq").value(),
                          .highestMHz = first("hghfrq").value()};
    const double toDbi = takeNsmaUnits(header, first("gunits"));
    if (first("endfil").text.empty()) {
        header.warnings.push_back(Text::tr("The file does not end in ENDFIL, so cuts may be missing."));
    }
    NsmaCuts cuts;
    CutHeading cut;
    while (!lines.empty()) {
        const Line& line = lines.front();
        if (line.keyword().find_first_of("+-.0123456789") != 0) {
            cut.take(line);
            lines = lines.subspan(1);
            continue;
        }
        const auto& [mhz, plane, polarization, count] = cut;
        const Line heading = count.text.empty() ? line : count;
        WrittenPattern::Points points = takeBlock(lines, heading, count.value());
        std::ranges::for_each(points, [&](Cut::Point& point) { point.lossDb += toDbi; });
        const bool elevation = plane == "v" || plane == "el";
        if (elevation || plane == "h" || plane == "az") {
            cuts.add(heading, mhz, polarization, elevation, std::move(points));
        } else if (header.warnings.size() < 5) {
            header.warnings.push_back(
                Text::tr("The cut \"%1\" is in neither azimuth nor elevation, and is left out.", plane));
        }
    }
    return cuts.finish(header);
}

std::vector<WrittenPattern> readNsma1989(Lines lines)
{
    const auto start = static_cast<std::size_t>(std::ranges::find_if(lines, startsOldBlock) - lines.begin());
    if (start == lines.size()) {
        return {};
    }
    // Lines of the header may be blank, so they are counted back from the first block.
    const std::vector<double> band = start < 3 ? std::vector<double>() : numbersIn(lines[start - 3].text);
    const std::vector<double> gain = start < 3 ? std::vector<double>() : numbersIn(lines[start - 2].text);
    if (band.empty() || band.size() > 2 || band.front() < 30 || gain.size() != 1) {
        lines[start].fail(
            Text::tr("the three lines before must give the band in MHz, the gain in dBi and the beamwidth."));
    }
    WrittenPattern header{.gainDbi = gain.front(), .lowestMHz = band.front(), .scale = PatternScale::RelativeDb};
    header.highestMHz = band.size() == 2 ? std::optional(band.back()) : std::nullopt;
    header.name = start > 4 ? std::string(lines[0].text) + ' ' + std::string(lines[1].text) : "";
    NsmaCuts cuts;
    for (lines = lines.subspan(start); !lines.empty();) {
        const Line& heading = lines.front();
        if (!startsOldBlock(heading)) {
            heading.fail(Text::tr("\"%1\" is not an angle and a value.", abridged(heading.text)));
        }
        lines = lines.subspan(1);
        const std::string keyword = heading.keyword();
        cuts.add(heading, 0, keyword.substr(keyword.size() - 2), keyword.size() > 2,
                 takeBlock(lines, heading, heading.value()));
    }
    return cuts.finish(header);
}

} // namespace visada::patterns
