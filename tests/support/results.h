#pragma once

#include "core/result/result.h"

namespace visada::test {

// These throw where the result has no such thing.

/// The first figure of a section's row.
double figureIn(const Result& result, const char* section, const char* key);
std::vector<Figure> columnIn(const Result& result, const char* table, const std::string& key);
/// In the first row that begins with those English words.
Figure cellIn(const Result& result, const char* table, const std::string& row, const std::string& key);

/// Expects each formula, with its values put in, to give the number shown, and each number of a section that has no
/// formula to say where it is from. Returns how many formulas there are.
int expectExplained(const Result& result);

} // namespace visada::test
