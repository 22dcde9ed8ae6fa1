#include "core/coverage/population_table.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/strings.h"

#include <algorithm>
#include <map>
#include <set>

namespace visada {
namespace {

/// From the first row of a table that has such a heading among others, under any delimiter.
std::string populationHeading(std::string_view text, const Land& land)
{
    std::string heading = land.populationField.empty() ? "population" : land.populationField;
    std::size_t widest = 1;
    for (const std::string& line :
         split(replaceAll(replaceAll(std::string(text.substr(0, 20'000)), "\"", ""), "\r", "\n"), '\n')) {
        for (const char delimiter : {',', ';', '\t', '|'}) {
            const Cells cells = split(line, delimiter);
            if (const auto column = populationColumn(cells, land); column && cells.size() > widest) {
                widest = cells.size();
                heading = trimmed(cells[*column]);
            }
        }
        if (widest > 1) {
            break;
        }
    }
    return heading;
}

std::optional<double> peopleIn(const TextTable& table, const TextTable::Row& row, std::size_t column)
{
    try {
        const auto people = table.optionalNumber(row, table.header()[column]);
        // A fraction is most likely a thousands separator, read as a decimal mark.
        if (people && (*people < 0 || *people != std::round(*people))) {
            throw Error(Text::tr("%1: \"%2\" is not a number of people.", table.header()[column], row.cells[column]));
        }
        return people;
    } catch (const Error& error) {
        throw Error(table.at(row, error.text()));
    }
}

/// Polygons with one code share its people by area.
template <class Range>
void share(double people, const Range& regions)
{
    double area = 0;
    for (auto each = regions.first; each != regions.second; ++each) {
        area += each->second->areaKm2;
    }
    for (auto each = regions.first; each != regions.second; ++each) {
        each->second->population = people * (each->second->areaKm2 / area);
    }
}

using RegionsByCode = std::multimap<std::string, Region*>;

/// The column in which most of the polygons' codes occur; empty where none does.
std::optional<std::size_t> keyColumn(const TextTable& table, std::size_t population, const RegionsByCode& byCode)
{
    std::vector<std::set<std::string>> codes(table.header().size());
    for (const TextTable::Row& row : table.rows()) {
        for (std::size_t c = 0; c < std::min(row.cells.size(), codes.size()); ++c) {
            if (const std::string code = plainCode(row.cells[c]); c != population && byCode.contains(code)) {
                codes[c].insert(code);
            }
        }
    }
    const auto most = std::ranges::max_element(codes, {}, [](const auto& each) { return each.size(); });
    return most->empty() ? std::nullopt : std::optional(static_cast<std::size_t>(most - codes.begin()));
}

} // namespace

std::optional<std::size_t> findColumn(const Cells& header, const std::string& named,
                                      std::initializer_list<std::string_view> usual)
{
    const auto first = [&](const auto& matches) {
        const auto found = std::ranges::find_if(header, [&](const std::string& h) { return matches(folded(h)); });
        return found == header.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - header.begin()));
    };
    if (!named.empty()) {
        return first([&](const std::string& heading) { return heading == folded(named); });
    }
    for (const std::string_view start : usual) {
        if (const auto column = first([&](const std::string& heading) { return heading.starts_with(start); })) {
            return column;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> populationColumn(const Cells& header, const Land& land)
{
    return findColumn(header, land.populationField, {"popula", "pop", "habitantes", "moradores", "v0001"});
}

std::string plainCode(std::string code)
{
    if (code.find_first_not_of("0123456789., ") != std::string::npos) {
        return code;
    }
    const std::size_t mark = code.find_last_of(".,");
    if (mark != std::string::npos && code.size() != mark + 4 &&
        code.find_first_not_of('0', mark + 1) == std::string::npos) {
        code.erase(mark);
    }
    const auto isMark = [](char c) { return c < '0'; };
    for (std::size_t i = 0; i < code.size(); ++i) {
        if (isMark(code[i]) && (code.size() - i) % 4 != 0) {
            return code;
        }
    }
    std::erase_if(code, isMark);
    return code;
}

void joinPopulations(std::vector<Region>& regions, const std::string& path, const Land& land, NoticeLog& log)
{
    const std::string text = readTextFile(path);
    const std::string heading = populationHeading(text, land);
    const TextTable table(text, path, {heading});
    const std::size_t population = table.column(heading).value_or(0);
    RegionsByCode byCode;
    for (Region& region : regions) {
        byCode.emplace(region.code, &region);
    }
    byCode.erase("");
    const std::optional<std::size_t> key = keyColumn(table, population, byCode);
    if (!key) {
        log.warn(Text::tr("%1: none of its rows has the code of a polygon on this map.", path));
        return;
    }
    std::map<std::string, double> totals;
    std::string repeated;
    for (const TextTable::Row& row : table.rows()) {
        const std::string code = *key < row.cells.size() ? plainCode(row.cells[*key]) : std::string();
        if (const auto people = byCode.contains(code) ? peopleIn(table, row, population) : std::nullopt) {
            repeated = totals.contains(code) ? code : repeated;
            totals[code] += *people;
        }
    }
    for (const auto& [code, people] : totals) {
        share(people, byCode.equal_range(code));
    }
    if (!repeated.empty()) {
        log.warn(Text::tr("%1: rows that share a code, such as %2, are added up.", path, repeated));
    }
}

} // namespace visada
