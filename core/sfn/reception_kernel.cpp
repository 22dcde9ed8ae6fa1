#include "core/coverage/p526/vector_targets.h"
#include "core/sfn/reception.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/sfn/reception_kernel.cpp"
#include <hwy/foreach_target.h>
// Headers that are compiled for each target follow.
#include "core/coverage/p526/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace visada::sfn::HWY_NAMESPACE {
namespace {

using namespace p526::HWY_NAMESPACE; // NOLINT(google-build-using-namespace): the arithmetic on vectors.

constexpr double dbPerNeper = 10 / std::numbers::ln10;

HWY_INLINE V read(const std::vector<float>& values, std::size_t at)
{
    return hn::LoadU(Tag(), &values[at]);
}

HWY_INLINE void write(V x, std::vector<float>& values, std::size_t at)
{
    hn::StoreU(x, Tag(), &values[at]);
}

/// A log-normal power, by the mean and the variance of its logarithm.
struct LogNormal {
    V mean;
    V variance;
};

/// Schwartz and Yeh's sum of two independent log-normal powers (Bell System Technical Journal 61, 1982), with their
/// integrals in closed form through the likeness of the logistic and the normal curve at a scale of 1.702.
HWY_INLINE LogNormal sumOf(LogNormal a, LogNormal b)
{
    const V spread = a.variance + b.variance;
    const V scale = Sqrt(1 + (1 / square(1.702)) * spread);
    const V z = (b.mean - a.mean) / scale;
    const V weaker = exponential(0 - Abs(z));
    const V share = IfThenElse(z > all(0), all(1), weaker) / (1 + weaker);
    return {a.mean + scale * (atLeast(z, 0) + ln(1 + weaker)), a.variance * squared(1 - share) +
                                                                   b.variance * squared(share) +
                                                                   0.5 * squared(spread * share * (1 - share) / scale)};
}

/// Abramowitz and Stegun 26.2.17.
HWY_INLINE V normalPercent(V z)
{
    const V t = 1 / (1 + 0.2316419 * Abs(z));
    const V tail = 39.894228 * exponential(-0.5 * z * z) * t *
                   (0.319381530 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + 1.330274429 * t))));
    return IfThenElse(z > all(0), 100 - tail, tail);
}

/// The weighting of EBU Technical Review 295 (2003), for an equaliser that reaches 7/24 of the useful symbol.
HWY_INLINE V shareAfter(const Receiver& r, V afterUs)
{
    const V outside = atLeast(Max(0 - afterUs, afterUs - r.guardUs) - 0.001, 0);
    if (r.guardModel == GuardModel::CliffEdge) {
        return IfThenZeroElse(outside > all(0), all(1));
    }
    return IfThenZeroElse(outside > all(7 * r.usefulUs / 24 - r.guardUs), squared(1 - (1 / r.usefulUs) * outside));
}

/// The network's signals at one vector of places.
class Arrivals {
public:
    Arrivals(const Signals& arrivals, const Received& received, const Receiver& receiver, std::size_t at)
        : m_signals(&arrivals), m_received(&received), m_receiver(&receiver), m_at(at), m_strongest(all(0)),
          m_strongestUs(all(0)), m_server(all(1))
    {
        for (std::size_t i = 0; i < count(); ++i) {
            const auto stronger = power(i) > m_strongest;
            m_strongestUs = IfThenElse(stronger, timeUs(i), m_strongestUs);
            m_server = IfThenElse(stronger, all(static_cast<double>(i + 1)), m_server);
            m_strongest = Max(m_strongest, power(i));
        }
    }

    std::size_t count() const { return m_received->powers.size(); }
    HWY_INLINE V power(std::size_t i) const { return read(m_received->powers[i], m_at); }
    HWY_INLINE V timeUs(std::size_t i) const
    {
        return read(m_signals->members[i].travelUs, m_at) + m_receiver->delaysUs[i];
    }
    HWY_INLINE V strongest() const { return m_strongest; }
    HWY_INLINE V server() const { return m_server; }

    HWY_INLINE V windowStartUs() const
    {
        const Receiver& r = *m_receiver;
        if (r.window == Window::Strongest) {
            return m_strongestUs - r.guardUs / 2;
        }
        V start = m_strongestUs;
        V most = all(0);
        for (std::size_t i = 0; i < count(); ++i) {
            if (r.window == Window::First) {
                start = IfThenElse(power(i) >= r.firstShare * m_strongest, Min(start, timeUs(i)), start);
                continue;
            }
            // The gathered power is convex between the positions at which a signal meets an edge of the guard.
            for (const double before : {0.0, r.guardUs}) {
                V gathered = all(0);
                for (std::size_t j = 0; j < count(); ++j) {
                    gathered = gathered + power(j) * shareAfter(r, timeUs(j) - timeUs(i) + before);
                }
                start = IfThenElse(gathered > most, timeUs(i) - before, start);
                most = Max(most, gathered);
            }
        }
        return start;
    }

    /// The root of the power-weighted variance of the times.
    HWY_INLINE V spreadUs() const
    {
        V total = all(tiny);
        V first = all(0);
        V second = all(0);
        for (std::size_t i = 0; i < count(); ++i) {
            const V us = timeUs(i) - m_strongestUs;
            total = total + power(i);
            first = first + power(i) * us;
            second = second + power(i) * us * us;
        }
        return Sqrt(atLeast(second / total - squared(first / total), 0));
    }

    /// 1 where a usable signal has an echo within 3 dB of it, and 2 where that lies more than a guard away.
    HWY_INLINE V echo() const
    {
        V found = all(0);
        for (std::size_t i = 0; i < count(); ++i) {
            const auto rivals = And(power(i) >= 0.5 * m_strongest, m_server != all(static_cast<double>(i + 1)));
            found =
                Max(found, IfThenElseZero(rivals, IfThenElse(Abs(timeUs(i) - m_strongestUs) > all(m_receiver->guardUs),
                                                             all(2), all(1))));
        }
        return IfThenElseZero(m_strongest >= all(Db{m_receiver->requiredDb}.ratio()), found);
    }

private:
    const Signals* m_signals;
    const Received* m_received;
    const Receiver* m_receiver;
    std::size_t m_at;
    V m_strongest;
    V m_strongestUs;
    V m_server;
};

struct Balance {
    V wanted; ///< These two add in power.
    V echoes;
    LogNormal c;
    LogNormal ni;
    V requiredDb;

    HWY_INLINE V deviations() const
    {
        return (c.mean - ni.mean - (1 / dbPerNeper) * requiredDb) / Sqrt(c.variance + ni.variance);
    }
};

/// Without a window's start, every signal is inside the guard.
HWY_INLINE Balance balanceOf(const Arrivals& heard, const Receiver& r, const V* startUs, LogNormal rest)
{
    Balance b{all(0), all(0), {}, rest, {}};
    V greatest = all(tiny);
    for (std::size_t i = 0; i < heard.count(); ++i) {
        const V useful =
            startUs == nullptr ? heard.power(i) : heard.power(i) * shareAfter(r, heard.timeUs(i) - *startUs);
        const V harmful = heard.power(i) - useful;
        const LogNormal part{ln(useful), all(r.variance)};
        b.c = i == 0 ? part : sumOf(b.c, part);
        if (const auto harms = harmful > all(0); !AllFalse(Tag(), harms)) {
            const LogNormal more = sumOf(b.ni, {ln(harmful), all(r.variance)});
            b.ni = {IfThenElse(harms, more.mean, b.ni.mean), IfThenElse(harms, more.variance, b.ni.variance)};
        }
        b.wanted = b.wanted + useful;
        b.echoes = b.echoes + harmful;
        greatest = Max(greatest, useful);
    }
    b.requiredDb = r.requiredDb + r.echoRiseDb * atMost(atLeast(b.wanted / greatest - 1, 0), 1);
    return b;
}

void receiveAll(const Signals& arrivals, const Receiver& r, std::size_t first, std::size_t end, Received& received)
{
    const Broadcasting& antenna = r.antenna;
    const double width = std::max(antenna.discriminationToDeg - antenna.discriminationFromDeg, 1e-3);
    for (std::size_t at = first; at < end; at += Lanes(Tag())) {
        V loudest = all(-1e30);
        V aim = all(0);
        for (std::size_t i = 0; i < arrivals.members.size(); ++i) {
            const V level = read(arrivals.members[i].levelDb, at) + r.trimsDb[i];
            aim = IfThenElse(level > loudest, read(arrivals.members[i].azimuthDeg, at), aim);
            loudest = Max(loudest, level);
        }
        const auto nepers = [&](const Signal& signal, double trimDb) {
            const V off = 180 - Abs(180 - Abs(aim - read(signal.azimuthDeg, at)));
            const V taken =
                antenna.discriminationDb * atMost(atLeast((1 / width) * (off - antenna.discriminationFromDeg), 0), 1);
            return (1 / dbPerNeper) * (read(signal.levelDb, at) + trimDb - taken);
        };
        for (std::size_t i = 0; i < arrivals.members.size(); ++i) {
            write(exponential(nepers(arrivals.members[i], r.trimsDb[i])), received.powers[i], at);
        }
        const LogNormal noise{all(0), all(0)};
        LogNormal rest = noise;
        V power = all(1);
        for (const Signal& outsider : arrivals.outsiders) {
            const V level = nepers(outsider, 0);
            rest = sumOf(rest, {level, all(r.variance)});
            power = power + exponential(level);
        }
        write(power, received.rest, at);
        write(rest.mean, received.restMean, at);
        write(rest.variance, received.restVariance, at);

        Balance ideal = balanceOf(Arrivals(arrivals, received, r, at), r, nullptr, rest);
        const auto butForEchoes = ideal.deviations() >= all(r.quantile);
        ideal.ni = noise;
        const auto fate = [](Fate each) { return all(static_cast<double>(each)); };
        write(IfThenElse(butForEchoes, fate(Fate::OwnEchoes),
                         IfThenElse(ideal.deviations() >= all(r.quantile), fate(Fate::Outsiders), fate(Fate::Noise))),
              received.fate, at);
    }
}

void measureAll(const Signals& arrivals, const Received& received, const Receiver& r, Measure what, std::size_t first,
                std::size_t end, float* values, float* margins)
{
    for (std::size_t at = first; at < end; at += Lanes(Tag())) {
        const Arrivals heard(arrivals, received, r, at);
        const V start = heard.windowStartUs();
        const Balance b = balanceOf(heard, r, &start, {read(received.restMean, at), read(received.restVariance, at)});
        const V deviations = b.deviations();
        const V margin = deviations - r.quantile;
        V value = start;
        switch (what) {
        case Measure::Fate:
            value = IfThenElse(margin >= all(0), all(static_cast<double>(Fate::Served)), read(received.fate, at));
            break;
        case Measure::LevelDb:
            value = dbPerNeper * ln(b.wanted);
            break;
        case Measure::RatioDb:
            value = dbPerNeper * ln(b.wanted / (read(received.rest, at) + b.echoes));
            break;
        case Measure::Percent:
            value = normalPercent(deviations);
            break;
        case Measure::GainDb:
            value = dbPerNeper * (b.c.mean - r.quantile * Sqrt(b.c.variance) - ln(heard.strongest()) +
                                  r.quantile * std::sqrt(r.variance));
            break;
        case Measure::SpreadUs:
            value = heard.spreadUs();
            break;
        case Measure::Server:
            value = IfThenElseZero(margin >= all(0), heard.server());
            break;
        case Measure::Echo:
            value = heard.echo();
            break;
        case Measure::RequiredDb:
            value = b.requiredDb;
            break;
        case Measure::WindowStartUs:
            break;
        }
        hn::StoreU(value, Tag(), values + (at - first));
        hn::StoreU(margin, Tag(), margins + (at - first));
    }
}

double oneShare(const Receiver& receiver, double afterUs)
{
    return GetLane(shareAfter(receiver, all(afterUs)));
}

} // namespace
} // namespace visada::sfn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace visada::sfn {

HWY_EXPORT(receiveAll);
HWY_EXPORT(measureAll);
HWY_EXPORT(oneShare);

void receive(const Signals& arrivals, const Receiver& receiver, std::size_t first, std::size_t end, Received& received)
{
    HWY_DYNAMIC_DISPATCH(receiveAll)(arrivals, receiver, first, end, received);
}

void measure(const Signals& arrivals, const Received& received, const Receiver& receiver, Measure what,
             std::size_t first, std::size_t end, float* values, float* margins)
{
    HWY_DYNAMIC_DISPATCH(measureAll)(arrivals, received, receiver, what, first, end, values, margins);
}

double usefulShare(const Receiver& receiver, double afterUs)
{
    return HWY_DYNAMIC_DISPATCH(oneShare)(receiver, afterUs);
}

} // namespace visada::sfn
#endif
