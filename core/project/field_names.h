#pragma once

#include "core/project/field_text.h"

#include <map>

namespace visada {

/// fieldNamed() for many headings: each label is spelt out once.
class FieldNames {
public:
    explicit FieldNames(const std::vector<Field>& fields);
    std::optional<std::size_t> find(std::string_view heading) const;

private:
    std::map<std::string, std::size_t> m_indices;
};

} // namespace visada
