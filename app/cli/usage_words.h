#pragma once

// CLI11 words its help and its usage errors in English. These put them in the user's language.

#include <string>

namespace visada::cli {

std::string translatedHelp(std::string help);
/// An unknown message stays as it is.
std::string translatedUsageError(const std::string& message);

} // namespace visada::cli
