#pragma once

#include "core/base/progress.h"

#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace visada {

inline constexpr std::size_t deepestXml = 100;

/// A start tag. It is valid only during the call that it is passed to.
struct XmlTag {
    std::string_view name; ///< In lower case, without its namespace prefix.
    std::size_t line = 0;
    std::size_t depth = 0;                   ///< 1 for the root.
    std::span<const char* const> attributes; ///< Names and values in turn.

    /// Trimmed, and empty where there is none. The name is given in lower case, and matches any.
    std::string attribute(std::string_view lowerName) const;
};

struct XmlHandlers {
    std::function<void(const XmlTag&)> start;
    /// The names from the root down to the element that ends, and the trimmed text before its end tag.
    std::function<void(std::span<const std::string> path, std::string_view text)> end;
};

/// Walks through XML that is decoded to UTF-8 already, whatever it declares. Nothing that it names is followed. Throws
/// Error where it is damaged, declares entities or nests deeper than deepestXml.
void readXml(std::string_view text, const XmlHandlers& handlers, Progress& progress);

} // namespace visada
