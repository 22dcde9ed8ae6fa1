#pragma once

// The parts of explainLink(), one for each phase, and what they share.

#include "core/explain/link_result.h"

namespace visada {

enum class Phase { Geometry, Propagation, Power, Noise, Reliability };
Text phaseTitle(Phase phase);

void explainGeometry(const Hop& hop, Result& result);
void explainClearance(const Hop& hop, Result& result);
void explainLosses(const Hop& hop, Result& result);
void explainReflection(const Hop& hop, Result& result);
void explainPower(const LinkOutcome& outcome, Result& result);
void explainNoise(const LinkOutcome& outcome, Result& result);
void explainReliability(const LinkOutcome& outcome, Result& result);

/// Appends a section with a column for each end, or for each direction. The reference lasts until the next is added.
Section& addEndSection(Result& result, Phase phase, std::string key, Text title);
Section& addDirectionSection(Result& result, Phase phase, std::string key, Text title);

/// The figures of both ends or both directions, from a function of the index.
template <class Make>
std::vector<Figure> both(const Make& make)
{
    std::vector<Figure> figures;
    figures.reserve(2);
    figures.push_back(make(std::size_t{0}));
    figures.push_back(make(std::size_t{1}));
    return figures;
}

/// A value that the user entered.
Figure given(double value);

/// The quantity as that of one leg, where the hop has two.
Quantity ofLeg(const Hop& hop, std::size_t leg, Quantity quantity);

/// The rows of one clearance case.
void addClearanceRows(Section& section, const Leg& leg, const Clearance& clearance);

Figure freeSpaceFigure(Db loss, Frequency frequency, double km);
Figure diffractionFigure(const p526::DeltaBullington& loss, double km);
/// The availability objective of a link or route of that length.
Figure objectiveFigure(const Criteria& criteria, double km, std::optional<double> own);

inline constexpr const char* p530Edition = "ITU-R P.530-17";

} // namespace visada
