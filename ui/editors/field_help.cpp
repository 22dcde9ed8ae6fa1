#include "ui/editors/field_help.h"

#include "core/learn/glossary.h"
#include "ui/common/qt_text.h"

namespace visada {

QString fieldHelp(const Field& field)
{
    const auto escaped = [](const Text& text) { return qs(text).toHtmlEscaped(); };
    std::vector<Text> facts;
    if (field.isNumeric() || field.drawn) {
        facts.push_back(
            Text::tr("From %1 to %2.", field.least, Text::join({Num{field.most}, std::string(field.unit)}, " ")));
    }
    if (field.drawn) {
        facts.push_back(Text::tr("It takes a distribution too, such as uniform(1; 5)."));
    }
    if (!field.placeholder.empty()) {
        facts.push_back(Text::tr("When empty: %1.", field.placeholder));
    }
    facts.push_back(Text::tr("In files: %1", field.key));
    QString html = "<qt><b>" + escaped(field.heading()) + "</b><br>" + escaped(field.help) + "<br><i>" +
                   escaped(Text::join(facts, " ")) + "</i>";
    std::vector<const GlossaryTerm*> terms = termsIn(field.label.str());
    for (const GlossaryTerm* term : termsIn(field.help.str() + ' ' + field.unit)) {
        if (terms.size() < 3 && std::ranges::count(terms, term) == 0) {
            terms.push_back(term);
        }
    }
    for (const GlossaryTerm* term : terms) {
        html += "<p><b>" + escaped(term->name) + "</b>: " + escaped(term->text) + "</p>";
    }
    return html + "</qt>";
}

} // namespace visada
