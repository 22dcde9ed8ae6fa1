#include "core/project/field_names.h"

#include "core/base/strings.h"

namespace visada {

FieldNames::FieldNames(const std::vector<Field>& fields)
{
    for (std::size_t i = 0; i < fields.size(); ++i) {
        m_indices.try_emplace(fields[i].key, i);
        for (const Text& label : {fields[i].fullLabel(), fields[i].heading()}) {
            m_indices.try_emplace(folded(label.str(Language::English)), i);
            m_indices.try_emplace(folded(label.str(Language::Portuguese)), i);
        }
    }
}

std::optional<std::size_t> FieldNames::find(std::string_view heading) const
{
    const auto found = m_indices.find(folded(heading));
    return found == m_indices.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::size_t> fieldNamed(const std::vector<Field>& fields, std::string_view heading)
{
    return FieldNames(fields).find(heading);
}

} // namespace visada
