#include "core/efficiency/efficiency_study.h"
#include "core/project/edits.h"

namespace visada {

Id addSpectrumUse(Project& project, UseClass useClass, Place near)
{
    SpectrumUse use{.useClass = useClass};
    use.name = unusedName(project, Kind::SpectrumUse, choiceLabel(Kind::SpectrumUse, use, "class").str());
    use.audience.peoplePerKm2 = 100;
    if (useClass == UseClass::Cellular) {
        use.frequencyMHz = 900;
        use.bandwidthMHz = 10;
    } else if (useClass == UseClass::Trunked) {
        use.frequencyMHz = 860;
        use.bandwidthMHz = 0.25;
        use.trunked.sites = {{.lat = near.lat, .lon = near.lon}};
    } else if (useClass == UseClass::Multipoint) {
        use.frequencyMHz = 1900;
        use.bandwidthMHz = 5;
        use.rateMbps = 12;
        use.hop = {.powerDbm = 20, .gainDbi = 14, .heightM = 6, .idealBeamDeg = 35, .sensitivityDbm = -85};
    }
    return project.add(use);
}

Id addSpectrumUseOf(Project& project, const ItemRef& subject)
{
    SpectrumUse use{.useClass = UseClass::Broadcast, .fromProject = true};
    use.name = unusedName(project, Kind::SpectrumUse, project.existing(subject).name);
    if (subject.kind == Kind::Link || subject.kind == Kind::Sector) {
        use.useClass = subject.kind == Kind::Link ? UseClass::PointToPoint : UseClass::Multipoint;
        (subject.kind == Kind::Link ? use.link : use.sector) = subject.id;
    } else {
        (subject.kind == Kind::Sfn ? use.network : use.station) = subject.id;
    }
    return project.add(use);
}

} // namespace visada
