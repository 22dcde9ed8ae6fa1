#include "core/base/strings.h"

#include <QString>

#include <algorithm>

namespace visada {

std::string_view trimmed(std::string_view text)
{
    const auto printable = [](unsigned char c) { return c > ' ' && c < 0x80; };
    if (text.empty() || (printable(text.front()) && printable(text.back()))) {
        return text;
    }
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : {" ", "\t", "\r", "\n", "\u00A0", "\u202F"}) {
            if (text.starts_with(blank)) {
                text.remove_prefix(blank.size());
            }
            if (text.ends_with(blank)) {
                text.remove_suffix(blank.size());
            }
        }
    }
    return text;
}

std::string lowered(std::string_view text)
{
    std::string out(text);
    std::ranges::transform(out, out.begin(),
                           [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; });
    return out;
}

std::string folded(std::string_view text)
{
    if (std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; })) {
        return lowered(trimmed(text));
    }
    QString parts = QString::fromStdString(std::string(trimmed(text))).normalized(QString::NormalizationForm_D);
    parts.removeIf([](QChar c) { return c.isMark(); });
    return parts.toLower().toStdString();
}

std::string replaceAll(std::string text, std::string_view from, std::string_view to)
{
    std::string out;
    std::size_t done = 0;
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, done)) {
        out.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    return done == 0 ? std::move(text) : std::move(out.append(text, done));
}

std::vector<std::string> split(std::string_view text, char separator)
{
    std::vector<std::string> parts;
    for (std::size_t at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.emplace_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.emplace_back(text);
    return parts;
}

std::vector<std::string> wordsOf(std::string_view text)
{
    std::string plain = replaceAll(replaceAll(folded(text), "µ", "u"), "μ", "u");
    std::ranges::replace_if(plain, [](char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9'); }, ' ');
    std::vector<std::string> words = split(plain, ' ');
    std::erase(words, "");
    return words;
}

std::string abridged(std::string_view text, std::size_t most)
{
    const QString start = QString::fromStdString(std::string(text.substr(0, 4 * most + 4)));
    const auto length = static_cast<qsizetype>(most);
    return start.size() <= length ? start.toStdString() : start.first(length).toStdString() + "…";
}

} // namespace visada
