#include "core/link/link_study.h"

#include "core/base/error.h"
#include "core/link/link_checks.h"
#include "core/link/route_study.h"

#include <algorithm>

namespace visada {

std::size_t LinkOutcome::worse() const
{
    const auto standing = [](const DirectionPerformance& d) {
        return std::pair(d.availabilityPercent, d.design.margin.value);
    };
    return standing(directions[1]) < standing(directions[0]) ? 1 : 0;
}

const LinkOutcome* NetworkOutcome::link(const Id& id) const
{
    const auto index = project.indexOf({Kind::Link, id});
    return index ? &links[*index] : nullptr;
}

Notices NetworkOutcome::allNotices() const
{
    Notices all = notices;
    const auto append = [&](const std::string& name, const Notices& own) {
        for (const Notice& notice : own) {
            all.push_back(notice);
            all.back().text = Text::format("%1: %2", name, notice.text);
        }
    };
    for (const LinkOutcome& each : links) {
        append(each.hop->link.name, each.notices);
    }
    for (const RouteOutcome& each : routes) {
        append(each.route->name, each.notices);
    }
    return all;
}

std::shared_ptr<const std::vector<HopPtr>> allHops(const Project& project, const Environment& environment,
                                                   Progress& progress)
{
    const std::vector<const Link*> links = project.all<Link>();
    auto hops = std::make_shared<std::vector<HopPtr>>(links.size());
    std::vector<std::size_t> stale;
    for (std::size_t i = 0; i < links.size(); ++i) {
        (*hops)[i] = currentHop(project, links[i]->id, environment);
        if (!(*hops)[i]) {
            stale.push_back(i);
        }
    }
    parallelFor(stale.size(), progress,
                [&](std::size_t n) { (*hops)[stale[n]] = hopOf(project, *links[stale[n]], environment); });
    return hops;
}

namespace {

LinkOutcome judge(HopPtr hop, const Airwaves& airwaves, const Environment& environment)
{
    LinkOutcome out{.hop = std::move(hop)};
    const Hop& own = *out.hop;
    out.notices = own.notices;
    if (!own.computed()) {
        return out;
    }
    NoticeLog log(out.notices, "links", own.link.id);
    try {
        const Dbm noise = thermalNoise(own.radio->bandwidthMHz, {own.radio->noiseFigureDb});
        for (std::size_t i = 0; i < 2; ++i) {
            const Direction& direction = own.directions.at(i);
            out.directions.at(i) =
                directionPerformance(own, direction, airwaves.into(own, direction, noise, environment));
        }
        out.objectivePercent = objectivePercent(own.project.criteria(), own.km(), own.link.objectivePercent);
        out.computed = true;
        checkPerformance(out, log);
        out.verdict = verdictOf(out.notices);
    } catch (const Error& error) {
        log.setTopic("objective");
        log.fail(error.text());
    }
    return out;
}

/// Of another licensee's link only two things matter: that it counts as an interferer, and that ours do it no harm.
void keepWhatConcernsUs(LinkOutcome& out, const Airwaves& airwaves, const Environment& environment)
{
    const Hop& hop = *out.hop;
    out.notices.clear();
    NoticeLog log(out.notices, "links", hop.link.id);
    log.setTopic("interference");
    if (!hop.computed()) {
        log.warn(Text::tr("It does not count as an interferer. %1", hop.error));
        return;
    }
    log.note(Text::tr("Another licensee's link: its thresholds are assumed, so its margin and availability are not "
                      "judged."));
    const Dbm noise = thermalNoise(hop.radio->bandwidthMHz, {hop.radio->noiseFigureDb});
    for (const Direction& direction : hop.directions) {
        checkDegradation(hop, direction, airwaves.fromOwnLinks(hop, direction, noise, environment), noise, log);
    }
    out.verdict = verdictOf(out.notices);
}

} // namespace

LinkOutcome assess(HopPtr hop, const Airwaves& airwaves, const Environment& environment)
{
    LinkOutcome out = judge(std::move(hop), airwaves, environment);
    if (out.hop->link.thirdParty) {
        keepWhatConcernsUs(out, airwaves, environment);
    }
    return out;
}

NetworkOutcome ownLinksOf(const NetworkOutcome& network)
{
    NetworkOutcome own = network;
    std::set<ItemRef> others;
    for (const Link* link : network.project.all<Link>()) {
        if (link->thirdParty) {
            others.insert({{Kind::Link, link->id}, {Kind::Station, link->a.station}, {Kind::Station, link->b.station}});
        }
    }
    // The harm that ours do to them stays on the record.
    for (const LinkOutcome& link : network.links) {
        for (const Notice& notice : link.hop->link.thirdParty ? link.notices : Notices()) {
            if (notice.severity != Severity::Note) {
                own.notices.push_back({notice.severity, Text::format("%1: %2", link.hop->link.name, notice.text)});
            }
        }
    }
    std::erase_if(own.links, [](const LinkOutcome& link) { return link.hop->link.thirdParty; });
    for (const LinkOutcome& link : own.links) {
        for (const Station* station : stationsOf(network.project, link.hop->link)) {
            others.erase({Kind::Station, station->id});
        }
    }
    own.project.erase(others);
    std::erase_if(own.routes, [&](const RouteOutcome& route) {
        return std::ranges::any_of(route.route->hops,
                                   [&](const Route::Hop& hop) { return others.contains({Kind::Link, hop.link}); });
    });
    return own;
}

LinkOutcome studyLink(const Project& project, const Id& link, const Environment& environment, Progress& progress)
{
    const auto& own = static_cast<const Link&>(project.existing({Kind::Link, link}));
    const auto hops = allHops(project, environment, progress);
    LinkOutcome out = assess(hopOf(project, own, environment), Airwaves(*hops), environment);
    out.neighbours = hops;
    return out;
}

NetworkOutcome studyNetwork(const Project& project, const Environment& environment, Progress& progress)
{
    NetworkOutcome out{project, environment.terrain().description(), environment.terrain().isIllustrative()};
    const auto hops = allHops(project, environment, progress);
    const Airwaves airwaves(*hops);
    out.links.resize(hops->size());
    parallelFor(hops->size(), progress, [&](std::size_t i) {
        out.links[i] = assess((*hops)[i], airwaves, environment);
        out.links[i].neighbours = hops;
    });
    for (const Route* route : project.all<Route>()) {
        out.routes.push_back(studyRoute(*route, out));
    }
    checkNetwork(out, environment.terrain());
    return out;
}

} // namespace visada
