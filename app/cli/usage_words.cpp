#include "app/cli/usage_words.h"

#include "core/base/strings.h"
#include "core/base/text.h"

#include <QRegularExpression>

namespace visada::cli {

std::string translatedHelp(std::string help)
{
    for (const Text& words :
         {Text::tr("Usage:"), Text::tr("Options:"), Text::tr("Positionals:"), Text::tr("Subcommands:"),
          Text::tr("[OPTIONS]"), Text::tr("SUBCOMMAND"), Text::tr("REQUIRED"), Text::tr("Needs:"),
          Text::tr("Excludes:"), Text::tr("NUMBER"), Text::tr("TEXT"), Text::tr("Print this help message and exit"),
          Text::tr("Display program version information and exit")}) {
        help = replaceAll(help, words.str(Language::English), words.str());
    }
    return help;
}

std::string translatedUsageError(const std::string& message)
{
    QRegularExpressionMatch match;
    const auto is = [&](const char* pattern) {
        match = QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(QString::fromStdString(message));
        return match.hasMatch();
    };
    const auto part = [&](int index) { return match.captured(index).toStdString(); };
    Text words(message);
    if (is("A subcommand is required")) {
        words = Text::tr("A subcommand is required.");
    } else if (is(R"((\S+) is required)") || is(R"((\S+): \d+ required .* missing)") || is(R"((\S+): At least .*)")) {
        words = Text::format("%1: %2", part(1), Text::tr("it is missing."));
    } else if (is("The following arguments? (?:was|were) not expected: (.*)")) {
        words = Text::tr("This was not expected: %1", part(1));
    } else if (is(R"((\S+): At Most .*)")) {
        words = Text::tr("%1 is given more than once.", part(1));
    } else if (is(R"((\S+): Value (.*) not in range (\d+) to (\d+))")) {
        words = Text::tr("%1: \"%2\" is not a whole number from %3 to %4.", part(1), part(2), part(3), part(4));
    } else if (is(R"((\S+): (?:Check )?(.*) (?:not in|value in) \{(.*)\}.*)")) {
        words = Text::format("%1: %2", part(1),
                             Text::tr("\"%1\" is not one of: %2.", part(2), replaceAll(part(3), ",", ", ")));
    } else if (is(R"((\S+) excludes (\S+))")) {
        words = Text::tr("%1 cannot go with %2.", part(1), part(2));
    } else if (is(R"((\S+) requires (\S+))")) {
        words = Text::tr("%1 needs %2.", part(1), part(2));
    }
    return words.str();
}

} // namespace visada::cli
