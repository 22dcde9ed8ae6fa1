#include "core/exchange/result_json.h"

namespace visada {
namespace {

Json workingJson(const Quantity& quantity, const Figure& figure)
{
    const Language language = currentLanguage();
    Json json{{"value", figureJson(quantity, figure)},
              {"label", quantity.label.str()},
              {"unit", quantity.unit},
              {"reference", quantity.reference}};
    if (!figure.formula.empty()) {
        json["formula"] = figure.formula.symbolic(language);
        json["with_values"] = figure.formula.substituted(language);
    }
    if (!figure.note.empty()) {
        json["note"] = figure.note.str();
    }
    return json;
}

} // namespace

Json figureJson(const Quantity& quantity, const Figure& figure)
{
    if (quantity.key == "verdict") {
        return verdictKey(figure.verdict);
    }
    if (figure.truth) {
        return *figure.truth;
    }
    if (std::isfinite(figure.value)) {
        return figure.value;
    }
    const bool wordy = !figure.words.empty() && std::string_view(quantity.unit).empty();
    return wordy ? Json(figure.words.str()) : Json();
}

Json tableJson(const Table& table)
{
    Json rows = Json::array();
    for (const std::vector<Figure>& row : table.rows) {
        Json& object = rows.emplace_back(Json::object());
        for (std::size_t c = 0; c < row.size(); ++c) {
            object[table.columns[c].key] = figureJson(table.columns[c], row[c]);
        }
    }
    return rows;
}

Json sectionJson(const Section& section, bool withWorking)
{
    const auto one = withWorking ? workingJson : figureJson;
    Json json = Json::object();
    for (const Section::Row& row : section.rows) {
        Json& entry = json[row.quantity.key];
        for (std::size_t c = 0; c < row.figures.size(); ++c) {
            (row.figures.size() == 1 ? entry : entry[section.columns[c].key]) = one(row.quantity, row.figures[c]);
        }
    }
    return json;
}

Json resultJson(const Result& result, bool withWorking)
{
    Json json = Json::object();
    for (const Section& section : result.sections) {
        json[section.key] = sectionJson(section, withWorking);
    }
    for (const Table& table : result.tables) {
        json[table.key] = tableJson(table);
    }
    return json;
}

std::string jsonText(const Json& json)
{
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

void addNotices(Json& json, const Notices& notices)
{
    json["warnings"] = Json::array();
    json["notes"] = Json::array();
    for (const Notice& notice : notices) {
        json[notice.severity == Severity::Note ? "notes" : "warnings"].push_back(notice.text.str());
    }
}

} // namespace visada
