#include "core/project/describe.h"

#include "core/project/distribution.h"

namespace visada {

void allowDistribution(Field& number, std::function<std::string(const void*)> getText,
                       std::function<void(void*, std::string)> setText)
{
    number.drawn = true;
    number.get = [getText = std::move(getText), get = number.get](const void* record) {
        std::string text = getText(record);
        return text.empty() ? get(record) : Value{std::move(text)};
    };
    number.set = [setText = std::move(setText), set = number.set, least = number.least, most = number.most,
                  whole = number.type == FieldType::Integer](void* record, const Value& value) {
        if (!value.isText()) {
            setText(record, {});
            set(record, value);
            return;
        }
        const Distribution distribution = Distribution::parse(value.text(), least, most);
        setText(record, distribution.isConstant() ? std::string() : value.text());
        set(record, {whole ? std::round(distribution.mean()) : distribution.mean()});
    };
}

} // namespace visada
