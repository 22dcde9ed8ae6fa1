#include "core/design/proposal.h"

#include "core/base/error.h"
#include "core/project/edits.h"
#include "core/project/field_text.h"

#include <algorithm>

namespace visada {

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
        const auto shown = [&](const Project& project, const ItemPtr& from) {
            const Text text = valueText(project, *change.field, change.field->get(from.get()));
            return Figure::named(text.empty() ? change.field->placeholder : text);
        };
        table.rows.push_back({item, Figure::named(change.field->heading()), shown(before, old), shown(after, now)});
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
