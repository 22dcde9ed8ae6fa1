#include "core/result/result.h"

#include <algorithm>
#include <array>

namespace visada {
namespace {

template <class T>
const T* findByKey(const std::vector<T>& items, std::string_view key)
{
    const auto found = std::ranges::find(items, key, &T::key);
    return found == items.end() ? nullptr : &*found;
}

} // namespace

Text verdictText(Verdict verdict)
{
    switch (verdict) {
    case Verdict::Pass:
        return Text::tr("Passes");
    case Verdict::Warning:
        return Text::tr("Check");
    case Verdict::Fail:
        return Text::tr("Fails");
    case Verdict::None:
        break;
    }
    return Text::tr("Not computed");
}

const char* verdictKey(Verdict verdict)
{
    constexpr std::array keys{"none", "pass", "warning", "fail"};
    return keys.at(static_cast<std::size_t>(verdict));
}

Verdict verdictOf(const Notices& notices)
{
    const auto has = [&](Severity severity) { return std::ranges::count(notices, severity, &Notice::severity) > 0; };
    if (has(Severity::Failure)) {
        return Verdict::Fail;
    }
    return has(Severity::Warning) ? Verdict::Warning : Verdict::Pass;
}

Text Figure::shown(int decimals) const
{
    // An availability that is not 100 % must not be rounded up to it.
    if (const double top = 100 - std::pow(10.0, -decimals);
        words.empty() && decimals >= 5 && value > top && value < 100) {
        return Text::format("> %1", Num{top, decimals});
    }
    return words.empty() ? Num{value, decimals} : words;
}

Text Quantity::heading() const
{
    return std::string_view(unit).empty() ? label : Text::format(*unit == '/' ? "%1 (1%2)" : "%1 (%2)", label, unit);
}

void Section::add(Quantity quantity, Figure figure)
{
    rows.push_back({std::move(quantity), {}});
    rows.back().figures.push_back(std::move(figure));
}

void Section::add(Quantity quantity, std::vector<Figure> figures)
{
    if (!std::ranges::all_of(figures, &Figure::empty)) {
        rows.push_back({std::move(quantity), std::move(figures)});
    }
}

const Section::Row* Section::find(std::string_view rowKey) const
{
    const auto found = std::ranges::find_if(rows, [&](const Row& row) { return row.quantity.key == rowKey; });
    return found == rows.end() ? nullptr : &*found;
}

bool Table::isNumeric(std::size_t column) const
{
    return !std::string_view(columns[column].unit).empty() || std::ranges::any_of(rows, [&](const auto& row) {
        return row[column].words.empty() && !row[column].empty();
    });
}

const Section* Result::section(std::string_view key) const
{
    return findByKey(sections, key);
}

const Table* Result::table(std::string_view key) const
{
    return findByKey(tables, key);
}

const Chart* Result::chart(std::string_view key) const
{
    return findByKey(charts, key);
}

} // namespace visada
