#include "tests/support/random_values.h"

namespace visada::test {

Value randomValue(const Project& project, const Field& field, Draw& draw)
{
    if (field.isNumeric() && (!field.drawn || draw.below(2) != 0)) {
        const double number = draw(field.least, field.most);
        return field.optional && draw.below(4) == 0
                   ? Value{}
                   : Value{field.type == FieldType::Integer ? std::round(number) : number};
    }
    switch (field.type) {
    case FieldType::Flag:
        return {draw.below(2) == 0};
    case FieldType::Choice:
        return {field.choices[draw.below(field.choices.size())].key};
    case FieldType::Reference: {
        const std::vector<ItemPtr>& items = project.items(field.target);
        return {items.empty() ? Id() : items[draw.below(items.size())]->id};
    }
    case FieldType::Table: {
        Rows rows(draw.below(3));
        for (Row& row : rows) {
            std::ranges::transform(field.columns, std::back_inserter(row),
                                   [&](const Field& column) { return randomValue(project, column, draw); });
        }
        return {rows};
    }
    default:
        if (field.drawn) {
            return {Text::format("list(%1; %2:3)", field.least, field.most).str(Language::English)};
        }
        if (field.colour) {
            return {"#" + std::to_string(100'000 + draw.below(900'000))};
        }
        return {(field.type == FieldType::Path ? "/data/" : "\"São\" <b>%1\\\n") + std::to_string(draw.below(1000))};
    }
}

} // namespace visada::test
