#include "core/project/field.h"

#include "core/base/error.h"
#include "core/project/distribution.h"

#include <algorithm>
#include <cmath>

namespace visada {
namespace {

void validateNumber(const Field& field, const Value& value)
{
    if (value.isEmpty() && field.optional) {
        return;
    }
    if (field.drawn && value.isText()) {
        Distribution::parse(value.text(), field.least, field.most);
        return;
    }
    const double* number = std::get_if<double>(&value.data);
    if (number == nullptr) {
        throw Error(Text::tr("it must be a number."));
    }
    if (std::isnan(*number) || *number < field.least || *number > field.most) {
        throw Error(Text::tr("%1 is out of range; it must be from %2 to %3.", *number, field.least,
                             Text::join({Text(field.most), Text(field.unit)}, " ")));
    }
    if (field.type == FieldType::Integer && *number != std::round(*number)) {
        throw Error(Text::tr("%1 is not a whole number.", *number));
    }
}

void validateText(const Field& field, const Value& value)
{
    const std::string* text = std::get_if<std::string>(&value.data);
    if (text == nullptr) {
        throw Error(Text::tr("it must be text."));
    }
    if (field.type == FieldType::Choice && std::ranges::count(field.choices, *text, &Choice::key) == 0) {
        std::vector<Text> keys;
        keys.reserve(field.choices.size());
        for (const Choice& choice : field.choices) {
            keys.emplace_back(choice.key);
        }
        throw Error(Text::tr("\"%1\" is not one of: %2.", *text, Text::join(keys, ", ")));
    }
    if (field.drawn && (!text->empty() || field.placeholder.empty())) {
        Distribution::parse(*text, field.least, field.most);
    }
    if (field.colour && (text->size() != 7 || text->front() != '#' ||
                         text->find_first_not_of("0123456789abcdefABCDEF", 1) != std::string::npos)) {
        throw Error(Text::tr("\"%1\" is not a colour such as #21918C.", *text));
    }
    if (field.required && field.type == FieldType::Text && text->empty()) {
        throw Error(Text::tr("it must not be empty."));
    }
}

void validateTable(const Field& field, const Value& value)
{
    const Rows* rows = std::get_if<Rows>(&value.data);
    if (rows == nullptr) {
        throw Error(Text::tr("it must be a list of rows."));
    }
    for (std::size_t row = 0; row < rows->size(); ++row) {
        for (std::size_t column = 0; column < field.columns.size(); ++column) {
            try {
                field.columns[column].validate((*rows)[row].at(column));
            } catch (const Error& error) {
                throw Error(Text::tr("row %1, %2: %3", row + 1, field.columns[column].label, error.text()));
            }
        }
    }
}

} // namespace

Text Field::fullLabel() const
{
    return Text::join({label, end}, " ");
}

Text Field::heading() const
{
    return std::string_view(unit).empty() ? fullLabel() : Text::format("%1 (%2)", fullLabel(), unit);
}

void Field::validate(const Value& value) const
{
    if (isNumeric()) {
        validateNumber(*this, value);
    } else if (type == FieldType::Table) {
        validateTable(*this, value);
    } else if (type != FieldType::Flag) {
        validateText(*this, value);
    } else if (!std::holds_alternative<bool>(value.data)) {
        throw Error(Text::tr("it must be true or false."));
    }
}

Row Field::initialRow() const
{
    Row row;
    row.reserve(columns.size());
    for (const Field& column : columns) {
        row.push_back(column.initial);
    }
    return row;
}

} // namespace visada
