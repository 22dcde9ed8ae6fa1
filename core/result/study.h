#pragma once

#include "core/result/result.h"

#include <functional>

namespace visada {

class Progress;
class Terrain;

/// A result with what its report and its view in the window need besides.
struct Study {
    Result result;
    std::string kind; ///< Stable, for JSON.
    Text document;    ///< What kind of report it makes.
    Text conclusion;
    std::vector<Text> reasons;
    /// Further stable words for JSON.
    std::vector<std::pair<std::string, std::string>> keys;
    /// More about a row or a shape, by its `detail`. Throws an Error where that cannot be worked out.
    std::function<Result(const std::string& detail, const Terrain&)> open;
    std::vector<std::string> highlights; ///< The details that a report prints.
    bool usesTerrain = true;
    /// Where set: hands over, piece by piece, a CSV table of all its events.
    std::function<void(const std::function<void(std::string_view)>& write, Progress&)> events;
};

/// Takes a long study as it stands so far. It is called on the study's own thread.
using OnPartial = std::function<void(Study)>;

} // namespace visada
