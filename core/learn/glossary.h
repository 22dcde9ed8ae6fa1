#pragma once

#include "core/base/text.h"

namespace visada {

struct GlossaryTerm {
    std::string name;
    std::string otherName; ///< In the other language.
    std::string text;
    std::vector<std::string> spellings; ///< Its name and the like, folded.
};

/// In alphabetical order.
const std::vector<GlossaryTerm>& glossary(Language language = currentLanguage());

/// The terms that occur in a text, as whole words.
std::vector<const GlossaryTerm*> termsIn(std::string_view text, Language language = currentLanguage());

} // namespace visada
