#include "core/design/proposal.h"

#include "core/base/error.h"
#include "core/project/edits.h"
#include "core/project/field_text.h"

#include <algorithm>

namespace visada {
namespace {

Figure shownValue(const Project& project, const Field& field, const Value& value)
{
    const Text text = valueText(project, field, value);
    return Figure::named(text.empty() ? field.placeholder : text);
}

/// Each row goes by its first cell.
void addChangedCells(Table& table, const Figure& item, const Project& project, const Field& field, const Rows& before,
                     const Rows& after)
{
    for (std::size_t row = 0; row < after.size(); ++row) {
        const Text name = valueText(project, field.columns.front(), after[row].front());
        for (std::size_t c = 0; c < field.columns.size(); ++c) {
            if (const Field& column = field.columns[c]; before[row][c] != after[row][c]) {
                table.rows.push_back(
                    {item, Figure::named(Text::format("%1, %2: %3", field.label, name, column.heading())),
                     shownValue(project, column, before[row][c]), shownValue(project, column, after[row][c])});
            }
        }
    }
}

} // namespace

Table changeTable(const Project& before, const Project& after)
{
    Table table{"changes",
                Text::tr("Changes"),
                {{"item", Text::tr("Item")},
                 {"field", Text::tr("Field")},
                 {"before", Text::tr("Before")},
                 {"after", Text::tr("After")}}};
    for (const Difference& change : differences(before, after)) {
        const ItemPtr old = before.item(change.ref);
        const ItemPtr now = after.item(change.ref);
        const Figure item = Figure::named(schemaOf(change.ref.kind).title(old ? *old : *now));
        if (change.field == nullptr) {
            table.rows.push_back({item, {}, {}, Figure::named(now ? Text::tr("added") : Text::tr("removed"))});
            continue;
        }
        const Field& field = *change.field;
        const Value was = field.get(old.get());
        const Value is = field.get(now.get());
        if (field.type == FieldType::Table && was.rows().size() == is.rows().size() && is.rows().size() <= 50) {
            addChangedCells(table, item, after, field, was.rows(), is.rows());
            continue;
        }
        const bool counted = !field.applies || field.applies(old.get());
        table.rows.push_back({item, Figure::named(field.heading()), counted ? shownValue(before, field, was) : Figure(),
                              shownValue(after, field, is)});
    }
    return table;
}

HopPtr laidOutHop(const Project& project, const Id& link, const Environment& environment)
{
    HopPtr hop = hopOf(project, static_cast<const Link&>(project.existing({Kind::Link, link})), environment);
    if (hop->legs.empty()) {
        throw Error(Text::format("%1: %2", hop->link.name, hop->error));
    }
    return hop;
}

LinkOutcome computedLink(const Project& project, const Id& link, const Environment& environment, Progress& progress)
{
    LinkOutcome outcome = studyLink(project, link, environment, progress);
    if (!outcome.computed) {
        throw Error(Text::format("%1: %2", outcome.hop->link.name, outcome.notices.back().text));
    }
    return outcome;
}

} // namespace visada
