#include "core/learn/sections.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"

#include <algorithm>

namespace visada::learn {

void Entry::fail(const Text& cause) const
{
    throw Error(Text::tr("line %1: %2", line, cause));
}

double Entry::number() const
{
    const std::optional<double> parsed = parseNumber(value);
    if (!parsed || std::abs(*parsed) > 1e12) {
        fail(Text::tr("\"%1\" is not a number.", abridged(value)));
    }
    return *parsed;
}

std::vector<Entry> FileSection::all(std::string_view key, Language language) const
{
    std::vector<Entry> found;
    for (const bool own : {true, false}) {
        const bool portuguese = own == (language == Language::Portuguese);
        if (found.empty()) {
            std::ranges::copy_if(entries, std::back_inserter(found),
                                 [&](const Entry& e) { return e.key == key && e.portuguese == portuguese; });
        }
    }
    return found;
}

Entry FileSection::one(std::string_view key, Language language) const
{
    const std::vector<Entry> found = all(key, language);
    if (found.size() > 1) {
        found[1].fail(Text::tr("the key \"%1\" occurs twice in one section.", key));
    }
    return found.empty() ? Entry() : found.front();
}

Entry FileSection::required(std::string_view key, Language language) const
{
    Entry entry = one(key, language);
    if (entry.value.empty()) {
        Entry{line}.fail(Text::format("%1: %2", key, Text::tr("it is missing.")));
    }
    return entry;
}

void FileSection::allowOnly(std::string_view keys) const
{
    const std::vector<std::string> known = split(keys, ' ');
    for (const Entry& entry : entries) {
        if (std::ranges::count(known, entry.key) == 0) {
            entry.fail(
                Text::tr("\"%1\" is not one of: %2.", abridged(entry.key), replaceAll(std::string(keys), " ", ", ")));
        }
    }
}

std::vector<FileSection> sectionsOf(std::string_view text)
{
    std::vector<FileSection> sections;
    std::size_t number = 0;
    for (const std::string& whole : split(replaceAll(replaceAll(std::string(text), "\r\n", "\n"), "\r", "\n"), '\n')) {
        const std::string_view line = trimmed(whole);
        const std::size_t equals = line.find('=');
        ++number;
        if (line.empty() || line.starts_with('#')) {
            continue;
        }
        if (line.starts_with('[') && line.ends_with(']')) {
            const std::string_view inside = trimmed(line.substr(1, line.size() - 2));
            const std::size_t space = std::min(inside.find(' '), inside.size());
            sections.push_back({number, lowered(inside.substr(0, space)), std::string(trimmed(inside.substr(space)))});
        } else if ((whole[0] == ' ' || whole[0] == '\t') && !sections.empty() && !sections.back().entries.empty()) {
            sections.back().entries.back().value += ' ' + std::string(line);
        } else if (equals != std::string_view::npos && !sections.empty()) {
            std::string key = lowered(trimmed(line.substr(0, equals)));
            const bool portuguese = key.ends_with(".pt");
            key.resize(key.size() - (portuguese ? 3 : 0));
            sections.back().entries.push_back({number, key, std::string(trimmed(line.substr(equals + 1))), portuguese});
        } else {
            Entry{number}.fail(Text::tr("\"%1\" is neither a [section] nor a key = value within one.", abridged(line)));
        }
    }
    return sections;
}

} // namespace visada::learn
