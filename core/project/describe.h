#pragma once

// The builder with which the *_fields.cpp files describe each kind of item.

#include "core/project/schema.h"
#include "core/units/units.h"

#include <algorithm>
#include <array>

namespace visada {

struct Range {
    const char* unit;
    double least;
    double most;
};

/// For Describe::orDrawn(), with the reading and writing of the distribution's text.
void allowDistribution(Field& number, std::function<std::string(const void*)> getText,
                       std::function<void(void*, std::string)> setText);

template <class T>
class Describe {
public:
    /// Starts the heading that the following fields stand under.
    void group(Text title) { m_group = std::move(title); }

    template <class Owner>
    Describe& text(std::string Owner::* member, const char* key, Text label, Text help)
    {
        return plain<std::string>(member, FieldType::Text, key, std::move(label), std::move(help));
    }

    Describe& colour(std::string T::* member, const char* key, Text label, Text help)
    {
        text(member, key, std::move(label), std::move(help));
        m_fields.back().colour = true;
        return *this;
    }

    Describe& drawn(std::string T::* member, const char* key, Text label, Range range, Text help)
    {
        text(member, key, std::move(label), std::move(help));
        Field& field = m_fields.back();
        field.drawn = true;
        field.unit = range.unit;
        field.least = range.least;
        field.most = range.most;
        return *this;
    }

    Describe& path(std::string T::* member, const char* key, Text label, Text help)
    {
        return plain<std::string>(member, FieldType::Path, key, std::move(label), std::move(help));
    }

    template <class Owner>
    Describe& flag(bool Owner::* member, const char* key, Text label, Text help)
    {
        return plain<bool>(member, FieldType::Flag, key, std::move(label), std::move(help));
    }

    Describe& reference(Id T::* member, const char* key, Text label, Kind target, Text help)
    {
        plain<std::string>(member, FieldType::Reference, key, std::move(label), std::move(help));
        m_fields.back().target = target;
        return *this;
    }

    /// For a double, an optional double or an int.
    template <class N, class Owner>
    Describe& number(N Owner::* member, const char* key, Text label, Range range, Text help)
    {
        Field& field = add(std::is_same_v<N, int> ? FieldType::Integer : FieldType::Number, key, std::move(label),
                           std::move(help));
        field.unit = range.unit;
        field.least = range.least;
        field.most = range.most;
        if constexpr (std::is_same_v<N, std::optional<double>>) {
            field.optional = true;
            field.get = [member](const void* r) { return (self(r).*member) ? Value{*(self(r).*member)} : Value{}; };
            field.set = [member](void* r, const Value& v) { self(r).*member = v.isEmpty() ? N() : N(v.number()); };
        } else {
            field.get = [member](const void* r) { return Value{static_cast<double>(self(r).*member)}; };
            field.set = [member](void* r, const Value& v) { self(r).*member = static_cast<N>(v.number()); };
        }
        return *this;
    }

    void coordinates(double T::* lat, double T::* lon)
    {
        number(lat, "lat_deg", Text::tr("Latitude"), {"°", -90, 90},
               Text::tr("WGS 84 or SIRGAS 2000. Decimal degrees with south negative, or degrees, minutes and seconds."))
            .required();
        m_fields.back().type = FieldType::Latitude;
        number(lon, "lon_deg", Text::tr("Longitude"), {"°", -180, 180},
               Text::tr("WGS 84 or SIRGAS 2000. Decimal degrees with west negative, or degrees, minutes and seconds."))
            .required();
        m_fields.back().type = FieldType::Longitude;
    }

    /// For an enum whose values count from 0 in the order of the choices, or a string that holds the key.
    template <class E>
    Describe& choice(E T::* member, const char* key, Text label, const std::vector<Choice>& choices, Text help)
    {
        if constexpr (std::is_enum_v<E>) {
            Field& field = add(FieldType::Choice, key, std::move(label), std::move(help));
            field.get = [member, choices](const void* r) {
                return Value{choices.at(static_cast<std::size_t>(self(r).*member)).key};
            };
            field.set = [member, choices](void* r, const Value& v) {
                self(r).*member = static_cast<E>(std::ranges::find(choices, v.text(), &Choice::key) - choices.begin());
            };
        } else {
            plain<std::string>(member, FieldType::Choice, key, std::move(label), std::move(help));
        }
        m_fields.back().choices = choices;
        return *this;
    }

    Describe& polarization(Polarization T::* member)
    {
        return choice(member, "polarization", Text::tr("Polarisation"),
                      {{"H", Text::tr("Horizontal")}, {"V", Text::tr("Vertical")}},
                      Text::tr("Vertical polarisation fades less in rain."));
    }

    template <class R>
    Describe& table(std::vector<R> T::* member, const char* key, Text label, const Describe<R>& row, Text help)
    {
        Field& field = add(FieldType::Table, key, std::move(label), std::move(help));
        field.columns = row.fields();
        field.get = [member, columns = field.columns](const void* r) {
            Rows rows;
            for (const R& record : self(r).*member) {
                Row& values = rows.emplace_back();
                for (const Field& column : columns) {
                    values.push_back(column.get(&record));
                }
            }
            return Value{std::move(rows)};
        };
        field.set = [member, columns = field.columns](void* r, const Value& v) {
            std::vector<R> records(v.rows().size());
            for (std::size_t i = 0; i < records.size(); ++i) {
                for (std::size_t c = 0; c < columns.size(); ++c) {
                    columns[c].set(&records[i], v.rows()[i][c]);
                }
            }
            self(r).*member = std::move(records);
        };
        return *this;
    }

    /// Takes in the fields of a nested struct, with a prefix on their keys.
    template <class Part>
    void include(Part T::* member, const Describe<Part>& part, const std::string& prefix, const Text& end,
                 bool (*applies)(const T&) = nullptr)
    {
        for (const Field& inner : part.fields()) {
            Field& field = m_fields.emplace_back(inner);
            field.key = prefix + inner.key;
            field.end = end;
            field.group = m_group;
            field.get = [member, get = inner.get](const void* r) { return get(&(self(r).*member)); };
            field.set = [member, set = inner.set](void* r, const Value& v) { set(&(self(r).*member), v); };
            field.applies = [member, applies, own = inner.applies](const void* r) {
                return (applies == nullptr || applies(self(r))) && (!own || own(&(self(r).*member)));
            };
        }
    }

    // These qualify the field just added.
    Describe& required()
    {
        m_fields.back().required = true;
        return *this;
    }
    /// A number that may be a Distribution instead. That member then holds its text, and the number its mean.
    Describe& orDrawn(std::string T::* member)
    {
        allowDistribution(
            m_fields.back(), [member](const void* r) { return self(r).*member; },
            [member](void* r, std::string text) { self(r).*member = std::move(text); });
        return *this;
    }
    /// A path that names a file, and never a folder.
    Describe& file()
    {
        m_fields.back().file = true;
        return *this;
    }
    Describe& weak()
    {
        m_fields.back().weak = true;
        return *this;
    }
    Describe& whenEmpty(Text meaning)
    {
        m_fields.back().placeholder = std::move(meaning);
        return *this;
    }
    Describe& onlyIf(bool (*condition)(const T&))
    {
        m_fields.back().applies = [condition](const void* r) { return condition(self(r)); };
        return *this;
    }

    Describe& options(std::vector<std::string> (*list)(const Project&, const T&))
    {
        m_fields.back().options = [list](const Project& project, const void* r) { return list(project, self(r)); };
        return *this;
    }

    void name()
    {
        text(&T::name, "name", Text::tr("Name"), Text::tr("As it appears in lists, on the map and in reports."))
            .required();
    }

    std::vector<Field> fields() const
    {
        const T blank{};
        std::vector<Field> described = m_fields;
        for (Field& field : described) {
            field.initial = field.get(static_cast<const Base*>(&blank));
        }
        return described;
    }

    Schema schema(const char* key, Text singular, Text plural) const
    {
        return {T::kind,
                key,
                std::move(singular),
                std::move(plural),
                fields(),
                [] { return std::make_shared<T>(); },
                [](const Item& item) { return std::make_shared<T>(static_cast<const T&>(item)); }};
    }

private:
    /// What the void pointers of a Field point to.
    using Base = std::conditional_t<std::is_base_of_v<Item, T>, Item, T>;
    static const T& self(const void* record) { return *static_cast<const T*>(static_cast<const Base*>(record)); }
    static T& self(void* record) { return *static_cast<T*>(static_cast<Base*>(record)); }

    Field& add(FieldType type, const char* key, Text label, Text help)
    {
        return m_fields.emplace_back(
            Field{.key = key, .label = std::move(label), .help = std::move(help), .group = m_group, .type = type});
    }

    template <class V>
    Describe& plain(V T::* member, FieldType type, const char* key, Text label, Text help)
    {
        Field& field = add(type, key, std::move(label), std::move(help));
        field.get = [member](const void* r) { return Value{self(r).*member}; };
        field.set = [member](void* r, const Value& v) { self(r).*member = std::get<V>(v.data); };
        return *this;
    }

    Text m_group;
    std::vector<Field> m_fields;
};

inline constexpr Range frequencyRange{"MHz", 30, 300'000};
inline constexpr Range bandwidthRange{"MHz", 0.001, 5000};
inline constexpr Range heightRange{"m", 0, 1000};
inline constexpr Range altitudeRange{"m", -500, 9000};
inline constexpr Range powerRange{"dBm", -50, 90};
inline constexpr Range lossRange{"dB", 0, 100};
inline constexpr Range priceRange{"", 0, 1e12};

Schema describeInfo();
Schema describeCriteria();
Schema describeClimate();
Schema describeTerrain();
Schema describeRuleSet();
Schema describeChannelPlan();
Schema describeChannel();
Schema describeAntenna();
Schema describeFeeder();
Schema describeRadio();
Schema describeStation();
Schema describeSector();
Schema describeLink();
Schema describeRoute();
Schema describeLand();
Schema describeTransmitter();
Schema describeCoverage();
Schema describeBroadcasting();
Schema describeBroadcastRules();
Schema describeBroadcastStation();
Schema describeSfn();
Schema describeRegrouping();
Schema describeMask();
Schema describeBandPlan();
Schema describeRadioSystem();
Schema describeInterferingLink();
Schema describeScenario();
Schema describeSpectrumUse();
Schema describeUseComparison();
Schema describeDriveTest();

/// In the order of hata::Environment, up to Urban.
std::vector<Choice> environmentChoices();

} // namespace visada
