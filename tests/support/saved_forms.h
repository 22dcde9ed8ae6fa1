#pragma once

#include <string>
#include <vector>

namespace visada::test {

/// One text as people save it: with each mark, encoding and line end, and with blank lines at its end.
std::vector<std::string> savedForms(const std::string& text);
/// A table of commas and decimal points under each delimiter and decimal mark, in other letter cases, with a title and
/// with blank rows; and each of those in every saved form.
std::vector<std::string> savedTables(const std::string& table);

} // namespace visada::test
