#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace visada {

/// Without leading and trailing white space, no-break spaces included.
std::string_view trimmed(std::string_view text);
/// ASCII letters in lower case; other bytes unchanged.
std::string lowered(std::string_view text);
/// Trimmed, in lower case and without accents: for matching what people type.
std::string folded(std::string_view text);
std::string replaceAll(std::string text, std::string_view from, std::string_view to);
std::vector<std::string> split(std::string_view text, char separator);
/// The runs of letters and digits in folded(text).
std::vector<std::string> wordsOf(std::string_view text);
/// At most so many characters of it, for quoting in a message.
std::string abridged(std::string_view text, std::size_t most = 60);

} // namespace visada
