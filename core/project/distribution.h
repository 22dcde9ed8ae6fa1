#pragma once

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace visada {

/// A number that each event of a Monte Carlo study draws anew. It is written as
/// 5, uniform(1; 3), gaussian(0; 5.5), discrete(0; 1; 0.25), list(683; 689:2) or cdf(0:0; 5:0.8; 20:1).
class Distribution {
public:
    enum class Shape { Constant, Uniform, Gaussian, Discrete, List, Cumulative };

    explicit Distribution(double constant = 0) : m_values{constant} {}
    /// In either language, with either decimal mark. Throws an Error that names the cause, also where it leaves the
    /// range. A Gaussian needs only its mean inside, and is cut at the range's ends.
    static Distribution parse(std::string_view text, double least, double most);

    Shape shape() const { return m_shape; }
    bool isConstant() const { return m_shape == Shape::Constant; }
    /// Of a Gaussian, before it is cut.
    double mean() const;
    /// Of a Gaussian, three deviations out.
    double low() const;
    double high() const;
    /// True where the range takes more than 0.1 % off a tail of a Gaussian.
    bool isCut() const;
    /// Every value that it can take; empty where it is continuous.
    std::vector<double> values() const;

    /// In English it is the spelling of the project file.
    Text text() const;

    /// `random` gives uniform() between 0 and 1, and normal().
    template <class Random>
    double operator()(Random& random) const
    {
        if (m_shape == Shape::Constant) {
            return m_values.front();
        }
        if (m_shape != Shape::Gaussian) {
            return quantile(random.uniform());
        }
        for (;;) {
            if (const double value = m_values[0] + m_values[1] * random.normal(); value >= m_least && value <= m_most) {
                return value;
            }
        }
    }

private:
    void check();
    double quantile(double share) const;
    double steps() const { return std::floor((m_values[1] - m_values[0]) / m_values[2] + 1e-9); }

    Shape m_shape = Shape::Constant;
    std::vector<double> m_values;  ///< The parameters, or the points of a list or a curve.
    std::vector<double> m_weights; ///< Of those points, as written.
    std::vector<double> m_shares;  ///< Cumulative, up to 1.
    double m_least = -HUGE_VAL;
    double m_most = HUGE_VAL;
};

/// The name of each shape in the order of Distribution::Shape, with an example.
std::vector<std::pair<Text, Text>> distributionShapes(double low, double high);

} // namespace visada
