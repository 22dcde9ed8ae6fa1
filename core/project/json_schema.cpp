#include "core/project/json_schema.h"

#include "core/project/project_file.h"
#include "core/project/value_json.h"

namespace visada {
namespace {

Json objectSchema(const std::vector<Field>& fields, bool hasId);

Json fieldSchema(const Field& field)
{
    Json json{{"title", field.heading().str(Language::English)}, {"description", field.help.str(Language::English)}};
    if (field.isNumeric()) {
        const char* type = field.type == FieldType::Integer ? "integer" : "number";
        Json types = Json::array({type});
        if (field.drawn) {
            types.push_back("string");
        }
        if (field.optional) {
            types.push_back("null");
        }
        json["type"] = types.size() == 1 ? Json(type) : types;
        json["minimum"] = toJson(field, {field.least});
        json["maximum"] = toJson(field, {field.most});
    } else if (field.type == FieldType::Choice) {
        for (const Choice& choice : field.choices) {
            json["enum"].push_back(choice.key);
        }
    } else if (field.type == FieldType::Table) {
        json["type"] = "array";
        json["items"] = objectSchema(field.columns, false);
    } else {
        json["type"] = field.type == FieldType::Flag ? "boolean" : "string";
    }
    if (field.drawn) {
        json["$comment"] =
            Text::format("A number or a distribution, from %1 to %2.", field.least, field.most).str(Language::English);
    }
    if (field.type == FieldType::Reference) {
        json["$comment"] = "The id of one of the " + schemaOf(field.target).key + '.';
    } else if (!field.required && !field.initial.isEmpty()) {
        json["default"] = toJson(field, field.initial);
    }
    return json;
}

Json objectSchema(const std::vector<Field>& fields, bool hasId)
{
    Json json{{"type", "object"}, {"additionalProperties", false}, {"required", Json::array()}};
    if (hasId) {
        json["required"].push_back("id");
        json["properties"]["id"] = {{"type", "string"}, {"minLength", 1}};
    }
    for (const Field& field : fields) {
        json["properties"][field.key] = fieldSchema(field);
        if (field.required && !field.applies) {
            json["required"].push_back(field.key);
        }
    }
    return json;
}

} // namespace

std::string projectJsonSchema()
{
    Json root{{"$schema", "https://json-schema.org/draft/2020-12/schema"},
              {"title", "Visada project"},
              {"type", "object"},
              {"additionalProperties", false},
              {"required", Json::array({"format", "version"})}};
    Json& properties = root["properties"];
    properties["$schema"] = {{"type", "string"}};
    properties["format"] = {{"const", "visada"}};
    properties["version"] = {{"type", "integer"}, {"minimum", 1}, {"maximum", formatVersion}};
    for (const Schema& schema : allSchemas()) {
        const Json item = objectSchema(schema.fields, !schema.isSingle());
        properties[schema.key] = schema.isSingle() ? item : Json{{"type", "array"}, {"items", item}};
    }
    return root.dump(2) + '\n';
}

} // namespace visada
