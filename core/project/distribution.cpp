#include "core/project/distribution.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"

#include <array>
#include <numeric>

namespace visada {
namespace {

using Shape = Distribution::Shape;

Text shapeWord(Shape shape)
{
    return std::array{Text(),           Text::tr("uniform"), Text::tr("gaussian"), Text::tr("discrete"),
                      Text::tr("list"), Text("cdf")}
        .at(static_cast<std::size_t>(shape));
}

Shape shapeNamed(std::string_view name)
{
    const std::string word = folded(name);
    for (const Shape shape : {Shape::Uniform, Shape::Gaussian, Shape::Discrete, Shape::List, Shape::Cumulative}) {
        if (word == shapeWord(shape).str(Language::English) || word == shapeWord(shape).str(Language::Portuguese) ||
            (word == "normal" && shape == Shape::Gaussian)) {
            return shape;
        }
    }
    throw Error(Text::tr("\"%1\" is not one of: %2.", name, "uniform, gaussian, discrete, list, cdf"));
}

double parameterOf(std::string_view text)
{
    if (const std::optional<double> number = parseNumber(trimmed(text))) {
        return *number;
    }
    throw Error(Text::tr("\"%1\" is not a number, nor a distribution such as uniform(1; 3).", trimmed(text)));
}

void requireForm(bool holds, Shape shape)
{
    if (!holds) {
        throw Error(std::array{
            Text(), Text::tr("write uniform(from; to), the smaller first."),
            Text::tr("write gaussian(mean; deviation), with a deviation above 0 and within the field's range."),
            Text::tr("write discrete(from; to; step), the smaller first, with up to a million steps."),
            Text::tr("write list(a; b; c), or list(a:2; b:1) with weights above 0."),
            Text::tr("write cdf(a:0; b:0.8; c:1), with values that rise and shares that go from 0 to 1.")}
                        .at(static_cast<std::size_t>(shape)));
    }
}

} // namespace

Distribution Distribution::parse(std::string_view text, double least, double most)
{
    text = trimmed(text);
    Distribution made;
    made.m_least = least;
    made.m_most = most;
    const std::size_t open = text.find('(');
    if (open == std::string_view::npos || !text.ends_with(')')) {
        made.m_values = {parameterOf(text)};
    } else {
        made.m_shape = shapeNamed(text.substr(0, open));
        made.m_values.clear();
        // A comma with a space after it is no decimal mark.
        const std::string inside = replaceAll(std::string(text.substr(open + 1, text.size() - open - 2)), ", ", ";");
        for (const std::string& part : split(inside, ';')) {
            const std::vector<std::string> pair = split(part + ' ', ':');
            requireForm(pair.size() == 1 ? made.m_shape != Shape::Cumulative
                                         : pair.size() == 2 && made.m_shape >= Shape::List,
                        made.m_shape);
            made.m_values.push_back(parameterOf(pair.front()));
            made.m_weights.push_back(pair.size() == 2 ? parameterOf(pair.back()) : 1);
        }
    }
    made.check();
    const bool bell = made.m_shape == Shape::Gaussian;
    for (const double value : {bell ? made.mean() : made.low(), bell ? made.mean() : made.high()}) {
        if (value < least || value > most) {
            throw Error(Text::tr("%1 is out of range; it must be from %2 to %3.", value, least, most));
        }
    }
    return made;
}

void Distribution::check()
{
    const std::vector<double>& v = m_values;
    switch (m_shape) {
    case Shape::Constant:
        break;
    case Shape::Uniform:
        requireForm(v.size() == 2 && v[0] <= v[1], m_shape);
        break;
    case Shape::Gaussian:
        requireForm(v.size() == 2 && v[1] > 0 && v[1] <= m_most - m_least, m_shape);
        break;
    case Shape::Discrete:
        requireForm(v.size() == 3 && v[0] <= v[1] && v[2] > 0 && steps() <= 1e6, m_shape);
        break;
    case Shape::List:
        requireForm(!v.empty() && std::ranges::min(m_weights) > 0, m_shape);
        std::partial_sum(m_weights.begin(), m_weights.end(), std::back_inserter(m_shares));
        std::ranges::for_each(m_shares, [sum = m_shares.back()](double& share) { share /= sum; });
        break;
    case Shape::Cumulative:
        requireForm(v.size() >= 2 && std::ranges::is_sorted(v) && std::ranges::is_sorted(m_weights) &&
                        m_weights.front() == 0 && m_weights.back() == 1,
                    m_shape);
        m_shares = m_weights;
    }
}

double Distribution::quantile(double share) const
{
    if (m_shape == Shape::Uniform) {
        return m_values[0] + share * (m_values[1] - m_values[0]);
    }
    if (m_shape == Shape::Discrete) {
        return m_values[0] + m_values[2] * std::floor(share * (steps() + 1));
    }
    const auto at = static_cast<std::size_t>(std::ranges::upper_bound(m_shares, share) - m_shares.begin());
    return m_shape == Shape::List ? m_values[at]
                                  : std::lerp(m_values[at - 1], m_values[at],
                                              (share - m_shares[at - 1]) / (m_shares[at] - m_shares[at - 1]));
}

double Distribution::mean() const
{
    if (m_shape == Shape::Gaussian) {
        return m_values[0];
    }
    double sum = 0;
    for (std::size_t i = 0; i < m_shares.size(); ++i) {
        const std::size_t before = i == 0 || m_shape == Shape::List ? i : i - 1;
        sum += (m_shares[i] - (i == 0 ? 0 : m_shares[i - 1])) * (m_values[before] + m_values[i]) / 2;
    }
    return m_shares.empty() ? (low() + high()) / 2 : sum;
}

double Distribution::low() const
{
    if (m_shape == Shape::Gaussian) {
        return std::max(m_least, m_values[0] - 3 * m_values[1]);
    }
    return m_shape == Shape::List ? std::ranges::min(m_values) : m_values.front();
}

double Distribution::high() const
{
    if (m_shape == Shape::Gaussian) {
        return std::min(m_most, m_values[0] + 3 * m_values[1]);
    }
    return m_shape == Shape::Discrete ? std::min(m_values[1], m_values[0] + steps() * m_values[2])
                                      : std::ranges::max(m_values);
}

bool Distribution::isCut() const
{
    return m_shape == Shape::Gaussian && std::min(m_values[0] - m_least, m_most - m_values[0]) < 3 * m_values[1];
}

std::vector<double> Distribution::values() const
{
    std::vector<double> all = m_shape == Shape::Constant || m_shape == Shape::List ? m_values : std::vector<double>();
    for (int step = 0; m_shape == Shape::Discrete && step <= steps(); ++step) {
        all.push_back(m_values[0] + step * m_values[2]);
    }
    return all;
}

Text Distribution::text() const
{
    std::vector<Text> parts;
    for (std::size_t i = 0; i < m_values.size(); ++i) {
        const bool paired = m_shape == Shape::Cumulative || (m_shape == Shape::List && m_weights[i] != 1);
        parts.push_back(paired ? Text::format("%1:%2", m_values[i], m_weights[i]) : Text(m_values[i]));
    }
    return isConstant() ? parts.front() : Text::format("%1(%2)", shapeWord(m_shape), Text::join(parts, "; "));
}

std::vector<std::pair<Text, Text>> distributionShapes(double low, double high)
{
    const double middle = (low + high) / 2;
    return {
        {Text::tr("Constant"), Text(middle)},
        {Text::tr("Uniform"), Text::format("%1(%2; %3)", shapeWord(Shape::Uniform), low, high)},
        {Text::tr("Gaussian"),
         Text::format("%1(%2; %3)", shapeWord(Shape::Gaussian), middle, Num{(high - low) / 6, -2})},
        {Text::tr("Discrete"), Text::format("%1(%2; %3; %4)", shapeWord(Shape::Discrete), low, high, (high - low) / 4)},
        {Text::tr("A list, with weights"), Text::format("%1(%2; %3:2; %4)", shapeWord(Shape::List), low, middle, high)},
        {Text::tr("Your own cumulative curve"), Text::format("cdf(%1:0; %2:%3; %4:1)", low, middle, 0.8, high)}};
}

} // namespace visada
