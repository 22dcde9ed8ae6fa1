#include "core/base/error.h"

#include <cmath>

namespace visada {

Error Error::about(const std::string& source) const
{
    const std::string_view message = what();
    const bool named = message.starts_with(source) && message.substr(source.size()).find_first_of(":,") == 0;
    return named ? *this : Error(Text::format("%1: %2", source, m_text));
}

void requireRange(std::string_view field, double value, double least, double most)
{
    if (std::isnan(value) || value < least || value > most) {
        throw Error(Text::tr("%1 is %2; it must be from %3 to %4.", field, value, least, most));
    }
}

void requirePositive(std::string_view field, double value)
{
    if (!std::isfinite(value) || value <= 0) {
        throw Error(Text::tr("%1 is %2; it must be greater than zero.", field, value));
    }
}

void warnOutside(std::vector<Text>& warnings, std::string_view model, const Text& quantity, double value, double least,
                 double most, std::string_view unit)
{
    if (value < least || value > most) {
        warnings.push_back(Text::tr("%1: %2 is %3 %4, outside the method's range of %5 to %6 %4.", model, quantity,
                                    Num{value, -4}, unit, Num{least, -4}, Num{most, -4}));
    }
}

} // namespace visada
