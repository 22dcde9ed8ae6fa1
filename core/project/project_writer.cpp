#include "core/project/project_file.h"

#include "core/base/files.h"
#include "core/project/value_json.h"

#include <QDir>

namespace visada {
namespace {

bool isBlank(const Field& field, const Value& value)
{
    const bool nothing = value == Value{} || value == Value{std::string()} || value == Value{Rows()};
    return nothing && value == field.initial && !field.required;
}

void relativise(const Field& field, Value& value, const QDir& folder)
{
    if (field.type == FieldType::Path && !value.text().empty()) {
        const QString relative = folder.relativeFilePath(QString::fromStdString(value.text()));
        if (!relative.startsWith("../../../")) {
            value.data = relative.isEmpty() ? "." : relative.toStdString();
        }
    } else if (auto* rows = std::get_if<Rows>(&value.data)) {
        for (Row& row : *rows) {
            for (std::size_t c = 0; c < row.size(); ++c) {
                relativise(field.columns[c], row[c], folder);
            }
        }
    }
}

Json itemToJson(const Schema& schema, const Item& item, const QDir& folder)
{
    Json object = Json::object();
    if (!schema.isSingle()) {
        object["id"] = item.id;
    }
    // Defaults are written out, so that a later release with other defaults reads the same design. Only fields that
    // are empty, or untouched and without effect, are left out.
    for (const Field& field : schema.fields) {
        Value value = field.get(&item);
        const bool idle = field.applies && !field.applies(&item) && value == field.initial;
        if (!idle && !isBlank(field, value)) {
            relativise(field, value, folder);
            object[field.key] = toJson(field, value);
        }
    }
    return object;
}

/// Indented JSON in which each row of a table stands on one line.
void print(const Json& json, int depth, std::string& out)
{
    if (!json.is_structured() || json.empty()) {
        out += json.dump(-1, ' ', false, Json::error_handler_t::replace);
        return;
    }
    const bool oneLine = json.is_object() && depth > 2;
    const auto breakLine = [&](int level) {
        out += oneLine ? " " : '\n' + std::string(2 * static_cast<std::size_t>(level), ' ');
    };
    out += json.is_object() ? '{' : '[';
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        out += entry == json.begin() ? "" : ",";
        breakLine(depth + 1);
        out += json.is_object() ? '"' + entry.key() + "\": " : "";
        print(entry.value(), depth + 1, out);
    }
    breakLine(depth);
    out += json.is_object() ? '}' : ']';
}

} // namespace

Json toJson(const Field& field, const Value& value)
{
    if (value.isEmpty()) {
        return nullptr;
    }
    if (field.isNumeric() && !value.isText()) {
        const double number = value.number();
        return number == std::round(number) ? Json(static_cast<std::int64_t>(number)) : Json(number);
    }
    if (field.type != FieldType::Table) {
        return field.type == FieldType::Flag ? Json(value.flag()) : Json(value.text());
    }
    Json rows = Json::array();
    for (const Row& row : value.rows()) {
        Json& object = rows.emplace_back(Json::object());
        for (std::size_t c = 0; c < row.size(); ++c) {
            if (!isBlank(field.columns[c], row[c])) {
                object[field.columns[c].key] = toJson(field.columns[c], row[c]);
            }
        }
    }
    return rows;
}

std::string projectToJson(const Project& project, const std::string& filePath)
{
    const QDir folder = QFileInfo(QString::fromStdString(filePath)).absoluteDir();
    Json root{{"format", "visada"}, {"version", formatVersion}};
    for (const Schema& schema : allSchemas()) {
        for (const ItemPtr& item : project.items(schema.kind)) {
            if (schema.isSingle()) {
                root[schema.key] = itemToJson(schema, *item, folder);
            } else {
                root[schema.key].push_back(itemToJson(schema, *item, folder));
            }
        }
    }
    std::string text;
    print(root, 0, text);
    return text + '\n';
}

void saveProject(const Project& project, const std::string& path)
{
    writeFile(path, projectToJson(project, path));
}

} // namespace visada
