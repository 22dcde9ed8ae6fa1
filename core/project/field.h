#pragma once

#include "core/base/text.h"

#include <functional>
#include <variant>

namespace visada {

/// The kinds of item in a project, in the order of its file. The first six exist exactly once.
enum class Kind {
    Info,
    Criteria,
    Climate,
    Terrain,
    Land,
    Broadcasting,
    RuleSet,
    BroadcastRules,
    ChannelPlan,
    Channel,
    Antenna,
    Feeder,
    Radio,
    Mask,
    BandPlan,
    RadioSystem,
    Station,
    Sector,
    Link,
    Route,
    BroadcastStation,
    Sfn,
    Regrouping,
    Transmitter,
    Coverage,
    InterferingLink,
    Scenario,
    SpectrumUse,
    UseComparison,
    DriveTest
};
inline constexpr std::size_t kindCount = 30;

/// Names an item among those of its kind; empty for none.
using Id = std::string;

struct Value;
using Row = std::vector<Value>;
using Rows = std::vector<Row>;

/// What a field holds: nothing, a flag, a number, text (also a choice's key or an Id), or a table.
struct Value {
    std::variant<std::monostate, bool, double, std::string, Rows> data;

    bool isEmpty() const { return data.index() == 0; }
    bool isText() const { return std::holds_alternative<std::string>(data); }
    bool flag() const { return std::get<bool>(data); }
    double number() const { return std::get<double>(data); }
    const std::string& text() const { return std::get<std::string>(data); }
    const Rows& rows() const { return std::get<Rows>(data); }
    bool operator==(const Value& other) const { return data == other.data; }
};

enum class FieldType { Text, Path, Number, Integer, Latitude, Longitude, Flag, Choice, Reference, Table };

class Project;

struct Choice {
    std::string key;
    Text label;
};

/// The one description of a field, from which forms, table columns, validation, the file and its schema all come.
struct Field {
    std::string key; ///< In the file; it ends in the unit.
    Text label;
    Text help;
    Text group; ///< The heading under which a form shows it.
    Text end;   ///< "A" or "B" for a field of one end of a link.
    FieldType type = FieldType::Text;
    const char* unit = "";
    double least = 0;
    double most = 0;
    bool optional = false; ///< A number that may be left empty.
    bool required = false; ///< A file must give it, as no default makes sense.
    bool colour = false;   ///< Text that is a colour, as #RRGGBB.
    /// It takes the text of a Distribution within the range. A text field always holds one, or is empty where there is
    /// a placeholder; a numeric field holds one in place of its number.
    bool drawn = false;
    bool file = false; ///< A path that never names a folder.
    bool weak = false; ///< A reference that is dropped, with its row in a table, when its item is deleted.
    Text placeholder;  ///< What an empty value means.
    std::vector<Choice> choices;
    Kind target = Kind::Station; ///< Of a reference.
    std::vector<Field> columns;  ///< Of a table.
    Value initial;

    /// These take the struct that the field belongs to: an Item, or the row of a table.
    std::function<Value(const void*)> get;
    std::function<void(void*, const Value&)> set;
    std::function<bool(const void*)> applies; ///< Where set: false while other fields make this one meaningless.
    /// Where set: the names that a text field may take.
    std::function<std::vector<std::string>(const Project&, const void*)> options;

    bool isNumeric() const { return type >= FieldType::Number && type <= FieldType::Longitude; }
    /// The label with its end, such as "Antenna height B".
    Text fullLabel() const;
    /// That with the unit in brackets.
    Text heading() const;
    /// Throws an Error giving the value and the cause unless the field can hold it.
    void validate(const Value& value) const;
    /// A row of a table field with each column's initial value.
    Row initialRow() const;
};

} // namespace visada
