#include "core/project/field_text.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/geo/coordinates.h"
#include "core/project/distribution.h"
#include "core/units/quantity_text.h"

#include <algorithm>

namespace visada {
namespace {

bool spells(const std::string& typed, const Text& label)
{
    return typed == folded(label.str(Language::English)) || typed == folded(label.str(Language::Portuguese));
}

Value parseNumeric(const Field& field, std::string_view text)
{
    if (text.empty() && field.optional) {
        return {};
    }
    if (field.type == FieldType::Latitude || field.type == FieldType::Longitude) {
        return {parseCoordinate(text, field.type == FieldType::Latitude ? Axis::Latitude : Axis::Longitude)};
    }
    if (const auto value = parseQuantity(text, field.unit)) {
        return {*value};
    }
    if (const auto parts = split(text, '/'); parts.size() == 2 && std::string_view(field.unit).empty()) {
        const auto top = parseNumber(parts[0]);
        const auto bottom = parseNumber(parts[1]);
        if (top && bottom && *bottom != 0) {
            return {*top / *bottom};
        }
    }
    throw Error(std::string_view(field.unit).empty() ? Text::tr("\"%1\" is not a number.", text)
                                                     : Text::tr("\"%1\" is not a number in %2.", text, field.unit));
}

Value parseFlag(std::string_view text)
{
    const std::string word = folded(text);
    const auto among = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::count(words, word) > 0;
    };
    if (among({"1", "x", "yes", "true", "sim", "verdadeiro"})) {
        return {true};
    }
    if (among({"", "0", "no", "false", "nao", "falso"})) {
        return {false};
    }
    throw Error(Text::tr("\"%1\" is neither yes nor no.", text));
}

Value parseReference(const Project& project, const Field& field, std::string_view text)
{
    if (text.empty()) {
        return {std::string()};
    }
    std::vector<Id> matches;
    for (const bool exact : {true, false}) {
        for (const ItemPtr& item : project.items(field.target)) {
            if (exact ? item->name == text : item->id == text || folded(item->name) == folded(text)) {
                matches.push_back(item->id);
            }
        }
        if (matches.size() == 1) {
            return {matches.front()};
        }
        if (!matches.empty()) {
            throw Error(Text::tr("%1 items are named \"%2\".", matches.size(), text));
        }
    }
    throw Error(Text::tr("the project has no \"%1\".", text));
}

} // namespace

Text valueText(const Project& project, const Field& field, const Value& value)
{
    if (value.isEmpty()) {
        return {};
    }
    if (field.isNumeric() && !value.isText()) {
        return Num{value.number(), field.type == FieldType::Number ? -7 : -10};
    }
    if (field.drawn && !value.text().empty()) {
        return Distribution::parse(value.text(), field.least, field.most).text();
    }
    switch (field.type) {
    case FieldType::Flag:
        return value.flag() ? Text::tr("yes") : Text::tr("no");
    case FieldType::Choice:
        return std::ranges::find(field.choices, value.text(), &Choice::key)->label;
    case FieldType::Reference: {
        const ItemPtr item = value.text().empty() ? nullptr : project.item({field.target, value.text()});
        return item ? item->name : std::string();
    }
    case FieldType::Table:
        if (value.rows().empty() && !field.placeholder.empty()) {
            return field.placeholder;
        }
        return value.rows().size() == 1 ? Text::tr("1 row") : Text::tr("%1 rows", value.rows().size());
    default:
        return value.text();
    }
}

Value parseValue(const Project& project, const Field& field, std::string_view text)
{
    text = trimmed(text);
    if (field.isNumeric() && !(field.drawn && text.ends_with(')'))) {
        return parseNumeric(field, text);
    }
    if (field.drawn && !text.empty()) {
        const std::optional<double> constant = parseQuantity(text, field.unit);
        return {(constant ? Distribution(*constant) : Distribution::parse(text, field.least, field.most))
                    .text()
                    .str(Language::English)};
    }
    switch (field.type) {
    case FieldType::Flag:
        return parseFlag(text);
    case FieldType::Choice: {
        const std::string typed = folded(text);
        const auto found = std::ranges::find_if(
            field.choices, [&](const Choice& c) { return typed == lowered(c.key) || spells(typed, c.label); });
        return {found != field.choices.end() ? found->key : std::string(text)};
    }
    case FieldType::Reference:
        return parseReference(project, field, text);
    case FieldType::Table:
        throw Error(Text::tr("it must be a list of rows."));
    default:
        return {std::string(text)};
    }
}

} // namespace visada
