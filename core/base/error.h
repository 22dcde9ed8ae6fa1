#pragma once

#include "core/base/text.h"

#include <stdexcept>

namespace visada {

/// Bad input or a failed run. The text names the file or field, the value and the cause.
class Error : public std::runtime_error {
public:
    explicit Error(Text text) : std::runtime_error(text.str(Language::English)), m_text(std::move(text)) {}
    const Text& text() const { return m_text; }
    /// The same with a file's name in front, unless it begins with that already.
    Error about(const std::string& source) const;

private:
    Text m_text;
};

/// Throws an Error naming the field unless least <= value <= most.
void requireRange(std::string_view field, double value, double least, double most);
/// Throws an Error naming the field unless the value is finite and above zero.
void requirePositive(std::string_view field, double value);

/// Adds a warning when a value is outside the range that a model was made for.
void warnOutside(std::vector<Text>& warnings, std::string_view model, const Text& quantity, double value, double least,
                 double most, std::string_view unit);

} // namespace visada
