// What the commands share in naming items and printing outcomes.

#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/exchange/result_text.h"
#include "core/project/field_text.h"
#include "ui/plots/pictures.h"

#include <iostream>

namespace visada::cli {

Id itemNamed(const Project& project, Kind kind, const std::string& name, const char* flag)
{
    if (name.empty() && project.items(kind).size() == 1) {
        return project.items(kind).front()->id;
    }
    try {
        if (name.empty()) {
            throw Error(Text::tr("it is missing."));
        }
        return parseValue(project, {.type = FieldType::Reference, .target = kind}, name).text();
    } catch (const Error& error) {
        throw error.about(flag);
    }
}

void printOutcome(const Options& options, Json json, const std::string& text, const Notices& notices)
{
    addNotices(json, notices);
    std::cout << (options.json ? jsonText(json) : text + noticesText(notices, Severity::Note));
}

void writePlots(const Result& result, const std::string& stem, const Options& options)
{
    if (!options.plots.empty()) {
        makeFolder(options.out);
        saveFigures(result, options.out + '/' + stem, '.' + options.plots);
    }
}

} // namespace visada::cli
