#include "core/project/schema.h"

#include "core/project/describe.h"

#include <algorithm>
#include <stdexcept>

namespace visada {

const Field& Schema::field(std::string_view fieldKey) const
{
    const auto found = std::ranges::find(fields, fieldKey, &Field::key);
    if (found == fields.end()) {
        throw std::out_of_range(key + " has no field " + std::string(fieldKey));
    }
    return *found;
}

Text Schema::title(const Item& item) const
{
    return isSingle() ? singular : Text::format("%1 \"%2\"", singular, item.name.empty() ? item.id : item.name);
}

std::span<const Schema> allSchemas()
{
    static const std::array<Schema, kindCount> schemas{describeInfo(),
                                                       describeCriteria(),
                                                       describeClimate(),
                                                       describeTerrain(),
                                                       describeLand(),
                                                       describeBroadcasting(),
                                                       describeRuleSet(),
                                                       describeBroadcastRules(),
                                                       describeChannelPlan(),
                                                       describeChannel(),
                                                       describeAntenna(),
                                                       describeFeeder(),
                                                       describeRadio(),
                                                       describeMask(),
                                                       describeBandPlan(),
                                                       describeRadioSystem(),
                                                       describeStation(),
                                                       describeSector(),
                                                       describeLink(),
                                                       describeRoute(),
                                                       describeBroadcastStation(),
                                                       describeSfn(),
                                                       describeRegrouping(),
                                                       describeTransmitter(),
                                                       describeCoverage(),
                                                       describeInterferingLink(),
                                                       describeScenario(),
                                                       describeSpectrumUse(),
                                                       describeUseComparison(),
                                                       describeDriveTest()};
    return schemas;
}

const Schema& schemaOf(Kind kind)
{
    return allSchemas()[static_cast<std::size_t>(kind)];
}

Text choiceLabel(Kind kind, const Item& item, std::string_view fieldKey)
{
    const Field& field = schemaOf(kind).field(fieldKey);
    return std::ranges::find(field.choices, field.get(&item).text(), &Choice::key)->label;
}

} // namespace visada
