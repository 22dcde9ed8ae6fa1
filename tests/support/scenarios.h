#pragma once

#include "core/coexistence/scenario_study.h"
#include "tests/support/bench.h"

namespace visada::test {

/// A scenario with round figures, for closed forms. In free space with no shadowing, a victim 1 km from a transmitter
/// of 30 dBm has one interferer of 0 dBm at 0.5 km on its own channel, and needs a C/I of 20 dB. All antennas are 10 m
/// high.
class Coexisting {
public:
    Coexisting();

    /// Sets fields by their keys, as they are typed.
    using Fields = std::initializer_list<std::pair<const char*, std::string>>;
    void set(const ItemRef& ref, Fields fields);
    Id mask(MaskType type, std::vector<Mask::Point> points);
    Study study() { return studyScenario(project, scenario.id, cache, progress); }
    /// The first event's working.
    Result event() { return study().open("1", cache.terrain()); }

    Project project;
    LossCache cache;
    Progress progress;
    ItemRef scenario{Kind::Scenario, "s"};
    ItemRef link{Kind::InterferingLink, "i"};
    ItemRef wanted{Kind::RadioSystem, "wanted"};
    ItemRef victim{Kind::RadioSystem, "victim"};
    ItemRef rival{Kind::RadioSystem, "rival"};
};

/// A scenario's probability of interference.
double percentOf(const Study& study);
/// Expects that percentage inside its 95 % interval.
void expectInInterval(const Study& study, double percent);

/// Sets fields of any item by their keys, as they are typed.
void typeInto(Project& project, const ItemRef& ref, Coexisting::Fields fields);

} // namespace visada::test
