#pragma once

// The text form of lessons and of the glossary: sections in brackets, each with lines of "key = value".

#include "core/base/text.h"

namespace visada::learn {

struct Entry {
    std::size_t line = 0;
    std::string key; ///< Without its language.
    std::string value;
    bool portuguese = false;

    [[noreturn]] void fail(const Text& cause) const;
    /// Throws an Error unless it is one.
    double number() const;
};

struct FileSection {
    std::size_t line = 0;
    std::string kind;
    std::string name;
    std::vector<Entry> entries;

    /// Those of a key in a language, or failing that in the other.
    std::vector<Entry> all(std::string_view key, Language language = Language::English) const;
    /// The first of them; its line is 0 and its value empty where there is none.
    Entry one(std::string_view key, Language language = Language::English) const;
    /// Throws an Error where there is none.
    Entry required(std::string_view key, Language language = Language::English) const;
    /// Throws an Error for any other key. The keys are parted by spaces.
    void allowOnly(std::string_view keys) const;
};

/// A key that ends in .pt is Portuguese. An indented line continues the one before, and # starts a line of comment.
std::vector<FileSection> sectionsOf(std::string_view text);

} // namespace visada::learn
