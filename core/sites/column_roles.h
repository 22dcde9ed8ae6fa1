#pragma once

// What the columns of a table of sites, links or readings stand for. A role is the key of a field, or one of those
// that rolesOf() adds; that of a link's end has a_ or b_ in front. An empty role leaves the column out.

#include "core/base/table_rows.h"
#include "core/project/field.h"

namespace visada {

enum class Holds { Sites, Links, Licences, Readings };
using Roles = std::vector<std::string>;

/// Every role that a column of such a table can have.
std::vector<Choice> rolesOf(Holds holds);

/// By headings in Portuguese or English. Of several columns with one meaning the plainest has the role.
Roles guessRoles(const Cells& header, Holds holds);

/// Links where the header has two ends, licences where it is ANATEL's, and otherwise sites.
Holds guessHolds(const Cells& header);
/// True for a header that gives a place, or the two ends of a link.
bool locatesRows(const Cells& header);

std::optional<std::size_t> columnWith(const Roles& roles, std::string_view role);

/// The unit that a heading such as "Altura (ft)" names, in lower case; empty for none.
std::string unitIn(std::string_view heading);

} // namespace visada
