#include "core/project/library.h"

#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/project/edits.h"
#include "core/project/project_file.h"

#include <QDir>

#include <map>

namespace visada {
namespace {

std::string inPortuguese(const std::string& text)
{
    static const std::map<std::string, std::string> words = [] {
        std::map<std::string, std::string> all;
        for (const std::string& line : split(readTextFile(":/resources/names.pt_BR.txt"), '\n')) {
            if (const std::vector<std::string> pair = split(line, '|'); pair.size() == 2) {
                all[pair[0]] = pair[1];
            }
        }
        return all;
    }();
    if (words.contains(text)) {
        return words.at(text);
    }
    const std::size_t rest = text.find(' ') + 1;
    const auto family = words.find(text.substr(0, rest) + '*');
    return family == words.end() ? text : replaceAll(family->second, "*", text.substr(rest));
}

Value inPortuguese(const Field& field, const Value& value)
{
    if (field.type != FieldType::Table) {
        return field.type == FieldType::Text ? Value{inPortuguese(value.text())} : value;
    }
    Rows rows = value.rows();
    for (Row& row : rows) {
        for (std::size_t c = 0; c < row.size(); ++c) {
            row[c] = inPortuguese(field.columns[c], row[c]);
        }
    }
    return {rows};
}

Project worded(Project project, Language language)
{
    if (language == Language::English) {
        return project;
    }
    for (const Schema& schema : allSchemas()) {
        for (const ItemPtr& item : std::vector(project.items(schema.kind))) {
            for (const Field& field : schema.fields) {
                const Value before = field.get(item.get());
                if (const Value after = inPortuguese(field, before); after != before) {
                    setField(project, {schema.kind, item->id}, field, after);
                }
            }
        }
    }
    return project;
}

} // namespace

const Project& catalogue(Language language)
{
    static const Project english = loadProject(":/resources/catalogue.visada");
    if (language == Language::English) {
        return english;
    }
    static const Project portuguese = worded(english, Language::Portuguese);
    return portuguese;
}

const Project& catalogue()
{
    return catalogue(currentLanguage());
}

Project newProject()
{
    Project project = worded({}, currentLanguage());
    const Id ruleSet = catalogue().criteria().ruleSet;
    for (const ChannelPlan* plan : catalogue().all<ChannelPlan>()) {
        if (plan->ruleSet == ruleSet) {
            importItem(project, catalogue(), {Kind::ChannelPlan, plan->id});
        }
    }
    project.change<Criteria>({}, [&](Criteria& criteria) { criteria.ruleSet = ruleSet; });
    return project;
}

std::vector<std::string> exampleNames()
{
    std::vector<std::string> names;
    for (const QFileInfo& file : QDir(":/resources/examples").entryInfoList({"*.visada"})) {
        names.push_back(file.completeBaseName().toStdString());
    }
    return names;
}

Project loadExample(const std::string& name)
{
    return worded(loadProject(":/resources/examples/" + name + ".visada"), currentLanguage());
}

} // namespace visada
