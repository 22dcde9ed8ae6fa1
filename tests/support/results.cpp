#include "tests/support/results.h"

#include "tests/support/arithmetic.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace visada::test {
namespace {

const Table& tableIn(const Result& result, const char* key)
{
    if (const Table* table = result.table(key)) {
        return *table;
    }
    throw std::out_of_range(std::string("no table ") + key);
}

int expectFormulaHolds(const Quantity& quantity, const Figure& figure)
{
    if (figure.formula.empty() || !figure.words.empty() || !std::isfinite(figure.value)) {
        return 0;
    }
    const std::string worked = figure.formula.substituted(Language::English);
    // The values put in are rounded too, so the two agree to the last digit shown.
    const double tolerance = quantity.decimals >= 0
                                 ? std::pow(10, -quantity.decimals)
                                 : std::pow(10, quantity.decimals + 1) * std::abs(figure.value) + 1e-13;
    EXPECT_NEAR(evaluate(worked.substr(worked.find('=') + 1)), figure.value, tolerance)
        << quantity.key << ": " << worked;
    return 1;
}

} // namespace

double figureIn(const Result& result, const char* section, const char* key)
{
    const Section* found = result.section(section);
    if (const Section::Row* row = found != nullptr ? found->find(key) : nullptr) {
        return row->figures.front().value;
    }
    throw std::out_of_range(std::string("no figure ") + section + '.' + key);
}

std::vector<Figure> columnIn(const Result& result, const char* table, const std::string& key)
{
    const Table& found = tableIn(result, table);
    const auto column = std::ranges::find(found.columns, key, &Quantity::key) - found.columns.begin();
    std::vector<Figure> figures;
    figures.reserve(found.rows.size());
    for (const std::vector<Figure>& row : found.rows) {
        figures.push_back(row.at(static_cast<std::size_t>(column)));
    }
    return figures;
}

Figure cellIn(const Result& result, const char* table, const std::string& row, const std::string& key)
{
    const auto& rows = tableIn(result, table).rows;
    const auto found = std::ranges::find(rows, row, [](const auto& cells) { return cells.front().shown(0).str(); });
    return columnIn(result, table, key).at(static_cast<std::size_t>(found - rows.begin()));
}

int expectExplained(const Result& result)
{
    int formulas = 0;
    for (const Section& section : result.sections) {
        for (const Section::Row& row : section.rows) {
            for (const Figure& figure : row.figures) {
                EXPECT_TRUE(std::isnan(figure.value) || !figure.formula.empty() || !figure.note.empty())
                    << row.quantity.key << " has no explanation";
                formulas += expectFormulaHolds(row.quantity, figure);
            }
        }
    }
    for (const Table& table : result.tables) {
        for (const std::vector<Figure>& row : table.rows) {
            EXPECT_EQ(row.size(), table.columns.size()) << table.key;
            for (std::size_t c = 0; c < row.size(); ++c) {
                formulas += expectFormulaHolds(table.columns.at(c), row[c]);
            }
        }
    }
    return formulas;
}

} // namespace visada::test
