#include "core/learn/glossary.h"

#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/learn/sections.h"

#include <algorithm>
#include <array>

namespace visada {
namespace {

/// With a space before and after each word.
std::string spacedWords(std::string_view text)
{
    std::string spaced = " ";
    for (const std::string& word : wordsOf(text)) {
        spaced += word + ' ';
    }
    return spaced;
}

std::vector<GlossaryTerm> readGlossary(Language language)
{
    std::vector<GlossaryTerm> terms;
    for (const learn::FileSection& section : learn::sectionsOf(readTextFile(":/resources/glossary.txt"))) {
        const std::vector<std::string> names = split(section.required("name", language).value, ';');
        const Language other = language == Language::English ? Language::Portuguese : Language::English;
        GlossaryTerm& term =
            terms.emplace_back(GlossaryTerm{names.front(), split(section.required("name", other).value, ';').front(),
                                            section.required("text", language).value});
        std::ranges::transform(names, std::back_inserter(term.spellings), spacedWords);
    }
    std::ranges::sort(terms, {}, [](const GlossaryTerm& term) { return term.spellings.front(); });
    return terms;
}

} // namespace

const std::vector<GlossaryTerm>& glossary(Language language)
{
    static const std::array both{readGlossary(Language::English), readGlossary(Language::Portuguese)};
    return both.at(static_cast<std::size_t>(language));
}

std::vector<const GlossaryTerm*> termsIn(std::string_view text, Language language)
{
    const std::string words = spacedWords(text);
    std::vector<const GlossaryTerm*> found;
    for (const GlossaryTerm& term : glossary(language)) {
        if (std::ranges::any_of(term.spellings, [&](const std::string& spelling) {
                return words.find(spelling) != std::string::npos;
            })) {
            found.push_back(&term);
        }
    }
    return found;
}

} // namespace visada
