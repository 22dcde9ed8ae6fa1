#pragma once

#include "core/base/notice.h"
#include "core/result/chart.h"
#include "core/result/formula.h"
#include "core/result/link_figures.h"
#include "core/result/map_shape.h"

#include <cmath>

namespace visada {

Text verdictText(Verdict verdict);
/// "pass", "warning", "fail" or "none".
const char* verdictKey(Verdict verdict);
/// Fail with any failure among them, Warning with any warning, and otherwise Pass.
Verdict verdictOf(const Notices& notices);

/// One value of a result, with its working.
struct Figure {
    double value = NAN;
    Formula formula;
    Text note;  ///< How it was found, in words.
    Text words; ///< Shown in place of the number, for a grade or a name.
    Verdict verdict = Verdict::None;
    std::string itemId; ///< In a table, the project item that the cell stands for.
    std::string detail; ///< In the first cell of a row, the key under which its study gives more about it.
    std::optional<bool> truth;

    static Figure named(Text words, Verdict verdict = Verdict::None)
    {
        return {.words = std::move(words), .verdict = verdict};
    }
    /// Yes or no, and true or false in JSON.
    static Figure flag(bool holds) { return {.words = holds ? Text::tr("yes") : Text::tr("no"), .truth = holds}; }
    bool empty() const { return std::isnan(value) && words.empty(); }
    Text shown(int decimals) const;
};

/// What a row of a section or a column of a table holds.
struct Quantity {
    std::string key; ///< Stable, for JSON; it ends in the unit.
    Text label;
    const char* unit = "";
    int decimals = 2;           ///< Negative for significant digits.
    const char* reference = ""; ///< The Recommendation, with its edition.

    /// The label with the unit in brackets.
    Text heading() const;
};

/// Quantities by row. A row has one figure for each of the section's columns, or a single one for them all.
struct Section {
    struct Column {
        std::string key;
        Text label;
    };
    struct Row {
        Quantity quantity;
        std::vector<Figure> figures;
    };

    std::string key;
    Text title;
    std::vector<Column> columns;
    Text phase; ///< The heading that it shares with its neighbours, if any.
    std::vector<Row> rows;

    void add(Quantity quantity, Figure figure);
    void add(Quantity quantity, std::vector<Figure> figures);
    /// Null where there is no such row.
    const Row* find(std::string_view rowKey) const;
};

/// Quantities by column.
struct Table {
    std::string key;
    Text title;
    std::vector<Quantity> columns;
    std::vector<std::vector<Figure>> rows;
    Text note;

    /// True for a column that holds numbers, or has a unit.
    bool isNumeric(std::size_t column) const;
};

/// What a study returns. The window, the report, the command line and the spreadsheets all render this one thing.
struct Result {
    Text title;
    Verdict verdict = Verdict::None;
    std::vector<Section> sections;
    std::vector<Table> tables;
    std::vector<Chart> charts;
    std::optional<ProfileFigure> profile;
    std::vector<LevelDiagram> levels;
    Notices notices;
    std::vector<MapShape> shapes;

    /// These are null where there is no such key.
    const Section* section(std::string_view key) const;
    const Table* table(std::string_view key) const;
    const Chart* chart(std::string_view key) const;
};

} // namespace visada
